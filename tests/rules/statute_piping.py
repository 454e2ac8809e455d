"""The statute's rules on pipes and pumps: 規則第12条第1項第6号, 第31条 and the pump notice."""

from tests.rules.designs import OTHER, RISER, STANDPIPE, curve, hydrants, notice_loss, pipe, riser, wet_mains, zoned
from tests.rules.table import FAIL, NOT_APPLICABLE, PASS, REVIEW, UNCHECKED, changed, edge, row, same, varying

SIZES = ["25A", "32A", "40A", "50A", "65A"]
BASEMENT = zoned("basement_spray", 2)
RESIN = {"pipes.P1.material": "VP", "pipes.P1.size": "50A", "pipes.P1.fittings": []}
TANK = {"supply": {"node": "S", "type": "pressure_tank", "pressure_mpa": 0.5, "water_m3": 4}}
# 800 L/min through 20 m of 100A (bore 10.53 cm), 10 m up, with 8 m of hose and 60 m at the nozzle.
STANDPIPE_MPA = (notice_loss(800, 10.53, 20) + 10 + 8 + 60) / 100


def two_floors(size, kind="hydrant_1", **changes):
    """P1 climbs to the first hydrant, and P2 climbs 4 m more to the second."""
    upper = {"nodes.U": {"z_m": 14}, "pipes.P2": pipe("N", "U", "65A", 4), "outlets.H2.node": "U"}
    return changed(hydrants(kind, 2, 1), {**upper, "pipes.P1.size": size, **changes})


def climbing(height):
    return changed(hydrants("hydrant_1"), {"nodes.N.z_m": height, "pipes.P1.length_m": 3, "pipes.P1.size": "40A"})


def run_after_a_riser():
    """65A climbs 7 m, and 25 m of 40A gains the last 3 m to the lower of two floors."""
    run = {"nodes.M": {"z_m": 7}, "pipes.P1.to": "M", "pipes.P3": pipe("M", "N", "40A", 25)}
    return two_floors("65A", **run)


def route(small_m):
    """20 m of rise, in some 40A and the rest of 30 m in 65A."""
    sections = [
        {"size": "40A", "flow_lpm": 260, "length_m": small_m},
        {"size": "65A", "flow_lpm": 260, "length_m": 30 - small_m},
    ]
    design = {key: RISER[key] for key in ("format", "project", "pipe_defaults")}
    supply = {key: value for key, value in RISER["supply"].items() if key != "node"}
    system = {"type": "hydrant_1", "scope": "route"}
    return {**design, "system": system, "supply": supply, "route": {"rise_m": 20, "hose_loss_m": 3}, "pipes": sections}


def pumped(*points, design=RISER):
    return changed(design, {"supply.curve": curve(*points)})


def on_mains(head):
    pump = {"node": "S", "type": "pump", "rated_flow_lpm": 80, "rated_head_m": 40, "curve": curve((0, 90), (80, head))}
    return changed(wet_mains(), {"supply": pump})


def at_inlet(mpa, material="SGP", **changes):
    size = "100Su" if material == "SUS-TPD" else "100A"
    return changed(
        STANDPIPE, {"supply.pressure_mpa": mpa, "pipes.P1.material": material, "pipes.P1.size": size, **changes}
    )


ROWS = {
    "pipe.material": [
        row("SGP", RISER, PASS),
        row("lined", changed(RISER, {"pipes.P1.material": "SGP-V"}), REVIEW, en="as strong"),
        row("resin", changed(RISER, RESIN), REVIEW, en="resin"),
        row("certified resin", changed(RISER, {**RESIN, "pipes.P1.certified": True}), PASS),
        row("certified by default", changed(RISER, {**RESIN, "pipe_defaults.certified": True}), PASS),
        row("certified resin in a standpipe", changed(STANDPIPE, {**RESIN, "pipes.P1.certified": True}), REVIEW),
        row("certified resin in a basement", changed(BASEMENT, {**RESIN, "pipes.P1.certified": True}), FAIL),
        row("resin on the main", changed(wet_mains(), RESIN), NOT_APPLICABLE),
        row("resin in another system", changed(OTHER, RESIN), NOT_APPLICABLE),
    ],
    "pipe.riser": [
        *edge("type 1", lambda at: two_floors(SIZES[at]), 3, -1, subject="P1", limit=50),
        *edge("type 2", lambda at: two_floors(SIZES[at], "hydrant_2"), 1, -1, subject="P1", limit=32),
        *edge("wide type 2", lambda at: two_floors(SIZES[at], "hydrant_2_wide"), 2, -1, subject="P1", limit=40),
        row("50Su counts as 40A", two_floors("50Su", **{"pipes.P1.material": "SUS-TPD"}), FAIL, value=40),
        row("to the top floor alone", two_floors("65A", **{"pipes.P2.size": "40A"}), REVIEW, subject="P2"),
        row("a climb of 2 m", climbing(2), REVIEW),
        row("a climb of less", climbing(1.99), NOT_APPLICABLE),
        row("marked", changed(climbing(0), {"pipes.P1.riser": True}), FAIL),
        row("a drop", climbing(-3), NOT_APPLICABLE),
        row("a fall from a tank", changed(climbing(-3), {"supply": {"node": "S", "type": "gravity_tank"}}), REVIEW),
        row(
            "a climb in short pieces",
            two_floors("40A", **{"nodes.N.z_m": 1, "nodes.U.z_m": 3.5, "pipes.P1.length_m": 2}),
            FAIL,
            subject="P1",
        ),
        row("one of two in a loop", two_floors("40A", **{"pipes.P3": pipe("S", "N", "65A", 20)}), REVIEW, subject="P1"),
        row("a long run that gains 3 m", two_floors("40A", **{"nodes.N.z_m": 3, "pipes.P1.length_m": 25}), PASS),
        row("a long run after a larger riser", run_after_a_riser(), PASS),
        row("five heads", riser(5, changes={"pipes.P1.size": "40A"}), NOT_APPLICABLE),
        row("six heads", riser(6, changes={"pipes.P1.size": "40A"}), REVIEW),
        row("a route whose large pipe can climb all but 1.9 m", route(11.9), PASS),
        row("a route whose small pipe must climb", route(12), REVIEW),
        row("another system", changed(route(12), {"system.type": "other"}), NOT_APPLICABLE),
    ],
    "pipe.proof": [
        *edge("a pump", varying(RISER, "pipes.P1.proof_mpa"), 1.05, -0.01, value=same, limit=1.05),
        *edge("a tank", varying(changed(RISER, TANK), "pipes.P1.proof_mpa"), 0.75, -0.01),
        *edge("an inlet", varying(at_inlet(1.2), "pipes.P1.proof_mpa"), 1.8, -0.01),
        row("an inlet that needs more", at_inlet(0.5, **{"pipes.P1.proof_mpa": 1}), FAIL, limit=1.5 * STANDPIPE_MPA),
        row(
            "past a booster",
            two_floors(
                "50A", **{"pipes.P1.booster": {"curve": curve((0, 30), (900, 20))}, "pipe_defaults.proof_mpa": 1.2}
            ),
            FAIL,
            subject="P2",
            limit=1.5,
        ),
        row("under 1.5 times the rating", changed(RISER, {"supply.curve": None, "pipes.P1.proof_mpa": 0.8}), FAIL),
        row("no point at no flow", changed(RISER, {"supply.curve": None, "pipes.P1.proof_mpa": 1}), NOT_APPLICABLE),
        row("not stated", RISER, NOT_APPLICABLE),
    ],
    "supply.kind": [
        row("a pump", RISER, PASS),
        row("the main", wet_mains(), PASS),
        row("an inlet", STANDPIPE, PASS),
        row("hydrants on the main", changed(hydrants("hydrant_1"), {"supply": wet_mains()["supply"]}), FAIL),
        row("heads on an inlet", changed(RISER, {"supply": STANDPIPE["supply"]}), FAIL),
        row("a standpipe on the main", changed(STANDPIPE, {"supply.type": "mains"}), FAIL),
        row("another system", changed(OTHER, {"supply": wet_mains()["supply"]}), NOT_APPLICABLE),
    ],
    "supply.shut-off": [
        *edge("of the curve", lambda head: pumped((0, head), (900, 65), (1350, 45)), 91, 0.1, value=same, limit=91),
        row("no point at no flow", pumped((450, 65), (900, 60), (1350, 45)), NOT_APPLICABLE),
        row("too high already", pumped((450, 85), (900, 60), (1350, 45)), FAIL),
        row("on the main", on_mains(40), NOT_APPLICABLE),
    ],
    "supply.curve": [
        *edge("of the curve", lambda head: pumped((0, 70), (900, 64), (1350, head)), 41.6, -0.1, check="pump-notice"),
        row("one point", pumped((1350, 40)), PASS),
    ],
    "supply.rating": [
        *edge("least", lambda head: pumped((0, 70), (900, head)), 59.95, -0.01, beyond=REVIEW, check="least"),
        *edge("most", lambda head: pumped((0, 70), (900, head)), 66.05, 0.01, beyond=REVIEW, check="most"),
        *edge("on the main", on_mains, 50.05, 0.01, beyond=REVIEW, check="most-on-mains"),
        row("no curve", changed(RISER, {"supply.curve": None}), NOT_APPLICABLE),
    ],
    "supply.tank": [
        *edge("two thirds", varying(changed(RISER, TANK), "supply.tank_m3"), 6, -0.01, beyond=REVIEW),
        row("no volume", changed(RISER, TANK), NOT_APPLICABLE, en="tank_m3"),
    ],
    "standpipe.main": [
        *edge(
            "bore",
            lambda bore: at_inlet(
                1, "other", **{"pipes.P1.size": "90A", "pipes.P1.bore_mm": bore, "pipes.P1.c_factor": 120}
            ),
            100,
            -0.1,
        ),
        row("80A", changed(STANDPIPE, {"pipes.P1.size": "80A"}), FAIL, value=80.7),
        row(
            "falling through two floors",
            changed(
                two_floors("80A"),
                {**{key: STANDPIPE[key] for key in ("system", "supply")}, "nodes.N.z_m": -4, "nodes.U.z_m": -8},
            ),
            FAIL,
            subject="P1",
        ),
        row("80A for fog guns", changed(STANDPIPE, {"pipes.P1.size": "80A", "system.exception": "fog_gun"}), REVIEW),
        row("100A Sch80", at_inlet(1, "STPG-80"), REVIEW, value=97.1),
        row(
            "a level feed",
            changed(STANDPIPE, {"nodes.F": {"z_m": 0}, "pipes.P1.from": "F", "pipes.P0": pipe("S", "F", "80A", 5)}),
            FAIL,
            subject="P0",
        ),
        row("no bore", at_inlet(1, "other"), UNCHECKED),
        row("no riser", changed(STANDPIPE, {"nodes.N.z_m": 0}), NOT_APPLICABLE),
    ],
    "standpipe.schedule": [
        row("SGP at 1 MPa", at_inlet(1), NOT_APPLICABLE),
        row("SGP above", at_inlet(1.01), FAIL),
        row("SGP that needs more than it states", at_inlet(1, **{"outlets.H1.hose_loss_m": 31}), FAIL),
        row("Sch40", at_inlet(1.2, "STPG-40"), PASS),
        row("thin stainless", at_inlet(1.2, "SUS-TP-5S"), FAIL),
        row("SUS-TPD", at_inlet(1.2, "SUS-TPD", **{"project.date": "2018-06-01"}), PASS),
        row("SUS-TPD earlier", at_inlet(1.2, "SUS-TPD", **{"project.date": "2018-05-31"}), REVIEW),
        row("no hose", at_inlet(1, **{"outlets.H1.hose_loss_m": None}), UNCHECKED),
    ],
    "standpipe.booster": [
        row("70 m", changed(STANDPIPE, {"project.storeys": 20, "project.height_m": 70}), NOT_APPLICABLE),
        row("over 70 m", changed(STANDPIPE, {"project.storeys": 11, "project.height_m": 70.1}), REVIEW),
        row("ten storeys", changed(STANDPIPE, {"project.storeys": 10, "project.height_m": 75}), NOT_APPLICABLE),
        row("an outlet over 70 m up", changed(STANDPIPE, {"project.storeys": None, "nodes.N.z_m": 71}), REVIEW),
        row("no height", changed(STANDPIPE, {"project.storeys": 20}), NOT_APPLICABLE, en="height_m"),
        row(
            "its file",
            changed(STANDPIPE, {"project.storeys": 20, "project.height_m": 80, "supply": RISER["supply"]}),
            PASS,
        ),
    ],
}
NEVER = {rule: {UNCHECKED} for rule in ROWS if rule not in ("supply.curve", "standpipe.main", "standpipe.schedule")}

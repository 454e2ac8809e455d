"""The rules on routes, on a sheet's own figures, and on what has a duty of its own."""

from tests.rules.designs import (
    HOME,
    MANUAL_ROUTE,
    RING,
    RISER,
    RISER_LOSS,
    RISER_NEED,
    curve,
    home,
    hydrant_route,
    hydrants,
    mains_route,
    notice_loss,
    pipe,
    riser,
    sprinkler_route,
    sprinkler_route_need,
    wet_mains,
)
from tests.rules.splash_flows import PB, PC, main_of
from tests.rules.supply import TEST_DROP, tank
from tests.rules.table import FAIL, NOT_APPLICABLE, PASS, REVIEW, UNCHECKED, changed, edge, row, same, varying

ROUTE, NEED = sprinkler_route(), sprinkler_route_need()
HYDRANT_PIPES = notice_loss(150, 4.16, 5) + notice_loss(300, 5.29, 20) + 10 + 17
# A booster at the riser's top, with 10 m more of 50A to ten heads 10 m above it.
BOOSTED = riser(
    10,
    changes={
        "nodes.E": {"z_m": 20},
        "pipes.P1.booster": {"rated_flow_lpm": 900, "rated_head_m": 20, "curve": curve((0, 24), (900, 20), (1350, 13))},
        "pipes.P2": pipe("N", "E", "50A", 10),
        **{f"outlets.H{number}.node": "E" for number in range(1, 11)},
    },
)
BOOSTER_SUCTION = notice_loss(800, 5.29, 23.2) + 10 + 5
OVER_THE_ROOF = {
    "nodes.N.z_m": 30,
    "pipes.P1.length_m": 30,
    "nodes.E": {"z_m": 0},
    "pipes.P2": pipe("N", "E", "50A", 30),
}
BARE_RING = changed(RING, {"pipes.short.fittings": [{"type": "check_valve"}]})
UNIT_LOSS = notice_loss(80, 2.76, 100)
WITH_AN_ELBOW = changed(ROUTE, {"pipes.P3.fittings": [{"type": "elbow_90"}], "pipes.P3.joint": "threaded"})


def noted(kind):
    return changed(ROUTE, {"import_notes": [{"kind": kind, "text": {"ja": "H14 を確認。", "en": "See H14."}}]})


def rounded(loss_m, step_m):
    return changed(ROUTE, {"pipes.P1.loss_m": loss_m, **({"route.claimed.rounded_to_m": step_m} if step_m else {})})


def claiming(field, design=RISER):
    return varying(design, f"cases.C1.claimed.{field}")


def rated(design):
    return varying(design, "supply.rated_head_m")


def claimed_row(design=RISER, **figures):
    return claiming("pipes", design)([{"pipe": "P1", **figures}])


def shared(stored_m3, **stated):
    return changed(RISER, {"supply.water_m3": stored_m3, "shared_flows": [{"node": "N", "flow_lpm": 300, **stated}]})


def zone_of(*sizes):
    return changed(MANUAL_ROUTE, {"zone_lengths": [{"material": "VP", "size": size, "total_m": 5} for size in sizes]})


ROWS = {
    "supply.head": [
        *edge("a route", rated(ROUTE), NEED, -0.001, limit=NEED),
        row("too few heads", sprinkler_route((80, 400, 640)), PASS, limit=NEED),
        row(
            "and in every full section",
            sprinkler_route((80, 400, 400)),
            PASS,
            limit=sprinkler_route_need((80, 800, 800)),
        ),
        row("flows that fall", sprinkler_route((400, 160, 800)), PASS, limit=sprinkler_route_need((400, 400, 800))),
        row("too little at the head", sprinkler_route((50, 400, 800)), PASS, limit=NEED),
        row("stricter flows", sprinkler_route((90, 450, 900)), PASS, limit=sprinkler_route_need((90, 450, 900))),
        row("a flow left out", sprinkler_route((80, None, 800)), UNCHECKED, says="P2"),
        row(
            "one that the others fix",
            sprinkler_route((80, 800, None)),
            PASS,
            limit=sprinkler_route_need((80, 800, 800)),
        ),
        row("no flows", sprinkler_route((None, None, None)), UNCHECKED, says=("P1", "P3")),
        row("the table's hose at the sheet's flow", hydrant_route(), PASS, limit=HYDRANT_PIPES + 3.6),
        row("a stated hose", hydrant_route(hose_loss_m=9), PASS, limit=HYDRANT_PIPES + 9),
        row(
            "a stated hose below the table's",
            hydrant_route(hose_loss_m=2, hose={"size_mm": 40, "length_m": 30}),
            PASS,
            limit=HYDRANT_PIPES + 3.6,
        ),
        row(
            "a total of equivalent length",
            sprinkler_route(changes={"pipes.P3.claimed.equivalent_length_m": 30}),
            PASS,
            limit=NEED + notice_loss(800, 8.07, 30),
        ),
        row(
            "a mains route with no finish", mains_route(changes={"route.finish": None}), UNCHECKED, says="route.finish"
        ),
        *edge("the sheet's head", claiming("required_head_m"), 60, 0.01, beyond=REVIEW),
        *edge("its friction head", claiming("friction_head_m"), 40.1, 0.01, beyond=REVIEW),
        *edge("its rows", lambda loss: claimed_row(loss_m=loss), 35.1, 0.01, beyond=REVIEW),
        *edge("its margin", claiming("margin", claiming("required_head_m")(50)), 1.2, 0.001, beyond=REVIEW),
        *edge(
            "its longer fittings",
            lambda head: tank(changed(RISER, {"pipes.P1.claimed.equivalent_length_m": 100}), head),
            notice_loss(80, 5.29, 120) + 25,
            -0.001,
            beyond=REVIEW,
        ),
        row(
            "a fitting longer than the table's",
            tank(
                changed(RISER, {"pipes.P1.fittings": [{"type": "elbow_90", "count": 2, "equivalent_length_m": 9}]}),
                RISER_NEED,
            ),
            REVIEW,
        ),
        row(
            "a case's own duty",
            changed(RISER, {"cases.C1": {"flow_per_outlet_lpm": 160, "outlet_pressure_mpa": 0.2}}),
            PASS,
            limit=notice_loss(160, 5.29, 23.2) + 35,
        ),
        row(
            "a main and its booster",
            changed(
                wet_mains(),
                {
                    "supply": {
                        "node": "S",
                        "type": "pump",
                        "pressure_mpa": 0.2,
                        "rated_flow_lpm": 80,
                        "rated_head_m": 15,
                    }
                },
            ),
            PASS,
            value=35,
        ),
        *edge(
            "a booster's suction",
            lambda head: tank(
                changed(BOOSTED, {"pipes.P1.booster.rated_head_m": 50, "pipes.P1.booster.curve": []}), head
            ),
            BOOSTER_SUCTION,
            -0.001,
            limit=BOOSTER_SUCTION,
        ),
        row("a booster's head", BOOSTED, PASS, limit=notice_loss(800, 5.29, 33.2) + 20 + 5 + 10 - 20),
        row(
            "a high point",
            changed(RISER, OVER_THE_ROOF | {"outlets.H1.node": "E"}),
            PASS,
            limit=notice_loss(80, 5.29, 33.2) + 35,
            says="N",
        ),
        row("a check valve in a ring", BARE_RING, UNCHECKED, says="one_way"),
        row(
            "one that faces the supply",
            changed(BARE_RING, {"pipes.short": {"from": "E", "to": "N", "one_way": True}}),
            PASS,
            limit=RISER_NEED + notice_loss(80, 2.76, 40),
        ),
        row(
            "an alarm valve counts once",
            changed(RISER, {"pipes.P1.fittings": [{"type": "elbow_90", "count": 2}, {"type": "alarm_valve"}]}),
            PASS,
            limit=RISER_NEED,
        ),
        row("a maker's greater loss", changed(RISER, {"system.detector_loss_m": 7}), PASS, limit=RISER_NEED + 2),
        row("and a lesser", changed(RISER, {"system.detector_loss_m": 3}), PASS, limit=RISER_NEED),
        # 別表第1 gives 50A a check valve of 4.4 m and an angle valve of 8.9 m.
        *(
            row(
                f"{kind} {stated}",
                changed(RISER, {"pipes.P1.fittings": [{"type": kind, **stated}]}),
                PASS,
                limit=notice_loss(80, 5.29, 20 + length) + 25,
            )
            for kind, stated, length in (
                ("foot_valve", {}, 4.4),
                ("foot_valve", {"equivalent_length_m": 2}, 2),
                ("hydrant_valve", {}, 8.9),
                ("flexible_pipe", {"equivalent_length_m": 12}, 12),
            )
        ),
    ],
    "supply.flow": [
        row("a route's legal count", sprinkler_route((80, 160, 240)), PASS, limit=900),
        row(
            "unless fewer are installed",
            sprinkler_route((80, 160, 240), {"system.installed_outlets": 3}),
            PASS,
            limit=270,
        ),
        row("one hydrant", hydrant_route((150, 150)), PASS, limit=150),
        row("two by the flow", hydrant_route((260, 260)), PASS, limit=300),
        row("two since water leaves", hydrant_route((130, 200)), PASS, limit=300),
        row("two as stated", hydrant_route((150, 150), {"system.simultaneous_outlets": 2}), PASS, limit=300),
    ],
    "supply.curve": [
        row("a route", ROUTE, NOT_APPLICABLE, says="curve"),
        row("a certified pump", changed(RISER, {"supply.curve": None, "supply.certified": True}), NOT_APPLICABLE),
        row("a route's poor curve", changed(ROUTE, {"supply.curve": curve((0, 70), (900, 60), (1350, 38))}), FAIL),
    ],
    "supply.booster": [
        *edge("flow", varying(BOOSTED, "pipes.P1.booster.rated_flow_lpm"), 900, -1, check="flow", limit=900),
        *edge(
            "curve",
            lambda head: changed(BOOSTED, {"pipes.P1.booster.curve": curve((0, 24), (1350, head))}),
            13,
            -0.1,
            check="curve",
            value=same,
        ),
        row("no curve", changed(BOOSTED, {"pipes.P1.booster.curve": None}), UNCHECKED, says="booster.curve"),
        row("none", RISER, NOT_APPLICABLE),
    ],
    "supply.water": [
        *edge("other systems' water", lambda water: shared(water, water_m3=5.2), 6.8, -0.01, limit=6.8),
        *edge("20 minutes of their flow", shared, 7.6, -0.01, beyond=REVIEW),
    ],
    "pressure.maximum": [
        *edge(
            "by the pump notice",
            rated(changed(RISER, {"supply.curve": None, "supply.certified": True, "system.flow_detector": "none"})),
            (100 + TEST_DROP) / 1.54,
            0.01,
            beyond=UNCHECKED,
        ),
        *edge(
            "a device's loss aside",
            lambda head: tank(changed(RISER, {"pipes.P1.device_loss_m": 8}), head),
            100 + TEST_DROP,
            0.01,
            beyond=REVIEW,
        ),
        row("a route with no curve", ROUTE, NOT_APPLICABLE),
        row("a route whose rating is already too much", rated(ROUTE)(150), FAIL),
        row("a booster with no curve", changed(BOOSTED, {"pipes.P1.booster.curve": None}), UNCHECKED),
    ],
    "calc.pipe-flow": [
        *edge("the last section", lambda flow: sprinkler_route((flow, 400, 800)), 79, -0.1, subject="P1", limit=80),
        *edge("the first", lambda flow: sprinkler_route((80, 400, flow)), 792, -0.1, subject="P3", limit=800),
        row("a flow that falls", sprinkler_route((160, 80, 800)), FAIL, subject="P2", limit=160),
    ],
    "calc.equivalent-length": [
        row(
            "only a total", sprinkler_route(changes={"pipes.P3.claimed.equivalent_length_m": 30}), UNCHECKED, says="P3"
        ),
    ],
    "calc.friction-head": [
        row(
            "the detector on its own line",
            changed(RISER, {"cases.C1.claimed": {"friction_head_m": RISER_LOSS, "required_head_m": RISER_NEED}}),
            PASS,
            limit=RISER_LOSS,
        ),
        row(
            "or nowhere",
            changed(RISER, {"cases.C1.claimed": {"friction_head_m": RISER_LOSS, "required_head_m": RISER_NEED - 5}}),
            FAIL,
            limit=RISER_LOSS + 5,
        ),
    ],
    "calc.outlet-count": [
        row("by a route's flow", sprinkler_route((80, 400, 720)), FAIL, value=9, limit=10),
        row("a route's ten", ROUTE, PASS, value=10),
        row("a mains route of two heads", mains_route((15, 30)), FAIL, value=2, limit=4),
        row("that says so", mains_route((15, 30), {"system.simultaneous_outlets": 2}), UNCHECKED),
    ],
    "calc.outlet-flow": [
        *edge("a case's flow", varying(RISER, "cases.C1.flow_per_outlet_lpm"), 80, -0.1, check="case-flow"),
        *edge("a case's pressure", varying(RISER, "cases.C1.outlet_pressure_mpa"), 0.1, -0.001, check="case-pressure"),
        row(
            "a bathroom with no head",
            wet_mains(changes={"rooms.bath": {"use": "bathroom", "finish": "other"}}),
            REVIEW,
            says="bath",
        ),
        row(
            "a bedroom with none",
            wet_mains(changes={"rooms.bed.finish": "other", "system.flow_per_outlet_lpm": 15}),
            FAIL,
        ),
    ],
    "calc.extent": [
        *edge("a stated count", varying(riser(2), "system.simultaneous_outlets"), 2, 1, beyond=REVIEW),
        # The pump's 90 L/min for each of two heads, and half a head's flow.
        *edge(
            "a flow",
            lambda flow: claiming(
                "pipes", changed(RING, {"outlets.H2.node": "E", "cases.C1.outlets": ["H1", "H2"], "pipes.long": None})
            )([{"pipe": "P1", "flow_lpm": flow}, {"pipe": "short", "flow_lpm": 160}]),
            220,
            1,
            beyond=REVIEW,
        ),
        row("it names the scope", claimed_row(flow_lpm=800), REVIEW, says="system.scope"),
        row("a stricter flow throughout", claimed_row(flow_lpm=114), PASS),
        *edge("a curve below the rating", rated(RISER), 60.05, 0.01, beyond=REVIEW),
        *edge(
            "a hose",
            varying(hydrants("hydrant_1"), "outlets.H1.hose_loss_m"),
            1.8 * (130 / 150) ** 2,
            -0.01,
            beyond=REVIEW,
        ),
        row("more flow than is installed", hydrant_route(changes={"system.installed_outlets": 1}), REVIEW),
        row("a pump's own pressure", changed(RISER, {"supply.pressure_mpa": 0.6}), REVIEW, says="pressure_mpa"),
        row("flows the wrong way up", sprinkler_route((800, 400, 80)), REVIEW, says=("25", "80")),
    ],
    "calc.pipe-loss": [
        # The first section loses 0.85 m, which a sheet that rounds to 0.1 m may give as up to 0.05 m less.
        row("rounded down", rounded(0.81, 0.1), NOT_APPLICABLE),
        row("as low, on a sheet that does not round", rounded(0.81, None), FAIL),
        row("lower than rounding explains", rounded(0.7, 0.1), FAIL),
    ],
    "geometry.pipe-length": [
        # The other two sections may rise 9 m, and the 20 m of the third may be 1 % short.
        *edge("a route's rise", varying(ROUTE, "route.rise_m"), 9 + 20 / 0.99, 0.01),
    ],
    "splash.volume-range": [
        *edge("the sheet's volume", varying(HOME, "valve_units.V1.claimed.design_volume_l"), 50, 0.1, beyond=REVIEW),
        row("a route with no lengths", changed(MANUAL_ROUTE, {"zone_lengths": None}), UNCHECKED, says="zone_lengths"),
    ],
    "splash.discharge-20s": [
        *edge("the sheet's Pb", varying(HOME, "valve_units.V1.claimed.pb_m"), 40, 0.01, beyond=REVIEW),
        row("at the sheet's volume", changed(main_of(PB + 1), {"valve_units.V1.claimed.design_volume_l": 45}), REVIEW),
        row(
            "a route with one rise",
            changed(MANUAL_ROUTE, {"pipes.P2.rise_m": None, "pipes.P4.rise_m": None, "route.rise_m": 3.5}),
            UNCHECKED,
            says="rise_m",
        ),
    ],
    "splash.discharge-pressure": [
        *edge("the sheet's Pc", varying(HOME, "valve_units.V1.claimed.pc_m"), 40, 0.01, beyond=REVIEW),
        row(
            "its longer fittings",
            changed(main_of(PC + 0.1), {"pipes.P4.claimed.equivalent_length_m": 9}),
            REVIEW,
            case="Pc",
        ),
    ],
    "calc.total-length": [
        # The notice gives an elbow of 80A as 2.4 m, and the pipe is 20 m long.
        *edge("1 %", varying(WITH_AN_ELBOW, "pipes.P3.claimed.total_length_m"), 0.99 * 22.4, -0.001, limit=22.4),
        *edge("0.05 m", varying(ROUTE, "pipes.P1.claimed.total_length_m"), 2.95, -0.001, limit=3),
        row("more", changed(ROUTE, {"pipes.P1.claimed.total_length_m": 4}), PASS, en="safe side"),
        row(
            "a fitting with no length",
            changed(ROUTE, {"pipes.P1.fittings": [{"type": "other"}], "pipes.P1.claimed.total_length_m": 9}),
            UNCHECKED,
        ),
        row("no claim", ROUTE, NOT_APPLICABLE),
    ],
    "calc.unit-loss": [
        *edge("1 %", varying(ROUTE, "pipes.P1.unit_loss_m_per_100m"), 0.99 * UNIT_LOSS, -0.001, limit=UNIT_LOSS),
        row("the next size's", changed(ROUTE, {"pipes.P1.unit_loss_m_per_100m": 8.1}), FAIL, subject="P1"),
        row(
            "a pipe with no bore",
            changed(ROUTE, {"pipes.P1.material": "other", "pipes.P1.unit_loss_m_per_100m": 30}),
            UNCHECKED,
        ),
        row("no claim", ROUTE, NOT_APPLICABLE),
    ],
    "calc.supply-need": [
        # Ten heads need 90 L/min and 1.6 m³ each.
        *edge("the flow", varying(ROUTE, "route.claimed.pump_flow_lpm"), 0.999 * 900, -0.01, check="flow", limit=900),
        *edge("the water", varying(ROUTE, "route.claimed.water_m3"), 0.999 * 16, -0.001, check="water", limit=16),
        row("more flow than the pump's", changed(ROUTE, {"route.claimed.pump_flow_lpm": 5000}), REVIEW, says="5000"),
        row("more water than is stored", changed(ROUTE, {"route.claimed.water_m3": 500}), REVIEW, says="500"),
        row("no store stated", changed(ROUTE, {"route.claimed.water_m3": 20, "supply.water_m3": None}), UNCHECKED),
        row("no claim", ROUTE, NOT_APPLICABLE),
    ],
    "sheet.reading": [
        row("a doubt", noted("unclear"), REVIEW, says="H14"),
        row("another kind of note", noted("inferred"), NOT_APPLICABLE),
    ],
    "sheet.arithmetic": [
        row("a sum that does not hold", noted("discrepancy"), REVIEW, says="H14"),
        row("another kind of note", noted("inferred"), NOT_APPLICABLE),
    ],
    "splash.zone-sizes": [
        row("20A and 25A", zone_of("20A", "25A"), PASS),
        row("13A", zone_of("13A", "25A"), FAIL),
        row("30A", zone_of("20A", "30A"), FAIL),
        row("a whole design", home({}), NOT_APPLICABLE),
    ],
}
NEVER = {"splash.zone-sizes": {UNCHECKED}, "sheet.reading": {PASS, UNCHECKED}, "sheet.arithmetic": {PASS, UNCHECKED}}

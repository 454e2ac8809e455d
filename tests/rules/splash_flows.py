"""The SPlash rules on volumes, flows and pressures."""

from tests.rules.designs import HOME, HOME_LOOP, NO_ROOMS, curve, home, pipe, weston_loss
from tests.rules.table import FAIL, NOT_APPLICABLE, PASS, REVIEW, UNCHECKED, changed, edge, row, same, varying

TOTAL_L = 9 * 0.491 + 24 * 0.314
ROUTE_L = 4 * 0.491 + 10 * 0.314
# All the volume that is not on the way to the bedroom.
ELSEWHERE_L = TOTAL_L - ROUTE_L


def to_valve(flow_lpm):
    return weston_loss(flow_lpm, 40, 10) + weston_loss(flow_lpm, 25, 0.5)


def to_bedroom(flow_lpm):
    return weston_loss(flow_lpm, 25, 4) + weston_loss(flow_lpm, 20, 10)


# Under 25 L, A is 82 and B 60 L/min. Each sum has the valve unit's loss (表7-8), then the rise and the outlet's head.
PA = to_valve(82) + 0.53 + 1.1
PB = to_valve(60) + to_bedroom(60) + 0.27 + 3.8
PC = to_valve(30) + to_bedroom(30) + 0.10 + 3.8 + 10
PD = to_valve(60) + weston_loss(60, 25, 9) + weston_loss(20, 20, 2) + 0.27 + 3.8 + 2.5
TEST_PRESSURE = to_bedroom(30) + 0.10 + 2.7 + 10
NEEDS = {"Pa": PA, "Pb": PB, "Pc": PC, "Pd": PD}

NO_BORE = home({"pipes.P9.material": "PB"})
ROOMLESS_HEAD = home({"outlets.H5.room": None})
TWO_IN_LIVING = home({"outlets.H4.room": "study"})
# The study's head is nearer than the bedroom's, but needs 3 m more.
HARD_STUDY = home({"pipes.P9.device_loss_m": 3})
HARD_STUDY_PC = to_valve(30) + weston_loss(30, 25, 4) + weston_loss(30, 20, 8) + 3 + 0.10 + 3.8 + 10


def route_of(litres, design=HOME):
    """The bedroom's pipe, made as long as gives this route volume."""
    return changed(design, {"pipes.P4.length_m": (litres - 4 * 0.491) / 0.314})


def claiming(field, design=HOME):
    return varying(design, f"valve_units.V1.claimed.{field}")


def main_of(head_m, design=HOME):
    return changed(design, {"supply.pressure_mpa": head_m / 100})


def booster(*points):
    supply = {"node": "main", "type": "pump", "rated_flow_lpm": 60, "rated_head_m": 30, "curve": curve(*points)}
    return home({"supply": supply})


def supply_edges(*conditions):
    return [
        one
        for name in conditions
        for one in edge(name, main_of, NEEDS[name], -0.001, subject="V1", case=name, value=same, limit=NEEDS[name])
    ]


def lined(route_l):
    """SGP-V holds 0.272 L/m in 20A and 0.476 L/m in 25A (表7-15)."""
    return home({"pipe_defaults.material": "SGP-V", "pipes.P4.length_m": (route_l - 4 * 0.476) / 0.272})


OVER_HALF = route_of(20)
PAST_TABLE = route_of(26)

# fmt: off
ROWS = {
    "splash.half-volume": [
        *edge("half", route_of, ELSEWHERE_L, 0.001, beyond=REVIEW,
              subject="V1", value=same, limit=lambda route: (route + ELSEWHERE_L) / 2),
        *edge("doubled", claiming("design_volume_l", OVER_HALF), 39.6, -0.001, value=same, limit=40),
        row("read at the total", claiming("design_volume_l", OVER_HALF)(26.9), FAIL,
            says=("bedroom", "20.0 L", "26.9 L", "40.0 L")),
        row("under half, whatever is claimed", claiming("design_volume_l")(1), PASS),
        row("every head of the farthest room", home({"pipes.P6.length_m": 6}), REVIEW,
            value=9 * 0.491 + 10 * 0.314, says="living"),
        row("a hose makes the farthest head", home({"outlets.H5.flexible_hose_mm": 2600}), PASS,
            value=4 * 0.491 + 8 * 0.314 + 1.116, says="study"),
        row("no bore", NO_BORE, UNCHECKED, says="bore_mm"),
        row("a head with no room", ROOMLESS_HEAD, UNCHECKED, says=("H5", "room")),
        row("a loop", HOME_LOOP, UNCHECKED, says="V1"),
    ],
    "splash.volume-range": [
        *edge("表7-10", lambda litres: route_of(litres / 2), 50, 0.001, subject="V1", value=same, limit=50),
        *edge("表7-9", lambda litres: lined(litres / 2), 48, 0.001, value=same, limit=48),
        row("mixed pipe", changed(route_of(24.5), {"pipes.P9.material": "SGP-P"}), FAIL, value=49, limit=48),
        row("below the first row", HOME, PASS, value=TOTAL_L),
        row("no bore", NO_BORE, UNCHECKED, says="bore_mm"),
        row("too much even without it", route_of(26, NO_BORE), FAIL),
    ],
    "splash.volumes": [
        *edge("total", claiming("total_volume_l"), 0.99 * TOTAL_L, -0.001, subject="V1", value=same, limit=TOTAL_L),
        *edge("route", claiming("route_volume_l"), ROUTE_L - 0.1, -0.001, value=same, limit=ROUTE_L),
        *edge("design", claiming("design_volume_l", OVER_HALF), 39.6, -0.001, value=same, limit=40),
        row("more", claiming("total_volume_l")(TOTAL_L + 2), PASS, says="2.0 L", en="safe side"),
        row("a hose forgotten", claiming("total_volume_l", home({"outlets.H1.flexible_hose_mm": 1500}))(TOTAL_L),
            FAIL, limit=TOTAL_L + 0.644),
        row("no bore", claiming("total_volume_l", NO_BORE)(30), UNCHECKED, says="bore_mm"),
        row("no rooms", claiming("route_volume_l", NO_ROOMS)(30), UNCHECKED, says="room"),
        row("the total needs no rooms", claiming("total_volume_l", NO_ROOMS)(TOTAL_L), PASS),
        row("no claim", HOME, NOT_APPLICABLE),
    ],
    "splash.discharge-flows": [
        *edge("A, 1 %", claiming("flow_a_lpm", OVER_HALF), 135.63, -0.01, subject="V1", value=same, limit=137),
        *edge("B, 1 L/min", claiming("flow_b_lpm", OVER_HALF), 86, -0.01, value=same, limit=87),
        row("read at the total", claiming("flow_a_lpm", OVER_HALF)(113), FAIL, says=("40.0 L", "137", "113")),
        row("between rows", claiming("flow_a_lpm", route_of(16.25))(107), PASS, limit=107),
        row("lined pipe", claiming("flow_a_lpm", lined(20))(137), FAIL, limit=147),
        row("below the first row", claiming("flow_b_lpm")(50), FAIL, limit=60),
        row("past the table", claiming("flow_a_lpm", PAST_TABLE)(200), UNCHECKED, says="50 L"),
        row("no bore", claiming("flow_a_lpm", NO_BORE)(200), UNCHECKED, says="bore_mm"),
        row("no claim", HOME, NOT_APPLICABLE),
    ],
    "splash.discharge-20s": [
        *supply_edges("Pa", "Pb"),
        row("it says what is needed", main_of(PB - 1), FAIL, says=("Pb", "60 L/min", "H1"), en="20 s", ja="20秒"),
        row("a pump by its curve at A", booster((0, 40), (60, 30), (82, 1)), FAIL, case="Pa", value=1),
        row("and at B", booster((0, 40), (60, 25), (82, 1)), PASS, case="Pb", value=25),
        row("a curve that stops short", booster((0, 40), (81, 25)), UNCHECKED, says=("curve", "82")),
        row("no pressure", home({"supply.pressure_mpa": None}), UNCHECKED, says="pressure_mpa"),
        row("past the table", PAST_TABLE, UNCHECKED, says="50 L"),
        row("a head with no room", ROOMLESS_HEAD, UNCHECKED, says="room"),
    ],
    "splash.discharge-pressure": [
        *supply_edges("Pc", "Pd"),
        row("the worst head is not the farthest", main_of(PC, HARD_STUDY), FAIL, limit=HARD_STUDY_PC, says="H5"),
        row("four of five heads", home({"pipes.P10": pipe("L", "L4", "20A", 2), "nodes.L4": {"z_m": 3},
                                        "outlets.H6": {"node": "L4", "room": "living"},
                                        "outlets.H7": {"node": "L", "room": "living"}}), PASS, case="Pd",
            limit=to_valve(80) + weston_loss(80, 25, 9) + weston_loss(20, 20, 2) + 0.50 + 3.8 + 2.5),
        row("no room of three", main_of(PC, TWO_IN_LIVING), PASS, limit=PC),
        row("no pressure", home({"supply.pressure_mpa": None}), UNCHECKED, says="pressure_mpa"),
        row("no rooms", NO_ROOMS, UNCHECKED, case="Pd", says="room"),
        row("no bore", NO_BORE, UNCHECKED, says="bore_mm"),
    ],
    "splash.claimed-pressures": [
        *(one for name, need in NEEDS.items() for one in edge(
            name, claiming(f"{name.lower()}_m"), need - max(0.1, need / 100), -0.001,
            subject="V1", case=name, value=same, limit=need)),
        row("compared at the farthest", claiming("pc_m", HARD_STUDY)(PC), PASS, limit=PC),
        row("more", claiming("pb_m")(PB + 2), PASS, says="2 m", en="safe side"),
        row("past the table", claiming("pa_m", PAST_TABLE)(30), UNCHECKED, says="50 L"),
        row("no rooms", claiming("pd_m", NO_ROOMS)(30), UNCHECKED, says="room"),
        row("no claim", HOME, NOT_APPLICABLE),
    ],
    "splash.test-pressure": [
        *edge("1 %", claiming("test_pressure_m"), 0.99 * TEST_PRESSURE, -0.001,
              subject="V1", value=same, limit=TEST_PRESSURE),
        row("from the test tee", claiming("test_pressure_m", home({"valve_units.V1.test_node": "branch"}))(10), FAIL,
            limit=TEST_PRESSURE + weston_loss(30, 25, 0.5)),
        row("no bore", claiming("test_pressure_m", home({"pipes.P4.material": "PB"}))(30), UNCHECKED, says="bore_mm"),
        row("no claim", HOME, NOT_APPLICABLE),
    ],
}
# fmt: on

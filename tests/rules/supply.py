"""The rules on the pump, tank or main."""

import math

from tests.rules.designs import (
    HOME,
    OTHER,
    RISER,
    RISER_LOSS,
    RISER_NEED,
    UNKNOWN_FITTING,
    curve,
    hydrants,
    notice_loss,
    pipe,
    riser,
    weston_loss,
    wet_mains,
)
from tests.rules.table import FAIL, NOT_APPLICABLE, PASS, REVIEW, UNCHECKED, changed, edge, row, same, varying

BOOSTER = {"node": "S", "type": "pump", "rated_flow_lpm": 80, "rated_head_m": 30}
RACK = {"project.occupancy": "rack_4"}
# A reducing valve at the riser's top, with 10 m of SGP 25A beyond it.
BEHIND = {"nodes.E": {"z_m": 10}, "pipes.P2": pipe("N", "E", "25A", 10), "outlets.H1.node": "E"}
BEHIND_MPA = (notice_loss(80, 2.76, 10) + 10) / 100
# What is lost on the way to a head at the flow that it would give at 1 MPa.
TEST_DROP = notice_loss(80 * math.sqrt(10), 5.29, 23.2) + 10
# A design, and the pump's flow and the water that it needs.
NEEDS = {
    "ten heads": (riser(12), 900, 16),
    "six heads": (riser(6), 540, 9.6),
    "dry": (riser(16, changes={"system.flow_detector": "dry"}), 1350, 24),
    "rack": (riser(21, changes=RACK), 2600, 68.4),
    "small-room heads": (riser(9, changes={"system.head": "small_room"}), 480, 8),
    "hydrant_1": (hydrants("hydrant_1", 3), 300, 5.2),
    "one hydrant": (hydrants("hydrant_1", 1), 150, 2.6),
    "hydrant_2": (hydrants("hydrant_2"), 140, 2.4),
    "hydrant_2_wide": (hydrants("hydrant_2_wide"), 180, 3.2),
    "hydrant_outdoor": (hydrants("hydrant_outdoor"), 800, 14),
}


def tank(design, head_m, **more):
    return changed(design, {"supply": {"node": "S", "type": "pressure_tank", "pressure_mpa": head_m / 100, **more}})


def gravity(drop_m):
    return changed(RISER, {"supply": {"node": "S", "type": "gravity_tank"}, "nodes.N.z_m": -drop_m})


def pump(*points, design=RISER):
    return changed(design, {"supply.curve": curve(*points)})


def reducer(design):
    return varying(changed(design, BEHIND), "pipes.P1.reduced_to_mpa")


def hydrant_limit(kind, flow_lpm, least_mpa, most_mpa):
    """The hose loses 3 m at the design flow, and with the square of the flow."""
    drop = notice_loss(flow_lpm * math.sqrt(most_mpa / least_mpa), 5.29, 23.2) + 3 * most_mpa / least_mpa + 10
    design = hydrants(kind, 1)
    return edge(kind, lambda mpa: tank(design, drop + 100 * mpa), most_mpa, 0.0001, value=same, limit=most_mpa)


# fmt: off
ROWS = {
    "supply.head": [
        *edge("rated head", varying(RISER, "supply.rated_head_m"), RISER_NEED, -0.001,
              subject="system", value=same, limit=RISER_NEED),
        *edge("a curve below it", lambda head: pump((0, head + 1), (160, head - 1)), RISER_NEED, -0.001, value=same),
        *edge("a pressure tank", lambda head: tank(RISER, head), RISER_NEED, -0.001, value=same),
        *edge("a gravity tank", gravity, RISER_LOSS + 15, -0.001, value=0),
        *edge("a reducing valve", reducer(OTHER), BEHIND_MPA, -0.00001,
              check="reducing-valve", value=same, limit=BEHIND_MPA),
        row("a hair short", reducer(OTHER)(0.1283), FAIL, says=("0.1283", "0.1284")),
        row("a detector that may lie behind it", reducer(RISER)(BEHIND_MPA + 0.049), REVIEW, en="detector"),
        row("enough for that too", reducer(RISER)(BEHIND_MPA + 0.05), PASS),
        row("it says how short", tank(RISER, RISER_NEED - 2), FAIL, says=("H1", "2 m")),
        row("a case that was not submitted", tank(riser(10, 1), RISER_NEED + 1), FAIL,
            limit=notice_loss(800, 5.29, 23.2) + 25),
        row("no curve, at the rated flow", changed(RISER, {"supply.curve": None, "supply.rated_flow_lpm": 80}), PASS),
        row("no curve, above it", changed(RISER, {"supply.curve": None, "supply.rated_flow_lpm": 79}), UNCHECKED,
            says="curve"),
        row("no rated head", changed(RISER, {"supply.rated_head_m": None}), UNCHECKED, says="rated_head_m"),
        row("no mains pressure", wet_mains(changes={"supply.pressure_mpa": None}), UNCHECKED, says="pressure_mpa"),
        row("no storeys", riser(12, 10, {"project.storeys": None}), UNCHECKED, says="storeys"),
        row("too few heads listed", riser(2, changes={"system.installed_outlets": 60}), UNCHECKED,
            says="installed_outlets"),
        row("enough of them listed", riser(10, changes={"system.installed_outlets": 60}), PASS),
        row("a fitting unknown", changed(RISER, UNKNOWN_FITTING), UNCHECKED, says="equivalent_length_m"),
        row("short even without it", tank(changed(RISER, UNKNOWN_FITTING), 20), FAIL),
    ],
    "supply.flow": [
        *(one for name, (design, flow, _) in NEEDS.items() for one in edge(
            name, varying(design, "supply.rated_flow_lpm"), flow, -0.01, subject="system", value=same, limit=flow)),
        row("shared flows", riser(10, changes={"shared_flows": [{"node": "N", "flow_lpm": 300}]}), FAIL, limit=1200),
        row("a stricter count", riser(12, changes={"system.simultaneous_outlets": 12}), FAIL, limit=1080),
        row("a laxer count", riser(12, changes={"system.simultaneous_outlets": 2}), PASS, limit=900),
        row("more installed", riser(2, changes={"system.installed_outlets": 60, "supply.rated_flow_lpm": 899}),
            FAIL, limit=900),
        row("a booster", wet_mains(5, changes={"supply": BOOSTER}), PASS, limit=80),
        row("a booster, poor finish", wet_mains(5, changes={"supply": BOOSTER, "rooms.R.finish": "other"}), FAIL,
            limit=140),
        row("SPlash's three heads", changed(HOME, {"supply": {**BOOSTER, "node": "main"}}), PASS, limit=60),
        row("another system", OTHER, PASS, limit=80),
        row("no rated flow", changed(RISER, {"supply.rated_flow_lpm": None}), UNCHECKED, says="rated_flow_lpm"),
        row("no storeys", riser(12, changes={"project.storeys": None}), UNCHECKED, says="storeys"),
        row("no finish", wet_mains(changes={"supply": BOOSTER, "rooms.R.finish": None}), UNCHECKED, says="finish"),
        row("a tank", tank(RISER, 50), NOT_APPLICABLE),
    ],
    "supply.curve": [
        *edge("65 %", lambda head: pump((0, 70), (900, 60), (1350, head)), 39, -0.001,
              subject="system", value=same, limit=39),
        row("between points", pump((900, 60), (1800, 20)), PASS, value=40),
        row("it stops short", pump((0, 70), (1349, 55)), UNCHECKED, says=("curve", "1350")),
        row("too low before it stops", pump((0, 70), (900, 60), (1200, 38)), FAIL),
        row("no curve", changed(RISER, {"supply.curve": None}), UNCHECKED, says="curve"),
        row("no rated flow", changed(RISER, {"supply.rated_flow_lpm": None}), UNCHECKED, says="rated_flow_lpm"),
        row("no rated head", changed(RISER, {"supply.rated_head_m": None}), UNCHECKED, says="rated_head_m"),
        row("a tank", tank(RISER, 50), NOT_APPLICABLE),
        row("a booster", wet_mains(changes={"supply": BOOSTER}), NOT_APPLICABLE),
    ],
    "supply.water": [
        *(one for name, (design, _, water) in NEEDS.items() for one in edge(
            name, varying(design, "supply.water_m3"), water, -0.001, subject="system", value=same, limit=water)),
        *edge("baffles", varying(riser(21, changes={**RACK, "system.exception": "rack_baffles"}), "supply.water_m3"),
              45.6, -0.001, within=REVIEW, limit=45.6),
        row("baffles with no racks", changed(RISER, {"system.exception": "rack_baffles"}), REVIEW, says="exception"),
        row("a tank", tank(RISER, 50, water_m3=1), FAIL, limit=1.6),
        row("not stated", changed(RISER, {"supply.water_m3": None}), UNCHECKED, says="water_m3"),
        row("no storeys", riser(12, changes={"project.storeys": None}), UNCHECKED, says="storeys"),
        row("a wet main", wet_mains(), NOT_APPLICABLE),
        row("SPlash", HOME, NOT_APPLICABLE),
        row("another system", OTHER, NOT_APPLICABLE),
    ],
    "pressure.maximum": [
        *edge("a head", lambda mpa: tank(changed(RISER, {"system.flow_detector": "none"}), TEST_DROP + 100 * mpa),
              1, 0.0001, subject="H1", value=same, limit=1),
        *edge("saved by the detector", lambda mpa: tank(RISER, TEST_DROP + 5 + 100 * mpa), 1, 0.0001,
              within=REVIEW, value=same),
        *edge("with no need of it", lambda mpa: tank(RISER, TEST_DROP + 100 * mpa), 1, 0.0001, beyond=REVIEW),
        *hydrant_limit("hydrant_1", 130, 0.17, 0.7),
        *hydrant_limit("hydrant_2", 60, 0.25, 0.7),
        *hydrant_limit("hydrant_2_wide", 80, 0.17, 0.7),
        *hydrant_limit("hydrant_outdoor", 350, 0.25, 0.6),
        row("a main's highest pressure", wet_mains(changes={"supply.highest_pressure_mpa": 1.2}), FAIL,
            value=(120 - 10 - weston_loss(30 * math.sqrt(10), 52.9, 24.2)) / 100, says="94.9"),
        row("a stricter limit", changed(RISER, {"system.maximum_pressure_mpa": 0.4}), FAIL, limit=0.4),
        row("a laxer one", changed(RISER, {"system.maximum_pressure_mpa": 1.4}), PASS, limit=1),
        row("a reducing valve", tank(reducer(RISER)(0.7), 160), PASS),
        row("past the curve, low", pump((0, 70), (200, 60)), PASS),
        row("past the curve, high", pump((0, 170), (200, 160)), UNCHECKED, says="curve"),
        row("no curve", changed(RISER, {"supply.curve": None}), UNCHECKED, says="curve"),
        row("a fitting unknown", changed(RISER, UNKNOWN_FITTING), UNCHECKED, says="equivalent_length_m"),
        row("another system's own limit", changed(OTHER, {"system.maximum_pressure_mpa": 0.35}), FAIL, limit=0.35),
        row("another system", OTHER, NOT_APPLICABLE),
    ],
    "mains.floor-area": [
        *edge("wet", varying(wet_mains(), "project.floor_area_m2"), 1000, 0.01,
              under=True, subject="system", value=same, limit=1000),
        row("SPlash", changed(HOME, {"project.floor_area_m2": 1000}), FAIL),
        row("not stated", changed(HOME, {"project.floor_area_m2": None}), UNCHECKED, says="floor_area_m2"),
        row("a pump's system", changed(RISER, {"project.floor_area_m2": 5000}), NOT_APPLICABLE),
    ],
}
# fmt: on

NEVER = {"supply.head": {NOT_APPLICABLE}}

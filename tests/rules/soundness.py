"""The rules on the method, the cases chosen, and whether the file is whole and agrees with itself."""

import math

from tests.rules.designs import (
    HOME,
    OTHER,
    RING,
    RISER,
    RISER_LOSS,
    UNKNOWN_FITTING,
    hydrants,
    pipe,
    riser,
    wet_mains,
)
from tests.rules.table import FAIL, NOT_APPLICABLE, PASS, REVIEW, UNCHECKED, changed, edge, row, same, varying

CARE = {"system.head": "small_room", "system.exception": "small_care_facility", "project.floor_area_m2": 999}
SPLASH_CASE = changed(HOME, {"cases": [{"id": "C1", "outlets": ["H1"]}]})
UPSTAIRS = {"nodes.U": {"z_m": 14}, "pipes.P2": pipe("N", "U", "50A", 4), "outlets.H2.node": "U"}
PLANNED = changed(RISER, {"nodes.S": {"x_m": 0, "y_m": 0}, "nodes.N": {"x_m": 20, "y_m": 20}})
# 規則第13条の6第1項: head, occupancy, storeys, flow detector, and the heads open at once.
COUNTS = [
    ("standard", "general", 10, "wet", 10),
    ("standard", "general", 11, "wet", 15),
    ("standard", "general", 10, "dry", 15),
    ("standard", "general", 11, "preaction", 23),
    ("standard", "department_store", 3, "wet", 15),
    ("standard", "underground", 3, "wet", 15),
    ("standard", "rack_1_3", 1, "wet", 30),
    ("standard", "rack_4", 1, "wet", 20),
    ("standard", "combustibles", 1, "wet", 20),
    ("quick_2_6", "general", 10, "wet", 8),
    ("quick_2_6", "general", 11, "wet", 12),
    ("quick_2_6", "underground", 3, "wet", 12),
    ("quick_2_6", "rack_1_3", 1, "wet", 24),
    ("quick_2_6", "combustibles", 1, "wet", 16),
    ("quick_2_8", "general", 10, "wet", 7),
    ("quick_2_8", "general", 11, "wet", 11),
    ("quick_2_8", "department_store", 3, "wet", 11),
    ("quick_2_8", "rack_4", 1, "wet", 16),
    ("small_room", "general", 10, "dry", 8),
    ("small_room", "general", 11, "wet", 12),
    ("sidewall", "general", 10, "dry", 12),
    ("sidewall", "general", 11, "wet", 12),
]
# A design, and the least flow and pressure of each outlet.
DUTIES = {
    "standard head": (RISER, 80, 0.1),
    "rack": (changed(RISER, {"project.occupancy": "rack_4"}), 114, 0.1),
    "small-room head": (changed(RISER, {"system.head": "small_room"}), 50, 0.1),
    "mains, good finish": (wet_mains(), 15, 0.02),
    "mains, poor finish": (wet_mains(changes={"rooms.R.finish": "flame_retardant"}), 30, 0.05),
    "hydrant_1": (hydrants("hydrant_1"), 130, 0.17),
    "hydrant_2": (hydrants("hydrant_2"), 60, 0.25),
    "hydrant_2_wide": (hydrants("hydrant_2_wide"), 80, 0.17),
    "hydrant_outdoor": (hydrants("hydrant_outdoor"), 350, 0.25),
}


def count_row(head, occupancy, storeys, detector, count):
    building = {"project.occupancy": occupancy, "project.storeys": storeys}
    design = riser(32, count - 1, {"system.head": head, "system.flow_detector": detector, **building})
    return row(f"{head}, {occupancy}, {storeys} storeys, {detector}", design, FAIL, value=count - 1, limit=count)


def twin(higher_m):
    """A second outlet like the submitted one, but higher."""
    twin_pipe = {**RISER["pipes"][0], "id": "P2", "to": "M"}
    return changed(OTHER, {"nodes.M": {"z_m": 10 + higher_m}, "pipes.P2": twin_pipe, "outlets.H2": {"node": "M"}})


def noted(kind):
    return changed(RISER, {"import_notes": [{"kind": kind, "text": {"en": "Note 7.", "ja": "注記 7。"}}]})


def bend(degrees, before=(), after=(), changes=None):
    """Two level pipes that meet at N."""
    x, y = 5 * math.cos(math.radians(degrees)), 5 * math.sin(math.radians(degrees))
    nodes = {"S": (-5, 0), "N": (0, 0), "E": (x, y)}
    return changed(
        RISER,
        {
            "nodes": [{"id": name, "z_m": 0, "x_m": x, "y_m": y} for name, (x, y) in nodes.items()],
            "pipes.P1.fittings": [{"type": kind} for kind in before],
            "pipes.P2": pipe("N", "E", "50A", 5, fittings=[{"type": kind} for kind in after]),
            "outlets.H1.node": "E",
            **(changes or {}),
        },
    )


SPLIT_CORNER = {"nodes.M": {"z_m": 0, "x_m": 0, "y_m": 0}, "pipes.P3": pipe("N", "M", "50A", 0), "pipes.P2.from": "M"}
SECOND_RING = {"nodes.F": {"z_m": 10}, "pipes.F1": pipe("E", "F", "25A", 5), "pipes.F2": pipe("E", "F", "25A", 5)}

# fmt: off
ROWS = {
    "calc.formula": [
        row("the notice's by default", RISER, PASS, subject="system"),
        row("Weston on a sprinkler", changed(RISER, {"system.formula": "weston"}), FAIL, subject="system"),
        row("Weston on hydrants", hydrants("hydrant_1", changes={"system.formula": "weston"}), FAIL),
        row("Weston on another system", changed(OTHER, {"system.formula": "weston"}), FAIL),
        row("Weston on a wet main", wet_mains(changes={"system.formula": "weston"}), PASS),
        row("Weston by default", HOME, PASS, en="Weston"),
        row("the notice's on a main", wet_mains(changes={"system.formula": "notice"}), PASS),
    ],
    "calc.complete": [
        row("all known", RISER, PASS, subject="P1"),
        row("a fitting in no table", changed(RISER, UNKNOWN_FITTING), UNCHECKED,
            subject="P1", says="equivalent_length_m"),
        row("an elbow below the table", changed(RISER, {"pipes.P1.size": "20A"}), UNCHECKED, says="20A"),
        row("an elbow at its start", changed(RISER, {"pipes.P1.size": "25A"}), PASS),
        row("certified, no length", changed(RISER, {"pipes.P1.fittings": [{"type": "elbow_90", "certified": True}]}),
            UNCHECKED, says="equivalent_length_m"),
        row("no bore", changed(HOME, {"pipes.P4.material": "PB"}), UNCHECKED, subject="P4", says="bore_mm"),
        row("no C", changed(RISER, {"pipes.P1.material": "VP", "pipes.P1.fittings": []}), UNCHECKED, says="c_factor"),
        row("Weston needs no C", HOME, PASS),
        row("a hydrant with no hose", riser(1, changes={"system": {"type": "hydrant_1"}}), UNCHECKED,
            subject="H1", says="hose_loss_m"),
        row("a hose in the table", riser(1, 1, {"system": {"type": "hydrant_1"}}, hose={"size_mm": 40, "length_m": 30}),
            PASS, subject="H1"),
        row("a hose in no table", riser(1, 1, {"system": {"type": "hydrant_2"}}, hose={"size_mm": 25, "length_m": 20}),
            UNCHECKED, says="hose_loss_m"),
        row("a listed flexible hose", changed(HOME, {"outlets.H1.flexible_hose_mm": 1500}), PASS, subject="H1"),
        row("an unlisted one", changed(HOME, {"outlets.H1.flexible_hose_mm": 1501}), UNCHECKED, says="hose_loss_m"),
        row("one off the main", riser(1, flexible_hose_mm=1500), UNCHECKED, says="hose_loss_m"),
    ],
    "calc.solved": [
        row("a tree", RISER, PASS, subject="system"),
        row("a loop by actual flows", changed(RING, {"system.method": "actual", "outlets.H2": {"node": "N"}}), PASS),
        row("nothing to solve with", changed(OTHER, {"system.flow_per_outlet_lpm": None}), UNCHECKED,
            says="flow_per_outlet_lpm"),
    ],
    "calc.outlet-count": [
        *edge("ten heads", lambda opened: riser(12, opened), 10, -1, subject="system", value=same, limit=10),
        *(count_row(*entry) for entry in COUNTS),
        row("r 2.8 on its first day", riser(9, 7, {"system.head": "quick_2_8", "project.date": "2025-07-30"}), PASS),
        row("r 2.8 a day early", riser(9, 7, {"system.head": "quick_2_8", "project.date": "2025-07-29"}), FAIL),
        row("all of fewer heads", riser(6), PASS, limit=6),
        row("one case is enough", riser(10, 1, {"cases.C2.outlets": [f"H{n}" for n in range(1, 11)]}), PASS),
        row("more installed than listed", riser(6, changes={"system.installed_outlets": 60}), FAIL, value=6, limit=10),
        row("no storeys", riser(12, 10, {"project.storeys": None}), UNCHECKED, says="storeys"),
        row("too few at any height", riser(12, 9, {"project.storeys": None}), FAIL),
        row("one of two hydrants", hydrants("hydrant_1", 2, 1), FAIL, limit=2),
        row("two of three hydrants", hydrants("hydrant_2", 3, 2), PASS, limit=2),
        row("one hydrant a floor", hydrants("hydrant_1", 2, 1, UPSTAIRS), PASS, limit=1),
        row("hydrants left out", hydrants("hydrant_1", 1, 1, {"system.installed_outlets": 4}), UNCHECKED,
            says="installed_outlets"),
        row("outdoors, at any height", hydrants("hydrant_outdoor", 2, 1, UPSTAIRS), FAIL, limit=2),
        row("outdoors, one listed", hydrants("hydrant_outdoor", 1, 1, {"system.installed_outlets": 4}), FAIL, limit=2),
        row("four of a room's five", wet_mains(5, 4), PASS, limit=4),
        row("two of a room's three", wet_mains(3, 2), FAIL, limit=3),
        row("a head with no room", wet_mains(3, 2, {"outlets.H3.room": None}), UNCHECKED, says="room"),
        row("the care exception", riser(9, 4, CARE), REVIEW, says="4"),
        row("too few even with it", riser(9, 3, CARE), FAIL, limit=4),
        row("named with no case", riser(9, 4, {**CARE, "cases": None}), REVIEW),
        row("at 1000 m2", riser(9, 4, {**CARE, "project.floor_area_m2": 1000}), FAIL, limit=8),
        row("named for other heads", riser(10, 10, {**CARE, "system.head": "standard"}), REVIEW, says="exception"),
        row("no case", changed(RISER, {"cases": None}), NOT_APPLICABLE),
        row("SPlash", SPLASH_CASE, NOT_APPLICABLE),
    ],
    "calc.outlet-flow": [
        *(one for name, (design, flow, _) in DUTIES.items() for one in edge(
            f"{name} flow", varying(design, "system.flow_per_outlet_lpm"), flow, -0.01, value=same, limit=flow)),
        *(one for name, (design, _, mpa) in DUTIES.items() for one in edge(
            f"{name} pressure", varying(design, "system.outlet_pressure_mpa"), mpa, -0.0001, value=same, limit=mpa)),
        row("no finish", wet_mains(changes={"rooms.R.finish": None, "system.flow_per_outlet_lpm": 15}), UNCHECKED,
            says="finish"),
        row("neither stated", RISER, NOT_APPLICABLE),
        row("another system", OTHER, NOT_APPLICABLE),
    ],
    "calc.worst-case": [
        *edge("1 %", twin, (RISER_LOSS + 20) / 100, 0.001,
              beyond=REVIEW, subject="system", value=lambda more: RISER_LOSS + 20 + more, limit=RISER_LOSS + 20),
        row("it names the outlets", twin(5), REVIEW, says="H2"),
        row("the worst is submitted too", changed(twin(5), {"cases.C2.outlets": ["H2"]}), PASS),
        row("an unknown loss elsewhere", changed(twin(-5), {"pipes.P2.fittings": [{"type": "strainer"}]}), UNCHECKED,
            says="equivalent_length_m"),
        row("no storeys", riser(12, 10, {"project.storeys": None}), UNCHECKED, says="storeys"),
        row("no case", changed(RISER, {"cases": None}), NOT_APPLICABLE),
        row("SPlash", SPLASH_CASE, NOT_APPLICABLE),
    ],
    "calc.extent": [
        *edge("installed", varying(riser(3), "system.installed_outlets"), 3, 1,
              beyond=REVIEW, subject="system", value=same, limit=3),
        row("not stated", RISER, PASS),
        row("a doubt from an import", noted("doubt"), REVIEW, says="7"),
        row("an inference", noted("inferred"), PASS),
        row("millimetres for metres", changed(RISER, {"pipes.P1.length_m": 20_000}), REVIEW, says="P1"),
    ],
    "loop.simple": [
        row("one loop", RING, PASS, subject="system"),
        row("two that share only a node", changed(RING, SECOND_RING), PASS),
        row("two that share a pipe", changed(RING, {"pipes.third": pipe("N", "E", "25A", 20)}), REVIEW),
        row("no loop", RISER, NOT_APPLICABLE),
    ],
    "geometry.pipe-length": [
        # The ends are (20, 20, 10) apart, which is 30 m.
        *edge("1 %", varying(PLANNED, "pipes.P1.length_m"), 29.7, -0.001, subject="P1", value=same, limit=30),
        *edge("0.1 m, by heights", varying(changed(RISER, {"nodes.N.z_m": -3}), "pipes.P1.length_m"), 2.9, -0.001,
              value=same, limit=3),
        row("one end with coordinates", changed(RISER, {"nodes.N": {"x_m": 90, "y_m": 0}}), PASS, limit=10),
    ],
    "geometry.bends": [
        *edge("no fitting", bend, 30, 0.01, beyond=REVIEW, under=True),
        row("a right angle", bend(90), REVIEW, subject="N", says=("90°", "P1", "P2")),
        row("straight on", bend(0), PASS),
        row("an elbow before", bend(90, before=["elbow_90"]), PASS),
        row("a tee after", bend(90, after=["tee_branch"]), PASS),
        row("only a valve", bend(90, after=["gate_valve", "socket"]), REVIEW),
        row("turning upward", bend(0, changes={"nodes.E": {"x_m": 0, "z_m": 5}}), REVIEW, says="90°"),
        row("a corner of two nodes", bend(90, changes=SPLIT_CORNER), REVIEW, says="90°"),
        row("the same with an elbow", bend(90, after=["elbow_90"], changes=SPLIT_CORNER), PASS),
        row("no plan coordinates", RING, NOT_APPLICABLE),
    ],
}
# fmt: on

NEVER = {
    "calc.formula": {NOT_APPLICABLE, UNCHECKED},
    "calc.complete": {NOT_APPLICABLE},
    "calc.solved": {NOT_APPLICABLE},
    "calc.extent": {NOT_APPLICABLE, UNCHECKED},
    "loop.simple": {UNCHECKED},
    "geometry.pipe-length": {NOT_APPLICABLE, UNCHECKED},
    "geometry.bends": {UNCHECKED},
}

"""The SPlash rules on the pipes and the valve unit."""

from tests.rules.designs import HOME, HOME_LOOP, NO_ROOMS, home, pipe, with_units
from tests.rules.table import FAIL, NOT_APPLICABLE, PASS, REVIEW, UNCHECKED, changed, edge, row, same, varying

NO_DRAIN = home({"valve_units.V1.drain": None})
EXPOSED = home({"pipes.P4.concealed": False})
CONSENT = {"system.utility_consent": True}
# The bedroom's pipe falls from T to D, runs level to E and rises to A.
DIP = home(
    {
        "nodes.D": {"z_m": 2.5},
        "nodes.E": {"z_m": 2.5},
        "pipes.down": pipe("T", "D", "20A", 0.5),
        "pipes.level": pipe("D", "E", "20A", 1),
        "pipes.P4.from": "E",
        "project.freezing": True,
    }
)
STUB = {"nodes.stub": {"z_m": 2.4, "drain_valve": True}, "pipes.stub": pipe("E", "stub", "20A", 0.1)}
SIDE_BRANCH = {"nodes.tap": {"z_m": 0.3}, "pipes.tap": pipe("branch", "tap", "25A", 0.05)}


def unit(field):
    return varying(HOME, f"valve_units.V1.{field}")


def cable(diameter_mm):
    return lambda length_m: home({"valve_units.V1.cable": {"diameter_mm": diameter_mm, "length_m": length_m}})


def heads_on_p4(count):
    return home({f"outlets.X{number}": {"node": "A", "room": "bedroom"} for number in range(1, count)})


def in_three_pieces(last_m):
    pieces = {"pipes.Q1": pipe("branch", "q1", "25A", 0.1), "pipes.Q2": pipe("q1", "q2", "25A", 0.2)}
    nodes = {"nodes.q1": {"z_m": 0.3}, "nodes.q2": {"z_m": 0.3}}
    return home({**nodes, **pieces, "pipes.P2": pipe("q2", "valve", "25A", last_m)})


def drained(valves):
    return changed(DIP, {f"nodes.{name}.drain_valve": True for name in "ED"[:valves]})


def lined_main(pipe_id):
    """SGP-V comes in 20A, 25A and 32A."""
    sizes = {24: "20A", 25: "25A", 26: "32A"}
    return lambda step: home({f"pipes.{pipe_id}": {"material": "SGP-V", "size": sizes[step]}})


# fmt: off
ROWS = {
    "splash.zone": [
        row("beyond one valve", HOME, PASS, subject="H1"),
        row("before the valve", home({"outlets.H1.node": "branch"}), FAIL, subject="H1", value=0, limit=1),
        row("beyond two", home({"valve_units.V2": {"node": "L", "branch_node": "T"}}), FAIL, subject="H2", value=2),
        row("a way round the valve", home({"pipes.bypass": pipe("branch", "T", "25A", 4)}), FAIL, subject="H1"),
        row("past a loop", HOME_LOOP, REVIEW, subject="H2"),
        row("before that loop", HOME_LOOP, PASS, subject="H1"),
        *edge("the room's wall", varying(HOME, "nodes.A.x_m"), 3, 0.001, subject="H1"),
        row("in another room", home({"outlets.H1.room": "study"}), FAIL, says="study"),
        row("no outline", home({"nodes.A.x_m": 50, "rooms.bedroom.outline_m": None}), PASS),
        row("no rooms", NO_ROOMS, PASS),
        row("no room, among outlines", home({"outlets.H1.room": None}), UNCHECKED, subject="H1", says="room"),
        row("no coordinates", home({"nodes.A.x_m": None, "nodes.A.y_m": None}), UNCHECKED, subject="H1", says="x_m"),
    ],
    "splash.bore": [
        row("20A and 25A", HOME, PASS),
        row("16A", home({"pipes.P4.size": "16A"}), FAIL, subject="P4", value=16, says=("16A", "20", "25")),
        row("30A", home({"pipes.P3.size": "30A"}), FAIL, subject="P3", value=30),
        row("30Su is 25A", home({"pipes.P3": {"material": "SUS-TPD", "size": "30Su"}}), PASS),
        row("before the valve", home({"pipes.P2.size": "40A"}), PASS),
    ],
    "splash.heads-per-bore": [
        *edge("heads", heads_on_p4, 2, 1, subject="P4", value=same, limit=2),
        row("further on", home({"pipes.P5.size": "20A"}), FAIL, subject="P5", value=3),
        row("drawn backwards", home({"pipes.P5": pipe("L", "T", "20A", 5)}), FAIL, subject="P5", value=3),
        row("on a loop of two heads", HOME_LOOP, PASS, subject="P6"),
        row("on a loop of three", home({"pipes.P10": pipe("L1", "T", "25A", 5)}), UNCHECKED, subject="P6", says="P6"),
        row("no 20A pipe", home({f"pipes.P{number}.size": "25A" for number in range(3, 10)}), NOT_APPLICABLE),
    ],
    "splash.main-size": [
        *edge("the water pipe", lined_main("P1"), 25, -1, subject="V1", limit=25),
        *edge("branch to valve", lined_main("P2"), 25, -1, limit=25),
        row("a narrow meter further up", home({"nodes.meter": {"z_m": 0}, "pipes.P1.from": "meter",
                                               "pipes.P0": pipe("main", "meter", "20A", 1)}), PASS),
        row("no pipe feeds the branch", unit("branch_node")("main"), UNCHECKED, says="branch_node"),
        row("a branch beyond the valve", unit("branch_node")("T"), UNCHECKED, says="branch_node"),
        row("a branch off the way", home({**SIDE_BRANCH, "valve_units.V1.branch_node": "tap", "pipes.P1.size": "20A"}),
            UNCHECKED, says="branch_node"),
    ],
    "splash.valve-distance": [
        *edge("one pipe", varying(HOME, "pipes.P2.length_m"), 0.6, 0.001, subject="V1", value=same, limit=0.6),
        *edge("0.1 + 0.2 + 0.3", in_three_pieces, 0.3, 0.001),
        row("a hair over", home({"pipes.P2.length_m": 0.6001}), FAIL, says=("0.6001 m", "0.6 m")),
        row("fittings add nothing", home({"pipes.P2.fittings": [{"type": "elbow_90", "count": 2}]}), PASS, value=0.5),
        row("a branch beyond the valve", unit("branch_node")("T"), UNCHECKED, says="branch_node"),
        row("a branch off the way", home({**SIDE_BRANCH, "valve_units.V1.branch_node": "tap"}), UNCHECKED,
            says="branch_node"),
    ],
    "splash.valve-level": [
        *edge("a secondary node", varying(HOME, "nodes.C.z_m"), 0.3, -0.001,
              subject="V1", check="secondary", value=same, limit=0.3),
        *edge("the drain", unit("drain.outlet_z_m"), 0.3, 0.001, under=True, check="drain", value=same, limit=0.3),
        row("it names the node", home({"nodes.L2.z_m": 0}), FAIL, says="L2"),
        row("no drain", NO_DRAIN, UNCHECKED, says="drain"),
    ],
    "splash.drain": [
        *edge("length in 20A", unit("drain.length_m"), 10, 0.001, subject="V1", check="length", value=same, limit=10),
        *edge("size", lambda size: unit("drain.size")(f"{size}A"), 20, -5, check="size", value=same, limit=20),
        row("any length in 25A", home({"valve_units.V1.drain.size": "25A", "valve_units.V1.drain.length_m": 40}), PASS),
        row("no drain", NO_DRAIN, UNCHECKED, says="drain"),
    ],
    "splash.panel-zones": [
        *edge("units", with_units, 2, 1, subject="V1", value=same, limit=2),
        row("a third on its own panel", changed(with_units(3), {"valve_units.V3.panel": "panel2"}), PASS),
        row("no panel", home({"valve_units.V1.panel": None}), UNCHECKED, says="panel"),
        row("a third with none", changed(with_units(3), {"valve_units.V3.panel": None}), UNCHECKED,
            subject="V1", says="V3"),
    ],
    "splash.cable": [
        *edge("0.9 mm", cable(0.9), 50, 0.001, subject="V1", check="thin", value=same, limit=50),
        *edge("1.2 mm", cable(1.2), 100, 0.001, check="thick", value=same, limit=100),
        *edge("diameter", unit("cable.diameter_mm"), 0.9, -0.01, check="diameter", value=same, limit=0.9),
        row("just under 1.2 mm", cable(1.19)(51), FAIL, limit=50),
        row("no cable", home({"valve_units.V1.cable": None}), UNCHECKED, says="cable"),
    ],
    "splash.material": [
        *edge("rock wool", varying(EXPOSED, "pipes.P4.rockwool_mm"), 50, -0.001,
              subject="P4", check="resin", value=same, limit=50),
        row("concealed", HOME, PASS),
        *(row(f"exposed {resin}", changed(EXPOSED, {"pipes.P4.material": resin}), FAIL, says=resin)
          for resin in ("VP", "HTVP", "PEX", "PB")),
        *(row(f"exposed {metal}", changed(EXPOSED, {"pipes.P4.material": metal}), PASS)
          for metal in ("SGP-V", "SGP-P", "SSP")),
        row("exposed from branch to valve", home({"pipes.P2.concealed": False}), FAIL, subject="P2"),
        row("exposed before the branch", home({"pipes.P1.concealed": False}), PASS),
        row("resin through a compartment", home({"pipes.P4.crosses_fire_compartment": True}), REVIEW, subject="P4"),
        row("exposed as well", changed(EXPOSED, {"pipes.P4.crosses_fire_compartment": True}), FAIL),
        row("steel through one", home({"pipes.P4": {"material": "SGP-V", "crosses_fire_compartment": True}}), PASS),
        row("SGP with consent", home({"pipes.P4.material": "SGP", **CONSENT}), PASS),
        row("SGP without", home({"pipes.P4.material": "SGP"}), FAIL, subject="P4", says="utility_consent"),
        row("SGP before the valve", home({"pipes.P2.material": "SGP", **CONSENT}), FAIL, subject="P2"),
        row("not listed", home({"pipes.P4.material": "SGPW"}), REVIEW, subject="P4", says="SGPW"),
    ],
    "splash.low-point": [
        row("freezing", DIP, FAIL, subject="D", value=0, limit=1),
        row("not freezing", changed(DIP, {"project.freezing": None}), REVIEW, subject="D"),
        *edge("valves on the run", drained, 1, -1, value=same),
        row("a valve on a stub below it", changed(DIP, STUB), PASS),
        row("a valve on a stub above it", changed(DIP, {**STUB, "nodes.stub.z_m": 2.6}), FAIL),
        row("a valve before it", changed(DIP, {"nodes.T.drain_valve": True}), FAIL),
        row("a single node", home({"nodes.L.z_m": 2.999}), REVIEW, subject="L"),
        row("drawn backwards", changed(DIP, {"pipes.down": pipe("D", "T", "20A", 0.5)}), FAIL, subject="D"),
        row("a drop to a head", home({"nodes.A.z_m": 2.4}), NOT_APPLICABLE),
        row("a dip before the valve", home({"nodes.branch.z_m": -1}), NOT_APPLICABLE),
    ],
}
# fmt: on

NEVER = {"splash.bore": {UNCHECKED}, "splash.material": {UNCHECKED}, "splash.low-point": {UNCHECKED}}

"""Designs small enough to calculate by hand, and the two formulas to do it with."""

import math

from tests.rules.table import changed


def notice_loss(flow_lpm, bore_cm, length_m, coefficient=1.2):
    return coefficient * flow_lpm**1.85 / bore_cm**4.87 * length_m / 100


def weston_loss(flow_lpm, bore_mm, length_m):
    bore = bore_mm / 1000
    speed = flow_lpm / 60_000 / (math.pi * bore**2 / 4)
    return (0.0126 + (0.01739 - 0.1087 * bore) / math.sqrt(speed)) * length_m / bore * speed**2 / (2 * 9.8)


def pipe(start, end, size, length_m, **more):
    return {"from": start, "to": end, "size": size, "length_m": length_m, **more}


def rectangle(x, y, width, depth):
    return [[x, y], [x + width, y], [x + width, y + depth], [x, y + depth]]


def curve(*points):
    return [{"flow_lpm": flow, "head_m": head} for flow, head in points]


def _with_ids(**items):
    return [{"id": name, **item} for name, item in items.items()]


# A pump, 20 m of SGP 50A (bore 5.29 cm) with two 1.6 m elbows, and one head 10 m up.
RISER = {
    "format": "haikan/1",
    "project": {"name": "riser", "date": "2026-06-01", "storeys": 3},
    "system": {"type": "sprinkler", "flow_detector": "wet"},
    "supply": {
        "node": "S",
        "type": "pump",
        "rated_flow_lpm": 900,
        "rated_head_m": 60,
        "curve": curve((0, 70), (900, 60), (1350, 45)),
        "water_m3": 20,
    },
    "pipe_defaults": {"material": "SGP"},
    "nodes": _with_ids(S={"z_m": 0}, N={"z_m": 10}),
    "pipes": _with_ids(P1=pipe("S", "N", "50A", 20, fittings=[{"type": "elbow_90", "count": 2}])),
    "outlets": _with_ids(H1={"node": "N"}),
    "cases": _with_ids(C1={"outlets": ["H1"]}),
}
RISER_LOSS = notice_loss(80, 5.29, 23.2)
RISER_NEED = RISER_LOSS + 5 + 10 + 10
# No table gives a strainer under the notice.
UNKNOWN_FITTING = {"pipes.P1.fittings": [{"type": "elbow_90", "count": 2}, {"type": "strainer"}]}


def riser(installed, opened=None, changes=None, **outlet):
    """The riser with so many outlets at its top, of which the case opens some."""
    names = [f"H{number}" for number in range(1, installed + 1)]
    outlets = [{"id": name, "node": "N", **outlet} for name in names]
    return changed(changed(RISER, {"outlets": outlets, "cases.C1.outlets": names[:opened]}), changes or {})


def hydrants(kind, installed=2, opened=None, changes=None):
    return riser(installed, opened, {"system": {"type": kind}, **(changes or {})}, hose_loss_m=3)


OTHER = changed(
    RISER,
    {"system": {"type": "other", "flow_per_outlet_lpm": 80, "outlet_pressure_mpa": 0.1, "simultaneous_outlets": 1}},
)


def wet_mains(installed=1, opened=None, changes=None):
    """The riser as a wet mains-connected system, with every head in one room."""
    mains = {
        "system": {"type": "mains_sprinkler"},
        "project.floor_area_m2": 280,
        "supply": {"node": "S", "type": "mains", "pressure_mpa": 0.3},
        "rooms": _with_ids(R={"finish": "quasi_noncombustible"}),
    }
    return changed(riser(installed, opened, mains, room="R"), changes or {})


# The riser, then 10 m and 40 m of SGP 25A (bore 2.76 cm) side by side. Equal losses divide 80 L/min as 4^(1/1.85) to 1.
RING = changed(
    RISER,
    {
        "nodes.E": {"z_m": 10},
        "pipes.short": pipe("N", "E", "25A", 10),
        "pipes.long": pipe("N", "E", "25A", 40),
        "outlets.H1.node": "E",
    },
)
RING_LONG_FLOW = 80 / (1 + 4 ** (1 / 1.85))
RING_SHORT_FLOW = 80 - RING_LONG_FLOW
RING_LOSS = notice_loss(RING_LONG_FLOW, 2.76, 40)

_ROOM = {"ceiling_height_m": 2.4, "finish": "quasi_noncombustible", "highest_ambient_c": 30}
# SPlash in VP, whose bores are its sizes, with no fittings. 20A holds 0.314 L/m and 25A 0.491 L/m (表7-17).
#
#   main -P1- branch -P2- valve -P3- T -+-P4- A (H1, bedroom)
#                                       +-P5- L -P6, P7, P8- L1, L2, L3 (H2 to H4, living)
#                                       +-P9- C (H5, study)
HOME = {
    "format": "haikan/1",
    "project": {"name": "home", "date": "2026-06-01", "floor_area_m2": 280},
    "system": {"type": "splash"},
    "supply": {"node": "main", "type": "mains", "pressure_mpa": 0.4},
    "pipe_defaults": {"material": "VP", "concealed": True},
    "nodes": _with_ids(
        main={"z_m": -0.8},
        branch={"z_m": 0.3},
        valve={"z_m": 0.3},
        T={"z_m": 3},
        L={"z_m": 3},
        A={"z_m": 3, "x_m": 1.5, "y_m": 1.5},
        C={"z_m": 3, "x_m": 4.5, "y_m": 1.5},
        L1={"z_m": 3, "x_m": 1.5, "y_m": 4.5},
        L2={"z_m": 3, "x_m": 4.5, "y_m": 4.5},
        L3={"z_m": 3, "x_m": 7.5, "y_m": 4.5},
    ),
    "pipes": _with_ids(
        P1=pipe("main", "branch", "40A", 10),
        P2=pipe("branch", "valve", "25A", 0.5),
        P3=pipe("valve", "T", "25A", 4),
        P4=pipe("T", "A", "20A", 10),
        P5=pipe("T", "L", "25A", 5),
        P6=pipe("L", "L1", "20A", 2),
        P7=pipe("L", "L2", "20A", 2),
        P8=pipe("L", "L3", "20A", 2),
        P9=pipe("T", "C", "20A", 8),
    ),
    "outlets": _with_ids(
        H1={"node": "A", "room": "bedroom"},
        H2={"node": "L1", "room": "living"},
        H3={"node": "L2", "room": "living"},
        H4={"node": "L3", "room": "living"},
        H5={"node": "C", "room": "study"},
    ),
    "rooms": _with_ids(
        bedroom={"outline_m": rectangle(0, 0, 3, 3), **_ROOM},
        study={"outline_m": rectangle(3, 0, 3, 3), **_ROOM},
        living={"outline_m": rectangle(0, 3, 9, 3), **_ROOM},
    ),
    "valve_units": _with_ids(
        V1={
            "node": "valve",
            "branch_node": "branch",
            "drain": {"size": "20A", "length_m": 6, "outlet_z_m": -0.2},
            "panel": "panel1",
            "cable": {"diameter_mm": 0.9, "length_m": 18},
        }
    ),
}
NO_ROOMS = changed(HOME, {"rooms": None, **{f"outlets.H{number}.room": None for number in range(1, 6)}})
HOME_LOOP = changed(HOME, {"pipes.P10": pipe("L1", "L2", "20A", 3)})


def home(changes):
    return changed(HOME, changes)


def with_units(count):
    """The home with so many valve units on its branch and panel. Each further one feeds a head in the study."""
    changes = {}
    for number in range(2, count + 1):
        valve, end = f"valve{number}", f"end{number}"
        changes |= {
            f"nodes.{valve}": {"z_m": 0.3},
            f"nodes.{end}": {"z_m": 3},
            f"pipes.to_{valve}": pipe("branch", valve, "25A", 0.5),
            f"pipes.to_{end}": pipe(valve, end, "20A", 5),
            f"outlets.X{number}": {"node": end, "room": "study"},
            f"valve_units.V{number}": {"node": valve, "branch_node": "branch", "panel": "panel1"},
        }
    return home(changes)


def section(size, flow_lpm, length_m, **more):
    return {"size": size, "length_m": length_m, **({"flow_lpm": flow_lpm} if flow_lpm else {}), **more}


def route(system, sections, changes=None, **stated):
    """From the outlet, 10 m up, to a pump with no curve."""
    design = {
        "format": "haikan/1",
        "project": {"name": "route", "date": "2026-06-01", "storeys": 3, "floor_area_m2": 280},
        "system": {**system, "scope": "route"},
        "supply": {"type": "pump", "rated_flow_lpm": 900, "rated_head_m": 60, "water_m3": 16},
        "route": {"rise_m": 10, **stated},
        "pipe_defaults": {"material": "SGP"},
        "pipes": [{"id": f"P{number}", **fields} for number, fields in enumerate(sections, 1)],
    }
    return changed(design, changes or {})


def sprinkler_route(flows=(80, 400, 800), changes=None, **stated):
    """3 m of 25A, 6 m of 50A and 20 m of 80A, whose bores are 2.76, 5.29 and 8.07 cm."""
    sections = map(section, ("25A", "50A", "80A"), flows, (3, 6, 20))
    return route({"type": "sprinkler", "flow_detector": "wet"}, sections, changes, **stated)


def sprinkler_route_need(flows=(80, 400, 800)):
    return sum(map(notice_loss, flows, (2.76, 5.29, 8.07), (3, 6, 20))) + 5 + 10 + 10


def hydrant_route(flows=(150, 300), changes=None, **stated):
    """5 m of 40A and 20 m of 50A, whose bores are 4.16 and 5.29 cm."""
    sections = map(section, ("40A", "50A"), flows, (5, 20))
    return route({"type": "hydrant_1"}, sections, changes, **(stated or {"hose": {"size_mm": 40, "length_m": 30}}))


def mains_route(flows=(15, 60), changes=None):
    mains = {"supply": {"type": "mains", "pressure_mpa": 0.3}, "pipe_defaults.material": "VP"}
    sections = map(section, ("20A", "25A"), flows, (5, 20))
    return changed(route({"type": "mains_sprinkler"}, sections, mains, finish="noncombustible"), changes or {})


# The SPlash manual's example (5-4): its route, and its zone as lengths by size.
MANUAL_ROUTE = route(
    {"type": "splash"},
    [
        section("20A", None, 4, secondary=True),
        section("25A", None, 30, secondary=True, rise_m=2.5),
        section("25A", None, 0.5),
        section("40A", None, 10, rise_m=1),
    ],
    {
        "route": None,
        "supply": {"type": "mains", "pressure_mpa": 0.4},
        "pipe_defaults.material": "VP",
        "zone_lengths": [
            {"material": "VP", "size": "20A", "total_m": 37, "route_m": 4},
            {"material": "VP", "size": "25A", "total_m": 45, "route_m": 30},
        ],
    },
)


# The riser in 100A with no fittings, fed from an inlet.
STANDPIPE = changed(
    riser(1, hose_loss_m=8),
    {
        "system": {"type": "standpipe", "flow_per_outlet_lpm": 800, "simultaneous_outlets": 1},
        "supply": {"node": "S", "type": "inlet", "pressure_mpa": 1.0},
        "pipes.P1.size": "100A",
        "pipes.P1.fittings": [],
    },
)


def zoned(kind, *heads, area=None, changes=None):
    """The riser with zones Z1, Z2, … of so many heads at its top, each giving 40 L/min at 0.3 MPa, and no case."""
    outlets = [
        {"id": f"H{zone}-{head}", "node": "N", "zone": f"Z{zone}"}
        for zone, count in enumerate(heads, 1)
        for head in range(count)
    ]
    duty = {"type": kind, "flow_per_outlet_lpm": 40, "outlet_pressure_mpa": 0.3}
    system = {"type": "sprinkler", "head": "open", "flow_detector": "none"} if kind == "open" else duty
    zones = [{"id": f"Z{zone}", "area_m2": area} for zone in range(1, len(heads) + 1)] if area else []
    design = changed(RISER, {"system": system, "outlets": outlets, "cases": [], "zones": zones})
    return changed(design, changes or {})

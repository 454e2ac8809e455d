"""The SPlash rules on rooms and the heads in them."""

import math

from tests.rules.designs import HOME, NO_ROOMS, home, rectangle, with_units
from tests.rules.table import FAIL, NOT_APPLICABLE, PASS, REVIEW, UNCHECKED, changed, edge, row, same, varying

UNPLACED = {"nodes.L3.x_m": None, "nodes.L3.y_m": None}
COVERED = home({"outlets.H1.cover": True})
ALWAYS_EXEMPT = ("stairs", "bathroom", "toilet", "machine_room", "shaft", "open_corridor")
# The head, at (1.5, 1.5), cannot see the end of the arm that turns the corner at (2, 2).
HOOK = [[0, 0], [3, 0], [3, 3], [2, 3], [2, 2], [0, 2]]


def apart(distance_m, changes=None):
    """H3 at this distance from H2."""
    return home({"nodes.L2.x_m": 1.5 + distance_m, **(changes or {})})


def corner_at(distance_m):
    """A bedroom 2 m deep round its head, whose corners are this far from it."""
    half = math.sqrt(distance_m**2 - 1)
    return home({"rooms.bedroom.outline_m": rectangle(1.5 - half, 0.5, 2 * half, 2)})


def headless(use, area_m2=4, changes=None, **more):
    return home({"rooms.spare": {"use": use, "outline_m": rectangle(20, 0, area_m2, 1), **more}, **(changes or {})})


def floor_area(use):
    return varying(headless(use, 1), "project.floor_area_m2")


def room(field):
    return varying(HOME, f"rooms.bedroom.{field}")


# fmt: off
ROWS = {
    "splash.head-spacing": [
        *edge("1.8 m", apart, 1.8, -0.001, subject="H2", value=same, limit=1.8),
        row("the other head too", apart(1), FAIL, subject="H3", says=("H2", "1 m", "1.8 m", "living")),
        row("in plan only", apart(1, {"nodes.L2.z_m": 5}), FAIL, value=1),
        row("on a slant", apart(1.08, {"nodes.L2.y_m": 4.5 + 1.44}), PASS, subject="H2", value=1.8),
        row("across a wall", home({"nodes.A.x_m": 2.9, "nodes.C.x_m": 3.1}), PASS),
        row("shielded", apart(1, {"outlets.H2.shielded_from": ["H3"]}), REVIEW, subject="H2", says="H3"),
        row("listed by the other", apart(1, {"outlets.H2.shielded_from": ["H3"]}), REVIEW, subject="H3", says="H2"),
        row("shielded from only one", apart(1, {"outlets.H2.shielded_from": ["H3"], "nodes.L3.x_m": 3}), FAIL,
            subject="H2", says=("H4", "1.5 m")),
        row("no coordinates", home(UNPLACED), UNCHECKED, subject="H4", value=None, says="x_m"),
        row("a neighbour with none", home(UNPLACED), UNCHECKED, subject="H2", says="H4"),
        row("too near even so", apart(1, UNPLACED), FAIL, subject="H2", value=1, says=" 1 m"),
        row("a neighbour with no room", apart(1, {"outlets.H3.room": None}), UNCHECKED, subject="H2", says="H3"),
        row("too near another as well", apart(1, {"outlets.H3.room": None, "nodes.L3.x_m": 3}), FAIL,
            subject="H2", value=1.5, says=("H4", "1.5 m")),
        row("no rooms", NO_ROOMS, UNCHECKED, says="room"),
        row("one head a room", home({"outlets.H2": None, "outlets.H4": None}), NOT_APPLICABLE),
    ],
    "splash.coverage": [
        *edge("2.6 m", corner_at, 2.6, 0.001, subject="bedroom", value=same, limit=2.6),
        # Past the head's side the circle covers the integral of sqrt(2.6² - y²) over |y| < 1, which is 5.069 m².
        row("the area and the point", home({"rooms.bedroom.outline_m": rectangle(0.5, 0.5, 5, 2)}), FAIL,
            value=math.hypot(4, 1), says=("2.93 m²", "(5.5, 0.5)")),
        row("a gap between heads", home({"outlets.H3": None}), FAIL, subject="living", value=math.hypot(3, 1.5)),
        row("a wall in the way", home({"rooms.bedroom.outline_m": HOOK}), FAIL, says="0.5 m²", en="walls", ja="壁"),
        row("an exempt use with a head", changed(corner_at(3), {"rooms.bedroom.use": "toilet"}), FAIL),
        row("a room with no head", headless("room"), FAIL, subject="spare"),
        *(row(use, headless(use, changes={"project.floor_area_m2": 5000}), PASS, subject="spare")
          for use in ALWAYS_EXEMPT),
        *(one for use in ("corridor", "changing_room", "storage") for one in edge(
            use, floor_area(use), 1000, 0.01, under=True, subject="spare", value=same, limit=1000)),
        *edge("storage's own area", lambda area: headless("storage", area), 2, 0.001,
              under=True, subject="spare", check="small-storage", value=same, limit=2),
        row("said to be exempt", headless("other_exempt"), REVIEW, subject="spare"),
        row("a corridor, no floor area", headless("corridor", changes={"project.floor_area_m2": None}), UNCHECKED,
            says="floor_area_m2"),
        row("a room, no floor area", headless("room", changes={"project.floor_area_m2": None}), FAIL),
        row("storage, no outline", headless("storage", changes={"rooms.spare.outline_m": None}), UNCHECKED,
            says="outline_m"),
        row("no outline", home({"rooms.bedroom.outline_m": None}), UNCHECKED, subject="bedroom", says="outline_m"),
        row("no coordinates", home(UNPLACED), UNCHECKED, subject="living", says="x_m"),
        row("its head has no room", home({"outlets.H1.room": None}), UNCHECKED, subject="bedroom", says="H1"),
        row("no rooms", NO_ROOMS, UNCHECKED, says="rooms"),
    ],
    "splash.ceiling-height": [
        *edge("3 m", room("ceiling_height_m"), 3, 0.001,
              under=True, beyond=REVIEW, subject="bedroom", value=same, limit=3),
        row("a high room with no heads", headless("stairs", ceiling_height_m=6), PASS),
        row("not stated", room("ceiling_height_m")(None), UNCHECKED, subject="bedroom", says="ceiling_height_m"),
        row("no rooms", NO_ROOMS, UNCHECKED, says="rooms"),
    ],
    "splash.finish": [
        row("noncombustible", room("finish")("noncombustible"), PASS),
        row("quasi-noncombustible", HOME, PASS),
        row("flame-retardant", room("finish")("flame_retardant"), FAIL, subject="bedroom", ja="難燃材料"),
        row("other", room("finish")("other"), FAIL),
        row("a room with no heads", headless("toilet", finish="other"), FAIL, subject="spare"),
        row("not stated", room("finish")(None), UNCHECKED, subject="bedroom", says="finish"),
        row("no rooms", NO_ROOMS, UNCHECKED, says="rooms"),
    ],
    "splash.ambient": [
        *edge("39 °C", room("highest_ambient_c"), 39, 0.01, under=True, subject="bedroom", value=same, limit=39),
        row("a hot room with no heads", headless("bathroom", highest_ambient_c=45), PASS),
        row("not stated", room("highest_ambient_c")(None), UNCHECKED, subject="bedroom", says="highest_ambient_c"),
        row("no rooms", NO_ROOMS, UNCHECKED, says="rooms"),
    ],
    "splash.cover": [
        *edge("tilt", varying(COVERED, "outlets.H1.tilt_deg"), 45, 0.01,
              under=True, subject="H1", value=same, limit=45),
        *(row(f"bare in {use}", room("use")(use), FAIL, subject="H1", says="bedroom") for use in ("storage", "stairs")),
        row("bare where stated", room("impact_risk")(True), FAIL),
        row("covered there", changed(COVERED, {"rooms.bedroom.impact_risk": True}), PASS),
        row("a head with no room", home({"outlets.H1.room": None}), UNCHECKED, subject="H1", says="room"),
        row("storage stated safe", home({"rooms.bedroom": {"use": "storage", "impact_risk": False}}), NOT_APPLICABLE),
        row("a bare head may tilt", home({"outlets.H1.tilt_deg": 60}), NOT_APPLICABLE),
    ],
    "splash.one-valve-per-room": [
        *edge("valve units", with_units, 1, 1, subject="study", limit=1)[1:],
        row("it names them", with_units(2), FAIL, value=2, says=("V1", "V2")),
        row("a room each", changed(with_units(2), {"outlets.H5": None}), PASS),
        row("one head before any valve", home({"outlets.H2.node": "branch"}), FAIL, subject="living", says="H2"),
        row("a head with no room", changed(with_units(2), {"outlets.X2.room": None}), UNCHECKED,
            subject="study", says="X2"),
        row("no rooms", NO_ROOMS, UNCHECKED, says="rooms"),
    ],
}
# fmt: on

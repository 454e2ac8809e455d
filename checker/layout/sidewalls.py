"""What sidewall heads cover: for each, a rectangle that stands on its nearest wall."""

import math
from typing import TYPE_CHECKING

from checker.law.constants import FORMULAS
from checker.layout.coverage import DECIMALS, GRID_M, Points, Uncovered, in_sight, left_by
from checker.layout.plane import Point, distance_to_segment
from checker.layout.room_plan import RoomPlan, Wall, room_plan

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry


def farthest_from_wall_m(outline: Points, heads: Points) -> float:
    plan = room_plan(outline)
    gaps = (min(distance_to_segment(head, *wall) for wall in plan.walls) for head in plan.heads_inside(heads))
    return round(max(gaps, default=0.0), DECIMALS)


def uncovered_by_sidewalls(outline: Points, heads: Points) -> Uncovered:
    """A head in a corner is taken to be on the wall from which it covers more."""
    import shapely

    plan = room_plan(outline)
    room, sprays = shapely.Polygon(plan.corners), []
    for head in plan.heads_inside(heads):
        gaps = [(distance_to_segment(head, *wall), wall) for wall in plan.walls]
        options = (_spray(plan, head, wall) for gap, wall in gaps if gap <= min(gaps)[0] + GRID_M)
        sprays.append(max(options, key=lambda spray: spray.intersection(room).area))
    return left_by(plan, sprays, 4 * GRID_M)


def _spray(plan: RoomPlan, head: Point, wall: Wall) -> "BaseGeometry":
    import shapely

    (x0, y0), (x1, y1) = wall
    east, north = (x1 - x0) / math.dist(*wall), (y1 - y0) / math.dist(*wall)
    along = (head[0] - x0) * east + (head[1] - y0) * north
    aside, ahead = FORMULAS.sidewall_m
    # The room lies to the left of its walls.
    corners = [(along - aside, 0.0), (along + aside, 0.0), (along + aside, ahead), (along - aside, ahead)]
    rectangle = shapely.Polygon([(x0 + on * east - off * north, y0 + on * north + off * east) for on, off in corners])
    return in_sight(plan, head, rectangle, aside + ahead)

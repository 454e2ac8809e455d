"""How well heads cover a room in plan, where a head reaches only what it sees in a straight line inside the outline.

An outline is a simple polygon of (x, y) in metres, in either direction. A head outside it covers nothing.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from checker.layout.nearest import remote_cells, remote_cells_through_walls
from checker.layout.plane import Cell, Point, bisector, distance_to_segment, middle, offsets, signed_area, split
from checker.layout.room_plan import RoomPlan, room_plan

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

Points = Sequence[Sequence[float]]
Ring = list[Point]

# Results are rounded to the nanometre, so that a room exactly on a limit gives that limit and not a hair more.
DECIMALS = 9
CIRCLE_SIDES = 1024
GRID_M = 1e-6
DRAWING_TOLERANCE_M = 0.002


@dataclass(frozen=True)
class Uncovered:
    """Each polygon is its exterior ring, then its holes, the largest polygon first. No ring repeats its first point."""

    area_m2: float
    polygons: list[list[Ring]]

    @property
    def inner_point(self) -> Point | None:
        """One in the largest gap."""
        import shapely

        if not self.polygons:
            return None
        point = shapely.Polygon(self.polygons[0][0], self.polygons[0][1:]).representative_point()
        return _rounded((point.x, point.y))


def area_m2(outline: Points) -> float:
    return signed_area(room_plan(outline).corners)


def contains(outline: Points, point: Sequence[float]) -> bool:
    """Whether the point is in the room or on its outline."""
    plan = room_plan(outline)
    return plan.holds(plan.to_local(point))


def farthest_point(outline: Points, heads: Points) -> tuple[float, Point]:
    """The greatest distance from a point of the room to the nearest head that sees it, and that point.

    The point may lie on the edge of a shadow: the distance is then that of the points just inside the shadow. Of
    equally bad points, that with the least x, then y, is given. Where no head sees some area, the distance is infinite
    and the point is the one in that area most remote from the heads; with no head in the room, it is an inner point.

    >>> farthest_point([(0, 0), (4.8, 0), (4.8, 2), (0, 2)], [(2.4, 1)])
    (2.6, (0.0, 0.0))
    """
    plan = room_plan(outline)
    inside = plan.heads_inside(heads)
    if not inside:
        return math.inf, _rounded(plan.to_drawing(middle(max(plan.convex_parts(), key=signed_area))))
    cells = list(remote_cells(plan, inside))
    unseen = [cell for cell, head in cells if head is None]
    if unseen:
        cells = list(remote_cells_through_walls(unseen, inside, plan.tolerance))
    distance, point = _farthest_corner(cells, plan.tolerance)
    return math.inf if unseen else round(distance, DECIMALS), _rounded(plan.to_drawing(point))


def farthest_through_walls(outline: Points, outlets: Points) -> tuple[float, Point]:
    """The same for hydrants, whose reach is a plain circle wherever they stand. There must be one."""
    plan = room_plan(outline)
    cells = remote_cells_through_walls(plan.convex_parts(), sorted(set(map(plan.to_local, outlets))), plan.tolerance)
    distance, point = _farthest_corner(cells, plan.tolerance)
    return round(distance, DECIMALS), _rounded(plan.to_drawing(point))


def largest_share_m2(outline: Points, heads: Points) -> float:
    """The area of the largest part of the room that is nearest to one head."""
    plan = room_plan(outline)
    inside, parts, shares = plan.heads_inside(heads), plan.convex_parts(), [0.0]
    for head in inside:
        cells = parts
        for apart, other in sorted((math.dist(head, other), other) for other in inside if other != head):
            if all(2 * math.dist(head, corner) <= apart for cell in cells for corner in cell):
                break
            leads = ((cell, offsets(cell, bisector(head, other))) for cell in cells)
            cells = [split(cell, lead)[0] if min(lead) < 0 else cell for cell, lead in leads if max(lead) > 0]
        shares.append(sum(map(signed_area, cells)))
    return max(shares)


def uncovered(outline: Points, heads: Points, radius: float, through_walls: bool = False) -> Uncovered:
    """What no head reaches, for a report or a drawing.

    Only `farthest_point` can tell whether a room is covered: a gap under about 0.05 mm across is not found here.
    """
    plan = room_plan(outline)
    centres = list(map(plan.to_local, heads)) if through_walls else plan.heads_inside(heads)
    # A longer reach covers no more, and would only make the circles coarser.
    reach = min(radius, 1.01 * max((math.dist(one, corner) for one in centres for corner in plan.corners), default=0))
    circles = [(centre, _circle(centre, reach)) for centre in centres] if reach > 0 else []
    sprays = [circle if through_walls else in_sight(plan, centre, circle, reach) for centre, circle in circles]
    # A circle's polygon falls short of it by up to half of this, which leaves specks where the cover is exact.
    return left_by(plan, sprays, max(reach * (math.pi / CIRCLE_SIDES) ** 2 / 3, GRID_M))


def left_by(plan: RoomPlan, sprays: Sequence["BaseGeometry"], speck: float) -> Uncovered:
    """The floor less the sprays, and less any gap that is narrower than a speck."""
    import shapely

    room = shapely.Polygon(plan.corners)
    # The grid closes the hairline that rounding leaves where a shadow's edge runs along a wall.
    parts = shapely.get_parts(room.difference(shapely.union_all(sprays), grid_size=GRID_M) if sprays else room)
    gaps = sorted((part for part in parts if 2 * part.area > speck * part.length), key=lambda gap: -gap.area)
    return Uncovered(
        math.fsum(gap.area for gap in gaps),
        [
            [
                [_rounded(plan.to_drawing(point)) for point in ring.coords[:-1]]
                for ring in shapely.get_rings(gap.simplify(DRAWING_TOLERANCE_M))
            ]
            for gap in gaps
        ],
    )


def _farthest_corner(cells: Iterable[tuple[Cell, Point | None]], tolerance: float) -> tuple[float, Point]:
    corners = [(math.dist(corner, head), corner) for cell, head in cells if head for corner in cell]
    greatest = max(corners)[0]
    return greatest, min((corner for distance, corner in corners if distance >= greatest - tolerance), key=_rounded)


def _rounded(point: Point) -> Point:
    # Adding zero turns -0.0 into 0.0.
    return round(point[0], DECIMALS) + 0.0, round(point[1], DECIMALS) + 0.0


def _circle(centre: Point, radius: float) -> "BaseGeometry":
    """A polygon with the circle's own area, so that the errors of many arcs do not add up."""
    import shapely

    step = math.tau / CIRCLE_SIDES
    return shapely.Point(centre).buffer(radius * math.sqrt(step / math.sin(step)), quad_segs=CIRCLE_SIDES // 4)


def in_sight(plan: RoomPlan, head: Point, spray: "BaseGeometry", radius: float) -> "BaseGeometry":
    """A head's spray, which lies within the radius, less its shadows."""
    import shapely

    beyond = 2 * max(radius, *(math.dist(head, corner) for corner in plan.corners))
    shadows = []
    for start, end in plan.blocking_walls(head):
        if distance_to_segment(head, start, end) < 2 * radius:
            first, last = (math.atan2(y - head[1], x - head[0]) for x, y in (end, start))
            bearings = first, first + math.remainder(last - first, math.tau) / 2, last
            far = [(head[0] + beyond * math.cos(bearing), head[1] + beyond * math.sin(bearing)) for bearing in bearings]
            shadows.append(shapely.MultiPoint([start, end, *far]).convex_hull)
    return spray.difference(shapely.union_all(shadows)) if shadows else spray

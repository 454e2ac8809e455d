"""A room's floor in plan: what lies on it, its convex parts, and the walls that hide some of it from a head."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from checker.layout.plane import Cell, Point, distance_to_segment, line_through, offsets, sides, signed_area, turn

Wall = tuple[Point, Point]

TOLERANCE_M = 1e-9
# Far from the origin a float is coarser, and a line of sight magnifies its rounding.
RELATIVE_TOLERANCE = 1e-13
# An outline reaches a column by a seam: out along a line, and back within this of it. No wall is so thin.
SEAM_M = 1e-4


@dataclass(frozen=True)
class RoomPlan:
    """The corners run anticlockwise and are measured from the least of them, `origin`, however the outline was given.

    So survey coordinates cost no precision. The methods take and give such local points unless they say otherwise.
    """

    origin: Point
    corners: Sequence[Point]
    walls: Sequence[Wall]
    tolerance: float

    def to_local(self, point: Sequence[float]) -> Point:
        return point[0] - self.origin[0], point[1] - self.origin[1]

    def to_drawing(self, point: Sequence[float]) -> Point:
        return point[0] + self.origin[0], point[1] + self.origin[1]

    def holds(self, point: Point) -> bool:
        inside = False
        for start, end in self.walls:
            if (start[1] > point[1]) != (end[1] > point[1]) and (turn(start, end, point) > 0) == (end[1] > start[1]):
                inside = not inside
        return inside or any(distance_to_segment(point, *wall) <= self.tolerance for wall in self.walls)

    def heads_inside(self, heads: Iterable[Sequence[float]]) -> list[Point]:
        """Of heads in the drawing's coordinates, those on this floor: local, each once, and in a fixed order."""
        return sorted(filter(self.holds, set(map(self.to_local, heads))))

    def blocking_walls(self, head: Point) -> list[Wall]:
        """The walls that turn their back on the head.

        A line of sight that leaves the room must come back in through one of these. That holds for a head on a wall or
        a corner too, and a wall in line with the head hides nothing.
        """
        if self.is_convex:
            return []
        return [wall for wall in self.walls if offsets([head], line_through(*wall))[0] < -self.tolerance]

    @cached_property
    def is_convex(self) -> bool:
        return all(turn(*self.walls[index - 1], end) >= 0 for index, (_, end) in enumerate(self.walls))

    def convex_parts(self) -> list[Cell]:
        """The floor itself if it is convex, else trapezoids that each lie between two walls."""
        if self.is_convex:
            return [self.corners]
        rightward = [(min(wall), max(wall)) for wall in self.walls]
        spans: dict[tuple[Wall, Wall], list[list[float]]] = {}
        for left, right in pairwise(sorted({x for x, _ in self.corners})):
            crossing = sorted(
                (_height(wall, left) + _height(wall, right), wall)
                for wall in rightward
                if wall[0][0] <= left and right <= wall[1][0]
            )
            for (_, lower), (_, upper) in zip(crossing[::2], crossing[1::2], strict=True):
                between = spans.setdefault((lower, upper), [])
                if between and between[-1][1] == left:
                    between[-1][1] = right
                else:
                    between.append([left, right])
        return [
            [(x, _height(wall, x)) for wall, x in ((lower, left), (lower, right), (upper, right), (upper, left))]
            for (lower, upper), between in spans.items()
            for left, right in between
        ]


def room_plan(outline: Sequence[Sequence[float]]) -> RoomPlan:
    x0, y0 = min((float(x), float(y)) for x, y in outline)
    corners = [start for start, end in sides([(x - x0, y - y0) for x, y in outline]) if start != end]
    first = corners.index((0, 0))
    corners = corners[first:] + corners[:first]
    if signed_area(corners) < 0:
        corners[1:] = corners[:0:-1]
    tolerance = max(TOLERANCE_M, RELATIVE_TOLERANCE * max(abs(x0), abs(y0)))
    return RoomPlan((x0, y0), corners, _without_seams(sides(corners)), tolerance)


def _without_seams(walls: Sequence[Wall]) -> Sequence[Wall]:
    """The room's own walls and those of its columns, each a closed ring."""
    # Sorted by their middles along a slanting line, the two sides of a seam fall together.
    order = sorted(walls, key=lambda wall: wall[0][0] + wall[1][0] + (wall[0][1] + wall[1][1]) / math.pi)
    seams: set[Wall] = set()
    closed: dict[Point, Point] = {}
    for out, back in pairwise(order):
        if max(math.dist(out[0], back[1]), math.dist(out[1], back[0])) < SEAM_M < math.dist(*out):
            seams |= {out, back}
            closed |= {back[1]: out[0], back[0]: out[1]}
    if not seams:
        return walls
    kept = [(closed.get(start, start), closed.get(end, end)) for start, end in walls if (start, end) not in seams]
    return [(start, end) for start, end in kept if start != end]


def _height(wall: Wall, x: float) -> float:
    (x0, y0), (x1, y1) = wall
    return y1 if x == x1 else y0 + (y1 - y0) * (x - x0) / (x1 - x0)

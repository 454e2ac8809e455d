"""Points, lines and convex cells in plan."""

import math
from collections.abc import Sequence

Point = tuple[float, float]
# The corners of a convex polygon, in order.
Cell = Sequence[Point]
# (a, b, c), where a x + b y + c is the distance of (x, y) to the left of the line.
Line = tuple[float, float, float]


def line_through(start: Point, end: Point) -> Line:
    length = math.dist(start, end)
    a, b = (start[1] - end[1]) / length, (end[0] - start[0]) / length
    return a, b, -a * start[0] - b * start[1]


def bisector(left: Point, right: Point) -> Line:
    length = math.dist(left, right)
    a, b = (left[0] - right[0]) / length, (left[1] - right[1]) / length
    return a, b, -(a * (left[0] + right[0]) + b * (left[1] + right[1])) / 2


def offsets(points: Sequence[Point], line: Line) -> list[float]:
    """How far each point lies to the left of the line."""
    a, b, c = line
    return [a * x + b * y + c for x, y in points]


def split(cell: Cell, corner_offsets: Sequence[float]) -> tuple[Cell, Cell]:
    """The parts to the left and to the right of a line that crosses the cell."""
    left, right = [], []
    (x0, y0), before = cell[-1], corner_offsets[-1]
    for corner, offset in zip(cell, corner_offsets, strict=True):
        if before < 0 < offset or offset < 0 < before:
            share = before / (before - offset)
            crossing = x0 + share * (corner[0] - x0), y0 + share * (corner[1] - y0)
            left.append(crossing)
            right.append(crossing)
        if offset >= 0:
            left.append(corner)
        if offset <= 0:
            right.append(corner)
        (x0, y0), before = corner, offset
    return left, right


def middle(cell: Cell) -> Point:
    xs, ys = zip(*cell, strict=True)
    return sum(xs) / len(cell), sum(ys) / len(cell)


def sides(corners: Sequence[Point]) -> list[tuple[Point, Point]]:
    return list(zip(corners, [*corners[1:], corners[0]], strict=True))


def turn(before: Point, corner: Point, after: Point) -> float:
    """Twice the area of the triangle: positive for a turn to the left."""
    return (corner[0] - before[0]) * (after[1] - before[1]) - (corner[1] - before[1]) * (after[0] - before[0])


def signed_area(corners: Sequence[Point]) -> float:
    """Positive where the corners run anticlockwise."""
    return math.fsum(turn(corners[0], start, end) for start, end in sides(corners)) / 2


def distance_to_segment(point: Point, start: Point, end: Point) -> float:
    dx, dy = end[0] - start[0], end[1] - start[1]
    along = (point[0] - start[0]) * dx + (point[1] - start[1]) * dy
    if along <= 0:
        return math.dist(point, start)
    if along >= dx * dx + dy * dy:
        return math.dist(point, end)
    return abs(turn(start, end, point)) / math.hypot(dx, dy)

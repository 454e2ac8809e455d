"""Points and frames as plain tuples, which for three numbers are quicker than arrays."""

import math
from collections.abc import Sequence
from itertools import pairwise

Vector = tuple[float, float, float]
# An origin, then the x, y and z axes.
Frame = tuple[Vector, Vector, Vector, Vector]

ORIGIN: Vector = (0.0, 0.0, 0.0)
X: Vector = (1.0, 0.0, 0.0)
Y: Vector = (0.0, 1.0, 0.0)
Z: Vector = (0.0, 0.0, 1.0)
WORLD: Frame = (ORIGIN, X, Y, Z)


def minus(a: Vector, b: Vector) -> Vector:
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


def times(a: Vector, factor: float) -> Vector:
    return a[0] * factor, a[1] * factor, a[2] * factor


def along(start: Vector, way: Vector, far: float) -> Vector:
    return start[0] + way[0] * far, start[1] + way[1] * far, start[2] + way[2] * far


def midway(a: Vector, b: Vector) -> Vector:
    return (a[0] + b[0]) / 2, (a[1] + b[1]) / 2, (a[2] + b[2]) / 2


def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def unit(a: Vector) -> Vector | None:
    size = math.hypot(*a)
    return (a[0] / size, a[1] / size, a[2] / size) if size > 1e-9 else None


def degrees_between(a: Vector, b: Vector) -> float:
    """Both are of unit length."""
    return math.degrees(math.acos(max(-1.0, min(1.0, dot(a, b)))))


def length_of(path: Sequence[Vector]) -> float:
    return math.dist(*path) if len(path) == 2 else sum(math.dist(a, b) for a, b in pairwise(path))


def turned(frame: Frame, way: Vector) -> Vector:
    _, x, y, z = frame
    if x is X and y is Y and z is Z:
        return way
    a, b, c = way
    return x[0] * a + y[0] * b + z[0] * c, x[1] * a + y[1] * b + z[1] * c, x[2] * a + y[2] * b + z[2] * c


def placed(frame: Frame, point: Vector) -> Vector:
    origin = frame[0]
    a, b, c = turned(frame, point)
    return origin[0] + a, origin[1] + b, origin[2] + c


def within(outer: Frame, inner: Frame) -> Frame:
    if outer[1] is X and outer[2] is Y and outer[3] is Z:
        return placed(outer, inner[0]), inner[1], inner[2], inner[3]
    return placed(outer, inner[0]), turned(outer, inner[1]), turned(outer, inner[2]), turned(outer, inner[3])


def frame_of(origin: Vector, z: Vector, towards_x: Vector) -> Frame:
    if z is Z and towards_x is X:
        return origin, X, Y, Z
    y = unit(cross(z, towards_x)) or unit(cross(z, X)) or unit(cross(z, Y)) or Y
    return origin, cross(y, z), y, z


def crossing(a: Vector, way_a: Vector, b: Vector, way_b: Vector, tolerance: float) -> Vector | None:
    """Where two lines meet, unless they are within 5° of parallel or pass each other by."""
    cosine = dot(way_a, way_b)
    if abs(cosine) > 0.9962:
        return None
    apart = minus(b, a)
    on_a, on_b, sine_squared = dot(apart, way_a), dot(apart, way_b), 1 - cosine * cosine
    one = along(a, way_a, (on_a - cosine * on_b) / sine_squared)
    other = along(b, way_b, (cosine * on_a - on_b) / sine_squared)
    return midway(one, other) if math.dist(one, other) <= tolerance else None


def nearest_on(path: Sequence[Vector], point: Vector) -> tuple[float, Vector, Vector]:
    """The path's nearest point: how far along it lies, where it is, and the way that the path runs there."""
    best, run = (math.inf, 0.0, path[0], X), 0.0
    for start, end in pairwise(path):
        way, size = unit(minus(end, start)) or X, math.dist(start, end)
        far = max(0.0, min(size, dot(minus(point, start), way)))
        foot = along(start, way, far)
        best = min(best, (math.dist(foot, point), run + far, foot, way))
        run += size
    return best[1:]


def stretch_of(path: Sequence[Vector], start: float, end: float) -> list[Vector]:
    """The part of the path between two distances along it."""
    points: list[Vector] = []
    run = 0.0
    for one, other in pairwise(path):
        way, size = unit(minus(other, one)) or X, math.dist(one, other)
        if run + size > start + 1e-9 and run < end - 1e-9:
            points = points or [along(one, way, max(0.0, start - run))]
            points.append(along(one, way, min(size, end - run)))
        run += size
    return points

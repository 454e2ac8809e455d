"""Where in a room a head may go: clear of the other heads, and in reach of all that they leave uncovered."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.layout import coverage
from checker.layout.plane import Point

# Not law: room for the head's own fitting.
_OFF_WALLS_M = 0.1
_STEP_M = 0.01
_MOST_STEPS = 60
_MOST_EXACT_TESTS = 6
_MOST_WITNESSES = 40


@dataclass(frozen=True)
class Ceiling:
    """One room, with the least distance between heads and the reach of each."""

    outline: Sequence[Point]
    spacing_m: float
    reach_m: float

    @cached_property
    def _room(self) -> Any:
        import shapely

        room = shapely.Polygon(self.outline)
        shapely.prepare(room)
        return room

    @cached_property
    def _inner(self) -> Any:
        return self._room.buffer(-_OFF_WALLS_M)

    def is_covered(self, heads: Sequence[Point]) -> bool:
        return coverage.farthest_point(self.outline, heads)[0] <= self.reach_m

    def _gaps(self, heads: Sequence[Point]) -> Floats:
        """Points on the edge of what the heads leave uncovered."""
        polygons = coverage.uncovered(self.outline, heads, self.reach_m).polygons
        return np.array([point for polygon in polygons for point in polygon[0]]).reshape(-1, 2)

    def middle_of_gaps(self, heads: Sequence[Point]) -> Point:
        gaps = self._gaps(heads)
        x, y = (
            (gaps.min(axis=0) + gaps.max(axis=0)) / 2 if len(gaps) else coverage.farthest_point(self.outline, heads)[1]
        )
        return round(float(x), 2), round(float(y), 2)

    def _grid(self, start: Point, low: Floats, high: Floats) -> tuple[Floats, float]:
        """Positions in a box, whole centimetres from the start and the nearest first; and how far apart they are."""
        step = _STEP_M * max(1, math.ceil(float((high - low).max()) / _STEP_M / _MOST_STEPS))
        ends = zip(np.ceil((low - start) / step - 1e-6), np.floor((high - start) / step + 1e-6), strict=True)
        shifts = np.stack(np.meshgrid(*(np.arange(first, last + 1) for first, last in ends)), axis=-1).reshape(-1, 2)
        return (shifts[np.argsort((shifts**2).sum(axis=1), kind="stable")] * step + start).round(6), step

    def _free(self, positions: Floats, others: Sequence[Point]) -> Floats:
        import shapely

        positions = positions[shapely.intersects_xy(self._inner, positions[:, 0], positions[:, 1])]
        for other in others:
            positions = positions[np.hypot(*(positions - other).T) >= self.spacing_m]
        return positions

    def _reaching(self, positions: Floats, point: Floats) -> Flags:
        import shapely

        near: Flags = np.hypot(*(positions - point).T) <= self.reach_m + 1e-9
        if near.any() and not self._is_convex:
            # Stopping just short of the point, which lies on a wall.
            ends = point + (positions[near] - point) * 1e-3
            near[near] = shapely.covers(self._room, shapely.linestrings(np.stack([positions[near], ends], axis=1)))
        return near

    @cached_property
    def _is_convex(self) -> bool:
        return bool(self._room.convex_hull.area - self._room.area < 1e-9)

    def nearest(self, start: Point, others: Sequence[Point], covering: bool) -> Point | None:
        """The position nearest to the start. With `covering`, a head there and the others cover the room."""
        gaps = self._gaps(others) if covering else np.empty((0, 2))
        low, high = np.array(self._room.bounds).reshape(2, 2)
        if len(gaps):
            low, high = (
                np.maximum(low, gaps.max(axis=0) - self.reach_m),
                np.minimum(high, gaps.min(axis=0) + self.reach_m),
            )
        best = None
        while (low <= high).all():
            positions, step = self._grid(start, low, high)
            positions = self._free(positions, others)
            for point in gaps:
                positions = positions[np.hypot(*(positions - point).T) <= self.reach_m + 1e-9]
            for point in _some(gaps):
                positions = positions[self._reaching(positions, point)]
            # The gaps are drawn to a few millimetres, so the nearest positions may just miss.
            tried = (positions[2**test - 1] for test in range(_MOST_EXACT_TESTS) if 2**test <= len(positions))
            points = ((float(x), float(y)) for x, y in tried)
            found = next(
                (position for position in points if not covering or self.is_covered([*others, position])), None
            )
            if found and (best is None or math.dist(found, start) < math.dist(best, start)):
                best = found
            if found is None or step <= _STEP_M:
                break
            low, high = np.array(found) - 2 * step, np.array(found) + 2 * step
        return best

    def widest(self, others: Sequence[Point]) -> Point | None:
        """The position that covers the worst point, and with it as much as can be of what is uncovered."""
        worst = np.array(coverage.farthest_point(self.outline, others)[1])
        positions, _ = self._grid((round(worst[0], 2), round(worst[1], 2)), worst - self.reach_m, worst + self.reach_m)
        positions = self._free(positions, others)[::-1]
        positions = positions[self._reaching(positions, worst)]
        if not len(positions):
            return None
        reached = sum(
            (self._reaching(positions, point).astype(int) for point in _some(self._gaps(others))),
            np.zeros(len(positions)),
        )
        x, y = positions[np.argmax(reached)]
        return float(x), float(y)


def _some(points: Floats) -> Floats:
    return points[:: max(1, math.ceil(len(points) / _MOST_WITNESSES))]

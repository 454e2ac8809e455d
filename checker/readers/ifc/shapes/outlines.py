"""A floor with voids as the one simple polygon that a room's outline must be."""

import math
from collections.abc import Sequence
from typing import Any

_SLIT_M = 0.001
_BEARINGS = 24
_SAMPLES_A_SIDE = 40
_NEAREST_HEADS = 4
# With more voids than this, each takes its shortest slit.
_MOST_VOIDS_WEIGHED = 12


def outline_of(floor: Any, heads: Sequence[Sequence[float]]) -> list[list[float]] | None:
    """Each void is joined to a wall by a slit 1 mm wide, which can only understate the cover.

    A slit hides what lies behind it, as a wall does, so it is laid where it crosses the fewest lines of sight.
    """
    import shapely

    sights = _sights(floor, heads) if heads and 0 < len(floor.interiors) <= _MOST_VOIDS_WEIGHED else []
    for _ in range(len(floor.interiors)):
        slits = list(_slits(floor))
        slits.sort(key=lambda slit: (int(shapely.intersects(slit, sights).sum()), slit.length))
        opened = (floor.difference(slit.buffer(_SLIT_M / 2, cap_style="square")) for slit in slits)
        floor = next((each for each in opened if each.geom_type == "Polygon" and not each.is_empty), floor)
    corners = list(dict.fromkeys((round(x, 6) + 0.0, round(y, 6) + 0.0) for x, y in floor.exterior.coords))
    is_simple = not floor.interiors and len(corners) > 2 and shapely.Polygon(corners).is_valid
    return [list(corner) for corner in corners] if is_simple else None


def _slits(floor: Any) -> list[Any]:
    """The ways from the first void straight to the next wall or void."""
    import shapely

    if not floor.interiors:
        return []
    void = floor.interiors[0]
    start, reach = shapely.Polygon(void).representative_point(), floor.envelope.length
    slits = []
    for angle in (math.tau * step / _BEARINGS for step in range(_BEARINGS)):
        ray = shapely.LineString(
            [(start.x, start.y), (start.x + reach * math.cos(angle), start.y + reach * math.sin(angle))]
        )
        if pieces := [piece for piece in shapely.get_parts(ray.intersection(floor)) if piece.length > 0]:
            slits.append(min(pieces, key=start.distance))
    return slits


def _sights(floor: Any, heads: Sequence[Sequence[float]]) -> Any:
    """From points all over the floor, the line to the nearest head in sight."""
    import numpy as np
    import shapely

    west, south, east, north = floor.bounds
    shares = (np.arange(_SAMPLES_A_SIDE) + 0.5) / _SAMPLES_A_SIDE
    points = np.stack(np.meshgrid(west + shares * (east - west), south + shares * (north - south)), -1).reshape(-1, 2)
    spots = np.array(heads)
    nearest = np.argsort(np.linalg.norm(points[:, None] - spots, axis=2), axis=1)[:, :_NEAREST_HEADS]
    lines = np.asarray(shapely.linestrings(np.stack(np.broadcast_arrays(points[:, None], spots[nearest]), axis=2)))
    shapely.prepare(floor)
    is_clear = shapely.covers(floor, lines)
    return lines[np.arange(len(points)), is_clear.argmax(axis=1)][is_clear.any(axis=1)]

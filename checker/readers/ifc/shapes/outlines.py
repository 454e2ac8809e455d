"""A floor with voids as the one simple polygon that a room's outline must be."""

from itertools import pairwise
from typing import Any

_SEAM_M = 1e-5


def outline_of(floor: Any) -> list[list[float]] | None:
    """Each void is joined to what lies west of it by a seam, too thin to be taken for a wall."""
    import shapely

    if floor.interiors:
        levels = sorted(set(shapely.get_coordinates(floor)[:, 1].tolist()))
        floor = floor.difference(shapely.union_all([_seam(floor, void, levels) for void in floor.interiors]))
    if floor.geom_type != "Polygon" or floor.interiors:
        return None
    corners = list(dict.fromkeys((round(x, 6) + 0.0, round(y, 6) + 0.0) for x, y in floor.exterior.coords))
    return [list(corner) for corner in corners] if len(corners) > 2 and shapely.Polygon(corners).is_valid else None


def _seam(floor: Any, void: Any, levels: list[float]) -> Any:
    """It runs as far as it can from the level of any corner, so that it meets plain wall at both ends."""
    import shapely

    _, south, east, north = void.bounds
    low, high = max(pairwise(y for y in levels if south <= y <= north), key=lambda gap: gap[1] - gap[0])
    y = round((low + high) / 2, 5)
    band = shapely.box(floor.bounds[0] - 1, y, east, y + _SEAM_M)
    west_side = void.intersection(band).bounds[0]
    pieces = [piece for piece in shapely.get_parts(floor.intersection(band)) if piece.bounds[0] < west_side]
    start, _, end, _ = max((piece.bounds for piece in pieces), default=void.bounds)
    return shapely.box(start - _SEAM_M, y, end + _SEAM_M, y + _SEAM_M)

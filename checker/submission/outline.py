"""Refuses a room outline that is not a simple polygon."""

from checker.models import refuse
from checker.wording import Text

Corners = tuple[tuple[float, float], ...]


def simple_outline(corners: Corners) -> Corners:
    if len(set(corners)) < 3:
        raise refuse(Text("input.outline_too_few"))
    from shapely import Polygon

    if not Polygon(corners).is_valid:
        raise refuse(Text("input.outline_crosses"))
    return corners

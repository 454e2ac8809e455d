"""A room's outline in plan, and the heights between which it lies."""

import math
from itertools import pairwise
from typing import Any, NamedTuple

from checker.readers.ifc.entities import Entity, UnreadableEntity
from checker.readers.ifc.shapes.curves import curve_points, profile_points
from checker.readers.ifc.shapes.placements import Placements
from checker.readers.ifc.shapes.solids import BODY, extrusion, faces_of, items_of
from checker.readers.ifc.shapes.vectors import Frame, Vector, along, placed


class Plan(NamedTuple):
    outline: list[list[float]]
    floor_m: float
    height_m: float | None


def plan_of(space: Placements, room: Entity, frame: Frame) -> Plan | None:
    for faces_in in (_body, _footprint):
        try:
            faces = faces_in(space, room, frame)
        except UnreadableEntity:
            continue
        outline = _shadow(faces)
        if outline:
            heights = [point[2] for face in faces for point in face]
            height = round(max(heights) - min(heights), 6)
            return Plan(outline, min(heights), height if height > 0.01 else None)
    return None


def _body(space: Placements, room: Entity, frame: Frame) -> list[list[Vector]]:
    faces: list[list[Vector]] = []
    for item, at in items_of(space, room, frame, BODY):
        if "Depth" not in item:
            faces += [[placed(at, point) for point in face] for face in faces_of(space, item)]
            continue
        position, step = extrusion(space, item)
        profile = profile_points(space, space.model.need(item, "SweptArea"))
        base, top = ([placed(at, placed(position, along(point, step, share))) for point in profile] for share in (0, 1))
        faces += [base, top]
        if math.dist(base[0][:2], top[0][:2]) > 1e-6:
            faces += [[base[a], base[b], top[b], top[a]] for a, b in pairwise([*range(len(base)), 0])]
    return faces


def _footprint(space: Placements, room: Entity, frame: Frame) -> list[list[Vector]]:
    items = items_of(space, room, frame, ("footprint",))
    return [[placed(at, point) for point in curve_points(space, item)] for item, at in items]


def _shadow(faces: list[list[Vector]]) -> list[list[float]] | None:
    """The outline of what the faces cover from above, if that is one piece."""
    import shapely

    rings = dict.fromkeys(tuple(dict.fromkeys((round(x, 6), round(y, 6)) for x, y, _ in face)) for face in faces)
    polygons = [shapely.Polygon(ring) for ring in rings if len(ring) >= 3]
    polygons = [polygon for polygon in polygons if polygon.convex_hull.area > 1e-4]
    if not polygons or not all(polygon.is_valid for polygon in polygons):
        return None
    whole: Any = polygons[0] if len(polygons) == 1 else shapely.union_all(polygons).simplify(1e-6)
    if whole.geom_type != "Polygon":
        return None
    return [[x + 0.0, y + 0.0] for x, y in whole.exterior.coords[:-1]]

"""A room's floor in plan, and the heights between which it lies."""

import math
from itertools import pairwise
from typing import Any, NamedTuple

from checker.readers.ifc.entities import KIND, Entity, UnreadableEntity
from checker.readers.ifc.shapes.curves import curve_points, profile_points, profile_voids
from checker.readers.ifc.shapes.placements import Placements
from checker.readers.ifc.shapes.solids import (
    BODY,
    Cut,
    Face,
    Solid,
    cutting_plane,
    extrusion,
    faces_of,
    items_of,
    primitives,
)
from checker.readers.ifc.shapes.vectors import Frame, Vector, along, dot, minus, placed, within

# A void smaller than this is a crack between the faces of a mesh.
_LEAST_VOID_M2 = 0.0025
_LEVEL_M = 0.01
_MOST_CUTS = 200


class Plan(NamedTuple):
    """`floor` is a shapely polygon, with a hole for each column or shaft."""

    floor: Any
    floor_m: float
    height_m: float | None


class _Prism(NamedTuple):
    shadow: Any
    bottom_m: float
    top_m: float


def plan_of(space: Placements, room: Entity, frame: Frame) -> Plan | None:
    import shapely

    for prisms_in in (_body, _footprint):
        try:
            prisms = prisms_in(space, room, frame)
            whole = _union([prism.shadow for prism in prisms])
        except (UnreadableEntity, shapely.errors.GEOSException):
            continue
        if whole.geom_type == "Polygon" and not whole.is_empty:
            voids = [ring for ring in whole.interiors if shapely.Polygon(ring).area >= _LEAST_VOID_M2]
            bottom = min(prism.bottom_m for prism in prisms)
            height = round(max(prism.top_m for prism in prisms) - bottom, 6)
            return Plan(shapely.Polygon(whole.exterior, voids), bottom, height if height > _LEVEL_M else None)
    return None


def _body(space: Placements, room: Entity, frame: Frame) -> list[_Prism]:
    prisms = []
    for item in items_of(space, room, frame, BODY):
        prism = _prism(_faces(space, item))
        if len(item.cuts) > _MOST_CUTS:
            raise UnreadableEntity(item.entity[KIND])
        for cut in item.cuts:
            prism = _cut(space, prism, cut)
        prisms.append(prism)
    return prisms


def _footprint(space: Placements, room: Entity, frame: Frame) -> list[_Prism]:
    items = items_of(space, room, frame, ("footprint",))
    loops = [[placed(at, point) for point in curve_points(space, item)] for item, at, _ in items]
    return [_prism([loops])] if loops else []


def _faces(space: Placements, whole: Solid) -> list[Face]:
    item, at, _ = whole
    if "Depth" not in item:
        return [[[placed(at, point) for point in loop] for loop in face] for face in faces_of(space, item)]
    position, step = extrusion(space, item)
    profile = space.model.need(item, "SweptArea")
    loops = [profile_points(space, profile), *profile_voids(space, profile)]
    base, top = (
        [[placed(at, placed(position, along(point, step, share))) for point in loop] for loop in loops]
        for share in (0, 1)
    )
    faces = [base, top]
    if math.dist(base[0][0][:2], top[0][0][:2]) > 1e-6:
        low, high = base[0], top[0]
        faces += [[[low[a], low[b], high[b], high[a]]] for a, b in pairwise([*range(len(low)), 0])]
    return faces


def _prism(faces: list[Face]) -> _Prism:
    """What the faces cover from above."""
    flat = dict.fromkeys(
        tuple(tuple(dict.fromkeys((round(x, 6), round(y, 6)) for x, y, _ in loop)) for loop in face) for face in faces
    )
    heights = [point[2] for face in faces for loop in face for point in loop]
    if not heights:
        raise UnreadableEntity("IfcSpace.Representation")
    return _Prism(_union([shadow for face in flat if (shadow := _shadow(face))]), min(heights), max(heights))


def _shadow(loops: tuple[tuple[tuple[float, float], ...], ...]) -> Any:
    """A loop inside a larger one is a hole in it."""
    import shapely

    polygons = [shapely.Polygon(loop) for loop in loops if len(loop) >= 3]
    polygons = [polygon for polygon in polygons if polygon.convex_hull.area > 1e-4]
    if not all(polygon.is_valid for polygon in polygons):
        raise UnreadableEntity("IfcSpace.Representation")
    shadow: Any = None
    for polygon in sorted(polygons, key=lambda polygon: -polygon.area):
        is_hole = shadow is not None and shadow.covers(polygon) and not shadow.equals(polygon)
        shadow = polygon if shadow is None else shadow.difference(polygon) if is_hole else shadow.union(polygon)
    return shadow


def _union(shadows: list[Any]) -> Any:
    import shapely

    return shadows[0] if len(shadows) == 1 else shapely.union_all(shadows).simplify(1e-6)


def _cut(space: Placements, prism: _Prism, cut: Cut) -> _Prism:
    """Only what is cut from floor to ceiling leaves the plan. A beam does not."""
    if prism.shadow.is_empty:
        return prism
    plane = cutting_plane(space, cut)
    if plane:
        return _cut_by_plane(space, prism, cut, *plane)
    shadow = prism.shadow
    for item in primitives(space, [cut.tool], cut.frame):
        if cut.is_kept or item.cuts:
            raise UnreadableEntity(item.entity[KIND])
        tool = _prism(_faces(space, item))
        if tool.bottom_m <= prism.bottom_m + _LEVEL_M and tool.top_m >= prism.top_m - _LEVEL_M:
            shadow = shadow.difference(tool.shadow)
    return prism._replace(shadow=shadow)


def _cut_by_plane(space: Placements, prism: _Prism, cut: Cut, origin: Vector, normal: Vector) -> _Prism:
    import shapely

    corners = shapely.get_coordinates(prism.shadow).tolist()
    is_bounded = "PolygonalBoundary" in cut.tool
    if normal[2] > 0.01 and not is_bounded:
        highest = max(-dot(minus((x, y, 0.0), origin), normal) / normal[2] for x, y in corners)
        prism = prism._replace(top_m=min(prism.top_m, highest))
    slope = math.hypot(*normal[:2])
    if slope < 1e-6:
        return prism
    # The plan goes where the plane takes the floor and the ceiling both.
    x, y = corners[0]
    depth = min(dot(minus((x, y, z), origin), normal) for z in (prism.bottom_m, prism.top_m)) / slope
    east, north = normal[0] / slope, normal[1] / slope
    size = prism.shadow.envelope.length + abs(depth)
    steps = ((-depth, -size), (size, -size), (size, size), (-depth, size))
    gone = shapely.Polygon([(x + on * east - aside * north, y + on * north + aside * east) for on, aside in steps])
    if is_bounded:
        frame = within(cut.frame, space.position(cut.tool))
        if cut.is_kept or math.hypot(*frame[3][:2]) > 1e-6:
            raise UnreadableEntity(cut.tool[KIND])
        bound = [placed(frame, point) for point in curve_points(space, space.model.need(cut.tool, "PolygonalBoundary"))]
        gone = gone.intersection(_prism([[bound]]).shadow)
    return prism._replace(shadow=prism.shadow.difference(gone))

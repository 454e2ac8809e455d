"""What a product's shape is made of: its items, their faces, and the box round them."""

import math
from collections.abc import Iterator
from itertools import product as combinations
from typing import NamedTuple

from checker.readers.ifc.entities import KIND, Entity, UnreadableEntity, is_false, text, values, word
from checker.readers.ifc.shapes.curves import arc, directrix_points, picked, profile_points
from checker.readers.ifc.shapes.placements import Placements
from checker.readers.ifc.shapes.vectors import (
    Frame,
    Vector,
    Z,
    along,
    cross,
    dot,
    frame_of,
    minus,
    placed,
    times,
    unit,
    within,
)

Box = tuple[Vector, Vector]
BODY = ("body", "body-fallback", "facetation", "mesh", "")
# Shapes may map shapes that map others, round in a circle or without end.
_MOST_ITEMS = 5000
_MOST_FACE_PARTS = 10**6
_FACE_HOLDERS = ("Outer", "SbsmBoundary", "FbsmFaces", "CfsFaces")
# A face is its loops of corners: its edge, and any holes.
Face = list[list[Vector]]


class Solid(NamedTuple):
    """A solid or curve in its frame, with what is cut from it."""

    entity: Entity
    frame: Frame
    cuts: tuple["Cut", ...] = ()


class Cut(NamedTuple):
    """A solid or half space that is taken away; or, where it `is_kept`, all else is."""

    tool: Entity
    frame: Frame
    is_kept: bool


def items_of(space: Placements, product: Entity, frame: Frame, names: tuple[str, ...]) -> list[Solid]:
    """The items of the representations so named."""
    model = space.model
    shape = model.one(product, "Representation")
    tops = [
        item
        for representation in (model.many(shape, "Representations") if shape else ())
        if text(representation, "RepresentationIdentifier").lower() in names
        for item in model.many(representation, "Items")
    ]
    return primitives(space, tops, frame)


def primitives(space: Placements, tops: list[Entity], frame: Frame) -> list[Solid]:
    """With mapped items put in their place, and boolean results taken apart."""
    model = space.model
    pending = [Solid(item, frame) for item in tops]
    found = []
    for whole in pending:
        item, at, cuts = whole
        if len(pending) > _MOST_ITEMS:
            raise UnreadableEntity(item[KIND])
        if "MappingSource" in item:
            source = model.need(item, "MappingSource")
            target = within(at, space.transformation(model.need(item, "MappingTarget")))
            at = within(target, space.position(source, "MappingOrigin"))
            if not all(1e-9 < math.hypot(*axis) < 1e9 for axis in at[1:]):
                raise UnreadableEntity(item[KIND])
            inner = model.many(model.need(source, "MappedRepresentation"), "Items")
        elif "FirstOperand" in item:
            inner, tool = [model.need(item, "FirstOperand")], model.need(item, "SecondOperand")
            if word(item, "Operator") == "UNION":
                inner.append(tool)
            else:
                cuts = (*cuts, Cut(tool, at, word(item, "Operator") == "INTERSECTION"))
        elif "Elements" in item or "TreeRootExpression" in item:
            inner = model.many(item, "Elements") + model.many(item, "TreeRootExpression")
        else:
            found.append(whole)
            continue
        pending += [Solid(each, at, cuts) for each in inner]
    return found


def cutting_plane(space: Placements, cut: Cut) -> tuple[Vector, Vector] | None:
    """For a half space: a point of its plane, and the normal towards the side that goes."""
    if "BaseSurface" not in cut.tool:
        return None
    origin, x, y, z = within(cut.frame, space.position(space.model.need(cut.tool, "BaseSurface")))
    normal = unit(cross(x, y)) or Z
    goes_along_z = is_false(cut.tool, "AgreementFlag") != cut.is_kept
    return origin, times(normal, 1 if goes_along_z == (dot(normal, z) > 0) else -1)


def extrusion(space: Placements, item: Entity) -> tuple[Frame, Vector]:
    """An extruded solid's frame, and the step in it from its base to its top."""
    return space.position(item), times(space.direction(item, "ExtrudedDirection", Z), space.length(item, "Depth"))


def revolved(space: Placements, item: Entity, point: Vector) -> list[Vector]:
    """The way that a point of a revolved solid's profile goes."""
    hinge = space.model.need(item, "Axis")
    on_hinge, way = space.point(space.model.need(hinge, "Location")), space.direction(hinge, "Axis", Z)
    pivot = along(on_hinge, way, dot(minus(point, on_hinge), way))
    sweep = max(-math.tau, min(math.tau, space.angle(item, "Angle")))
    return arc(frame_of(pivot, way, minus(point, pivot)), math.dist(point, pivot), 0, sweep)


def faces_of(space: Placements, item: Entity) -> Iterator[Face]:
    """The faces of a mesh or faceted solid."""
    model = space.model
    if "Coordinates" in item and item[KIND] != "IfcCartesianPoint":
        points = space.points(model.need(item, "Coordinates"))
        if "PnIndex" in item:
            points = picked(points, text(item, "PnIndex"))
        if values(item, "CoordIndex"):
            corners = picked(points, text(item, "CoordIndex"))
            yield from ([corners[at : at + 3]] for at in range(0, len(corners), 3))
        for face in model.many(item, "Faces"):
            holes = [picked(points, indices) for _, indices in values(face, "InnerCoordIndices")]
            yield [picked(points, text(face, "CoordIndex")), *holes]
        return
    pending = [item]
    for holder in pending:
        if len(pending) > _MOST_FACE_PARTS:
            raise UnreadableEntity(item[KIND])
        if loops := [model.need(bound, "Bound") for bound in model.many(holder, "Bounds")]:
            yield [[space.point(point) for point in model.many(loop, "Polygon")] for loop in loops]
        pending += [inner for name in _FACE_HOLDERS if name in holder for inner in model.many(holder, name)]


def points_of(space: Placements, item: Entity) -> list[Vector]:
    """Points that span the item, in its own frame and before any cut."""
    model = space.model
    if "Depth" in item:
        frame, step = extrusion(space, item)
        base = profile_points(space, model.need(item, "SweptArea"))
        return [placed(frame, along(point, step, share)) for point in base for share in (0, 1)]
    if "Angle" in item and "SweptArea" in item:
        frame, span = space.position(item), box_round(profile_points(space, model.need(item, "SweptArea")))
        return [placed(frame, point) for corner in _corners(span) for point in revolved(space, item, corner)]
    if "Directrix" in item and "Radius" in item:
        radius = space.length(item, "Radius")
        return [corner for point in directrix_points(space, item) for corner in box_round([point], radius)]
    if "Corner" in item:
        corner = space.point(model.need(item, "Corner"))
        x, y, z = (space.length(item, name) for name in ("XDim", "YDim", "ZDim"))
        return [corner, along(corner, (x, y, z), 1)]
    if "XLength" in item:
        x, y, z = (space.length(item, name) for name in ("XLength", "YLength", "ZLength"))
        return [placed(space.position(item), corner) for corner in _corners(((0.0, 0.0, 0.0), (x, y, z)))]
    if "Height" in item and "Radius" in item:
        frame, radius, height = space.position(item), space.length(item, "Radius"), space.length(item, "Height")
        return [placed(frame, corner) for corner in _corners(((-radius, -radius, 0.0), (radius, radius, height)))]
    return [point for face in faces_of(space, item) for loop in face for point in loop]


def box_round(points: list[Vector], margin: float = 0.0) -> Box:
    xs, ys, zs = zip(*points, strict=True)
    return (
        (min(xs) - margin, min(ys) - margin, min(zs) - margin),
        (max(xs) + margin, max(ys) + margin, max(zs) + margin),
    )


def _corners(box: Box) -> list[Vector]:
    return [(x, y, z) for x, y, z in combinations(*zip(*box, strict=True))]


class Boxes:
    """The box round a product. Fittings share their shapes, so each shape is measured once."""

    def __init__(self, space: Placements) -> None:
        self._space = space
        self._corners: dict[int, list[Vector]] = {}

    def of(self, product: Entity, frame: Frame) -> Box | None:
        try:
            items = items_of(self._space, product, frame, (*BODY, "box"))
            for item, *_ in items:
                if id(item) not in self._corners:
                    points = points_of(self._space, item)
                    self._corners[id(item)] = _corners(box_round(points)) if points else []
        except UnreadableEntity:
            return None
        corners = [placed(at, corner) for item, at, _ in items for corner in self._corners[id(item)]]
        return box_round(corners) if corners else None

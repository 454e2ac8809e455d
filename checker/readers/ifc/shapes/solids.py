"""What a product's shape is made of: its items, their faces, and the box round them."""

import math
from collections.abc import Iterator
from itertools import product as combinations

from checker.readers.ifc.entities import KIND, Entity, UnreadableEntity, number, text, values
from checker.readers.ifc.shapes.curves import arc, curve_points, picked, profile_points
from checker.readers.ifc.shapes.placements import Placements
from checker.readers.ifc.shapes.vectors import Frame, Vector, Z, along, dot, frame_of, minus, placed, times, within

Box = tuple[Vector, Vector]
BODY = ("body", "body-fallback", "facetation", "mesh", "")
# Shapes may map shapes that map others, round in a circle or without end.
_MOST_ITEMS = 5000
_MOST_FACE_PARTS = 10**6
_FACE_HOLDERS = ("Outer", "SbsmBoundary", "FbsmFaces", "CfsFaces", "Bounds", "Bound")


def items_of(space: Placements, product: Entity, frame: Frame, names: tuple[str, ...]) -> list[tuple[Entity, Frame]]:
    """The items of the representations so named, with mapped ones put in their place and cut ones left whole."""
    model = space.model
    shape = model.one(product, "Representation")
    pending = [
        (item, frame)
        for representation in (model.many(shape, "Representations") if shape else ())
        if text(representation, "RepresentationIdentifier").lower() in names
        for item in model.many(representation, "Items")
    ]
    found = []
    for item, at in pending:
        if len(pending) > _MOST_ITEMS:
            raise UnreadableEntity(item[KIND])
        if "MappingSource" in item:
            source = model.need(item, "MappingSource")
            target = within(at, space.transformation(model.need(item, "MappingTarget")))
            target = within(target, space.position(source, "MappingOrigin"))
            pending += [(inner, target) for inner in model.many(model.need(source, "MappedRepresentation"), "Items")]
        elif "FirstOperand" in item:
            pending.append((model.need(item, "FirstOperand"), at))
        elif "Elements" in item:
            pending += [(inner, at) for inner in model.many(item, "Elements")]
        else:
            found.append((item, at))
    return found


def extrusion(space: Placements, item: Entity) -> tuple[Frame, Vector]:
    """An extruded solid's frame, and the step in it from its base to its top."""
    return space.position(item), times(space.direction(item, "ExtrudedDirection", Z), space.length(item, "Depth"))


def revolved(space: Placements, item: Entity, point: Vector) -> list[Vector]:
    """The way that a point of a revolved solid's profile goes."""
    hinge = space.model.need(item, "Axis")
    on_hinge, way = space.point(space.model.need(hinge, "Location")), space.direction(hinge, "Axis", Z)
    pivot = along(on_hinge, way, dot(minus(point, on_hinge), way))
    sweep = max(-math.tau, min(math.tau, number(item, "Angle") * space.radians))
    return arc(frame_of(pivot, way, minus(point, pivot)), math.dist(point, pivot), 0, sweep)


def faces_of(space: Placements, item: Entity) -> Iterator[list[Vector]]:
    """The faces of a mesh or faceted solid."""
    model = space.model
    if "Coordinates" in item and item[KIND] != "IfcCartesianPoint":
        points = space.points(model.need(item, "Coordinates"))
        if "PnIndex" in item:
            points = picked(points, text(item, "PnIndex"))
        if values(item, "CoordIndex"):
            corners = picked(points, text(item, "CoordIndex"))
            yield from (corners[at : at + 3] for at in range(0, len(corners), 3))
        yield from (picked(points, text(face, "CoordIndex")) for face in model.many(item, "Faces"))
        return
    pending = [item]
    for holder in pending:
        if len(pending) > _MOST_FACE_PARTS:
            raise UnreadableEntity(item[KIND])
        if "Polygon" in holder:
            yield [space.point(point) for point in model.many(holder, "Polygon")]
        pending += [inner for name in _FACE_HOLDERS if name in holder for inner in model.many(holder, name)]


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
            for item, _ in items:
                if id(item) not in self._corners:
                    points = self._points(item)
                    self._corners[id(item)] = _corners(box_round(points)) if points else []
        except UnreadableEntity:
            return None
        corners = [placed(at, corner) for item, at in items for corner in self._corners[id(item)]]
        return box_round(corners) if corners else None

    def _points(self, item: Entity) -> list[Vector]:
        space, model = self._space, self._space.model
        if "Depth" in item:
            frame, step = extrusion(space, item)
            base = profile_points(space, model.need(item, "SweptArea"))
            return [placed(frame, along(point, step, share)) for point in base for share in (0, 1)]
        if "Angle" in item and "SweptArea" in item:
            frame, span = space.position(item), box_round(profile_points(space, model.need(item, "SweptArea")))
            return [placed(frame, point) for corner in _corners(span) for point in revolved(space, item, corner)]
        if "Directrix" in item and "Radius" in item:
            return list(box_round(curve_points(space, model.need(item, "Directrix")), space.length(item, "Radius")))
        if "Corner" in item:
            corner = space.point(model.need(item, "Corner"))
            x, y, z = (space.length(item, name) for name in ("XDim", "YDim", "ZDim"))
            return [corner, along(corner, (x, y, z), 1)]
        return [point for face in faces_of(space, item) for point in face]

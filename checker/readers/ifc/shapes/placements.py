"""A model's points and nested placements in metres."""

import math

from checker.readers.ifc.entities import KIND, Entity, Model, UnreadableEntity, number, numbers, parsed, text
from checker.readers.ifc.shapes.vectors import (
    WORLD,
    Frame,
    Vector,
    X,
    Y,
    Z,
    cross,
    dot,
    frame_of,
    placed,
    times,
    turned,
    unit,
    within,
)
from checker.readers.ifc.units import project_unit

# Ten times round the Earth: past any map coordinate, and short of where sums lose their precision.
FARTHEST_M = 4e8


class Placements:
    """In the units of one project. Where it has none for length, the caller is to refuse the model."""

    def __init__(self, model: Model, project: Entity | None) -> None:
        self.model, self.project = model, project
        self.metres = project_unit(model, project, "LENGTHUNIT") or 1.0
        self.radians = project_unit(model, project, "PLANEANGLEUNIT") or 1.0
        self._frames: dict[int, Frame] = {}
        self._points: dict[str, Vector] = {}
        self._directions: dict[str, Vector | None] = {}

    def length(self, entity: Entity, name: str) -> float:
        size = number(entity, name) * self.metres
        if abs(size) > FARTHEST_M:
            raise UnreadableEntity(f"{entity[KIND]}.{name}")
        return size

    def angle(self, entity: Entity, name: str) -> float:
        """In radians. Some exporters write degrees and declare no unit for them."""
        stated = number(entity, name)
        return math.radians(stated) if self.radians == 1 and abs(stated) > 2 * math.tau else stated * self.radians

    def point(self, entity: Entity) -> Vector:
        written = text(entity, "Coordinates")
        point = self._points.get(written)
        if point is None:
            figures, metres = parsed(written) or [], self.metres
            if len(figures) == 2:
                figures.append(0.0)
            if len(figures) != 3 or math.hypot(*figures) * metres > FARTHEST_M:
                raise UnreadableEntity("IfcCartesianPoint.Coordinates")
            point = self._points[written] = figures[0] * metres, figures[1] * metres, figures[2] * metres
        return point

    def points(self, listing: Entity) -> list[Vector]:
        figures = [figure * self.metres for figure in numbers(listing, "CoordList")]
        flat = listing[KIND].endswith("2D")
        if not figures or len(figures) % (2 if flat else 3) or max(map(abs, figures)) > FARTHEST_M:
            raise UnreadableEntity("IfcCartesianPointList.CoordList")
        if flat:
            return [(x, y, 0.0) for x, y in zip(figures[::2], figures[1::2], strict=True)]
        return list(zip(figures[::3], figures[1::3], figures[2::3], strict=True))

    def direction(self, owner: Entity, name: str, default: Vector) -> Vector:
        entity = self.model.one(owner, name)
        if entity is None:
            return default
        written = text(entity, "DirectionRatios")
        way = self._directions.get(written)
        if way is None:
            x, y, z = [*numbers(entity, "DirectionRatios"), 0.0, 0.0, 0.0][:3]
            way = unit((x, y, z))
            # The shared axes let frames that are not turned skip their arithmetic.
            way = self._directions[written] = X if way == X else Z if way == Z else way
        return way or default

    def position(self, owner: Entity, name: str = "Position") -> Frame:
        axes = self.model.one(owner, name)
        if axes is None:
            return WORLD
        origin = self.point(self.model.need(axes, "Location"))
        return frame_of(origin, self.direction(axes, "Axis", Z), self.direction(axes, "RefDirection", X))

    def transformation(self, operator: Entity) -> Frame:
        z = self.direction(operator, "Axis3", Z)
        origin, x, y, z = frame_of(
            self.point(self.model.need(operator, "LocalOrigin")), z, self.direction(operator, "Axis1", X)
        )
        if "Axis2" in operator and dot(self.direction(operator, "Axis2", Y), cross(z, x)) < 0:
            y = times(y, -1)
        scale = number(operator, "Scale", 1.0)
        scales = scale, number(operator, "Scale2", scale), number(operator, "Scale3", scale)
        if not all(1e-6 < abs(each) < 1e6 for each in scales):
            raise UnreadableEntity("IfcCartesianTransformationOperator.Scale")
        return origin, times(x, scales[0]), times(y, scales[1]), times(z, scales[2])

    def of(self, product: Entity) -> Frame | None:
        placement = self.model.one(product, "ObjectPlacement")
        return None if placement is None else self._absolute(placement)

    def of_port(self, port: Entity) -> tuple[Vector, Vector] | None:
        """Its position and axis. Ports outnumber all else, so their other two axes are never worked out."""
        model = self.model
        placement = model.one(port, "ObjectPlacement")
        if placement is None:
            return None
        axes = model.one(placement, "RelativePlacement")
        if axes is None:
            whole = self._absolute(placement)
            return whole[0], whole[3]
        parent = model.one(placement, "PlacementRelTo")
        frame = WORLD if parent is None else self._frames.get(id(parent)) or self._absolute(parent)
        return placed(frame, self.point(model.need(axes, "Location"))), turned(frame, self.direction(axes, "Axis", Z))

    def _absolute(self, placement: Entity) -> Frame:
        chain: dict[int, Entity] = {}
        link: Entity | None = placement
        while link is not None and id(link) not in self._frames:
            if id(link) in chain:
                raise UnreadableEntity("IfcLocalPlacement.PlacementRelTo")
            chain[id(link)] = link
            link = self.model.one(link, "PlacementRelTo")
        frame = WORLD if link is None else self._frames[id(link)]
        for key, step in reversed(chain.items()):
            frame = self._frames[key] = within(frame, self._relative(step))
        return frame

    def _relative(self, placement: Entity) -> Frame:
        if "Matrix" in placement:
            cells = numbers(placement, "Matrix")
            if len(cells) != 16 or max(map(abs, cells)) > FARTHEST_M:
                raise UnreadableEntity("ObjectPlacement")
            x, _, z, origin = ((cells[at], cells[at + 1], cells[at + 2]) for at in (0, 4, 8, 12))
            return frame_of(origin, unit(z) or Z, x)
        if "CartesianPosition" in placement:
            return self.position(placement, "CartesianPosition")
        self.model.need(placement, "RelativePlacement")
        return self.position(placement, "RelativePlacement")

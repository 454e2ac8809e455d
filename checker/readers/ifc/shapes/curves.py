"""Curves and profiles as lists of points."""

import math

from checker.readers.ifc.entities import KIND, Entity, UnreadableEntity, is_false, number, parsed, values
from checker.readers.ifc.shapes.placements import FARTHEST_M, Placements
from checker.readers.ifc.shapes.vectors import (
    ORIGIN,
    Frame,
    Vector,
    X,
    Y,
    Z,
    along,
    cross,
    dot,
    frame_of,
    minus,
    placed,
    times,
    unit,
)

# Chords of 3° fall short of their arc by about a ten-thousandth.
_STEP = math.radians(3)
_DEEPEST = 4


def curve_points(space: Placements, curve: Entity, depth: int = 0) -> list[Vector]:
    model = space.model
    if "Points" in curve and curve[KIND] == "IfcIndexedPolyCurve":
        points = _indexed(space, curve)
    elif "Points" in curve:
        points = [space.point(point) for point in model.many(curve, "Points")]
    elif "Segments" in curve and depth < _DEEPEST:
        points = []
        for segment in model.many(curve, "Segments"):
            piece = curve_points(space, model.need(segment, "ParentCurve"), depth + 1)
            points += piece[::-1] if is_false(segment, "SameSense") else piece
            if len(points) > 10**5:
                raise UnreadableEntity(curve[KIND])
    elif "BasisCurve" in curve:
        points = _trimmed(space, curve)
    elif "Radius" in curve:
        points = arc(space.position(curve), space.length(curve, "Radius"), 0, math.tau)
    else:
        raise UnreadableEntity(curve[KIND])
    points = [point for at, point in enumerate(points) if not at or math.dist(point, points[at - 1]) > 1e-7]
    if len(points) < 2:
        raise UnreadableEntity(curve[KIND])
    return points


def profile_points(space: Placements, profile: Entity) -> list[Vector]:
    if "ParentProfile" in profile:
        parent, frame = derived_from(space, profile)
        return [placed(frame, point) for point in profile_points(space, parent)]
    if "OuterCurve" in profile:
        return curve_points(space, space.model.need(profile, "OuterCurve"))
    if "XDim" in profile:
        return _rectangle(space, profile)
    return arc(space.position(profile), space.length(profile, "Radius"), 0, math.tau)


def derived_from(space: Placements, profile: Entity) -> tuple[Entity, Frame]:
    """The profile of which this is a moved, scaled or mirrored copy."""
    parent = space.model.need(profile, "ParentProfile")
    if "ParentProfile" in parent:
        raise UnreadableEntity(profile[KIND])
    if profile[KIND] == "IfcMirroredProfileDef":
        return parent, (ORIGIN, times(X, -1), Y, Z)
    return parent, space.transformation(space.model.need(profile, "Operator"))


def profile_voids(space: Placements, profile: Entity) -> list[list[Vector]]:
    if "ParentProfile" in profile:
        parent, frame = derived_from(space, profile)
        return [[placed(frame, point) for point in void] for void in profile_voids(space, parent)]
    if "WallThickness" in profile:
        wall = space.length(profile, "WallThickness")
        if "XDim" in profile:
            return [_rectangle(space, profile, wall)]
        return [arc(space.position(profile), space.length(profile, "Radius") - wall, 0, math.tau)]
    return [curve_points(space, curve) for curve in space.model.many(profile, "InnerCurves")]


def _rectangle(space: Placements, profile: Entity, inset: float = 0.0) -> list[Vector]:
    x, y = (space.length(profile, name) / 2 - inset for name in ("XDim", "YDim"))
    frame = space.position(profile)
    return [placed(frame, (a * x, b * y, 0.0)) for a, b in ((-1, -1), (1, -1), (1, 1), (-1, 1))]


def profile_circles(space: Placements, profile: Entity) -> tuple[Vector, list[float]]:
    """The centre, and the diameter of each circle that the profile is drawn with."""
    if "Profiles" in profile:
        parts = [part for part in space.model.many(profile, "Profiles")[:9] if "Profiles" not in part]
        layers = [profile_circles(space, part) for part in parts]
        if not layers or any(math.dist(centre, layers[0][0]) > 1e-3 for centre, _ in layers):
            raise UnreadableEntity(profile[KIND])
        return layers[0][0], [diameter for _, diameters in layers for diameter in diameters]
    if "Radius" in profile:
        axes = space.model.one(profile, "Position")
        centre = space.point(space.model.need(axes, "Location")) if axes else ORIGIN
        outside = 2 * space.length(profile, "Radius")
        walls = [0.0, space.length(profile, "WallThickness")] if "WallThickness" in profile else [0.0]
        return centre, [outside - 2 * wall for wall in walls]
    circles = [_circle(points) for points in (profile_points(space, profile), *profile_voids(space, profile))]
    return circles[0][0], [diameter for _, diameter in circles if diameter and circles[0][1]]


def _circle(points: list[Vector]) -> tuple[Vector, float | None]:
    """The centre, and the diameter if the points lie on a circle."""
    xs, ys, _ = zip(*points, strict=True)
    middle = ((min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2, 0.0)
    fitted = _circle_through(points[0], points[len(points) // 3], points[2 * len(points) // 3])
    if len(points) < 6 or fitted is None:
        return middle, None
    radii = [math.dist(fitted, point) for point in points]
    return (fitted, 2 * max(radii)) if min(radii) > 0.98 * max(radii) else (middle, None)


def arc(frame: Frame, radius: float, start: float, sweep: float) -> list[Vector]:
    steps = max(2, math.ceil(min(abs(sweep), math.tau) / _STEP))
    angles = (start + sweep * step / steps for step in range(steps + 1))
    return [placed(frame, (radius * math.cos(angle), radius * math.sin(angle), 0.0)) for angle in angles]


def picked(points: list[Vector], indices: str) -> list[Vector]:
    found = parsed(indices)
    if found is None or not all(1 <= index <= len(points) for index in found):
        raise UnreadableEntity("IfcCartesianPointList")
    return [points[int(index) - 1] for index in found]


def directrix_points(space: Placements, solid: Entity) -> list[Vector]:
    """The part of a sweep's curve between its StartParam and EndParam, where their meaning is beyond doubt."""
    curve = space.model.need(solid, "Directrix")
    start, end = number(solid, "StartParam", 0.0), number(solid, "EndParam", math.inf)
    if curve[KIND] == "IfcLine" or "Pnt" in curve:
        return [_on_line(space, curve, start), _on_line(space, curve, number(solid, "EndParam"))]
    if "Radius" in curve and end < math.inf:
        first = space.angle(solid, "StartParam") if start else 0.0
        sweep = (space.angle(solid, "EndParam") - first) % math.tau or math.tau
        return arc(space.position(curve), space.length(curve, "Radius"), first, sweep)
    points = curve_points(space, curve)
    is_polyline = "Points" in curve and not values(curve, "Segments")
    if is_polyline and 0 <= start < min(end, len(points) - 1):
        # A polyline's parameter grows by one along each of its legs.
        end = min(end, len(points) - 1)
        inner = points[math.floor(start) + 1 : math.ceil(end)]
        return [_on_polyline(points, start), *inner, _on_polyline(points, end)]
    return points


def _on_polyline(points: list[Vector], parameter: float) -> Vector:
    leg = min(int(parameter), len(points) - 2)
    return along(points[leg], minus(points[leg + 1], points[leg]), parameter - leg)


def _on_line(space: Placements, line: Entity, parameter: float) -> Vector:
    vector = space.model.need(line, "Dir")
    far = space.length(vector, "Magnitude") * parameter
    if abs(far) > FARTHEST_M:
        raise UnreadableEntity(line[KIND])
    return along(space.point(space.model.need(line, "Pnt")), space.direction(vector, "Orientation", X), far)


def _indexed(space: Placements, curve: Entity) -> list[Vector]:
    points = space.points(space.model.need(curve, "Points"))
    path: list[Vector] = []
    for kind, indices in values(curve, "Segments"):
        piece = picked(points, indices)
        path += _arc_through(*piece) if kind == "ifcarcindex" and len(piece) == 3 else piece
    return path or points


def _circle_through(a: Vector, b: Vector, c: Vector) -> Vector | None:
    to_b, to_c = minus(b, a), minus(c, a)
    normal = cross(to_b, to_c)
    size = dot(normal, normal)
    if size <= 1e-12 * dot(to_b, to_b) * dot(to_c, to_c) or size < 1e-30:
        return None
    return along(a, cross(minus(times(to_c, dot(to_b, to_b)), times(to_b, dot(to_c, to_c))), normal), 0.5 / size)


def _arc_through(a: Vector, b: Vector, c: Vector) -> list[Vector]:
    centre = _circle_through(a, b, c)
    normal = unit(cross(unit(minus(b, a)) or X, unit(minus(c, b)) or X))
    if centre is None or normal is None:
        return [a, b, c]
    frame = frame_of(centre, normal, minus(a, centre))
    return arc(frame, math.dist(a, centre), 0, _angle_of(frame, c) % math.tau)


def _angle_of(frame: Frame, point: Vector) -> float:
    offset = minus(point, frame[0])
    return math.atan2(dot(offset, frame[2]), dot(offset, frame[1]))


def _trimmed(space: Placements, curve: Entity) -> list[Vector]:
    model = space.model
    basis = model.need(curve, "BasisCurve")
    trims = [(name, next(iter(model.many(curve, name)), None)) for name in ("Trim1", "Trim2")]
    if "Radius" not in basis:
        return [space.point(point) if point else _on_line(space, basis, number(curve, name)) for name, point in trims]
    frame = space.position(basis)
    first, last = (_angle_of(frame, space.point(point)) if point else space.angle(curve, name) for name, point in trims)
    sense = -1 if is_false(curve, "SenseAgreement") else 1
    sweep = sense * ((sense * (last - first)) % math.tau or math.tau)
    return arc(frame, space.length(basis, "Radius"), first, sweep)

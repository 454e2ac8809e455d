"""A pipe's axis and diameters, from whichever way it was drawn."""

import math
from itertools import pairwise
from typing import NamedTuple

from checker.readers.ifc.entities import KIND, Entity, UnreadableEntity, number
from checker.readers.ifc.shapes.curves import curve_points, directrix_points, profile_circles
from checker.readers.ifc.shapes.placements import Placements
from checker.readers.ifc.shapes.solids import (
    BODY,
    Cut,
    Solid,
    box_round,
    cutting_plane,
    extrusion,
    faces_of,
    items_of,
    points_of,
    primitives,
    revolved,
)
from checker.readers.ifc.shapes.vectors import (
    ORIGIN,
    Frame,
    Vector,
    X,
    Z,
    along,
    dot,
    frame_of,
    length_of,
    minus,
    nearest_on,
    placed,
    turned,
    unit,
)

TOUCHING_M = 0.003
_MOST_PIECES = 200
_LEAST_RING_CORNERS = 6


class Tube(NamedTuple):
    """`within_m` has the diameters of the circles inside the outermost: a bore, or the pipe inside its lagging.

    `may_be_shorter` is for a solid that is cut or trimmed in a way that was not followed.
    """

    axis: list[Vector]
    outside_m: float | None
    within_m: tuple[float, ...] = ()
    may_be_shorter: bool = False


def tube_of(space: Placements, product: Entity, frame: Frame, names: tuple[str, ...] = BODY) -> Tube | None:
    try:
        items = items_of(space, product, frame, names)
        pieces = [_cut(space, _piece(space, item), item.cuts) for item in items[: _MOST_PIECES + 1]]
    except UnreadableEntity:
        return None
    return _end_to_end(pieces) if 0 < len(pieces) <= _MOST_PIECES else None


def reach_from(space: Placements, product: Entity, frame: Frame, path: list[Vector]) -> float:
    """How far a shape that is no plain tube strays from the path."""
    try:
        items = items_of(space, product, frame, BODY)
        points = {placed(at, point) for item, at, _ in items for point in points_of(space, item)}
    except UnreadableEntity:
        return 0.0
    return max((math.dist(point, nearest_on(path, point)[1]) for point in points), default=0.0)


def _piece(space: Placements, whole: Solid) -> Tube:
    model, item, frame = space.model, whole.entity, whole.frame
    diameters: list[float] = []
    is_trimmed = False
    if "Directrix" in item:
        axis = directrix_points(space, item)
        is_trimmed = _is_trimmed_unread(space, item)
        if "Radius" in item:
            diameters = [2 * space.length(item, name) for name in ("Radius", "InnerRadius") if number(item, name, 0.0)]
        else:
            axis = [placed(space.position(item), point) for point in axis]
            diameters = profile_circles(space, model.need(item, "SweptArea"))[1]
    elif "SweptArea" in item:
        centre, diameters = profile_circles(space, model.need(item, "SweptArea"))
        if "EndSweptArea" in item:
            diameters = min(diameters, profile_circles(space, model.need(item, "EndSweptArea"))[1])
        if "Angle" in item:
            position, axis = space.position(item), revolved(space, item, centre)
        else:
            position, step = extrusion(space, item)
            axis = [centre, along(centre, step, 1)]
        axis = [placed(position, point) for point in axis]
    elif "Height" in item and "Radius" in item:
        axis = [placed(space.position(item), end) for end in (ORIGIN, (0.0, 0.0, space.length(item, "Height")))]
        diameters = [2 * space.length(item, "Radius")]
    elif item[KIND].endswith(("Curve", "Polyline")):
        axis = curve_points(space, item)
    else:
        axis, diameters = _cylinder([point for face in faces_of(space, item) for loop in face for point in loop])
    scale = _scale_across(frame, minus(axis[1], axis[0]))
    outside, *within = sorted((each * scale for each in diameters if each > 0), reverse=True) or [0.0]
    return Tube([placed(frame, point) for point in axis], outside or None, tuple(within), is_trimmed)


def _is_trimmed_unread(space: Placements, sweep: Entity) -> bool:
    """Exporters disagree on the parameter of a curve of several segments, but each counts at least one for a line."""
    curve = space.model.need(sweep, "Directrix")
    segments = curve.get("Segments", ())
    return bool(segments) and (
        number(sweep, "StartParam", 0.0) > 0 or number(sweep, "EndParam", math.inf) < len(segments)
    )


def _scale_across(frame: Frame, way: Vector) -> float:
    """A shape stretched along its axis is no wider. One that is squashed counts by its narrow side."""
    scales = [math.hypot(*axis) for axis in frame[1:]]
    if max(scales) - min(scales) < 1e-9:
        return scales[0]
    _, x, y, z = frame_of(ORIGIN, unit(way) or Z, X)
    lengthwise = unit(turned(frame, z)) or Z
    sides = (turned(frame, x), turned(frame, y))
    return min(math.hypot(*along(side, lengthwise, -dot(side, lengthwise))) for side in sides)


def _cut(space: Placements, tube: Tube, cuts: tuple[Cut, ...]) -> Tube:
    for cut in cuts:
        plane = cutting_plane(space, cut)
        if plane is None:
            tube = _cut_by_solid(space, tube, cut)
        elif len(left := _clipped(tube.axis, *plane)) > 1 and "PolygonalBoundary" not in cut.tool:
            tube = tube._replace(axis=left)
        elif left != tube.axis:
            tube = tube._replace(may_be_shorter=True)
    return tube


def _clipped(axis: list[Vector], origin: Vector, normal: Vector) -> list[Vector]:
    """What is left of the axis behind the plane; nothing if that is in several pieces."""
    depths = [dot(minus(point, origin), normal) for point in axis]
    if max(depths) < 1e-6:
        return axis
    left = [axis[0]] if depths[0] < 0 else []
    crossings = 0
    for (start, one), (end, other) in pairwise(zip(axis, depths, strict=True)):
        if (one < 0) != (other < 0):
            crossings += 1
            left.append(along(start, minus(end, start), one / (one - other)))
        if other < 0:
            left.append(end)
    return left if crossings == 1 else []


def _cut_by_solid(space: Placements, tube: Tube, cut: Cut) -> Tube:
    """A thinner cylinder on the same axis is the bore. Any other solid matters only if it takes in an end."""
    ends = (tube.axis[0], tube.axis[-1])
    try:
        for tool in primitives(space, [cut.tool], cut.frame):
            if not cut.is_kept and (bore := _bore(space, tube, tool)):
                tube = tube._replace(within_m=(*tube.within_m, bore))
                continue
            points = [placed(tool.frame, point) for point in points_of(space, tool.entity)]
            low, high = box_round(points or list(ends), TOUCHING_M)
            if cut.is_kept or any(all(a <= b <= c for a, b, c in zip(low, end, high, strict=True)) for end in ends):
                return tube._replace(may_be_shorter=True)
    except UnreadableEntity:
        return tube._replace(may_be_shorter=True)
    return tube


def _bore(space: Placements, tube: Tube, tool: Solid) -> float | None:
    try:
        inner = _piece(space, tool)
    except UnreadableEntity:
        return None
    is_coaxial = all(_meet(nearest_on(inner.axis, end)[1], end) for end in (tube.axis[0], tube.axis[-1]))
    return inner.outside_m if is_coaxial and (inner.outside_m or 0) < (tube.outside_m or 0) else None


def _cylinder(corners: list[Vector]) -> tuple[list[Vector], list[float]]:
    """A straight pipe drawn as a mesh: rings of corners round one of the principal axes."""
    import numpy as np

    points = np.unique(np.round(np.array(corners).reshape(-1, 3), 6), axis=0)
    if len(points) >= 2 * _LEAST_RING_CORNERS:
        middle = points.mean(axis=0)
        offsets = points - middle
        for way in np.linalg.eigh(offsets.T @ offsets).eigenvectors.T[::-1]:
            stations = offsets @ way
            radii = np.linalg.norm(offsets - np.outer(stations, way), axis=1)
            ends = (stations.min(), stations.max())
            rings = []
            rest = radii > 1e-3
            while rest.any():
                ring = rest & (radii > 0.97 * radii[rest].max())
                rest &= ~ring
                if ring.sum() >= 2 * _LEAST_RING_CORNERS:
                    at_ends = min((abs(stations[ring] - end) < 5e-4).sum() for end in ends)
                    spans = np.ptp(stations[ring]) > (ends[1] - ends[0]) / 2
                    rings.append((2 * float(radii[ring].max()), at_ends >= _LEAST_RING_CORNERS, spans))
                if not rings:
                    break
            # Lagging may stop short of the ends. A ring that runs along little of the pipe is a flange or a socket.
            if any(is_whole for _, is_whole, _ in rings[:3]) and ends[1] - ends[0] > 1e-3:
                axis = [(float(x), float(y), float(z)) for x, y, z in (middle + way * end for end in ends)]
                return axis, [diameter for diameter, _, spans in rings if spans]
    raise UnreadableEntity("IfcShapeRepresentation.Items")


def _end_to_end(pieces: list[Tube]) -> Tube | None:
    """One tube of several solids. Solids round the same axis are a pipe and its lagging, so the thinnest counts."""
    if len(pieces) == 1:
        return pieces[0]
    pieces.sort(key=lambda piece: -length_of(piece.axis))
    axis, rest = pieces[0].axis, [piece.axis for piece in pieces[1:]]
    stalled = 0
    while rest and stalled <= len(rest):
        piece = rest.pop(0)
        stalled += 1
        if all(_meet(nearest_on(axis, point)[1], point) for point in (piece[0], piece[len(piece) // 2], piece[-1])):
            stalled = 0
            continue
        for way in (piece, piece[::-1]):
            if _meet(axis[-1], way[0]) or _meet(way[-1], axis[0]):
                axis = axis + way[1:] if _meet(axis[-1], way[0]) else way[:-1] + axis
                stalled = 0
                break
        else:
            rest.append(piece)
    thinnest = min(pieces, key=lambda piece: piece.outside_m or math.inf)
    return None if rest else thinnest._replace(axis=axis, may_be_shorter=any(each.may_be_shorter for each in pieces))


def _meet(a: Vector, b: Vector) -> bool:
    return math.dist(a, b) <= TOUCHING_M

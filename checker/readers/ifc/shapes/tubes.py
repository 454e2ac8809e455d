"""A pipe's axis and outside diameter, from whichever way it was drawn."""

import math
from typing import NamedTuple

from checker.readers.ifc.entities import KIND, Entity, UnreadableEntity
from checker.readers.ifc.shapes.curves import curve_points, profile_circle
from checker.readers.ifc.shapes.placements import Placements
from checker.readers.ifc.shapes.solids import BODY, extrusion, faces_of, items_of, revolved
from checker.readers.ifc.shapes.vectors import Frame, Vector, along, placed

TOUCHING_M = 0.003
_MOST_PIECES = 200


class Tube(NamedTuple):
    axis: list[Vector]
    outside_m: float | None


def tube_of(space: Placements, product: Entity, frame: Frame) -> Tube | None:
    for names in (BODY, ("axis",)):
        try:
            items = items_of(space, product, frame, names)
            pieces = [_piece(space, item, at) for item, at in items] if len(items) <= _MOST_PIECES else []
        except UnreadableEntity:
            continue
        tube = _end_to_end(pieces) if pieces else None
        if tube:
            return tube
    return None


def _piece(space: Placements, item: Entity, frame: Frame) -> Tube:
    model = space.model
    outside = None
    if "Directrix" in item:
        axis = curve_points(space, model.need(item, "Directrix"))
        if "Radius" in item:
            outside = 2 * space.length(item, "Radius")
        else:
            axis = [placed(space.position(item), point) for point in axis]
            outside = profile_circle(space, model.need(item, "SweptArea"))[1]
    elif "SweptArea" in item:
        centre, outside = profile_circle(space, model.need(item, "SweptArea"))
        if "Angle" in item:
            position, axis = space.position(item), revolved(space, item, centre)
        else:
            position, step = extrusion(space, item)
            axis = [centre, along(centre, step, 1)]
        axis = [placed(position, point) for point in axis]
    elif item[KIND].endswith(("Curve", "Polyline")):
        axis = curve_points(space, item)
    else:
        axis, outside = _cylinder([point for face in faces_of(space, item) for point in face])
    return Tube([placed(frame, point) for point in axis], outside and outside * math.hypot(*frame[1]))


def _cylinder(corners: list[Vector]) -> Tube:
    """A straight pipe drawn as a mesh: rings of corners round one of the principal axes."""
    import numpy as np

    points = np.unique(np.round(np.array(corners).reshape(-1, 3), 6), axis=0)
    if len(points) >= 12:
        middle = points.mean(axis=0)
        offsets = points - middle
        for way in np.linalg.eigh(offsets.T @ offsets).eigenvectors.T[::-1]:
            stations = offsets @ way
            radii = np.linalg.norm(offsets - np.outer(stations, way), axis=1)
            outer = stations[radii > 0.97 * radii.max()]
            ends = (stations.min(), stations.max())
            if all((abs(outer - end) < 5e-4).sum() >= 6 for end in ends) and ends[1] - ends[0] > 1e-3:
                axis = [(float(x), float(y), float(z)) for x, y, z in (middle + way * end for end in ends)]
                return Tube(axis, 2 * float(radii.max()))
    raise UnreadableEntity("IfcShapeRepresentation.Items")


def _end_to_end(pieces: list[Tube]) -> Tube | None:
    """One tube of several solids. Solids round the same axis are a pipe and its lagging, so the thinnest counts."""
    if len(pieces) == 1:
        return pieces[0]
    axis, rest = pieces[0].axis, [piece.axis for piece in pieces[1:]]
    spans = [(axis[0], axis[-1])]
    stalled = 0
    while rest and stalled <= len(rest):
        piece = rest.pop(0)
        stalled += 1
        ways = (piece, piece[::-1])
        if any(_meet(a, way[0]) and _meet(b, way[-1]) for a, b in spans for way in ways):
            stalled = 0
            continue
        for way in ways:
            if _meet(axis[-1], way[0]) or _meet(way[-1], axis[0]):
                axis = axis + way[1:] if _meet(axis[-1], way[0]) else way[:-1] + axis
                spans.append((way[0], way[-1]))
                stalled = 0
                break
        else:
            rest.append(piece)
    return None if rest else Tube(axis, min((piece.outside_m for piece in pieces if piece.outside_m), default=None))


def _meet(a: Vector, b: Vector) -> bool:
    return math.dist(a, b) <= TOUCHING_M

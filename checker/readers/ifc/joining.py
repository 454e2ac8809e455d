"""Joins by position what the model leaves unconnected."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product

from checker.readers.ifc.notes import remark
from checker.readers.ifc.parts import Component, Port, join
from checker.readers.ifc.shapes.nearby import overlapping
from checker.readers.ifc.shapes.solids import Box, Boxes, box_round
from checker.readers.ifc.shapes.tubes import TOUCHING_M
from checker.readers.ifc.shapes.vectors import ORIGIN, Vector, along, dot, midway, minus, nearest_on, unit

# A part with neither ports nor shape is a point. A pipe aimed at it stops short by about the half-length of a fitting.
_LEAST_HALF_FITTING_M = 0.05
_HALF_FITTING_IN_DIAMETERS = 1.5
_FARTHEST_AIM_M = 0.3
_TOUCHING_M = TOUCHING_M + 1e-9
_LARGEST_STRANGER_M = 1.0
_CELL_M = 0.1
_JOINED = remark("inferred", "joined_by_position")


def join_by_position(parts: Sequence[Component], boxes: Boxes) -> None:
    _join_coinciding([port for port in _free(parts) if port.stated])
    _join_coinciding(_free(parts))
    portless = [part for part in parts if not any(port.at for port in part.ports) and part.frame and not part.path]
    portless = [part for part in portless if not part.ports or any(port.free for port in part.ports)]
    shapes = {part: boxes.of(part.entity, part.frame) for part in portless if part.frame and part.role != "unknown"}
    unknown_shapes = _unknown_shapes([part for part in portless if part.role == "unknown"], _free(parts), boxes)
    for part, box in shapes.items():
        if part.frame and box and _outside(box, part.frame[0]) > _LEAST_HALF_FITTING_M:
            # Some exporters give every element the building's origin.
            part.frame = (midway(*box), *part.frame[1:])
    _join_to_portless(_free(parts), shapes | unknown_shapes)
    _join_portless_together(shapes)
    _tap_pipes([part for part in parts if part.path], _free(parts), shapes)


def _free(parts: Sequence[Component]) -> list[Port]:
    return [port for part in parts for port in part.ports if not port.mates and not port.taken and port.at]


def _join(one: Port, other: Port) -> None:
    join(one, other)
    one.owner.remarks.append(_JOINED)
    other.owner.remarks.append(_JOINED)


def _unknown_shapes(unknown: list[Component], free: list[Port], boxes: Boxes) -> dict[Component, Box | None]:
    """Small things of no known kind by an open end. One may be a head or a valve, so it must not go unseen."""
    reaches = [box_round([_centre(part)], _FARTHEST_AIM_M) for part in unknown]
    near = dict.fromkeys(unknown[at] for at, _ in overlapping(reaches, [(port.at or ORIGIN,) * 2 for port in free]))
    shapes = {part: boxes.of(part.entity, part.frame) for part in near if part.frame}
    return {part: box for part, box in shapes.items() if box is None or math.dist(*box) <= _LARGEST_STRANGER_M}


def _join_coinciding(ports: list[Port]) -> None:
    cells: defaultdict[tuple[int, ...], list[tuple[Vector, Port]]] = defaultdict(list)
    for port in ports:
        at = port.at or ORIGIN
        spans = [{(figure - _TOUCHING_M) // _CELL_M, (figure + _TOUCHING_M) // _CELL_M} for figure in at]
        near = (
            other
            for cell in product(*spans)
            for spot, other in cells.get(tuple(map(int, cell)), ())
            if other.owner is not port.owner and math.dist(spot, at) <= _TOUCHING_M
            # Two pipes that end facing the same way lie on each other, and do not meet.
            if not (port.way and other.way and dot(port.way, other.way) > 0.9999)
        )
        mate = next(near, None)
        if mate:
            _join(mate, port)
        cells[tuple(int(figure // _CELL_M) for figure in at)].append((at, port))


def _centre(part: Component) -> Vector:
    return part.frame[0] if part.frame else ORIGIN


def _outside(box: Box, point: Vector) -> float:
    return max(max(low - figure, figure - high) for low, high, figure in zip(*box, point, strict=True))


def _new_port(part: Component, at: Vector) -> Port:
    port = next((port for port in part.ports if port.free and port.at is None), None)
    if port is None:
        part.ports.append(port := Port(part, at, stated=False))
    port.at = at
    return port


def _join_to_portless(ports: list[Port], shapes: dict[Component, Box | None]) -> None:
    parts = list(shapes)
    reaches = [box_round(list(box or [_centre(part)]), _FARTHEST_AIM_M) for part, box in shapes.items()]
    best: dict[Port, tuple[bool, bool, float, int]] = {}
    for at, index in overlapping([(port.at or ORIGIN,) * 2 for port in ports], reaches):
        port, part = ports[at], parts[index]
        unsure = _reaches(port, part, shapes[part])
        if unsure is not None:
            found = (unsure, part.role == "unknown", math.dist(port.at or ORIGIN, _centre(part)), index)
            best[port] = min(best.get(port, found), found)
    joined: set[tuple[Component, Component]] = set()
    for port, (unsure, _, far, index) in sorted(best.items(), key=lambda each: each[1]):
        if (port.owner, parts[index]) not in joined:
            joined.add((port.owner, parts[index]))
            _join(port, _new_port(parts[index], port.at or ORIGIN))
            if unsure:
                port.owner.remarks.append(remark("doubt", "stops_short", part=parts[index].id, mm=round(far * 1000)))


def _reaches(port: Port, part: Component, box: Box | None) -> bool | None:
    """None if the port does not reach the part; else whether there is doubt that it does."""
    at = port.at or ORIGIN
    if box:
        return False if _outside(box, at) <= _TOUCHING_M else None
    offset = minus(_centre(part), at)
    if math.hypot(*offset) <= _TOUCHING_M:
        return False
    way = port.way if port.owner.path else port.axis
    if way is None or port.is_tap:
        return None
    ahead = dot(offset, way)
    if math.hypot(*along(offset, way, -ahead)) > _TOUCHING_M or (port.way and ahead < 0):
        return None
    return abs(ahead) > max(_LEAST_HALF_FITTING_M, _HALF_FITTING_IN_DIAMETERS * (port.owner.outside_m or 0)) + 1e-9


def _join_portless_together(shapes: dict[Component, Box | None]) -> None:
    """A head screwed into an elbow, or a reducer into a tee."""
    parts = list(shapes)
    boxes = [box_round(list(box or [_centre(part)]), _TOUCHING_M / 2) for part, box in shapes.items()]
    lacking = [at for at, part in enumerate(parts) if _lacks_a_joint(part)]
    pairs = [
        (math.dist(midway(*boxes[lacking[at]]), midway(*boxes[index])), lacking[at], index)
        for at, index in overlapping([boxes[at] for at in lacking], boxes)
        if lacking[at] != index
    ]
    for _, one, other in sorted(pairs):
        part, mate = parts[one], parts[other]
        if _lacks_a_joint(part) and mate not in _neighbours(part) and not _neighbours(part) & _neighbours(mate):
            at = midway(_centre(part), _centre(mate))
            _join(_new_port(part, at), _new_port(mate, at))


def _lacks_a_joint(part: Component) -> bool:
    return sum(1 for port in part.ports if port.mates) < (2 if part.role in ("fitting", "valve") else 1)


def _neighbours(part: Component) -> set[Component]:
    return {mate.owner for port in part.ports for mate in port.mates}


def _tap_pipes(pipes: list[Component], free: list[Port], shapes: dict[Component, Box | None]) -> None:
    """Joins what lies on a pipe that was drawn straight through it: a part with no ports, or a branch's end."""
    seekers: list[Port | Component] = [*(port for port in free if not port.is_tap), *shapes]
    spots = [seeker.at or ORIGIN if isinstance(seeker, Port) else _centre(seeker) for seeker in seekers]
    boxes = [box_round(pipe.path, _TOUCHING_M + (pipe.outside_m or 0) / 2) for pipe in pipes] if spots else []
    for at, index in overlapping([(spot, spot) for spot in spots], boxes):
        seeker, pipe = seekers[at], pipes[index]
        owner = seeker.owner if isinstance(seeker, Port) else seeker
        if owner is pipe or pipe in _neighbours(owner) or (isinstance(seeker, Port) and seeker.mates):
            continue
        for tap in _tap(pipe, seeker, spots[at]):
            _join(tap, seeker if isinstance(seeker, Port) else _new_port(seeker, spots[at]))


def _tap(pipe: Component, seeker: Port | Component, spot: Vector) -> Iterator[Port]:
    station, foot, way = nearest_on(pipe.path, spot)
    apart, aim = math.dist(foot, spot), seeker.way if isinstance(seeker, Port) else None
    if aim and abs(dot(aim, way)) > 0.95:
        return
    at_its_wall = (
        aim and apart <= (pipe.outside_m or 0) / 2 + _TOUCHING_M and dot(aim, unit(minus(foot, spot)) or aim) > 0.95
    )
    if apart > _TOUCHING_M and not at_its_wall:
        return
    there = [port for port in pipe.ports if abs(port.station - station) <= _TOUCHING_M]
    if not there:
        pipe.ports.append(Port(pipe, foot, stated=False, station=station, way=way, is_tap=True))
    yield there[0] if there else pipe.ports[-1]

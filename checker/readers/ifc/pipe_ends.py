"""Gives a pipe its axis and its two ends, from its shape, its ports or both."""

import math
from itertools import combinations

from checker.readers.ifc.notes import remark
from checker.readers.ifc.parts import Component, Port
from checker.readers.ifc.shapes.tubes import TOUCHING_M
from checker.readers.ifc.shapes.vectors import Vector, dot, length_of, minus, nearest_on, stretch_of, times, unit

# A lone port this near an end is that end, though it was drawn a little inside the pipe.
_NEAR_AN_END_M = 0.1
# A port may stand at the centre of its fitting, but no farther than this from its pipe.
_ASTRAY_M = 0.3
_MOST_PORTS_COMPARED = 60
_COS_5_DEGREES = 0.9962


def stated_length(pipe: Component) -> float | None:
    """A type's length is that of the stock from which its pipes are cut."""
    lengths = (values[0].length_m for values in pipe.properties.get("length", ()))
    return next((length for length in lengths if length and 0 < length < 1e6), None)


def fit_ports(pipe: Component, may_be_shorter: bool) -> None:
    ports = pipe.ports
    spots = [port.at for port in ports if port.at]
    if len(spots) < len(ports) or (len(spots) > 1 and max(math.dist(spots[0], spot) for spot in spots) < 1e-6):
        # Some exporters leave ports unplaced, or all at the element's origin.
        for port in ports:
            port.at, port.axis = _mates_position(port), None
    from_shape = bool(pipe.path)
    if not from_shape:
        _axis_from_ports(pipe)
    if not pipe.path:
        return
    if from_shape and (may_be_shorter or len(ports) == 2):
        _end_at_ports(pipe, may_be_shorter)
    path = pipe.path
    drawn = pipe.length_m = length_of(path)
    ends = _ends(pipe) if len(ports) != 2 or not _at_both_ends(pipe) else [[ports[0]], [ports[1]]]
    ways = unit(minus(path[0], path[1])), unit(minus(path[-1], path[-2]))
    for at, way, station, here in zip((path[0], path[-1]), ways, (0.0, drawn), ends, strict=True):
        if not here:
            here.append(Port(pipe, at, stated=False))
            ports.append(here[0])
        for port in here:
            port.station, port.way = station, way
            if port.axis is None:
                port.at = at
    if not from_shape:
        _allow_for_bends(pipe, ends[0][0], ends[1][0], stated_length(pipe))


def _mates_position(port: Port) -> Vector | None:
    for mate in port.mates:
        if mate.owner.role != "pipe":
            return mate.at or (mate.owner.frame[0] if mate.owner.frame else None)
    return None


def _axis_from_ports(pipe: Component) -> None:
    spots = [port.at for port in pipe.ports[:_MOST_PORTS_COMPARED] if port.at]
    pipe.path = list(max(combinations(spots, 2), key=lambda pair: math.dist(*pair), default=()))


def _end_at_ports(pipe: Component, may_be_shorter: bool) -> None:
    """Where a shape runs on past the ports that face along it, those are the pipe's ends."""
    if len(pipe.ports) == 2 and _at_both_ends(pipe):
        return
    stations, astray = [], 0.0
    for port in pipe.ports:
        if port.at and port.axis:
            station, foot, way = nearest_on(pipe.path, port.at)
            astray = max(astray, math.dist(foot, port.at) - (pipe.outside_m or 0) / 2)
            if math.dist(foot, port.at) <= TOUCHING_M and abs(dot(port.axis, way)) > _COS_5_DEGREES:
                stations.append(station)
    drawn, between = length_of(pipe.path), max(stations, default=0) - min(stations, default=0)
    if astray > _ASTRAY_M:
        pipe.remarks.append(remark("doubt", "port_astray", mm=round(astray * 1000)))
    elif between <= TOUCHING_M:
        if may_be_shorter:
            pipe.remarks.append(remark("doubt", "cut_unread"))
    elif may_be_shorter or max(min(stations), drawn - max(stations)) > _NEAR_AN_END_M:
        pipe.path = stretch_of(pipe.path, min(stations), max(stations))
        if not may_be_shorter:
            pipe.remarks.append(remark("doubt", "length_differs", stated=round(drawn, 2), taken=round(between, 2)))


def _at_both_ends(pipe: Component) -> bool:
    """The usual case. The path is turned, if need be, to run from the first port."""
    first, last = pipe.ports[0].at, pipe.ports[1].at
    if first is None or last is None:
        return False
    if math.dist(first, pipe.path[-1]) < math.dist(first, pipe.path[0]):
        pipe.path.reverse()
    return math.dist(first, pipe.path[0]) <= TOUCHING_M and math.dist(last, pipe.path[-1]) <= TOUCHING_M


def _ends(pipe: Component) -> list[list[Port]]:
    """The ports at each end. Any other is a tap in the pipe's side."""
    ends: list[list[Port]] = [[], []]
    margin = TOUCHING_M if len(pipe.ports) > 2 else _NEAR_AN_END_M
    for port in sorted(pipe.ports, key=lambda port: port.at is None):
        if port.at is None:
            min(ends, key=len).append(port)
            continue
        port.station, _, way = nearest_on(pipe.path, port.at)
        if margin < port.station < pipe.length_m - margin:
            port.is_tap, port.way = True, way
        else:
            ends[port.station > pipe.length_m / 2].append(port)
    if len(pipe.ports) == 2 and 2 in map(len, ends):
        return [[port] for port in sorted(pipe.ports, key=lambda port: port.station)]
    return ends


def _allow_for_bends(pipe: Component, first: Port, last: Port, stated_length_m: float | None) -> None:
    """With no shape to follow, only the ports' axes and a stated length can show that a pipe is not straight."""
    if stated_length_m and stated_length_m > pipe.length_m + TOUCHING_M:
        pipe.length_m = stated_length_m
        pipe.remarks.append(remark("inferred", "stated_length"))
    if first.axis and last.axis and abs(dot(first.axis, last.axis)) < _COS_5_DEGREES:
        for port in (first, last):
            if port.axis and port.way:
                port.way = times(port.axis, math.copysign(1, dot(port.axis, port.way)))
        if not stated_length_m:
            pipe.remarks.append(remark("doubt", "bent_without_shape"))

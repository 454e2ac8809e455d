"""Turns joined parts into nodes and the runs of pipe between them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations, pairwise

from checker.readers.ifc.notes import Remark, remark
from checker.readers.ifc.parts import Component, Port, Taken
from checker.readers.ifc.shapes.tubes import TOUCHING_M
from checker.readers.ifc.shapes.vectors import ORIGIN, Vector, crossing, midway, minus, times, unit

# No part is so large that its centre lies farther than this from all its ports.
_LARGEST_PART_M = 3.0
# Ports that the model connects, and that lie farther apart than this, have something missing between them.
_WIDEST_JOINT_M = 0.3


@dataclass(eq=False, slots=True)
class Junction:
    """`part` is None where pipes meet directly or one ends. `at` is None for a node that the facts add."""

    id: str
    at: Vector | None
    part: Component | None = None
    guid: str | None = None
    legs: list["Leg"] = field(default_factory=list)
    # It has a branch of another system, which is no longer among its legs.
    has_branch_left_out: bool = False


@dataclass(eq=False, slots=True)
class PipeRun:
    """`pipe` is None for the run between two parts that touch, and for one that the facts add."""

    id: str
    pipe: Component | None
    length_m: float | None
    legs: tuple["Leg", ...] = ()
    fittings: list[dict[str, str]] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)


@dataclass(eq=False, slots=True)
class Leg:
    """A run's end on a node, and the way in which it leaves."""

    node: Junction
    run: PipeRun
    way: Vector | None

    @property
    def far(self) -> "Leg":
        one, other = self.run.legs
        return other if one is self else one


def attach(run: PipeRun, one: Junction, one_way: Vector | None, other: Junction, other_way: Vector | None) -> PipeRun:
    run.legs = Leg(one, run, one_way), Leg(other, run, other_way)
    one.legs.append(run.legs[0])
    other.legs.append(run.legs[1])
    return run


class PipeGraph:
    def __init__(self, parts: Sequence[Component]) -> None:
        self._node_ids = Taken((part.id, 1) for part in parts if not part.path)
        self._run_ids = Taken((part.id, 1) for part in parts if part.path)
        self._of_part = {part: Junction(part.id, _centre(part), part, part.guid) for part in parts if not part.path}
        self._of_port: dict[Port, Junction] = {}
        self.nodes = list(self._of_part.values())
        self.runs: list[PipeRun] = []
        self._touching: list[PipeRun] = []
        self._touched: set[frozenset[Junction]] = set()
        pipes = [part for part in parts if part.path]
        self._stations = {pipe: _stations(pipe) for pipe in pipes}
        for pipe in pipes:
            self.runs += self._runs_of(pipe)
        for part in self._of_part:
            for port in part.ports:
                if port.mates and port not in self._of_port:
                    self._node_at(port, part.id)
        self.runs += self._touching

    def node_of(self, port: Port) -> Junction:
        return self._of_part.get(port.owner) or self._of_port[port]

    def shut(self, node: Junction) -> None:
        """Gives each of the node's runs but the first a dead end of its own."""
        for count, leg in enumerate(node.legs[1:], 2):
            leg.node = Junction(self._node_ids.new(f"{node.id}#{count}"), node.at, node.part, node.guid, [leg])
            self.nodes.append(leg.node)
        del node.legs[1:]

    def _runs_of(self, pipe: Component) -> Iterator[PipeRun]:
        stops = [here[0] for here in self._stations[pipe]]
        nodes = [
            self._of_port.get(port) or self._node_at(port, f"{pipe.id}#{count}") for count, port in enumerate(stops, 1)
        ]
        if len(stops) > 2:
            pipe.remarks.append(remark("inferred", "split"))
        for count, ((first, one), (last, other)) in enumerate(pairwise(zip(stops, nodes, strict=True))):
            if one is other:
                pipe.remarks.append(remark("doubt", "returns_to_itself"))
                continue
            own = pipe.length_m if len(stops) == 2 else last.station - first.station
            start, end, a, b = one.at or ORIGIN, other.at or ORIGIN, first.at or ORIGIN, last.at or ORIGIN
            is_bent = own > math.dist(a, b) + TOUCHING_M and (len(pipe.path) > 2 or pipe.length_m > stops[-1].station)
            length = max(own + math.dist(start, a) + math.dist(b, end) if is_bent else own, math.dist(start, end))
            run = PipeRun(self._run_ids.new(pipe.id) if count else pipe.id, pipe, length)
            inward = first.way if first.is_tap else first.way and times(first.way, -1)
            yield attach(run, one, inward, other, last.way and times(last.way, -1))

    def _node_at(self, start: Port, name: str) -> Junction:
        """The node of a joint, which is all the ports that are connected together."""
        joint, seen = [start], {start}
        for port in joint:
            beside = port.mates
            if port.owner.path and len(port.owner.ports) > 2:
                beside = [*beside, *next(here for here in self._stations[port.owner] if port in here)]
            for mate in beside:
                if mate not in seen:
                    seen.add(mate)
                    joint.append(mate)
            _check_width(port)
        held = [port for port in joint if not port.owner.path]
        if held:
            node = self._of_part[held[0].owner]
        else:
            on_axis = next((port for port in joint if port.is_tap), start)
            node = Junction(self._node_ids.new(name), on_axis.at, guid=start.owner.guid)
            self.nodes.append(node)
        for port in held[1:]:
            self._touch(held[0], port)
        for port in joint:
            self._of_port[port] = node
        return node

    def _touch(self, port: Port, mate: Port) -> None:
        (one, one_port), (other, other_port) = sorted(
            ((self._of_part[each.owner], each) for each in (port, mate)), key=lambda each: each[0].id
        )
        if one is other or frozenset((one, other)) in self._touched:
            return
        self._touched.add(frozenset((one, other)))
        run = PipeRun(self._run_ids.new(f"{one.id}~{other.id}"), None, math.dist(one.at or ORIGIN, other.at or ORIGIN))
        self._touching.append(attach(run, one, _way(one, one_port, other), other, _way(other, other_port, one)))


def _stations(pipe: Component) -> list[list[Port]]:
    """The pipe's ports in order along it, with those at one place together."""
    ports = sorted(pipe.ports, key=lambda port: port.station)
    if len(ports) == 2:
        return [[ports[0]], [ports[1]]]
    stations = [[ports[0]]]
    for port in ports[1:]:
        before = stations[-1][0]
        if port.station - before.station <= (TOUCHING_M if port.is_tap and before.is_tap else 0):
            stations[-1].append(port)
        else:
            stations.append([port])
    return stations


def _check_width(port: Port) -> None:
    for mate in port.mates:
        apart = math.dist(port.at, mate.at) if port.at and mate.at and port.axis and mate.axis else 0
        if apart <= _WIDEST_JOINT_M or not {port.owner.role, mate.owner.role} <= {"pipe", "fitting", "valve", "head"}:
            continue
        if (bool(port.owner.path), port.owner.id) > (bool(mate.owner.path), mate.owner.id):
            port.owner.remarks.append(remark("doubt", "wide_joint", part=mate.owner.id, mm=round(apart * 1000)))


def _way(node: Junction, port: Port, towards: Junction) -> Vector | None:
    centre = node.at or ORIGIN
    aims = (spot for spot in (port.at, towards.at) if spot and math.dist(spot, centre) > 1e-3)
    return next((unit(minus(spot, centre)) for spot in aims), None)


def _centre(part: Component) -> Vector:
    """Where its ports' axes meet, else midway between two ports, else its own origin."""
    if part.node_at:
        return part.node_at
    placed = [(port.at, port) for port in part.ports if port.at]
    origin = part.frame[0] if part.frame else None
    if len(placed) > 1:
        # A pipe shows the line of a joint more surely than a port, whose axis some exporters leave upright.
        axes = [(at, axis) for at, port in placed[:8] if (axis := _pipes_line(port) or port.axis)]
        for (one, one_axis), (other, other_axis) in combinations(axes, 2):
            centre = crossing(one, one_axis, other, other_axis, TOUCHING_M)
            if centre and math.dist(centre, one) <= _LARGEST_PART_M:
                return centre
        if len(placed) == 2 and (origin is None or placed[0][1].stated):
            return midway(placed[0][0], placed[1][0])
    if origin and (not placed or min(math.dist(origin, at) for at, _ in placed) <= _LARGEST_PART_M):
        return origin
    return placed[0][0]


def _pipes_line(port: Port) -> Vector | None:
    mate = port.mates[0] if port.mates else None
    return mate.way if mate and not mate.is_tap and len(mate.owner.path) == 2 else None

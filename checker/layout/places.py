"""Where things are in the network: what lies beyond what, and which heads share a room."""

import math
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property

import numpy as np

from checker.graph import NONE, nearest_first
from checker.hydraulics.analysis import Analysis
from checker.hydraulics.arrays import Floats, Ints, ints
from checker.hydraulics.floors import levels_of
from checker.hydraulics.pressures import shut_off_pressure
from checker.layout.coverage import contains
from checker.layout.dips import Dip, dips_of
from checker.layout.pipe_roles import PipeRoles
from checker.layout.plane import Point
from checker.submission.models import Room
from checker.unsure import Figure


class Places:
    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.model, self.network = analysis, analysis.model, analysis.model.network
        self.sides = [zone.secondary for zone in analysis.zones]

    @cached_property
    def _outlet_nodes(self) -> list[int]:
        return sorted(self.model.outlet_nodes[self.model.counted].tolist())

    def outlets_under(self, node: int) -> int:
        end = int(self.network.subtree_end[node])
        return bisect_left(self._outlet_nodes, end) - bisect_left(self._outlet_nodes, node)

    def position(self, outlet: int) -> Point | None:
        return self.model.position(outlet)

    def positions(self, outlets: Iterable[int]) -> list[Point]:
        """Of those that have one."""
        return [position for outlet in outlets if (position := self.position(outlet))]

    @cached_property
    def unplaced_of_room(self) -> Mapping[str | None, list[int]]:
        return {room: [head for head in heads if not self.position(head)] for room, heads in self.heads_of_room.items()}

    @cached_property
    def most_shields(self) -> int:
        """No head is shielded from more others than this."""
        named = Counter(name for outlet in self.model.outlets for name in outlet.shielded_from)
        return max(named[outlet.id] + len(outlet.shielded_from) for outlet in self.model.outlets)

    @cached_property
    def _placed_of_room(self) -> Mapping[str | None, tuple[Ints, Floats]]:
        placed = {room: [head for head in heads if self.position(head)] for room, heads in self.heads_of_room.items()}
        return {room: (ints(heads), np.array(self.positions(heads))) for room, heads in placed.items()}

    def neighbours(self, room: Room, head: int, count: int) -> list[tuple[float, int]]:
        """The distances in plan to so many of the nearest other heads of the room."""
        here, (heads, positions) = self.position(head), self._placed_of_room[room.id]
        if here is None:
            return []
        nearest = np.argsort(np.hypot(*(positions - here).T), kind="stable")[: count + 1].tolist()
        return sorted((math.dist(here, positions[at]), int(heads[at])) for at in nearest if heads[at] != head)

    @cached_property
    def levels(self) -> list[tuple[str | None, list[int]]]:
        return levels_of(self.model, self.model.counted)

    @cached_property
    def shut_off(self) -> Figure:
        return shut_off_pressure(self.analysis)

    def on_floor_of(self, room: Room, outlets: Sequence[int]) -> list[int] | None:
        """Those of the outlets that are on the room's floor. None if that cannot be told."""
        model = self.model
        labels = {model.outlets[head].floor for head in self.heads_of_room[room.id]} - {None}
        floor = room.floor or (labels.pop() if len(labels) == 1 else None)
        if model.submission.project.storeys == 1 and len(self.levels) == 1:
            return list(outlets)
        if floor is None or any(model.outlets[at].floor is None for at in outlets):
            return None
        return [at for at in outlets if model.outlets[at].floor == floor]

    @cached_property
    def roles(self) -> PipeRoles:
        return PipeRoles(self.analysis)

    @cached_property
    def heads_of_room(self) -> Mapping[str | None, list[int]]:
        rooms: dict[str | None, list[int]] = {None: [], **{room.id: [] for room in self.model.submission.rooms}}
        for number in self.model.counted:
            rooms.setdefault(self.model.outlets[number].room, []).append(number)
        return rooms

    @cached_property
    def may_be_in(self) -> Mapping[str, list[int]]:
        """For each room, the heads with no room that its floor and outline do not rule out."""

        def fits(head: int, room: Room) -> bool:
            at, is_on_floor = (
                self.position(head),
                not room.floor or self.model.outlets[head].floor in (None, room.floor),
            )
            return is_on_floor and (at is None or room.outline_m is None or contains(room.outline_m, at))

        roomless = self.heads_of_room[None]
        return {room.id: [head for head in roomless if fits(head, room)] for room in self.model.submission.rooms}

    @cached_property
    def _rooms_that_fit(self) -> Counter[int]:
        return Counter(head for heads in self.may_be_in.values() for head in heads)

    def drawn_in(self, room: Room) -> list[int]:
        """The heads with no room that stand inside this one's outline, on its floor, and can be in no other.

        SPlash's flows are set room by room, so there each head must name its own.
        """
        inside = [head for head in self.may_be_in[room.id] if self._rooms_that_fit[head] == 1 and self.position(head)]
        if self.sides or not (inside and room.outline_m):
            return []
        return inside if len(self.levels) == 1 and not room.floor else self.on_floor_of(room, inside) or []

    @cached_property
    def units_of_outlet(self) -> list[list[str]]:
        units: list[list[str]] = [[] for _ in self.model.outlets]
        for side in self.sides:
            for head in side.heads:
                units[head].append(side.unit.id)
        return units

    @cached_property
    def units_on_panel(self) -> Counter[str | None]:
        return Counter(unit.panel for unit in self.model.units)

    @cached_property
    def secondary_pipes(self) -> set[int]:
        return {pipe for side in self.sides for pipe in side.pipes}

    @cached_property
    def past_secondary_loop(self) -> set[int]:
        """The nodes that water from a valve unit can reach by more than one way."""
        found: set[int] = set()
        for side in self.sides:
            for node in side.nodes[1:] if side.has_loop else ():
                if self.network.mesh_of_node(node) != NONE or self.network.parent[node] in found:
                    found.add(node)
        return found

    @cached_property
    def branch_routes(self) -> Mapping[str, list[int]]:
        """For each valve unit, the shortest run of pipes to it from its branch."""
        network, routes = self.network, {}
        for side in self.sides:
            arrivals, node = {}, network.node_number[side.unit.branch_node or side.unit.node]
            for _, reached, pipe in nearest_first(network.links, network.lengths, side.node):
                arrivals[reached] = pipe
                if reached == node:
                    break
            route = []
            while node != side.node:
                route.append(arrivals[node])
                node = sum(network.ends[route[-1]]) - node
            routes[side.unit.id] = route
        return routes

    @cached_property
    def branch_pipes(self) -> set[int]:
        return {pipe for route in self.branch_routes.values() for pipe in route}

    @cached_property
    def dips(self) -> Mapping[int, Dip]:
        return {dip.nodes[0]: dip for side in self.sides for dip in dips_of(side)}

"""Facts of a node."""

import math
from functools import cached_property
from itertools import combinations

from checker.facts.subject import Subject, flag, number, word
from checker.layout.places import Places
from checker.wording import first_few

_TURNING = frozenset(["elbow_45", "elbow_90", "return_bend", "tee_branch", "tee_run", "angle_valve"])
# Nodes nearer than this give no direction.
_SAME_PLACE_M = 1e-4
_MOST_DIRECTIONS = 12


class NodeFacts(Subject):
    def __init__(self, places: Places, index: int) -> None:
        self.places, self.network, self.index = places, places.network, index
        self.node = places.network.nodes[index]
        self.name = self.node.id
        pipes = (self.network.pipes[pipe] for _, pipe in self.network.links[index])
        self.ifc_guid = self.node.ifc_guid or next((pipe.ifc_guid for pipe in pipes if pipe.ifc_guid), None)

    @number("m", "加圧送水装置からの高さ", "Height above the supply")
    def rise_m(self) -> float:
        return float(self.network.rise[self.index])

    @cached_property
    def _corner(self) -> tuple[list[int], list[tuple[float, float, float]]]:
        """The pipes that meet here and the ways that they leave. Joined nodes in one place make one corner."""
        here, links = self.node, self.network.links
        together, directions = [self.index], []
        for node in together:
            for other, _ in links[node]:
                there = self.network.nodes[other]
                if here.x_m is None or here.y_m is None or there.x_m is None or there.y_m is None:
                    continue
                x, y, z = there.x_m - here.x_m, there.y_m - here.y_m, there.z_m - here.z_m
                if (length := math.hypot(x, y, z)) > _SAME_PLACE_M:
                    directions.append((x / length, y / length, z / length))
                elif other not in together and len(together) < _MOST_DIRECTIONS:
                    together.append(other)
        return sorted({pipe for node in together for _, pipe in links[node]}), directions

    @number("°", "配管の向きの変化", "Turn of the route")
    def turn_deg(self) -> float | None:
        if self.node.x_m is None or len(self.network.links[self.index]) < 2:
            return None
        pairs = combinations(self._corner[1][:_MOST_DIRECTIONS], 2)
        straightness = min((-(a[0] * b[0] + a[1] * b[1] + a[2] * b[2]) for a, b in pairs), default=None)
        return None if straightness is None else math.degrees(math.acos(max(-1.0, min(1.0, straightness))))

    @flag("接続する配管にエルボ又はチーズがある", "A pipe at the node lists an elbow or tee")
    def has_elbow_or_tee(self) -> bool:
        pipes = (self.network.pipes[pipe] for pipe in self._corner[0])
        return any(fitting.count and fitting.type in _TURNING for pipe in pipes for fitting in pipe.fittings)

    @word("接続する配管", "The pipes at the node")
    def pipes(self) -> object:
        return first_few(self.network.pipes[pipe].id for pipe in self._corner[0])

    @number(
        "",
        "この節点から始まる排水溜りの水抜き弁の数",
        "Drain valves in the dip that starts here",
        on=["node.drain_valve"],
    )
    def drain_valves_in_dip(self) -> int | None:
        dip = self.places.dips.get(self.index)
        if dip is None:
            return None
        # A valve on a stub that hangs from the dip drains it too.
        network, reached = self.network, list(dip.nodes)
        seen = set(reached)
        for node in reached:
            for other, _ in network.links[node]:
                is_stub = other not in seen and network.parent[other] == node and not self.places.outlets_under(other)
                if is_stub and network.rise[other] <= network.rise[node]:
                    seen.add(other)
                    reached.append(other)
        return sum(network.nodes[node].drain_valve for node in reached)

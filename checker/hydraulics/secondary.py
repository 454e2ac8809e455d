"""The secondary side of a SPlash valve unit: its pipes, its heads and the water that fills them."""

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from checker.graph import NONE, nearest_first
from checker.hydraulics.formulas import loss_m
from checker.hydraulics.model import HydraulicModel
from checker.law.constants import SPLASH
from checker.law.splash import FillingFlows, filling_flows, flexible_hose_volume_l
from checker.law.tables import materials
from checker.submission.fields import not_stated
from checker.unsure import Lacks, merged
from checker.wording import Text


class Secondary:
    """Everything beyond the unit's node. With `lacks`, a volume is a lower bound."""

    def __init__(self, model: HydraulicModel, number: int) -> None:
        self.model, self.unit = model, model.units[number]
        network = model.network
        self.point = len(model.outlets) + number
        self.node = int(model.unit_nodes[number])
        self.nodes = range(self.node, int(network.beyond_end[self.node]))
        links = {node: [link for link in network.links[node] if link[0] in self.nodes] for node in self.nodes}
        self.pipes = sorted({pipe for found in links.values() for _, pipe in found})
        within = (self.nodes.start <= model.outlet_nodes) & (model.outlet_nodes < self.nodes.stop)
        self.heads: list[int] = np.flatnonzero(within).tolist()
        self.has_loop = any(network.mesh_of_pipe[pipe] != NONE for pipe in self.pipes)
        # For each node, its distance from the valve and the pipe that reaches it, the nearest first.
        self.reach = {node: (far, pipe) for far, node, pipe in nearest_first(links, network.lengths, self.node)}

        self.total_l = self._volume(self.pipes, self.heads)
        self.total_lacks = merged(model.frictions[pipe].bore_lacks for pipe in self.pipes)
        self.farthest = self.farthest_of(self.heads)
        self.route_pipes = [] if self.farthest is None else self._pipes_to(self.room_mates(self.farthest))
        self.route_l = 0.0 if self.farthest is None else self._route_volume(self.farthest)
        roomless = (model.outlets[head].id for head in self.heads if model.outlets[head].room is None)
        self.room_lacks: Lacks = tuple(not_stated("outlet.room", head) for head in roomless)
        loop = (Text("lack.secondary_loop", unit=self.unit.id),) if self.has_loop else ()
        self.route_lacks = merged([self.total_lacks, self.room_lacks, loop])
        self.design_l: float = max(self.total_l, SPLASH.route_volume_factor * self.route_l)

    @cached_property
    def pipe_groups(self) -> list[str]:
        lined = {materials()[self.model.network.pipes[pipe].material].lined for pipe in self.pipes}
        return sorted("lined" if is_lined else "plain" for is_lined in lined or {False})

    @cached_property
    def flows(self) -> FillingFlows:
        return filling_flows(self.design_l, self.pipe_groups)

    def run_m(self, head: int) -> float:
        """The length of pipe and flexible hose from the valve to a head."""
        return (
            self.reach[int(self.model.outlet_nodes[head])][0] + (self.model.outlets[head].flexible_hose_mm or 0) / 1000
        )

    def farthest_of(self, heads: list[int]) -> int | None:
        longest = max(map(self.run_m, heads), default=0.0)
        tied = [head for head in heads if self.run_m(head) >= longest - 1e-9]
        return max(tied, key=lambda head: (round(self._route_volume(head), 9), self._narrowness(head)), default=None)

    def _narrowness(self, head: int) -> float:
        """Breaks a tie of both length and volume toward the head that loses more."""
        outlet_node = int(self.model.outlet_nodes[head])
        flow = SPLASH.one_head_lpm
        loss = sum(self.model.frictions[pipe].loss_m(flow) for pipe in self._pipes_to([head]))
        loss += loss_m(self.model.hose_losses[head].terms, flow)
        return round(loss + float(self.model.network.rise[outlet_node]), 9)

    def room_mates(self, head: int) -> list[int]:
        room = self.model.outlets[head].room
        return [other for other in self.heads if self.model.outlets[other].room == room] if room else [head]

    def _pipes_to(self, heads: Iterable[int]) -> list[int]:
        pipes: set[int] = set()
        for head in heads:
            node = int(self.model.outlet_nodes[head])
            while (pipe := self.reach[node][1]) != NONE and pipe not in pipes:
                pipes.add(pipe)
                node = sum(self.model.network.ends[pipe]) - node
        return sorted(pipes)

    def _route_volume(self, head: int) -> float:
        heads = self.room_mates(head)
        return self._volume(self._pipes_to(heads), heads)

    def _volume(self, pipes: Iterable[int], heads: Iterable[int]) -> float:
        frictions = (self.model.frictions[pipe] for pipe in pipes)
        hoses = (self.model.outlets[head].flexible_hose_mm for head in heads)
        in_pipes = sum((friction.litres_per_m or 0.0) * friction.pipe.length_m for friction in frictions)
        return in_pipes + sum(flexible_hose_volume_l(length) for length in hoses if length)

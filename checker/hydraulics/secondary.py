"""The secondary side of a SPlash valve unit: its pipes, its heads and the water that fills them."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property

from checker.graph import NONE, nearest_first
from checker.hydraulics.formulas import loss_m
from checker.hydraulics.friction import Friction, friction_of
from checker.hydraulics.model import HydraulicModel
from checker.law.constants import FORMULAS, SPLASH, rounding_of
from checker.law.splash import FillingFlows, filling_flows, flexible_hose_volume_l
from checker.law.tables import materials
from checker.submission.fields import not_stated
from checker.submission.models import ZoneClaim, ZoneLength
from checker.submission.resolved import Pipe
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
        self.heads = [head for head in model.counted if within[head]]
        self.has_loop = any(network.mesh_of_pipe[pipe] != NONE for pipe in self.pipes)
        # For each node, its distance from the valve and the pipe that reaches it, the nearest first.
        self.reach = {node: (far, pipe) for far, node, pipe in nearest_first(links, network.lengths, self.node)}

        lengths = [each for each in model.submission.zone_lengths if each.valve_unit in (None, self.unit.id)]
        # The pipe of a route's zone, by size.
        self.by_size = [(each, self._friction_of(each)) for each in lengths]
        unlisted = (not_stated("zone_lengths"),) if model.is_route and not lengths else ()
        frictions = [*(model.frictions[pipe] for pipe in self.pipes), *(friction for _, friction in self.by_size)]
        self.total_l = self._volume(self.pipes, self.heads) + self._unlisted_l(self.pipes, "total_m")
        self.total_lacks = merged([*(friction.bore_lacks for friction in frictions), unlisted])
        self.pipe_groups = sorted(
            {"lined" if materials()[friction.pipe.material].lined else "plain" for friction in frictions} or {"plain"}
        )
        self.farthest = self.farthest_of(self.heads)
        self.route_pipes = [] if self.farthest is None else self._pipes_to(self.room_mates(self.farthest))
        self.route_l = 0.0 if self.farthest is None else self._route_volume(self.farthest)
        self.route_l += self._unlisted_l(self.route_pipes, "route_m")
        roomless = (model.outlets[head].id for head in self.heads if not (model.outlets[head].room or model.is_route))
        self.room_lacks: Lacks = tuple(not_stated("outlet.room", head) for head in roomless)
        loop = (Text("lack.secondary_loop", unit=self.unit.id),) if self.has_loop else ()
        self.route_lacks = merged([self.total_lacks, self.room_lacks, loop])
        self.design_l: float = max(self.total_l, SPLASH.route_volume_factor * self.route_l)
        if model.as_claimed:
            self.design_l = self.claimed_design_l

    @property
    def claimed_design_l(self) -> float:
        """By the sheet's volumes, where they make it more."""
        claim = self.unit.claimed or ZoneClaim.model_construct()
        doubled = SPLASH.route_volume_factor * (claim.route_volume_l or 0.0)
        claimed = max(claim.design_volume_l or 0.0, claim.total_volume_l or 0.0, doubled)
        return (
            claimed if claimed > self.design_l + rounding_of(self.design_l, FORMULAS.volumes_agree_l) else self.design_l
        )

    def _friction_of(self, length: ZoneLength) -> Friction:
        size = materials()[length.material].size_named(length.size) or length.size
        alike = (pipe for pipe in self.model.network.pipes if (pipe.material, pipe.size) == (length.material, size))
        pipe = next(alike, None) or Pipe.model_construct(
            id=self.unit.id, material=length.material, size=size, length_m=0
        )
        return friction_of(pipe, self.model.formula, self.model.choice.edition)

    def _unlisted_l(self, listed: Iterable[int], field: str) -> float:
        """What the lengths by size hold beyond the listed pipes."""
        metres: dict[tuple[str, str], float] = defaultdict(float)
        litres = {}
        for length, friction in self.by_size:
            metres[friction.pipe.material, friction.pipe.size] += getattr(length, field) or 0.0
            litres[friction.pipe.material, friction.pipe.size] = friction.litres_per_m or 0.0
        for pipe in (self.model.network.pipes[number] for number in listed):
            metres[pipe.material, pipe.size] -= pipe.length_m
        return sum(max(metres[kind], 0.0) * litres[kind] for kind in litres)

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

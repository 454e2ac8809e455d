"""One case solved in full."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from checker.hydraulics.actual import solve_batch
from checker.hydraulics.draws import Draws
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.solver import Solver
from checker.hydraulics.supply import available_head, pump_head
from checker.unsure import Figure, Lacks, at_least, bounds, lacks_of, merged, unknown
from checker.wording import Text

_TOLERANCE_M = 1e-10
TIE_M = 1e-6
UNSOLVED = Text("lack.unsolved")


@dataclass(frozen=True)
class Reduction:
    """A reducing valve, and the head that the outlets behind it need there, the flow detector aside."""

    pipe: int
    cap_m: float
    need_m: float


@dataclass(frozen=True)
class Solution:
    """The heads are those to the governing point. `flows` are positive from a pipe's lower-numbered end.

    `friction_m` includes the flow detector and any valve unit. `boost_m` is what boosters add. Where a
    `high_point` or a booster's suction needs more than any draw, that is the required head. With `lacks`, the heads
    are lower bounds.
    """

    draws: Draws
    solved: bool
    lacks: Lacks
    governing: int
    point_flows: Sequence[float]
    point_needs: Sequence[float]
    total_flow_lpm: float
    friction_m: float
    unit_loss_m: float
    hose_m: float
    rise_m: float
    outlet_head_m: float
    boost_m: float
    high_point: int | None
    required_m: float
    available: Figure
    flows: Mapping[int, float]
    route: Sequence[int]
    reduction: Reduction | None

    @property
    def points(self) -> list[int]:
        return [draw.point for draw in self.draws.each]

    @property
    def shortfall_m(self) -> float:
        """The head that the supply, or a reducing valve, surely lacks. Negative where there is some to spare."""
        at_valve = self.reduction.need_m - self.reduction.cap_m if self.reduction else -math.inf
        return max(self.required_m - bounds(self.available)[1], at_valve) if self.solved else -math.inf

    def figure(self, head_m: float) -> Figure:
        """One of its heads, as far as it is known."""
        return at_least(head_m, self.lacks) if self.solved else unknown(UNSOLVED)

    @property
    def required(self) -> Figure:
        return self.figure(self.required_m)


def solve_case(model: HydraulicModel, draws: Draws, lacks: Lacks = (), solver: Solver | None = None) -> Solution:
    points = [draw.point for draw in draws.each]
    high_points = model.high_points(draws.nodes, draws.heads)
    batch = solve_batch(model, draws, np.arange(len(points))[None], _TOLERANCE_M, high_points, solver)
    needs, solved, devices = batch.needs[0], bool(batch.converged[0]), batch.devices[0]
    boosts = -batch.device_losses[0, model.devices.is_pump[devices], : len(points)].sum(axis=0)
    in_units = batch.device_losses[0, ~model.devices.is_pump[devices], : len(points)].sum(axis=0)
    frictions = batch.frictions[0] + in_units
    worst = int(np.argmax(np.where(needs >= needs.max() - TIE_M, frictions.round(6), -np.inf)))
    node, highest = int(batch.nodes[0, worst]), int(np.argmax(batch.point_needs[0]))
    flows = batch.pipes.wet_pipes() if solved else {}
    total = float(batch.total_flows[0]) if solved else 0.0
    pumped = zip(devices.tolist(), batch.device_flows[0].tolist(), strict=True)
    pumps = [pump_head(model.devices.pumps[at], flow) for at, flow in pumped if solved and at in model.devices.pumps]

    reduction = None
    if solved and np.isfinite(batch.ceilings).any():
        shortfalls = batch.point_needs[0] - batch.point_ceilings[0]
        valve = model.devices.each[devices[batch.reducers[0, np.argmax(shortfalls)]]]
        reduction = Reduction(model.network.parent_pipe[valve.node], valve.cap_m, valve.cap_m + float(shortfalls.max()))
    return Solution(
        draws=draws,
        solved=solved,
        lacks=merged([lacks, model.lacks_at(points), lacks_of(*pumps)]),
        governing=points[worst],
        point_flows=batch.flows[0].tolist(),
        point_needs=needs.tolist(),
        total_flow_lpm=total,
        friction_m=float(frictions[worst]),
        unit_loss_m=float(in_units[worst]),
        hose_m=float(batch.hoses[0, worst]),
        rise_m=float(model.network.rise[node]),
        outlet_head_m=float(draws.heads[worst]),
        boost_m=float(boosts[worst]),
        high_point=int(batch.points[0, highest]) if highest >= len(points) else None,
        required_m=float(batch.point_needs[0].max()),
        available=available_head(model.submission.supply, total) if solved else unknown(UNSOLVED),
        flows=flows,
        route=route_to(model, node, flows),
        reduction=reduction,
    )


def route_to(model: HydraulicModel, node: int, flows: Mapping[int, float]) -> list[int]:
    """The pipes from the supply to a node, along the greatest flow."""
    network = model.network
    route, seen = [], {node}
    while node:
        inflows = [
            (round(flows[pipe] if other < node else -flows[pipe], 6), other, pipe)
            for other, pipe in network.links[node]
            if pipe in flows and other not in seen
        ]
        inflow, upstream, pipe = max(inflows, default=(0.0, 0, 0))
        if inflow <= 0:
            upstream, pipe = network.parent[node], network.parent_pipe[node]
        route.append(pipe)
        seen.add(upstream)
        node = upstream
    return route[::-1]

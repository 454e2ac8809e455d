"""The highest pressure at each outlet, by the loop circular's test (1 ウ)."""

import math
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from checker.hydraulics.actual import solve_batch
from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.critical import batches
from checker.hydraulics.draws import Draws
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.screening import Screen
from checker.hydraulics.solution import UNSOLVED
from checker.hydraulics.supply import curve_head, highest_head, most_of
from checker.law.constants import FORMULAS, METRES_PER_MPA
from checker.unsure import Figure, Lacks, Unsure, between, bounds, known_part, lacks_of, unknown
from checker.wording import Text

# A head's K is its flow at this pressure.
_K_PRESSURE_MPA = 0.1
# The flows at which an outlet is tried, as shares of that of the test, to see where it settles.
_SHARES = np.linspace(0.02, 2.0, 34)

# Counted in runs of pipe solved. Past this, only the outlets that may be highest or over the limit are solved.
_WORK, _LEADERS = 500_000, 64

# The losses that are taken off: all, all but the flow detector's, or none that is stated for the design flow.
Counted = Literal["all", "no_detector", "no_devices"]


@dataclass(frozen=True)
class HighestPressures:
    """Each outlet open alone at `flow_lpm`, the flow that it would give at the limit.

    `device_losses` are the stated losses on the way to it, and `before_reducers` those of them that a reducing valve
    makes up for. An outlet that was not solved may need up to its `unsolved_m` more.
    """

    model: HydraulicModel
    draws: Draws
    flow_lpm: float
    supply_head: Figure
    needs: Floats
    ceilings: Floats
    device_losses: Floats
    before_reducers: Floats
    converged: Flags
    unsolved_m: Floats

    def estimate(self, outlet: int, counted: Counted = "all") -> Figure:
        """In MPa, with any unknown loss left out."""
        if not self.converged[outlet]:
            return unknown(UNSOLVED)
        spared = 0.0 if counted == "all" else self.model.detector_m
        ceiling, need = float(self.ceilings[outlet]), float(self.needs[outlet])
        if counted == "no_devices":
            ceiling, need = ceiling - float(self.before_reducers[outlet]), need - float(self.device_losses[outlet])
        if not isinstance(self.supply_head, Unsure):
            return max((min(self.supply_head + spared, ceiling) - need) / METRES_PER_MPA, 0.0)
        low, high = ((min(head + spared, ceiling) - need) / METRES_PER_MPA for head in bounds(self.supply_head))
        if low == -math.inf and high == math.inf:
            return unknown(*lacks_of(self.supply_head))
        return between(low if low == -math.inf else max(low, 0.0), max(high, 0.0), lacks_of(self.supply_head))

    def pressure(self, outlet: int, counted: Counted = "all") -> Figure:
        lacks = self.model.lacks_at([outlet]) + self._booster_lacks(outlet)
        if lacks:
            return unknown(*lacks)
        low, high = bounds(estimate := self.estimate(outlet, counted))
        if self.model.is_route:
            # It stands for the outlets that are not listed too, which may be as low as any node and lose nothing.
            most_m = bounds(self.supply_head)[1] + self.most_boost_m - float(self.model.network.rise.min())
            return between(low, max(high, most_m / METRES_PER_MPA), (*lacks_of(estimate), Text("lack.route_only")))
        if not self.unsolved_m[outlet]:
            return estimate
        return Unsure(low - float(self.unsolved_m[outlet]) / METRES_PER_MPA, high, (Text("lack.pressure_bounded"),))

    @property
    def most_boost_m(self) -> float:
        return sum(most_of(pump, FORMULAS.most_of_rated_head) for pump in self.model.devices.pumps.values())

    def _booster_lacks(self, outlet: int) -> Lacks:
        devices = self.model.devices
        passed = devices.passed(self.model.outlet_nodes[None, outlet : outlet + 1])[0] if devices.pumps else ()
        return lacks_of(*(curve_head(devices.pumps[at], self.flow_lpm) for at in passed if at in devices.pumps))

    @property
    def outlet(self) -> int | None:
        """The one with the highest pressure."""
        known = [outlet for outlet in self.model.counted if self.converged[outlet] and not self.unsolved_m[outlet]]
        supplied = np.minimum(known_part(self.supply_head) or 0.0, self.ceilings[known])
        return known[int(np.argmax((supplied - self.needs[known]).round(4)))] if known else None

    def settled_mpa(self, outlet: int) -> float | None:
        """What a gauge would show: the outlet gives less than the test's flow at less than the limit."""
        model, most_m = self.model, (self.model.duty.most_mpa or 0.0) * METRES_PER_MPA
        if isinstance(self.pressure(outlet), Unsure):
            return None
        flows = self.flow_lpm * _SHARES
        for _ in range(2):
            draws = replace(self.draws, each=tuple(self.draws.each[outlet]._replace(flow_lpm=flow) for flow in flows))
            batch = solve_batch(model, draws, np.arange(len(flows))[:, None])
            heads = [highest_head(model.submission, flow) for flow in flows.tolist()]
            supplied = np.array([math.nan if isinstance(head, Unsure) else head for head in heads])
            spare = (
                np.minimum(supplied, batch.ceilings[:, 0]) - batch.needs[:, 0] - most_m * (flows / self.flow_lpm) ** 2
            )
            crossings = np.flatnonzero((spare[:-1] >= 0) & (spare[1:] < 0) & batch.converged[1:])
            if not len(crossings):
                return None
            (low, high), (over, under) = flows[crossings[0] :][:2], spare[crossings[0] :][:2]
            flow, flows = low + (high - low) * over / (over - under), np.linspace(low, high, 8)
        return float(most_m * (flow / self.flow_lpm) ** 2 / METRES_PER_MPA)


def highest_pressures(model: HydraulicModel) -> HighestPressures | None:
    duty, network = model.duty, model.network
    flow, least = duty.hose_lpm, duty.least_mpa
    if duty.legal and duty.legal.flow_lpm:
        flow, least = duty.legal.flow_lpm, duty.legal.least_mpa
    if duty.legal and duty.legal.k_factor:
        flow, least = duty.legal.k_factor, _K_PRESSURE_MPA
    if flow is None or least is None or duty.most_mpa is None:
        return None
    flow *= math.sqrt(duty.most_mpa / least)
    draws = Draws(model.draws(range(len(model.outlets)), flow, 0.0).each, rated=False)
    head = highest_head(model.submission, flow)
    stated = dict(model.solver.totals).get(0.0, np.zeros(len(network.nodes)))
    lost = stated[model.outlet_nodes]
    needs, unsolved = _bounded(model, draws, bounds(head)[1] + lost - duty.most_mpa * METRES_PER_MPA)
    ceilings, converged = np.full(len(needs), np.inf), np.ones(len(needs), dtype=bool)
    reducers = np.zeros(len(needs), dtype=np.intp)
    # Outlets of one part of the network are solved together.
    order = np.argsort(model.outlet_nodes, kind="stable")
    for batch in batches(model, draws, order[unsolved[order] == 0, None]):
        outlets = batch.rows[:, 0]
        needs[outlets], ceilings[outlets], converged[outlets] = batch.needs[:, 0], batch.ceilings[:, 0], batch.converged
        if batch.devices.size:
            reducers[outlets] = model.devices.nodes[batch.devices[np.arange(len(outlets)), batch.reducers[:, 0]]]
    return HighestPressures(model, draws, flow, head, needs, ceilings, lost, stated[reducers], converged, unsolved)


def _bounded(model: HydraulicModel, draws: Draws, safe_m: Floats) -> tuple[Floats, Floats]:
    """The least that each outlet needs, and how much more it may. That is 0 for those that must be solved.

    One that needs `safe_m` is within the limit. A mesh loses no less than nothing, and no more than it would if each
    pipe's loss were linear up to that at the whole flow.
    """
    nodes = np.sort(model.outlet_nodes)
    work = sum(mesh.work * int(np.ptp(np.searchsorted(nodes, mesh.span))) for mesh in model.solver.meshes)
    if work <= _WORK or model.devices.each or model.network.one_ways.any():
        return np.empty(len(nodes)), np.zeros(len(nodes))
    screen = Screen(model, draws, np.arange(len(nodes)), 1)
    unsolved = np.where(screen.needs < safe_m, 0.0, screen.linear.through_meshes(screen.nodes))
    unsolved[np.argsort(screen.needs + unsolved / 2, kind="stable")[:_LEADERS]] = 0.0
    return screen.needs + model.detector_m, unsolved

"""The highest pressure at each outlet, by the loop circular's test (1 ウ)."""

import math
from dataclasses import dataclass

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.critical import batches
from checker.hydraulics.draws import Draws
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.solution import UNSOLVED
from checker.hydraulics.supply import highest_head
from checker.law.constants import METRES_PER_MPA
from checker.unsure import Figure, Unsure, between, bounds, lacks_of, unknown

# A head's K is its flow at this pressure.
_K_PRESSURE_MPA = 0.1


@dataclass(frozen=True)
class HighestPressures:
    """Each outlet open alone at `flow_lpm`, the flow that it would give at the limit."""

    model: HydraulicModel
    flow_lpm: float
    supply_head: Figure
    needs: Floats
    ceilings: Floats
    converged: Flags

    def estimate(self, outlet: int, detector_counts: bool = True) -> Figure:
        """In MPa, with any unknown loss left out."""
        if not self.converged[outlet]:
            return unknown(UNSOLVED)
        spared = 0.0 if detector_counts else self.model.detector_m
        ceiling, need = float(self.ceilings[outlet]), float(self.needs[outlet])
        if not isinstance(self.supply_head, Unsure):
            return max((min(self.supply_head + spared, ceiling) - need) / METRES_PER_MPA, 0.0)
        low, high = ((min(head + spared, ceiling) - need) / METRES_PER_MPA for head in bounds(self.supply_head))
        if low == -math.inf and not self.model.submission.supply.curve:
            return unknown(*lacks_of(self.supply_head))
        return between(low if low == -math.inf else max(low, 0.0), max(high, 0.0), lacks_of(self.supply_head))

    def pressure(self, outlet: int, detector_counts: bool = True) -> Figure:
        lacks = self.model.lacks_at([outlet])
        return unknown(*lacks) if lacks else self.estimate(outlet, detector_counts)


def highest_pressures(model: HydraulicModel) -> HighestPressures | None:
    duty = model.duty
    flow, least = (duty.legal.flow_lpm, duty.legal.least_mpa) if duty.legal else (duty.flow_lpm, duty.least_mpa)
    if duty.legal and duty.legal.k_factor:
        flow, least = duty.legal.k_factor, _K_PRESSURE_MPA
    if flow is None or least is None or duty.most_mpa is None:
        return None
    flow *= math.sqrt(duty.most_mpa / least)
    # Outlets of one part of the network are solved together.
    order = np.argsort(model.outlet_nodes, kind="stable")
    needs, ceilings = np.empty((2, len(order)))
    converged = np.empty(len(order), dtype=bool)
    for batch in batches(model, Draws(model.draws(range(len(order)), flow, 0.0).each), order[:, None]):
        outlets = batch.rows[:, 0]
        needs[outlets], ceilings[outlets], converged[outlets] = batch.needs[:, 0], batch.ceilings[:, 0], batch.converged
    return HighestPressures(model, flow, highest_head(model.submission.supply, flow), needs, ceilings, converged)

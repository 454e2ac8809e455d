"""Solves candidate cases, and keeps the ones that ask most of the supply or of a reducing valve."""

import math
from collections.abc import Iterator
from enum import IntEnum

import numpy as np

from checker.hydraulics.actual import solve_batch
from checker.hydraulics.arrays import Floats, Ints
from checker.hydraulics.batch import NO_NODES, SEARCH_TOLERANCE_M, CaseBatch
from checker.hydraulics.draws import Draws
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.solution import TIE_M
from checker.hydraulics.supply import pump_heads

# A batch is large enough to amortise numpy's calls, and bounded in memory.
_MOST_CASES = 1000
_MOST_CELLS = 5_000_000


class Aim(IntEnum):
    """The ways in which a case can be the worst. The ends of the range of flows show whether a curve covers it."""

    HEAD = 0
    SUPPLY = 1
    REDUCER = 2
    MOST_FLOW = 3
    LEAST_FLOW = 4
    BOOSTER_FLOW = 5


def batches(
    model: HydraulicModel,
    draws: Draws,
    cases: Ints,
    high_points: Ints = NO_NODES,
    tolerance_m: float = SEARCH_TOLERANCE_M,
) -> Iterator[CaseBatch]:
    """The cases in batches of bounded memory, in order."""
    width = cases.shape[1] * (2 if model.devices.each else 1) + len(draws.shared) + len(high_points)
    in_meshes = max((mesh.equations.cells for mesh in model.solver.meshes_to(draws.nodes[cases])), default=0)
    cells = 4 * width + in_meshes
    if draws.actual or model.devices.each or len(high_points):
        cells += width * (width + (in_meshes // 2 if draws.actual else 0))
    size = max(1, min(_MOST_CELLS // cells, _MOST_CASES))
    for start in range(0, len(cases), size):
        yield solve_batch(model, draws, cases[start : start + size], tolerance_m, high_points)


def scores_of(batch: CaseBatch) -> Floats:
    """A row for each aim, and a column for each case. It is -inf where the aim is moot."""
    supply, devices = batch.model.submission.supply, batch.model.devices
    scores = np.full((len(Aim), len(batch.rows)), -np.inf)
    scores[Aim.HEAD], flows = batch.point_needs.max(axis=1), batch.total_flows
    if supply.type == "pump":
        scores[Aim.SUPPLY] = scores[Aim.HEAD] - pump_heads(supply, flows)
        scores[Aim.MOST_FLOW], scores[Aim.LEAST_FLOW] = flows, -flows
    if batch.devices.size:
        scores[Aim.REDUCER] = (batch.point_needs - batch.point_ceilings).max(axis=1)
    for number, pump in devices.pumps.items():
        known_to = max([pump.rated_flow_lpm or 0.0, *(point.flow_lpm for point in pump.curve)])
        beyond = np.where(batch.devices == number, batch.device_flows - known_to, -np.inf).max(axis=1, initial=-np.inf)
        scores[Aim.BOOSTER_FLOW] = np.maximum(scores[Aim.BOOSTER_FLOW], beyond)
    return np.where(batch.converged, scores, -np.inf)


class CriticalCases:
    """The leading case for each aim, of all that were solved. Among equals, the first is kept."""

    def __init__(self) -> None:
        self._leaders: dict[Aim, tuple[float, tuple[int, ...]]] = {}
        self.count, self.solved = 0, True

    def add(self, batch: CaseBatch) -> Floats:
        self.count += len(batch.rows)
        self.solved &= bool(batch.converged.all())
        scores = scores_of(batch)
        for aim, score, best in zip(Aim, scores, scores.max(axis=1).tolist(), strict=True):
            if best > self._leaders.get(aim, (-math.inf,))[0] + TIE_M:
                self._leaders[aim] = best, tuple(sorted(batch.rows[np.argmax(score >= best - TIE_M)].tolist()))
        return scores

    def cases(self) -> list[tuple[int, ...]]:
        """The first needs the greatest head. If all of them pass, every case that was solved does."""
        leaders = dict(self._leaders)
        if Aim.MOST_FLOW in leaders and leaders[Aim.MOST_FLOW][0] + leaders[Aim.LEAST_FLOW][0] <= TIE_M:
            del leaders[Aim.MOST_FLOW], leaders[Aim.LEAST_FLOW]
        return list(dict.fromkeys(leaders[aim][1] for aim in sorted(leaders)))

"""Solves many candidate cases, and keeps the ones that ask most of the supply or of a reducing valve."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from checker.hydraulics.actual import solve_batch
from checker.hydraulics.arrays import Floats, Ints
from checker.hydraulics.batch import CaseBatch
from checker.hydraulics.draws import Draws
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.solution import TIE_M
from checker.submission.models import Supply

# A batch is large enough to amortise numpy's calls, and bounded in memory.
_MOST_CASES = 1000
_MOST_CELLS = 5_000_000


@dataclass(frozen=True)
class CriticalCases:
    """`critical` starts with the case that needs the greatest head. If all of them pass, every case does."""

    critical: list[Draws]
    count: int
    solved: bool


def batches(model: HydraulicModel, draws: Draws, cases: Ints) -> Iterator[CaseBatch]:
    """The cases in batches of bounded memory, in order."""
    width = cases.shape[1] * (2 if model.devices.each else 1) + len(draws.shared)
    edges = max((mesh.elimination.edge_count for mesh in model.solver.meshes), default=0)
    cells = 4 * width + edges
    if draws.actual or model.devices.each:
        cells += width * (width + (edges // 2 if draws.actual else 0))
    size = max(1, min(_MOST_CELLS // cells, _MOST_CASES))
    for start in range(0, len(cases), size):
        yield solve_batch(model, draws, cases[start : start + size])


def needs_alone(model: HydraulicModel, draws: Draws, points: Ints) -> Floats:
    return np.concatenate([batch.needs[:, 0] for batch in batches(model, draws, points[:, None])])


def critical_cases(model: HydraulicModel, draws: Draws, groups: Iterable[Ints]) -> CriticalCases:
    """Each group is a matrix of cases of one size. Among equals, the first is kept."""
    leaders: dict[int, tuple[float, list[int]]] = {}
    count, solved = 0, True
    for batch in (batch for cases in groups for batch in batches(model, draws, cases)):
        count += len(batch.rows)
        solved &= bool(batch.converged.all())
        required, flows = batch.needs.max(axis=1), batch.total_flows
        scores = [
            required,
            required - _curve_limit(model.submission.supply, flows),
            (batch.needs - batch.ceilings).max(axis=1),
            # The ends of the range of flows show whether the pump's data cover it.
            *((flows, -flows) if model.submission.supply.type == "pump" else ()),
        ]
        for kind, score in enumerate(scores):
            score = np.where(batch.converged, score, -np.inf)
            best = float(score.max())
            if best > leaders.get(kind, (-math.inf,))[0] + TIE_M:
                leaders[kind] = best, batch.rows[np.argmax(score >= best - TIE_M)].tolist()
    if 3 in leaders and leaders[3][0] + leaders[4][0] <= TIE_M:
        del leaders[3], leaders[4]
    critical = dict.fromkeys(tuple(leaders[kind][1]) for kind in sorted(leaders))
    return CriticalCases([draws.only(case) for case in critical], count, solved)


def _curve_limit(supply: Supply, flows: Floats) -> Floats | float:
    """The part of the available head that changes with the flow."""
    if supply.type != "pump" or not supply.curve:
        return 0.0
    curve = np.array(sorted((point.flow_lpm, point.head_m) for point in supply.curve)).T
    limit: Floats = np.minimum(np.interp(flows, curve[0], curve[1]), supply.rated_head_m or np.inf)
    return limit

"""The actual-flow method: each outlet draws Q = Qd · √(P / Pd), and the least favoured sits exactly at Pd."""

import numpy as np

from checker.hydraulics.arrays import Flags, Ints, each_row
from checker.hydraulics.batch import NO_NODES, SEARCH_TOLERANCE_M, CaseBatch
from checker.hydraulics.draws import Draws
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.solver import Solver

MOST_ITERATIONS = 60
# The method needs a matrix that is square in the open outlets of a case.
MOST_OPEN = 2000


def solve_batch(
    model: HydraulicModel,
    draws: Draws,
    rows: Ints,
    tolerance_m: float = SEARCH_TOLERANCE_M,
    high_points: Ints = NO_NODES,
    solver: Solver | None = None,
) -> CaseBatch:
    """Solves cases by the draws' method. One that fails to converge is marked so, and raises nothing."""
    with np.errstate(all="ignore"):
        batch = CaseBatch(model, draws, rows, tolerance_m, high_points, solver)
        if draws.actual and batch.width > MOST_OPEN:
            batch.converged[:] = False
        elif draws.actual and batch.width > 1:
            _settle_flows(batch, 10 * tolerance_m)
    return batch


def _settle_flows(batch: CaseBatch, tolerance_m: float) -> None:
    settled = _newton(batch, tolerance_m, with_reducers=False)
    if (batch.ceilings < batch.needs.max(axis=1, keepdims=True)).any():
        # Where that does not settle, the flows with the valves wide open stand: they are the larger.
        wide_open = batch.flows
        reduced = _newton(batch, tolerance_m, with_reducers=True)
        batch.draw(np.where(reduced[:, None], batch.flows, wide_open))
    batch.converged &= settled


def _newton(batch: CaseBatch, tolerance_m: float, with_reducers: bool) -> Flags:
    """Each step takes the least supply head at which, in the linearised network, no outlet falls short."""
    design_lpm, design_m, width = batch.draws.flows[batch.rows], batch.draws.heads[batch.rows], batch.width
    diagonal = np.arange(width)
    for iteration in range(MOST_ITERATIONS + 1):
        flows, supply = batch.flows, batch.needs.max(axis=1, keepdims=True)
        spent = batch.needs + design_m * ((flows / design_lpm) ** 2 - 1)
        capped = (batch.ceilings < supply) & with_reducers
        capped &= ~capped.all(axis=1, keepdims=True)
        spare = np.where(capped, batch.ceilings, supply) - spent
        # An outlet that its valve starves is held at the design flow, so that the shortfall shows.
        held = capped & (spare < 0) & (flows <= design_lpm)
        spare[held] = 0.0
        settled: Flags = np.abs(spare).max(axis=1) <= tolerance_m + 1e-12 * np.abs(supply[:, 0])
        hopeless = ~np.isfinite(spare.sum(axis=1))
        if (settled | hopeless).all() or iteration == MOST_ITERATIONS:
            break

        slopes = batch.slopes()
        matrix = slopes[:, :width].copy()
        if capped.any():
            matrix -= capped[..., None] * slopes[each_row(batch.reducers[:, :width] + width)]
        matrix[held | hopeless[:, None]] = 0.0
        own = 2 * design_m * flows / design_lpm**2 + batch.draws.hoses.slopes(batch.rows, flows)
        matrix[:, diagonal, diagonal] += own
        try:
            steps = np.linalg.solve(matrix, np.stack([spare, ~capped], axis=2))
        except np.linalg.LinAlgError:
            break
        at_present, per_metre = flows + steps[..., 0], steps[..., 1]
        more_m = np.where(capped, -np.inf, (design_lpm - at_present) / per_metre).max(axis=1, keepdims=True)
        better = np.maximum(at_present + more_m * per_metre, design_lpm)
        batch.draw(np.where(np.isfinite(better), better, flows))
    return settled

"""What a recomputation shows of all the cases at once: the most that each pipe carries, and the head to spare."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from checker.advice.remedies.needs import Demand
from checker.advice.remedies.trial import Trial
from checker.hydraulics.arrays import Floats
from checker.hydraulics.critical import batches
from checker.hydraulics.screening import Screen
from checker.hydraulics.solution import Solution, solve_case

# Of the outlets of a floor with loops, so many have their worst case solved.
_MOST_SOLVED = 40


class Loads(NamedTuple):
    """`spare_m` is, for each node that needs head, how much more friction the way to it may have."""

    flows: dict[int, float]
    spare_m: dict[int, float]


def loads_of(design: Trial, demand: Demand, supply_head: Callable[[float], float]) -> Loads:
    network, loads = design.model.network, Loads({}, {})

    def needs(nodes: Iterable[int], heads: Iterable[float], flow_lpm: float) -> None:
        given_m = supply_head(flow_lpm)
        for node, head in zip(nodes, heads, strict=True):
            spare = (given_m - demand.on(head, network.rise[node])) / demand.margin
            loads.spare_m[node] = min(spare, loads.spare_m.get(node, math.inf))

    def carries(flows: Iterable[tuple[int, float]]) -> None:
        for pipe, flow in flows:
            loads.flows[pipe] = max(abs(flow), loads.flows.get(pipe, 0.0))

    solutions = design.solved
    for screen in design.analysis.screens:
        solver, through = design.model.solver, screen.through
        wet = solver.on_branch & (through > 0)
        carries(zip(solver.feeder[wet].tolist(), through[wet].tolist(), strict=True))
        heads, worst = _needs_of(screen)
        needs(screen.nodes.tolist(), heads.tolist(), float(through[0]))
        solutions += worst
    for solution in solutions:
        carries(solution.flows.items())
        needs(solution.draws.nodes.tolist(), solution.point_needs, solution.total_flow_lpm)
        if solution.high_point is not None:
            needs([solution.high_point], [solution.required_m], solution.total_flow_lpm)
    return loads


def _needs_of(screen: Screen) -> tuple[Floats, list[Solution]]:
    """What each outlet of a group needs at worst. Where the screen is not exact, solved cases correct it."""
    model, draws, members = screen.model, screen.draws, screen.members
    if not (model.solver.meshes_to(screen.nodes) or draws.actual):
        return screen.needs + model.detector_m, []
    ranked = np.argsort(-(screen.needs + screen.linear.through_meshes(screen.nodes) / 2), kind="stable")
    cases = screen.cases_for(ranked[:: math.ceil(len(members) / _MOST_SOLVED)])
    found, start = np.full(len(members), -math.inf), 0
    for batch in batches(model, draws, members[cases]):
        rows = cases[start : start + len(batch.rows)]
        np.maximum.at(found, rows[batch.converged], batch.needs[batch.converged])
        start += len(batch.rows)
    more_m = float((found - screen.needs).max())
    worst = solve_case(model, draws.only(members[cases[0]].tolist()))
    return np.where(np.isfinite(found), found, screen.needs + more_m), [worst] if worst.solved else []

"""The outlets that lack head, and the pipes whose losses make up what each one needs."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter

import numpy as np

from checker.advice.remedies.trial import Trial
from checker.hydraulics.arrays import Floats
from checker.hydraulics.critical import batches
from checker.hydraulics.floors import opening_together
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.screening import Screen
from checker.hydraulics.solution import Solution, solve_case
from checker.hydraulics.supply import available_head
from checker.unsure import bounds

# Of the cases that fall short: so many of the worst, and as many spread over the rest.
_SAMPLE = 12
_MOST_OF_A_FLOOR = 100


@dataclass(frozen=True)
class Shortfalls:
    """One case. For each pipe, its flow and the share of each short outlet's water that passes through it."""

    missing_m: Floats
    flows: Mapping[int, float]
    shares: Mapping[int, Floats]


def short_cases(design: Trial) -> list[Solution]:
    """A sample of all the cases that fall short, so that the pipes chosen serve more than the worst one."""
    model, draws = design.model, design.analysis.duty_draws
    if draws is None or not design.analysis.searched:
        return []
    short: list[tuple[float, list[int]]] = []
    for members in opening_together(model):
        screen = Screen(model, draws, members, min(model.duty.count, len(members)))
        worst_first = np.argsort(-(screen.needs + screen.linear.through_meshes(screen.nodes) / 2), kind="stable")
        cases = np.unique(members[screen.cases_for(worst_first[:: math.ceil(len(members) / _MOST_OF_A_FLOOR)])], axis=0)
        for batch in batches(model, draws, cases):
            for points, need, flow in zip(batch.rows, batch.needs.max(axis=1), batch.total_flows.tolist(), strict=True):
                if (missing := float(need) - bounds(available_head(model.submission.supply, flow))[1]) > 0:
                    short.append((round(missing, 6), points.tolist()))
    chosen = sorted(short, reverse=True)[:_SAMPLE] + short[:: max(1, len(short) // _SAMPLE)]
    return [solve_case(model, draws.only(points)) for points in dict.fromkeys(tuple(points) for _, points in chosen)]


def shortfalls_in(model: HydraulicModel, solutions: Iterable[Solution]) -> Iterator[Shortfalls]:
    for solution in solutions:
        missing = np.array(solution.point_needs) - bounds(solution.available)[1]
        short = missing > 1e-9
        if solution.solved and short.any():
            nodes = solution.draws.nodes[short].tolist()
            yield Shortfalls(missing[short], solution.flows, _shares(model, solution.flows, nodes))


def _shares(model: HydraulicModel, flows: Mapping[int, float], nodes: list[int]) -> dict[int, Floats]:
    """Traces the water upstream. The friction to a node is the sum of each pipe's loss times its share."""
    inflows: dict[int, list[tuple[int, int]]] = defaultdict(list)
    for pipe, flow in flows.items():
        upstream, downstream = model.network.ends[pipe][:: 1 if flow > 0 else -1]
        inflows[downstream].append((upstream, pipe))
    try:
        order = list(
            TopologicalSorter({node: [up for up, _ in found] for node, found in inflows.items()}).static_order()
        )
    except CycleError:
        return {}
    passing = {node: (np.array(nodes) == node).astype(np.float64) for node in nodes}
    shares = {}
    for node in reversed(order):
        if node in passing:
            total = sum(abs(flows[pipe]) for _, pipe in inflows[node])
            for upstream, pipe in inflows[node]:
                shares[pipe] = passing[node] * (abs(flows[pipe]) / total)
                passing[upstream] = passing.get(upstream, 0.0) + shares[pipe]
    return shares

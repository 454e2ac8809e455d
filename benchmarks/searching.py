"""Finding the worst case of one floor, beside EPANET's toolkit solving one case for each of its heads."""

import os
import time
import timeit
from collections.abc import Callable, Sequence

import numpy as np

from benchmarks import Row
from benchmarks.designs import Kind, one_floor
from checker.hydraulics.draws import Draws
from checker.hydraulics.floors import opening_together
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.search import worst_cases
from checker.hydraulics.solution import solve_case
from checker.hydraulics.solver import Solver
from checker.submission.models import Submission

_TARGETS: dict[Kind, int] = {"tree": 30, "grid": 3, "lattice": 3}
_FLOW_LPM, _HEAD_M, _OPEN = 80, 10, 10
_MOST_GROWTH = 15
# At C = 120 EPANET's exponents put its losses about 1 % below the notice's.
_AGREEMENT = 0.02


def best_time(work: Callable[[], object], repeats: int = 5) -> float:
    """Processor time, which other programs disturb less than they do the clock. timeit pauses garbage collection."""
    return min(timeit.repeat(work, timer=time.process_time, repeat=repeats, number=1))


class _Epanet:
    """Kept open, and started from the last case's flows."""

    def __init__(self, model: HydraulicModel) -> None:
        from epanet import toolkit

        self._api, self._project = api, project = toolkit, toolkit.createproject()
        network = model.network
        api.init(project, os.devnull, "", api.LPM, api.HW)
        for node in range(1, len(network.nodes)):
            api.setnodevalue(project, api.addnode(project, f"n{node}", api.JUNCTION), api.ELEVATION, -1000)
        # With the supply's head at zero, rounding disturbs EPANET's dry pipes least, and it converges soonest.
        api.addnode(project, "n0", api.RESERVOIR)
        for number, (ends, friction) in enumerate(zip(network.ends, model.frictions, strict=True)):
            link = api.addlink(project, f"p{number}", api.PIPE, *(f"n{end}" for end in ends))
            api.setpipedata(project, link, friction.total_length_m, friction.bore_mm, 120, 0)
        api.openH(project)

    def greatest_loss(self, nodes: Sequence[int]) -> float:
        api, project = self._api, self._project
        for node in nodes:
            api.setnodevalue(project, node, api.BASEDEMAND, _FLOW_LPM)
        api.initH(project, 0)
        api.runH(project)
        if api.getstatistic(project, api.ITERATIONS) > api.getoption(project, api.TRIALS):
            raise RuntimeError("EPANET did not converge, so its time would flatter haikan")
        lowest: float = min(api.getnodevalue(project, node, api.HEAD) for node in nodes)
        for node in nodes:
            api.setnodevalue(project, node, api.BASEDEMAND, 0)
        return -lowest


def _search(model: HydraulicModel) -> tuple[float, Draws]:
    """The time includes preparing the solver, and not reading the design."""
    draws, found = model.draws(model.counted, _FLOW_LPM, _HEAD_M), list[Draws]()

    def search() -> None:
        model.solver = Solver(model.network, model.frictions)
        found[:] = worst_cases(model, draws, opening_together(model), _OPEN).cases

    return best_time(search), found[0]


def times_faster(kind: Kind) -> float:
    """Each of EPANET's cases is a head and its neighbours, in the order of the network, so that it starts well."""
    model = HydraulicModel(Submission.model_validate(one_floor(1000, kind)))
    our_time, worst = _search(model)
    epanet, nodes = _Epanet(model), np.sort(model.outlet_nodes).tolist()
    cases = [nodes[min(start, len(nodes) - _OPEN) :][:_OPEN] for start in range(len(nodes))]
    losses: list[float] = []

    def solve_all() -> None:
        losses[:] = map(epanet.greatest_loss, cases)

    their_time = best_time(solve_all)
    ours, theirs = solve_case(model, worst).friction_m - model.detector_m, epanet.greatest_loss(worst.nodes.tolist())
    if abs(ours / theirs - 1) > _AGREEMENT or theirs < max(losses) * (1 - _AGREEMENT / 2):
        raise RuntimeError(
            f"On the {kind}, haikan finds {ours}; EPANET gives {theirs} for that, and finds {max(losses)}"
        )
    return their_time / our_time


def growth(kind: Kind) -> float:
    pipes_a_head = {"tree": 1.2, "grid": 1.25}.get(kind, 2.03)
    few, many = (Submission.model_validate(one_floor(round(heads * pipes_a_head), kind)) for heads in (300, 3000))
    return _search(HydraulicModel(many))[0] / _search(HydraulicModel(few))[0]


def measure() -> list[Row]:
    rows = []
    for kind, target in _TARGETS.items():
        ratio = times_faster(kind)
        label = f"Worst case of a {kind} of 1,000 pipes on one floor: times faster than EPANET"
        rows.append((label, ratio, f"at least {target}", ratio >= target))
    for kind in _TARGETS:
        ratio = growth(kind)
        rows.append(
            (
                f"Worst case of a {kind}: 3,000 heads against 300",
                ratio,
                f"at most {_MOST_GROWTH}",
                ratio <= _MOST_GROWTH,
            )
        )
    return rows

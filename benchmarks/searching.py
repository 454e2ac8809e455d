"""All the candidate cases of a design, beside EPANET's toolkit solving the same cases."""

import os
import time
import timeit
from collections.abc import Callable, Sequence

from benchmarks import Row
from benchmarks.designs import Kind, building
from checker.hydraulics.critical import batches
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.search import candidates
from checker.hydraulics.solver import Solver
from checker.submission.models import Submission

_TARGETS: dict[Kind, int] = {"tree": 10, "grid": 3, "lattice": 3}
_FLOW_LPM, _HEAD_M = 80, 10
# EPANET takes the same time for each case, so a spread of them stands for all.
_EPANET_CASES = 400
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


def times_faster(pipes: int, kind: Kind) -> float:
    """haikan's time includes preparing its solver; EPANET's does not include opening the network."""
    model = HydraulicModel(Submission.model_validate(building(pipes, kind)))
    draws = model.draws(range(len(model.outlets)), _FLOW_LPM, _HEAD_M)
    (cases,) = candidates(model, draws).groups
    ours: list[float] = []

    def solve_all() -> None:
        model.solver = Solver(model.network, model.frictions)
        ours[:] = [loss for batch in batches(model, draws, cases) for loss in batch.frictions.max(axis=1).tolist()]

    our_time = best_time(solve_all)
    epanet, step = _Epanet(model), max(1, len(cases) // _EPANET_CASES)
    # Runs of neighbouring cases keep EPANET's start from the last case as good as it would be over all of them.
    chosen = [index for index in range(len(cases)) if index // 20 % step == 0]
    sample, theirs = model.outlet_nodes[cases[chosen]].tolist(), list[float]()

    def solve_sample() -> None:
        theirs[:] = map(epanet.greatest_loss, sample)

    their_time = best_time(solve_sample) * len(cases) / len(sample)
    for index, loss in zip(chosen, theirs, strict=True):
        if abs((ours[index] - model.detector_m) / loss - 1) > _AGREEMENT:
            raise RuntimeError(f"The solvers disagree on {kind} {pipes}: {ours[index] - model.detector_m}, {loss}")
    return their_time / our_time


def measure() -> list[Row]:
    rows = []
    for kind, target in _TARGETS.items():
        for pipes in (1000, 10_000):
            ratio = times_faster(pipes, kind)
            label = f"All cases of a {kind} of {pipes:,} pipes: times faster than EPANET"
            rows.append((label, ratio, f"at least {target}", ratio >= target))
    return rows

"""Reducing valves: where to put them, and how high they may be set."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence

import numpy as np

from checker.advice.checks import fact_of
from checker.advice.remedies.change import Change, advice, down, joined, up
from checker.advice.remedies.limits import within_limit
from checker.advice.remedies.trial import Trial
from checker.graph import NONE
from checker.hydraulics.arrays import ints
from checker.hydraulics.batch import SEARCH_TOLERANCE_M
from checker.hydraulics.highest import HighestPressures
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.solver import LossBatch
from checker.law.constants import METRES_PER_MPA
from checker.rulebook.judging import Judgement

_MOST_VALVES = 40
_MOST_ROUNDS = 5


def reducing_valves(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    """The valves that are there, set lower; else as few new ones as leave the outlets behind them enough."""
    model, highest, draws = design.model, design.analysis.highest, design.analysis.duty_draws
    limit = within_limit(failures[0], 3)
    if highest is None or draws is None or limit is None:
        return
    # Those that pass only by the flow detector's loss are brought down too.
    names = [
        each.subject.name
        for each in design.open
        if fact_of(each.check) == "highest_pressure_mpa" and each.status != "unchecked"
    ]
    too_high = sorted({int(model.outlet_nodes[model.outlet_number[name]]) for name in names})
    room_m = limit * METRES_PER_MPA - float(draws.heads.max())
    lost_m = max((solution.friction_m + solution.hose_m for solution in design.solved), default=0.0)
    spans = (room_m - lost_m / 2, room_m - lost_m, 0.0)
    plans = [_existing(model, too_high), *(_placed(model, too_high, max(span, 0.0)) for span in spans)]
    for valves in dict.fromkeys(plans):
        if 0 < len(valves) <= _MOST_VALVES:
            settings = _settings(highest, valves, limit)
            if min(settings) > 0:
                yield _fitted(model, valves, settings)


def _existing(model: HydraulicModel, too_high: Sequence[int]) -> tuple[int, ...]:
    valves = np.unique(model.devices.last[list(too_high)])
    return tuple(model.devices.nodes[valves].tolist()) if np.isfinite(model.devices.caps_m[valves]).all() else ()


def _placed(model: HydraulicModel, too_high: Sequence[int], span_m: float) -> tuple[int, ...]:
    """The nodes at which valves serve all these outlets, if those behind one valve may differ so much in height."""
    network = model.network
    outlets = np.sort(model.outlet_nodes)
    heights, valves, served, node = network.rise[outlets], [], 0, 1
    while node < len(network.nodes):
        end = int(network.subtree_end[node])
        behind = too_high[bisect_left(too_high, node) : bisect_left(too_high, end)]
        if behind and network.mesh_of_node(node) == NONE:
            # As far downstream as still serves them all.
            valve = behind[0]
            while network.subtree_end[valve] <= behind[-1] or network.mesh_of_node(valve) != NONE:
                valve = network.parent[valve]
            first, last = np.searchsorted(outlets, [valve, network.subtree_end[valve]])
            if np.ptp(heights[first:last]) <= span_m:
                valves.append(valve)
                served += len(behind)
                node = end
            else:
                node = valve + 1
        else:
            node = node + 1 if behind else end
    return tuple(valves) if served == len(too_high) else ()


def _settings(highest: HighestPressures, valves: Sequence[int], limit_mpa: float) -> list[float]:
    """The limit, and what is lost between the valve and its most favoured outlet."""
    model, network, nodes = highest.model, highest.model.network, ints(valves)
    lost = LossBatch(model.solver, nodes[:, None], SEARCH_TOLERANCE_M).losses(
        np.full((len(nodes), 1), highest.flow_lpm)
    )
    settings = []
    for valve, to_valve in zip(valves, lost[:, 0] + network.rise[nodes] + model.detector_m, strict=True):
        behind = (valve <= model.outlet_nodes) & (model.outlet_nodes < network.subtree_end[valve])
        # An outlet that a valve further on holds down asks nothing of this one.
        held = (highest.ceilings - highest.needs <= limit_mpa * METRES_PER_MPA) & behind
        needs = highest.needs[behind & ~held if (behind & ~held).any() else behind]
        settings.append(down(limit_mpa + float(needs.min() - to_valve) / METRES_PER_MPA, 3))
    return settings


def _fitted(model: HydraulicModel, valves: Sequence[int], settings: Sequence[float]) -> Change:
    network = model.network
    changes = []
    for node, setting in zip(valves, settings, strict=True):
        pipe = network.pipes[network.parent_pipe[node]]
        key = "fit_reducer" if pipe.reduced_to_mpa is None else "lower_reducer"
        words = advice(key, pipe=pipe.id, node=network.nodes[node].id, value=setting)
        changes.append(Change({("pipes", pipe.id, "reduced_to_mpa"): setting}, words, stale=True))
    return joined(changes)


def higher_setting(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    """Enough for the flow detector too, on whichever side of the valve it is.

    Only the tightest valve shows at a time, and actual flows grow with the setting, so it takes a few rounds.
    """
    settings: dict[str, float] = {}
    change, trial = None, design
    for _ in range(_MOST_ROUNDS):
        reduction = trial.facts.system.reduction
        need = up((reduction.need_m + design.model.detector_m) / METRES_PER_MPA, 3) if reduction else 0.0
        if reduction is None or need <= round(reduction.cap_m / METRES_PER_MPA, 9):
            break
        settings[design.model.network.pipes[reduction.pipe].id] = need
        stale = design.submission.system.method == "actual"
        change = joined(
            Change({("pipes", pipe, "reduced_to_mpa"): value}, advice("raise_reducer", pipe=pipe, value=value), stale)
            for pipe, value in settings.items()
        )
        trial = design.after(change)
    if change:
        yield change

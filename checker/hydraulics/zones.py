"""Pa to Pd and the test pressure of a SPlash valve unit (manual 5-3, 6)."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker.hydraulics.arrays import Ints, ints
from checker.hydraulics.draws import Draws
from checker.hydraulics.floors import rooms_of
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.screening import Screen
from checker.hydraulics.search import worst_cases
from checker.hydraulics.secondary import Secondary
from checker.hydraulics.solution import Solution, route_to, solve_case
from checker.law.constants import FORMULAS, SPLASH, rounding_of
from checker.unsure import Figure, Lacks, unknown
from checker.wording import Text

CONDITIONS = ("pa", "pb", "pc", "pd")


@dataclass(frozen=True)
class Condition:
    """`solutions` starts with the worst. `farthest` is the manual's own case, with which a claim is compared.

    With no sheets and no `lacks`, the zone has nothing that the condition applies to.
    """

    solutions: Sequence[Solution] = ()
    farthest: Solution | None = None
    lacks: Lacks = ()
    exact: bool = True
    screens: Sequence[Screen] = ()

    def need(self, solution: Solution | None) -> Figure | None:
        if solution:
            return solution.required
        return unknown(*self.lacks) if self.lacks else None


@dataclass(frozen=True)
class Zone:
    secondary: Secondary
    conditions: Mapping[str, Condition]
    test_pressure: Figure | None


def splash_draws(model: HydraulicModel, heads: Iterable[int], at_once: int) -> Draws:
    """What the manual asks of one head open alone, or of several."""
    if at_once == 1:
        return model.draws(heads, SPLASH.one_head_lpm, SPLASH.one_head_m)
    actual = model.submission.system.method == "actual"
    flow = SPLASH.several_heads_actual_lpm if actual else SPLASH.several_heads_lpm
    return model.draws(heads, flow, SPLASH.several_heads_m, actual)


def sheet_draws(model: HydraulicModel, zones: Sequence[Zone], heads: list[int], flows: Sequence[float]) -> Draws:
    """For a submitted case. The `flows` of a route show which of the manual's conditions its sheet follows."""
    least, most = min(flows, default=0.0), max(flows, default=0.0)
    slack = rounding_of(least, FORMULAS.flows_agree_lpm)
    if len(heads) == 1 and least > SPLASH.one_head_lpm + slack:
        filling = (zone.secondary.flows.b_lpm for zone in zones if heads[0] in zone.secondary.heads)
        return model.draws(heads, next(filling, None) or least, SPLASH.filling_head_m)
    return splash_draws(model, heads, max(len(heads), 1 + (most > least + slack)))


def zone_of(model: HydraulicModel, number: int) -> Zone:
    side = Secondary(model, number)
    a_lpm, b_lpm, _, last_row_l = side.flows
    if a_lpm is None or b_lpm is None:
        pa = pb = Condition(lacks=(Text("lack.past_flow_table", unit=side.unit.id, last=last_row_l),))
    else:
        height = () if model.known_heights else (Text("lack.device_height", name=side.unit.id),)
        at_valve = solve_case(model, model.draws([side.point], a_lpm, SPLASH.filling_head_m), side.route_lacks + height)
        pa = Condition([at_valve], at_valve)
        pb = _one_head(side, model.draws(side.heads, b_lpm, SPLASH.filling_head_m), side.route_lacks)
    pc = _one_head(side, splash_draws(model, side.heads, 1), ())
    conditions = dict(zip(CONDITIONS, (pa, pb, pc, _several_heads(side)), strict=True))
    return Zone(side, conditions, _test_pressure(side, pc.farthest) if pc.farthest else None)


def _worst(side: Secondary, draws: Draws, groups: Sequence[Ints], count: int, lacks: Lacks) -> Condition:
    """`draws` has one for each head of the zone, and `groups` hold heads."""
    found = worst_cases(side.model, draws, [np.searchsorted(side.heads, group) for group in groups], count)
    lacks += side.model.lacks_at(sorted(np.concatenate(groups).tolist())) + found.lacks
    return Condition(
        [solve_case(side.model, case, lacks) for case in found.cases], None, lacks, found.exact, found.screens
    )


def _one_head(side: Secondary, draws: Draws, lacks: Lacks) -> Condition:
    if side.farthest is None:
        return Condition()
    worst = _worst(side, draws, [ints(side.heads)], 1, lacks)
    same = worst.solutions and worst.solutions[0].points == [side.farthest] and worst.lacks == lacks
    alone = draws.only([side.heads.index(side.farthest)])
    return replace(worst, farthest=worst.solutions[0] if same else solve_case(side.model, alone, lacks))


def _several_heads(side: Secondary) -> Condition:
    model, count = side.model, SPLASH.several_heads_at_most
    rooms = [room for room in rooms_of(model, side.heads) if len(room) >= SPLASH.several_heads_from]
    farthest_head = side.farthest_of([head for room in rooms for head in room.tolist()])
    if farthest_head is None:
        return Condition(lacks=side.room_lacks)
    draws = splash_draws(model, side.heads, count)

    def worst_of(chosen: list[Ints]) -> Condition:
        return _worst(side, draws, chosen, count, side.room_lacks)

    worst = worst_of(rooms)
    farthest = worst if len(rooms) == 1 else worst_of([room for room in rooms if farthest_head in room])
    return replace(worst, farthest=farthest.solutions[0] if farthest.solutions else None)


def _test_pressure(side: Secondary, solution: Solution) -> Figure:
    """What is left at the test tee when the farthest head has just what it needs."""
    model, network = side.model, side.model.network
    tee = network.node_number[side.unit.test_node or side.unit.node]
    route = route_to(model, tee, solution.flows)
    lost = sum(model.frictions[pipe].loss_m(solution.flows.get(pipe, 0.0)) for pipe in route) + model.detector_m
    if tee != side.node and tee in side.nodes:
        lost += solution.unit_loss_m
    return solution.figure(solution.required_m - lost - float(network.rise[tee]))

"""The worst case of a floor that has loops or actual flows, and too many choices to try them all.

Cases of several shapes are solved, and the worst have outlets swapped until no swap is worse. The network, linearised
about a case, ranks the swaps: in a small network all are solved, and in a large one only those that can win.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats, Ints, ints
from checker.hydraulics.batch import CaseBatch
from checker.hydraulics.critical import Aim, CriticalCases, batches
from checker.hydraulics.draws import Draws
from checker.hydraulics.linear import LinearNetwork
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.screening import Screen
from checker.hydraulics.supply import pump_heads

# Of the loss in a mesh with all the flow at one point, these shares are tried for what a real case loses.
_MESH_SHARES = (0.5, 0.15, 1.0)
_LEAST_CASES, _LEAST_SEEDS, _MOST_CASES, _MOST_ROUNDS = 4, 8, 400, 40
# A case that loses within this share of the worst so far may overtake it, and is followed up too.
_CLOSE, _MOST_CLOSE = 0.06, 3
# A round of swaps costs about this much, counted as `cost_of` does.
_WORK = 8000
# The outlets that may be worst off are each weighed against all the floor's, in about this many pairs.
_PAIRS, _MOST_PARTS = 20_000, 100
# Cases are ranked no finer than this, and only the leaders are then solved in full. The errors of all runs add up.
_TOLERANCE_M, _TOLERANCE_A_RUN_M = 1e-3, 3e-5


def cost_of(model: HydraulicModel, draws: Draws, members: Ints, count: int) -> int:
    """The work of solving one case, in runs of pipe."""
    meshes = model.solver.meshes_to(draws.nodes[members])
    in_meshes = sum(mesh.work + count for mesh in meshes)
    return (count + in_meshes) * (1 + count // 2 if draws.actual else 1)


def _by_turns(needs: Floats) -> Ints:
    """Each row is one estimate. The columns that lead in each, then those that come second, and so on."""
    ranks = np.argsort(-needs.round(9), axis=1, kind="stable").T.ravel()
    return ranks[np.sort(np.unique(ranks, return_index=True)[1])]


class _Solved(NamedTuple):
    scores: list[float]
    batch: CaseBatch
    row: int


class SwapSearch:
    """A case is a tuple of places among the screen's members, in rising order."""

    def __init__(self, screen: Screen, critical: CriticalCases) -> None:
        self._screen, self._critical, self._model = screen, critical, screen.model
        self._solved: dict[tuple[int, ...], _Solved] = {}
        # Actual flows are harder to foresee, and get as many cases although each costs more.
        cost = cost_of(screen.model, replace(screen.draws, actual=False), screen.members, screen.count)
        self._width = min(max(_WORK // cost, _LEAST_CASES), _MOST_CASES)
        runs = max((len(mesh.runs) for mesh in screen.model.solver.meshes_to(screen.nodes)), default=0)
        self._tolerance_m = max(_TOLERANCE_M, 0 if screen.draws.actual else runs * _TOLERANCE_A_RUN_M)
        self._parents = min(max(self._width // 30, 1), 4)

    def run(self) -> None:
        self._solve(self._seeds())
        aims = [Aim.HEAD, Aim.REDUCER]
        if self._screen.draws.actual:
            aims += [Aim.SUPPLY, Aim.MOST_FLOW]
        for aim in aims:
            expanded: set[tuple[int, ...]] = set()
            for _ in range(_MOST_ROUNDS):
                ranked = sorted(self._solved, key=lambda case: -round(self._solved[case].scores[aim], 6))
                parents = [case for case in self._apart(ranked, aim) if case not in expanded]
                if not parents:
                    break
                expanded.update(parents)
                width = max(self._width // len(parents) - 1, 1)
                self._solve(np.concatenate([cases for case in parents for cases in self._near(case, aim, width)]))

    def _apart(self, ranked: list[tuple[int, ...]], aim: Aim) -> list[tuple[int, ...]]:
        """The worst cases so far that are more than a swap or two from each other."""
        chosen: list[tuple[int, ...]] = []
        best = self._solved[ranked[0]]
        lost_m = float(best.batch.frictions[best.row].max()) - self._model.detector_m
        for case in ranked:
            score = self._solved[case].scores[aim]
            is_close = len(chosen) < _MOST_CLOSE and score > best.scores[aim] - _CLOSE * lost_m and aim != Aim.MOST_FLOW
            if score == -np.inf or not (len(chosen) < self._parents or is_close):
                break
            if all(len(set(case) - set(other)) > min(2, len(case) // 3) for other in chosen):
                chosen.append(case)
        return chosen

    def _solve(self, cases: Ints) -> None:
        screen = self._screen
        fresh = [
            case for case in dict.fromkeys(map(tuple, np.sort(cases, axis=1).tolist())) if case not in self._solved
        ]
        if not fresh:
            return
        names = iter(fresh)
        for batch in batches(
            self._model, screen.draws, screen.members[ints(fresh)], screen.high_points, self._tolerance_m
        ):
            for row, scores in enumerate(self._critical.add(batch).T.tolist()):
                self._solved[next(names)] = _Solved(scores, batch, row)

    def _pool(self, in_meshes: Floats) -> Ints:
        """The outlets that may be worst off: the likeliest of all, and the likeliest of each part of the floor."""
        screen, count = self._screen, self._screen.count
        likely = _by_turns(screen.needs + np.multiply.outer(_MESH_SHARES, in_meshes))
        part = np.argsort(np.argsort(screen.nodes, kind="stable")) // count
        leaders = likely[np.sort(np.unique(part[likely], return_index=True)[1])]
        size = min(max(_PAIRS // len(likely), 2 * count), _MOST_CASES)
        return ints(list(dict.fromkeys([*likely[:size].tolist(), *leaders[:_MOST_PARTS].tolist()])))

    def _seeds(self) -> Ints:
        """Round the outlets that may be worst off: those that share most of their way, and their branch lines."""
        screen, count = self._screen, self._screen.count
        in_meshes = screen.linear.through_meshes(screen.nodes)
        behind_devices = screen.worst_behind_each_device(screen.needs + _MESH_SHARES[0] * in_meshes)
        pool = self._pool(in_meshes)
        cases, needs = screen.weighed(pool)
        order = _by_turns(screen.needs[pool] + np.multiply.outer(_MESH_SHARES, needs - screen.needs[pool]))
        taken, covered = list[int](), set[int]()
        for place in order.tolist():
            if len(taken) < max(self._width, _LEAST_SEEDS) and (pool[place] not in covered or len(pool) <= self._width):
                taken.append(place)
                covered.update(cases[place].tolist())
        seeds = [cases[taken]]
        if self._model.devices.each or len(screen.other_targets):
            seeds.append(screen.cases_for(behind_devices, screen.other_targets))
        if self._width > _LEAST_CASES:
            in_order = np.argsort(screen.nodes, kind="stable")
            starts = np.argsort(in_order)[pool[taken]] - count // 2
            seeds.append(in_order[np.clip(starts, 0, len(in_order) - count)[:, None] + np.arange(count)])
        if screen.draws.actual:
            # The best placed outlets draw most, and can starve the worst placed through the pipes that they share.
            gains = np.tile(-(screen.needs + _MESH_SHARES[0] * in_meshes), (len(taken), 1))
            gains[np.arange(len(taken)), pool[taken]] = np.inf
            seeds.append(screen.best(gains))
        return np.concatenate(seeds)

    def _near(self, case: tuple[int, ...], aim: Aim, width: int) -> Iterator[Ints]:
        """About so many cases to try next, from one that is among the worst."""
        screen, (_, batch, row) = self._screen, self._solved[case]
        opened, shut = ints(case), np.delete(np.arange(len(screen.members)), case)
        lacking = batch.point_needs[row] - (batch.point_ceilings[row] if aim == Aim.REDUCER else 0)
        target = int(np.argmax(lacking))
        flows = batch.pipes.pipe_flows(row)
        needs = self._needs_at(flows)
        gains = self._linear_about(flows).influence(batch.points[row, target : target + 1], screen.nodes)[0]
        if screen.draws.actual:
            supply = self._model.submission.supply
            drop = -np.diff(pump_heads(supply, batch.total_flows[row] + np.array([0, screen.flow_lpm])))[0]
            gains = {Aim.SUPPLY: gains + drop / screen.flow_lpm, Aim.MOST_FLOW: np.ones(len(gains))}.get(aim, gains)
            heads = screen.draws.heads[screen.members]
            gains = gains * np.sqrt(np.maximum(batch.needs[row].max() - needs, 0) / heads + 1)
        if target < len(case):
            gains[case[target]] = np.inf
        yield screen.best(gains[None])

        # Out go the open outlets that cost the target least. In come those that would cost it most, or be worse off.
        outs = np.argsort(gains[opened], kind="stable")[: max(1, round(math.sqrt(width / 2)), width // len(shut))]
        rivals = shut[np.argsort([-gains[shut], -needs[shut]], axis=1, kind="stable").T.ravel()]
        ins = ints(list(dict.fromkeys(rivals.tolist()))[: max(2, width // len(outs))])
        swapped = np.tile(opened, (len(outs), len(ins), 1))
        swapped[np.arange(len(outs)), :, outs] = ins
        yield swapped.reshape(-1, len(case))

    def _linear_about(self, flows: Floats) -> LinearNetwork:
        """Each pipe's slope over one outlet's flow either way, so that a dry pipe resists too."""
        solver, size, step = self._model.solver, np.abs(flows), self._screen.flow_lpm / 2
        less = np.maximum(size - step, 1e-9)
        slopes = (solver.pipe_losses(size + step) - solver.pipe_losses(less)) / (size + step - less)
        is_shut = solver.network.one_ways * flows < 0
        return LinearNetwork(solver, np.where(is_shut, 100 * slopes.max(), slopes))

    def _needs_at(self, flows: Floats) -> Floats:
        """The head that each member would need at these flows, were it open too and its own flow cost nothing."""
        screen, solver, network = self._screen, self._model.solver, self._model.network
        steps = (np.sign(flows) * solver.pipe_losses(np.abs(flows)))[solver.feeder]
        steps[0] = 0.0
        needs: Floats = (network.summed_from_supply(steps) + network.rise)[screen.nodes] + screen.own_heads
        return needs + self._model.detector_m

"""The worst choice of outlets, whatever the submitter chose."""

import math
from collections.abc import Iterable
from itertools import chain, combinations
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Ints
from checker.hydraulics.critical import CriticalCases, batches
from checker.hydraulics.draws import Draws
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.screening import Screen
from checker.hydraulics.solution import UNSOLVED
from checker.hydraulics.swapping import SwapSearch, cost_of
from checker.unsure import Lacks

# Every choice is tried where that costs no more than this, counted as `cost_of` does. Pairs are allowed more.
_WORK, _WORK_FOR_PAIRS = 60_000, 600_000
# In a tree, up to this many choices are as quick as screening.
_FEW_CHOICES = 30


class WorstCases(NamedTuple):
    """`cases` starts with the one that needs most. Unless it is `exact`, one a little worse may exist.

    There is a screen for each group.
    """

    cases: list[Draws]
    tried: int
    exact: bool
    lacks: Lacks
    screens: list[Screen]


def worst_cases(model: HydraulicModel, draws: Draws, groups: Iterable[Ints], count: int) -> WorstCases:
    """Each group holds places among the draws. So many of one group open at once, or all that it has."""
    critical, exact, screened = CriticalCases(), True, 0
    screens = []
    plain: dict[int, list[Ints]] = {}
    for members in groups:
        size = min(count, len(members))
        screen = Screen(model, draws, members, size)
        screens.append(screen)
        choices = math.comb(len(members), size)
        is_tree = not model.solver.meshes_to(screen.nodes) and not (draws.actual and size > 1)
        if choices <= (_FEW_CHOICES if is_tree else _affordable(model, draws, members, size)):
            cases = np.fromiter(chain.from_iterable(combinations(members.tolist(), size)), np.intp).reshape(-1, size)
        elif is_tree:
            cases = members[screen.cases_for(screen.worst_behind_each_device(screen.needs), screen.other_targets)]
            screened += max(len(members) - len(cases), 0)
        else:
            SwapSearch(screen, critical).run()
            exact = False
            continue
        if len(screen.high_points):
            for batch in batches(model, draws, cases, screen.high_points):
                critical.add(batch)
        else:
            plain.setdefault(size, []).append(cases)
    for size in sorted(plain, reverse=True):
        for batch in batches(model, draws, _in_network_order(draws, np.concatenate(plain[size]))):
            critical.add(batch)
    lacks = () if critical.solved else (UNSOLVED,)
    return WorstCases([draws.only(case) for case in critical.cases()], critical.count + screened, exact, lacks, screens)


def _affordable(model: HydraulicModel, draws: Draws, members: Ints, size: int) -> int:
    return max((_WORK_FOR_PAIRS if size <= 2 else _WORK) // cost_of(model, draws, members, size), 1)


def _in_network_order(draws: Draws, cases: Ints) -> Ints:
    """So that the cases of one part of the network are solved together."""
    return cases[np.lexsort(np.sort(draws.nodes[cases], axis=1).T[::-1])]

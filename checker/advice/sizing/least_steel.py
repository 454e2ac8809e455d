"""The least steel that keeps every loss within what is allowed, by dynamic programming over a tree of links."""

import math
from collections.abc import Sequence

import numpy as np

from checker.advice.sizing.options import Link, steel
from checker.hydraulics.arrays import Floats

# Losses are counted in whole steps. A large tree has fewer, so that the work grows no faster than the tree.
_MOST_STEPS, _LEAST_STEPS, _MOST_CELLS = 6000, 300, 600_000


def least_steel(links: Sequence[Link], losses: Sequence[Sequence[float]], allowed: Sequence[float]) -> list[int] | None:
    """For each link, the place of its option. None if no choice will do.

    `losses` has each option's own loss, and `allowed` the most that may be lost from the supply to each link's end.
    """
    limits = [most for most in allowed if most < math.inf]
    if min(limits, default=0.0) < 0:
        return None
    steps = min(max(_MOST_CELLS // len(links), _LEAST_STEPS), _MOST_STEPS)
    step_m = max([*limits, 1e-6]) / (steps - 1)
    # Where nothing is needed beyond a link, its loss does not matter.
    matters = [most < math.inf for most in allowed]
    for place in reversed(range(len(links))):
        if matters[place] and (parent := links[place].parent) is not None:
            matters[parent] = True
    shifts = [
        [steps if loss == math.inf else min(round(loss / step_m), steps) * counts for loss in own]
        for own, counts in zip(losses, matters, strict=True)
    ]

    # By option, and by the steps lost up to its end: the least steel in all that a link feeds.
    beyond: dict[int, Floats] = {}
    # By its feeder's option, and by the steps lost before it: the option that a link then takes.
    taken: dict[int, np.ndarray] = {}
    for place in reversed(range(len(links))):
        link = links[place]
        after = beyond.pop(place, np.zeros((len(link.options), steps)))
        if allowed[place] < math.inf:
            after[:, math.floor(allowed[place] / step_m + 1e-9) + 1 :] = math.inf
        costs = np.full(after.shape, math.inf)
        for at, (option, shift) in enumerate(zip(link.options, shifts[place], strict=True)):
            costs[at, : steps - shift] = after[at, shift:] + steel(option)
        # Options are in rising order, so those that a feeder allows are the first so many.
        least = np.minimum.accumulate(costs)
        is_new = np.concatenate([np.ones((1, steps), bool), least[1:] < least[:-1]])
        best = np.maximum.accumulate(np.where(is_new, np.arange(len(costs), dtype=np.int8)[:, None], 0))
        counts = np.array(_allowed_by_feeder(links, link))
        taken[place] = best[counts - 1]
        own = np.where(counts[:, None] > 0, least[counts - 1], math.inf)
        if link.parent is not None:
            beyond[link.parent] = beyond.get(link.parent, 0.0) + own
        elif own[0, 0] == math.inf:
            return None

    choice: list[int] = []
    lost: list[int] = []
    for place, link in enumerate(links):
        row, before = (0, 0) if link.parent is None else (choice[link.parent], lost[link.parent])
        choice.append(int(taken[place][row, before]))
        lost.append(before + shifts[place][choice[-1]])
    return choice


def _allowed_by_feeder(links: Sequence[Link], link: Link) -> list[int]:
    """For each option of its feeder, how many of its own are no larger."""
    if link.parent is None:
        return [len(link.options)]
    feeder, sizes = links[link.parent], [max(one.nominal for one in option) for option in link.options]
    feeding = [min(one.nominal for one in option) for option in feeder.options]
    counts = [sum(size <= max(most, link.kept_size) for size in sizes) for most in feeding]
    # A feeder that can grow no further does not stop a pipe from meeting a rule of its own.
    return [*counts[:-1], max(counts[-1], 1)]

"""The places on a secondary side where water stays after it is drained."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.graph import NONE
from checker.hydraulics.secondary import Secondary

_LEVEL_M = 1e-6


class Dip(NamedTuple):
    """A node or level run that a pipe falls into and another rises out of. The first node is where it falls in."""

    nodes: Sequence[int]


def dips_of(side: Secondary) -> list[Dip]:
    network = side.model.network
    rise = network.rise
    run_of: dict[int, list[int]] = {}
    fallen_into, risen_from = [], set()
    for node, (_, pipe) in side.reach.items():
        upstream = node if pipe == NONE else sum(network.ends[pipe]) - node
        step = rise[node] - rise[upstream]
        run_of[node] = run_of[upstream] if pipe != NONE and abs(step) <= _LEVEL_M else []
        run_of[node].append(node)
        if step < -_LEVEL_M:
            fallen_into.append(node)
    for pipe in side.pipes:
        low, high = sorted(network.ends[pipe], key=rise.__getitem__)
        if rise[high] - rise[low] > _LEVEL_M and side.reach[low][1] != pipe:
            risen_from.add(run_of[low][0])
    return [Dip(run_of[node]) for node in fallen_into if node in risen_from]

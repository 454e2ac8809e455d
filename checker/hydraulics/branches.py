"""Losses in the pipes that lie on no loop, for many cases at once.

The k points that draw in a case split the way from the supply into fewer than 2k stretches, each with one flow.
A stretch's resistance is a difference of two running totals, so a case costs nothing for the size of the network.
"""

from collections.abc import Sequence

import numpy as np

from checker.hydraulics.arrays import Floats, Ints, each_row
from checker.hydraulics.network import Network

# For each exponent in use, the resistance from the supply to every node. Exponent 0 is the devices' fixed loss.
Totals = Sequence[tuple[float, Floats]]


class BranchBatch:
    """`nodes` has a row for each case, in rising order."""

    def __init__(self, network: Network, totals: Totals, nodes: Ints) -> None:
        cases, width = nodes.shape
        feet = np.sort(np.concatenate([nodes, network.fork(nodes[:, :-1], nodes[:, 1:])], axis=1), axis=1)
        tops = np.zeros_like(feet)
        tops[:, 1:] = network.fork(feet[:, :-1], feet[:, 1:])
        self._terms = [(power, total[feet] - total[tops]) for power, total in totals]

        # A stretch feeds the points from `first` up to `last`. Offsets let one search serve every row.
        row = np.arange(cases)[:, None]
        offset = row * len(network.nodes)
        keys = (nodes + offset).ravel()
        self._first = np.searchsorted(keys, feet + offset) - row * width
        self._last = np.searchsorted(keys, network.subtree_end[feet] + offset) - row * width
        self._row_start = row * (width + 1)
        self._flows = np.zeros(feet.shape)

    def losses(self, draws: Floats) -> Floats:
        cases, width = draws.shape
        running = np.zeros((cases, width + 1))
        np.cumsum(draws, axis=1, out=running[:, 1:])
        self._flows = flows = running[each_row(self._last)] - running[each_row(self._first)]
        lost = np.zeros(flows.shape)
        for power, resistance in self._terms:
            lost += resistance * (flows**power if power else flows > 0)
        changes = np.bincount((self._first + self._row_start).ravel(), lost.ravel(), running.size)
        changes -= np.bincount((self._last + self._row_start).ravel(), lost.ravel(), running.size)
        return np.cumsum(changes.reshape(running.shape)[:, :-1], axis=1, dtype=np.float64)

    def slopes(self) -> Floats:
        """How the loss to each point grows with the draw at each point, at the flows last given."""
        slope: Floats = np.zeros(self._flows.shape)
        for power, resistance in self._terms:
            if power:
                slope += power * resistance * self._flows ** (power - 1)
        points = np.arange((slope.shape[1] + 1) // 2)
        feeds = ((self._first[..., None] <= points) & (points < self._last[..., None])).astype(np.float64)
        slopes: Floats = (feeds * slope[..., None]).transpose(0, 2, 1) @ feeds
        return slopes

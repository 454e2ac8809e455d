"""Solves a mesh's linear equations for many cases at once, by sparse elimination.

Removing a junction joins its neighbours pairwise (the star-mesh transform). That only adds and multiplies positive
numbers, so it stays accurate beside a dry run, whose conductance is enormous. The order of removals is planned once.
"""

import heapq
from collections.abc import Sequence
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats


class _Removal(NamedTuple):
    """`joins` holds two positions among the spokes, and the edge between their tips."""

    junction: int
    spokes: Sequence[int]
    tips: Sequence[int]
    joins: Sequence[tuple[int, int, int]]


class Elimination:
    """Junction 0 is held at zero. `ends` are the junctions that each run joins."""

    def __init__(self, junctions: int, ends: Sequence[tuple[int, int]]) -> None:
        self._edges: list[dict[int, int]] = [{} for _ in range(junctions)]
        self.cells = 0
        self._edge_of_run = [self._edge(one, other) for one, other in ends]
        self._removals: list[_Removal] = []
        # The junction with the fewest neighbours goes first, which keeps the new edges few.
        queue = sorted((len(self._edges[junction]), junction) for junction in range(1, junctions))
        while queue:
            degree, junction = heapq.heappop(queue)
            if degree == len(self._edges[junction]):
                self._removals.append(self._remove(junction))
                for tip in filter(None, self._removals[-1].tips):
                    heapq.heappush(queue, (len(self._edges[tip]), tip))

    def _edge(self, one: int, other: int) -> int:
        if other not in self._edges[one]:
            self._edges[one][other] = self._edges[other][one] = self.cells
            self.cells += 1
        return self._edges[one][other]

    def _remove(self, junction: int) -> _Removal:
        tips, spokes = list(self._edges[junction]), list(self._edges[junction].values())
        self._edges[junction] = {}
        for tip in tips:
            del self._edges[tip][junction]
        joins = [(one, other, self._edge(tips[one], tips[other])) for one, other in combinations(range(len(tips)), 2)]
        return _Removal(junction, spokes, tips, joins)

    def solve(self, conductances: Floats, inflows: Floats) -> Floats:
        """Potentials, from conductances (runs, cases) and inflows (junctions, ..., cases), which it overwrites."""
        if not self._removals:
            return np.zeros(inflows.shape)
        if inflows[0].size == 1 and np.isfinite(conductances).all() and conductances.min() > 1e-100:
            # For one case Python's own floats are far quicker than arrays.
            values = inflows.ravel().tolist()
            self._substitute(conductances.ravel().tolist(), values)
            inflows = np.reshape(values, inflows.shape)
        else:
            self._substitute(list(conductances), list(inflows))
        inflows[0] = 0.0
        return inflows

    def _substitute(self, conductances: list[Any], values: list[Any]) -> None:
        edges: list[Any] = [0.0] * self.cells
        for edge, conductance in zip(self._edge_of_run, conductances, strict=True):
            edges[edge] += conductance
        all_shares = []
        for junction, spoke_edges, tips, joins in self._removals:
            spokes = [edges[edge] for edge in spoke_edges]
            total = sum(spokes[1:], spokes[0])
            shares = [spoke / total for spoke in spokes]
            for one, other, edge in joins:
                edges[edge] += spokes[one] * shares[other]
            for tip, share in zip(tips, shares, strict=True):
                if tip:
                    values[tip] += share * values[junction]
            values[junction] /= total
            all_shares.append(shares)
        for (junction, _, tips, _), shares in zip(reversed(self._removals), reversed(all_shares), strict=True):
            for tip, share in zip(tips, shares, strict=True):
                if tip:
                    values[junction] += share * values[tip]

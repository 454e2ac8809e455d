"""Solves a mesh's linear equations for many cases at once, by sparse elimination.

Removing a junction joins its neighbours pairwise (the star-mesh transform). That only adds and multiplies positive
numbers, so it stays accurate beside a dry run, whose conductance is enormous. The plan of removals is made once.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from checker.hydraulics.arrays import Floats, Ints, Scatter, ints


@dataclass(frozen=True)
class _Round:
    """Junctions that are not neighbours, removed together. A spoke joins one of them to a neighbour."""

    pivots: Ints
    spoke_edge: Ints
    spoke_owner: Ints
    spoke_tip: Ints
    pairs: Ints
    to_owner: Scatter
    to_tip: Scatter
    to_pair_edge: Scatter


class Elimination:
    """Junction 0 is held at zero. `ends` are the junctions that each run joins."""

    def __init__(self, junctions: int, ends: Sequence[tuple[int, int]]) -> None:
        self._edges: list[dict[int, int]] = [{} for _ in range(junctions)]
        self.edge_count = 0
        self._to_edge = Scatter(ints([self._edge(one, other) for one, other in ends]))
        self._rounds = []
        left = set(range(1, junctions))
        while left:
            pivots = self._loosest(left)
            left.difference_update(pivots)
            self._rounds.append(self._remove(pivots))

    def _edge(self, one: int, other: int) -> int:
        if other not in self._edges[one]:
            self._edges[one][other] = self._edges[other][one] = self.edge_count
            self.edge_count += 1
        return self._edges[one][other]

    def _loosest(self, left: set[int]) -> list[int]:
        by_degree = sorted((len(self._edges[junction]), junction) for junction in left)
        most = by_degree[0][0] + 1 + by_degree[0][0] // 4
        chosen, barred = [], set[int]()
        for degree, junction in by_degree:
            if degree > most:
                break
            if junction not in barred:
                chosen.append(junction)
                barred.update(self._edges[junction])
        return chosen

    def _remove(self, pivots: list[int]) -> _Round:
        spokes: list[tuple[int, int, int]] = []
        pairs, pair_edges = [], []
        for owner, pivot in enumerate(pivots):
            start = len(spokes)
            for tip, edge in self._edges[pivot].items():
                spokes.append((edge, owner, tip))
                del self._edges[tip][pivot]
            for one, other in combinations(range(start, len(spokes)), 2):
                pairs.append((one, other))
                pair_edges.append(self._edge(spokes[one][2], spokes[other][2]))
        edge_of, owner_of, tip_of = ints(spokes).T
        scatters = Scatter(owner_of), Scatter(tip_of), Scatter(ints(pair_edges))
        return _Round(ints(pivots), edge_of, owner_of, tip_of, ints(pairs).reshape(-1, 2).T, *scatters)

    def solve(self, conductances: Floats, inflows: Floats) -> Floats:
        """Potentials, from conductances (runs, cases) and inflows (junctions, sets, cases), which it overwrites."""
        edges = np.zeros((self.edge_count, conductances.shape[1]))
        self._to_edge.add(edges, conductances)
        factors = []
        for step in self._rounds:
            spokes = edges[step.spoke_edge]
            totals = np.zeros((len(step.pivots), edges.shape[1]))
            step.to_owner.add(totals, spokes)
            shares = spokes / totals[step.spoke_owner]
            step.to_pair_edge.add(edges, spokes[step.pairs[0]] * shares[step.pairs[1]])
            step.to_tip.add(inflows, shares[:, None] * inflows[step.pivots[step.spoke_owner]])
            factors.append((step, totals, shares))
        inflows[0] = 0.0
        for step, totals, shares in reversed(factors):
            found = inflows[step.pivots] / totals[:, None]
            step.to_owner.add(found, shares[:, None] * inflows[step.spoke_tip])
            inflows[step.pivots] = found
        return inflows

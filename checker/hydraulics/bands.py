"""Solves the linear equations of a wide mesh, such as a lattice, in dense blocks.

Junctions are put in bands by their distance from one side, so that runs join only a band to itself or to the next.
Each band is then one call to LAPACK, where elimination would take a call to numpy for every pair of neighbours.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from checker.hydraulics.arrays import Floats, Ints, ints

# Narrower bands are joined, since a call costs more than their arithmetic.
_LEAST_BAND = 14


def levels_across(junctions: int, ends: Sequence[tuple[int, int]]) -> list[list[int]]:
    """All junctions but 0, by their number of runs from one at the edge of the mesh."""
    neighbours: list[list[int]] = [[] for _ in range(junctions)]
    for one, other in ends:
        neighbours[one].append(other)
        neighbours[other].append(one)

    def spread(level: list[int]) -> list[list[int]]:
        seen, levels = {0, *level}, []
        while level:
            levels.append(level)
            level = list(dict.fromkeys(other for one in level for other in neighbours[one] if other not in seen))
            seen.update(level)
        return levels

    # A mesh stays joined without any one junction.
    return spread(spread([1])[-1][:1]) if junctions > 1 else []


class Bands:
    """Junction 0 is held at zero. `starts` and `ends` are the junctions that each run joins."""

    def __init__(self, levels: Sequence[Sequence[int]], starts: Ints, ends: Ints) -> None:
        sizes = [0]
        for level in levels:
            sizes[-1:] = [sizes[-1], len(level)] if sizes[-1] >= _LEAST_BAND else [sizes[-1] + len(level)]
        self._order = ints([junction for level in levels for junction in level])
        self._edges: list[int] = np.cumsum([0, *sizes]).tolist()
        # A band's rows are stored whole, with its own columns and then those of the next band.
        widths = ints(sizes) + ints([*sizes[1:], 0])
        self._offsets: list[int] = np.cumsum([0, *(widths * sizes)]).tolist()
        self.cells = self._offsets[-1]
        place = np.full(len(self._order) + 1, -1)
        place[self._order] = np.arange(len(self._order))
        one, other, runs = place[starts], place[ends], np.arange(len(starts))
        rows, columns = np.concatenate([one, other, one, other]), np.concatenate([one, other, other, one])
        band = np.repeat(np.arange(len(sizes)), sizes)[rows] if levels else np.zeros_like(rows)
        first = ints(self._edges)[band]
        kept = (rows >= 0) & (columns >= first)
        self._cell = (ints(self._offsets)[band] + (rows - first) * widths[band] + columns - first)[kept]
        self._run, self._sign = np.tile(runs, 4)[kept], np.repeat([1.0, 1.0, -1.0, -1.0], len(runs))[kept]

    def _rows(self, conductances: Floats) -> Iterator[Floats]:
        cases = conductances.shape[1]
        cells = self._cell + self.cells * np.arange(cases)[:, None]
        values = conductances.T[:, self._run] * self._sign
        stored = np.bincount(cells.ravel(), values.ravel(), cases * self.cells).reshape(cases, -1)
        for (start, end), (first, last) in zip(pairwise(self._offsets), pairwise(self._edges), strict=True):
            yield stored[:, start:end].reshape(cases, last - first, -1).astype(np.float64, copy=False)

    def solve(self, conductances: Floats, inflows: Floats) -> Floats:
        """Potentials, from conductances (runs, cases) and inflows (junctions, ..., cases)."""
        cases = conductances.shape[1]
        loads = inflows.reshape(len(inflows), -1, cases)[self._order].transpose(2, 0, 1)
        reduced: list[Floats] = []
        taken: Floats | None = None
        for rows, (first, last) in zip(self._rows(conductances), pairwise(self._edges), strict=True):
            size = last - first
            own, onward = rows[..., :size], rows[..., size:]
            right = np.concatenate([onward, loads[:, first:last]], axis=2)
            if taken is not None:
                own -= taken[..., :size]
                right[..., onward.shape[2] :] -= taken[..., size:]
            try:
                reduced.append(np.linalg.solve(own, right))
            except np.linalg.LinAlgError:
                return np.full(inflows.shape, np.nan)
            taken = onward.transpose(0, 2, 1) @ reduced[-1]
        found = [reduced.pop()]
        for part in reversed(reduced):
            width = found[-1].shape[1]
            found.append(part[..., width:] - part[..., :width] @ found[-1])
        potentials = np.zeros((len(inflows), loads.shape[2], cases))
        potentials[self._order] = np.concatenate(found[::-1], axis=1).transpose(1, 2, 0)
        return potentials.reshape(inflows.shape)

    def resistances(self, conductances: Floats) -> Floats:
        """From junction 0 to each junction: the diagonal of the inverse, for one conductance of each run."""
        inverses, shares, taken = [], [], 0.0
        for (rows,) in self._rows(conductances[:, None]):
            own, onward = rows[:, : len(rows)], rows[:, len(rows) :]
            inverses.append(np.linalg.inv(own - taken))
            shares.append(inverses[-1] @ onward)
            taken = onward.T @ shares[-1]
        block, diagonals = np.zeros((0, 0)), []
        for inverse, share in zip(inverses[::-1], shares[::-1], strict=True):
            block = inverse + share @ block @ share.T
            diagonals.append(block.diagonal())
        resistances = np.zeros(len(self._order) + 1)
        resistances[self._order] = np.concatenate(diagonals[::-1])
        return resistances

"""Array types and helpers that the solver's modules share."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Flags = NDArray[np.bool_]

_MOST_PASSES = 6
# Rows this long are quicker added one by one, in place, than gathered into copies.
_LONG_ROW = 256


def ints(values: object) -> Ints:
    return np.asarray(values, dtype=np.intp)


def each_row(index: Ints) -> tuple[Ints, Ints]:
    """An index that picks, from each row of a matrix, the columns in that row of `index`."""
    return np.arange(len(index))[:, None], index


class Scatter:
    """Adds rows of values to fixed target rows, which may repeat. It is several times quicker than `np.add.at`."""

    def __init__(self, targets: Ints) -> None:
        self._target_of_row: list[int] = targets.tolist()
        self._order = np.argsort(targets, kind="stable")
        self._targets, self._starts, counts = np.unique(targets[self._order], return_index=True, return_counts=True)
        most = int(counts.max(initial=0))
        self._passes = None
        if most <= _MOST_PASSES:
            self._passes = [
                (self._targets[counts > turn], self._order[self._starts[counts > turn] + turn]) for turn in range(most)
            ]

    def add(self, total: Floats, values: Floats) -> None:
        if values.shape[1] >= _LONG_ROW:
            rows = list(total)
            for target, row in zip(self._target_of_row, values, strict=True):
                rows[target] += row
        elif self._passes is not None:
            for targets, sources in self._passes:
                total[targets] += values[sources]
        elif len(self._targets) == 1:
            total[self._targets[0]] += values.sum(axis=0)
        else:
            total[self._targets] += np.add.reduceat(values[self._order], self._starts, axis=0)

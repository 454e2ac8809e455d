"""Finds the boxes that overlap, without comparing each with every other."""

from collections.abc import Sequence

Corners = Sequence[Sequence[float]]
_BATCH = 2000


def overlapping(these: Sequence[Corners], those: Sequence[Corners]) -> list[tuple[int, int]]:
    """The positions of each overlapping pair, in order. A box is its lowest corner and its highest."""
    if not these or not those:
        return []
    import numpy as np
    import shapely

    ones, others = np.array(these), np.array(those)
    # The tree is flat. Shearing the plan by height keeps a tower's storeys from all lying on one another.
    flat_ones, flat_others = (
        shapely.box(*(each[:, 0, :2] + each[:, 0, 2:] * 8).T, *(each[:, 1, :2] + each[:, 1, 2:] * 8).T)
        for each in (ones, others)
    )
    tree = shapely.STRtree(flat_others)
    pairs: list[tuple[int, int]] = []
    for start in range(0, len(ones), _BATCH):
        one, other = tree.query(flat_ones[start : start + _BATCH])
        one += start
        meet = ((ones[one, 0] <= others[other, 1]) & (others[other, 0] <= ones[one, 1])).all(axis=1)
        pairs += zip(one[meet].tolist(), other[meet].tolist(), strict=True)
    return sorted(pairs)

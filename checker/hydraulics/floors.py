"""Which outlets count as being on one floor."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Ints, ints
from checker.hydraulics.model import HydraulicModel
from checker.law.constants import FORMULAS


class Floor(NamedTuple):
    """`members` are on the floor of each of the `owners`. Two members need not be on one floor with each other."""

    owners: Ints
    members: Ints


def floors_of(model: HydraulicModel) -> Iterator[Floor]:
    """An outlet's floor holds those with its label and those near its height, so a mistyped label shrinks nothing."""
    heights = model.network.rise[model.outlet_nodes]
    by_height = np.argsort(heights, kind="stable")
    reach = FORMULAS.floor_within_m + 1e-9
    lows = np.searchsorted(heights[by_height], heights - reach).tolist()
    highs = np.searchsorted(heights[by_height], heights + reach, side="right").tolist()
    labelled: dict[str | None, list[int]] = {}
    owners: dict[tuple[int, int, str], list[int]] = {}
    for number, outlet in enumerate(model.outlets):
        labelled.setdefault(outlet.floor, []).append(number)
        owners.setdefault((lows[number], highs[number], outlet.floor or ""), []).append(number)
    for (low, high, label), numbers in sorted(owners.items()):
        members = np.sort(np.concatenate([by_height[low:high], ints(labelled.get(label, ()))]))
        yield Floor(ints(numbers), members[np.diff(members, prepend=-1) > 0])


def levels_of(model: HydraulicModel) -> list[tuple[str | None, list[int]]]:
    """The outlets of each label. Those with none are on one level until their heights leave a gap."""
    heights = model.network.rise[model.outlet_nodes]
    labelled: dict[str | None, list[int]] = {}
    for number, outlet in enumerate(model.outlets):
        labelled.setdefault(outlet.floor, []).append(number)
    bare = ints(sorted(labelled.pop(None, []), key=heights.__getitem__))
    gaps = np.flatnonzero(np.diff(heights[bare]) > FORMULAS.floor_within_m + 1e-9) + 1
    return [*labelled.items(), *((None, sorted(band.tolist())) for band in np.split(bare, gaps) if len(band))]

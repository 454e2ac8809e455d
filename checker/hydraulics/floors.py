"""Which outlets can be open together: those of a floor, of a room, or all."""

from collections.abc import Iterable

import numpy as np

from checker.hydraulics.arrays import Ints, ints
from checker.hydraulics.model import HydraulicModel
from checker.law.constants import FORMULAS


def levels_of(model: HydraulicModel, outlets: Iterable[int]) -> list[tuple[str | None, list[int]]]:
    """The outlets of each label. Those with none are on one level until their heights leave a gap."""
    heights = model.network.rise[model.outlet_nodes]
    labelled: dict[str | None, list[int]] = {}
    for number in outlets:
        labelled.setdefault(model.outlets[number].floor, []).append(number)
    bare = ints(sorted(labelled.pop(None, []), key=heights.__getitem__))
    gaps = np.flatnonzero(np.diff(heights[bare]) >= FORMULAS.floor_gap_m - 1e-9) + 1
    return [*labelled.items(), *((None, sorted(band.tolist())) for band in np.split(bare, gaps) if len(band))]


def opening_together(model: HydraulicModel) -> list[Ints]:
    """The groups from which the outlets of one case are chosen. A test valve is in none."""
    project = model.submission.project
    if model.profile.among == "room":
        return rooms_of(model, model.counted)
    if model.profile.among == "all" or project.storeys == 1 or project.occupancy in model.profile.one_floor:
        return [ints(model.counted)]
    return _floors_of(model)


def rooms_of(model: HydraulicModel, outlets: Iterable[int]) -> list[Ints]:
    """A head with no room stands alone."""
    rooms: dict[str | int, list[int]] = {}
    for outlet in outlets:
        rooms.setdefault(model.outlets[outlet].room or outlet, []).append(outlet)
    return [ints(heads) for heads in rooms.values()]


def _floors_of(model: HydraulicModel) -> list[Ints]:
    """A floor also holds the outlets near the height of its own, so a mistyped label shrinks nothing."""
    counted = ints(model.counted)
    heights = model.network.rise[model.outlet_nodes]
    reach = FORMULAS.floor_within_m + 1e-9
    floors: dict[bytes, Ints] = {}
    for _, outlets in levels_of(model, model.counted):
        own = np.sort(heights[outlets])
        below, above = np.searchsorted(own, [heights[counted] - reach, heights[counted] + reach])
        floors.setdefault(counted[above > below].tobytes(), counted[above > below])
    return list(floors.values())

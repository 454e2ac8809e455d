"""Which outlets can be open together: those of a floor, a room or a zone, or all."""

import math
from collections.abc import Iterable, Sequence
from itertools import combinations

import numpy as np

from checker.hydraulics.arrays import Ints, ints
from checker.hydraulics.discharge_zones import zones_together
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
    """The groups from which the outlets of one case are chosen. Only those that are counted are in one."""
    if model.duty.zones and not model.is_route:
        together = zones_together(model.submission, [model.outlets[at] for at in model.counted], model.duty.zones)
        return [ints(sorted(model.outlet_number[head.id] for head in heads)) for heads in together]
    if model.profile.among == "room":
        return rooms_of(model, model.counted)
    if model.profile.among == "all" or model.duty.zones:
        return [ints(model.counted)]
    floors, at_once = floors_of(model, model.counted), model.practice.floors_at_once
    return adjacent(model, floors, at_once) if at_once and max(map(len, floors)) == 1 else floors


def auxiliary_pairs(model: HydraulicModel) -> list[Ints]:
    """Each auxiliary hydrant alone, and each two of a floor that are not known to be far apart."""
    if not (model.auxiliary and model.profile.auxiliary):
        return []
    within_m = (model.profile.auxiliary.pairs_within_m or math.inf) + 1e-9

    def are_near(pair: tuple[int, int]) -> bool:
        one, other = map(model.position, pair)
        return one is None or other is None or math.dist(one, other) <= within_m

    pairs = {pair for floor in floors_of(model, model.auxiliary) for pair in combinations(floor.tolist(), 2)}
    return [*map(ints, filter(are_near, sorted(pairs))), *(ints([alone]) for alone in model.auxiliary)]


def adjacent(model: HydraulicModel, floors: Sequence[Ints], at_once: int) -> list[Ints]:
    """The outlets of each run of so many floors."""
    ordered = sorted(floors, key=lambda floor: model.network.rise[model.outlet_nodes[floor]].min())
    starts = range(max(len(ordered) - at_once, 0) + 1)
    return [np.unique(np.concatenate(ordered[start : start + at_once])) for start in starts]


def rooms_of(model: HydraulicModel, outlets: Iterable[int]) -> list[Ints]:
    """A head with no room stands alone."""
    rooms: dict[str | int, list[int]] = {}
    for outlet in outlets:
        rooms.setdefault(model.outlets[outlet].room or outlet, []).append(outlet)
    return [ints(heads) for heads in rooms.values()]


def floors_of(model: HydraulicModel, among: Sequence[int]) -> list[Ints]:
    """A floor also holds the outlets near the height of its own, so a mistyped label shrinks nothing."""
    counted, project = ints(among), model.submission.project
    if project.storeys == 1 or project.occupancy in model.profile.one_floor:
        return [counted]
    heights = model.network.rise[model.outlet_nodes]
    reach = FORMULAS.floor_within_m + 1e-9
    floors: dict[bytes, Ints] = {}
    for _, outlets in levels_of(model, among):
        own = np.sort(heights[outlets])
        below, above = np.searchsorted(own, [heights[counted] - reach, heights[counted] + reach])
        floors.setdefault(counted[above > below].tobytes(), counted[above > below])
    return list(floors.values())

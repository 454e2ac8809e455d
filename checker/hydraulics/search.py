"""The cases that the checker tries for itself, whatever the submitter chose."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import chain, combinations

import numpy as np

from checker.hydraulics.arrays import Ints, ints
from checker.hydraulics.draws import Draws
from checker.hydraulics.duty import room_lacks
from checker.hydraulics.floors import Floor, floors_of
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.neighbours import Neighbours
from checker.unsure import Lacks
from checker.wording import Text

MOST_COMBINATIONS = 100_000
# Up to this many, trying them all is as quick as being clever.
_FEW_COMBINATIONS = 500


@dataclass(frozen=True)
class Candidates:
    """A matrix of cases for each size of case. With `lacks`, a worse case may have been missed."""

    groups: list[Ints]
    lacks: Lacks


def opening_together(model: HydraulicModel) -> Iterable[Floor]:
    """The groups from which the outlets of one case are drawn."""
    among = model.profile.among
    if among == "room":
        return rooms_of(model, range(len(model.outlets)))
    everyone = np.arange(len(model.outlets))
    return [Floor(everyone, everyone)] if among == "all" else floors_of(model)


def rooms_of(model: HydraulicModel, outlets: Iterable[int]) -> list[Floor]:
    """A head with no room stands alone."""
    rooms: dict[str | int, list[int]] = {}
    for outlet in outlets:
        rooms.setdefault(model.outlets[outlet].room or outlet, []).append(outlet)
    return [Floor(ints(heads), ints(heads)) for heads in rooms.values()]


def candidates(model: HydraulicModel, draws: Draws) -> Candidates:
    duty = model.duty
    if not model.profile.floor_caps_count:
        neighbours = Neighbours(model, draws)
        return Candidates(_distinct(model, (neighbours.cases(floor, duty.count) for floor in floors_of(model))), ())
    found = every_choice(model, opening_together(model), duty.count, draws.actual)
    return Candidates(
        found.groups, found.lacks + (room_lacks(model.submission) if model.profile.among == "room" else ())
    )


def every_choice(model: HydraulicModel, floors: Iterable[Floor], count: int, actual: bool) -> Candidates:
    """Cases among which is the worst choice of so many outlets from any one floor or room."""
    # With fixed flows in a tree, an outlet is worst off beside those that share most of its way. They follow each
    # other in depth-first order, so it is enough to try each stretch of that order.
    stretches_suffice = not model.network.mesh_entries and not actual
    cases, lacks = [], []
    for owners, members in floors:
        size = min(count, len(members))
        choices = math.comb(len(members), size)
        if choices <= (_FEW_COMBINATIONS if stretches_suffice and len(owners) == len(members) else MOST_COMBINATIONS):
            flat = np.fromiter(chain.from_iterable(combinations(members.tolist(), size)), np.intp)
            chosen = flat.reshape(-1, size)
        else:
            in_order = members[np.argsort(model.outlet_nodes[members], kind="stable")]
            chosen = np.lib.stride_tricks.sliding_window_view(in_order, size)
            if not stretches_suffice:
                lacks.append(Text("lack.too_many_choices", outlets=len(members), count=size))
        cases.append(chosen if len(owners) == len(members) else chosen[np.isin(chosen, owners).any(axis=1)])
    return Candidates(_distinct(model, cases), tuple(dict.fromkeys(lacks)))


def _distinct(model: HydraulicModel, cases: Iterable[Ints]) -> list[Ints]:
    """Each case once, the largest first, in an order that keeps those of one part of the network together."""
    by_size: dict[int, list[Ints]] = {}
    for matrix in cases:
        by_size.setdefault(matrix.shape[1], []).append(matrix)
    in_order = np.argsort(model.outlet_nodes, kind="stable")
    place = np.argsort(in_order)
    groups = []
    for size in sorted(by_size, reverse=True):
        rows = np.sort(place[np.concatenate(by_size[size])], axis=1)
        rows = rows[np.lexsort(rows.T[::-1])]
        groups.append(in_order[rows[np.diff(rows, axis=0, prepend=-1).any(axis=1)]])
    return groups

"""Which heads open together where a valve opens a whole zone."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

from checker.law.constants import FORMULAS
from checker.submission.models import Submission
from checker.submission.piping import Outlet


def heads_of_zones(outlets: Sequence[Outlet]) -> dict[str, list[Outlet]]:
    zones: dict[str, list[Outlet]] = {}
    for outlet in outlets:
        if outlet.zone is not None:
            zones.setdefault(outlet.zone, []).append(outlet)
    return dict(sorted(zones.items()))


def named_together(submission: Submission, outlets: Sequence[Outlet], at_once: int) -> list[tuple[str, ...]]:
    """The adjacent zones that the submitted cases name, by opening enough of them in full."""
    zones = heads_of_zones(outlets)
    opened = (set(case.outlets) for case in submission.cases)
    whole = (tuple(zone for zone, heads in zones.items() if all(one.id in ids for one in heads)) for ids in opened)
    return [names for names in whole if len(names) >= at_once > 1]


def zones_together(submission: Submission, outlets: Sequence[Outlet], at_once: int) -> list[list[Outlet]]:
    """The heads of each choice of zones. A head with no zone stands alone.

    A file does not show which zones adjoin. So any of one floor may, unless a case names them.
    """
    zones = heads_of_zones(outlets)
    chosen = named_together(submission, outlets, at_once)
    if not chosen:
        for near in _zones_of_each_floor(submission, outlets):
            chosen += combinations(near, min(at_once, len(near))) if near else ()
    chosen += [(name,) for name in sorted(zones.keys() - set().union(*chosen))]
    together = [[head for name in names for head in zones[name]] for names in dict.fromkeys(chosen)]
    return together + [[outlet] for outlet in outlets if outlet.zone is None]


def _zones_of_each_floor(submission: Submission, outlets: Sequence[Outlet]) -> Iterator[list[str]]:
    """A floor also holds the heads near the height of its own, so a mistyped label shrinks nothing."""
    heights = {node.id: node.z_m for node in submission.nodes}
    levels = {(head.floor, heights[head.node], head.zone) for head in outlets if head.zone is not None}
    reach = math.inf if submission.project.storeys == 1 else FORMULAS.floor_within_m + 1e-9
    for label in sorted({floor for floor, _, _ in levels} - {None} or {None}, key=str):
        own = {height for floor, height, _ in levels if floor == label}
        near = (zone for floor, z, zone in levels if floor is None or any(abs(z - at) <= reach for at in own))
        yield sorted(set(near))

"""What a design must deliver: the legal figures of its profile, and the submission's where those are stricter."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import takewhile

from checker.hydraulics.discharge_zones import zones_together
from checker.law.circumstances import Circumstances, Finish, row_for
from checker.law.constants import FORMULAS
from checker.law.practice import Practice
from checker.law.systems import CountRow, DutyRow, Profile
from checker.models import LARGEST
from checker.submission.fields import not_stated
from checker.submission.models import Room, Submission
from checker.submission.piping import Outlet
from checker.unsure import Lacks, merged
from checker.wording import Text


@dataclass(frozen=True)
class Duty:
    """`legal` is None where the law gives no figures. With `zones`, all the heads of so many zones open at once.

    With `count_lacks` the count is only the least that it can be, and with `flow_lacks` so are the flow and pressure.
    `hose_lpm` is the flow at which the submission states the losses of its hoses.
    """

    design: Circumstances
    legal: DutyRow | None
    flow_lpm: float | None
    hose_lpm: float | None
    least_mpa: float | None
    most_mpa: float | None
    pump_lpm: float | None
    legal_count: int
    count: int
    zones: int | None
    installed: int
    count_lacks: Lacks
    flow_lacks: Lacks
    relaxed: str | None
    rounded_up: bool


def circumstances_of(submission: Submission) -> Circumstances:
    project, system = submission.project, submission.system
    is_care = system.mains_connected or system.exception == "small_care_facility"
    return Circumstances(
        system.head_class,
        project.occupancy,
        system.exception,
        project.use_class,
        project.construction,
        system.foam_agent,
        is_care or project.use_class in FORMULAS.care_uses,
        frozenset(room.finish for room in _rooms_with_a_duty(submission)),
        project.date,
        project.floor_area_m2 or 0,
    )


def duty_of(submission: Submission, profile: Profile, outlets: Sequence[Outlet], practice: Practice) -> Duty:
    """That of the heads or hydrants that are counted."""
    system, design = submission.system, circumstances_of(submission)
    legal, counts = row_for(profile.duties, design), row_for(profile.counts, design)
    # A route says nothing of how many outlets there are.
    installed = max(system.installed_outlets or (LARGEST if system.is_route else 0), len(outlets))
    zones = max(counts.zones, practice.zones_at_once or 0) if counts and counts.zones else None
    if zones and not system.is_route:
        exact_count: float = max(map(len, zones_together(submission, outlets, zones)))
        count_lacks = zone_lacks(outlets)
    else:
        in_zones = zones and zones * max((zone.heads or 0 for zone in submission.zones), default=0)
        # Zones that open together may differ in size, so what the route states comes first.
        stated = system.simultaneous_outlets or in_zones or practice.outlets_at_once
        stated = max([stated or 0, *(zone.heads or 0 for zone in submission.zones if zones)]) or None
        exact_count, count_lacks = _legal_count(None if zones else counts, submission, installed, stated)
        count_lacks += _neighbour_lacks(submission, zones, stated) if zones and stated else ()
    legal_count = min(math.ceil(max(exact_count, 0 if zones else practice.outlets_at_once or 0)), installed)
    own_flow = _largest(legal.flow_lpm if legal else None, system.flow_per_outlet_lpm)
    flow = _largest(own_flow, practice.flow_per_outlet_lpm)
    pressure = _largest(legal.least_mpa if legal else None, system.outlet_pressure_mpa, practice.outlet_pressure_mpa)
    unstated = (name for name, known in (("flow_per_outlet_lpm", flow), ("outlet_pressure_mpa", pressure)) if not known)
    storeys = (not_stated("project.storeys"),) if practice.unsure - {"floors_at_once"} else ()
    return Duty(
        design=design,
        legal=legal,
        flow_lpm=flow,
        hose_lpm=own_flow or flow,
        least_mpa=pressure,
        most_mpa=min(filter(None, (legal.most_mpa if legal else None, system.maximum_pressure_mpa)), default=None),
        pump_lpm=_largest(legal.pump_lpm if legal else None, flow),
        legal_count=legal_count,
        count=min(max(legal_count, system.simultaneous_outlets or 0), installed),
        zones=zones,
        installed=installed,
        count_lacks=merged([count_lacks, storeys]),
        flow_lacks=(*(not_stated(f"system.{name}") for name in unstated), *_finish_lacks(submission, legal)),
        relaxed=next((row.relaxed for row in (legal, counts) if row and row.relaxed), None),
        rounded_up=math.ceil(exact_count) == legal_count > exact_count,
    )


def zone_lacks(outlets: Sequence[Outlet]) -> Lacks:
    zoneless = [outlet.id for outlet in outlets if outlet.zone is None]
    if len(zoneless) == len(outlets):
        return (Text("lack.zones"),)
    return tuple(not_stated("outlet.zone", name) for name in zoneless)


def _neighbour_lacks(submission: Submission, at_once: int, stated: int) -> Lacks:
    """A route may open fewer heads than so many zones hold only if its zones do not adjoin, which it does not show."""
    *others, largest = sorted(zone.heads or 0 for zone in submission.zones) or [0]
    fewest = largest + sum(others[: at_once - 1])
    return (Text("lack.adjacent_zone", stated=stated, zones=at_once, heads=fewest),) if stated < fewest else ()


def _rooms_with_a_duty(submission: Submission) -> list[Room]:
    """All but those that need no head and have none."""
    with_heads = {outlet.room for outlet in submission.outlets if outlet.kind is None or submission.system.is_route}
    return [room for room in submission.rooms if room.use == "room" or room.id in with_heads]


def _stricter_finishes(submission: Submission, legal: DutyRow | None) -> set[Finish]:
    earlier = takewhile(lambda row: row is not legal, submission.system.profile.duties)
    return {finish for row in earlier if row.when for finish in row.when.any_finish}


def rooms_set_aside(submission: Submission, legal: DutyRow | None) -> list[str]:
    """The exempt rooms with no head whose finish would otherwise raise the duty."""
    stricter = _stricter_finishes(submission, legal)
    return sorted(room.id for room in submission.rooms if room.finish in stricter)


def _largest(*figures: float | None) -> float | None:
    return max(filter(None, figures), default=None)


def _legal_count(
    row: CountRow | None, submission: Submission, installed: int, stated: int | None
) -> tuple[float, Lacks]:
    system, project = submission.system, submission.project
    if row is None:
        return stated or 1, (not_stated("system.simultaneous_outlets"),) if stated is None and installed > 1 else ()
    factor = (row.more_if_dry and system.flow_detector in ("dry", "preaction") and system.profile.dry_factor) or 1
    if row.tall and (project.storeys or 0) >= (system.profile.tall_from_storeys or 0):
        return row.tall * factor, ()
    needed = {"storeys": row.tall, "floor_area_m2": row.when and row.when.under_m2 < math.inf and not row.relaxed}
    lacking = [name for name, is_needed in needed.items() if is_needed and getattr(project, name) is None]
    may_be_more = installed > math.ceil(row.count * factor)
    return row.count * factor, tuple(not_stated(f"project.{name}") for name in lacking if may_be_more)


def _finish_lacks(submission: Submission, legal: DutyRow | None) -> Lacks:
    system = submission.system
    if not _stricter_finishes(submission, legal):
        return ()
    if system.is_route and not submission.rooms:
        return (not_stated("route.finish"),)
    unfinished = sorted(room.id for room in _rooms_with_a_duty(submission) if room.finish is None)
    return (*(not_stated("room.finish", room) for room in unfinished), *room_lacks(submission))


def room_lacks(submission: Submission) -> Lacks:
    """What keeps the heads from being told apart by room."""
    if not submission.rooms:
        return (Text("lack.rooms"),)
    roomless = sorted(outlet.id for outlet in submission.outlets if outlet.room is None and outlet.kind is None)
    return tuple(not_stated("outlet.room", outlet) for outlet in roomless)

"""What a design must deliver: the legal figures of its profile, and the submission's where those are stricter."""

import math
from dataclasses import dataclass

from checker.law.circumstances import Circumstances, Finish
from checker.law.systems import CountRow, DutyRow
from checker.models import LARGEST
from checker.submission.fields import not_stated
from checker.submission.models import Room, Submission, System
from checker.submission.piping import Outlet
from checker.unsure import Lacks
from checker.wording import Text


@dataclass(frozen=True)
class Duty:
    """`legal` is None where the law gives no figures.

    With `count_lacks` the count is only the least that it can be, and with `flow_lacks` so are the flow and pressure.
    """

    legal: DutyRow | None
    flow_lpm: float | None
    least_mpa: float | None
    most_mpa: float | None
    pump_lpm: float | None
    legal_count: int
    count: int
    installed: int
    count_lacks: Lacks
    flow_lacks: Lacks
    relaxed: str | None
    rounded_up: bool


def duty_of(submission: Submission) -> Duty:
    project, system, profile = submission.project, submission.system, submission.system.profile
    finishes = {room.finish for room in _rooms_with_a_duty(submission)}
    design = Circumstances(
        system.head,
        project.occupancy,
        system.exception,
        finishes=frozenset(finishes),
        day=project.date,
        floor_area_m2=project.floor_area_m2 or 0,
    )
    legal = next((row for row in profile.duties if row.when is None or row.when.fits(design)), None)
    counts = next((row for row in profile.counts if row.when is None or row.when.fits(design)), None)
    listed = sum(is_counted(outlet, system) for outlet in submission.outlets)
    # A route says nothing of how many outlets there are.
    installed = max(system.installed_outlets or (LARGEST if system.is_route else 0), listed)
    exact_count, count_lacks = _legal_count(counts, submission, installed)
    legal_count = min(math.ceil(exact_count), installed)
    flow = _largest(legal.flow_lpm if legal else None, system.flow_per_outlet_lpm)
    return Duty(
        legal=legal,
        flow_lpm=flow,
        least_mpa=_largest(legal.least_mpa if legal else None, system.outlet_pressure_mpa),
        most_mpa=min(filter(None, (legal.most_mpa if legal else None, system.maximum_pressure_mpa)), default=None),
        pump_lpm=_largest(legal.pump_lpm if legal else None, flow),
        legal_count=legal_count,
        count=min(max(legal_count, system.simultaneous_outlets or 0), installed),
        installed=installed,
        count_lacks=count_lacks,
        flow_lacks=_flow_lacks(submission, legal),
        relaxed=next((row.relaxed for row in (legal, counts) if row and row.relaxed), None),
        rounded_up=legal_count > exact_count,
    )


def is_counted(outlet: Outlet, system: System) -> bool:
    """A test valve is no head or hydrant, except where a route ends at it and it stands for them."""
    return outlet.kind is None or system.is_route


def _rooms_with_a_duty(submission: Submission) -> list[Room]:
    """All but those that need no head and have none."""
    with_heads = {outlet.room for outlet in submission.outlets if is_counted(outlet, submission.system)}
    return [room for room in submission.rooms if room.use == "room" or room.id in with_heads]


def _stricter_finishes(submission: Submission, legal: DutyRow | None) -> set[Finish]:
    duties = submission.system.profile.duties
    return {
        finish for row in duties[: duties.index(legal) if legal else 0] if row.when for finish in row.when.any_finish
    }


def rooms_set_aside(submission: Submission, legal: DutyRow | None) -> list[str]:
    """The exempt rooms with no head whose finish would otherwise raise the duty."""
    stricter = _stricter_finishes(submission, legal)
    return sorted(room.id for room in submission.rooms if room.finish in stricter)


def _largest(*figures: float | None) -> float | None:
    return max(filter(None, figures), default=None)


def _legal_count(row: CountRow | None, submission: Submission, installed: int) -> tuple[float, Lacks]:
    system, storeys = submission.system, submission.project.storeys
    if row is None:
        lacking = system.simultaneous_outlets is None and installed > 1
        return system.simultaneous_outlets or 1, (not_stated("system.simultaneous_outlets"),) if lacking else ()
    factor = (row.more_if_dry and system.flow_detector in ("dry", "preaction") and system.profile.dry_factor) or 1
    if row.tall and (storeys or 0) >= (system.profile.tall_from_storeys or 0):
        return row.tall * factor, ()
    needs_storeys = row.tall and storeys is None and installed > math.ceil(row.count * factor)
    return row.count * factor, (not_stated("project.storeys"),) if needs_storeys else ()


def _flow_lacks(submission: Submission, legal: DutyRow | None) -> Lacks:
    system = submission.system
    if legal is None:
        fields = ("flow_per_outlet_lpm", "outlet_pressure_mpa")
        return tuple(not_stated(f"system.{field}") for field in fields if getattr(system, field) is None)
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

"""What a design must deliver: the legal figures of its profile, and the submission's where those are stricter."""

import math
from dataclasses import dataclass

from checker.law.systems import Circumstances, CountRow, DutyRow
from checker.submission.fields import not_stated
from checker.submission.models import Submission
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
    finishes = {room.finish for room in submission.rooms}
    design = Circumstances(
        system.head, project.occupancy, system.exception, finishes, project.date, project.floor_area_m2 or 0
    )
    legal = next((row for row in profile.duties if row.when is None or row.when.fits(design)), None)
    counts = next((row for row in profile.counts if row.when is None or row.when.fits(design)), None)
    installed = max(system.installed_outlets or 0, len(submission.outlets))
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
    stricter = system.profile.duties[: system.profile.duties.index(legal)]
    if not any(row.when and row.when.any_finish for row in stricter):
        return ()
    unfinished = sorted(room.id for room in submission.rooms if room.finish is None)
    return (*(not_stated("room.finish", room) for room in unfinished), *room_lacks(submission))


def room_lacks(submission: Submission) -> Lacks:
    """What keeps the heads from being told apart by room."""
    if not submission.rooms:
        return (Text("lack.rooms"),)
    roomless = sorted(outlet.id for outlet in submission.outlets if outlet.room is None)
    return tuple(not_stated("outlet.room", outlet) for outlet in roomless)

"""What a system must deliver: the legal figures, and the submission's where those are stricter."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from checker.law.tables import settings
from checker.submission.models import Submission
from checker.unsure import Lacks, not_stated
from checker.wording import Text

Among = Literal["neighbours", "room", "floor", "all"]


@dataclass(frozen=True)
class Figures:
    among: Among
    least_mpa: float | None = None
    most_mpa: float | None = None
    flow_lpm: float | None = None
    pump_lpm: float | None = None
    water_m3: float | None = None
    k_factor: float | None = None


@dataclass(frozen=True)
class Duty:
    """With `count_lacks` or `flow_lacks`, the count or the flow and pressure are the least that they can be."""

    legal: Figures
    source: str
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
    system = submission.system
    row = _first_that_fits("duties", submission)
    counts = _first_that_fits("counts", submission)
    legal = Figures(**row["figures"])
    installed = max(system.installed_outlets or 0, len(submission.outlets))
    exact_count, count_lacks = _legal_count(counts, submission, installed)
    legal_count = min(math.ceil(exact_count), installed)
    flow = _largest(legal.flow_lpm, system.flow_per_outlet_lpm)
    return Duty(
        legal=legal,
        source=row["source"],
        flow_lpm=flow,
        least_mpa=_largest(legal.least_mpa, system.outlet_pressure_mpa),
        most_mpa=min(filter(None, (legal.most_mpa, system.maximum_pressure_mpa)), default=None),
        pump_lpm=_largest(legal.pump_lpm, flow),
        legal_count=legal_count,
        count=min(max(legal_count, system.simultaneous_outlets or 0), installed),
        installed=installed,
        count_lacks=count_lacks,
        flow_lacks=_flow_lacks(submission, row),
        relaxed=row.get("relaxed") or counts.get("relaxed"),
        rounded_up=legal_count > exact_count,
    )


def _largest(*figures: float | None) -> float | None:
    return max(filter(None, figures), default=None)


def _first_that_fits(table: str, submission: Submission) -> Mapping[str, Any]:
    project, system = submission.project, submission.system
    design: dict[str, set[str | None]] = {
        "type": {system.type},
        "head": {system.head},
        "exception": {system.exception},
        "occupancy": {project.occupancy},
        "any_finish": {room.finish for room in submission.rooms},
    }
    rows: list[Mapping[str, Any]] = settings("duties")[table]
    return next(
        row
        for row in rows
        if all(design[name].intersection(allowed) for name, allowed in row["when"].items())
        and row.get("from", project.date) <= project.date
        and (project.floor_area_m2 or 0) < row.get("under_m2", math.inf)
    )


def _legal_count(row: Mapping[str, Any], submission: Submission, installed: int) -> tuple[float, Lacks]:
    system, storeys, duties = submission.system, submission.project.storeys, settings("duties")
    if "count" not in row:
        lacking = system.simultaneous_outlets is None and installed > 1
        return system.simultaneous_outlets or 1, (not_stated("system.simultaneous_outlets"),) if lacking else ()
    factor = duties["dry_factor"] if row.get("more_if_dry") and system.flow_detector in ("dry", "preaction") else 1
    if "tall" in row and (storeys or 0) >= duties["tall_from_storeys"]:
        return row["tall"] * factor, ()
    needs_storeys = "tall" in row and storeys is None and installed > math.ceil(row["count"] * factor)
    return row["count"] * factor, (not_stated("project.storeys"),) if needs_storeys else ()


def _flow_lacks(submission: Submission, row: Mapping[str, Any]) -> Lacks:
    system = submission.system
    if system.type == "other":
        fields = ("flow_per_outlet_lpm", "outlet_pressure_mpa")
        return tuple(not_stated(f"system.{field}") for field in fields if getattr(system, field) is None)
    if system.type != "mains_sprinkler" or "any_finish" in row["when"]:
        return ()
    if not submission.rooms:
        return (Text("lack.rooms"),)
    unfinished = sorted(room.id for room in submission.rooms if room.finish is None)
    return (*(not_stated("room.finish", room) for room in unfinished), *room_lacks(submission))


def room_lacks(submission: Submission) -> Lacks:
    """What keeps the heads from being told apart by room."""
    if not submission.rooms:
        return (Text("lack.rooms"),)
    roomless = sorted(outlet.id for outlet in submission.outlets if outlet.room is None)
    return tuple(not_stated("outlet.room", outlet) for outlet in roomless)

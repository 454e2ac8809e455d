"""The volumes of each SPlash zone, size by size, and its figures beside the claimed ones."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.hydraulics.zones import CONDITIONS
from checker.law.splash import flexible_hose_volume_l
from checker.reporting.problems import Correction
from checker.reporting.view import ReportView
from checker.result.calculation import PipeFigures, ZoneFigures
from checker.submission.models import ZoneClaim

_UNITS = {"l": "L", "lpm": "L/min", "m": "m"}


class Volume(NamedTuple):
    """Pipe of one kind, in m, or flexible hoses of one length, in pieces."""

    name: str
    is_hose: bool
    litres_each: float | None
    total: float
    route: float


class ZoneFigure(NamedTuple):
    """`at_farthest` is what the claim was compared with, where that is another figure."""

    field: str
    unit: str
    value: float | None
    claimed: float | None
    at_farthest: float | None
    case: str | None
    problem: Correction | None


class ZoneTable(NamedTuple):
    figures: ZoneFigures
    volumes: Sequence[Volume]
    rows: Sequence[ZoneFigure]


def zones_of(design: ReportView) -> list[ZoneTable]:
    compared = {
        (finding.subject, finding.case): finding.limit
        for finding in design.result.findings
        if finding.shows == "condition" and isinstance(finding.limit, float)
    }
    return [
        ZoneTable(zone, [*_pipes(design, zone), *_hoses(design, zone)], list(_figures(design, zone, compared)))
        for zone in design.result.calculation.zones
    ]


def _figures(
    design: ReportView, zone: ZoneFigures, compared: dict[tuple[str, str | None], float]
) -> Iterator[ZoneFigure]:
    claim = design.units[zone.valve_unit].claimed
    for field in (name for name in ZoneClaim.model_fields if name in ZoneFigures.model_fields):
        value, (name, _, suffix) = getattr(zone, field), field.rpartition("_")
        unit, case = _UNITS[suffix], name.capitalize() if name in CONDITIONS else None
        farthest = compared.get((zone.valve_unit, case))
        differs = farthest is not None and value is not None and abs(farthest - value) >= 0.005
        problem = design.problem_at("condition" if case else field, zone.valve_unit, case)
        yield ZoneFigure(field, unit, value, getattr(claim, field, None), farthest if differs else None, case, problem)


def _pipes(design: ReportView, zone: ZoneFigures) -> Iterator[Volume]:
    on_route = set(zone.route_pipes)
    kinds: dict[tuple[str, float | None], list[PipeFigures]] = {}
    for pipe in map(design.pipes.__getitem__, zone.secondary_pipes):
        kinds.setdefault((f"{pipe.material} {pipe.size}", pipe.litres_per_m), []).append(pipe)
    for (name, litres), pipes in kinds.items():
        route = sum(pipe.length_m for pipe in pipes if pipe.id in on_route)
        yield Volume(name, False, litres, sum(pipe.length_m for pipe in pipes), route)


def _hoses(design: ReportView, zone: ZoneFigures) -> Iterator[Volume]:
    pipes = [design.pipes[name] for name in zone.secondary_pipes]
    nodes = {design.units[zone.valve_unit].node, *(end for pipe in pipes for end in (pipe.from_, pipe.to))}
    heads = [head for head in design.outlets.values() if head.node in nodes]
    room = design.outlets[zone.farthest_outlet].room if zone.farthest_outlet else None
    for length in sorted({head.flexible_hose_mm for head in heads if head.flexible_hose_mm}):
        alike = [head for head in heads if head.flexible_hose_mm == length]
        counted = sum(head.room == room if room else head.id == zone.farthest_outlet for head in alike)
        yield Volume(f"{length:g} mm", True, flexible_hose_volume_l(length), len(alike), counted)

"""Likely slips of unit. The impossible is refused; the merely unusual is a doubt, which sends the design to review.

These bounds, and the `usual` of each field, are not law. Each lies between real designs and what millimetres for
metres, kPa or kgf/cm² for MPa, MPa for metres of head, or litres for cubic metres would make of them.
"""

from collections.abc import Iterator
from typing import Any

from checker.errors import Flaw, Where
from checker.law.tables import size_number
from checker.submission.fields import every_field, field_at
from checker.submission.models import Submission
from checker.submission.references import Data, items
from checker.submission.resolved import resolved_pipes
from checker.wording import Text, Translatable, first_few, number

_MOST_CEILING_M = 500
_MOST_RISE_M = 100_000
_MOST_MAINS_MPA = 10
_MOST_MPA = 100
_USUAL_MOST_MAINS_MPA = 1.0
_USUAL_YEARS = {"date": range(1960, 2100), "building_started_on": range(1868, 2100)}
_USUAL_BORE_PER_SIZE = (0.4, 2.5)
# Figures that are no one field's: the least, the most and the unit. Zero is the same in every unit, so never in doubt.
_USUAL: dict[str, tuple[float, float, str]] = {
    "curve_flow_lpm": (15, 100_000, "L/min"),
    "curve_head_m": (3, 450, "m"),
    "rise_m": (0, 450, "m"),
    "hose_loss_m": (0.3, 100, "m"),
    "outline_m": (0.1, 500, "m"),
    "drain_fall_m": (0, 50, "m"),
}
_SYMBOLS = {"m2": "m²", "m3": "m³", "mpa": "MPa", "lpm": "L/min"}

# A figure: what it is called, its unit, the id of what it belongs to, and its value as it is told.
_Unusual = tuple[Translatable, str, str, str]


def impossible_flaws(data: Data) -> Iterator[Flaw]:
    system, supply = data.get("system") or {}, data.get("supply") or {}
    for field in ("pressure_mpa", "highest_pressure_mpa"):
        yield from _above(("supply",), supply, field, _MOST_MAINS_MPA if supply.get("type") == "mains" else _MOST_MPA)
    for field in ("outlet_pressure_mpa", "maximum_pressure_mpa"):
        yield from _above(("system",), system, field, _MOST_MPA)
    for at, item in (*items(data, "pipes"), (("route",), data.get("route") or {})):
        if abs(item.get("rise_m") or 0) > _MOST_RISE_M:
            yield Flaw((*at, "rise_m"), Text("input.impossible", value=item["rise_m"], unit="m"))
    for at, room in items(data, "rooms"):
        yield from _above(at, room, "ceiling_height_m", _MOST_CEILING_M)


def _above(at: Where, item: Data, field: str, most: float) -> Iterator[Flaw]:
    if (item.get(field) or 0) > most:
        yield Flaw(
            (*at, field), Text("input.impossible", value=item[field], unit="MPa" if field.endswith("mpa") else "m")
        )


def doubts(submission: Submission) -> list[Text]:
    """One sentence for each field that holds an unusual figure, naming where."""
    unusual: dict[tuple[Translatable, str], list[str]] = {}
    for label, unit, subject, value in (*_in_fields(submission), *_in_relations(submission)):
        unusual.setdefault((label, unit), []).append(f"{subject}: {value} {unit}".strip(": "))
    slips = [
        Text(
            "input.unlikely" if unit else "input.unlikely_figure",
            field=label,
            unit=unit,
            values=first_few(sorted(values), 4),
        )
        for (label, unit), values in unusual.items()
    ]
    return [*slips, *_fittings_only_claimed(submission), *_narrow_at_supply(submission)]


def _narrow_at_supply(submission: Submission) -> Iterator[Text]:
    """A route whose flows were typed the wrong way up would be calculated backwards. A service pipe may be narrow."""
    if not submission.system.is_route or submission.system.mains_connected:
        return
    pipes, ends = resolved_pipes(submission), ({submission.supply.node}, {outlet.node for outlet in submission.outlets})
    first, last = (
        [size_number(pipe.size) for pipe in pipes if not end.isdisjoint((pipe.from_, pipe.to))] for end in ends
    )
    if max(first) < min(last, default=0):
        yield Text("plausibility.narrow_at_supply", first=max(first), last=min(last))


def _fittings_only_claimed(submission: Submission) -> Iterator[Text]:
    """A sheet copied with its totals of equivalent length, but not the fittings, would pass as if it had none."""
    if submission.system.is_route or not any(
        pipe.claimed and pipe.claimed.equivalent_length_m for pipe in submission.pipes
    ):
        return
    pipes = resolved_pipes(submission)
    bare = sorted(pipe.id for pipe in pipes if pipe.claimed and pipe.claimed.equivalent_length_m and not pipe.fittings)
    if len(bare) > sum(bool(pipe.fittings) for pipe in pipes):
        yield Text("plausibility.fittings_only_claimed", pipes=first_few(bare, 4))


def _in_fields(submission: Submission) -> Iterator[_Unusual]:
    for field, years in _USUAL_YEARS.items():
        if (day := getattr(submission.project, field)) and day.year not in years:
            yield field_at(f"project.{field}").declared.called, "", "", day.isoformat()
    for path, spec in every_field():
        if spec.declared.usual:
            least, most = spec.declared.usual
            if path == "supply.pressure_mpa" and submission.supply.type == "mains":
                most = _USUAL_MOST_MAINS_MPA
            for owner, value in _figures_at(submission, path):
                if not least <= abs(value) <= most:
                    yield spec.declared.called, _SYMBOLS.get(spec.unit, spec.unit), owner, number(value, 6)


def _figures_at(submission: Submission, path: str) -> list[tuple[str, Any]]:
    """Each with the name of what it belongs to."""
    first, *rest = path.split(".")
    part = getattr(submission, first)
    found = [(first if first == "pipe_defaults" else "", part)] if part else []
    if isinstance(part, tuple):
        found = [(getattr(each, "id", None) or getattr(each, "node", ""), each) for each in part]
    for step in rest:
        values = [(name, value) for name, each in found if (value := getattr(each, step))]
        found = [(name, one) for name, value in values for one in (value if isinstance(value, tuple) else [value])]
    return found


def _in_relations(submission: Submission) -> Iterator[_Unusual]:
    for name, subject, value in _relations(submission):
        least, most, unit = _USUAL[name]
        if value and not least <= abs(value) <= most:
            yield Text(f"plausibility.{name}"), unit, subject, number(value, 6)
    defaults = submission.pipe_defaults
    if (defaults and defaults.bore_mm) or any(pipe.bore_mm for pipe in submission.pipes):
        least, most = _USUAL_BORE_PER_SIZE
        for pipe in resolved_pipes(submission):
            if pipe.bore_mm and not least <= pipe.bore_mm / size_number(pipe.size) <= most:
                yield Text("plausibility.bore_mm"), "mm", pipe.id, number(pipe.bore_mm, 6)


def _relations(submission: Submission) -> Iterator[tuple[str, str, float | None]]:
    supply = submission.supply
    yield "curve_flow_lpm", "", max((point.flow_lpm for point in supply.curve), default=None)
    yield "curve_head_m", "", max((point.head_m for point in supply.curve), default=None)
    heights = {node.id: node.z_m for node in submission.nodes}
    yield from (("rise_m", name, height - heights[supply.node]) for name, height in heights.items())
    # A head's flexible hose can really lose very little.
    if submission.system.has_hydrants:
        yield from (("hose_loss_m", outlet.id, outlet.hose_loss_m) for outlet in submission.outlets)
    for room in submission.rooms:
        if room.outline_m:
            yield "outline_m", room.id, max(max(axis) - min(axis) for axis in zip(*room.outline_m, strict=True))
    for unit in submission.valve_units:
        if unit.drain:
            yield "drain_fall_m", unit.id, heights[unit.node] - unit.drain.outlet_z_m

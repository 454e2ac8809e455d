"""Likely slips of unit. The impossible is refused; the merely unusual is a doubt, which sends the design to review.

These bounds are not law. Each lies between real designs and what millimetres for metres, kPa or kgf/cm² for MPa,
MPa for metres of head, or litres for cubic metres would make of them.
"""

from collections.abc import Iterator

from checker.errors import Flaw, Where
from checker.law.tables import size_number
from checker.submission.models import Submission
from checker.submission.references import Data, items
from checker.submission.resolved import resolved_pipes
from checker.wording import Text, first_few, number

_MOST_CEILING_M = 500
_MOST_MAINS_MPA = 10
_MOST_MPA = 100
_USUAL_MOST_MAINS_MPA = 1.0
_USUAL_YEARS = {"date": range(1960, 2100), "building_started_on": range(1868, 2100)}
_USUAL_BORE_PER_SIZE = (0.4, 2.5)
# The least, the most and the unit. Zero is the same in every unit, so it is never in doubt.
_USUAL: dict[str, tuple[float, float, str]] = {
    "floor_area_m2": (5, 2_000_000, "m²"),
    "flow_per_outlet_lpm": (5, 10_000, "L/min"),
    "outlet_pressure_mpa": (0.005, 1.6, "MPa"),
    "maximum_pressure_mpa": (0.05, 2.5, "MPa"),
    "pressure_mpa": (0.01, 2.5, "MPa"),
    "highest_pressure_mpa": (0.01, 2.5, "MPa"),
    "rated_flow_lpm": (15, 50_000, "L/min"),
    "rated_head_m": (3, 350, "m"),
    "curve_flow_lpm": (15, 100_000, "L/min"),
    "curve_head_m": (3, 450, "m"),
    "water_m3": (0, 1100, "m³"),
    "rise_m": (0, 450, "m"),
    "length_m": (0, 1000, "m"),
    "c_factor": (40, 170, ""),
    "equivalent_length_m": (0, 300, "m"),
    "device_loss_m": (0.1, 100, "m"),
    "reduced_to_mpa": (0.02, 2.5, "MPa"),
    "rockwool_mm": (1, 300, "mm"),
    "hose_length_m": (1, 300, "m"),
    "hose_loss_m": (0.3, 100, "m"),
    "flexible_hose_mm": (100, 10_000, "mm"),
    "flow_lpm": (3, 50_000, "L/min"),
    "ceiling_height_m": (0.3, 100, "m"),
    "outline_m": (0.1, 500, "m"),
    "drain_length_m": (0, 200, "m"),
    "drain_fall_m": (0, 50, "m"),
    "diameter_mm": (0.2, 5, "mm"),
}

# A figure: its name in _USUAL, the id of what it belongs to, and its value.
_Figure = tuple[str, str, float | None]


def impossible_flaws(data: Data) -> Iterator[Flaw]:
    system, supply = data.get("system") or {}, data.get("supply") or {}
    for field in ("pressure_mpa", "highest_pressure_mpa"):
        yield from _above(("supply",), supply, field, _MOST_MAINS_MPA if supply.get("type") == "mains" else _MOST_MPA)
    for field in ("outlet_pressure_mpa", "maximum_pressure_mpa"):
        yield from _above(("system",), system, field, _MOST_MPA)
    for at, room in items(data, "rooms"):
        yield from _above(at, room, "ceiling_height_m", _MOST_CEILING_M)


def _above(at: Where, item: Data, field: str, most: float) -> Iterator[Flaw]:
    if (item.get(field) or 0) > most:
        yield Flaw((*at, field), Text("input.impossible", value=item[field], unit=_USUAL[field][2]))


def doubts(submission: Submission) -> list[Text]:
    """One sentence for each field that holds an unusual figure, naming where."""
    unusual: dict[tuple[str, str], list[str]] = {}
    for field, subject, value, unit in _unusual(submission):
        figure = value if isinstance(value, str) else f"{number(value, 6)} {unit}".strip()
        unusual.setdefault((field, unit), []).append(f"{subject}: {figure}" if subject else figure)
    slips = [
        Text(
            "input.unlikely" if unit else "input.unlikely_figure",
            field=Text(f"plausibility.{field}"),
            unit=unit,
            values=first_few(sorted(values), 4),
        )
        for (field, unit), values in sorted(unusual.items())
    ]
    return [*slips, *_fittings_only_claimed(submission)]


def _fittings_only_claimed(submission: Submission) -> Iterator[Text]:
    """A sheet copied with its totals of equivalent length, but not the fittings, would pass as if it had none."""
    if not any(pipe.claimed and pipe.claimed.equivalent_length_m for pipe in submission.pipes):
        return
    pipes = resolved_pipes(submission)
    bare = sorted(pipe.id for pipe in pipes if pipe.claimed and pipe.claimed.equivalent_length_m and not pipe.fittings)
    if len(bare) > sum(bool(pipe.fittings) for pipe in pipes):
        yield Text("plausibility.fittings_only_claimed", pipes=first_few(bare, 4))


def _unusual(submission: Submission) -> Iterator[tuple[str, str, float | str, str]]:
    for field, years in _USUAL_YEARS.items():
        day = getattr(submission.project, field)
        if day and day.year not in years:
            yield field, "", day.isoformat(), ""
    for field, subject, value in _figures(submission):
        if value:
            least, most, unit = _USUAL[field]
            if field == "pressure_mpa" and submission.supply.type == "mains":
                most = _USUAL_MOST_MAINS_MPA
            if not least <= abs(value) <= most:
                yield field, subject, value, unit
    defaults = submission.pipe_defaults
    if (defaults and defaults.bore_mm) or any(pipe.bore_mm for pipe in submission.pipes):
        least, most = _USUAL_BORE_PER_SIZE
        for pipe in resolved_pipes(submission):
            if pipe.bore_mm and not least <= pipe.bore_mm / size_number(pipe.size) <= most:
                yield "bore_mm", pipe.id, pipe.bore_mm, "mm"


def _figures(submission: Submission) -> Iterator[_Figure]:
    supply = submission.supply
    for part in (submission.project, submission.system, supply):
        yield from ((field, "", value) for field, value in vars(part).items() if field in _USUAL)
    yield "curve_flow_lpm", "", max((point.flow_lpm for point in supply.curve), default=None)
    yield "curve_head_m", "", max((point.head_m for point in supply.curve), default=None)
    heights = {node.id: node.z_m for node in submission.nodes}
    yield from (("rise_m", name, height - heights[supply.node]) for name, height in heights.items())
    yield from _pipe_figures(submission)
    for outlet in submission.outlets:
        yield "flexible_hose_mm", outlet.id, outlet.flexible_hose_mm
        if outlet.hose:
            yield "hose_length_m", outlet.id, outlet.hose.length_m
        # A head's flexible hose can really lose very little.
        if submission.system.has_hydrants:
            yield "hose_loss_m", outlet.id, outlet.hose_loss_m
    yield from (("flow_lpm", shared.node, shared.flow_lpm) for shared in submission.shared_flows)
    for room in submission.rooms:
        yield "ceiling_height_m", room.id, room.ceiling_height_m
        if room.outline_m:
            yield "outline_m", room.id, max(max(axis) - min(axis) for axis in zip(*room.outline_m, strict=True))
    for unit in submission.valve_units:
        if unit.drain:
            yield "drain_length_m", unit.id, unit.drain.length_m
            yield "drain_fall_m", unit.id, heights[unit.node] - unit.drain.outlet_z_m
        if unit.cable:
            yield "diameter_mm", unit.id, unit.cable.diameter_mm


def _pipe_figures(submission: Submission) -> Iterator[_Figure]:
    defaults = [("pipe_defaults", submission.pipe_defaults)] if submission.pipe_defaults else []
    for name, pipe in [*defaults, *((pipe.id, pipe) for pipe in submission.pipes)]:
        for field in ("length_m", "c_factor", "device_loss_m", "reduced_to_mpa", "rockwool_mm"):
            if value := getattr(pipe, field):
                yield field, name, value
        for fitting in pipe.fittings or ():
            if fitting.equivalent_length_m:
                yield "equivalent_length_m", name, fitting.equivalent_length_m

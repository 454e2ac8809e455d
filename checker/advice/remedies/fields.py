"""Failures that one field of the submission puts right."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.advice.checks import fact_of
from checker.advice.remedies.change import Change, Path, advice, joined, up
from checker.advice.remedies.limits import ways_out, within_limit
from checker.advice.remedies.trial import Trial
from checker.law.constants import FORMULAS
from checker.rulebook.judging import Judgement
from checker.submission.route import with_pipe_names
from checker.wording import Text


class Settable(NamedTuple):
    """In the `path`, `*` stands for the subject's id. With `fixed`, the field takes that and not the limit.

    Its sentence tells of raising it, or with `lowered` of lowering it, and so fits only a limit on that side.
    """

    path: str
    places: int = 0
    stale: bool = False
    fixed: object = None
    lowered: bool = False


# By the fact that it gives, which also names its sentence.
FIELDS = {
    "proof_mpa": Settable("pipes.*.proof_mpa", 2),
    "length_m": Settable("pipes.*.length_m", 2, stale=True),
    "stated_flow_lpm": Settable("system.flow_per_outlet_lpm", 1, stale=True),
    "stated_pressure_mpa": Settable("system.outlet_pressure_mpa", 3, stale=True),
    "mains_connected stated_formula": Settable("system.formula", stale=True, fixed="notice"),
    "drain_size": Settable("valve_units.*.drain.size"),
    "drain_length_m": Settable("valve_units.*.drain.length_m", 2, lowered=True),
    "drain_outlet_z_m": Settable("valve_units.*.drain.outlet_z_m", 2, lowered=True),
    "cable_diameter_mm": Settable("valve_units.*.cable.diameter_mm", 2),
    "cable_length_m": Settable("valve_units.*.cable.length_m", 1, lowered=True),
    "has_cover": Settable("outlets.*.cover", fixed=True),
    "tilt_deg": Settable("outlets.*.tilt_deg", lowered=True),
    "highest_ambient_c": Settable("rooms.*.highest_ambient_c", lowered=True),
    "ceiling_height_m": Settable("rooms.*.ceiling_height_m", 2, lowered=True),
    "finish": Settable("rooms.*.finish"),
    "drain_valves_in_dip": Settable("nodes.*.drain_valve", fixed=True),
}


def to_the_limit(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    """A thicker cable or drain, which lifts the limit on its length, is easier than a shorter way for it."""
    failure = failures[0]
    fact, name = fact_of(failure.check), failure.subject.name
    if fact not in FIELDS:
        return
    field = FIELDS[fact]
    lifting = [_setting(other, name, figure) for other, figure in ways_out(failure.check) if other in FIELDS]
    if lifting:
        yield joined(lifting)
    if field.fixed is not None:
        yield _setting(fact, name, field.fixed)
    elif isinstance(failure.limit, list):
        # Lists run from the best to the least that will do.
        yield _setting(fact, name, failure.limit[-1])
    elif field.lowered == (failure.check.comparison in ("at_most", "under")):
        figure = within_limit(failure, field.places)
        if figure is not None and (figure > 0 or fact.endswith("z_m")):
            yield _setting(fact, name, figure)


def denser(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    """Heads that give enough for the thinnest zone."""
    ratios = [each.limit / each.value for each in failures if isinstance(each.value, float) and each.value > 0]
    if ratios and (flow := design.model.duty.flow_lpm):
        yield _setting("stated_flow_lpm", "", up(flow * max(ratios), 0))


def legal_flows(design: Trial) -> Change | None:
    """A route whose flows are for too weak an outlet has them all raised in proportion."""
    duty, pipes = design.model.duty, with_pipe_names(design.stated).pipes
    flows = [pipe.flow_lpm for pipe in pipes if pipe.flow_lpm]
    if not flows or not duty.flow_lpm or design.analysis.zones:
        return None
    whole_lpm = duty.flow_lpm * min(duty.count, design.analysis.most_together) + design.facts.system.shared_flow_lpm
    ratio = min(duty.flow_lpm / min(flows), whole_lpm / max(flows))
    if ratio <= 1 + FORMULAS.agree_percent / 100:
        return None
    edits: dict[Path, object] = {
        ("pipes", one.id, "flow_lpm"): up(one.flow_lpm * ratio, 1) for one in pipes if one.flow_lpm
    }
    return Change(edits, advice("route_flows", ratio=round(ratio, 3)), stale=True)


def _setting(fact: str, name: str, value: object) -> Change:
    field, shown = FIELDS[fact], value
    if fact == "drain_size":
        value = shown = f"{value:.0f}A"
    elif fact == "finish":
        shown = Text(f"terms.finish.{value}")
    path = tuple(name if part == "*" else part for part in field.path.split("."))
    return Change({path: value}, advice(f"set.{fact.split()[-1]}", name=name, value=shown), field.stale)

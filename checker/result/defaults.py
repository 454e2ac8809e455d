"""The omitted fields whose defaults the findings rest on."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from checker.facts.design import DesignFacts
from checker.result.models import Default
from checker.rulebook.rule import Rule
from checker.submission.fields import Part, field_at
from checker.wording import Language, Text, first_few, say

_NO = Text("basis.absent")


class _Omitted(NamedTuple):
    """`subjects` is None for a field of the whole design."""

    field: str
    taken: object
    subjects: Sequence[str] | None = None


def defaults_of(facts: DesignFacts, applied: Iterable[Rule], lang: Language) -> Iterator[Default]:
    # The rules on the calculation's premises come first.
    ordered = sorted(
        applied, key=lambda rule: (rule.entry.seriousness, rule.checks[0].subject) != ("calculation", "system")
    )
    resting = {rule.entry.id: {field for check in rule.checks for field in check.rests_on} for rule in ordered}
    for omitted in (*_of_the_design(facts), *_of_the_pipes(facts), *_of_splash(facts)):
        rules = tuple(rule for rule, fields in resting.items() if omitted.field in fields)
        if rules and (omitted.subjects is None or omitted.subjects):
            where = Text("basis.default_where", names=first_few(omitted.subjects, 4)) if omitted.subjects else ""
            label, field = field_at(omitted.field).declared.called, omitted.field
            text = say("basis.default", lang, label=label, field=field, where=where, value=omitted.taken)
            yield Default(field=field, subjects=tuple(omitted.subjects or ()), rules=rules, text=text)


def _omits(part: Part, field: str) -> bool:
    return field not in part.model_fields_set or getattr(part, field) is None


def _of_the_design(facts: DesignFacts) -> Iterator[_Omitted]:
    submission = facts.submission
    system, supply = submission.system, submission.supply
    possible = [
        _Omitted("system.method", Text(f"terms.method.{system.method}")),
        _Omitted("system.formula", Text(f"terms.formula.{facts.model.formula}")),
    ]
    if not system.is_route:
        possible.append(
            _Omitted("system.installed_outlets", Text("basis.those_listed", count=len(facts.model.counted)))
        )
    if not system.mains_connected:
        possible.append(_Omitted("system.flow_detector", _NO))
    if system.profile.head_classes:
        possible.append(_Omitted("system.head", Text(f"terms.head.{system.head}")))
        possible.append(_Omitted("project.occupancy", Text(f"terms.occupancy.{submission.project.occupancy}")))
    if supply.type != "gravity_tank" and supply.pressure_mpa is not None:
        taken = Text("basis.amount", value=supply.pressure_mpa, unit="MPa")
        possible.append(_Omitted("supply.highest_pressure_mpa", taken))
    if facts.analysis.zones:
        possible.append(_Omitted("project.freezing", _NO))
        if any(pipe.past_branch and pipe.material == "SGP" for pipe in facts.pipe):
            possible.append(_Omitted("system.utility_consent", _NO))
    for omitted in possible:
        owner, _, field = omitted.field.partition(".")
        if _omits(getattr(submission, owner), field):
            yield omitted


def _of_the_pipes(facts: DesignFacts) -> Iterator[_Omitted]:
    assumed = list(dict.fromkeys(one.name for one in facts.fitting if one.entry.form_assumed))
    yield _Omitted("pipe.joint", Text("basis.larger_form"), assumed)
    edition = facts.model.choice.edition
    usual = [
        (friction.pipe.id, factor)
        for friction in facts.model.frictions
        if (factor := edition.usual_c_factor(friction.pipe.material))
        and friction.formula == "notice"
        and not (friction.pipe.c_factor or friction.pipe.c_test)
    ]
    if usual:
        yield _Omitted("pipe.c_factor", usual[0][1], [name for name, _ in usual])


def _of_splash(facts: DesignFacts) -> Iterator[_Omitted]:
    submission = facts.submission
    if not facts.analysis.zones:
        return
    entries = {pipe.id: pipe for pipe in submission.pipes}
    for field in ("concealed", "crosses_fire_compartment")[facts.model.is_route :]:
        if getattr(submission.pipe_defaults, field, None) is None:
            pipes = [pipe.name for pipe in facts.pipe if pipe.past_branch and _omits(entries[pipe.name], field)]
            yield _Omitted(f"pipe.{field}", _NO, pipes)
    rooms = [room for room in facts.room if _omits(room.room, "use") and room.heads == 0]
    yield _Omitted("room.use", Text("terms.use.room"), [room.name for room in rooms])
    rooms = [room for room in facts.room if _omits(room.room, "impact_risk") and room.heads != 0]
    rooms = [] if facts.model.is_route else rooms
    yield _Omitted("room.impact_risk", Text("basis.by_use"), [room.name for room in rooms])
    bare = [one.name for one in facts.outlet if one.impact_risk is True and _omits(one.outlet, "cover")]
    yield _Omitted("outlet.cover", _NO, bare)
    upright = [one.name for one in facts.outlet if one.has_cover and _omits(one.outlet, "tilt_deg")]
    yield _Omitted("outlet.tilt_deg", "0°", upright)
    dips = [node.name for node in facts.node if node.drain_valves_in_dip == 0 and _omits(node.node, "drain_valve")]
    yield _Omitted("node.drain_valve", _NO, dips)
    units = [unit.id for unit in facts.model.units if unit.test_node is None]
    yield _Omitted("valve_unit.test_node", Text("basis.own_node"), units)

"""The omitted fields whose defaults the findings rest on."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from checker.facts.design import DesignFacts
from checker.result.models import Default
from checker.submission.base import Part
from checker.wording import Language, Text, first_few, say

_HEADS = ("calc.friction-head", "calc.required-head", "calc.worst-case", "supply.head")
_LOSSES = ("calc.pipe-loss", *_HEADS, "pressure.maximum", "splash.discharge-20s", "splash.discharge-pressure")
_DUTY = ("calc.outlet-count", "calc.outlet-flow", *_HEADS, "supply.flow", "supply.water")
_NO = Text("basis.absent")


class _Omitted(NamedTuple):
    """`subjects` is None for a field of the whole design."""

    field: str
    taken: object
    rules: Sequence[str]
    subjects: Sequence[str] | None = None


def defaults_of(facts: DesignFacts, applied_rules: Collection[str], lang: Language) -> Iterator[Default]:
    for omitted in (*_of_the_design(facts), *_of_the_pipes(facts), *_of_splash(facts)):
        rules = tuple(rule for rule in omitted.rules if rule in applied_rules)
        if rules and (omitted.subjects is None or omitted.subjects):
            where = Text("basis.default_where", names=first_few(omitted.subjects, 4)) if omitted.subjects else ""
            label, field = Text(f"fields.{omitted.field}"), omitted.field
            text = say("basis.default", lang, label=label, field=field, where=where, value=omitted.taken)
            yield Default(field=field, subjects=tuple(omitted.subjects or ()), rules=rules, text=text)


def _omits(part: Part, field: str) -> bool:
    return field not in part.model_fields_set or getattr(part, field) is None


def _of_the_design(facts: DesignFacts) -> Iterator[_Omitted]:
    submission = facts.submission
    system, supply = submission.system, submission.supply
    possible = [
        _Omitted("system.method", Text(f"terms.method.{system.method}"), ("calc.pipe-flow", *_HEADS)),
        _Omitted("system.formula", Text(f"terms.formula.{facts.model.formula}"), ("calc.formula", *_LOSSES)),
        _Omitted(
            "system.installed_outlets", Text("basis.those_listed", count=len(submission.outlets)), ("calc.extent",)
        ),
    ]
    if not system.mains_connected:
        possible.append(_Omitted("system.flow_detector", _NO, (*_HEADS, "pressure.maximum")))
    if system.type == "sprinkler":
        possible.append(_Omitted("system.head", Text(f"terms.head.{system.head}"), _DUTY))
        possible.append(_Omitted("project.occupancy", Text(f"terms.occupancy.{submission.project.occupancy}"), _DUTY))
    if supply.type in ("mains", "pressure_tank") and supply.pressure_mpa is not None:
        taken = Text("basis.amount", value=supply.pressure_mpa, unit="MPa")
        possible.append(_Omitted("supply.highest_pressure_mpa", taken, ("pressure.maximum",)))
    if system.type == "splash":
        possible.append(_Omitted("project.freezing", _NO, ("splash.low-point",)))
        if any(pipe.past_branch and pipe.material == "SGP" for pipe in facts.pipe):
            possible.append(_Omitted("system.utility_consent", _NO, ("splash.material",)))
    for omitted in possible:
        owner, _, field = omitted.field.partition(".")
        if _omits(getattr(submission, owner), field):
            yield omitted


def _of_the_pipes(facts: DesignFacts) -> Iterator[_Omitted]:
    assumed = list(dict.fromkeys(one.name for one in facts.fitting if one.entry.form_assumed))
    yield _Omitted("pipe.joint", Text("basis.larger_form"), ("calc.equivalent-length", *_LOSSES), assumed)
    edition = facts.model.choice.edition
    usual = [
        (friction.pipe.id, factor)
        for friction in facts.model.frictions
        if (factor := edition.usual_c_factor(friction.pipe.material))
        and friction.formula == "notice"
        and not (friction.pipe.c_factor or friction.pipe.c_test)
    ]
    if usual:
        yield _Omitted("pipe.c_factor", usual[0][1], ("calc.coefficient", *_LOSSES), [name for name, _ in usual])


def _of_splash(facts: DesignFacts) -> Iterator[_Omitted]:
    submission = facts.submission
    if submission.system.type != "splash":
        return
    entries = {pipe.id: pipe for pipe in submission.pipes}
    for field in ("concealed", "crosses_fire_compartment"):
        if getattr(submission.pipe_defaults, field, None) is None:
            pipes = [pipe.name for pipe in facts.pipe if pipe.past_branch and _omits(entries[pipe.name], field)]
            yield _Omitted(f"pipe.{field}", _NO, ("splash.material",), pipes)
    rooms = [room for room in facts.room if _omits(room.room, "use") and room.heads == 0]
    yield _Omitted("room.use", Text("terms.use.room"), ("splash.coverage",), [room.name for room in rooms])
    rooms = [room for room in facts.room if _omits(room.room, "impact_risk") and room.heads != 0]
    yield _Omitted("room.impact_risk", Text("basis.by_use"), ("splash.cover",), [room.name for room in rooms])
    bare = [one.name for one in facts.outlet if one.impact_risk is True and _omits(one.outlet, "cover")]
    yield _Omitted("outlet.cover", _NO, ("splash.cover",), bare)
    upright = [one.name for one in facts.outlet if one.has_cover and _omits(one.outlet, "tilt_deg")]
    yield _Omitted("outlet.tilt_deg", "0°", ("splash.cover",), upright)
    dips = [node.name for node in facts.node if node.drain_valves_in_dip == 0 and _omits(node.node, "drain_valve")]
    yield _Omitted("node.drain_valve", _NO, ("splash.low-point",), dips)
    units = [unit.id for unit in facts.model.units if unit.test_node is None]
    yield _Omitted("valve_unit.test_node", Text("basis.own_node"), ("splash.test-pressure",), units)

"""The changes between two designs, and whether a correction asked for each."""

from collections.abc import Container, Mapping, Sequence
from typing import NamedTuple

from checker.reporting.figures import signed
from checker.reporting.problems import Correction
from checker.review.comparison import ChangeGroup, DesignChange
from checker.review.effects import Effect, Trials
from checker.review.grouping import grouped, is_structural
from checker.review.matching import Pairing
from checker.review.telling import Teller
from checker.review.tree import Edit, list_of
from checker.rulebook.book import RuleBook
from checker.submission.fields import field_at, references
from checker.wording import Language, Paragraph, Text, first_few

# What a designer chooses in order to cure a fault. All else, and any field not named here, is a fact of the building,
# such as a length or a room's use: a correction does not ask for that to come out differently.
_MEANS = (
    "supply.rated_flow_lpm", "supply.rated_head_m", "supply.curve", "supply.water_m3", "supply.model", "supply.tank_m3",
    "pipes.size", "pipes.material", "pipes.booster", "pipes.reduced_to_mpa", "pipes.rockwool_mm", "pipes.proof_mpa",
    "nodes.x_m", "nodes.y_m", "nodes.drain_valve", "outlets.cover",
    "valve_units.drain", "valve_units.cable", "valve_units.panel",
)  # fmt: skip
# The pressure of these is chosen too. That of a water main is not.
_PRESSURE_IS_CHOSEN = ("inlet", "pressure_tank")
# Not even a faulted figure of these is the designer's to change.
_OF_THE_BUILDING = ("project", "rooms", "route")
# Each change costs two checks, so a large design has its changes tried in fewer, larger groups.
_PIPES_TO_TRY = 6000
_FEWEST_CHANGES, _MOST_CHANGES = 6, 120
_GROUPS: tuple[ChangeGroup, ...] = ("unasked", "asked", "other")


class _Weighed(NamedTuple):
    group: ChangeGroup
    edits: Sequence[Edit]
    effect: Effect
    helps: Sequence[Correction]


def changes_of(
    pairing: Pairing, corrections: Sequence[Correction], titles: Mapping[str, str], book: RuleBook, lang: Language
) -> list[DesignChange]:
    """`corrections` are those of the old design, and `titles` those of the rules."""
    if not pairing.edits:
        return []
    trials, teller = Trials(pairing.old, pairing.new, book), Teller(pairing, lang)
    most = min(max(_PIPES_TO_TRY // len(pairing.new["pipes"]), _FEWEST_CHANGES), _MOST_CHANGES)
    means = (*_MEANS, "supply.pressure_mpa") if pairing.old["supply"]["type"] in _PRESSURE_IS_CHOSEN else _MEANS
    weighed = [_weigh(edits, trials, corrections, means) for edits in grouped(pairing.edits, most)]
    # A calculation that was worked again changes every figure, which is one piece of news.
    if redone := [one for one in weighed if one.group == "other" and _only_restates(one)]:
        weighed = [one for one in weighed if not any(one is each for each in redone)]
        weighed.append(redone[0]._replace(edits=[edit for one in redone for edit in one.edits]))
    weighed.sort(key=lambda one: (_GROUPS.index(one.group), one.edits[0].is_claim, -abs(one.effect.head_m or 0)))
    is_route = "route" in (pairing.old["system"]["scope"], pairing.new["system"]["scope"])
    changes = []
    for number, (group, edits, effect, helps) in enumerate(weighed, 1):
        told = _as_written(edits) if is_route else edits
        facts = [teller.fact(edit) for edit in told]
        changes.append(
            DesignChange(
                number=number,
                group=group,
                title=teller.title(told, facts),
                facts=tuple(facts),
                required_head_change_m=effect.head_m,
                margin_change_m=effect.margin_m,
                helps=tuple(each.number for each in helps),
                effect=Paragraph(_in_words(group, edits, effect, helps, titles), 9).render(lang),
            )
        )
    return changes


def _weigh(edits: Sequence[Edit], trials: Trials, corrections: Sequence[Correction], means: Container[str]) -> _Weighed:
    if all(field_at(edit.field).kind == "text" for edit in edits):
        return _Weighed("other", edits, Effect(0.0, 0.0, tried=True), ())
    effect = trials.effect_of(edits)
    helps = [one for one in corrections if any((one.rule, each.check) in effect.helps for each in one.every)]
    if asking := [one for one in helps if _asks_for(one, edits, one.rule in trials.of_sheet, means)]:
        return _Weighed("asked", edits, effect, asking)
    removes = all(edit.after is None for edit in edits if edit.is_row or edit.is_claim) and any(
        edit.after is None and (edit.is_claim or is_structural(edit)) for edit in edits
    )
    needed = any(rule not in trials.of_sheet for rule, _ in effect.helps) and not all(
        _is_among(edit, means) for edit in edits
    )
    hints = needed or effect.spares or effect.unchecks or removes or not effect.tried
    favours = effect.eases or helps or (hints and not effect.burdens)
    return _Weighed("unasked" if favours else "other", edits, effect, helps)


def _only_restates(change: _Weighed) -> bool:
    effect = change.effect
    return all(edit.is_claim for edit in change.edits) and effect.head_m is not None and not effect.burdens


def _is_among(edit: Edit, fields: Container[str]) -> bool:
    return ".".join(edit.field.split(".")[:2]) in fields


def _asks_for(correction: Correction, edits: Sequence[Edit], is_of_sheet: bool, means: Container[str]) -> bool:
    """Whether these edits are a proper answer to a correction that they lessen."""
    if any(edit.after is None for edit in edits):
        return False
    if all(edit.is_claim for edit in edits):
        return is_of_sheet
    if any(edit.is_row and len(edit.steps) == 2 for edit in edits):
        # Heads were added, with their pipes, and no figure changed under cover of that. A bare pipe is no answer.
        equips = any(edit.is_row and edit.steps[0] not in ("pipes", "nodes") and not edit.is_claim for edit in edits)
        return equips and not is_of_sheet and all(is_structural(edit) or edit.is_claim for edit in edits)
    if correction.status != "fail" and all(edit.before is None for edit in edits):
        return True
    return all((not is_of_sheet and _is_among(edit, means)) or _was_faulted(edit, correction) for edit in edits)


def _was_faulted(edit: Edit, correction: Correction) -> bool:
    """Whether it changes the very figure that the correction is about."""
    kind = edit.steps[0]
    if kind in _OF_THE_BUILDING or not isinstance(edit.before, float | int | str):
        return False
    return any(
        each.value == edit.before
        and (
            edit.steps[:2] == (list_of(each.subject_kind), each.subject)
            if kind in references()
            else each.subject_kind == "system"
        )
        for each in correction.every
    )


def _as_written(edits: Sequence[Edit]) -> Sequence[Edit]:
    """Of a route, without what follows from laying it out: its nodes, and the ends of its sections."""
    if of_route := [edit for edit in edits if edit.steps[0] == "route"]:
        return of_route
    own = [edit for edit in edits if edit.field != "nodes" and not field_at(edit.field).declared.refers_to]
    return own or edits


def _in_words(
    group: ChangeGroup, edits: Sequence[Edit], effect: Effect, helps: Sequence[Correction], titles: Mapping[str, str]
) -> list[Text]:
    head, margin = (round(each or 0, 2) for each in (effect.head_m, effect.margin_m))
    words = []
    if effect.head_m is None:
        words.append(Text("compare.effect.unknown"))
    elif head:
        words.append(Text("compare.effect.head", change=signed(effect.head_m)))
    elif not all(edit.is_claim for edit in edits):
        words.append(Text("compare.effect.same_head"))
    if margin and margin != -head:
        words.append(Text("compare.effect.margin", change=signed(effect.margin_m)))
    if helps:
        named = [Text("compare.numbered", number=one.number, title=one.title) for one in helps]
        words.append(
            Text("compare.effect.answers" if group == "asked" else "compare.effect.lessens", names=first_few(named, 4))
        )
    needs = sorted({rule for rule, _ in effect.helps} - {one.rule for one in helps}) if group == "unasked" else []
    if needs:
        words.append(Text("compare.effect.needed", names=first_few([titles.get(rule, rule) for rule in needs], 4)))
    if effect.unchecks and group == "unasked":
        names = [title for rule, title in titles.items() if rule in effect.unchecks]
        words.append(Text("compare.effect.unchecks", names=first_few(names, 4)))
    return words or [Text("compare.effect.same_head")]

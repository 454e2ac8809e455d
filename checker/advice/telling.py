"""A plan in words: its steps, what it leaves, and the part of it that cures each failure."""

from collections.abc import Sequence
from typing import get_args

from checker.advice.checks import fact_of, is_of_the_sheet
from checker.advice.planning import Planned, PlannedChange
from checker.advice.remedies.change import advice
from checker.advice.remedies.limits import within_limit
from checker.advice.remedies.topics import Topic
from checker.advice.remedies.trial import Key, key_of
from checker.result.assembly import verdict_of
from checker.result.plan import LeftOpen, PlanStep, RemedyPlan, Stage
from checker.rulebook.judging import WORST_FIRST, Judgement
from checker.rulebook.reasons import Reasons
from checker.wording import Language, Paragraph, Text, catalogue, first_few

_MOST_STEPS_IN_A_REMEDY = 3


def _sentences(words: Sequence[Text]) -> Paragraph:
    return Paragraph(words, len(words))


def _redoing(plan: Planned) -> tuple[Text, ...]:
    """With the outlets of any case that the new sheet adds."""
    before = {case.id for case in plan.design.stated.cases}
    added = [case.outlets for case in plan.fixed.stated.cases if case.id not in before]
    cases = (
        advice("add_case" if outlets[1:] else "add_case.alone", count=len(outlets), outlets=first_few(outlets, 45))[0]
        for outlets in added
    )
    return (*advice("redo" if any(step.change.stale for step in plan.steps) else "redo_as_it_is"), *cases)


def plan_in_words(plan: Planned, lang: Language) -> RemedyPlan:
    alike: dict[tuple[Stage, Topic, tuple[str, ...]], list[Text]] = {}
    for step in sorted(plan.steps, key=lambda step: get_args(Stage).index(step.topic.stage)):
        alike.setdefault((step.topic.stage, step.topic, _rules(step.cured)), []).extend(step.change.words)
    steps = [
        PlanStep(stage=stage, text=_sentences(words).render(lang), rules=rules)
        for (stage, _, rules), words in alike.items()
    ]
    if plan.is_redone:
        sheets = (key_of(each) for each in plan.design.open if each.status == "fail" and is_of_the_sheet(each.check))
        cured = frozenset(key for key in sheets if plan.fixed.statuses.get(key) != "fail")
        steps.append(PlanStep(stage="sheet", text=_sentences(_redoing(plan)).render(lang), rules=_rules(cured)))
    by_rule: dict[str, list[Judgement]] = {}
    for judgement in sorted(plan.fixed.open, key=lambda each: WORST_FIRST.index(each.status)):
        by_rule.setdefault(judgement.rule.entry.id, []).append(judgement)
    reasons = Reasons(plan.fixed.facts, lang)
    left = (
        LeftOpen(
            rule=rule,
            title=own[0].rule.title.render(lang),
            status=own[0].status,
            subjects=tuple(dict.fromkeys(each.subject.name for each in own if each.status == own[0].status)),
            reason=reasons.reason(own[0]),
        )
        for rule, own in by_rule.items()
    )
    return RemedyPlan(steps=tuple(steps), verdict=verdict_of(each.status for each in plan.fixed.open), left=tuple(left))


def _rules(keys: frozenset[Key]) -> tuple[str, ...]:
    return tuple(sorted({rule for rule, *_ in keys}))


def remedies_in_words(plan: Planned, failures: Sequence[Judgement]) -> list[Paragraph | None]:
    """For each failure, the steps made for it, and those that only they made necessary. None if it is left."""
    original = set(map(key_of, failures))
    steps_for: dict[Key, list[PlannedChange]] = {}
    served: frozenset[Key] = frozenset()
    for step in plan.steps:
        served = (step.targets | step.cured) & original or served
        for key in served:
            steps_for.setdefault(key, []).append(step)
    is_stale, told = any(step.change.stale for step in plan.steps), dict[tuple[int, ...], Paragraph]()

    def words(failure: Judgement) -> Paragraph | None:
        if plan.fixed.statuses.get(key_of(failure)) == "fail":
            return None
        own = steps_for.get(key_of(failure), [])[:_MOST_STEPS_IN_A_REMEDY]
        if not own and not is_stale and (corrected := _corrected(failure)):
            return _sentences(corrected)
        if (same := tuple(map(id, own))) not in told:
            redo = advice("redo") if any(step.change.stale for step in own) else () if own else _redoing(plan)
            told[same] = _sentences([*(text for step in own for text in step.change.words), *redo])
        return told[same]

    return list(map(words, failures))


def _corrected(failure: Judgement) -> tuple[Text, ...]:
    """The figure to enter, where the design stays as it is. The rows of a loop stand or fall together."""
    field, subject = fact_of(failure.check).removeprefix("claimed_"), failure.subject
    in_loop = getattr(subject, "is_in_loop", False)
    figure = within_limit(failure, 3 if field == "coefficient" else 1 if field.endswith(("_l", "_lpm")) else 2)
    key = "claim.fitting" if failure.check.subject == "fitting" else f"claim.{field}"
    if figure is None or in_loop or f"remedy.{key}" not in catalogue("advice"):
        return ()
    fitting = Text(f"terms.fitting.{getattr(subject, 'fitting_type', 'other')}")
    return advice("correct", what=advice(key, name=subject.name, case=subject.case, fitting=fitting, value=figure)[0])

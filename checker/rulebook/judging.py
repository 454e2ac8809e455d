"""Runs the rules over a design's facts. Nothing here is in words: see reasons.py."""

import math
from collections.abc import Container, Iterator, Mapping, Sequence
from typing import Any, Literal, NamedTuple

from checker.facts.design import DesignFacts, SubjectKind
from checker.facts.subject import Subject
from checker.facts.system import SystemFacts
from checker.rulebook import logic
from checker.rulebook.book import RuleBook
from checker.rulebook.expressions import Expression, Scope
from checker.rulebook.rule import Check, ReadyReminder, Rule, Template, in_force, own_facts
from checker.submission.models import Submission
from checker.unsure import Lacks, Unsure, bounds

Status = Literal["fail", "review", "unchecked", "pass", "not_applicable"]
WORST_FIRST: tuple[Status, ...] = ("fail", "review", "unchecked", "pass", "not_applicable")
Excuse = Literal["disabled", "other_dates", "other_system", "nothing_to_check"]
_ORDERINGS = {"at_most": logic.at_most, "at_least": logic.at_least, "under": logic.under, "over": logic.over}


class Judgement(NamedTuple):
    """`met` says whether the comparison held. `referral` is the reason for which a person must decide instead.

    One that is not applicable and has `lacks` is left to be confirmed on the drawings. One that `predates` the
    law as it was read would otherwise fail.
    """

    rule: Rule
    check: Check
    subject: Subject
    status: Status
    value: Any = None
    limit: Any = None
    met: bool = False
    lacks: Lacks = ()
    referral: Template | None = None
    excuse: Excuse | None = None
    predates: bool = False

    @property
    def key(self) -> str:
        """Unique in a result, and the same wherever the subject stands in the file and whatever else changes."""
        subject = self.subject
        kind = "" if isinstance(subject, SystemFacts) else self.check.subject
        parts = (
            self.rule.entry.id,
            None if self.excuse else self.check.name,
            kind,
            subject.name,
            subject.case,
            subject.part,
        )
        return "|".join((part or "").replace("%", "%25").replace("|", "%7C") for part in parts).rstrip("|")

    @property
    def oriented(self) -> "Judgement":
        """The way round that the national rules write its comparison."""
        mirror = self.check.mirror
        return self._replace(check=mirror, value=self.limit, limit=self.value) if mirror else self


# Subjects that take the place of the design's own, to ask what the rules would say of them.
StandIns = Mapping[SubjectKind, Sequence[Subject]]


def judge(facts: DesignFacts, book: RuleBook, stand_ins: StandIns | None = None) -> Iterator[Judgement]:
    scope = Scope(facts.system)
    for rule in book.rules_on(facts.submission.project.date):
        excuse = excuse_of(rule, facts.submission)
        found = [] if excuse else list(_judge_rule(rule, facts, scope, stand_ins or {}))
        yield from found or [_excused(rule, facts, excuse or "nothing_to_check")]


def excuse_of(rule: Rule, submission: Submission) -> Excuse | None:
    entry = rule.entry
    if not entry.enabled:
        return "disabled"
    if not in_force(entry, submission.project.date):
        return "other_dates"
    return "other_system" if entry.systems and submission.system.type not in entry.systems else None


def _excused(rule: Rule, facts: DesignFacts, excuse: Excuse) -> Judgement:
    return Judgement(rule, rule.checks[0], facts.system, "not_applicable", excuse=excuse)


def _judge_rule(rule: Rule, facts: DesignFacts, scope: Scope, stand_ins: StandIns) -> Iterator[Judgement]:
    reported, project = set(), facts.submission.project
    begun = min(project.date, project.building_started_on or project.date)
    for check in rule.checks:
        predates = begun < (check.test.confirmed_from or begun)
        scope.own = own = own_facts(check.subject)
        general = [condition for condition in check.conditions if condition.names.isdisjoint(own)]
        if not (may_apply := logic.every(condition.evaluate(scope) for condition in general)):
            continue
        # What holds for the whole design is not asked again of each pipe.
        conditions = [each for each in check.conditions if may_apply is not True or each not in general]
        if (lacks := facts.unlisted(check.subject)) and check.subject not in reported:
            reported.add(check.subject)
            yield Judgement(rule, check, facts.system, _undecided(check, scope), lacks=lacks)
        fact = check.value.text if check.value else ""
        for scope.subject in stand_ins[check.subject] if stand_ins else facts.subjects(check.subject, fact):
            if judgement := _judge_subject(rule, check, conditions, scope):
                is_spared = predates and judgement.status == "fail"
                yield judgement._replace(status="review", predates=True) if is_spared else judgement


def _undecided(check: Check, scope: Scope) -> Status:
    confirm = check.confirm_if_missing
    return "not_applicable" if confirm and confirm.evaluate(scope) is True else "unchecked"


def _judge_subject(rule: Rule, check: Check, conditions: Sequence[Expression], scope: Scope) -> Judgement | None:
    applies = logic.every(condition.evaluate(scope) for condition in conditions) if conditions else True
    value = check.value.evaluate(scope) if check.value and applies else applies
    if value is None or not applies:
        return None
    limits = [limit.evaluate(scope) for limit in check.limits]
    limit = limits[0] if limits and check.comparison != "one_of" else limits or None
    met = _compare(check, value, limit)
    if met is None:
        return None
    subject = scope.subject
    shown = _deciding(check, value, limit, met)
    # Where it is unsure whether the rule applies, meeting it settles the matter.
    if isinstance(met, Unsure) or (isinstance(applies, Unsure) and not met):
        lacks = [*(applies.lacks if isinstance(applies, Unsure) else ()), *(met.lacks if met else ())]
        return Judgement(rule, check, subject, _undecided(check, scope), *shown, lacks=tuple(dict.fromkeys(lacks)))
    for condition, reason in check.referrals[met]:
        scope.compared |= {"value": value, "limit": limit}
        referred = condition.evaluate(scope)
        if isinstance(referred, Unsure):
            return Judgement(rule, check, subject, _undecided(check, scope), *shown, lacks=referred.lacks)
        if referred:
            return Judgement(rule, check, subject, "review", *shown, met, referral=reason)
    status: Status = "pass" if met else check.test.outcome or check.test.otherwise or "fail"
    return Judgement(rule, check, subject, status, *shown, met)


def _deciding(check: Check, value: Any, limit: Any, met: logic.Truth) -> tuple[Any, Any]:
    """Of a figure known only between bounds, the bound that settled the comparison; None if neither did."""
    if not (isinstance(value, Unsure) or isinstance(limit, Unsure)):
        return value, limit
    if isinstance(met, Unsure):
        return None if isinstance(value, Unsure) else value, None if isinstance(limit, Unsure) else limit
    if check.comparison not in _ORDERINGS:
        return value, limit
    value_is_higher = (check.comparison in ("at_least", "over")) == met
    return bounds(value)[not value_is_higher], bounds(limit)[value_is_higher]


def _compare(check: Check, value: Any, limit: Any) -> logic.Truth:
    comparison, test = check.comparison, check.test
    if comparison == "holds":
        truth: logic.Truth = value
        return truth
    if comparison in ("outcome", "one_of", "equals"):
        return comparison != "outcome" and (logic.among if comparison == "one_of" else logic.equal)(value, limit)
    if limit is None or (test.within is None and comparison != "agrees_with"):
        return _ORDERINGS.get(comparison, logic.equal)(value, limit)
    if comparison != "agrees_with":
        return _ORDERINGS[comparison](value, widened(check, limit, 1 if comparison in ("at_most", "under") else -1))
    enough = test.safe_side == "lower" or logic.at_least(value, widened(check, limit, -1))
    return logic.every((enough, test.safe_side == "higher" or logic.at_most(value, widened(check, limit, 1))))


def widened(check: Check, limit: Any, direction: int) -> Any:
    """The limit, moved up or down by the check's allowance for rounding."""
    within = check.test.within
    if within is None:
        return limit
    if isinstance(limit, Unsure):
        low, high = (end if math.isinf(end) else widened(check, end, direction) for end in (limit.low, limit.high))
        return Unsure(low, high, limit.lacks)
    return limit + direction * max(abs(limit) * within.percent / 100, within.at_least)


def reminders(facts: DesignFacts, book: RuleBook, deferred: Container[str]) -> Iterator[tuple[ReadyReminder, Subject]]:
    """The things to confirm on the drawings that may bear on the design, each with the first subject that it fits.

    One that has the id of a `deferred` rule words it, and is listed whatever its condition.
    """
    scope = Scope(facts.system)
    for reminder in book.reminders.values():
        item, condition, _ = reminder
        if item.systems and facts.submission.system.type not in item.systems:
            continue
        scope.own = own_facts(item.subject)
        for scope.subject in facts.subjects(item.subject):
            if item.id in deferred or condition is None or condition.evaluate(scope):
                yield reminder, scope.subject
                break

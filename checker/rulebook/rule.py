"""A rule made ready to run: its expressions parsed, and checked against the facts of its subject."""

import datetime
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple, TypeVar, get_args

from checker.errors import Flaw, Where
from checker.facts.design import SUBJECTS, SubjectKind
from checker.facts.subject import FactInfo, Kind
from checker.models import Bilingual
from checker.readers.tidy.scalars import plain
from checker.rulebook.expressions import Expression
from checker.rulebook.format import Comparison, NamedTest, Reminder, RuleEntry, SettingEntry, Test
from checker.rulebook.kinds import RuleError, check_choice
from checker.wording import LANGUAGES, Label, Language, Text

T = TypeVar("T")
COMPARISONS: tuple[Comparison, ...] = get_args(Comparison)
_INHERITED = (
    "subject", "source", "within", "safe_side", "otherwise", "remedy", "shows", "confirm_if_missing", "confirmed_from",
)  # fmt: skip
_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
# Literal text, and the expressions between its pieces.
Template = Mapping[Language, Sequence[str | Expression]]


@cache
def own_facts(subject: SubjectKind) -> Mapping[str, FactInfo]:
    return {} if subject == "system" else SUBJECTS[subject].facts()


@cache
def facts_for(subject: SubjectKind) -> Mapping[str, FactInfo]:
    return {**SUBJECTS["system"].facts(), **own_facts(subject)}


@dataclass(frozen=True)
class Check:
    name: str | None
    test: Test
    subject: SubjectKind
    conditions: Sequence[Expression]
    comparison: Comparison
    value: Expression | None
    limits: Sequence[Expression]
    unit: str
    reason: Template | None
    passed: Template | None
    # For a failure (False) or a pass (True): the circumstances in which a person must decide instead, and why.
    referrals: Mapping[bool, Sequence[tuple[Expression, Template]]]
    confirm_if_missing: Expression | None
    # The same comparison the way round that the national rules write it, where a pack writes it the other way.
    mirror: "Check | None" = None

    @property
    def expressions(self) -> list[Expression]:
        referred = (condition for referrals in self.referrals.values() for condition, _ in referrals)
        return [*self.conditions, *([self.value] if self.value else []), *self.limits, *referred]

    @property
    def rests_on(self) -> set[str]:
        facts = facts_for(self.subject)
        return {
            field for each in self.expressions for name in each.names & facts.keys() for field in facts[name].rests_on
        }


@dataclass(frozen=True)
class Rule:
    entry: RuleEntry
    title: Bilingual
    checks: Sequence[Check]


class ReadyReminder(NamedTuple):
    item: Reminder
    condition: Expression | None
    text: Template


def in_force(entry: RuleEntry | SettingEntry, day: datetime.date) -> bool:
    return (entry.from_ or day) <= day <= (entry.until or day)


def compares(entry: RuleEntry) -> bool:
    """A rule may make a comparison of its own beside its named checks."""
    return entry.value is not None and any(getattr(entry, key) is not None for key in COMPARISONS)


class Compiler:
    """Collects every flaw of a rule, each with its place in the entry."""

    def __init__(self) -> None:
        self.flaws: list[Flaw] = []

    def _flaw(self, where: Where, key: str, /, **values: object) -> None:
        self.flaws.append(Flaw(where, Text(key, **values)))

    def attempt(self, where: Where, make: Callable[[], T]) -> T | None:
        try:
            return make()
        except RuleError as error:
            self.flaws.append(Flaw(where, error.cause))
            return None

    def expression(self, where: Where, text: str, facts: Mapping[str, FactInfo], kind: Kind | None) -> list[Expression]:
        found = self.attempt(where, lambda: Expression(text, facts, kind))
        return [found] if found else []

    def rule(self, entry: RuleEntry) -> Rule | None:
        if entry.title is None:
            self._flaw(("title",), "input.missing")
        checks = [self._check((), entry, None)] if entry.checks is None or compares(entry) else []
        if entry.checks is not None:
            for key in () if checks else Test.model_fields.keys() - {*_INHERITED, "when"}:
                if getattr(entry, key) is not None:
                    self._flaw((key,), "pack.belongs_in_check", names=[test.name for test in entry.checks])
            names = [test.name for test in entry.checks]
            for name in {name for name in names if names.count(name) > 1}:
                self._flaw(("checks",), "pack.duplicate_key", key=name)
            checks += [
                self._check(("checks", test.name), _inheriting(test, entry), entry.when) for test in entry.checks
            ]
        if self.flaws or entry.title is None:
            return None
        return Rule(entry, entry.title, [check for check in checks if check])

    def reminder(self, item: Reminder) -> ReadyReminder:
        """Text whose braces hold no formula stays as it is written."""
        facts, aside = facts_for(item.subject), Compiler()
        found = self.expression(("when",), item.when, facts, "flag") if item.when else []
        text = aside._template((), item.text, facts)
        literal: Template = {lang: [item.text.render(lang)] for lang in LANGUAGES}
        return ReadyReminder(item, next(iter(found), None), literal if aside.flaws or not text else text)

    def _check(self, at: Where, test: Test, rule_when: str | None) -> Check | None:
        given = [key for key in COMPARISONS if getattr(test, key) is not None]
        if len(given) != 1:
            self._flaw((*at, *given[1:2]), "pack.one_comparison", keys=list(COMPARISONS))
        for key in ("subject", "source"):
            if not getattr(test, key):
                self._flaw((*at, key), "input.missing")
        if test.subject is None or len(given) != 1:
            return None
        comparison, facts = given[0], facts_for(test.subject)
        conditions = [
            condition
            for where, text in ((("when",), rule_when), ((*at, "when"), test.when))
            if text is not None
            for condition in self.expression(where, text, facts, "flag")
        ]
        value, limits = self._sides(at, test, comparison, facts)
        if value is None and comparison != "outcome":
            return None
        unit = (value.unit if value and value.kind == "number" else "") if test.unit is None else test.unit
        if value and comparison != "holds":
            shown = replace(value.fact or FactInfo(value.kind, Label("", "")), unit=unit, takes="")
            facts = {**facts, "value": shown, "limit": shown}
        referrals = {
            met: [
                (condition, self._template((*at, key, place, "reason"), referral.reason, facts) or {})
                for place, referral in enumerate(getattr(test, key) or ())
                for condition in self.expression((*at, key, place, "when"), referral.when, facts, "flag")
            ]
            for met, key in ((False, "review_if_failed"), (True, "review_if_passed"))
        }
        confirm = None
        if test.confirm_if_missing:
            where = (*at, "confirm_if_missing")
            confirm = next(iter(self.expression(where, test.confirm_if_missing, facts_for("system"), "flag")), None)
        reason, passed = (self._template((*at, key), getattr(test, key), facts) for key in ("reason", "passed"))
        name = test.name if isinstance(test, NamedTest) else None
        return Check(
            name, test, test.subject, conditions, comparison, value, limits, unit, reason, passed, referrals, confirm
        )

    def _sides(
        self, at: Where, test: Test, comparison: Comparison, facts: Mapping[str, FactInfo]
    ) -> tuple[Expression | None, list[Expression]]:
        alone = comparison in ("holds", "outcome")
        if (test.value is None) != alone:
            self._flaw((*at, "value"), "pack.no_value_wanted" if alone else "input.missing")
            return None, []
        text, key = (test.holds, "holds") if alone else (test.value, "value")
        kind: Kind | None = "flag" if alone else None if comparison in ("equals", "one_of") else "number"
        values = self.expression((*at, key), text, facts, kind) if text is not None else []
        if alone or not values:
            return next(iter(values), None), []
        texts: Sequence[str] = test.one_of or [getattr(test, comparison)]
        if values[0].kind == "word":
            texts = self.attempt((*at, comparison), lambda: [repr(_word(values[0], text)) for text in texts]) or ()
        where = (*at, comparison)
        return values[0], [limit for text in texts for limit in self.expression(where, text, facts, values[0].kind)]

    def _template(self, where: Where, words: Bilingual | None, facts: Mapping[str, FactInfo]) -> Template | None:
        if words is None:
            return None
        parsed: dict[str, list[Expression]] = {}
        template: dict[Language, list[str | Expression]] = {lang: [] for lang in LANGUAGES}
        for lang in LANGUAGES:
            for index, piece in enumerate(_PLACEHOLDER.split(words.render(lang))):
                if index % 2 and piece not in parsed:
                    parsed[piece] = self.expression((*where, lang), piece, facts, None)
                template[lang] += parsed[piece] if index % 2 else [piece]
        return template


def _word(value: Expression, text: str) -> str:
    """A word to compare with, which is written bare and in any case."""
    if value.fact is None or not value.fact.choices:
        return text
    word = next((choice for choice in value.fact.choices if choice.lower() == plain(text).lower()), text)
    check_choice(value.fact, word)
    return word


def _inheriting(test: NamedTest, entry: RuleEntry) -> NamedTest:
    return test.model_copy(update={key: getattr(entry, key) for key in _INHERITED if getattr(test, key) is None})

"""A design with its judgements, and the recomputation of it after a change."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cached_property

from checker.advice.checks import without_claims
from checker.advice.remedies.change import Change
from checker.advice.work import Allowance
from checker.facts.design import DesignFacts
from checker.facts.pipes import PipeFacts
from checker.hydraulics.analysis import analyse
from checker.hydraulics.friction import Friction
from checker.rulebook.book import RuleBook
from checker.rulebook.judging import WORST_FIRST, Judgement, Status, judge
from checker.rulebook.rule import Check

Key = tuple[str, str | None, str, str | None]
_OPEN = ("fail", "review", "unchecked")


def key_of(judgement: Judgement) -> Key:
    """What stays the same about a finding when the design changes."""
    return judgement.rule.entry.id, judgement.check.name, judgement.subject.name, judgement.subject.case


class Trial:
    """The design as it is, or after a change. All trials share two budgets: `allowance` counts recomputations, and
    `plans` counts searches for a head's position.
    """

    def __init__(
        self,
        facts: DesignFacts,
        judgements: Iterable[Judgement],
        book: RuleBook,
        allowance: Allowance,
        plans: Allowance,
    ) -> None:
        self.facts, self.book, self.allowance, self.plans = facts, book, allowance, plans
        self.analysis, self.model, self.submission = facts.analysis, facts.model, facts.submission
        self.open = [judgement.oriented for judgement in judgements if judgement.status in _OPEN]
        self._last: tuple[Change, Trial] | None = None

    @cached_property
    def _statuses(self) -> dict[Key, Status]:
        best_first = sorted(self.open, key=lambda judgement: -WORST_FIRST.index(judgement.status))
        return {key_of(judgement): judgement.status for judgement in best_first}

    def is_worse(self, judgement: Judgement) -> bool:
        """Whether a changed design's finding is open where this design's was not, or fails where it did not."""
        before = self._statuses.get(key_of(judgement))
        return judgement.status in _OPEN and (before is None or (judgement.status == "fail" and before != "fail"))

    def checks(self) -> list[Check]:
        return [
            check.mirror or check for rule in self.book.rules_on(self.submission.project.date) for check in rule.checks
        ]

    def _only(self, wanted: Callable[[Check], Check | None]) -> RuleBook:
        rules = self.book.rules_on(self.submission.project.date)
        cut = (replace(rule, checks=list(filter(None, map(wanted, rule.checks)))) for rule in rules)
        return replace(self.book, national={rule.entry.id: rule for rule in cut if rule.checks}, local=())

    def after(self, change: Change) -> "Trial | None":
        """None once the allowance is spent. A sheet that must be redone is not judged: its claims are void."""
        if self._last and self._last[0] == change:
            return self._last[1]
        if not self.allowance.take():
            return None
        book = self._only(without_claims) if change.stale else self.book
        facts = DesignFacts(analyse(change.applied_to(self.submission), self.model.practice))
        self._last = change, Trial(facts, judge(facts, book), self.book, self.allowance, self.plans)
        return self._last[1]

    def objections(self, others: Sequence[tuple[int, Friction]]) -> list[list[Judgement]]:
        """What the rules on single pipes would find open, were each of these put in place of the numbered pipe."""
        pipes = [PipeFacts(self.model, self.facts.places, pipe, friction) for pipe, friction in others]
        found: dict[int, list[Judgement]] = {id(subject): [] for subject in pipes}
        book = self._only(lambda check: without_claims(check) if check.subject == "pipe" else None)
        for judgement in judge(self.facts, book, pipes):
            if judgement.status in _OPEN:
                found[id(judgement.subject)].append(judgement)
        return list(found.values())

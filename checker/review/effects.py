"""What a change does, found by making it alone in the old design and by undoing it alone in the new."""

import datetime
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from pydantic import ValidationError

from checker.facts.design import DesignFacts
from checker.hydraulics.analysis import analyse
from checker.review.tree import Edit, data_of, edited
from checker.rulebook.book import RuleBook
from checker.rulebook.judging import judge
from checker.submission.consistency import consistency_flaws
from checker.submission.models import Submission
from checker.submission.references import Data, reference_flaws
from checker.unsure import Unsure

# A rule's id and the name of one of its checks.
CheckName = tuple[str, str | None]
# Half of the last place that a head is printed to.
_NOTHING_M = 0.005


class Assessment(NamedTuple):
    """`trouble` has, for each check, how many subjects fail, how many are open, and how far from the limit in all.

    `spare` is what is left over in each check of the whole system that asks for at least so much.
    """

    required_m: float | None
    margin_m: float | None
    complete: bool
    trouble: Mapping[CheckName, tuple[float, ...]]
    spare: Mapping[CheckName, float]
    compared: frozenset[str]


class Effect(NamedTuple):
    """`helps` are the checks that are better off for it. `unchecks` are the rules that no longer compare anything."""

    head_m: float | None = None
    margin_m: float | None = None
    helps: frozenset[CheckName] = frozenset()
    unchecks: frozenset[str] = frozenset()
    spares: bool = False
    tried: bool = False

    @property
    def eases(self) -> bool:
        return (self.head_m or 0) < -_NOTHING_M or (self.margin_m or 0) > _NOTHING_M

    @property
    def burdens(self) -> bool:
        return not self.eases and ((self.head_m or 0) > _NOTHING_M or (self.margin_m or 0) < -_NOTHING_M)


class Trials:
    def __init__(self, old: Data, new: Data, book: RuleBook) -> None:
        self._old, self._new, self._book = old, new, book
        self._before, self._after = self._assess(old), self._assess(new)
        self.of_sheet = {
            rule.entry.id
            for tree in (old, new)
            for rule in book.rules_on(datetime.date.fromisoformat(tree["project"]["date"]))
            if rule.entry.seriousness == "calculation"
        }

    def effect_of(self, edits: Sequence[Edit]) -> Effect:
        made = _effect(self._before, self._assess(edited(self._old, ((each.steps, each.after) for each in edits))))
        undone = _effect(self._assess(edited(self._new, ((each.steps, each.before) for each in edits))), self._after)
        # Undoing any change puts a fresh calculation out of step, which says nothing of the change.
        recalculates = all(edit.is_claim for edit in edits)
        needed = {
            each for each in undone.helps if each[0] not in self.of_sheet or (recalculates and self._was_open(each))
        }
        first = made if made.head_m is not None or not undone.tried else undone
        return first._replace(helps=made.helps | needed, spares=made.spares or undone.spares)

    def _was_open(self, check: CheckName) -> bool:
        return self._before is not None and check in self._before.trouble

    def _assess(self, tree: Data) -> Assessment | None:
        """None if half a change leaves no design that can be calculated."""
        data = data_of(tree)
        try:
            submission = Submission.model_validate(data)
        except ValidationError:
            return None
        if any(reference_flaws(data)) or any(consistency_flaws(data)):
            return None
        facts = DesignFacts(analyse(submission, self._book.practice_for(submission)))
        trouble: dict[CheckName, tuple[float, ...]] = {}
        spare, compared = {}, set()
        for judgement in judge(facts, self._book):
            rule, check, subject, status, value, limit = judgement.oriented[:6]
            name = rule.entry.id, check.name
            gap = value - limit if isinstance(value, float | int) and isinstance(limit, float | int) else 0.0
            if status in ("pass", "fail") and check.comparison != "outcome":
                compared.add(name[0])
            if status in ("fail", "review", "unchecked"):
                own = (status == "fail", 1, abs(gap))
                trouble[name] = tuple(
                    round(sum(pair), 4) for pair in zip(trouble.get(name, (0, 0, 0)), own, strict=True)
                )
            elif subject is facts.system and check.comparison == "at_least":
                spare[name] = round(gap, 3)
        needs = [solution.required_m for solution in facts.analysis.solutions() if solution.solved]
        tight = facts.system.tightest_case
        margin = None if tight is None or isinstance(tight.available, Unsure) else tight.available - tight.required_m
        return Assessment(max(needs, default=None), margin, not facts.system.lacks, trouble, spare, frozenset(compared))


def _effect(before: Assessment | None, after: Assessment | None) -> Effect:
    if before is None or after is None:
        return Effect()

    def rise(old: float | None, new: float | None) -> float | None:
        # A lower bound and an exact figure cannot be set against each other.
        return None if old is None or new is None or before.complete != after.complete else round(new - old, 6) + 0.0

    return Effect(
        rise(before.required_m, after.required_m),
        rise(before.margin_m, after.margin_m),
        frozenset(name for name, was in before.trouble.items() if after.trouble.get(name, ()) < was),
        before.compared - after.compared,
        any(after.spare.get(name, was) > was for name, was in before.spare.items()),
        tried=True,
    )

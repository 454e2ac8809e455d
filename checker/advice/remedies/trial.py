"""A design as its file states it, recomputed and judged on demand."""

import copy
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from checker.advice.remedies.change import Change
from checker.advice.work import Allowance
from checker.facts.design import DesignFacts, SubjectKind
from checker.facts.subject import Subject
from checker.hydraulics.analysis import Analysis, analyse
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.solution import Solution
from checker.rulebook.book import RuleBook
from checker.rulebook.judging import WORST_FIRST, Judgement, Status, excuse_of, judge
from checker.rulebook.rule import Check
from checker.submission.models import Submission
from checker.submission.route import laid_out

Key = tuple[str, str | None, str, str | None]
_OPEN = ("fail", "review", "unchecked")
_MOST_PLACINGS = 60


def key_of(judgement: Judgement) -> Key:
    """What stays the same about a finding when the design changes."""
    return judgement.rule.entry.id, judgement.check.name, judgement.subject.name, judgement.subject.case


@dataclass(frozen=True)
class Brief:
    """What all the trials of one plan share. `placings` counts searches for a head's position.

    The `unsized` pipes were left blank, and hold some size only so that the design can be read. `extra_m` is head
    that the sheet asks for beyond the recomputed need, which may rest on something that the file lacks.
    """

    book: RuleBook
    placings: Allowance
    unsized: frozenset[str] = frozenset()
    extra_m: float = 0.0


class Trial:
    """`stated` is as the user wrote it, and `submission` is that laid out as a network."""

    def __init__(self, stated: Submission, brief: Brief) -> None:
        self.stated, self.brief = stated, brief

    @classmethod
    def of(cls, stated: Submission, book: RuleBook, unsized: Iterable[str] = ()) -> "Trial":
        return cls(stated, Brief(book, Allowance(_MOST_PLACINGS), frozenset(unsized)))

    @classmethod
    def judged(cls, stated: Submission, book: RuleBook, facts: DesignFacts, judgements: list[Judgement]) -> "Trial":
        trial = cls.of(stated, book)
        vars(trial).update(analysis=facts.analysis, facts=facts, judgements=judgements)
        return trial

    def after(self, change: Change) -> "Trial":
        return Trial(change.applied_to(self.stated), self.brief)

    def with_brief(self, brief: Brief) -> "Trial":
        """What has been recomputed is kept."""
        same = copy.copy(self)
        same.brief = brief
        return same

    @cached_property
    def analysis(self) -> Analysis:
        return analyse(laid_out(self.stated), self.brief.book.practice_for(self.stated))

    @property
    def model(self) -> HydraulicModel:
        return self.analysis.model

    @property
    def submission(self) -> Submission:
        return self.analysis.model.submission

    @property
    def solved(self) -> list[Solution]:
        return [solution for solution in self.analysis.solutions() if solution.solved]

    @cached_property
    def facts(self) -> DesignFacts:
        return DesignFacts(self.analysis)

    @cached_property
    def judgements(self) -> list[Judgement]:
        return list(judge(self.facts, self.brief.book))

    @cached_property
    def open(self) -> list[Judgement]:
        return [judgement.oriented for judgement in self.judgements if judgement.status in _OPEN]

    @cached_property
    def statuses(self) -> dict[Key, Status]:
        """Of the open findings."""
        best_first = sorted(self.open, key=lambda judgement: -WORST_FIRST.index(judgement.status))
        return {key_of(judgement): judgement.status for judgement in best_first}

    def is_worse(self, judgement: Judgement) -> bool:
        """Whether a changed design's finding is open where this design's was not, or fails where it did not."""
        before = self.statuses.get(key_of(judgement))
        return judgement.status in _OPEN and (before is None or (judgement.status == "fail" and before != "fail"))

    def checks(self) -> Iterator[Check]:
        """Those of the rules that apply to this kind of design."""
        for rule in self.brief.book.rules_on(self.stated.project.date):
            if not excuse_of(rule, self.stated):
                yield from (check.mirror or check for check in rule.checks)

    def objections(
        self, stand_ins: Mapping[SubjectKind, Sequence[Subject]], wanted: Callable[[Check], bool]
    ) -> dict[int, list[Judgement]]:
        """What the wanted checks would find open of subjects that are not in the design, by the `id` of each."""
        book = self.brief.book
        rules = book.rules_on(self.stated.project.date)
        cut = (
            replace(rule, checks=[one for one in rule.checks if one.subject in stand_ins and wanted(one)])
            for rule in rules
        )
        book = replace(book, national={rule.entry.id: rule for rule in cut if rule.checks}, local=())
        found: dict[int, list[Judgement]] = {}
        for judgement in judge(self.facts, book, stand_ins):
            if judgement.status in _OPEN:
                found.setdefault(id(judgement.subject), []).append(judgement)
        return found

"""Sets a resubmission against what it replaces."""

from collections.abc import Iterator, Sequence
from itertools import product

from checker.reporting.problems import Correction, place_of, problems_of
from checker.reporting.view import ReportView
from checker.result.checked import Checked
from checker.result.models import Finding, Result
from checker.review.changes import changes_of
from checker.review.comparison import (
    ComparedSide,
    ComparedSystem,
    ComparisonReport,
    CorrectionCourse,
    CorrectionState,
    DesignChange,
    Renaming,
)
from checker.review.matching import Pairing, pairing
from checker.review.tree import facts_of, list_of
from checker.rulebook.book import RuleBook
from checker.wording import Language

_STATES: tuple[CorrectionState, ...] = ("new", "remains", "dropped", "resolved")


def compare(old: Checked, new: Checked, book: RuleBook) -> ComparisonReport:
    """Both were checked by `book`, in one language."""
    result = new.result
    return ComparisonReport(
        verdict=result.verdict,
        language=result.language,
        checker_version=result.checker_version,
        old=old.result.input,
        new=result.input,
        systems=tuple(
            _system(*pair, book, result.language) for pair in _paired([old, *old.others], [new, *new.others])
        ),
    )


def _paired(olds: list[Checked], news: list[Checked]) -> Iterator[tuple[Checked | None, Checked | None]]:
    """Systems go together by their type, then by their sheet's name and their pipes."""

    def likeness(pair: tuple[int, int]) -> tuple[bool, bool, int]:
        one, other = olds[pair[0]].result, news[pair[1]].result
        pipes = ({(pipe.size, pipe.length_m) for pipe in each.calculation.pipes} for each in (one, other))
        return one.project.system == other.project.system, one.part == other.part, len(set.intersection(*pipes))

    partners: dict[int, int] = {}
    for old, new in sorted(product(range(len(olds)), range(len(news))), key=likeness, reverse=True):
        fits = likeness((old, new))[0] or len(olds) == len(news) == 1
        if fits and new not in partners and old not in partners.values():
            partners[new] = old
    yield from ((each, None) for place, each in enumerate(olds) if place not in partners.values())
    yield from ((olds[partners[place]] if place in partners else None, each) for place, each in enumerate(news))


def _system(old: Checked | None, new: Checked | None, book: RuleBook, lang: Language) -> ComparedSystem:
    before, after = (problems_of(each.result) if each else [] for each in (old, new))
    paired, changes, renamed = None, [], []
    if old and new:
        paired = pairing(facts_of(old.submission), facts_of(new.submission))
        titles = {rule.id: rule.title for rule in (*old.result.rules, *new.result.rules)}
        changes = changes_of(paired, before, titles, book, lang)
        renamed = list(_renamings(paired, old.submission.system.is_route or new.submission.system.is_route))
    courses = _Courses(paired, changes, new.result if new else None, lang).of(before, after)
    return ComparedSystem(
        old=_side(old) if old else None,
        new=_side(new) if new else None,
        changes=tuple(changes),
        corrections=tuple(sorted(courses, key=lambda each: (_STATES.index(each.state), each.old_number or 0))),
        renamed=tuple(sorted(renamed, key=lambda each: (each.list, len(each.old), each.old))),
    )


def _renamings(paired: Pairing, is_route: bool) -> Iterator[Renaming]:
    """Not of the nodes and sections that a route letters and numbers as it is laid out."""
    for (kind, was), now in paired.renamed.items():
        if not (is_route and (kind == "nodes" or (was.startswith("No.") and now.startswith("No.")))):
            yield Renaming(list=kind, old=was, new=now)


def _side(checked: Checked) -> ComparedSide:
    result, heads = checked.result, ReportView(checked).heads
    margin = result.calculation.margin
    return ComparedSide(
        project=result.project,
        part=result.part,
        verdict=result.verdict,
        checked=result.checked.text if result.checked else "",
        required_head_m=margin.required_head_m if margin else None,
        available_head_m=margin.available_head_m if margin else None,
        printed=(heads.required, heads.available, heads.margin) if heads else ("—",) * 3,
        complete=margin.complete if margin else False,
    )


class _Courses:
    """Follows each correction from the old design into the new."""

    def __init__(
        self, paired: Pairing | None, changes: Sequence[DesignChange], new: Result | None, lang: Language
    ) -> None:
        self._paired, self._changes, self._lang = paired, changes, lang
        self._now = {(one.rule, one.check, self._place(one, True)): one for one in (new.findings if new else ())}

    def _place(self, finding: Finding, is_new: bool) -> str:
        if finding.subject_kind == "reading":
            return finding.reason
        if is_new and self._paired:
            return self._paired.shared_name(list_of(finding.subject_kind), finding.subject)
        return finding.subject

    def of(self, before: Sequence[Correction], after: Sequence[Correction]) -> Iterator[CorrectionCourse]:
        followed = set()
        for old in before:
            heirs = [new for new in after if self._kinship(old, new)[0]]
            heir = max(heirs, key=lambda new: self._kinship(old, new), default=None)
            followed.add(heir.number if heir else None)
            yield self._course(old, heir)
        yield from (self._course(None, new) for new in after if new.number not in followed)

    def _kinship(self, old: Correction, new: Correction) -> tuple[bool, bool, bool]:
        """Whether the one can be the other, and how nearly. Leaving a fact out does not resolve what it failed."""
        if old.rule != new.rule:
            return False, False, False
        same_check = bool({each.check for each in old.every} & {each.check for each in new.every})
        overlaps = bool(self._places(old, False).keys() & self._places(new, True).keys())
        return same_check or (overlaps and "unchecked" in (old.status, new.status)), overlaps, old.status == new.status

    def _places(self, correction: Correction | None, is_new: bool) -> dict[str, str]:
        findings = correction.every if correction else ()
        return {self._place(each, is_new): place_of(each, self._lang) for each in findings}

    def _course(self, old: Correction | None, new: Correction | None) -> CorrectionCourse:
        either = old or new
        assert either
        then, now = self._places(old, False), self._places(new, True)
        helpers = [change for change in self._changes if old and old.number in change.helps]
        unasked = tuple(change.number for change in helpers if change.group == "unasked")
        state: CorrectionState = "remains" if old and new else "new"
        told = new.findings[0] if new else None
        if old and not new:
            heirs = [self._now.get((old.rule, each.check, self._place(each, False))) for each in old.every]
            passes = [each for each in heirs if each and each.status == "pass"]
            # Some checks speak only of a fault, and are silent once it is mended.
            is_silent = self._paired is not None and all(each.comparison is None for each in old.every) and not unasked
            is_mended = len(passes) == len(heirs) or (bool(helpers) and not unasked) or is_silent
            state, told = "resolved" if is_mended else "dropped", passes[0] if passes else None
        return CorrectionCourse(
            state=state,
            rule=either.rule,
            title=either.title,
            old_number=old.number if old else None,
            new_number=new.number if new else None,
            old_status=old.status if old else None,
            new_status=new.status if new else None,
            was=old.findings[0].reason if old else "",
            now=told.reason if told else "",
            resolved_at=tuple(words for place, words in then.items() if place not in now),
            remains_at=tuple(words for place, words in now.items() if place in then),
            new_at=tuple(words for place, words in now.items() if place not in then),
            unasked_changes=unasked,
        )

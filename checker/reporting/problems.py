"""Findings gathered into problems, so that one mistake repeated on 200 pipes reads as one."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from checker.result.models import Finding, Result
from checker.rulebook.judging import WORST_FIRST, Status
from checker.wording import Language, Text, first_few, say

OPEN: tuple[Status, ...] = ("fail", "review", "unchecked")
_MOST_CELLS = 3


@dataclass(frozen=True)
class Correction:
    """The findings of one check that have one status. The one furthest from its limit comes first.

    `findings` leaves out those of `every` that would read the same as another.
    """

    number: int
    rule: str
    title: str
    status: Status
    source: str
    findings: Sequence[Finding]
    every: Sequence[Finding]

    def of(self, findings: Sequence[Finding]) -> "Correction":
        """The same, with only these of its findings."""
        return replace(self, findings=_distinct(findings), every=findings)


class Advice(NamedTuple):
    """A cause or a remedy. `subjects` is empty where it holds for every place of the problem."""

    text: str
    subjects: Sequence[str]


def advice_of(problem: Correction, kind: Literal["cause", "remedy"]) -> list[Advice]:
    """That which holds for most places comes first."""
    subjects: dict[str, list[str]] = {}
    for finding in problem.findings:
        if text := getattr(finding, kind):
            subjects.setdefault(text, []).append(finding.subject)
    return [
        Advice(text, [] if len(names) == len(problem.findings) else list(dict.fromkeys(names)))
        for text, names in sorted(subjects.items(), key=lambda item: -len(item[1]))
    ]


def problems_of(result: Result) -> list[Correction]:
    """Failures first, and among them the faults of the design before those of its calculation sheet."""
    titles = {rule.id: rule.title for rule in result.rules}
    groups: dict[tuple[Status, str, str | None], list[Finding]] = {}
    for finding in result.findings:
        if finding.status in OPEN:
            # What is unchecked is put right by supplying the facts, whichever check wanted them.
            check = None if finding.status == "unchecked" else finding.check
            groups.setdefault((finding.status, finding.rule, check), []).append(finding)
    of_sheet = {rule.id for rule in result.rules if rule.seriousness == "calculation"}
    keys = sorted(groups, key=lambda key: (WORST_FIRST.index(key[0]), key[0] == "fail" and key[1] in of_sheet))
    return [
        Correction(number, key[1], titles[key[1]], key[0], groups[key][0].source, _distinct(every), every)
        for number, key in enumerate(keys, 1)
        for every in [_worst_first(groups[key])]
    ]


def _worst_first(findings: list[Finding]) -> list[Finding]:
    def gap(finding: Finding) -> float:
        value, limit = finding.value, finding.limit
        return abs(value - limit) if isinstance(value, float) and isinstance(limit, float) else 0.0

    # Among equals the shorter name is first, so that P2 comes before P10.
    return sorted(findings, key=lambda finding: (-gap(finding), len(finding.subject)))


def _distinct(findings: Sequence[Finding]) -> list[Finding]:
    return list({(finding.subject, finding.case, finding.reason): finding for finding in findings}.values())


def counts_line(result: Result, problems: Sequence[Correction]) -> str:
    """Corrections are counted as they are numbered, since one rule can make several."""
    counts = Counter(problem.status for problem in problems)
    told = [Text(f"report.count.{status}", count=counts[status]) for status in OPEN if counts[status]]
    passed = sum(rule.status == "pass" for rule in result.rules)
    return say("report.counts", result.language, corrections=told or Text("report.count.none"), passed=passed)


def systems_line(result: Result) -> str:
    """Each system of a file that has several, with its verdict."""
    if not result.other_systems:
        return ""
    listed = [
        Text(
            "report.system_is",
            part=each.part,
            system=Text(f"terms.system.{each.project.system}"),
            verdict=Text(f"terms.verdict.{each.verdict}"),
        )
        for each in (result, *result.other_systems)
    ]
    return say("report.systems", result.language, count=len(listed), systems=listed)


def place_of(finding: Finding, lang: Language) -> str:
    """`pipe P3 (case 最遠部)`, and on a contractor's sheet `pipe A-B [H12]`."""
    kind, cells = say(f"terms.subject.{finding.subject_kind}", lang), first_few(finding.cells, _MOST_CELLS)
    if finding.subject_kind == "reading":
        # Its reason names the cell.
        return kind
    if finding.subject_kind == "system" or (finding.cells and finding.subject_kind == "case"):
        place = say("terms.subject.reading", lang) if finding.cells else kind
    elif finding.case and finding.subject_kind in ("pipe_in_case", "zone_condition") and not finding.cells:
        place = say("report.place_in_case", lang, kind=kind, name=finding.subject, case=finding.case)
    else:
        place = f"{kind} {finding.subject}"
    return say("report.place_in_cells", lang, place=place, cells=cells) if finding.cells else place

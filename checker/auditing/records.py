"""What an audit notes of each file."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal, NotRequired, TypedDict

from checker.errors import Problem, count_of
from checker.wording import Language, say

FORMAT = "haikan-audit/1"
Verdict = Literal["fail", "unreadable", "review", "pass"]
WORST_FIRST: tuple[Verdict, ...] = ("fail", "unreadable", "review", "pass")
Reports = Literal["open", "all", "none"]
# Why a file was ignored. Each has its words under `audit.ignored.`.
Reason = Literal[
    "other", "other_json", "other_xml", "other_workbook", "old_workbook", "packed", "haikan_file", "facts",
    "closed", "special", "seen", "other_document", "scan",
]  # fmt: skip
# Files ignored for these reasons could be a calculation all the same.
UNRECOGNISED: tuple[Reason, ...] = ("other_workbook", "other_document", "old_workbook", "packed")

_MOST_PROBLEMS = 20


class OpenRule(TypedDict):
    """A rule that did not pass. `reason` is that of its worst finding."""

    id: str
    status: str
    title: str
    findings: int
    reason: str


class SystemVerdict(TypedDict):
    part: str | None
    system: str
    verdict: str
    required_head_m: float | None


class Record(TypedDict):
    """The outcome of one submission, wherever it lies."""

    verdict: Verdict
    seriousness: str
    shortfall: float | None
    project: str | None
    date: str | None
    system: str | None
    edition: str | None
    required_head_m: float | None
    margin_m: float | None
    rules: list[OpenRule]
    problems: list[str]
    sha256: str | None
    report: str | None
    # What the verdict covers. Earlier releases wrote neither.
    scope: NotRequired[str | None]
    calculation: NotRequired[bool | None]
    # Only for a file with several. The rest of the record is the first's, which is the worst.
    systems: NotRequired[list[SystemVerdict]]


class Row(Record):
    """A line of results.jsonl."""

    path: str
    facts: str | None
    rank: int


@dataclass(frozen=True)
class AuditSummary:
    """`counts` has the submissions of each verdict, and `reused` those of them that an earlier run had checked.

    `scans` are among the `ignored`: PDFs with no text, whose names do not say what they are. So are the
    `unrecognised`: workbooks, PDFs and CSVs in which no calculation was found, and formats that cannot be opened.
    """

    counts: Mapping[Verdict, int]
    ignored: int
    reused: int
    scans: int = 0
    unrecognised: int = 0

    @property
    def verdict(self) -> Verdict:
        """The worst of all."""
        return next(verdict for verdict in WORST_FIRST if self.counts[verdict])


def wants_report(reports: Reports, verdict: Verdict) -> bool:
    return verdict != "unreadable" and (reports == "all" or (reports == "open" and verdict != "pass"))


def unreadable(problems: Iterable[Problem], lang: Language, sha256: str | None = None) -> Record:
    listed = list(problems)
    more = (
        [say("common.more_like_it", lang, count=count_of(listed[_MOST_PROBLEMS:]))] if listed[_MOST_PROBLEMS:] else []
    )
    return Record(
        verdict="unreadable",
        seriousness="unreadable",
        shortfall=None,
        project=None,
        date=None,
        system=None,
        edition=None,
        required_head_m=None,
        margin_m=None,
        rules=[],
        problems=[*(problem.describe(lang) for problem in listed[:_MOST_PROBLEMS]), *more],
        sha256=sha256,
        report=None,
        scope=None,
        calculation=None,
    )

"""The sheets of findings: what is still open, and what passed."""

from collections.abc import Iterable, Sequence
from itertools import islice

from checker.reporting.applied import rule_rows
from checker.reporting.decided import Decided
from checker.reporting.problems import Correction, place_of
from checker.reporting.view import ReportView
from checker.reporting.xlsx import styles
from checker.reporting.xlsx.page import BLANK, Cell, Page, ReportBook
from checker.result.models import Finding
from checker.wording import number, places_to_tell_apart, show

MOST_ROWS = 50_000
_CORRECTIONS = {
    "number": 4, "status": 11, "rule": 21, "place": 14, "value": 9, "limit": 9, "unit": 6,
    "reason": 34, "advice": 38, "source": 22, "reply": 12,
}  # fmt: skip
_PASSES = {"rule": 24, "reason": 50, "source": 34}


def write_corrections(book: ReportBook, design: ReportView) -> None:
    problems = design.problems

    def row(problem: Correction, finding: Finding) -> list[Cell]:
        found = _cells(book, finding, problem.title)
        advice = _advice(book, finding, design.decisions.on(finding))
        return [Cell(problem.number, styles.CENTRED), *found, advice, Cell(finding.source), BLANK]

    rows = (row(problem, finding) for problem in problems for finding in problem.findings)
    _table(book, "corrections", _CORRECTIONS, rows, sum(len(problem.findings) for problem in problems))


def write_plan(book: ReportBook, design: ReportView) -> None:
    plan = design.result.plan
    if not (plan and plan.steps):
        return
    page = Page(book, "plan", [18, 90], landscape=False)
    page.line(book.say(f"fix.together.{plan.verdict}"), styles.NOTE)
    for step in plan.steps:
        page.add(Cell(book.say(f"fix.stage.{step.stage}")), Cell(step.text))
    for left in plan.left:
        page.add(
            Cell(f"{book.say('fix.left')} {book.say(f'terms.status.{left.status}')}"),
            Cell(f"{left.title}: {left.reason}"),
        )


def write_passes(book: ReportBook, design: ReportView) -> None:
    page = Page(book, "passes", list(_PASSES.values()), landscape=False)
    page.line(book.say("xlsx.folded"), styles.NOTE)
    page.sheet.repeat_rows(0, page.add(*(Cell(book.say(f"xlsx.column.{name}"), styles.HEADER) for name in _PASSES)) - 1)
    left_out = 0
    for row in rule_rows(design):
        shown = row.passes[: max(1, MOST_ROWS - page.row)]
        left_out += len(row.passes) - len(shown)
        for index, finding in enumerate(shown):
            count = " " + book.say("report.places", count=len(row.passes)) if row.passes[1:] else ""
            place = "" if finding.subject_kind == "system" else f"{place_of(finding, book.lang)}: "
            title, source = ("", "") if index else (row.rule.title + count, finding.source)
            page.add(Cell(title), Cell(place + finding.reason), Cell(source), folded=bool(index))
    if left_out:
        page.heading(book.say("xlsx.cut_short", count=left_out))


def _table(book: ReportBook, name: str, columns: dict[str, int], rows: Iterable[list[Cell]], count: int) -> None:
    if not count:
        return
    page = Page(book, name, list(columns.values()))
    header = page.add(*(Cell(book.say(f"xlsx.column.{column}"), styles.HEADER) for column in columns))
    for cells in islice(rows, MOST_ROWS):
        page.add(*cells)
    page.sheet.autofilter(header - 1, 0, page.row - 2, len(columns) - 1)
    page.sheet.freeze_panes(header, 0)
    page.sheet.repeat_rows(0, header - 1)
    if count > MOST_ROWS:
        page.heading(book.say("xlsx.cut_short", count=count - MOST_ROWS))


def _cells(book: ReportBook, finding: Finding, title: str) -> list[Cell]:
    place = [place_of(finding, book.lang), *([f"GlobalId {finding.ifc_guid}"] if finding.ifc_guid else [])]
    value, limit = finding.value, finding.limit
    places = places_to_tell_apart(value, limit) if isinstance(value, float) and isinstance(limit, float) else 3
    return [
        book.status(finding.status),
        Cell([title, finding.rule]),
        Cell(place),
        _value(book, value, places),
        _value(book, limit, places),
        Cell(finding.unit or "", styles.CENTRED),
        Cell(finding.reason),
    ]


def _advice(book: ReportBook, finding: Finding, decided: Sequence[Decided]) -> Cell:
    both = (("report.cause", finding.cause), ("report.remedy", finding.remedy))
    advice = [book.say("xlsx.labelled", label=book.say(key), text=text) for key, text in both if text]
    return Cell([*advice, *map(str, decided)])


def _value(book: ReportBook, value: bool | float | str | None, most_places: int) -> Cell:
    if value is None:
        return BLANK
    if isinstance(value, float):
        return Cell(value, styles.showing(len(number(value, most_places).partition(".")[2])))
    return Cell(show(value, book.lang), styles.CENTRED)

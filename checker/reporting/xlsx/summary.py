"""The first sheet: the verdict, what must be corrected, and what the check rested on."""

from collections.abc import Iterable, Sequence

from checker.reporting.problems import Problem, place_of, rule_counts
from checker.reporting.xlsx import looks
from checker.reporting.xlsx.page import BLANK, Book, Cell, Page
from checker.result.models import Result

_WIDTHS = (4, 12, 24, 12, 24, 12)
_MOST_IMPORT_NOTES = 1000


def write_summary(book: Book, result: Result, problems: Sequence[Problem]) -> None:
    page = Page(book, "summary", _WIDTHS, landscape=False)
    verdict = f"{looks.sign(result.verdict)} {book.say(f'terms.verdict.{result.verdict}')}"
    page.gap()
    page.line(verdict, looks.toned(result.verdict, 20))
    page.line(book.say("report.counts", **rule_counts(result)), looks.CENTRED)
    _heads(book, page, result)
    _problems(book, page, problems)
    _basis(book, page, result)
    page.heading(book.say("report.heading.confirm"))
    for item in result.to_confirm:
        page.add(Cell("□", looks.CENTRED), Cell(item.text, span=3), Cell(item.source, span=2))
    _record(book, page, result)


def _heads(book: Book, page: Page, result: Result) -> None:
    margin = result.calculation.margin
    if margin is None:
        return
    page.gap()
    case = " ".join(filter(None, (margin.valve_unit, margin.case)))
    bound = "" if margin.complete else "_bound"
    for key, figure, note in (
        (f"required{bound}", margin.required_head_m, book.say("xlsx.tightest", case=case)),
        ("available", margin.available_head_m, ""),
        (f"margin{bound}", margin.margin_m, ""),
    ):
        label = Cell(book.say(f"xlsx.head.{key}") + " (m)", looks.LABEL, 3)
        page.add(label, Cell(figure, looks.for_margin(margin.margin_m)), Cell(note, looks.NOTE, 2))


def _problems(book: Book, page: Page, problems: Sequence[Problem]) -> None:
    status = None
    for problem in problems:
        if problem.status != status:
            status = problem.status
            page.heading(book.say(f"report.heading.{status}"))
        first, count = problem.findings[0], len(problem.findings)
        title = problem.title + (" " + book.say("report.places", count=count) if count > 1 else "")
        reason = book.say("xlsx.labelled", label=place_of(first, book.lang), text=first.reason)
        page.add(Cell(problem.number, looks.CENTRED), book.status(status), Cell(title), Cell(reason, span=3))
    if problems:
        page.line(book.say("xlsx.see_corrections", sheet=book.say("xlsx.sheet.corrections")), looks.NOTE)


def _basis(book: Book, page: Page, result: Result) -> None:
    notes = [note.text for note in result.decisions] + [note.text for note in result.defaults]
    _list(page, book.say("xlsx.basis"), [result.calculation.edition_reason, *notes])
    if pack := result.local_rules:
        changes = (f"{one.rule} [{book.say(f'terms.change.{one.change}')}] {one.detail}" for one in pack.changes)
        _list(page, book.say("report.local_rules", name=pack.name), changes)
    if result.import_notes:
        told = [f"[{book.say(f'terms.import.{note.kind}')}] {note.text}" for note in result.import_notes]
        if len(told) > _MOST_IMPORT_NOTES:
            told[_MOST_IMPORT_NOTES:] = [book.say("xlsx.cut_short", count=len(told) - _MOST_IMPORT_NOTES)]
        _list(page, book.say("report.heading.import"), told)


def _list(page: Page, heading: str, items: Iterable[str]) -> None:
    page.heading(heading)
    for item in items:
        page.line(f"・{item}")


def _record(book: Book, page: Page, result: Result) -> None:
    page.heading(book.say("xlsx.record"))
    entries = []
    for key, file in (("input", result.input), ("facts", result.input_facts)):
        if file:
            entries += [(book.say(f"xlsx.record.{key}"), file.name), ("SHA-256", file.sha256)]
    entries += [(book.say("xlsx.record.rules"), result.rules_sha256), ("haikan", result.checker_version)]
    for label, text in entries:
        page.add(Cell(label, looks.LABEL, 2), Cell(text, span=4))
    reviewer, day = (Cell(book.say(f"xlsx.record.{key}"), looks.LABEL) for key in ("reviewer", "day"))
    page.add(reviewer._replace(span=2), BLANK, day, BLANK._replace(span=2), least_points=36)
    page.line(book.say("report.disclaimer"), looks.NOTE)

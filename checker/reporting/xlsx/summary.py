"""The first sheet: the verdict, what must be corrected, and what the check rested on."""

from collections.abc import Iterable

from checker.reporting.figures import highest_line
from checker.reporting.problems import place_of, systems_line
from checker.reporting.view import ReportView
from checker.reporting.xlsx import styles
from checker.reporting.xlsx.page import BLANK, Cell, Page, ReportBook
from checker.result.models import Result

_WIDTHS = (4, 12, 24, 12, 24, 12)
_MOST_IMPORT_NOTES = 1000


def write_summary(book: ReportBook, design: ReportView) -> None:
    result, decisions = design.result, design.decisions
    page = Page(book, "summary", _WIDTHS, landscape=False)
    verdict = f"{styles.sign(result.verdict)} {book.say(f'terms.verdict.{result.verdict}')}"
    if result.other_systems:
        page.line(systems_line(result))
    page.gap()
    page.line(verdict, styles.toned(result.verdict, 20))
    if decisions:
        page.line(decisions.line, styles.toned(decisions.tone))
    if result.checked:
        page.line(book.say("report.checked", text=result.checked.text), styles.CENTRED)
    page.line(design.counts_line, styles.CENTRED)
    _heads(book, page, design)
    if design.inlet_line:
        page.line(design.inlet_line, styles.HEADING)
    for words in filter(None, (design.water_line, *design.settings)):
        page.line(words)
    if design.particulars:
        page.gap()
    for heading, words in design.particulars:
        page.add(Cell(heading, styles.LABEL, 2), Cell(words, span=4))
    _problems(book, page, design)
    _basis(book, page, result)
    page.heading(book.say("report.heading.confirm"))
    for number, item in enumerate(result.to_confirm, 1):
        box = Cell("☑" if decisions.outcome(item) == "confirmed" else "□", styles.CENTRED)
        page.add(
            box, Cell([f"C{number}. {item.text}", *map(str, decisions.on(item))], span=3), Cell(item.source, span=2)
        )
    if decisions.gone:
        _list(page, book.say("review.heading.gone"), (one.text for one in decisions.gone))
    _record(book, page, result)


def _heads(book: ReportBook, page: Page, design: ReportView) -> None:
    if design.governing is None or (heads := design.governing.heads) is None:
        return
    page.gap()
    for words, sign, figure, note in (
        (
            "html.required",
            heads.required_sign,
            heads.required_m,
            book.say("xlsx.tightest", case=design.governing.title(book.lang)),
        ),
        (heads.called, heads.available_sign, heads.available_m, ""),
        ("xlsx.head.margin", heads.margin_sign, heads.margin_m, ""),
    ):
        label = Cell(book.say(words) + book.bound(sign) + " (m)", styles.LABEL, 3)
        page.add(label, Cell(figure, styles.showing(heads.places)), Cell(note, styles.NOTE, 2))


def _problems(book: ReportBook, page: Page, design: ReportView) -> None:
    problems, status = design.problems, None
    for problem in problems:
        if problem.status != status:
            status = problem.status
            page.heading(book.say(f"report.heading.{status}"))
        first, count = problem.findings[0], len(problem.findings)
        title = problem.title + (" " + book.say("report.places", count=count) if count > 1 else "")
        reason = book.say("xlsx.labelled", label=place_of(first, book.lang), text=first.reason)
        told = Cell([reason, *map(str, design.decisions.on(problem)[:3])], span=3)
        page.add(Cell(problem.number, styles.CENTRED), book.status(status), Cell(title), told)
    if problems:
        page.line(book.say("xlsx.see_corrections", sheet=book.sheet_name("corrections")), styles.NOTE)


def _basis(book: ReportBook, page: Page, result: Result) -> None:
    notes = [note.text for note in result.decisions] + [note.text for note in result.defaults]
    if (exact := result.calculation.search_exact) is not None:
        notes.append(book.say("report.search_exact" if exact else "report.search_near"))
    if (highest := result.calculation.highest_pressure) and (words := highest_line(highest, book.lang)):
        notes.append(words)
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


def _record(book: ReportBook, page: Page, result: Result) -> None:
    page.heading(book.say("xlsx.record"))
    entries = []
    for key, file in (("input", result.input), ("facts", result.input_facts)):
        if file:
            entries += [(book.say(f"xlsx.record.{key}"), file.name), ("SHA-256", file.sha256)]
    entries += [(book.say("xlsx.record.rules"), result.rules_sha256), ("haikan", result.checker_version)]
    for label, text in entries:
        page.add(Cell(label, styles.LABEL, 2), Cell(text, span=4))
    reviewer, day = (Cell(book.say(f"xlsx.record.{key}"), styles.LABEL) for key in ("reviewer", "day"))
    page.add(reviewer._replace(span=2), BLANK, day, BLANK._replace(span=2), least_points=36)
    page.line(book.say("report.disclaimer"), styles.NOTE)

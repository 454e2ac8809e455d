"""All that the page shows of one design, as JSON: its sheet, its verdict, and the marks that join the two."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import asdict
from typing import Any

from checker.errors import Flaw, InputError, Problem
from checker.readers import Reading, is_model
from checker.readers.ifc.starter import lacking_items
from checker.readers.workbook.form import ITEMS
from checker.reporting import render
from checker.reporting.problems import advice_of, place_of
from checker.reporting.view import ReportView
from checker.result.checked import Checked
from checker.rulebook.book import rule_book
from checker.submission.validation import examine
from checker.web import figures, teaching
from checker.web.declined import not_on_the_sheet
from checker.web.draft import Draft, DraftCell, DraftReading, draft_of
from checker.web.draft_form import Json, form_of
from checker.web.inputs import PageDesign
from checker.web.marks import DraftMarker
from checker.web.page_words import reworded
from checker.web.questions import questions
from checker.web.reviewing import review_json
from checker.wording import LANGUAGES, Text, Translatable, say

_MOST_ERRORS = 60
_MOST_PLACES = 30
# The page can show a design that lacks these, and they are still lacking when it is read back.
_LACKS = "ifc.needs_"


def desk_json(design: PageDesign, is_full: bool) -> bytes:
    """After each edit the page asks for what is quick, and then for the full answer, with remedies and the report."""
    return json.dumps(_Desk(design, is_full).as_json(), ensure_ascii=False).encode()


class _Desk:
    def __init__(self, design: PageDesign, is_full: bool) -> None:
        self._design, self._lang, self._is_full = design, design.lang, is_full
        self._readings: list[Reading] = []
        self._checked: Checked | None = None
        self._problems: tuple[Problem, ...] = ()
        try:
            self._readings = design.readings
            self._checked = design.checked(advise=is_full)
        except InputError as error:
            self._problems = error.problems
        sheet = self._checked and self._checked.sheet and self._checked.sheet.handed_in
        shown = [each for each in self._readings if each.handed_in is sheet] or self._readings
        self._shown = shown[0] if shown else None
        self._draft = design.draft if design.edited else self._first_draft()
        self._reading = design.edited or (None if self._draft is None else DraftReading(self._draft, ""))

    def as_json(self) -> Json:
        design, lang, checked, reading = self._design, self._lang, self._checked, self._reading
        found: Json = {"errors": [], "marks": [], "full": self._is_full}
        if self._draft is not None and reading:
            found["form"] = form_of(self._draft, reading.document.data, lang)
        if checked:
            found |= self._verdict(checked)
            if self._is_full:
                found["report"] = render("html", *checked).decode()
        else:
            errors = list(self._errors())
            found["errors"], found["more_errors"] = errors[:_MOST_ERRORS], max(0, len(errors) - _MOST_ERRORS)
            found["unsized"] = any(self._is_blank_size(error["cell"]) for error in errors)
        if not design.edited:
            found |= {"draft": self._draft, **self._help(found)}
        return found

    def _is_blank_size(self, cell: Json | None) -> bool:
        if not (cell and self._draft and (cell["sheet"], cell["path"]) == ("pipes", "size")):
            return False
        return not self._draft["pipes"][cell["row"]].get("size", "").strip()

    def _first_draft(self) -> Draft | None:
        if self._shown is None or not isinstance(self._shown.document.data, dict):
            return None
        data = self._shown.document.data
        try:
            notes = [*data.get("import_notes", ()), *self._left_behind(self._shown)]
            return draft_of({**data, "import_notes": notes}, self._lang)
        except (AttributeError, LookupError, TypeError, ValueError):
            # Data of the wrong shape has no rows and columns. Its errors say what is wrong.
            return None

    def _left_behind(self, shown: Reading) -> Iterator[Json]:
        """What the file has and the draft cannot hold. As notes, these keep an edited design from passing."""
        for flaw in shown.document.flaws:
            if not getattr(flaw.cause, "key", "").startswith(_LACKS):
                place = shown.document.locate(flaw.where)[1]
                yield _note("doubt", Text("web.note.unread", place=place, cause=flaw.cause))
        passing = [each.sheet.handed_in for each in self._systems() if each.sheet and each.result.verdict == "pass"]
        for other in (each.handed_in for each in self._readings if each is not shown and each.handed_in):
            passes = any(other is each for each in passing)
            yield _note("left_out" if passes else "doubt", Text("web.note.other_system", name=other.name))

    def _systems(self) -> list[Checked]:
        return [self._checked, *self._checked.others] if self._checked else []

    def _errors(self) -> Iterator[Json]:
        flaws = examine(self._shown.document)[1] if self._shown else []
        if ("pipes",) in (flaw.where for flaw in flaws):
            # The nodes follow from the pipes, and need not be typed.
            flaws = [flaw for flaw in flaws if flaw.where != ("nodes",)]
        # What a sheet lacks for all of its rows is told once.
        yield from {error["text"]: error for error in map(self._error, flaws)}.values()
        if not flaws or self._readings[1:]:
            yield from (
                self._told(each, each.place if isinstance(each.place, DraftCell) else None) for each in self._problems
            )

    def _error(self, flaw: Flaw) -> Json:
        """A cell of the user's own file is named as it is there. Any other place is named as on the page."""
        assert self._shown
        file, place = self._shown.document.locate(flaw.where)
        where = tuple(lacked.split(".")) if (lacked := not_on_the_sheet(place)) else flaw.where
        is_placed = self._design.edited or where[:1] != ("$cell",)
        cell = self._reading.cell_of(where) if self._reading and is_placed else None
        is_typed = self._design.answers and self._design.every_fact and file == self._design.every_fact.name
        if cell and (is_typed or (isinstance(place, str) and cell.sheet == ITEMS)):
            file, place = "", cell
        return self._told(Problem(file, place, flaw.cause), cell)

    def _told(self, problem: Problem, cell: DraftCell | None) -> Json:
        told, lang = reworded(problem), self._lang
        return {"text": told.describe(lang), "cause": told.cause.render(lang), "cell": cell and asdict(cell)}

    def _verdict(self, checked: Checked) -> Json:
        lang, result, view = self._lang, checked.result, ReportView(checked)
        marker = self._reading and DraftMarker(self._reading, checked, rule_book(self._design.rules))
        problems, marks = [], []
        for problem in view.problems:
            places = []
            for finding in problem.findings:
                mark = marker.mark(finding) if marker else None
                cell = mark and asdict(mark.cell)
                if mark:
                    marks.append({"cell": cell, "right": mark.right, "status": problem.status, "text": finding.reason})
                places.append({"place": place_of(finding, lang), "reason": finding.reason, "cell": cell})
            told = {"cause": advice_of(problem, "cause"), "remedy": advice_of(problem, "remedy")}
            advice = {kind: listed[0].text for kind, listed in told.items() if listed}
            about = {"number": problem.number, "status": problem.status, "title": problem.title, "count": len(places)}
            problems.append(about | advice | {"places": places[:_MOST_PLACES]})
        parts = [each.handed_in for each in self._readings]
        systems = [
            {
                "part": each.result.part,
                "verdict": each.result.verdict,
                "number": next(n for n, part in enumerate(parts, 1) if each.sheet and part is each.sheet.handed_in),
            }
            for each in self._systems()
            if self._readings[1:]
        ]
        return {
            "verdict": result.verdict,
            "project": result.project.name,
            "part": result.part,
            "system": result.project.system,
            "sha256": result.input.sha256,
            "review": review_json(checked),
            "covers": say("report.checked", lang, text=result.checked.text) if result.checked else "",
            "heads": figures.heads(view),
            "problems": problems,
            "marks": marks,
            "systems": systems,
            "recomputed": self._reading and figures.recomputed(view, self._reading),
        }

    def _help(self, found: Mapping[str, Any]) -> Json:
        """For a model or a contractor's sheet: what can be said of it on the page."""
        source, lang = self._design.source, self._lang
        sheets = [each.handed_in for each in self._readings if each.handed_in]
        pages = teaching.pages_of(source) if sheets or not self._readings else []
        if not (pages or is_model(source)):
            return {}
        needed = {cell["path"] for each in found["errors"] if (cell := each.get("cell")) and cell["sheet"] == ITEMS}
        usual = [
            column["path"] for sheet in found.get("form", ()) if sheet["name"] == ITEMS for column in sheet["columns"]
        ]
        if not pages:
            usual = lacking_items(self._shown.document.data) if self._shown and self._draft else []
        stated = self._draft[ITEMS][0] if self._draft else {}
        return {
            "questions": questions(stated, usual, needed, bool(pages), lang),
            "pages": teaching.handed_in_json(pages, sheets, self._checked, lang),
            "meanings": teaching.meanings(lang) if pages else [],
        }


def _note(kind: str, words: Translatable) -> Json:
    return {"kind": kind, "text": {lang: words.render(lang) for lang in LANGUAGES}}

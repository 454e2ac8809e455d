"""The one way through: file, submission, analysis, facts, judgements, result."""

import os
from collections.abc import Container, Mapping, Sequence
from pathlib import PureWindowsPath
from typing import TYPE_CHECKING, Any

from checker.errors import InputError, Problem
from checker.facts.design import DesignFacts
from checker.files import Source, read_source
from checker.hydraulics.analysis import analyse
from checker.readers import Reading, layout_files, only_one, read_designs
from checker.result.assembly import result_of, verdict_of
from checker.result.cells import cell_marks
from checker.result.checked import Checked, MarkedSheet
from checker.result.findings import findings_of, held_back
from checker.result.models import InputFile, Result
from checker.rulebook.book import RuleBook, rule_book
from checker.rulebook.judging import WORST_FIRST, judge
from checker.submission.models import ImportNote, Submission
from checker.submission.route import laid_out
from checker.submission.validation import in_memory, validate
from checker.submission.writing import json_bytes, plain_data
from checker.wording import LANGUAGES, Language, Paragraph, Text, show

if TYPE_CHECKING:
    from checker.readers.sheets.reading import HandedIn

FilePath = str | os.PathLike[str]
_IN_MEMORY = "<submission>"


def load(
    path: FilePath, *, facts: FilePath | None = None, piping_system: str | None = None, layouts: FilePath | None = None
) -> Submission:
    """Reads a submission from JSON, a workbook, a contractor's sheet or an IFC model, or raises `InputError`.

    `facts` is a file of what it lacks, and `piping_system` names the system to take from a model or a book of sheets.
    `layouts` is a layout file, or a folder of them.
    """
    source = read_source(path)
    readings = read_designs(source, read_source(facts) if facts else None, piping_system, layout_files(layouts))
    return only_one(source, readings).validated()


def check(
    design: FilePath | Submission | Mapping[str, Any],
    *,
    facts: FilePath | None = None,
    piping_system: str | None = None,
    layouts: FilePath | None = None,
    rules: FilePath | None = None,
    lang: Language = "en",
) -> Result:
    """Checks a file, a submission, or plain data in the shape of one. Raises `InputError` if it cannot be read.

    `rules` is the folder of a local rule pack, and `lang` the language of the result's sentences.
    """
    if lang not in LANGUAGES:
        raise ValueError(f"lang must be one of {LANGUAGES}")
    book = rule_book(rules)
    if isinstance(design, str | os.PathLike):
        source, over = read_source(design), read_source(facts) if facts else None
        return check_source(source, over, book, lang, piping_system, layouts=layout_files(layouts)).result
    if facts or piping_system or layouts:
        raise ValueError("facts, piping_system and layouts go with a file")
    # A submission built or changed in Python has met only pydantic's checks.
    submission = validate(in_memory(plain_data(design) if isinstance(design, Submission) else dict(design), _IN_MEMORY))
    return check_submission(submission, [Source(_IN_MEMORY, json_bytes(plain_data(submission)))], book, lang).result


def check_source(
    source: Source,
    facts: Source | None,
    book: RuleBook,
    lang: Language,
    piping_system: str | None = None,
    *,
    layouts: Sequence[Source] = (),
    advise: bool = True,
    brief: Container[str] = (),
) -> Checked:
    sources, readings = [source, facts] if facts else [source], read_designs(source, facts, piping_system, layouts)
    return check_readings(readings, sources, book, lang, advise=advise, brief=brief)


def check_readings(
    readings: Sequence[Reading],
    sources: Sequence[Source],
    book: RuleBook,
    lang: Language,
    *,
    advise: bool = True,
    brief: Container[str] = (),
) -> Checked:
    """The systems of one file. The result is that of the worst, and holds the others."""
    systems = [
        check_submission(
            submission, sources, book, lang, reading.handed_in, advise=advise, brief=() if readings[1:] else brief
        )
        for reading, submission in _readable(readings)
    ]
    worst, *others = sorted(systems, key=lambda each: WORST_FIRST.index(each.result.verdict))
    if not others:
        return worst
    result = worst.result.model_copy(update={"other_systems": tuple(each.result for each in others)})
    return worst._replace(result=result, others=others)


def _readable(readings: Sequence[Reading]) -> list[tuple[Reading, Submission]]:
    """A system of a book that cannot be read keeps the others from passing."""
    found: list[tuple[Reading, Submission]] = []
    unread: list[tuple[Reading, Sequence[Problem]]] = []
    for reading in readings:
        try:
            found.append((reading, reading.validated()))
        except InputError as error:
            unread.append((reading, error.problems))
    if not found:
        raise InputError(problem for _, problems in unread for problem in problems)
    for note in (_unread_note(*each) for each in unread):
        found = [(own, each.model_copy(update={"import_notes": (*each.import_notes, note)})) for own, each in found]
    return found


def _unread_note(reading: Reading, problems: Sequence[Problem]) -> ImportNote:
    causes = Paragraph(Text("sheets.at", cell=each.place, words=each.cause) for each in problems if each.place)
    words = Text("sheets.unread_system", name=reading.handed_in and reading.handed_in.name, causes=causes)
    return ImportNote.model_validate({"kind": "doubt", "text": {lang: words.render(lang) for lang in LANGUAGES}})


def check_submission(
    submission: Submission,
    sources: Sequence[Source],
    book: RuleBook,
    lang: Language,
    sheet: "HandedIn | None" = None,
    *,
    advise: bool = True,
    brief: Container[str] = (),
) -> Checked:
    """`advise=False` spares the search for the causes and remedies of failures.

    So does a verdict in `brief`, whose result keeps one passing finding for each rule and is not fit for a report.
    """
    facts = DesignFacts(analyse(laid_out(submission), book.practice_for(submission)))
    judgements = list(judge(facts, book))
    is_unclear = any(note.kind == "unclear" for note in submission.import_notes)
    if ("review" if is_unclear else verdict_of(judgement.status for judgement in judgements)) in brief:
        passes = {judgement.rule.entry.id: judgement for judgement in judgements if judgement.status == "pass"}
        judgements = [*(judgement for judgement in judgements if judgement.status != "pass"), *passes.values()]
        advise = False
    findings = findings_of(judgements, facts, book, lang)
    plan = None
    if is_unclear:
        findings = [held_back(finding, lang) for finding in findings]
    elif advise and any(judgement.status == "fail" for judgement in judgements):
        # Imported on use: a design that passes pays nothing for it.
        from checker.advice import advised
        from checker.advice.remedies.trial import Trial

        findings, plan = advised(findings, judgements, Trial.judged(submission, book, facts, judgements), lang)
    marked = None
    if sheet:
        marked = MarkedSheet(
            sheet, dict(zip((each.key for each in findings), cell_marks(judgements, facts, sheet), strict=True))
        )
        cells = {
            key: tuple(dict.fromkeys(show(mark.cell.address, lang) for mark in own))
            for key, own in marked.marks.items()
        }
        findings = [each.model_copy(update={"cells": cells[each.key]}) for each in findings]
    result = result_of(findings, judgements, facts, book, [_input_file(source) for source in sources], lang)
    part = show(sheet.name, lang) if sheet else None
    return Checked(facts.submission, result.model_copy(update={"part": part, "plan": plan}), marked)


def _input_file(source: Source) -> InputFile:
    # Only the last part of the path, so that a result does not depend on where the file lay.
    name = PureWindowsPath(source.name).name.encode("utf-8", "replace").decode()
    return InputFile(name=name, sha256=source.sha256)

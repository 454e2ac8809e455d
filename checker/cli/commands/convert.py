"""`haikan convert`: a contractor's sheet, a model, JSON or a workbook to JSON or a workbook."""

import argparse
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.cli.options import add_reading_options, deliver_together, print_text
from checker.errors import InputError, Problem, located, refusal
from checker.files import Source, read_source
from checker.wording import Language, Text, printable, say

if TYPE_CHECKING:
    from checker.readers.ifc.extraction import Census
    from checker.submission.validation import Document

ABOUT = Text("convert.about")
_ONLY_MISSING = ("input.missing", "input.detector_required", "input.valve_units_required", "ifc.needs_")
_MOST_LINES = 12
_LONGEST_NOTE = 300


def add_arguments(parser: argparse.ArgumentParser, lang: Language) -> None:
    parser.add_argument("input", type=Path, metavar="IN", help=say("convert.input", lang))
    parser.add_argument("output", type=Path, metavar="OUT", help=say("convert.output", lang))
    add_reading_options(parser, lang)
    parser.add_argument("--starter", action="store_true", help=say("convert.starter", lang))


def run(options: argparse.Namespace, lang: Language) -> int:
    from checker.readers import is_model, layout_files, read_designs

    if options.output.suffix.lower() not in (".json", ".xlsx"):
        raise refusal(str(options.output), Text("convert.unknown_suffix"))
    source = read_source(options.input)
    if options.starter:
        return _write_starter(source, options, lang)
    facts = read_source(options.facts) if options.facts else None
    lines: list[str] = []
    if is_model(source):
        from checker.readers.ifc.extraction import read_model

        model = read_model(source, facts, options.piping_system)
        documents, is_theirs = [model.document], True
        lines += _census_lines(model.census, lang)
    else:
        readings = read_designs(source, facts, options.piping_system, layout_files(options.layouts))
        documents, is_theirs = [reading.document for reading in readings], bool(readings[0].handed_in)
    lacks = [_still_needed(document, source.name if is_theirs else None) for document in documents]
    numbered = [options.output.with_stem(f"{options.output.stem}-{number}") for number in range(1, len(documents) + 1)]
    paths = numbered if documents[1:] else [options.output]
    _write({path: document.data for path, document in zip(paths, documents, strict=True)}, options, lang)
    for path, document, needed in zip(paths, documents, lacks, strict=True):
        lines += _written_lines(document.data, path, lang)
        lines += _note_lines(document.data.get("import_notes", ()) if is_theirs else (), lang)
        if needed:
            lines += ["", say("convert.needed", lang), *_first_lines([each.describe(lang) for each in needed], lang)]
    print_text("".join(f"{printable(line)}\n" for line in lines))
    return 0


def _write_starter(source: Source, options: argparse.Namespace, lang: Language) -> int:
    from checker.readers import is_model
    from checker.readers.ifc.starter import starter_facts, starter_workbook
    from checker.submission.writing import json_bytes

    if options.facts or not is_model(source):
        raise refusal(source.name, Text("convert.starter_needs_model"))
    if options.output.is_file():
        # It may hold facts that took an hour to type.
        raise refusal(str(options.output), Text("convert.starter_exists"))
    facts = starter_facts(source, options.piping_system)
    content = starter_workbook(facts, lang) if options.output.suffix.lower() == ".xlsx" else json_bytes(facts)
    deliver_together({options.output: content}, ())
    print_text(printable(say("convert.starter_written", lang, path=options.output, model=options.input)) + "\n")
    return 0


def _write(designs: dict[Path, dict[str, Any]], options: argparse.Namespace, lang: Language) -> None:
    from checker.readers.workbook import workbook_bytes
    from checker.submission.writing import json_bytes

    as_workbook = options.output.suffix.lower() == ".xlsx"
    contents = {path: workbook_bytes(data, lang) if as_workbook else json_bytes(data) for path, data in designs.items()}
    deliver_together(contents, (options.input, options.facts, options.layouts))


def _still_needed(document: "Document", theirs: str | None) -> list[Problem]:
    """What is missing, or wrong in a model or a sheet, can be mended in the output. Any other fault is refused."""
    from checker.submission.validation import examine

    problems = located(examine(document)[1], document.locate)
    if any(each.file != theirs and not getattr(each.cause, "key", "").startswith(_ONLY_MISSING) for each in problems):
        raise InputError(problems)
    return [Problem("", each.place, each.cause) for each in problems]


def _census_lines(census: "Census", lang: Language) -> Iterator[str]:
    yield say("convert.census", lang, **vars(census))
    if census.systems:
        yield say("convert.systems", lang, systems=census.systems)


def _written_lines(data: dict[str, Any], path: Path, lang: Language) -> Iterator[str]:
    counts = {kind: len(data.get(kind) or ()) for kind in ("nodes", "pipes", "outlets", "rooms")}
    length = sum(pipe.get("length_m") or 0 for pipe in data.get("pipes") or ())
    yield say(
        "convert.written_route" if "route" in data else "convert.written", lang, path=path, length_m=length, **counts
    )


def _note_lines(notes: Sequence[dict[str, Any]], lang: Language) -> Iterator[str]:
    for kind in ("unclear", "discrepancy", "doubt", "left_out", "overridden", "inferred"):
        told = [_shortened(note["text"][lang]) for note in notes if note["kind"] == kind]
        if told:
            yield from ("", say(f"convert.{kind}", lang), *_first_lines(told, lang))


def _shortened(note: str) -> str:
    """A note names its elements first, so it is their list that is cut."""
    names, colon, words = note.rpartition(": ")
    return note if len(note) <= _LONGEST_NOTE or not colon else f"{names[:100]}…: {words}"


def _first_lines(lines: list[str], lang: Language) -> list[str]:
    more = [say("convert.more", lang, count=len(lines) - _MOST_LINES)] if len(lines) > _MOST_LINES else []
    return [f"  {line}" for line in (*lines[:_MOST_LINES], *more)]

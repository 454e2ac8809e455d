"""`haikan fix`"""

import argparse
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from checker.cli.checking import inputs_of
from checker.cli.options import EXIT_CODES, add_reading_options, add_rules, deliver, print_text
from checker.errors import refusal
from checker.files import read_source
from checker.wording import Language, Text, first_few, printable, say

if TYPE_CHECKING:
    from checker.result.plan import RemedyPlan

ABOUT = Text("fix.about")


def add_arguments(parser: argparse.ArgumentParser, lang: Language) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help=say("fix.file", lang))
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", required=True, help=say("fix.output", lang))
    add_rules(parser, lang)
    add_reading_options(parser, lang)


def run(options: argparse.Namespace, lang: Language) -> int:
    from checker.fixing import fix
    from checker.readers import layout_files, read_designs
    from checker.readers.workbook import workbook_bytes
    from checker.rulebook.book import rule_book
    from checker.submission.writing import json_bytes

    suffix = options.output.suffix.lower()
    if suffix not in (".json", ".xlsx"):
        raise refusal(str(options.output), Text("convert.unknown_suffix"))
    source, facts = read_source(options.file), read_source(options.facts) if options.facts else None
    readings = read_designs(source, facts, options.piping_system, layout_files(options.layouts))
    data, plan = fix(source, readings, rule_book(options.rules), lang)
    deliver(workbook_bytes(data, lang) if suffix == ".xlsx" else json_bytes(data), options.output, inputs_of(options))
    print_text("".join(f"{printable(line)}\n" for line in _lines(plan, options.output, lang)))
    return EXIT_CODES[plan.verdict]


def _lines(plan: "RemedyPlan", path: Path, lang: Language) -> Iterator[str]:
    yield say("fix.changes" if plan.steps else "fix.no_changes", lang)
    for number, step in enumerate(plan.steps, 1):
        yield f"  {number}. [{say(f'fix.stage.{step.stage}', lang)}] {step.text}"
    if plan.left:
        yield from ("", say("fix.left", lang))
    for left in plan.left:
        subjects = first_few(name for name in left.subjects if name != "system")
        status = Text(f"terms.status.{left.status}")
        yield "  " + say(
            "fix.left_of" if subjects else "fix.left_one",
            lang,
            status=status,
            subjects=subjects,
            rule=left.rule,
            title=left.title,
            reason=left.reason,
        )
    yield from ("", say("fix.written", lang, path=path, verdict=Text(f"terms.verdict.{plan.verdict}")))

"""Checking a file as the options say, for the commands that start from that."""

import argparse
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from checker.cli.options import deliver, print_text
from checker.files import read_source
from checker.wording import Language, Text, printable, say

if TYPE_CHECKING:
    from checker.result.checked import Checked
    from checker.result.models import Result


def checked_file(options: argparse.Namespace, lang: Language, *, advise: bool = True, **instead: object) -> "Checked":
    """With the decisions of `--decisions`, if there are any. `instead` replaces some options."""
    from checker.pipeline import check_source
    from checker.readers import layout_files
    from checker.rulebook.book import rule_book

    options = argparse.Namespace(**{"decisions": None, **vars(options), **instead})
    source, facts = read_source(options.file), read_source(options.facts) if options.facts else None
    book, layouts = rule_book(options.rules), layout_files(options.layouts)
    checked = check_source(source, facts, book, lang, options.piping_system, layouts=layouts, advise=advise)
    if options.decisions is None:
        return checked
    from checker.review.decisions import read_decisions, reviewed

    return reviewed(checked, read_decisions(read_source(options.decisions)))


def inputs_of(options: argparse.Namespace) -> list[Path | None]:
    """Every path among the options but the output, which must be none of them."""
    return [value for name, value in vars(options).items() if isinstance(value, Path) and name != "output"]


def form_of(options: argparse.Namespace, suffixes: Mapping[str, str]) -> str:
    forms = {suffix: form for form, suffix in suffixes.items()} | {".htm": "html"}
    return str(options.format or forms.get(options.output.suffix.lower() if options.output else "", "text"))


def deliver_report(content: bytes, options: argparse.Namespace, result: "Result") -> None:
    deliver(content, options.output, inputs_of(options))
    if options.output:
        verdict, extent = Text(f"terms.verdict.{result.verdict}"), result.checked and result.checked.text
        done = say("cli.written", result.language, verdict=verdict, checked=extent, path=options.output)
        print_text(printable(done) + "\n")

"""`haikan check`"""

import argparse
from pathlib import Path

from checker.cli.options import EXIT_CODES, add_reading_options, add_rules, deliver, print_text
from checker.errors import refusal
from checker.files import read_source
from checker.reporting import SUFFIXES, render
from checker.wording import Language, Text, printable, say

ABOUT = Text("cli.check")
_FORMAT_OF_SUFFIX = {suffix: form for form, suffix in SUFFIXES.items()} | {".htm": "html"}


def add_arguments(parser: argparse.ArgumentParser, lang: Language) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help=say("cli.check_file", lang))
    parser.add_argument("--format", choices=SUFFIXES, help=say("cli.format", lang))
    parser.add_argument("-o", "--output", type=Path, metavar="PATH", help=say("cli.output", lang))
    add_rules(parser, lang)
    add_reading_options(parser, lang)


def run(options: argparse.Namespace, lang: Language) -> int:
    from checker.pipeline import check_source
    from checker.readers import layout_files
    from checker.rulebook.book import rule_book

    output: Path | None = options.output
    form = options.format or _FORMAT_OF_SUFFIX.get(output.suffix.lower() if output else "", "text")
    if form == "xlsx" and output is None:
        raise refusal("--format xlsx", Text("cli.needs_output"))
    source, facts = read_source(options.file), read_source(options.facts) if options.facts else None
    book, layouts = rule_book(options.rules), layout_files(options.layouts)
    checked = check_source(source, facts, book, lang, options.piping_system, layouts=layouts)
    deliver(render(form, *checked), output, [options.file, options.facts, options.layouts])
    result = checked.result
    if output:
        verdict, extent = Text(f"terms.verdict.{result.verdict}"), result.checked and result.checked.text
        print_text(printable(say("cli.written", lang, verdict=verdict, checked=extent, path=output)) + "\n")
    return EXIT_CODES[result.verdict]

"""`haikan check`"""

import argparse
from pathlib import Path

from checker.cli.checking import checked_file, deliver_report, form_of
from checker.cli.options import EXIT_CODES, add_reading_options, add_rules
from checker.errors import refusal
from checker.reporting import SUFFIXES, render
from checker.wording import Language, Text, say

ABOUT = Text("cli.check")


def add_arguments(parser: argparse.ArgumentParser, lang: Language) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help=say("cli.check_file", lang))
    parser.add_argument("--format", choices=SUFFIXES, help=say("cli.format", lang))
    parser.add_argument("-o", "--output", type=Path, metavar="PATH", help=say("cli.output", lang))
    parser.add_argument("--decisions", type=Path, metavar="FILE", help=say("review.option.decisions", lang))
    add_rules(parser, lang)
    add_reading_options(parser, lang)


def run(options: argparse.Namespace, lang: Language) -> int:
    form = form_of(options, SUFFIXES)
    if form == "xlsx" and options.output is None:
        raise refusal("--format xlsx", Text("cli.needs_output"))
    checked = checked_file(options, lang)
    deliver_report(render(form, *checked), options, checked.result)
    return EXIT_CODES[checked.result.verdict]

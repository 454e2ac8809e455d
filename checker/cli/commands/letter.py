"""`haikan letter FILE -o OUT`"""

import argparse
from pathlib import Path

from checker.cli.checking import checked_file, inputs_of
from checker.cli.options import add_reading_options, add_rules, deliver, print_text
from checker.errors import refusal
from checker.wording import Language, Text, printable, say

ABOUT = Text("letter.about")
_FIELDS = {
    "to": "TEXT", "number": "TEXT", "date": "YYYY-MM-DD", "deadline": "YYYY-MM-DD",
    "sender": "TEXT", "contact": "TEXT", "remarks": "TEXT",
}  # fmt: skip


def add_arguments(parser: argparse.ArgumentParser, lang: Language) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help=say("cli.check_file", lang))
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="PATH", help=say("letter.option.output", lang)
    )
    for name, shape in _FIELDS.items():
        parser.add_argument(f"--{name}", metavar=shape, help=say(f"letter.field.{name}", lang))
    parser.add_argument("--decisions", type=Path, metavar="FILE", help=say("letter.option.decisions", lang))
    add_rules(parser, lang)
    add_reading_options(parser, lang)


def run(options: argparse.Namespace, lang: Language) -> int:
    from checker.review.letter import Letterhead, letter

    if options.output.suffix.lower() not in (".html", ".htm"):
        raise refusal(str(options.output), Text("letter.needs_html"))
    head = Letterhead.of({name: getattr(options, name) for name in _FIELDS})
    deliver(letter(checked_file(options, lang), head), options.output, inputs_of(options))
    print_text(printable(say("letter.written", lang, path=options.output)) + "\n")
    return 0

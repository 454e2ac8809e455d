"""`haikan new OUT`"""

import argparse
import os
from pathlib import Path

from checker.cli.options import print_text
from checker.errors import refusal
from checker.files import write_whole
from checker.readers.spellings import label, meaning, section
from checker.wording import Language, Text, printable, say

ABOUT = Text("new.about")


def add_arguments(parser: argparse.ArgumentParser, lang: Language) -> None:
    codes = list(section("system"))
    described = [f"{code} ({label('system', code, lang)})" if lang == "ja" else code for code in codes]
    parser.add_argument("output", type=Path, metavar="OUT", help=say("new.output", lang))
    parser.add_argument(
        "--type",
        type=lambda words: meaning("system", words) or words,
        choices=codes,
        default=codes[0],
        metavar="TYPE",
        help=say("new.type", lang, types=described),
    )
    parser.add_argument(
        "--scope",
        type=lambda words: meaning("scope", words) or words,
        choices=list(section("scope")),
        default="whole",
        help=say("new.scope", lang),
    )
    parser.add_argument("--force", action="store_true", help=say("new.force", lang))


def run(options: argparse.Namespace, lang: Language) -> int:
    from checker.starters import FORMS, starter_bytes

    path: Path = options.output
    form = path.suffix.lower().removeprefix(".")
    if form not in FORMS:
        raise refusal(str(path), Text("new.suffix"))
    if os.path.lexists(path) and not options.force:
        raise refusal(str(path), Text("new.exists"))
    write_whole(path, starter_bytes(options.type, form, lang, options.scope))
    argument = f'"{path}"' if len(str(path).split()) > 1 else str(path)
    done = say("new.written", lang, path=str(path), system=label("system", options.type, lang), argument=argument)
    print_text(printable(done) + "\n")
    return 0

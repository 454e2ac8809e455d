"""`haikan decide FILE DECISIONS`"""

import argparse
import datetime
import os
from pathlib import Path

from checker.cli.checking import checked_file, inputs_of
from checker.cli.options import add_reading_options, add_rules, deliver, print_text
from checker.files import read_source
from checker.wording import Language, Text, say

ABOUT = Text("review.about")
_FLAGS = {"accepted": "--accept", "waived": "--waive", "confirmed": "--confirm", "rejected": "--reject"}


def add_arguments(parser: argparse.ArgumentParser, lang: Language) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help=say("cli.check_file", lang))
    parser.add_argument("output", type=Path, metavar="DECISIONS", help=say("review.option.file", lang))
    for name, flag in {**_FLAGS, "withdraw": "--withdraw"}.items():
        about = say(f"review.option.{name}", lang)
        parser.add_argument(flag, dest=name, nargs="+", action="extend", default=[], metavar="ITEM", help=about)
    parser.add_argument("--reason", default="", metavar="TEXT", help=say("review.option.reason", lang))
    parser.add_argument("--by", default="", metavar="NAME", help=say("review.option.by", lang))
    parser.add_argument("--on", metavar="YYYY-MM-DD", help=say("review.option.on", lang))
    add_rules(parser, lang)
    add_reading_options(parser, lang)


def run(options: argparse.Namespace, lang: Language) -> int:
    from checker.reporting.decided import DecisionsView
    from checker.reporting.templates import environment
    from checker.review.decisions import decide, open_items, read_decisions, reviewed, withdraw

    stored = read_decisions(read_source(options.output)) if os.path.lexists(options.output) else None
    checked = checked_file(options, lang, advise=False)
    file = withdraw(stored, checked, options.withdraw)
    made = {outcome: ids for outcome in _FLAGS if (ids := getattr(options, outcome))}
    for outcome, ids in made.items():
        on = options.on or datetime.date.today()
        file = decide(file, checked, ids, outcome, reason=options.reason, by=options.by, on=on)
    if made or options.withdraw:
        deliver(file.to_json().encode(), options.output, inputs_of(options))
    checked = reviewed(checked, file)
    views = [(each.result, DecisionsView(each.result)) for each in (checked, *checked.others)]
    print_text(environment(lang).get_template("review/items.txt.j2").render(items=open_items(checked), views=views))
    return 0

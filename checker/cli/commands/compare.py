"""`haikan compare OLD NEW`"""

import argparse
from pathlib import Path

from checker.cli.checking import checked_file, deliver_report, form_of
from checker.cli.options import EXIT_CODES, add_reading_options, add_rules
from checker.errors import refusal
from checker.wording import Language, Text, say

ABOUT = Text("compare.about")
_SUFFIXES = {"text": ".txt", "html": ".html", "json": ".json"}


def add_arguments(parser: argparse.ArgumentParser, lang: Language) -> None:
    parser.add_argument("old", type=Path, metavar="OLD", help=say("compare.option.old", lang))
    parser.add_argument("file", type=Path, metavar="NEW", help=say("compare.option.new", lang))
    parser.add_argument("--format", choices=_SUFFIXES, help=say("cli.format", lang))
    parser.add_argument("-o", "--output", type=Path, metavar="PATH", help=say("cli.output", lang))
    add_rules(parser, lang)
    add_reading_options(parser, lang)
    parser.add_argument("--old-with", type=Path, metavar="FILE", help=say("compare.option.old_with", lang))
    parser.add_argument("--old-piping-system", metavar="NAME", help=say("compare.option.old_piping_system", lang))


def run(options: argparse.Namespace, lang: Language) -> int:
    from checker.review.comparing import compare
    from checker.review.comparison_pages import render_comparison
    from checker.rulebook.book import rule_book

    if options.output and not options.format and options.output.suffix.lower() in (".xlsx", ".md", ".pdf"):
        raise refusal(str(options.output), Text("compare.forms"))
    facts, system = options.old_with or options.facts, options.old_piping_system or options.piping_system
    old = checked_file(options, lang, advise=False, file=options.old, facts=facts, piping_system=system)
    new = checked_file(options, lang, advise=False)
    comparison = compare(old, new, rule_book(options.rules))
    deliver_report(render_comparison(form_of(options, _SUFFIXES), comparison), options, new.result)
    return EXIT_CODES[comparison.verdict]

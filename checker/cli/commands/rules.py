"""`haikan rules`"""

import argparse

from checker.cli.options import add_rules, print_text
from checker.wording import Language, Text, say

ABOUT = Text("cli.rules")


def add_arguments(parser: argparse.ArgumentParser, lang: Language) -> None:
    what = parser.add_mutually_exclusive_group()
    what.add_argument("id", nargs="?", metavar="ID", help=say("cli.rule_id", lang))
    what.add_argument("--facts", action="store_true", help=say("cli.facts", lang))
    add_rules(parser, lang)


def run(options: argparse.Namespace, lang: Language) -> int:
    from checker.reporting.rule_pages import fact_list, rule_list, rule_page
    from checker.rulebook.book import rule_book

    book = rule_book(options.rules)
    print_text(
        fact_list(lang) if options.facts else rule_page(book, options.id, lang) if options.id else rule_list(book, lang)
    )
    return 0

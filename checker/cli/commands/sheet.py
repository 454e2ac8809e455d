"""`haikan sheet FILE -o OUT`"""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from checker.cli.checking import checked_file, inputs_of
from checker.cli.options import EXIT_CODES, add_reading_options, add_rules, deliver, print_text
from checker.errors import refusal
from checker.wording import Language, Text, printable, say

if TYPE_CHECKING:
    from checker.result.models import Result

ABOUT = Text("hand_in.about")
_FORMS = {".xlsx": "xlsx", ".html": "html", ".htm": "html"}
_SAME_M = 0.02


def add_arguments(parser: argparse.ArgumentParser, lang: Language) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help=say("cli.check_file", lang))
    about_output = say("hand_in.option.output", lang)
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="PATH", help=about_output)
    parser.add_argument("--author", metavar="NAME", help=say("hand_in.option.author", lang))
    add_rules(parser, lang)
    add_reading_options(parser, lang)


def run(options: argparse.Namespace, lang: Language) -> int:
    from checker.files import Source
    from checker.pipeline import check_source
    from checker.reporting.hand_in import hand_in_sheet
    from checker.rulebook.book import rule_book

    form = _FORMS.get(options.output.suffix.lower())
    if form is None:
        raise refusal(str(options.output), Text("hand_in.needs_suffix"))
    checked, book = checked_file(options, lang, advise=False), rule_book(options.rules)
    # It goes to a Japanese fire department, whatever the computer's own language.
    content = hand_in_sheet(form, checked, book, options.lang or "ja", options.author)
    result = checked.result
    again = check_source(Source(str(options.output), content), None, book, lang, advise=False).result
    deliver(content, options.output, inputs_of(options))
    extent = result.checked and result.checked.text
    lines = [say(f"hand_in.written.{result.verdict}", lang, checked=extent, path=options.output)]
    if result.verdict != "pass":
        is_recomputed = any(rule.status == "fail" and rule.seriousness == "calculation" for rule in result.rules)
        lines += [
            *_troubles(result),
            *[say("hand_in.recomputed", lang)] * is_recomputed,
            say("hand_in.see_check", lang),
        ]
    elif again.verdict != "pass":
        lines += [say("hand_in.read_back", lang), *_troubles(again)]
    if (more_m := _head_m(again)) > _head_m(result) + _SAME_M:
        lines.append(say("hand_in.greater_head", lang, head=round(more_m, 2), own=round(_head_m(result), 2)))
    print_text("".join(f"{printable(line)}\n" for line in lines))
    return EXIT_CODES[result.verdict]


def _head_m(result: "Result") -> float:
    return max(each.calculation.required_head_m or 0.0 for each in (result, *result.other_systems))


def _troubles(result: "Result") -> list[str]:
    """The first reason under each rule that does not pass."""
    reasons: dict[str, str] = {}
    for each in (result, *result.other_systems):
        titles = {rule.id: rule.title for rule in each.rules}
        for finding in each.findings:
            if finding.status not in ("pass", "not_applicable"):
                reasons.setdefault(titles[finding.rule], finding.reason)
    return [f"- {title}: {reason}" for title, reason in reasons.items()]

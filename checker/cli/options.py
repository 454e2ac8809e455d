"""Options, exit codes and output that the commands share."""

import argparse
import locale
import os
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

from checker.errors import refusal
from checker.files import os_cause, write_whole
from checker.wording import LANGUAGES, Language, Text, say

EXIT_CODES = {"pass": 0, "fail": 1, "review": 3}
EXIT_UNREADABLE = 2


def add_language(parser: argparse.ArgumentParser, lang: Language) -> None:
    parser.add_argument("--lang", choices=LANGUAGES, help=say("cli.lang", lang))


def add_rules(parser: argparse.ArgumentParser, lang: Language) -> None:
    parser.add_argument("--rules", type=Path, metavar="DIR", help=say("cli.rules_option", lang))


def add_layouts(parser: argparse.ArgumentParser, lang: Language) -> None:
    parser.add_argument("--layouts", type=Path, metavar="PATH", help=say("cli.layouts", lang))


def add_reading_options(parser: argparse.ArgumentParser, lang: Language) -> None:
    add_layouts(parser, lang)
    parser.add_argument("--with", dest="facts", type=Path, metavar="FILE", help=say("cli.with", lang))
    parser.add_argument("--piping-system", metavar="NAME", help=say("cli.piping_system", lang))


def language_of(arguments: Sequence[str]) -> Language:
    """Read ahead of the other options, whose help is written in it."""
    scout = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    scout.add_argument("--lang", nargs="?")
    asked: str | None = scout.parse_known_args(arguments)[0].lang
    return "ja" if (asked or _locale_name()).lower().startswith("ja") else "en"


def _locale_name() -> str:
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if os.environ.get(variable):
            return os.environ[variable]
    try:
        # Windows sets none of those, and answers "Japanese_Japan" here.
        return locale.getlocale()[0] or ""
    except ValueError:
        return ""


def deliver(content: bytes, path: Path | None, inputs: Iterable[Path | None] = ()) -> None:
    """Writes to the file, which must not be one of the inputs, or else to standard output."""
    if path is None:
        print_text(content.decode())
        return
    if path.exists() and any(source and source.exists() and path.samefile(source) for source in inputs):
        raise refusal(str(path), Text("cli.would_overwrite_input"))
    write_whole(path, content)


def print_text(text: str) -> None:
    try:
        sys.stdout.write(text)
        sys.stdout.flush()
    except OSError as error:
        # Python flushes again on exit, and would complain of the same thing.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):
            raise refusal("stdout", Text("input.cannot_write", cause=os_cause(error))) from error

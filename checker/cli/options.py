"""Options, exit codes and output that the commands share."""

import argparse
import locale
import os
import sys
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from checker.cli.streams import fitted_to, reader_has_left
from checker.errors import refusal
from checker.files import long_path, os_cause, write_together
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
    """Writes to the file, or else to standard output."""
    if path is None:
        print_text(fitted_to(sys.stdout, content.decode()))
    else:
        deliver_together({path: content}, inputs)


def deliver_together(contents: Mapping[Path, bytes], inputs: Iterable[Path | None]) -> None:
    """Writes all the files or none. None may be an input, or a YAML file in a folder of rules or layouts."""
    read = [file for given in inputs if given for file in _files_read(long_path(given)) if os.path.exists(file)]  # noqa: PTH110
    for path in contents:
        if os.path.exists(long_path(path)) and any(map(long_path(path).samefile, read)):  # noqa: PTH110
            raise refusal(str(path), Text("cli.would_overwrite_input"))
    write_together(contents)


def _files_read(given: Path) -> list[Path]:
    if not given.is_dir():
        return [given]
    return [path for path in given.rglob("*") if {".yaml", ".yml"} & {each.lower() for each in path.suffixes[-2:]}]


def print_text(text: str) -> None:
    if sys.stdout is None:
        raise refusal("stdout", Text("input.cannot_write", cause=Text("input.closed")))
    try:
        sys.stdout.write(text)
        sys.stdout.flush()
    except OSError as error:
        is_harmless = reader_has_left(error, sys.stdout)
        # Python flushes again on exit, and would complain of the same thing.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not is_harmless:
            raise refusal("stdout", Text("input.cannot_write", cause=os_cause(error))) from error

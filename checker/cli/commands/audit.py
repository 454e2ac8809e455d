"""`haikan audit PATH... -o DIR`"""

import argparse
import contextlib
import glob
import os
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

from checker.auditing import TIME_LIMIT_SECONDS, audit
from checker.cli.options import EXIT_CODES, EXIT_UNREADABLE, add_layouts, add_rules, print_text
from checker.files import long_path
from checker.wording import Language, Text, printable, say

ABOUT = Text("audit.about")
_BAR = "{percentage:3.0f}% |{bar}| {n_fmt}/{total_fmt} [{elapsed}<{remaining}]"
_SECONDS_BETWEEN_LOG_LINES = 10


def add_arguments(parser: argparse.ArgumentParser, lang: Language) -> None:
    parser.add_argument("paths", nargs="+", metavar="PATH", help=say("audit.paths", lang))
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="DIR", help=say("audit.output", lang))
    parser.add_argument("--reports", choices=("open", "all", "none"), default="open", help=say("audit.reports", lang))
    parser.add_argument("--jobs", type=_positive(int, lang), metavar="N", help=say("audit.jobs", lang))
    parser.add_argument(
        "--time-limit",
        type=_positive(float, lang),
        default=TIME_LIMIT_SECONDS,
        metavar="SECONDS",
        help=say("audit.time_limit", lang, seconds=TIME_LIMIT_SECONDS),
    )
    add_rules(parser, lang)
    add_layouts(parser, lang)


def run(options: argparse.Namespace, lang: Language) -> int:
    from checker.auditing.output.layout import IGNORED, INDEX

    try:
        with _progress() as progress:
            summary = audit(
                [path for given in options.paths for path in _expanded(given)],
                options.output,
                jobs=options.jobs,
                rules=options.rules,
                layouts=options.layouts,
                reports=options.reports,
                lang=lang,
                time_limit=options.time_limit,
                progress=progress,
            )
    except KeyboardInterrupt:
        print(say("audit.interrupted", lang), file=sys.stderr)
        raise
    total = sum(summary.counts.values())
    lines = [say("audit.counts", lang, total=total, **{str(name): count for name, count in summary.counts.items()})]
    if summary.counts["unreadable"]:
        lines.append(say("audit.not_read", lang, count=summary.counts["unreadable"]))
    if summary.scans:
        lines.append(say("audit.scans", lang, count=summary.scans))
    if summary.unrecognised:
        lines.append(say("audit.unrecognised", lang, count=summary.unrecognised))
    if summary.reused:
        lines.append(say("audit.reused", lang, checked=total - summary.reused, reused=summary.reused))
    if summary.ignored:
        lines.append(say("audit.were_ignored", lang, count=summary.ignored, list=options.output / IGNORED))
    lines.append(say("audit.written", lang, path=options.output / INDEX))
    print_text("".join(f"{printable(line)}\n" for line in lines))
    return EXIT_CODES.get(summary.verdict, EXIT_UNREADABLE)


def _positive(kind: Callable[[str], float], lang: Language) -> Callable[[str], float]:
    def read(text: str) -> float:
        with contextlib.suppress(ValueError):
            if kind(text) > 0:
                return kind(text)
        raise argparse.ArgumentTypeError(say("audit.not_positive", lang, value=printable(text)))

    return read


def _expanded(path: str) -> list[str]:
    """The shells of Windows leave `*.zip` to the program."""
    return [path] if os.path.lexists(long_path(path)) else glob.glob(path.replace("[", "[[]")) or [path]  # noqa: PTH207


@contextlib.contextmanager
def _progress() -> Iterator[Callable[[int, int], None]]:
    """A bar on a terminal. A log gets a line now and then, and none if the audit is brief."""
    from tqdm import tqdm

    pause = 0.1 if sys.stderr.isatty() else _SECONDS_BETWEEN_LOG_LINES
    with tqdm(total=1, bar_format=_BAR, mininterval=pause, miniters=1, delay=pause, leave=False) as bar:

        def show(done: int, known: int) -> None:
            bar.total = known
            bar.update(done - bar.n)

        yield show

"""index.html"""

from collections import Counter
from itertools import islice
from pathlib import Path
from urllib.parse import quote

from checker.auditing.output.tables import chief_reason, coverage
from checker.auditing.output.tally import Tally
from checker.auditing.ranking import MOST_SERIOUS_FIRST
from checker.auditing.records import UNRECOGNISED
from checker.reporting.templates import environment
from checker.rulebook.book import RuleBook
from checker.version import __version__
from checker.wording import Language, printable

_MOST_IGNORED_SHOWN = 50


def write_index(path: Path, tally: Tally, book: RuleBook, lang: Language) -> None:
    rules, reasons = tally.rules_by_count(), Counter(reason for _, reason in tally.ignored)
    page = environment(lang, None).get_template("audit/index.html.j2")
    pieces = page.generate(
        tally=tally,
        rows=tally.by_rank(),
        rules=rules,
        failed_rules=[(rule, counts["fail"]) for rule, counts in rules if counts["fail"]],
        years=sorted(tally.by_year.items()),
        busiest_year=max((counts.total() for counts in tally.by_year.values()), default=0),
        kinds=[kind for kind in MOST_SERIOUS_FIRST if tally.by_seriousness[kind]],
        reasons=reasons,
        unrecognised=sum(reasons[reason] for reason in UNRECOGNISED),
        ignored={reason: _first_ignored(tally, reason) for reason in reasons},
        pack=book.pack_name and book.pack_name.render(lang),
        rules_sha256=book.sha256,
        version=__version__,
        chief_reason=chief_reason,
        coverage=coverage,
        printable=printable,
        quote=quote,
    )
    with path.open("w", encoding="utf-8", errors="backslashreplace", newline="") as file:
        file.writelines(pieces)


def _first_ignored(tally: Tally, reason: str) -> list[str]:
    return list(islice((file.path for file in tally.ignored if file.reason == reason), _MOST_IGNORED_SHOWN))

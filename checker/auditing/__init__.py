"""Checks every submission in folders and zip files, and ranks them."""

import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, get_args

from checker.auditing.records import AuditSummary, Reports
from checker.errors import refusal
from checker.wording import LANGUAGES, Language, Text

if TYPE_CHECKING:
    from concurrent.futures import Executor

__all__ = ["AuditSummary", "audit"]

TIME_LIMIT_SECONDS = 300
# Timers on Windows overflow at seven weeks.
_LONGEST_WAIT_SECONDS = 14 * 24 * 3600


def audit(
    paths: str | os.PathLike[str] | Iterable[str | os.PathLike[str]],
    output: str | os.PathLike[str],
    *,
    executor: "Executor | None" = None,
    jobs: int | None = None,
    rules: str | os.PathLike[str] | None = None,
    layouts: str | os.PathLike[str] | None = None,
    reports: Reports = "open",
    lang: Language = "en",
    time_limit: float = TIME_LIMIT_SECONDS,
    progress: Callable[[int, int], object] | None = None,
) -> AuditSummary:
    """Audits folders, zips and files into the folder `output`, reusing what an earlier run checked there.

    `jobs` files are checked at once, on this machine or else on `executor`, each for at most `time_limit` seconds.
    `layouts` is a layout file for contractors' sheets, or a folder of them.
    `reports` is `open` for the designs that did not pass, `all` or `none`. `progress` is called with the files done
    and the files known. Raises `InputError` if a path, the rule pack or the folder cannot be used, or no submission
    is found.
    """
    # A worker imports this package too, and needs none of these.
    from checker.auditing.archive.folders import roots_of
    from checker.auditing.fingerprints import program_digest
    from checker.auditing.output.folder import taken
    from checker.auditing.output.layout import IGNORED
    from checker.auditing.run import AuditRun
    from checker.auditing.work.job import Settings
    from checker.readers import layout_files
    from checker.rulebook.book import rule_book

    _check_arguments(jobs, reports, lang, time_limit)
    given = [os.fspath(path) for path in ([paths] if isinstance(paths, str | os.PathLike) else paths)]
    if not given:
        raise ValueError("paths must name at least one folder or file")
    roots, book = roots_of(given), rule_book(rules)
    pack = None if rules is None else str(Path(rules).absolute())
    settings = Settings(
        pack,
        lang,
        reports,
        min(time_limit, _LONGEST_WAIT_SECONDS),
        program_digest(),
        book.sha256,
        layout_files(layouts),
    )
    with taken(Path(output), roots) as folder:
        summary = AuditRun(folder, book, settings).audit(roots, executor, jobs, progress or (lambda done, known: None))
    if not any(summary.counts.values()):
        cause = Text("audit.nothing_found", count=summary.ignored, list=Path(output) / IGNORED)
        raise refusal(given[0] if len(given) == 1 else "", cause)
    return summary


def _check_arguments(jobs: int | None, reports: str, lang: str, time_limit: float) -> None:
    import multiprocessing

    if getattr(multiprocessing.current_process(), "_inheriting", False):
        raise RuntimeError('A new process is running the script again. Call audit under `if __name__ == "__main__":`.')
    if lang not in LANGUAGES:
        raise ValueError(f"lang must be one of {LANGUAGES}")
    if reports not in get_args(Reports):
        raise ValueError(f"reports must be one of {get_args(Reports)}")
    if jobs is not None and jobs < 1:
        raise ValueError("jobs must be at least 1")
    if not time_limit > 0:
        raise ValueError("time_limit must be more than 0")

"""Checks each file in a worker, so that a crash or a hang costs that file alone."""

from functools import cache, partial
from typing import TYPE_CHECKING

from checker.auditing.work.job import Job, Outcome, Settings, mishap
from checker.errors import refusal
from checker.wording import Text
from checker.worker_pool import Crashed, Overdue, WorkerPool

if TYPE_CHECKING:
    from checker.rulebook.book import RuleBook

# A worker may have been killed for no fault of the file, so a second one tries it.
_ATTEMPTS = 2


def audit_pool(settings: Settings, is_remote: bool = False) -> WorkerPool:
    return WorkerPool(partial(_set_up, settings, is_remote))


def check_in(pool: WorkerPool, settings: Settings, job: Job) -> Outcome:
    for _ in range(_ATTEMPTS):
        try:
            return pool.run(partial(_check, settings, job), settings.time_limit, lambda outcome: outcome.lasting)
        except Overdue:
            return mishap(job, Text("audit.too_slow", seconds=settings.time_limit), settings.lang)
        except Crashed:
            continue
    return mishap(job, Text("audit.crashed"), settings.lang)


@cache
def _book(rules: str | None) -> "RuleBook":
    from checker.rulebook.book import rule_book

    return rule_book(rules)


def _set_up(settings: Settings, is_remote: bool) -> None:
    import checker.auditing.work.examining  # noqa: F401
    from checker.auditing.fingerprints import program_digest

    if is_remote and program_digest() != settings.program:
        raise refusal("", Text("audit.other_program"))
    if _book(settings.rules).sha256 != settings.rules_sha256:
        raise refusal(settings.rules or "", Text("audit.other_rules"))


def _check(settings: Settings, job: Job) -> Outcome:
    from checker.auditing.work.examining import examine

    return examine(job, _book(settings.rules), settings)

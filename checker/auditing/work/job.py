"""What is sent to a worker, and what comes back."""

from dataclasses import dataclass
from typing import NamedTuple

from checker.auditing.records import Reason, Record, Reports, unreadable
from checker.errors import Problem
from checker.files import Source
from checker.wording import Language, Text


@dataclass(frozen=True)
class Settings:
    """`program` and `rules_sha256` let a worker on another machine make sure that it would answer as this one would."""

    rules: str | None
    lang: Language
    reports: Reports
    time_limit: float
    program: str
    rules_sha256: str
    layouts: tuple[Source, ...] = ()


class Job(NamedTuple):
    source: Source
    facts: Source | None


class Outcome(NamedTuple):
    """A record, or why the file is no submission. One that is not `lasting` may be the machine's fault."""

    record: Record | Reason
    report: bytes | None = None
    lasting: bool = True


def mishap(job: Job, cause: Text, lang: Language) -> Outcome:
    return Outcome(unreadable([Problem(job.source.name, "", cause)], lang, job.source.sha256), lasting=False)

"""One audit: find the submissions, check those that have changed, and write the folder."""

import contextlib
import hashlib
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from functools import partial
from pathlib import Path

from checker.auditing.archive.entries import Ignored, UnreadableFile
from checker.auditing.archive.folders import listings
from checker.auditing.archive.search import Candidate, Search
from checker.auditing.fingerprints import digest, library_versions
from checker.auditing.output import layout, tables
from checker.auditing.output.folder import AuditFolder, writing
from checker.auditing.output.index import write_index
from checker.auditing.output.ledger import LEDGER, NO_KEY, Ledger, Note
from checker.auditing.output.tally import Tally
from checker.auditing.output.workbook import write_workbook
from checker.auditing.records import UNRECOGNISED, AuditSummary, unreadable, wants_report
from checker.auditing.work.dispatch import Dispatcher
from checker.auditing.work.job import Job, Outcome, Settings
from checker.rulebook.book import RuleBook

Progress = Callable[[int, int], object]


class AuditRun:
    def __init__(self, folder: AuditFolder, book: RuleBook, settings: Settings) -> None:
        self._folder, self._book, self._settings = folder, book, settings
        layouts = [each.sha256 for each in settings.layouts]
        self._basis = digest(settings.program, library_versions(), book.sha256, book.pack_name, settings.lang, layouts)
        self._ledger = Ledger(folder.state / LEDGER)
        self._tally = Tally(self._ledger)
        self._reused = 0

    def audit(
        self, roots: Sequence[Path], executor: Executor | None, jobs: int | None, progress: Progress
    ) -> AuditSummary:
        with contextlib.closing(self._ledger):
            with Dispatcher(self._settings, executor, jobs) as dispatcher:
                self._check(Search(listings(roots)), dispatcher, progress)
            self._draft()
        self._folder.publish((*layout.FILES, f"{layout.STATE}/{LEDGER}"), self._tally.reports)
        self._folder.remove_reports_but(self._tally.reports)
        reasons = Counter(file.reason for file in self._tally.ignored)
        unrecognised = sum(reasons[reason] for reason in UNRECOGNISED)
        return AuditSummary(self._tally.counts, reasons.total(), self._reused, reasons["scan"], unrecognised)

    def _check(self, search: Search, dispatcher: Dispatcher, progress: Progress) -> None:
        def tell() -> None:
            progress(search.seen - dispatcher.waiting, search.known)

        def deliver(found: Candidate, key: str, report: str, outcome: Outcome) -> None:
            self._tally.add(found.path, found.facts_path, self._noted(key, report, outcome))
            tell()

        tell()
        for found in search:
            if isinstance(found, Ignored):
                self._tally.ignored.append(found)
            elif isinstance(found, UnreadableFile):
                note = Note(unreadable(found.problems, self._settings.lang))
                self._tally.add(found.path, None, self._ledger.add(NO_KEY, note))
            else:
                identity = (found.source.sha256, found.facts and (found.facts.name, found.facts.sha256))
                key = digest(self._basis, found.source.name, *identity)[:32]
                if (place := self._still_good(key)) is not None:
                    self._tally.add(found.path, found.facts_path, place)
                else:
                    report = layout.report_path(found.source.name, *identity)
                    dispatcher.send(Job(found.source, found.facts), partial(deliver, found, key, report))
            tell()
        dispatcher.finish()
        tell()

    def _still_good(self, key: str) -> int | None:
        """The place in the ledger of an earlier outcome, if the report that should go with it is there and intact."""
        place = self._ledger.earlier(key)
        if place is None:
            return None
        record, report_sha256 = self._ledger.note(place)
        if isinstance(record, str):
            return place
        if wants_report(self._settings.reports, record["verdict"]):
            if not record["report"] or _sha256_of(self._folder.report(record["report"])) != report_sha256:
                return None
        elif record["report"]:
            record["report"] = None
            place = self._ledger.add(key, Note(record))
        self._reused += 1
        return place

    def _noted(self, key: str, report_path: str, outcome: Outcome) -> int:
        record, report_sha256 = outcome.record, None
        if outcome.report is not None and not isinstance(record, str):
            self._folder.put_report(report_path, outcome.report)
            record["report"], report_sha256 = report_path, hashlib.sha256(outcome.report).hexdigest()
        return self._ledger.add(key if outcome.lasting else NO_KEY, Note(record, report_sha256))

    def _draft(self) -> None:
        tally, lang, drafts = self._tally, self._settings.lang, self._folder.drafts
        tally.put_in_order()
        with writing(self._folder.path):
            tables.write_results(drafts / layout.RESULTS, tally)
            tables.write_csv(drafts / layout.CSV, tables.SUMMARY_COLUMNS, tables.summary_rows(tally, lang), lang)
            tables.write_csv(drafts / layout.IGNORED, tables.IGNORED_COLUMNS, tables.ignored_rows(tally, lang), lang)
            write_workbook(drafts / layout.WORKBOOK, tally, lang)
            write_index(drafts / layout.INDEX, tally, self._book, lang)
        self._ledger.copy_to(drafts / LEDGER, tally.places())


def _sha256_of(path: Path) -> str | None:
    try:
        return hashlib.sha256(path.read_bytes()).hexdigest()
    except OSError:
        return None

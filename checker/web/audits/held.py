"""The audits that the server holds: how each runs, and when it is removed."""

import contextlib
import secrets
import shutil
import threading
import time
from collections.abc import Collection, Iterator, Sequence
from concurrent.futures import CancelledError
from functools import partial
from http import HTTPStatus
from pathlib import Path
from typing import Any, Literal

from checker.errors import InputError
from checker.files import Source, long_path, os_cause
from checker.web.audits import job
from checker.web.audits.copying import ArchiveCopy, Manifest
from checker.web.audits.scratch import ScratchFolder
from checker.web.declined import Declined, declined_for
from checker.web.page_words import reworded
from checker.web.workers import outcome_of
from checker.wording import Language, Text, Translatable
from checker.worker_pool import Crashed, Overdue, WorkerPool

MOST_HELD = 20
# How long an audit stays after the last request for it: while its files come, and once it has ended.
COPYING_SECONDS, ENDED_SECONDS = 10 * 60, 24 * 3600
_LONGEST_AUDIT_SECONDS = 7 * 24 * 3600
_SWEEP_SECONDS, _POLL_SECONDS = 30, 0.2

AuditStage = Literal["copying", "waiting", "running", "done", "failed", "removed"]


class HeldAudit:
    def __init__(self, manifest: Manifest) -> None:
        self.stage: AuditStage = "copying"
        self.used_at = time.monotonic()
        self._summary: dict[str, Any] = {}
        self._failure: Translatable | None = None
        self._pool = WorkerPool(int)
        # Held while the folder is written in, so that nothing is written once it has been removed.
        self._writing = threading.Lock()
        self._is_stopped = False
        with _on_disk():
            self._scratch = ScratchFolder()
            self.folder = self._scratch.path
            try:
                self._copy = ArchiveCopy(long_path(self.folder / job.ARCHIVE), manifest)
            except BaseException:
                self._scratch.remove()
                raise

    @contextlib.contextmanager
    def copying(self) -> Iterator[ArchiveCopy]:
        if self.stage == "copying":
            with self._writing, _on_disk():
                if self.stage == "copying":
                    yield self._copy
                    return
        raise gone()

    def start(
        self,
        unread: Collection[int],
        layouts: Sequence[Source],
        rules: Path | None,
        lang: Language,
        turn: threading.Lock,
    ) -> None:
        """It runs when it gets the `turn`: each audit takes every core."""
        with self.copying() as copy:
            copy.complete(unread)
            for number, layout in enumerate(layouts):
                (self.folder / job.LAYOUTS).mkdir(exist_ok=True)
                (self.folder / job.LAYOUTS / f"{number:06}.yaml").write_bytes(layout.content)
            self.stage = "waiting"
        threading.Thread(target=self._run, args=(rules, lang, turn), daemon=True).start()

    def status(self, lang: Language) -> dict[str, Any]:
        stage, (done, known) = self.stage, job.progress_in(self.folder)
        failure = self._failure.render(lang) if self._failure else ""
        return {"stage": stage, "done": done, "known": known, "failure": failure, **self._summary}

    def is_forgotten(self) -> bool:
        limit = {"copying": COPYING_SECONDS, "done": ENDED_SECONDS, "failed": ENDED_SECONDS, "removed": -1}
        return self.stage in limit and time.monotonic() - self.used_at > limit[self.stage]

    def remove(self) -> bool:
        """Stops it if it runs. False if some of its files are left."""
        self._is_stopped = True
        self._pool.close()
        with self._writing:
            self.stage = "removed"
            return self._scratch.remove()

    def _run(self, rules: Path | None, lang: Language, turn: threading.Lock) -> None:
        while not turn.acquire(timeout=_POLL_SECONDS):
            if self._is_stopped:
                return
        try:
            with self._writing, contextlib.suppress(CancelledError):
                if self._is_stopped:
                    return
                self.stage = "running"
                outcome = self._outcome(rules, lang)
                for name in (job.ARCHIVE, job.LAYOUTS):
                    shutil.rmtree(long_path(self.folder / name), ignore_errors=True)
                self.used_at = time.monotonic()
                if isinstance(outcome, Declined):
                    self._failure, self.stage = outcome.cause, "failed"
                else:
                    self._summary, self.stage = outcome, "done"
        finally:
            turn.release()

    def _outcome(self, rules: Path | None, lang: Language) -> dict[str, Any] | Declined:
        audit = partial(_audit, self.folder, rules, lang)
        try:
            return self._pool.run(partial(outcome_of, audit), _LONGEST_AUDIT_SECONDS)
        except CancelledError:
            raise
        except (Crashed, Overdue):
            return Declined(HTTPStatus.INTERNAL_SERVER_ERROR, Text("web.crashed"))
        except Exception as error:
            return declined_for(error)


class HeldAudits:
    """Each is known by a key that cannot be guessed, and that only the browser which began it has."""

    def __init__(self) -> None:
        self.turn = threading.Lock()
        self._audits: dict[str, HeldAudit] = {}
        self._closed = threading.Event()
        self._sweeper = threading.Thread(target=self._keep_sweeping, daemon=True)
        self._adding = threading.Lock()

    def add(self, manifest: Manifest) -> str:
        with self._adding:
            if len(self._audits) >= MOST_HELD or self._closed.is_set():
                raise Declined(HTTPStatus.SERVICE_UNAVAILABLE, Text("web.audit.too_many", most=MOST_HELD))
            if self._sweeper.ident is None:
                self._sweeper.start()
            key = secrets.token_hex(16)
            self._audits[key] = HeldAudit(manifest)
        return key

    def __getitem__(self, key: str) -> HeldAudit:
        audit = self._audits.get(key)
        if audit is None or audit.stage == "removed":
            raise gone()
        audit.used_at = time.monotonic()
        return audit

    def remove(self, key: str) -> None:
        """What cannot be removed now is tried again at each sweep."""
        if (audit := self._audits.get(key)) and audit.remove():
            self._audits.pop(key, None)

    def sweep(self) -> None:
        for key, audit in list(self._audits.items()):
            if audit.is_forgotten():
                self.remove(key)

    def close(self) -> None:
        self._closed.set()
        for key in list(self._audits):
            self.remove(key)

    def _keep_sweeping(self) -> None:
        while not self._closed.wait(_SWEEP_SECONDS):
            self.sweep()


def gone() -> Declined:
    return Declined(HTTPStatus.GONE, Text("web.audit.gone"))


def _audit(folder: Path, rules: Path | None, lang: Language) -> dict[str, Any]:
    try:
        with _on_disk():
            return job.run_audit(folder, rules, lang)
    except InputError as error:
        cause = reworded(error.problems[0]).cause
        # These are about the server's own folders, whose names mean nothing to the user.
        if isinstance(cause, Text) and cause.key.startswith("web.instead.audit."):
            raise Declined(HTTPStatus.UNPROCESSABLE_ENTITY, cause) from None
        raise


@contextlib.contextmanager
def _on_disk() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        cause = Text("web.instead.audit.cannot_write", cause=os_cause(error))
        raise Declined(HTTPStatus.INSUFFICIENT_STORAGE, cause) from error

"""Keeps the workers fed, with only a few files in memory at a time."""

import os
import queue
import warnings
from collections.abc import Callable
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from types import TracebackType
from typing import NamedTuple

from checker.auditing.work.job import Job, Outcome, Settings
from checker.auditing.work.remote import check_remotely, close_if_idle
from checker.auditing.work.workers import audit_pool, check_in
from checker.errors import InputError
from checker.files import MEGABYTE

_FILES_A_JOB = 4
# An executor does not tell how many workers it has.
_EXECUTOR_JOBS = 64
_MOST_HELD_BYTES = 512 * MEGABYTE
# Windows lets Ctrl-C through only between waits.
_WAIT_SECONDS = 0.25


class _Sent(NamedTuple):
    job: Job
    deliver: Callable[[Outcome], None]
    is_remote: bool


class Dispatcher:
    """Outcomes are delivered in the caller's thread, in any order, while it is in `send` or `finish`."""

    def __init__(self, settings: Settings, executor: Executor | None, jobs: int | None) -> None:
        self._settings, self._executor = settings, executor
        self._pool = audit_pool(settings)
        self._threads = ThreadPoolExecutor(_cores() if executor else jobs or _cores())
        self._most_files = _FILES_A_JOB * (jobs or (_EXECUTOR_JOBS if executor else _cores()))
        self._sent: dict[Future[Outcome], _Sent] = {}
        self._done: queue.SimpleQueue[Future[Outcome]] = queue.SimpleQueue()
        self._held_bytes = 0
        self._has_warned = False

    def __enter__(self) -> "Dispatcher":
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: TracebackType | None) -> None:
        for future in self._sent:
            future.cancel()
        self._pool.close()
        self._threads.shutdown()
        close_if_idle(self._settings)

    @property
    def waiting(self) -> int:
        return len(self._sent)

    def send(self, job: Job, deliver: Callable[[Outcome], None]) -> None:
        self._held_bytes += len(job.source.content)
        self._submit(job, deliver, self._executor)
        while self.waiting >= self._most_files or self._held_bytes > _MOST_HELD_BYTES or not self._done.empty():
            self._receive()

    def finish(self) -> None:
        while self._sent:
            self._receive()

    def _submit(self, job: Job, deliver: Callable[[Outcome], None], executor: Executor | None) -> None:
        future = None
        if executor:
            try:
                future = executor.submit(check_remotely, self._settings, job)
            except Exception as error:
                self._warn(error)
        is_remote = future is not None
        future = future or self._threads.submit(check_in, self._pool, self._settings, job)
        self._sent[future] = _Sent(job, deliver, is_remote)
        future.add_done_callback(self._done.put)

    def _receive(self) -> None:
        try:
            future = self._done.get(timeout=_WAIT_SECONDS)
        except queue.Empty:
            return
        job, deliver, is_remote = self._sent.pop(future)
        try:
            outcome = future.result()
        except Exception as error:
            if isinstance(error, InputError) or not is_remote:
                raise
            self._warn(error)
            self._submit(job, deliver, None)
            return
        self._held_bytes -= len(job.source.content)
        deliver(outcome)

    def _warn(self, error: Exception) -> None:
        if not self._has_warned:
            self._has_warned = True
            message = f"The executor failed with {error!r}. The files that it cannot take are checked on this machine."
            warnings.warn(message, RuntimeWarning, stacklevel=2)


def _cores() -> int:
    """Those that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1

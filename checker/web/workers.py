"""Runs each job in a process of its own, which ends with it.

So a slow design holds up no other, one that is abandoned or overdue can be stopped, and nothing of it stays in memory.
"""

import contextlib
import importlib
import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Callable, Iterator
from http import HTTPStatus
from typing import Any

from checker.web.declined import Declined, declined_for
from checker.wording import Text

MOST_AT_ONCE = 4
TIME_LIMIT_SECONDS = 300
_POLL_SECONDS = 0.2
# Forking a process that has threads is unsafe, and Windows cannot fork.
_CONTEXT = multiprocessing.get_context("spawn")

Job = Callable[[], bytes]


class _Worker:
    def __init__(self) -> None:
        self.pipe, theirs = _CONTEXT.Pipe()
        self._process = _CONTEXT.Process(target=_work, args=(theirs,), daemon=True)
        self._process.start()
        theirs.close()

    def is_alive(self) -> bool:
        return self._process.is_alive()

    def end(self) -> None:
        self._process.kill()
        self._process.join()
        self.pipe.close()


class Workers:
    """Keeps one worker started ahead, so that users do not wait for the checker to load."""

    def __init__(self, most_at_once: int = MOST_AT_ONCE, time_limit: float = TIME_LIMIT_SECONDS) -> None:
        self._places, self._time_limit = threading.Semaphore(most_at_once), time_limit
        # A second Ctrl-C may enter `close` while the first is in it.
        self._lock = threading.RLock()
        self._spare = _Worker()
        self._closed = threading.Event()

    def run(self, prepare: Callable[[], Job], is_abandoned: Callable[[], bool]) -> bytes:
        """`prepare` is called only once the job has a place, so that no more uploads than that are in memory."""
        with self._place():
            job, worker = prepare(), self._take()
            try:
                worker.pipe.send(job)
                self._await(worker, is_abandoned)
                outcome: bytes | Declined = worker.pipe.recv()
            except (EOFError, OSError) as error:
                raise Declined(HTTPStatus.INTERNAL_SERVER_ERROR, Text("web.crashed")) from error
            finally:
                worker.end()
        if isinstance(outcome, Declined):
            raise outcome
        return outcome

    def close(self) -> None:
        """Also stops the jobs that are running."""
        with self._lock:
            self._closed.set()
            self._spare.end()

    @contextlib.contextmanager
    def _place(self) -> Iterator[None]:
        # A job that its user has just replaced with this one needs a moment to be stopped.
        if not self._places.acquire(timeout=5 * _POLL_SECONDS):
            raise Declined(HTTPStatus.SERVICE_UNAVAILABLE, Text("web.busy"))
        try:
            yield
        finally:
            self._places.release()

    def _take(self) -> _Worker:
        with self._lock:
            if self._closed.is_set():
                raise Declined(HTTPStatus.SERVICE_UNAVAILABLE, Text("web.unreachable"))
            if not self._spare.is_alive():
                self._spare.end()
                self._spare = _Worker()
            worker, self._spare = self._spare, _Worker()
            return worker

    def _await(self, worker: _Worker, is_abandoned: Callable[[], bool]) -> None:
        deadline = time.monotonic() + self._time_limit
        while not worker.pipe.poll(_POLL_SECONDS):
            if is_abandoned() or self._closed.is_set():
                raise Declined(HTTPStatus.SERVICE_UNAVAILABLE, Text("web.unreachable"))
            if time.monotonic() > deadline:
                raise Declined(HTTPStatus.SERVICE_UNAVAILABLE, Text("web.too_slow", seconds=self._time_limit))


def _work(pipe: Any) -> None:
    # Ctrl-C is for the server, which then ends its workers.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_the_server, daemon=True).start()
    for module in ("checker.pipeline", "checker.reporting.html"):
        importlib.import_module(module)
    importlib.import_module("checker.rulebook.book").rule_book()
    with contextlib.suppress(EOFError, OSError):
        pipe.send(_outcome(pipe.recv()))


def _outcome(job: Job) -> bytes | Declined:
    try:
        return job()
    except Exception as error:
        return declined_for(error)


def _end_with_the_server() -> None:
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(0)

"""Runs the page's jobs in worker processes, which end when they fall idle, so that no design stays in memory."""

import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from functools import partial
from http import HTTPStatus
from typing import TypeVar

from checker.web.declined import Declined, declined_for
from checker.wording import Text
from checker.worker_pool import Crashed, Overdue, WorkerPool

MOST_AT_ONCE = 4
TIME_LIMIT_SECONDS = 300
# Stopping a job ends its worker, and a new one is slow to start. Most jobs are over by this time.
GRACE_SECONDS = 2.0
# For the same reason, a job waits this long for a worker that is busy.
WARM_WAIT_SECONDS = 0.5
# A job that its user has just replaced with another must first be stopped.
PATIENCE_SECONDS = GRACE_SECONDS + 1
# A new worker takes a second to start, which is too long to wait for after each edit.
IDLE_SECONDS = 60

PageJob = Callable[[], bytes]
T = TypeVar("T")


class Workers:
    """Keeps one worker started ahead, so that users do not wait for the checker to load."""

    def __init__(
        self, most_at_once: int = MOST_AT_ONCE, time_limit: float = TIME_LIMIT_SECONDS, idle_limit: float = IDLE_SECONDS
    ) -> None:
        self._places, self._time_limit, self._idle_limit = threading.Semaphore(most_at_once), time_limit, idle_limit
        # A signal may enter `close` while the same thread holds it.
        self._lock = threading.Condition(threading.RLock())
        self._running, self._warm, self._is_closed = 0, 1, False
        self._timer: threading.Timer | None = None
        self._pool = _ready_pool()

    def run(self, prepare: Callable[[], PageJob], is_abandoned: Callable[[], bool]) -> bytes:
        """`prepare` is called only once the job has a place, so that no more uploads than that are in memory."""
        if not self._places.acquire(timeout=PATIENCE_SECONDS):
            raise Declined(HTTPStatus.SERVICE_UNAVAILABLE, Text("web.busy"))
        try:
            with self._in_use() as pool:
                job, spared = partial(outcome_of, prepare()), time.monotonic() + GRACE_SECONDS
                outcome = pool.run(
                    job, self._time_limit, lambda _: True, lambda: time.monotonic() > spared and is_abandoned()
                )
        except Crashed as error:
            raise Declined(HTTPStatus.INTERNAL_SERVER_ERROR, Text("web.crashed")) from error
        except Overdue as error:
            raise Declined(HTTPStatus.SERVICE_UNAVAILABLE, Text("web.too_slow", seconds=self._time_limit)) from error
        except CancelledError as error:
            raise Declined(HTTPStatus.SERVICE_UNAVAILABLE, Text("web.unreachable")) from error
        finally:
            self._places.release()
        if isinstance(outcome, Declined):
            raise outcome
        return outcome

    def close(self) -> None:
        with self._lock:
            self._is_closed = True
            self._pool.close()

    @contextmanager
    def _in_use(self) -> Iterator[WorkerPool]:
        with self._lock:
            self._lock.wait_for(lambda: self._running < self._warm, WARM_WAIT_SECONDS)
            self._running += 1
            self._warm = max(self._warm, self._running)
        try:
            yield self._pool
        finally:
            with self._lock:
                self._running -= 1
                self._lock.notify()
                if self._timer:
                    self._timer.cancel()
                self._timer = threading.Timer(self._idle_limit, self._renew)
                self._timer.daemon = True
                self._timer.start()

    def _renew(self) -> None:
        with self._lock:
            if not (self._running or self._is_closed):
                self._pool.close()
                self._pool, self._warm = _ready_pool(), 1


def _ready_pool() -> WorkerPool:
    pool = WorkerPool(_load)
    pool.start_spare()
    return pool


def _load() -> None:
    """Checks a starter, which loads the code, the rules and the words."""
    from checker.files import Source
    from checker.starters import SYSTEM_TYPES, starter_bytes
    from checker.web.desk import desk_json
    from checker.web.inputs import PageDesign

    desk_json(PageDesign(Source("starter.json", starter_bytes(SYSTEM_TYPES[0], "json", "ja", "route")), "ja"), False)


def outcome_of(job: Callable[[], T]) -> T | Declined:
    try:
        return job()
    except Exception as error:
        return declined_for(error)

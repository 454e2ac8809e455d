"""Runs each of the page's jobs in a worker of its own, which ends with it, so that no design stays in memory."""

import importlib
import threading
from collections.abc import Callable
from concurrent.futures import CancelledError
from functools import partial
from http import HTTPStatus

from checker.web.declined import Declined, declined_for
from checker.wording import Text
from checker.worker_pool import Crashed, Overdue, WorkerPool

MOST_AT_ONCE = 4
TIME_LIMIT_SECONDS = 300
# A job that its user has just replaced with another needs a moment to be stopped.
_PATIENCE_SECONDS = 1

PageJob = Callable[[], bytes]


class Workers:
    """Keeps one worker started ahead, so that users do not wait for the checker to load."""

    def __init__(self, most_at_once: int = MOST_AT_ONCE, time_limit: float = TIME_LIMIT_SECONDS) -> None:
        self._places, self._time_limit = threading.Semaphore(most_at_once), time_limit
        self._pool = WorkerPool(_load)
        self._pool.start_spare()

    def run(self, prepare: Callable[[], PageJob], is_abandoned: Callable[[], bool]) -> bytes:
        """`prepare` is called only once the job has a place, so that no more uploads than that are in memory."""
        if not self._places.acquire(timeout=_PATIENCE_SECONDS):
            raise Declined(HTTPStatus.SERVICE_UNAVAILABLE, Text("web.busy"))
        try:
            job = partial(_outcome, prepare())
            self._pool.start_spare()
            outcome = self._pool.run(job, self._time_limit, is_abandoned=is_abandoned)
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
        self._pool.close()


def _load() -> None:
    for module in ("checker.pipeline", "checker.reporting.html"):
        importlib.import_module(module)
    importlib.import_module("checker.rulebook.book").rule_book()


def _outcome(job: PageJob) -> bytes | Declined:
    try:
        return job()
    except Exception as error:
        return declined_for(error)

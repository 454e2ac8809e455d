"""Worker processes that can crash, or be stopped at the time limit, one at a time.

`ProcessPoolExecutor` can do neither. These are spawned on every system, and never import the caller's script.
"""

import contextlib
import os
import pickle
import subprocess
import sys
import threading
from concurrent.futures import CancelledError
from typing import Any

from checker.auditing.work.job import Job, Outcome, Settings, mishap
from checker.errors import InputError, refusal
from checker.wording import Text

# Ctrl-C is for the parent, which then stops its workers.
_START = (
    "import sys; sys.path[:] = sys.argv[1:]; import signal; signal.signal(signal.SIGINT, signal.SIG_IGN); "
    "from checker.auditing.work.serving import serve; serve()"
)
_ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1"
)
_START_SECONDS = 300
# A worker may have been killed for no fault of the file, so a second one tries it.
_ATTEMPTS = 2
_STARTS = 3


class _Died(Exception):
    pass


class _Worker:
    def __init__(self) -> None:
        self.is_ready = self.is_overdue = False
        try:
            self._process = subprocess.Popen(
                [sys.executable, "-c", _START, *map(str, sys.path)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env=os.environ | _ONE_THREAD,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except OSError as error:
            raise refusal(sys.executable, Text("audit.cannot_start")) from error

    def ask(self, message: object, seconds: float) -> Any:
        requests, replies = self._process.stdin, self._process.stdout
        assert requests and replies
        timer = threading.Timer(seconds, self._time_out)
        timer.daemon = True
        timer.start()
        try:
            pickle.dump(message, requests)
            requests.flush()
            return pickle.load(replies)
        except (OSError, EOFError, ValueError, pickle.UnpicklingError) as error:
            raise _Died from error
        finally:
            timer.cancel()

    def _time_out(self) -> None:
        self.is_overdue = True
        self.kill()

    def kill(self) -> None:
        self._process.kill()

    def close(self) -> None:
        self.kill()
        with contextlib.suppress(OSError), self._process:
            pass
        self._process.wait()


class Crew:
    """Gives each thread that calls `check` a worker, and starts one where none is idle."""

    def __init__(self, settings: Settings, is_remote: bool = False) -> None:
        self._settings, self._is_remote = settings, is_remote
        self._lock = threading.Lock()
        self._idle: list[_Worker] = []
        self._busy: set[_Worker] = set()
        self._is_dismissed = False

    def check(self, job: Job) -> Outcome:
        settings = self._settings
        for _ in range(_ATTEMPTS):
            worker = self._ready_worker()
            try:
                outcome: Outcome = worker.ask(job, settings.time_limit)
            except _Died:
                self._release(worker, keep=False)
                if worker.is_overdue:
                    return mishap(job, Text("audit.too_slow", seconds=settings.time_limit), settings.lang)
            else:
                self._release(worker, keep=outcome.lasting and not worker.is_overdue)
                return outcome
        return mishap(job, Text("audit.crashed"), settings.lang)

    def dismiss(self) -> None:
        with self._lock:
            self._is_dismissed = True
            idle, self._idle = self._idle, []
            for worker in self._busy:
                worker.kill()
        for worker in idle:
            worker.close()

    def _ready_worker(self) -> _Worker:
        for _ in range(_STARTS):
            with self._lock:
                if self._is_dismissed:
                    raise CancelledError
                worker = self._idle.pop() if self._idle else _Worker()
                self._busy.add(worker)
            if worker.is_ready:
                return worker
            try:
                objection: InputError | None = worker.ask((self._settings, self._is_remote), _START_SECONDS)
            except _Died:
                self._release(worker, keep=False)
                continue
            if objection:
                self._release(worker, keep=False)
                raise objection
            worker.is_ready = True
            return worker
        raise refusal(sys.executable, Text("audit.cannot_start"))

    def _release(self, worker: _Worker, keep: bool) -> None:
        with self._lock:
            self._busy.discard(worker)
            if keep and not self._is_dismissed:
                self._idle.append(worker)
                return
        worker.close()

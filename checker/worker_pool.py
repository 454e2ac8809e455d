"""Worker processes for the audit and the page, each of which can crash, or be stopped, without harm to the others.

`ProcessPoolExecutor` cannot stop one job. These are spawned on every system, and never import the caller's script.
"""

import contextlib
import faulthandler
import gc
import os
import pickle
import queue
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import CancelledError
from functools import partial
from typing import IO, Any, TypeVar

from checker.errors import InputError, refusal
from checker.wording import Text

T = TypeVar("T")

# Ctrl-C is for the parent, which then stops its workers.
_START = (
    "import sys; sys.path[:] = sys.argv[1:]; import signal; signal.signal(signal.SIGINT, signal.SIG_IGN); "
    "from checker.worker_pool import serve; serve()"
)
_ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1"
)
_START_SECONDS, _GRACE_SECONDS, _POLL_SECONDS = 300, 5, 0.2
_STARTS = 3


class Crashed(Exception):
    """The worker ended before it answered."""


class Overdue(Exception):
    """The worker was stopped at the time limit."""


class _Worker:
    def __init__(self, setup: Callable[[], object]) -> None:
        self.is_ready = False
        self._replies: queue.SimpleQueue[Any] = queue.SimpleQueue()
        try:
            self.process = subprocess.Popen(
                [sys.executable, "-c", _START, *map(str, sys.path)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env=os.environ | _ONE_THREAD,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except OSError as error:
            raise refusal(sys.executable, Text("audit.cannot_start")) from error
        ended = partial(self._replies.put, Crashed)
        threading.Thread(target=_listen, args=(self.process.stdout, self._replies, ended), daemon=True).start()
        self.send(setup, _START_SECONDS)

    def send(self, job: Callable[[], object], seconds: float) -> None:
        # A worker that has died is found out by `reply`.
        with contextlib.suppress(OSError, ValueError):
            _write(self.process.stdin, (job, seconds))

    def reply(self, seconds: float, is_abandoned: Callable[[], bool]) -> Any:
        deadline = time.monotonic() + seconds
        while (left := deadline - time.monotonic()) > 0:
            with contextlib.suppress(queue.Empty):
                if (reply := self._replies.get(timeout=min(left, _POLL_SECONDS))) is Crashed:
                    raise Crashed
                return reply
            if is_abandoned():
                raise CancelledError
        raise Overdue

    def close(self) -> None:
        self.process.kill()
        with contextlib.suppress(OSError), self.process:
            pass
        self.process.wait()


class WorkerPool:
    """Gives each thread that calls `run` a worker, and starts one where none is idle.

    A new worker first calls `setup`, which may raise `InputError`. It and every job must be picklable.
    """

    def __init__(self, setup: Callable[[], object]) -> None:
        self._setup = setup
        # A second Ctrl-C may enter `close` while the first is in it.
        self._lock = threading.RLock()
        self._idle: list[_Worker] = []
        self._busy: set[_Worker] = set()
        self._is_closed = False

    def start_spare(self) -> None:
        """Starts a worker ahead of the job that will need it."""
        with self._lock:
            if not self._is_closed:
                self._idle.append(_Worker(self._setup))

    def run(
        self,
        job: Callable[[], T],
        seconds: float,
        keep_worker: Callable[[T], bool] = lambda _: False,
        is_abandoned: Callable[[], bool] = lambda: False,
    ) -> T:
        """Raises `Crashed`, `Overdue`, or `CancelledError` if the job is abandoned or the pool is closed."""
        worker, keep = self._ready_worker(), False
        try:
            worker.send(job, seconds)
            outcome: T = worker.reply(seconds, is_abandoned)
            keep = keep_worker(outcome)
        except Crashed:
            if self._is_closed:
                raise CancelledError from None
            raise
        finally:
            self._release(worker, keep)
        return outcome

    def close(self) -> None:
        """Also stops the jobs that are running."""
        with self._lock:
            self._is_closed = True
            idle, self._idle = self._idle, []
            for worker in self._busy:
                worker.process.kill()
        for worker in idle:
            worker.close()

    def _ready_worker(self) -> _Worker:
        for _ in range(_STARTS):
            with self._lock:
                if self._is_closed:
                    raise CancelledError
                worker = self._idle.pop(0) if self._idle else _Worker(self._setup)
                self._busy.add(worker)
            objection = None
            with contextlib.suppress(Crashed, Overdue):
                objection = None if worker.is_ready else worker.reply(_START_SECONDS, lambda: False)
                worker.is_ready = objection is None
            if worker.is_ready and worker.process.poll() is None:
                return worker
            self._release(worker, keep=False)
            if objection:
                raise objection
        raise refusal(sys.executable, Text("audit.cannot_start"))

    def _release(self, worker: _Worker, keep: bool) -> None:
        with self._lock:
            self._busy.discard(worker)
            if keep and not self._is_closed:
                self._idle.append(worker)
                return
        worker.close()


def serve() -> None:
    """The life of a worker. However its parent ends, the pipe closes, and the worker ends too."""
    # The pipes are moved out of the way of whatever a library prints or reads.
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)
    inbox: queue.SimpleQueue[Any] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(requests, inbox, lambda: os._exit(0)), daemon=True).start()
    reply = None
    try:
        inbox.get()[0]()
    except InputError as error:
        reply = error
    if not os.environ.get("HAIKAN_TRACEBACK"):
        os.dup2(nowhere, 2)
    gc.freeze()
    with contextlib.suppress(OSError):
        while True:
            _write(replies, reply)
            job, seconds = inbox.get()
            # The parent keeps the time. This ends a worker that is stuck in a library when the parent is killed.
            faulthandler.dump_traceback_later(min(seconds + _GRACE_SECONDS, 1e6), exit=True, file=nowhere)
            reply = job()
            faulthandler.cancel_dump_traceback_later()
    os._exit(0)


def _write(pipe: IO[bytes] | None, message: object) -> None:
    assert pipe
    pickle.dump(message, pipe)
    pipe.flush()


def _listen(pipe: IO[bytes], inbox: "queue.SimpleQueue[Any]", ended: Callable[[], object]) -> None:
    try:
        with contextlib.suppress(OSError, EOFError, ValueError, pickle.UnpicklingError):
            while True:
                inbox.put(pickle.load(pipe))
    finally:
        ended()

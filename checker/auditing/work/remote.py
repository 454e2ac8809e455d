"""The task that a caller's executor runs. It hands the file to a worker pool of its own, as the command does."""

import os
import threading
from dataclasses import dataclass, field

from checker.auditing.work.job import Job, Outcome, Settings
from checker.auditing.work.workers import audit_pool, check_in
from checker.worker_pool import WorkerPool

# Nothing tells a cluster that the audit is over, so a pool that gets no work for so long is closed.
_LINGER_SECONDS = 10


@dataclass
class _OpenPool:
    pool: WorkerPool
    tasks: int = 0
    closing: threading.Timer | None = None


@dataclass
class _OpenPools:
    lock: threading.Lock = field(default_factory=threading.Lock)
    by_settings: dict[Settings, _OpenPool] = field(default_factory=dict)


# By process id, since a forked process must not use its parent's pipes.
_POOLS: dict[int, _OpenPools] = {}


def check_remotely(settings: Settings, job: Job) -> Outcome:
    pools = _POOLS.setdefault(os.getpid(), _OpenPools())
    with pools.lock:
        entry = pools.by_settings.setdefault(settings, _OpenPool(audit_pool(settings, is_remote=True)))
        entry.tasks += 1
        if entry.closing:
            entry.closing.cancel()
    try:
        return check_in(entry.pool, settings, job)
    finally:
        with pools.lock:
            entry.tasks -= 1
            if not entry.tasks:
                entry.closing = threading.Timer(_LINGER_SECONDS, close_if_idle, [settings])
                entry.closing.daemon = True
                entry.closing.start()


def close_if_idle(settings: Settings) -> None:
    pools = _POOLS.setdefault(os.getpid(), _OpenPools())
    with pools.lock:
        entry = pools.by_settings.get(settings)
        if entry is None or entry.tasks:
            return
        del pools.by_settings[settings]
    entry.pool.close()

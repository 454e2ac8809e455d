"""Jobs run apart, and can be stopped."""

import os
import subprocess
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial

import pytest

from checker.web.declined import Declined
from checker.web.workers import Workers

ENDLESS = partial(time.sleep, 600)


def run(workers, job, is_abandoned=lambda: False):
    return workers.run(lambda: job, is_abandoned)


def start_endless(threads, workers):
    """Returns once the job is running, with the event that abandons it."""
    running, abandoned = threading.Event(), threading.Event()
    future = threads.submit(run, workers, ENDLESS, lambda: running.set() or abandoned.is_set())
    assert running.wait(60)
    return future, abandoned


@pytest.fixture
def started(monkeypatch):
    """The workers' processes. They load nothing, which these jobs do not need."""
    found, popen = [], subprocess.Popen
    monkeypatch.setattr(subprocess, "Popen", lambda *args, **more: found.append(popen(*args, **more)) or found[-1])
    monkeypatch.setattr("checker.web.workers._load", int)
    for wait in ("GRACE", "WARM_WAIT", "PATIENCE"):
        monkeypatch.setattr(f"checker.web.workers.{wait}_SECONDS", 0)
    return found


def test_a_worker_serves_the_next_job_and_is_replaced_once_it_is_idle(started):
    with closing(Workers()) as workers:
        assert run(workers, os.getpid) == run(workers, os.getpid)
    with closing(Workers(idle_limit=0.01)) as workers:
        used = run(workers, os.getpid)
        assert started[1].wait(60) is not None
        assert run(workers, os.getpid) != used


def test_a_slow_job_holds_up_no_other_and_ends_when_it_is_abandoned(started):
    with ThreadPoolExecutor() as threads, closing(Workers()) as workers:
        slow, abandoned = start_endless(threads, workers)
        assert run(workers, partial(bytes, 2)) == b"\0\0"
        assert not slow.done()
        abandoned.set()
        assert isinstance(slow.exception(60), Declined)
        assert [process.poll() is None for process in started] == [False, True]
    assert None not in [process.poll() for process in started]


def test_a_quick_job_keeps_its_worker_though_it_is_abandoned_and_the_next_waits_for_it(started, monkeypatch):
    for wait in ("GRACE", "WARM_WAIT"):
        monkeypatch.setattr(f"checker.web.workers.{wait}_SECONDS", 60)
    with ThreadPoolExecutor() as threads, closing(Workers()) as workers:
        jobs = [threads.submit(run, workers, partial(time.sleep, 0.25), lambda: True) for _ in range(2)]
        assert ([job.result() for job in jobs], len(started)) == ([None, None], 1)


def test_one_job_too_many_is_turned_away_unread_and_closing_stops_the_rest(started):
    with ThreadPoolExecutor() as threads, closing(Workers(most_at_once=1)) as workers:
        slow, _ = start_endless(threads, workers)
        with pytest.raises(Declined, match=r"web\.busy"):
            workers.run(partial(pytest.fail, "the upload was read"), lambda: False)
    assert isinstance(slow.exception(), Declined)


def test_an_overdue_job_is_stopped(started):
    with closing(Workers(time_limit=0.1)) as workers, pytest.raises(Declined, match=r"web\.too_slow"):
        run(workers, ENDLESS)


def test_a_crash_or_a_fault_is_told_and_the_next_job_runs(started):
    with closing(Workers(most_at_once=1)) as workers:
        with pytest.raises(Declined, match=r"web\.crashed"):
            run(workers, partial(os._exit, 1))
        with pytest.raises(Declined, match=r"cli\.internal_error.*ValueError"):
            run(workers, partial(int, "x"))

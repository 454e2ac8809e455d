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


def test_a_slow_job_holds_up_no_other_and_ends_when_it_is_abandoned(monkeypatch):
    started, popen = [], subprocess.Popen
    monkeypatch.setattr(subprocess, "Popen", lambda *args, **more: started.append(popen(*args, **more)) or started[-1])
    with ThreadPoolExecutor() as threads, closing(Workers()) as workers:
        slow, abandoned = start_endless(threads, workers)
        assert run(workers, partial(bytes, 2)) == b"\0\0"
        assert not slow.done()
        abandoned.set()
        assert isinstance(slow.exception(60), Declined)
        assert [process.poll() is None for process in started] == [False, False, True]
    assert None not in [process.poll() for process in started]


def test_one_job_too_many_is_turned_away_unread_and_closing_stops_the_rest():
    with ThreadPoolExecutor() as threads, closing(Workers(most_at_once=1)) as workers:
        slow, _ = start_endless(threads, workers)
        with pytest.raises(Declined, match=r"web\.busy"):
            workers.run(partial(pytest.fail, "the upload was read"), lambda: False)
    assert isinstance(slow.exception(), Declined)


def test_an_overdue_job_is_stopped():
    with closing(Workers(time_limit=0.1)) as workers, pytest.raises(Declined, match=r"web\.too_slow"):
        run(workers, ENDLESS)


def test_a_crash_or_a_fault_is_told_and_the_next_job_runs():
    with closing(Workers(most_at_once=1)) as workers:
        with pytest.raises(Declined, match=r"web\.crashed"):
            run(workers, partial(os._exit, 1))
        with pytest.raises(Declined, match=r"cli\.internal_error.*ValueError"):
            run(workers, partial(int, "x"))

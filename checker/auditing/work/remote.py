"""The task that a caller's executor runs. It hands the file to a crew of its own process, as the command does."""

import os
import threading
from dataclasses import dataclass, field

from checker.auditing.work.crew import Crew
from checker.auditing.work.job import Job, Outcome, Settings

# Nothing tells a cluster that the audit is over, so a crew that gets no work for so long goes home.
_LINGER_SECONDS = 10


@dataclass
class _Post:
    crew: Crew
    tasks: int = 0
    leaving: threading.Timer | None = None


@dataclass
class _Posts:
    lock: threading.Lock = field(default_factory=threading.Lock)
    by_settings: dict[Settings, _Post] = field(default_factory=dict)


# By process id, since a forked process must not use its parent's pipes.
_POSTS: dict[int, _Posts] = {}


def check_remotely(settings: Settings, job: Job) -> Outcome:
    posts = _POSTS.setdefault(os.getpid(), _Posts())
    with posts.lock:
        post = posts.by_settings.setdefault(settings, _Post(Crew(settings, is_remote=True)))
        post.tasks += 1
        if post.leaving:
            post.leaving.cancel()
    try:
        return post.crew.check(job)
    finally:
        with posts.lock:
            post.tasks -= 1
            if not post.tasks:
                post.leaving = threading.Timer(_LINGER_SECONDS, dismiss_if_idle, [settings])
                post.leaving.daemon = True
                post.leaving.start()


def dismiss_if_idle(settings: Settings) -> None:
    posts = _POSTS.setdefault(os.getpid(), _Posts())
    with posts.lock:
        post = posts.by_settings.get(settings)
        if post is None or post.tasks:
            return
        del posts.by_settings[settings]
    post.crew.dismiss()

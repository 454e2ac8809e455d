"""The life of a worker process: it takes its settings, and then jobs, until its parent has gone."""

import faulthandler
import gc
import os
import pickle
import queue
import threading
from typing import IO, Any

from checker.auditing.fingerprints import program_digest
from checker.auditing.work.job import Settings
from checker.errors import InputError, refusal
from checker.wording import Text

_GRACE_SECONDS = 5


def serve() -> None:
    # The pipes are moved out of the way of whatever a library prints or reads.
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)
    inbox: queue.SimpleQueue[Any] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(requests, inbox), daemon=True).start()
    settings, is_remote = inbox.get()

    from checker.auditing.work.examining import examine
    from checker.rulebook.book import rule_book

    try:
        book = rule_book(settings.rules)
        _confirm(settings, book.sha256, is_remote)
    except InputError as error:
        _reply(replies, error)
        os._exit(0)
    os.dup2(nowhere, 2)
    gc.freeze()
    _reply(replies, None)
    while True:
        job = inbox.get()
        # The parent keeps the time. This ends a worker that is stuck in a library when the parent is killed.
        faulthandler.dump_traceback_later(settings.time_limit + _GRACE_SECONDS, exit=True, file=nowhere)
        outcome = examine(job, book, settings)
        faulthandler.cancel_dump_traceback_later()
        _reply(replies, outcome)


def _confirm(settings: Settings, rules_sha256: str, is_remote: bool) -> None:
    if is_remote and program_digest() != settings.program:
        raise refusal("", Text("audit.other_program"))
    if rules_sha256 != settings.rules_sha256:
        raise refusal(settings.rules or "", Text("audit.other_rules"))


def _listen(requests: IO[bytes], inbox: "queue.SimpleQueue[Any]") -> None:
    """However the parent ends, its pipe closes, and this process ends too."""
    try:
        while True:
            inbox.put(pickle.load(requests))
    finally:
        os._exit(0)


def _reply(replies: IO[bytes], message: object) -> None:
    try:
        pickle.dump(message, replies)
        replies.flush()
    except OSError:
        os._exit(0)

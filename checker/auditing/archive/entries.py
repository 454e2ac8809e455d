"""A file of the archive, on disk or in a zip, and the name by which it is known."""

import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import IO, NamedTuple

from checker.auditing.records import Reason
from checker.errors import Problem

HEAD_BYTES = 16384


@dataclass(frozen=True, slots=True)
class Entry(ABC):
    """`path` is for people to read, and no file is ever opened or written by it. Reading raises `InputError`."""

    path: str

    @property
    def name(self) -> str:
        return self.path.rpartition("/")[2]

    @property
    def suffix(self) -> str:
        _, dot, last = self.name.rstrip(". ").rpartition(".")
        return dot + last.lower() if dot else ""

    def is_regular(self) -> bool:
        return True

    @abstractmethod
    def head(self) -> bytes:
        """The first `HEAD_BYTES`, or more."""

    @abstractmethod
    def read(self) -> bytes: ...

    @abstractmethod
    def opened(self) -> AbstractContextManager[IO[bytes]]: ...


class Ignored(NamedTuple):
    path: str
    reason: Reason


class UnreadableFile(NamedTuple):
    """What is, or may hold, a submission, and cannot be opened."""

    path: str
    problems: tuple[Problem, ...]


def decoded_name(raw: bytes) -> str:
    """Japanese Windows writes names in cp932 and macOS in decomposed UTF-8, and neither marks them so."""
    for encoding in ("utf-8", "cp932"):
        try:
            return unicodedata.normalize("NFC", raw.decode(encoding))
        except UnicodeDecodeError:
            continue
    return raw.decode("cp437")


def made_distinct(paths: Iterable[str]) -> Iterator[str]:
    """A zip may hold one name twice, and two names may decode alike. The second becomes `(2) NAME`."""
    counts: dict[str, int] = {}
    for path in paths:
        folder, slash, name = path.rpartition("/")
        distinct = path
        while distinct in counts:
            counts[path] += 1
            distinct = f"{folder}{slash}({counts[path]}) {name}"
        counts[distinct] = 1
        yield distinct

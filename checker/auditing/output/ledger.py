"""What has been checked, one line a file, kept on disk so that an audit resumes and its memory stays level.

A line is `CHECKSUM KEY JSON`. Lines are appended as files are done, and one that is torn or damaged is passed over.
"""

import json
import os
import zlib
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from checker.auditing.output.folder import writing
from checker.auditing.records import Reason, Record

LEDGER = "checked"
# The key of a line that serves this run only.
NO_KEY = "-"


class Note(NamedTuple):
    record: Record | Reason
    report_sha256: str | None = None


class Ledger:
    """A line is known by its place in the file."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._earlier: dict[bytes, int] = {}
        self._end = 0
        with writing(path):
            # Unbuffered, so that a line is safe from a kill as soon as it is added.
            self._appending = path.open("ab", buffering=0)
            self._reading = path.open("rb")
            for line in self._reading:
                if not line.endswith(b"\n"):
                    self._appending.truncate(self._end)
                    break
                checksum, _, rest = line.partition(b" ")
                if checksum == _checksum(rest):
                    self._earlier[rest.partition(b" ")[0]] = self._end
                self._end += len(line)
            # What was cut off may still be in the reader's buffer.
            self._reading.close()
            self._reading = path.open("rb")

    def earlier(self, key: str) -> int | None:
        """The place of what an earlier run noted under the key."""
        return self._earlier.get(key.encode())

    def add(self, key: str, note: Note) -> int:
        rest = f"{key} {json.dumps(note)}\n".encode()
        place, unwritten = self._end, b"%s %s" % (_checksum(rest), rest)
        self._end += len(unwritten)
        with writing(self._path):
            while unwritten:
                unwritten = unwritten[self._appending.write(unwritten) :]
        return place

    def note(self, place: int) -> Note:
        return Note(*json.loads(self._line(place).split(b" ", 2)[2]))

    def copy_to(self, draft: Path, places: Iterable[int]) -> None:
        """Only these lines, in this order, so that a finished ledger bears no trace of how it came about."""
        with writing(self._path), draft.open("wb") as file:
            file.writelines(line for line in map(self._line, places) if line.split(b" ", 2)[1] != NO_KEY.encode())
            file.flush()
            os.fsync(file.fileno())

    def close(self) -> None:
        self._appending.close()
        self._reading.close()

    def _line(self, place: int) -> bytes:
        self._reading.seek(place)
        return self._reading.readline()


def _checksum(content: bytes) -> bytes:
    return b"%08x" % zlib.crc32(content)

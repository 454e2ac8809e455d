"""A browser cannot say where a folder lies, so it sends the files in pieces, and the audit reads this copy."""

import os
import shutil
import unicodedata
from collections.abc import Collection, Sequence
from http import HTTPStatus
from pathlib import Path
from typing import IO

from pydantic import BaseModel, Field, NonNegativeInt
from werkzeug.exceptions import BadRequest

from checker.files import MEGABYTE
from checker.web.declined import Declined
from checker.wording import Text

MOST_FILES = 200_000
# A report, with its share of the zip of results.
_RESULT_BYTES_A_FILE = 100_000
_NOT_ON_WINDOWS = str.maketrans('\\:*?"<>|', "＼：＊？＂＜＞｜") | dict.fromkeys(range(32), "_")
# Systems take 255 units, and a number may be put before the name.
_LONGEST_NAME, _KEPT_ENDING = 240, 24


class Manifest(BaseModel):
    """The path of each file, with / between its parts, and its size."""

    files: list[tuple[str, NonNegativeInt]] = Field([], max_length=MOST_FILES)


class Pieces(BaseModel):
    """For each part of a request, its file's place in the manifest and its own place in that file."""

    places: list[tuple[NonNegativeInt, NonNegativeInt]] = []


class Unread(BaseModel):
    """The places in the manifest of files that the browser could not read."""

    files: list[NonNegativeInt] = []


class ArchiveCopy:
    def __init__(self, folder: Path, manifest: Manifest) -> None:
        if not manifest.files:
            raise BadRequest
        self.folder = folder
        self._paths = _distinct([_parts(path) for path, _ in manifest.files])
        self._sizes = [size for _, size in manifest.files]
        self._written = [0] * len(self._sizes)
        folder.mkdir()
        needed, free = sum(self._sizes) + _RESULT_BYTES_A_FILE * len(self._sizes), shutil.disk_usage(folder).free
        if needed > free:
            cause = Text("web.audit.no_room", needed=needed // MEGABYTE + 1, free=free // MEGABYTE)
            raise Declined(HTTPStatus.INSUFFICIENT_STORAGE, cause)

    def write(self, number: int, offset: int, piece: IO[bytes]) -> None:
        length = piece.seek(0, os.SEEK_END)
        if number >= len(self._paths) or offset != self._written[number] or offset + length > self._sizes[number]:
            raise BadRequest
        piece.seek(0)
        with self._opened(number, "ab") as file:
            shutil.copyfileobj(piece, file)
        self._written[number] += length

    def complete(self, unread: Collection[int]) -> None:
        """A file that could not be read is left empty, so that the audit lists it. Any other must have come whole."""
        for number, (size, written) in enumerate(zip(self._sizes, self._written, strict=True)):
            if number in unread or not size:
                self._opened(number, "wb").close()
            elif written != size:
                raise BadRequest

    def _opened(self, number: int, mode: str) -> IO[bytes]:
        path = self.folder.joinpath(*self._paths[number])
        path.parent.mkdir(parents=True, exist_ok=True)
        return path.open(mode)


def _parts(path: str) -> list[str]:
    """No name can lead out of the folder, or be one that Windows refuses."""
    parts = unicodedata.normalize("NFC", path).translate(_NOT_ON_WINDOWS).split("/")
    if {"", ".", ".."} & set(parts):
        raise BadRequest
    return [_shortened(f"{part}_" if part.endswith((".", " ")) else part) for part in parts]


def _shortened(name: str) -> str:
    """Linux counts bytes, so a Japanese name from Windows may be too long for it."""
    while (len(name) if os.name == "nt" else len(name.encode())) > _LONGEST_NAME:
        name = name[: -_KEPT_ENDING - 2] + "…" + name[-_KEPT_ENDING:]
    return name


def _distinct(paths: Sequence[Sequence[str]]) -> list[tuple[str, ...]]:
    """Of two files that Windows would take for one, the second becomes `(2) NAME`."""
    counts: dict[str, int] = {}
    found = []
    for *folders, name in paths:
        own = first = "/".join((*folders, name)).casefold()
        distinct = name
        while own in counts:
            counts[first] += 1
            distinct = f"({counts[first]}) {name}"
            own = "/".join((*folders, distinct)).casefold()
        counts[own] = 1
        found.append((*folders, distinct))
    return found

"""The members of a zip file, which are read into memory and never unpacked onto the disk."""

import contextlib
import io
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from typing import IO

from checker.auditing.archive.entries import HEAD_BYTES, Entry, decoded_name, made_distinct
from checker.files import most_bytes
from checker.readers import limits
from checker.wording import Text

_NAMES_ARE_UTF8 = 0x800
_FIRST_MEMBER = b"PK\x03\x04"
_INDEX_ENTRY = b"PK\x01\x02"


@dataclass(frozen=True, slots=True)
class Member(Entry):
    archive: zipfile.ZipFile
    info: zipfile.ZipInfo

    def head(self) -> bytes:
        chunks = limits.member_chunks(self.name, self.archive, self.info, self.info.file_size)
        return next(chunks, b"")[:HEAD_BYTES]

    def read(self) -> bytes:
        return limits.read_member(self.name, self.archive, self.info, most_bytes(self.name))

    @contextlib.contextmanager
    def opened(self) -> Iterator[IO[bytes]]:
        # A zip is read back and forth, which a packed stream does slowly.
        yield io.BytesIO(self.read())


@contextlib.contextmanager
def opened_zip(entry: Entry) -> Iterator[zipfile.ZipFile]:
    """One on disk stays there, so it may be of any size."""
    with entry.opened() as file:
        start, size = file.read(len(_FIRST_MEMBER)), file.seek(0, io.SEEK_END)
        try:
            archive = zipfile.ZipFile(file)
        except (zipfile.BadZipFile, EOFError, ValueError, OverflowError, NotImplementedError) as error:
            raise limits.damaged(entry.name) from error
        with archive:
            infos = archive.infolist()
            limits.check_count(entry.name, Text("input.zip_members"), len(infos), limits.MOST_ZIP_MEMBERS)
            # In a zip that is cut short, zipfile may find the index of a zip or workbook inside it, and list that.
            has_lost_members = start == _FIRST_MEMBER and all(info.header_offset for info in infos)
            overlaps = sum(info.compress_size for info in infos) > size
            if has_lost_members or overlaps or any(map(_swallows_the_next, infos)):
                raise limits.damaged(entry.name)
            yield archive


def members_of(path: str, archive: zipfile.ZipFile) -> list[Member]:
    named = [(_name_of(info), info) for info in archive.infolist()]
    files = [(name, info) for name, info in named if info.file_size or not name.endswith("/")]
    paths = made_distinct(f"{path}/{name.strip('/')}" for name, _ in files)
    return [Member(path, archive, info) for path, (_, info) in zip(paths, files, strict=True)]


def _swallows_the_next(info: zipfile.ZipInfo) -> bool:
    """A damaged length makes zipfile take the entries after it for part of this one, and say nothing."""
    return _INDEX_ENTRY in info.orig_filename.encode() + info.extra + info.comment


def _name_of(info: zipfile.ZipInfo) -> str:
    # On Windows `filename` has / for each backslash, even where that is half of a cp932 character such as 表.
    raw = info.orig_filename.encode("utf-8" if info.flag_bits & _NAMES_ARE_UTF8 else "cp437")
    return decoded_name(raw).replace("\\", "/")

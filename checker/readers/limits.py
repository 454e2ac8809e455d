"""The limits on input. They lie far above any real design, and are tested before the costly work begins."""

import contextlib
import io
import zipfile
import zlib
from collections.abc import Iterator

from checker.errors import InputError, refusal
from checker.files import MEGABYTE, MOST_FILE_BYTES, MOST_JSON_BYTES, MOST_WORKBOOK_BYTES, too_large
from checker.wording import Text

__all__ = [
    "MOST_FILE_BYTES", "MOST_ITEMS", "MOST_JSON_BYTES", "MOST_NESTING", "MOST_SHEETS", "MOST_UNPACKED_BYTES",
    "MOST_UNPACKED_WORKBOOK_BYTES", "MOST_VALUES", "MOST_WORKBOOK_BYTES", "MOST_ZIP_MEMBERS",
    "check_count", "check_size", "check_unpacked_size", "damaged", "member_chunks", "open_zip", "read_member",
]  # fmt: skip

# Of pipes, nodes, outlets or anything else that a design lists; and of filled rows on one sheet.
MOST_ITEMS = 250_000
# Of values in a JSON file, or cells in a workbook.
MOST_VALUES = 10_000_000
MOST_SHEETS = 200
MOST_NESTING = 32
MOST_UNPACKED_BYTES = MOST_FILE_BYTES
MOST_UNPACKED_WORKBOOK_BYTES = 400 * MEGABYTE
MOST_ZIP_MEMBERS = 200_000

_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, OverflowError, NotImplementedError)
# Python unpacks the other methods with no bound on each step, and Windows and Excel write neither.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)


def check_size(name: str, size: int, most: int) -> None:
    if size > most:
        raise too_large(name, most)


def check_unpacked_size(name: str, size: int, most: int) -> None:
    if size > most:
        raise refusal(name, Text("input.unpacks_too_large", most=most // MEGABYTE))


def check_count(name: str, what: Text | str, count: int, most: int = MOST_ITEMS) -> None:
    if count > most:
        raise refusal(name, Text("input.too_many", what=what, most=f"{most:,}"))


def open_zip(name: str, content: bytes, most_members: int = MOST_ZIP_MEMBERS) -> zipfile.ZipFile:
    check_count(name, Text("input.zip_members"), content.count(b"PK\x01\x02"), most_members)
    with _as_damage(name):
        return zipfile.ZipFile(io.BytesIO(content))


def member_chunks(
    name: str, archive: zipfile.ZipFile, member: zipfile.ZipInfo, most: int = MOST_UNPACKED_BYTES
) -> Iterator[bytes]:
    """A member, a megabyte at a time. zipfile stops at the declared size, so a false one shows as damage."""
    check_unpacked_size(name, member.file_size, most)
    if member.flag_bits & 1:
        raise refusal(name, Text("input.encrypted"))
    if member.compress_type not in _METHODS:
        raise refusal(name, Text("input.zip_method"))
    with _as_damage(name), archive.open(member) as file:
        while chunk := file.read(MEGABYTE):
            yield chunk


def read_member(name: str, archive: zipfile.ZipFile, member: zipfile.ZipInfo, most: int = MOST_UNPACKED_BYTES) -> bytes:
    """A whole member. `name` is the file that a refusal names."""
    whole = io.BytesIO()
    whole.writelines(member_chunks(name, archive, member, most))
    return whole.getvalue()


def damaged(name: str) -> InputError:
    return refusal(name, Text("input.damaged"))


@contextlib.contextmanager
def _as_damage(name: str) -> Iterator[None]:
    try:
        yield
    except _ZIP_ERRORS as error:
        raise damaged(name) from error

"""Reads a submission that people wrote, as JSON or a workbook, and tells them what to do with anything else."""

import re
from pathlib import PureWindowsPath
from typing import TYPE_CHECKING, Literal

from checker.errors import InputError, refusal
from checker.files import Source
from checker.readers.decoding import opening
from checker.readers.json_file import read_json
from checker.readers.model_forms import is_hand_in_page
from checker.submission.validation import Document
from checker.wording import Text

if TYPE_CHECKING:
    from zipfile import ZipFile

    from checker.readers.workbook.cells import Book

SheetForm = Literal["workbook", "old_workbook", "delimited", "pdf", "html"]

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_BY_OPENING = (
    ("is_document", re.compile(rb"%PDF|\x89PNG|\xff\xd8\xff|GIF8|II\*\x00|MM\x00\*|\{\\rtf")),
    ("is_drawing", re.compile(rb"AC10[0-9]{2}|JwwData|AutoCAD Binary DXF|\s*0\s+SECTION\s")),
    ("is_archive", re.compile(rb"7z\xbc\xaf|Rar!|\x1f\x8b|..-lh[0-7]-")),
)
_BY_SUFFIX = {
    "is_document": (".pdf", ".xdw", ".doc", ".docx", ".pptx", ".bmp", ".heic"),
    "is_drawing": (".dwg", ".dxf", ".jww", ".jwc", ".sfc", ".p21", ".tfs", ".tfx", ".reb", ".rvt", ".vwx", ".pln"),
    "is_table": (".csv", ".tsv"),
    "old_workbook": (".xls", ".xlsb", ".ods"),
}


def sheet_form(source: Source) -> SheetForm | None:
    """The form in which it could be a contractor's own sheet."""
    content, suffix = source.content, PureWindowsPath(source.name).suffix.lower()
    if content.startswith(b"PK"):
        return "workbook" if _is_workbook(source) else None
    if content.startswith(_COMPOUND_FILE):
        has_book = any(name.encode("utf-16-le") in content for name in ("Workbook\0", "Book\0"))
        return "old_workbook" if has_book or (suffix == ".xls" and _other_kind(source) != "encrypted") else None
    if b"%PDF-" in content[:1024] and opening(content)[:1] != "{":
        return "pdf"
    if is_hand_in_page(content):
        return "html"
    # Some programs save text with tabs under the name .xls.
    is_text = suffix in (".csv", ".tsv", ".txt", ".xls") and _other_kind(source) in (
        "is_table",
        "old_workbook",
        "unknown_kind",
    )
    return "delimited" if is_text else None


def read_plain(source: Source, book: "Book | None" = None) -> Document:
    """The tidied data, which may be partial. The content decides the kind of file, whatever its name.

    `book` is the source's, if the caller has opened it already.
    """
    if source.content.startswith(b"PK"):
        return _read_zip(source, book)
    cause = _other_kind(source)
    if cause:
        raise refusal(source.name, Text(f"input.{cause}", advice=Text("input.use_a_starter")))
    return read_json(source)


def open_workbook(source: Source) -> "Book":
    from checker.readers.workbook.cells import Book

    return Book(source.name, _opened_zip(source))


def _opened_zip(source: Source) -> "ZipFile":
    from checker.readers import limits

    limits.check_size(source.name, len(source.content), limits.MOST_WORKBOOK_BYTES)
    return limits.open_zip(source.name, source.content)


def _is_workbook(source: Source) -> bool:
    from checker.readers.workbook.package import Package

    try:
        return Package(source.name, _opened_zip(source)).workbook_part() is not None
    except InputError:
        return False


def _read_zip(source: Source, book: "Book | None") -> Document:
    if book or _is_workbook(source):
        from checker.readers.workbook.reading import read_workbook

        return read_workbook(book or open_workbook(source))
    names = set(_opened_zip(source).namelist())
    cause = "is_document" if "[Content_Types].xml" in names else "is_archive"
    if names & {"xl/workbook.bin", "content.xml"}:
        cause = "old_workbook"
    raise refusal(source.name, Text(f"input.{cause}", advice=Text("input.use_a_starter")))


def _other_kind(source: Source) -> str | None:
    """The message for a file that is not JSON."""
    for cause, pattern in _BY_OPENING:
        if pattern.match(source.content[:256]):
            return cause
    start = opening(source.content)
    if start[:1] in ("{", "[", "｛"):
        return None
    path = PureWindowsPath(source.name)
    if path.name.startswith("~$"):
        return "is_lock_file"
    if not start and len(source.content) < 4096:
        return "empty_file"
    is_compound = source.content.startswith(_COMPOUND_FILE)
    if is_compound and "EncryptedPackage".encode("utf-16-le") in source.content:
        return "encrypted"
    for cause, suffixes in _BY_SUFFIX.items():
        if path.suffix.lower() in suffixes:
            return cause
    if is_compound:
        return "old_workbook"
    # The JSON parser can point to the very character that is wrong.
    return None if path.suffix.lower() == ".json" or not start else "unknown_kind"

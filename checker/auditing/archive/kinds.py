"""Tells submissions from other files.

A file that is named as a submission counts as one until its content shows it to be something else, so damage cannot
hide it. A file of any other name counts only if its content shows it to be one.
"""

import re
from collections.abc import Collection
from typing import Literal

from checker.auditing.archive.entries import HEAD_BYTES, Entry
from checker.auditing.records import Reason
from checker.readers.decoding import opening
from checker.readers.model_forms import form_of, is_hand_in_page

Kind = Literal["model", "plain", "zip"]

FACTS_ENDINGS = (".with.json", ".with.xlsx")
_KIND_OF_SUFFIX: dict[str, Kind] = {
    ".json": "plain", ".xlsx": "plain", ".xlsm": "plain",
    ".xls": "plain", ".csv": "plain", ".tsv": "plain", ".pdf": "plain",
    ".ifc": "model", ".ifcxml": "model", ".ifczip": "model", ".xml": "model",
    ".zip": "zip",
}  # fmt: skip
_OLD_WORKBOOKS = (".xlsb", ".ods")
_PACKED = (".7z", ".rar", ".lzh", ".cab", ".tar", ".gz", ".tgz", ".bz2", ".xz", ".zipx")
_OFFICE_PARTS = ("[Content_Types].xml", "mimetype")

_WORKBOOK_PART = re.compile(r"xl[/\\]workbook\w*\.xml", re.IGNORECASE)
_SUBMISSION = re.compile(r'[{｛].*?"(?:haikan/\d|pipes"\s*:|flow_detector"\s*:)', re.DOTALL)
_OWN_FORMAT = re.compile(r'\{\s*"format"\s*:\s*"haikan-(?:result|rules|audit)/')
_IFC_SCHEMA = re.compile(r"FILE_SCHEMA\s*\(\s*\(\s*'IFC", re.IGNORECASE)
_IFC_ELEMENT = re.compile(r"<(?:[\w.-]+:)?(?:ifcXML|iso_10303_28|uos|ifc|Ifc[A-Z]\w+)[\s>/]")
_ROOT_ELEMENT = re.compile(r"(?:\s++|<\?.*?\?>|<!--.*?-->)*+<(?:!(?i:doctype)\s+)?[\w:.-]+[\s>/]", re.DOTALL)


def is_lock_file(name: str) -> bool:
    return name.startswith(("~$", ".~lock."))


def is_facts(name: str) -> bool:
    return name.lower().endswith(FACTS_ENDINGS)


def named_kind(entry: Entry) -> Kind | None:
    """macOS keeps what it knows of NAME in a file named ._NAME."""
    is_companion = entry.name.startswith("._") or "/__MACOSX/" in f"/{entry.path}"
    return None if is_companion else _KIND_OF_SUFFIX.get(entry.suffix)


def kind_of(entry: Entry, head: bytes) -> Kind | Reason:
    """`zip` is any zip file: see `kind_of_zip`."""
    named, start = named_kind(entry), opening(head, HEAD_BYTES)
    if head.startswith(b"PK") and (named or head[2:4] == b"\x03\x04"):
        return named if named and entry.suffix in (".xlsx", ".xlsm", ".ifczip") else "zip"
    if _OWN_FORMAT.match(start):
        return "haikan_file"
    form = form_of(head)
    if (form == "step" and _IFC_SCHEMA.search(start)) or (form == "xml" and _IFC_ELEMENT.search(start)):
        return "model"
    if _SUBMISSION.match(start) or is_hand_in_page(head):
        return "plain"
    if named and entry.suffix == ".xml" and _ROOT_ELEMENT.match(start):
        return "other_xml"
    return named or other_kind(entry)


def kind_of_zip(entry: Entry, names: Collection[str]) -> Kind | Reason:
    if any(map(_WORKBOOK_PART.fullmatch, names)):
        return "plain"
    if named_kind(entry) != "zip" and any(part in names for part in _OFFICE_PARTS):
        return named_kind(entry) or other_kind(entry)
    return "zip"


def other_kind(entry: Entry) -> Reason:
    return "old_workbook" if entry.suffix in _OLD_WORKBOOKS else "packed" if entry.suffix in _PACKED else "other"

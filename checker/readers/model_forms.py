"""Tells a model from its first bytes, without loading what reads it."""

import re
from typing import TYPE_CHECKING, Literal

from checker.errors import InputError
from checker.files import Source
from checker.readers.decoding import opening

if TYPE_CHECKING:
    from zipfile import ZipFile, ZipInfo

Form = Literal["step", "xml"]

_STEP = re.compile(r"(?:/\*.*?\*/\s*)*+ISO-10303-21\s*;", re.DOTALL | re.IGNORECASE)
_MODEL_SUFFIXES = (".ifc", ".ifcxml", ".xml")
# Workbooks and other office files are zips of XML too.
_OFFICE_MEMBERS = frozenset(("[Content_Types].xml", "content.xml", "xl/workbook.xml"))
# SXF drawings are STEP files too.
_OTHER_STEP = re.compile(r"FILE_SCHEMA\s*\(\s*\(\s*'ASSOCIATIVE_DRAUGHTING", re.IGNORECASE)


def is_model(source: Source) -> bool:
    """Whether it is for the IFC reader: STEP, XML, or a zip of either. That may still refuse it."""
    if not source.content.startswith(b"PK"):
        return form_of(source.content) is not None
    from checker.readers import limits

    try:
        return bool(models_in(limits.open_zip(source.name, source.content)))
    except InputError:
        return False


def form_of(content: bytes) -> Form | None:
    start = opening(content)
    if _STEP.match(start):
        return None if _OTHER_STEP.search(start) else "step"
    return "xml" if start.startswith("<") and not is_hand_in_page(content) else None


def is_hand_in_page(content: bytes) -> bool:
    """Whether it is the HTML that `haikan sheet` writes."""
    return opening(content).startswith("<") and b'name="generator" content="haikan-sheet/' in content[:2048]


def models_in(archive: "ZipFile") -> "list[ZipInfo]":
    """The members that are named as models. A plain .xml counts only where there is no other."""
    if _OFFICE_MEMBERS.intersection(archive.namelist()):
        return []
    named = [
        member
        for member in archive.infolist()
        if member.filename.lower().endswith(_MODEL_SUFFIXES) and not member.filename.startswith("__MACOSX/")
    ]
    return [member for member in named if not member.filename.lower().endswith(".xml")] or named

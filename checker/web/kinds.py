"""Tells what a dropped file is by its content, so that a design is never taken for the facts of another."""

from pathlib import PureWindowsPath
from typing import Any, Literal

from checker.errors import InputError
from checker.files import Source
from checker.readers import is_model
from checker.readers.plain import read_plain, sheet_form
from checker.review.decisions import is_decisions
from checker.submission.fields import submission_field, values_at

FileKind = Literal["model", "sheet", "design", "facts", "layout", "decisions", "archive"]
# Pipes that a facts file may add to a model, to bridge its gaps.
_MOST_ADDED = 5


def kind_of(source: Source) -> FileKind:
    """What cannot be read at all is called a design or a sheet, and checking it says why."""
    if _is_archive(source):
        return "archive"
    if is_model(source):
        return "model"
    if is_decisions(source):
        return "decisions"
    if PureWindowsPath(source.name).suffix.lower() in (".yaml", ".yml"):
        return "layout"
    try:
        data = read_plain(source).data
    except InputError:
        return "sheet" if sheet_form(source) and not _is_by_haikan(source) else "design"
    if not isinstance(data, dict) or _stands_alone(data):
        return "design"
    if sheet_form(source) and not _is_by_haikan(source) and data.get("pipes") and "system" not in data:
        return "sheet"
    return "facts" if data.keys() & {*submission_field().parts, "words"} - {"format"} else "design"


def _is_archive(source: Source) -> bool:
    """A zip is for an audit, unless it is just one packed model."""
    from checker.auditing.archive.kinds import named_kind
    from checker.auditing.archive.zips import members_of
    from checker.readers import limits
    from checker.readers.model_forms import models_in

    if PureWindowsPath(source.name).suffix.lower() != ".zip":
        return False
    try:
        archive = limits.open_zip(source.name, source.content)
    except InputError:
        return True
    members = members_of(source.name, archive)
    return len(models_in(archive)) != 1 or sum(bool(named_kind(each)) for each in members) > 1


def _stands_alone(data: dict[str, Any]) -> bool:
    """Facts say a little about some pipes. A design, even an unfinished one, has a scope or says how its pipes join."""
    joined = len(values_at(data, "pipes.from"))
    is_network = 2 * joined > len(values_at(data, "pipes")) and (
        joined > _MOST_ADDED or values_at(data, "outlets.node")
    )
    return bool(is_network or values_at(data, "system.scope"))


def _is_by_haikan(source: Source) -> bool:
    from checker.readers import limits
    from checker.readers.workbook.cells import Book

    try:
        return Book(source.name, limits.open_zip(source.name, source.content)).author == "haikan"
    except InputError:
        return False

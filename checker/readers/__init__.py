"""From a file's bytes to documents in the shape of `haikan/1`."""

import os
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from checker.errors import InputError, Problem, refusal
from checker.files import Source
from checker.readers.model_forms import is_model
from checker.readers.plain import open_workbook, read_plain, sheet_form
from checker.submission.models import Submission
from checker.submission.validation import Document, validate
from checker.wording import Text, show

if TYPE_CHECKING:
    from checker.readers.sheets.reading import HandedIn

__all__ = ["Reading", "is_model", "layout_files", "only_one", "read_designs", "read_document"]


class Reading(NamedTuple):
    """`handed_in` is there if the file is a contractor's own sheet."""

    document: Document
    handed_in: "HandedIn | None" = None

    def validated(self) -> Submission:
        try:
            return validate(self.document)
        except InputError as error:
            if self.handed_in is None:
                raise
            found = Problem(error.problems[0].file, "", self.handed_in.found)
            raise InputError([*dict.fromkeys(error.problems), found]) from None


def read_designs(
    source: Source, facts: Source | None = None, piping_system: str | None = None, layouts: Sequence[Source] = ()
) -> list[Reading]:
    """Only a contractor's book has several. `facts` is merged over each. `piping_system` names the system to take."""
    if is_model(source):
        from checker.readers.ifc.extraction import read_model

        return [Reading(read_model(source, facts, piping_system).document)]
    form = sheet_form(source)
    own: Document | InputError | None = None
    # Its sheets are parsed once, whether they turn out to be haikan's form or a contractor's.
    book = open_workbook(source) if form == "workbook" else None
    if form in (None, "workbook"):
        try:
            own = _over(read_plain(source, book), facts)
        except InputError as error:
            own = error
    is_whole = isinstance(own, Document) and form and not own.flaws and {"system", "pipes"} <= own.data.keys()
    if form and not is_whole:
        from checker.readers.sheets.opening import read_own_sheets

        if found := read_own_sheets(source, form, own, facts, layouts, book):
            return _chosen(source, [Reading(_over(document, facts), sheet) for document, sheet in found], piping_system)
    if not isinstance(own, Document):
        raise own or AssertionError
    if piping_system:
        raise refusal(source.name, Text("ifc.system_needs_model"))
    return [Reading(own)]


def read_document(source: Source, facts: Source | None = None, piping_system: str | None = None) -> Document:
    return only_one(source, read_designs(source, facts, piping_system)).document


def layout_files(path: str | os.PathLike[str] | None) -> tuple[Source, ...]:
    if path is None:
        return ()
    from checker.readers.sheets.layouts import layout_sources

    return layout_sources(path)


def only_one(source: Source, readings: Sequence[Reading]) -> Reading:
    if readings[1:]:
        raise refusal(source.name, Text("sheets.which_system", names=_names(readings)))
    return readings[0]


def _names(readings: Sequence[Reading]) -> list[Text]:
    named = enumerate((reading.handed_in.name for reading in readings if reading.handed_in), 1)
    return [Text("sheets.numbered", number=number, name=name) for number, name in named]


def _chosen(source: Source, readings: list[Reading], wanted: str | None) -> list[Reading]:
    """By the name of its worksheet, or else its number."""
    named = [each for each in readings if not wanted or (each.handed_in and show(each.handed_in.name, "en") == wanted)]
    if found := named or [each for number, each in enumerate(readings, 1) if str(number) == wanted]:
        return found
    raise refusal(source.name, Text("sheets.no_such_system", name=wanted, names=_names(readings)))


def _over(document: Document, facts: Source | None) -> Document:
    if facts is None:
        return document
    from checker.readers.facts_file import with_facts

    return with_facts(document, facts)

"""From a contractor's file to a document for each system in it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import PureWindowsPath
from typing import Any

from checker.errors import Where
from checker.readers.sheets.finding import find_tables
from checker.readers.sheets.forms.misleading import mind_looks
from checker.readers.sheets.grid import SheetPage
from checker.readers.sheets.hand_in.lines import SortedSheet, is_hand_in, sheets_on
from checker.readers.sheets.hand_in.route import HandInRoute
from checker.readers.sheets.layouts import SheetLayout, taught
from checker.readers.sheets.longhand import longhand_tables
from checker.readers.sheets.remarks import CellOrigin, SheetRemark, Trail, origin_of
from checker.readers.sheets.route import RouteReader
from checker.readers.sheets.systems import SheetPart, systems_in
from checker.readers.sheets.unread import mind_other_tables, mind_scans, no_table
from checker.readers.tidy import tidy
from checker.submission.fields import field_at, values_at
from checker.submission.validation import Document
from checker.wording import Text, Translatable, first_few

_KINDS = ("unclear", "discrepancy", "doubt", "left_out", "inferred")
_MOST_REMARKS = 200


@dataclass(frozen=True)
class HandedIn:
    """One system's part of the file as it came, and the cells that each value was read from."""

    name: str | Text
    pages: Sequence[SheetPage]
    origins: Mapping[Where, Sequence[CellOrigin]]
    remarks: Sequence[SheetRemark]
    found: Text


def read_sheets(
    name: str, pages: Sequence[SheetPage], given: Mapping[str, Any], layouts: Sequence[SheetLayout]
) -> list[tuple[Document, HandedIn]]:
    """A sheet that haikan wrote is read by its own labels, and any other worksheet beside it as a contractor's."""
    own = [page for page in pages if is_hand_in(page)]
    if own and own[0].print:
        own = list(pages)
    others = [SheetPage(page.title) if any(page is each for each in own) else page for page in pages]
    written = [_written(name, pages, sheet, given) for sheet in sheets_on(own)]
    others, used = taught(others, layouts)
    tables = find_tables(others) or longhand_tables(others)
    if written and not tables:
        return written
    pages = others
    if not tables:
        raise no_table(name, pages)
    systems, cover = systems_in(pages, tables)
    read = [_system(name, pages, part, cover, given, used) for part in systems]
    if not all(read):
        raise no_table(name, pages)
    return [*written, *filter(None, read)]


def _written(
    name: str, pages: Sequence[SheetPage], sheet: SortedSheet, given: Mapping[str, Any]
) -> tuple[Document, HandedIn]:
    data, trail = HandInRoute(sheet).read(), sheet.trail
    shown = [pages[number] for number in sheet.pages]
    mind_scans(shown, trail)
    mind_looks(pages, (), trail)
    trail.origins.pop(("shown",), None)
    first, headings = (sheet.headings or [sheet.first])[0], first_few((cell.text for cell in sheet.headings), 20)
    found = Text("sheets.found", cell=first.address, count=len(data.get("pipes", ())), headings=headings)
    return _document(name, data, trail, given, given, HandedIn(shown[0].title, shown, {}, (), found))


def _system(
    name: str,
    pages: Sequence[SheetPage],
    part: SheetPart,
    cover: SheetPart,
    given: Mapping[str, Any],
    layouts: Sequence[SheetLayout],
) -> tuple[Document, HandedIn] | None:
    known = {**given}
    for layout in layouts:
        for section, fields in layout.facts.items():
            own = known.get(section)
            known[section] = fields | (own if isinstance(own, dict) else {})
    titles = [title for number in part.pages if isinstance(title := pages[number].title, str)]
    reader = RouteReader(part, cover, titles, given, known)
    data, trail = reader.read(), reader.trail
    if not reader.sections:
        return None
    _fill_in(data, layouts, trail)
    shown = [pages[number] for number in sorted({*cover.pages, *part.pages})]
    mind_scans(shown, trail)
    mind_looks(pages, (cover, part), trail)
    mind_other_tables([*cover.cells, *part.cells], trail)
    table = part.tables[0]
    headings = first_few((column.title for column in table.columns), 20)
    found = Text("sheets.found", cell=table.seed.address, count=len(reader.sections), headings=headings)
    return _document(name, data, trail, given, known, HandedIn(pages[table.seed.page].title, shown, {}, (), found))


def _document(
    name: str, data: dict[str, Any], trail: Trail, given: Mapping[str, Any], known: Mapping[str, Any], sheet: HandedIn
) -> tuple[Document, HandedIn]:
    """`sheet` is returned with its origins and remarks."""
    data["project"].setdefault("name", PureWindowsPath(name).stem)
    remarks = [said for said in trail.remarks if not (said.about and values_at(known, said.about))]
    remarks = sorted(remarks, key=lambda said: _KINDS.index(said.kind))[:_MOST_REMARKS]
    clean, flaws = tidy(data)
    if remarks:
        clean["import_notes"] = [said.as_data() for said in remarks]
    for place, said in enumerate(remarks):
        trail.origins["import_notes", place] = [origin_of(said.cell)] if said.cell else []
    stated = {where: origins for where, origins in trail.origins.items() if not _is_overridden(where, given)}

    def locate(where: Where) -> tuple[str, str | Translatable]:
        path = ".".join(step for step in where if isinstance(step, str))
        label = _label_of(path)
        if path == "pipes.material" and not values_at(clean, path):
            return name, Text("sheets.not_found", label=label, path="pipe_defaults.material")
        for length in range(len(where), 1, -1):
            if origins := stated.get(where[:length]):
                return name, Text("sheets.place", cell=origins[0].cell.address, label=label)
        return name, Text("sheets.not_found", label=label, path=path)

    return Document(clean, locate, flaws), replace(sheet, origins=stated, remarks=remarks)


def _label_of(path: str) -> str | Translatable:
    try:
        return field_at(path).declared.label
    except KeyError:
        return path


def _is_overridden(where: Where, given: Mapping[str, Any]) -> bool:
    return all(isinstance(step, str) for step in where) and bool(values_at(given, ".".join(map(str, where))))


def _fill_in(data: dict[str, Any], layouts: Sequence[SheetLayout], trail: Trail) -> None:
    for layout in layouts:
        lacking = [
            (section, name, value)
            for section, fields in layout.facts.items()
            for name, value in fields.items()
            if name not in data.get(section, {})
        ]
        for section, name, value in lacking:
            data.setdefault(section, {})[name] = value
        fields = [f"{section}.{name} = {value}" for section, name, value in lacking]
        trail.remark("inferred", "layout.used_with" if fields else "layout.used", name=layout.name, fields=fields)

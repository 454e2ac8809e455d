"""The sheet on the page. It is the workbook form with text in every cell, and is read as the workbook is."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from checker.errors import Where
from checker.readers.spellings import label
from checker.readers.tidy import tidy
from checker.readers.workbook.cells import Grid
from checker.readers.workbook.form import ITEMS, LISTS, Column, columns
from checker.readers.workbook.headers import Header
from checker.readers.workbook.notation import cell_content, cell_value
from checker.readers.workbook.places import CellOrigins, Origin
from checker.readers.workbook.reading import gathered
from checker.readers.workbook.records import records_of
from checker.readers.workbook.tables import Table, read_table
from checker.submission.fields import FieldSpec
from checker.submission.models import FORMAT
from checker.submission.route import section_names
from checker.submission.validation import Document
from checker.wording import Language, say

# For each sheet its rows, and in each row the text under each column's path. The overview is the one row of ITEMS.
Draft = Mapping[str, Sequence[Mapping[str, str]]]
SHEETS = (ITEMS, *LISTS)
# Items that say what the file is. The page has no need to show them.
OF_THE_FILE = ("format", "form", "$schema")
# Rows keep these, and no column shows them.
UNSHOWN = (*OF_THE_FILE, "fitting_order", "ifc_guid")


@dataclass(frozen=True)
class DraftCell:
    """Rows count from 0. With no path it is a whole row, and with no row a whole sheet."""

    sheet: str
    row: int | None = None
    path: str = ""

    def render(self, lang: Language) -> str:
        name = column_at(self.sheet, self.path).name(lang) if self.path else ""
        if self.sheet == ITEMS:
            return name or sheet_title(ITEMS, lang)
        title = sheet_title(self.sheet, lang)
        return title if self.row is None else say("web.cell", lang, sheet=title, row=self.row + 1, name=name).strip()


def sheet_title(sheet: str, lang: Language) -> str:
    return label("sheets", "overview" if sheet == ITEMS else sheet, lang)


def column_at(sheet: str, path: str) -> Column:
    """A misspelt field keeps a column, so that it is refused as it would be in the file."""
    return columns(sheet).get(path) or Column(sheet, path, FieldSpec("text"))


def draft_of(data: Mapping[str, Any], lang: Language) -> Draft:
    def text(sheet: str, path: str, value: object) -> str:
        content = cell_content(value, column_at(sheet, path), lang)
        if isinstance(content, datetime.date):
            return content.isoformat()
        return str(content).removesuffix(".0") if isinstance(content, float) else str(content)

    sheets = records_of(data, lang)
    # A row that other sheets know by its number gets that as its name, which then moves with it.
    named = {record.get("pipe") for records in sheets.values() for record in records}
    for pipe, name in zip(sheets["pipes"], list(section_names(sheets["pipes"])), strict=True):
        pipe |= {"id": name} if name in named else {}
    return {
        sheet: [{path: text(sheet, path, value) for path, value in record.items()} for record in records]
        for sheet, records in sheets.items()
    }


class DraftReading(CellOrigins):
    """A draft as a document, and the cell of any value in it."""

    def __init__(self, draft: Draft, name: str) -> None:
        tables = {sheet: _table(sheet, draft.get(sheet, ())) for sheet in LISTS}
        super().__init__(tables)
        overview, items = Table(ITEMS, ITEMS, Header(0, {})), {}
        for path, text in (draft.get(ITEMS) or [{}])[0].items():
            if (
                text.strip()
                and path != "form"
                and (value := cell_value(text, column_at(ITEMS, path), None)) is not None
            ):
                items[path] = value
                self.origins[tuple(path.split("."))] = Origin(overview, 1, path)
        data = gathered({"format": FORMAT, **items}, tables, self)
        # With these, each field that a blank sheet lacks is named, and not only its section.
        clean, unclear = tidy({"format": FORMAT, "project": {}, "system": {}, "supply": {}} | data)
        self.document = Document(clean, lambda where: (name, self.cell_of(where)), (*self.flaws, *unclear))

    def of(self, where: Where) -> Any:
        return self.cell_of(where)

    def cell_of(self, where: Where) -> DraftCell:
        """Where the value stands, or would stand."""
        for length in range(len(where), 0, -1):
            if origin := self.origins.get(where[:length]):
                sheet = origin.table.sheet
                filled = origin.table.records.get(origin.row, {})
                return DraftCell(
                    sheet, origin.row - 1, _column_for(sheet, origin.path or _path(where[length:]), filled)
                )
        path = _path(where)
        for sheet, filled_list in LISTS.items():
            if path == filled_list:
                return DraftCell(sheet)
        return DraftCell(ITEMS, 0, _column_for(ITEMS, path, {}))


def _path(where: Where) -> str:
    return ".".join(step for step in where if isinstance(step, str))


def _column_for(sheet: str, path: str, filled: Mapping[str, object]) -> str:
    """For an object, such as a hose, that of one of its fields."""
    if path in columns(sheet) or path in filled:
        return path
    return next((each for each in (*filled, *columns(sheet)) if each.startswith(f"{path}.")), "")


def _table(sheet: str, rows: Sequence[Mapping[str, str]]) -> Table:
    numbers = {path: number for number, path in enumerate(dict.fromkeys(path for row in rows for path in row), 1)}
    header = Header(0, {}, {number: column_at(sheet, path) for path, number in numbers.items()})
    grid = Grid(sheet)
    for number, row in enumerate(rows, 1):
        filled = {path: text for path, text in row.items() if text.strip()}
        if filled.keys() - set(UNSHOWN):
            grid.rows[number] = dict(sorted((numbers[path], text) for path, text in filled.items()))
    return read_table("", sheet, grid, header)[0] if grid.rows else Table(sheet, sheet, header)

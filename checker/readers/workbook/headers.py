"""Finds the row of headings on a sheet, and what each heading means."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import islice

from checker.errors import suggestion
from checker.readers.spellings import LONGEST_SPELLING, candidates, label
from checker.readers.tidy.scalars import narrow, unit_worth
from checker.readers.workbook.cells import Grid, Row
from checker.readers.workbook.form import Column, column_named, columns, is_mark, is_set_aside
from checker.schema_flaws import quoted
from checker.wording import LANGUAGES, Language, Text

_ROWS_TO_SEARCH = 50
_COLUMNS_TO_SEARCH = 300
_WITH_UNIT = re.compile(r"(.+?) ?[(\[〔【]([^()\[\]]+)[)\]〕】]|(.+) (\S+)")


@dataclass
class Header:
    """`faults` holds, for a column that cannot be read, what to say if anything is entered under it."""

    row: int
    cells: Row
    columns: dict[int, Column] = field(default_factory=dict)
    scales: dict[int, Decimal] = field(default_factory=dict)
    unread: set[int] = field(default_factory=set)
    faults: dict[int, Text] = field(default_factory=dict)

    @property
    def paths(self) -> set[str]:
        return {column.path for column in self.columns.values()}

    @property
    def is_mostly_known(self) -> bool:
        return len(self.paths - {"note"}) >= max(2, len(self.cells) / 2)

    def set_unit(self, number: int, written: str) -> None:
        scale = scale_of(self.columns[number], written)
        if isinstance(scale, Text):
            self.faults[number] = scale
        elif scale != 1:
            self.scales[number] = scale


def find_header(grid: Grid, sheet: str) -> Header | None:
    """The row with the most known headings. Headings merged down over two rows are taken on the lower."""
    best: Header | None = None
    for number, cells in _top_rows(grid).items():
        header = _as_header(sheet, number, cells)
        count, most = len(header.paths), len(best.paths) if best else 0
        if count > most or (best and count == most and number == best.row + 1):
            best = header
    # One known word is a title, unless the row holds nothing else and the sheet needs nothing else.
    return best if best and (len(best.paths) > 1 or (len(best.cells) == 1 and best.paths == {"id"})) else None


def heading_of(sheet: str, text: object) -> tuple[Column | None, str]:
    """The column that a heading names, and the unit that follows the name."""
    if not isinstance(text, str) or len(text) > LONGEST_SPELLING:
        return None, ""
    # Forms mark a heading with either sign to say that it is required.
    words = " ".join(narrow(text).replace("*", " ").replace("※", " ").split())
    if column := column_named(sheet, words):
        return column, ""
    match = _WITH_UNIT.fullmatch(words)
    column = column_named(sheet, match[1] or match[3]) if match else None
    return (column, match[2] or match[4]) if match and column and (column.unit or match[2]) else (None, "")


def scale_of(column: Column, written: str) -> Decimal | Text:
    """What the column's figures must be multiplied by when they are in the written unit."""
    written = written.strip(" ()[]（）［］〔〕【】")
    if not written or (column.field.kind == "size" and written.casefold() in ("a", "mm")):
        return Decimal(1)
    if column.unit and (worth := unit_worth(written, column.unit)):
        return worth
    if column.symbol:
        return Text("input.wrong_unit", value=quoted(written), unit=column.symbol)
    return Text("workbook.has_no_unit", value=quoted(written), name=column)


def unknown_heading(sheet: str, text: object) -> Text:
    kinds = candidates("fitting", text) if sheet == "pipes" and isinstance(text, str) else ()
    lang: Language = "en" if str(text).isascii() else "ja"
    if kinds:
        return Text(
            "input.ambiguous_word", value=quoted(text), choices=[label("fitting", kind, lang) for kind in kinds]
        )
    names = [column.name(each) for column in columns(sheet).values() for each in LANGUAGES]
    return Text("workbook.unknown_heading", value=quoted(text), hint=suggestion(text, names))


def _top_rows(grid: Grid) -> dict[int, Row]:
    rows = {
        number: dict(islice(cells.items(), _COLUMNS_TO_SEARCH))
        for number, cells in islice(grid.rows.items(), _ROWS_TO_SEARCH)
    }
    for left, top, _, bottom in grid.merges:
        if left in rows.get(top, ()):
            for number in range(top + 1, min(bottom, top + 3) + 1):
                if number in rows:
                    rows[number][left] = rows[top][left]
    return rows


def _as_header(sheet: str, row: int, cells: Row) -> Header:
    header = Header(row, cells)
    for number, text in cells.items():
        column, unit = heading_of(sheet, text)
        if column is None:
            if is_set_aside(text) or is_mark("unread_column", text):
                header.unread.add(number)
        elif column.path in ("note", "help") and column.path in header.paths:
            header.unread.add(number)
        elif column.path in header.paths:
            header.faults[number] = Text("workbook.repeated_heading", name=column)
        else:
            header.columns[number] = column
            header.set_unit(number, unit)
    return header

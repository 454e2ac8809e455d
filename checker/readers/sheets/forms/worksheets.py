"""The worksheets of .xlsx, .xls and CSV files, as pages."""

import csv
import datetime
import io
from collections.abc import Sequence
from dataclasses import dataclass, field

from checker.errors import InputError, refusal
from checker.files import Source
from checker.readers import limits
from checker.readers.decoding import decode
from checker.readers.sheets.grid import MOST_CELLS, PAGE_PITCH, SheetCell, SheetPage, ordinary
from checker.readers.tidy.values import Unreadable
from checker.readers.workbook.tables import address
from checker.readers.workbook.worksheet import Grid
from checker.wording import Text, number

_SEPARATORS = ",\t;|"


@dataclass(frozen=True)
class WorksheetPage(SheetPage):
    grid: Grid = field(kw_only=True, compare=False, repr=False)


def pages_of_grids(name: str, grids: Sequence[Grid]) -> list[SheetPage]:
    filled = [grid for grid in grids if grid.rows]
    count = sum(len(row) for grid in filled for row in grid.rows.values())
    limits.check_count(name, Text("workbook.cells"), count, MOST_CELLS)
    return [_page(grid, page, f"{grid.title}!" if filled[1:] else "") for page, grid in enumerate(filled)]


def _page(grid: Grid, page: int, prefix: str) -> SheetPage:
    ends = {(top, left): (bottom, right) for left, top, right, bottom in grid.merges}
    cells, offset = [], page * PAGE_PITCH
    for row, values in grid.rows.items():
        for column, value in values.items():
            bottom, right = ends.get((row, column), (row, column))
            cause, (shown, text) = value.cause if isinstance(value, Unreadable) else None, _as_text(value)
            box = (column, max(right, column) + 1, offset + row, offset + max(bottom, row) + 1)
            at = (column + 0.5, offset + row + 0.5)
            if text:
                cells.append(SheetCell(shown, text, prefix + address(row, column), page, *box, *at, unreadable=cause))
    return WorksheetPage(grid.title, cells, grid=grid)


def _as_text(value: object) -> tuple[str, str]:
    if isinstance(value, Unreadable):
        return str(value.cause.values.get("value", "=")), "#"
    if isinstance(value, float):
        return number(value, 4), number(value, 9)
    text = value.date().isoformat() if isinstance(value, datetime.datetime) else str(value)
    return text, ordinary(text)


def delimited_grid(source: Source) -> Grid:
    """The separator is the one that parts the most cells."""
    try:
        text = decode(source)
    except InputError as error:
        try:
            text = source.content.decode("euc_jp")
        except UnicodeDecodeError:
            raise error from None
    # Excel honours a first line such as `sep=;`, and does not show it.
    stated = text[4] if text.startswith("sep=") and text[5:6] == "\n" and text[4] in _SEPARATORS else ""
    separator = stated or max(_SEPARATORS, key=text.count)
    limits.check_count(source.name, Text("workbook.cells"), text.count(separator), limits.MOST_VALUES)
    grid, rows = Grid("CSV"), csv.reader(io.StringIO(text[6:] if stated else text), delimiter=separator)
    try:
        for row, values in enumerate(rows, 1):
            if filled := {column: value for column, value in enumerate(values[:16384], 1) if value.strip()}:
                grid.rows[row] = dict(filled)
            limits.check_count(source.name, Text("workbook.rows"), row)
    except csv.Error as error:
        raise refusal(source.name, Text("input.damaged"), Text("input.line", line=rows.line_num)) from error
    return grid

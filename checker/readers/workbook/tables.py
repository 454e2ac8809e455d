"""A sheet's rows as records, whatever titles, totals, merges and ditto marks people put round them."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field

from openpyxl.utils.cell import get_column_letter

from checker.errors import Problem
from checker.readers import limits
from checker.readers.tidy.scalars import UnclearError, is_unit, tidy_number
from checker.readers.workbook.cells import Grid, Row
from checker.readers.workbook.form import is_mark, required_paths
from checker.readers.workbook.headers import Header, unknown_heading
from checker.readers.workbook.notation import cell_value, is_dash
from checker.wording import Text

_FOOTNOTE = re.compile(r"\s*(※|[(（]?(注記?|備考|notes?)\s*[0-9０-９]*[:：)）.．]|注[0-9０-９]*\s)", re.I)
# A cell merged across so many columns of the table, alone on its row, is a subheading.
_SUBHEADING_WIDTH = 3


@dataclass
class Table:
    """`records` holds each data row's values by path, under the row's number."""

    sheet: str
    title: str
    header: Header
    records: dict[int, dict[str, object]] = field(default_factory=dict)


def address(row: int, column: int) -> str:
    return f"{get_column_letter(column)}{row}"


def read_table(name: str, sheet: str, grid: Grid, header: Header) -> tuple[Table, list[Problem]]:
    table = Table(sheet, grid.title, header)
    faults = dict(_merge_faults(grid, header))
    rows = _with_merges(name, grid, header)
    first = next(iter(rows), 0)
    for number, written in _units(rows.get(first, {}), header).items():
        header.set_unit(number, written)
        rows[first] = {}
    above: Row = {}
    for row, cells in rows.items():
        if not cells:
            continue
        record: dict[str, object] = {}
        for number, value in cells.items():
            if number in header.faults or number not in header.columns:
                at = (header.row if number in header.cells else row, number)
                if at not in faults:
                    faults[at] = header.faults.get(number) or _unheaded(sheet, header, number)
                continue
            column = header.columns[number]
            if column.field.kind != "text" and number in above and type(value) is str and is_mark("ditto", value):
                value = cells[number] = above[number]
            if (read := cell_value(value, column, header.scales.get(number))) is not None:
                record[column.path] = read
        above = cells
        if record:
            table.records[row] = record
    if _has_data_above(grid, table, rows):
        faults[header.row - 1, min(header.columns)] = Text("workbook.above_headings")
    return table, [
        Problem(name, Text("workbook.cell", sheet=grid.title, cell=address(row, number)), cause)
        for (row, number), cause in faults.items()
    ]


def _unheaded(sheet: str, header: Header, number: int) -> Text:
    return unknown_heading(sheet, header.cells[number]) if number in header.cells else Text("workbook.no_heading")


def _units(cells: Row, header: Header) -> dict[int, str]:
    """The units by column, if this is a row of units under the headings."""
    units = {number: value for number, value in cells.items() if isinstance(value, str) and _is_words(value)}
    measured = {number for number, column in header.columns.items() if column.unit or column.field.kind == "size"}
    others_are_dashes = all(number in units or is_dash(value) for number, value in cells.items())
    return units if others_are_dashes and units.keys() <= measured and any(map(is_unit, units.values())) else {}


def _with_merges(name: str, grid: Grid, header: Header) -> dict[int, Row]:
    """The rows below the header that are to be read. A cell merged down gives its value to each."""
    unread = set(header.unread)
    for left, top, right, bottom in grid.merges:
        if top <= header.row <= bottom and left in header.unread:
            unread.update(range(left, right + 1))
    rows = {row: dict(cells) for row, cells in grid.rows.items() if row > header.row and not _is_aside(cells, header)}
    numbers, filled = list(rows), 0
    for left, top, right, bottom in grid.merges:
        cells = rows.get(top, {})
        if left not in cells:
            continue
        if len(cells) == 1 and _is_subheading(cells[left], _covered(header, left, right), header):
            cells.clear()
            continue
        below = numbers[bisect_right(numbers, top) : bisect_right(numbers, bottom)]
        filled += len(below)
        limits.check_count(name, Text("workbook.cells"), filled, limits.MOST_VALUES)
        for row in below:
            rows[row][left] = cells[left]
    for cells in rows.values() if unread else ():
        for number in unread & cells.keys():
            del cells[number]
    return rows


def _covered(header: Header, left: int, right: int) -> list[int]:
    return [number for number in header.columns if left <= number <= right]


def _is_subheading(value: object, covered: list[int], header: Header) -> bool:
    return isinstance(value, str) and len(covered) >= min(_SUBHEADING_WIDTH, max(2, len(header.columns)))


def _merge_faults(grid: Grid, header: Header) -> Iterator[tuple[tuple[int, int], Text]]:
    """A value merged across two columns could belong to either, or to both."""
    for left, top, right, _ in grid.merges:
        cells = grid.rows.get(top, {})
        if right > left and top > header.row and left in cells and len(cells) > 1 and not _is_aside(cells, header):
            covered = [header.columns[number] for number in _covered(header, left, right)]
            if len(covered) > 1 and covered[0].field.kind != "text":
                yield (top, left), Text("workbook.merged_across", names=covered)


def _is_aside(cells: Row, header: Header) -> bool:
    """A total, a footnote, or the headings again at the top of a printed page."""
    first, words = next(iter(cells.items()))
    if len(cells) == 1 and isinstance(words, str) and _FOOTNOTE.match(words):
        return True
    if words == header.cells.get(first):
        return len(cells) > 1 and all(header.cells.get(number) == value for number, value in cells.items())
    labels = [number for number, value in cells.items() if type(value) is str and is_mark("total", value)]
    return bool(labels) and _is_total(cells, labels, header)


def _is_total(cells: Row, labels: list[int], header: Header) -> bool:
    """Beside the word "total" stand only figures, and the row does not name all that a row of data would."""
    others = {number: column for number, column in header.columns.items() if number not in labels}
    naming = [number for number, column in header.columns.items() if column.field.required and not column.unit]
    is_in_margin = labels[0] == min(cells) and labels[0] not in header.columns
    if naming and not is_in_margin and all(number in others and number in cells for number in naming):
        return False
    return not any(column.field.kind != "text" and _is_words(cells.get(number)) for number, column in others.items())


def _is_words(value: object) -> bool:
    try:
        return isinstance(value, str) and not is_dash(value) and tidy_number(value, "m") is value
    except UnclearError:
        return False


def _has_data_above(grid: Grid, table: Table, rows: dict[int, Row]) -> bool:
    """Sorting a sheet together with its headings leaves data above them, where it would pass for a title."""
    header = table.header
    above = grid.rows.get(header.row - 1, {})
    paths = {header.columns[number].path for number in above if number in header.columns}
    if len(paths) < 2 or not paths >= required_paths(table.sheet) or table.sheet == "overview":
        return False
    if any(header.cells.get(number) == value for number, value in above.items()):
        return False
    shape = {number: type(value) is str for number, value in above.items() if number not in header.unread}
    return any(shape == {number: type(value) is str for number, value in cells.items()} for cells in rows.values())

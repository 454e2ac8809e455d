"""The cells of the form that were read, but that show something else: see doubts.py."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain
from typing import Any

from checker.readers.tidy.names import loose_name
from checker.readers.tidy.scalars import tidy_name
from checker.readers.workbook.doubts import SheetDoubts
from checker.readers.workbook.form import ITEMS, Column
from checker.readers.workbook.formulas import Place
from checker.readers.workbook.headers import heading_of
from checker.readers.workbook.tables import Table, address
from checker.readers.workbook.worksheet import Grid
from checker.wording import LANGUAGES, Text, first_few

# By the sheet's title and the place on it.
Misleading = dict[tuple[str, Place], Text]

_MOST_NOTES = 20
_FIGURES = ("number", "whole", "size")


def misleading_cells(grids: Sequence[Grid], tables: Mapping[str, Table]) -> Misleading:
    by_title = {grid.title: grid for grid in grids}
    found: Misleading = {}
    for table in tables.values():
        grid = by_title[table.title]
        doubts = SheetDoubts(grid)
        for place, column in chain(_read_cells(table), _blank_formulas(table, grid)) if doubts.may_have_any else ():
            said = doubts.about(place)
            # A name is only a name, however it is dressed.
            if said and (column.field.kind in _FIGURES or said.key not in ("looks.format", "looks.raised")):
                found[table.title, place] = said
        if not grid.is_filtered:
            for row in _hidden_helpers(table, grid.hidden_rows, "rooms" in tables and bool(tables["rooms"].records)):
                found.setdefault((table.title, (row, min(grid.rows[row]))), Text("looks.hidden"))
    return found


def notes_of(misleading: Misleading) -> list[dict[str, Any]]:
    """Import notes, one for all the cells of which the same is said. They hold back a failure as well as a pass."""
    cells: dict[Text, list[str]] = {}
    for (title, place), said in misleading.items():
        if said in cells or len(cells) < _MOST_NOTES:
            cells.setdefault(said, []).append(f"{title}!{address(*place)}")
    notes = ((named[0], Text("looks.at", cells=first_few(named), words=said)) for said, named in cells.items())
    return [
        {"kind": "unclear", "subject": first, "text": {lang: note.render(lang) for lang in LANGUAGES}}
        for first, note in notes
    ]


def _read_cells(table: Table) -> Iterator[tuple[Place, Column]]:
    """With the headings of those that are filled. Free text bears on nothing."""
    header = table.header
    if table.sheet == "overview":
        numbers = [number for number, column in header.columns.items() if column.path in ("item", "value", "unit")]
        for row, record in table.records.items():
            item = heading_of(ITEMS, record.get("item"))[0]
            if item and item.field.kind != "text" and "value" in record:
                yield from (((row, number), item) for number in numbers)
        return
    columns = {number: column for number, column in header.columns.items() if column.field.kind != "text"}
    used = set().union(*table.records.values())
    yield from (((header.row, number), column) for number, column in columns.items() if column.path in used)
    for row in table.records:
        yield from (((row, number), column) for number, column in columns.items())


def _blank_formulas(table: Table, grid: Grid) -> Iterator[tuple[Place, Column]]:
    """A whole row is lost if its formulas were last calculated while they gave nothing."""
    for row, number in grid.formulas:
        column = table.header.columns.get(number)
        if (
            column
            and column.path not in ("note", "help")
            and row > table.header.row
            and number not in grid.rows.get(row, ())
        ):
            yield (row, number), column


def _hidden_helpers(table: Table, hidden: set[int], has_rooms: bool) -> Iterator[int]:
    """A hidden row is data. It is doubted where the design could stand without it, and would be the worse for that."""
    rows = sorted(hidden & table.records.keys())
    if table.sheet == "curve" or (table.sheet == "outlets" and has_rooms):
        yield from rows
    if table.sheet != "pipes" or not rows:
        return
    leaders: dict[str, str] = {}

    def leader(node: object) -> str:
        name = loose_name(str(tidy_name(node)))
        while (above := leaders.get(name, name)) != name:
            leaders[name] = leaders.get(above, above)
            name = above
        return name

    for row in sorted(table.records, key=hidden.__contains__):
        record = table.records[row]
        ends = [leader(record[end]) for end in ("from", "to") if end in record]
        if len(ends) == 2 and ends[0] != ends[1]:
            leaders[ends[0]] = ends[1]
        elif len(ends) == 2 and row in hidden:
            # It closes a loop.
            yield row

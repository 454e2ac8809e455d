"""From a workbook to a document in the shape of `haikan/1`."""

import datetime
from collections.abc import Iterator, Mapping
from typing import Any

from checker.errors import InputError, Problem, Where, refusal
from checker.readers.spellings import meaning, word_key
from checker.readers.tidy import tidy
from checker.readers.workbook.cells import Book, Grid
from checker.readers.workbook.form import FORM, ITEMS, LISTS, is_set_aside, required_paths
from checker.readers.workbook.headers import Header, find_header, heading_of, scale_of, unknown_heading
from checker.readers.workbook.misleading import misleading_cells, notes_of
from checker.readers.workbook.notation import cell_value
from checker.readers.workbook.pipe_rows import gather_pipe_rows, nested
from checker.readers.workbook.places import CellOrigins, Origin, as_shown
from checker.readers.workbook.tables import Table, read_table
from checker.readers.workbook.unread import unread_doubts
from checker.readers.workbook.worksheet import day_of
from checker.schema_flaws import quoted
from checker.submission.models import FORMAT
from checker.submission.validation import Document
from checker.wording import Text

# Days since 1900 in a cell that lost its date format: 1954 to 2119.
_DATE_SERIALS = (20_000, 80_000)
_TITLE_ROWS = 2


def read_workbook(book: Book) -> Document:
    name, grids = book.name, book.grids(_is_wanted)
    tables, problems = _tables(name, grids)
    places = CellOrigins(tables)
    overview = tables.get("overview")
    items = _overview(overview, places, book.epoch) if overview else {}
    form = items.pop("form", FORM)
    if word_key(str(form)[:80]) != word_key(FORM):
        raise refusal(name, Text("workbook.other_form", value=quoted(form), form=FORM), places.of(("form",)))
    if problems:
        raise InputError(problems)
    if not tables:
        raise refusal(name, Text("workbook.not_the_form", advice=Text("input.use_a_starter")))

    clean, unclear = tidy(gathered(items, tables, places))
    misleading = misleading_cells(grids, tables)
    places.struck = {(title, place) for (title, place), said in misleading.items() if said.key == "looks.struck"}
    if doubts := [*notes_of(misleading), *unread_doubts(grids, tables, clean)]:
        clean.setdefault("import_notes", []).extend(doubts)

    def locate(where: Where) -> tuple[str, Text | str]:
        return name, places.of(where)

    return Document(clean, locate, (*places.flaws, *unclear))


def gathered(items: dict[str, Any], tables: Mapping[str, Table], places: CellOrigins) -> dict[str, Any]:
    """The overview's items and the other sheets' records as `haikan/1` data, still untidy."""
    data = nested({"format": FORMAT, **items})
    for sheet, table in tables.items():
        if sheet not in ("overview", "claims", "fittings") and table.records:
            at = tuple(LISTS[sheet].split("."))
            owner = data.setdefault(at[0], {}) if at[1:] else data
            owner[at[-1]] = [nested(record) for record in table.records.values()]
            places.origins.update({(*at, index): Origin(table, row) for index, row in enumerate(table.records)})
    gather_pipe_rows(data, tables, places)
    return data


def _is_wanted(title: str) -> bool:
    sheet = _sheet_named(title)
    return sheet != "choices" if sheet else not is_set_aside(title)


def _sheet_named(title: str) -> str | None:
    return meaning("sheets", title.replace("※", ""))


def _tables(name: str, grids: list[Grid]) -> tuple[dict[str, Table], list[Problem]]:
    tables: dict[str, Table] = {}
    problems: list[Problem] = []
    for grid, sheet, header in _identified(grids):
        place = Text("workbook.sheet", sheet=grid.title)
        if header is None:
            problems.append(Problem(name, place, Text("workbook.no_headings")))
        elif sheet in tables:
            problems.append(Problem(name, place, Text("workbook.second_sheet", other=tables[sheet].title)))
        else:
            tables[sheet], found = read_table(name, sheet, grid, header)
            problems += found
    return {sheet: tables[sheet] for sheet in ("overview", *LISTS) if sheet in tables}, problems


def _identified(grids: list[Grid]) -> Iterator[tuple[Grid, str, Header | None]]:
    """The sheets that belong to the form, by name or else by headings. A cover or other working is passed over."""
    named = [(grid, _sheet_named(grid.title)) for grid in grids]
    for grid, sheet in named:
        if sheet and ((header := find_header(grid, sheet)) or _has_more_than_titles(grid)):
            yield grid, sheet, header
    for grid in [grid for grid, sheet in named if sheet is None]:
        headers = {sheet: header for sheet in ("overview", *LISTS) if (header := find_header(grid, sheet))}
        fits = [sheet for sheet, header in headers.items() if _fits(grid, sheet, header)]
        if fits:
            sheet = max(fits, key=lambda sheet: len(headers[sheet].paths))
            yield grid, sheet, headers[sheet]


def _has_more_than_titles(grid: Grid) -> bool:
    return len(grid.rows) > _TITLE_ROWS or any(len(cells) > 1 for cells in grid.rows.values())


def _fits(grid: Grid, sheet: str, header: Header) -> bool:
    if not header.is_mostly_known or not header.paths >= required_paths(sheet):
        return False
    if sheet != "overview":
        return True
    # Many a cover sheet is headed "item" and "value" too.
    [labels] = [number for number, column in header.columns.items() if column.path == "item"]
    found = [heading_of(ITEMS, cells.get(labels))[0] for cells in grid.rows.values()]
    return any(column and column.path.startswith(("system.", "supply.", "form")) for column in found)


def _overview(table: Table, places: CellOrigins, epoch: datetime.datetime) -> dict[str, Any]:
    items: dict[str, Any] = {}
    for row, record in table.records.items():
        column, unit = heading_of(ITEMS, record.get("item"))
        origin = Origin(table, row, "value", as_shown(record.get("item", "")))
        if column and column.path not in items:
            places.origins[tuple(column.path.split("."))] = origin
        if column and "value" not in record and isinstance(record.get("unit"), int | float):
            places.refuse(Origin(table, row, "unit", origin.item), Text("workbook.number_as_unit"))
        if "value" not in record or (column is None and is_set_aside(record.get("item"))):
            continue
        if column is None:
            cause = unknown_heading(ITEMS, record["item"]) if "item" in record else Text("workbook.no_heading")
            places.refuse(Origin(table, row, "item"), cause)
            continue
        written = record.get("unit") if column.unit else None
        scale = scale_of(column, unit or str(cell_value(written, column, None) or ""))
        if isinstance(scale, Text):
            places.refuse(Origin(table, row, "item" if unit else "unit", origin.item), scale)
        elif column.path in items:
            places.refuse(origin, Text("input.duplicate_key"))
        elif (value := cell_value(record["value"], column, None if scale == 1 else scale)) is not None:
            is_serial = isinstance(value, int | float) and _DATE_SERIALS[0] < value < _DATE_SERIALS[1]
            items[column.path] = (
                day_of(float(str(value)), epoch) if is_serial and column.field.kind == "date" else value
            )
    return items

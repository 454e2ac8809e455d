"""Doubts what the reading passed over, where it looks like part of the design."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from checker.readers.tidy.scalars import tidy_name
from checker.readers.workbook.cells import Grid
from checker.readers.workbook.form import LISTS
from checker.readers.workbook.headers import find_header
from checker.readers.workbook.tables import Table
from checker.wording import LANGUAGES, Text

_NODE_COLUMNS = ("node", "from", "to")


def unread_doubts(grids: Sequence[Grid], tables: Mapping[str, Table], data: Mapping[str, Any]) -> list[dict[str, Any]]:
    """Import notes. A cover sheet or a title names no node of the design, and gets none."""
    nodes = {node["id"] for node in data.get("nodes", ()) if isinstance(node.get("id"), str)}
    return [
        {"kind": "doubt", "text": {lang: said.render(lang) for lang in LANGUAGES}}
        for said in _doubts(grids, {table.title: table for table in tables.values()}, nodes)
    ]


def _doubts(grids: Sequence[Grid], by_title: Mapping[str, Table], nodes: set[str]) -> Iterator[Text]:
    for grid in grids:
        table = by_title.get(grid.title)
        if table is None:
            if _names_a_node(grid, nodes) or _has_headings(grid):
                yield Text("workbook.unread_sheet", sheet=grid.title)
            continue
        header = table.header
        numbers = [number for number, column in header.columns.items() if column.path in _NODE_COLUMNS]
        for row, cells in grid.rows.items():
            if row >= header.row:
                break
            if len(cells) > 1 and numbers and any(tidy_name(cells.get(number)) in nodes for number in numbers):
                yield Text("workbook.unread_row", sheet=grid.title, row=row)


def _names_a_node(grid: Grid, nodes: set[str]) -> bool:
    """Any figure could be taken for a node that is named by a number, so those are not looked for."""
    names = {name for name in nodes if not name.isdigit()}
    rows = (cells for cells in grid.rows.values() if len(cells) > 1)
    return any(isinstance(value, str) and tidy_name(value) in names for cells in rows for value in cells.values())


def _has_headings(grid: Grid) -> bool:
    headers = filter(None, (find_header(grid, sheet) for sheet in LISTS))
    return any(header.is_mostly_known and header.row < max(grid.rows) for header in headers)

"""Remembers which cell each value came from, so that an error can name it."""

import re
from dataclasses import dataclass

from checker.errors import EmptyPlace, Flaw, Where
from checker.readers.spellings import label
from checker.readers.workbook.form import ITEMS, LISTS, columns
from checker.readers.workbook.tables import Table, address
from checker.wording import Language, Text


@dataclass(frozen=True, slots=True)
class Origin:
    """A row, and one of its columns if the value is only that cell. `item` names a row of the overview."""

    table: Table
    row: int
    path: str = ""
    item: str = ""


@dataclass(frozen=True)
class SheetName:
    sheet: str

    def render(self, lang: Language) -> str:
        return label("sheets", self.sheet, lang)


class CellOrigins:
    def __init__(self, tables: dict[str, Table]) -> None:
        self._tables = tables
        self._filled: dict[str, set[str]] = {}
        self.origins: dict[Where, Origin] = {}
        self.flaws: list[Flaw] = []
        # By the sheet's title, and the row and column. A row that was meant to be gone often explains an error.
        self.struck: set[tuple[str, tuple[int, int]]] = set()

    def refuse(self, origin: Origin, cause: Text) -> None:
        """Records a flaw in a cell that has no place in the data."""
        where = ("$cell", len(self.flaws))
        self.origins[where] = origin
        self.flaws.append(Flaw(where, cause))

    def of(self, where: Where) -> Text | str:
        for length in range(len(where), 0, -1):
            if origin := self.origins.get(where[:length]):
                return self._place(origin, origin.path or _path(where[length:]))
        path = _path(where)
        overview = self._tables.get("overview")
        if overview and path not in LISTS.values() and (empty := self._emptied(overview, "item", "value")):
            return empty
        for sheet, filled in LISTS.items():
            if path == filled:
                return Text("workbook.sheet", sheet=self._title(sheet))
        items = [column for column in columns(ITEMS).values() if f"{column.path}.".startswith(f"{path}.")]
        named = [column for column in items if column.field.required] or items[:1]
        return Text("workbook.items", sheet=self._title("overview"), names=named) if named else path

    def _place(self, origin: Origin, path: str) -> Text:
        table = origin.table
        known = columns(table.sheet)
        under = (each for each in known if path and each.startswith(f"{path}.") and each in table.records[origin.row])
        path = path if path in known else next(under, "")
        if not path:
            return Text("workbook.row", sheet=table.title, row=origin.row)
        if empty := self._emptied(table, path):
            return empty
        for number, column in table.header.columns.items():
            if column.path == path:
                name = origin.item or as_shown(table.header.cells[number])
                cell = Text("workbook.named_cell", sheet=table.title, cell=address(origin.row, number), name=name)
                is_struck = (table.title, (origin.row, number)) in self.struck
                return Text("looks.struck_cell", place=cell) if is_struck else cell
        return Text("workbook.absent_column", sheet=table.title, row=origin.row, name=known[path])

    def _emptied(self, table: Table, *paths: str) -> EmptyPlace | None:
        """The first of these columns that is empty all the way down."""
        if table.sheet not in self._filled:
            self._filled[table.sheet] = set().union(*table.records.values())
        for number, column in table.header.columns.items() if len(table.records) > 1 else ():
            if column.path in paths and column.path not in self._filled[table.sheet]:
                cells = f"{address(min(table.records), number)}:{address(max(table.records), number)}"
                name = as_shown(table.header.cells[number])
                return EmptyPlace("input.empty_column", sheet=table.title, cells=cells, name=name)
        return None

    def _title(self, sheet: str) -> str | SheetName:
        return self._tables[sheet].title if sheet in self._tables else SheetName(sheet)


def as_shown(heading: object) -> str:
    """A heading in the workbook's own words, whatever the language of the message, without its unit."""
    return re.sub(r"\n\(.*\)$|\s*\*|\n", "", str(heading)[:80]).strip()


def _path(where: Where) -> str:
    return ".".join(step for step in where if isinstance(step, str))

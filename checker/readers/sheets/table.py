"""A table of sections, as cells by column."""

from dataclasses import dataclass, field

from checker.readers.sheets.figures import lone_figure, unit_named
from checker.readers.sheets.grid import SheetCell
from checker.readers.sheets.headings import TableColumn
from checker.readers.sheets.vocabulary import is_blank, is_ditto

Line = list[SheetCell]
TableRow = dict[TableColumn, list[SheetCell]]

TERMS = ("hose", "detector", "outlet", "rise", "rise_part", "head", "margin", "device", "pump", "pump_flow", "water")


@dataclass(eq=False)
class SectionTable:
    """`sums` and `extras` each follow so many rows. An extra is a line for a loss that is no pipe's."""

    seed: SheetCell
    columns: list[TableColumn]
    rows: list[TableRow] = field(default_factory=list)
    sums: list[tuple[int, TableRow]] = field(default_factory=list)
    extras: list[tuple[int, TableRow]] = field(default_factory=list)
    # Cells that stand in no column, lines that look like sections but stand apart, and columns that could be another's.
    strays: list[SheetCell] = field(default_factory=list)
    uncertain: list[TableColumn] = field(default_factory=list)
    # The columns, and all the headings, of a separate list of its fittings.
    listed: list[TableColumn] = field(default_factory=list)
    more_headings: list[SheetCell] = field(default_factory=list)

    def with_role(self, *roles: str) -> list[TableColumn]:
        return [column for column in self.columns if column.role in roles]

    @property
    def cells(self) -> set[SheetCell]:
        """Those that it accounts for."""
        rows = [*self.rows, *(row for _, row in self.sums)]
        headings = (cell for column in self.columns for cell in column.headings)
        return {
            cell.own
            for cell in (
                *headings,
                *self.more_headings,
                *(cell for row in rows for cells in row.values() for cell in cells),
            )
        }


def level_of(row: TableRow) -> float:
    return min(cell.y for cells in row.values() for cell in cells)


def is_wordy(cell: SheetCell) -> bool:
    text = cell.text
    return not (lone_figure(cell) or cell.unreadable or is_blank(text) or unit_named(text) or is_ditto(text))

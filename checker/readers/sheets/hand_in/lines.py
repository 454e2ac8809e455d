"""Sorts the cells of a sheet to hand in by their labels and headings. A figure that has no place is named."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from checker.readers.sheets.figures import SheetFigure, lone_figure
from checker.readers.sheets.grid import SheetCell, SheetPage, lines_of
from checker.readers.sheets.hand_in.form import named, unit_of
from checker.readers.sheets.remarks import Trail, origin_of
from checker.readers.sheets.table import Line
from checker.readers.sheets.vocabulary import key
from checker.wording import Text

# The cell of each value, by its label's path or its column.
Values = dict[str, SheetCell]

_FEWEST_HEADINGS = {"column": 11, "volume": 4}
_OF_A_FITTING = ("item", "count", "each")
_BEGINS_A_RECORD = ("zones.id", "shared_flows.node", "nodes.id")
_SYMBOL = re.compile(r"h\d|[HQVP]|P[a-d]")
_PAGE_NUMBER = re.compile(r"\d+ ?/ ?\d+")
_SHOWN_TO = 0.01


@dataclass
class SectionBlock:
    """A section's lines. `is_repeated` if an earlier table has its fittings."""

    cells: Values
    is_on_route: bool
    is_repeated: bool = False
    fittings: list[Values] = field(default_factory=list)
    fields: Values = field(default_factory=dict)

    @property
    def first(self) -> SheetCell:
        return next(iter(self.cells.values()))


@dataclass
class CaseBlock:
    """One table of sections, with its head summary."""

    cell: SheetCell
    values: Values = field(default_factory=dict)
    sections: list[SectionBlock] = field(default_factory=list)
    loops: list[SheetCell] = field(default_factory=list)


def is_hand_in(page: SheetPage) -> bool:
    headings = (cell for cell in page.cells if len(cell.text) < 24 and named("column", cell.text))
    return any(_table_of(line) for line in lines_of(headings))


def _table_of(line: Line) -> str:
    for kind, fewest in _FEWEST_HEADINGS.items():
        if len({named(kind, cell.text) for cell in line} - {""}) >= fewest:
            return kind
    return ""


def sheets_on(pages: Sequence[SheetPage]) -> Iterator["SortedSheet"]:
    """Each begins at its title, or on a worksheet of its own."""
    parts: list[list[Line]] = []
    for page in pages:
        for place, line in enumerate(lines_of(page.cells)):
            is_title = not line[1:] and named("title", line[0].text)
            if not parts or (is_title and any(map(_table_of, parts[-1]))) or not (place or page.print):
                parts.append([])
            parts[-1].append(line)
    return map(SortedSheet, parts)


class SortedSheet:
    def __init__(self, lines: Sequence[Line]) -> None:
        self.trail, self.first = Trail(), lines[0][0]
        self.pages = sorted({line[0].page for line in lines})
        self.values: Values = {}
        self.records: dict[str, list[Values]] = {}
        self.cases: list[CaseBlock] = []
        self.volumes: list[Values] = []
        self.headings: Line = []
        self._table, self._columns = "", list[SheetCell]()
        for line in lines:
            self._read(line)

    def figure(self, cell: SheetCell | None) -> SheetFigure | None:
        """The sheet's figures are bare numbers, in the unit of their label or column."""
        found = cell and lone_figure(cell)
        if cell and (not found or found.unit):
            self.trail.unaccounted(cell)
            return None
        return found._replace(step=_SHOWN_TO) if found else None

    def _read(self, line: Line) -> None:
        if not line[1:] and (line[0].text.startswith("※") or _PAGE_NUMBER.fullmatch(line[0].text)):
            return
        if table := _table_of(line):
            self._table, self._columns = table, line
            self.headings = self.headings or (line if table == "column" else [])
            self._mind(line)
            if table == "column" and not self.cases:
                self.cases.append(CaseBlock(line[0]))
            return
        by_column = [(self._column_of(cell), cell) for cell in line] if self._table else []
        is_section = {"material", "size", "flow"} <= {column for column, _ in by_column}
        labels = [path for cell in line[:2] if (path := named("label", cell.text))]
        if is_section or (by_column and (not labels or labels[0].startswith("pipes."))):
            self._in_table(by_column)
        else:
            self._table = ""
            self._labelled(line)

    def _column_of(self, cell: SheetCell) -> str:
        middle = cell.x if cell.loose else cell.left + 0.1
        over = [heading for heading in self._columns if heading.left <= middle]
        return named(self._table, over[-1].text) if over else ""

    def _in_table(self, by_column: Sequence[tuple[str, SheetCell]]) -> None:
        cells: Values = {}
        for column, cell in by_column:
            if column and column not in cells:
                cells[column] = cell
            else:
                self._stray(cell)
        self._mind(list(cells.values()))
        if self._table == "volume":
            self.volumes.append(cells)
            return
        case, item = self.cases[-1], cells.get("item")
        path = named("label", item.text) if item else ""
        if cells.keys() & {"to", "from", "size", "flow", "length"} and len(cells) > 1:
            own = {column: cells.pop(column) for column in list(cells) if column not in _OF_A_FITTING}
            case.sections.append(SectionBlock(own, "term.pipes_m" not in case.values))
        if not (item and case.sections):
            for cell in cells.values():
                self._stray(cell)
            return
        section = case.sections[-1]
        rest = [cell for column, cell in cells.items() if column != "item"]
        if path.startswith("pipes.") and rest:
            self._put(section.fields, path, rest.pop(0))
        elif named("word", item.text) == "as_above":
            section.is_repeated = True
        else:
            section.fittings.append({column: cells[column] for column in _OF_A_FITTING if column in cells})
            rest = [cell for column, cell in cells.items() if column not in _OF_A_FITTING]
        for cell in rest:
            self._stray(cell)

    def _labelled(self, line: Line) -> None:
        """Labels, each with its value beside it. A figure with a line to itself is followed by its unit and basis."""
        rest = line[1:] if _SYMBOL.fullmatch(line[0].text) else list(line)
        while rest:
            cell = rest.pop(0)
            path = named("label", cell.text)
            if not path or path.startswith("pipes."):
                self._stray(cell)
                continue
            unit = unit_of(path)
            is_blank = not rest or (named("label", rest[0].text) and rest[0].left > cell.right + 0.5)
            value = None if is_blank or (unit and key(rest[0].text) == key(unit)) else rest.pop(0)
            if value:
                self._keep(path, value)
                if path not in ("case.open", "project.name", "project.engineer", "project.address"):
                    self._mind([cell, value])
            if unit:
                if value and rest and key(rest[0].text) != key(unit):
                    self.trail.say("unclear", Text("hand_in.read.unit", unit=unit), value)
                self._mind(rest[:1])
                rest = [each for each in rest[1:] if lone_figure(each) or named("label", each.text)]

    def _keep(self, path: str, value: SheetCell) -> None:
        section = path.partition(".")[0]
        if path == "case.kind" or (section in ("case", "outlet", "term", "ring") and not self.cases):
            self.cases.append(CaseBlock(value))
        if section == "ring":
            self.cases[-1].loops.append(value)
        elif section in ("case", "outlet", "term"):
            self._put(self.cases[-1].values, path, value)
        elif section in ("zones", "shared_flows", "nodes"):
            records = self.records.setdefault(section, [])
            records += [{}] if path in _BEGINS_A_RECORD or not records else []
            self._put(records[-1], path, value)
        else:
            self._put(self.values, path, value)

    def _put(self, values: Values, path: str, value: SheetCell) -> None:
        if (first := values.setdefault(path, value)) is not value:
            self.trail.remark("unclear", "several", value, choices=[first.shown, value.shown])

    def _stray(self, cell: SheetCell) -> None:
        """Words alone are a heading or a remark."""
        if cell.unreadable or any(map(str.isdigit, cell.text)):
            self.trail.unaccounted(cell)

    def _mind(self, cells: Sequence[SheetCell]) -> None:
        """So that each is asked whether it shows what it holds."""
        self.trail.origins.setdefault(("shown",), []).extend(map(origin_of, cells))

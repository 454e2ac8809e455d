"""The cells of a table's rows, as the words and figures of sections. What is neither is named."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from checker.readers.sheets.figures import METRE, SheetFigure, differs, figures_in, lone_figure, unit_named
from checker.readers.sheets.fittings import ListedFitting
from checker.readers.sheets.grid import SheetCell
from checker.readers.sheets.headings import LENGTHS, TableColumn, size_in
from checker.readers.sheets.remarks import Trail
from checker.readers.sheets.roles import summed
from checker.readers.sheets.table import SectionTable, TableRow, is_wordy
from checker.readers.sheets.vocabulary import fitting_named, is_blank, is_ditto, sense

_WORDED = ("name", "from", "to", "number", "size", "material", "joint", "unit")
_TELLING = (*LENGTHS, "loss", "rise", "count", "fitting", "item", "")
_CARRIED_DOWN = ("size", "material", "joint", "flow")


@dataclass
class Section:
    cell: SheetCell
    texts: dict[str, SheetCell] = field(default_factory=dict)
    figures: dict[str, SheetFigure] = field(default_factory=dict)
    fittings: list[ListedFitting] = field(default_factory=list)
    has_sum_line: bool = False
    # How many rounded losses its own is the sum of.
    loss_parts: int = 1

    def value(self, role: str) -> float:
        return self.figures[role].value if role in self.figures else 0.0

    @property
    def size(self) -> str | None:
        return size_in(self.texts["size"].text) if "size" in self.texts else None


def is_spare(row: TableRow, table: SectionTable) -> bool:
    """A form may have a row for every size, with its unit loss and the length of each fitting printed."""
    has_counts = any(column.part == "count" for column in table.with_role("fitting"))

    def is_telling(column: TableColumn) -> bool:
        counts_outlets = column.role == "count" and not table.with_role("each", "item")
        is_printed = has_counts and column.fitting and column.part in ("each", "length")
        return column.role in _TELLING and not counts_outlets and not is_printed

    cells = [cell for column in filter(is_telling, row) for cell in row[column]]
    amounts = (cell for cell in cells if not sense("items", cell.text) and not fitting_named(cell.text))
    has_figure = any(figure.value for cell in amounts for figure, _ in figures_in(cell.text, cell))
    return not has_figure and not any(cell.unreadable and cell.shown == "=" for cell in cells)


def section_of(row: TableRow, table: SectionTable, trail: Trail) -> Section:
    """With its words only, until the columns of figures are settled."""
    first = min((cell for cells in row.values() for cell in cells), key=lambda cell: (cell.left, cell.y))
    section = Section(first.own)
    for column in (column for column in table.with_role(*_WORDED) if column in row):
        role, cells = column.role, [cell for cell in row[column] if not is_blank(cell.text)]
        if role == "name":
            cells = list({cell.text: cell for cell in reversed(cells)}.values())[::-1]
        if role == "size":
            cells = _sizes([cell for cell in cells if not unit_named(cell.text)], column, section, trail)
        if role == "name" and role not in section.texts and cells[1:] and all(len(cell.text) < 4 for cell in cells):
            section.texts |= {"from": cells[0], "to": cells[-1]}
        elif cells:
            section.texts.setdefault(role, cells[0])
    return section


def _sizes(cells: list[SheetCell], column: TableColumn, section: Section, trail: Trail) -> list[SheetCell]:
    """The flow may stand beside the size, or under it."""
    for figure in (figure for cell in cells for figure, _ in figures_in(cell.text, cell) if figure.is_in("flow")):
        section.figures["flow"] = figure.converted(1)
    if column.has_flows_too and cells[1:] and (under := lone_figure(cells[1])):
        section.figures["flow"] = under.converted(
            1, column.unit if column.unit and column.unit.kind == "flow" else METRE
        )
        del cells[1]
    for cell in cells[1:]:
        if size_in(cell.text) not in (None, size_in(cells[0].text)):
            trail.unaccounted(cell)
    return cells


def figure_at(row: TableRow, column: TableColumn, section: Section, trail: Trail) -> SheetFigure | None:
    cells = [] if column.role in _WORDED else row.get(column, [])
    if column.role in ("note", "item"):
        _mind_notes(cells, row, trail)
        return None
    figures = []
    for cell in cells:
        if figure := lone_figure(cell) or _worked_out(cell, column):
            figures.append(figure)
        elif is_ditto(cell.text):
            section.texts[column.role] = cell
        elif is_wordy(cell) and not column.roles:
            _mind_notes([cell], row, trail)
        elif cell.unreadable or (is_wordy(cell) and (column.is_numeric or any(figures_in(cell.text, cell)))):
            trail.unaccounted(cell)
    if not figures:
        return None
    *earlier, last = [figure for figure in figures if figure.value] or figures[:1]
    # Each line of a block may have its own unit loss and loss.
    if (
        column.role == "loss"
        and earlier
        and any(each.role == "unit_loss" and row[each][len(earlier) - 1 :] for each in row)
    ):
        section.loss_parts = len(earlier) + 1
        if not section.has_sum_line:
            last = summed([*earlier, last]) or last
        elif differs(last, worked := sum(one.value for one in earlier), last.step * len(earlier) / 2):
            trail.discrepancy("sum", last, worked)
    elif column.role not in ("length", "fitted"):
        for figure in (figure for figure in earlier if figure.value != last.value):
            trail.unaccounted(figure.cell)
    elif not earlier[1:] or differs(last, sum(one.value for one in earlier)):
        last = summed([*earlier, last]) or last
    beside = next(filter(None, (unit_named(cell.text) for cell in cells)), None)
    return last._replace(unit=last.unit or beside or column.unit)


def _worked_out(cell: SheetCell, column: TableColumn) -> SheetFigure | None:
    """`3.5+2.0` in a column of lengths, or `150×2=300` in any."""
    text = cell.text.replace(" ", "").replace("\n", "")
    figures = [figure for figure, _ in figures_in(cell.text, cell)]
    if figures and column.is_numeric and re.fullmatch(r"[\d.+×x*()]+=[\d.]+", text):
        return figures[-1]
    return summed(figures) if column.role in LENGTHS and re.fullmatch(r"[\d.]+(\+[\d.]+)+", text) else None


def _mind_notes(cells: Sequence[SheetCell], row: TableRow, trail: Trail) -> None:
    """A remark may repeat a figure of its row, or name a floor or a size. Any other measure could be a loss."""
    others = (lone_figure(cell) for each in row.values() for cell in each if cell not in cells)
    own = {figure.value for figure in others if figure}
    for cell in cells:
        counted, lone = re.search(r"(\S+) ?[×x*] ?\d", cell.text), lone_figure(cell)
        measures = [one for one, _ in figures_in(cell.text, cell) if one.is_in("length", "pressure")]
        measures += [lone] if lone and lone.value % 1 else []
        if any(one.value not in own for one in measures) or (counted and fitting_named(counted[1])):
            trail.unaccounted(cell)


def carry_down(sections: Sequence[Section], trail: Trail) -> None:
    """A ditto mark repeats the row above. A blank may, so it is doubted unless the unit loss is the same too."""
    for above, section in pairwise(sections):
        is_same = "unit_loss" in section.figures and section.value("unit_loss") == above.value("unit_loss")
        for role in (role for role in _CARRIED_DOWN if role in above.texts or role in above.figures):
            mark = section.texts.get(role)
            if role in section.figures or (mark and not is_ditto(mark.text)):
                continue
            if role in above.figures:
                section.figures[role] = above.figures[role]
            else:
                section.texts[role] = above.texts[role]
            if not mark and not is_same and role in ("size", "flow"):
                trail.remark("unclear", f"carried.{role}", section.cell)

"""A contractor's own sheet as it came, with the problems marked on its cells."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from checker.reporting.problems import Correction
from checker.reporting.view import ReportView
from checker.wording import show

if TYPE_CHECKING:
    from checker.readers.sheets.grid import Print, SheetCell, SheetPage

# Past these, only the rows and columns that have a mark are shown.
_MOST_ROWS, _MOST_COLUMNS = 400, 120
_SHORTEST_OVERFLOW = 7


@dataclass
class Marked:
    """The problems at a cell, the worst first. `right` is the figure that belongs there."""

    anchor: str
    problems: list[Correction] = field(default_factory=list)
    right: str = ""


class GridCell(NamedTuple):
    """`row` and `column` count those that are shown."""

    row: int
    column: int
    rows: int = 1
    columns: int = 1
    text: str = ""
    mark: Marked | None = None

    @property
    def is_figure(self) -> bool:
        return self.text.lstrip("-").replace(".", "", 1).isdecimal()


class GridPage(NamedTuple):
    """A worksheet without its empty rows and columns. `rows` has the number of each, and the cells that start in it."""

    title: str
    letters: Sequence[str]
    rows: Sequence[tuple[int, Sequence[GridCell]]]
    is_cut: bool


class PrintPage(NamedTuple):
    """A page of a PDF. Each mark has its cell's address and the box around its text."""

    title: str
    print: "Print"
    marks: Sequence[tuple[Marked, str, str, tuple[float, ...]]]


class HandedInView:
    def __init__(self, design: ReportView) -> None:
        self._lang, self._marks = design.lang, dict[tuple[float, float], Marked]()
        self.anchors: dict[str | None, str] = {}
        for problem in design.problems:
            for finding in problem.findings:
                for cell, right in design.sheet.marks.get(finding.key, ()) if design.sheet else ():
                    mark = self._marks.setdefault(_corner(cell), Marked(f"cell-{len(self._marks) + 1}"))
                    mark.right = mark.right or right
                    if not mark.problems or mark.problems[-1] is not problem:
                        mark.problems.append(problem)
                    self.anchors.setdefault(finding.key, mark.anchor)
        pages = design.sheet.handed_in.pages if design.sheet else ()
        self.grids = [self._grid(page) for page in pages if page.cells and not page.print]
        self.prints = [self._print(page, page.print) for page in pages if page.cells and page.print]

    def _print(self, page: "SheetPage", looks: "Print") -> PrintPage:
        boxes: dict[SheetCell, list[tuple[float, ...]]] = {}
        for cell, _, box in looks.runs:
            if _corner(cell) in self._marks:
                boxes.setdefault(cell, []).append(box)
        marks = []
        for cell, own in boxes.items():
            left, top, right, bottom = zip(*own, strict=True)
            around = (min(left), min(top), max(right), max(bottom))
            marks.append((self._marks[_corner(cell)], show(cell.address, self._lang), cell.shown, around))
        return PrintPage(show(page.title, self._lang), looks, marks)

    def _grid(self, page: "SheetPage") -> GridPage:
        from checker.readers.sheets.grid import PAGE_PITCH
        from checker.readers.workbook.tables import address

        marked = [cell for cell in page.cells if _corner(cell) in self._marks]
        tops = sorted({*sorted({cell.top for cell in page.cells})[:_MOST_ROWS], *(cell.top for cell in marked)})
        lefts = sorted({*sorted({cell.left for cell in page.cells})[:_MOST_COLUMNS], *(cell.left for cell in marked)})
        row_of, column_of = ({edge: place for place, edge in enumerate(edges)} for edges in (tops, lefts))
        starts = {}
        for cell in (cell for cell in page.cells if cell.top in row_of and cell.left in column_of):
            row, column = row_of[cell.top], column_of[cell.left]
            size = bisect_left(tops, cell.bottom) - row, bisect_left(lefts, cell.right) - column
            starts[row, column] = GridCell(row, column, *size, cell.shown, self._marks.get(_corner(cell)))
        covered: set[tuple[int, int]] = set()
        rows = [(int(top % PAGE_PITCH), list(_row(row, len(lefts), starts, covered))) for top, row in row_of.items()]
        letters = [address(1, int(left))[:-1] for left in lefts]
        return GridPage(show(page.title, self._lang), letters, rows, len(starts) < len(page.cells))


def _corner(cell: "SheetCell") -> tuple[float, float]:
    return cell.own.left, cell.own.top


def _row(
    row: int, width: int, starts: dict[tuple[int, int], GridCell], covered: set[tuple[int, int]]
) -> Iterator[GridCell]:
    """Text runs on over the empty cells to its right, as it does in Excel. No cell hides another, even if merged so."""
    for column in (column for column in range(width) if (row, column) not in covered):
        cell = starts.get((row, column), GridCell(row, column))
        runs_on = cell.rows == cell.columns == 1 and len(cell.text) >= _SHORTEST_OVERFLOW and not cell.is_figure
        columns = rows = 1
        while column + columns < (width if runs_on else column + cell.columns):
            if (row, column + columns) in starts or (row, column + columns) in covered:
                break
            columns += 1
        while rows < cell.rows and not any((row + rows, column + step) in starts for step in range(columns)):
            rows += 1
        covered.update((row + down, column + across) for down in range(rows) for across in range(columns))
        yield cell._replace(rows=rows, columns=columns)

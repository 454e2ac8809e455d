"""The contractor's own worksheets, with the problems marked on them. Of a PDF, only the marked figures."""

from dataclasses import replace

from checker.reporting.handed_in import GridCell, HandedInView, Marked
from checker.reporting.view import ReportView
from checker.reporting.xlsx import styles
from checker.reporting.xlsx.page import BLANK, Cell, Page, ReportBook

_WIDTH = 9
_LEAST_COLUMNS = 8


def write_handed_in(book: ReportBook, design: ReportView) -> None:
    view = HandedInView(design)
    marks = [mark for printed in view.prints for mark in printed.marks]
    if not view.grids and not marks:
        return
    page = Page(book, "handed_in", [4, *[_WIDTH] * max([_LEAST_COLUMNS, *(len(grid.letters) for grid in view.grids)])])
    page.line(book.say("html.handed_in.intro"), styles.NOTE)
    for grid in view.grids:
        page.heading(grid.title)
        page.add(*(Cell(letter, styles.HEADER) for letter in ("", *grid.letters)))
        for number, cells in grid.rows:
            row, column = [Cell(number, styles.HEADER)], 0
            for cell in cells:
                row += [*[BLANK] * (cell.column - column), _copy(cell)]
                column = cell.column + cell.columns
            page.add(*row, *[BLANK] * (len(grid.letters) - column))
        if grid.is_cut:
            page.line(book.say("html.handed_in.cut"), styles.NOTE)
    for mark, address, text, _ in marks:
        page.add(Cell(address, styles.LABEL, 3), _marked(text, mark, _LEAST_COLUMNS - 2))


def _copy(cell: GridCell) -> Cell:
    if cell.mark:
        return _marked(cell.text, cell.mark, cell.columns)
    return Cell(cell.text.splitlines(), styles.VALUE if cell.is_figure else styles.TEXT, cell.columns)


def _marked(text: str, mark: Marked, span: int) -> Cell:
    numbers = " ".join(f"No.{problem.number}" for problem in mark.problems)
    lines = [*text.splitlines(), *([f"→ {mark.right}"] if mark.right else []), numbers]
    return Cell(lines, replace(styles.toned(mark.problems[0].status), align="right"), span)

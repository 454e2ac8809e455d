"""Sheets as a workbook, or as a page to print."""

import datetime
import io
from collections.abc import Sequence
from typing import Any

import xlsxwriter

from checker.reporting.hand_in.paper import Paper, Ruled
from checker.reporting.templates import environment
from checker.reporting.xlsx.page import Cell, Formula, PlainPage, ReportBook
from checker.result.models import Result
from checker.wording import decimals, number, printable

_MARGIN_INCHES = 0.55
# Within those margins. A column is as wide as so many points for each digit, and a little more.
_PAGE_POINTS, _DIGIT_POINTS = (516, 745), 5.8
_GAP_POINTS = 6
# What the rows of a long sheet, and then the whole of it, may be shrunk to.
_CLOSER, _SHRINKING = 0.88, (1, 0.92, 0.85)


class _SheetPage(PlainPage):
    def __init__(self, book: ReportBook, title: str, widths: Sequence[float]) -> None:
        super().__init__(book, title, widths)
        sheet = self.sheet
        sheet.center_horizontally()
        sheet.set_margins(*[_MARGIN_INCHES] * 3, _MARGIN_INCHES + 0.1)
        sheet.set_footer("&C&8&P / &N", {"margin": 0.3})

    def paginate(self, blocks: Sequence[int]) -> None:
        """Pages end between blocks. A sheet is shrunk a little if that saves one."""
        heights = self.heights
        if sum(heights) > _PAGE_POINTS[1] / self._scale:
            heights = [height * _CLOSER for height in heights]
            for row, height in enumerate(heights):
                self.sheet.set_row(row, height)
        trials = ((_page_ends(heights, blocks, _PAGE_POINTS[1] / self._scale / each), each) for each in _SHRINKING)
        ends, shrunk = min(trials, key=lambda trial: len(trial[0]))
        self.sheet.set_h_pagebreaks(ends)
        self.sheet.fit_to_pages(1, 0 if ends and shrunk == 1 else len(ends) + 1)

    @property
    def _scale(self) -> float:
        return min(_PAGE_POINTS[0] / (sum(self._widths) * _DIGIT_POINTS), 1.0)


def _page_ends(heights: Sequence[float], blocks: Sequence[int], room: float) -> list[int]:
    """A block is cut only where it would leave much of a page empty."""
    ends, top = [], 0
    for row in range(len(heights)):
        if sum(heights[top : row + 1]) > room and row > top:
            whole = (at for at in blocks if top < at <= row and sum(heights[at:row]) < room / 3)
            ends.append(top := max(whole, default=row))
    return ends


def _titles(papers: Sequence[Paper]) -> list[str]:
    return [paper.words("worksheet") + f" {place}" * (len(papers) > 1) for place, paper in enumerate(papers, 1)]


def as_workbook(papers: Sequence[Paper], result: Result) -> bytes:
    content = io.BytesIO()
    workbook = xlsxwriter.Workbook(content, {"in_memory": True})
    # Stamped with the day of submission, not the clock, so that the same input gives the same bytes.
    workbook.set_properties({"created": datetime.datetime.fromisoformat(result.project.date)})
    book = ReportBook(workbook, result.model_copy(update={"language": papers[0].lang}), "")
    for paper, title in zip(papers, _titles(papers), strict=True):
        page = _SheetPage(book, title, paper.widths)
        for cells in paper.finished():
            page.add(*cells, least_points=_GAP_POINTS)
        page.paginate(paper.blocks)
    workbook.close()
    return content.getvalue()


def as_html(papers: Sequence[Paper], result: Result) -> bytes:
    sheets = []
    for paper, title in zip(papers, _titles(papers), strict=True):
        widths = paper.widths
        rows = [list(map(_on_a_page, cells)) for cells in paper.finished()]
        shares = [number(100 * width / sum(widths), 2) for width in widths]
        sheets.append({"title": title, "shares": shares, "rows": rows, "blocks": paper.blocks})
    page = environment(papers[0].lang, None).get_template("hand_in/sheet.html.j2")
    return page.render(sheets=sheets, name=printable(result.project.name)).encode()


def _on_a_page(cell: Cell) -> dict[str, Any]:
    content, style = cell.content.value if isinstance(cell.content, Formula) else cell.content, cell.style
    if isinstance(content, int | float):
        content = decimals(content, len(style.digits.partition(".")[2])) if style.digits else number(content, 6)
    looks = {"bold": style.bold, "label": style.fill, "bare": not style.boxed, f"size{style.size}": style.size != 9}
    open_at = [f"open-{side}" for side in style.open_at.split()] if isinstance(style, Ruled) else []
    classes = [style.align, *(name for name, has_it in looks.items() if has_it), *open_at]
    lines = content if isinstance(content, list) else [content or ""]
    return {"lines": list(map(printable, lines)), "classes": " ".join(classes), "span": cell.span}

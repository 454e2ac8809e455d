"""The tables of a sheet to hand in that was written as a page."""

import re
from collections.abc import Iterator
from typing import Any

from lxml import html

from checker.files import Source
from checker.readers.decoding import decode
from checker.readers.sheets.forms.worksheets import pages_of_grids
from checker.readers.sheets.grid import SheetPage
from checker.readers.tidy.values import Unreadable
from checker.readers.workbook.worksheet import Grid
from checker.resources import data_folder
from checker.wording import Text

# Each element that the page is written with, and its attributes. Any other could hide a figure, or show another.
_MARKUP = {
    "html": {"lang"}, "head": set(), "meta": {"charset", "http-equiv", "content", "name"}, "link": {"rel", "href"},
    "title": set(), "style": set(), "body": set(), "table": {"aria-label", "class"}, "colgroup": set(),
    "col": {"width"}, "tbody": set(), "tr": {"class"}, "td": {"class", "colspan"}, "br": set(),
}  # fmt: skip
_SPAN = re.compile(r"[1-9][0-9]?")


def html_pages(source: Source) -> list[SheetPage]:
    root = html.document_fromstring(decode(source).encode(), parser=html.HTMLParser(encoding="utf-8"))
    grids = [_grid(table, number) for number, table in enumerate(root.iter("table"), 1)]
    if any(_foreign(root)):
        for grid in grids:
            grid.rows[max(grid.rows, default=0) + 1] = {1: Unreadable(Text("hand_in.read.restyled"))}
    return pages_of_grids(source.name, grids)


def _grid(table: Any, number: int) -> Grid:
    grid = Grid(table.get("aria-label") or str(number))
    for row, line in enumerate(table.iter("tr"), 1):
        column = 1
        for cell in line.iter("td"):
            span = int(cell.get("colspan")) if _SPAN.fullmatch(cell.get("colspan", "")) else 1
            if text := "\n".join(cell.itertext()).strip():
                grid.rows.setdefault(row, {})[column] = text
                grid.merges += [(column, row, column + span - 1, row)] if span > 1 else []
            column += span
    return grid


def _foreign(root: Any) -> Iterator[bool]:
    style = (data_folder("reports") / "hand_in" / "sheet.css").read_text(encoding="utf-8").split()
    for element in root.iter("*"):
        yield element.tag not in _MARKUP or not _MARKUP[element.tag].issuperset(element.attrib)
        yield element.tag == "style" and (element.text or "").split() != style
        yield element.tag == "link" and element.get("rel") != "icon"
        yield element.tag not in ("td", "style", "title") and bool((element.text or "").strip())
        yield element.tag != "br" and bool((element.tail or "").strip())

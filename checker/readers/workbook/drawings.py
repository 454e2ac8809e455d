"""The lines, boxes and pictures that an .xlsx sheet has over its cells."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from lxml import etree

from checker.readers.workbook.worksheet import DrawnShape

EMU_A_POINT = 12_700
# Of a digit in the usual font, which is what a column's width counts.
EMU_A_CHARACTER = 70_000
_MOST_CELLS_SPANNED = 500
_MOST_SHAPES = 2000


@dataclass
class Ruler:
    """The heights of a sheet's rows or the widths of its columns, in the drawing's unit."""

    usual: float
    sizes: dict[int, float] = field(default_factory=dict)

    def position(self, start: int, offset: float) -> float:
        """The row or column, with a fraction, that lies so far past the beginning of another."""
        for number in range(start, start + _MOST_CELLS_SPANNED):
            size = self.sizes.get(number, self.usual)
            if offset < size:
                return number + offset / size
            offset -= size
        return start + _MOST_CELLS_SPANNED


def shapes_in(drawing: etree._Element, rows: Ruler, columns: Ruler) -> Iterator[DrawnShape]:
    """Frames, circles round a choice and arrows leave a cell as it is, and are left out."""
    for anchor in list(drawing.iter("{*}twoCellAnchor", "{*}oneCellAnchor", "{*}absoluteAnchor"))[:_MOST_SHAPES]:
        parts = [part for part in anchor.iter("{*}sp", "{*}cxnSp", "{*}pic") if _obscures(part)]
        if parts:
            left, right = _span(anchor, "col", "x", columns)
            top, bottom = _span(anchor, "row", "y", rows)
            yield DrawnShape(left, top, right, bottom, all(map(_is_line, parts)))


def _span(anchor: etree._Element, cell: str, axis: str, ruler: Ruler) -> tuple[float, float]:
    def marker(name: str) -> tuple[int, float]:
        index, offset = (anchor.findtext(f"{{*}}{name}/{{*}}{tag}") or "0" for tag in (cell, f"{cell}Off"))
        return int(index) + 1, float(offset)

    start, offset = marker("from")
    offset += sum(float(each.get(axis, "0")) for each in anchor.iterfind("{*}pos"))
    extent = sum(float(each.get(f"c{axis}", "0")) for each in anchor.iterfind("{*}ext"))
    end = (start, offset + extent) if anchor.find("{*}to") is None else marker("to")
    first, last = sorted((ruler.position(start, max(0, offset)), ruler.position(end[0], max(0, end[1]))))
    return first, last


def _is_line(part: etree._Element) -> bool:
    return part.tag.endswith("cxnSp") or any(each.get("prst") == "line" for each in part.iter("{*}prstGeom"))


def _obscures(part: etree._Element) -> bool:
    if _is_line(part):
        return all(end.get("type", "none") == "none" for end in part.iter("{*}headEnd", "{*}tailEnd"))
    has_text = any(each.text for each in part.iter("{*}t"))
    is_clear = part.find("{*}spPr/{*}noFill") is not None or part.find("{*}spPr/{*}solidFill//{*}alpha") is not None
    return part.tag.endswith("pic") or has_text or not is_clear

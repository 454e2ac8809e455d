"""One sheet as rows of cells, from which the workbook and the page are both written."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import Any

from xlsxwriter.utility import xl_col_to_name

from checker.readers.sheets.hand_in.form import AREA, unit_of
from checker.readers.workbook.formulas import CellFormula, Held, Place, worked_out
from checker.reporting.xlsx.page import Cell, Formula
from checker.reporting.xlsx.styles import Style
from checker.wording import Language, say

WIDTHS = {
    "to": 6.5, "from": 6.5, "material": 8, "size": 5, "joint": 8.5, "bore": 5.5, "coefficient": 5.5, "flow": 7,
    "rise": 6, "length": 6, "item": 18, "count": 4, "each": 5.5, "fitted": 6, "total": 6, "unit_loss": 8, "loss": 7.5,
}  # fmt: skip
_MOST_WIDENING = 6


@dataclass(frozen=True)
class Ruled(Style):
    """Black, for the copier. The lines of one section have no rules between them, as `open_at` says."""

    colour: str = "#000000"
    open_at: str = ""

    def properties(self) -> dict[str, Any]:
        rules = {"border_color": self.colour, **dict.fromkeys(self.open_at.split(), 0)} if self.boxed else {}
        properties = super().properties() | rules
        if properties.pop("border", 0):
            properties = dict.fromkeys(("left", "right", "top", "bottom"), 1) | properties
        return properties | ({"indent": 1} if self.boxed and self.align == "left" else {})


WORDS = Ruled()
CENTRED = Ruled(align="center")
LABEL = Ruled(fill="#F0F0F0")
HEADER = replace(LABEL, align="center")
TITLE = Ruled(size=16, bold=True, boxed=False, align="center")
HEADING = Ruled(size=10, bold=True, boxed=False)
BASIS = Ruled(size=8)
NOTE = Ruled(size=8, boxed=False)


def figure(places: int, *, bold: bool = False) -> Ruled:
    return Ruled(align="right", digits=f"{0:.{places}f}", bold=bold)


def formula(text: str) -> Formula:
    """Its value is worked out when the paper is finished."""
    return Formula(f"={text}", 0.0)


Content = str | list[str] | float | Formula
# A cell from one column up to, but not into, another. None is past the last.
Span = tuple[str, str | None, Content, Ruled]


class Paper:
    """`blocks` are the rows before which a page may end."""

    def __init__(self, lang: Language, left_out: Collection[str]) -> None:
        self.lang = lang
        self.columns = [name for name in WIDTHS if name not in left_out]
        # A column that is left out begins where the next does.
        starts = accumulate((name in self.columns for name in WIDTHS), initial=0)
        self._places = dict(zip((*WIDTHS, None), starts, strict=True))
        self.widths = [WIDTHS[name] for name in self.columns]
        self.rows: list[list[Cell]] = []
        self.blocks: list[int] = []
        self.name = self.author = ""

    def widen(self, column: str, texts: Iterable[str]) -> None:
        """So that each text takes one line, within reason."""
        needed = max((sum(1.8 if ord(letter) > 0xFF else 1.0 for letter in text) for text in texts), default=0) + 0.5
        if column in self.columns:
            self.widths[self._places[column]] = min(max(WIDTHS[column], needed), WIDTHS[column] + _MOST_WIDENING)

    def words(self, key: str, /, **values: object) -> str:
        return say(f"{AREA}.{key}", self.lang, **values)

    def at(self, column: str, ahead: int = 0) -> str:
        """The address of a cell in the row that is written next, or in one so far `ahead` of it."""
        return f"{xl_col_to_name(self._places[column])}{len(self.rows) + 1 + ahead}"

    def add(self, *spans: Span) -> None:
        widths = (self._places[end] - self._places[start] for start, end, _, _ in spans)
        self.rows.append([Cell(span[2], span[3], width) for span, width in zip(spans, widths, strict=True) if width])

    def line(self, text: str, style: Ruled) -> None:
        self.add(("to", None, text, style))

    def gap(self) -> None:
        self.rows.append([])

    def block(self, heading: str = "") -> None:
        self.gap()
        self.blocks.append(len(self.rows))
        if heading:
            self.line(self.words(f"heading.{heading}"), HEADING)

    def pairs(self, pairs: Sequence[tuple[str, Content]], style: Ruled = WORDS) -> dict[str, str]:
        """Labels and their values, two to a row. Returns the address of each value."""
        addresses: dict[str, str] = {}
        for left, *right in (pairs[start : start + 2] for start in range(0, len(pairs), 2)):
            addresses |= {left[0]: self.at("size"), **{path: self.at("each") for path, _ in right}}
            spans: list[Span] = [("to", "size", self.words(f"label.{left[0]}"), LABEL)]
            spans.append(("size", "item" if right else None, left[1], style))
            for path, value in right:
                spans += [("item", "each", self.words(f"label.{path}"), LABEL), ("each", None, value, style)]
            self.add(*spans)
        return addresses

    def term(self, symbol: str, path: str, value: float | Formula, style: Ruled, basis: str = "") -> str:
        """A figure with a line to itself. Returns its address."""
        address, unit = self.at("flow"), unit_of(path.removesuffix(".inlet").removesuffix(".pressure"))
        self.add(
            ("to", "from", symbol, replace(HEADER, bold=style.bold)),
            ("from", "flow", self.words(f"label.{path}"), replace(LABEL, bold=style.bold)),
            ("flow", "rise", value, style),
            ("rise", "item", unit, WORDS),
            ("item", None, basis, BASIS),
        )
        return address

    def finished(self) -> Iterator[list[Cell]]:
        """Each row, with the values of its formulas."""
        held: dict[Place, Any] = {}
        for row, cells in enumerate(self.rows, 1):
            held |= {(row, 1 + sum(one.span for one in cells[:at])): cell.content for at, cell in enumerate(cells)}

        def value_at(_: str | None, place: Place) -> Held:
            content = held.get(place)
            if isinstance(content, Formula):
                held[place] = content = worked_out(CellFormula(content.text, place), place, value_at).value
            return float(content) if isinstance(content, int | float) else None

        for row, cells in enumerate(self.rows, 1):
            places = [(row, 1 + sum(one.span for one in cells[:at])) for at in range(len(cells))]
            yield [
                cell._replace(content=Formula(cell.content.text, float(value_at(None, place) or 0)))
                if isinstance(cell.content, Formula)
                else cell
                for cell, place in zip(cells, places, strict=True)
            ]

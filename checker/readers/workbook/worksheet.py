"""A worksheet of any file format: its values, and what it shows that they do not hold."""

import datetime
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from openpyxl.utils.datetime import WINDOWS_EPOCH, from_excel

from checker.readers.tidy.scalars import plain
from checker.readers.tidy.values import Unreadable
from checker.readers.workbook.formulas import CellFormula, Held, Place
from checker.readers.workbook.number_formats import NumberFormat, number_format
from checker.schema_flaws import quoted
from checker.wording import Text

Row = dict[int, object]
# First column, first row, last column, last row.
Merge = tuple[int, int, int, int]

_FIGURE = re.compile(r"[-▲]?[0-9][0-9,]*\.?[0-9]* ?[A-Za-z/0-9]{0,6}")
_BARE_FIGURE = re.compile(r"-?[0-9][0-9,]*\.?[0-9]*")


class CellLook(NamedTuple):
    """`is_crossed` by a diagonal border. The text `is_unseen` if it has the colour of its ground."""

    format: NumberFormat = number_format("General")
    is_struck: bool = False
    is_crossed: bool = False
    is_unseen: bool = False

    @property
    def is_plain(self) -> bool:
        return self.format.is_plain and not (self.is_struck or self.is_crossed or self.is_unseen)


class TextRun(NamedTuple):
    """Part of a text. `is_struck` is None where it has the cell's own font."""

    text: str
    is_struck: bool | None = None
    is_raised: bool = False


class ConditionalLook(NamedTuple):
    """A look that the cells of `area` take where the test holds. The test is None if it is not known."""

    area: Merge
    test: CellFormula | None
    look: CellLook


class DrawnShape(NamedTuple):
    """In rows and columns, with fractions: the cell A1 spans 1 to 2 each way."""

    left: float
    top: float
    right: float
    bottom: float
    is_line: bool


@dataclass
class Grid:
    """One sheet. Rows and columns count from 1, and an empty cell or row is absent.

    `rows` has a figure with the unit that it is shown in, and `held` has the bare figure of such a cell.
    `marks` say how a cell's own look belies its value. `doubts.py` weighs them with all that follows.
    """

    title: str
    rows: dict[int, Row] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)
    held: dict[Place, Held] = field(default_factory=dict)
    marks: dict[Place, Text] = field(default_factory=dict)
    formulas: dict[Place, CellFormula] = field(default_factory=dict)
    conditions: list[ConditionalLook] = field(default_factory=list)
    shapes: list[DrawnShape] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    is_hidden: bool = False
    is_filtered: bool = False
    # The file itself says that its formulas were not calculated before it was saved.
    is_uncalculated: bool = False
    # Its values are rounded as they are shown, or found by iteration, so that no formula gives them exactly.
    is_approximate: bool = False
    epoch: datetime.datetime = WINDOWS_EPOCH
    # Finds another sheet of the book by its title.
    sibling: "Callable[[str], Grid | None]" = field(default=lambda _: None, repr=False, compare=False)

    def as_shown(self, place: Place, value: object, look: CellLook, runs: Sequence[TextRun] = ()) -> object:
        """What to read for a value of this look. It notes the rest under `held` and `marks`."""
        if isinstance(value, bool) or not isinstance(value, int | float | str):
            return value
        shown, is_struck = value, look.is_struck
        if runs:
            shown, is_struck = self._unstruck(place, runs, is_struck)
        display = look.format.of_text() if isinstance(value, str) else look.format.of_number(value)
        if is_struck or look.is_crossed:
            self.marks[place] = Text("looks.struck")
        elif look.is_unseen or display.is_blank:
            self.marks[place] = Text("looks.unseen", value=quoted(value))
        elif display.differs and (isinstance(value, str) or not look.format.is_date):
            self.marks[place] = Text("looks.format", value=quoted(value), code=look.format.code)
        read: object = shown
        if isinstance(shown, str):
            read = shown + display.unit if display.unit and _BARE_FIGURE.fullmatch(plain(shown)) else shown
        elif look.format.is_date:
            read = day_of(shown, self.epoch)
        elif display.is_percent and abs(shown) < 1:
            # A margin of 10 % adds a tenth, but one of 110 % is the factor itself.
            read = f"{100 * shown:.15g}%"
        elif display.unit:
            read = f"{shown:.15g}{display.unit}"
        if read is not value:
            self.held[place] = value
        return read

    def _unstruck(self, place: Place, runs: Sequence[TextRun], is_cell_struck: bool) -> tuple[str, bool]:
        """The text that still stands. If none does, all of it, and that it is struck out."""
        marked = [(run, is_cell_struck if run.is_struck is None else run.is_struck) for run in runs]
        gone, kept = ("".join(run.text for run, is_struck in marked if is_struck == wanted) for wanted in (True, False))
        if not kept.strip():
            return gone, True
        before = ""
        for run in runs:
            if run.is_raised and run.text[:1].isdigit() and before[-1:].isdigit():
                self.marks[place] = Text("looks.raised", value=quoted(kept))
            before += run.text
        if gone.strip():
            kept = kept.strip(" 　\n→⇒")
            # One figure put in place of another leaves nothing to ask.
            if not (_FIGURE.fullmatch(plain(gone)) and _FIGURE.fullmatch(plain(kept))):
                self.marks[place] = Text("looks.partly_struck", gone=quoted(gone), value=quoted(kept))
        return kept, False


def day_of(serial: float, epoch: datetime.datetime) -> object:
    try:
        return from_excel(serial, epoch)
    except (OverflowError, ValueError):
        return Unreadable(Text("workbook.error_value", value="####"))

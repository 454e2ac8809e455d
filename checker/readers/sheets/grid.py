"""One grid for every form: cells as boxes, with the pages of a file stacked one under another."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from checker.wording import Text

# Rows from the top of one page to the top of the next.
PAGE_PITCH = 10_000_000
# Far more than any sheet has. A longer text is a paragraph, and holds no figure that is looked for.
MOST_CELLS = 200_000
LONGEST_TEXT = 600

_SAME_LINE = 0.22
_TO_NORMALISE = re.compile("[^①-⓿]+")
_SPREAD_OUT = re.compile("(?<![ぁ-鿿])[ぁ-鿿](?: +[ぁ-鿿](?![ぁ-鿿]))+")
_LEADER = re.compile(r"[.・]{3,}")
_INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff\r]")


@dataclass(frozen=True, slots=True, eq=False)
class SheetCell:
    """Boxes are measured in rows and columns. `x` and `y` are where the text stands.

    `shown` is as it was handed in, and `text` is in ordinary characters. A `loose` box is only that of the text, as in
    a PDF with no ruled lines. `unreadable` says why a cell has no value.
    """

    shown: str
    text: str
    address: str | Text
    page: int
    left: float
    right: float
    top: float
    bottom: float
    x: float
    y: float
    loose: bool = False
    unreadable: Text | None = None
    copy_of: "SheetCell | None" = None

    @property
    def own(self) -> "SheetCell":
        """The cell on the page, of which this may be a turned copy or one line."""
        return self.copy_of or self

    def turned(self) -> "SheetCell":
        """With rows for columns."""
        box = {"left": self.top, "right": self.bottom, "top": self.left, "bottom": self.right, "x": self.y, "y": self.x}
        return replace(self, copy_of=self.own, **box)  # type: ignore[arg-type]

    def overlap(self, left: float, right: float) -> float:
        """Across. It is the gap, as a negative figure, where they do not meet."""
        return min(self.right, right) - max(self.left, left)

    def is_level_with(self, y: float) -> bool:
        return self.top < y < self.bottom


@dataclass(frozen=True)
class Print:
    """How a PDF's page looks, in points: each run of text as left, top, right and bottom, and the ruled lines."""

    width: float
    height: float
    runs: Sequence[tuple[SheetCell, str, tuple[float, float, float, float]]]
    rules: Sequence[tuple[float, float, float, float]]
    is_scan: bool = False


@dataclass(frozen=True)
class SheetPage:
    """A worksheet, or a page of a PDF, which has a `print`."""

    title: str | Text
    cells: Sequence[SheetCell] = field(default_factory=list)
    print: Print | None = None


def ordinary(text: str) -> str:
    """Circled numbers stay as they are, since they are names."""
    text = _INVISIBLE.sub("", text[:LONGEST_TEXT])
    if not text.isascii():
        text = _TO_NORMALISE.sub(lambda match: unicodedata.normalize("NFKC", match[0].replace("º", "°")), text)
        text = _SPREAD_OUT.sub(lambda match: match[0].replace(" ", ""), text)
    text = _LEADER.sub(" : ", text)
    return "\n".join(line for each in text.replace("−", "-").split("\n") if (line := " ".join(each.split())))


def lines_of(cells: Iterable[SheetCell]) -> list[list[SheetCell]]:
    """From the top, and each from the left."""
    lines: list[list[SheetCell]] = []
    for cell in sorted(cells, key=lambda cell: cell.y):
        if lines and cell.y - lines[-1][0].y < _SAME_LINE:
            lines[-1].append(cell)
        else:
            lines.append([cell])
    return [sorted(line, key=lambda cell: cell.left) for line in lines]

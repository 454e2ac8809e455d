"""Writes a worksheet row by row, ready to print on A4."""

import math
import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from checker.reporting.xlsx import styles
from checker.reporting.xlsx.styles import Style
from checker.result.models import Result
from checker.wording import day, printable, say

# Excel refuses a formula of over 8,192 characters, so a longer sum is written as its value.
MOST_TERMS = 300
_A4 = 9
_MOST_CHARACTERS = 32_767
_MOST_ROW_POINTS = 409
# A column's width counts digits of the default font, at this size.
_DEFAULT_POINTS = 11
_WORD_OR_LETTER = re.compile(r"[!-~]+ ?|.")


class Formula(NamedTuple):
    """`value` is saved with it, for the viewers that do not calculate."""

    text: str
    value: float


class Cell(NamedTuple):
    """None is a figure that could not be computed, and shows as a dash. A list is several lines of text."""

    content: str | list[str] | float | Formula | None
    style: Style = styles.TEXT
    span: int = 1


BLANK = Cell("")


class ReportBook:
    """One system's worksheets. `ending` tells their names from another's."""

    def __init__(self, workbook: Any, result: Result, ending: str) -> None:
        self._ending = ending
        self.workbook, self.result, self.lang = workbook, result, result.language
        self._formats: dict[tuple[Style, bool], Any] = {}

    def say(self, key: str, /, **values: object) -> str:
        return say(key, self.lang, **values)

    def sheet_name(self, name: str) -> str:
        return self.say(f"xlsx.sheet.{name}") + self._ending

    def bound(self, sign: str) -> str:
        """What follows the label of a figure that is only a bound."""
        return self.say("xlsx.at_least" if sign == "≥" else "xlsx.at_most") if sign else ""

    def status(self, status: str) -> Cell:
        return Cell(f"{styles.sign(status)} {self.say(f'terms.status.{status}')}", styles.toned(status))

    def format(self, style: Style, is_text: bool) -> Any:
        if (style, is_text) not in self._formats:
            font = "Yu Gothic" if self.lang == "ja" else "Calibri"
            # The quote keeps a name such as =1+1 text even after someone has edited its cell.
            properties = style.properties() | {"font_name": font, "font_scheme": "none", "quote_prefix": is_text}
            self._formats[style, is_text] = self.workbook.add_format(properties)
        return self._formats[style, is_text]


class PlainPage:
    """`heights` are those of its rows, in points."""

    def __init__(self, book: ReportBook, title: str, widths: Sequence[float]) -> None:
        self._book, self._widths = book, widths
        self.sheet = sheet = book.workbook.add_worksheet(title)
        # The number, as Excel shows it, of the row that is written next.
        self.row = 1
        self.heights: list[float] = []
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        sheet.hide_gridlines(2)
        sheet.outline_settings(symbols_below=False)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        sheet.set_paper(_A4)

    def add(self, *cells: Cell, least_points: float = 0, folded: bool = False) -> int:
        """Writes a row, and returns its number. One that is `folded` is under the row above, and is not printed."""
        row, column, points = self.row - 1, 0, least_points
        for content, style, span in cells:
            if content is None or isinstance(content, str):
                content = ["—" if content is None else content]
            cell_format = self._book.format(style, isinstance(content, list) and any(content))
            if span > 1:
                self.sheet.merge_range(row, column, row, column + span - 1, "", cell_format)
            lines = 1
            if isinstance(content, Formula):
                self.sheet.write_formula(row, column, content.text, cell_format, content.value)
            elif isinstance(content, list):
                text = _fitted("\n".join(map(printable, content)))
                self._write_text(row, column, text, cell_format)
                width = sum(self._widths[column : column + span]) * _DEFAULT_POINTS / style.size
                lines = sum(_lines(line, width) for line in text.split("\n"))
            else:
                self.sheet.write_number(row, column, content, cell_format)
            points = max(points, lines * style.size * 1.6 + 2)
            column += span
        # Excel fits no merged row to its text, and previewers fit none at all.
        self.heights.append(min(points, _MOST_ROW_POINTS))
        self.sheet.set_row(row, self.heights[-1], None, {"level": 1, "hidden": True} if folded else {})
        self.row += 1
        return self.row - 1

    def line(self, text: str, style: Style = styles.PROSE) -> None:
        self.add(Cell(text, style, len(self._widths)))

    def gap(self) -> None:
        self.add(least_points=8)

    def heading(self, text: str) -> None:
        self.gap()
        self.line(text, styles.HEADING)

    def _write_text(self, row: int, column: int, text: str, style: Any) -> None:
        if not text:
            self.sheet.write_blank(row, column, None, style)
        elif text.startswith("<r>"):
            # XlsxWriter would take it for its own markup, and write it unescaped.
            self.sheet.write_rich_string(row, column, text[0], text[1], text[2:], style)
        else:
            self.sheet.write_string(row, column, text, style)


class Page(PlainPage):
    """It opens with its title and the project, which repeat on every printed page."""

    def __init__(self, book: ReportBook, name: str, widths: Sequence[float], *, landscape: bool = True) -> None:
        super().__init__(book, book.sheet_name(name), widths)
        sheet = self.sheet
        if landscape:
            sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(left=0.5, right=0.5, top=0.6, bottom=0.6)
        result = book.result
        hashes = book.say("report.hashes", input=result.input.sha256[:12], rules=result.rules_sha256[:12])
        sheet.set_footer(f"&L&8haikan {result.checker_version}, {hashes}&R&8&A  &P / &N", {"margin": 0.3})
        project = result.project
        self.line(book.say(f"xlsx.title.{name}"), styles.TITLE)
        system = book.say(f"terms.system.{project.system}")
        self.line(
            book.say("xlsx.about", name=project.name, system=system, date=day(project.date, book.lang)), styles.NOTE
        )
        sheet.repeat_rows(0, 1)


def _fitted(text: str) -> str:
    return text if len(text) <= _MOST_CHARACTERS else text[: _MOST_CHARACTERS - 1] + "…"


@lru_cache(maxsize=256)
def _letter_width(letter: str) -> float:
    return 2.1 if unicodedata.east_asian_width(letter) in "WFA" else 1.25 if letter.isupper() else 1.05


def _lines(text: str, width: float) -> int:
    """How many lines the text takes, erring on the high side."""
    if len(text) * 2.1 <= width:
        return 1
    lines, used = 1, 0.0
    for word in _WORD_OR_LETTER.findall(text):
        length = sum(map(_letter_width, word))
        if used and used + length > width:
            lines, used = lines + 1, 0.0
        broken = math.ceil((used + length) / width) - 1
        lines, used = lines + broken, used + length - broken * width
    return lines

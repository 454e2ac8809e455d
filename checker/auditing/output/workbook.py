"""summary.xlsx"""

import contextlib
import datetime
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from checker.auditing.output.tables import IGNORED_COLUMNS, SUMMARY_COLUMNS, Cell, headings, ignored_rows, summary_rows
from checker.auditing.output.tally import Tally
from checker.wording import Language, printable, say

_RULE_COLUMNS = {"rule": 28, "title": 50, "fail": 12, "review": 12, "unchecked": 12}
_YEAR_COLUMNS = {"year": 10, "fail": 12, "review": 12, "pass": 12}
_COLOURS = {"fail": "#B3261E", "unreadable": "#54489A", "review": "#855400", "pass": "#1C6B3C"}
# The time of writing would make the bytes differ from run to run.
_CREATED = datetime.datetime(2000, 1, 1)
# Links are held in memory, and Excel allows a sheet no more than 65,530.
_MOST_LINKS = 10_000
_MOST_ROWS = 2**20 - 1
_A4 = 9
_FIRST_EXCEL_DAY = "1900-03-01"


def write_workbook(path: Path, tally: Tally, lang: Language) -> None:
    book = _Book(path, lang)
    rules = [
        [rule, tally.titles[rule], counts["fail"], counts["review"], counts["unchecked"]]
        for rule, counts in tally.rules_by_count()
    ]
    years = [[int(year), counts["fail"], counts["review"], counts["pass"]] for year, counts in tally.by_year.items()]
    try:
        book.add_sheet("designs", SUMMARY_COLUMNS, summary_rows(tally, lang))
        book.add_sheet("rules", _RULE_COLUMNS, rules)
        book.add_sheet("years", _YEAR_COLUMNS, sorted(years))
        book.add_sheet("ignored", IGNORED_COLUMNS, ignored_rows(tally, lang))
        book.close()
    finally:
        book.release()


class _Book:
    def __init__(self, path: Path, lang: Language) -> None:
        self._lang = lang
        self._book = xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": path.parent, "use_zip64": True})
        self._book.set_properties({"author": "haikan", "created": _CREATED})
        self._heading = self._book.add_format({"bold": True, "bg_color": "#E9ECF0", "bottom": 1, "text_wrap": True})
        self._day = self._book.add_format({"num_format": "yyyy-mm-dd", "align": "left"})
        self._figure = self._book.add_format({"num_format": "0.00####_ "})
        self._count = self._book.add_format({"num_format": "0_ "})
        self._verdicts = {
            say(f"audit.verdict.{verdict}", lang): self._book.add_format({"bold": True, "font_color": colour})
            for verdict, colour in _COLOURS.items()
        }

    def add_sheet(self, name: str, columns: Mapping[str, int], rows: Iterable[Sequence[Any]]) -> None:
        sheet = self._book.add_worksheet(say(f"audit.sheet.{name}", self._lang))
        for place, width in enumerate(columns.values()):
            sheet.set_column(place, place, width)
        sheet.write_row(0, 0, headings(columns, self._lang), self._heading)
        number = 0
        for number, row in zip(range(1, _MOST_ROWS + 1), rows, strict=False):
            cells = dict(zip(columns, row, strict=True))
            for place, (column, value) in enumerate(cells.items()):
                link = cells.get("report") if column == "path" and number <= _MOST_LINKS else None
                if link:
                    sheet.write_url(number, place, f"external:{link}")
                self._write(sheet, number, place, column, value, self._book.get_default_url_format() if link else None)
        sheet.autofilter(0, 0, number, len(columns) - 1)
        sheet.freeze_panes(1, 0)
        sheet.repeat_rows(0)
        sheet.set_paper(_A4)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)

    def _write(self, sheet: Any, row: int, place: int, column: str, value: Cell, style: Any) -> None:
        if value is None or value == "":
            return
        if not isinstance(value, str):
            sheet.write_number(row, place, value, self._figure if isinstance(value, float) else self._count)
        elif column == "date" and value >= _FIRST_EXCEL_DAY:
            sheet.write_datetime(row, place, datetime.date.fromisoformat(value), self._day)
        else:
            # XlsxWriter would take text within <r> and </r> for XML.
            text = printable(value) + (" " if value.startswith("<r>") else "")
            sheet.write_string(row, place, text, self._verdicts[value] if column == "verdict" else style)

    def close(self) -> None:
        try:
            self._book.close()
        except FileCreateError as error:
            raise error.args[0] from error

    def release(self) -> None:
        """After a failed write the sheets' scratch files are still open, and Windows could not delete them."""
        for sheet in self._book.worksheets():
            with contextlib.suppress(OSError):
                sheet.row_data_fh.close()

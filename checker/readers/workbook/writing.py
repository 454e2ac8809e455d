"""Writes the workbook, with its headings, help and drop-downs."""

import datetime
import io
import re
import unicodedata
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils.cell import get_column_letter, quote_sheetname
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.writer.excel import ExcelWriter

from checker.errors import refusal
from checker.law.tables import materials, size_number
from checker.readers import limits
from checker.readers.spellings import label
from checker.readers.workbook.form import FITTING, ITEMS, Column, columns
from checker.readers.workbook.notation import cell_content
from checker.readers.workbook.records import Record, records_of
from checker.readers.workbook.shown_columns import is_route_form, shown_columns
from checker.wording import Language, Text, catalogue, say

_HEADER_ROW = 4
_SPARE_ROWS = 12
# Styling each cell of a longer table would make it several times slower to write.
_MOST_RULED_ROWS = 2000
_MOST_CELL_CHARACTERS = 32_767
_NEEDS_ESCAPE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_MAIN_SHEETS = ("overview", "pipes", "outlets")
_CLAIMS = ("flow_lpm", "loss_m")
_DARK, _PALE = "1F4E79", "DDEBF7"


def write_workbook(data: dict[str, Any], lang: Language) -> bytes:
    sheets = records_of(data, lang)
    return write_sheets(sheets, shown_columns(sheets), lang)


def write_sheets(sheets: dict[str, list[Record]], shown: Mapping[str, Sequence[Column]], lang: Language) -> bytes:
    _check_fit(sheets)
    writer = _Writer(lang, is_route_form(sheets))
    for sheet, listed in shown.items():
        if sheet == ITEMS:
            writer.overview(listed, sheets[ITEMS][0])
        else:
            writer.table(sheet, listed, sheets[sheet])
    return writer.finish()


def column_help(column: Column, lang: Language, is_route: bool) -> str:
    key = "pipes_count" if column.path.startswith(FITTING) else f"{column.sheet}_{column.path}".replace(".", "_")
    hint = column.field.declared.hint
    return _words("workbook_help", key, lang, is_route) or (hint.render(lang) if hint else "")


def _words(wording: str, key: str, lang: Language, is_route: bool) -> str:
    """A route's workbook has words of its own for some places."""
    keys = (each for each in ([f"route_{key}", key] if is_route else [key]) if each in catalogue(wording))
    return next((say(f"{wording}.{found}", lang) for found in keys), "")


def _check_fit(sheets: dict[str, list[Record]]) -> None:
    for sheet, records in sheets.items():
        limits.check_count("", Text("workbook.rows"), len(records) + _HEADER_ROW)
        for record in records:
            for path, value in record.items():
                if isinstance(value, str | list) and len(_escaped(str(value))) > _MOST_CELL_CHARACTERS:
                    raise refusal("", Text("workbook.too_long", most=_MOST_CELL_CHARACTERS), f"{sheet}.{path}")


class _Writer:
    def __init__(self, lang: Language, is_route: bool) -> None:
        self._lang, self._is_route = lang, is_route
        self._book = Workbook(write_only=True)
        self._book.properties.creator = "haikan"
        self._choices: dict[tuple[str, ...], str] = {}
        for style in _styles("Yu Gothic" if lang == "ja" else "Calibri"):
            self._book.add_named_style(style)

    def overview(self, items: Sequence[Column], record: Record) -> None:
        lang = self._lang
        page = self._page("overview", [30, 36, 8, 78])
        self._begin(page, "overview", list(columns("overview").values()))
        row, group = _HEADER_ROW, ""
        for item in items:
            owner = item.path.partition(".")[0] if "." in item.path else "file"
            if owner != group and f"group_{owner}" in catalogue("workbook"):
                row, group = row + 1, owner
                titles = (say(f"workbook.group_{owner}", lang), None, None, None)
                page.append([self._cell(page, title, "group") for title in titles])
            row += 1
            self._guide(page, item, f"B{row}", "")
            name = item.name(lang) + (" *" if item.field.required and owner != "file" else "")
            words = [(item.symbol or None, "label"), (column_help(item, lang, self._is_route) or None, "help")]
            value = self._value_cell(page, record.get(item.path), item, "entry")
            page.append([self._cell(page, name, "label"), value, *(self._cell(page, *each) for each in words)])

    def table(self, sheet: str, shown: Sequence[Column], records: Sequence[Record]) -> None:
        page = self._page(sheet, [_width(column, records[:200], self._lang) for column in shown])
        page.freeze_panes = f"B{_HEADER_ROW + 1}"
        last_row = _HEADER_ROW + len(records) + _MOST_RULED_ROWS
        for number, column in enumerate(shown, 1):
            letter = get_column_letter(number)
            self._guide(
                page,
                column,
                f"{letter}{_HEADER_ROW + 1}:{letter}{last_row}",
                column_help(column, self._lang, self._is_route),
            )
            page.column_dimensions[letter].hidden = column.path == "fitting_order"
            if _is_text(column):
                page.column_dimensions[letter].number_format = "@"
        self._begin(page, sheet, shown)
        if len(records) <= _MOST_RULED_ROWS:
            for record in [*records, *[{}] * _SPARE_ROWS]:
                page.append(self._value_cell(page, record.get(column.path), column) for column in shown)
            return
        for record in records:
            page.append(self._bare(page, record[each.path], each) if each.path in record else None for each in shown)

    def finish(self) -> bytes:
        page = self._book.create_sheet(label("sheets", "choices", self._lang))
        page.sheet_state = "hidden"
        _start_in_memory(page)
        for choices in self._choices:
            page.append(choices)
        content = io.BytesIO()
        _Packer(self._book, zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED)).save()
        return content.getvalue()

    def _page(self, sheet: str, widths: Iterable[float]) -> Any:
        page = self._book.create_sheet(label("sheets", sheet, self._lang))
        for number, width in enumerate(widths, 1):
            page.column_dimensions[get_column_letter(number)].width = width
        page.sheet_view.showGridLines = sheet != "overview"
        page.sheet_properties.tabColor = _DARK if sheet in _MAIN_SHEETS else None
        page.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        page.page_setup.paperSize = 9  # A4
        page.page_setup.orientation = "portrait" if sheet == "overview" else "landscape"
        page.page_setup.fitToHeight = 0
        page.page_margins = PageMargins(left=0.4, right=0.4, top=0.6, bottom=0.6)
        page.print_title_rows = f"{_HEADER_ROW}:{_HEADER_ROW}"
        return page

    def _begin(self, page: Any, sheet: str, shown: Sequence[Column]) -> None:
        page.row_dimensions[_HEADER_ROW].height = 22 if sheet == "overview" else 54
        _start_in_memory(page)
        for line in ("title", "about"):
            page.append([self._cell(page, _words("workbook", f"{line}_{sheet}", self._lang, self._is_route), line)])
        # The empty row keeps Excel from sorting the title in with the data.
        page.append([])
        page.append(self._heading(page, column) for column in shown)

    def _heading(self, page: Any, column: Column) -> Any:
        is_required = column.field.required and column.sheet != "overview"
        words = _in_lines(column.name(self._lang)) + (" *" if is_required else "")
        words += f"\n({column.symbol})" if column.symbol else ""
        if column.path.startswith("claimed.") or (column.sheet in ("pipes", "claims") and column.path in _CLAIMS):
            return self._cell(page, words, "claim")
        return self._cell(page, words, "fitting" if column.path.startswith(FITTING) else "heading")

    def _value_cell(self, page: Any, value: object, column: Column, style: str = "") -> Any:
        content = None if value is None else cell_content(value, column, self._lang)
        if column.field.kind == "date" or isinstance(content, datetime.date):
            return self._cell(page, content, "date")
        return self._cell(page, content, "text" if _is_text(column) else style or column.field.kind)

    def _bare(self, page: Any, value: object, column: Column) -> Any:
        content = cell_content(value, column, self._lang)
        if not isinstance(content, str):
            return content
        return self._cell(page, content, "text") if content.startswith(("=", "#")) else _escaped(content)

    def _cell(self, page: Any, value: Any, style: str) -> Any:
        cell = WriteOnlyCell(page)
        cell.style = f"haikan {style}"
        cell.value = _escaped(value) if isinstance(value, str) else value
        if isinstance(value, str):
            # Else openpyxl would write "=1+1" as a formula, and "#N/A" as an error.
            cell.data_type = "s"
        return cell

    def _guide(self, page: Any, column: Column, cells: str, prompt: str) -> None:
        """A drop-down that still lets other spellings be typed, and help that shows when the cell is selected."""
        guide = DataValidation(sqref=cells, allow_blank=True, showErrorMessage=False)
        if choices := column_choices(column, self._lang):
            row = len(self._choices) + 1
            place = f"$A${row}:${get_column_letter(len(choices))}${row}"
            sheet = quote_sheetname(label("sheets", "choices", self._lang))
            guide.type, guide.formula1 = "list", self._choices.setdefault(choices, f"{sheet}!{place}")
        if prompt:
            guide.showInputMessage, guide.prompt = True, prompt
        if choices or prompt:
            page.data_validations.append(guide)


def _start_in_memory(page: Any) -> None:
    """Left to itself openpyxl drafts each sheet in a temporary file, and meets a full disk with errors of any kind."""
    page._writer = WorksheetWriter(page, io.BytesIO())
    page._writer.write_top()


class _Packer(ExcelWriter):
    """Zips the sheets that were drafted in memory."""

    _archive: zipfile.ZipFile

    def write_worksheet(self, ws: Any) -> None:
        ws.close()
        ws._drawing, ws._rels = None, ws._writer._rels
        self._archive.writestr(ws.path[1:], ws._writer.out.getvalue())
        self.manifest.append(ws)


def _escaped(text: str) -> str:
    return _NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)


def _in_lines(name: str) -> str:
    """Japanese has no spaces, so Excel would wrap a heading in the middle of a word."""
    return name if len(name) <= 5 else re.sub("(?<=の)(?=..)|(?=（)", "\n", name, count=1)


def _is_text(column: Column) -> bool:
    """Excel leaves a text cell as it is typed, and makes no date of 1-2 or number of 01."""
    return column.field.kind not in ("number", "whole", "date")


def column_choices(column: Column, lang: Language) -> tuple[str, ...]:
    field = column.field
    if field.kind == "flag":
        return label("flag", "true", lang), label("flag", "false", lang)
    if field.kind == "size":
        sizes = {size for material in materials().values() for size in material.sizes}
        return tuple(sorted(sizes, key=lambda size: (size.endswith("Su"), size_number(size))))
    return tuple(label(field.declared.words, code, lang) for code in field.choices) if field.declared.words else ()


def _width(column: Column, records: Sequence[Record], lang: Language) -> float:
    def cells_wide(text: object) -> int:
        return sum(2 if unicodedata.east_asian_width(letter) in "WFA" else 1 for letter in str(text)[:60])

    if column.field.kind == "list":
        return 60 if column.field.required or column.unit else 28
    name = column.name(lang)
    heading = max(map(cells_wide, _in_lines(name).split()))
    values = [
        cells_wide(cell_content(record[column.path], column, lang)) for record in records if column.path in record
    ]
    least = 20 if column.field.kind == "text" else 10 if _is_text(column) else 6
    return min(60, max(least, heading, cells_wide(name) / 2, *values) + 2)


def _styles(typeface: str) -> list[NamedStyle]:
    line = Side(style="thin", color="BFBFBF")

    def style(name: str, fill: str = "", form: str = "General", align: str = "", **font: Any) -> NamedStyle:
        is_boxed = name not in ("title", "about")
        is_wrapped = align == "center" or name == "help"
        return NamedStyle(
            f"haikan {name}",
            font=Font(name=typeface, **{"size": 10, **font}),
            fill=PatternFill("solid", fgColor=fill) if fill else None,
            border=Border(line, line, line, line) if is_boxed else None,
            alignment=Alignment(align or None, "center", wrap_text=is_wrapped, indent=int(align == "left")),
            number_format=form,
        )

    return [
        style("title", size=14, bold=True, color=_DARK),
        style("about", color="595959"),
        style("heading", _DARK, align="center", bold=True, color="FFFFFF"),
        style("fitting", _PALE, align="center", bold=True),
        style("claim", "FFF2CC", align="center", bold=True),
        style("group", _PALE, bold=True),
        style("label", "F2F2F2"),
        style("help", "F2F2F2", color="595959"),
        style("text", form="@", align="left"),
        style("number"),
        style("whole", align="center"),
        style("entry", align="left"),
        style("date", form="yyyy/mm/dd", align="left"),
    ]

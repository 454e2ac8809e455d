"""The worksheets of an .xlsx file.

openpyxl's reader gives a formula or its saved value but never both, and no merged ranges while it streams. So the
sheets are streamed here, and openpyxl is left the dates and cell addresses.
"""

import contextlib
import math
import re
import zipfile
from collections.abc import Callable
from functools import cached_property

from lxml import etree
from openpyxl.utils.cell import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_ISO8601

from checker.errors import InputError
from checker.readers import limits
from checker.readers.tidy.values import Unreadable
from checker.readers.workbook.drawings import EMU_A_CHARACTER, EMU_A_POINT, Ruler, shapes_in
from checker.readers.workbook.formulas import CellFormula, Place
from checker.readers.workbook.package import Package, is_on, link_of
from checker.readers.workbook.styles import LAST_COLUMN, LAST_ROW, BookLooks, text_of, unescaped
from checker.readers.workbook.worksheet import CellLook, Grid, Row, TextRun
from checker.wording import Text

__all__ = ["Book", "Grid", "Row"]

_CALCULATED = re.compile(rb"</f>\s*<v>(?!0<)[^<]{1,40}<")
_MOST_PARTS = 10_000
_MOST_CONDITIONS = 100_000
_SHEET_TAGS = (
    "row", "mergeCell", "cols", "sheetFormatPr", "sheetCalcPr", "filterColumn", "conditionalFormatting", "drawing",
)  # fmt: skip
# A lower row, in points, or a narrower column, in characters, shows nothing that could be read.
_LEAST_HEIGHT, _LEAST_WIDTH = 3, 0.5


class Book:
    """Each sheet is parsed once, when it is first asked for."""

    def __init__(self, name: str, archive: zipfile.ZipFile) -> None:
        self.name, members = name, archive.infolist()
        limits.check_count(self.name, Text("input.zip_members"), len(members), _MOST_PARTS)
        unpacked = sum(member.file_size for member in members)
        limits.check_unpacked_size(self.name, unpacked, limits.MOST_UNPACKED_WORKBOOK_BYTES)
        package = self._package = Package(name, archive)
        main_part = self._main = package.workbook_part() or ""
        self._grids: dict[str, Grid] = {}
        self._counted: set[str] = set()
        self._tags = self._cells = 0
        with package.as_damage():
            index, links = package.tree(main_part), package.relationships(main_part)
            # An old macro module is listed as a sheet, and links to nothing.
            sheets = [(sheet, links[link]) for sheet in index.iterfind("{*}sheets/*") if (link := link_of(sheet))]
        limits.check_count(self.name, Text("workbook.sheets"), len(sheets), limits.MOST_SHEETS)
        if len({link.part for _, link in sheets}) < len(sheets):
            raise limits.damaged(self.name)
        self._sheets = {link.part: sheet for sheet, link in sheets if link.kind == "worksheet"}
        self._parts = {sheet.get("name", "").casefold(): part for part, sheet in self._sheets.items()}
        self.epoch = MAC_EPOCH if is_on(index.find("{*}workbookPr"), "date1904") else WINDOWS_EPOCH
        self._calculation = index.find("{*}calcPr")
        self._zeros_are_stand_ins = False

    def grids(self, wanted: Callable[[str], bool]) -> list[Grid]:
        parts = [part for part, sheet in self._sheets.items() if wanted(sheet.get("name", ""))]
        with self._package.as_damage():
            self._check_counts([*parts, *self._package.parts_of_kind("sharedstrings", self._main)])
            # A program that cannot calculate saves 0 for every formula, and asks Excel to recalculate on opening.
            chunks = (chunk for part in parts for chunk in self._package.chunks(part))
            self._zeros_are_stand_ins = is_on(self._calculation, "fullCalcOnLoad") and not any(
                map(_CALCULATED.search, chunks)
            )
            return list(map(self._grid, parts))

    @property
    def author(self) -> str | None:
        with contextlib.suppress(InputError), self._package.as_damage():
            for part in self._package.parts_of_kind("core-properties", ""):
                return self._package.tree(part).findtext("{*}creator")
        return None

    @cached_property
    def _strings(self) -> list[str | tuple[TextRun, ...]]:
        parts = self._package.parts_of_kind("sharedstrings", self._main)
        return [text_of(item) for part in parts for item in self._package.elements(part, "{*}si")]

    @cached_property
    def _looks(self) -> BookLooks:
        links = self._package.relationships(self._main).values()
        return BookLooks(*[self._package.tree(link.part) for link in links if link.kind == "styles"][:1])

    def _sibling(self, title: str) -> Grid | None:
        """A sheet that only a formula refers to cannot refuse the book."""
        if part := self._parts.pop(title.casefold(), None):
            with contextlib.suppress(InputError), self._package.as_damage():
                self._check_counts([part])
                grid = self._grid(part)
                self._parts[title.casefold()] = part
                return grid
        return None

    def _check_counts(self, parts: list[str]) -> None:
        """Counts tags in the raw text, which is far quicker than parsing it."""
        for part in parts:
            if part in self._counted:
                continue
            rows = 0
            for chunk in self._package.chunks(part):
                self._tags += chunk.count(b"<")
                rows += sum(b"</v>" in row or b"</is>" in row for row in chunk.split(b"</row>")[:-1])
                limits.check_count(self.name, Text("workbook.rows"), rows)
                limits.check_count(self.name, Text("workbook.cells"), self._tags // 4, limits.MOST_VALUES)
            self._counted.add(part)

    def _grid(self, part: str) -> Grid:
        if part in self._grids:
            return self._grids[part]
        sheet, calculation = self._sheets[part], self._calculation
        grid = Grid(sheet.get("name", ""), epoch=self.epoch, sibling=self._sibling)
        grid.is_hidden = sheet.get("state", "visible") != "visible"
        if calculation is not None:
            is_left = calculation.get("calcMode") == "manual" and not is_on(calculation, "calcOnSave", True)
            is_due = is_on(calculation, "fullCalcOnLoad") or not is_on(calculation, "calcCompleted", True)
            grid.is_uncalculated = is_left or is_due
            grid.is_approximate = is_on(calculation, "iterate") or not is_on(calculation, "fullPrecision", True)
        reader = _SheetReader(grid, self._strings, self._looks, self._zeros_are_stand_ins)
        for element in self._package.elements(part, *(f"{{*}}{tag}" for tag in _SHEET_TAGS)):
            tag = element.tag.rpartition("}")[2]
            if tag == "drawing":
                self._draw(part, element, reader)
            elif tag != "row":
                reader.setting(tag, element)
                limits.check_count(self.name, Text("looks.conditions"), len(grid.conditions), _MOST_CONDITIONS)
            else:
                self._cells += reader.row(element)
                if len(grid.rows) > limits.MOST_ITEMS or self._cells > limits.MOST_VALUES:
                    limits.check_count(self.name, Text("workbook.rows"), len(grid.rows))
                    limits.check_count(self.name, Text("workbook.cells"), self._cells, limits.MOST_VALUES)
        grid.rows = dict(sorted(grid.rows.items()))
        self._grids[part] = grid
        return grid

    def _draw(self, part: str, element: etree._Element, reader: "_SheetReader") -> None:
        """Excel too shows a sheet without a drawing that it cannot read."""
        with contextlib.suppress(InputError), self._package.as_damage():
            if not reader.grid.shapes:
                drawing = self._package.tree(self._package.relationships(part)[link_of(element)].part)
                reader.grid.shapes = list(shapes_in(drawing, reader.heights, reader.widths))


class _SheetReader:
    """Fills a grid from the elements of a sheet. Damage raises the errors that `Package.as_damage` expects."""

    def __init__(
        self, grid: Grid, strings: list[str | tuple[TextRun, ...]], looks: BookLooks, zeros_are_stand_ins: bool
    ) -> None:
        self.grid, self._strings, self._looks, self._zeros_are_stand_ins = grid, strings, looks, zeros_are_stand_ins
        self.heights, self.widths = Ruler(15 * EMU_A_POINT), Ruler(9 * EMU_A_CHARACTER)
        self._shared: dict[str, CellFormula] = {}
        self._number = 0

    def setting(self, tag: str, element: etree._Element) -> None:
        grid = self.grid
        if tag == "mergeCell":
            left, top, right, bottom = range_boundaries(element.get("ref", ""))
            if left and top and right and bottom and top <= bottom <= LAST_ROW:
                grid.merges.append((left, top, right, bottom))
        elif tag == "cols":
            for columns in element:
                width = 0 if is_on(columns, "hidden") else float(columns.get("width", "9"))
                first, last = int(columns.get("min", "1")), min(int(columns.get("max", "0")), LAST_COLUMN)
                # They come in order, so none is gone over twice.
                for number in range(max(first, next(reversed(self.widths.sizes), 0) + 1), last + 1):
                    self.widths.sizes[number] = width * EMU_A_CHARACTER
                    if width < _LEAST_WIDTH:
                        grid.hidden_columns.add(number)
        elif tag == "sheetFormatPr":
            self.heights.usual = float(element.get("defaultRowHeight", "15")) * EMU_A_POINT
        elif tag == "conditionalFormatting":
            grid.conditions += self._looks.conditions(element)
        grid.is_uncalculated |= tag == "sheetCalcPr" and is_on(element, "fullCalcOnLoad")
        grid.is_filtered |= tag == "filterColumn" and len(element) > 0

    def row(self, element: etree._Element) -> int:
        """Returns the count of its filled cells."""
        number = self._number = int(element.get("r") or self._number + 1)
        if len(element) and not 1 <= number <= LAST_ROW:
            raise ValueError(number)
        if (height := "0" if is_on(element, "hidden") else element.get("ht")) and 1 <= number <= LAST_ROW:
            self.heights.sizes[number] = float(height) * EMU_A_POINT
            if float(height) < _LEAST_HEIGHT:
                self.grid.hidden_rows.add(number)
        row: Row = {}
        column = 0
        for cell in element:
            address = cell.get("r")
            column = column_index_from_string(address.rstrip("0123456789")) if address else column + 1
            if len(cell):
                value = self._value(cell, (number, column))
                if isinstance(value, str) and not value.strip():
                    self.grid.held[number, column] = value
                elif value is not None:
                    row[column] = value
        if row and (self.grid.rows.setdefault(number, row) is not row or max(row) > LAST_COLUMN):
            raise ValueError(number)
        return len(row)

    def _value(self, cell: etree._Element, place: Place) -> object:
        value, look = self._saved(cell, place), self._looks.of_cells.get(cell.get("s", "0"))
        if isinstance(value, tuple):
            return self.grid.as_shown(place, "".join(run.text for run in value), look or CellLook(), value)
        return self.grid.as_shown(place, value, look) if look else value

    def _saved(self, cell: etree._Element, place: Place) -> object:
        kind, saved, is_formula = cell.get("t", "n"), None, False
        for child in cell:
            tag = child.tag.rpartition("}")[2]
            if tag == "v":
                saved = child.text or ""
            elif tag == "is":
                return text_of(child)
            elif tag == "f":
                is_formula = True
                self.grid.formulas[place] = self._formula(child, place)
        if is_formula and (
            saved is None or (not saved and kind != "str") or (saved == "0" and self._zeros_are_stand_ins)
        ):
            return Unreadable(Text("workbook.no_saved_value"))
        if not saved:
            return "" if is_formula else None
        if kind == "n":
            if not math.isfinite(number := float(saved)):
                return Unreadable(Text("workbook.error_value", value=saved[:20]))
            return int(saved) if saved.lstrip("-").isdigit() else number
        if kind == "s":
            if not saved.isdigit():
                raise ValueError(saved)
            return self._strings[int(saved)]
        if kind == "e":
            return Unreadable(Text("workbook.error_value", value=saved[:20]))
        if kind == "d":
            return from_ISO8601(saved)
        return saved in ("1", "true") if kind == "b" else unescaped(saved)

    def _formula(self, element: etree._Element, place: Place) -> CellFormula:
        formula = CellFormula(element.text or "", place)
        return self._shared.setdefault(element.get("si", ""), formula) if element.get("t") == "shared" else formula

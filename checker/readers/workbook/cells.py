"""The filled cells and merged ranges of an .xlsx file.

openpyxl's reader gives a formula or its saved value but never both, and no merged ranges while it streams. So the
sheets are streamed here, and openpyxl is left the dates, number formats and cell addresses.
"""

import contextlib
import posixpath
import re
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import cast

from lxml import etree
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.cell import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel, from_ISO8601

from checker.files import MEGABYTE
from checker.readers import limits
from checker.readers.tidy.scalars import is_unit, plain
from checker.readers.tidy.values import Unreadable
from checker.wording import Text

Row = dict[int, object]
# First column, first row, last column, last row.
Merge = tuple[int, int, int, int]

# Japanese Excel's own date and time formats, which it names by number alone.
_JAPANESE_DATE_FORMATS = {*range(27, 37), *range(50, 59)}
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_CALCULATED = re.compile(rb"</f>\s*<v>(?!0<)[^<]{1,40}<")
# A comma after the digits divides by a thousand, so that the unit is not that of the saved figure.
_NUMBER_THEN_WORDS = re.compile(r'(?:General|[#0?,.]*[#0?.])((?:"[^"]*"|\\.|[ A℃]|[^\x00-\x7f])+)(?:_.)?')
_PROPERTIES = "docProps/core.xml"
_MOST_PARTS = 10_000
_MOST_SHEETS = 200
# Of XML that is held in memory at once: the styles, or one row.
_MOST_HELD_BYTES = 20 * MEGABYTE


@dataclass
class Grid:
    """One sheet. Rows and columns count from 1, and an empty cell or row is absent."""

    title: str
    rows: dict[int, Row] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)


class Book:
    def __init__(self, name: str, archive: zipfile.ZipFile) -> None:
        self._name, self._archive = name, archive
        members = archive.infolist()
        limits.check_count(name, Text("input.zip_members"), len(members), _MOST_PARTS)
        unpacked = sum(member.file_size for member in members)
        limits.check_unpacked_size(name, unpacked, limits.MOST_UNPACKED_WORKBOOK_BYTES)
        self._cells = 0
        self._strings: list[str] = []
        self._date_styles: set[str] = set()
        self._shown_units: dict[str, str] = {}
        with self._as_damage():
            links = list(self._tree("xl/_rels/workbook.xml.rels").iter("{*}Relationship"))
            self._parts = {link.attrib["Id"]: _target(link) for link in links}
            self._kinds = {_target(link): str(link.attrib["Type"]).rpartition("/")[2] for link in links}
            self._index = self._tree("xl/workbook.xml")
        self.epoch = MAC_EPOCH if self._is_set("workbookPr", "date1904") else WINDOWS_EPOCH
        # A program that cannot calculate saves 0 for every formula, and asks Excel to recalculate on opening.
        self._zeros_are_stand_ins = self._is_set("calcPr", "fullCalcOnLoad")

    def grids(self, wanted: Callable[[str], bool]) -> list[Grid]:
        with self._as_damage():
            links = [(sheet.get("name", ""), _link_of(sheet)) for sheet in self._index.iter("{*}sheet")]
            # An old macro module is listed as a sheet, and links to nothing.
            sheets = [(title, self._parts[link]) for title, link in links if link]
            limits.check_count(self._name, Text("workbook.sheets"), len(sheets), _MOST_SHEETS)
            if len({part for _, part in sheets}) < len(sheets):
                raise limits.damaged(self._name)
            sheets = [(title, part) for title, part in sheets if self._kinds[part] == "worksheet" and wanted(title)]
            self._check_counts([part for _, part in sheets] + self._parts_of_kind("sharedStrings"))
            if self._zeros_are_stand_ins:
                chunks = (chunk for _, part in sheets for chunk in self._chunks(part))
                self._zeros_are_stand_ins = not any(map(_CALCULATED.search, chunks))
            for part in self._parts_of_kind("sharedStrings"):
                self._strings = [_text_of(item) for item in self._elements(part, "{*}si")]
            for part in self._parts_of_kind("styles"):
                self._date_styles, self._shown_units = _number_styles(self._tree(part))
            return [self._grid(title, part) for title, part in sheets]

    @property
    def author(self) -> str | None:
        with self._as_damage():
            has_properties = _PROPERTIES in self._archive.namelist()
            return self._tree(_PROPERTIES).findtext("{*}creator") if has_properties else None

    def day(self, serial: float) -> object:
        try:
            return from_excel(serial, self.epoch)
        except (OverflowError, ValueError):
            return Unreadable(Text("workbook.error_value", value="####"))

    def _is_set(self, element: str, attribute: str) -> bool:
        return any(found.get(attribute) in ("1", "true") for found in self._index.iter(f"{{*}}{element}"))

    def _parts_of_kind(self, kind: str) -> list[str]:
        return [part for part, its_kind in self._kinds.items() if its_kind == kind][:1]

    def _chunks(self, part: str, most: int = limits.MOST_UNPACKED_WORKBOOK_BYTES) -> Iterator[bytes]:
        return limits.member_chunks(self._name, self._archive, self._archive.getinfo(part), most)

    def _tree(self, part: str) -> etree._Element:
        root = etree.fromstring(b"".join(self._chunks(part, _MOST_HELD_BYTES)), etree.XMLParser(resolve_entities=False))
        return self._without_doctype(root)

    def _without_doctype(self, element: etree._Element) -> etree._Element:
        if element.getroottree().docinfo.internalDTD is not None:
            raise limits.damaged(self._name)
        return element

    def _elements(self, part: str, *tags: str) -> Iterator[etree._Element]:
        parser = etree.XMLPullParser(tag=tags, resolve_entities=False, remove_comments=True, remove_pis=True)
        held = 0
        for chunk in self._chunks(part):
            parser.feed(chunk)
            elements = [cast(etree._Element, element) for _, element in parser.read_events()]
            held = 0 if elements else held + len(chunk)
            limits.check_unpacked_size(self._name, held, _MOST_HELD_BYTES)
            yield from elements
            # Letting go of what has been read keeps a sheet of any length in little memory.
            if elements and (parent := self._without_doctype(elements[-1]).getparent()) is not None:
                last = elements[-1]
                elements.clear()
                del parent[: parent.index(last)]
        parser.close()

    def _check_counts(self, parts: list[str]) -> None:
        """Counts tags in the raw text, which is far quicker than parsing it."""
        tags = 0
        for part in parts:
            rows = 0
            for chunk in self._chunks(part):
                tags += chunk.count(b"<")
                rows += sum(b"</v>" in row or b"</is>" in row for row in chunk.split(b"</row>")[:-1])
                limits.check_count(self._name, Text("workbook.rows"), rows)
                limits.check_count(self._name, Text("workbook.cells"), tags // 4, limits.MOST_VALUES)

    def _grid(self, title: str, part: str) -> Grid:
        grid, number = Grid(title), 0
        for element in self._elements(part, "{*}row", "{*}mergeCell"):
            if element.tag.endswith("mergeCell"):
                left, top, right, bottom = range_boundaries(element.get("ref", ""))
                if left and top and right and bottom:
                    grid.merges.append((left, top, right, bottom))
                continue
            number = int(element.get("r") or number + 1)
            if row := self._row(element):
                if number in grid.rows:
                    raise limits.damaged(self._name)
                grid.rows[number] = row
                self._cells += len(row)
                if len(grid.rows) > limits.MOST_ITEMS or self._cells > limits.MOST_VALUES:
                    limits.check_count(self._name, Text("workbook.rows"), len(grid.rows))
                    limits.check_count(self._name, Text("workbook.cells"), self._cells, limits.MOST_VALUES)
        grid.rows = dict(sorted(grid.rows.items()))
        return grid

    def _row(self, element: etree._Element) -> Row:
        row: Row = {}
        column = 0
        for cell in element:
            address = cell.get("r")
            column = column_index_from_string(address.rstrip("0123456789")) if address else column + 1
            if len(cell):
                value = self._value(cell)
                if value is not None and not (isinstance(value, str) and not value.strip()):
                    row[column] = value
        return row

    def _value(self, cell: etree._Element) -> object:
        kind, saved, is_formula = cell.get("t", "n"), None, False
        for child in cell:
            tag = child.tag.rpartition("}")[2]
            if tag == "is":
                return _text_of(child)
            if tag == "v":
                saved = child.text or ""
            is_formula |= tag == "f"
        if is_formula and (
            saved is None or (not saved and kind != "str") or (saved == "0" and self._zeros_are_stand_ins)
        ):
            return Unreadable(Text("workbook.no_saved_value"))
        if not saved:
            return None
        if kind == "n":
            number = int(saved) if saved.lstrip("-").isdigit() else float(saved)
            style = cell.get("s", "0")
            if style in self._shown_units:
                return f"{number}{self._shown_units[style]}"
            return self.day(number) if style in self._date_styles else number
        if kind == "s":
            return self._strings[_index(saved)]
        if kind == "e":
            return Unreadable(Text("workbook.error_value", value=saved[:20]))
        if kind == "d":
            return from_ISO8601(saved)
        return saved in ("1", "true") if kind == "b" else _unescaped(saved)

    @contextlib.contextmanager
    def _as_damage(self) -> Iterator[None]:
        try:
            yield
        except (etree.LxmlError, LookupError, ValueError, TypeError, StopIteration, AttributeError) as error:
            raise limits.damaged(self._name) from error


def _index(text: str) -> int:
    if not text.isdigit():
        raise ValueError(text)
    return int(text)


def _link_of(sheet: etree._Element) -> str:
    return next(str(value) for name, value in sheet.items() if str(name).endswith("}id"))


def _target(link: etree._Element) -> str:
    return posixpath.normpath(posixpath.join("/xl", link.get("Target", ""))).lstrip("/")


def _text_of(item: etree._Element) -> str:
    """A string's runs, without the furigana that Japanese Excel keeps beside them."""
    if len(item) == 1 and item[0].tag.endswith("}t"):
        return _unescaped(item[0].text or "")
    return _unescaped("".join(run.text or "" for run in [*item.iterfind("{*}t"), *item.iterfind("{*}r/{*}t")]))


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    units = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _number_styles(styles: etree._Element) -> tuple[set[str], dict[str, str]]:
    """The styles that show a number as a date, and those that show it with a unit, as `0"mm"` does."""
    own = {int(code.get("numFmtId", "")): code.get("formatCode", "") for code in styles.iterfind("{*}numFmts/*")}
    dates = {number for number, code in {**BUILTIN_FORMATS, **own}.items() if is_date_format(code[:255])}
    dates |= _JAPANESE_DATE_FORMATS - set(own)
    units = {number: unit for number, code in own.items() if (unit := shown_unit(code))}
    formats = [int(style.get("numFmtId", "0")) for style in styles.iterfind("{*}cellXfs/{*}xf")]
    return (
        {str(index) for index, number in enumerate(formats) if number in dates},
        {str(index): units[number] for index, number in enumerate(formats) if number in units},
    )


def shown_unit(code: str) -> str:
    match = _NUMBER_THEN_WORDS.fullmatch(code[:255].partition(";")[0])
    words = re.sub(r'["\\\s]', "", match[1]) if match else ""
    return words if is_unit(words) or plain(words).casefold() in ("a", "b", "su") else ""

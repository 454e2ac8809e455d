"""The worksheets of an .xls file. xlrd reads the cells, and passes over the records that are read here ([MS-XLS])."""

import contextlib
import io
import struct
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH

from checker.errors import InputError, refusal
from checker.files import Source
from checker.readers import limits
from checker.readers.tidy.values import Unreadable
from checker.readers.workbook.formulas import CellFormula
from checker.readers.workbook.number_formats import number_format
from checker.readers.workbook.worksheet import CellLook, ConditionalLook, Grid, TextRun
from checker.wording import Text

_FORMULA, _EOF, _CALC_MODE, _PRECISION, _ITERATE, _UNCALCULATED, _RECALCULATE_ON_SAVING = 6, 10, 13, 14, 17, 94, 95
_CONDITIONAL_AREAS, _CONDITION = 0x1B0, 0x1B1
_BOFS = (0x809, 0x409, 0x209, 0x9)
_EXCEL_97 = 80
# In a condition: that it has a number format or a font, and the font's strike-through.
_HAS_FORMAT, _HAS_FONT, _STRUCK = 1 << 25, 1 << 26, 0x80
_POINTS_TO_SHARED = b"\x01"
_WHITE = (255, 255, 255)
# In twentieths of a point, and 256ths of a character.
_LEAST_HEIGHT, _LEAST_WIDTH = 60, 128


def old_workbook_grids(source: Source) -> list[Grid]:
    import xlrd

    try:
        # On demand, so that xlrd keeps the bytes of the records.
        with xlrd.open_workbook(
            file_contents=source.content, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
        ) as book:
            limits.check_count(source.name, Text("workbook.sheets"), book.nsheets, limits.MOST_SHEETS)
            looks = [_look(book, style) for style in book.xf_list]
            grids = [_grid(book, book.sheet_by_index(index), looks) for index in range(book.nsheets)]
            by_title = {grid.title.casefold(): grid for grid in grids}
            for grid, start in zip(grids, book._sh_abs_posn, strict=False):
                grid.sibling = lambda title: by_title.get(title.casefold())
                if book.biff_version >= _EXCEL_97:
                    _read_records(book, start, grid)
            return grids
    except (MemoryError, InputError):
        raise
    except Exception as error:
        # xlrd meets damage with errors of every kind.
        if "encrypted" in str(error):
            raise refusal(source.name, Text("input.encrypted")) from error
        raise limits.damaged(source.name) from error


def _look(book: Any, style: Any) -> CellLook:
    font, code, fill = _font(book, style.font_index), book.format_map.get(style.format_key), style.background
    ground = {0: _WHITE, 1: book.colour_map.get(fill.pattern_colour_index)}.get(fill.fill_pattern)
    # Japanese Excel names its own date formats by number alone.
    is_date = code is not None and not code.format_str and style.format_key in (*range(27, 37), *range(50, 59))
    return CellLook(
        number_format("yyyy/m/d" if is_date else (code and code.format_str) or ""),
        bool(font.struck_out),
        bool((style.border.diag_up or style.border.diag_down) and style.border.diag_line_style),
        ground is not None and book.colour_map.get(font.colour_index) == ground,
    )


def _font(book: Any, index: int) -> Any:
    return book.font_list[index if index < len(book.font_list) else 0]


def _grid(book: Any, sheet: Any, looks: list[CellLook]) -> Grid:
    import xlrd

    grid = Grid(
        sheet.name,
        merges=[(left + 1, top + 1, right, bottom) for top, bottom, left, right in sheet.merged_cells],
        hidden_rows={row + 1 for row, info in sheet.rowinfo_map.items() if info.hidden or info.height < _LEAST_HEIGHT},
        hidden_columns={at + 1 for at, info in sheet.colinfo_map.items() if info.hidden or info.width < _LEAST_WIDTH},
        is_hidden=bool(sheet.visibility),
        epoch=MAC_EPOCH if book.datemode else WINDOWS_EPOCH,
    )
    for row in range(sheet.nrows):
        for column, cell in enumerate(sheet.row(row)):
            value = bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value
            if cell.ctype == xlrd.XL_CELL_ERROR:
                value = Unreadable(Text("workbook.error_value", value=xlrd.error_text_from_code.get(value, "#")))
            elif value == "":
                continue
            runs = _runs(book, str(value), sheet.rich_text_runlist_map.get((row, column), ()))
            shown = grid.as_shown((row + 1, column + 1), value, looks[cell.xf_index], runs)
            grid.rows.setdefault(row + 1, {})[column + 1] = shown
    return grid


def _runs(book: Any, text: str, changes: list[tuple[int, int]]) -> list[TextRun]:
    """`changes` are the places where the font changes, each with the new font."""
    runs = [TextRun(text[: changes[0][0]])] if changes else []
    for (start, index), (end, _) in pairwise([*changes, (len(text), 0)]):
        font = _font(book, index)
        runs.append(TextRun(text[start:end], bool(font.struck_out), bool(font.escapement)))
    return runs


def _read_records(book: Any, start: int, grid: Grid) -> None:
    """The sheet's formulas, how they were calculated, and its conditional formats."""
    settings = dict(_records(book.mem, book.base, (_PRECISION,)))
    areas: list[tuple[int, ...]] = []
    kinds = (_FORMULA, _CALC_MODE, _ITERATE, _UNCALCULATED, _RECALCULATE_ON_SAVING, _CONDITIONAL_AREAS, _CONDITION)
    for kind, data in _records(book.mem, start, kinds):
        if kind == _FORMULA:
            row, column, size = struct.unpack_from("<HH16xH", data)
            place = (row + 1, column + 1)
            grid.formulas[place] = CellFormula(_formula_text(book, data[22 : 22 + size], row, column), place)
        elif kind == _CONDITIONAL_AREAS:
            areas = list(struct.iter_unpack("<4H", data[14 : 14 + 8 * struct.unpack_from("<H", data, 12)[0]]))
        elif kind != _CONDITION:
            settings[kind] = data
        elif _strikes_out(data):
            grid.conditions += (
                ConditionalLook((left + 1, top + 1, right + 1, bottom + 1), None, CellLook(is_struck=True))
                for top, bottom, left, right in areas[: limits.MOST_ITEMS - len(grid.conditions)]
            )
    off = b"\0\0"
    grid.is_uncalculated = _UNCALCULATED in settings or (
        settings.get(_CALC_MODE) == off and settings.get(_RECALCULATE_ON_SAVING) == off
    )
    grid.is_approximate = settings.get(_PRECISION) == off or settings.get(_ITERATE, off) != off


def _records(stream: bytes, at: int, kinds: tuple[int, ...]) -> Iterator[tuple[int, bytes]]:
    """Those of one sheet, without those of any chart on it."""
    depth = 0
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        depth += (kind in _BOFS) - (kind == _EOF)
        if depth < 1:
            return
        if depth == 1 and kind in kinds:
            yield kind, bytes(stream[at + 4 : at + 4 + size])
        at += 4 + size


def _formula_text(book: Any, tokens: bytes, row: int, column: int) -> str:
    """Empty where xlrd cannot write it out, as for a formula that several cells share."""
    from xlrd.formula import FMLA_TYPE_CELL, decompile_formula

    if not tokens.startswith(_POINTS_TO_SHARED):
        with contextlib.suppress(Exception):
            return decompile_formula(book, tokens, len(tokens), FMLA_TYPE_CELL, row, column) or ""
    return ""


def _strikes_out(condition: bytes) -> bool:
    parts, is_own_format = struct.unpack_from("<IH", condition, 6)
    font = 12
    if parts & _HAS_FORMAT:
        font += struct.unpack_from("<H", condition, font)[0] if is_own_format & 1 else 2
    if not parts & _HAS_FONT:
        return False
    style, unchanged = struct.unpack_from("<I16xI", condition, font + 68)
    return bool(style & _STRUCK and not unchanged & _STRUCK)

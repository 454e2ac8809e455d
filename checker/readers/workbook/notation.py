"""How a value stands in one cell: lists of names, outlines, figures in another unit, and a dash for nothing."""

import json
import re
from decimal import Decimal
from typing import Any

from checker.readers.spellings import DASHES, label
from checker.readers.tidy.scalars import UnclearError, as_number, narrow, tidy_date, tidy_number
from checker.readers.tidy.values import Unreadable
from checker.readers.workbook.form import Column
from checker.wording import Language

_NOTHING = frozenset(f"{DASHES}－ｰ")
_NAME = re.compile(r'\s*+(?:"((?:[^"]|"")*+)"\s*+|([^,、，､;；\n]++))')
_BETWEEN_CORNERS = re.compile(r"[;\n]|[)\]]\s*+,?")
_EXCEL_DIGITS = 15


def is_dash(value: object) -> bool:
    return isinstance(value, str) and value.strip() in _NOTHING


def cell_value(value: object, column: Column, scale: Decimal | None) -> object:
    """A cell's value as its field holds it, still untidy. None if it says nothing."""
    field = column.field
    if not field.required and field.kind != "text" and is_dash(value):
        return None
    if field.kind != "list":
        return _scaled(value, scale) if scale else value
    if not isinstance(value, str):
        return value if isinstance(value, Unreadable) else [value]
    if field.parts[""].kind == "name":
        return [quoted.replace('""', '"') or bare for quoted, bare in _NAME.findall(value) if quoted or bare.strip()]
    corners = (corner.strip(" ([,") for corner in _BETWEEN_CORNERS.split(narrow(value)))
    return [
        [_scaled(figure, scale) if scale else figure for figure in re.split(r" *[,、] *| +", corner)]
        for corner in corners
        if corner
    ]


def _scaled(value: object, scale: Decimal) -> object:
    """In the field's unit. A figure with its own unit, or none at all, is left to tidying."""
    try:
        number = tidy_number(value)
    except UnclearError:
        return value
    if isinstance(number, bool) or not isinstance(number, int | float) or not abs(number) < 1e100:
        return value
    return as_number(Decimal(repr(number)) * scale)


def cell_content(value: Any, column: Column, lang: Language) -> object:
    """What to put in a cell so that `cell_value`, then tidying, gives the value back."""
    field = column.field
    if isinstance(value, bool):
        return label("flag", str(value).lower(), lang)
    if isinstance(value, int | float):
        # Excel would round away the last digits of a number, but keeps those of a text.
        return value if float(f"{value:.{_EXCEL_DIGITS}g}") == value else repr(value)
    if isinstance(value, list | tuple) and field.kind == "list":
        if field.parts[""].kind == "name":
            return ", ".join(map(_listed_name, value))
        return "; ".join(", ".join(str(figure).removesuffix(".0") for figure in corner) for corner in value)
    if isinstance(value, list | tuple | dict):
        return json.dumps(value, ensure_ascii=False)
    if field.kind == "date" and isinstance(value, str) and "1901" < value < "9999":
        return tidy_date(value)
    return label(field.declared.words, value, lang) if field.declared.words else str(value)


def _listed_name(name: str) -> str:
    return '"' + name.replace('"', '""') + '"' if re.search('[,、，､;；\n"]', name) or name in _NOTHING else name

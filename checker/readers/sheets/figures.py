"""Numbers as a sheet writes them, each with its unit, its rounding and its cell."""

import re
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from typing import NamedTuple

from checker.readers.sheets.grid import SheetCell
from checker.readers.sheets.vocabulary import words

_NUMBER = r"([-▲△]?)(\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d{1,9}(?:\.\d*)?|\.\d+)(e[-+]?\d)?"
_PER_LENGTH = re.compile(r"(100|1000|1) ?(?:m|メートル) ?(?:当|あたり|につき|毎)")
_EACH_TIMES_COUNT = re.compile(r"(?<=\S)\s?[(\[〔] ?(?:m ?[×x*] ?個数?|個数? ?[×x*] ?m) ?[)\]〕]")
_FINEST_STEP = 1e-6


class Unit(NamedTuple):
    """`kind` is a key of `units` in the words."""

    kind: str
    worth: float


METRE = Unit("length", 1)


class SheetFigure(NamedTuple):
    """`step` is its last decimal place. `scale` and `offset` are what has been done to the number on the sheet."""

    value: float
    unit: Unit | None
    step: float
    cell: SheetCell
    scale: float = 1.0
    offset: float = 0.0

    def times(self, scale: float) -> "SheetFigure":
        value, step = round(self.value * scale, 9), self.step * scale
        return self._replace(value=value, step=step, scale=self.scale * scale, offset=self.offset * scale)

    def plus(self, offset: float) -> "SheetFigure":
        return self._replace(value=round(self.value + offset, 9), offset=self.offset + offset)

    def converted(self, metres_per_mpa: float, usual: Unit | None = None) -> "SheetFigure":
        """In m, m/100 m, L/min or m³."""
        unit = self.unit or usual or METRE
        return self._replace(unit=unit).times(unit.worth * (metres_per_mpa if "pressure" in unit.kind else 1))

    def is_in(self, *kinds: str | None) -> bool:
        return (self.unit and self.unit.kind) in kinds


@cache
def _units() -> Mapping[str, Unit]:
    return {name.lower(): Unit(kind, worth) for kind, units in words("units").items() for name, worth in units.items()}


@cache
def _unit_pattern() -> str:
    return "|".join(re.escape(name).replace("/", " ?/ ?") for name in sorted(_units(), key=len, reverse=True))


@cache
def _figure_pattern() -> re.Pattern[str]:
    """Digits that follow a letter are part of a name, such as h1 or SUS304. An x is a sign of multiplying."""
    return re.compile(
        rf"(?<![a-wyz\d.])(?<![a-z]x){_NUMBER}(?: ?({_unit_pattern()})(?:(?![a-wyz/径])|(?=[HQP]=)))?", re.I | re.A
    )


@cache
def _unit_ending() -> re.Pattern[str]:
    unit = _unit_pattern()
    return re.compile(rf"[(\[〔【<] ?(?:単位:? ?)?({unit}) ?[)\]〕】>]|(?:^|_|(?<=[^\x21-\x7e]))({unit})$", re.I)


def unit_named(text: str) -> Unit | None:
    return _units().get(text.strip("()[]〔〕【】<> ").rstrip("+×= ").replace(" ", "").lower())


@lru_cache(maxsize=8192)
def without_unit(heading: str) -> tuple[str, Unit | None]:
    """`直管長 L (m)` is `直管長 L` in metres. A bare letter is a symbol, and 個 or 口 ends many a word."""
    unit, heading = None, _EACH_TIMES_COUNT.sub("", heading)
    for match in reversed(list(_unit_ending().finditer(heading))):
        found = unit_named(match[1] or match[2])
        is_symbol = match[2] and found and (found.kind in ("count", "size") or match[2] in ("L", "l", "t", "T"))
        # 直管長 (L) has a symbol, and 水源水量 (L) is in litres.
        is_length = match[1] in ("L", "l") and not re.search(
            "(水|容|液)量$|[容体]積$", heading[: match.start()].strip()
        )
        if (not is_symbol or match[0][0] == "_") and not is_length:
            unit, heading = unit or found, heading[: match.start()] + heading[match.end() :]
    if (per := _PER_LENGTH.search(heading)) and (unit is None or unit.kind in ("length", "pressure")):
        kind = "pressure_gradient" if unit and unit.kind == "pressure" else "gradient"
        unit = Unit(kind, (unit.worth if unit else 1) * 100 / int(per[1]))
    return heading.strip(), unit


def figures_in(text: str, cell: SheetCell) -> Iterator[tuple[SheetFigure, re.Match[str]]]:
    for match in _figure_pattern().finditer(text):
        yield SheetFigure(*_parsed(match), cell.own), match


def lone_figure(cell: SheetCell) -> SheetFigure | None:
    """If the cell holds a number, perhaps with its unit, and nothing else."""
    found = _lone(cell.text)
    return SheetFigure(*found, cell.own) if found else None


@lru_cache(maxsize=16384)
def _lone(text: str) -> tuple[float, Unit | None, float] | None:
    match = _figure_pattern().fullmatch(text.strip("=≒+()[] "))
    # 90L is an elbow.
    return _parsed(match) if match and text not in ("90L", "45L") else None


def _parsed(match: re.Match[str]) -> tuple[float, Unit | None, float]:
    sign, digits, exponent, unit = match.groups("")
    value, step = float(digits.replace(",", "") + exponent), float(f"1{exponent}") / 10 ** len(digits.partition(".")[2])
    return -value if sign else value, unit_named(unit), max(step, _FINEST_STEP)


def differs(stated: SheetFigure, worked: float, slack: float = 0.0) -> bool:
    """By more than rounding, which may be upward, can explain."""
    return abs(stated.value - worked) > stated.step + slack + 0.002 * abs(worked) + 1e-9

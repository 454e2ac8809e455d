"""Works out the formulas that calculation sheets are made of, to tell whether their saved values still hold.

Only arithmetic, comparisons and the functions named here are known. What haikan reads is always the saved value.
"""

import math
import re
from collections.abc import Callable, Iterator
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Decimal
from functools import lru_cache
from typing import Any, NamedTuple

from openpyxl.utils.cell import column_index_from_string

from checker.readers.workbook.number_formats import COMPARISONS

# A row and a column.
Place = tuple[int, int]
Held = float | str | bool | None
# From a sheet's title, or None for the formula's own sheet, and a place.
Lookup = Callable[[str | None, Place], Held]

_CELL = r"\$?[A-Z]{1,3}\$?[0-9]{1,7}"
_TOKEN = re.compile(
    rf"\s*(?:(?P<function>[A-Z][A-Z0-9.]*)\(|(?:(?P<sheet>'(?:[^']|'')+'|[\w.]+)!)?(?P<range>{_CELL}(?::{_CELL})?)\b"
    r'|(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:E[-+]?[0-9]+)?)|"(?P<text>(?:[^"]|"")*)"|(?P<flag>TRUE|FALSE)\b'
    r"|(?P<sign><>|<=|>=|[-+*/^&=<>%(),]))",
    re.I,
)
_BINDING = dict.fromkeys(COMPARISONS, 1) | {"&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5}
# Excel negates before it raises to a power.
_SIGN_BINDING = 6
_ARITHMETIC: dict[str, Callable[[float, float], float]] = {
    "+": float.__add__, "-": float.__sub__, "*": float.__mul__, "/": float.__truediv__, "^": math.pow,
}  # fmt: skip
_OF_NUMBERS: dict[str, Callable[..., float]] = {
    "ABS": abs, "SQRT": math.sqrt, "POWER": math.pow, "INT": math.floor, "PI": lambda: math.pi, "EXP": math.exp,
    "LN": math.log, "LOG10": math.log10, "LOG": lambda value, base=10: math.log(value, base),
    "CEILING": lambda value, step: math.ceil(_to_15_digits(value / step)) * step,
    "FLOOR": lambda value, step: math.floor(_to_15_digits(value / step)) * step,
    "NOT": lambda value: not value, "TRUE": lambda: True, "FALSE": lambda: False,
}  # fmt: skip
_OF_RANGES: dict[str, Callable[[list[float]], float]] = {
    "SUM": math.fsum, "PRODUCT": lambda values: math.prod(values or [0]), "COUNT": len, "AND": all, "OR": any,
    "MIN": lambda values: min(values, default=0), "MAX": lambda values: max(values, default=0),
}  # fmt: skip
_ROUNDINGS = {"ROUND": ROUND_HALF_UP, "ROUNDUP": ROUND_UP, "ROUNDDOWN": ROUND_DOWN}
_LONGEST_FORMULA = 2000
_MOST_RANGE_CELLS = 20_000


class CellFormula(NamedTuple):
    """`origin` is the cell for which the text was written. Other cells share it, with its references moved."""

    text: str
    origin: Place


class Worked(NamedTuple):
    """`slack` is how far another program's rounding of a tie could move the value."""

    value: Held
    slack: float


class UnknownFormulaError(Exception):
    """It uses what is not known here, or gives an error."""


def worked_out(formula: CellFormula, place: Place, lookup: Lookup) -> Worked:
    working = _Working((place[0] - formula.origin[0], place[1] - formula.origin[1]), lookup)
    try:
        return Worked(working.value(_parsed(formula.text)), working.slack)
    except (ArithmeticError, LookupError, StopIteration, TypeError, ValueError, RecursionError) as error:
        raise UnknownFormulaError from error


# A constant, or an operator or function with its arguments. A reference is (":", sheet, corners).
_Term = Any


@lru_cache(maxsize=1024)
def _parsed(text: str) -> _Term:
    tokens, end, text = [], 0, text.strip().removeprefix("=")
    while end < len(text):
        if (token := _TOKEN.match(text, end)) is None or end > _LONGEST_FORMULA:
            raise UnknownFormulaError
        tokens.append(token)
        end = token.end()
    tokens.reverse()
    term = _expression(tokens, 0)
    if tokens:
        raise UnknownFormulaError
    return term


def _expression(tokens: list[re.Match[str]], least: int) -> _Term:
    term = _operand(tokens)
    while _takes(tokens, "%"):
        term = ("/", term, 100.0)
    while tokens and _BINDING.get(tokens[-1]["sign"], 0) > least:
        sign = tokens.pop()["sign"]
        term = (sign, term, _expression(tokens, _BINDING[sign]))
    return term


def _operand(tokens: list[re.Match[str]]) -> _Term:
    token = tokens.pop()
    if token["sign"] in ("-", "+"):
        term = _expression(tokens, _SIGN_BINDING)
        return ("-", 0.0, term) if token["sign"] == "-" else term
    if token["function"] or token["sign"] == "(":
        arguments: list[_Term] = []
        while not _takes(tokens, ")"):
            if arguments and not _takes(tokens, ","):
                raise UnknownFormulaError
            arguments.append(_expression(tokens, 0))
        return (token["function"].upper(), *arguments) if token["function"] else ("()", *arguments)
    if token["range"]:
        corners = re.findall(r"(\$?)([A-Z]+)(\$?)([0-9]+)", token["range"].upper())
        return ":", token["sheet"] and token["sheet"].strip("'").replace("''", "'"), corners
    if token["sign"]:
        raise UnknownFormulaError
    if token["number"] or token["flag"]:
        return float(token["number"]) if token["number"] else token["flag"].upper() == "TRUE"
    return token["text"].replace('""', '"')


def _takes(tokens: list[re.Match[str]], sign: str) -> bool:
    return bool(tokens and tokens[-1]["sign"] == sign and tokens.pop())


class _Working:
    def __init__(self, shift: Place, lookup: Lookup) -> None:
        self._shift, self._lookup = shift, lookup
        self.slack = 0.0

    def value(self, term: _Term) -> Held:
        if not isinstance(term, tuple):
            constant: Held = term
            return constant
        name, *arguments = term
        if name == ":":
            [[only]] = self._rows(term)
            return only
        if name in _ARITHMETIC:
            return _ARITHMETIC[name](*map(self._number, arguments))
        if name in COMPARISONS:
            return _compared(name, *map(self.value, arguments))
        if name in _OF_NUMBERS:
            return _OF_NUMBERS[name](*map(self._number, arguments))
        if name in _OF_RANGES:
            return _OF_RANGES[name]([number for argument in arguments for number in self._numbers(argument)])
        if name in _ROUNDINGS:
            return self._rounded(_ROUNDINGS[name], *map(self._number, arguments))
        return self._other(name, arguments)

    def _other(self, name: str, arguments: list[_Term]) -> Held:
        match name, *arguments:
            case ("()", first) | ("IFERROR", first, _):
                return self.value(first)
            case "IF", test, then, *otherwise:
                return self.value(then if self._number(test) else next(iter(otherwise), False))
            case "&", one, other:
                return self._text(one) + self._text(other)
            case "LEN", text:
                return len(self._text(text))
            case "TRIM", text:
                return re.sub(" +", " ", self._text(text).strip(" "))
            case (("ISERROR" | "ISNUMBER"), ("SEARCH", part, text)) if not set("*?~") & set(self._text(part)):
                # How Excel writes the condition "contains".
                return (self._text(part).casefold() in self._text(text).casefold()) == (name == "ISNUMBER")
            case "ISBLANK", first:
                return self.value(first) is None
            case "ISNUMBER", first:
                return type(self.value(first)) in (int, float)
            case "SUMPRODUCT", *ranges:
                columns = ([value for row in self._rows(each) for value in row] for each in ranges)
                terms = zip(*columns, strict=True)
                return sum(math.prod(each if type(each) is float else 0 for each in factors) for factors in terms)
            case "VLOOKUP" | "HLOOKUP", key, table, offset, *rough:
                rows = self._rows(table) if name == "VLOOKUP" else list(map(list, zip(*self._rows(table), strict=True)))
                return rows[self._position(key, [row[0] for row in rows], rough)][self._index(offset)]
            case "MATCH", key, line, *rough:
                return 1 + self._position(key, [value for row in self._rows(line) for value in row], rough)
            case "INDEX", table, row, column:
                return self._rows(table)[self._index(row)][self._index(column)]
            case "INDEX", line, place:
                return [value for row in self._rows(line) for value in row][self._index(place)]
        raise UnknownFormulaError

    def _rows(self, term: _Term) -> list[list[Held]]:
        name, sheet, corners = term
        if name != ":":
            raise UnknownFormulaError
        rows = [int(row) + (0 if fixed else self._shift[0]) for _, _, fixed, row in corners]
        columns = [
            column_index_from_string(letters) + (0 if fixed else self._shift[1]) for fixed, letters, *_ in corners
        ]
        down, across = range(min(rows), max(rows) + 1), range(min(columns), max(columns) + 1)
        if len(down) * len(across) > _MOST_RANGE_CELLS:
            raise UnknownFormulaError
        return [[self._lookup(sheet, (row, column)) for column in across] for row in down]

    def _number(self, term: _Term) -> float:
        value = self.value(term)
        return 0.0 if value is None else float(value)

    def _numbers(self, term: _Term) -> Iterator[float]:
        """A range's text and empty cells are passed over."""
        if isinstance(term, tuple) and term[0] == ":":
            yield from (value for row in self._rows(term) for value in row if type(value) is float)
        else:
            yield self._number(term)

    def _text(self, term: _Term) -> str:
        value = self.value(term)
        if isinstance(value, bool):
            return str(value).upper()
        return value if isinstance(value, str) else "" if value is None else f"{value:.15g}"

    def _index(self, term: _Term) -> int:
        if (place := int(self._number(term))) < 1:
            raise UnknownFormulaError
        return place - 1

    def _position(self, key: _Term, values: list[Held], rough: list[_Term]) -> int:
        """Of the first that equals the key, or else of the last below it in a rising list."""
        wanted, way = self.value(key), self._number(rough[0]) if rough else 1
        alike = [(place, each) for place, each in enumerate(values) if each is not None]
        if way == 0:
            return next(place for place, each in alike if _compared("=", each, wanted))
        figures = [each for _, each in alike if type(each) is float]
        if way < 0 or len(figures) < len(alike) or figures != sorted(figures):
            raise UnknownFormulaError
        return [place for place, each in alike if _compared("<=", each, wanted)][-1]

    def _rounded(self, way: str, value: float, places: float) -> float:
        step = Decimal(1).scaleb(-int(places))
        less, exact, more = (
            float(Decimal(f"{value * nudge:.15g}").quantize(step, way)) for nudge in (1 - 1e-12, 1, 1 + 1e-12)
        )
        self.slack += abs(more - less)
        return exact


def _to_15_digits(value: float) -> float:
    return float(f"{value:.15g}")


def _compared(sign: str, one: Held, other: Held) -> bool:
    """An empty cell equals 0 and the empty text. Letter case does not count, and any text is above any number."""

    def key(value: Held, beside: Held) -> tuple[int, object]:
        if value is None:
            return key(type(beside)() if beside is not None else 0, None)
        if isinstance(value, str):
            return 1, value.casefold()
        return (2, value) if isinstance(value, bool) else (0, _to_15_digits(value))

    keys: list[Any] = [key(one, other), key(other, one)]
    return bool(COMPARISONS[sign](*keys))

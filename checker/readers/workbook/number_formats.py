"""What a number format adds to a value, or hides of it (ECMA-376 part 1, 18.8.31)."""

import operator
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from checker.readers.tidy.scalars import is_unit, plain

_LONGEST_CODE = 255
_TOKEN = re.compile(r'"[^"]*"?|[\\!_*].|\[[^\]]*\]|General|G/標準|E[-+]|.', re.I | re.S)
_CONDITION = re.compile(r"\[(<>|[<>]=?|=) ?(-?[0-9]+\.?[0-9]*)\]")
COMPARISONS = {
    "<": operator.lt, "<=": operator.le, "=": operator.eq, "<>": operator.ne, ">=": operator.ge, ">": operator.gt,
}  # fmt: skip
# In a section's pattern these stand for a digit's place, the decimal point and the thousands comma.
_DIGIT, _POINT, _COMMA = "\ue000", "\ue001", "\ue002"
_PLACES = {".": _POINT, ",": _COMMA} | dict.fromkeys(("0", "#", "?", "@", "general", "g/標準", "e+", "e-"), _DIGIT)
_PATTERN = re.compile(f"(.*?)({_POINT}?{_DIGIT}(?:.*{_DIGIT})?[{_POINT}{_COMMA}]*)(.*)", re.S)
_TRUE_TO_SIZE = re.compile(f"[{_DIGIT}{_COMMA} ,/]*(?<!{_COMMA}){_POINT}?[{_DIGIT} ]*")
_MINUS = ("-", "▲", "△")
_AROUND_A_UNIT = " ()[]〔〕【】<>×x*+=≒→:"
_QUALIFIER = re.compile("(以上|以下|未満|程度)$")
# What could be a unit or a multiple. Other words, such as 芯々, only comment on the figure.
_MEASURE = re.compile("[a-zA-Z0-9ァ-ヶ%‰′'\"°十百千万倍割分秒時尺寸間坪米]")


class Display(NamedTuple):
    """`unit` follows the figure. `differs` says that the reader of the cell sees another quantity than it holds."""

    unit: str = ""
    differs: bool = False
    is_blank: bool = False
    is_percent: bool = False


@dataclass(frozen=True)
class _Section:
    display: Display
    condition: tuple[str, float] | None
    is_date: bool
    has_minus: bool
    # Accountants show a negative figure in red, or in brackets.
    may_mean_minus: bool
    is_for_text: bool
    has_own_digit: bool


@dataclass(frozen=True)
class NumberFormat:
    """`is_plain` if it shows every number and text as it is."""

    code: str
    sections: tuple[_Section, ...]
    is_plain: bool

    @property
    def is_date(self) -> bool:
        return self.sections[0].is_date

    def of_number(self, value: float) -> Display:
        section = next((each for place, each in enumerate(self.sections[:3]) if self._takes(place, value)), None)
        section = section or self.sections[0]
        if value == 0:
            return Display(section.display.unit, section.display.differs and section.has_own_digit)
        has_own_sign = value < 0 and section is not self.sections[0] and not section.condition
        is_negative = section.has_minus or (value < 0 and (section.may_mean_minus or not has_own_sign))
        is_turned = is_negative != (value < 0) and not section.display.is_blank
        return section.display._replace(differs=True) if is_turned else section.display

    def of_text(self) -> Display:
        last = self.sections[-1]
        return last.display if last.is_for_text or len(self.sections) > 3 else Display()

    def _takes(self, place: int, value: float) -> bool:
        section, count = self.sections[place], len(self.sections)
        if section.condition:
            return bool(COMPARISONS[section.condition[0]](value, section.condition[1]))
        if place and section.is_for_text:
            return False
        if place == 0:
            return value > 0 or (value == 0 and count < 3)
        return place == 2 or value < 0 or bool(self.sections[0].condition and count == 2)


@lru_cache(maxsize=512)
def number_format(code: str) -> NumberFormat:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST_CODE] or "General"):
        parts.append([]) if token == ";" else parts[-1].append(token)
    sections = tuple(map(_section, parts))
    only = sections[0]
    is_plain = len(sections) == 1 and only.display == Display() and not (only.is_date or only.has_minus)
    return NumberFormat(code[:_LONGEST_CODE], sections, is_plain)


def _section(tokens: list[str]) -> _Section:
    condition = next(((found[1], float(found[2])) for found in map(_CONDITION.fullmatch, tokens) if found), None)
    is_date = any(re.fullmatch(r"[ymdhsge]|\[[hms]+\]", token, re.I) for token in tokens) and not (
        {"#", "?", "general"} & {token.lower() for token in tokens} or tokens[:1] == ["0"]
    )
    pattern = "".join(map(_as_pattern, tokens))
    found, has_own_digit = _PATTERN.fullmatch(pattern), bool(re.search("[1-9１-９]", pattern))
    if found is None:
        display = Display(differs=bool(pattern.strip()) and not is_date, is_blank=not pattern.strip() and not is_date)
        return _Section(display, condition, is_date, False, True, False, has_own_digit)
    before, after = (plain(words.replace(_POINT, ".").replace(_COMMA, "")) for words in (found[1], found[3]))
    is_percent = "%" in tokens
    words = _QUALIFIER.sub("", after.replace("%", "", is_percent).strip(_AROUND_A_UNIT + "-")).replace(" ", "")
    unit = words if _is_known_unit(words) else ""
    differs = (
        not _TRUE_TO_SIZE.fullmatch(found[2])
        or bool(not unit and _MEASURE.search(words))
        or before[-1:].isdigit()
        or before.endswith("0.")
        # L= names a length, where L alone may be litres.
        or (not before.endswith(("=", ":")) and is_unit(before))
    )
    has_minus = before.endswith(_MINUS) or before in ("-(", "▲(") or after == "-"
    may_mean_minus = "(" in before or any(re.fullmatch(r"\[(red|赤)\]", token, re.I) for token in tokens)
    display = Display(unit, differs, False, is_percent)
    return _Section(display, condition, is_date, has_minus, may_mean_minus, "@" in tokens, has_own_digit)


def _as_pattern(token: str) -> str:
    """Padding is a space. Colours and conditions show nothing, but `[$L-411]` shows L."""
    if token[0] == "[" and token[1:]:
        return token[2:-1].partition("-")[0] if token[1] == "$" else ""
    if token[0] in "_*":
        return " "
    return token.strip('"') if token[0] == '"' else token[1] if token[1:] and token[0] in "\\!" else _place(token)


def _place(token: str) -> str:
    return _PLACES.get(token.lower(), token)


def _is_known_unit(words: str) -> bool:
    """To the form or to contractors' sheets. Each reader then takes the figure as if it had been typed so."""
    if not words or is_unit(words) or words.casefold() in ("a", "b", "su"):
        return bool(words)
    from checker.readers.sheets.figures import unit_named

    unit = unit_named(words)
    return unit is not None and unit.kind not in ("count", "size")

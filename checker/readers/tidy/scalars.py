"""Numbers, dates and names as people type them.

Each function returns the clean value, or gives back unchanged what it does not recognise, for validation to refuse.
What could be read in two ways raises `UnclearError`.
"""

import datetime
import re
import unicodedata
from collections.abc import Mapping
from decimal import Decimal
from functools import cache

from checker.readers.spellings import DASHES, LONGEST_SPELLING, section
from checker.schema_flaws import quoted
from checker.wording import Text

_NUMBER = re.compile(r"([-+▲△±]?) ?([0-9][0-9,]*(?:\.[0-9]*)?|\.[0-9]+)(e[-+]?[0-9]{1,3})? ?([^0-9\s.,+-]\S*)?", re.I)
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?")
_SPACED_THOUSANDS = re.compile(r"(?<=[0-9]) (?=[0-9]{3}(?![0-9]))")
_DASH = re.compile(f"[{DASHES}](?![ァ-ヶ])")
_INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff]")
_CIRCLED = re.compile("[①-⓿]|(?<=[0-9])[⁰¹²³⁴-⁹]")
_WIDE = re.compile("[\uff01-\uff9f\u3000\u00a0]+")

_AFTER_DAY = r"日?\.? ?(?:\([^()0-9]{1,9}\))?(?:[T ][0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:\.[0-9]+)?)?(?:\+09:?00)?)?"
_YEAR_FIRST = re.compile(
    r"(西暦|[^\W0-9]{0,2})\.? ?([0-9]{1,4}|元) ?[-/.年] ?([0-9]{1,2}) ?[-/.月] ?([0-9]{1,2}) ?" + _AFTER_DAY
)
_YEAR_LAST = re.compile(r"([0-9]{1,2})[-/.]([0-9]{1,2})[-/.]([0-9]{4})" + _AFTER_DAY)
_UTC_MIDNIGHT = re.compile(r"T00:00(:00(\.0+)?)?(Z|\+00:?00)$")
_MONTHS = (
    "JANUARY", "FEBRUARY", "MARCH", "APRIL", "MAY", "JUNE",
    "JULY", "AUGUST", "SEPTEMBER", "OCTOBER", "NOVEMBER", "DECEMBER",
)  # fmt: skip


class UnclearError(ValueError):
    """A value cannot be read safely. `cause` says why."""

    def __init__(self, cause: Text) -> None:
        super().__init__(cause)
        self.cause = cause

    def __str__(self) -> str:
        return self.cause.render("en")


def plain(text: str) -> str:
    """The text in ordinary characters, with one kind of dash and single spaces."""
    return " ".join(_DASH.sub("-", unicodedata.normalize("NFKC", _INVISIBLE.sub("", text))).split())


def narrow(text: str) -> str:
    """Half-width letters and digits and full-width kana. Unlike NFKC, it leaves ① and Ⅱ as they are."""
    return _WIDE.sub(lambda match: unicodedata.normalize("NFKC", match[0]), text)


def tidy_name(value: object) -> object:
    """An id in one width and with no stray spaces, or as text if Excel made a number of it."""
    if isinstance(value, str):
        if value.isascii():
            return value.strip()
        return unicodedata.normalize("NFC", narrow(_INVISIBLE.sub("", value))).strip()
    if isinstance(value, bool) or not isinstance(value, int | float) or not abs(value) < 1e21:
        return value
    return str(int(value)) if value == int(value) else f"{value:.15g}"


def tidy_number(value: object, unit: str = "") -> object:
    """A number from text such as `１，０００` or `▲2.5`. With the unit `m`, `2.4 m` and `2400mm` are both 2.4."""
    if not isinstance(value, str) or len(value) > LONGEST_SPELLING or _CIRCLED.search(value):
        return value
    match = _NUMBER.fullmatch(_SPACED_THOUSANDS.sub(",", plain(value)))
    if match is None:
        return value
    sign, digits, exponent, written_unit = match.groups("")
    if "," in digits and not _THOUSANDS.fullmatch(digits):
        raise UnclearError(Text("input.ambiguous_comma", value=quoted(value)))
    amount = Decimal(digits.replace(",", "") + exponent)
    if (written_unit and not unit) or (sign == "±" and amount):
        return value
    if written_unit:
        worth = unit_worth(written_unit, unit)
        if worth is None:
            raise UnclearError(Text("input.wrong_unit", value=quoted(value), unit=unit_symbol(unit)))
        amount *= worth
    return as_number(-amount if sign in ("-", "▲", "△") else amount)


def as_number(amount: Decimal) -> int | float:
    return int(amount) if abs(amount) < 10**15 and amount == int(amount) else float(amount)


def unit_worth(written: str, unit: str) -> Decimal | None:
    """What one of a written unit is worth in a field's own unit, if it measures the same thing."""
    return _worths(unit).get(plain(written).casefold())


def is_unit(value: object) -> bool:
    if not isinstance(value, str) or len(value) > 20:
        return False
    return any(unit_worth(value.strip(" ()[]（）［］〔〕【】"), unit) for unit in section("units"))


def unit_symbol(unit: str) -> str:
    return str(next(iter(section("units")[unit])))


@cache
def _worths(unit: str) -> Mapping[str, Decimal]:
    return {plain(name).casefold(): Decimal(str(worth)) for name, worth in section("units").get(unit, {}).items()}


def tidy_date(value: object) -> object:
    """A `datetime.date` from a date cell, or from text such as `2026/6/1`, `令和8年6月1日` or `R8.6.1`."""
    if isinstance(value, datetime.datetime):
        return value.date()
    if isinstance(value, bool) or not isinstance(value, str | int) or len(str(value)) > LONGEST_SPELLING:
        return value
    parts = _date_parts(_UTC_MIDNIGHT.sub("", plain(str(value)).upper()), value)
    try:
        return datetime.date(*parts) if parts else value
    except ValueError:
        return value


def _date_parts(text: str, value: object) -> tuple[int, int, int] | None:
    ambiguous = UnclearError(Text("input.ambiguous_date", value=quoted(value)))
    if match := re.fullmatch(r"([0-9]{4})([0-9]{2})([0-9]{2})", text):
        return int(match[1]), int(match[2]), int(match[3])
    if match := _YEAR_FIRST.fullmatch(text):
        era, year = match[1].removeprefix("西暦"), 1 if match[2] == "元" else int(match[2])
        if not era and year < 1000:
            raise ambiguous
        if era and (era not in section("eras") or not 1 <= year <= 99):
            return None
        return year + (section("eras")[era] - 1 if era else 0), int(match[3]), int(match[4])
    if match := _YEAR_LAST.fullmatch(text):
        month, day = sorted((int(match[1]), int(match[2])))
        if month != day and day <= len(_MONTHS):
            raise ambiguous
        return int(match[3]), month, day
    if match := re.fullmatch(r"(?:([0-9]{1,2})[- ])?([A-Z]{3,9})\.?[- ](?:([0-9]{1,2}),? )?([0-9]{4})", text):
        months = [number for number, name in enumerate(_MONTHS, 1) if name.startswith(match[2])]
        if months and bool(match[1]) != bool(match[3]):
            return int(match[4]), months[0], int(match[1] or match[3])
    return None

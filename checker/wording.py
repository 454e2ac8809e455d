"""Words for users, in Japanese and English, kept in reports/wording/."""

import datetime
import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Literal, Protocol, runtime_checkable

from checker.resources import data_folder, read_shipped_yaml

Language = Literal["ja", "en"]
LANGUAGES: tuple[Language, ...] = ("ja", "en")

# Control characters and direction overrides, with which a name could repaint a terminal or pose as other text.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")

_ERAS = (
    (datetime.date(2019, 5, 1), "令和"),
    (datetime.date(1989, 1, 8), "平成"),
    (datetime.date(1926, 12, 25), "昭和"),
)


@runtime_checkable
class Translatable(Protocol):
    def render(self, lang: Language) -> str: ...


@cache
def catalogue(area: str) -> Mapping[str, Mapping[Language, str]]:
    """The messages of reports/wording/AREA.yaml."""
    messages: dict[str, dict[Language, str]] = read_shipped_yaml(data_folder("reports") / "wording" / f"{area}.yaml")
    return messages


class Text:
    """A message whose language is chosen later. The key is `area.name`; values fill its `{placeholders}`."""

    __slots__ = ("key", "values")

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values = values

    def render(self, lang: Language) -> str:
        area, _, name = self.key.partition(".")
        return catalogue(area)[name][lang].format_map({key: show(value, lang) for key, value in self.values.items()})

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and (self.key, self.values) == (other.key, other.values)

    def __hash__(self) -> int:
        return hash((self.key, *(value for value in self.values.values() if isinstance(value, str))))

    def __repr__(self) -> str:
        return f"Text({self.key!r}, **{self.values!r})"


@dataclass(frozen=True, slots=True)
class Label:
    """A name that is declared beside what it names, in both languages."""

    ja: str
    en: str

    def render(self, lang: Language) -> str:
        return self.ja if lang == "ja" else self.en


class Paragraph:
    """The first few of some sentences, with a count of the rest."""

    def __init__(self, sentences: Iterable[Translatable], most: int = 4) -> None:
        listed = list(sentences)
        rest = [Text("common.more_like_it", count=len(listed) - most)] if len(listed) > most else []
        self._sentences = [*listed[:most], *rest]

    def render(self, lang: Language) -> str:
        return ("" if lang == "ja" else " ").join(sentence.render(lang) for sentence in self._sentences)


def say(key: str, lang: Language, /, **values: object) -> str:
    return Text(key, **values).render(lang)


def show(value: object, lang: Language) -> str:
    """Any value as words: a message translated, a number trimmed, a list joined."""
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return say("common.true" if value else "common.false", lang)
    if isinstance(value, int | float):
        return number(value)
    if isinstance(value, datetime.date):
        return day(value, lang)
    if isinstance(value, list | tuple):
        return ("、" if lang == "ja" else ", ").join(show(item, lang) for item in value)
    if isinstance(value, Text | Translatable):
        return value.render(lang)
    return str(value)


def day(date: datetime.date | str, lang: Language) -> str:
    """令和8年6月1日, as Japanese forms have it. A date may be given as 2026-06-01, which is also the English."""
    date = datetime.date.fromisoformat(date) if isinstance(date, str) else date
    era = next((era for era in _ERAS if era[0] <= date), None)
    if lang != "ja" or era is None:
        return date.isoformat()
    year = date.year - era[0].year + 1
    return f"{era[1]}{year if year > 1 else '元'}年{date.month}月{date.day}日"


def decimals(value: float, places: int) -> str:
    """To exactly so many places, rounded half up as on paper: 2.675 is 2.68, though as a float it falls just short."""
    # A result keeps six places, and a figure must read the same whether it is taken before or after that.
    nudge = 4.999e-7 if places < 5 else 10.0 ** -(places + 4)
    digits = f"{value + math.copysign(nudge, value):.{places}f}"
    return digits if digits.strip("-0.") else digits.removeprefix("-")


def number(value: float, places: int = 3) -> str:
    """A number to at most so many decimal places, with no trailing zeros."""
    if isinstance(value, int) or not math.isfinite(value):
        return str(value)
    digits = decimals(value, places)
    return digits.rstrip("0").rstrip(".") if places else digits


def places_to_tell_apart(value: float, limit: float, places: int = 3) -> int:
    """Enough decimal places that a value never reads as equal to a limit that it differs from."""
    if abs(value - limit) <= 1e-9:
        return places
    while places < 10 and number(value, places) == number(limit, places):
        places += 1
    return places


def first_few(names: Iterable[object], most: int = 8) -> object:
    """A list for a message, cut short with a count of the rest."""
    listed = list(names)
    return listed if len(listed) <= most else Text("common.and_more", names=listed[:most], count=len(listed) - most)


def printable(text: str) -> str:
    """One line of users' text, safe for a terminal."""
    return _UNPRINTABLE.sub(lambda match: match[0].encode("unicode_escape").decode("ascii"), text)

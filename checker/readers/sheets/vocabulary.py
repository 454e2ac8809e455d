"""What a sheet's words mean, from rules/sheets/words.yaml."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Any

from checker.readers.spellings import meaning, word_key
from checker.resources import data_folder, read_shipped_yaml

# A label is never longer. A longer text is a sentence, which may name anything in passing.
LONGEST_LABEL = 28
_FIRST_FITTING = re.compile(
    r"(?:[^:\d]{2,10}: ?|内訳 |[(※・] ?)?(.{1,24}?) ?(?:\([\d.]+ ?m?\)| ?[\d.]+ ?m?)? ?[×x*=] ?\d"
)
_FORM_WORDS = re.compile("ネジ込ミ?式?|溶接式?|ショト|ロング")

key = lru_cache(maxsize=8192)(word_key)


@cache
def words(name: str) -> Any:
    return _all_words()[name]


@cache
def _all_words() -> Any:
    return read_shipped_yaml(data_folder("rules") / "sheets" / "words.yaml")


@cache
def pattern(text: str) -> re.Pattern[str]:
    return re.compile(text.replace("ー", ""))


def mentions(name: str, text: str) -> bool:
    return pattern(words(name)).search(key(text)) is not None


def every_sense(name: str, text: str) -> Iterator[str]:
    return (sense for sense, words_for_it in words(name) if pattern(words_for_it).search(key(text)))


@lru_cache(maxsize=8192)
def sense(name: str, text: str) -> str:
    """The first row of a list that fits, or nothing."""
    return next(every_sense(name, text), "") if 0 < len(key(text)) <= LONGEST_LABEL else ""


def choices_in(field: str, text: str) -> set[str]:
    return {code for code, words_for_it in words("choices")[field].items() if pattern(words_for_it).search(key(text))}


def is_blank(text: str) -> bool:
    return text in words("blank")


def is_ditto(text: str) -> bool:
    return text in words("ditto")


@lru_cache(maxsize=4096)
def fitting_named(text: str) -> str:
    """The code of a fitting, `meter`, or nothing. Words for its joint may stand beside the name."""
    bare = _FORM_WORDS.sub("", key(text))
    is_name = len(bare) <= LONGEST_LABEL and pattern(f"(?:{words('fitting_words')})+").fullmatch(bare)
    found = meaning("fitting", bare) or (sense("fittings", bare) if is_name else "")
    return "" if found == "other" else found


def lists_fittings(text: str) -> bool:
    """Whether it begins as `内訳: 90°エルボ(1.3m)×2` does."""
    match = _FIRST_FITTING.match(text)
    return bool(match and fitting_named(match[1]))

"""The trade's words for materials, sizes, fittings and every other choice, from rules/spellings.yaml."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from checker.resources import data_folder, read_shipped_yaml
from checker.wording import Language

# No spelling comes near this, and it bounds the work that one value can cause.
LONGEST_SPELLING = 200
DASHES = "-‐‑‒–—―−ー"

_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}
_DEGREE_SIGNS = str.maketrans("", "", "°º˚゜")
_IGNORED = re.compile(rf"[{DASHES}\s_()\[\]【】〔〕「」・,、/:\u200b-\u200d\ufeff]")
_SEPARATOR = re.compile(r"[\s_:;,、/()\[\]]+")
_METRIC_SIZE = re.compile(r"(?:呼び径?|[φø⌀]|dn)?0*([1-9][0-9]{0,3})(?:\.0+)?(a|su|mm|[φø⌀]|)|su([1-9][0-9]{0,3})")
_INCH_SIZE = re.compile(
    r"(?:([0-9]{1,2})(?:[-. ・+]+|(?=[13]/)|(?![0-9/])))?([13]/[248])? ?(?:b|in|inch|インチ|\"|′′|”)"
)


@cache
def section(name: str) -> Any:
    return _spellings()[name]


@cache
def _spellings() -> Any:
    return read_shipped_yaml(data_folder("rules") / "spellings.yaml")


def word_key(text: str) -> str:
    """What is left of a word when all that people vary is taken away."""
    plain = unicodedata.normalize("NFKC", text.translate(_DEGREE_SIGNS)).casefold()
    return _IGNORED.sub("", plain).translate(_KATAKANA)


@dataclass(frozen=True)
class _Entry:
    names: frozenset[str]
    needs: tuple[frozenset[str], ...]
    words: re.Pattern[str]

    def words_of(self, key: str) -> set[str]:
        """The entry's words that make up the whole key, or none."""
        found = self.words.findall(key)
        return set(found) if "".join(found) == key else set()

    def is_named_by(self, words: set[str]) -> bool:
        return bool(words & self.names) or (bool(self.needs) and all(words & group for group in self.needs))


def _keys(words: Iterable[str]) -> frozenset[str]:
    return frozenset(map(word_key, words))


@cache
def _entries(vocabulary: str) -> Mapping[str, _Entry]:
    entries = {}
    for code, entry in section(vocabulary).items():
        names = _keys([code, entry.get("ja", code), entry.get("en", code), *entry.get("also", ())])
        needs = tuple(map(_keys, entry.get("needs", ())))
        words = sorted(names.union(*needs, _keys(entry.get("beside", ()))), key=len, reverse=True)
        entries[code] = _Entry(names, needs, re.compile("|".join(map(re.escape, words))))
    return entries


def candidates(vocabulary: str, text: str) -> tuple[str, ...]:
    """The codes that the words could mean: one if they are clear, several if ambiguous, none if unknown."""
    return _candidates(vocabulary, text) if len(text) <= LONGEST_SPELLING else ()


@lru_cache(maxsize=4096)
def _candidates(vocabulary: str, text: str) -> tuple[str, ...]:
    key, entries = word_key(text), _entries(vocabulary)
    if whole := tuple(code for code, entry in entries.items() if key in entry.names):
        return whole
    fitting = {code: words for code, entry in entries.items() if (words := entry.words_of(key))}
    named = tuple(code for code, words in fitting.items() if entries[code].is_named_by(words))
    return named or (tuple(fitting) if len(fitting) > 1 else ())


def meaning(vocabulary: str, text: str) -> str | None:
    """The one code that the whole text names: `meaning("material", "ＳＧＰ（白）")` is `SGP`."""
    found = candidates(vocabulary, text)
    return found[0] if len(found) == 1 else None


def meaning_within(vocabulary: str, text: str) -> str | None:
    """The code that the longest run of words in a longer name means, unless another part of the name disagrees."""
    words = _SEPARATOR.split(unicodedata.normalize("NFKC", text[:LONGEST_SPELLING]).strip())
    found = set()
    start = 0
    while start < len(words):
        ends = range(min(len(words), start + 6), start, -1)
        runs = ((end, meaning(vocabulary, " ".join(words[start:end]))) for end in ends)
        start, code = next((run for run in runs if run[1]), (start + 1, None))
        found.add(code)
    found -= {None, "other"}
    return found.pop() if len(found) == 1 else None


def label(vocabulary: str, code: str, lang: Language) -> str:
    """What a workbook shows for a code."""
    return str(section(vocabulary).get(code, {}).get(lang, code))


def size_of(text: str) -> str | None:
    """`25A` for ２５ａ, 1B or 25A(1B); `30Su` for 30SU; a bare `25` for φ25 or 25mm, which tell no series."""
    if len(text) > LONGEST_SPELLING:
        return None
    spaced = re.sub("[¼½¾⅜]", r" \g<0>", text)
    plain = re.sub(f"[{DASHES}]", "-", unicodedata.normalize("NFKC", spaced)).casefold().replace("⁄", "/").strip()
    if pair := re.fullmatch(r"([^()]+)\(([^()]+)\)", plain):
        return _agreed(_one_size(pair[1].strip()), _one_size(pair[2].strip()))
    return _one_size(plain)


def _one_size(text: str) -> str | None:
    if metric := _METRIC_SIZE.fullmatch("".join(text.split())):
        return f"{metric[3]}Su" if metric[3] else metric[1] + {"a": "A", "su": "Su"}.get(metric[2], "")
    if inches := _INCH_SIZE.fullmatch(text):
        size: str | None = section("b_sizes").get(" ".join(filter(None, inches.groups())))
        return size
    return None


def _agreed(one: str | None, other: str | None) -> str | None:
    from checker.law.tables import materials

    a_sizes = materials()["SUS-TPD"].a_sizes
    return one if one and other and a_sizes.get(one, one) == a_sizes.get(other, other) else None

"""Understands a model's names, by the words in rules/ifc/words.yaml, rules/spellings.yaml and the user's own."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, lru_cache
from typing import Any, get_args

from checker.errors import Flaw, suggestion
from checker.readers import spellings
from checker.resources import data_folder, read_shipped_yaml
from checker.submission.piping import FittingType, Material
from checker.wording import Text

Vocabulary = Mapping[str, Iterable[str]]
# The fittings that geometry tells better than a name.
BY_SHAPE = ("socket", "elbow_45", "elbow_90", "return_bend", "tee_run", "tee_branch")

_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z])")
_GAPS = re.compile(r"[\s_‐‑–—―−-]+")
_CLAUSES = re.compile(r"[:()\[\]【】]")
# Revit ends each element's name with its number.
_SERIAL = re.compile(r":\d{3,}$")
_SIZE_IN_NAME = re.compile(
    r"(?<![0-9.])(?:(?:(?<![a-z])dn|呼び径?|[φø⌀]) ?[0-9]{2,3}(?:a|su)?(?![0-9.])"
    r"|[0-9]{2,3} ?(?:a|su|mm|[φø⌀])(?![a-z0-9]))"
    r"|(?<![0-9a-z./-])(?:[0-9]{1,2}[-. ・])?(?:[13]/[248]|[0-9]{1,2})(?:b(?![a-z0-9])|\"|インチ)",
    re.IGNORECASE,
)
_A_SIZE = r"(?:dn|[φø⌀])? ?[0-9][0-9./]*(?:[ -][13]/[248])? ?(?:a|su|mm|b|\"|インチ|[φø⌀])?"
# A range or limit of sizes, which names a type of pipe, and the thickness of lagging.
_METRIC_SIZE = r"(?:dn ?[0-9]{2,3}|[0-9]{2,3} ?(?:a|su|mm)(?![a-z]))"
_LIMIT_BEFORE = (
    r"\b(?:up ?to|under|below|over|above|from|than|max(?:imum)?|min(?:imum)?)\b\.?|[<>≤≥≦≧]=?|[~〜]|最[大小]"
)
_LIMIT_AFTER = (
    r"以[上下内]|未満|超|まで|迄|max\b|min\b|(?:and|or|&) (?:up|under|below|over|above|less|more|smaller|larger)"
)
_LAGGING = r"(?:保温|断熱|被覆|insulat(?:ion|ed)|lagg(?:ing|ed))[厚材]?さ?[ :=t]*(?=[0-9]+ ?mm)|厚さ|\bt ?="
_NO_SIZE = re.compile(
    rf"(?<![0-9])(?:{_A_SIZE} ?(?:[~〜]|\bto\b) ?(?:{_A_SIZE})?|{_METRIC_SIZE} ?- ?{_METRIC_SIZE}"
    rf"|{_A_SIZE} ?(?:{_LIMIT_AFTER})|[0-9]+ ?mm ?(?:厚|thick|insulation))|(?:{_LIMIT_BEFORE}|{_LAGGING}) ?{_A_SIZE}",
    re.IGNORECASE,
)
_SCRIPT_CHANGE = re.compile(r"(?<=[!-~])(?=[^ -~])|(?<=[^ -~])(?=[!-~])|(?<=VP)(?=[0-9])|(?<=SGP)(?=[0-9])")


@cache
def shipped() -> Any:
    return read_shipped_yaml(data_folder("rules") / "ifc" / "words.yaml")


@lru_cache(maxsize=4096)
def folded(name: str) -> str:
    name = name[: spellings.LONGEST_SPELLING]
    if not name.isascii():
        name = unicodedata.normalize("NFKC", name).replace("ー", "")
    return _GAPS.sub(" ", _CAMEL.sub(" ", name)).casefold().strip()


class Finder:
    """Finds a vocabulary's words in names."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        spelt = {folded(word): code for code, words in vocabulary.items() for word in words if folded(word)}
        self._codes = {word.replace(" ", ""): code for word, code in spelt.items()}
        patterns = (re.escape(word).replace("\\ ", " ?") for word in sorted(spelt, key=len, reverse=True))
        edge = "(?:(?<![a-z])|(?![a-z]))"
        self._pattern = re.compile(f"{edge}(?:{'|'.join(patterns) or '(?!)'}){edge}")

    def codes(self, name: str) -> list[str]:
        """In the order in which their words stand in the name."""
        return [self._codes[word.replace(" ", "")] for word in self._found(name)]

    def longest(self, name: str) -> str | None:
        found = self._found(name)
        return self._codes[max(found, key=len).replace(" ", "")] if found else None

    def _found(self, name: str) -> list[str]:
        return self._pattern.findall(folded(name)) if self._codes else []


class Words:
    """The user's words are tried first. Each answer is kept, for a model repeats its names."""

    def __init__(self, own: Mapping[str, Mapping[str, list[str]]]) -> None:
        words = shipped()
        self._own = {section: Finder(own.get(section, {})) for section in ("parts", "fittings", "materials", "sizes")}
        self.has_own_parts = bool(own.get("parts"))
        self._parts, self._loose_parts = Finder(words["parts"]), Finder(words["loose_parts"])
        self._fittings = Finder(_joined(_fitting_spellings(), words["fittings"]))
        self._marks = Finder(_joined(words["marks"], own.get("marks", {})))
        self._materials, self._sizes = Finder(words["materials"]), Finder(words["sizes"])
        self._families = Finder({name: family["words"] for name, family in words["material_families"].items()})
        self.properties = {
            spellings.word_key(name): (meaning, rank)
            for meaning, names in _joined(own.get("properties", {}), words["properties"]).items()
            for rank, name in reversed(list(enumerate(names)))
        }
        self._statuses = {folded(word): status for status, names in words["statuses"].items() for word in names}
        self._no_rooms = set(map(folded, words["no_rooms"]))
        self.part, self.fitting, self.marks = cache(self._part), cache(self._fitting), cache(self._marks.codes)
        self.mentions_a_head, self.mentions_a_valve = cache(self._mentions_a_head), cache(self._mentions_a_valve)
        self.material, self.size = cache(self._material), cache(self._size)

    def _part(self, name: str) -> tuple[str, bool] | None:
        """What the name is of, and whether the word for it is a sure one."""
        own = self._own["parts"].longest(name)
        if own:
            return own, True
        for clause in _CLAUSES.split(folded(name)):
            if found := self._parts.codes(clause):
                return found[-1], True
        loose = self._loose_parts.codes(name)
        return next(((code, False) for code in shipped()["loose_parts"] if code in loose), None)

    def _mentions_a_head(self, name: str) -> bool:
        """Even if another word decides what it is. A sprinkler cap is no head, but a sprinkler panel may be."""
        if self.own_part(name):
            return False
        sure = set(self._parts.codes(name))
        return "head" in sure or (sure <= {"ignore", "fixture"} and self._loose_parts.codes(name) == ["head"])

    def _mentions_a_valve(self, name: str) -> bool:
        return not self.own_part(name) and not self._own["fittings"].codes(name) and "valve" in self._parts.codes(name)

    def status(self, value: str) -> str | None:
        return self._statuses.get(folded(value).strip("<>. "))

    def names_no_room(self, name: str) -> bool:
        return folded(name).rstrip("0123456789 ") in self._no_rooms

    def own_part(self, name: str) -> str | None:
        return self._own["parts"].longest(name)

    def names_a_pipe(self, name: str) -> bool:
        return "pipe" in self._loose_parts.codes(name)

    def _fitting(self, name: str) -> str | None:
        """A name of two devices, such as a check valve with a gate valve, is of neither alone."""
        devices = set(self._fittings.codes(name)).difference(BY_SHAPE)
        if len(devices) > 1:
            devices = {"other"}
        return self._own["fittings"].longest(name) or next(iter(devices), None) or self._fittings.longest(name)

    def _material(self, name: str) -> str | None:
        bare = _SIZE_IN_NAME.sub(" ", unicodedata.normalize("NFKC", name[: spellings.LONGEST_SPELLING]))
        found = (
            self._own["materials"].longest(name)
            or spellings.meaning_within("material", bare)
            or spellings.meaning_within("material", _SCRIPT_CHANGE.sub(" ", bare))
        )
        # "SGP 内面ライニング" is not plain SGP.
        if found and not self._own["materials"].longest(name) and found not in (self.family(name) or (found,)):
            return None
        return found or self._materials.longest(name)

    def family(self, name: str) -> list[str]:
        """The materials that a vague name could mean."""
        families = [shipped()["material_families"][family]["materials"] for family in self._families.codes(name)]
        return min(families, key=len, default=[])

    def _size(self, name: str) -> tuple[str, ...]:
        named = self._own["sizes"].longest(name) or self._sizes.longest(name)
        plain = unicodedata.normalize("NFKC", name[: spellings.LONGEST_SPELLING])
        spelt = _SIZE_IN_NAME.findall(_NO_SIZE.sub(" ", plain)) if _SIZE_IN_NAME.search(plain) else []
        return tuple(filter(None, map(spellings.size_of, [named] if named else spelt)))


def without_serial(name: str) -> str:
    return _SERIAL.sub("", name) if ":" in name else name


def _joined(one: Vocabulary, other: Vocabulary) -> dict[str, list[str]]:
    return {code: [*one.get(code, ()), *other.get(code, ())] for code in {**one, **other}}


def _fitting_spellings() -> Vocabulary:
    """Without the abbreviations, which in a model's names mean too many things."""
    return {
        code: [word for word in (entry["ja"], entry["en"], *entry.get("also", ())) if len(word) > 2]
        for code, entry in spellings.section("fitting").items()
        if code != "other"
    }


def own_words(stated: object) -> tuple[dict[str, dict[str, list[str]]], list[Flaw]]:
    """The `words` of a facts file, and what is wrong with them."""
    known = {
        "parts": list(shipped()["parts"]),
        "fittings": list(get_args(FittingType)),
        "materials": list(get_args(Material)),
        "sizes": [],
        "marks": list(shipped()["marks"]),
        "properties": list(shipped()["properties"]),
    }
    words: dict[str, dict[str, list[str]]] = {}
    flaws: list[Flaw] = []
    for section, entries in _entries(stated, ("words",), flaws):
        if section not in known:
            flaws.append(Flaw(("words", section), _not_a_choice(section, list(known))))
            continue
        for name, listed in _entries(entries, ("words", section), flaws):
            code = spellings.size_of(name) if section == "sizes" else name if name in known[section] else None
            if section in ("fittings", "materials"):
                code = spellings.meaning(section[:-1], name)
            listed = [listed] if isinstance(listed, str) else listed
            if code is None:
                sizes = Text("input.expected_size", value=name[:60])
                flaws.append(
                    Flaw(("words", section, name), _not_a_choice(name, known[section]) if known[section] else sizes)
                )
            elif isinstance(listed, list) and all(isinstance(word, str) and folded(word) for word in listed):
                words.setdefault(section, {}).setdefault(code, []).extend(listed)
            else:
                flaws.append(Flaw(("words", section, name), Text("ifc.expected_words")))
    return words, flaws


def _entries(stated: object, where: tuple[str, ...], flaws: list[Flaw]) -> Iterator[tuple[str, Any]]:
    if isinstance(stated, dict):
        yield from stated.items()
    elif stated is not None:
        flaws.append(Flaw(where, Text("ifc.expected_vocabulary")))


def _not_a_choice(name: str, choices: list[str]) -> Text:
    return Text("input.not_a_choice", value=name[:60], choices=choices, hint=suggestion(name, choices, 0.6))

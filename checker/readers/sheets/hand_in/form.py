"""The words of the sheet to hand in, for writing it and for reading it back.

A label stands for a field of the submission, or for a `case.`, `outlet.`, `term.`, `ring.` or `need.` of the sheet.
"""

import re
from collections.abc import Mapping, Sequence
from functools import cache

from checker.readers.sheets.vocabulary import key
from checker.readers.spellings import label
from checker.submission.curves import CurvePoint
from checker.submission.fields import field_at
from checker.submission.piping import Fitting
from checker.wording import LANGUAGES, Language, catalogue, number, say

AREA = "hand_in"
# The terms that add up to the friction head, and those that add up to the required head.
FRICTION_TERMS = ("pipes_m", "detector_m", "valve_unit_m")
HEAD_TERMS = ("hose_m", "stated_hose_m", "friction_m", "rise_m", "boost_m", "high_point_m", "outlet_m")

_UNITS = {"m": "m", "mpa": "MPa", "lpm": "L/min", "m3": "m³", "l": "L"}
_OTHER_WORDING = re.compile(r"\.(inlet|pressure|room)$")
_IN_TERMS = {"flow_detector": "detector", "exception": "relaxation"}
_POINT = re.compile(r"(\d+(?:\.\d+)?) ?L/min ?: ?(\d+(?:\.\d+)?) ?m")
_MARKS = ("certified", "g3459")


def named(kind: str, text: str) -> str:
    """What a text stands for among the entries of one kind, in either language; or nothing."""
    return _meanings(kind).get(key(text), "")


@cache
def _meanings(kind: str) -> Mapping[str, str]:
    entries = ((name.partition("."), words) for name, words in catalogue(AREA).items())
    return {
        key(words[lang]): _OTHER_WORDING.sub("", name) or own
        for (own, _, name), words in entries
        if own == kind
        for lang in LANGUAGES
    }


def paths_in(section: str) -> list[str]:
    """The fields of a section that have a label, in the order in which the sheet gives them."""
    return list(dict.fromkeys(path for path in _meanings("label").values() if path.startswith(f"{section}.")))


def unit_of(path: str) -> str:
    """That of a figure which has a line to itself, with the unit in a cell beside it."""
    has_line = path.startswith(("term.", "need.", "ring.", "valve_units.claimed."))
    return _UNITS.get(path.rpartition("_")[2], "") if has_line else ""


def choice_shown(path: str, code: str, lang: Language) -> str:
    words = field_at(path).declared.words
    term = catalogue("terms").get(f"{_IN_TERMS.get(words, words)}.{code}")
    return term[lang] if term else label(words, code, lang)


def choice_read(path: str, text: str) -> str:
    """Other words are left for the usual spellings."""
    codes = field_at(path).choices
    return next(
        (code for code in codes for lang in LANGUAGES if key(choice_shown(path, code, lang)) == key(text)), text
    )


def curve_shown(curve: Sequence[CurvePoint], lang: Language) -> str:
    points = (f"{number(point.flow_lpm)} L/min: {number(point.head_m)} m" for point in curve)
    return ("、" if lang == "ja" else ", ").join(points)


def curve_read(text: str) -> list[dict[str, float]] | None:
    text = text.replace("\n", " ")
    if _POINT.sub("", text).strip("、, "):
        return None
    return [{"flow_lpm": float(flow), "head_m": float(head)} for flow, head in _POINT.findall(text)]


def fitting_shown(fitting: Fitting, lang: Language) -> str:
    names = [label("fitting", fitting.type, lang), *([label("radius", fitting.radius, lang)] if fitting.radius else [])]
    names += [say(f"{AREA}.word.{mark}", lang) for mark in _MARKS if getattr(fitting, mark)]
    return ("・" if lang == "ja" else "; ").join(names)


def fitting_read(text: str) -> dict[str, object]:
    name, *marks = re.split("[・;]", text.replace("\n", ""))
    found: dict[str, object] = {"type": name}
    for mark in marks:
        found |= {named("word", mark): True} if named("word", mark) in _MARKS else {"radius": mark}
    return found

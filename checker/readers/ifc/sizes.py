"""A pipe's size: a nominal-size property, else its name, else its outside diameter."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import cache, lru_cache

from checker.law.tables import materials, size_number
from checker.readers import spellings
from checker.readers.ifc.entities import parsed
from checker.readers.ifc.notes import Remark, remark
from checker.readers.ifc.parts import Component
from checker.readers.ifc.relations import Stated
from checker.readers.ifc.words import Words
from checker.resources import data_folder, read_shipped_yaml

# Inch pipe is up to 2 % off the JIS diameter of its size, and neighbouring sizes are 12 % or more apart.
_ALIKE = 0.025
_PLAUSIBLE_MM = (6, 1000)
_MM_AN_INCH = 25.4
_SIZE_AND_UNIT = re.compile(r"\s*(?:mm)?\s*[øφ⌀]?$", re.IGNORECASE)


def size_of(pipe: Component, material: str | None, words: Words) -> str | None:
    stated = next((found for values in pipe.properties.get("size", ()) if (found := _sizes(values, words))), ())
    named = stated or next(filter(None, map(words.size, pipe.labels)), ())
    outside = [pipe.outside_m * 1000] if pipe.outside_m else []
    outside += [mm for values in pipe.properties.get("outside_diameter", ()) if (mm := _millimetres(values[0]))]
    size, said = _decided(material, named, round(outside[0], 2) if outside else None)
    pipe.remarks += said
    return size


@lru_cache(maxsize=1024)
def _decided(material: str | None, named: tuple[str, ...], outside: float | None) -> tuple[str | None, list[Remark]]:
    table = outside_diameters(material or "SGP")
    drawn = _matching(table, outside) if outside else None
    meant = list(dict.fromkeys(size for name in named for size in _readings(name, material)))
    if drawn and drawn in meant:
        return drawn, []
    if meant:
        size = min(meant, key=size_number)
        # Some programs draw a pipe as wide as its nominal size, which says nothing against that size.
        as_nominal = outside == size_number(size) and not (drawn and abs(table[drawn] - outside) < 0.1)
        if outside and material and not as_nominal and (drawn or outside < 0.9 * size_number(size)):
            shape = drawn or _next_smaller(table, outside) or size
            smaller = min(size, shape, key=size_number)
            return smaller, [remark("doubt", "size_conflict", stated=size, mm=outside, size=smaller)]
        return size, [remark("doubt", "size_ambiguous", stated=", ".join(meant), size=size)] if meant[1:] else []
    if named and material:
        # A size that the material does not come in may be its outside diameter.
        guess = (drawn or _next_smaller(table, outside)) if outside else _matching(table, size_number(named[0]))
        return guess or named[0], [remark("doubt", "size_not_made", stated=named[0], material=material)]
    if drawn:
        return drawn, [remark("doubt" if material == "other" else "inferred", "size_by_diameter")]
    guess = _next_smaller(table, outside) if outside and material else None
    return guess, [remark("doubt", "size_unmatched", mm=outside, size=guess)] if guess else []


@cache
def outside_diameters(material: str) -> Mapping[str, float]:
    listed: dict[str, dict[str, float]] = read_shipped_yaml(data_folder("rules") / "ifc" / "outside_diameters.yaml")
    if material in listed:
        return listed[material]
    steel, sizes = materials()["SGP"].bores, materials()[material].sizes
    return {size: bore.outside_mm for size, bore in steel.items() if bore.outside_mm and size in (sizes or steel)}


def _matching(table: Mapping[str, float], outside: float) -> str | None:
    nearest = min(table, key=lambda size: abs(table[size] - outside))
    return nearest if abs(table[nearest] - outside) <= _ALIKE * outside else None


def _next_smaller(table: Mapping[str, float], outside: float) -> str | None:
    return max((size for size in table if table[size] <= outside), key=table.__getitem__, default=None)


def _readings(name: str, material: str | None) -> list[str]:
    """The sizes of the material that the name could mean. On SUS-TPD a bare 25 may be 25Su or 25A."""
    table = materials()[material or "other"]
    if table.is_ambiguous(name):
        return [size for suffix in ("Su", "A") if (size := table.size_named(name + suffix))]
    size = table.size_named(name)
    return [size] if size else []


def _sizes(values: Sequence[Stated], words: Words) -> tuple[str, ...]:
    return tuple(size for value in values for size in _spelt(value) or words.size(value.text))


@lru_cache(maxsize=1024)
def _spelt(value: Stated) -> tuple[str, ...]:
    mm = _millimetres(value)
    if mm is None:
        size = spellings.size_of(value.text) or spellings.size_of(_SIZE_AND_UNIT.sub("", value.text[:80]))
        return (size,) if size else ()
    if abs(mm - round(mm)) > 0.02 or round(mm) % 127 == 0:
        for inches, size in spellings.section("b_sizes").items():
            if abs(sum(map(Fraction, inches.split())) * _MM_AN_INCH - mm) < 0.02:
                return (size,)
    return (str(round(mm)),)


def _millimetres(value: Stated) -> float | None:
    """A length is in the model's unit. A bare figure is in millimetres, whatever the model's unit."""
    figures = parsed(unicodedata.normalize("NFKC", value.text))
    if not figures or len(figures) > 1:
        return None
    scaled = figures[0] * (value.metres or 0) * 1000
    readings = (scaled, figures[0]) if value.surely_length else (figures[0], scaled)
    return next((mm for mm in readings if _PLAUSIBLE_MM[0] <= mm <= _PLAUSIBLE_MM[1]), None)

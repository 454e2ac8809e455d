"""A pipe's size: a nominal-size property, else its name, else its outside diameter. Every other sign must agree."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from functools import cache, lru_cache

from checker.law.tables import materials, size_number
from checker.readers import spellings
from checker.readers.ifc.notes import Remark, remark
from checker.readers.ifc.parts import Component
from checker.readers.ifc.relations import Stated
from checker.readers.ifc.words import Words
from checker.resources import data_folder, read_shipped_yaml

# Inch pipe is up to 2 % off the JIS diameter of its size, and neighbouring sizes are 12 % or more apart.
_ALIKE = 0.025
_PLAUSIBLE_MM = (6, 1000)
# Inch pipe's bore is up to 4 % under that of JIS. A wall that is only drawn is often a round figure.
_LEAST_OF_THE_BORE, _LEAST_OF_THE_BORE_AS_DRAWN = 0.96, 0.9
_MM_AN_INCH = 25.4
_SIZE_AND_UNIT = re.compile(r"\s*(?:mm)?\s*[øφ⌀]?$", re.IGNORECASE)


def drawing_habit(pipes: Iterable[Component]) -> str | None:
    """`inch` or `mm`, if the pipes are all drawn as wide as their nominal size, and not all as any real pipe is."""
    drawn = {round(pipe.outside_m * 1000, 2) for pipe in pipes if pipe.outside_m}
    real = {mm for material in ("SGP", "VP", "SUS-TPD", "PEX") for mm in outside_diameters(material).values()}
    fitting = (habit for habit in ("inch", "mm") if all(_as_nominal(mm, habit) for mm in drawn))
    return next(fitting, None) if drawn - real else None


def size_of(pipe: Component, material: str | None, words: Words, habit: str | None) -> str | None:
    signs = [found for values in pipe.stated("size") if (found := _sizes(values, words))]
    signs = signs or [found for values in pipe.with_its_types("size") if (found := _sizes(values, words))]
    signs += filter(None, map(words.size, pipe.labels))
    if of_ports := [size for values in pipe.port_properties.get("size", ()) for size in _sizes(values, words)]:
        # The ports of side branches are smaller.
        signs.append((max(of_ports, key=size_number),) if len(pipe.ports) > 2 else (min(of_ports, key=size_number),))
    named = signs[0] if signs else ()
    drawn, inside, is_lagged = _drawn(pipe, material, named)
    stated = [round(mm, 2) for values in pipe.stated("outside_diameter") if (mm := _millimetres(values[0]))]
    outside = drawn or next(iter(stated), None)
    nominal = _as_nominal(drawn, habit) if drawn and habit and material not in (None, "other") else None
    if nominal and material and (meant := _readings(nominal, material)):
        is_named = any(size in meant for name in named for size in _readings(name, material))
        if is_named or not (named or stated):
            outside = next(iter(stated), None)
            if not named:
                pipe.remarks.append(remark("doubt", "size_as_nominal", mm=drawn, size=meant[0]))
                return meant[0]
    size, said = _decided(material, named, outside)
    pipe.remarks += said
    if size and material and not any(each.kind == "doubt" for each in said):
        if not named and (is_lagged or _may_be_lagging(pipe, material, outside)):
            pipe.remarks.append(remark("doubt", "size_of_lagging", size=size))
        elif other := _dissent(size, material, signs[1:], stated):
            pipe.remarks.append(remark("doubt", "size_differs", stated=other, size=size))
        elif bore := _other_bore(pipe, size, material, inside):
            pipe.remarks.append(remark("doubt", "bore_differs", mm=round(bore, 1), size=size, material=material))
    return size


def named_sizes(part: Component, words: Words) -> tuple[str, ...]:
    """Every size that a valve or fitting is said to have."""
    stated = [*part.stated("size")[:1], *part.port_properties.get("size", ())]
    return tuple(size for values in stated for size in _sizes(values, words))


def _as_nominal(mm: float, habit: str) -> str | None:
    if habit == "inch":
        return _inch_size(mm)
    return (
        f"{mm:.0f}A" if mm % 1 == 0 and any(f"{mm:.0f}A" in materials()[each].sizes for each in ("SGP", "VP")) else None
    )


@lru_cache(maxsize=1024)
def _inch_size(mm: float) -> str | None:
    sizes: dict[str, str] = spellings.section("b_sizes")
    return next((sizes[b] for b in sizes if abs(sum(map(Fraction, b.split())) * _MM_AN_INCH - mm) < 0.02), None)


def _drawn(pipe: Component, material: str | None, named: tuple[str, ...]) -> tuple[float | None, float | None, bool]:
    """In mm, the pipe's outside and inside among the circles that it is drawn with; and whether lagging is one."""
    circles = [round(each * 1000, 2) for each in (pipe.outside_m, *sorted(pipe.within_m, reverse=True)) if each]
    if len(circles) < 2:
        return next(iter(circles), None), None, False
    table = outside_diameters(material or "SGP")
    meant = {size for name in named for size in _readings(name, material)}
    at = next((at for at, mm in enumerate(circles) if _matching(table, mm) in meant), None)
    if at is None:
        # No pipe has a thicker wall than schedule 80.
        gaps = [at for at in range(1, len(circles)) if circles[at - 1] - circles[at] > 7 + 0.09 * circles[at - 1]]
        at = gaps[-1] if gaps else 0
    return circles[at], circles[-1] if circles[at + 1 :] else None, at > 0


def _may_be_lagging(pipe: Component, material: str, outside: float | None) -> bool:
    thicknesses = (value.length_m for value in pipe.says("lagging_thickness"))
    bare = [outside - 2000 * thickness for thickness in thicknesses if thickness and outside]
    return any(_matching(outside_diameters(material), mm) for mm in bare)


def _dissent(size: str, material: str, signs: list[tuple[str, ...]], outsides: list[float]) -> str | None:
    """Another size that the model gives the pipe. A figure that is no size of the material says nothing."""
    table = outside_diameters(material)
    for sign in signs:
        meant = [each for name in sign for each in _readings(name, material)]
        is_its_outside = any(name.isdigit() and _matching(table, int(name)) == size for name in sign)
        if meant and size not in meant and not is_its_outside and material != "other":
            return meant[0]
    for mm in outsides if size in table and material != "other" else ():
        agrees = size in (_matching(table, mm), _inch_size(mm)) or mm == size_number(size)
        if not agrees and (_matching(table, mm) or mm < 0.9 * table[size]):
            return f"φ{mm:g}"
    return None


def _other_bore(pipe: Component, size: str, material: str, drawn: float | None) -> float | None:
    """A bore in the model that is not the table's. Some programs give the nominal size for it."""
    table = materials()[material]
    bore = table.bores[size].bore_mm if size in table.bores else table.usual_bores.get(size)
    stated = pipe.stated("inside_diameter") or (
        pipe.port_properties.get("inside_diameter", []) if len(pipe.ports) == 2 else []
    )
    signs = [(mm, _LEAST_OF_THE_BORE) for values in stated for value in values if (mm := _millimetres(value))]
    for mm, least in [*signs, (drawn, _LEAST_OF_THE_BORE_AS_DRAWN)] if drawn else signs:
        is_nominal = round(mm, 1) == size_number(size) or _inch_size(mm) == size
        widest = outside_diameters(material).get(size, math.inf) * (1 + _ALIKE)
        if bore and not is_nominal and not least * bore <= mm <= widest:
            return mm
    return None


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
    if (abs(mm - round(mm)) > 0.02 or round(mm) % 127 == 0) and (size := _inch_size(mm)):
        return (size,)
    return (str(round(mm)),)


def _millimetres(value: Stated) -> float | None:
    """A length is in the model's unit. A bare figure is in millimetres, whatever the model's unit."""
    figure = value.figure
    if figure is None:
        return None
    scaled = figure * (value.metres or 0) * 1000
    readings = (scaled, figure) if value.surely_length else (figure, scaled)
    return next((mm for mm in readings if _PLAUSIBLE_MM[0] <= mm <= _PLAUSIBLE_MM[1]), None)

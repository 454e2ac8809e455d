"""A figure that rests on a missing fact: known only between bounds, and aware of what is lacking."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from checker.wording import Translatable

Lacks = tuple[Translatable, ...]


@dataclass(frozen=True, slots=True)
class Unsure:
    low: float
    high: float
    lacks: Lacks


Figure = float | Unsure


def unknown(*lacks: Translatable) -> Unsure:
    return Unsure(-math.inf, math.inf, lacks)


def at_least(value: float | None, lacks: Lacks) -> Figure:
    """The value, which is only a lower bound if anything is lacking."""
    if value is None:
        return unknown(*lacks)
    return Unsure(value, math.inf, lacks) if lacks else value


def between(low: float, high: float, lacks: Lacks) -> Figure:
    return low if low == high else Unsure(low, high, lacks)


def bounds(figure: Figure) -> tuple[float, float]:
    return (figure.low, figure.high) if isinstance(figure, Unsure) else (figure, figure)


def lacks_of(*figures: object) -> Lacks:
    return merged(figure.lacks for figure in figures if isinstance(figure, Unsure))


def merged(groups: Iterable[Lacks]) -> Lacks:
    return tuple(dict.fromkeys(lack for group in groups for lack in group))


def known_part(figure: Figure | None) -> float | None:
    """The figure, or the one bound of it that is known."""
    if isinstance(figure, Unsure):
        return next(filter(math.isfinite, (figure.low, figure.high)), None)
    return figure if figure is not None and math.isfinite(figure) else None

"""A figure that rests on a missing fact: known only between bounds, and aware of what is lacking."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from checker.wording import Text, Translatable

Lacks = tuple[Translatable, ...]


@dataclass(frozen=True, slots=True)
class Unsure:
    low: float
    high: float
    lacks: Lacks


Figure = float | Unsure


def not_stated(field: str, owner: str | None = None) -> Text:
    """The lack of a field, such as `room.finish`, of the object with this id."""
    label = Text(f"fields.{field}")
    if owner is None:
        return Text("lack.field", field=field, label=label)
    return Text("lack.field_of", field=field.partition(".")[2], label=label, owner=owner)


def unknown(*lacks: Translatable) -> Unsure:
    return Unsure(-math.inf, math.inf, lacks)


def given(value: float | None, field: str, owner: str | None = None) -> Figure:
    return unknown(not_stated(field, owner)) if value is None else value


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

"""How much room a label takes, and where it might go."""

import math
import unicodedata
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from checker.layout.plane import Point
from checker.wording import printable

LETTER = 11.0
_LONGEST_LABEL = 170.0
_BEARINGS = ((1, -1), (1, 1), (-1, -1), (-1, 1), (0, -1), (0, 1), (1, 0), (-1, 0))


class Spot(NamedTuple):
    """The centre of a label, and its slope in degrees."""

    x: float
    y: float
    angle: float = 0.0


def text_width(text: str) -> float:
    """A little more than Arial, with a Japanese face behind it, needs."""
    return LETTER * sum(map(_letter_width, text))


def _letter_width(letter: str) -> float:
    if not letter.isascii():
        return 0.7 if unicodedata.east_asian_width(letter) in ("N", "Na", "H") else 1.0
    if letter in "MWmw@%":
        return 0.92
    return 0.36 if letter in " .,:;-()/ijlftrI" else 0.74 if letter.isupper() else 0.6


def shortened(text: str, width: float = _LONGEST_LABEL) -> str:
    """Cut in the middle, since names that share a beginning differ at the end."""
    text = printable(text)
    if text_width(text) <= width:
        return text
    cuts = (f"{text[:keep]}…{text[-keep:]}" for keep in range(min(len(text) // 2, 30), 0, -1))
    return next((cut for cut in cuts if text_width(cut) <= width), "…")


def around(point: Point, width: float, gaps: Iterable[float], height: float = LETTER) -> Iterator[Spot]:
    """Places for a label, at each distance from a point in turn."""
    for gap in gaps:
        for across, down in _BEARINGS:
            reach = gap * (0.75 if across and down else 1)
            yield Spot(point[0] + across * (reach + width / 2), point[1] + down * (reach + height / 2))


def alongside(start: Point, end: Point, width: float, sides: Iterable[int]) -> Iterator[Spot]:
    """Places for a label that runs with a line and is no longer than it. Side 1 is above the line."""
    length = math.dist(start, end)
    if length < width + 4:
        return
    (x0, y0), (x1, y1) = sorted([start, end], key=lambda point: (round(point[0], 1), -point[1]))
    along, down = (x1 - x0) / length, (y1 - y0) / length
    slack, slope = (length - width) / 2, math.degrees(math.atan2(down, along))
    for side in sides:
        for shift in (0.0, -slack / 2, slack / 2) if slack > 8 else (0.0,):
            at, off = length / 2 + shift, side * (LETTER / 2 + 4)
            yield Spot(x0 + along * at + down * off, y0 + down * at - along * off, slope)

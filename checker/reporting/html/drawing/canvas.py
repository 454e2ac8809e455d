"""An SVG picture that knows where it has drawn, so that no label covers another."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Literal
from xml.etree.ElementTree import Element, SubElement, tostring

import numpy as np
from markupsafe import Markup
from numpy.typing import NDArray

from checker.layout.plane import Point
from checker.reporting.html.drawing.lettering import LETTER, Spot, around, shortened, text_width
from checker.wording import number, printable

# In these units a picture of full width fills an A4 page, on which its lettering is about 7 pt.
WIDTH = 840
MOST_HEIGHT = 880
_CELL = 2.0
_NEAR = 16.0
_MOST_SAMPLES = 4000

Layer = Literal["ground", "marks", "lines", "symbols", "labels"]
_LAYERS: tuple[Layer, ...] = ("ground", "marks", "lines", "symbols", "labels")
_Cells = tuple[NDArray[np.intp], NDArray[np.intp]]


def path_of(*runs: Sequence[Point], closed: bool = False) -> str:
    end = "Z" if closed else ""
    return "".join("M" + "L".join(f"{number(x, 1)} {number(y, 1)}" for x, y in run) + end for run in runs)


def add(parent: Element, tag: str, style: str = "", tip: str = "", **attributes: float | str) -> Element:
    values = {name: value if isinstance(value, str) else number(value, 1) for name, value in attributes.items()}
    element = SubElement(parent, tag, ({"class": style} if style else {}) | values)
    if tip:
        SubElement(element, "title").text = printable(tip)
    return element


class Canvas:
    """`keys` gathers what the legend must explain."""

    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self.keys: set[str] = set()
        self._root = Element("svg", viewBox=f"0 0 {number(width, 1)} {number(height, 1)}")
        self.layers = {name: add(self._root, "g") for name in _LAYERS}
        cells = (math.ceil(height / _CELL) + 1, math.ceil(width / _CELL) + 1)
        self._lined, self._covered = np.zeros(cells, bool), np.zeros(cells, bool)

    def svg(self, name: str) -> Markup:
        self._root.attrib |= {"role": "group", "aria-label": printable(name)}
        return Markup(tostring(self._root, encoding="unicode"))

    def holds(self, point: Point) -> bool:
        return 0 <= point[0] <= self.width and 0 <= point[1] <= self.height

    def trace(self, points: Sequence[Point]) -> bool:
        """Keeps labels off a line. Tells whether any of it is in the picture."""
        seen = False
        for (x0, y0), (x1, y1) in pairwise(points):
            if max(x0, x1) < 0 or max(y0, y1) < 0 or min(x0, x1) > self.width or min(y0, y1) > self.height:
                continue
            count = min(int(math.hypot(x1 - x0, y1 - y0) / _CELL) + 2, _MOST_SAMPLES)
            steps = np.arange(count) / (count - 1)
            cells = self._cells(x0 + (x1 - x0) * steps, y0 + (y1 - y0) * steps)
            self._lined[cells] = True
            seen = seen or bool(len(cells[0]))
        return seen

    def cover(self, spot: Spot, width: float, height: float) -> None:
        self._covered[self._cells(*_samples(spot, width, height))] = True

    def claim(self, spots: Iterable[Spot], width: float, height: float, over_lines: bool = False) -> Spot | None:
        """Takes the first spot that is clear. With `over_lines`, one that only crosses lines will do if none is."""
        second_best = None
        for spot in spots:
            xs, ys = _samples(spot, width + 2, height)
            cells = self._cells(xs, ys)
            if len(cells[0]) < len(xs) or self._covered[cells].any():
                continue
            if not self._lined[cells].any():
                self.cover(spot, width + 2, height)
                return spot
            second_best = second_best or spot
        if over_lines and second_best:
            self.cover(second_best, width + 2, height)
            return second_best
        return None

    def write(self, text: str, spot: Spot, style: str = "", parent: Element | None = None) -> None:
        element = add(self.layers["labels"] if parent is None else parent, "text", style, x=spot.x, y=spot.y)
        element.text = text
        if round(spot.angle):
            element.set("transform", f"rotate({' '.join(number(part, 1) for part in (spot.angle, spot.x, spot.y))})")

    def label(self, text: str, point: Point, style: str = "", gap: float = 7, needed: bool = False) -> None:
        """Writes beside a point if there is room. What is `needed` may stand off on a leader, or cross lines."""
        text = shortened(text)
        width = text_width(text)
        gaps = (gap, gap + 12, gap + 26, gap + 44) if needed else (gap,)
        if spot := self.claim(around(point, width, gaps), width, LETTER + 2, over_lines=needed):
            self.lead(point, spot, width, LETTER, _NEAR)
            self.write(text, spot, style)

    def lead(self, point: Point, spot: Spot, width: float, height: float, beyond: float = 0) -> None:
        """A leader from a point to the edge of its label, if that is so far off."""
        edge = (
            min(max(point[0], spot.x - width / 2), spot.x + width / 2),
            min(max(point[1], spot.y - height / 2), spot.y + height / 2),
        )
        if math.dist(point, edge) > beyond:
            self.trace([point, edge])
            add(self.layers["lines"], "path", "leader", d=path_of([point, edge]))

    def _cells(self, xs: NDArray[np.float64], ys: NDArray[np.float64]) -> _Cells:
        inside = (xs >= 0) & (xs <= self.width) & (ys >= 0) & (ys <= self.height)
        return (ys[inside] / _CELL).astype(np.intp), (xs[inside] / _CELL).astype(np.intp)


def _samples(spot: Spot, width: float, height: float) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Points all over a sloping box, closer together than the cells."""
    along, across = (np.arange(-size / 2, size / 2 + 0.1, _CELL * 0.7) for size in (width, height))
    turn = math.radians(spot.angle)
    points = (along[:, None] + 1j * across).ravel() * complex(math.cos(turn), math.sin(turn))
    return points.real + spot.x, points.imag + spot.y

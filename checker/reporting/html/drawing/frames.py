"""Fits a drawing to the page, in several parts if it must."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from checker.layout.plane import Point
from checker.reporting.html.drawing.canvas import MOST_HEIGHT, WIDTH, Canvas
from checker.reporting.view import Place

MARGIN = (64.0, 40.0)
_ROOM = (WIDTH - 2 * MARGIN[0], MOST_HEIGHT - 2 * MARGIN[1])


class Picture(NamedTuple):
    """`telling` is whether it shows a problem, a room or the governing outlet."""

    title: str
    canvas: Canvas
    anchors: dict[Place, str]
    telling: bool = True
    note: str = ""
    crowded: bool = False


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def holds(self, point: Point) -> bool:
        return self.left <= point[0] <= self.right and self.top <= point[1] <= self.bottom

    def scale_to_fit(self, most: float, height: float = _ROOM[1]) -> float:
        return min(most, _ROOM[0] / (self.width or 1e-9), height / (self.height or 1e-9))

    def parts_at(self, scale: float) -> tuple[int, int]:
        """How many pages across and down."""
        across, down = (size * scale / room for size, room in zip((self.width, self.height), _ROOM, strict=True))
        return max(1, math.ceil(across - 1e-6)), max(1, math.ceil(down - 1e-6))


def box_of(points: Iterable[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


class Frame(NamedTuple):
    """A part of a drawing, centred on a canvas."""

    box: Box
    scale: float

    @property
    def height(self) -> float:
        return self.box.height * self.scale + 2 * MARGIN[1]

    def __call__(self, point: Point) -> Point:
        centre = (self.box.left + self.box.right) / 2
        return WIDTH / 2 + (point[0] - centre) * self.scale, MARGIN[1] + (point[1] - self.box.top) * self.scale

    def canvas(self) -> Canvas:
        return Canvas(WIDTH, self.height)


def frames_of(box: Box, scale: float) -> Iterator[Frame]:
    across, down = box.parts_at(scale)
    width, height = box.width / across, box.height / down
    for row in range(down):
        for column in range(across):
            left, top = box.left + column * width, box.top + row * height
            yield Frame(Box(left, top, left + width, top + height), scale)


def part_title(title: str, index: int, count: int) -> str:
    return f"{title} ({index}/{count})" if count > 1 else title


def round_step(least: float) -> float:
    """The first of 1, 2, 5, 10… at any power of ten that is as much."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least)


def ticks(low: float, high: float, step: float) -> list[float]:
    return [index * step for index in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]

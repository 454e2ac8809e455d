"""A canvas with two scaled axes."""

import math
from collections.abc import Iterable, Sequence

from checker.layout.plane import Point
from checker.reporting.html.drawing.canvas import WIDTH, Canvas, add, path_of
from checker.reporting.html.drawing.frames import Box, round_step, ticks
from checker.reporting.html.drawing.lettering import LETTER, Spot, text_width
from checker.wording import number

_WIDTH, _HEIGHT = WIDTH / 2 - 10, 300.0
_PLOT = Box(40.0, 24.0, _WIDTH - 16, _HEIGHT - 38)
_MOST_TICKS = 7


class Chart:
    """Both axes take in zero and all of `points`, with some room above."""

    def __init__(self, points: Iterable[Point], across: str, up: str) -> None:
        self.canvas = canvas = Canvas(_WIDTH, _HEIGHT)
        xs, ys = zip(*points, strict=True)
        x_ticks, y_ticks = _scale(xs, 0.02), _scale(ys, 0.1)
        self.left, self.right, self._low, self._high = x_ticks[0], x_ticks[-1], y_ticks[0], y_ticks[-1]
        for value in x_ticks:
            x = self.at((value, 0))[0]
            self._rule([(x, _PLOT.top), (x, _PLOT.bottom)], value)
            canvas.write(number(value), Spot(x, _PLOT.bottom + 11), "size")
        for value in y_ticks:
            y, text = self.at((0, value))[1], number(value)
            self._rule([(_PLOT.left, y), (_PLOT.right, y)], value)
            canvas.write(text, Spot(_PLOT.left - 5 - text_width(text) / 2, y), "size")
        canvas.write(across, Spot((_PLOT.left + _PLOT.right) / 2, _HEIGHT - LETTER), "size")
        canvas.write(up, Spot(text_width(up) / 2 + 4, LETTER - 2), "size")
        canvas.cover(Spot(_PLOT.left / 2, _HEIGHT / 2), _PLOT.left, _HEIGHT)
        canvas.cover(Spot(_WIDTH / 2, (_PLOT.bottom + _HEIGHT) / 2), _WIDTH, _HEIGHT - _PLOT.bottom)
        canvas.cover(Spot(_WIDTH / 2, LETTER - 2), _WIDTH, LETTER + 4)

    def at(self, point: Point) -> Point:
        return (
            _PLOT.left + _PLOT.width * (point[0] - self.left) / (self.right - self.left),
            _PLOT.bottom - _PLOT.height * (point[1] - self._low) / (self._high - self._low),
        )

    def line(self, points: Sequence[Point], kind: str, tip: str = "") -> None:
        placed = [self.at(point) for point in points]
        self.canvas.keys.add(kind)
        self.canvas.trace(placed)
        add(self.canvas.layers["lines"], "path", kind, tip, d=path_of(placed))

    def dot(self, point: Point, kind: str, tip: str = "") -> None:
        x, y = self.at(point)
        self.canvas.keys.add(kind)
        add(self.canvas.layers["symbols"], "use", tip=tip, href=f"#symbol-{kind}", x=x, y=y)
        self.canvas.cover(Spot(x, y), 10, 10)

    def label(self, text: str, point: Point, style: str = "", gap: float = 9, needed: bool = True) -> None:
        self.canvas.label(text, self.at(point), style, gap=gap, needed=needed)

    def _rule(self, line: Sequence[Point], value: float) -> None:
        add(self.canvas.layers["ground"], "path", "grid" if value else "leader", d=path_of(line))


def _scale(values: Sequence[float], headroom: float) -> list[float]:
    low, high = min(0.0, *values), max(0.0, *values)
    span = max(high - low, 1.0)
    high = low + span * (1 + headroom)
    step = round_step((high - low) / _MOST_TICKS)
    return ticks(math.floor(low / step) * step, math.ceil(high / step) * step, step)

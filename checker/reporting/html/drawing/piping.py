"""Pipes, outlets and valves on a canvas, with the governing route."""

import math
import statistics
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.layout.plane import Point, middle
from checker.reporting.html.drawing.canvas import Canvas, add, path_of
from checker.reporting.html.drawing.lettering import LETTER, Spot, alongside, shortened, text_width
from checker.reporting.html.drawing.marks import Marks
from checker.reporting.view import SUPPLY, Place, ReportView
from checker.result.calculation import PipeFigures
from checker.submission.piping import Outlet
from checker.wording import number, say

# Where the usual pipe is shorter than this, only what matters is named.
_CROWDED = 30.0


class Bend(NamedTuple):
    """`own_leg` counts from 0 to the part of the way that no other pipe shares."""

    way: Sequence[Point]
    own_leg: int


@dataclass(frozen=True)
class Scene:
    """What to draw. A pipe runs straight between the `points` of its nodes unless it has a bend."""

    points: Mapping[str, Point]
    pipes: Sequence[PipeFigures]
    outlets: Sequence[Outlet]
    bends: Mapping[str, Bend] = field(default_factory=dict)

    def way(self, pipe: PipeFigures) -> Sequence[Point]:
        bend = self.bends.get(pipe.id)
        return bend.way if bend else (self.points[pipe.from_], self.points[pipe.to])

    def leg(self, pipe: PipeFigures) -> tuple[Point, Point]:
        """Where its labels go."""
        way, index = self.bends.get(pipe.id) or (self.way(pipe), 0)
        return way[index], way[index + 1]


class Piping:
    def __init__(self, design: ReportView, canvas: Canvas, scene: Scene, prefix: str) -> None:
        self.design, self.canvas, self.scene = design, canvas, scene
        self.marks = Marks(design, canvas, prefix)
        case = design.governing.figures if design.governing else None
        self._route = set(case.route if case else ())
        self._wet = {flow.id for flow in case.pipes} if case else set()
        self._open = set(case.outlets if case else ())
        self._governing = case.governing_outlet if case else None
        self._pipes = [pipe for pipe in scene.pipes if canvas.trace(scene.way(pipe))]
        self._outlets = [outlet for outlet in scene.outlets if self._point(outlet.node)]
        lengths = [length for pipe in self._pipes if (length := math.dist(*self.scene.leg(pipe))) > 0.5]
        usual = statistics.median_high(lengths) if lengths else _CROWDED
        self.crowded = usual < _CROWDED and len(self._pipes) > 40
        self._radius = min(4.5, max(1.2, usual / 4.5)) if self.crowded else 4.5
        for layer in canvas.layers.values() if self.crowded else ():
            layer.set("class", "crowded")

    def draw(self) -> None:
        """Every symbol, then the labels that must not be missing: first those of the faulty parts."""
        for pipe in sorted(self._pipes, key=lambda pipe: pipe.id in self._route):
            self._draw_pipe(pipe)
        if not self.crowded:
            self._draw_joints()
        for outlet in self._outlets:
            self._draw_outlet(outlet)
        for kind, name in self.design.flags:
            if kind == "node" and (point := self._point(name)):
                self.marks.ring(("node", name), point, name, 2 * self._radius)
        named = list(self._draw_equipment())
        self.marks.number_them()
        for pipe in self._pipes:
            if self._is_faulty(pipe) and not self._along(pipe, shortened(pipe.id), "strong", (1, -1)):
                self.canvas.label(pipe.id, middle(self.scene.leg(pipe)), "strong", gap=18, needed=True)
        for kind, name in self.design.flags:
            if kind == "node" and self.marks.is_numbered((kind, name)) and (point := self._point(name)):
                self.canvas.label(name, point, "strong", gap=11, needed=True)
        for outlet in self._outlets:
            if self._stands_out(outlet):
                self.canvas.label(outlet.id, self.scene.points[outlet.node], "strong", gap=11, needed=True)
        for name, point in named:
            self.canvas.label(name, point, "strong", gap=14, needed=True)

    def name_the_rest(self, everything: bool) -> None:
        """As far as there is room. Unless `everything` is wanted, only the governing route and the problems."""
        everything = everything and not self.crowded
        telling = [pipe for pipe in self._pipes if pipe.id in self._route or self.marks.is_numbered(("pipe", pipe.id))]
        for outlet in self._outlets if everything else ():
            if not self._stands_out(outlet):
                self.canvas.label(outlet.id, self.scene.points[outlet.node])
        for pipe in self._pipes if everything else telling:
            if not self._is_faulty(pipe):
                self._along(pipe, shortened(pipe.id), "on-route" if pipe.id in self._route else "size", (1,))
        for pipe in telling if self.crowded else self._pipes:
            self._along(pipe, pipe.size, "size", (-1, 1))

    def _point(self, node: str) -> Point | None:
        point = self.scene.points.get(node)
        return point if point and self.canvas.holds(point) else None

    def _is_faulty(self, pipe: PipeFigures) -> bool:
        return self.marks.is_numbered(("pipe", pipe.id)) and self.canvas.holds(middle(self.scene.leg(pipe)))

    def _stands_out(self, outlet: Outlet) -> bool:
        return outlet.id == self._governing or self.marks.is_numbered(("outlet", outlet.id))

    def _draw_pipe(self, pipe: PipeFigures) -> None:
        kind = "route" if pipe.id in self._route else "wet" if pipe.id in self._wet else "pipe"
        self.canvas.keys.add(kind)
        path, tip = path_of(self.scene.way(pipe)), f"{pipe.id}: {pipe.material} {pipe.size}, {number(pipe.length_m)} m"
        link = self.marks.link(("pipe", pipe.id), middle(self.scene.leg(pipe)), tip)
        if link is None:
            add(self.canvas.layers["lines"], "path", kind, tip, d=path)
        else:
            add(link, "path", "halo", d=path)
            add(self.canvas.layers["lines"], "path", f"{kind} marked", d=path)

    def _draw_joints(self) -> None:
        ends = dict.fromkeys(end for pipe in self._pipes for end in (pipe.from_, pipe.to))
        for node in ends:
            if point := self._point(node):
                add(self.canvas.layers["lines"], "circle", "joint", node, cx=point[0], cy=point[1], r=2.2)

    def _draw_outlet(self, outlet: Outlet) -> None:
        x, y = point = self.scene.points[outlet.node]
        kind, radius = "open" if outlet.id in self._open else "outlet", self._radius
        self.canvas.keys.add("auxiliary" if outlet.kind == "auxiliary_hydrant" else kind)
        style = f"{kind} marked" if self.marks.ring(("outlet", outlet.id), point, outlet.id, 2.2 * radius) else kind
        symbols = self.canvas.layers["symbols"]
        if self.design.is_hydrant(outlet):
            add(symbols, "rect", style, outlet.id, x=x - radius, y=y - radius, width=2 * radius, height=2 * radius)
        else:
            add(symbols, "circle", style, outlet.id, cx=x, cy=y, r=radius)
        if outlet.id == self._governing:
            self.canvas.keys.add("governing")
            add(symbols, "circle", "governing", cx=x, cy=y, r=radius + 3.5)
        self.canvas.cover(Spot(x, y), 2 * radius, 2 * radius)

    def _draw_equipment(self) -> Iterator[tuple[str, Point]]:
        """The supply and the valve units, whose names it gives."""
        supply = self.design.submission.supply
        kind = say(f"terms.supply.{supply.type}", self.design.lang)
        title = kind if supply.node == kind else f"{supply.node} ({kind})"
        parts: list[tuple[Place, str, str]] = [(SUPPLY, supply.node, title)]
        parts += [(("valve_unit", unit.id), unit.node, unit.id) for unit in self.design.units.values()]
        for place, node, name in parts:
            if point := self._point(node):
                self.marks.ring(place, point, name, 13)
                self.canvas.keys.add(place[0])
                add(self.canvas.layers["symbols"], "use", "marked", href=f"#symbol-{place[0]}", x=point[0], y=point[1])
                self.canvas.cover(Spot(*point), 16, 16)
                yield name, point

    def _along(self, pipe: PipeFigures, text: str, style: str, sides: Collection[int]) -> bool:
        width = text_width(text)
        if spot := self.canvas.claim(alongside(*self.scene.leg(pipe), width, sides), width, LETTER - 1):
            self.canvas.write(text, spot, style)
        return spot is not None

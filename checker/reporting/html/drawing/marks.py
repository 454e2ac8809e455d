"""The problems in a drawing: each place tinted, numbered, and linked both ways with its finding."""

from xml.etree.ElementTree import Element

from checker.layout.plane import Point
from checker.reporting.html.drawing.canvas import Canvas, add
from checker.reporting.html.drawing.lettering import Spot, around, text_width
from checker.reporting.view import Place, ReportView

# A problem at many places is numbered at its worst few. The rest are only tinted, and still link to it.
_NUMBERED_PLACES = 6
_MOST_NUMBERS = 12
_HEIGHT = 16.0


class Marks:
    """`anchors` gives the id of the element at each marked place."""

    def __init__(self, design: ReportView, canvas: Canvas, prefix: str) -> None:
        self._flags, self._canvas, self._prefix = design.flags, canvas, prefix
        self.anchors: dict[Place, str] = {}
        self._points: dict[Place, Point] = {}

    def link(self, place: Place, point: Point, tip: str) -> Element | None:
        """A link to the worst problem at a place, if it has one, to be filled with the shapes that tint it."""
        flags = self._flags.get(place)
        if not flags:
            return None
        worst = flags[0].problem
        tip += f" (No. {', '.join(str(flag.problem.number) for flag in flags)})"
        # The numbers serve the keyboard, which would otherwise stop at every tinted pipe.
        target = f"#problem-{worst.number}"
        link = add(self._canvas.layers["marks"], "a", f"mark {worst.status}", tip, href=target, tabindex="-1")
        if self._canvas.holds(point):
            self.anchors[place], self._points[place] = f"{self._prefix}-{len(self.anchors) + 1}", point
            link.set("id", self.anchors[place])
            add(link, "circle", "beacon", cx=point[0], cy=point[1], r=24)
            self._canvas.keys.add(worst.status)
        return link

    def ring(self, place: Place, point: Point, tip: str, radius: float) -> bool:
        link = self.link(place, point, tip)
        if link is not None:
            add(link, "circle", "ring", cx=point[0], cy=point[1], r=radius)
            self._canvas.cover(Spot(*point), 1.5 * radius, 1.5 * radius)
        return link is not None

    def is_numbered(self, place: Place) -> bool:
        return self._rank(place) < _NUMBERED_PLACES

    def number_them(self) -> None:
        for place in sorted(filter(self.is_numbered, self._points), key=self._rank):
            self._number(place, self._points[place])

    def _rank(self, place: Place) -> int:
        return min((flag.rank for flag in self._flags.get(place, ())), default=_NUMBERED_PLACES)

    def _number(self, place: Place, point: Point) -> None:
        canvas = self._canvas
        problems = [flag.problem for flag in self._flags[place] if flag.rank < _NUMBERED_PLACES][:_MOST_NUMBERS]
        widths = [max(text_width(str(problem.number)) + 6, _HEIGHT) for problem in problems]
        whole = sum(widths) + 2 * (len(widths) - 1)
        spot = canvas.claim(around(point, whole, (16, 28, 44, 64, 90), _HEIGHT), whole, _HEIGHT + 2, over_lines=True)
        if spot is None:
            return
        canvas.lead(point, spot, whole - 4, _HEIGHT - 4)
        left, top = spot.x - whole / 2, spot.y - _HEIGHT / 2
        for problem, width in zip(problems, widths, strict=True):
            canvas.keys.add(problem.status)
            target = f"#problem-{problem.number}"
            link = add(canvas.layers["labels"], "a", f"number {problem.status}", problem.title, href=target)
            add(link, "rect", x=left, y=top, width=width, height=_HEIGHT, rx=1 if problem.status == "review" else 8)
            canvas.write(str(problem.number), Spot(left + width / 2, spot.y), parent=link)
            left += width + 2

"""The plan of a floor, to scale, with the coordinates that findings cite along its edges."""

import math
import statistics
from collections.abc import Iterator, Sequence
from functools import partial

from checker.layout.plane import Point
from checker.reporting.html.drawing.canvas import Canvas, add, path_of
from checker.reporting.html.drawing.frames import (
    MARGIN,
    Box,
    Frame,
    Picture,
    box_of,
    frames_of,
    part_title,
    round_step,
    ticks,
)
from checker.reporting.html.drawing.lettering import LETTER, Spot, text_width
from checker.reporting.html.drawing.network import Level, in_plan
from checker.reporting.html.drawing.piping import Piping, Scene
from checker.reporting.html.drawing.rooms import Outline, draw_reach, draw_rooms, name_rooms
from checker.reporting.view import ReportView
from checker.wording import number

_MOST_SCALE = 56.0
_SMALL_HEIGHT, _USUAL_HEIGHT = 250.0, 420.0
# A plan with no rooms is kept small if its usual pipe is then still long enough to be named.
_NAMED_PIPE = 70.0
# A plan is split into parts, but no more than so many, until its usual pipe is drawn this long.
_READABLE_PIPE = 16.0
_MOST_PARTS = 6
# Pipe within so much of the height of the heads is all drawn. Other pipe runs off the plan beyond a share of its size.
_CEILING_M = 1.0
_SURROUNDINGS = 0.3


def plans(
    design: ReportView, level: Level | None, rooms: Sequence[Outline], title: str, prefix: str
) -> Iterator[Picture]:
    """`level` is None for rooms whose floor is not known."""
    nodes, outlets = (level.nodes, level.outlets) if level else (set(), [])
    touching = (pipe for pipe in design.pipes.values() if pipe.from_ in nodes or pipe.to in nodes)
    pipes = [pipe for pipe in touching if in_plan(design.nodes[pipe.from_]) and in_plan(design.nodes[pipe.to])]
    names = [*(end for pipe in pipes for end in (pipe.from_, pipe.to)), *(outlet.node for outlet in outlets)]
    points = {name: point for name in names if (point := in_plan(design.nodes[name]))}
    heads = [points[outlet.node] for outlet in outlets if outlet.node in points]
    core = [*heads, *(corner for room in rooms for corner in room.corners)]
    if len(set(core)) < 3:
        return
    core += [point for name, point in points.items() if level and abs(design.nodes[name].z_m - level.z_m) < _CEILING_M]
    extent = _extent(core, list(points.values()))
    lengths = [length for pipe in pipes if (length := math.dist(points[pipe.from_], points[pipe.to])) > 0.5]
    usual = statistics.median_high(lengths) if lengths else math.inf
    wanted = min(_READABLE_PIPE / usual, _MOST_SCALE)
    is_simple = not rooms and usual * extent.scale_to_fit(_MOST_SCALE, _SMALL_HEIGHT) >= _NAMED_PIPE
    height = _SMALL_HEIGHT if is_simple else _USUAL_HEIGHT
    # A long, narrow floor lies across the page.
    turned = extent.height > 2 * extent.width and extent.scale_to_fit(_MOST_SCALE, height) < 2 * wanted
    box = box_of(_on_page(corner, turned) for corner in (extent[:2], extent[2:]))
    frames = list(frames_of(box, _scale(box, wanted, height)))
    for index, frame in enumerate(frames, 1):
        place, canvas = partial(_placed, frame, turned), frame.canvas()
        scene = Scene({name: place(point) for name, point in points.items()}, pipes, outlets)
        piping = Piping(design, canvas, scene, f"{prefix}-{index}")
        _coordinates(canvas, frame, turned)
        draw_rooms(piping, rooms, place)
        draw_reach(piping, rooms, frame.scale)
        piping.draw()
        name_rooms(canvas, rooms, place)
        piping.name_the_rest(everything=True)
        telling = bool(rooms or piping.marks.anchors) or "governing" in canvas.keys
        yield Picture(part_title(title, index, len(frames)), canvas, piping.marks.anchors, telling)


def _extent(core: Sequence[Point], others: Sequence[Point]) -> Box:
    box = box_of(core)
    reach = _SURROUNDINGS * max(box.width, box.height) / 2
    near = Box(box.left - reach, box.top - reach, box.right + reach, box.bottom + reach)
    return box_of([*core, *filter(near.holds, others)])


def _scale(box: Box, wanted: float, height: float) -> float:
    scale = max(box.scale_to_fit(_MOST_SCALE, height), wanted)
    whole = box.scale_to_fit(_MOST_SCALE)
    if 1.3 * whole >= scale:
        return min(scale, whole)
    while math.prod(box.parts_at(scale)) > _MOST_PARTS:
        scale *= 0.9
    return scale


def _on_page(point: Point, turned: bool) -> Point:
    """Y runs up the page, or to the right when the plan is turned clockwise."""
    return (point[1], point[0]) if turned else (point[0], -point[1])


def _placed(frame: Frame, turned: bool, point: Point) -> Point:
    return frame(_on_page(point, turned))


def _coordinates(canvas: Canvas, frame: Frame, turned: bool) -> None:
    """Each figure stands at one end of its line: the other, if pipes run off the plan at the first."""
    box, step = frame.box, round_step(52 / frame.scale)
    across, down = ("Y", "X") if turned else ("X", "Y")
    left, right = frame((box.left, 0))[0] - MARGIN[0] + 2, frame((box.right, 0))[0] + MARGIN[0] - 2
    for value in ticks(box.left, box.right, step):
        x, bottom = frame((value, 0))[0], canvas.height - 8
        _tick(canvas, f"{across} {number(value)} m", [Spot(x, bottom), Spot(x, 8)], [(x, 16), (x, bottom - 8)])
    for value in ticks(box.top, box.bottom, step):
        y, text = frame((0, value))[1], f"{down} {number(value if turned else -value)} m"
        half = text_width(text) / 2
        ends = [Spot(left + half, y), Spot(right - half, y)]
        _tick(canvas, text, ends, [(left + 2 * half + 4, y), (right - 2 * half - 4, y)])


def _tick(canvas: Canvas, text: str, ends: Sequence[Spot], line: Sequence[Point]) -> None:
    add(canvas.layers["ground"], "path", "grid", d=path_of(line))
    if spot := canvas.claim(ends, text_width(text), LETTER):
        canvas.write(text, spot, "size")

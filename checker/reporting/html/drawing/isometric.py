"""The piping in isometric projection, with its floors drawn apart so that none hides another."""

import math
from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise

import numpy as np

from checker.layout.plane import Point
from checker.reporting.html.drawing.canvas import Canvas, add, path_of
from checker.reporting.html.drawing.frames import Frame, Picture, box_of
from checker.reporting.html.drawing.lettering import Spot
from checker.reporting.html.drawing.network import Branch, Level, in_plan
from checker.reporting.html.drawing.piping import Piping, Scene
from checker.reporting.view import ReportView
from checker.result.calculation import PipeFigures
from checker.wording import Paragraph, Text, first_few, say

_MOST_FLOORS_IN_FULL = 3
_MOST_SCALE = 60.0
_NEAR_M = 0.15
# What a crossing costs a view, as a share of its size: of any two pipes, and of the governing route with itself.
_CLASH_COST, _ROUTE_CLASH_COST = 0.04, 0.3
# The height of a small system leaves room on the page for its plan.
_SMALL_HEIGHT, _MOST_HEIGHT = 380.0, 600.0
_FEW_PIPES = 40
_ACROSS, _UP = math.cos(math.pi / 6), math.sin(math.pi / 6)
# The four corners to look from, each with the cost of turning the drawing away from its plan.
_TURNS = {1 + 0j: 0.0, -1j: 0.05, 1j: 0.2, -1 + 0j: 0.4}


def can_be_projected(design: ReportView) -> bool:
    """Not where coordinates are missing, or so alike that they can only be placeholders."""
    nodes = design.nodes.values()
    return all(map(in_plan, nodes)) and 2 * len({(in_plan(node), node.z_m) for node in nodes}) > len(nodes)


def isometric(design: ReportView, tree: Sequence[Branch], levels: Sequence[Level]) -> Picture:
    in_full = _floors_in_full(design, levels)
    hidden = {node for level in levels if level not in in_full for node in level.own}
    plan = {name: point for name, node in design.nodes.items() if name not in hidden and (point := in_plan(node))}
    height = _drawn_height(design, plan, levels, in_full)
    pipes = [pipe for pipe in design.pipes.values() if pipe.from_ in plan and pipe.to in plan]
    spots = {name: (point, height(design.nodes[name].z_m)) for name, point in plan.items()}
    page = _SMALL_HEIGHT if len(levels) == 1 and len(pipes) <= _FEW_PIPES else _MOST_HEIGHT
    turn, frame = _best_view(design, spots, pipes, page)
    points = {name: frame(_project(*spot, turn)) for name, spot in spots.items()}
    canvas = frame.canvas()
    piping = Piping(design, canvas, Scene(points, pipes, list(design.outlets.values())), "overview")
    piping.draw()
    _axes(canvas, turn)
    for level in levels if len(levels) > 1 else ():
        if level in in_full:
            shown = [points[outlet.node] for outlet in level.outlets if outlet.node in points]
        else:
            shown = [points[parent] for parent, node, _ in tree if node in level.own and parent in points][:1]
        if shown:
            canvas.label(level.name, max(shown), "floor", gap=14, needed=level in in_full)
    piping.name_the_rest(everything=len(pipes) <= _FEW_PIPES)
    notes = [Text("html.drawing.heights_adjusted")]
    if hidden:
        notes.append(Text("html.drawing.floors_in_full", names=first_few(level.name for level in in_full)))
    note = Paragraph(notes).render(design.lang)
    return Picture(say("html.drawing.isometric", design.lang), canvas, piping.marks.anchors, True, note, piping.crowded)


def _best_view(
    design: ReportView, spots: dict[str, tuple[Point, float]], pipes: Sequence[PipeFigures], height: float
) -> tuple[complex, Frame]:
    """The corner from which the drawing is largest and least tangled."""
    on_route = set(design.governing.figures.route if design.governing else ())
    route = [pipe for pipe in pipes if pipe.id in on_route]
    views = []
    for turn, cost in _TURNS.items():
        points = {name: _project(*spot, turn) for name, spot in spots.items()}
        box = box_of(points.values())
        frame = Frame(box, box.scale_to_fit(_MOST_SCALE, height))
        tangle = _CLASH_COST * _clashes(points, pipes) + _ROUTE_CLASH_COST * _clashes(points, route)
        views.append((cost + tangle - math.log(frame.scale), turn, frame))
    return min(views, key=lambda view: view[0])[1:]


def _project(point: Point, z: float, turn: complex) -> Point:
    turned = complex(*point) * turn
    return (turned.real - turned.imag) * _ACROSS, -(turned.real + turned.imag) * _UP - z


def _clashes(points: dict[str, Point], pipes: Sequence[PipeFigures]) -> int:
    """How often pipes touch or cross in a view. Those that join count alike from every corner."""
    import shapely

    lines = np.array([shapely.LineString([points[pipe.from_], points[pipe.to]]) for pipe in pipes], object)
    return int(shapely.STRtree(lines).query(lines, "dwithin", _NEAR_M).shape[1]) // 2


def _floors_in_full(design: ReportView, levels: Sequence[Level]) -> list[Level]:
    """Of many floors, those of the governing case."""
    if len(levels) <= _MOST_FLOORS_IN_FULL or all(len(level.outlets) <= 4 for level in levels):
        return list(levels)
    opened = set(design.governing.figures.outlets if design.governing else ())
    return [level for level in levels if any(outlet.id in opened for outlet in level.outlets)] or [levels[-1]]


def _drawn_height(
    design: ReportView, plan: dict[str, Point], levels: Sequence[Level], in_full: Sequence[Level]
) -> Callable[[float], float]:
    """Stretches the storeys between floors drawn in full, and shortens a long riser."""
    plates = [box_of(points) for level in in_full if (points := [plan[node] for node in level.own if node in plan])]
    whole = box_of(plan.values())
    # Two equal plates clear each other when they are as far apart as their shorter side is long.
    apart = 1.25 * max((min(plate.width, plate.height) for plate in plates), default=0.0)
    longest = max(4.0, (whole.width + whole.height) / 4)
    heights = [design.nodes[name].z_m for name in plan]
    full = {level.z_m for level in in_full}
    knots = sorted({min(heights), max(heights), *(level.z_m for level in levels)})
    riser = sum(high - low for low, high in pairwise(knots) if not {low, high} <= full)
    shrink = min(1.0, longest * (2 if len(levels) > len(in_full) else 1) / riser) if riser else 1.0
    rises = [max(high - low, apart) if {low, high} <= full else (high - low) * shrink for low, high in pairwise(knots)]
    drawn = [0.0, *accumulate(rises)]
    return lambda z: float(np.interp(z, knots, drawn))


def _axes(canvas: Canvas, turn: complex) -> None:
    corners = (Spot(x, y) for y in (canvas.height - 42, 42) for x in (canvas.width - 42, 42))
    spot = canvas.claim(corners, 70, 76)
    if spot is None:
        return
    x, y, _ = spot
    for name, point, z in (("X", (1.0, 0.0), 0.0), ("Y", (0.0, 1.0), 0.0), ("Z", (0.0, 0.0), 1.0)):
        across, down = _project(point, z, turn)
        add(canvas.layers["ground"], "path", "leader", d=path_of([(x, y), (x + 22 * across, y + 22 * down)]))
        canvas.write(name, Spot(x + 30 * across, y + 30 * down), "size")

"""How the pipes join, for a design with no coordinates: mains run up the page, and branches across it."""

import math
from collections.abc import Iterator, Sequence

from checker.layout.plane import Point
from checker.reporting.html.drawing.canvas import WIDTH
from checker.reporting.html.drawing.frames import MARGIN, Frame, Picture, box_of, frames_of, part_title
from checker.reporting.html.drawing.network import Branch, Level
from checker.reporting.html.drawing.piping import Bend, Piping, Scene
from checker.reporting.view import ReportView
from checker.wording import Paragraph, Text, say

# The least and the most between columns and between rows, and the height within which rows are kept if they can be.
_COLUMN = (28.0, 150.0)
_ROW = (24.0, 62.0)
_USUAL_HEIGHT = 500.0
_MOST_PARTS = 24
_TANK_ABOVE_M = 1.0


def schematic(design: ReportView, tree: Sequence[Branch], levels: Sequence[Level]) -> Iterator[Picture]:
    points = _points(design, _cells(design, tree))
    bends = dict(_bends(design, tree, points))
    box = box_of([*points.values(), *(point for bend in bends.values() for point in bend.way)])
    frames = list(frames_of(box, box.scale_to_fit(1.0, math.inf) if box.width <= WIDTH else 1.0))
    pipes = [pipe for pipe in design.pipes.values() if pipe.from_ in points]
    chosen = _parts_to_draw(design, frames, points)
    notes = [Text("html.drawing.not_to_scale")]
    if len(chosen) < len(frames):
        notes.append(Text("html.drawing.some_parts"))
    title, note = say("html.drawing.schematic", design.lang), Paragraph(notes).render(design.lang)
    for index, frame in chosen:
        placed = {name: frame(point) for name, point in points.items()}
        ways = {name: Bend([frame(point) for point in way], leg) for name, (way, leg) in bends.items()}
        canvas = frame.canvas()
        piping = Piping(design, canvas, Scene(placed, pipes, list(design.outlets.values()), ways), f"overview{index}")
        piping.draw()
        piping.name_the_rest(everything=True)
        for level in levels if len(levels) > 1 else ():
            if shown := [placed[outlet.node] for outlet in level.outlets if outlet.node in placed]:
                x, y = max(shown, key=lambda point: (point[0], -point[1]))
                canvas.label(level.name, (x + 22, y), "floor", gap=14)
        if canvas.keys:
            telling = len(frames) == 1 or bool(piping.marks.anchors) or "governing" in canvas.keys
            yield Picture(part_title(title, index, len(frames)), canvas, piping.marks.anchors, telling, note)


def _points(design: ReportView, cells: dict[str, tuple[int, int]]) -> dict[str, Point]:
    columns, rows = (max(axis) or 1 for axis in zip(*cells.values(), strict=True))
    across = min(max((WIDTH - 2 * MARGIN[0]) / columns, _COLUMN[0]), _COLUMN[1])
    up = min(max(_USUAL_HEIGHT / rows, _ROW[0]), _ROW[1])
    highest = max(design.nodes[outlet.node].z_m for outlet in design.outlets.values())
    from_above = design.nodes[design.submission.supply.node].z_m > highest + _TANK_ABOVE_M
    return {name: (column * across, row * (up if from_above else -up)) for name, (column, row) in cells.items()}


def _parts_to_draw(design: ReportView, frames: Sequence[Frame], points: dict[str, Point]) -> list[tuple[int, Frame]]:
    """Of too many, those that hold the open outlets, and then the most problems."""
    opened = design.governing.figures.outlets if design.governing else ()
    wanted = [design.outlets[name].node for name in opened if name in design.outlets], design.troubled_nodes

    def interest(part: tuple[int, Frame]) -> list[int]:
        return [-sum(node in points and part[1].box.holds(points[node]) for node in nodes) for nodes in wanted]

    return sorted(sorted(enumerate(frames, 1), key=interest)[:_MOST_PARTS])


def _cells(design: ReportView, tree: Sequence[Branch]) -> dict[str, tuple[int, int]]:
    """Each node's column and row. The largest branch goes on up, past the rows of the others, so nothing crosses."""
    children: dict[str, list[Branch]] = {name: [] for name in design.nodes}
    size = dict.fromkeys(design.nodes, 1)
    top = {name: node.z_m for name, node in design.nodes.items()}
    for branch in reversed(tree):
        children[branch.parent].insert(0, branch)
        size[branch.parent] += size[branch.node]
        top[branch.parent] = max(top[branch.parent], top[branch.node])

    def climb(branch: Branch) -> float:
        rise = abs(design.nodes[branch.node].z_m - design.nodes[branch.parent].z_m)
        return rise if rise > branch.pipe.length_m / 2 else 0.0

    cells: dict[str, tuple[int, int]] = {}
    last_row = 0
    pending: list[tuple[str, int, int | None]] = [(design.submission.supply.node, 0, 0)]
    while pending:
        node, column, row = pending.pop()
        if row is None:
            row = last_row = last_row + 1
        cells[node] = column, row
        branches = sorted(children[node], key=lambda one: (climb(one) > 0 and top[one.node], size[one.node]))
        if len(branches) > 1 or (branches and climb(branches[0])):
            pending.append((branches.pop().node, column, None))
        pending += [(branch.node, column + 1, None) for branch in branches[:0:-1]]
        pending += [(branch.node, column + 1, row) for branch in branches[:1]]
    return cells


def _bends(design: ReportView, tree: Sequence[Branch], points: dict[str, Point]) -> Iterator[tuple[str, Bend]]:
    """A third branch leaves its node aslant, and a pipe that closes a loop is an arc."""
    for parent, node, pipe in tree:
        (x0, y0), (x1, y1) = points[parent], points[node]
        if x0 != x1 and y0 != y1:
            fork = x0 + (x1 - x0) / 5
            yield pipe.id, Bend([(x0, y0), (fork, y0 + math.copysign(14, y1 - y0)), (fork, y1), (x1, y1)], 2)
    in_tree = {branch.pipe.id for branch in tree}
    arcs: dict[tuple[Point, Point], int] = {}
    for pipe in design.pipes.values():
        if pipe.id not in in_tree and pipe.from_ in points:
            start, end = sorted([points[pipe.from_], points[pipe.to]])
            # Only a slanting line is sure to lie on no pipe of the tree.
            slants = start[0] != end[0] and start[1] != end[1]
            arcs[start, end] = arcs.get((start, end), -1 if slants else 0) + 1
            yield pipe.id, Bend(_arc(start, end, arcs[start, end]), 1)


def _arc(start: Point, end: Point, count: int) -> list[Point]:
    """It has a straight middle, along which it can be named."""
    length = math.dist(start, end) or 1.0
    along = complex(end[0] - start[0], end[1] - start[1]) / length
    bulge, shoulder = -1j * along * count * min(30.0, length / 4), along * min(24.0, length / 4)
    corners = complex(*start) + shoulder + bulge, complex(*end) - shoulder + bulge
    return [start, *((corner.real, corner.imag) for corner in corners), end]

"""Rooms in plan: the floor that each is on, and what its heads leave uncovered."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from checker.layout.plane import Point
from checker.reporting.html.drawing.canvas import Canvas, add, path_of
from checker.reporting.html.drawing.frames import box_of
from checker.reporting.html.drawing.lettering import LETTER, Spot, shortened, text_width
from checker.reporting.html.drawing.network import Level
from checker.reporting.html.drawing.piping import Piping
from checker.reporting.view import ReportView
from checker.result.calculation import Gap

# Outlines traced by hand overlap a little.
_OVERLAP_SHARE = 0.2


class Outline(NamedTuple):
    name: str
    corners: Sequence[Point]
    floor: str | None


def rooms_by_floor(design: ReportView, levels: Sequence[Level]) -> tuple[list[list[Outline]], list[list[Outline]]]:
    """The rooms of each level, and the others: by the floor that they name, or in sets that do not overlap.

    A room is on the floor of its heads, or else the one that it names, or else the only one with space for it.
    """
    rooms = [Outline(room.id, room.outline_m, room.floor) for room in design.submission.rooms if room.outline_m]
    with_heads = [{outlet.room for outlet in level.outlets} for level in levels]
    floors = [[room for room in rooms if room.name in names] for names in with_heads]
    headless = [room for room in rooms if not any(room.name in names for names in with_heads)]
    named = {level.name: floor for level, floor in zip(levels, floors, strict=True)}
    elsewhere: dict[str, list[Outline]] = {}
    for room in headless:
        if room.floor:
            (named[room.floor] if room.floor in named else elsewhere.setdefault(room.floor, [])).append(room)
    headless = [room for room in headless if not room.floor]
    fitting = [[floor for floor in floors if _fits(room, floor)] for room in headless]
    unplaced: list[list[Outline]] = []
    for room, possible in zip(headless, fitting, strict=True):
        if len(possible) == 1:
            possible[0].append(room)
        elif space := next((others for others in unplaced if _fits(room, others)), None):
            space.append(room)
        else:
            unplaced.append([room])
    return floors, [*elsewhere.values(), *unplaced]


def _fits(room: Outline, others: Sequence[Outline]) -> bool:
    import shapely

    own, box = shapely.Polygon(room.corners), box_of(room.corners)
    boxes = ((other, box_of(other.corners)) for other in others)
    near = (shapely.Polygon(other.corners) for other, at in boxes if at.left < box.right and box.left < at.right)
    return all(own.intersection(other).area < _OVERLAP_SHARE * own.area for other in near)


def draw_rooms(piping: Piping, rooms: Sequence[Outline], place: Callable[[Point], Point]) -> None:
    design, canvas = piping.design, piping.canvas
    gaps = {gap.room: gap for gap in design.result.calculation.gaps}
    for room in rooms:
        corners = [place(corner) for corner in room.corners]
        canvas.trace([*corners, corners[0]])
        path = path_of(corners, closed=True)
        add(canvas.layers["ground"], "path", "room", room.name, d=path)
        gap = _draw_uncovered(canvas, gaps[room.name], place) if room.name in gaps else None
        if ("room", room.name) in design.flags:
            link = piping.marks.link(("room", room.name), _inner_point(gap or corners), room.name)
            if link is not None:
                add(link, "path", "area", d=path)


def draw_reach(piping: Piping, rooms: Sequence[Outline], scale: float) -> None:
    """A circle round each hydrant, and round the heads of a room that they do not cover."""
    design, calculation = piping.design, piping.design.result.calculation
    short = {gap.room for gap in calculation.gaps} & {room.name for room in rooms}
    for outlet in piping.scene.outlets if rooms else ():
        is_hydrant = design.is_hydrant(outlet)
        radius = calculation.reach_m if is_hydrant else calculation.radius_m if outlet.room in short else None
        if radius and outlet.kind != "test_valve" and (point := piping.scene.points.get(outlet.node)):
            piping.canvas.keys.add("reach" if is_hydrant else "radius")
            add(piping.canvas.layers["ground"], "circle", "reach", cx=point[0], cy=point[1], r=radius * scale)


def _draw_uncovered(canvas: Canvas, gap: Gap, place: Callable[[Point], Point]) -> Sequence[Point] | None:
    """Gives the outline of the largest part."""
    rings = [[place(corner) for corner in ring] for ring in gap.rings]
    canvas.keys.add("uncovered")
    add(canvas.layers["marks"], "path", "uncovered", d=path_of(*rings, closed=True))
    if gap.worst_point:
        for ring in rings:
            canvas.trace([*ring, ring[0]])
        x, y = place(gap.worst_point)
        canvas.keys.add("farthest")
        add(canvas.layers["symbols"], "use", "marked", href="#symbol-farthest", x=x, y=y)
        canvas.cover(Spot(x, y), 12, 12)
    return rings[0] if rings else None


def name_rooms(canvas: Canvas, rooms: Sequence[Outline], place: Callable[[Point], Point]) -> None:
    """Inside each room, as near its top left corner as there is space."""
    import shapely

    for room in rooms:
        corners = [place(corner) for corner in room.corners]
        shape, box = shapely.Polygon(corners), box_of(corners)
        name = shortened(room.name, box.width - 6)
        half, rise = text_width(name) / 2 + 2, LETTER / 2 + 2
        xs = [box.left + half + 3, box.right - half - 3, (box.left + box.right) / 2]
        ys = [box.top + rise + 3, box.bottom - rise - 3, *(box.top + box.height * step / 6 for step in range(1, 6))]
        spots = [*(Spot(x, y) for y in ys for x in xs), Spot(*_inner_point(corners))]
        inside = (at for at in spots if shape.contains(shapely.box(at.x - half, at.y - rise, at.x + half, at.y + rise)))
        if name != "…" and (spot := canvas.claim(inside, text_width(name), LETTER, over_lines=True)):
            canvas.write(name, spot, "room-name")


def _inner_point(corners: Sequence[Point]) -> Point:
    import shapely

    point = shapely.Polygon(corners).representative_point()
    return point.x, point.y

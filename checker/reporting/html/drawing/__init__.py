"""The drawings of a design, in SVG."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.reporting.html.drawing.frames import Picture
from checker.reporting.html.drawing.isometric import can_be_projected, isometric
from checker.reporting.html.drawing.network import Level, levels_of, tree_of
from checker.reporting.html.drawing.plan import plans
from checker.reporting.html.drawing.rooms import rooms_by_floor
from checker.reporting.html.drawing.schematic import schematic
from checker.reporting.view import Place, ReportView
from checker.wording import say

# Past this many pictures, those that show no problem, room or governing outlet are folded away and not printed.
_MOST_UNFOLDED = 4
# What keeps the report of a tower small enough to open.
_MOST_PLANNED_OUTLETS = 4000


class Drawings(NamedTuple):
    """`anchors` gives the id of the element that shows each place best. `left_out` names the floors with no plan."""

    shown: Sequence[Picture]
    folded: Sequence[Picture]
    left_out: Sequence[str]
    anchors: dict[Place, str]


def drawings_of(design: ReportView) -> Drawings:
    tree = tree_of(design)
    levels = levels_of(design, tree)
    overview = [isometric(design, tree, levels)] if can_be_projected(design) else list(schematic(design, tree, levels))
    planned = _within_bounds(design, levels)
    floors = list(_plans(design, levels, planned))

    anchors = {place: anchor for picture in reversed(floors) for place, anchor in picture.anchors.items()}
    for picture in overview:
        for place, anchor in picture.anchors.items():
            if place not in anchors or not (picture.crowded or place[0] == "outlet"):
                anchors[place] = anchor
    pictures = [*overview, *floors]
    folded = [picture for picture in pictures if not picture.telling] if len(pictures) > _MOST_UNFOLDED else []
    shown = [picture for picture in pictures if picture.telling or not folded]
    return Drawings(shown, folded, [level.name for level in levels if level not in planned], anchors)


def _within_bounds(design: ReportView, levels: Sequence[Level]) -> list[Level]:
    """The floors to draw: that of the governing outlet, then those with the most problems."""
    governing = design.governing.figures.governing_outlet if design.governing else None

    def interest(level: Level) -> tuple[bool, int]:
        return any(outlet.id == governing for outlet in level.outlets), len(level.own & design.troubled_nodes)

    chosen: list[Level] = []
    outlets = 0
    for level in sorted(levels, key=interest, reverse=True):
        outlets += len(level.outlets)
        if not chosen or outlets <= _MOST_PLANNED_OUTLETS:
            chosen.append(level)
    return chosen


def _plans(design: ReportView, levels: Sequence[Level], planned: Sequence[Level]) -> Iterator[Picture]:
    placed, unplaced = rooms_by_floor(design, levels)
    for index, (level, rooms) in enumerate(zip(levels, placed, strict=True), 1):
        if level in planned:
            title = say("html.drawing.plan_of" if level.name else "html.drawing.plan", design.lang, floor=level.name)
            yield from plans(design, level, rooms, title, f"plan{index}")
    for index, rooms in enumerate(unplaced, 1):
        title = say(
            "html.drawing.plan_of" if rooms[0].floor else "html.drawing.floor_unknown",
            design.lang,
            floor=rooms[0].floor,
        )
        yield from plans(design, None, rooms, title, f"rooms{index}")

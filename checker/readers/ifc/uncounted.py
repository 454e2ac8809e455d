"""Doubts whatever may be a head or a valve of the design, and was not counted as one."""

import math
from collections.abc import Collection, Iterator

from checker.readers.ifc.design import DesignPiping
from checker.readers.ifc.inventory import Inventory
from checker.readers.ifc.network import Junction, PipeGraph
from checker.readers.ifc.notes import remark
from checker.readers.ifc.shapes.nearby import overlapping
from checker.readers.ifc.shapes.solids import box_round
from checker.readers.ifc.shapes.vectors import ORIGIN, nearest_on
from checker.readers.ifc.valves import is_hydrant_valve

# The origin of a valve on a pipe, or of a head screwed into it, lies no farther than this from its wall.
_ON_A_PIPE_M = 0.1
_SAME_LEVEL_M = 0.15
_UPRIGHT = 0.95


def note_strays(
    design: DesignPiping, network: PipeGraph, inventory: Inventory, seen_to: Collection[str | None]
) -> None:
    """`seen_to` has the outlets' nodes and those that the facts name, which the user has looked at."""
    held = set(design.nodes)
    apart = [node for node in network.nodes if node not in held and not design.systems.is_foreign(node.part)]
    found = (*_dead_ends(design, inventory), *_bare_drops(design), *_cut_off(design, apart), *_on_pipes(design, apart))
    for node, key in found:
        if node.id not in seen_to and node not in design.roots:
            inventory.notes.add(remark("doubt", key), node.id, node.guid)


def _dead_ends(design: DesignPiping, inventory: Inventory) -> Iterator[tuple[Junction, str]]:
    for node in design.nodes:
        part = node.part
        if part and part.role in ("head", "hydrant"):
            if not design.systems.is_foreign(part):
                yield node, "other_outlet"
        elif part and len(node.legs) == 1:
            if any(map(inventory.words.mentions_a_head, part.labels)):
                yield node, "may_be_a_head"
            elif part.role in ("unknown", "equipment"):
                yield node, "unknown_terminal"
            elif part.role == "valve" and is_hydrant_valve(part, inventory.words):
                yield node, "may_be_a_hydrant"


def _bare_drops(design: DesignPiping) -> Iterator[tuple[Junction, str]]:
    """An upright pipe that stands open at the level of the heads has most likely lost its own."""
    levels = {round(node.at[2], 2) for node in design.outlets if node.at}
    for node in design.nodes:
        part, way = node.part, node.legs[0].way if len(node.legs) == 1 else None
        is_open = part is None or (part.role == "fitting" and any(port.free for port in part.ports))
        is_upright = way and abs(way[2]) > _UPRIGHT
        if is_open and is_upright and node.at and any(abs(node.at[2] - level) <= _SAME_LEVEL_M for level in levels):
            yield node, "bare_drop"


def _cut_off(design: DesignPiping, apart: list[Junction]) -> Iterator[tuple[Junction, str]]:
    for node in apart:
        if node.part and node.part.role == "unknown" and len(node.legs) == 1:
            pipe = node.legs[0].run.pipe
            if (pipe or node.part).systems & design.systems.wanted:
                yield node, "unknown_cut_off"


def _on_pipes(design: DesignPiping, apart: list[Junction]) -> Iterator[tuple[Junction, str]]:
    """A proxy of no known kind on a pipe is nearly always a hanger or a sleeve, so it is let be."""
    loose = [
        node
        for node in apart
        if node.part and not node.legs
        if node.part.role == "valve" or (node.part.role == "unknown" and node.part.is_flow_element)
    ]
    pipes = [run.pipe for run in design.runs if run.pipe] if loose else []
    reaches = [_ON_A_PIPE_M + (pipe.outside_m or 0) / 2 for pipe in pipes]
    boxes = [box_round(pipe.path, reach) for pipe, reach in zip(pipes, reaches, strict=True)]
    spots = [node.at or ORIGIN for node in loose]
    for at, index in overlapping([(spot, spot) for spot in spots], boxes):
        if math.dist(nearest_on(pipes[index].path, spots[at])[1], spots[at]) <= reaches[index]:
            yield loose[at], "on_a_pipe"

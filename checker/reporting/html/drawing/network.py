"""The piping as the drawings need it: a tree from the supply, and the floor of each node."""

import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from checker.graph import NONE, nearest_first
from checker.layout.plane import Point
from checker.reporting.view import ReportView
from checker.submission.piping import Node, Outlet
from checker.submission.resolved import Pipe
from checker.wording import number, say

# Outlets of no stated floor are drawn on one plan until their heights leave a gap this wide.
_STOREY_M = 2.0
_SAME_LEVEL_M = 0.3


class Branch(NamedTuple):
    parent: str
    node: str
    pipe: Pipe


@dataclass(frozen=True, eq=False)
class Level:
    """`own` are the nodes that serve this floor alone. `nodes` adds those of shared pipe at the same height."""

    name: str
    z_m: float
    outlets: Sequence[Outlet]
    own: set[str]
    nodes: set[str]


def in_plan(node: Node) -> Point | None:
    return None if node.x_m is None or node.y_m is None else (node.x_m, node.y_m)


def tree_of(design: ReportView) -> list[Branch]:
    """Each node after its parent, reached by the fewest pipes and then by the widest."""
    names, pipes = list(design.nodes), list(design.pipes.values())
    numbers = {name: index for index, name in enumerate(names)}
    links: list[list[tuple[int, int]]] = [[] for _ in names]
    for index, pipe in enumerate(pipes):
        links[numbers[pipe.from_]].append((numbers[pipe.to], index))
        links[numbers[pipe.to]].append((numbers[pipe.from_], index))
    steps = [1 + 0.1 / (1 + (design.pipe_figures[pipe.id].bore_mm or 0)) for pipe in pipes]
    reached = nearest_first(links, steps, numbers[design.submission.supply.node])
    arrivals = ((names[node], pipes[pipe]) for _, node, pipe in reached if pipe != NONE)
    return [Branch(pipe.to if pipe.from_ == node else pipe.from_, node, pipe) for node, pipe in arrivals]


def levels_of(design: ReportView, tree: Sequence[Branch]) -> list[Level]:
    """The lowest first."""
    groups = _outlets_by_floor(design)
    served: dict[str, set[int]] = {name: set() for name in design.nodes}
    for index, (_, outlets) in enumerate(groups):
        for outlet in outlets:
            served[outlet.node].add(index)
    for parent, node, _ in reversed(tree):
        served[parent] |= served[node]
    # The far side of a loop, or a stub, goes with what it hangs from.
    for parent, node, _ in tree:
        served[node] = served[node] or served[parent]

    owned: list[set[str]] = [set() for _ in groups]
    shared = []
    for name, floors in served.items():
        if len(floors) == 1:
            owned[min(floors)].add(name)
        else:
            shared.append(design.nodes[name])
    levels = []
    for (name, outlets), own in zip(groups, owned, strict=True):
        heights = [design.nodes[outlet.node].z_m for outlet in outlets]
        low, high = min(heights) - _SAME_LEVEL_M, max(heights) + _SAME_LEVEL_M
        nodes = own | {node.id for node in shared if low <= node.z_m <= high}
        levels.append(Level(name, statistics.median(heights), outlets, own, nodes))
    return sorted(levels, key=lambda level: level.z_m)


def _outlets_by_floor(design: ReportView) -> list[tuple[str, list[Outlet]]]:
    floors: dict[str | None, list[Outlet]] = {}
    for outlet in design.outlets.values():
        floors.setdefault(outlet.floor, []).append(outlet)

    def height(outlet: Outlet) -> float:
        return design.nodes[outlet.node].z_m

    unnamed = sorted(floors.pop(None, []), key=height)
    bands = [unnamed[:1]] if unnamed else []
    for below, outlet in pairwise(unnamed):
        if height(outlet) - height(below) >= _STOREY_M:
            bands.append([])
        bands[-1].append(outlet)
    named = [(name or "", outlets) for name, outlets in floors.items()]
    if len(bands) == 1 and not named:
        return [("", unnamed)]
    return named + [(say("html.drawing.at_height", design.lang, z=number(height(band[0]), 1)), band) for band in bands]

"""The piping as the drawings need it: a tree from the supply, and the floor of each node."""

import statistics
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.graph import NONE, nearest_first
from checker.layout.plane import Point
from checker.reporting.view import ReportView
from checker.result.calculation import PipeFigures
from checker.submission.piping import Node, Outlet
from checker.wording import number, say

_SAME_LEVEL_M = 0.3


class Branch(NamedTuple):
    parent: str
    node: str
    pipe: PipeFigures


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
    steps = [1 + 0.1 / (1 + (pipe.bore_mm or 0)) for pipe in pipes]
    reached = nearest_first(links, steps, numbers[design.submission.supply.node])
    arrivals = ((names[node], pipes[pipe]) for _, node, pipe in reached if pipe != NONE)
    return [Branch(pipe.to if pipe.from_ == node else pipe.from_, node, pipe) for node, pipe in arrivals]


def levels_of(design: ReportView, tree: Sequence[Branch]) -> list[Level]:
    """The lowest first."""
    groups = list(_outlets_by_floor(design))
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


def _outlets_by_floor(design: ReportView) -> Iterator[tuple[str, list[Outlet]]]:
    floors = design.result.calculation.floors
    for floor in floors:
        outlets = [design.outlets[name] for name in floor.outlets]
        lowest = number(min(design.nodes[outlet.node].z_m for outlet in outlets), 1)
        yield floor.label or (say("html.drawing.at_height", design.lang, z=lowest) if floors[1:] else ""), outlets

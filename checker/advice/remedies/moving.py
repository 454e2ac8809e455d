"""Nodes moved, and the pipe that they then need."""

import math
from collections.abc import Mapping

from checker.advice.remedies.change import Change, Path, advice, up
from checker.hydraulics.network import Network
from checker.submission.piping import Node

Shift = tuple[float, float, float]


def place_of(node: Node, shift: Shift = (0.0, 0.0, 0.0)) -> tuple[float | None, float | None, float]:
    x, y = (None if at is None else round(at + by, 6) for at, by in zip((node.x_m, node.y_m), shift[:2], strict=True))
    return x, y, round(node.z_m + shift[2], 6)


def offset(one: Node, other: Node) -> Shift:
    """From one node to the other; in height alone, without coordinates."""
    if one.x_m is None or one.y_m is None or other.x_m is None or other.y_m is None:
        return 0.0, 0.0, other.z_m - one.z_m
    return other.x_m - one.x_m, other.y_m - one.y_m, other.z_m - one.z_m


def moved(network: Network, shifts: Mapping[int, Shift], lengths: Mapping[int, float] | None = None) -> Change:
    """A pipe whose ends come further apart grows by as much. `lengths` are those of pipes that must change anyway."""
    edits: dict[Path, object] = {}
    new_lengths = dict(lengths or {})
    for node, shift in shifts.items():
        old = network.nodes[node]
        for axis, was, now in zip(("x_m", "y_m", "z_m"), place_of(old), place_of(old, shift), strict=True):
            if now != was:
                edits["nodes", old.id, axis] = now
        for other, pipe in network.links[node]:
            before, theirs = offset(old, network.nodes[other]), shifts.get(other, (0.0, 0.0, 0.0))
            after = [apart - mine + its for apart, mine, its in zip(before, shift, theirs, strict=True)]
            if (growth := round(math.hypot(*after) - math.hypot(*before), 6)) > 0:
                new_lengths[pipe] = max(new_lengths.get(pipe, 0.0), up(network.lengths[pipe] + growth, 2))
    changed = {network.pipes[pipe].id: length for pipe, length in sorted(new_lengths.items())}
    edits |= {("pipes", name, "length_m"): length for name, length in changed.items()}
    listed = [advice("length", pipe=name, value=length)[0] for name, length in changed.items()]
    return Change(edits, advice("lengths", pipes=listed) if listed else (), stale=True)

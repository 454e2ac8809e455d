"""Picks the design out of all the piping in a model: the fire-protection system, as far as the supply reaches."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from checker.errors import refusal, suggestion
from checker.graph import NONE, nearest_first
from checker.readers.ifc.inventory import Inventory
from checker.readers.ifc.network import Junction, PipeRun
from checker.readers.ifc.parts import Component
from checker.readers.spellings import word_key
from checker.wording import Text, first_few

_GLOBAL_ID = re.compile(r"[0-3][0-9A-Za-z_$]{21}")


@dataclass(frozen=True)
class Systems:
    """The piping systems that are wanted. With none, no part is foreign."""

    wanted: frozenset[str]

    def is_foreign(self, part: Component | None) -> bool:
        return bool(part and self.wanted and part.systems and not part.systems & self.wanted)

    def owns(self, run: PipeRun) -> bool:
        parts = [run.pipe] if run.pipe else [leg.node.part for leg in run.legs]
        return run.length_m is None or not any(map(self.is_foreign, parts))


def systems_of(inventory: Inventory, outlets: Iterable[Component], named: str | None, file: str) -> Systems:
    if named:
        key = word_key(named)
        wanted = {system for system in inventory.systems if word_key(system) == key}
        wanted = wanted or {system for system, names in inventory.systems.items() if key in map(word_key, names)}
        if wanted:
            return Systems(frozenset(wanted))
        known = sorted(inventory.systems)
        cause = Text("ifc.no_such_system", name=named, known=first_few(known, 40), hint=suggestion(named, known))
        raise refusal(file, cause if known else Text("ifc.no_systems", name=named))
    marked = {
        system
        for system, names in inventory.systems.items()
        if any("fire_system" in inventory.words.marks(name) for name in names if not _GLOBAL_ID.fullmatch(name))
    }
    return Systems(frozenset(marked.union(*(part.systems for part in outlets))))


def pieces_of(nodes: Iterable[Junction]) -> list[list[Junction]]:
    """The sets of nodes that pipes join. A node with no pipe is in none."""
    seen: set[Junction] = set()
    pieces = []
    for start in nodes:
        if start.legs and start not in seen:
            seen.add(start)
            pieces.append(piece := [start])
            for node in piece:
                for leg in node.legs:
                    if (beyond := leg.far.node) not in seen:
                        seen.add(beyond)
                        piece.append(beyond)
    return pieces


def likely_inlet(piece: Sequence[Junction], outlets: set[Junction]) -> tuple[Junction, bool]:
    """Where water seems to enter, and whether the model says so."""
    for mark in ("pump", "ENTRY"):
        found = [node for node in piece if node.part and mark in (node.part.role, node.part.predefined)]
        if len(found) == 1:
            return found[0], True

    def likelihood(node: Junction) -> tuple[object, ...]:
        role = node.part.role if node.part else ""
        width = max((leg.run.pipe.outside_m or 0 for leg in node.legs if leg.run.pipe), default=0)
        return role not in ("pump", "tank"), node in outlets, len(node.legs) > 1, -round(width, 4), bool(role), node.id

    return min(piece, key=likelihood), False


def needed_runs(root: Junction, systems: Systems, needed: set[Junction], zones: set[Junction]) -> set[PipeRun]:
    """The wanted systems' runs that the root reaches, and those of others that lead to them.

    All that lies beyond a node of `zones` is kept, for it holds water that counts.
    """
    piece = pieces_of([root])[0] if root.legs else []
    runs = list(dict.fromkeys(leg.run for node in piece for leg in node.legs))
    kept = {run for run in runs if systems.owns(run)}
    if len(kept) == len(runs):
        return kept
    node_at, run_at = ({each: at for at, each in enumerate(listed)} for listed in (piece, runs))
    links = [[(node_at[leg.far.node], run_at[leg.run]) for leg in node.legs] for node in piece]
    costs = [0.0 if run in kept else 1e-3 + (run.length_m or 0) for run in runs]
    arrivals = [(piece[node], runs[run]) for _, node, run in nearest_first(links, costs, 0) if run != NONE]
    needed = needed | {leg.node for run in kept for leg in run.legs}
    zones = set(zones)
    for node, run in arrivals:
        if any(leg.node in zones for leg in run.legs if leg.node is not node):
            zones.add(node)
            kept.update(leg.run for leg in node.legs)
    for node, run in reversed(arrivals):
        if node in needed:
            kept.add(run)
            needed.update(leg.node for leg in run.legs)
    return kept

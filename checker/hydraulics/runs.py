"""A mesh reduced to its junctions and the runs of pipe between them."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.hydraulics.network import Network


class Run(NamedTuple):
    """Pipes in series. `nodes` has one more entry than `pipes`."""

    nodes: Sequence[int]
    pipes: Sequence[int]


def runs_of(network: Network, mesh: int) -> list[Run]:
    """The first run starts at the mesh's entry. A plain ring is one run, from the entry back to it."""
    links: dict[int, list[tuple[int, int]]] = {network.mesh_entries[mesh]: []}
    for pipe in network.mesh_pipes[mesh]:
        one, other = network.ends[pipe]
        links.setdefault(one, []).append((other, pipe))
        links.setdefault(other, []).append((one, pipe))
    junctions = dict.fromkeys(node for node in links if len(links[node]) > 2 or node == network.mesh_entries[mesh])
    runs, used = [], set[int]()
    for start in junctions:
        for node, pipe in links[start]:
            if pipe in used:
                continue
            nodes, pipes = [start, node], [pipe]
            while nodes[-1] not in junctions:
                onward, by = next(link for link in links[nodes[-1]] if link[1] != pipes[-1])
                nodes.append(onward)
                pipes.append(by)
            used.add(pipes[-1])
            runs.append(Run(nodes, pipes))
    return runs

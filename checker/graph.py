"""The shape of a pipe network: a spanning tree from the supply, and the meshes that hold its loops."""

import heapq
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

NONE = -1
# For each node, its (neighbour, pipe) pairs.
Links = Sequence[Sequence[tuple[int, int]]] | Mapping[int, Sequence[tuple[int, int]]]


@dataclass(frozen=True)
class Shape:
    """Nodes and pipes are numbered. A mesh is a largest set of pipes in which any two lie on a common loop.

    `order` lists the nodes that the root reaches, each before all that lies beyond it. What merely hangs from a node
    of a mesh comes before that mesh's next node.
    """

    links: Sequence[Sequence[tuple[int, int]]]
    order: Sequence[int]
    parent: Sequence[int]
    parent_pipe: Sequence[int]
    mesh_of_pipe: Sequence[int]
    mesh_entries: Sequence[int]


def shape_of(node_count: int, ends: Sequence[tuple[int, int]], root: int) -> Shape:
    links: list[list[tuple[int, int]]] = [[] for _ in range(node_count)]
    for pipe, (one, other) in enumerate(ends):
        links[one].append((other, pipe))
        links[other].append((one, pipe))

    visit = [NONE] * node_count
    parent = [NONE] * node_count
    parent_pipe = [NONE] * node_count
    # The earliest node that a node, or anything beyond it, has a pipe back to.
    reach_back = [0] * node_count
    visited = [root]
    visit[root] = 0
    stack = [(root, iter(links[root]))]
    while stack:
        node, untried = stack[-1]
        for neighbour, pipe in untried:
            if visit[neighbour] == NONE:
                visit[neighbour] = reach_back[neighbour] = len(visited)
                parent[neighbour], parent_pipe[neighbour] = node, pipe
                visited.append(neighbour)
                stack.append((neighbour, iter(links[neighbour])))
                break
            if pipe != parent_pipe[node] and visit[neighbour] < reach_back[node]:
                reach_back[node] = visit[neighbour]
        else:
            stack.pop()
            if stack and reach_back[node] < reach_back[parent[node]]:
                reach_back[parent[node]] = reach_back[node]

    mesh_of_node = [NONE] * node_count
    entries: list[int] = []
    hanging: list[list[int]] = [[] for _ in range(node_count)]
    continuing: list[list[int]] = [[] for _ in range(node_count)]
    for node in visited[1:]:
        above = parent[node]
        if reach_back[node] < visit[above]:
            mesh_of_node[node] = mesh_of_node[above]
            continuing[above].append(node)
            continue
        hanging[above].append(node)
        if reach_back[node] == visit[above]:
            mesh_of_node[node] = len(entries)
            entries.append(above)

    order, pending = [], [root]
    while pending:
        node = pending.pop()
        order.append(node)
        pending += continuing[node]
        pending += hanging[node]

    mesh_of_pipe = [mesh_of_node[one if visit[one] > visit[other] else other] for one, other in ends]
    return Shape(links, order, parent, parent_pipe, mesh_of_pipe, entries)


def nearest_first(links: Links, lengths: Sequence[float], start: int) -> Iterator[tuple[float, int, int]]:
    """(distance by pipe, node, the pipe that reaches it) for each node, the nearest first."""
    best = {start: 0.0}
    queue = [(0.0, start, NONE)]
    while queue:
        distance, node, arrival = heapq.heappop(queue)
        if distance > best[node]:
            continue
        yield distance, node, arrival
        for neighbour, pipe in links[node]:
            further = distance + lengths[pipe]
            if further < best.get(neighbour, math.inf):
                best[neighbour] = further
                heapq.heappush(queue, (further, neighbour, pipe))

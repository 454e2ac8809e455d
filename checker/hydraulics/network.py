"""The piping as numbered nodes and pipes. Nothing here depends on the order of the file."""

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from checker.graph import NONE, shape_of
from checker.hydraulics.arrays import Floats, Ints, ints
from checker.submission.piping import Node
from checker.submission.resolved import Pipe


class Network:
    """Node 0 is the supply, and nodes are numbered depth first along a spanning tree.

    So the nodes under a node in that tree run from it to its `subtree_end`, and those that water can reach only
    through it run to its `beyond_end`. A pipe's `ends` are in rising order: outside a mesh, upstream first.
    """

    def __init__(self, nodes: Sequence[Node], pipes: Sequence[Pipe], supply: str) -> None:
        by_id = sorted(nodes, key=lambda node: node.id)
        self.pipes = sorted(pipes, key=lambda pipe: pipe.id)
        draft = {node.id: number for number, node in enumerate(by_id)}
        shape = shape_of(len(by_id), [(draft[pipe.from_], draft[pipe.to]) for pipe in self.pipes], draft[supply])

        self.nodes = [by_id[old] for old in shape.order]
        self.node_number = {node.id: number for number, node in enumerate(self.nodes)}
        self.pipe_number = {pipe.id: number for number, pipe in enumerate(self.pipes)}
        new = [self.node_number[node.id] for node in by_id]
        self.links = [[(new[other], pipe) for other, pipe in shape.links[old]] for old in shape.order]
        pairs = [(self.node_number[pipe.from_], self.node_number[pipe.to]) for pipe in self.pipes]
        self.ends = [(one, other) if one < other else (other, one) for one, other in pairs]
        self.mesh_of_pipe = shape.mesh_of_pipe
        self.mesh_entries = [new[old] for old in shape.mesh_entries]
        self.parent = [0, *(new[shape.parent[old]] for old in shape.order[1:])]
        self.parent_pipe = [shape.parent_pipe[old] for old in shape.order]
        self.lengths = [pipe.length_m for pipe in self.pipes]
        self.rise: Floats = np.array([node.z_m for node in self.nodes]) - self.nodes[0].z_m

        subtree_end = list(range(1, len(self.nodes) + 1))
        for node in range(len(self.nodes) - 1, 0, -1):
            subtree_end[self.parent[node]] = max(subtree_end[self.parent[node]], subtree_end[node])
        self.subtree_end = ints(subtree_end)
        self.beyond_end = ints(subtree_end)
        for node in range(len(self.nodes) - 1, 0, -1) if self.mesh_entries else ():
            mesh = self.mesh_of_node(node)
            if mesh != NONE and self.mesh_entries[mesh] != self.parent[node]:
                self.beyond_end[self.parent[node]] = node

    def mesh_of_node(self, node: int) -> int:
        """The mesh through which water reaches the node last, if the node lies on it."""
        return self.mesh_of_pipe[self.parent_pipe[node]] if node else NONE

    def feeders(self, node: int) -> list[int]:
        """The pipes that can bring water to a node."""
        mesh = self.mesh_of_node(node)
        if mesh == NONE:
            return [self.parent_pipe[node]] if node else []
        return [pipe for _, pipe in self.links[node] if self.mesh_of_pipe[pipe] == mesh]

    @cached_property
    def mesh_pipes(self) -> list[list[int]]:
        members: list[list[int]] = [[] for _ in self.mesh_entries]
        for pipe, mesh in enumerate(self.mesh_of_pipe):
            if mesh != NONE:
                members[mesh].append(pipe)
        return members

    @cached_property
    def one_ways(self) -> Ints:
        """For each pipe: 1 if water runs only from its lower-numbered end, -1 if only toward it, and else 0."""
        starts = (self.node_number[pipe.from_] if pipe.one_way else NONE for pipe in self.pipes)
        return ints(
            [
                0 if start == NONE else 1 if start == low else -1
                for start, (low, _) in zip(starts, self.ends, strict=True)
            ]
        )

    @cached_property
    def feeds_from(self) -> Ints:
        """For each node, the first of the subtree whose water may pass it: itself, or the first node of its mesh."""
        firsts: dict[int, int] = {}
        meshes = map(self.mesh_of_node, range(len(self.nodes)))
        return ints([node if mesh == NONE else firsts.setdefault(mesh, node) for node, mesh in enumerate(meshes)])

    @cached_property
    def peaks(self) -> Floats:
        """For each node, the greatest rise that water may pass on its way to it."""
        peaks = self.rise.copy()
        peaks[0] = -math.inf
        np.maximum.at(peaks, self.feeds_from, peaks.copy())
        for jump in self._jumps:
            peaks = np.maximum(peaks, peaks[jump])
        return peaks

    def summed_beyond(self, nodes: Ints, values: Floats) -> Floats:
        """For each node, the sum of the values at those of the nodes that lie in its subtree."""
        running = np.concatenate([[0.0], np.cumsum(np.bincount(nodes, values, len(self.nodes)))])
        total: Floats = running[self.subtree_end] - running[:-1]
        return total

    @cached_property
    def _jumps(self) -> list[Ints]:
        jumps = [ints(self.parent)]
        while jumps[-1].any():
            jumps.append(jumps[-1][jumps[-1]])
        return jumps

    def summed_from_supply(self, steps: Floats) -> Floats:
        """For each node, the sum of the steps of the nodes from the supply to it. The supply's own must be 0."""
        for jump in self._jumps:
            steps = steps + steps[..., jump]
        return steps

    @cached_property
    def _least_parent(self) -> Ints:
        """Row r holds the least parent of each stretch of 2^r nodes."""
        table = np.tile(ints(self.parent), (len(self.nodes).bit_length(), 1))
        for row in range(1, len(table)):
            half = 1 << (row - 1)
            table[row, :-half] = np.minimum(table[row - 1, :-half], table[row - 1, half:])
        return table

    def fork(self, earlier: Ints, later: Ints) -> Ints:
        """The last node that the ways to two nodes share in the spanning tree."""
        span = later - earlier
        row = np.frexp(np.maximum(span, 1))[1].astype(np.intp) - 1
        table = self._least_parent
        found = np.minimum(table[row, np.minimum(earlier + 1, later)], table[row, later + 1 - (1 << row)])
        return np.where(span == 0, earlier, found)

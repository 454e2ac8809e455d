"""The loss from the supply to points that draw given flows, for many cases on one network.

A pipe outside a mesh carries all that is drawn beyond it, and each mesh has one entry. So the branches and every
mesh are solved apart, and their losses add.
"""

from collections.abc import Sequence

import numpy as np

from checker.graph import NONE
from checker.hydraulics.arrays import Flags, Floats, Ints, each_row, ints
from checker.hydraulics.branches import BranchBatch
from checker.hydraulics.formulas import EXPONENTS
from checker.hydraulics.friction import Friction
from checker.hydraulics.mesh import Mesh, MeshBatch
from checker.hydraulics.network import Network

# Less than this is what remains of the iteration in a pipe that is dry.
_DRY_LPM = 1e-3


class Solver:
    def __init__(self, network: Network, frictions: Sequence[Friction]) -> None:
        self.network = network
        lengths = np.array([friction.total_length_m for friction in frictions])
        columns = np.array([friction.per_metre for friction in frictions]).T * lengths
        terms = [(power, column) for power, column in zip(EXPONENTS, columns, strict=True) if column.any()]
        terms = terms or [(EXPONENTS[0], columns[0])]
        self.meshes = [Mesh(network, mesh, terms) for mesh in range(len(network.mesh_entries))]
        self.spans = ints([mesh.span for mesh in self.meshes]).reshape(-1, 2).T

        devices = np.array([pipe.device_loss_m for pipe in network.pipes], dtype=np.float64)
        if devices.any():
            terms = [*terms, (0.0, devices)]
        self.feeder = ints(network.parent_pipe)
        self.on_branch = ints(network.mesh_of_pipe)[self.feeder] == NONE
        self.on_branch[0] = False
        self.totals = [
            (power, network.summed_from_supply(np.where(self.on_branch, column[self.feeder], 0.0)))
            for power, column in terms
        ]


class LossBatch:
    """`nodes` has a row of points for each case. A node may appear twice, and a point may draw nothing."""

    def __init__(self, solver: Solver, nodes: Ints, tolerance_m: float) -> None:
        self._solver = solver
        self._order = np.argsort(nodes, axis=1, kind="stable")
        self._back = np.argsort(self._order, axis=1)
        self._nodes = nodes = nodes[each_row(self._order)]
        self._branches = BranchBatch(solver.network, solver.totals, nodes)
        self._meshes: list[tuple[Ints, MeshBatch]] = []
        if solver.meshes:
            before, within = np.searchsorted(np.sort(nodes, axis=None), solver.spans)
            for mesh in (solver.meshes[index] for index in np.flatnonzero(within > before)):
                rows = np.flatnonzero(((mesh.span[0] <= nodes) & (nodes < mesh.span[1])).any(axis=1))
                self._meshes.append((rows, MeshBatch(mesh, nodes[rows], tolerance_m)))
        self.converged: Flags = np.ones(len(nodes), dtype=bool)

    def losses(self, draws: Floats) -> Floats:
        self._draws = draws = draws[each_row(self._order)]
        total = self._branches.losses(draws)
        self.converged = np.ones(len(draws), dtype=bool)
        for rows, mesh in self._meshes:
            total[rows] += mesh.losses(draws[rows])
            self.converged[rows] &= mesh.converged
        return total[each_row(self._back)]

    def slopes(self) -> Floats:
        """For each case, how the loss to each point (row) grows with the draw at each point (column)."""
        total = self._branches.slopes()
        for rows, mesh in self._meshes:
            total[rows] += mesh.slopes()
        return total[np.arange(len(total))[:, None, None], self._back[:, :, None], self._back[:, None, :]]

    def pipe_flows(self) -> dict[int, float]:
        """For a batch of one case: the pipes that carry water, each positive from its lower-numbered end."""
        solver = self._solver
        ends = solver.network.subtree_end
        running = np.concatenate([[0.0], np.cumsum(np.bincount(self._nodes[0], self._draws[0], len(ends)))])
        through = running[ends] - running[:-1]
        wet = solver.on_branch & (through > 0)
        flows: dict[int, float] = dict(zip(solver.feeder[wet].tolist(), through[wet].tolist(), strict=True))
        for _, mesh in self._meshes:
            flows |= {pipe: flow for pipe, flow in mesh.pipe_flows().items() if abs(flow) > _DRY_LPM}
        return flows

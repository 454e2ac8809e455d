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
        self.terms = terms
        self.feeder = ints(network.parent_pipe)
        self.on_branch = ints(network.mesh_of_pipe)[self.feeder] == NONE
        self.on_branch[0] = False
        self.totals = [
            (power, network.summed_from_supply(np.where(self.on_branch, column[self.feeder], 0.0)))
            for power, column in terms
        ]

    def meshes_to(self, nodes: Ints) -> list[Mesh]:
        """Those that feed any of the nodes."""
        if not self.meshes:
            return []
        before, within = np.searchsorted(np.sort(nodes, axis=None), self.spans)
        return [self.meshes[index] for index in np.flatnonzero(within > before)]

    def pipe_losses(self, flows: Floats) -> Floats:
        """Of every pipe, at flows of no sign."""
        losses = np.zeros(flows.shape)
        for power, column in self.terms:
            losses += column * (flows**power if power else flows > 0)
        return losses


class LossBatch:
    """`nodes` has a row of points for each case. A node may appear twice, and a point may draw nothing."""

    def __init__(self, solver: Solver, nodes: Ints, tolerance_m: float) -> None:
        self._solver = solver
        self._order = np.argsort(nodes, axis=1, kind="stable")
        self._back = np.argsort(self._order, axis=1)
        self._nodes = nodes = nodes[each_row(self._order)]
        self._branches = BranchBatch(solver.network, solver.totals, nodes)
        self._meshes: list[tuple[Ints, Mesh, MeshBatch]] = []
        for mesh in solver.meshes_to(nodes):
            rows = np.flatnonzero(((mesh.span[0] <= nodes) & (nodes < mesh.span[1])).any(axis=1))
            self._meshes.append((rows, mesh, MeshBatch(mesh, nodes[rows], tolerance_m)))
        self.converged: Flags = np.ones(len(nodes), dtype=bool)

    def losses(self, draws: Floats) -> Floats:
        self._draws = draws = draws[each_row(self._order)]
        total = self._branches.losses(draws)
        self.converged = np.ones(len(draws), dtype=bool)
        for rows, _, mesh in self._meshes:
            total[rows] += mesh.losses(draws[rows])
            self.converged[rows] &= mesh.converged
        return total[each_row(self._back)]

    def slopes(self) -> Floats:
        """For each case, how the loss to each point (row) grows with the draw at each point (column)."""
        total = self._branches.slopes()
        for rows, _, mesh in self._meshes:
            total[rows] += mesh.slopes()
        return total[np.arange(len(total))[:, None, None], self._back[:, :, None], self._back[:, None, :]]

    def pipe_flows(self, case: int = 0) -> Floats:
        """For every pipe, positive from its lower-numbered end."""
        solver = self._solver
        flows = np.zeros(len(solver.network.pipes))
        through = solver.network.summed_beyond(self._nodes[case], self._draws[case])
        flows[solver.feeder[solver.on_branch]] = through[solver.on_branch]
        for rows, mesh, batch in self._meshes:
            if (at := int(np.searchsorted(rows, case))) < len(rows) and rows[at] == case:
                flows[mesh.pipes] = batch.pipe_flows(at)
        return flows

    def wet_pipes(self) -> dict[int, float]:
        """For a batch of one case: the pipes that carry water, with their flows."""
        flows = self.pipe_flows()
        wet = np.flatnonzero(np.abs(flows) > np.where(ints(self._solver.network.mesh_of_pipe) == NONE, 1e-9, _DRY_LPM))
        return dict(zip(wet.tolist(), flows[wet].tolist(), strict=True))

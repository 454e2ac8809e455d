"""The network with each pipe's loss taken as linear in its flow. It tells cheaply which cases are worth solving."""

import numpy as np

from checker.hydraulics.arrays import Floats, Ints
from checker.hydraulics.mesh import Mesh
from checker.hydraulics.solver import Solver

# Of the greatest resistance. A pipe of no length still has this much, so that the equations stay well posed.
_LEAST_SHARE = 1e-7


class LinearNetwork:
    def __init__(self, solver: Solver, resistances: Floats) -> None:
        self._solver = solver
        self._resistances = np.maximum(resistances, _LEAST_SHARE * (float(resistances.max()) or 1.0))
        steps = np.where(solver.on_branch, self._resistances[solver.feeder], 0.0)
        self._in_branches = solver.network.summed_from_supply(steps)

    def influence(self, targets: Ints, nodes: Ints) -> Floats:
        """The loss to each target (row) for a unit of flow drawn at each node (column)."""
        one, other = targets[:, None], nodes[None]
        total: Floats = self._in_branches[self._solver.network.fork(np.minimum(one, other), np.maximum(one, other))]
        for mesh in self._solver.meshes_to(targets):
            whole, shares = self._runs(mesh)
            slots, others = mesh.slots_of(targets), mesh.slots_of(nodes)
            run, along, other_run, other_along = (
                mesh.slot_run[slots],
                shares[slots],
                mesh.slot_run[others],
                shares[others],
            )
            # A draw inside a run acts on the rest of the mesh as two draws at the run's ends.
            loads, column = np.zeros((mesh.junctions, len(targets), 1)), np.arange(len(targets))
            loads[mesh.starts[run], column, 0] += 1 - along
            loads[mesh.ends[run], column, 0] += along
            lost = (mesh.bands or mesh.equations).solve(1 / whole[:, None], loads)[..., 0].T
            total += (1 - other_along) * lost[:, mesh.starts[other_run]] + other_along * lost[:, mesh.ends[other_run]]
            nearer, farther = np.minimum(along[:, None], other_along), np.maximum(along[:, None], other_along)
            total += (run[:, None] == other_run) * whole[run][:, None] * nearer * (1 - farther)
        return total

    def through_meshes(self, nodes: Ints) -> Floats:
        """The resistance of the meshes on the way to each node, or somewhat more."""
        total = np.zeros(len(nodes))
        for mesh in self._solver.meshes_to(nodes):
            whole, shares = self._runs(mesh)
            to_junction = mesh.bands.resistances(1 / whole) if mesh.bands else np.zeros(mesh.junctions)
            slots = mesh.slots_of(nodes)
            run, along = mesh.slot_run[slots], shares[slots]
            total += (1 - along) * to_junction[mesh.starts[run]] + along * to_junction[mesh.ends[run]]
            total += along * (1 - along) * whole[run]
        return total

    def _runs(self, mesh: Mesh) -> tuple[Floats, Floats]:
        """The resistance of each run, and the share of it that lies before each slot."""
        reached = mesh.along_runs(self._resistances[mesh.pipes])
        whole = reached[mesh.last_slots]
        return whole, reached / whole[mesh.slot_run]

"""A submission made ready for calculation."""

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from checker.graph import NONE
from checker.hydraulics.arrays import Ints, ints
from checker.hydraulics.formulas import METRES_PER_MPA
from checker.hydraulics.friction import Friction, formula_of, friction_of
from checker.hydraulics.hoses import NO_HOSE, Hoses, hose_loss
from checker.hydraulics.network import Network
from checker.hydraulics.solver import Solver
from checker.law.duty import duty_of
from checker.law.editions import choose_edition
from checker.law.tables import settings
from checker.submission.models import Submission
from checker.submission.piping import Outlet
from checker.submission.resolved import resolved_pipes
from checker.unsure import Lacks, merged
from checker.wording import first_few

# A reason names this many of the gaps on the way to a node; calc.complete names them all.
_MOST_LACKS = 4


class HydraulicModel:
    """Water is drawn at points: first the outlets, in the order of their ids, then the valve units."""

    def __init__(self, submission: Submission) -> None:
        self.submission = submission
        project, system = submission.project, submission.system
        pipes = resolved_pipes(submission)
        claims = ((pipe.material, pipe.claimed.coefficient) for pipe in pipes if pipe.claimed)
        self.choice = choose_edition(project.date, project.building_started_on, claims)
        self.duty = duty_of(submission)
        self.network = network = Network(submission.nodes, pipes, submission.supply.node)
        self.formula = formula_of(system)
        self.frictions = [friction_of(pipe, self.formula, self.choice.edition) for pipe in network.pipes]
        self.solver = Solver(network, self.frictions)
        has_detector = system.flow_detector not in (None, "none")
        self.detector_m: float = settings("formulas")["notice"]["flow_detector_m"] if has_detector else 0.0

        self.outlets = sorted(submission.outlets, key=lambda outlet: outlet.id)
        self.outlet_number = {outlet.id: number for number, outlet in enumerate(self.outlets)}
        self.units = sorted(submission.valve_units, key=lambda unit: unit.id)
        names = [outlet.node for outlet in self.outlets] + [unit.node for unit in self.units]
        self.point_nodes = ints([network.node_number[name] for name in names])
        self.outlet_nodes = self.point_nodes[: len(self.outlets)]
        self.unit_nodes = self.point_nodes[len(self.outlets) :]

        design_lpm = settings("splash")["one_head"]["flow_lpm"] if self.units else self.duty.flow_lpm or 1.0
        self.hose_losses = [
            hose_loss(outlet, self._hose_feeder(outlet), system, self.choice.edition, design_lpm)
            for outlet in self.outlets
        ] + [NO_HOSE] * len(self.units)
        self.hoses = Hoses(self.hose_losses)

        shared = sorted((network.node_number[flow.node], flow.flow_lpm) for flow in submission.shared_flows)
        self.shared_nodes = ints([node for node, _ in shared])
        self.shared_flows = np.array([flow for _, flow in shared], dtype=np.float64)

        self.caps_m = np.full(len(network.nodes), np.inf)
        for pipe, (_, downstream) in zip(network.pipes, network.ends, strict=True):
            if pipe.reduced_to_mpa is not None:
                self.caps_m[downstream] = pipe.reduced_to_mpa * METRES_PER_MPA
        self.has_unit = np.zeros(len(network.nodes), dtype=bool)
        self.has_unit[self.unit_nodes] = True
        self.stations = np.flatnonzero(self.has_unit | np.isfinite(self.caps_m))

    def _hose_feeder(self, outlet: Outlet) -> Friction | None:
        """Of the pipes that can feed a flexible hose, the one of the narrowest bore."""
        if outlet.flexible_hose_mm is None:
            return None
        feeders = [self.frictions[pipe] for pipe in self.network.feeders(self.network.node_number[outlet.node])]
        return min(feeders, key=lambda feeder: (feeder.bore_mm or 0, feeder.pipe.material), default=None)

    @cached_property
    def station_chain(self) -> tuple[Ints, Ints]:
        """For each node the last reducing valve or valve unit on the way to it, and for each of those the previous."""
        last, before = np.full((2, len(self.network.nodes) + 1), NONE)
        for node in self.stations.tolist():
            before[node] = last[node]
            last[node : self.network.beyond_end[node]] = node
        return last, before

    @cached_property
    def mesh_lacks(self) -> list[Lacks]:
        return [merged(self.frictions[pipe].lacks for pipe in pipes) for pipes in self.network.mesh_pipes]

    @cached_property
    def node_lacks(self) -> list[Lacks]:
        """What is unknown of the pipes that water passes on its way to each node."""
        network = self.network
        lacks: list[Lacks] = [()]
        for node in range(1, len(network.nodes)):
            mesh, above = network.mesh_of_node(node), lacks[network.parent[node]]
            own = self.frictions[network.parent_pipe[node]].lacks if mesh == NONE else self.mesh_lacks[mesh]
            lacks.append(merged([own[:_MOST_LACKS], above])[:_MOST_LACKS] if own else above)
        return lacks

    def name_of(self, point: int) -> str:
        return self.outlets[point].id if point < len(self.outlets) else self.units[point - len(self.outlets)].id

    def names_of(self, points: Iterable[int]) -> object:
        """For a message."""
        return first_few(map(self.name_of, points), 12)

    def lacks_at(self, points: Iterable[int]) -> Lacks:
        """What is unknown of the losses to these points."""
        return merged(self.node_lacks[self.point_nodes[point]] + self.hose_losses[point].lacks for point in points)

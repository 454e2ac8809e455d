"""A submission made ready for calculation."""

from collections.abc import Iterable
from functools import cached_property

from checker.graph import NONE
from checker.hydraulics.arrays import ints
from checker.hydraulics.devices import Device, Devices
from checker.hydraulics.draws import Draw, Draws
from checker.hydraulics.duty import duty_of
from checker.hydraulics.friction import Friction, formula_of, friction_of
from checker.hydraulics.hoses import NO_HOSE, hose_loss
from checker.hydraulics.network import Network
from checker.hydraulics.solver import Solver
from checker.law.constants import METRES_PER_MPA, NOTICE, SPLASH
from checker.law.editions import choose_edition
from checker.law.splash import valve_unit_loss
from checker.submission.models import Submission
from checker.submission.piping import Outlet
from checker.submission.resolved import resolved_pipes
from checker.unsure import Lacks, merged
from checker.wording import first_few

# A reason names this many of the gaps on the way to a node; calc.complete names them all.
_MOST_LACKS = 4


class HydraulicModel:
    """Water is drawn at numbered points: first the outlets, in the order of their ids, then the valve units."""

    def __init__(self, submission: Submission) -> None:
        self.submission, self.profile = submission, submission.system.profile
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
        self.detector_m: float = NOTICE.flow_detector_m if has_detector else 0.0

        self.outlets = sorted(submission.outlets, key=lambda outlet: outlet.id)
        self.outlet_number = {outlet.id: number for number, outlet in enumerate(self.outlets)}
        self.units = sorted(submission.valve_units, key=lambda unit: unit.id)
        names = [outlet.node for outlet in self.outlets] + [unit.node for unit in self.units]
        self.point_nodes = ints([network.node_number[name] for name in names])
        self.outlet_nodes = self.point_nodes[: len(self.outlets)]
        self.unit_nodes = self.point_nodes[len(self.outlets) :]

        design_lpm = SPLASH.one_head_lpm if self.profile.analysis == "zones" else self.duty.flow_lpm or 1.0
        self.hose_losses = [
            hose_loss(outlet, self._hose_feeder(outlet), system, self.choice.edition, design_lpm)
            for outlet in self.outlets
        ] + [NO_HOSE] * len(self.units)

        self.shared = tuple(sorted((network.node_number[flow.node], flow.flow_lpm) for flow in submission.shared_flows))
        reducers = (
            Device(downstream, cap_m=pipe.reduced_to_mpa * METRES_PER_MPA)
            for pipe, (_, downstream) in zip(network.pipes, network.ends, strict=True)
            if pipe.reduced_to_mpa is not None
        )
        self.devices = Devices(
            network, [*reducers, *(Device(node, valve_unit_loss) for node in self.unit_nodes.tolist())]
        )

    def draws(self, points: Iterable[int], flow_lpm: float, head_m: float, actual: bool = False) -> Draws:
        """These points, each at one duty, beside the other systems' flows."""
        each = (Draw(at, int(self.point_nodes[at]), flow_lpm, head_m, self.hose_losses[at]) for at in sorted(points))
        return Draws(tuple(each), self.shared, actual)

    def _hose_feeder(self, outlet: Outlet) -> Friction | None:
        """Of the pipes that can feed a flexible hose, the one of the narrowest bore."""
        if outlet.flexible_hose_mm is None:
            return None
        feeders = [self.frictions[pipe] for pipe in self.network.feeders(self.network.node_number[outlet.node])]
        return min(feeders, key=lambda feeder: (feeder.bore_mm or 0, feeder.pipe.material), default=None)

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

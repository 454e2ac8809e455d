"""A submission made ready for calculation."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from checker.graph import NONE
from checker.hydraulics.arrays import Floats, Ints, ints
from checker.hydraulics.devices import Device, Devices
from checker.hydraulics.draws import Draw, Draws
from checker.hydraulics.duty import Duty, duty_of
from checker.hydraulics.friction import Friction, formula_of, friction_of
from checker.hydraulics.hoses import NO_HOSE, HoseLoss, hose_loss
from checker.hydraulics.network import Network
from checker.hydraulics.solver import Solver
from checker.law.constants import FORMULAS, METRES_PER_MPA, NOTICE, SPLASH
from checker.law.editions import choose_edition
from checker.law.practice import NATIONAL, Practice
from checker.law.splash import valve_unit_loss
from checker.submission.models import Submission, System
from checker.submission.piping import Fitting, Outlet
from checker.submission.resolved import Pipe, resolved_pipes
from checker.unsure import Lacks, merged
from checker.wording import Text, first_few

# A reason names this many of the gaps on the way to a node; calc.complete names them all.
_MOST_LACKS = 4
_ONE_WAY_VALVES = ("check_valve", "single_check_valve", "foot_valve")


class HydraulicModel:
    """Water is drawn at numbered points: first the outlets, in the order of their ids, then the valve units.

    `as_claimed` takes the sheet's word for each equivalent length and volume that it puts above the recomputed one.
    `known_heights` is false for a route that gives only its total rise. The `counted` outlets are the heads or
    hydrants that the `duty` is for. A route to `auxiliary` hydrants alone is that of a small hydrant system.
    """

    def __init__(self, submission: Submission, practice: Practice = NATIONAL, as_claimed: bool = False) -> None:
        self.submission, self.profile, self.as_claimed = submission, submission.system.profile, as_claimed
        self.practice = practice
        project, system = submission.project, submission.system
        self.is_route = system.is_route
        self.known_heights = submission.route is None or submission.route.rise_m is None
        self.detector_m, pipes = _with_one_detector(system, resolved_pipes(submission))
        self.tank_depth_m = FORMULAS.tank_depth_m if submission.supply.type == "gravity_tank" else 0.0
        claims = ((pipe.material, pipe.claimed.coefficient) for pipe in pipes if pipe.claimed)
        self.choice = choose_edition(project.date, project.building_started_on, claims)
        self.network = network = Network(submission.nodes, self._with_inlet(pipes), submission.supply.node)
        self.formula = formula_of(system)
        self.frictions = [self._friction(pipe) for pipe in network.pipes]
        self.solver = Solver(network, self.frictions)

        self.outlets = sorted(submission.outlets, key=lambda outlet: outlet.id)
        self.outlet_number = {outlet.id: number for number, outlet in enumerate(self.outlets)}
        self.auxiliary = self._of_kind("auxiliary_hydrant")
        # Where a route ends at a test valve, that stands for the heads or hydrants.
        self.test_valves = [] if self.is_route else self._of_kind("test_valve")
        self.counted = sorted(set(range(len(self.outlets))).difference(self.auxiliary, self.test_valves))
        self.is_auxiliary_route = not self.counted
        if self.is_auxiliary_route and self.profile.auxiliary:
            self.profile, self.counted, self.auxiliary = self.profile.auxiliary, self.auxiliary, []
            self.practice = Practice(flow_per_outlet_lpm=practice.auxiliary_flow_lpm, margin=practice.margin)
        self.duty = duty_of(submission, self.profile, [self.outlets[at] for at in self.counted], self.practice)
        self.units = sorted(submission.valve_units, key=lambda unit: unit.id)
        names = [outlet.node for outlet in self.outlets] + [unit.node for unit in self.units]
        self.point_nodes = ints([network.node_number[name] for name in names])
        self.outlet_nodes = self.point_nodes[: len(self.outlets)]
        self.unit_nodes = self.point_nodes[len(self.outlets) :]

        design_lpm = SPLASH.one_head_lpm if self.profile.analysis == "zones" else self._hose_lpm(self.duty)
        self.hose_losses = [self.hose_of(outlet, design_lpm) for outlet in self.outlets] + [NO_HOSE] * len(self.units)
        for at in self.auxiliary:
            self.hose_losses[at] = self.hose_of(self.outlets[at], self._hose_lpm(self.auxiliary_duty))
        self.shared = tuple(sorted((network.node_number[flow.node], flow.flow_lpm) for flow in submission.shared_flows))
        self.devices = Devices(network, self._devices())

    def _hose_lpm(self, duty: Duty) -> float:
        """A route states a hose's loss at the flow that it is worked at, which a department may have raised."""
        return (duty.flow_lpm if self.is_route else duty.hose_lpm) or 1.0

    def _of_kind(self, kind: str) -> list[int]:
        return [number for number, outlet in enumerate(self.outlets) if outlet.kind == kind]

    @cached_property
    def auxiliary_duty(self) -> Duty:
        """What the submission states of flows, pressures and counts is for the heads."""
        system = System.model_construct(type=self.submission.system.type)
        return duty_of(
            self.submission.model_copy(update={"system": system}),
            self.profile.auxiliary or self.profile,
            [self.outlets[at] for at in self.auxiliary],
            Practice(flow_per_outlet_lpm=self.practice.auxiliary_flow_lpm),
        )

    def _with_inlet(self, pipes: list[Pipe]) -> list[Pipe]:
        """The pipe at an inlet counts it as no less than the department's length."""
        supply, least_m = self.submission.supply, self.practice.inlet_length_m
        if supply.type != "inlet" or not least_m:
            return pipes
        listed_m = sum(
            one.count * (one.equivalent_length_m or 0.0)
            for pipe in pipes
            for one in pipe.fittings
            if one.type == "inlet" or one.equivalent_length_m == least_m
        )
        if listed_m >= least_m:
            return pipes
        inlet = Fitting.model_construct(type="inlet", equivalent_length_m=least_m)
        others = [pipe.but(fittings=tuple(one for one in pipe.fittings if one.type != "inlet")) for pipe in pipes]
        return [
            pipe.but(fittings=(*pipe.fittings, inlet)) if supply.node in (pipe.from_, pipe.to) else pipe
            for pipe in others
        ]

    def _friction(self, pipe: Pipe) -> Friction:
        friction = friction_of(pipe, self.formula, self.choice.edition)
        # A route's sheet may give a total of equivalent length, and no fittings.
        if self.as_claimed or (self.is_route and not friction.fittings):
            return replace(friction, equivalent_length_m=friction.claimed_length_m)
        return friction

    def _devices(self) -> Iterator[Device]:
        for pipe, (_, downstream) in zip(self.network.pipes, self.network.ends, strict=True):
            if pipe.booster:
                yield Device(downstream, pump=pipe.booster)
            if pipe.reduced_to_mpa is not None:
                yield Device(downstream, cap_m=pipe.reduced_to_mpa * METRES_PER_MPA)
        yield from (Device(node, valve_unit_loss) for node in self.unit_nodes.tolist())

    def draws(self, points: Iterable[int], flow_lpm: float, head_m: float, actual: bool = False) -> Draws:
        """These points, each at one duty, beside the other systems' flows."""
        each = (Draw(at, int(self.point_nodes[at]), flow_lpm, head_m, self.hose_losses[at]) for at in sorted(points))
        return Draws(tuple(each), self.shared, actual)

    def hose_of(self, outlet: Outlet, design_lpm: float) -> HoseLoss:
        feeder = self._hose_feeder(outlet)
        return hose_loss(outlet, feeder, self.submission.system, self.practice, self.choice.edition, design_lpm)

    def position(self, outlet: int) -> tuple[float, float] | None:
        node = self.network.nodes[self.outlet_nodes[outlet]]
        return None if node.x_m is None or node.y_m is None else (node.x_m, node.y_m)

    def high_points(self, nodes: Ints, heads: Floats) -> Ints:
        """The nodes on the way to these draws that may run dry although every draw, and every booster, has enough."""
        network, devices = self.network, self.devices
        lowest = float((network.rise[nodes] + heads).min())
        if devices.pumps:
            passed = devices.passed(nodes[None])[0]
            lowest = float(network.rise[devices.nodes[passed[devices.is_pump[passed]]]].min(initial=lowest))
        if not self.known_heights:
            lowest = max(lowest, 0.0)
        if network.peaks[nodes].max() <= lowest:
            return nodes[:0]
        is_passed = network.summed_beyond(nodes, np.ones(len(nodes)))[network.feeds_from] > 0
        is_passed[0] = False
        return np.flatnonzero(is_passed & (network.rise > lowest))

    def _hose_feeder(self, outlet: Outlet) -> Friction | None:
        """Of the pipes that can feed a flexible hose, the one of the narrowest bore."""
        if outlet.flexible_hose_mm is None:
            return None
        feeders = [self.frictions[pipe] for pipe in self.network.feeders(self.network.node_number[outlet.node])]
        return min(feeders, key=lambda feeder: (feeder.bore_mm or 0, feeder.pipe.material), default=None)

    @cached_property
    def mesh_lacks(self) -> list[Lacks]:
        return [merged(map(self._pipe_lacks, pipes)) for pipes in self.network.mesh_pipes]

    def _pipe_lacks(self, number: int) -> Lacks:
        friction, pipe = self.frictions[number], self.network.pipes[number]
        if self.network.mesh_of_pipe[number] != NONE and not pipe.one_way:
            if any(entry.fitting.type in _ONE_WAY_VALVES for entry in friction.fittings):
                return (*friction.lacks, Text("lack.one_way", pipe=pipe.id))
        elif not self.known_heights and (pipe.booster or pipe.reduced_to_mpa):
            return (*friction.lacks, Text("lack.device_height", name=pipe.id))
        return friction.lacks

    @cached_property
    def node_lacks(self) -> list[Lacks]:
        """What is unknown of the pipes that water passes on its way to each node."""
        network = self.network
        lacks: list[Lacks] = [()]
        for node in range(1, len(network.nodes)):
            mesh, above = network.mesh_of_node(node), lacks[network.parent[node]]
            own = self._pipe_lacks(network.parent_pipe[node]) if mesh == NONE else self.mesh_lacks[mesh]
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


def _with_one_detector(system: System, pipes: list[Pipe]) -> tuple[float, list[Pipe]]:
    """The flow detector's loss, and the pipes. Of a loss stated for an alarm valve, only what exceeds it is left."""
    alarmed = {pipe.id for pipe in pipes if any(one.type == "alarm_valve" and one.count for one in pipe.fittings)}
    if not (alarmed or system.detector_loss_m or system.flow_detector not in (None, "none")):
        return 0.0, pipes
    loss_m = max(NOTICE.flow_detector_m, system.detector_loss_m or 0)
    return loss_m, [
        pipe.but(device_loss_m=max(pipe.device_loss_m - loss_m, 0.0)) if pipe.id in alarmed else pipe for pipe in pipes
    ]

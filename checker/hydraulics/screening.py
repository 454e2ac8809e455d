"""How badly off each outlet of a floor can be, and beside which others, found without solving a case.

A pipe outside a mesh carries most when as many of the open outlets as can be lie beyond it. The outlets that share
most of a node's way do that to every pipe on the way at once. So in a tree with fixed flows these figures are exact.
"""

from functools import cached_property

import numpy as np

from checker.hydraulics.arrays import Floats, Ints, each_row, ints
from checker.hydraulics.batch import NO_NODES
from checker.hydraulics.draws import Draws
from checker.hydraulics.linear import LinearNetwork
from checker.hydraulics.model import HydraulicModel
from checker.law.constants import NOTICE

_MOST_HIGH_POINTS = 16


class Screen:
    """`members` are places among the draws, all of one duty, of which `count` open at once."""

    def __init__(self, model: HydraulicModel, draws: Draws, members: Ints, count: int) -> None:
        self.model, self.draws, self.members, self.count = model, draws, members, count
        self.nodes, self.flow_lpm = draws.nodes[members], float(draws.flows[members].max())
        self.own_heads = draws.hoses.losses(members, draws.flows[members]) + draws.heads[members]

    @property
    def through(self) -> Floats:
        """For every node, the most that can flow into its subtree."""
        network = self.model.network
        shared_at, shared = ints([node for node, _ in self.draws.shared]), np.array([q for _, q in self.draws.shared])
        beyond = network.summed_beyond(self.nodes, np.ones(len(self.nodes)))
        flows: Floats = self.flow_lpm * np.minimum(beyond, self.count) + network.summed_beyond(shared_at, shared)
        return flows

    @cached_property
    def node_needs(self) -> Floats:
        """For every node, the most head that it can take to reach it. The losses in meshes are left out."""
        model, network, solver = self.model, self.model.network, self.model.solver
        through = self.through
        flows = np.zeros(len(network.pipes))
        flows[solver.feeder[solver.on_branch]] = np.maximum(through[solver.on_branch], 0.0)
        steps = np.where(solver.on_branch, solver.pipe_losses(flows)[solver.feeder], 0.0)
        needs: Floats = network.summed_from_supply(steps) + network.rise
        devices = model.devices.passed(self.nodes[None])[0]
        for device, loss in zip(
            devices, model.devices.losses(devices, through[model.devices.nodes[devices]]), strict=True
        ):
            needs[model.devices.nodes[device] : model.devices.ends[device]] += loss
        return needs

    @cached_property
    def needs(self) -> Floats:
        """The same for each member, with its hose and its own head."""
        needs: Floats = self.node_needs[self.nodes] + self.own_heads
        return needs

    @cached_property
    def high_points(self) -> Ints:
        """Those most likely to need more than any outlet."""
        found = self.model.high_points(self.nodes, self.draws.heads[self.members])
        if len(found) <= _MOST_HIGH_POINTS:
            return found
        needs = self.node_needs[found] + self.linear.through_meshes(found) / 2
        return np.sort(found[np.argsort(-needs, kind="stable")[:_MOST_HIGH_POINTS]])

    @cached_property
    def other_targets(self) -> Ints:
        """The nodes, other than outlets, whose pressure may govern: high points and boosters."""
        devices = self.model.devices
        passed = devices.passed(self.nodes[None])[0]
        return np.concatenate([self.high_points, devices.nodes[passed[devices.is_pump[passed]]]])

    @cached_property
    def linear(self) -> LinearNetwork:
        """Each pipe's resistance is its loss at the whole flow of a case."""
        solver = self.model.solver
        return LinearNetwork(solver, solver.pipe_losses(np.full(len(solver.network.pipes), self.flow_lpm * self.count)))

    def worst_behind_each_device(self, needs: Floats) -> Ints:
        """The member that needs most of all, and of those behind each reducing valve or other device."""
        order = np.argsort(-needs.round(9), kind="stable")
        return order[np.sort(np.unique(self.model.devices.last[self.nodes[order]], return_index=True)[1])]

    def cases_for(self, worst: Ints, nodes: Ints = NO_NODES) -> Ints:
        """For each of these members, and then of these nodes, the case that shares most of the way to it."""
        gains = self.linear.influence(np.concatenate([self.nodes[worst], nodes]), self.nodes)
        gains[np.arange(len(worst)), worst] = np.inf
        return self.best(gains)

    def weighed(self, worst: Ints) -> tuple[Ints, Floats]:
        """The same for members alone, with a guess at what each then needs. Losses in meshes are overstated."""
        gains = self.linear.influence(self.nodes[worst], self.nodes)
        own = gains[np.arange(len(worst)), worst].copy()
        gains[np.arange(len(worst)), worst] = np.inf
        cases = self.best(gains)
        # The resistance that m outlets share carries m flows.
        shared = -np.sort(-np.minimum(gains[each_row(cases)], own[:, None]), axis=1)
        lost = shared @ np.diff(np.linspace(0, 1, self.count + 1) ** NOTICE.flow_exponent)
        return cases, lost + self.model.network.rise[self.nodes[worst]] + self.own_heads[worst]

    def best(self, gains: Floats) -> Ints:
        """For each row, the members of the greatest gain. Among equals, those that need more go first."""
        order = np.argsort(-self.needs.round(9), kind="stable")
        chosen = np.argsort(-gains[:, order].astype(np.float32), axis=1, kind="stable")[:, : self.count]
        return np.sort(order[chosen], axis=1)

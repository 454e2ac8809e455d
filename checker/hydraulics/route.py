"""A route's sheet says, by its flows, where water leaves for the open outlets that it does not list."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.graph import NONE
from checker.hydraulics.arrays import Floats, Ints, ints
from checker.hydraulics.draws import Draws
from checker.hydraulics.model import HydraulicModel
from checker.law.constants import FORMULAS, rounding_of
from checker.submission.models import Case
from checker.unsure import Lacks
from checker.wording import Text, first_few

# The claimed flow of each pipe that has one.
Claims = Mapping[int, float]


class RouteCase(NamedTuple):
    """`opened` is how many outlets the sheet's flow would serve. With `lacks`, more water may go farther."""

    draws: Draws
    opened: int
    lacks: Lacks


def claimed_flows(model: HydraulicModel, case: Case) -> Claims:
    rows = case.claimed.pipes if case.claimed else ()
    return {model.network.pipe_number[row.pipe]: row.flow_lpm for row in rows if row.flow_lpm is not None}


def outlets_served(flow_lpm: float, each_lpm: float) -> int:
    return int((flow_lpm + _slack(flow_lpm)) // each_lpm)


def _slack(flow_lpm: float) -> float:
    return rounding_of(flow_lpm, FORMULAS.flows_agree_lpm)


def hydrants_shown(model: HydraulicModel, claims: Claims) -> int:
    """How many a sheet's flows open. Water that leaves on the way is another's, even if it is too little."""
    duty, ends = model.duty, model.network.ends
    whole = max(claims.values(), default=0.0) - sum(flow for _, flow in model.shared)
    last = max((flow for pipe, flow in claims.items() if ends[pipe][1] in model.outlet_nodes), default=0.0)
    leaves = whole - _slack(whole) > max(last, duty.pump_lpm or 0.0)
    return max(outlets_served(whole, duty.flow_lpm or math.inf), 1 + leaves)


def route_case(model: HydraulicModel, listed: Draws, claims: Claims, count: int) -> RouteCase:
    """`listed` are the open outlets, all at one duty. The supply gives at least `count` such flows."""
    water = _Water(model, listed, claims)
    each_lpm = float(listed.flows[0])
    opened = outlets_served(water.whole, each_lpm)
    missing = max(count * each_lpm - water.whole, 0.0)
    joins = water.end_of_full_flow()
    unclear = water.unclaimed_past([*water.leaving_at(), *([joins] if missing > _slack(water.whole) else [])])
    lacks = (Text("lack.route_flows", pipes=first_few(unclear)),) if unclear else ()

    draws = []
    for draw in listed.each:
        # What the sheet sends to a listed outlet beyond its duty is a stricter figure, or else its neighbours' water.
        here = int((listed.nodes == draw.node).sum())
        at_node = here * each_lpm + water.leaving[draw.node]
        sharing = max(here, min(outlets_served(at_node, each_lpm), count))
        flow = max(at_node / sharing, min(at_node / here, water.whole / max(count, len(listed.each))), each_lpm)
        draws.append(draw._replace(flow_lpm=flow, hose=model.hose_of(model.outlets[draw.point], flow)))
    leaving = water.leaving - np.bincount(
        listed.nodes, [draw.flow_lpm - each_lpm for draw in draws], len(water.leaving)
    )
    leaving[joins] += missing
    others = tuple((node, float(leaving[node])) for node in np.flatnonzero(leaving > 1e-9).tolist())
    actual = listed.actual and not (claims or others)
    return RouteCase(replace(listed, each=tuple(draws), shared=listed.shared + others, actual=actual), opened, lacks)


class _Water:
    """From the far end, each pipe carries its claimed flow, or what is drawn beyond it if that is more."""

    def __init__(self, model: HydraulicModel, listed: Draws, claims: Claims) -> None:
        self._model, self._claims = model, claims
        network = self._network = model.network
        size = len(network.nodes)
        shared_at, shared = ints([node for node, _ in listed.shared]), np.array([flow for _, flow in listed.shared])
        self._shared = network.summed_beyond(shared_at, shared)
        self._through: Floats = np.zeros(size)
        np.add.at(self._through, np.append(listed.nodes, shared_at), np.append(listed.flows, shared))
        self.leaving = np.zeros(size)
        # For each pipe outside a mesh and each mesh: the node that it feeds, the system's own flow, and its pipes.
        self._carried: list[tuple[int, float, list[int]]] = []
        for node in range(size - 1, 0, -1):
            mesh = network.mesh_of_node(node)
            if mesh == NONE:
                pipes, far, flow = [network.parent_pipe[node]], node, self._through[node]
                claimed = claims.get(pipes[0], 0.0)
            elif network.feeds_from[node] == node:
                pipes, nodes = network.mesh_pipes[mesh], np.flatnonzero(network.feeds_from == node)
                far = int(nodes[np.argmax(self._through[nodes])])
                drawn = self._round_the_ring(nodes, pipes)
                self.leaving[nodes] += drawn - self._through[nodes]
                flow = drawn.sum()
                claimed = sum(claims.get(pipe, 0.0) for pipe in pipes if network.parent[node] in network.ends[pipe])
            else:
                continue
            self.leaving[far] += max(claimed - flow, 0.0)
            self._through[network.parent[node]] += max(claimed, flow)
            self._carried.append((far, max(claimed, flow) - self._shared[node], pipes))
        self.whole = float(self._through[0] - self._shared[0])

    def _round_the_ring(self, nodes: Ints, pipes: list[int]) -> Floats:
        """What is drawn at each node of a simple ring, if its flows meet where their losses balance best.

        In a grid each flow is taken to run as its pipe is listed, if that leaves no node short.
        """
        known: Floats = self._through[nodes]
        if not all(pipe in self._claims for pipe in pipes):
            return known
        if len(pipes) != len(nodes) + 1:
            network, left = self._network, np.zeros(len(self._through))
            for pipe in pipes:
                left[network.node_number[network.pipes[pipe].to]] += self._claims[pipe]
                left[network.node_number[network.pipes[pipe].from_]] -= self._claims[pipe]
            is_sound = (left[nodes] >= known - FORMULAS.flows_agree_lpm).all()
            return np.maximum(left[nodes], known) if is_sound else known
        in_order = [self._network.parent_pipe[node] for node in nodes]
        in_order += set(pipes) - set(in_order)
        flows = np.array([self._claims[pipe] for pipe in in_order])
        losses = np.array([self._model.frictions[pipe].loss_m(self._claims[pipe]) for pipe in in_order])
        ways = np.where(np.arange(len(pipes)) <= np.arange(len(nodes))[:, None], 1.0, -1.0)
        for way in ways[np.argsort(np.abs(ways @ losses), kind="stable")]:
            drawn: Floats = -np.diff(way * flows)
            if (drawn >= known - _slack(flows.max())).all():
                return drawn.clip(min=known)
        return known

    def end_of_full_flow(self) -> int:
        """The farthest node to which the sheet claims all that the supply gives."""
        full = (
            far
            for far, flow, pipes in self._carried
            if flow >= self.whole - _slack(self.whole) and any(pipe in self._claims for pipe in pipes)
        )
        return max(full, default=0)

    def leaving_at(self) -> list[int]:
        return [node for node, flow in enumerate(self.leaving.tolist()) if flow > _slack(self._through[node])]

    def unclaimed_past(self, nodes: list[int]) -> list[str]:
        """The wet pipes with no claimed flow that water leaving at these nodes may run through first."""
        network, past = self._network, set(nodes)
        found = []
        for far, flow, pipes in reversed(self._carried):
            if (
                flow > 0
                and network.parent[network.feeds_from[far]] in past
                and not any(at in self._claims for at in pipes)
            ):
                past.add(far)
                found += [network.pipes[pipe].id for pipe in pipes]
        return found

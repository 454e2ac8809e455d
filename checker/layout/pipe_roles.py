"""What each pipe is in the system: a riser, the feed to one, a main or a branch line."""

from collections.abc import Sequence
from functools import cached_property
from typing import Literal

import numpy as np

from checker.graph import NONE
from checker.hydraulics.analysis import Analysis
from checker.hydraulics.arrays import Floats, Ints, ints
from checker.hydraulics.floors import floors_of
from checker.hydraulics.route import outlets_served
from checker.law.constants import FORMULAS

Role = Literal["riser", "feed", "main", "branch"]
# A pipe that climbs: the height of its foot, the nodes at its foot and top, and its number.
Step = tuple[float, int, int, int]
_LEVEL_M = 1e-6
_STOREY_M, _STEEPEST_RUN = 4.0, 0.15


class PipeRoles:
    """A pipe in a loop feeds all that its loop feeds."""

    def __init__(self, analysis: Analysis) -> None:
        self._analysis, self._model, self._network = analysis, analysis.model, analysis.model.network
        network = self._network
        self._far = ints([far for _, far in network.ends])
        self._fed_from = network.feeds_from[self._far]
        self._in_loop = ints(network.mesh_of_pipe) != NONE

    def _fed(self, outlets: Sequence[int] | Ints) -> Floats:
        """For each pipe, how many of these outlets it feeds."""
        nodes = self._model.outlet_nodes[outlets]
        return self._network.summed_beyond(nodes, np.ones(len(nodes)))[self._fed_from]

    @cached_property
    def most_together(self) -> Floats:
        """Of one floor, room or zone. On a route, as many as its flows would serve."""
        found: Floats = np.max([self._fed(group) for group in self._analysis.groups], axis=0)
        each_lpm = self._model.duty.flow_lpm
        for solution in self._analysis.submitted.values() if self._model.is_route and each_lpm else ():
            shared = sum(flow for _, flow in self._model.shared)
            for pipe, flow in solution.flows.items():
                own_lpm = min(abs(flow), solution.total_flow_lpm - shared)
                served = outlets_served(own_lpm, max(solution.point_flows))
                found[pipe] = max(found[pipe], min(served, self._model.duty.count))
        return found

    @cached_property
    def outlets_served(self) -> Floats:
        """An auxiliary hydrant counts as one."""
        return np.maximum(self._fed([*self._model.counted, *self._model.auxiliary]), self.most_together)

    @cached_property
    def _floors(self) -> list[tuple[Floats, int]]:
        """What each pipe feeds of each floor, and how many outlets the floor has. A rack's tiers are one floor."""
        return [(self._fed(floor), len(floor)) for floor in floors_of(self._model, self._model.counted)]

    @cached_property
    def feeds_two_floors(self) -> list[bool]:
        most_of_one = np.max([fed for fed, _ in self._floors], axis=0)
        return list(self._fed(self._model.counted) > most_of_one)

    @cached_property
    def risers(self) -> set[int]:
        model = self._model
        marked = {number for number, pipe in enumerate(self._network.pipes) if pipe.riser}
        whole_floor = np.any([fed == size for fed, size in self._floors], axis=0)
        serves = whole_floor | self.feeds_two_floors
        if not model.submission.system.has_hydrants:
            serves &= np.maximum(self._fed(model.counted), self.most_together) > FORMULAS.riser_spares_heads
            if model.is_route:
                # Only what carries the whole flow is sure to be no branch line.
                serves &= self.most_together >= self.most_together.max()
        climbs = self._climbs() if model.known_heights else self._climbs_by_size()
        return marked | set(np.flatnonzero(serves & (climbs >= FORMULAS.riser_climb_m - 1e-9)).tolist())

    @property
    def _heights(self) -> Floats:
        """Water from a gravity tank climbs downward."""
        return self._network.rise * (-1 if self._model.submission.supply.type == "gravity_tank" else 1)

    def _climbs(self) -> Floats:
        """For each pipe, the height of the unbroken climb that it is part of."""
        network, heights = self._network, self._heights.tolist()
        steps = []
        for number, (near, far) in enumerate(network.ends):
            low, high = (far, near) if self._in_loop[number] and heights[far] < heights[near] else (near, far)
            if heights[high] - heights[low] >= _LEVEL_M:
                steps.append((heights[low], low, high, number))
        steps = [step for stretch in self._stretches(steps) if not self._is_a_run(stretch) for step in stretch]
        foot, top = list(heights), list(heights)
        for _, low, high, _ in sorted(steps):
            foot[high] = min(foot[high], foot[low])
        for _, low, high, _ in sorted(steps, reverse=True):
            top[low] = max(top[low], top[high])
        climbs = np.zeros(len(self._far))
        for _, low, high, number in steps:
            climbs[number] = top[high] - foot[low]
        return climbs

    def _stretches(self, steps: Sequence[Step]) -> list[list[Step]]:
        """Steps of one size in series, with no branch or outlet between them."""
        by_top: dict[int, list[Step]] = {}
        frictions = self._model.frictions
        stretches, drawn_at = [], set(self._model.outlet_nodes.tolist())
        for step in sorted(steps):
            _, low, high, pipe = step
            below = by_top.get(low, [])
            runs_on = len(self._network.links[low]) == 2 and low not in drawn_at
            stretch = below if below and runs_on and frictions[below[-1][3]].nominal == frictions[pipe].nominal else []
            stretches += [] if stretch else [stretch]
            stretch.append(step)
            by_top[high] = stretch
        return stretches

    def _is_a_run(self, stretch: Sequence[Step]) -> bool:
        """A run across a floor may end higher than it starts, and a tank's last fall to a hydrant is its drop."""
        model, network, end = self._model, self._network, stretch[-1][2]
        rise = abs(network.rise[end] - network.rise[stretch[0][1]])
        length = sum(network.lengths[pipe] for *_, pipe in stretch)
        if rise < min(_STOREY_M, _STEEPEST_RUN * length):
            return True
        if self.feeds_two_floors[stretch[0][3]]:
            return False
        is_a_drop = network.rise[end] < network.rise[stretch[0][1]] < 0 and end in model.outlet_nodes
        return bool(is_a_drop or rise < min(FORMULAS.riser_climb_m, length / 2) - 1e-9)

    @cached_property
    def are_sure(self) -> bool:
        """Whether a riser was found, and nothing else climbs as far as one."""
        heights, ends = self._heights, self._network.ends
        others = set(range(len(ends))) - self.risers
        climbs = (heights[ends[pipe][1]] - heights[ends[pipe][0]] >= FORMULAS.riser_climb_m for pipe in others)
        return bool(self._model.known_heights and self.risers) and not any(climbs)

    def _climbs_by_size(self) -> Floats:
        """Where a route gives only its total rise: what is left for each size, if all larger pipe climbs."""
        sizes = ints([friction.nominal for friction in self._model.frictions])
        larger_m = (sizes[None, :] > sizes[:, None]) @ np.array(self._network.lengths)
        left_m: Floats = self._heights[self._model.outlet_nodes].max() - larger_m
        return left_m

    @cached_property
    def _feeds(self) -> set[int]:
        starts = ints([self._far[pipe] for pipe in self.risers])
        return set(np.flatnonzero(self._network.summed_beyond(starts, np.ones(len(starts)))[self._fed_from]).tolist())

    @cached_property
    def _branch_lines(self) -> set[int]:
        """The pipes beyond which outlets stand in one line, each perhaps on a drop of its own."""
        network, fed = self._network, self._fed(self._model.counted)
        is_line, lines_from = [True] * len(network.nodes), [0] * len(network.nodes)
        for node in range(len(network.nodes) - 1, 0, -1):
            pipe, parent = network.parent_pipe[node], network.parent[node]
            is_line[node] &= lines_from[node] < 2 and not self._in_loop[pipe]
            is_line[parent] &= is_line[node]
            lines_from[parent] += fed[pipe] > 1
        return {network.parent_pipe[node] for node in range(1, len(network.nodes)) if is_line[node]}

    def role(self, pipe: int) -> Role:
        if pipe in self.risers:
            return "riser"
        if pipe in self._feeds:
            return "feed"
        return "branch" if pipe in self._branch_lines and not self._model.is_route else "main"

"""Flows and losses in a loop or grid, for many cases at once, by Newton's method on its merged runs."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Ints, Scatter, each_row, ints
from checker.hydraulics.bands import Bands, levels_across
from checker.hydraulics.elimination import Elimination
from checker.hydraulics.network import Network
from checker.hydraulics.runs import runs_of

MOST_ITERATIONS = 100
_FLOW_TOLERANCE_LPM = 1e-6
# A dry run has no slope, so it takes that at a trickle; a run of no length takes the least slope.
_TRICKLE_LPM = 1e-4
_LEAST_SLOPE = 1e-11
# A one-way pipe resists a backward flow so much that what leaks through it counts as dry.
_STOP_M_PER_LPM = 1e6
# A grid of branch lines has 1.5 runs for each junction, and a lattice nearly 2.
_FEW_JUNCTIONS, _RUNS_A_JUNCTION, _WIDEST_BAND = 30, 1.6, 1000

Terms = Sequence[tuple[float, Floats]]


class Mesh:
    """The nodes of each run, one run after another, are its slots. `terms` holds each pipe's resistances."""

    def __init__(self, network: Network, number: int, terms: Terms) -> None:
        self.runs = runs = runs_of(network, number)
        junction: dict[int, int] = {}
        for run in runs:
            junction.setdefault(run.nodes[0], len(junction))
            junction.setdefault(run.nodes[-1], len(junction))
        ends = [(junction[run.nodes[0]], junction[run.nodes[-1]]) for run in runs]
        self.junctions = len(junction)
        self.starts, self.ends = ints(ends).T
        self.to_start, self.to_end = Scatter(self.starts), Scatter(self.ends)
        self._links = ends

        self.slot_run = ints([index for index, run in enumerate(runs) for _ in run.nodes])
        slot_nodes = ints([node for run in runs for node in run.nodes])
        nodes, slots = np.unique(slot_nodes, return_index=True)
        # The entry has the lowest number, and draws nothing through the mesh.
        self.nodes, self.slot_of_node = nodes[1:], slots[1:]
        self.span = int(self.nodes[0]), int(network.subtree_end[self.nodes[0]])
        self.first_slots = np.flatnonzero(np.diff(self.slot_run, prepend=-1))
        self.last_slots = np.append(self.first_slots[1:], len(slot_nodes)) - 1
        # Each pipe, the slot that it leaves, and 1 if its run goes from its lower-numbered end and else -1.
        self.pipes = ints([pipe for run in runs for pipe in run.pipes])
        self.pipe_slots = np.delete(np.arange(len(slot_nodes)), self.last_slots)
        self.signs = np.sign(np.diff(slot_nodes))[self.pipe_slots]

        self.powers = [power for power, _ in terms]
        columns = [column[self.pipes] for _, column in terms]
        ways = network.one_ways[self.pipes] * self.signs
        self.stopped_ways = [way for way in (1, -1) if (ways == -way).any()]
        columns += [np.where(ways == -way, _STOP_M_PER_LPM, 0.0) for way in self.stopped_ways]
        self.to_slot = np.array([self.along_runs(column) for column in columns])
        self.whole = self.to_slot[:, self.last_slots]
        at_trickle = self.law(self.whole[: len(terms)], np.full(len(runs), _TRICKLE_LPM))[1]
        self.least_slope = np.maximum(at_trickle, _LEAST_SLOPE)[:, None]

    def along_runs(self, values: Floats) -> Floats:
        """For each slot, the sum of the values of the mesh's pipes from the start of its run."""
        total = np.zeros(len(self.slot_run))
        total[self.pipe_slots + 1] = values
        # Doubling the reach at each step keeps every run's sum apart from the others' rounding.
        slots, reach = np.arange(len(total)), 1
        depth = slots - self.first_slots[self.slot_run]
        while (deep := np.flatnonzero(depth > reach)).size:
            total[deep] += total[deep - reach]
            reach *= 2
        return total

    def slots_of(self, nodes: Ints) -> Ints:
        """Where the water for these nodes leaves the mesh. Slot 0, the entry, for those that it does not feed."""
        inside = (self.span[0] <= nodes) & (nodes < self.span[1])
        return np.where(inside, self.slot_of_node[np.searchsorted(self.nodes, nodes, side="right") - 1], 0)

    @cached_property
    def bands(self) -> Bands | None:
        """None for a plain ring, which has nothing to solve, and where a band would be too large to be dense."""
        levels = levels_across(self.junctions, self._links)
        return Bands(levels, self.starts, self.ends) if 0 < max(map(len, levels), default=0) <= _WIDEST_BAND else None

    @cached_property
    def equations(self) -> Bands | Elimination:
        is_wide = self.junctions >= _FEW_JUNCTIONS and len(self.runs) > _RUNS_A_JUNCTION * self.junctions
        return (self.bands if is_wide else None) or Elimination(self.junctions, self._links)

    @property
    def work(self) -> int:
        """Of solving one case, counted in runs of a narrow mesh."""
        return len(self.runs) * (4 if isinstance(self.equations, Bands) else 1)

    def law(self, resistances: Floats, flows: Floats) -> tuple[Floats, Floats]:
        """The signed loss, and its slope."""
        size = np.abs(flows)
        secant = size ** (self.powers[0] - 1)
        secant *= resistances[0]
        slope = self.powers[0] * secant
        for power, resistance in zip(self.powers[1:], resistances[1:], strict=False):
            term = resistance * size ** (power - 1)
            secant += term
            slope += power * term
        for way, resistance in zip(self.stopped_ways, resistances[len(self.powers) :], strict=False):
            term = resistance * (way * flows > 0)
            secant += term
            slope += term
        secant *= flows
        return secant, slope

    def gathered(self, arriving: Floats, leaving: Floats) -> Floats:
        """What arrives at each junction by the runs' ends, less what leaves by their starts."""
        total = np.zeros((self.junctions, arriving.shape[1]))
        self.to_end.add(total, arriving)
        self.to_start.add(total, -leaving)
        return total


class MeshBatch:
    """The unknowns are the flow into each run and the loss to each junction, with a column for each case.

    A point that draws from a run splits it: the head of the run reaches the first point, and each point has the
    tail from it to the next. Points that do not draw through this mesh sit on the entry, and draw nothing.
    """

    def __init__(self, mesh: Mesh, nodes: Ints, tolerance_m: float) -> None:
        self._mesh, self._tolerance_m = mesh, tolerance_m
        cases, width = nodes.shape
        self._inside = (mesh.span[0] <= nodes) & (nodes < mesh.span[1])
        slots = mesh.slots_of(nodes)
        self._order = np.argsort(slots, axis=1, kind="stable")
        self._back = np.argsort(self._order, axis=1)
        self._slots = slots = slots[each_row(self._order)]
        self._run = run = mesh.slot_run[slots]
        self._case = np.broadcast_to(np.arange(cases)[:, None], run.shape)
        self._cell = run * cases + self._case

        first = np.ones(run.shape, dtype=bool)
        first[:, 1:] = run[:, 1:] != run[:, :-1]
        self._first_of_run = np.maximum.accumulate(np.where(first, np.arange(width), 0), axis=1)
        reached = mesh.to_slot[:, slots]
        tail_ends = mesh.whole[:, run]
        tail_ends[..., :-1] = np.where(first[:, 1:], tail_ends[..., :-1], reached[..., 1:])
        self._tails = tail_ends - reached
        self._heads = np.repeat(mesh.whole[..., None], cases, axis=2)
        self._heads[:, run[first], self._case[first]] = reached[:, first]

        self._flows = np.zeros((len(mesh.runs), cases))
        self._lost = np.zeros((mesh.junctions, cases))
        self._started = False
        self.converged: Flags = np.zeros(cases, dtype=bool)

    def _by_run(self, values: Floats) -> Floats:
        total = np.bincount(self._cell.ravel(), values.ravel(), self._flows.size)
        return total.reshape(self._flows.shape).astype(np.float64, copy=False)

    def _before_in_run(self, values: Floats) -> Floats:
        before: Floats = np.cumsum(values, axis=1) - values
        return before - before[each_row(self._first_of_run)]

    def _step(self, excess: Floats, slopes: Floats, taken: Floats) -> Floats:
        """Corrects the flows so that they add up, and returns the change in the loss to each junction."""
        mesh, conductances = self._mesh, 1 / np.maximum(slopes, self._mesh.least_slope)
        self._flows += conductances * excess
        surplus = mesh.gathered(self._flows - taken, self._flows)
        change = mesh.equations.solve(conductances, -surplus)
        self._flows += conductances * (change[mesh.ends] - change[mesh.starts])
        return change

    def _guess(self, drawn: Floats, taken: Floats) -> None:
        """Divides the flow as linear pipes would, with resistances that make it exact for runs in parallel."""
        mesh = self._mesh
        whole = mesh.whole[: len(mesh.powers)].sum(axis=0)
        scale = np.maximum(whole, _LEAST_SLOPE) ** (1 / mesh.powers[0] - 1)
        excess = self._by_run(self._tails[: len(mesh.powers)].sum(axis=0) * scale[self._run] * drawn)
        self._step(excess, np.repeat((whole * scale)[:, None], taken.shape[1], axis=1), taken)
        self._started = True

    def losses(self, draws: Floats) -> Floats:
        """The loss from the entry to where each point's water leaves the mesh. A later call starts from this one."""
        mesh = self._mesh
        self._draws = draws = np.where(self._inside, draws, 0.0)[each_row(self._order)]
        drawn, taken = self._before_in_run(draws) + draws, self._by_run(draws)
        if not self._started:
            self._guess(drawn, taken)
        for iteration in range(MOST_ITERATIONS + 1):
            head_losses, self._head_slopes = mesh.law(self._heads, self._flows)
            tail_losses, self._tail_slopes = mesh.law(self._tails, self._flows.take(self._cell) - drawn)
            self._slopes = self._head_slopes + self._by_run(self._tail_slopes)
            excess = self._lost[mesh.ends] - self._lost[mesh.starts] - head_losses - self._by_run(tail_losses)
            noise = 1e-13 * self._lost.sum(axis=0) + (
                1e-14 * _STOP_M_PER_LPM * taken.sum(axis=0) if mesh.stopped_ways else 0
            )
            self.converged = np.abs(excess).sum(axis=0) <= self._tolerance_m + noise
            if self.converged.all() or iteration == MOST_ITERATIONS:
                surplus = mesh.gathered(self._flows - taken, self._flows)[1:]
                self.converged &= np.abs(surplus).max(axis=0, initial=0) <= _FLOW_TOLERANCE_LPM
                if self.converged.all() or iteration == MOST_ITERATIONS:
                    break
            self._lost += self._step(excess, self._slopes, taken)
        lost = self._lost[mesh.starts[self._run], self._case] + head_losses.take(self._cell)
        lost += self._before_in_run(tail_losses)
        return np.where(self._inside, lost[each_row(self._back)], 0.0)

    def slopes(self) -> Floats:
        """How the loss to each point grows with the draw at each point, at the flows last solved."""
        mesh, back = self._mesh, each_row(self._back)
        slopes = np.maximum(self._slopes, mesh.least_slope)
        whole = slopes.take(self._cell)[back]
        along = (self._head_slopes.take(self._cell) + self._before_in_run(self._tail_slopes))[back] / whole
        run, case, point = self._run[back], self._case, np.arange(along.shape[1])
        # A draw inside a run acts on the rest of the mesh as two draws at the run's ends.
        loads = np.zeros((mesh.junctions, len(point), len(run)))
        loads[mesh.starts[run], point, case] += 1 - along
        loads[mesh.ends[run], point, case] += along
        lost = mesh.equations.solve(1 / slopes, loads)
        one, other = along[:, :, None], along[:, None, :]
        total = (1 - one) * lost[mesh.starts[run], :, case] + one * lost[mesh.ends[run], :, case]
        within_run = whole[..., None] * np.minimum(one, other) * (1 - np.maximum(one, other))
        total += np.where(run[:, :, None] == run[:, None, :], within_run, 0.0)
        return np.where(self._inside[:, :, None] & self._inside[:, None, :], total, 0.0)

    def pipe_flows(self, case: int) -> Floats:
        """For each of the mesh's pipes, positive from its lower-numbered end."""
        mesh = self._mesh
        at_slot = np.bincount(self._slots[case], self._draws[case], len(mesh.slot_run))[mesh.pipe_slots]
        left = mesh.along_runs(at_slot.astype(np.float64))[mesh.pipe_slots + 1]
        flows: Floats = (self._flows[mesh.slot_run[mesh.pipe_slots], case] - left) * mesh.signs
        return flows

"""A case calculated again, as a sheet with one mistake throughout would have it."""

import copy
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from checker.advice.causes.matching import Cause, because, together
from checker.advice.causes.mistakes import Figures, Mistake, figures_of
from checker.advice.causes.pipes import PipeCauses
from checker.advice.work import Allowance
from checker.hydraulics.loops import imbalance, loops_of
from checker.hydraulics.plant import Plant
from checker.hydraulics.sheet import Sheet, sheet_of
from checker.hydraulics.solver import Solver

# Counted in pipes solved.
_WORK, _LEAST_SOLVES, _MOST_SOLVES = 12_000, 14, 150


@dataclass(frozen=True)
class Reworking:
    """`flows` and `losses` are magnitudes. The sheet's own `flows` and `route` only show the way that water goes."""

    cause: Cause
    sheet: Sheet
    flows: Mapping[int, float]
    losses: Mapping[int, float]


class Reworker:
    def __init__(self, pipes: PipeCauses) -> None:
        self.pipes, self.plant = pipes, pipes.plant
        self._allowance = Allowance.for_size(len(self.plant.frictions), _WORK, _LEAST_SOLVES, _MOST_SOLVES)

    def as_it_is(self, sheet: Sheet, cause: Cause = (), plant: Plant | None = None) -> Reworking:
        frictions = (plant or self.plant).frictions
        flows = {pipe: abs(flow) for pipe, flow in sheet.flows.items()}
        return Reworking(cause, sheet, flows, {pipe: frictions[pipe].loss_m(flow) for pipe, flow in flows.items()})

    def each(self, sheet: Sheet, rare_too: bool = False) -> Iterator[Reworking]:
        """The most usual mistakes first, for as long as the allowance lasts."""
        yield from self._with_other_flows(sheet)
        yield from self._in_halves(sheet)
        for cause, figures in self._wrong_figures(sheet, rare_too):
            yield from self._with_figures(sheet, cause, figures)

    def _with_other_flows(self, sheet: Sheet) -> Iterator[Reworking]:
        plant, demand = self.plant, sheet.demand
        stated = plant.submission.system.flow_per_outlet_lpm
        demands = []
        if plant.shared_flows.any():
            demands.append((because("no_shared_flow"), replace(demand, shared_flows=False)))
        if stated and stated < demand.flow_lpm and not plant.units:
            demands.append((because("low_outlet_flow", flow=stated), replace(demand, flow_lpm=stated)))
        if demand.actual and len(sheet.points) > 1:
            demands.append((because("fixed_flows"), replace(demand, actual=False)))
        for cause, other in demands:
            if self._allowance.take() and (again := sheet_of(plant, sheet.points, other)).solved:
                yield self.as_it_is(again, cause)
        if len(sheet.points) > 1 and self._allowance.take():
            yield self.as_it_is(sheet_of(plant, [sheet.governing], demand), because("one_outlet"))

    def _in_halves(self, sheet: Sheet) -> Iterator[Reworking]:
        """Each simple loop with equal flows in its two sides, totalled along one side and then along the other."""
        plant, network = self.plant, self.plant.network
        flows, rings = dict(sheet.flows), []
        for number in sorted({network.mesh_of_pipe[pipe] for pipe in sheet.flows}):
            pipes = network.mesh_pipes[number] if number >= 0 else []
            if pipes and len(pipes) == len({node for pipe in pipes for node in network.ends[pipe]}):
                (ring,) = loops_of(plant.solver.meshes[number].runs, sheet.flows)
                first = [(pipe, sign) for pipe, sign in ring if network.mesh_entries[number] in network.ends[pipe]]
                circling = -sum(flows.get(pipe, 0.0) * sign for pipe, sign in first) / 2
                flows |= {pipe: flows.get(pipe, 0.0) + circling * sign for pipe, sign in ring}
                rings.append(ring)
        if not rings:
            return
        right, halved = self.as_it_is(sheet), self.as_it_is(replace(sheet, flows=flows), because("halves"))
        way = {pipe: 1 if flows[pipe] * sheet.flows.get(pipe, 0.0) >= 0 else -1 for pipe in sheet.route}
        along = sum(sign * halved.losses[pipe] - right.losses.get(pipe, 0.0) for pipe, sign in way.items())
        across = 0.0
        for ring in rings:
            if taken := next(((pipe, sign) for pipe, sign in ring if pipe in way and pipe in sheet.flows), None):
                across -= imbalance(ring, flows, halved.losses) * taken[1] * (1 if sheet.flows[taken[0]] > 0 else -1)
        for change in (along, along + across):
            yield replace(halved, sheet=replace(sheet, friction_m=sheet.friction_m + change))

    def _wrong_figures(self, sheet: Sheet, rare_too: bool) -> Iterator[tuple[Cause, Mapping[int, Figures]]]:
        """The pipes' own claims, and then each mistake that those claims do not rule out."""
        pipes, wet = self.pipes, sorted(sheet.flows)
        claimed = {pipe: pipes.as_claimed(pipe) for pipe in wet if pipes.differing(pipe)}
        if claimed:
            yield together(map(pipes.carried_from, claimed)), claimed
        made: dict[Mistake, dict[int, Figures]] = {}
        rank: dict[Mistake, float] = {}
        for pipe in wet:
            found = pipes.mistakes(self.plant.frictions[pipe])
            for place, (mistake, figures) in enumerate(found.items()):
                if rare_too or not mistake.rare:
                    made.setdefault(mistake, {})[pipe] = figures
                    rank[mistake] = min(rank.get(mistake, place), place)
        tried = [claimed]
        for mistake in sorted(made, key=rank.__getitem__):
            figures_made = made[mistake]
            refuted = any(pipes.differing(pipe, figures) for pipe, figures in figures_made.items())
            if not refuted and figures_made not in tried and self._understates(sheet, figures_made):
                tried.append(figures_made)
                yield mistake.cause, figures_made

    def _understates(self, sheet: Sheet, figures: Mapping[int, Figures]) -> bool:
        """A mistake on the safe side fails nothing, and is not worth a solve."""
        frictions = self.plant.frictions
        return any(
            wrong.loss_m(frictions[pipe].pipe, sheet.flows[pipe])
            < figures_of(frictions[pipe]).loss_m(frictions[pipe].pipe, sheet.flows[pipe])
            for pipe, wrong in figures.items()
        )

    def _with_figures(self, sheet: Sheet, cause: Cause, figures: Mapping[int, Figures]) -> Iterator[Reworking]:
        if not self._allowance.take():
            return
        plant = copy.copy(self.plant)
        plant.frictions = list(plant.frictions)
        for pipe, wrong in figures.items():
            right = plant.frictions[pipe]
            plant.frictions[pipe] = replace(right, per_metre=wrong.per_metre, equivalent_length_m=wrong.fittings_m)
        plant.solver = Solver(plant.network, plant.frictions)
        if (again := sheet_of(plant, sheet.points, sheet.demand)).solved:
            yield self.as_it_is(again, cause, plant)

"""A case calculated again, as a sheet with one mistake throughout would have it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from checker.advice.causes.matching import Cause, because, together
from checker.advice.causes.mistakes import Mistake, PipeTerms, figures_of
from checker.advice.causes.pipes import PipeCauses
from checker.advice.work import Allowance
from checker.hydraulics.friction import Friction
from checker.hydraulics.loops import imbalance, loops_of
from checker.hydraulics.solution import Solution, solve_case
from checker.hydraulics.solver import Solver

# Counted in pipes solved.
_WORK, _LEAST_SOLVES, _MOST_SOLVES = 12_000, 14, 150


@dataclass(frozen=True)
class Reworking:
    """`flows` and `losses` are magnitudes. The sheet's own `flows` and `route` only show the way that water goes."""

    cause: Cause
    solution: Solution
    flows: Mapping[int, float]
    losses: Mapping[int, float]


class Reworker:
    def __init__(self, pipes: PipeCauses) -> None:
        self.pipes, self.model = pipes, pipes.model
        self._allowance = Allowance.for_size(len(self.model.frictions), _WORK, _LEAST_SOLVES, _MOST_SOLVES)

    def as_it_is(self, solution: Solution, cause: Cause = (), frictions: Sequence[Friction] = ()) -> Reworking:
        frictions = frictions or self.model.frictions
        flows = {pipe: abs(flow) for pipe, flow in solution.flows.items()}
        return Reworking(cause, solution, flows, {pipe: frictions[pipe].loss_m(flow) for pipe, flow in flows.items()})

    def each(self, solution: Solution, rare_too: bool = False) -> Iterator[Reworking]:
        """The most usual mistakes first, for as long as the allowance lasts."""
        yield from self._with_other_flows(solution)
        yield from self._in_halves(solution)
        for cause, figures in self._wrong_figures(solution, rare_too):
            yield from self._with_figures(solution, cause, figures)

    def _with_other_flows(self, solution: Solution) -> Iterator[Reworking]:
        model, draws = self.model, solution.draws
        stated, others = model.submission.system.flow_per_outlet_lpm, []
        if any(flow for _, flow in draws.shared):
            others.append((because("no_shared_flow"), replace(draws, shared=())))
        if stated and stated < draws.flows.min() and model.profile.analysis == "search":
            others.append((because("low_outlet_flow", flow=stated), draws.at_flow(stated)))
        if len(draws.each) > 1:
            others += [(because("fixed_flows"), replace(draws, actual=False))] * draws.actual
            others.append((because("one_outlet"), draws.only([solution.points.index(solution.governing)])))
        for cause, other in others:
            if self._allowance.take() and (again := solve_case(model, other)).solved:
                yield self.as_it_is(again, cause)

    def _in_halves(self, solution: Solution) -> Iterator[Reworking]:
        """Each simple loop with equal flows in its two sides, totalled along one side and then along the other."""
        model, network = self.model, self.model.network
        flows, rings = dict(solution.flows), []
        for number in sorted({network.mesh_of_pipe[pipe] for pipe in solution.flows}):
            pipes = network.mesh_pipes[number] if number >= 0 else []
            if pipes and len(pipes) == len({node for pipe in pipes for node in network.ends[pipe]}):
                (ring,) = loops_of(model.solver.meshes[number].runs, solution.flows)
                first = [(pipe, sign) for pipe, sign in ring if network.mesh_entries[number] in network.ends[pipe]]
                circling = -sum(flows.get(pipe, 0.0) * sign for pipe, sign in first) / 2
                flows |= {pipe: flows.get(pipe, 0.0) + circling * sign for pipe, sign in ring}
                rings.append(ring)
        if not rings:
            return
        right, halved = self.as_it_is(solution), self.as_it_is(replace(solution, flows=flows), because("halves"))
        way = {pipe: 1 if flows[pipe] * solution.flows.get(pipe, 0.0) >= 0 else -1 for pipe in solution.route}
        along = sum(sign * halved.losses[pipe] - right.losses.get(pipe, 0.0) for pipe, sign in way.items())
        across = 0.0
        for ring in rings:
            if taken := next(((pipe, sign) for pipe, sign in ring if pipe in way and pipe in solution.flows), None):
                across -= imbalance(ring, flows, halved.losses) * taken[1] * (1 if solution.flows[taken[0]] > 0 else -1)
        for change in (along, along + across):
            yield replace(halved, solution=replace(solution, friction_m=solution.friction_m + change))

    def _wrong_figures(self, solution: Solution, rare_too: bool) -> Iterator[tuple[Cause, Mapping[int, PipeTerms]]]:
        """The pipes' own claims, and then each mistake that those claims do not rule out."""
        pipes, wet = self.pipes, sorted(solution.flows)
        claimed = {pipe: pipes.as_claimed(pipe) for pipe in wet if pipes.differing(pipe)}
        if claimed:
            yield together(map(pipes.carried_from, claimed)), claimed
        made: dict[Mistake, dict[int, PipeTerms]] = {}
        rank: dict[Mistake, float] = {}
        for pipe in wet:
            found = pipes.mistakes(self.model.frictions[pipe])
            for place, (mistake, figures) in enumerate(found.items()):
                if rare_too or not mistake.rare:
                    made.setdefault(mistake, {})[pipe] = figures
                    rank[mistake] = min(rank.get(mistake, place), place)
        tried = [claimed]
        for mistake in sorted(made, key=rank.__getitem__):
            figures_made = made[mistake]
            refuted = any(pipes.differing(pipe, figures) for pipe, figures in figures_made.items())
            if not refuted and figures_made not in tried and self._understates(solution, figures_made):
                tried.append(figures_made)
                yield mistake.cause, figures_made

    def _understates(self, solution: Solution, figures: Mapping[int, PipeTerms]) -> bool:
        """A mistake on the safe side fails nothing, and is not worth a solve."""
        frictions = self.model.frictions
        return any(
            wrong.loss_m(frictions[pipe].pipe, solution.flows[pipe])
            < figures_of(frictions[pipe]).loss_m(frictions[pipe].pipe, solution.flows[pipe])
            for pipe, wrong in figures.items()
        )

    def _with_figures(self, solution: Solution, cause: Cause, figures: Mapping[int, PipeTerms]) -> Iterator[Reworking]:
        if not self._allowance.take():
            return
        frictions = list(self.model.frictions)
        for pipe, wrong in figures.items():
            frictions[pipe] = replace(frictions[pipe], per_metre=wrong.per_metre, equivalent_length_m=wrong.fittings_m)
        if (again := solve_case(self.model, solution.draws, solver=Solver(self.model.network, frictions))).solved:
            yield self.as_it_is(again, cause, frictions)

"""The few pipes to enlarge so that the present supply suffices.

What each larger size saves is estimated at the present flows, which is exact in a tree with fixed flows. The pipes so
chosen are recomputed; the cases that still fall short are added to the estimate, and the pipes chosen again.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np

from checker.advice.remedies.change import Change
from checker.advice.remedies.pipes import in_sizes, replacing
from checker.advice.remedies.shortfalls import Shortfalls, short_cases, shortfalls_in
from checker.advice.remedies.trial import Trial
from checker.advice.sizes import larger_sizes
from checker.hydraulics.arrays import Floats
from checker.hydraulics.friction import Friction
from checker.law.tables import materials
from checker.rulebook.judging import Judgement

_MOST_PIPES = 10
_MOST_CANDIDATES = 80
_MOST_ROUNDS = 5
_MOST_TRIMS = 6
# A pipe may grow so many sizes, or to the size of a pipe that it joins.
_STEPS = 2

# For each pipe that is enlarged, the place of its new size among its options.
Plan = Mapping[int, int]


def wider_pipes(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    if not design.allowance.take():
        return
    estimate = _Estimate(design, [*shortfalls_in(design.model, [*design.analysis.solutions(), *short_cases(design)])])
    for _ in range(_MOST_ROUNDS):
        plan = estimate.fewest()
        trial = design.after(estimate.change(plan)) if plan else None
        if trial is None:
            return
        still_short = list(shortfalls_in(trial.model, trial.analysis.solutions()))
        if not still_short:
            yield estimate.change(_trimmed(design, estimate, plan))
            return
        estimate.add(still_short, plan)


def _trimmed(design: Trial, estimate: "_Estimate", plan: Plan) -> Plan:
    """In a loop more water takes the wider way, so less may do than the estimate says."""
    if design.model.network.mesh_entries or design.submission.system.method == "actual":
        for _ in range(_MOST_TRIMS):
            less = max(_each_smaller(plan), key=estimate.spare_m)
            # One recomputation is kept for the plan that is offered.
            trial = design.after(estimate.change(less)) if less and design.allowance.left > 1 else None
            if trial is None or any(shortfalls_in(trial.model, trial.analysis.solutions())):
                break
            plan = less
    return plan


def _each_smaller(plan: Plan) -> Iterator[Plan]:
    for pipe in plan:
        yield {other: step - (other == pipe) for other, step in plan.items() if step or other != pipe}


class _Estimate:
    def __init__(self, design: Trial, cases: Sequence[Shortfalls]) -> None:
        self._design, self._model = design, design.model
        self._options: dict[int, list[Friction]] = {}
        self._cases: list[Shortfalls] = []
        self._missing: Floats = np.zeros(0)
        self._savings: dict[int, Floats] = {}
        self.add(cases, {})

    def add(self, cases: Sequence[Shortfalls], plan: Plan) -> None:
        """The cases fall short although the plan's pipes are already enlarged."""
        self._cases += cases
        self._add_options(cases)
        self._savings = {pipe: self._saved(pipe) for pipe, options in self._options.items() if options}
        known = len(self._missing)
        missing = np.concatenate([self._missing, *(case.missing_m for case in cases)])
        for pipe, step in plan.items():
            missing[known:] += self._savings[pipe][step, known:]
        self._missing = missing

    def _add_options(self, cases: Iterable[Shortfalls]) -> None:
        """For the pipes that lose most, the larger sizes that the rules allow there."""
        lost: dict[int, float] = {}
        for case in cases:
            for pipe, shares in case.shares.items():
                loss = self._model.frictions[pipe].loss_m(case.flows[pipe])
                lost[pipe] = lost.get(pipe, 0.0) + loss * float(shares.sum())
        ranked = sorted(lost, key=lambda pipe: (-round(lost[pipe], 6), pipe))[:_MOST_CANDIDATES]
        fresh = [pipe for pipe in ranked if pipe not in self._options]
        self._options |= {pipe: [] for pipe in fresh}
        others = [(pipe, friction) for pipe in fresh for friction in self._larger(pipe)]
        for (pipe, friction), objections in zip(others, self._design.objections(others), strict=True):
            if not any(map(self._design.is_worse, objections)):
                self._options[pipe].append(friction)

    def _larger(self, pipe: int) -> list[Friction]:
        model, network = self._model, self._model.network
        beside = max(model.frictions[other].nominal for end in network.ends[pipe] for _, other in network.links[end])
        table, sizes = materials()[network.pipes[pipe].material], larger_sizes(network.pipes[pipe])
        return in_sizes(
            model, pipe, [size for step, size in enumerate(sizes) if step < _STEPS or table.nominal(size) <= beside]
        )

    def _saved(self, pipe: int) -> Floats:
        """A row for each larger size, and a column for each outlet that is short in a case."""
        columns = []
        for case in self._cases:
            flow, shares = case.flows.get(pipe, 0.0), case.shares.get(pipe, np.zeros_like(case.missing_m))
            now = self._model.frictions[pipe].loss_m(flow)
            columns.append(np.outer([now - option.loss_m(flow) for option in self._options[pipe]], shares))
        return np.concatenate(columns, axis=1)

    def _left(self, plan: Plan) -> Floats:
        left: Floats = self._missing - sum(self._savings[pipe][step] for pipe, step in plan.items())
        return left

    def spare_m(self, plan: Plan) -> float:
        return -float(self._left(plan).max())

    def fewest(self) -> Plan:
        """Takes the pipe that makes up most of what is missing until nothing is, then gives back what it can."""
        plan: Plan = {}
        while self._savings and self.spare_m(plan) < 0:
            left = np.maximum(self._left(plan), 0)
            unused = [pipe for pipe in self._savings if pipe not in plan]
            if not unused or len(plan) == _MOST_PIPES:
                return {}
            pipe = max(unused, key=lambda pipe: self._merit(pipe, left))
            plan = {**plan, pipe: len(self._options[pipe]) - 1}
        while plan and (enough := [less for less in _each_smaller(plan) if self.spare_m(less) >= 0]):
            plan = min(enough, key=lambda less: (len(less), -round(self.spare_m(less), 6)))
        return plan

    def _merit(self, pipe: int, left: Floats) -> tuple[float, int, float]:
        """Of pipes that make up as much, the one that grows least, and then the shortest."""
        made_up = np.minimum(self._savings[pipe], left).sum(axis=1).round(6)
        return float(made_up[-1]), -int(np.argmax(made_up)), -self._model.network.lengths[pipe]

    def change(self, plan: Plan) -> Change:
        from_supply = sorted(plan, key=self._model.network.ends.__getitem__)
        return replacing(self._model, (self._options[pipe][plan[pipe]] for pipe in from_supply), "enlarge")

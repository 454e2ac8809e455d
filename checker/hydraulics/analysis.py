"""The whole recomputation of a submission, in the way that its profile names."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from checker.hydraulics.critical import critical_cases
from checker.hydraulics.draws import Draws
from checker.hydraulics.highest import HighestPressures, highest_pressures
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.search import candidates
from checker.hydraulics.solution import UNSOLVED, Solution, solve_case
from checker.hydraulics.zones import Zone, splash_draws, zone_of
from checker.law.constants import METRES_PER_MPA
from checker.submission.models import Submission
from checker.unsure import Lacks, merged


@dataclass(frozen=True)
class Analysis:
    """`duty_draws` has every outlet at the design's duty, and is None where that duty is not known.

    `searched` starts with the worst case found, and is None for SPlash, whose cases are those of its `zones`.
    With `lacks`, a worse case may exist.
    """

    model: HydraulicModel
    duty_draws: Draws | None
    submitted: Mapping[str, Solution]
    lacks: Lacks
    highest: HighestPressures | None = None
    searched: Sequence[Solution] | None = ()
    cases_tried: int = 0
    zones: Sequence[Zone] = ()

    def solutions(self) -> Iterator[Solution]:
        yield from self.submitted.values()
        yield from self.searched or ()
        for zone in self.zones:
            for condition in zone.conditions.values():
                yield from condition.solutions


def analyse(submission: Submission) -> Analysis:
    model = HydraulicModel(submission)
    duty, actual = model.duty, submission.system.method == "actual"
    if duty.flow_lpm is None or duty.least_mpa is None:
        return Analysis(model, None, {}, duty.flow_lacks)
    draws = model.draws(range(len(model.outlets)), duty.flow_lpm, duty.least_mpa * METRES_PER_MPA, actual)
    return _WAYS[model.profile.analysis](model, draws)


def _submitted(model: HydraulicModel, draws_at: Callable[[list[int]], Draws]) -> dict[str, Solution]:
    return {
        case.id: solve_case(
            model, draws_at([model.outlet_number[name] for name in case.outlets]), model.duty.flow_lacks
        )
        for case in sorted(model.submission.cases, key=lambda case: case.id)
    }


def _by_search(model: HydraulicModel, draws: Draws) -> Analysis:
    duty, found = model.duty, candidates(model, draws)
    result = critical_cases(model, draws, found.groups)
    gaps = model.lacks_at(range(len(model.outlets)))
    lacks = merged([duty.flow_lacks, duty.count_lacks, found.lacks, gaps, () if result.solved else (UNSOLVED,)])
    searched = [solve_case(model, case, lacks) for case in result.critical]
    submitted = _submitted(model, draws.only)
    return Analysis(model, draws, submitted, lacks, highest_pressures(model), searched, result.count)


def _by_zones(model: HydraulicModel, draws: Draws) -> Analysis:
    zones = [zone_of(model, number) for number in range(len(model.units))]
    lacks = merged(condition.lacks for zone in zones for condition in zone.conditions.values())
    submitted = _submitted(model, lambda heads: splash_draws(model, heads, len(heads)))
    return Analysis(model, draws, submitted, lacks, highest_pressures(model), None, zones=zones)


_WAYS = {"search": _by_search, "zones": _by_zones}

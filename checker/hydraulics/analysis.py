"""The whole recomputation of a submission."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from checker.hydraulics.batch import Demand
from checker.hydraulics.critical import critical_cases
from checker.hydraulics.formulas import METRES_PER_MPA
from checker.hydraulics.highest import HighestPressures, highest_pressures
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.search import candidates
from checker.hydraulics.solution import UNSOLVED, Solution, solve_case
from checker.hydraulics.zones import Zone, splash_demand, zone_of
from checker.submission.models import Submission
from checker.unsure import Lacks, merged


@dataclass(frozen=True)
class Analysis:
    """`searched` starts with the worst case found. With `lacks`, a worse case may exist."""

    model: HydraulicModel
    demand: Demand | None
    submitted: Mapping[str, Solution]
    searched: Sequence[Solution]
    cases_tried: int
    lacks: Lacks
    zones: Sequence[Zone]
    highest: HighestPressures | None

    def solutions(self) -> Iterator[Solution]:
        yield from self.submitted.values()
        yield from self.searched
        for zone in self.zones:
            for condition in zone.conditions.values():
                yield from condition.solutions


def analyse(submission: Submission) -> Analysis:
    model = HydraulicModel(submission)
    duty = model.duty
    if duty.flow_lpm is None or duty.least_mpa is None:
        return Analysis(model, None, {}, (), 0, duty.flow_lacks, (), None)
    demand = Demand(duty.flow_lpm, duty.least_mpa * METRES_PER_MPA, submission.system.method == "actual")
    submitted = {}
    for case in sorted(submission.cases, key=lambda case: case.id):
        points = [model.outlet_number[outlet] for outlet in case.outlets]
        asked = splash_demand(model, len(points)) if model.units else demand
        submitted[case.id] = solve_case(model, points, asked, duty.flow_lacks)
    highest = highest_pressures(model)

    if model.units:
        zones = [zone_of(model, number) for number in range(len(model.units))]
        lacks = merged(condition.lacks for zone in zones for condition in zone.conditions.values())
        return Analysis(model, demand, submitted, (), 0, lacks, zones, highest)
    found = candidates(model, demand)
    result = critical_cases(model, found.groups, demand)
    gaps = model.lacks_at(range(len(model.outlets)))
    lacks = merged([duty.flow_lacks, duty.count_lacks, found.lacks, gaps, () if result.solved else (UNSOLVED,)])
    searched = [solve_case(model, case, demand, lacks) for case in result.critical]
    return Analysis(model, demand, submitted, searched, result.count, lacks, (), highest)

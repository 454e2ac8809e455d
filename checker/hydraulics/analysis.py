"""The whole recomputation of a submission."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from checker.hydraulics.formulas import METRES_PER_MPA
from checker.hydraulics.highest import HighestPressures, highest_pressures
from checker.hydraulics.operation import Demand
from checker.hydraulics.plant import Plant
from checker.hydraulics.search import candidates
from checker.hydraulics.sheet import UNSOLVED, Sheet, sheet_of
from checker.hydraulics.survey import survey
from checker.hydraulics.zones import Zone, splash_demand, zone_of
from checker.submission.models import Submission
from checker.unsure import Lacks, merged


@dataclass(frozen=True)
class Analysis:
    """`searched` starts with the worst case found. With `lacks`, a worse case may exist."""

    plant: Plant
    demand: Demand | None
    submitted: Mapping[str, Sheet]
    searched: Sequence[Sheet]
    cases_tried: int
    lacks: Lacks
    zones: Sequence[Zone]
    highest: HighestPressures | None

    def sheets(self) -> Iterator[Sheet]:
        yield from self.submitted.values()
        yield from self.searched
        for zone in self.zones:
            for condition in zone.conditions.values():
                yield from condition.sheets


def analyse(submission: Submission) -> Analysis:
    plant = Plant(submission)
    duty = plant.duty
    if duty.flow_lpm is None or duty.least_mpa is None:
        return Analysis(plant, None, {}, (), 0, duty.flow_lacks, (), None)
    demand = Demand(duty.flow_lpm, duty.least_mpa * METRES_PER_MPA, submission.system.method == "actual")
    submitted = {}
    for case in sorted(submission.cases, key=lambda case: case.id):
        points = [plant.outlet_number[outlet] for outlet in case.outlets]
        asked = splash_demand(plant, len(points)) if plant.units else demand
        submitted[case.id] = sheet_of(plant, points, asked, duty.flow_lacks)
    highest = highest_pressures(plant)

    if plant.units:
        zones = [zone_of(plant, number) for number in range(len(plant.units))]
        lacks = merged(condition.lacks for zone in zones for condition in zone.conditions.values())
        return Analysis(plant, demand, submitted, (), 0, lacks, zones, highest)
    found = candidates(plant, demand)
    result = survey(plant, found.groups, demand)
    gaps = plant.lacks_at(range(len(plant.outlets)))
    lacks = merged([duty.flow_lacks, duty.count_lacks, found.lacks, gaps, () if result.solved else (UNSOLVED,)])
    searched = [sheet_of(plant, case, demand, lacks) for case in result.critical]
    return Analysis(plant, demand, submitted, searched, result.count, lacks, (), highest)

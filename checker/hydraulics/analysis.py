"""The whole recomputation of a submission, in the way that its profile names."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from checker.hydraulics.arrays import Ints, ints
from checker.hydraulics.draws import Draws
from checker.hydraulics.floors import auxiliary_pairs, floors_of, opening_together
from checker.hydraulics.highest import HighestPressures, highest_pressures
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.route import claimed_flows, hydrants_shown, route_case
from checker.hydraulics.screening import Screen
from checker.hydraulics.search import worst_cases
from checker.hydraulics.solution import Solution, solve_case
from checker.hydraulics.zones import Zone, sheet_draws, zone_of
from checker.law.constants import METRES_PER_MPA
from checker.law.practice import NATIONAL, Practice
from checker.submission.fields import not_stated
from checker.submission.models import Case, Submission
from checker.unsure import Figure, Lacks, at_least, merged


@dataclass(frozen=True)
class Analysis:
    """`duty_draws` has every outlet at the design's duty, and is None where that duty is not known.

    `searched` starts with the worst case found. It is None where there is nothing to search: for SPlash, whose cases
    are those of its `zones`, and for a route whose case opens all that it lists. With `lacks`, a worse case may exist,
    and unless the search is `exact`, one that is slightly worse. `opened` counts the outlets of each submitted case,
    and `most_together` those of the fullest of the `groups` from which a case is chosen.
    """

    model: HydraulicModel
    duty_draws: Draws | None
    lacks: Lacks
    groups: Sequence[Ints]
    most_together: int
    submitted: Mapping[str, Solution] = field(default_factory=dict)
    opened: Mapping[str, Figure] = field(default_factory=dict)
    searched: Sequence[Solution] | None = ()
    cases_tried: int = 0
    exact: bool = True
    zones: Sequence[Zone] = ()
    screens: Sequence[Screen] = ()

    def solutions(self) -> Iterator[Solution]:
        yield from self.submitted.values()
        yield from self.searched or ()
        for zone in self.zones:
            for condition in zone.conditions.values():
                yield from condition.solutions

    @cached_property
    def highest(self) -> HighestPressures | None:
        return highest_pressures(self.model) if self.duty_draws else None

    @cached_property
    def wider(self) -> Solution | None:
        """The worst case by a wider reading of the law, which a person must rule in or out.

        The count of heads falls only where fewer are installed, even if no floor has so many. And a stage that is high
        in a building opens its whole floor.
        """
        model, duty = self.model, self.model.duty
        if self.duty_draws is None or model.is_route or model.profile.floor_caps_count:
            return None
        if duty.legal and duty.legal.tall_water_m3:
            found = worst_cases(model, self.duty_draws, floors_of(model, model.counted), len(model.counted))
        elif model.profile.head_classes and not duty.zones and self.most_together < min(duty.count, len(model.counted)):
            found = worst_cases(model, self.duty_draws, [ints(model.counted)], duty.count)
        else:
            return None
        return max((solve_case(model, case) for case in found.cases), key=lambda one: one.shortfall_m, default=None)

    @cached_property
    def as_claimed(self) -> "Analysis | None":
        """The same with each length and volume that the sheet puts above the recomputed one. None if it has none."""
        longer = any(one.claimed_length_m > one.equivalent_length_m for one in self.model.frictions)
        if longer or any(zone.secondary.claimed_design_l > zone.secondary.design_l for zone in self.zones):
            return analyse(self.model.submission, self.model.practice, as_claimed=True)
        return None


def analyse(submission: Submission, practice: Practice = NATIONAL, as_claimed: bool = False) -> Analysis:
    """A route has been laid out."""
    model = HydraulicModel(submission, practice, as_claimed)
    duty, actual = model.duty, submission.system.method == "actual"
    groups = opening_together(model)
    start = Analysis(model, None, duty.flow_lacks, groups, _most_together(model, groups))
    if duty.flow_lpm is None or duty.least_mpa is None:
        return start
    draws = model.draws(range(len(model.outlets)), duty.flow_lpm, duty.least_mpa * METRES_PER_MPA, actual)
    if model.auxiliary and (own := model.auxiliary_duty).flow_lpm and own.least_mpa:
        hydrants = model.draws(model.auxiliary, own.flow_lpm, own.least_mpa * METRES_PER_MPA)
        draws = replace(draws, each=tuple({draw.point: draw for draw in (*draws.each, *hydrants.each)}.values()))
    return _WAYS[model.profile.analysis](replace(start, duty_draws=draws), draws)


def _most_together(model: HydraulicModel, groups: Sequence[Ints]) -> int:
    listed, system, practice = max(map(len, groups)), model.submission.system, model.practice
    if not model.is_route:
        return listed
    is_whole = model.duty.zones or (model.profile.among == "all" and system.installed_outlets)
    if is_whole or not model.profile.floor_caps_count:
        return model.duty.installed
    if model.profile.outlets != "hydrants":
        return max(listed, system.simultaneous_outlets or model.duty.installed)
    shown = (hydrants_shown(model, claimed_flows(model, case)) for case in model.submission.cases)
    return max(
        listed, system.simultaneous_outlets or 1, practice.floors_at_once or 1, practice.outlets_at_once or 1, *shown
    )


def _has_own_duty(case: Case) -> bool:
    return bool(case.flow_per_outlet_lpm or case.outlet_pressure_mpa)


def _with_cases(start: Analysis, draws_of: Callable[[Case, list[int]], Draws], count: int) -> Analysis:
    """On a route each case opens `count` outlets, except that one with a duty of its own may stand beside such."""
    model, submitted, opened = start.model, {}, dict[str, Figure]()
    cases = sorted(model.submission.cases, key=lambda case: case.id)
    for case in cases:
        points, lacks = [model.outlet_number[name] for name in case.outlets], model.duty.flow_lacks
        draws = draws_of(case, points).at_least(case.flow_per_outlet_lpm, case.outlet_pressure_mpa)
        opened[case.id] = len(set(points).intersection(model.counted))
        if model.is_route:
            is_auxiliary = not opened[case.id]
            beside = is_auxiliary or (_has_own_duty(case) and not all(map(_has_own_duty, cases)))
            draws, served, unclear = route_case(model, draws, claimed_flows(model, case), 1 if beside else count)
            opened[case.id], lacks = 0 if is_auxiliary else at_least(served, unclear), lacks + unclear
        submitted[case.id] = solve_case(model, draws, lacks)
    return replace(start, submitted=submitted, opened=opened)


def _by_search(start: Analysis, draws: Draws) -> Analysis:
    model, duty = start.model, start.model.duty
    may_be_two_floors = "floors_at_once" in model.practice.unsure and start.most_together == 1 < duty.installed
    storeys = (not_stated("project.storeys"),) if may_be_two_floors else ()
    lacks = merged([duty.flow_lacks, duty.count_lacks, storeys, model.lacks_at(range(len(model.outlets)))])
    start = _with_cases(start, lambda _, points: draws.only(points), min(duty.count, start.most_together))
    heads = set(map(model.name_of, model.counted))
    is_shown = model.is_route and any(heads.issubset(case.outlets) for case in model.submission.cases)
    alone = [ints([valve]) for valve in model.test_valves]
    searches = [] if is_shown else [worst_cases(model, draws, [*start.groups, *alone], duty.count)]
    if model.auxiliary:
        searches.append(worst_cases(model, draws, auxiliary_pairs(model), model.auxiliary_duty.count))
    if not searches:
        return replace(start, lacks=lacks, searched=None)
    lacks = merged([lacks, *(found.lacks for found in searches)])
    solved = ([solve_case(model, case, lacks) for case in found.cases] for found in searches)
    return replace(
        start,
        lacks=lacks,
        searched=[one for own in sorted(filter(None, solved), key=lambda own: -own[0].required_m) for one in own],
        cases_tried=sum(found.tried for found in searches),
        exact=all(found.exact for found in searches),
        screens=[screen for found in searches for screen in found.screens],
    )


def _by_zones(start: Analysis, draws: Draws) -> Analysis:
    model = start.model
    zones = [zone_of(model, number) for number in range(len(model.units))]
    conditions = [condition for zone in zones for condition in zone.conditions.values()]

    def draws_of(case: Case, heads: list[int]) -> Draws:
        claims = claimed_flows(model, case) if model.is_route else {}
        return sheet_draws(model, zones, heads, [flow for flow in claims.values() if flow])

    lacks, exact = merged(each.lacks for each in conditions), all(each.exact for each in conditions)
    screens = [screen for each in conditions for screen in each.screens]
    return replace(
        _with_cases(start, draws_of, 1), lacks=lacks, searched=None, exact=exact, zones=zones, screens=screens
    )


_WAYS = {"search": _by_search, "zones": _by_zones}

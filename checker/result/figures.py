"""The analysis as the result's `calculation`."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, partial
from typing import Literal

from checker.facts.cases import wet_loops
from checker.facts.design import DesignFacts
from checker.facts.rooms import RoomFacts
from checker.facts.system import tightest
from checker.hydraulics.analysis import Analysis
from checker.hydraulics.floors import levels_of
from checker.hydraulics.formulas import loss_m
from checker.hydraulics.friction import Friction
from checker.hydraulics.solution import Solution
from checker.hydraulics.zones import Zone
from checker.law.constants import METRES_PER_MPA
from checker.layout.coverage import uncovered
from checker.layout.plane import Point
from checker.result.basis import edition_reason
from checker.result.calculation import (
    Calculation,
    CaseFigures,
    FittingFigures,
    FloorOutlets,
    Gap,
    HighestPressure,
    LoopBalance,
    Margin,
    PipeFigures,
    PipeFlow,
    ZoneFigures,
)
from checker.rulebook.judging import Judgement
from checker.submission.models import ClaimedRow
from checker.unsure import Figure, Unsure, known_part
from checker.wording import Language

_PLACES = 6


def rounded(value: float) -> float:
    """Far finer than any limit, and coarse enough to hide the solver's last digits. Never -0.0."""
    return round(value, _PLACES) + 0.0


def _known(figure: Figure | None) -> float | None:
    value = known_part(figure)
    return None if value is None else rounded(value)


def _exact(figure: Figure) -> float | None:
    return None if isinstance(figure, Unsure) else rounded(figure)


def calculation_of(facts: DesignFacts, judgements: Iterable[Judgement], lang: Language) -> Calculation:
    analysis, model = facts.analysis, facts.model
    tight = facts.system.tightest_case
    searched = facts.searched
    # Most pipes carry the same flow in many cases, which then share one object.
    pipe_flow = cache(partial(_pipe_flow, analysis))
    submitted = [
        _case(analysis, case.name, "submitted", analysis.submitted[case.name], case.rows, pipe_flow)
        if case.name in analysis.submitted
        else CaseFigures(id=case.name, origin="submitted", outlets=tuple(sorted(case.outlets)))
        for case in facts.submitted_cases
    ]
    needs = [solution.required_m for solution in analysis.solutions() if solution.solved]
    return Calculation(
        edition=model.choice.edition.id,
        edition_reason=edition_reason(model).render(lang),
        formula=model.formula,
        method=model.submission.system.method,
        outlets_at_once=min(model.duty.count, analysis.most_together) if model.is_route else model.duty.count,
        cases_searched=analysis.cases_tried,
        search_exact=analysis.exact if analysis.searched or analysis.zones else None,
        required_head_m=rounded(max(needs)) if needs else None,
        design_pressure_mpa=rounded(max(needs) / METRES_PER_MPA)
        if needs and facts.system.supply_type == "inlet"
        else None,
        water_needed_m3=_known(facts.system.water_needed_m3),
        radius_m=_known(facts.system.radius_m),
        reach_m=_known(facts.system.reach_m) if model.auxiliary or model.profile.outlets == "hydrants" else None,
        margin=_margin(facts, tight, {**analysis.submitted, **searched}) if tight else None,
        highest_pressure=_highest(analysis),
        cases=(*submitted, *(_case(analysis, name, "search", solution, {}) for name, solution in searched.items())),
        zones=tuple(_zone(analysis, zone) for zone in analysis.zones),
        pipes=tuple(map(_pipe, model.frictions)),
        floors=tuple(
            FloorOutlets(label=label, outlets=tuple(map(model.name_of, outlets)))
            for label, outlets in levels_of(model, range(len(model.outlets)))
        ),
        gaps=tuple(
            {gap.room: gap for each in judgements if each.status == "fail" and (gap := _gap(each.oriented))}.values()
        ),
    )


def _gap(failure: Judgement) -> Gap | None:
    """None while some outlet that serves the room has no position."""
    room, shows = failure.subject, failure.check.test.shows
    if not isinstance(room, RoomFacts) or room.room.outline_m is None:
        return None
    radius = known_part(failure.limit) if isinstance(failure.limit, float | int | Unsure) else None
    if shows == "hydrant_reach" and room.farthest_from_hydrants and radius:
        left = uncovered(room.room.outline_m, room.hydrant_positions, radius, through_walls=True)
        worst: Point | None = room.farthest_from_hydrants[1]
    elif len(room.positions) < len(room.own_heads):
        return None
    elif shows == "sidewall_reach" and room.sidewall_gaps:
        left, worst = room.sidewall_gaps, room.sidewall_gaps.inner_point
    elif shows == "reach" and room.own_heads and room.farthest:
        left, worst = room.gaps(radius or 0.0), room.farthest[1]
    elif shows == "bare_room" and not room.own_heads:
        left, worst = room.gaps(0.0), None
    else:
        return None
    return Gap(room=room.name, rings=tuple(tuple(ring) for gap in left.polygons for ring in gap), worst_point=worst)


def _margin(facts: DesignFacts, tight: Solution, cases: Mapping[str, Solution]) -> Margin:
    named: list[tuple[str, str | None]] = [(name, None) for name, solution in cases.items() if solution is tight] or [
        (name.capitalize(), zone.secondary.unit.id)
        for zone in facts.analysis.zones
        for name, condition in zone.conditions.items()
        if any(solution is tight for solution in condition.solutions)
    ]
    available = _exact(tight.available)
    return Margin(
        case=named[0][0],
        valve_unit=named[0][1],
        required_head_m=rounded(tight.required_m),
        available_head_m=available,
        margin_m=None if available is None else rounded(available - tight.required_m),
        complete=not facts.system.lacks,
    )


def _highest(analysis: Analysis) -> HighestPressure | None:
    """A route does not hold the outlet that has it."""
    highest = None if analysis.model.is_route else analysis.highest
    outlet = highest.outlet if highest else None
    if highest is None or outlet is None or (pressure := _known(highest.estimate(outlet))) is None:
        return None
    return HighestPressure(
        outlet=analysis.model.name_of(outlet),
        pressure_mpa=pressure,
        flow_lpm=rounded(highest.flow_lpm),
        settled_pressure_mpa=(settled := highest.settled_mpa(outlet)) and round(settled, 3),
        exact=not isinstance(highest.pressure(outlet), Unsure),
    )


def _pipe(friction: Friction) -> PipeFigures:
    pipe = friction.pipe
    return PipeFigures(
        id=pipe.id,
        material=pipe.material,
        size=pipe.size,
        formula=friction.formula,
        bore_mm=friction.bore_mm,
        litres_per_m=_known(friction.litres_per_m),
        coefficient=friction.coefficient and round(friction.coefficient, 9),
        length_m=pipe.length_m,
        equivalent_length_m=rounded(friction.equivalent_length_m),
        device_loss_m=pipe.device_loss_m,
        fittings=tuple(
            FittingFigures(type=one.fitting.type, count=one.fitting.count, each_m=_known(one.each_m), basis=one.basis)
            for one in friction.fittings
        ),
        complete=not friction.lacks,
        **{"from": pipe.from_},
        to=pipe.to,
        reduced_to_mpa=pipe.reduced_to_mpa,
        claimed=pipe.claimed,
    )


def _case(
    analysis: Analysis,
    name: str,
    origin: Literal["submitted", "search"],
    solution: Solution,
    rows: Mapping[int, ClaimedRow],
    pipe_flow: Callable[[int, float, ClaimedRow | None], PipeFlow] | None = None,
) -> CaseFigures:
    model, pipe_flow = analysis.model, pipe_flow or partial(_pipe_flow, analysis)
    outlets = tuple(map(model.name_of, solution.points))
    if not solution.solved:
        return CaseFigures(id=name, origin=origin, outlets=outlets)
    in_order = sorted(solution.flows, key=lambda pipe: model.network.ends[pipe][::-1])
    return CaseFigures(
        id=name,
        origin=origin,
        outlets=outlets,
        governing_outlet=model.name_of(solution.governing),
        friction_head_m=rounded(solution.friction_m),
        detector_loss_m=model.detector_m,
        valve_unit_loss_m=rounded(solution.unit_loss_m),
        hose_loss_m=rounded(solution.hose_m),
        elevation_head_m=rounded(solution.rise_m),
        outlet_head_m=rounded(solution.outlet_head_m),
        boost_m=rounded(solution.boost_m) or None,
        high_point=None if solution.high_point is None else model.network.nodes[solution.high_point].id,
        high_point_head_m=rounded(solution.required_m - max(solution.point_needs)) or None,
        required_head_m=rounded(solution.required_m),
        unlisted_flow_lpm=rounded(sum(flow for _, flow in solution.draws.shared[len(model.shared) :])) or None,
        total_flow_lpm=rounded(solution.total_flow_lpm),
        available_head_m=_exact(solution.available),
        complete=not solution.lacks,
        outlet_flows_lpm=tuple(map(rounded, solution.point_flows)),
        route=tuple(model.network.pipes[pipe].id for pipe in solution.route),
        pipes=tuple(pipe_flow(pipe, solution.flows[pipe], rows.get(pipe)) for pipe in in_order),
        loops=tuple(_balances(analysis, solution)),
    )


def _pipe_flow(analysis: Analysis, pipe: int, flow: float, row: ClaimedRow | None) -> PipeFlow:
    network, friction = analysis.model.network, analysis.model.frictions[pipe]
    upstream, downstream = network.ends[pipe][:: 1 if flow > 0 else -1]
    known = any(friction.per_metre)
    return PipeFlow(
        id=friction.pipe.id,
        flow_lpm=rounded(abs(flow)),
        loss_m=rounded(friction.loss_m(flow)) if known else None,
        loss_per_100m=rounded(100 * loss_m(friction.per_metre, flow)) if known else None,
        upstream=network.nodes[upstream].id,
        downstream=network.nodes[downstream].id,
        claimed_flow_lpm=row.flow_lpm if row else None,
        claimed_loss_m=row.loss_m if row else None,
    )


def _balances(analysis: Analysis, solution: Solution) -> Iterator[LoopBalance]:
    frictions = analysis.model.frictions
    for loop in (loop for loops in wet_loops(analysis, solution).values() for loop in loops):
        ways = [[pipe for pipe, sign in loop if way * sign * solution.flows.get(pipe, 0.0) > 0] for way in (1, -1)]
        names = [tuple(frictions[pipe].pipe.id for pipe in way) for way in ways]
        losses = [rounded(sum(frictions[pipe].loss_m(solution.flows[pipe]) for pipe in way)) for way in ways]
        yield LoopBalance(
            forward=names[0], backward=names[1][::-1], forward_loss_m=losses[0], backward_loss_m=losses[1]
        )


def _zone(analysis: Analysis, zone: Zone) -> ZoneFigures:
    side, model = zone.secondary, analysis.model
    worst = {name: condition.solutions[0] for name, condition in zone.conditions.items() if condition.solutions}
    heads = {name: _known(worst[name].required) if name in worst else None for name in zone.conditions}
    shown = {name: tightest(zone.conditions[name].solutions) or solution for name, solution in worst.items()}
    return ZoneFigures(
        valve_unit=side.unit.id,
        farthest_outlet=None if side.farthest is None else model.name_of(side.farthest),
        total_volume_l=rounded(side.total_l),
        route_volume_l=rounded(side.route_l),
        design_volume_l=rounded(side.design_l),
        flow_a_lpm=_known(side.flows.a_lpm),
        flow_b_lpm=_known(side.flows.b_lpm),
        pa_m=heads["pa"],
        pb_m=heads["pb"],
        pc_m=heads["pc"],
        pd_m=heads["pd"],
        test_pressure_m=_known(zone.test_pressure),
        complete=not (side.route_lacks or any(solution.lacks for solution in worst.values())),
        secondary_pipes=tuple(model.network.pipes[pipe].id for pipe in side.pipes),
        route_pipes=tuple(model.network.pipes[pipe].id for pipe in side.route_pipes),
        cases=tuple(_case(analysis, name.capitalize(), "search", solution, {}) for name, solution in shown.items()),
    )

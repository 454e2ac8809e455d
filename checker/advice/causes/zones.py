"""Why the figures claimed for a SPlash valve unit differ."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

from checker.advice.causes.matching import FLOW_LPM, VOLUME_L, Cause, because, first_match, reproduces, together
from checker.advice.causes.reworking import Reworker, Reworking
from checker.advice.causes.totals import Parts, cause_of_total, head_parts
from checker.facts.valve_units import ValveUnitFacts
from checker.hydraulics.solution import route_to, solve_case
from checker.law.constants import SPLASH
from checker.law.splash import filling_flows, flexible_hose_volume_l
from checker.law.tables import rows, size_number

_Tries = Iterator[tuple[Cause, float]]
_FLOW_OF = {"pa": "flow_a_lpm", "pb": "flow_b_lpm"}


class ZoneCauses:
    def __init__(self, unit: ValveUnitFacts, reworker: Reworker) -> None:
        self.zone, self.side, self.model, self.claim = unit.zone, unit.side, unit.model, unit.claim
        self._reworker = reworker

    def _volumes(self, right_l: float, pipes: Sequence[int], heads: Sequence[int]) -> _Tries:
        hoses = self._hoses_l(heads)
        yield because("no_hose_volume"), right_l - hoses
        lengths = (self.model.network.pipes[pipe] for pipe in pipes)
        nominal = sum(math.pi / 4 * size_number(pipe.size) ** 2 / 1000 * pipe.length_m for pipe in lengths)
        yield because("nominal_bore"), nominal + hoses

    def _hoses_l(self, heads: Sequence[int]) -> float:
        return sum(flexible_hose_volume_l(self.model.outlets[head].flexible_hose_mm or 0.0) for head in heads)

    def _totals(self) -> _Tries:
        return self._volumes(self.side.total_l, self.side.pipes, self.side.heads)

    def _routes(self) -> _Tries:
        side, solution = self.side, self.zone.conditions["pc"].farthest
        if side.farthest is not None and solution:
            frictions = (self.model.frictions[pipe] for pipe in solution.route if pipe in side.route_pipes)
            alone = sum((friction.litres_per_m or 0.0) * friction.pipe.length_m for friction in frictions)
            yield because("route_to_one_head"), alone + self._hoses_l([side.farthest])
            yield from self._volumes(side.route_l, side.route_pipes, side.room_mates(side.farthest))

    def of_total_volume(self, claimed: float) -> Cause:
        return first_match(self._totals(), claimed, VOLUME_L)

    def of_route_volume(self, claimed: float) -> Cause:
        return first_match(self._routes(), claimed, VOLUME_L)

    def _design_volumes(self) -> _Tries:
        side, claim, factor = self.side, self.claim, SPLASH.route_volume_factor
        total, route, of_total, of_route = side.total_l, side.route_l, Cause(), Cause()
        if claim.total_volume_l is not None and not reproduces(total, claim.total_volume_l, VOLUME_L):
            total, of_total = (
                claim.total_volume_l,
                self.of_total_volume(claim.total_volume_l) or because("carried_volume"),
            )
        if claim.route_volume_l is not None and not reproduces(route, claim.route_volume_l, VOLUME_L):
            route, of_route = (
                claim.route_volume_l,
                self.of_route_volume(claim.route_volume_l) or because("carried_volume"),
            )
        if factor * route > total:
            yield together([of_total, because("total_volume", factor=factor)]), total
        yield together([of_total, of_route]), max(total, factor * route)
        yield together([of_route, because("route_volume")]), route
        if factor * route < total:
            yield together([of_route, because("doubled_route", factor=factor)]), factor * route
        if claim.total_volume_l is None and claim.route_volume_l is None:
            routes = dict(self._routes())
            for cause, wrong in self._totals():
                yield cause, max(wrong, factor * routes.get(cause, route))

    def of_design_volume(self, claimed: float) -> Cause:
        return first_match(self._design_volumes(), claimed, VOLUME_L)

    def _flows(self, name: str) -> _Tries:
        """`name` is `flow_a_lpm` or `flow_b_lpm`."""
        side, claimed = self.side, self.claim.design_volume_l
        volume, of_volume = side.design_l, Cause()
        if claimed is not None and not reproduces(volume, claimed, VOLUME_L):
            volume, of_volume = claimed, self.of_design_volume(claimed) or because("carried_volume")
        guesses = self._design_volumes() if claimed is None else [(of_volume, volume)]
        readings = [(cause, litres, side.pipe_groups) for cause, litres in guesses]
        table = rows("splash_flows")
        for group in sorted({row["pipe_group"] for row in table}):
            if [group] != side.pipe_groups:
                readings.append((together([of_volume, because("other_flow_table")]), volume, [group]))
        listed = (float(row["volume_l"]) for row in table if row["pipe_group"] in side.pipe_groups)
        below = max((litres for litres in listed if litres < volume), default=volume)
        readings.append((together([of_volume, because("row_below")]), below, side.pipe_groups))
        for cause, litres, groups in readings:
            flow = getattr(filling_flows(litres, groups), name.removeprefix("flow_"))
            if cause and flow is not None:
                yield cause, flow

    def of_flow(self, name: str, claimed: float) -> Cause:
        return first_match(self._flows(name), claimed, FLOW_LPM)

    def of_head(self, condition: str, claimed: float) -> Cause:
        solution = self.zone.conditions[condition].farthest
        if solution is None or not solution.solved:
            return ()
        flows: list[tuple[Cause, float]] = []
        if name := _FLOW_OF.get(condition):
            stated = getattr(self.claim, name)
            if stated is None:
                flows = list(self._flows(name))
            elif not reproduces(solution.draws.each[0].flow_lpm, stated, FLOW_LPM) and stated:
                flows = [(self.of_flow(name, stated) or because("carried_flow"), stated)]
        parts_of = partial(head_parts, self.model)
        solutions = [(cause, solve_case(self.model, solution.draws.at_flow(flow))) for cause, flow in flows]
        shown = [(cause, parts_of(self._reworker.as_it_is(each))) for cause, each in [*solutions, ((), solution)]]
        return cause_of_total(claimed, shown, self._reworker.each(solution), parts_of)

    def of_test_pressure(self, claimed: float) -> Cause:
        solution, model = self.zone.conditions["pc"].farthest, self.model
        if solution is None or not solution.solved:
            return ()
        tee = model.network.node_number[self.side.unit.test_node or self.side.unit.node]
        before = route_to(model, tee, solution.flows)

        def from_tee(reworking: Reworking) -> Parts:
            parts = {**head_parts(model, reworking), "detector": 0.0}
            devices = sum(model.network.pipes[pipe].device_loss_m for pipe in before)
            parts["device"] -= devices
            parts["pipes"] -= sum(reworking.losses.get(pipe, 0.0) for pipe in before) - devices
            parts["rise"] -= float(model.network.rise[tee])
            if tee in self.side.nodes[1:]:
                parts["valve_unit"] = 0.0
            return parts

        return cause_of_total(
            claimed, [((), from_tee(self._reworker.as_it_is(solution)))], self._reworker.each(solution), from_tee
        )

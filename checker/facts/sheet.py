"""Facts of what the sheet itself says is needed. A claim on the safe side may rest on something that the file lacks."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from checker.facts.stated import StatedFacts
from checker.facts.subject import flag, number
from checker.hydraulics.solution import Solution
from checker.hydraulics.supply import available_head
from checker.hydraulics.zones import CONDITIONS
from checker.law.constants import FORMULAS
from checker.submission.models import CaseClaim
from checker.unsure import bounds


class _Need(NamedTuple):
    head_m: float
    supplied_m: float
    margin: float = 1.0

    @property
    def shortfall_m(self) -> float:
        return max(self.head_m * self.margin, self.head_m) - self.supplied_m


class SheetFacts(StatedFacts):
    @flag("計算書の損失又は水頭の記載がある", "The file has a sheet's losses or heads")
    def has_calculation(self) -> bool:
        claims = [case.claimed for case in self.submission.cases if case.claimed]
        zones = [unit.claimed for unit in self.submission.valve_units if unit.claimed]
        figures = [
            *(figure for claim in claims for figure in (claim.friction_head_m, claim.required_head_m)),
            *(row.loss_m for claim in claims for row in claim.pipes),
            *(getattr(claim, f"{name}_m") for claim in zones for name in CONDITIONS),
        ]
        return any(figure is not None for figure in figures)

    @number("m", "計算書の必要全揚程の最大", "Greatest required head that the sheet claims")
    def claimed_head_m(self) -> float | None:
        heads = (case.claimed.required_head_m for case in self.submission.cases if case.claimed)
        return max(filter(None, heads), default=None)

    @number("L/min", "計算書の必要吐出量", "Claimed flow that the pump must give", at="route.claimed.pump_flow_lpm")
    def claimed_pump_flow_lpm(self) -> float | None:
        flows = (case.claimed.pump_flow_lpm for case in self.submission.cases if case.claimed)
        return max(filter(None, flows), default=None)

    @number("m³", "計算書の必要水源水量", "Claimed water that must be stored", at="route.claimed.water_m3")
    def claimed_water_m3(self) -> float | None:
        volumes = (case.claimed.water_m3 for case in self.submission.cases if case.claimed)
        return max(filter(None, volumes), default=None)

    def _supplied_m(self, flow_lpm: float) -> float:
        return bounds(available_head(self.submission.supply, flow_lpm))[1]

    def _solved_claims(self) -> Iterator[tuple[CaseClaim, Solution]]:
        for case in self.submission.cases:
            if case.claimed and (solution := self.analysis.submitted.get(case.id)) and solution.solved:
                yield case.claimed, solution

    def _summed_m(self, claim: CaseClaim, solution: Solution) -> float:
        """The head that the sheet's rows, or its friction total, come to, whatever it gives as their sum."""
        model, more_m = self.model, 0.0
        rows = {model.network.pipe_number[row.pipe]: row for row in claim.pipes}
        for pipe in rows.keys() & solution.route:
            row, friction = rows[pipe], model.frictions[pipe]
            own = friction.loss_m(solution.flows.get(pipe, 0.0))
            claimed = friction.loss_m(row.flow_lpm) if row.loss_m is None and row.flow_lpm else row.loss_m
            more_m += 0.0 if claimed is None else claimed - own
        more_m = max(more_m, (claim.friction_head_m or 0.0) - solution.friction_m)
        return max(solution.point_needs) + more_m - FORMULAS.heads_agree_m

    @cached_property
    def _needs(self) -> list[_Need]:
        needs = []
        for claim, solution in self._solved_claims():
            supplied = self._supplied_m(max([solution.total_flow_lpm, *(row.flow_lpm or 0.0 for row in claim.pipes)]))
            stated = solution.required_m if claim.required_head_m is None else claim.required_head_m
            needs += [_Need(stated, supplied, claim.margin or 1.0), _Need(self._summed_m(claim, solution), supplied)]
        for zone in self.analysis.zones:
            for name, condition in zone.conditions.items():
                if (head := getattr(zone.secondary.unit.claimed, f"{name}_m", None)) is not None:
                    flows = (solution.total_flow_lpm for solution in condition.solutions)
                    needs.append(_Need(head, self._supplied_m(max(flows, default=0.0))))
        return needs

    @cached_property
    def _tightest_need(self) -> _Need | None:
        return max((_Need(*need[:2]) for need in self._needs), key=lambda need: need.shortfall_m, default=None)

    @number("m", "計算書自身の値による必要全揚程", "Head needed by the sheet's own figures")
    def claimed_need_m(self) -> float | None:
        return self._tightest_need.head_m if self._tightest_need else None

    @number("m", "計算書の流量で加圧送水装置の全揚程", "Head that the supply gives at the sheet's flow")
    def claimed_supply_m(self) -> float | None:
        return self._tightest_need.supplied_m if self._tightest_need else None

    @cached_property
    def _tightest_margin(self) -> _Need | None:
        return max((need for need in self._needs if need.margin > 1), key=lambda need: need.shortfall_m, default=None)

    @number("m", "計算書の余裕率を見込んだ必要全揚程", "Head needed with the sheet's own margin")
    def claimed_with_margin_m(self) -> float | None:
        return self._tightest_margin.head_m * self._tightest_margin.margin if self._tightest_margin else None

    @number("m", "計算書の余裕率を見込んだときの不足", "Head lacking with that margin")
    def claimed_margin_shortfall_m(self) -> float | None:
        return self._tightest_margin.shortfall_m if self._tightest_margin else None

    @number(
        "m", "計算書の等価管長・配管容量を用いたときの不足", "Head lacking with the sheet's longer lengths or volumes"
    )
    def claimed_lengths_shortfall_m(self) -> float | None:
        again = self.analysis.as_claimed
        return max((solution.shortfall_m for solution in again.solutions()), default=None) if again else None

    @number(
        "L/min",
        "ファイルのヘッド・消火栓では放水できない計算書の流量",
        "A claimed flow that the listed outlets cannot draw",
    )
    def claimed_undrawn_flow_lpm(self) -> float | None:
        found = (self._undrawn(claim, solution) for claim, solution in self._solved_claims())
        return None if self.model.is_route or self.analysis.zones else max(found, default=None) or None

    def _undrawn(self, claim: CaseClaim, solution: Solution) -> float:
        """A sheet may take more for every outlet, as the pump's flow or a department's figure is."""
        duty, number_of = self.model.duty, self.model.network.pipe_number
        claimed = {number_of[row.pipe]: row.flow_lpm for row in claim.pipes if row.flow_lpm}
        ratios = (flow / abs(solution.flows[pipe]) for pipe, flow in claimed.items() if pipe in solution.flows)
        each = max(
            min(min(ratios, default=1.0), FORMULAS.most_of_legal_flow), (duty.pump_lpm or 1) / (duty.flow_lpm or 1)
        )
        most = max(claimed.values(), default=0.0)
        return most if most > each * solution.total_flow_lpm + min(solution.point_flows) / 2 else 0.0

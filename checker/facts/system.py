"""Facts of the whole design that come from the law and the recomputation. Every rule can use them."""

import math
from collections.abc import Callable, Iterable
from functools import cached_property

from checker.facts.sheet import SheetFacts
from checker.facts.subject import DUTY, HEAD, Flag, choice, flag, number, true_unless, word
from checker.hydraulics.duty import room_lacks, rooms_set_aside
from checker.hydraulics.solution import UNSOLVED, Reduction, Solution
from checker.hydraulics.supply import curve_head, greatest_head
from checker.law.circumstances import Relaxation
from checker.law.constants import FORMULAS, METRES_PER_MPA
from checker.submission.fields import not_stated
from checker.unsure import Figure, Lacks, Unsure, at_least, between, bounds, lacks_of, merged, unknown
from checker.wording import Text, first_few

_LEFT_OUT = Text("lack.outlets_left_out")


def tightest(solutions: Iterable[Solution]) -> Solution | None:
    """The case that decides whether the supply suffices: one that surely falls short, else the one that may."""

    def margins(solution: Solution) -> tuple[float, float, float]:
        low, high = bounds(solution.available)
        return min(round(high - solution.required_m, 9), 0.0), round(low - solution.required_m, 6), -solution.required_m

    return min((solution for solution in solutions if solution.solved), key=margins, default=None)


class SystemFacts(SheetFacts):
    @cached_property
    def _count_lacks(self) -> Lacks:
        model, by_room = self.model, self.model.profile.among == "room"
        if by_room and model.is_route:
            return (Text("lack.fullest_room", count=self.analysis.most_together),)
        return model.duty.count_lacks + (room_lacks(self.submission) if by_room else ())

    @property
    def _left_out(self) -> bool:
        """A route is not expected to list them all."""
        return not self.model.is_route and self.model.duty.installed > len(self.model.counted)

    def _count(self, count: int, capped: bool) -> Figure:
        """A floor or room with fewer outlets opens all that it has, unless the file leaves some out."""
        fewest = min(count, self.analysis.most_together) if capped else count
        if self._count_lacks and (fewest < count or self.model.duty.count_lacks):
            return at_least(fewest, self._count_lacks)
        return between(fewest, count, (_LEFT_OUT,)) if self._left_out else fewest

    @number("", "法令上の同時開放個数", "Outlets that the law opens at once", on=DUTY)
    def legal_outlets_at_once(self) -> Figure:
        duty, profile = self.model.duty, self.model.profile
        # A file of only the calculated heads says nothing of how few a floor has.
        partial = self._left_out and (profile.among == "all" or not profile.floor_caps_count)
        return self._count(duty.legal_count, capped=not partial)

    @number("", "ポンプ・水源の算定個数", "Outlets that the pump and the water must serve", on=DUTY)
    def outlets_at_once(self) -> Figure:
        return self._count(self.model.duty.count, capped=self.model.profile.floor_caps_count)

    @choice("relaxation", Relaxation, "計算に用いた緩和規定", "The relaxation that was calculated with", "none")
    def relaxation(self) -> str:
        return self.model.duty.relaxed or "none"

    @choice("relaxation", Relaxation, "設計に記載された緩和規定", "The relaxation that the design names", "none")
    def named_relaxation(self) -> str:
        return self.submission.system.exception or "none"

    @number("L/min", "法令上の1個当たりの放水量", "Legal flow of each outlet", on=DUTY)
    def legal_flow_lpm(self) -> Figure | None:
        return at_least(self.model.duty.legal.flow_lpm, self.model.duty.flow_lacks) if self.model.duty.legal else None

    @number("MPa", "法令上の放水圧力", "Legal outlet pressure", on=DUTY)
    def legal_pressure_mpa(self) -> Figure | None:
        return at_least(self.model.duty.legal.least_mpa, self.model.duty.flow_lacks) if self.model.duty.legal else None

    @number("MPa", "放水圧力の上限", "Highest outlet pressure allowed")
    def pressure_limit_mpa(self) -> float | None:
        return self.model.duty.most_mpa

    @number("L/min", "1個当たりのポンプ吐出量", "Pump flow for each outlet", on=DUTY)
    def pump_flow_each_lpm(self) -> Figure:
        duty = self.model.duty
        return at_least(duty.pump_lpm, () if duty.pump_lpm and not self.mains_connected else duty.flow_lacks)

    @number("m³", "1個当たりの水源水量", "Stored water for each outlet", on=DUTY)
    def water_each_m3(self) -> float | None:
        return self.model.duty.legal.water_m3 if self.model.duty.legal else None

    @number("m", "揚程曲線上の、ある吐出量での全揚程", "Head on the pump's curve at a flow", takes="L/min")
    def curve_head_m(self) -> Callable[[float], Figure]:
        return lambda flow: curve_head(self.submission.supply, flow)

    @number(
        "m", "揚程曲線上の、定格吐出量での全揚程（の上限）", "The most that the pump's curve gives at its rated flow"
    )
    def curve_at_rated_flow_m(self) -> float | None:
        supply = self.submission.supply
        most = bounds(curve_head(supply, supply.rated_flow_lpm))[1] if supply.rated_flow_lpm else math.inf
        return most if supply.type == "pump" and supply.rated_head_m and most < math.inf else None

    @number(
        "m",
        "給水元の最高の水頭。揚程曲線がなければ告示の上限",
        "The supply's greatest head; with no curve, by the pump notice",
    )
    def greatest_supply_head_m(self) -> Figure:
        highest = self.analysis.highest
        return greatest_head(self.submission, highest.flow_lpm) if highest else unknown(*self.lacks)

    @number(
        "m",
        "これより低いと放水圧力の上限を超え得る高さ",
        "Height above the supply below which an outlet could exceed the limit",
    )
    def overpressure_below_m(self) -> Figure | None:
        head, limit = self.greatest_supply_head_m, self.pressure_limit_mpa
        boosts = self.analysis.highest.most_boost_m if self.analysis.highest else 0.0
        return limit and (head if isinstance(head, Unsure) else head + boosts - limit * METRES_PER_MPA)

    @number("m", "ファイルにある最も低い節点の、給水点からの高さ", "Height above the supply of the lowest node")
    def lowest_rise_m(self) -> float:
        return float(self.model.network.rise.min())

    @word("内装仕上げを考慮しなかった、ヘッドのない室", "Exempt rooms with no head whose finish was not counted")
    def rooms_set_aside(self) -> object:
        return first_few(rooms_set_aside(self.submission, self.model.duty.legal)) or None

    @number("", "ループの数", "Number of loops")
    def loops(self) -> int:
        return len(self.model.network.pipes) - len(self.model.network.nodes) + 1

    @number("m", "ループの損失の釣合いの許容差", "Imbalance that the losses round a loop must stay under")
    def loop_balance_limit_m(self) -> float:
        return FORMULAS.loop_balance_under_m

    @flag("配管を共有するループがない", "No two loops share a pipe")
    def loops_are_simple(self) -> bool:
        return self.loops == len(self.model.network.mesh_entries)

    @flag("すべてのケースの計算が収束した", "Every case converged")
    def all_cases_solved(self) -> Flag:
        analysis = self.analysis
        if analysis.duty_draws is None:
            return unknown(*analysis.lacks)
        failed = UNSOLVED in self.lacks or (analysis.highest and not analysis.highest.converged.all())
        return true_unless((UNSOLVED,) if failed else ())

    @cached_property
    def lacks(self) -> Lacks:
        """All that could hide a case that needs more."""
        return merged([self.analysis.lacks, *(lacks_of(solution.required) for solution in self.analysis.solutions())])

    @number("m", "計算書のケースのうち最大の必要水頭", "Head needed by the worst submitted case", on=HEAD)
    def worst_submitted_head_m(self) -> Figure | None:
        if not self.submission.cases:
            return None
        solutions = self.analysis.submitted.values()
        lacks = merged(lacks_of(solution.required) for solution in solutions) if solutions else self.lacks
        return at_least(max((solution.required_m for solution in solutions if solution.solved), default=None), lacks)

    @number("m", "探索した最も不利なケースの必要水頭", "Head needed by the worst case found", on=HEAD)
    def worst_found_head_m(self) -> Figure | None:
        if (searched := self.analysis.searched) is None:
            return None
        return searched[0].required if searched else unknown(*self.lacks)

    @word("探索した最も不利なケースのヘッド・消火栓", "Outlets of the worst case found")
    def worst_found_outlets(self) -> object:
        return self.model.names_of(self.analysis.searched[0].points) if self.analysis.searched else None

    @cached_property
    def tightest_case(self) -> Solution | None:
        return tightest(self.analysis.solutions())

    @number("m", "最も余裕のないケースの必要水頭", "Head needed in the tightest case", on=HEAD)
    def required_head_m(self) -> Figure:
        return at_least(self.tightest_case.required_m if self.tightest_case else None, self.lacks + self._unopened)

    @property
    def _unopened(self) -> Lacks:
        """Why no case opens as many outlets as it should."""
        count = self.model.duty.count
        if self.model.is_route and self.analysis.submitted:
            return ()
        if self.model.is_route and min(count, self.analysis.most_together) > len(self.model.counted):
            return () if self.analysis.zones else (not_stated("pipe.flow_lpm"),)
        if not self.model.is_route and count > len(self.model.counted):
            return (_LEFT_OUT,)
        # A stated count may span floors, as a standpipe's does, but the search keeps to one.
        most_open = max((len(solution.points) for solution in self.analysis.solutions()), default=count)
        if self.model.profile.stated and most_open < count:
            return (Text("lack.case_across_floors", count=count),)
        return ()

    @number(
        "m",
        "最も余裕のないケースで得られる水頭",
        "Head available in the tightest case",
        at="supply.rated_head_m supply.pressure_mpa route.rise_m",
    )
    def available_head_m(self) -> Figure:
        return self.tightest_case.available if self.tightest_case else unknown(*self.lacks)

    @number("L/min", "最も余裕のないケースの流量", "Flow in the tightest case")
    def tightest_flow_lpm(self) -> Figure:
        return self.tightest_case.total_flow_lpm if self.tightest_case else unknown(*self.lacks)

    @word("最も余裕のないケースのヘッド・消火栓", "Outlets of the tightest case")
    def tightest_outlets(self) -> object:
        case = self.tightest_case
        if case is None:
            return None
        names, others = self.model.names_of(case.points), case.draws.shared != self.model.shared
        names = Text("reason.and_unlisted", outlets=names) if others else names
        high_point = None if case.high_point is None else self.model.network.nodes[case.high_point].id
        return Text("reason.by_way_of", outlets=names, node=high_point) if high_point else names

    @cached_property
    def reduction(self) -> Reduction | None:
        found = (solution.reduction for solution in self.analysis.solutions() if solution.reduction)
        return max(found, key=lambda reduction: reduction.need_m - reduction.cap_m, default=None)

    @word("最も余裕のない減圧弁のある配管", "The pipe with the tightest reducing valve")
    def reducer_pipe(self) -> str | None:
        return self.model.network.pipes[self.reduction.pipe].id if self.reduction else None

    @number("MPa", "減圧弁の設定圧力", "Setting of the tightest reducing valve")
    def reducer_setting_mpa(self) -> float | None:
        return self.reduction.cap_m / METRES_PER_MPA if self.reduction else None

    @number(
        "MPa",
        "減圧弁の二次側に必要な圧力（流水検知装置を除く）",
        "Pressure needed behind it, the detector aside",
        on=HEAD,
    )
    def reducer_need_mpa(self) -> Figure | None:
        return at_least(self.reduction.need_m / METRES_PER_MPA, self.lacks) if self.reduction else None

    @number("MPa", "流水検知装置の圧力損失", "Pressure lost in the flow detector")
    def detector_loss_mpa(self) -> float:
        return self.model.detector_m / METRES_PER_MPA

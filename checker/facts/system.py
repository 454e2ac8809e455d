"""Facts of the whole design that come from the recomputation. Every rule can use them."""

import math
from collections.abc import Callable, Iterable
from functools import cached_property

from checker.facts.duty import LEFT_OUT, DutyFacts
from checker.facts.settings import SettingFacts
from checker.facts.sheet import SheetFacts
from checker.facts.subject import HEAD, Flag, flag, number, true_unless, word
from checker.hydraulics.duty import rooms_set_aside
from checker.hydraulics.pressures import design_pressure
from checker.hydraulics.solution import UNSOLVED, Reduction, Solution
from checker.hydraulics.supply import curve_head, greatest_head
from checker.law.constants import FORMULAS, METRES_PER_MPA
from checker.submission.fields import not_stated
from checker.unsure import Figure, Lacks, Unsure, at_least, bounds, lacks_of, merged, unknown
from checker.wording import Text, first_few


def tightest(solutions: Iterable[Solution]) -> Solution | None:
    """The case that decides whether the supply suffices: one that surely falls short, else the one that may."""

    def margins(solution: Solution) -> tuple[float, float, float]:
        low, high = bounds(solution.available)
        return min(round(high - solution.required_m, 9), 0.0), round(low - solution.required_m, 6), -solution.required_m

    return min((solution for solution in solutions if solution.solved), key=margins, default=None)


class SystemFacts(SettingFacts, SheetFacts, DutyFacts):
    @number("m", "性能曲線上の、ある吐出量での全揚程", "Head on the pump's curve at a flow", takes="L/min")
    def curve_head_m(self) -> Callable[[float], Figure]:
        return lambda flow: curve_head(self.submission.supply, flow)

    @number(
        "m", "性能曲線上の、定格吐出量での全揚程（の上限）", "The most that the pump's curve gives at its rated flow"
    )
    def curve_at_rated_flow_m(self) -> float | None:
        supply = self.submission.supply
        most = bounds(curve_head(supply, supply.rated_flow_lpm))[1] if supply.rated_flow_lpm else math.inf
        return most if supply.type == "pump" and supply.rated_head_m and most < math.inf else None

    @number(
        "m",
        "性能曲線が定格全揚程を上回る場合の、定格吐出量での全揚程",
        "What the curve gives at the rated flow, where that is above the rated head",
    )
    def curve_above_rating_m(self) -> float | None:
        supply = self.submission.supply
        on_curve = bounds(curve_head(supply, supply.rated_flow_lpm))[0] if supply.rated_flow_lpm else 0.0
        return on_curve if on_curve > (supply.rated_head_m or math.inf) else None

    @number(
        "MPa",
        "設計送水圧力（記載値と再計算の大きい方）",
        "Design pressure at the inlet: as stated, or recomputed if more",
        on=HEAD,
    )
    def design_pressure_mpa(self) -> Figure:
        return design_pressure(self.analysis)

    @number(
        "MPa",
        "加圧送水装置の締切圧力。高架水槽では最も低い配管の静水圧",
        "Shut-off pressure; under a gravity tank, that at the lowest pipe",
    )
    def highest_shut_off_mpa(self) -> Figure:
        return -self.lowest_rise_m / METRES_PER_MPA if self.supply_type == "gravity_tank" else self.places.shut_off

    @flag("立上り管をすべて特定できた", "The file shows which pipes are the risers")
    def risers_are_sure(self) -> bool:
        return self.places.roles.are_sure

    @flag("各区間の高さが分かっている", "The heights along the piping are known")
    def heights_known(self) -> bool:
        return self.model.known_heights

    @number(
        "m",
        "加圧送水装置の最高の水頭。性能曲線がなければ告示の上限",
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

    @number("m", "ファイルにある最も低い節点の、加圧送水装置からの高さ", "Height above the supply of the lowest node")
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

    @number("m", "計算書のケースのうち最大の必要全揚程", "Head needed by the worst submitted case", on=HEAD)
    def worst_submitted_head_m(self) -> Figure | None:
        if not self.submission.cases:
            return None
        solutions = self.analysis.submitted.values()
        lacks = merged(lacks_of(solution.required) for solution in solutions) if solutions else self.lacks
        return at_least(max((solution.required_m for solution in solutions if solution.solved), default=None), lacks)

    @number("m", "探索した最も不利なケースの必要全揚程", "Head needed by the worst case found", on=HEAD)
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

    @number("m", "最も余裕のないケースの必要全揚程", "Head needed in the tightest case", on=HEAD)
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
            return (LEFT_OUT,)
        # A stated count may span floors, as a standpipe's does, but the search keeps to one.
        most_open = max((len(solution.points) for solution in self.analysis.solutions()), default=count)
        if self.model.profile.stated and not self.model.duty.zones and most_open < count:
            return (Text("lack.case_across_floors", count=count),)
        return ()

    @number(
        "m",
        "最も余裕のないケースで加圧送水装置の全揚程",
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

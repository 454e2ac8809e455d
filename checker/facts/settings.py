"""Facts of what a department's pack sets. Each is None where it sets nothing."""

from functools import cached_property

from checker.facts.stated import StatedFacts
from checker.facts.subject import HEAD, number
from checker.hydraulics.solution import Solution
from checker.unsure import Figure, at_least, bounds, lacks_of, merged, unknown


def with_margin_m(solution: Solution, margin: float) -> float:
    """A fall is what a tank provides, and so earns no margin."""
    return solution.required_m + (margin - 1) * (solution.required_m - min(solution.rise_m, 0.0))


class SettingFacts(StatedFacts):
    @number("L/min", "審査基準の1個当たりの放水量", "The department's flow for each outlet")
    def set_flow_lpm(self) -> float | None:
        return self.model.practice.flow_per_outlet_lpm

    @number("MPa", "審査基準の放水圧力", "The department's outlet pressure")
    def set_pressure_mpa(self) -> float | None:
        return self.model.practice.outlet_pressure_mpa

    @number("MPa", "審査基準の設計送水圧力の上限", "The department's cap on the pressure at an inlet")
    def set_most_inlet_mpa(self) -> float | None:
        return self.model.practice.most_inlet_mpa

    @number("", "審査基準の、枝管1本当たりのヘッドの数の上限", "The department's most heads on one branch line")
    def set_heads_on_branch(self) -> int | None:
        return self.model.practice.heads_on_branch

    @number("", "審査基準の余裕率", "The department's margin on the head")
    def set_margin(self) -> float | None:
        return self.model.practice.margin

    @cached_property
    def _tightest_with_margin(self) -> Solution | None:
        solved = (solution for solution in self.analysis.solutions() if solution.solved)
        margin = self.set_margin or 1.0
        return max(solved, key=lambda one: with_margin_m(one, margin) - bounds(one.available)[0], default=None)

    @number("m", "審査基準の余裕率を見込んだ必要全揚程", "Head needed with the department's margin", on=HEAD)
    def head_with_margin_m(self) -> Figure | None:
        if not self.set_margin:
            return None
        case, analysis = self._tightest_with_margin, self.analysis
        lacks = merged([analysis.lacks, *(lacks_of(solution.required) for solution in analysis.solutions())])
        return at_least(with_margin_m(case, self.set_margin) if case else None, lacks)

    @number(
        "m",
        "そのケースで加圧送水装置の全揚程",
        "Head available in that case",
        at="supply.rated_head_m supply.pressure_mpa",
    )
    def head_for_margin_m(self) -> Figure:
        return self._tightest_with_margin.available if self._tightest_with_margin else unknown(*self.analysis.lacks)

"""The head that a plan must provide: the recomputed need, with every margin that a rule or the sheet asks for."""

from dataclasses import dataclass

from checker.advice.remedies.trial import Trial
from checker.hydraulics.solution import Solution

# So that a head which the new sheet rounds up is still met.
_ROUNDING_M = 0.01


@dataclass(frozen=True)
class Demand:
    margin: float = 1.0
    extra_m: float = 0.0

    def on(self, need_m: float, rise_m: float) -> float:
        """A fall is what a tank provides, and so earns no margin."""
        fall_m = min(rise_m, 0.0)
        return (need_m - fall_m + self.extra_m + _ROUNDING_M) * self.margin + fall_m

    def of(self, solution: Solution) -> float:
        return self.on(solution.required_m, solution.rise_m)


def demand_of(design: Trial) -> Demand:
    """A pack's own rule shows its margin by how far its limit stands above the need."""
    margins = [design.model.practice.margin or 1.0]
    margins += [case.claimed.margin for case in design.submission.cases if case.claimed and case.claimed.margin]
    need, case = design.facts.system.required_head_m, design.facts.system.tightest_case
    for judgement in (
        each.oriented
        for each in design.judgements
        if each.check.test.remedy == "stronger_supply" and each.check.unit == "m"
    ):
        own = getattr(judgement.subject, "needed_head_m", need)
        if case and isinstance(judgement.limit, float) and isinstance(own, float):
            loss_m = own - min(case.rise_m, 0.0)
            margins.append(round(1 + (judgement.limit - own) / loss_m, 6) if loss_m > 0 else 1.0)
    return Demand(max(margins), design.brief.extra_m)

"""Why a claim differs: the usual mistake that reproduces the claimed figure, if there is one."""

from collections.abc import Sequence
from functools import cache

from checker.advice.causes.cases import CaseCauses
from checker.advice.causes.matching import Cause
from checker.advice.causes.pipes import PipeCauses
from checker.advice.causes.reworking import Reworker
from checker.advice.causes.zones import ZoneCauses
from checker.advice.checks import fact_of
from checker.facts.cases import CaseFacts, LoopFacts, RowFacts
from checker.facts.design import DesignFacts
from checker.facts.pipes import FittingFacts, PipeFacts
from checker.facts.valve_units import ConditionFacts, ValveUnitFacts
from checker.rulebook.judging import Judgement
from checker.wording import Paragraph

_PIPE_FIGURES = {
    "claimed_coefficient": "coefficient",
    "claimed_bore_mm": "bore_mm",
    "claimed_equivalent_length_m": "fittings_m",
}


def causes_of(failures: Sequence[Judgement], facts: DesignFacts) -> list[Paragraph | None]:
    finder, worded = _Finder(facts), cache(Paragraph)
    return [worded(cause) if cause else None for cause in map(finder.cause_of, failures)]


class _Finder:
    def __init__(self, facts: DesignFacts) -> None:
        self._pipes = PipeCauses(facts.model)
        self._reworker = Reworker(self._pipes)
        self._cases: dict[str, CaseCauses] = {}

    def cause_of(self, failure: Judgement) -> Cause:
        subject, fact, claimed = failure.subject, fact_of(failure.check), failure.value
        if not fact.startswith("claimed_") or not isinstance(claimed, float):
            return ()
        match subject:
            case PipeFacts() if fact in _PIPE_FIGURES:
                return self._pipes.of_figure(subject.index, _PIPE_FIGURES[fact])
            case FittingFacts():
                return self._pipes.of_fitting(subject)
            case CaseFacts():
                return self._in_case(subject, failure)
            case RowFacts() | LoopFacts():
                return self._in_case(subject.of_case, failure)
            case ConditionFacts():
                return ZoneCauses(subject.unit, self._reworker).of_head(str(subject.case).lower(), claimed)
            case ValveUnitFacts():
                return _of_unit(ZoneCauses(subject, self._reworker), fact, claimed)
        return ()

    def _in_case(self, case: CaseFacts, failure: Judgement) -> Cause:
        if case.solution is None:
            return ()
        if case.name not in self._cases:
            self._cases[case.name] = CaseCauses(case, case.solution, self._reworker)
        causes, subject = self._cases[case.name], failure.subject
        match fact_of(failure.check), subject:
            case "claimed_flow_lpm", RowFacts(index=pipe):
                return causes.of_flow(pipe)
            case "claimed_loss_m", RowFacts(index=pipe):
                return causes.of_loss(pipe)
            case "claimed_imbalance_m", LoopFacts(loop=loop):
                return causes.of_balance(loop or ())
            case "claimed_friction_head_m", _:
                return causes.of_friction_head(failure.value)
            case "claimed_required_head_m", _:
                return causes.of_required_head(failure.value)
        return ()


def _of_unit(causes: ZoneCauses, fact: str, claimed: float) -> Cause:
    if fact in ("claimed_flow_a_lpm", "claimed_flow_b_lpm"):
        return causes.of_flow(fact.removeprefix("claimed_"), claimed)
    explain = {
        "claimed_total_volume_l": causes.of_total_volume,
        "claimed_route_volume_l": causes.of_route_volume,
        "claimed_design_volume_l": causes.of_design_volume,
        "claimed_test_pressure_m": causes.of_test_pressure,
    }.get(fact)
    return explain(claimed) if explain else ()

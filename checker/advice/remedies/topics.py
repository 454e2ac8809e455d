"""The changes to propose for each kind of remedy that a rule can name, in an engineer's order."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from checker.advice import sizing
from checker.advice.checks import fact_of, is_of_the_sheet
from checker.advice.remedies import fields, heads, pipes, reducing, supply, valves
from checker.advice.remedies.change import Change
from checker.advice.remedies.trial import Trial, key_of
from checker.result.plan import Stage
from checker.rulebook.format import Remedy
from checker.rulebook.judging import Judgement

# The remedies that a rule can name, and one that is known only by its facts.
Kind = Remedy | Literal["booster"]
# Gives changes that should mend the failures of one group, the smallest first.
Proposer = Callable[[Trial, Sequence[Judgement]], Iterator[Change]]


@dataclass(frozen=True, eq=False)
class Topic:
    """Failures with the same `group_by` share one change. It must cure those whose remedy is one of `cures`.

    It is also tried for those that it `helps`, which a later topic cures, and where a fact that it `fills` is missing.
    """

    stage: Stage
    cures: Sequence[Kind]
    proposers: Sequence[Proposer]
    group_by: Callable[[Judgement], Hashable] = lambda _: None
    helps: Sequence[Kind] = ()
    fills: Callable[[Trial], bool] = lambda _: False


def remedy_of(judgement: Judgement) -> Kind | None:
    """Some rules say only that a field is to be set, or were written before their remedy was."""
    check = judgement.check
    if is_of_the_sheet(check):
        return "correct_claim"
    return _BY_FACT.get(fact_of(check), check.test.remedy)


_BY_FACT: dict[str, Kind] = {
    "water_m3": "more_water",
    "speed_m_per_s": "pipe_size",
    "booster_flow_lpm": "booster",
    "booster_curve_m booster_flow_lpm": "booster",
}


def _by_subject(failure: Judgement) -> str:
    return failure.subject.name


def _has_no_supply(design: Trial) -> bool:
    given = design.submission.supply
    if supply.is_wrong_kind(design):
        return True
    if given.type == "pump":
        return not (given.rated_flow_lpm and given.rated_head_m)
    return (
        given.type in ("inlet", "pressure_tank")
        and given.pressure_mpa is None
        and not design.facts.system.claimed_head_m
    )


def _has_no_water(design: Trial) -> bool:
    is_needed = design.facts.system.water_needed_m3 is not None and not design.submission.system.mains_connected
    return is_needed and design.submission.supply.water_m3 is None


TOPICS = (
    Topic("layout", ["set_field"], [fields.to_the_limit], key_of),
    Topic("layout", ["denser_spray"], [fields.denser]),
    Topic("layout", ["move_valve"], [valves.nearer_branch], key_of),
    Topic("layout", ["lower_valve"], [valves.lowered], key_of),
    Topic("layout", ["another_panel"], [valves.another_panel], valves.panel_of),
    Topic("layout", ["space_heads"], [heads.spaced], heads.room_of),
    Topic("layout", ["cover_room"], [heads.covering], _by_subject),
    # Before the sizes, which would otherwise make up for a booster that runs off its curve.
    Topic("supply", ["booster"], [supply.in_series], _by_subject),
    Topic("sizes", ["pipe_material"], [pipes.allowed_material], _by_subject),
    Topic("sizes", ["protect_pipe"], [pipes.wrapped, pipes.concealed], key_of),
    Topic(
        "sizes",
        [],
        [sizing.resized],
        helps=["pipe_size", "main_size", "stronger_supply"],
        fills=lambda design: bool(design.brief.unsized),
    ),
    Topic("supply", ["stronger_supply", "pump_flow", "pump_curve"], [supply.stronger], fills=_has_no_supply),
    Topic("supply", ["reducer_setting"], [reducing.higher_setting]),
    Topic("supply", ["lower_pressure"], [reducing.reducing_valves, supply.weaker]),
    Topic("supply", ["more_water"], [supply.more_water], fills=_has_no_water),
)

"""Which changes to propose for which failure. A topic goes by the facts that a check compares."""

from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from checker.advice.checks import fact_of
from checker.advice.remedies import claims, enlarging, fields, heads, pipes, reducing, supply, valves
from checker.advice.remedies.change import Change
from checker.advice.remedies.trial import Trial, key_of
from checker.rulebook.judging import Judgement
from checker.rulebook.rule import Check

# Gives changes that should mend the failures of one group, the smallest first.
Proposer = Callable[[Trial, Sequence[Judgement]], Iterator[Change]]


@dataclass(frozen=True, eq=False)
class Topic:
    """Each proposer offers a remedy of its own. Failures with the same `group_by` share one remedy."""

    facts: Collection[str]
    proposers: Sequence[Proposer]
    group_by: Callable[[Judgement], Hashable] = key_of


@dataclass(frozen=True)
class Group:
    topic: Topic
    failures: list[Judgement] = field(default_factory=list)


def _as_one(_: Judgement) -> None:
    return None


def _by_subject(failure: Judgement) -> str:
    return failure.subject.name


# The most important first, for when the allowance runs out.
TOPICS = (
    Topic(["available_head_m", "supplied_head_m"], [supply.stronger, enlarging.wider_pipes], _as_one),
    Topic(["highest_pressure_mpa"], [reducing.reducing_valves, supply.weaker], _as_one),
    Topic(["reducer_setting_mpa"], [reducing.higher_setting]),
    Topic(["rated_flow_lpm"], [supply.more_flow]),
    Topic(["curve_head_m rated_flow_lpm"], [supply.flatter_curve]),
    Topic(claims.FACTS, [claims.corrected], claims.group_by),
    Topic(["most_outlets_in_a_case"], [claims.worst_case]),
    Topic(["nominal_size", "outlets_fed"], [pipes.allowed_size], _by_subject),
    Topic(["smallest_main_size"], [pipes.wider_main]),
    Topic(["material", "secondary utility_consent"], [pipes.allowed_material], _by_subject),
    Topic(["rockwool_mm"], [pipes.wrapped, pipes.concealed]),
    Topic(["branch_distance_m"], [valves.nearer_branch]),
    Topic(["lowest_secondary_z_m"], [valves.lowered]),
    Topic(["units_on_panel"], [valves.another_panel], valves.panel_of),
    Topic(["nearest_head_m", "inside_room"], [heads.spaced], heads.room_of),
    Topic(["farthest_from_head_m", "use", "area_m2", "room.floor_area_m2"], [heads.covering], _by_subject),
    *(Topic([fact], [fields.to_the_limit]) for fact in fields.FIELDS),
)
_TOPIC_OF = {fact: topic for topic in TOPICS for fact in topic.facts}


def topic_of(check: Check) -> Topic | None:
    """A fact of the whole system is listed with a kind of subject where it counts only for that kind."""
    fact = fact_of(check)
    return _TOPIC_OF.get(f"{check.subject}.{fact}") or _TOPIC_OF.get(fact)


def groups_of(failures: Iterable[Judgement]) -> list[Group]:
    groups: dict[Hashable, Group] = {}
    for failure in failures:
        if topic := topic_of(failure.check):
            groups.setdefault((topic, topic.group_by(failure)), Group(topic)).failures.append(failure)
    return list(groups.values())

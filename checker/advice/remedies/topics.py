"""The changes to propose for each kind of remedy that a rule can name."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from checker.advice.remedies import claims, enlarging, fields, heads, pipes, reducing, supply, valves
from checker.advice.remedies.change import Change
from checker.advice.remedies.trial import Trial, key_of
from checker.rulebook.format import Remedy
from checker.rulebook.judging import Judgement

# Gives changes that should mend the failures of one group, the smallest first.
Proposer = Callable[[Trial, Sequence[Judgement]], Iterator[Change]]


@dataclass(frozen=True, eq=False)
class Topic:
    """Each proposer offers a remedy of its own. Failures with the same `group_by` share one remedy."""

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
TOPICS: Mapping[Remedy | None, Topic] = {
    "stronger_supply": Topic([supply.stronger, enlarging.wider_pipes], _as_one),
    "lower_pressure": Topic([reducing.reducing_valves, supply.weaker], _as_one),
    "reducer_setting": Topic([reducing.higher_setting]),
    "pump_flow": Topic([supply.more_flow]),
    "pump_curve": Topic([supply.flatter_curve]),
    "correct_claim": Topic([claims.corrected], claims.group_by),
    "add_case": Topic([claims.worst_case]),
    "pipe_size": Topic([pipes.allowed_size], _by_subject),
    "main_size": Topic([pipes.wider_main]),
    "pipe_material": Topic([pipes.allowed_material], _by_subject),
    "protect_pipe": Topic([pipes.wrapped, pipes.concealed]),
    "move_valve": Topic([valves.nearer_branch]),
    "lower_valve": Topic([valves.lowered]),
    "another_panel": Topic([valves.another_panel], valves.panel_of),
    "space_heads": Topic([heads.spaced], heads.room_of),
    "cover_room": Topic([heads.covering], _by_subject),
    "set_field": Topic([fields.to_the_limit]),
}


def groups_of(failures: Iterable[Judgement]) -> list[Group]:
    groups: dict[Hashable, Group] = {}
    for failure in failures:
        if topic := TOPICS.get(failure.check.test.remedy):
            groups.setdefault((topic, topic.group_by(failure)), Group(topic)).failures.append(failure)
    return list(groups.values())

"""One plan for all the failures of a design. Each change is made to the design as the earlier ones left it."""

from collections.abc import Collection, Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, islice
from typing import NamedTuple

from checker.advice.checks import is_of_the_sheet
from checker.advice.recalculation import recalculated, unexplained_m
from checker.advice.remedies.change import Change, joined
from checker.advice.remedies.fields import legal_flows
from checker.advice.remedies.topics import TOPICS, Topic, remedy_of
from checker.advice.remedies.trial import Key, Trial, key_of
from checker.rulebook.judging import Judgement

# A change may cause a failure of an earlier kind, as a higher pressure calls for a heavier pipe.
_MOST_PASSES = 3
_MOST_OPTIONS = 3
# When the changes of a topic do harm together, so many are tried alone.
_MOST_ALONE = 6
_MOST_RESTARTS = 2


class PlannedChange(NamedTuple):
    """It was made for its `targets`, and after it the findings in `cured` no longer fail."""

    topic: Topic
    change: Change
    targets: frozenset[Key]
    cured: frozenset[Key] = frozenset()


@dataclass(frozen=True)
class Planned:
    """`fixed` is the design after the steps, with its calculation redone if `is_redone`."""

    design: Trial
    steps: Sequence[PlannedChange]
    fixed: Trial
    is_redone: bool


def plan_for(design: Trial) -> Planned:
    """A plan never leaves a failure of its own making. The topic that made one is left out, and it starts again."""
    start = design.with_brief(replace(design.brief, extra_m=unexplained_m(design)))
    barred: set[Topic] = set()
    while True:
        planner = _Planner(start, barred)
        planner.run()
        faults = {planner.causes.get(key) for key in _failures(planner.trial) - _failures(start)} - {None}
        if not faults or len(barred) >= _MOST_RESTARTS:
            break
        barred.add(next(topic for topic in reversed(TOPICS) if topic in faults))
    trial, steps = planner.trial, planner.steps
    is_stale = any(step.change.stale for step in steps)
    is_redone = is_stale or any(each.status == "fail" and is_of_the_sheet(each.check) for each in trial.open)
    return Planned(design, steps, recalculated(trial, design) if is_redone else trial, is_redone)


def _failures(trial: Trial) -> set[Key]:
    """Those of the design. The sheet's own are settled last, all at once."""
    return {key_of(each) for each in trial.open if each.status == "fail" and not is_of_the_sheet(each.check)}


class _Planner:
    """`causes` has, for each failure that a change brought about, the topic of that change."""

    def __init__(self, trial: Trial, barred: Collection[Topic]) -> None:
        self.trial, self._barred = trial, barred
        self.steps: list[PlannedChange] = []
        self.causes: dict[Key, Topic] = {}
        self._given_up: set[tuple[Topic, frozenset[Key]]] = set()

    def run(self) -> None:
        for _ in range(_MOST_PASSES):
            made = len(self.steps)
            for topic in TOPICS:
                if topic.stage != "layout" and (raised := legal_flows(self.trial)):
                    self._accept([PlannedChange(TOPICS[0], raised, frozenset())], self.trial.after(raised))
                if topic not in self._barred:
                    self._attend_to(topic)
            if len(self.steps) == made:
                return

    def _groups(self, topic: Topic) -> list[list[Judgement]]:
        groups: dict[Hashable, list[Judgement]] = {}
        for each in self.trial.open:
            if each.status == "fail" and remedy_of(each) in (*topic.cures, *topic.helps):
                groups.setdefault(topic.group_by(each), []).append(each)
        found = list(groups.values()) or ([[]] if topic.fills(self.trial) else [])
        return [group for group in found if (topic, frozenset(map(key_of, group))) not in self._given_up]

    def _attend_to(self, topic: Topic) -> None:
        """All its groups at once, since 200 pipes with one fault should cost one recomputation."""
        before = self.trial
        pending = [self._options(before, topic, group) for group in self._groups(topic)]
        alone = _MOST_ALONE
        while tried := [(options, step) for options in pending if (step := next(options, None))]:
            steps = [step for _, step in tried]
            made = self._try(steps)
            if made is None and steps[1:]:
                made = [step for one in steps[:alone] for step in self._try([one]) or ()]
                alone = 0
            # An option was worked out for the design as it was, which the other groups' changes leave alone.
            pending = [options for options, step in tried if not any(step is each for each in made or ())]

    def _options(self, trial: Trial, topic: Topic, group: Sequence[Judgement]) -> Iterator[PlannedChange]:
        targets = frozenset(map(key_of, group))
        changes = chain.from_iterable(islice(propose(trial, group), _MOST_OPTIONS) for propose in topic.proposers)
        yield from (PlannedChange(topic, change, targets) for change in changes)
        self._given_up.add((topic, targets))

    def _try(self, steps: Sequence[PlannedChange]) -> Sequence[PlannedChange] | None:
        """Makes those of the changes that cure their failures. None if together they do harm."""
        try:
            after = self.trial.after(joined(step.change for step in steps))
        except LookupError:
            return None
        if any(self._is_harm(each, steps[0].topic) for each in after.open):
            return None
        failing = _failures(after)
        useful = [step for step in steps if not step.topic.cures or failing.isdisjoint(step.targets)]
        if len(useful) < len(steps):
            return self._try(useful) if useful else []
        self._accept(steps, after)
        return steps

    def _is_harm(self, judgement: Judgement, topic: Topic) -> bool:
        """A failure that no other topic can cure, or a rule that can no longer be checked and so might fail."""
        if judgement.status == "review" or is_of_the_sheet(judgement.check) or not self.trial.is_worse(judgement):
            return False
        return judgement.status == "unchecked" or remedy_of(judgement) in (None, *topic.cures)

    def _accept(self, steps: Sequence[PlannedChange], after: Trial) -> None:
        was, now = _failures(self.trial), _failures(after)
        by_the_way = was - now - frozenset().union(*(step.targets for step in steps))
        self.steps += (
            step._replace(cured=(step.targets - now) | (by_the_way if step is steps[0] else set())) for step in steps
        )
        self.causes |= dict.fromkeys(now - was, steps[0].topic)
        is_sized = any(path[-1] == "size" for step in steps for path in step.change.edits)
        self.trial = after.with_brief(replace(after.brief, unsized=frozenset())) if is_sized else after

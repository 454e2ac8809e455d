"""What would pass: for each failure, the smallest change found that passes when the design is recomputed."""

from collections.abc import Sequence

from checker.advice.remedies.change import Change, advice
from checker.advice.remedies.search import remedies_for
from checker.advice.remedies.topics import TOPICS, groups_of
from checker.advice.remedies.trial import Trial
from checker.advice.work import Allowance
from checker.facts.design import DesignFacts
from checker.rulebook.book import RuleBook
from checker.rulebook.judging import Judgement
from checker.wording import Paragraph, Text

# Counted in pipes recomputed.
_WORK, _LEAST_TRIALS, _MOST_TRIALS = 5000, 5, 30
_PIPES_TO_START, _PIPES_A_ROOM, _PIPES_A_VALVE_UNIT, _ACTUAL_FLOWS_COST = 60, 4, 30, 3
_MOST_PLANS = 30


def remedies_of(
    failures: Sequence[Judgement], judgements: Sequence[Judgement], facts: DesignFacts, book: RuleBook
) -> list[Paragraph | None]:
    submission = facts.submission
    size = _PIPES_TO_START + len(submission.pipes) + _PIPES_A_ROOM * len(submission.rooms)
    size += _PIPES_A_VALVE_UNIT * len(submission.valve_units)
    size *= _ACTUAL_FLOWS_COST if submission.system.method == "actual" and not submission.valve_units else 1
    design = Trial(
        facts, judgements, book, Allowance.for_size(size, _WORK, _LEAST_TRIALS, _MOST_TRIALS), Allowance(_MOST_PLANS)
    )
    groups = groups_of(failures)
    found: dict[int, list[Change]] = {id(group): [] for group in groups}
    # Every failure has its turn before any is given a second remedy.
    for turn in range(max(len(topic.proposers) for topic in TOPICS.values())):
        for topic in TOPICS.values():
            own = [group for group in groups if group.topic is topic]
            if own and turn < len(topic.proposers):
                for group, change in zip(own, remedies_for(design, own, topic.proposers[turn]), strict=True):
                    found[id(group)] += [change] if change else []
    worded: dict[int, Paragraph | None] = {}
    for group in groups:
        worded |= dict.fromkeys(map(id, group.failures), _in_words(found[id(group)]))
    return [worded.get(id(failure)) for failure in failures]


def _in_words(changes: Sequence[Change]) -> Paragraph | None:
    sentences: list[Text] = []
    for change in changes:
        sentences += [*(advice("or", first=change.words[0]) if sentences else change.words[:1]), *change.words[1:]]
    if any(change.stale for change in changes):
        sentences += advice("redo")
    return Paragraph(sentences, len(sentences)) if sentences else None

"""Tries the proposed changes, and keeps those that pass when the changed design is recomputed."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from checker.advice.remedies.change import Change, advice, joined
from checker.advice.remedies.topics import Group, Proposer, groups_of
from checker.advice.remedies.trial import Key, Trial, key_of
from checker.rulebook.judging import Judgement

_MOST_OPTIONS = 4
_MOST_FOLLOW_UPS = 3
# The groups of a topic are recomputed one by one if that takes no more than one part in so many of the allowance.
_SHARE_OF_ALLOWANCE = 6
_MOST_ALONE = 6


def remedies_for(design: Trial, groups: Sequence[Group], proposer: Proposer) -> list[Change | None]:
    """One for each group. Many groups, such as 200 pipes with one mistake, cost one recomputation if all goes well."""
    if not design.allowance.left:
        return [None] * len(groups)
    options = [islice(proposer(design, group.failures), _MOST_OPTIONS) for group in groups]
    firsts = [next(found, None) for found in options]
    remedies: list[Change | None] = [None] * len(groups)
    if len(groups) > max(1, design.allowance.left // _SHARE_OF_ALLOWANCE):
        remedies = _together(design, groups, firsts)
    left = [(at, first) for at, first in enumerate(firsts) if first and remedies[at] is None]
    for at, first in left[:_MOST_ALONE]:
        remedies[at] = _first_to_pass(design, _keys(groups[at]), chain([first], options[at]))
    return remedies


def _keys(group: Group) -> set[Key]:
    return set(map(key_of, group.failures))


def _together(design: Trial, groups: Sequence[Group], changes: Sequence[Change | None]) -> list[Change | None]:
    trial = design.after(joined(filter(None, changes))) if any(changes) else None
    if trial is None or any(map(design.is_worse, trial.open)):
        return [None] * len(groups)
    still_open = set(map(key_of, trial.open))
    return [
        change if still_open.isdisjoint(_keys(group)) else None for group, change in zip(groups, changes, strict=True)
    ]


def _first_to_pass(design: Trial, targets: set[Key], options: Iterable[Change]) -> Change | None:
    """A change that passes by itself is better than one that needs another to follow."""
    first: tuple[Change, Trial] | None = None
    for change in options:
        trial = design.after(change)
        if trial is None:
            return None
        obstacles = _obstacles(design, trial, targets)
        if not obstacles:
            return _with_cautions(design, trial, change)
        if first is None and all(judgement.status == "fail" for judgement in obstacles):
            first = change, trial
    return _followed_up(design, targets, *first) if first else None


def _obstacles(design: Trial, trial: Trial, targets: set[Key]) -> list[Judgement]:
    """A rule that can no longer be checked might be failing, so it counts too."""
    return [
        judgement
        for judgement in trial.open
        if key_of(judgement) in targets or (judgement.status != "review" and design.is_worse(judgement))
    ]


def _followed_up(design: Trial, targets: set[Key], change: Change, trial: Trial) -> Change | None:
    """Adds what the change makes necessary, such as a reducing valve behind a stronger pump."""
    for _ in range(_MOST_FOLLOW_UPS):
        obstacles = _obstacles(design, trial, targets)
        groups = groups_of(obstacles)
        if len(groups) > _MOST_ALONE or any(judgement.status != "fail" for judgement in obstacles):
            return None
        further = [next(_compatible(trial, group, change), None) for group in groups]
        if not further or not all(further):
            return None
        change = joined([change, *filter(None, further)])
        again = design.after(change)
        if again is None:
            return None
        trial = again
        if not _obstacles(design, trial, targets):
            return _with_cautions(design, trial, change)
    return None


def _compatible(trial: Trial, group: Group, change: Change) -> Iterator[Change]:
    options = (each for proposer in group.topic.proposers for each in proposer(trial, group.failures))
    return (option for option in islice(options, _MOST_OPTIONS) if not option.undoes(change))


def _with_cautions(design: Trial, trial: Trial, change: Change) -> Change:
    titles = {each.rule.entry.id: each.rule.title for each in trial.open if design.is_worse(each)}
    return joined([change, Change({}, advice("then_review", rules=list(titles.values())))]) if titles else change

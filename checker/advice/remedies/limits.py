"""A rule's limits, read from the rule book so that a local pack's count too."""

import re
from collections.abc import Iterator

from checker.advice.checks import fact_of
from checker.advice.remedies.change import down, up
from checker.advice.remedies.trial import Trial
from checker.facts.design import SubjectKind
from checker.facts.subject import Subject
from checker.rulebook.expressions import Scope
from checker.rulebook.judging import Judgement
from checker.rulebook.rule import Check, own_facts
from checker.unsure import known_part

_UNTIL = re.compile(r"\s*(\w+)\s*<\s*([0-9]+(?:\.[0-9]+)?)\s*")


def within_limit(failure: Judgement, places: int) -> float | None:
    """The figure of so many decimal places that just meets the limit. None if the limit is not known exactly."""
    limit, check = failure.limit, failure.check
    if isinstance(limit, bool) or not isinstance(limit, int | float):
        return None
    step = 10.0**-places
    if check.comparison == "under":
        return round(up(limit, places) - step, places)
    if check.comparison == "over":
        return round(down(limit, places) + step, places)
    if check.test.within and check.test.within.at_least >= step:
        # A claim is corrected to the figure that its reason prints.
        return round(limit, places)
    if check.comparison == "at_least" or check.test.safe_side == "higher":
        return up(limit, places)
    if check.comparison == "at_most" or check.test.safe_side == "lower":
        return down(limit, places)
    return round(limit, 3)


def ways_out(check: Check) -> Iterator[tuple[str, float]]:
    """For a condition such as `cable_diameter_mm < 1.2`: the fact, and the figure that lifts the check."""
    for condition in check.conditions:
        if match := _UNTIL.fullmatch(condition.text):
            yield match[1], float(match[2])


def limits_on(design: Trial, fact: str, kind: SubjectKind, subject: Subject) -> list[float]:
    """The limits that the rule book sets on a fact of this subject, whether or not they are met."""
    scope = Scope(design.facts.system)
    scope.subject, limits = subject, []
    for check in design.checks():
        if fact_of(check) == fact and check.subject == kind:
            scope.own = own_facts(check.subject)
            general = (each for each in check.conditions if each.names.isdisjoint(scope.own))
            if all(each.evaluate(scope) for each in general):
                limits += [known_part(limit.evaluate(scope)) for limit in check.limits]
    return [limit for limit in limits if limit is not None]

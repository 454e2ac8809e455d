"""Arithmetic and logic on facts that may be unsure, or have nothing to look at (None).

An Unsure number is a range. A comparison that the range leaves open is Unsure too, and so can never pass.
"""

import math
from collections.abc import Callable, Iterable
from typing import Any

from checker.unsure import Unsure, between, bounds, lacks_of, unknown
from checker.wording import Text

# Binary rounding alone: 0.1 + 0.2 + 0.3 meets 0.6.
SLACK = 1e-9
Truth = bool | Unsure | None
_UNDEFINED = Text("lack.undefined")


def _on_corners(operation: Callable[[float, float], float]) -> Callable[[Any, Any], Any]:
    """For an operation whose extremes lie at the ends of the ranges."""

    def apply(left: Any, right: Any) -> Any:
        if left is None or right is None:
            return None
        if type(left) is not Unsure and type(right) is not Unsure:
            result = operation(float(left), float(right))
            overflows = math.isinf(result) and math.isfinite(left) and math.isfinite(right)
            return unknown(_UNDEFINED) if overflows or math.isnan(result) else result
        corners = [operation(one, other) for one in bounds(left) for other in bounds(right)]
        lacks = lacks_of(left, right)
        return unknown(*lacks) if any(map(math.isnan, corners)) else between(min(corners), max(corners), lacks)

    return apply


add = _on_corners(lambda left, right: left + right)
subtract = _on_corners(lambda left, right: left - right)
multiply = _on_corners(lambda left, right: left * right if left and right else 0.0)
larger = _on_corners(max)
smaller = _on_corners(min)
_quotient = _on_corners(lambda left, right: left / right)


def divide(left: Any, right: Any) -> Any:
    if right is not None and bounds(right)[0] <= 0 <= bounds(right)[1]:
        return unknown(*(lacks_of(left, right) or (_UNDEFINED,)))
    return _quotient(left, right)


def negative(value: Any) -> Any:
    return subtract(0.0, value)


def magnitude(value: Any) -> Any:
    return larger(larger(value, negative(value)), 0.0)


def at_most(left: Any, right: Any) -> Truth:
    if left is None or right is None:
        return None
    if type(left) is not Unsure and type(right) is not Unsure:
        return bool(left <= right + SLACK)
    (left_low, left_high), (right_low, right_high) = bounds(left), bounds(right)
    if left_low > right_high + SLACK:
        return False
    return True if math.isfinite(left_high) and left_high <= right_low + SLACK else unknown(*lacks_of(left, right))


def at_least(left: Any, right: Any) -> Truth:
    return at_most(right, left)


def under(left: Any, right: Any) -> Truth:
    return negation(at_most(right, left))


def over(left: Any, right: Any) -> Truth:
    return negation(at_most(left, right))


def equal(left: Any, right: Any) -> Truth:
    if left is None or right is None:
        return None
    if isinstance(left, int | float | Unsure) and isinstance(right, int | float | Unsure):
        return every((at_most(left, right), at_most(right, left)))
    return unknown(*lacks) if (lacks := lacks_of(left, right)) else bool(left == right)


def among(value: Any, choices: Any) -> Truth:
    if type(value) is str and value in choices:
        return True
    return None if value is None else some(equal(value, choice) for choice in choices)


def negation(truth: Truth) -> Truth:
    return truth if truth is None or isinstance(truth, Unsure) else not truth


def every(truths: Iterable[Truth]) -> Truth:
    open_questions: list[Unsure | None] = []
    for truth in truths:
        if truth is False:
            return False
        if truth is not True:
            open_questions.append(truth)
    if None in open_questions:
        return None
    return unknown(*lacks_of(*open_questions)) if open_questions else True


def some(truths: Iterable[Truth]) -> Truth:
    open_questions = []
    for truth in truths:
        if truth is True:
            return True
        if isinstance(truth, Unsure):
            open_questions.append(truth)
    return unknown(*lacks_of(*open_questions)) if open_questions else False

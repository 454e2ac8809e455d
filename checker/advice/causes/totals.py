"""Why a total differs: parts left out of the sum, or a mistake in every loss."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import combinations

from checker.advice.causes.matching import HEAD_M, SUM_M, Cause, because, first_match, reproduces, together
from checker.advice.causes.reworking import Reworking
from checker.hydraulics.model import HydraulicModel

# The terms of a sum. All but `pipes` may be left out, and are named by the cause `no_NAME`.
Parts = Mapping[str, float]
Tries = Iterator[tuple[Cause, float]]
_MOST_ALTERNATIVES = 3


def friction_parts(model: HydraulicModel, reworking: Reworking) -> Parts:
    solution = reworking.solution
    devices = sum(model.network.pipes[pipe].device_loss_m for pipe in solution.route)
    others = {"detector": model.detector_m, "valve_unit": solution.unit_loss_m, "device": devices}
    return {"pipes": solution.friction_m - sum(others.values()), **others}


def other_parts(reworking: Reworking) -> Parts:
    solution = reworking.solution
    return {"rise": solution.rise_m, "hose": solution.hose_m, "outlet_head": solution.outlet_head_m}


def head_parts(model: HydraulicModel, reworking: Reworking) -> Parts:
    return {**friction_parts(model, reworking), **other_parts(reworking)}


def leaving_out(count: int, parts: Parts, cause: Cause = ()) -> Tries:
    """The sum without each choice of so many parts."""
    names = [name for name, part in parts.items() if name != "pipes" and abs(part) > HEAD_M.least]
    for left_out in combinations(names, count):
        total = sum(part for name, part in parts.items() if name not in left_out)
        yield together([cause, *(because(f"no_{name}", head=round(parts[name], 2)) for name in left_out)]), total


def cause_of_total(
    claimed: float,
    shown: Sequence[tuple[Cause, Parts]],
    reworkings: Iterable[Reworking],
    parts_of: Callable[[Reworking], Parts],
) -> Cause:
    """`shown` holds the sums that the sheet's other figures lead to, and the right one.

    The fewest mistakes are tried first. Of those that nothing else on the sheet shows, only fittings left out is
    paired with a part left out: more pairs would match almost any figure.
    """
    evident = (each for cause, parts in shown if cause for count in (0, 1) for each in leaving_out(count, parts, cause))
    if found := first_match(evident, claimed, HEAD_M):
        return found
    guessed = [(reworking.cause, parts_of(reworking)) for reworking in reworkings]
    omissions = [each for cause, parts in shown if not cause for each in leaving_out(1, parts)]
    one = omissions + [(cause, sum(parts.values())) for cause, parts in guessed]
    two = [each for cause, parts in shown for each in leaving_out(2, parts, cause)]
    two += [
        each for cause, parts in guessed if cause == because("no_fittings") for each in leaving_out(1, parts, cause)
    ]
    return _closest(one, claimed) or first_match(omissions, claimed, SUM_M) or _closest(two, claimed)


def _closest(tries: Iterable[tuple[Cause, float]], claimed: float) -> Cause:
    """One figure cannot always tell two mistakes apart. Both are then named, the more usual first."""
    errors: dict[Cause, float] = {}
    for cause, total in tries:
        if reproduces(total, claimed, HEAD_M):
            errors[cause] = min(abs(total - claimed), errors.get(cause, math.inf))
    slack = HEAD_M.least if claimed == round(claimed, 1) else HEAD_M.least / 2
    close = [cause for cause, error in errors.items() if error <= min(errors.values()) + slack]
    if len(close) > _MOST_ALTERNATIVES:
        return ()
    others = (because("or", first=cause[0]) + cause[1:] for cause in close[1:])
    return together([*close[:1], *others])

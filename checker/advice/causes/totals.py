"""Why a total differs: parts left out of the sum, or a mistake in every loss."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import combinations

from checker.advice.causes.matching import HEAD_M, Cause, because, first_match, together
from checker.advice.causes.reworking import Reworking
from checker.hydraulics.plant import Plant

# The terms of a sum. All but `pipes` may be left out, and are named by the cause `no_NAME`.
Parts = Mapping[str, float]
Tries = Iterator[tuple[Cause, float]]


def friction_parts(plant: Plant, reworking: Reworking) -> Parts:
    sheet = reworking.sheet
    devices = sum(plant.network.pipes[pipe].device_loss_m for pipe in sheet.route)
    others = {"detector": plant.detector_m, "valve_unit": sheet.unit_loss_m, "device": devices}
    return {"pipes": sheet.friction_m - sum(others.values()), **others}


def other_parts(reworking: Reworking) -> Parts:
    sheet = reworking.sheet
    return {"rise": sheet.rise_m, "hose": sheet.hose_m, "outlet_head": sheet.demand.head_m}


def head_parts(plant: Plant, reworking: Reworking) -> Parts:
    return {**friction_parts(plant, reworking), **other_parts(reworking)}


def leaving_out(count: int, parts: Parts, cause: Cause = ()) -> Tries:
    """The sum without each choice of so many parts."""
    names = [name for name, part in parts.items() if name != "pipes" and abs(part) > HEAD_M.least]
    for left_out in combinations(names, count):
        total = sum(part for name, part in parts.items() if name not in left_out)
        yield together([cause, *(because(f"no_{name}", head=round(parts[name], 2)) for name in left_out)]), total


def cause_of_total(
    claimed: float,
    shown: Iterable[tuple[Cause, Parts]],
    reworkings: Iterable[Reworking],
    parts_of: Callable[[Reworking], Parts],
) -> Cause:
    """`shown` holds the sums that the sheet's other figures lead to, and the right one.

    The fewest mistakes are tried first. Of those that nothing else on the sheet shows, only fittings left out is
    paired with a part left out: more pairs would match almost any figure.
    """
    sums = list(shown)

    def tries() -> Tries:
        for cause, parts in sums:
            for count in (0, 1):
                yield from leaving_out(count, parts, cause)
        guessed = []
        for reworking in reworkings:
            guessed.append((reworking.cause, parts_of(reworking)))
            yield from leaving_out(0, guessed[-1][1], reworking.cause)
        for cause, parts in sums:
            yield from leaving_out(2, parts, cause)
        for cause, parts in guessed:
            if cause == because("no_fittings"):
                yield from leaving_out(1, parts, cause)

    return first_match(tries(), claimed, HEAD_M)

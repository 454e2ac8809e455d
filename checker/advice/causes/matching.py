"""When a mistake counts as reproducing a claimed figure."""

from collections.abc import Iterable
from typing import NamedTuple

from checker.wording import Text

# The mistakes that together give a figure. Empty where none is known.
Cause = tuple[Text, ...]

_ROUND_FIGURE_SHARE = 0.01


class Rounding(NamedTuple):
    """How far a sheet may be off by rounding: a least amount, or a share of a figure that it worked out."""

    least: float
    share: float = 0.004


# Closer than a claim must agree to pass: among many mistakes, a loose match would often be chance.
BORE_MM, COEFFICIENT, LENGTH_M = Rounding(0.051, 0), Rounding(0.0051, 0), Rounding(0.051, 0)
FLOW_LPM, LOSS_M, HEAD_M, VOLUME_L = Rounding(1.0), Rounding(0.0101), Rounding(0.06, 0.002), Rounding(0.1)
# A sum of rows that were each rounded up. For a part left out of it, a loose match is evidence enough.
SUM_M = Rounding(0.15)


def reproduces(figure: float | None, claimed: float, rounding: Rounding) -> bool:
    """A claim with few digits, such as 48 or 21.6, may have been rounded by a whole unit of its last."""
    if figure is None:
        return False
    last_digit = 1.0 if claimed == round(claimed) else 0.1 if claimed == round(claimed, 1) else 0.0
    coarse = min(last_digit, _ROUND_FIGURE_SHARE * abs(figure))
    return abs(figure - claimed) <= max(rounding.least, rounding.share * abs(figure), coarse if rounding.share else 0)


def first_match(tries: Iterable[tuple[Cause, float | None]], claimed: float, rounding: Rounding) -> Cause:
    return next((cause for cause, figure in tries if cause and reproduces(figure, claimed, rounding)), ())


def because(name: str, /, **values: object) -> Cause:
    return (Text(f"advice.cause.{name}", **values),)


def together(causes: Iterable[Cause]) -> Cause:
    return tuple(dict.fromkeys(text for cause in causes for text in cause))

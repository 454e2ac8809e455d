"""Figures as the reports print them."""

from collections.abc import Iterable

from checker.reporting.templates import fixed
from checker.result.calculation import HighestPressure, Margin
from checker.wording import Language, say

# Losses and heads on the calculation sheet are printed to the millimetre.
SHEET_PLACES = 3


def places_for(values: Iterable[float | None], least: int, most: int) -> int:
    """The fewest decimal places that show a whole column exactly."""
    known = {value for value in values if value is not None}
    exact = (n for n in range(least, most) if all(abs(round(value, n) - value) < 1e-7 for value in known))
    return next(exact, most)


def signed(value: float | None, places: int = 2) -> str:
    text = fixed(value, places)
    return f"+{text}" if value is not None and round(value, places) > 0 else text


def printed(value: float | None, places: int = SHEET_PLACES) -> float:
    """What a reader keys into a calculator. A dash counts as nothing."""
    return round(value or 0.0, places)


def margin_places(required: float, available: float | None) -> int:
    """Enough places that a shortfall never reads as zero."""
    if available is None or available >= required:
        return 2
    telling = (n for n in range(2, 6) if round(required, n) != round(available, n) and round(required - available, n))
    return next(telling, 6)


def heads_line(margin: Margin, lang: Language) -> str:
    """The required and available head and the margin, as a sentence."""
    places = margin_places(margin.required_head_m, margin.available_head_m)
    return say(
        "report.heads" if margin.complete else "report.heads_at_least",
        lang,
        required=fixed(margin.required_head_m, places),
        available=fixed(margin.available_head_m, places),
        margin=fixed(margin.margin_m, places),
    )


def highest_line(highest: HighestPressure, lang: Language) -> str:
    key = (
        "highest_settled"
        if highest.settled_pressure_mpa is not None
        else "highest"
        if highest.exact
        else "highest_bound"
    )
    pressures = {"pressure": fixed(highest.pressure_mpa, 3), "settled": fixed(highest.settled_pressure_mpa, 3)}
    return say(f"report.{key}", lang, outlet=highest.outlet, flow=round(highest.flow_lpm, 1), **pressures)

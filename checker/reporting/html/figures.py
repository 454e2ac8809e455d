"""Figures as the report prints them."""

from collections.abc import Iterable

from checker.reporting.templates import fixed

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
    return next((n for n in range(2, 6) if round(required, n) != round(available, n)), 6)

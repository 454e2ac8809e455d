"""Figures as the reports print them."""

from collections.abc import Iterable
from typing import NamedTuple

from checker.hydraulics.supply import available_head
from checker.reporting.templates import fixed
from checker.result.calculation import CaseFigures, HighestPressure
from checker.submission.models import Supply
from checker.unsure import bounds
from checker.wording import Language, Text, decimals, number, say


def places_for(values: Iterable[float | None], least: int, most: int) -> int:
    """The fewest decimal places that show a whole column exactly."""
    known = {value for value in values if value is not None}
    exact = (n for n in range(least, most) if all(abs(round(value, n) - value) < 1e-7 for value in known))
    return next(exact, most)


def signed(value: float | None, places: int = 2) -> str:
    text = fixed(value, places)
    return f"+{text}" if printed(value, places) > 0 else text


def printed(value: float | None, places: int = 2) -> float:
    """What a reader keys into a calculator. A dash counts as nothing."""
    return float(decimals(value or 0.0, places))


class Heads(NamedTuple):
    """The required and available head of a case, and what is left, as every report prints them.

    A sign is ≥ or ≤ where the figure is only a bound. `called` is the key of the words for the available head.
    """

    required_m: float
    available_m: float | None
    required_sign: str
    available_sign: str
    called: str

    @property
    def places(self) -> int:
        """Enough that a shortfall never reads as zero."""
        if self.available_m is None or self.available_m >= self.required_m:
            return 2
        return next((n for n in range(2, 6) if printed(self.required_m, n) != printed(self.available_m, n)), 6)

    @property
    def margin_m(self) -> float | None:
        """The difference of the two heads as they are printed. Nothing is known of two lower bounds' difference."""
        if self.available_m is None or self.required_sign == self.available_sign == "≥":
            return None
        return printed(printed(self.available_m, self.places) - printed(self.required_m, self.places), self.places)

    @property
    def margin_sign(self) -> str:
        return self.available_sign or ("≤" if self.required_sign else "")

    @property
    def is_short(self) -> bool:
        return (self.margin_m or 0) < 0

    @property
    def required(self) -> str:
        return _bounded(self.required_sign, fixed(self.required_m, self.places))

    @property
    def available(self) -> str:
        return _bounded(self.available_sign, fixed(self.available_m, self.places))

    @property
    def margin(self) -> str:
        return _bounded("" if self.margin_m is None else self.margin_sign, signed(self.margin_m, self.places))

    def line(self, lang: Language) -> str:
        key = "report.heads_unknown" if self.available_m is None else "report.heads"
        figures = {"required": self.required, "available": self.available, "margin": self.margin}
        words = say(key, lang, called=Text(self.called), **figures).replace("\xa0", " ")
        return words + (say("report.lower_bound", lang) if self.required_sign else "")


def _bounded(sign: str, figure: str) -> str:
    return f"{sign}\xa0{figure}" if sign else figure


def heads_of(case: CaseFigures, supply: Supply) -> Heads | None:
    """Past the ends of a pump's curve, the bound that settles whether it suffices stands for the available head."""
    required, available, sign = case.required_head_m, case.available_head_m, ""
    if required is None:
        return None
    if available is None:
        low, high = bounds(available_head(supply, case.total_flow_lpm or 0.0))
        available, sign = (high, "≤") if high < required else (low, "≥") if low >= required else (None, "")
    is_rated = supply.type == "pump" and not sign and available == supply.rated_head_m
    kind = "rated" if is_rated else "boosted" if supply.type == "pump" and supply.pressure_mpa else supply.type
    return Heads(required, available, "" if case.complete else "≥", sign, f"report.available.{kind}")


def highest_line(highest: HighestPressure, lang: Language) -> str:
    """The circular's test gives no pressure at all where the supply cannot reach its flow."""
    if highest.settled_pressure_mpa is not None:
        key = "highest_settled" if highest.pressure_mpa else "highest_settled_low"
    else:
        key = "highest_low" if not highest.pressure_mpa else "highest" if highest.exact else "highest_bound"
    if key == "highest_low" and not highest.exact:
        return ""
    pressures = {"pressure": fixed(highest.pressure_mpa, 3), "settled": fixed(highest.settled_pressure_mpa, 3)}
    return say(f"report.{key}", lang, outlet=highest.outlet, flow=number(highest.flow_lpm, 1), **pressures)

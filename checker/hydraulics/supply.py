"""The head that a pump, tank or main gives at a flow. Curves are never extrapolated, only used as bounds."""

import math

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.law.constants import FORMULAS, METRES_PER_MPA
from checker.submission.fields import not_stated
from checker.submission.models import Submission, Supply
from checker.submission.piping import Booster
from checker.unsure import Figure, Unsure, between, bounds, lacks_of, unknown
from checker.wording import Text

Pump = Supply | Booster
_OWNERS = {Supply: "supply", Booster: "pipe.booster"}


def curve_head(pump: Pump, flow_lpm: float) -> Figure:
    if not pump.curve:
        return unknown(_lacking(pump, "curve"))
    flows, heads = zip(*sorted((point.flow_lpm, point.head_m) for point in pump.curve), strict=True)
    field = f"{_OWNERS[type(pump)]}.curve"
    off_curve = (Text("lack.curve_range", field=field, flow=round(flow_lpm, 1), first=flows[0], last=flows[-1]),)
    if round(flow_lpm - flows[-1], 9) > 0:
        return Unsure(-math.inf, heads[-1], off_curve)
    if round(flow_lpm - flows[0], 9) < 0:
        return Unsure(heads[0], math.inf, off_curve)
    return float(np.interp(flow_lpm, flows, heads))


def pump_head(pump: Pump, flow_lpm: float) -> Figure:
    """The least that a pump is sure to add: the lesser of its rating and its curve."""
    on_curve = curve_head(pump, flow_lpm)
    low, high = bounds(on_curve)
    if pump.rated_head_m is None:
        return Unsure(-math.inf, high, (_lacking(pump, "rated_head_m"),))
    lacks = lacks_of(on_curve)
    if low == -math.inf and high >= pump.rated_head_m:
        if pump.rated_flow_lpm is None:
            lacks += (_lacking(pump, "rated_flow_lpm"),)
        elif round(flow_lpm - pump.rated_flow_lpm, 9) <= 0:
            return pump.rated_head_m
    return between(min(low, pump.rated_head_m), min(high, pump.rated_head_m), lacks)


def pump_heads(pump: Pump, flows: Floats, rated: bool = True) -> Floats:
    """For many flows at once: the most that the pump can be counted on for, or with `rated=False` its curve."""
    limit = pump.rated_head_m or math.inf
    if not pump.curve:
        return np.full(flows.shape, pump.rated_head_m or 0.0)
    at, heads = np.array(sorted((point.flow_lpm, point.head_m) for point in pump.curve)).T
    given: Floats = np.minimum(np.interp(flows, at, heads), limit if rated else math.inf)
    return given


def available_head(supply: Supply, flow_lpm: float) -> Figure:
    """The least that the supply is sure to give."""
    if supply.type == "pump":
        return _raised(pump_head(supply, flow_lpm), supply.pressure_mpa)
    return _still_head(supply, supply.pressure_mpa)


def highest_head(submission: Submission, flow_lpm: float) -> Figure:
    supply = submission.supply
    most_mpa = supply.pressure_mpa if supply.highest_pressure_mpa is None else supply.highest_pressure_mpa
    if supply.type != "pump":
        return _still_head(supply, most_mpa)
    head = curve_head(supply, flow_lpm)
    if isinstance(head, Unsure) and supply.rated_head_m and (supply.certified or submission.system.is_route):
        # Up to its rated flow a pump gives at least its rated head.
        least = supply.rated_head_m if not supply.curve and flow_lpm <= (supply.rated_flow_lpm or 0) else head.low
        on_mains = submission.system.mains_connected
        of_rating = FORMULAS.most_of_rated_head_on_mains if on_mains else FORMULAS.most_of_rated_head
        most = min(head.high, most_of(supply, of_rating)) if supply.certified else head.high
        head = Unsure(min(least, most), most, head.lacks)
    return _raised(head, None if supply.pressure_mpa is None else most_mpa)


def greatest_head(submission: Submission, flow_lpm: float) -> Figure:
    """With no curve to show it, the most that the pump notice allows, whether or not the pump is certified."""
    as_certified = submission.model_copy(update={"supply": submission.supply.model_copy(update={"certified": True})})
    head = highest_head(as_certified, flow_lpm)
    return most if (most := bounds(head)[1]) < math.inf else unknown(*lacks_of(head))


def most_of(pump: Pump, of_rating: float) -> float:
    """The greatest head by the pump's curve, if that starts at no flow, and else by the pump notice."""
    at_shut_off = (point.head_m for point in pump.curve if point.flow_lpm == 0)
    return next(at_shut_off, FORMULAS.most_at_shut_off * of_rating * (pump.rated_head_m or math.inf))


def _lacking(pump: Pump, field: str) -> Text:
    return not_stated(f"{_OWNERS[type(pump)]}.{field}")


def _raised(head: Figure, main_mpa: float | None) -> Figure:
    """By the main that a booster draws from."""
    low, high = (bound + (main_mpa or 0.0) * METRES_PER_MPA for bound in bounds(head))
    return Unsure(low, high, head.lacks) if isinstance(head, Unsure) else low


def _still_head(supply: Supply, pressure_mpa: float | None) -> Figure:
    if supply.type == "gravity_tank":
        return 0.0
    return unknown(not_stated("supply.pressure_mpa")) if pressure_mpa is None else pressure_mpa * METRES_PER_MPA

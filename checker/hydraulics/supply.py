"""The head that a pump, tank or main gives at a flow. Curves are never extrapolated, only used as bounds."""

import math

import numpy as np

from checker.law.constants import METRES_PER_MPA
from checker.submission.fields import not_stated
from checker.submission.models import Supply
from checker.unsure import Figure, Unsure, between, bounds, lacks_of, unknown
from checker.wording import Text


def curve_head(supply: Supply, flow_lpm: float) -> Figure:
    if not supply.curve:
        return unknown(not_stated("supply.curve"))
    flows, heads = zip(*sorted((point.flow_lpm, point.head_m) for point in supply.curve), strict=True)
    off_curve = (Text("lack.curve_range", flow=round(flow_lpm, 1), first=flows[0], last=flows[-1]),)
    if round(flow_lpm - flows[-1], 9) > 0:
        return Unsure(-math.inf, heads[-1], off_curve)
    if round(flow_lpm - flows[0], 9) < 0:
        return Unsure(heads[0], math.inf, off_curve)
    return float(np.interp(flow_lpm, flows, heads))


def available_head(supply: Supply, flow_lpm: float) -> Figure:
    """The least that the supply is sure to give."""
    if supply.type != "pump":
        return _still_head(supply, supply.pressure_mpa)
    on_curve = curve_head(supply, flow_lpm)
    low, high = bounds(on_curve)
    if supply.rated_head_m is None:
        return Unsure(-math.inf, high, (not_stated("supply.rated_head_m"),))
    lacks = lacks_of(on_curve)
    if low == -math.inf and high >= supply.rated_head_m:
        if supply.rated_flow_lpm is None:
            lacks += (not_stated("supply.rated_flow_lpm"),)
        elif round(flow_lpm - supply.rated_flow_lpm, 9) <= 0:
            return supply.rated_head_m
    return between(min(low, supply.rated_head_m), min(high, supply.rated_head_m), lacks)


def highest_head(supply: Supply, flow_lpm: float) -> Figure:
    if supply.type == "pump":
        return curve_head(supply, flow_lpm)
    highest = supply.highest_pressure_mpa
    return _still_head(supply, supply.pressure_mpa if highest is None else highest)


def _still_head(supply: Supply, pressure_mpa: float | None) -> Figure:
    if supply.type == "gravity_tank":
        return 0.0
    return unknown(not_stated("supply.pressure_mpa")) if pressure_mpa is None else pressure_mpa * METRES_PER_MPA

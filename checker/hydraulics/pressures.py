"""The pressures that the piping must stand, in MPa."""

import numpy as np

from checker.hydraulics.analysis import Analysis
from checker.hydraulics.supply import curve_head, highest_head
from checker.law.constants import METRES_PER_MPA
from checker.unsure import Figure, Unsure, at_least, bounds, lacks_of, merged


def design_pressure(analysis: Analysis) -> Figure:
    """設計送水圧力: what the worst case needs at the supply, or what an inlet states if that is more."""
    supply = analysis.model.submission.supply
    needs = [solution.required for solution in analysis.solutions()]
    needed = max((bounds(need)[0] for need in needs), default=0.0) / METRES_PER_MPA
    stated = (supply.pressure_mpa or 0.0) if supply.type == "inlet" else 0.0
    return at_least(max(needed, stated, 0.0), merged([analysis.lacks, lacks_of(*needs)]))


def shut_off_pressure(analysis: Analysis) -> Figure:
    submission = analysis.model.submission
    if submission.supply.type == "inlet":
        return design_pressure(analysis)
    head = highest_head(submission, 0.0)
    if isinstance(head, Unsure):
        return at_least(max(head.low, submission.supply.rated_head_m or 0.0) / METRES_PER_MPA, head.lacks)
    return head / METRES_PER_MPA


def pressure_behind(analysis: Analysis, pipe: int, shut_off: Figure, in_place: bool) -> Figure:
    """With every outlet shut: that of the supply and the boosters before the pipe.

    `in_place` gives that at its lower end, after the rise to it and any reducing valve. A gravity tank has no other.
    """
    model = analysis.model
    network, devices, near = model.network, model.devices, model.network.ends[pipe][0]
    in_place |= model.submission.supply.type == "gravity_tank"
    head, lacks = bounds(shut_off)[0] * METRES_PER_MPA, lacks_of(shut_off)
    for device in (devices.each[number] for number in devices.passed(np.array([[near]]))[0]):
        if device.pump:
            boost = curve_head(device.pump, 0.0)
            head, lacks = head + max(bounds(boost)[0], device.pump.rated_head_m or 0.0), lacks + lacks_of(boost)
        if in_place:
            head = min(head, device.cap_m + float(network.rise[device.node]))
    if in_place:
        # With only a total rise, any pipe of a route may lie at the lower of its two ends.
        heights = network.rise[list(network.ends[pipe])] if model.known_heights else network.rise
        head -= float(heights.min())
    return at_least(max(head, 0.0) / METRES_PER_MPA, lacks)

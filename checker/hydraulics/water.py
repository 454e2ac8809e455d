"""The water that must be stored: so much for each outlet, or a density over an area for some minutes."""

import math
from typing import NamedTuple, get_args

from checker.hydraulics.discharge_zones import heads_of_zones, zones_together
from checker.hydraulics.model import HydraulicModel
from checker.law.circumstances import FoamAgent, row_for
from checker.law.systems import DensityRow
from checker.submission.fields import not_stated
from checker.unsure import Figure, Lacks, at_least, between, bounds, lacks_of, merged
from checker.wording import Text, number


class WaterNeed(NamedTuple):
    volume_m3: Figure
    workings: Text


def water_need(model: HydraulicModel, at_once: Figure) -> WaterNeed | None:
    """None where the law asks for none, or the system draws from the main."""
    legal, supply, duty = model.duty.legal, model.submission.supply, model.duty
    if model.profile.densities:
        return _by_density(model)
    is_on_the_main = supply.type == "mains" or (supply.type == "pump" and supply.pressure_mpa and not supply.water_m3)
    if legal is None or (model.profile.mains_connected and is_on_the_main):
        return None
    if legal.water_in_all_m3:
        volume = at_least(legal.water_in_all_m3, duty.flow_lacks)
        return WaterNeed(volume, Text("reason.water_in_all", volume=legal.water_in_all_m3))
    if legal.water_m3 is None:
        return None
    if legal.water_outlets:
        at_once = min(legal.water_outlets, duty.installed)
    elif duty.zones and not model.is_route and (zones := model.practice.zones_for_water):
        together = zones_together(model.submission, [model.outlets[at] for at in model.counted], zones)
        at_once = at_least(max(duty.count, *map(len, together)), duty.count_lacks)
    fewest, most = bounds(at_once)
    volume = between(fewest * legal.water_m3, most * legal.water_m3, lacks_of(at_once))
    return WaterNeed(volume, Text("reason.water_by_count", count=number(fewest, 0), each=legal.water_m3))


def density_rows(model: HydraulicModel) -> tuple[list[DensityRow], Lacks]:
    """The row that fits, or else all that may, and what would choose among them."""
    rows, design = model.profile.densities, model.duty.design
    if row := row_for(rows, design):
        return [row], ()
    if by_agent := [row for agent in get_args(FoamAgent) if (row := row_for(rows, design._replace(foam_agent=agent)))]:
        return by_agent, (not_stated("system.foam_agent"),)
    return list(rows), (Text("lack.spray_occupancy"),)


def _by_density(model: HydraulicModel) -> WaterNeed:
    rows, lacks = density_rows(model)
    needs = [_of_row(model, row) for row in rows]
    lows, highs = zip(*(bounds(need.volume_m3) for need in needs), strict=True)
    lacks = merged([lacks, lacks_of(*(need.volume_m3 for need in needs))])
    return WaterNeed(between(min(lows), max(highs), lacks), needs[lows.index(min(lows))].workings)


def _of_row(model: HydraulicModel, row: DensityRow) -> WaterNeed:
    area = _area_m2(model, row)
    in_pipes: Figure = 0.0
    if row.fills_pipes:
        litres = sum(one.pipe.length_m * (one.litres_per_m or 0.0) for one in model.frictions)
        in_pipes = at_least(litres, merged(one.bore_lacks for one in model.frictions))
    low, high = (
        (min(size, row.up_to_m2 or math.inf) * row.lpm_per_m2 * row.minutes + filled) / 1000
        for size, filled in zip(bounds(area), bounds(in_pipes), strict=True)
    )
    figures = {"area": number(min(bounds(area)[0], row.up_to_m2 or math.inf), 2), "density": row.lpm_per_m2}
    key = "reason.water_with_pipes" if row.fills_pipes else "reason.water_by_area"
    workings = Text(key, **figures, minutes=row.minutes, pipes=number(bounds(in_pipes)[0] / 1000, 3))
    return WaterNeed(between(low, high, lacks_of(area, in_pipes)), workings)


def _area_m2(model: HydraulicModel, row: DensityRow) -> Figure:
    at_once, duty = model.practice.zones_for_water or 1, model.duty
    if not isinstance(row.area, str):
        return row.area * at_once
    areas = {zone.id: zone.area_m2 for zone in model.submission.zones}
    names = sorted({*areas, *heads_of_zones(model.outlets)})
    unstated = tuple(not_stated("zone.area_m2", name) for name in names if not areas.get(name))
    if model.is_route and (unstated or not names):
        # The zone can be no larger than its heads' flow would cover.
        most = duty.count * duty.flow_lpm / row.lpm_per_m2 if duty.flow_lpm and not duty.count_lacks else math.inf
        return between(0.0, most * at_once if row.area == "largest_zone" else math.inf, (Text("lack.zone_area"),))
    if not names:
        return between(0.0, math.inf, duty.count_lacks)
    if row.area == "all_zones":
        choices = [names]
    elif at_once == 1 or model.is_route:
        # A route's one zone stands for its neighbours too.
        return at_least(at_once * max(areas.get(name) or 0.0 for name in names), unstated + duty.count_lacks)
    else:
        together = zones_together(model.submission, model.outlets, at_once)
        choices = [sorted({head.zone for head in heads if head.zone}) for heads in together]
    largest = max(sum(areas.get(name) or 0.0 for name in choice) for choice in choices)
    return at_least(largest, unstated + duty.count_lacks)

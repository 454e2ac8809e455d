"""What a sheet says of a duty that the law leaves to the designer: each outlet's flow, how many open, and the zone."""

from collections.abc import Sequence
from typing import Any

from checker.law.systems import Profile
from checker.readers.sheets.figures import METRE, SheetFigure
from checker.readers.sheets.particulars import Particulars
from checker.readers.sheets.remarks import Trail
from checker.readers.sheets.rows import Section
from checker.readers.sheets.statements import Statement
from checker.readers.sheets.summary import head_in
from checker.readers.sheets.vocabulary import mentions

_SAME = 0.011


def put_stated_duty(
    data: dict[str, Any], profile: Profile, said: Particulars, sections: Sequence[Section], trail: Trail
) -> None:
    """Where the title block is silent, the last section carries one outlet's flow and the first that of all."""
    system, flows = data["system"], [each.figures["flow"] for each in sections if each.value("flow")]
    if not flows or not (profile.stated or system.get("head") == "open"):
        return
    least, most = min(flows, key=lambda flow: flow.value), max(flows, key=lambda flow: flow.value)
    if profile.stated and system.get("flow_per_outlet_lpm", most.value + 1) > least.value * (1 + _SAME):
        trail.put(data, (), "system.flow_per_outlet_lpm", least.value, least)
    each_lpm = system.get("flow_per_outlet_lpm") or (least.value if least.value < 100 else None)
    if "simultaneous_outlets" not in system and each_lpm:
        trail.put(data, (), "system.simultaneous_outlets", max(int(most.value / each_lpm + _SAME), 1), most)
    if not profile.densities:
        return
    kinds = said.choice("protected", "use")
    if "occupancy" not in data["project"] and len(kinds) == 1:
        [(kind, cell)] = kinds.items()
        trail.put(data, (), "project.occupancy", kind, cell)
    if (area := said.figure("zone_area", "area")) and area.value:
        data["zones"] = [zone] = [{"id": "1"}]
        trail.put(zone, ("zones", 0), "area_m2", area.converted(1).value, area)
        heads, at_once = said.figure("zone_heads", "count", None), said.figure("zone_count", "count", None)
        if not heads and at_once and at_once.value >= 1 and each_lpm:
            heads = at_once._replace(value=most.value / each_lpm / at_once.value + _SAME)
        if heads and heads.value >= 1:
            trail.put(zone, ("zones", 0), "heads", int(heads.value), heads)


def is_to_auxiliary_hydrants(profile: Profile, said: Particulars, terms: dict[str, SheetFigure]) -> bool:
    """A sheet of heads may mention them too, but its outlet needs far less pressure."""
    if not (profile.auxiliary and "outlet" in terms):
        return False
    is_named = said.find(lambda text: [True] * mentions("auxiliary", text))
    return bool(is_named) and terms["outlet"].value > 2 * profile.duties[-1].least_mpa * 100


def chosen_pressure(statements: Sequence[Statement], per_mpa: float) -> SheetFigure | None:
    """The 設計送水圧力, in metres, where the sheet states one apart from the sum that it works out."""
    heads = [(figure, each) for each in statements if each.role == "head" and (figure := head_in(each, per_mpa, METRE))]
    if not heads:
        return None
    least = min((figure for figure, _ in heads), key=lambda figure: figure.value)
    sums = [figure for each in statements if each.role == "sum" and (figure := head_in(each, per_mpa, METRE))]
    total = max(sums, key=lambda figure: figure.value, default=least)
    # Friction alone is never so large a part of it.
    least = total if not heads[1:] and total.value > 0.7 * least.value else least
    for figure, each in sorted(heads, key=lambda head: head[0].value):
        if not mentions("inlet_pressure", each.label.text) or each.side == "need":
            continue
        is_restated = abs(figure.value - least.value) <= max(figure.step, least.step) / 2 and figure.step <= 1
        if each.side == "have" or not is_restated:
            return figure
    return None

"""Puts a table's columns into metres and L/min: by their headings, and where those are silent by the arithmetic."""

import math
from collections.abc import Mapping, Sequence
from statistics import median

from checker.law.constants import NOTICE
from checker.law.tables import size_number
from checker.readers.sheets.figures import METRE, Unit
from checker.readers.sheets.headings import LENGTHS
from checker.readers.sheets.remarks import Trail
from checker.readers.sheets.roles import Figures, ratio_of, total_lengths
from checker.readers.sheets.rows import Section

KINDS_OF_ROLE = {
    **dict.fromkeys((*LENGTHS, "rise"), ("length",)),
    **dict.fromkeys(("loss", "head", "running"), ("length", "pressure")),
    "unit_loss": ("gradient", "pressure_gradient", "share"),
    "flow": ("flow",),
}
# A loss worked from the nominal size is within this factor of the true one, and any other unit is farther off.
_ROUGHLY = 3.2
_ROUGH_COEFFICIENT, _NOMINAL_PER_CM_OF_BORE = 1.2, 9.5


def in_own_units(
    stated: Mapping[str, Figures], sections: Sequence[Section], per_mpa: float, trail: Trail
) -> tuple[dict[str, Figures], dict[str, Unit]]:
    """The figures of each role, converted, and the unit that the sheet has them in."""
    units, found = dict[str, Unit](), dict[str, Figures]()
    for role, figures in stated.items():
        kinds = KINDS_OF_ROLE.get(role, ())
        for figure in filter(None, figures):
            # A unit loss is often headed with the unit of the loss alone.
            is_shortened = role == "unit_loss" and figure.is_in("length", "pressure")
            if figure.unit and figure.is_in(*kinds):
                units.setdefault(role, figure.unit)
            elif figure.unit and kinds and not is_shortened:
                trail.unaccounted(figure.cell)
        found[role] = [one and (one if one.is_in(*kinds) else one._replace(unit=None)) for one in figures]

    def convert(usual: Unit, *roles: str) -> None:
        for role in (role for role in roles if role in found):
            found[role] = [one and one.converted(per_mpa, units.setdefault(role, usual)) for one in found[role]]

    is_assumed = "loss" not in units or "flow" not in units
    convert(METRE, *LENGTHS, "rise", "flow", "loss")
    convert(units.get("loss", METRE), "head", "running")
    nothing = [None] * len(sections)
    totals = total_lengths(found, len(sections))
    if "unit_loss" in found:
        convert(_unit_of_unit_loss(totals, {"loss": nothing, **found}, units, per_mpa, trail), "unit_loss")
    if is_assumed:
        _check_scale(sections, totals, found, trail)
    return found, units


def _unit_of_unit_loss(
    totals: Figures, found: Mapping[str, Figures], units: Mapping[str, Unit], per_mpa: float, trail: Trail
) -> Unit:
    first, stated = next(filter(None, found["unit_loss"])), units.get("unit_loss")
    in_pressure = units.get("loss", METRE).kind == "pressure"
    losses = [loss and loss.times(1 / per_mpa if in_pressure else 1) for loss in found["loss"]]
    ratio = ratio_of(totals, found["unit_loss"], losses)
    worked = Unit("pressure_gradient" if in_pressure else "gradient", 100 * ratio) if ratio else None
    if stated and worked:
        one, other = (first._replace(value=1, unit=unit).converted(per_mpa).value for unit in (stated, worked))
        if abs(math.log10(one / other)) > 0.1:
            trail.remark("unclear", "unit_differs", first.cell)
    elif not stated and not worked:
        trail.remark("unclear", "no_unit", first.cell)
    return stated or worked or Unit("gradient", 1)


def _check_scale(sections: Sequence[Section], totals: Figures, found: Mapping[str, Figures], trail: Trail) -> None:
    """With no units in the headings, metres and L/min are taken only if the losses are of the right order."""
    ratios = []
    for section, total, flow, loss in zip(sections, totals, found.get("flow", ()), found.get("loss", ()), strict=False):
        if (size := section.size) and total and flow and loss and min(total.value, flow.value) > 0:
            bore_cm = size_number(size) / _NOMINAL_PER_CM_OF_BORE
            per_100m = _ROUGH_COEFFICIENT * flow.value**NOTICE.flow_exponent / bore_cm**NOTICE.bore_exponent
            ratios.append(100 * loss.value / total.value / per_100m)
    if ratios and not 1 / _ROUGHLY < median(ratios) < _ROUGHLY:
        trail.remark("unclear", "no_unit", next(filter(None, found["loss"])).cell)

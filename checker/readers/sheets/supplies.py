"""The pump, main or tank, and the water. What the sheet says is needed is never taken for what is provided."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from checker.law.constants import METRES_PER_MPA
from checker.readers.sheets.figures import METRE, SheetFigure, Unit, lone_figure
from checker.readers.sheets.remarks import Trail
from checker.readers.sheets.statements import Statement
from checker.readers.sheets.summary import head_in
from checker.readers.sheets.vocabulary import mentions

_KINDS = {"head": ("length", "pressure", None), "pump_flow": ("flow", None), "water": ("volume", None)}
_ROWS_UNDER_A_HEADING = 7.5


@dataclass
class StatedSupply:
    """By field of the supply, and of the claims."""

    provided: dict[str, SheetFigure] = field(default_factory=dict)
    needed: dict[str, SheetFigure] = field(default_factory=dict)


def read_supply(statements: Sequence[Statement], per_mpa: float, trail: Trail) -> StatedSupply:
    supply = StatedSupply()
    fields = {"head": "rated_head_m", "pump_flow": "rated_flow_lpm", "water": "water_m3"}
    for role, name in fields.items():
        found = [(figure.converted(per_mpa), side) for figure, side in _sided(statements, role)]
        have, need = ([figure for figure, side in found if side == wanted] for wanted in ("have", "need"))
        have = have or [figure for figure, side in found if side == ("" if role == "water" else "likely")]
        if have:
            supply.provided[name] = least = min(have, key=lambda figure: figure.value)
            for other in (figure for figure in have if figure.value > 1.025 * least.value):
                trail.remark("unclear", "two_ratings", other.cell, about=f"supply.{name}", other=least.cell.address)
        if need and role != "head":
            supply.needed["pump_flow_lpm" if role == "pump_flow" else name] = max(need, key=lambda figure: figure.value)
    for role, name in (("mains", "pressure_mpa"), ("highest", "highest_pressure_mpa")):
        stated = [
            figure
            for each in statements
            if each.role == role
            and (figure := each.first("pressure") or head_in(each, per_mpa, METRE, "", "have", "need"))
        ]
        pressures = [
            figure.converted(1)
            if figure.is_in("pressure") and figure.scale == 1
            else figure.times(1 / (per_mpa if figure.is_in("pressure") else METRES_PER_MPA))
            for figure in stated
        ]
        if pressures:
            supply.provided[name] = (min if role == "mains" else max)(pressures, key=lambda figure: figure.value)
    return supply


def _sided(statements: Sequence[Statement], role: str) -> Iterator[tuple[SheetFigure, str]]:
    for place, each in enumerate(statements):
        if each.role in ("pump", "") and role != "water":
            yield from _of_pump(each, role, any(other.cell is each.cell for other in statements[place + 1 :][:1]))
        # 必要水量 is a flow on one sheet and a volume on another.
        is_akin = {each.role, role} == {"water", "pump_flow"}
        if each.role != role and not is_akin:
            continue
        figures = [(figure, side) for figure, side in each.figures if figure.is_in(*_KINDS[role]) and side != "working"]
        is_other = role != "head" and each.first("flow" if role == "water" else "volume")
        figures = [entry for entry in figures if entry[0].unit] or ([] if is_akin or is_other else figures)
        is_worked = (
            "=" in each.text.lstrip("= ")
            and any(side == "working" for _, side in each.figures)
            and "(" not in each.text
        )
        is_compared = any(side == "need" for _, side in each.figures)
        own = each.side or ("need" if is_worked and not is_compared and role != "head" else "")
        own = own or (_side_under_heading(statements, place) if role != "water" else "")
        firsts: dict[str, SheetFigure] = {}
        for figure, side in figures:
            firsts.setdefault(side or own, figure)
        yield from ((figure, side) for side, figure in firsts.items())
        # Of two volumes side by side, either could be the one that is stored.
        others = (figure for figure, side in figures if not (side or own) and lone_figure(figure.cell))
        yield from ((figure, "") for figure in others if role == "water" and figure is not firsts[""])


def _of_pump(statement: Statement, role: str, runs_on: bool) -> Iterator[tuple[SheetFigure, str]]:
    """65φ×300L/min×62m×5.5kW"""
    flows = [entry for entry in statement.figures if entry[0].is_in("flow")]
    heads = [
        entry
        for entry in statement.figures
        if entry[0].is_in("length", "pressure") and entry[0].unit != Unit("length", 0.001)
    ]
    is_needed = statement.side == "need" or re.search(r"[\dm分nW] ?以上", statement.text)
    if (flows and heads and (statement.role or "kw" in statement.text.lower())) or (
        statement.role and (statement.side or runs_on)
    ):
        for figure, side in (heads if role == "head" else flows)[:1]:
            yield figure, "need" if is_needed or side == "need" else "have"


def _side_under_heading(statements: Sequence[Statement], place: int) -> str:
    """Under 選定ポンプ, a plain 全揚程 is the pump's. So is ポンプ全揚程 after 必要全揚程."""
    earlier, statement = statements[:place], statements[place]
    beside = (
        each for each in statements if abs(each.cell.y - statement.cell.y) < 0.3 and each.cell is not statement.cell
    )
    if any(mentions("pump_data", each.label.text) for each in beside) and any(each.role == "head" for each in earlier):
        return "have"
    for each in reversed(earlier):
        if statement.cell.y - each.cell.y > _ROWS_UNDER_A_HEADING:
            break
        is_in_line = (
            statement.cell.y - each.cell.y < 0.3 or each.cell.overlap(statement.cell.left - 2, statement.cell.right) > 0
        )
        is_caption = not each.values and statement.cell.y - each.cell.y < 2.5 and each.cell.left <= statement.cell.left
        if each.role == "pump" and (is_in_line or is_caption):
            return each.side or ("have" if any(other.role == "head" and other.figures for other in earlier) else "")
        if each.role in ("friction", "rise", "hose", "outlet") and is_in_line:
            break
    heads = [each for each in statements if each.role == "head" and each.figures]
    has_need = any(each.side == "need" or "ポンプ" not in each.label.text for each in heads) or any(
        each.role == "sum" for each in statements
    )
    has_pumps = any("ポンプ" in each.label.text and each.side != "need" for each in heads)
    sentence = [each.text for each in statements if each.cell is statement.cell]
    is_chosen = sentence[1:] and any("ポンプ" in text and "以上" not in text for text in sentence)
    return "have" if is_chosen else "likely" if "ポンプ" in statement.label.text and has_need and has_pumps else ""

"""Checks a sheet to hand in against itself, since any of its formulas may have been typed over."""

from collections.abc import Iterable

from checker.law.constants import FORMULAS, METRES_PER_MPA, SPLASH
from checker.readers.sheets.figures import differs
from checker.readers.sheets.grid import SheetCell
from checker.readers.sheets.hand_in.form import FRICTION_TERMS, HEAD_TERMS, named
from checker.readers.sheets.hand_in.lines import CaseBlock, SectionBlock, SortedSheet

# A page or a PDF has each figure only as it is shown.
_ROUNDING = 0.005


class SheetSums:
    def __init__(self, sheet: SortedSheet) -> None:
        self._sheet = sheet

    def value(self, cell: SheetCell | None) -> float:
        figure = self._sheet.figure(cell)
        return figure.value if figure else 0.0

    def expect(self, cell: SheetCell | None, worked: float, key: str, slack: float = 0.0) -> None:
        if (stated := self._sheet.figure(cell)) and differs(stated, worked, slack):
            self._sheet.trail.discrepancy(key, stated, worked)

    def _expect_sum(self, cell: SheetCell | None, parts: Iterable[SheetCell | None], key: str) -> None:
        values = [self.value(part) for part in parts if part]
        self.expect(cell, sum(values), key, _ROUNDING * len(values))

    def check_case(self, case: CaseBlock) -> None:
        for section in case.sections:
            self._check_section(section)
        terms = {path.removeprefix("term."): cell for path, cell in case.values.items()}
        route = [section for section in case.sections if section.is_on_route]
        losses = (cell for each in route for cell in (each.cells.get("loss"), each.fields.get("pipes.device_loss_m")))
        self._expect_sum(terms.get("pipes_m"), losses, "sum")
        self._expect_sum(terms.get("friction_m"), map(terms.get, FRICTION_TERMS), "carried")
        head = terms.get("required_m") or terms.get("needed_fall_m")
        self._expect_sum(head, map(terms.get, HEAD_TERMS), "head")
        if head is None:
            self._sheet.trail.remark("unclear", "no_head")
        if any("rise" in section.cells for section in route):
            rise = sum(self.value(section.cells.get("rise")) for section in route)
            self.expect(terms.get("rise_m"), rise, "parts")
            self.expect(terms.get("fall_m"), -rise, "parts")
        self.expect(terms.get("needed_mpa"), self.value(head) / METRES_PER_MPA, "restated", -0.008)
        self.expect(terms.get("with_margin_m"), self.value(head) * self.value(terms.get("margin")), "margin")
        for one, other in zip(case.loops[::2], case.loops[1::2], strict=False):
            self.expect(other, self.value(one), "twice", FORMULAS.loop_balance_under_m)
        kind = named("case", case.values["case.kind"].text) if "case.kind" in case.values else ""
        if route and (flow := self._flow_of(kind)):
            # A loop divides it, and another system's water may join it.
            is_plain = len(route) == len(case.sections) and "shared_flows" not in self._sheet.records
            for section in route if is_plain else route[:1]:
                self.expect(section.cells.get("flow"), flow, "twice")

    def _flow_of(self, condition: str) -> float | None:
        """At the end of the route, for those of Pa to Pd whose rows the rules do not see."""
        path = {"pa": "valve_units.claimed.flow_a_lpm", "pb": "valve_units.claimed.flow_b_lpm"}.get(condition)
        return SPLASH.one_head_lpm if condition == "pc" else self.value(self._sheet.values.get(path or ""))

    def _check_section(self, section: SectionBlock) -> None:
        cells = section.cells
        if section.fittings:
            lengths = (self.value(one.get("count")) * self.value(one.get("each")) for one in section.fittings)
            self.expect(cells.get("fitted"), sum(lengths), "fitted")
        self._expect_sum(cells.get("total"), map(cells.get, ("length", "fitted")), "total")
        total = self.value(cells.get("total"))
        loss = total * self.value(cells.get("unit_loss")) / 100
        self.expect(cells.get("loss"), loss, "loss", total * _ROUNDING / 100)
        if not cells.keys() >= {"flow", "loss"}:
            self._sheet.trail.remark("unclear", "rows_without_loss", section.first)

    def check_repeat(self, section: SectionBlock, first: SectionBlock) -> None:
        """A section that stands in several tables is one pipe."""
        for column in ("bore", "coefficient", "length", "fitted"):
            self.expect(section.cells.get(column), self.value(first.cells.get(column)), "twice")
        for column in ("material", "size", "joint"):
            one, other = first.cells.get(column), section.cells.get(column)
            if one and other and one.text != other.text:
                self._sheet.trail.remark("unclear", "several", other, choices=[one.shown, other.shown])
        for path, cell in section.fields.items():
            self.expect(cell, self.value(first.fields.get(path)), "twice")
        for fitting in section.fittings:
            self._sheet.trail.unaccounted(fitting["item"])

    def check_volumes(self) -> None:
        sheet = self._sheet
        for column in ("total", "route"):
            litres = sum(self.value(row.get("each")) * self.value(row.get(column)) for row in sheet.volumes)
            self.expect(sheet.values.get(f"valve_units.claimed.{column}_volume_l"), litres, "sum")

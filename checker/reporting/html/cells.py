"""Where on the calculation sheet each finding's figure stands, so that a link lands on that cell."""

from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup

from checker.reporting.html.findings import MOST_PLACES
from checker.reporting.sheet import Sheet, SheetRow, Sheets
from checker.reporting.view import CaseView, ReportView
from checker.result.calculation import PipeFlow
from checker.result.models import Finding
from checker.submission.models import ZoneClaim

# The table that a cell is in (a case's number, a valve unit, or a word), its column or line, and its row.
CellPlace = tuple[int | str, str, str]

_COLUMNS = {
    "coefficient": "size", "bore": "size", "fittings": "equivalent", "unknown_loss": "loss",
    "flow": "claimed_flow", "loss": "claimed_loss",
}  # fmt: skip
_LINES = {"friction_head": "friction", "required_head": "required", "hose": "hose"}
_MOST_DRY_PIPES = 40


class SupplyRow(NamedTuple):
    title: str
    finding: Finding


class SheetCells:
    """`supply` lists what was checked of the pump and the water, and `dry` the faulty pipes that no sheet has."""

    def __init__(self, design: ReportView, sheets: Sheets) -> None:
        self._design, self._sheets = design, sheets
        ordered = sorted(sheets.sheets, key=lambda sheet: sheet.case is not self._shown(design.governing))
        self._rows = {sheet.case.number: {row.pipe.id for row in sheet.rows} for sheet in ordered}
        self._by_number: dict[int, Sheet] = {sheet.case.number: sheet for sheet in ordered}
        titles = {rule.id: rule.title for rule in design.result.rules}
        self.supply = [
            SupplyRow(titles[one.rule], one)
            for one in design.result.findings
            if one.shows in ("supply", "available_head")
            and isinstance(one.value, float)
            and one.status != "not_applicable"
        ]
        self._in_supply = {row.finding.key for row in self.supply}
        faulty = (name for kind, name in design.flags if kind == "pipe" and name in design.pipes)
        dry = [name for name in faulty if not any(name in rows for rows in self._rows.values())][:_MOST_DRY_PIPES]
        self.dry = [_dry_row(design, name) for name in dry]
        self._rows[0] = set(dry)
        self._marks: dict[CellPlace, tuple[str, str]] = {}
        self.anchors: dict[str | None, str] = {}
        for problem in design.problems:
            for finding in problem.findings[:MOST_PLACES]:
                if place := next(self._places(finding), None):
                    mark = self._marks.setdefault(place, (f"figure-{len(self._marks) + 1}", problem.status))
                    self.anchors[finding.key] = mark[0]

    def attributes(self, style: str, table: int | str, column: str, row: str = "") -> Markup:
        """A cell's class, and if a finding leads to it, its id and tint."""
        if mark := self._marks.get((table, column, row)):
            return Markup(' class="{} wrong {}" id="{}"').format(style, mark[1], mark[0])
        return Markup(' class="{}"').format(style) if style else Markup()

    def _shown(self, case: CaseView | None) -> CaseView | None:
        return self._sheets.shown_at.get(case.number) if case else None

    def _places(self, finding: Finding) -> Iterator[CellPlace]:
        """The best first."""
        shows, name, kind = finding.shows or "", finding.subject, finding.subject_kind
        own = self._shown(self._design.case_of(finding))
        if finding.key in self._in_supply:
            yield "supply", "value", finding.key or ""
        if kind in ("pipe", "fitting", "pipe_in_case"):
            for number in (each for each in ([own.number] if own else []) + [*self._rows] if name in self._rows[each]):
                is_own = own is not None and number == own.number and self._by_number[number].has_claims
                column = _COLUMNS.get(shows, "pipe")
                yield number, "pipe" if column.startswith("claimed") and not is_own else column, name
        elif kind in ("valve_unit", "zone_condition"):
            field = f"{(finding.case or '').lower()}_m" if shows == "condition" else shows
            if field in ZoneClaim.model_fields and any(
                name == zone.valve_unit for zone in self._design.result.calculation.zones
            ):
                yield f"zone {name}", field, ""
        elif shows == "hose":
            for number, sheet in self._by_number.items():
                if sheet.case.figures.governing_outlet == name and any(line.name == "hose" for line in sheet.sums):
                    yield number, "hose", ""
        elif own and shows == "balance" and self._by_number[own.number].loops:
            yield own.number, "loops", ""
        elif own and (shows in _LINES or shows == "available_head"):
            yield own.number, _LINES.get(shows, "required"), ""
        elif own:
            yield own.number, "opened", ""
        elif (
            kind == "system"
            and self._design.cases
            and (shows in _LINES or finding.rule in self._design.rules_of_the_sheet)
        ):
            yield "cases", "outlets", ""


def _dry_row(design: ReportView, name: str) -> SheetRow:
    pipe = design.pipes[name]
    flow = PipeFlow(
        id=name, flow_lpm=0, loss_m=0, loss_per_100m=None, upstream=pipe.from_, downstream=pipe.to,
        claimed_flow_lpm=None, claimed_loss_m=None,
    )  # fmt: skip
    return SheetRow(pipe, flow)

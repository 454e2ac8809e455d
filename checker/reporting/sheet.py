"""The calculation sheet (配管摩擦損失計算書) of each case, in figures that add up as they are printed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.reporting.figures import SHEET_PLACES, places_for, printed
from checker.reporting.view import CaseView, ReportView
from checker.result.calculation import LoopBalance, PipeFigures, PipeFlow
from checker.submission.models import CaseClaim
from checker.submission.piping import PipeClaim

# Past this many rows in all, a case is only listed with its totals.
MOST_ROWS = 2200


class SheetRow(NamedTuple):
    pipe: PipeFigures
    flow: PipeFlow
    claim: PipeClaim | None

    @property
    def loss_m(self) -> float:
        """As far as it is known."""
        return self.pipe.device_loss_m if self.flow.loss_m is None else self.flow.loss_m


class Loop(NamedTuple):
    """The claimed losses each way are None unless the sheet gives every one."""

    balance: LoopBalance
    claimed_forward_m: float | None
    claimed_backward_m: float | None


@dataclass(frozen=True)
class Sheet:
    """`route` runs from the governing outlet back to the supply, as these sheets do."""

    case: CaseView
    claim: CaseClaim | None
    route: Sequence[SheetRow]
    others: Sequence[SheetRow]
    loops: Sequence[Loop]

    @property
    def rows(self) -> list[SheetRow]:
        return [*self.route, *self.others]

    @property
    def has_claims(self) -> bool:
        return self.claim is not None

    @property
    def flow_places(self) -> int:
        return places_for((row.flow.flow_lpm for row in self.rows), 0, 2)

    @property
    def length_places(self) -> int:
        return places_for((m for row in self.rows for m in (row.pipe.length_m, row.pipe.equivalent_length_m)), 1, 3)

    @property
    def friction_m(self) -> float:
        """What the other printed heads leave of the required head, so that the last rows add up."""
        case = self.case.figures
        rest = (case.hose_loss_m, case.elevation_head_m, case.outlet_head_m)
        return printed(printed(case.required_head_m) - sum(map(printed, rest)))

    @property
    def pipes_m(self) -> float:
        return printed(sum(printed(row.loss_m) for row in self.route))

    @property
    def remainder_m(self) -> float:
        """What rounding each row has lost."""
        case = self.case.figures
        return printed(self.friction_m - self.pipes_m - printed(case.detector_loss_m) - printed(case.valve_unit_loss_m))

    @property
    def remainder_is_rounding(self) -> bool:
        return abs(self.remainder_m) <= (len(self.route) + 6) * 10.0**-SHEET_PLACES / 2


@dataclass(frozen=True)
class Sheets:
    """`shown_at` gives, for a case's number, the case under which its sheet stands: itself, or its twin."""

    sheets: Sequence[Sheet]
    shown_at: dict[int, CaseView]
    left_out: int


def sheets_of(design: ReportView) -> Sheets:
    claims = {case.id: case.claimed for case in design.submission.cases}
    solved = [case for case in design.cases if case.figures.required_head_m is not None]
    twins = dict(_twins(solved))
    wanted = [design.governing, *(design.case_of(one) for problem in design.problems for one in problem.findings)]
    shown: dict[int, CaseView] = {}
    rows = 0
    for case in (twins.get(case.number, case) for case in (*wanted, *solved) if case):
        fits = not shown or rows + len(case.figures.pipes) <= MOST_ROWS
        if fits and case.number not in shown and case.figures.required_head_m is not None:
            shown[case.number] = case
            rows += len(case.figures.pipes) + 10
    sheets = [
        _sheet(design, case, claims[case.figures.id] if case.is_submitted else None)
        for _, case in sorted(shown.items())
    ]
    shown |= {number: twin for number, twin in twins.items() if twin.number in shown}
    return Sheets(sheets, shown, len(solved) - len(shown))


def _twins(cases: Sequence[CaseView]) -> Iterator[tuple[int, CaseView]]:
    """Each searched case that opens just what a submitted case does."""
    submitted = {frozenset(case.figures.outlets): case for case in reversed(cases) if case.is_submitted}
    for case in cases:
        twin = submitted.get(frozenset(case.figures.outlets))
        searched = not case.is_submitted and case.valve_unit is None
        if twin and searched and twin.figures.required_head_m == case.figures.required_head_m:
            yield case.number, twin


def _sheet(design: ReportView, case: CaseView, claim: CaseClaim | None) -> Sheet:
    figures = case.figures
    rows = {
        flow.id: SheetRow(design.pipe_figures[flow.id], flow, design.pipes[flow.id].claimed) for flow in figures.pipes
    }

    def claimed(way: Sequence[str]) -> float | None:
        losses = [loss for name in way if (loss := rows[name].flow.claimed_loss_m) is not None]
        return sum(losses) if len(losses) == len(way) else None

    loops = [Loop(loop, claimed(loop.forward), claimed(loop.backward)) for loop in figures.loops]
    route = [rows.pop(name) for name in reversed(figures.route) if name in rows]
    return Sheet(case, claim, route, list(rows.values())[::-1], loops)

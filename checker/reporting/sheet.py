"""The calculation sheet (配管摩擦損失計算書) of each case, as every format shows it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.reporting.figures import places_for, printed
from checker.reporting.problems import Correction
from checker.reporting.view import CaseView, ReportView
from checker.result.calculation import CaseFigures, LoopBalance, PipeFigures, PipeFlow
from checker.submission.models import CaseClaim

# Past this many rows in all, a case is only listed with its totals.
MOST_ROWS = 2200


class SheetRow(NamedTuple):
    pipe: PipeFigures
    flow: PipeFlow

    @property
    def loss_m(self) -> float:
        """As far as it is known."""
        return self.pipe.device_loss_m if self.flow.loss_m is None else self.flow.loss_m


class Loop(NamedTuple):
    """The claimed losses each way are None unless the sheet gives every one."""

    balance: LoopBalance
    claimed_forward_m: float | None
    claimed_backward_m: float | None


class SumLine(NamedTuple):
    """A line below the pipes. A `total` adds up the lines from the total before it. `name` picks its wording."""

    name: str
    head_m: float | None
    total: bool = False
    exact: bool = True
    claimed_m: float | None = None
    problem: Correction | None = None


@dataclass(frozen=True)
class Sheet:
    """`route` runs from the governing outlet back to the supply, as these sheets do."""

    case: CaseView
    claim: CaseClaim | None
    route: Sequence[SheetRow]
    others: Sequence[SheetRow]
    loops: Sequence[Loop]
    sums: Sequence[SumLine]

    @property
    def rows(self) -> list[SheetRow]:
        return [*self.route, *self.others]

    @property
    def has_claims(self) -> bool:
        return self.claim is not None

    @property
    def flow_places(self) -> int:
        return places_for((row.flow.flow_lpm for row in self.rows), 0, 1)

    @property
    def length_places(self) -> int:
        return places_for((m for row in self.rows for m in (row.pipe.length_m, row.pipe.equivalent_length_m)), 1, 3)

    @property
    def printed_sums(self) -> list[SumLine]:
        """For a page with no formulas: the same, with a line before each total for what rounding has lost."""
        places = self.case.places
        pipes, *rest = self.sums
        running = printed(sum(printed(row.loss_m, places) for row in self.route), places)
        lines = [pipes._replace(head_m=running)]
        for line in rest:
            figure = printed(line.head_m, places)
            if line.total and (left := printed(figure - running, places)):
                is_rounding = abs(left) <= (len(self.route) + 6) * 10.0**-places / 2
                lines.append(SumLine("rounding" if is_rounding else "other", left))
            lines.append(line)
            running = figure if line.total else running + figure
        return lines


@dataclass(frozen=True)
class Sheets:
    """`shown_at` gives, for a case's number, the case under which its sheet stands: itself, or its twin."""

    sheets: Sequence[Sheet]
    shown_at: dict[int, CaseView]
    left_out: int


def sheets_of(design: ReportView) -> Sheets:
    solved = [case for case in design.cases if case.figures.required_head_m is not None]
    twins = dict(twins_of(solved))
    wanted = [design.governing, *(design.case_of(one) for problem in design.problems for one in problem.findings)]
    shown: dict[int, CaseView] = {}
    rows = 0
    for case in (twins.get(case.number, case) for case in (*wanted, *solved) if case):
        fits = not shown or rows + len(case.figures.pipes) <= MOST_ROWS
        if fits and case.number not in shown and case.figures.required_head_m is not None:
            shown[case.number] = case
            rows += len(case.figures.pipes) + 10
    sheets = [sheet_of(design, case) for _, case in sorted(shown.items())]
    shown |= {number: twin for number, twin in twins.items() if twin.number in shown}
    return Sheets(sheets, shown, len(solved) - len(shown))


def twins_of(cases: Sequence[CaseView]) -> Iterator[tuple[int, CaseView]]:
    """Each searched case that opens just what a submitted case does."""
    submitted = {frozenset(case.figures.outlets): case for case in reversed(cases) if case.is_submitted}
    for case in cases:
        twin = submitted.get(frozenset(case.figures.outlets))
        searched = not case.is_submitted and case.valve_unit is None
        if twin and searched and twin.figures.required_head_m == case.figures.required_head_m:
            yield case.number, twin


def sheet_of(design: ReportView, case: CaseView) -> Sheet:
    figures, claim = case.figures, design.claims.get(case.figures.id) if case.is_submitted else None
    rows = {flow.id: SheetRow(design.pipes[flow.id], flow) for flow in figures.pipes}

    def claimed(way: Sequence[str]) -> float | None:
        losses = [loss for name in way if (loss := rows[name].flow.claimed_loss_m) is not None]
        return sum(losses) if len(losses) == len(way) else None

    loops = [Loop(loop, claimed(loop.forward), claimed(loop.backward)) for loop in figures.loops]
    route = [rows.pop(name) for name in reversed(figures.route) if name in rows]
    return Sheet(case, claim, route, list(rows.values())[::-1], loops, list(_sums(design, figures, claim, route)))


def _sums(
    design: ReportView, case: CaseFigures, claim: CaseClaim | None, route: Sequence[SheetRow]
) -> Iterator[SumLine]:
    def total(name: str, head_m: float | None) -> SumLine:
        problem = design.problem_at(f"{name}_head", case.id, case.id)
        return SumLine(name, head_m, True, case.complete, getattr(claim, f"{name}_head_m", None), problem)

    yield SumLine("pipes", sum(row.loss_m for row in route), True, all(row.pipe.complete for row in route))
    for name, loss_m in (("detector", case.detector_loss_m), ("valve_unit", case.valve_unit_loss_m)):
        if loss_m:
            yield SumLine(name, loss_m)
    yield total("friction", case.friction_head_m)
    is_known = not design.problem_at("hose", case.governing_outlet)
    if case.hose_loss_m or not is_known:
        yield SumLine(design.hose_of(case), case.hose_loss_m, exact=is_known)
    yield SumLine("rise", case.elevation_head_m)
    yield SumLine("outlet", case.outlet_head_m)
    if case.boost_m:
        yield SumLine("boost", -case.boost_m)
    if case.high_point_head_m:
        yield SumLine("high_point", case.high_point_head_m)
    yield total("required", case.required_head_m)

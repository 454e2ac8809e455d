"""The calculation sheet (配管摩擦損失計算書): each case on a page of its own, adding up to its required head."""

from collections.abc import Sequence

from checker.reporting.problems import Correction
from checker.reporting.xlsx import styles
from checker.reporting.xlsx.page import MOST_TERMS, Cell, Formula, Page, ReportBook
from checker.reporting.xlsx.pipe_table import LETTERS, WIDTHS, PipeTable, formula_notes, loss_difference
from checker.reporting.xlsx.styles import Style
from checker.result.calculation import CaseFigures
from checker.result.models import Result
from checker.submission.models import CaseClaim, Submission
from checker.wording import first_few

_MOST_ROWS = 200_000
_LOSS = LETTERS["loss"]
_LOSS_COLUMN = list(WIDTHS).index("loss")
_LABEL_COLUMN = list(WIDTHS).index("fittings")


def write_calculation(book: ReportBook, submission: Submission, result: Result, problems: Sequence[Correction]) -> None:
    sheet = _Sheet(book, result, problems)
    calculation, claims = result.calculation, {case.id: case.claimed for case in submission.cases}
    parts = [
        (case, book.say(f"xlsx.case.{case.origin}", id=case.id, count=calculation.cases_searched), claims.get(case.id))
        for case in calculation.cases
    ]
    parts += [
        (case, book.say(f"xlsx.condition.{case.id}", unit=zone.valve_unit), None)
        for zone in calculation.zones
        for case in zone.cases
    ]
    for index, part in enumerate(parts):
        if sheet.page.row > _MOST_ROWS:
            sheet.page.heading(book.say("xlsx.cut_short", count=len(parts) - index))
            break
        sheet.case(*part)
    sheet.page.sheet.set_h_pagebreaks(sheet.starts[1:])


class _Sheet:
    def __init__(self, book: ReportBook, result: Result, problems: Sequence[Correction]) -> None:
        self._say = book.say
        self.page = page = Page(book, "calculation", list(WIDTHS.values()))
        self._table = PipeTable(book, page, result, problems)
        self.starts: list[int] = []
        calculation = result.calculation
        edition, method = (
            book.say(f"terms.edition.{calculation.edition}"),
            book.say(f"terms.method.{calculation.method}"),
        )
        for note in formula_notes(book, calculation.pipes):
            page.line(note, styles.NOTE)
        page.line(book.say("xlsx.how_to_read", edition=edition, method=method), styles.NOTE)
        header = self._table.header()
        page.sheet.freeze_panes(header, 0)
        page.sheet.repeat_rows(0, header - 1)

    def case(self, case: CaseFigures, heading: str, claim: CaseClaim | None) -> None:
        self.starts.append(self.page.row - 1)
        self.page.heading(heading)
        outlets = first_few(case.outlets, 100)
        self.page.line(self._say("xlsx.open", outlets=outlets, governing=case.governing_outlet or "—"))
        if case.required_head_m is None:
            self.page.line(self._say("xlsx.unsolved"), styles.toned("unchecked"))
            return
        flows = {flow.id: flow for flow in case.pipes}
        route = [flows[name] for name in case.route if name in flows]
        rows = {flow.id: self._table.add(flow, case.id) for flow in route}
        piping = Formula(f"=SUM({_span(rows)})", sum(map(self._table.loss_m, route))) if route else 0.0
        self._totals(case, self._figure("piping", piping), claim or CaseClaim.model_construct())
        if others := [flow for flow in case.pipes if flow.id not in rows]:
            self.page.gap()
            self.page.line(self._say("xlsx.other_pipes"))
            rows |= {flow.id: self._table.add(flow, case.id) for flow in others}
        self._loops(case, rows)

    def _totals(self, case: CaseFigures, piping: int, claim: CaseClaim) -> None:
        bound = "" if case.complete else "_bound"
        for name, loss in (("detector", case.detector_loss_m), ("valve_unit", case.valve_unit_loss_m)):
            if loss:
                self._figure(name, loss, styles.GIVEN_HEAD)
        friction = self._total(f"friction{bound}", piping, case.friction_head_m, claim.friction_head_m)
        if case.hose_loss_m:
            self._figure("hose", case.hose_loss_m, styles.GIVEN_HEAD)
        self._figure("rise", case.elevation_head_m, styles.GIVEN_HEAD)
        self._figure("outlet", case.outlet_head_m, styles.GIVEN_HEAD)
        required = self._total(f"required{bound}", friction, case.required_head_m, claim.required_head_m)
        available = self._figure("available_at", case.available_head_m, styles.GIVEN_HEAD, flow=case.total_flow_lpm)
        if case.available_head_m is not None and case.required_head_m is not None:
            margin = Formula(f"={_LOSS}{available}-{_LOSS}{required}", case.available_head_m - case.required_head_m)
            self._figure(f"margin{bound}", margin, styles.for_margin(margin.value))

    def _total(self, name: str, first_row: int, value: float | None, claimed: float | None) -> int:
        total = None if value is None else Formula(f"=SUM({_LOSS}{first_row}:{_LOSS}{self.page.row - 1})", value)
        return self._figure(name, total, styles.TOTAL, claimed)

    def _loops(self, case: CaseFigures, rows: dict[str, int]) -> None:
        if case.loops:
            self.page.gap()
            self.page.line(self._say("xlsx.loops"))
        for count, loop in enumerate(case.loops, 1):
            for key, names, loss in (
                ("forward", loop.forward, loop.forward_loss_m),
                ("backward", loop.backward, loop.backward_loss_m),
            ):
                label = Cell(self._say(f"xlsx.loop.{key}", number=count), styles.LABEL, 2)
                listed = Cell(" + ".join(names), span=_LOSS_COLUMN - 2)
                # N() reads the dash of an unknown loss as nothing.
                added = Formula("=" + "+".join(f"N({_LOSS}{rows[name]})" for name in names), loss)
                self.page.add(label, listed, Cell(added if 0 < len(names) <= MOST_TERMS else loss, styles.FINE))

    def _figure(
        self,
        name: str,
        figure: float | Formula | None,
        style: Style = styles.FIGURE,
        claimed: float | None = None,
        flow: float | None = None,
    ) -> int:
        """A labelled figure in the column of the losses, with the claim beside it."""
        label = self._say(f"xlsx.head.{name}", flow=round(flow or 0, 1))
        value = figure.value if isinstance(figure, Formula) else figure
        return self.page.add(
            Cell("", styles.PROSE, _LABEL_COLUMN),
            Cell(label, styles.TOTAL_LABEL if style.bold else styles.TEXT, _LOSS_COLUMN - _LABEL_COLUMN),
            Cell(figure, style),
            *loss_difference(claimed, value, self.page.row),
        )


def _span(rows: dict[str, int]) -> str:
    return f"{_LOSS}{min(rows.values())}:{_LOSS}{max(rows.values())}"

"""The calculation sheet (配管摩擦損失計算書): each case on a page of its own, adding up to its required head."""

from checker.reporting.sheet import sheet_of, twins_of
from checker.reporting.view import CaseView, ReportView
from checker.reporting.xlsx import styles
from checker.reporting.xlsx.page import MOST_TERMS, Cell, Formula, Page, ReportBook
from checker.reporting.xlsx.pipe_table import LETTERS, WIDTHS, PipeTable, formula_notes, loss_difference
from checker.reporting.xlsx.styles import Style
from checker.result.calculation import CaseFigures
from checker.wording import first_few, show

_MOST_ROWS = 200_000
_LOSS = LETTERS["loss"]
_LOSS_COLUMN = list(WIDTHS).index("loss")
_LABEL_COLUMN = list(WIDTHS).index("fittings")


def write_calculation(book: ReportBook, design: ReportView) -> None:
    writer = _SheetWriter(book, design)
    twins = dict(twins_of(design.cases))
    for index, case in enumerate(design.cases):
        if writer.page.row > _MOST_ROWS:
            writer.page.heading(book.say("xlsx.cut_short", count=len(design.cases) - index))
            break
        if case.number in twins:
            same = book.say("xlsx.same_case", title=case.title(book.lang), name=twins[case.number].name)
            writer.page.line(same, styles.NOTE)
        else:
            writer.case(case)
    writer.page.sheet.set_h_pagebreaks(writer.starts[1:])


class _SheetWriter:
    def __init__(self, book: ReportBook, design: ReportView) -> None:
        self._say, self._design, result = book.say, design, design.result
        self.page = page = Page(book, "calculation", list(WIDTHS.values()))
        self._table = PipeTable(book, page, design.problems)
        self._bound = book.bound
        self.starts: list[int] = []
        calculation = result.calculation
        edition, method = (
            book.say(f"terms.edition.{calculation.edition}"),
            book.say(f"terms.method.{calculation.method}"),
        )
        for note in formula_notes(book, calculation.pipes):
            page.line(note, styles.NOTE)
        page.line(book.say("xlsx.how_to_read", edition=edition, method=method), styles.NOTE)
        for setting in design.settings:
            page.line(setting, styles.NOTE)
        header = self._table.header()
        page.sheet.freeze_panes(header, 0)
        page.sheet.repeat_rows(0, header - 1)

    def case(self, view: CaseView) -> None:
        case, searched = view.figures, self._design.result.calculation.cases_searched
        self.starts.append(self.page.row - 1)
        key = f"condition.{case.id}" if view.valve_unit else f"case.{case.origin}"
        self.page.heading(self._say(f"xlsx.{key}", id=case.id, unit=view.valve_unit, count=searched))
        outlets = show(first_few(case.outlets, 100), self._design.lang)
        outlets += self._say("report.unlisted", flow=round(case.unlisted_flow_lpm, 1)) if case.unlisted_flow_lpm else ""
        self.page.line(
            self._say(
                "xlsx.open", outlets=outlets, supply=self._design.supply_called, governing=case.governing_outlet or "—"
            )
        )
        if case.required_head_m is None:
            self.page.line(self._say("xlsx.unsolved"), styles.toned("unchecked"))
            return
        sheet, first = sheet_of(self._design, view), self.page.row
        rows = {row.pipe.id: self._table.add(row, case.id) for row in sheet.route}
        for line in sheet.sums:
            label = self._design.sum_label(line.name, view) + ("" if line.exact else self._say("report.lower_bound"))
            if line.total and line.head_m is not None and first < self.page.row:
                total = Formula(f"=SUM({_LOSS}{first}:{_LOSS}{self.page.row - 1})", line.head_m)
                first = self._figure(label, total, styles.TOTAL, line.claimed_m)
            else:
                self._figure(label, line.head_m, styles.GIVEN_HEAD)
        if heads := view.heads:
            called = self._say(heads.called) + self._bound(heads.available_sign)
            label = self._say("xlsx.head.available_at", called=called, flow=round(case.total_flow_lpm or 0, 1))
            available = self._figure(label, heads.available_m, styles.GIVEN_HEAD)
            if heads.margin_m is not None:
                printed = (f"ROUND({_LOSS}{row},{heads.places})" for row in (available, first))
                label = self._say("xlsx.head.margin") + self._bound(heads.margin_sign)
                self._figure(label, Formula("=" + "-".join(printed), heads.margin_m), styles.showing(heads.places))
        if sheet.others:
            self.page.gap()
            self.page.line(self._say("xlsx.other_pipes"))
            rows |= {row.pipe.id: self._table.add(row, case.id) for row in sheet.others}
        self._loops(case, rows)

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

    def _figure(self, label: str, figure: float | Formula | None, style: Style, claimed: float | None = None) -> int:
        """A labelled figure in the column of the losses, with the claim beside it."""
        value = figure.value if isinstance(figure, Formula) else figure
        return self.page.add(
            Cell("", styles.PROSE, _LABEL_COLUMN),
            Cell(label, styles.TOTAL_LABEL if style.bold else styles.TEXT, _LOSS_COLUMN - _LABEL_COLUMN),
            Cell(figure, style),
            *loss_difference(claimed, value, self.page.row),
        )

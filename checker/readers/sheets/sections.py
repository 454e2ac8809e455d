"""A table's rows as sections, each figure with its meaning and in the submission's units."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from statistics import median

from checker.law.constants import NOTICE
from checker.law.tables import size_number
from checker.readers.sheets.figures import METRE, SheetFigure, Unit, differs, figures_in, lone_figure, unit_named
from checker.readers.sheets.fittings import ListedFitting, block_columns, is_fitted, parts_of, settle
from checker.readers.sheets.grid import SheetCell
from checker.readers.sheets.headings import LENGTHS, LOSSES, TableColumn, size_in
from checker.readers.sheets.remarks import Trail
from checker.readers.sheets.roles import Figures, assign, both, confirmed, figures_of, ratio_of, summed
from checker.readers.sheets.table import SectionTable, TableRow, is_wordy
from checker.readers.sheets.vocabulary import fitting_named, is_blank, sense, words

_WORDED = ("name", "from", "to", "number", "size", "material", "joint", "unit")
_SINGLE = ("flow", "outlets", "rise", "head", "running", "speed", "bore", "c_factor", "coefficient", "each_flow")
_CARRIED_DOWN = ("size", "material", "joint", "flow")
_KINDS = {
    **dict.fromkeys((*LENGTHS, "rise"), ("length",)),
    **dict.fromkeys(("loss", "head", "running"), ("length", "pressure")),
    "unit_loss": ("gradient", "pressure_gradient", "share"),
    "flow": ("flow",),
}
# A loss worked from the nominal size is within this factor of the true one, and any other unit is farther off.
_ROUGHLY = 3.2


@dataclass
class Section:
    cell: SheetCell
    texts: dict[str, SheetCell] = field(default_factory=dict)
    figures: dict[str, SheetFigure] = field(default_factory=dict)
    fittings: list[ListedFitting] = field(default_factory=list)

    def value(self, role: str) -> float:
        return self.figures[role].value if role in self.figures else 0.0

    @property
    def size(self) -> str | None:
        return size_in(self.texts["size"].text) if "size" in self.texts else None


@dataclass
class SectionList:
    """`sections` has one for each row of the table, and None for a spare row. `units` are those of the columns."""

    table: SectionTable
    sections: list[Section | None]
    roles: dict[TableColumn, str]
    units: dict[str, Unit]
    lists_fittings: bool


def read_sections(table: SectionTable, metres_per_mpa: float, trail: Trail) -> SectionList:
    return _Reader(table, metres_per_mpa, trail).read()


class _Reader:
    def __init__(self, table: SectionTable, metres_per_mpa: float, trail: Trail) -> None:
        self._table, self._per_mpa, self._trail = table, metres_per_mpa, trail
        self._rows = [dict(row) for row in table.rows]
        self._units: dict[str, Unit] = {}

    def read(self) -> SectionList:
        table, trail = self._table, self._trail
        spare = [self._is_spare(row) for row in self._rows]
        self._rows = [row for row, is_spare in zip(self._rows, spare, strict=True) if not is_spare]
        own_table = SectionTable(table.seed, table.columns, self._rows)
        sections = [self._with_texts(row) for row in self._rows]
        parts = parts_of(own_table, block_columns(own_table), trail)
        columns = {column: found for column in table.columns if any(found := self._figures_in(column, sections))}
        known = {role: [summed(own.lengths.get(role, ())) for own in parts] for role in LENGTHS}
        found: dict[str, Figures] = {role: each for role, each in known.items() if any(each)}
        settle(parts, [None] * len(parts), Trail())
        sums = [summed([one.sum or one.each for one in own.fittings]) for own in parts]

        roles = assign(
            {
                column: each
                for column, each in columns.items()
                if not column.roles or {*column.roles} & {*LENGTHS, *LOSSES}
            },
            {"fitted": sums} | found if any(sums) else found,
        )
        for role, own in figures_of(roles, columns).items():
            found[role] = [one or other for one, other in zip(own, found.get(role, own), strict=True)]
        role_of = {column: role for role, own in roles.items() for column in own}
        self._doubt_roles(role_of, found, sums)
        for column in (column for column in columns if column not in role_of):
            role = "outlets" if column.role == "count" else "".join(column.roles[-1:])
            if role in _SINGLE and role not in found:
                found[role], role_of[column] = columns[column], role
        found = self._converted(found, sections)
        for column in (column for column in columns if column not in role_of):
            role_of[column] = self._restated(column, columns[column], found, columns)

        for role, figures in found.items():
            step = min((figure.step for figure in figures if figure), default=0.0)
            for section, figure in zip(sections, figures, strict=True):
                section.figures |= {role: figure._replace(step=step)} if figure else {}
        settle(parts, [_fitted_length(section) for section in sections], trail)
        for section, own in zip(sections, parts, strict=True):
            section.fittings = [fitting for fitting in own.fittings if is_fitted(fitting)]
        self._carry_down(sections)
        lossless = [section for section in sections if "loss" not in section.figures]
        if lossless[1:] or ("loss" not in found and sections):
            trail.remark("unclear", "rows_without_loss", lossless[0].cell)
        for cell in table.strays:
            trail.unaccounted(cell)
        for column in table.uncertain:
            trail.remark("unclear", "column_place", column.headings[0], text=column.title)
        listed = iter(sections)
        lists_fittings = any(section.fittings for section in sections)
        return SectionList(
            table, [None if each else next(listed) for each in spare], role_of, self._units, lists_fittings
        )

    def _is_spare(self, row: TableRow) -> bool:
        """A form may have a row for every size, with its unit loss printed."""
        telling = (*LENGTHS, "loss", "rise", "count", "fitting", "item", "")
        has_parts = any(column.part == "count" for column in self._table.with_role("fitting"))
        counts = [column for column in self._table.with_role("count") if not self._table.with_role("each", "item")]
        cells = [
            cell
            for column, own in row.items()
            if column.role in telling
            and column not in counts
            and not (has_parts and column.part in ("each", "length") and column.fitting)
            for cell in own
        ]
        return not any(
            figure.value
            for cell in cells
            if not sense("items", cell.text)
            for figure, _ in figures_in(cell.text, cell)
            if not fitting_named(cell.text)
        ) and not any(cell.unreadable and cell.shown == "=" for cell in cells)

    def _with_texts(self, row: TableRow) -> Section:
        section = Section(
            min((cell for cells in row.values() for cell in cells), key=lambda cell: (cell.left, cell.y)).own
        )
        for column in (column for column in self._table.with_role(*_WORDED) if column in row):
            cells = [
                cell
                for cell in row[column]
                if not is_blank(cell.text) and not (column.role == "size" and unit_named(cell.text))
            ]
            role = column.role
            if role == "size":
                beside = (figure for cell in cells for figure, _ in figures_in(cell.text, cell) if figure.is_in("flow"))
                section.figures |= {"flow": figure.converted(1) for figure in beside}
                if column.has_flows_too and cells[1:] and (under := lone_figure(cells[1])):
                    section.figures["flow"] = under.converted(
                        1, column.unit if column.unit and column.unit.kind == "flow" else METRE
                    )
                    del cells[1]
                for cell in (cell for cell in cells[1:] if size_in(cell.text) not in (None, size_in(cells[0].text))):
                    self._trail.unaccounted(cell)
            if (
                role == "name"
                and "name" not in section.texts
                and cells[1:]
                and all(len(cell.text) < 4 for cell in cells)
            ):
                section.texts |= {"from": cells[0], "to": cells[-1]}
            elif cells and role not in section.texts:
                section.texts[role] = cells[0]
        return section

    def _figures_in(self, column: TableColumn, sections: Sequence[Section]) -> Figures:
        """Whatever is no figure of the section is named, unless it is only words."""
        found: list[SheetFigure | None] = []
        for row, section in zip(self._rows, sections, strict=True):
            cells = [] if column.role in _WORDED else row.get(column, [])
            figures = [figure for cell in cells if (figure := lone_figure(cell) or _worked_out(cell, column))]
            if column.role in ("note", "item"):
                self._mind_notes(cells, row)
                figures = []
            for cell in cells if column.role not in ("note", "item") else ():
                if cell.text in words("ditto"):
                    section.texts[column.role] = cell
                elif cell.unreadable or (
                    is_wordy(cell)
                    and not _worked_out(cell, column)
                    and (column.is_numeric or next(figures_in(cell.text, cell), None))
                ):
                    self._mind_notes(
                        [cell], row
                    ) if not column.roles and not cell.unreadable else self._trail.unaccounted(cell)
            figures = [figure for figure in figures if figure.value] or figures[:1]
            if (
                figures[1:]
                and column.role in ("length", "fitted")
                and (not figures[2:] or differs(figures[-1], sum(one.value for one in figures[:-1])))
            ):
                figures = list(filter(None, [summed(figures)]))
            for figure in (
                figure
                for figure in figures[:-1]
                if column.role not in ("length", "fitted") and figure.value != figures[-1].value
            ):
                self._trail.unaccounted(figure.cell)
            beside = next(filter(None, (unit_named(cell.text) for cell in cells)), None)
            found.append(figures[-1]._replace(unit=figures[-1].unit or beside or column.unit) if figures else None)
        return found

    def _mind_notes(self, cells: Sequence[SheetCell], row: TableRow) -> None:
        """A remark may repeat a figure of its row, or name a floor or a size. Any other measure could be a loss."""
        own = {
            figure.value
            for each in row.values()
            for cell in each
            if cell not in cells and (figure := lone_figure(cell))
        }
        for cell in cells:
            counted = re.search(r"(\S+) ?[×x*] ?\d", cell.text)
            figures = [
                one
                for one, _ in figures_in(cell.text, cell)
                if one.is_in("length", "pressure") and one.value not in own
            ]
            figure = lone_figure(cell)
            if (
                figures
                or (counted and fitting_named(counted[1]))
                or (figure and figure.value % 1 and figure.value not in own)
            ):
                self._trail.unaccounted(cell)

    def _doubt_roles(self, role_of: dict[TableColumn, str], found: dict[str, Figures], sums: Figures) -> None:
        sure = confirmed({"fitted": sums} | found if any(sums) else found)
        guessed = {role for column, role in role_of.items() if not column.roles}
        for column, role in role_of.items():
            is_either = role in ("length", "fitted") and {"length", "fitted"} <= guessed and not any(sums)
            is_alone = len([each for each in role_of.values() if each in LENGTHS]) == 1 and role == "length"
            if is_either or (role != column.role and role not in sure and not is_alone):
                self._trail.remark("unclear", "column_unsure", column.headings[0], text=column.title)
            elif not column.roles:
                self._trail.remark("inferred", f"column_is.{role}", column.headings[0], text=column.title)
        many = sum(map(bool, found.get("loss", ()))) > 2
        if (
            many
            and {*LOSSES} <= found.keys()
            and "loss" not in sure
            and not found.keys().isdisjoint(("total", "fitted"))
        ):
            self._trail.remark("unclear", "no_product", next(filter(None, found["loss"])).cell)

    def _converted(self, found: dict[str, Figures], sections: Sequence[Section]) -> dict[str, Figures]:
        units = self._units
        for role, figures in found.items():
            stated = [figure for figure in figures if figure and figure.unit]
            for figure in (figure for figure in stated if role in _KINDS and not figure.is_in(*_KINDS[role])):
                if not (role == "unit_loss" and figure.is_in("length", "pressure")):
                    self._trail.unaccounted(figure.cell)
            if own := next((figure.unit for figure in stated if figure.is_in(*_KINDS.get(role, ()))), None):
                units[role] = own
        found = {
            role: [one and (one if one.is_in(*_KINDS.get(role, ())) else one._replace(unit=None)) for one in each]
            for role, each in found.items()
        }

        def convert(*roles: str) -> None:
            for role in (role for role in roles if role in found):
                unit = units.setdefault(role, METRE)
                found[role] = [one and one.converted(self._per_mpa, unit) for one in found[role]]

        is_assumed = "loss" not in units or "flow" not in units
        convert(*LENGTHS, "rise", "flow", "loss")
        units.update({role: units.get("loss", METRE) for role in ("head", "running") if role not in units})
        convert("head", "running")
        nothing = [None] * len(sections)
        totals = found.get("total") or both(found.get("length", nothing), found.get("fitted", nothing))
        if "unit_loss" in found:
            self._settle_unit_loss(totals, found["unit_loss"], found.get("loss", nothing))
            convert("unit_loss")
        if is_assumed:
            self._check_scale(sections, totals, found)
        return found

    def _settle_unit_loss(self, totals: Figures, unit_losses: Figures, losses: Figures) -> None:
        first, stated = next(filter(None, unit_losses)), self._units.get("unit_loss")
        in_pressure = self._units.get("loss", METRE).kind == "pressure"
        scale = self._per_mpa if in_pressure else 1
        ratio = ratio_of(totals, unit_losses, [loss and loss.times(1 / scale) for loss in losses])
        worked = ratio and Unit("pressure_gradient" if in_pressure else "gradient", 100 * ratio)
        if stated and worked:
            worths = (first._replace(value=1, unit=unit).converted(self._per_mpa).value for unit in (stated, worked))
            if abs(math.log10(next(worths) / next(worths))) > 0.1:
                self._trail.remark("unclear", "unit_differs", first.cell)
        elif not stated:
            self._units["unit_loss"] = worked or Unit("gradient", 1)
            if not worked:
                self._trail.remark("unclear", "no_unit", first.cell)

    def _check_scale(self, sections: Sequence[Section], totals: Figures, found: dict[str, Figures]) -> None:
        """With no units in the headings, metres and L/min are taken only if the losses are of the right order."""
        rows = zip(sections, totals, found.get("flow", ()), found.get("loss", ()), strict=False)
        ratios = [
            loss.value
            / (
                1.2
                * flow.value**NOTICE.flow_exponent
                / (size_number(size) / 9.5) ** NOTICE.bore_exponent
                * total.value
                / 100
            )
            for section, total, flow, loss in rows
            if (size := section.size) and total and flow and loss and min(total.value, flow.value) > 0
        ]
        if ratios and not 1 / _ROUGHLY < median(ratios) < _ROUGHLY:
            self._trail.remark("unclear", "no_unit", next(filter(None, found["loss"])).cell)

    def _restated(
        self, column: TableColumn, figures: Figures, found: dict[str, Figures], columns: dict[TableColumn, Figures]
    ) -> str:
        """A column that is left over must say again what the others do: in another unit, in parts, or summed so far."""
        own = [one and one.converted(self._per_mpa) for one in figures]
        values = {role: [one.value if one else 0.0 for one in each] for role, each in found.items()}
        trials = [(role, each) for role, each in values.items() if role in _KINDS]
        if loss := values.get("loss"):
            trials += [("running", list(accumulate(loss))), ("running", list(accumulate(loss[::-1]))[::-1])]
            for role in ("length", "fitted") if {"unit_loss", "length", "fitted"} <= values.keys() else ():
                trials.append(("", [a * b / 100 for a, b in zip(values[role], values["unit_loss"], strict=True)]))
        for role, worked in trials:
            step = min(one.step for one in own if one)
            wrong = [
                (one, value)
                for one, value in zip(own, worked, strict=True)
                if one and differs(one._replace(step=step), value, 0.005 * value)
            ]
            if 3 * len(wrong) < sum(bool(one and one.value) for one in own):
                for one, value in wrong:
                    self._trail.discrepancy("restated", one, value)
                return "" if role != "running" else role
        is_numbering = [one and one.value for one in figures] == list(range(1, len(figures) + 1))
        if not is_numbering and any(one and one.value for one in figures):
            self._trail.remark("unclear", "column_unknown", column.headings[0], text=column.title)
        return ""

    def _carry_down(self, sections: Sequence[Section]) -> None:
        """A ditto mark repeats the row above. A blank may, so it is doubted unless the unit loss is the same too."""
        for above, section in zip(sections, sections[1:], strict=False):
            is_same = "unit_loss" in section.figures and section.value("unit_loss") == above.value("unit_loss")
            for role in _CARRIED_DOWN:
                mark = section.texts.get(role)
                is_ditto = mark and mark.text in words("ditto")
                if (
                    (mark and not is_ditto)
                    or role in section.figures
                    or not (role in above.texts or role in above.figures)
                ):
                    continue
                if role == "flow" and role in above.figures:
                    section.figures[role] = above.figures[role]
                elif role in above.texts:
                    section.texts[role] = above.texts[role]
                if not is_ditto and not is_same and role in ("size", "flow"):
                    self._trail.remark("unclear", f"carried.{role}", section.cell)


def _worked_out(cell: SheetCell, column: TableColumn) -> SheetFigure | None:
    """`3.5+2.0` in a column of lengths, or `150×2=300` in any."""
    text = cell.text.replace(" ", "").replace("\n", "")
    figures = [figure for figure, _ in figures_in(cell.text, cell)]
    if column.is_numeric and re.fullmatch(r"[\d.+×x*()]+=[\d.]+", text):
        return figures[-1]
    return summed(figures) if column.role in LENGTHS and re.fullmatch(r"[\d.]+(\+[\d.]+)+", text) else None


def _fitted_length(section: Section) -> float | None:
    if "fitted" in section.figures:
        return section.value("fitted")
    return section.value("total") - section.value("length") if "total" in section.figures else None

"""A table as sections, each figure with its meaning and in the submission's units."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import accumulate

from checker.readers.sheets.figures import Unit, differs
from checker.readers.sheets.fittings import block_columns, is_fitted, parts_of, settle
from checker.readers.sheets.headings import LENGTHS, LOSSES, TableColumn
from checker.readers.sheets.remarks import Trail
from checker.readers.sheets.roles import Figures, assign, confirmed, figures_of, summed
from checker.readers.sheets.rows import Section, carry_down, figure_at, is_spare, section_of
from checker.readers.sheets.table import SectionTable
from checker.readers.sheets.units import KINDS_OF_ROLE, in_own_units

_SINGLE = ("flow", "outlets", "rise", "head", "running", "speed", "bore", "c_factor", "coefficient", "each_flow")


@dataclass
class SectionList:
    """`sections` has one for each row of the table, and None for a spare row. `units` are those of the columns."""

    table: SectionTable
    sections: list[Section | None]
    roles: dict[TableColumn, str]
    units: dict[str, Unit]


def read_sections(table: SectionTable, per_mpa: float, trail: Trail) -> SectionList:
    listed = [None if is_spare(row, table) else section_of(row, table, trail) for row in table.rows]
    sections = list(filter(None, listed))
    rows = [dict(row) for row, section in zip(table.rows, listed, strict=True) if section]
    in_use = SectionTable(table.seed, table.columns, rows)
    parts = parts_of(in_use, block_columns(in_use), trail)
    for section, row_parts in zip(sections, parts, strict=True):
        section.has_sum_line = "total" in row_parts.lengths
    columns: dict[TableColumn, Figures] = {}
    for column in table.columns:
        if any(own := [figure_at(row, column, section, trail) for row, section in zip(rows, sections, strict=True)]):
            columns[column] = own
    in_blocks = {role: [summed(own.lengths.get(role, ())) for own in parts] for role in LENGTHS}
    settle(parts, [None] * len(parts), Trail())
    sums = [summed([one.sum or one.each for one in own.fittings]) for own in parts]
    found, role_of = _with_roles(columns, {role: each for role, each in in_blocks.items() if any(each)}, sums, trail)
    found, units = in_own_units(found, sections, per_mpa, trail)
    for column in (column for column in columns if column not in role_of):
        role_of[column] = _restated(column, [one and one.converted(per_mpa) for one in columns[column]], found, trail)

    for role, figures in found.items():
        step = min((figure.step for figure in figures if figure), default=0.0)
        for section, figure in zip(sections, figures, strict=True):
            section.figures |= {role: figure._replace(step=step)} if figure else {}
    settle(parts, [_fitted_length(section) for section in sections], trail)
    for section, row_parts in zip(sections, parts, strict=True):
        section.fittings = list(filter(is_fitted, row_parts.fittings))
    carry_down(sections, trail)
    lossless = [section for section in sections if "loss" not in section.figures]
    if lossless[1:] or (lossless and "loss" not in found):
        trail.remark("unclear", "rows_without_loss", lossless[0].cell)
    for cell in table.strays:
        trail.unaccounted(cell)
    for column in table.uncertain:
        trail.remark("unclear", "column_place", column.headings[0], text=column.title)
    return SectionList(table, listed, role_of, units)


def _with_roles(
    columns: Mapping[TableColumn, Figures], in_blocks: Mapping[str, Figures], sums: Figures, trail: Trail
) -> tuple[dict[str, Figures], dict[TableColumn, str]]:
    """The figures of each role, and the role of each column that has one. `sums` are those of the listed fittings."""
    found, listed = dict(in_blocks), {"fitted": sums} if any(sums) else {}
    in_sums = {*LENGTHS, *LOSSES}
    candidates = {column: each for column, each in columns.items() if not column.roles or in_sums & {*column.roles}}
    roles = assign(candidates, {**listed, **found})
    for role, own in figures_of(roles, columns).items():
        found[role] = [one or other for one, other in zip(own, found.get(role, own), strict=True)]
    role_of = {column: role for role, own in roles.items() for column in own}
    _doubt_roles(role_of, found, listed, trail)
    for column in (column for column in columns if column not in role_of):
        role = "outlets" if column.role == "count" else "".join(column.roles[-1:])
        if role in _SINGLE and role not in found:
            found[role], role_of[column] = columns[column], role
    return found, role_of


def _doubt_roles(
    role_of: Mapping[TableColumn, str], found: Mapping[str, Figures], listed: Mapping[str, Figures], trail: Trail
) -> None:
    sure = confirmed({**listed, **found})
    guessed = {role for column, role in role_of.items() if not column.roles}
    for column, role in role_of.items():
        is_either = role in ("length", "fitted") and {"length", "fitted"} <= guessed and not listed
        is_alone = role == "length" and sum(each in LENGTHS for each in role_of.values()) == 1
        is_either |= role == "length" and "rise" in column.roles and role not in sure
        if is_either or (role != column.role and role not in sure and not is_alone):
            trail.remark("unclear", "column_unsure", column.headings[0], text=column.title)
        elif not column.roles:
            trail.remark("inferred", f"column_is.{role}", column.headings[0], text=column.title)
    losses = list(filter(None, found.get("loss", ())))
    if losses[2:] and "unit_loss" in found and "loss" not in sure and found.keys() & {"total", "fitted"}:
        trail.remark("unclear", "no_product", losses[0].cell)


def _restated(column: TableColumn, figures: Figures, found: Mapping[str, Figures], trail: Trail) -> str:
    """A column that is left over must say again what the others do: in another unit, in parts, or summed so far."""
    if [one and one.value for one in figures] == list(range(1, len(figures) + 1)):
        return ""
    values = {role: [one.value if one else 0.0 for one in each] for role, each in found.items()}
    trials = [("", each) for role, each in values.items() if role in KINDS_OF_ROLE]
    if loss := values.get("loss"):
        trials += [("running", list(accumulate(loss))), ("running", list(accumulate(loss[::-1]))[::-1])]
        for role in ("length", "fitted") if {"unit_loss", "length", "fitted"} <= values.keys() else ():
            trials.append(("", [a * b / 100 for a, b in zip(values[role], values["unit_loss"], strict=True)]))
    step, filled = min(one.step for one in figures if one), sum(bool(one and one.value) for one in figures)
    for role, worked in trials:
        pairs = list(zip(figures, worked, strict=True))
        stated = ((one._replace(step=min(step, 0.1 * abs(value) + 1e-3)), value) for one, value in pairs if one)
        wrong = [(one, value) for one, value in stated if differs(one, value, 0.005 * value)]
        if 3 * (len(wrong) + sum(bool(value and not one) for one, value in pairs)) < filled:
            for one, value in wrong:
                trail.discrepancy("restated", one, value)
            return role
    if filled:
        trail.remark("unclear", "column_unknown", column.headings[0], text=column.title)
    return ""


def _fitted_length(section: Section) -> float | None:
    if "fitted" in section.figures:
        return section.value("fitted")
    return section.value("total") - section.value("length") if "total" in section.figures else None

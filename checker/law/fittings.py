"""Equivalent lengths of fittings and valves, from the notice's tables or the manual's."""

from dataclasses import dataclass
from functools import cache
from typing import Literal

from checker.law.tables import materials, rows, settings, size_number
from checker.submission.piping import Fitting
from checker.submission.resolved import Pipe

Basis = Literal["table", "reconstructed", "stated", "shape_factor", "unknown"]
MANUAL = "manual"


@dataclass(frozen=True, slots=True)
class TableLength:
    """A table's value, which may be a range. `assumed` says that the larger form was taken for want of a stated one."""

    least_m: float
    most_m: float
    reconstructed: bool = False
    assumed: bool = False


@dataclass(frozen=True, slots=True)
class FittingLength:
    """`claimed_m` is a stated length that was not used, and is checked instead."""

    fitting: Fitting
    each_m: float | None
    basis: Basis
    claimed_m: float | None = None
    form_assumed: bool = False


def fitting_length(fitting: Fitting, pipe: Pipe, bore_mm: float | None, tables: str) -> FittingLength:
    """`tables` is MANUAL, or the edition whose tables the notice's formula goes with."""
    stated = fitting.equivalent_length_m
    if fitting.certified:
        return FittingLength(fitting, stated, "unknown" if stated is None else "stated")
    if tables == MANUAL:
        cell = manual_cell(pipe.material, pipe.size, fitting.type)
    else:
        cell = notice_cell(tables, pipe.material, pipe.size, fitting.type, pipe.joint, fitting.radius, fitting.g3459)
    if stated is not None and (cell is None or cell.least_m <= stated < cell.most_m):
        return FittingLength(fitting, stated, "stated")
    if cell is not None:
        basis: Basis = "reconstructed" if cell.reconstructed else "table"
        return FittingLength(fitting, cell.most_m, basis, stated, cell.assumed)
    if fitting.shape_factor and fitting.friction_factor and bore_mm:
        divisor = settings("formulas")["notice"]["shape_divisor"] * fitting.friction_factor
        return FittingLength(fitting, fitting.shape_factor * bore_mm / 1000 / divisor, "shape_factor")
    return FittingLength(fitting, None, "unknown")


@cache
def notice_cell(
    edition: str, material: str, size: str, kind: str, joint: str | None, radius: str | None, g3459: bool
) -> TableLength | None:
    notice = settings("formulas")["notice"]
    if kind in notice["add_nothing"]:
        return TableLength(0.0, 0.0)
    table = materials()[material]
    column = table.a_sizes.get(size, size)
    by_form = {form: row[column] for form, row in _notice_rows(edition, table.tables, kind).items() if row.get(column)}
    welded = ["welded", f"welded_{radius}"] if radius else ["welded", "welded_short", "welded_long"]
    allowed = ["", *(["threaded"] if joint != "welded" else []), *(welded if joint != "threaded" else [])]
    forms = [form for form in allowed if form in by_form]
    if not forms:
        return None
    length = float(by_form[forms[0]])
    if g3459 and table.a_sizes and kind not in notice["valves"]:
        length *= notice["g3459_factor"]
    rebuilt = edition == "2008" and (table.tables, kind, forms[0], column) in _reconstructed_cells()
    return TableLength(length, length, rebuilt, len(forms) > 1)


@cache
def manual_cell(material: str, size: str, kind: str) -> TableLength | None:
    weston = settings("formulas")["weston"]
    if kind in weston["add_nothing"]:
        return TableLength(0.0, 0.0)
    table = materials()[material]
    column = weston["read_as"].get(kind, kind)
    for row in rows("splash_fitting_lengths"):
        if (row["material"], row["size"]) == (table.tables, size) and column in row:
            return TableLength(float(row[column]), float(row[column]))
    nominal = table.nominal(size)
    for row in rows("splash_device_lengths"):
        if row["fitting"] == kind and size_number(row["size"]) == weston["device_sizes"].get(nominal, nominal):
            return TableLength(float(row["least_m"]), float(row["most_m"]))
    return None


@cache
def _notice_rows(edition: str, material: str, kind: str) -> dict[str, dict[str, str]]:
    return {
        row["form"]: row
        for row in rows("notice_equivalent_lengths")
        if row["edition"] in ("all", edition) and row["material"] == material and row["fitting"] == kind
    }


@cache
def _reconstructed_cells() -> frozenset[tuple[str, ...]]:
    columns = ("material", "fitting", "form", "size")
    return frozenset(tuple(row[column] for column in columns) for row in rows("notice_2008_reconstructed_cells"))

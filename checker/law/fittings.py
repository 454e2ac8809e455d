"""Equivalent lengths of fittings and valves, from the notice's tables or the manual's."""

from functools import cache
from typing import NamedTuple

from checker.law.constants import NOTICE, WESTON
from checker.law.tables import materials, rows, size_number


class TableLength(NamedTuple):
    """A table's value, which may be a range. `assumed` says that the larger form was taken for want of a stated one."""

    least_m: float
    most_m: float
    reconstructed: bool = False
    assumed: bool = False


@cache
def notice_cell(
    edition: str, material: str, size: str, kind: str, joint: str | None, radius: str | None, g3459: bool
) -> TableLength | None:
    if kind in NOTICE.add_nothing:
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
    if g3459 and table.a_sizes and kind not in NOTICE.valves:
        length *= NOTICE.g3459_factor
    rebuilt = edition == "2008" and (table.tables, kind, forms[0], column) in _reconstructed_cells()
    return TableLength(length, length, rebuilt, len(forms) > 1)


@cache
def manual_cell(material: str, size: str, kind: str) -> TableLength | None:
    if kind in WESTON.add_nothing:
        return TableLength(0.0, 0.0)
    table = materials()[material]
    column = WESTON.read_as.get(kind, kind)
    for row in rows("splash_fitting_lengths"):
        if (row["material"], row["size"]) == (table.tables, size) and column in row:
            return TableLength(float(row[column]), float(row[column]))
    nominal = table.nominal(size)
    for row in rows("splash_device_lengths"):
        if row["fitting"] == kind and size_number(row["size"]) == WESTON.device_sizes.get(nominal, nominal):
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

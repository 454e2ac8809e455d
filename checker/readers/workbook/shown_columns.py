"""Which empty sheets, columns and rows a workbook shows. What holds a value is always shown."""

from collections.abc import Mapping

from checker.law.systems import profiles
from checker.readers.spellings import section
from checker.readers.workbook.form import FITTING, ITEMS, LISTS, Column, columns
from checker.readers.workbook.records import Record
from checker.submission.fields import FieldSpec, field_at


def shown_columns(sheets: Mapping[str, list[Record]]) -> dict[str, list[Column]]:
    profile = profiles().get(sheets[ITEMS][0].get("system.type", ""))
    # Heights and claims stand beside the pipes, unless they have a sheet of their own.
    elsewhere = {"to_z_m", "supply.z_m"} if sheets["nodes"] else set()

    def suits(only: str | None) -> bool:
        return only is None or profile is None or only in profile.features

    def is_wanted(column: Column) -> bool:
        if column.path.startswith(FITTING):
            entry = section("fitting")[column.path.removeprefix(FITTING)]
            return "column" in entry and suits(entry["column"])
        if column.path in elsewhere or (
            column.sheet == "pipes" and sheets["claims"] and column.path in ("flow_lpm", "loss_m")
        ):
            return False
        return column.is_headed and column.listed.get("shown", True) and suits(column.field.declared.only)

    shown = {}
    for sheet, records in sheets.items():
        if records or (section("sheets")[sheet].get("shown", True) and suits(field_at(LISTS[sheet]).declared.only)):
            used, known = set().union(*records), columns(sheet)
            shown[sheet] = [
                *(column for path, column in known.items() if path in used or is_wanted(column)),
                # Kept, so that reading refuses a misspelt field just as it would in JSON.
                *(Column(sheet, path, FieldSpec("text")) for path in sorted(used - known.keys())),
            ]
    return shown

"""Which empty sheets, columns and rows a workbook shows. What holds a value is always shown."""

from collections.abc import Mapping
from dataclasses import replace

from checker.law.systems import profiles
from checker.readers.spellings import section
from checker.readers.workbook.form import FITTING, ITEMS, LISTS, Column, columns
from checker.readers.workbook.records import Record
from checker.submission.fields import FieldSpec, field_at


def is_route_form(sheets: Mapping[str, list[Record]]) -> bool:
    return bool(sheets[ITEMS][0].get("system.scope") == "route")


def shown_columns(sheets: Mapping[str, list[Record]]) -> dict[str, list[Column]]:
    profile = profiles().get(sheets[ITEMS][0].get("system.type", ""))
    route_form = section("route_form") if is_route_form(sheets) else None
    # Heights and claims stand beside the pipes, unless they have a sheet of their own.
    elsewhere = {("pipes", "to_z_m"), (ITEMS, "supply.z_m")} if sheets["nodes"] else set()
    elsewhere |= {("pipes", "flow_lpm"), ("pipes", "loss_m")} if sheets["claims"] else set()

    def suits(*features: str | None) -> bool:
        return profile is None or profile.features.issuperset(filter(None, features))

    def in_whole_form(column: Column) -> bool:
        if column.path.startswith(FITTING):
            entry = section("fitting")[column.path.removeprefix(FITTING)]
            return "column" in entry and suits(entry["column"])
        for_routes = column.field.declared.on_route == "only" or column.path.startswith("route.")
        return column.is_headed and column.listed.get("shown", True) and not for_routes

    def wanted(sheet: str) -> list[str]:
        if route_form and sheet in route_form:
            return [path for path, *features in map(str.split, route_form[sheet]) if suits(*features)]
        return [path for path, column in columns(sheet).items() if in_whole_form(column)]

    def is_shown(sheet: str) -> bool:
        declared = field_at(LISTS[sheet]).declared
        in_form = sheet in route_form if route_form else declared.on_route != "only"
        return in_form and section("sheets")[sheet].get("shown", True) and suits(declared.only)

    shown = {}
    for sheet in dict.fromkeys([*(route_form or ()), *sheets]):
        if sheets[sheet] or is_shown(sheet):
            used, known = set().union(*sheets[sheet]), columns(sheet)
            paths = {
                path
                for path in wanted(sheet)
                if (sheet, path) not in elsewhere and suits(known[path].field.declared.only)
            }
            order = _merged(wanted(sheet), list(known)) if route_form else known
            listed = [known[path] for path in order if path in used | paths]
            # Kept, so that reading refuses a misspelt field just as it would in JSON.
            listed += [Column(sheet, path, FieldSpec("text")) for path in sorted(used - known.keys())]
            shown[sheet] = list(map(_on_a_route, listed)) if route_form else listed
    return shown


def _merged(first: list[str], usual: list[str]) -> list[str]:
    """The `first` in their order, and each of the others after what it usually follows."""
    order = list(first)
    for place, path in enumerate(usual):
        if path not in order:
            order.insert(order.index(usual[place - 1]) + 1 if place else 0, path)
    return order


def _on_a_route(column: Column) -> Column:
    is_optional = column.field.declared.on_route == "optional" and column.sheet in (ITEMS, "pipes", "valve_units")
    return replace(column, field=column.field._replace(required=False)) if is_optional else column

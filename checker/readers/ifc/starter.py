"""A facts file for the user to fill in, with the model's own ids in it. A null in it states nothing."""

from typing import Any

from checker.files import Source
from checker.law.systems import types_with
from checker.readers.ifc.extraction import read_model
from checker.wording import Language

Data = dict[str, Any]

_PUMP_FIELDS = ("rated_flow_lpm", "rated_head_m", "curve", "water_m3")
_TOLD_BY_A_MODEL = ("project.", "supply.")


def starter_facts(model: Source, piping_system: str | None = None) -> Data:
    return _starter(read_model(model, None, piping_system).document.data)


def lacking_items(data: Data) -> list[str]:
    """The paths of the overview's items that a model, with any facts over it, leaves blank."""
    sections = ((name, fields) for name, fields in _starter(data).items() if isinstance(fields, dict))
    return [f"{name}.{field}" for name, fields in sections for field, value in fields.items() if value is None]


def starter_workbook(starter: Data, lang: Language) -> bytes:
    """Only the rows and columns that the starter leaves blank, where the general form would have them all."""
    from checker.readers.workbook.form import ITEMS, columns
    from checker.readers.workbook.records import records_of
    from checker.readers.workbook.writing import write_sheets

    sheets = records_of(_with_blanks(starter), lang)
    named = {sheet: set().union(*records) for sheet, records in sheets.items() if records}
    named[ITEMS] -= {path for path, value in sheets[ITEMS][0].items() if value and path.startswith(_TOLD_BY_A_MODEL)}
    if "curve" in starter["supply"]:
        named["curve"] = {"flow_lpm", "head_m"}
    if "outlets" in named and "valve_units" not in named:
        # A model does not tell whether they are hydrants.
        named["outlets"] |= {"hose.size_mm", "hose.length_m"}
    if starter["supply"]["type"] == "pump" and "rooms" in named and "valve_units" not in named:
        named["rooms"] -= {"finish", "highest_ambient_c"}
    shown = {sheet: [each for path, each in columns(sheet).items() if path in paths] for sheet, paths in named.items()}
    filled = {
        sheet: [{path: value for path, value in record.items() if value != ""} for record in records]
        for sheet, records in sheets.items()
    }
    return write_sheets(filled, shown, lang)


def _with_blanks(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _with_blanks(item) for key, item in value.items()}
    return [_with_blanks(item) for item in value] if isinstance(value, list) else "" if value is None else value


def _starter(data: Data) -> Data:
    units = [_unit_entry(unit) for unit in data.get("valve_units", ())]
    is_pump = data["supply"].get("type") == "pump"
    supply_fields = _PUMP_FIELDS if is_pump else ("pressure_mpa", *(() if units else _PUMP_FIELDS))
    defaults = ["material"] if any("material" not in pipe for pipe in data["pipes"]) else []
    starter = {
        "format": data["format"],
        "project": dict.fromkeys(("name", "date", "floor_area_m2" if units else "storeys")) | data["project"],
        "system": {"type": types_with("valve_units")[0]} if units else {"type": None, "flow_detector": None},
        "supply": dict.fromkeys(("node", "type", *supply_fields)) | data["supply"],
        "pipe_defaults": dict.fromkeys([*defaults, "concealed"] if units else defaults),
        "pipes": [entry for pipe in data["pipes"] if len(entry := _pipe_entry(pipe)) > 1],
        "outlets": [{"id": outlet["id"]} for outlet in data["outlets"]],
        "rooms": [_room_entry(room) for room in data.get("rooms", ())],
        "valve_units": units,
    }
    if is_pump and sum(data["supply"]["node"] in (pipe["from"], pipe["to"]) for pipe in data["pipes"]) > 1:
        # It has a suction pipe, so the supply is that pipe's foot valve, which the user must name.
        starter["supply"]["node"] = None
    return {key: value for key, value in starter.items() if value}


def _unit_entry(unit: Data) -> Data:
    drain, cable = dict.fromkeys(("size", "length_m", "outlet_z_m")), dict.fromkeys(("diameter_mm", "length_m"))
    return {"id": unit["id"], "node": unit["node"], "branch_node": None, "drain": drain, "panel": None, "cable": cable}


def _pipe_entry(pipe: Data) -> Data:
    entry = {"id": pipe["id"]} | ({} if "size" in pipe else {"size": None})
    fittings = pipe.get("fittings", ())
    if any(fitting["type"] == "other" for fitting in fittings):
        entry["fittings"] = [
            each | {"equivalent_length_m": None} if each["type"] == "other" else each for each in fittings
        ]
    return entry


def _room_entry(room: Data) -> Data:
    blanks = (
        "use",
        "finish",
        "highest_ambient_c",
        *(name for name in ("outline_m", "ceiling_height_m") if name not in room),
    )
    return {name: room[name] for name in ("id", "note") if name in room} | dict.fromkeys(blanks)

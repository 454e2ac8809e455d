"""A facts file for the user to fill in, with the model's own ids in it. A null in it states nothing."""

from typing import Any

from checker.files import Source
from checker.law.systems import types_with
from checker.readers.ifc.extraction import read_model

Data = dict[str, Any]

_PUMP_FIELDS = ("rated_flow_lpm", "rated_head_m", "curve", "water_m3")


def starter_facts(model: Source, piping_system: str | None = None) -> Data:
    data = read_model(model, None, piping_system).document.data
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

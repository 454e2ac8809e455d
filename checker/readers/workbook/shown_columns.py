"""Which empty sheets, columns and rows a workbook offers. What holds a value is always shown."""

from collections.abc import Mapping

from checker.readers.spellings import section
from checker.readers.tidy.fields import Field
from checker.readers.workbook.form import FITTING, ITEMS, Column, columns
from checker.readers.workbook.records import Record

_HYDRANTS = ("hydrant_1", "hydrant_2", "hydrant_2_wide", "hydrant_outdoor")
_MAINS = ("mains_sprinkler", "splash")
_HEADS = ("sprinkler", *_MAINS)
_PUMPED = ("sprinkler", *_HYDRANTS, "other")
_SPLASH = ("splash",)
_COMMON_FITTINGS = ("elbow_90", "elbow_45", "tee_branch", "tee_run", "gate_valve", "check_valve")
# The system types for which a sheet, or a column of it, is offered. Anything else with a heading is offered to all.
_ONLY_FOR: dict[str, tuple[str, ...]] = {
    "rooms": _MAINS,
    "valve_units": _SPLASH,
    "import_notes": (),
    "items.project.occupancy": ("sprinkler",),
    "items.project.freezing": _SPLASH,
    "items.project.note": (),
    "items.system.head": ("sprinkler",),
    "items.system.formula": _MAINS,
    "items.system.utility_consent": _SPLASH,
    "items.system.exception": ("sprinkler",),
    "items.system.note": (),
    "items.supply.water_m3": _PUMPED,
    "items.supply.note": (),
    "items.pipe_defaults.size": (),
    "items.pipe_defaults.concealed": _SPLASH,
    "pipes.from_z_m": (),
    "pipes.fitting_order": (),
    "pipes.c_test.flow_lpm": (),
    "pipes.c_test.loss_m_per_100m": (),
    "pipes.concealed": _SPLASH,
    "pipes.rockwool_mm": _SPLASH,
    "pipes.crosses_fire_compartment": _SPLASH,
    "pipes.fittings.angle_valve": _HYDRANTS,
    "pipes.fittings.saddle": _MAINS,
    "pipes.fittings.meter_tangential": _MAINS,
    "nodes.drain_valve": _SPLASH,
    "outlets.room": _MAINS,
    "outlets.hose.size_mm": (*_HYDRANTS, "other"),
    "outlets.hose.length_m": (*_HYDRANTS, "other"),
    "outlets.flexible_hose_mm": _HEADS,
    "outlets.shielded_from": _SPLASH,
    "outlets.cover": _SPLASH,
    "outlets.tilt_deg": _SPLASH,
    "rooms.highest_ambient_c": _SPLASH,
    "rooms.impact_risk": _SPLASH,
    "rooms.outline_m": _SPLASH,
    **{f"pipes.{FITTING}{code}": (*_PUMPED, *_MAINS) for code in _COMMON_FITTINGS},
}


def shown_columns(sheets: Mapping[str, list[Record]]) -> dict[str, list[Column]]:
    system_type = sheets[ITEMS][0].get("system.type")

    def suits(name: str, otherwise: bool) -> bool:
        if name not in _ONLY_FOR:
            return otherwise
        return system_type in _ONLY_FOR[name] if system_type else bool(_ONLY_FOR[name])

    shown = {}
    for sheet, records in sheets.items():
        if not (records or suits(sheet, True)):
            continue
        used = set().union(*records)
        headed = set(section("headings")[sheet])
        if sheets["nodes"]:
            headed -= {"to_z_m", "supply.z_m"}
        if sheet == "pipes" and sheets["claims"]:
            headed -= {"flow_lpm", "loss_m"}
        known = columns(sheet)
        shown[sheet] = [
            *(column for path, column in known.items() if path in used or suits(f"{sheet}.{path}", path in headed)),
            # Kept, so that reading refuses a misspelt field just as it would in JSON.
            *(Column(sheet, path, Field("text")) for path in sorted(used - known.keys())),
        ]
    return shown

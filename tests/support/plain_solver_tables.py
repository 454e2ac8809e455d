"""The sources' formulas and tables for the plain solver. It imports nothing from `checker`."""

import csv
import math
from functools import cache
from pathlib import Path

import numpy as np

TABLES = Path(__file__).parents[2] / "rules" / "tables"
SU_AS_A = {13: 10, 20: 15, 25: 20, 30: 25, 40: 32, 50: 40, 60: 50, 75: 65}
VALVES = ("gate_valve", "globe_valve", "angle_valve", "check_valve")
# Flow in L/min, least and most pressure in MPa.
HYDRANTS = {
    "hydrant_1": (130, 0.17, 0.7),
    "hydrant_2": (60, 0.25, 0.7),
    "hydrant_2_wide": (80, 0.17, 0.7),
    "hydrant_outdoor": (350, 0.25, 0.6),
}
HOSES = {"hydrant_1": (150, {40: 12, 50: 3}), "hydrant_outdoor": (400, {50: 20, 65: 6})}


@cache
def table(name):
    with (TABLES / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@cache
def row(name, **wanted):
    return next((entry for entry in table(name) if all(entry[key] == value for key, value in wanted.items())), None)


def table_material(pipe):
    return "SGP" if pipe["material"] == "SGPW" else pipe["material"]


def a_size(pipe):
    number = int(pipe["size"].rstrip("ASu"))
    return SU_AS_A.get(number, number) if pipe["size"].endswith("Su") else number


def bore_mm(pipe):
    return pipe.get("bore_mm") or float(row("bores", material=table_material(pipe), size=pipe["size"])["bore_mm"])


def volume_l(pipe):
    printed = (row("bores", material=table_material(pipe), size=pipe["size"]) or {}).get("volume_l_per_m")
    return pipe["length_m"] * (float(printed) if printed else math.pi * bore_mm(pipe) ** 2 / 4000)


def coefficient(pipe):
    """By the 2016 edition."""
    if "c_factor" in pipe:
        return 8425.4 / pipe["c_factor"] ** 1.85
    return 0.9 if pipe["material"].startswith("SUS") else 1.2


def notice_per_metre(k, bore, flow):
    return k * flow**1.85 / (bore / 10) ** 4.87 / 100


def weston_per_metre(bore, flow):
    d = bore / 1000
    v = flow / 60000 / (math.pi * d * d / 4)
    return (0.0126 * v**2 + (0.01739 - 0.1087 * d) * v**1.5) / d / (2 * 9.8)


def notice_length(pipe, fitting):
    if fitting["type"] in ("tee_run", "socket"):
        return 0
    welded = {
        "short": ["welded_short"],
        "long": ["welded_long"],
        None: ["welded_short", "welded_long"],
    }[fitting.get("radius")] + ["welded"]
    forms = {"threaded": ["threaded"], "welded": welded, None: ["threaded", *welded]}[pipe.get("joint")]
    found = (
        row(
            "notice_equivalent_lengths",
            edition=edition,
            material=table_material(pipe),
            fitting=fitting["type"],
            form=form,
        )
        for form in [*forms, ""]
        for edition in ("all", "2016")
    )
    length = float(next(filter(None, found))[f"{a_size(pipe)}A"])
    return length * 1.3 if fitting.get("g3459") and fitting["type"] not in VALVES else length


def manual_length(pipe, fitting):
    kind = "elbow_90" if fitting["type"] == "elbow_45" else fitting["type"]
    if kind == "socket":
        return 0
    fittings = row("splash_fitting_lengths", material=table_material(pipe), size=pipe["size"]) or {}
    if kind in fittings:
        return float(fittings[kind])
    size = {"15A": "13A", "32A": "30A"}.get(pipe["size"], pipe["size"])
    return float(row("splash_device_lengths", fitting=kind, size=size)["most_m"])


def pipe_law(pipe, weston):
    """The pipe's friction in m as a function of a flow of zero or more, its device aside."""
    weston = weston and a_size(pipe) <= 50
    look_up = manual_length if weston else notice_length
    length = pipe["length_m"] + sum(
        one.get("count", 1) * (one["equivalent_length_m"] if one.get("certified") else look_up(pipe, one))
        for one in pipe.get("fittings", [])
    )
    bore = bore_mm(pipe)
    if weston:
        return lambda flow: length * weston_per_metre(bore, flow)
    k = coefficient(pipe)
    return lambda flow: length * notice_per_metre(k, bore, flow)


def interpolate(rows, x_column, y_column, x):
    return float(np.interp(x, [float(one[x_column]) for one in rows], [float(one[y_column]) for one in rows]))


def valve_unit_loss(flow):
    if flow > 140:
        return 1.82 * (flow / 140) ** 2.33
    return interpolate(table("splash_valve_unit_loss"), "flow_lpm", "loss_m", flow)


def flexible_hose(outlet):
    return row("splash_flexible_hoses", length_mm=str(outlet.get("flexible_hose_mm")))


def splash_flows(materials, volume):
    """Flows A and B, or None past the end of the table."""
    groups = {"lined" if material in ("SGP-V", "SGP-P") else "plain" for material in materials}
    tables = [[one for one in table("splash_flows") if one["pipe_group"] == group] for group in groups]
    if volume > min(float(rows[-1]["volume_l"]) for rows in tables):
        return None
    return [
        max(interpolate(rows, "volume_l", flow, volume) for rows in tables) for flow in ("flow_a_lpm", "flow_b_lpm")
    ]


def duty(design):
    """The legal flow, least pressure, most pressure and count. Sprinklers are in a general building of few storeys."""
    system = design["system"]
    if system["type"] in HYDRANTS:
        return (*HYDRANTS[system["type"]], 2)
    if system["type"] == "other":
        stated = ("flow_per_outlet_lpm", "outlet_pressure_mpa", "maximum_pressure_mpa", "simultaneous_outlets")
        return tuple(system[field] for field in stated)
    if system["type"] == "sprinkler":
        head = system.get("head", "standard")
        count = {"standard": 10, "quick_2_8": 7}.get(head, 8)
        if system["flow_detector"] in ("dry", "preaction") and head != "small_room":
            count = math.ceil(count * 1.5)
        return 50 if head == "small_room" else 80, 0.1, 1.0, count
    burns = any(room["finish"] in ("flame_retardant", "other") for room in design["rooms"])
    return (30, 0.05, 1.0, 4) if burns and system["type"] != "splash" else (15, 0.02, 1.0, 4)

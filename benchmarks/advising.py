"""Failing designs, whose time goes into the plan of remedies, as they grow."""

import math
from typing import Any

import checker
from benchmarks import Row
from benchmarks.designs import one_floor
from benchmarks.searching import best_time

# Heads so far apart leave a gap between each four.
_SPACING_M = 3.8


def failing_grid(heads: int) -> dict[str, Any]:
    """Its pump is 3 m short."""
    design = one_floor(heads * 15 // 12, "grid")
    head = (checker.check(design).calculation.required_head_m or 0) - 3
    curve = [{"flow_lpm": flow, "head_m": share * head} for flow, share in ((0, 1.15), (1400, 1), (2100, 0.75))]
    design["supply"] |= {"rated_head_m": head, "curve": curve}
    return design


def room_with_gaps(heads: int) -> dict[str, Any]:
    """One SPlash room, with a square of heads."""
    side = math.isqrt(heads)
    places = {f"N{x}-{y}": (x, y) for x in range(side) for y in range(side)}
    nodes = [
        {"id": name, "x_m": (x + 0.5) * _SPACING_M, "y_m": (y + 0.5) * _SPACING_M, "z_m": 2.5}
        for name, (x, y) in places.items()
    ]
    feeders = {name: f"N{x - 1}-{y}" if x else f"N0-{y - 1}" if y else "valve" for name, (x, y) in places.items()}
    pipes = [{"id": name, "from": feeder, "to": name, "length_m": _SPACING_M} for name, feeder in feeders.items()]
    width = side * _SPACING_M
    return {
        "format": "haikan/1",
        "project": {"name": "room", "date": "2026-06-01", "floor_area_m2": 900},
        "system": {"type": "splash"},
        "supply": {"node": "main", "type": "mains", "pressure_mpa": 0.7},
        "pipe_defaults": {"material": "VP", "size": "25A", "concealed": True},
        "nodes": [{"id": "main", "z_m": 0}, {"id": "valve", "z_m": 0}, *nodes],
        "pipes": [{"id": "service", "from": "main", "to": "valve", "length_m": 0.5}, *pipes],
        "outlets": [{"id": f"H{name}", "node": name, "room": "hall"} for name in places],
        "rooms": [{"id": "hall", "outline_m": [[0, 0], [width, 0], [width, width], [0, width]]}],
        "valve_units": [{"id": "V", "node": "valve", "branch_node": "main"}],
    }


def _seconds(design: dict[str, Any]) -> float:
    def check() -> None:
        if checker.check(design).plan is None:
            raise RuntimeError("the design was meant to fail")

    return best_time(check)


def measure() -> list[Row]:
    rows: list[Row] = []
    for label, make, few, many in (
        ("A failing grid", failing_grid, 300, 3000),
        ("A SPlash room with gaps", room_with_gaps, 16, 400),
    ):
        growth, most = _seconds(make(many)) / _seconds(make(few)), many / few
        rows.append(
            (f"{label}, {many} heads against {few}: times as long", growth, f"at most {most:.0f}", growth <= most)
        )
    return rows

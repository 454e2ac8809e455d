"""The SPlash manual's tables of flows, flexible hoses and the valve unit's loss."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.law.constants import SPLASH
from checker.law.tables import rows


class FillingFlows(NamedTuple):
    """A and B, which are None past the last row."""

    a_lpm: float | None
    b_lpm: float | None
    first_row_l: float
    last_row_l: float


def filling_flows(volume_l: float, groups: Iterable[str]) -> FillingFlows:
    """表7-9 (`lined`) and 7-10 (`plain`), interpolated. Mixed groups take the stricter figure of each kind."""
    tables = [_flow_table(group) for group in groups]
    first, last = max(float(table[0, 0]) for table in tables), min(float(table[0, -1]) for table in tables)
    if round(volume_l - last, 9) > 0:
        return FillingFlows(None, None, first, last)
    a, b = (max(float(np.interp(volume_l, table[0], table[row])) for table in tables) for row in (1, 2))
    return FillingFlows(a, b, first, last)


@cache
def _flow_table(group: str) -> NDArray[np.float64]:
    listed = [row for row in rows("splash_flows") if row["pipe_group"] == group]
    return np.array([[float(row[name]) for row in listed] for name in ("volume_l", "flow_a_lpm", "flow_b_lpm")])


@cache
def valve_unit_table() -> NDArray[np.float64]:
    return np.array([[float(row[name]) for row in rows("splash_valve_unit_loss")] for name in ("flow_lpm", "loss_m")])


def valve_unit_loss(flow_lpm: NDArray[np.float64]) -> NDArray[np.float64]:
    """表7-8, in m."""
    flows, losses = valve_unit_table()
    beyond = np.maximum(flow_lpm / flows[-1], 1) ** SPLASH.valve_unit_exponent
    return np.where(flow_lpm > 0, np.interp(flow_lpm, flows, losses) * beyond, 0.0)


def flexible_hose_length_m(length_mm: float) -> float | None:
    """表7-7: the equivalent length of 20A pipe."""
    row = _listed_hose(length_mm)
    return float(row["equivalent_length_m"]) if row else None


def flexible_hose_volume_l(length_mm: float) -> float:
    """表7-7, whose hoses all hold the same for each metre."""
    row = _listed_hose(length_mm) or rows("splash_flexible_hoses")[-1]
    return float(row["volume_l"]) * length_mm / float(row["length_mm"])


def _listed_hose(length_mm: float) -> dict[str, str] | None:
    return next((row for row in rows("splash_flexible_hoses") if float(row["length_mm"]) == length_mm), None)

"""What a fire department's own standard sets in the calculation."""

from collections.abc import Mapping
from typing import NamedTuple

from checker.law.systems import HoseTable


class Practice(NamedTuple):
    """The settings that hold for one design. docs/rules.md explains them. None can lower what the law asks.

    `unsure` names those that would hold from some number of storeys, where the design states none.
    """

    flow_per_outlet_lpm: float | None = None
    auxiliary_flow_lpm: float | None = None
    outlet_pressure_mpa: float | None = None
    outlets_at_once: int | None = None
    floors_at_once: int | None = None
    zones_at_once: int | None = None
    zones_for_water: int | None = None
    hoses: HoseTable | None = None
    hose_loss_m: float | None = None
    inlet_length_m: float | None = None
    most_inlet_mpa: float | None = None
    outlets_by_size: Mapping[int, int] | None = None
    heads_on_branch: int | None = None
    margin: float | None = None
    unsure: frozenset[str] = frozenset()


NATIONAL = Practice()

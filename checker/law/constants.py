"""The constants of the formulas and of the SPlash manual. Their files in rules/tables/ explain and cite each."""

from collections.abc import Mapping

from checker.law.tables import load_table
from checker.models import Frozen


class _Notice(Frozen):
    flow_exponent: float
    bore_exponent: float
    per_length_m: int
    general_coefficient: float
    c_test: tuple[float, float, float, float, float]
    flow_detector_m: int | float
    shape_divisor: float
    g3459_factor: float
    add_nothing: frozenset[str]
    valves: frozenset[str]


class _Weston(Frozen):
    constant: float
    velocity_term: float
    bore_term: float
    gravity: float
    largest_size: int
    add_nothing: frozenset[str]
    read_as: Mapping[str, str]
    device_sizes: Mapping[int, int]


class _Formulas(Frozen):
    notice: _Notice
    weston: _Weston
    metres_per_mpa: int
    floor_within_m: float
    loop_balance_under_m: float
    floor_gap_m: float
    riser_climb_m: float
    riser_spares_heads: int
    care_uses: frozenset[str]
    sidewall_m: tuple[float, float]
    stand_ins: Mapping[str, str]
    tank_depth_m: float
    most_of_rated_head: float
    most_of_rated_head_on_mains: float
    most_at_shut_off: float
    most_of_legal_flow: float
    agree_percent: float
    flows_agree_lpm: float
    lengths_agree_m: float
    volumes_agree_l: float
    heads_agree_m: float


class _Splash(Frozen):
    route_volume_factor: int
    one_head_lpm: int
    one_head_m: float
    several_heads_lpm: float
    several_heads_actual_lpm: float
    several_heads_m: float
    several_heads_from: int
    several_heads_at_most: int
    filling_head_m: float
    valve_unit_exponent: float
    flexible_hose_size: str


FORMULAS, SPLASH = load_table("formulas", _Formulas), load_table("splash", _Splash)
NOTICE, WESTON, METRES_PER_MPA = FORMULAS.notice, FORMULAS.weston, FORMULAS.metres_per_mpa


def rounding_of(figure: float, least: float) -> float:
    """How far a sheet's figure may be off by rounding alone."""
    return max(abs(figure) * FORMULAS.agree_percent / 100, least) + 1e-9

"""The product's search, with all its short cuts, finds what trying every case with a plain solver finds."""

import pytest

from tests.hydraulics.checking import check, statuses
from tests.support.plain_solver import Plain
from tests.support.plain_solver_search import every_choice, zone_figures
from tests.support.random_designs import SHAPES, TYPES, random_design, random_splash


def supply_status(plain, solutions):
    margins = [(plain.available(solution.total_lpm), solution) for solution in solutions]
    if any(solution.starved or (head is not None and head < solution.required_m) for head, solution in margins):
        return "fail"
    # The plain solver puts the flow detector ahead of any reducing valve, and it may be behind.
    if any(solution.valve_spare_m < plain.detector_m for solution in solutions):
        return "review"
    return "unchecked" if any(head is None for head, _ in margins) else "pass"


def assert_highest_pressures_agree(plain, result):
    pressures = {name: plain.highest_pressure(name) for name in plain.outlets}
    highest = result.calculation.highest_pressure
    assert highest.pressure_mpa == pytest.approx(max(pressures.values()), abs=2e-6)
    assert highest.pressure_mpa == pytest.approx(pressures[highest.outlet], abs=2e-6)
    failed = {one.subject for one in result.findings if (one.rule, one.status) == ("pressure.maximum", "fail")}
    assert failed == {name for name, pressure in pressures.items() if pressure > plain.most_mpa}


def assert_full_search_agrees(design):
    plain, result = Plain(design), check(design)
    outcomes = statuses(result)
    solved = {case: plain.solve(case) for case in every_choice(plain)}
    own = [plain.solve(case["outlets"]) for case in design["cases"]]
    assert_highest_pressures_agree(plain, result)
    assert outcomes["calc.solved"] == "pass"
    assert outcomes["supply.head"] == supply_status(plain, [*own, *solved.values()])
    if plain.actual and any(solution.starved for solution in [*own, *solved.values()]):
        return  # No head at the supply is enough.

    worst = next(case for case in result.calculation.cases if case.origin == "search")
    assert worst.required_head_m == pytest.approx(solved[tuple(sorted(worst.outlets))].required_m, abs=1e-5)
    assert worst.required_head_m == pytest.approx(max(one.required_m for one in solved.values()), abs=1e-5)
    everything = max(solution.required_m for solution in [*own, *solved.values()])
    assert result.calculation.required_head_m == pytest.approx(everything, abs=1e-5)


def assert_zones_agree(design):
    plain, result = Plain(design), check(design)
    solutions = []
    for unit, zone in zip(design["valve_units"], result.calculation.zones, strict=True):
        expected, own = zone_figures(plain, unit)
        solutions += own
        assert {name: getattr(zone, name) for name in expected} == pytest.approx(expected, abs=1e-5)
    assert_highest_pressures_agree(plain, result)
    outcomes = statuses(result)
    if outcomes["splash.volume-range"] == "pass":
        assert outcomes["supply.head"] == supply_status(plain, solutions)
        conditions = {outcomes["splash.discharge-20s"], outcomes["splash.discharge-pressure"]}
        assert (conditions == {"pass"}) == (outcomes["supply.head"] == "pass")


@pytest.mark.parametrize("method", ["fixed", "actual"])
@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("kind", TYPES)
def test_worst_case_highest_pressure_and_supply(kind, shape, method):
    # The plain solver is slow, so there are few choices. test_search.py has floors with thousands.
    outlets = {"sprinkler": 8 if method == "fixed" else 7, "other": 6}.get(kind, 5)
    assert_full_search_agrees(random_design(1, kind, shape, method, outlets))


@pytest.mark.parametrize("method", ["fixed", "actual"])
@pytest.mark.parametrize("seed", range(8))
def test_behind_reducing_valves(seed, method):
    assert_full_search_agrees(random_design(seed, TYPES[seed % 3], SHAPES[seed % 4], method, size=6, reducers=True))


@pytest.mark.parametrize("method", ["fixed", "actual"])
@pytest.mark.parametrize("seed", [0, 1, 3, 6])
def test_splash_zones(seed, method):
    assert_zones_agree(random_splash(seed, method, SHAPES[seed % 4]))

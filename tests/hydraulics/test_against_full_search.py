"""The product's search, with all its short cuts, finds what trying every case with a plain solver finds."""

import pytest

import checker
from tests.support.plain_solver import Plain
from tests.support.plain_solver_search import candidate_cases, zone_figures
from tests.support.random_designs import SHAPES, TYPES, random_design, random_splash


def supply_status(plain, solutions):
    margins = [(plain.available(solution.total_lpm), solution) for solution in solutions]
    if any(solution.starved or (head is not None and head < solution.required_m) for head, solution in margins):
        return "fail"
    return "unchecked" if any(head is None for head, _ in margins) else "pass"


def assert_highest_pressures_agree(plain, result):
    pressures = {name: plain.highest_pressure(name) for name in plain.outlets}
    highest = result.calculation.highest_pressure
    assert highest.pressure_mpa == pytest.approx(max(pressures.values()), abs=2e-6)
    assert highest.pressure_mpa == pytest.approx(pressures[highest.outlet], abs=2e-6)
    failed = {one.subject for one in result.findings if (one.rule, one.status) == ("pressure.maximum", "fail")}
    assert failed == {name for name, pressure in pressures.items() if pressure > plain.most_mpa}


def assert_full_search_agrees(design):
    plain, result = Plain(design), checker.check(design)
    statuses = {rule.id: rule.status for rule in result.rules}
    solved = {case: plain.solve(case) for case in candidate_cases(plain)}
    own = [plain.solve(case["outlets"]) for case in design["cases"]]
    assert_highest_pressures_agree(plain, result)
    assert statuses["calc.solved"] == "pass"
    assert statuses["supply.head"] == supply_status(plain, [*own, *solved.values()])
    if plain.actual and any(solution.starved for solution in [*own, *solved.values()]):
        return  # No head at the supply is enough.

    worst = next(case for case in result.calculation.cases if case.origin == "search")
    assert worst.required_head_m == pytest.approx(solved[tuple(sorted(worst.outlets))].required_m, abs=1e-5)
    assert worst.required_head_m == pytest.approx(max(one.required_m for one in solved.values()), abs=1e-5)
    everything = max(solution.required_m for solution in [*own, *solved.values()])
    assert result.calculation.required_head_m == pytest.approx(everything, abs=1e-5)


def assert_zones_agree(design):
    plain, result = Plain(design), checker.check(design)
    for unit, zone in zip(design["valve_units"], result.calculation.zones, strict=True):
        expected, _ = zone_figures(plain, unit)
        assert {name: getattr(zone, name) for name in expected} == pytest.approx(expected, abs=1e-5)
    assert_highest_pressures_agree(plain, result)


@pytest.mark.parametrize("method", ["fixed", "actual"])
@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("kind", TYPES)
def test_worst_case_highest_pressure_and_supply(kind, shape, method):
    assert_full_search_agrees(random_design(1, kind, shape, method))


@pytest.mark.parametrize("method", ["fixed", "actual"])
@pytest.mark.parametrize("seed", range(8))
def test_splash_zones(seed, method):
    assert_zones_agree(random_splash(seed, method, SHAPES[seed % 4]))

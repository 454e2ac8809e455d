"""Advice never costs the verdict."""

import pytest

import checker
from tests.hydraulics.small_designs import SPRINKLER, line
from tests.support.designs import case, status


def test_a_curve_that_starts_above_the_flow_of_the_pressure_test():
    curve = [{"flow_lpm": 300, "head_m": 110}, {"flow_lpm": 450, "head_m": 80}]
    pump = {"type": "pump", "rated_flow_lpm": 300, "rated_head_m": 110, "curve": curve}
    assert status(line(system=SPRINKLER, supply=pump), "pressure.maximum") == "fail"


def test_a_fault_in_the_search_is_a_warning(monkeypatch):
    monkeypatch.setattr("checker.advice.plan_for", lambda *_: 1 / 0)
    with pytest.warns(RuntimeWarning, match="ZeroDivisionError"):
        assert checker.check(case("office_weak_pump")).verdict == "fail"

"""The day of submission picks the edition, and an older building may keep that of 2008."""

import pytest

from tests.hydraulics.checking import check, status
from tests.hydraulics.small_designs import NOZZLE, in_order, line, pipe_figures, star

STAINLESS = {"material": "SUS-TP-10S", "fittings": [{"type": "globe_valve"}]}
GLOBE_VALVE_M = {"1976": 20.8, "2008": 20.8, "2016": 24.3}
STAINLESS_COEFFICIENT = {"1976": 1.0, "2008": 1.0, "2016": 0.9}


@pytest.mark.parametrize(
    ("day", "started", "claim", "edition", "expected"),
    [
        ("2008-12-25", None, None, "1976", "review"),
        ("2008-12-25", None, 1.0, "1976", "review"),
        ("2008-12-26", None, 1.0, "2008", "pass"),
        ("2016-03-31", None, 1.0, "2008", "pass"),
        ("2016-03-31", None, 0.9, "2008", "fail"),
        ("2016-04-01", None, 0.9, "2016", "pass"),
        ("2016-04-01", None, 1.0, "2008", "review"),
        ("2026-06-01", "2016-03-31", 1.0, "2008", "pass"),
        ("2026-06-01", "2016-03-31", 0.9, "2016", "pass"),
        ("2026-06-01", "2016-03-31", None, "2016", "not_applicable"),
        ("2026-06-01", "2016-03-31", 1.2, "2016", "fail"),
        ("2026-06-01", "2016-04-01", 1.0, "2016", "fail"),
    ],
)
def test_coefficient_and_tables_go_together_for_the_whole_design(day, started, claim, edition, expected):
    claiming = STAINLESS | {"claimed": {"coefficient": claim}}
    design = star([claiming, STAINLESS, {}], project={"date": day, "building_started_on": started})
    calculation = check(design).calculation
    assert calculation.edition == edition
    stainless = (STAINLESS_COEFFICIENT[edition], GLOBE_VALVE_M[edition])
    found = [(pipe.coefficient, pipe.equivalent_length_m) for pipe in in_order(calculation.pipes)]
    assert found == [stainless, stainless, (1.2, 0)]
    assert status(design, "calc.coefficient") == expected


def test_steel_that_claims_the_old_stainless_coefficient_chooses_nothing():
    design = star([{"claimed": {"coefficient": 1.0}}, STAINLESS], project={"building_started_on": "2000-01-01"})
    assert check(design).calculation.edition == "2016"
    assert status(design, "calc.coefficient") == "fail"


def test_the_new_coefficient_with_the_old_lengths_fails():
    pipe = STAINLESS | {"claimed": {"coefficient": 0.9, "equivalent_length_m": GLOBE_VALVE_M["2008"]}}
    assert status(line(pipe, project={"building_started_on": "2000-01-01"}), "calc.equivalent-length") == "fail"


@pytest.mark.parametrize(
    ("day", "pipe", "expected"),
    [
        ("2000-01-01", {"material": "STPG-40"}, 1.2),
        ("2000-01-01", {"material": "SGPW"}, 1.2),
        ("2010-01-01", {"material": "SGPW"}, 1.2),
        ("2010-01-01", {"material": "SGPW", "c_factor": 100}, 1.681),
        ("2020-01-01", {"material": "SGPW"}, 1.2),
        ("2020-01-01", {"material": "VP", "c_factor": 150}, 0.794),
        # 0.794 · 200^1.85 / 5.1^4.87 = 5.139
        ("2020-01-01", {"material": "VP", "c_test": {"flow_lpm": 200, "loss_m_per_100m": 5.139}}, 0.794),
    ],
)
def test_coefficients_of_other_materials(day, pipe, expected):
    assert pipe_figures([pipe], project={"date": day})[0].coefficient == pytest.approx(expected, abs=0.002)


@pytest.mark.parametrize(("material", "expected"), [("SGP", "not_applicable"), ("SGPW", "review")])
def test_a_material_that_the_1976_notice_does_not_know_goes_to_review(material, expected):
    assert status(line({"material": material}, project={"date": "2000-01-01"}), "calc.coefficient") == expected


def test_weston_is_not_used_where_it_is_not_allowed():
    design = line(system=NOZZLE | {"formula": "weston"})
    assert check(design).calculation.formula == "notice"
    assert status(design, "calc.formula") == "fail"

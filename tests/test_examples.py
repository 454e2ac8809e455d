"""The shipped examples give the verdicts that the docs promise. Their sheets were worked apart from the checker."""

import json
import re

import pytest

import checker
from tests.support.designs import ROOT
from tests.support.plain_solver import Plain

EXAMPLES = ROOT / "examples"
FAILING_RULES = {
    "office": set(),
    "office_faulty": {
        "calc.equivalent-length",
        "calc.pipe-loss",
        "calc.friction-head",
        "calc.required-head",
        "supply.head",
    },
    "standpipe_faulty": {"standpipe.main", "standpipe.schedule"},
    "water_spray_faulty": {"zone.density"},
    "foam_faulty": {"supply.water"},
    "basement_spray_faulty": {"zone.basement"},
    "group_home": set(),
    "group_home_faulty": {
        "splash.half-volume",
        "splash.volumes",
        "splash.discharge-flows",
        "splash.claimed-pressures",
        "splash.discharge-20s",
        "supply.head",
        "splash.valve-distance",
        "splash.head-spacing",
        "splash.coverage",
    },
}


def example(name):
    return json.loads((EXAMPLES / f"{name}.json").read_bytes())


@pytest.mark.parametrize(("name", "failing"), FAILING_RULES.items())
def test_example_fails_just_the_rules_that_it_was_made_to(name, failing):
    result = checker.check(EXAMPLES / f"{name}.json")
    troubled = {rule.id: rule.status for rule in result.rules if rule.status not in ("pass", "not_applicable")}
    assert troubled == dict.fromkeys(failing, "fail")
    assert result.verdict == ("fail" if failing else "pass")


@pytest.mark.parametrize(
    ("system", "opened"),
    [("standpipe", "H[67]"), ("water_spray", "HB"), ("foam", "HB"), ("basement_spray", "H")],
)
@pytest.mark.parametrize("form", ["starters/{}", "{}_faulty"])
def test_the_head_of_each_further_system_is_the_plain_solver_s(system, opened, form):
    design = example(form.format(system))
    found = checker.check(design).calculation
    outlets = [outlet["id"] for outlet in design["outlets"] if re.match(opened, outlet["id"])]
    stated = {"type": "other", "maximum_pressure_mpa": 2, "simultaneous_outlets": len(outlets)}
    design["system"] = {"outlet_pressure_mpa": 0.6} | design["system"] | stated
    for fitting in (one for pipe in design["pipes"] for one in pipe["fittings"] if one["type"] == "inlet"):
        fitting["certified"] = True
    assert found.required_head_m == pytest.approx(Plain(design).solve(outlets).required_m)
    if design["supply"]["type"] == "inlet":
        assert found.design_pressure_mpa == pytest.approx(found.required_head_m / 100, abs=1e-6)


def test_office_sheet_is_right_and_not_merely_safe():
    design = example("office")
    claimed = design["cases"][0]["claimed"]
    found = next(case for case in checker.check(design).calculation.cases if case.origin == "submitted")
    assert found.friction_head_m == pytest.approx(claimed["friction_head_m"], abs=0.05)
    assert {pipe.id: pipe.loss_m for pipe in found.pipes} == pytest.approx(
        {row["pipe"]: row["loss_m"] for row in claimed["pipes"]}, abs=0.005
    )


def test_group_home_sheet_is_right_and_not_merely_safe():
    design = example("group_home")
    claimed = design["valve_units"][0]["claimed"]
    zone = checker.check(design).calculation.zones[0]
    assert {name: getattr(zone, name) for name in claimed} == pytest.approx(claimed, abs=0.1)


def test_faulty_supplies_would_suffice_if_their_sheets_were_believed():
    office, home = example("office_faulty"), example("group_home_faulty")
    assert office["cases"][0]["claimed"]["required_head_m"] < office["supply"]["rated_head_m"]
    claimed = home["valve_units"][0]["claimed"]
    assert max(claimed[f"p{letter}_m"] for letter in "abcd") < 100 * home["supply"]["pressure_mpa"]


@pytest.mark.parametrize(("name", "verdict"), [("hydrants", "pass"), ("hydrants_faulty", "fail")])
def test_the_example_sheets_need_the_same_head(name, verdict):
    result = checker.check(EXAMPLES / "sheets" / f"{name}.xlsx")
    # The friction of the corrected sheet, the rise, the hose and the nozzle.
    assert result.calculation.required_head_m == pytest.approx(8.27 + 12.5 + 3.6 + 17, abs=0.01)
    assert result.verdict == verdict

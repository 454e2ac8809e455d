"""A finding's key is unique, and outlives a change elsewhere. A pack's copy of a rule is treated as the rule is."""

import json
import random

import pytest

import checker
from tests.rules.designs import RISER
from tests.rules.table import changed
from tests.support.designs import ROOT

DESIGNS = [ROOT / "tests" / "cases" / f"{name}.json" for name in ("office_grid", "group_home_weak_main", "hydrants")]


def by_key(design):
    findings = checker.check(design).findings
    assert len({finding.key for finding in findings}) == len(findings)
    return {finding.key: (finding.status, finding.value, finding.limit) for finding in findings}


def shuffled(value, pick):
    if isinstance(value, dict):
        return {key: item if key == "outline_m" else shuffled(item, pick) for key, item in value.items()}
    return pick.sample([shuffled(item, pick) for item in value], len(value)) if isinstance(value, list) else value


@pytest.mark.parametrize("path", DESIGNS, ids=lambda path: path.stem)
def test_keys_outlive_reordering_and_a_change_elsewhere(path):
    design = json.loads(path.read_bytes())
    before = by_key(design)
    assert by_key(shuffled(design, random.Random(1))) == before
    assert by_key(changed(design, {"project.name": "another", "supply.water_m3": 0.1})).keys() == before.keys()


def test_each_loop_of_a_case_has_its_own_key():
    findings = checker.check(DESIGNS[0]).findings
    loops = [finding for finding in findings if finding.rule == "loop.balance"]
    assert len({(finding.subject, finding.case) for finding in loops}) < len({finding.key for finding in loops})


def test_like_fittings_on_one_pipe_keep_their_keys_in_any_order():
    fittings = [{"type": "elbow_90", "equivalent_length_m": length} for length in (0.5, 1.6, 9)]
    one, other = (by_key(changed(RISER, {"pipes.P1.fittings": listed})) for listed in (fittings, fittings[::-1]))
    assert one == other


def test_names_cannot_run_together():
    names = ("a|b", "a%7Cb", "system")
    outlets = [{"id": name, "node": "N"} for name in names]
    assert len([key for key in by_key(RISER | {"outlets": outlets, "cases": []}) if key.startswith("pressure")]) == 3


@pytest.mark.parametrize(
    "comparison",
    [
        {"value": "available_head_m", "at_least": "required_head_m"},
        {"value": "required_head_m", "at_most": "available_head_m"},
        {"holds": "required_head_m <= available_head_m"},
    ],
)
def test_a_copy_of_the_rule_on_the_supply_keeps_its_defaults_and_its_remedy(tmp_path, comparison):
    rule = {"id": "city.head", "title": "Head", "source": "City", "subject": "system", **comparison}
    (tmp_path / "rules.json").write_text(json.dumps([rule]))
    result = checker.check(ROOT / "tests" / "cases" / "office_weak_pump.json", rules=tmp_path)
    national, local = (
        next(one for one in result.findings if one.rule == name) for name in ("supply.head", "city.head")
    )
    assert (local.status, local.remedy, local.shows) == ("fail", national.remedy, national.shows)
    assert "Change the size" in local.remedy
    resting = [
        (default.field, "city.head" in default.rules) for default in result.defaults if "supply.head" in default.rules
    ]
    assert resting and all(rests for _, rests in resting)


def test_a_remedy_that_cannot_serve_the_subject_is_refused(tmp_path):
    rule = {"id": "x", "title": "X", "source": "City", "subject": "node", "holds": "rise_m < 1", "remedy": "pump_flow"}
    (tmp_path / "rules.json").write_text(json.dumps([rule]))
    with pytest.raises(checker.InputError, match="remedy"):
        checker.check(RISER, rules=tmp_path)

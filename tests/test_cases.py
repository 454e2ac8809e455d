"""Each worked case gives the figures and findings that a separate solver and the sources give."""

import json
from pathlib import Path

import pytest

import checker
from checker.rulebook.book import rule_book

CASES = Path(__file__).parent / "cases"
NAMES = sorted(path.name.removesuffix(".expected.json") for path in CASES.glob("*.expected.json"))


def assert_contains(found, expected, key=""):
    if isinstance(expected, dict):
        for name, value in expected.items():
            assert_contains(found[name], value, name)
    elif isinstance(expected, list):
        by_id = {item.get("id") or item["valve_unit"]: item for item in found}
        for item in expected:
            assert_contains(by_id[item.get("id") or item["valve_unit"]], item)
        if key == "pipes":
            assert len(found) == len(expected)
    elif isinstance(expected, float):
        assert found == pytest.approx(expected, abs=2e-4), key
    else:
        assert found == expected, key


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("lang", ["ja", "en"])
def test_case_gives_its_expected_result(name, lang):
    expected = json.loads((CASES / f"{name}.expected.json").read_bytes())
    result = checker.check(CASES / f"{name}.json", lang=lang)
    statuses = {rule.id: rule.status for rule in result.rules}
    assert {rule: statuses[rule] for rule in expected["findings"]} == expected["findings"]
    if "verdict" in expected:
        assert result.verdict == expected["verdict"]
    assert_contains(json.loads(result.to_json())["calculation"], expected["calculation"])
    assert {finding.rule for finding in result.findings} == set(statuses)
    assert statuses.keys() == rule_book().national.keys()

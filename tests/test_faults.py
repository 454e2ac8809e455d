"""Designs that once passed although unsafe, or failed although sound."""

import json
from pathlib import Path

import pytest

import checker
from checker.reporting import render
from checker.submission.route import laid_out

FAULTS = Path(__file__).parent / "faults"
EXPECTED = [
    {**entry, "folder": FAULTS / kind}
    for kind in ("designs", "statute", "advice")
    for entry in json.loads((FAULTS / kind / "expected.json").read_bytes())
]


@pytest.mark.parametrize("entry", EXPECTED, ids=[f"{one['file']} {one.get('rules', '')}" for one in EXPECTED])
def test_a_design_has_its_expected_verdict(entry):
    path, pack = entry["folder"] / entry["file"], entry.get("rules") and entry["folder"] / entry["rules"]
    try:
        result = checker.check(path, rules=pack, lang="ja")
    except checker.InputError:
        assert "refused" in entry["verdicts"]
        return
    assert result.verdict in entry["verdicts"]
    statuses = {rule.id: rule.status for rule in result.rules}
    assert all(statuses[rule] in allowed for rule, allowed in entry.get("findings", {}).items())
    if "required_head_m" in entry:
        assert result.calculation.required_head_m == pytest.approx(entry["required_head_m"], abs=0.005)
    for words in entry.get("never_says", ()):
        assert words not in checker.check(path).to_json()
    assert result.checked.text in render("html", laid_out(checker.load(path)), result).decode()

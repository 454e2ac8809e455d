"""Every national rule, against rows worked by hand from its source."""

import re
from dataclasses import replace

import pytest

from checker.files import Source
from checker.hydraulics import mesh
from checker.pipeline import check_source
from checker.rulebook.book import rule_book
from checker.submission.writing import json_bytes
from tests.rules import (
    claims,
    soundness,
    splash_flows,
    splash_piping,
    splash_rooms,
    statute_layout,
    statute_piping,
    statute_use,
    submitted,
    supply,
)
from tests.rules.designs import HOME, RING, RISER, wet_mains
from tests.rules.table import FAIL, NOT_APPLICABLE, PASS, REVIEW, UNCHECKED, changed

GROUPS = (claims, soundness, supply, splash_flows, splash_piping, splash_rooms, submitted)
GROUPS += (statute_use, statute_piping, statute_layout)
ROWS = {rule: [row for each in GROUPS for row in each.ROWS.get(rule, ())] for group in GROUPS for rule in group.ROWS}
WORST_FIRST = [FAIL, REVIEW, UNCHECKED, PASS, NOT_APPLICABLE]
UNFILLED = re.compile(r"[{}—∞]|\b(None|nan|inf|True|False)\b")
JAPANESE = re.compile("[ぁ-ん]|。")
# The rules on a pack's settings are in tests/rulebook/test_settings.py.
RULES = {name: rule for name, rule in rule_book().national.items() if not name.startswith("setting.")}
LIMITS = ("at_most", "at_least", "under", "over", "agrees_with")
# The statuses that no design can give a rule, and that so have no row.
NEVER = {rule: statuses for group in GROUPS for rule, statuses in getattr(group, "NEVER", {}).items()}


def result_of(design, lang="en", only=None):
    book = replace(rule_book(), national={only: RULES[only]}, reminders={}) if only else rule_book()
    return check_source(Source("design.json", json_bytes(design)), None, book, lang, advise=False).result


def worst_finding(rule, row, lang="en"):
    found = [
        finding
        for finding in result_of(row.design, lang, rule).findings
        if finding.rule == rule and all(getattr(finding, name) == wanted for name, wanted in row.among.items())
    ]
    return min(found, key=lambda finding: WORST_FIRST.index(finding.status))


@pytest.mark.parametrize(
    ("rule", "row"), [pytest.param(rule, row, id=f"{rule}: {row.what}") for rule, rows in ROWS.items() for row in rows]
)
def test_rule(rule, row):
    for lang, phrases in row.words.items():
        finding = worst_finding(rule, row, lang)
        assert finding.status == row.status, finding.reason
        assert {name: getattr(finding, name) for name in row.figures} == pytest.approx(row.figures, abs=1e-5)
        assert [phrase for phrase in phrases if phrase not in finding.reason] == [], finding.reason
        assert not UNFILLED.search(finding.reason)
        assert bool(JAPANESE.search(finding.reason)) == (lang == "ja")


def test_nothing_that_rests_on_an_unconverged_loop_passes(monkeypatch):
    monkeypatch.setattr(mesh, "MOST_ITERATIONS", 0)
    rows = [{"pipe": name, "flow_lpm": 80, "loss_m": 9} for name in ("short", "long")]
    claimed = {"friction_head_m": 50, "required_head_m": 90, "pipes": rows}
    design = changed(RING, {"cases.C1.claimed": claimed, "pipes.third": {**RING["pipes"][1], "id": "third"}})
    result = result_of(changed(design, {"pipes.third.to": "S", "pipes.third.from": "E"}))
    assert {rule.id for rule in result.rules if rule.status == UNCHECKED} == {
        *("calc.solved", "calc.pipe-flow", "calc.pipe-loss", "calc.friction-head", "calc.required-head"),
        *("calc.worst-case", "loop.balance", "supply.head", "pressure.maximum"),
    }


@pytest.mark.parametrize("design", [RISER, wet_mains()], ids=["sprinkler", "mains_sprinkler"])
def test_splash_rules_apply_to_no_other_system(design):
    assert {rule.status for rule in result_of(design).rules if rule.id.startswith("splash.")} == {NOT_APPLICABLE}


def test_the_design_that_the_splash_rows_change_is_sound():
    assert result_of(HOME).verdict == PASS


def test_all_rules_have_rows():
    assert set(ROWS) == set(RULES)


@pytest.mark.parametrize("rule", RULES)
def test_rows_reach_every_status_and_every_limit(rule):
    wanted = {PASS, NOT_APPLICABLE, UNCHECKED} - NEVER.get(rule, set())
    if rule.startswith("splash."):
        wanted.remove(NOT_APPLICABLE)
    checks = RULES[rule].checks
    if rule not in ("calc.complete", "calc.solved"):
        wanted |= {check.test.outcome or check.test.otherwise or FAIL for check in checks}
    wanted |= {REVIEW for check in checks if any(check.referrals.values())}
    assert wanted <= {row.status for row in ROWS[rule]}
    on_limit = {worst_finding(rule, row).check for row in ROWS[rule] if row.on_limit}
    assert {check.name for check in checks if check.comparison in LIMITS} <= on_limit

"""docs/splash.md names what exists, leaves nothing out, and prints the figures that the checker gives."""

import re

import checker
from checker.rulebook.book import rule_book
from tests.support.designs import ROOT, case

PAGE = (ROOT / "docs" / "splash.md").read_text(encoding="utf-8")
ROWS = [[cell.strip() for cell in line.split("|")[1:-1]] for line in PAGE.splitlines() if line.startswith("|")]
CLAUSES = ROWS[ROWS.index(["Clause", "Requirement", "Rules", "To confirm"]) + 2 :]


def ids_in(column):
    return {name for row in CLAUSES for name in re.findall("`(.+?)`", row[column])}


def test_every_requirement_is_mapped():
    assert [row for row in CLAUSES if "`" not in row[2] + row[3]] == []


def test_table_names_only_rules_that_exist_and_every_splash_rule():
    rules = set(rule_book().national)
    assert {rule for rule in rules if rule.startswith("splash.")} <= ids_in(2) <= rules


def test_table_names_only_items_that_exist_and_every_splash_item():
    items = set(rule_book().reminders)
    assert {item for item in items if item.startswith("splash.")} <= ids_in(3) <= items


def test_worked_example_has_the_checkers_figures():
    zone = checker.check(case("splash_manual")).calculation.zones[0]
    printed = {row[0]: row for row in ROWS}
    for name in ("Total volume", "Route volume", "Design volume"):
        assert printed[name][2] == f"{getattr(zone, name.lower().replace(' ', '_') + '_l'):.1f} L"
    assert [printed[name][2] for name in ("Flow A", "Flow B")] == [
        f"{flow:.1f} L/min" for flow in (zone.flow_a_lpm, zone.flow_b_lpm)
    ]
    for name in ("Pa", "Pb", "Pc", "Pd", "Test pressure"):
        assert printed[name][-1] == f"{getattr(zone, name.lower().replace(' ', '_') + '_m'):.2f} m"

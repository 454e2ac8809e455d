"""Findings as rows of a table, and each rule with its passes."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.reporting.problems import Correction
from checker.reporting.view import ReportView
from checker.result.models import Finding, RuleSummary
from checker.rulebook.judging import WORST_FIRST
from checker.wording import Language, number, places_to_tell_apart, say

# Rows of one problem, and passes of one rule. The JSON result and the workbook hold them all.
MOST_PLACES = 300
MOST_PASSES = 60
_BOUNDS = ("at_most", "at_least", "under", "over")


class RuleRow(NamedTuple):
    """`passes` start with the one nearest its limit. `excuse` says why a rule does not apply."""

    rule: RuleSummary
    source: str
    problems: Sequence[Correction]
    passes: Sequence[Finding]
    excuse: str | None


def rule_rows(design: ReportView) -> list[RuleRow]:
    findings: dict[str, list[Finding]] = {}
    for finding in design.result.findings:
        findings.setdefault(finding.rule, []).append(finding)
    rows = []
    for rule in sorted(design.result.rules, key=lambda rule: WORST_FIRST.index(rule.status)):
        found = findings[rule.id]
        problems = [problem for problem in design.problems if problem.rule == rule.id]
        passes = sorted((finding for finding in found if finding.status == "pass"), key=_room_to_spare)
        excuse = found[0].reason if rule.status == "not_applicable" else None
        rows.append(RuleRow(rule, found[0].source, problems, passes, excuse))
    return rows


def _room_to_spare(finding: Finding) -> float:
    value, limit = finding.value, finding.limit
    if isinstance(value, float) and isinstance(limit, float) and limit:
        return abs(value / limit - 1)
    return float("inf")


def has_figures(findings: Sequence[Finding]) -> bool:
    """Whether columns for the value and the limit would say anything."""
    return any(isinstance(finding.value, float | str) for finding in findings)


def value_and_limit(finding: Finding, lang: Language) -> tuple[str, str]:
    value, limit = finding.value, finding.limit
    places = 3 if finding.unit == "MPa" or not finding.unit else 2
    if isinstance(value, float) and isinstance(limit, float) and finding.status != "pass":
        places = places_to_tell_apart(value, limit, places)
    unit = finding.unit or ""
    unit = unit if unit in ("", "A", "°") else f"\xa0{unit}"

    def shown(figure: bool | float | str | None) -> str:
        if isinstance(figure, bool):
            return say(f"common.{str(figure).lower()}", lang)
        if isinstance(figure, float):
            return number(figure, places) + unit
        return figure or "—"

    if finding.comparison in _BOUNDS and isinstance(limit, float):
        return shown(value), say(f"html.limit.{finding.comparison}", lang, limit=shown(limit))
    return shown(value), shown(limit)

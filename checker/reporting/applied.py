"""The rules that bear on a design, each with its passes. The JSON result alone lists the others."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.reporting.problems import Correction
from checker.reporting.view import ReportView
from checker.result.models import Finding, RuleSummary
from checker.rulebook.judging import WORST_FIRST


class RuleRow(NamedTuple):
    """`passes` start with the one nearest its limit."""

    rule: RuleSummary
    source: str
    problems: Sequence[Correction]
    passes: Sequence[Finding]


def rule_rows(design: ReportView) -> list[RuleRow]:
    findings: dict[str, list[Finding]] = {}
    for finding in design.result.findings:
        if finding.status != "not_applicable":
            findings.setdefault(finding.rule, []).append(finding)
    rows = []
    for rule in sorted(design.result.rules, key=lambda rule: WORST_FIRST.index(rule.status)):
        if found := findings.get(rule.id):
            problems = [problem for problem in design.problems if problem.rule == rule.id]
            passes = sorted((finding for finding in found if finding.status == "pass"), key=_room_to_spare)
            rows.append(RuleRow(rule, found[0].source, problems, passes))
    return rows


def _room_to_spare(finding: Finding) -> float:
    value, limit = finding.value, finding.limit
    if isinstance(value, float) and isinstance(limit, float) and limit:
        return abs(value / limit - 1)
    return float("inf")

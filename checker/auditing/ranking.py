"""How serious a result is, by the table in reports/audit/seriousness.yaml."""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import TYPE_CHECKING

from checker.auditing.records import Record
from checker.resources import data_folder, read_shipped_yaml

if TYPE_CHECKING:
    from checker.result.models import Finding

MOST_SERIOUS_FIRST = ("water", "design", "calculation", "unreadable", "review", "pass")


@cache
def _kinds() -> Mapping[str, str]:
    table: dict[str, list[str]] = read_shipped_yaml(data_folder("reports") / "audit" / "seriousness.yaml")
    return {rule: kind for kind, rules in table.items() for rule in rules}


def seriousness_of(rule: str) -> str:
    """Of a failure of the rule."""
    return _kinds().get(rule, "design")


def shortfall_of(findings: Iterable["Finding"]) -> float | None:
    """The greatest part, from 0 to 1, by which the water falls short."""
    parts = [
        min(1.0, abs(finding.value - finding.limit) / max(finding.value, finding.limit))
        for finding in findings
        if finding.status == "fail" and seriousness_of(finding.rule) == "water"
        if isinstance(finding.value, float) and isinstance(finding.limit, float)
        if max(finding.value, finding.limit) > 0
    ]
    return round(max(parts), 6) if parts else None


def rank_key(record: Record) -> tuple[int, float, int, int]:
    """The most serious sorts first."""
    failed = sum(rule["status"] == "fail" for rule in record["rules"])
    return MOST_SERIOUS_FIRST.index(record["seriousness"]), -(record["shortfall"] or 0), -failed, -len(record["rules"])

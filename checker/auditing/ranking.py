"""How serious a result is, by the `seriousness` of the rules that fail."""

from typing import TYPE_CHECKING

from checker.auditing.records import Record

if TYPE_CHECKING:
    from checker.result.models import Result

MOST_SERIOUS_FIRST = ("water", "design", "calculation", "unreadable", "review", "pass")


def shortfall_of(result: "Result") -> float | None:
    """The greatest part, from 0 to 1, by which the water falls short."""
    water = {rule.id for rule in result.rules if rule.seriousness == "water"}
    parts = [
        min(1.0, abs(finding.value - finding.limit) / max(finding.value, finding.limit))
        for finding in result.findings
        if finding.status == "fail" and finding.rule in water
        if isinstance(finding.value, float) and isinstance(finding.limit, float)
        if max(finding.value, finding.limit) > 0
    ]
    return round(max(parts), 6) if parts else None


def rank_key(record: Record) -> tuple[int, float, int, int]:
    """The most serious sorts first."""
    failed = sum(rule["status"] == "fail" for rule in record["rules"])
    return MOST_SERIOUS_FIRST.index(record["seriousness"]), -(record["shortfall"] or 0), -failed, -len(record["rules"])

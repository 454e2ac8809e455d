"""How serious a result is, by the `seriousness` of the rules that fail."""

from typing import TYPE_CHECKING

from checker.auditing.records import Record

if TYPE_CHECKING:
    from checker.result.models import Finding

MOST_SERIOUS_FIRST = ("water", "design", "calculation", "unreadable", "review", "pass")


def shortfall_of(finding: "Finding") -> float:
    """The part, from 0 to 1, by which the water of a failure falls short.

    A room with no head gets none, whatever figure keeps it from being exempt. So may a failure that has no figures.
    """
    value, limit = finding.value, finding.limit
    if finding.shows == "bare_room" or not (isinstance(value, float) and isinstance(limit, float)):
        return 1.0
    greater = max(value, limit)
    return round(min(1.0, abs(value - limit) / greater), 6) if greater > 0 else 1.0


def rank_key(record: Record) -> tuple[float, ...]:
    """The most serious sorts first. Of two that get no water somewhere, that is the one with more such places."""
    rules, shortfall = record["rules"], record["shortfall"] or 0
    dry_places = rules[0]["findings"] if shortfall == 1 else 0
    failed = sum(rule["status"] == "fail" for rule in rules)
    return MOST_SERIOUS_FIRST.index(record["seriousness"]), -shortfall, -dry_places, -failed, -len(rules)

"""Findings as rows of a table."""

from collections.abc import Sequence

from checker.result.models import Finding
from checker.wording import Language, number, places_to_tell_apart, say

# Rows of one problem, and passes of one rule. The JSON result and the workbook hold them all.
MOST_PLACES = 300
MOST_PASSES = 60
_BOUNDS = ("at_most", "at_least", "under", "over")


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

"""The cell of a draft that each finding is about, and the figure that belongs there."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from checker.errors import Where
from checker.result.checked import Checked
from checker.result.models import Finding
from checker.rulebook.book import RuleBook
from checker.rulebook.rule import facts_for
from checker.web.draft import DraftCell, DraftReading
from checker.wording import number

_SIGNS = {"agrees_with": "", "at_least": "≥ ", "at_most": "≤ ", "under": "< ", "over": "> "}
_LISTED_IN = {"fitting": "pipes", "pipe_in_case": "pipes", "zone_condition": "valve_units", "loop": "cases"}


class DraftMark(NamedTuple):
    cell: DraftCell
    right: str = ""


class DraftMarker:
    def __init__(self, reading: DraftReading, checked: Checked, book: RuleBook) -> None:
        submission = checked.submission
        self._reading, self._data = reading, reading.document.data
        self._rules = {rule.entry.id: rule for rule in book.rules_on(submission.project.date)}
        # A route's rows may have no names until it is laid out, which keeps them in their places.
        self._rows = {
            (kind, item.id): place
            for kind, items in submission
            if isinstance(items, tuple)
            for place, item in enumerate(items)
            if hasattr(item, "id")
        }
        self._claims = {
            (case.id, row.pipe): ("cases", place, "claimed", "pipes", index)
            for place, case in enumerate(submission.cases)
            for index, row in enumerate(case.claimed.pipes if case.claimed else ())
        }
        self._notes = [(index, note.text) for index, note in enumerate(submission.import_notes)]

    def mark(self, finding: Finding) -> DraftMark | None:
        """The figure that it judges if the draft states one, or else the row of its subject."""
        for where in (where for path in self._paths(finding) for where in self._places(path, finding)):
            if (stated := _at(self._data, where)) is not None:
                return DraftMark(self._reading.cell_of(where), _right(finding, stated))
        row = self._row(finding)
        return DraftMark(self._reading.cell_of(row)) if row and _at(self._data, row) is not None else None

    def _row(self, finding: Finding) -> Where:
        if finding.subject_kind == "reading":
            told = (index for index, text in self._notes if text.ja in finding.reason or text.en in finding.reason)
            return next((("import_notes", index) for index in told), ())
        kind = _LISTED_IN.get(finding.subject_kind, f"{finding.subject_kind}s")
        return (kind, self._rows[kind, finding.subject]) if (kind, finding.subject) in self._rows else ()

    def _paths(self, finding: Finding) -> Iterator[str]:
        """The fields that may state the check's facts. Those with no section are the subject's own."""
        checks = self._rules[finding.rule].checks if finding.rule in self._rules else ()
        for check in (check for check in checks if check.name == finding.check):
            known = facts_for(check.subject)
            is_of_a_row = bool(self._row(finding)) and finding.subject_kind != "case"
            for expression in filter(None, (check.value, *check.limits, *(() if is_of_a_row else check.conditions))):
                for name in sorted(expression.names & known.keys()):
                    yield from known[name].stated_at or ["." + name.replace("claimed_", "claimed.")]
        if finding.subject_kind == "zone_condition":
            yield f".claimed.{(finding.case or '').lower()}_m"

    def _places(self, path: str, finding: Finding) -> Iterator[Where]:
        """Facts name the fields of a route. A whole design keeps some of those with its cases and outlets."""
        section, *steps = path.split(".")
        row = self._row(finding)
        if section == "pipes" and (claim := self._claims.get((finding.case or "", finding.subject))):
            yield (*claim, *steps)
        if row and section in ("", "route", row[0]):
            yield (*row, *steps)
        if steps[0] == "fittings" and row:
            stated = (
                (*row, "fittings", index, *steps[1:]) for index in range(len(_at(self._data, (*row, "fittings")) or ()))
            )
            yield from (where for where in stated if _at(self._data, where) == finding.value)
        if section:
            yield ("pipe_defaults" if section == "pipes" else section, *steps)


def _at(data: Any, where: Where) -> Any:
    try:
        for step in where:
            data = data[step]
    except (LookupError, TypeError):
        return None
    return data


def _right(finding: Finding, stated: object) -> str:
    """Only if the cell holds the very figure that was judged is the limit in the cell's unit."""
    value, limit, comparison = finding.value, finding.limit, finding.comparison or ""
    if not (isinstance(value, float) and isinstance(limit, float) and isinstance(stated, int | float)):
        return ""
    if finding.status == "unchecked" or comparison not in _SIGNS or not math.isclose(value, stated, abs_tol=1e-6):
        return ""
    places = 2 if abs(limit) >= 0.1 and finding.unit != "MPa" else 3
    if comparison != "agrees_with":
        # Towards the safe side, so that the figure shown does pass.
        rounded = math.ceil if comparison in ("at_least", "over") else math.floor
        limit = rounded(round(limit * 10**places, 6)) / 10**places
    return _SIGNS[comparison] + number(limit, places)

"""The figures that a decision rests on, as a digest that is the same in either language."""

import hashlib
import re
from functools import cached_property
from typing import Any

from checker.result.models import Finding
from checker.review.tree import canonical, facts_of, list_of, tree_of
from checker.submission.models import Submission
from checker.submission.references import Data

# Who and when, and remarks: correcting them leaves the design as it was.
_PARTICULARS = ("note", "date", "address", "engineer")
_QUANTITY = re.compile(r"(\d+(?:\.\d+)?) ?(?:mm?|MPa|L)(?![a-z])")


class Grounds:
    """Stored decisions hold these digests: a change to how they are made lapses every one."""

    def __init__(self, submission: Submission) -> None:
        self._submission = submission
        self._tree: Data = tree_of(_without(facts_of(submission, defaults=False), _PARTICULARS))

    @cached_property
    def of_design(self) -> str:
        """What the drawings show: everything but the submitted calculation."""
        data = _without(facts_of(self._submission, defaults=False), (*_PARTICULARS, "claimed", "cases"))
        return _digest(tree_of(data))

    @cached_property
    def _of_everything(self) -> str:
        return _digest(self._tree)

    def of_finding(self, finding: Finding) -> str:
        """Its value and limit, and the row of its subject. One that compares nothing rests on the whole file."""
        figures = [None if isinstance(each, str) else each for each in (finding.value, finding.limit)]
        row = self._tree.get(list_of(finding.subject_kind), {}).get(finding.subject)
        stands_alone = finding.status != "unchecked" and (isinstance(finding.value, float) or row is not None)
        # What sends a finding to review is often a third figure, which only its sentence gives.
        quoted = _QUANTITY.findall(finding.reason) if finding.status == "review" and stands_alone else []
        rest = [row, sorted(set(map(float, quoted)) - {0})] if stands_alone else self._of_everything
        return _digest([self._submission.project.name, finding.status, figures, rest])


def _without(value: Any, names: tuple[str, ...]) -> Any:
    if isinstance(value, dict):
        return {name: _without(part, names) for name, part in value.items() if name not in names}
    return [_without(item, names) for item in value] if isinstance(value, list) else value


def _digest(value: Any) -> str:
    return hashlib.sha256(canonical(value).encode()).hexdigest()[:20]

"""A change to a design: what it sets in the submission, and how to say so."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel

from checker.submission.models import Submission
from checker.submission.route import with_pipe_names
from checker.wording import Text

# Field names, and the id of an object in a list: ("pipes", "P3", "size"). A new id adds the object.
Path = tuple[str, ...]


@dataclass(frozen=True)
class Change:
    """`stale` says that the calculation sheet no longer describes the design, and must be redone.

    A route may not state the node or outlet that an edit names. Applying it then raises `LookupError`.
    """

    edits: Mapping[Path, object]
    words: tuple[Text, ...]
    stale: bool = False

    def applied_to(self, submission: Submission) -> Submission:
        tree = _Branch()
        for path, value in self.edits.items():
            branch = tree
            for name in path[:-1]:
                branch = branch.setdefault(name, _Branch())
            branch[path[-1]] = value
        changed: Submission = _patched(with_pipe_names(submission), tree)
        return changed


def joined(changes: Iterable[Change]) -> Change:
    listed = list(changes)
    return Change(
        {path: value for change in listed for path, value in change.edits.items()},
        tuple(text for change in listed for text in change.words),
        any(change.stale for change in listed),
    )


def advice(key: str, /, **values: object) -> tuple[Text]:
    return (Text(f"advice.remedy.{key}", **values),)


def up(figure: float, places: int) -> float:
    if not math.isfinite(figure):
        return figure
    return math.ceil(round(float(figure) * 10.0**places, 9 - places)) / 10.0**places


def down(figure: float, places: int) -> float:
    return -up(-figure, places) + 0.0


class _Branch(dict[str, Any]):
    """The edits inside one object or list."""


def _patched(old: Any, new: Any) -> Any:
    if not isinstance(new, _Branch):
        return new
    if isinstance(old, tuple):
        items = {item.id: item for item in old}
        return tuple((items | {name: _patched(items.get(name), edit) for name, edit in new.items()}).values())
    if not isinstance(old, BaseModel):
        raise LookupError(*new)
    return old.model_copy(update={name: _patched(getattr(old, name), edit) for name, edit in new.items()})

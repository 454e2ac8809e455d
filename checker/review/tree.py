"""A design as a tree of facts that does not depend on the order of its rows, or on how its file spelt them."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from checker.submission.fields import FieldSpec, field_at, submission_field
from checker.submission.models import Submission
from checker.submission.references import Data
from checker.submission.resolved import resolved_pipes

# Field names, and after a list the key of one of its rows.
Steps = tuple[Any, ...]

_NO_FACTS = ("$schema", "ifc_guid", "import_notes", "pipe_defaults")
_LISTS_OF_SUBJECTS = {
    "fitting": "pipes",
    "pipe_in_case": "pipes",
    "loop_in_case": "cases",
    "zone_condition": "valve_units",
}


class Edit(NamedTuple):
    """One difference between two trees. `field` is its path in the format, and None stands for what is absent."""

    steps: Steps
    field: str
    before: Any
    after: Any

    @property
    def is_row(self) -> bool:
        """Whether it adds or removes a whole row of a list."""
        return bool(row_key(field_at(self.field)))

    @property
    def is_claim(self) -> bool:
        """Whether it is part of the submitted calculation, and not of the design."""
        return "claimed" in self.field.split(".") or self.steps[0] == "cases"


def list_of(subject_kind: str) -> str:
    """The list of a submission that holds the subjects of a kind of finding."""
    return _LISTS_OF_SUBJECTS.get(subject_kind, f"{subject_kind}s")


def facts_of(submission: Submission, *, defaults: bool = True) -> Data:
    """Plain data, with `pipe_defaults` filled in. Without `defaults`, a later release's new field changes nothing."""
    options: Data = {"mode": "json", "exclude_defaults": not defaults, "warnings": False}
    data = submission.model_dump(exclude={"pipes"}, **options)
    data["pipes"] = [pipe.model_dump(**options) for pipe in resolved_pipes(submission)]
    found: Data = _stated(data)
    return found


def _stated(value: Any) -> Any:
    if isinstance(value, list):
        return [_stated(item) for item in value]
    if isinstance(value, dict):
        parts = ((name, _stated(part)) for name, part in value.items() if name not in _NO_FACTS)
        return {name: part for name, part in parts if part not in (None, [], {})}
    return value


def row_key(spec: FieldSpec) -> tuple[str, ...]:
    """The fields that tell a list's rows apart: the id, or else every name and choice that a row must have."""
    parts = spec.item.parts if spec.kind == "list" else {}
    if "id" in parts:
        return ("id",)
    return tuple(name for name, part in parts.items() if part.required and part.kind in ("name", "choice", "size"))


def tree_of(value: Any, spec: FieldSpec | None = None) -> Any:
    """Each list of rows becomes a mapping: from the id, or from the key's values and a number among equals."""
    spec = spec or submission_field()
    if spec.kind == "object":
        return {name: tree_of(part, spec.parts[name]) for name, part in value.items()}
    if spec.kind != "list" or spec.parts[""].kind not in ("object", "name"):
        return value
    if not (key := row_key(spec)):
        return sorted(value, key=_order)
    rows = [tree_of(row, spec.item) for row in value]
    if key == ("id",):
        return {row["id"]: row for row in rows}
    seen: Counter[Steps] = Counter()
    keyed = {}
    for row in sorted(
        _counted(rows) if "count" in spec.item.parts else rows,
        key=lambda row: ([row[name] for name in key], canonical(row)),
    ):
        seen[names := tuple(row[name] for name in key)] += 1
        keyed[*names, seen[names]] = row
    return keyed


def _order(item: Any) -> Any:
    """The points of a curve go by their figures."""
    return [value for value in item.values() if isinstance(value, float | int)] if isinstance(item, dict) else item


def _counted(rows: Iterable[Data]) -> list[Data]:
    """One elbow and two more are three elbows."""
    merged: dict[str, Data] = {}
    for row in rows:
        merged.setdefault(canonical(row | {"count": 0}), row | {"count": 0})["count"] += row.get("count", 1)
    return [row for row in merged.values() if row["count"]]


def data_of(tree: Any, spec: FieldSpec | None = None) -> Any:
    """Undoes `tree_of`."""
    spec = spec or submission_field()
    if spec.kind == "object":
        return {name: data_of(part, spec.parts[name]) for name, part in tree.items()}
    return [data_of(row, spec.item) for row in tree.values()] if isinstance(tree, dict) else tree


def canonical(tree: Any) -> str:
    """The same text for equal trees."""

    def ordered(value: Any) -> Any:
        if isinstance(value, dict):
            return [[key, ordered(value[key])] for key in sorted(value)]
        if isinstance(value, list | tuple):
            return [ordered(item) for item in value]
        return float(value) + 0.0 if type(value) in (int, float) else value

    return json.dumps(ordered(tree))


def edits_between(old: Any, new: Any, steps: Steps = (), field: str = "") -> Iterator[Edit]:
    """Of two trees, or of two objects at a place in them."""
    if not (isinstance(old, dict) and isinstance(new, dict)):
        yield Edit(steps, field, old, new)
        return
    for name, spec in (field_at(field) if field else submission_field()).item.parts.items():
        before, after, path = old.get(name), new.get(name), f"{field}.{name}".lstrip(".")
        if before != after and row_key(spec):
            before, after = before or {}, after or {}
            for key in (key for key in before | after if before.get(key) != after.get(key)):
                yield from edits_between(before.get(key), after.get(key), (*steps, name, key), path)
        elif before != after:
            yield from edits_between(before, after, (*steps, name), path)


def edited(tree: Data, values: Iterable[tuple[Steps, Any]]) -> Data:
    """A copy with these values. It shares what they leave alone."""
    top = dict(tree)
    copies: dict[Steps, Data] = {(): top}
    for steps, value in values:
        holder = top
        for depth, step in enumerate(steps[:-1], 1):
            if steps[:depth] not in copies:
                copies[steps[:depth]] = holder[step] = dict(holder.get(step, {}))
            holder = copies[steps[:depth]]
        if value is None:
            holder.pop(steps[-1], None)
        else:
            holder[steps[-1]] = value
    return top

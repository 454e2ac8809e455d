"""Gathers the edits between two designs into changes: what a person did at one stroke, and can be tried alone."""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from typing import Any

from checker.review.matching import RowName
from checker.review.tree import Edit, canonical
from checker.submission.fields import FieldSpec, field_at, references

_COORDINATES = ("nodes.x_m", "nodes.y_m", "nodes.z_m")


def grouped(edits: Sequence[Edit], most: int) -> list[list[Edit]]:
    """To keep near `most` changes, the edits of the busiest fields are gathered by whether they rise or fall."""
    groups: dict[Hashable, list[Edit]] = {}
    for stroke, edit in zip(_strokes(edits), edits, strict=True):
        groups.setdefault(stroke, []).append(edit)
    trends = {key: _trend(own) for key, own in groups.items()}
    count, merged = len(groups), set()
    for trend, many in Counter(trends.values()).most_common():
        if count > most:
            merged.add(trend)
            count -= many - 1
    found: dict[Hashable, list[Edit]] = {}
    for key, own in groups.items():
        found.setdefault(trends[key] if trends[key] in merged else key, []).extend(own)
    return list(found.values())


def is_structural(edit: Edit) -> bool:
    """Whether it adds or removes a row that has a name, or joins one to another."""
    return (edit.is_row and len(edit.steps) == 2) or bool(field_at(edit.field).declared.refers_to)


def _trend(edits: Sequence[Edit]) -> Hashable:
    first = edits[0]
    if any(map(is_structural, edits)):
        return "rows", first.is_claim, all(each.after is None for each in edits if each.is_row)
    if isinstance(first.before, int | float) and isinstance(first.after, int | float):
        return first.field, first.after > first.before
    return _stroke(first) if isinstance(first.after, str) else (first.field, first.before is None, first.after is None)


def _strokes(edits: Sequence[Edit]) -> Iterator[Hashable]:
    clusters = _clusters(edits)
    # Laying a route out copies its rise and its hose to its nodes and outlets.
    of_route = {edit.steps[1]: edit for edit in edits if edit.steps[0] == "route" and edit.steps[1:]}
    for place, edit in enumerate(edits):
        copied = "rise_m" if edit.field == "nodes.z_m" else f"{edit.field}.".split(".")[1]
        if place in clusters:
            yield clusters[place]
        elif edit.steps[0] in ("route", "nodes", "outlets", "rooms") and copied in of_route:
            yield "route", copied
        else:
            yield _stroke(edit)


def _stroke(edit: Edit) -> Hashable:
    if edit.is_claim:
        return (
            ("claims removed",) if edit.after is None else ("claims added",) if edit.before is None else (edit.field,)
        )
    if edit.field in _COORDINATES and None not in (edit.before, edit.after):
        return edit.field, round(edit.after - edit.before, 6)
    kind = [step[:-1] for step in edit.steps if isinstance(step, tuple)]
    return edit.field, canonical([kind, edit.before, edit.after])


def _clusters(edits: Sequence[Edit]) -> dict[int, RowName]:
    """A row that comes or goes belongs with the edits that name it, and with all else of the rows that they are in.

    So do pipes that were laid, taken out or joined anew at the same node.
    """
    loose = {
        (edit.steps[0], edit.steps[1])
        for edit in edits
        if edit.is_row and len(edit.steps) == 2 and edit.steps[0] in references() and not edit.is_claim
    }
    relaid = (edit for edit in edits if edit.steps[0] == "pipes" and is_structural(edit))
    loose |= {row for edit in relaid for row in _named_by(edit)}
    parent: dict[RowName, RowName] = {}

    def root(row: RowName) -> RowName:
        while parent.setdefault(row, row) != row:
            parent[row] = parent[parent[row]]
            row = parent[row]
        return row

    anchors = {}
    for place, edit in enumerate(edits if loose else ()):
        if edit.is_claim and len(edit.steps) == 2:
            continue
        own = [(edit.steps[0], edit.steps[1])] if edit.steps[0] in references() and not edit.is_claim else []
        # Moving a node is a change of its own, though a pipe be joined to it.
        is_joint_only = edit.steps[0] == "nodes" and not edit.is_row
        if not is_joint_only and (rows := [row for row in (*own, *_named_by(edit)) if row in loose]):
            anchors[place] = rows[0]
            for row in (*own, *rows):
                parent[root(row)] = root(rows[0])
    for place, edit in enumerate(edits):
        if edit.steps[:2] in parent and edit.steps[0] != "nodes" and not edit.is_claim:
            anchors.setdefault(place, (edit.steps[0], edit.steps[1]))
    return {place: root(row) for place, row in anchors.items()}


def _named_by(edit: Edit) -> list[RowName]:
    spec = field_at(edit.field)
    return sorted(
        {row for value in (edit.before, edit.after) for row in _named(value, spec.item if edit.is_row else spec)}
    )


def _named(value: Any, spec: FieldSpec) -> Iterator[RowName]:
    if value is None:
        return
    if spec.kind == "list":
        for item in value.values() if isinstance(value, dict) else value:
            yield from _named(item, spec.parts[""])
    elif spec.kind == "object":
        for name, part in value.items():
            yield from _named(part, spec.parts[name])
    elif spec.declared.refers_to:
        yield spec.declared.refers_to, value

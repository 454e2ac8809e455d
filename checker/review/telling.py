"""A changed fact in words, from its field's declaration."""

from collections.abc import Sequence
from typing import Any

from checker.readers.spellings import label
from checker.review.comparison import ChangedFact
from checker.review.matching import Pairing
from checker.review.tree import Edit, data_of, row_key
from checker.submission.fields import FieldSpec, field_at, references, submission_field
from checker.wording import Language, day, first_few, number, say, show

_UNITS = {
    "m": " m", "mm": " mm", "m2": " m²", "m3": " m³", "l": " L", "mpa": " MPa", "lpm": " L/min", "c": " °C", "deg": "°",
}  # fmt: skip
_MOST_PARTS, _MOST_ROWS = 12, 4


def row_word(kind: str, lang: Language) -> str:
    """`配管`, or `Pipe`."""
    spec = field_at(kind)
    return (spec.item.parts.get("id", spec) if lang == "en" else spec).declared.label.render(lang)


class Teller:
    def __init__(self, pairing: Pairing, lang: Language) -> None:
        self._names, self._lang = pairing.new_names, lang

    def fact(self, edit: Edit) -> ChangedFact:
        spec, lang, kind = field_at(edit.field), self._lang, edit.steps[0]
        subject = self._name(kind, edit.steps[1]) if kind in references() else None
        held = spec.item if edit.is_row else spec
        before, after = (None if value is None else data_of(value, held) for value in (edit.before, edit.after))
        absent = say("compare.no_row" if edit.is_row else "compare.not_stated", lang)
        now = absent if after is None else self._value(after, held, is_new=True)
        if isinstance(after, str) and spec.declared.refers_to and now == before:
            now = say("compare.namesake", lang, name=now)
        return ChangedFact(
            field=edit.field,
            subject=subject,
            before=before,
            after=after,
            place=f"{row_word(kind, lang)} {subject}" if subject else field_at(kind).declared.label.render(lang),
            label=self._label(edit),
            was=absent if before is None else self._value(before, held, is_new=False),
            now=now,
        )

    def title(self, edits: Sequence[Edit], facts: Sequence[ChangedFact]) -> str:
        lang = self._lang
        if all(edit.is_claim and edit.after is None for edit in edits):
            return say("compare.title.claims_removed", lang)
        if all(edit.is_claim and edit.before is None for edit in edits):
            return say("compare.title.claims_added", lang)
        if all(edit.is_claim for edit in edits) and len({edit.field for edit in edits}) > 1:
            return say("compare.title.claims_changed", lang)
        rows = [(edit, fact) for edit, fact in zip(edits, facts, strict=True) if edit.is_row and len(edit.steps) == 2]
        told = [
            say(f"compare.title.{way}", lang, places=first_few(places, 3))
            for way, is_added in (("removed", False), ("added", True))
            if (places := [fact.place for edit, fact in rows if (edit.before is None) == is_added])
        ]
        if told:
            return say("compare.title.both", lang, removed=told[0], added=told[1]) if told[1:] else told[0]
        places, labels = (
            list(dict.fromkeys(each)) for each in zip(*((one.place, one.label) for one in facts), strict=True)
        )
        if places == labels:
            return str(places[0])
        return say("compare.title.changed", lang, places=first_few(places, 3), label=first_few(labels, 2))

    def _name(self, kind: str, name: str) -> str:
        return self._names.get((kind, name), name)

    def _label(self, edit: Edit) -> str:
        """The field's heading, after the keys of the rows that it lies in: `90°エルボ 個数`."""
        spec, keys, at_rows = submission_field(), [], False
        for step in edit.steps:
            if at_rows and isinstance(step, tuple):
                parts = (spec.item.parts[name] for name in row_key(spec))
                keys += [self._value(value, part, is_new=True) for value, part in zip(step, parts, strict=False)]
            spec, at_rows = (spec, False) if at_rows else (spec.item.parts[step], bool(row_key(spec.item.parts[step])))
        own = spec.declared.label.render(self._lang)
        if edit.is_row:
            return own if len(edit.steps) > 2 else "—"
        return " ".join([*keys, own])

    def _value(self, value: Any, spec: FieldSpec, *, is_new: bool) -> str:
        lang, declared = self._lang, spec.declared
        if spec.kind == "list" and row_key(spec) and len(value) > _MOST_ROWS:
            return say("compare.rows", lang, label=declared.label, count=len(value))
        if spec.kind == "list":
            items = [self._value(item, spec.parts[""], is_new=is_new) for item in value]
            bracketed = [f"({item})" for item in items] if spec.parts[""].kind in ("list", "object") else items
            return show(first_few(bracketed, _MOST_PARTS), lang)
        if spec.kind == "object":
            telling = [
                name
                for name in value
                if name not in ("id", "count") and (value[name] or spec.parts[name].required or len(value) == 1)
            ]
            words = show([self._part(name, value, spec, is_new) for name in telling], lang) or "—"
            return f"{words} × {value['count']}" if "count" in value else words
        if spec.kind == "choice" and declared.words:
            return label(declared.words, value, lang)
        if spec.kind in ("number", "whole"):
            return number(value, 6) + _UNITS.get(spec.unit, "")
        if declared.refers_to and is_new:
            return self._name(declared.refers_to, value)
        return day(value, lang) if spec.kind == "date" else show(value, lang)

    def _part(self, name: str, holder: dict[str, Any], spec: FieldSpec, is_new: bool) -> str:
        part = spec.parts[name]
        words, heading = self._value(holder[name], part, is_new=is_new), part.declared.label.render(self._lang)
        if part.kind in ("choice", "size") or part.item.kind == "object":
            return words
        return heading if part.kind == "flag" else f"{heading} {words}"

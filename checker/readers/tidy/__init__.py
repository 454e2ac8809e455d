"""Makes data that people typed into the clean data that they meant, or says why it cannot be told."""

from typing import Any

from checker.errors import Flaw, Where
from checker.readers.limits import MOST_NESTING
from checker.readers.tidy.names import reconcile_names
from checker.readers.tidy.scalars import UnclearError, plain
from checker.readers.tidy.values import CLEAN_SIZE, tidy_value
from checker.submission.fields import FieldSpec, submission_field
from checker.wording import Text


def tidy(data: Any) -> tuple[Any, tuple[Flaw, ...]]:
    """A clean copy of a whole or partial submission, and what was unclear in it.

    An unclear value becomes None. Whatever is simply wrong is left for validation to refuse.
    """
    if not isinstance(data, dict):
        return data, ()
    walk = _Tidier()
    clean = walk.fields(data, submission_field(), ())
    return clean, (*walk.flaws, *reconcile_names(clean, walk.as_typed))


def tidy_key(key: str) -> str:
    return plain(key).lower().replace(" ", "_").replace("-", "_")


class _Tidier:
    def __init__(self) -> None:
        self.flaws: list[Flaw] = []
        self.as_typed: dict[Where, object] = {}

    def fields(self, data: dict[str, Any], field: FieldSpec, at: Where) -> dict[str, Any]:
        clean: dict[str, Any] = {}
        parts = field.parts
        for key, value in data.items():
            part = parts.get(key)
            if part is None:
                known = tidy_key(key) if isinstance(key, str) else key
                if known not in parts:
                    clean[key] = value
                    self._check_nesting(value, (*at, key))
                    continue
                if known in data or known in clean:
                    self.flaws.append(Flaw((*at, known), Text("input.duplicate_key")))
                key, part = known, parts[known]
            # Nearly every value is clean already, and passes here without a call.
            kind, form = part.kind, type(value)
            if (
                (form is str and kind == "name" and value.isascii() and value.strip() == value != "")
                or (form is float and kind == "number")
                or (form is int and kind in ("number", "whole"))
                or (form is str and (value in part.choices or (kind == "size" and CLEAN_SIZE.fullmatch(value))))
            ):
                clean[key] = value
            elif value is not None and not (form is str and kind != "text" and not value.strip()):
                clean[key] = self.value(value, part, (*at, key))
        return clean

    def value(self, value: Any, field: FieldSpec, at: Where) -> Any:
        if field.kind == "object" and isinstance(value, dict):
            return self.fields(value, field, at)
        if field.kind == "list" and isinstance(value, list | tuple):
            item = field.parts[""]
            return [self.value(each, item, (*at, index)) for index, each in enumerate(value)]
        if field.kind == "number" and type(value) in (float, int):
            return value
        self._check_nesting(value, at)
        try:
            clean = tidy_value(value, field)
        except UnclearError as error:
            self.flaws.append(Flaw(at, error.cause))
            return None
        if field.kind == "name" and clean != value:
            self.as_typed[at] = value
        return clean

    def _check_nesting(self, value: Any, at: Where) -> None:
        """Only what the format has no place for can be nested deeply."""
        level, depth = [value], len(at)
        while holders := [each for each in level if isinstance(each, dict | list)]:
            depth += 1
            if depth > MOST_NESTING:
                self.flaws.append(Flaw(at, Text("input.too_deep", most=MOST_NESTING)))
                return
            level = [inner for each in holders for inner in (each.values() if isinstance(each, dict) else each)]

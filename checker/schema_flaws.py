"""Tells pydantic's errors in users' words."""

import types
import typing
from functools import lru_cache
from typing import Any

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from checker.errors import Flaw, Where, suggestion
from checker.models import SMALLEST
from checker.wording import Text

_MEANS_NOTE = ("comment", "comments", "remark", "remarks", "memo", "description", "備考", "メモ")
_EXPECTED = {
    "float_type": "number",
    "float_parsing": "number",
    "int_type": "whole_number",
    "int_parsing": "whole_number",
    "int_from_float": "whole_number",
    "bool_type": "flag",
    "bool_parsing": "flag",
    "string_type": "text",
    "string_unicode": "text",
    "date_type": "date",
    "tuple_type": "list",
    "list_type": "list",
    "model_type": "object",
    "dict_type": "object",
    "finite_number": "finite",
    "string_pattern_mismatch": "size",
    "too_long": "pair",
}


def schema_flaws(error: ValidationError, model: Any) -> list[Flaw]:
    return [
        Flaw(details["loc"], _cause(details, model))
        for details in error.errors(include_url=False)
        # pydantic calls a list too short when all its items are bad, and those have their own errors.
        if not (details["type"] == "too_short" and details["input"])
    ]


def quoted(value: object) -> str:
    if isinstance(value, dict | list | tuple):
        return "{…}" if isinstance(value, dict) else "[…]"
    if value is None or isinstance(value, bool):
        return {None: "null", True: "true", False: "false"}[value]
    text = str(value)
    text = text if len(text) <= 60 else text[:60] + "…"
    return f'"{text}"' if isinstance(value, str) else text


@lru_cache(maxsize=1024)
def choice_hint(value: str, choices: tuple[str, ...], cutoff: float = 0.6) -> Text | str:
    """The nearest choice. Swapped letters are nearer than difflib thinks: SPG is SGP, not SSP."""
    letters = sorted(value.casefold())
    swapped = [choice for choice in choices if sorted(choice.casefold()) == letters]
    return Text("input.suggestion", name=swapped[0]) if swapped else suggestion(value, choices, cutoff)


def _cause(details: ErrorDetails, model: Any) -> Any:
    kind, where, value, context = details["type"], details["loc"], details["input"], details.get("ctx", {})
    if kind == "refused":
        return context["cause"]
    if kind == "missing":
        return Text("input.missing")
    if kind in ("extra_forbidden", "invalid_key"):
        known = _fields(_annotation_at(model, where[:-1]))
        name = "note" if "note" in known and where[-1] in _MEANS_NOTE else str(where[-1])[:80]
        return Text("input.unknown_field", hint=choice_hint(name, tuple(known), 0.3))
    if kind == "literal_error":
        choices = [str(choice) for choice in typing.get_args(_annotation_at(model, where))] or [context["expected"]]
        return Text(
            "input.not_a_choice",
            value=quoted(value),
            choices=choices,
            hint=choice_hint(str(value)[:80], tuple(choices)),
        )
    if kind in ("too_short", "string_too_short"):
        return Text("input.empty")
    if kind == "greater_than_equal":
        if context["ge"] in (0, SMALLEST):
            return Text("input.not_positive" if context["ge"] else "input.negative", value=quoted(value))
        return Text("input.too_small", value=quoted(value), limit=context["ge"])
    if kind == "less_than_equal":
        return Text("input.too_large", value=quoted(value), limit=context["le"])
    if kind in _EXPECTED:
        return Text(f"input.expected_{_EXPECTED[kind]}", value=quoted(value))
    return Text("input.invalid", value=quoted(value))


def _fields(annotation: Any) -> dict[str, Any]:
    if not (isinstance(annotation, type) and issubclass(annotation, BaseModel)):
        return {}
    return {field.alias or name: field.annotation for name, field in annotation.model_fields.items()}


def _annotation_at(model: Any, where: Where) -> Any:
    annotation: Any = model
    for step in where:
        if typing.get_origin(annotation) is dict:
            annotation = typing.get_args(annotation)[1]
        elif isinstance(step, str):
            annotation = _fields(annotation).get(step)
        elif typing.get_origin(annotation) is tuple:
            annotation = typing.get_args(annotation)[0]
        while typing.get_origin(annotation) in (typing.Union, types.UnionType, typing.Annotated):
            annotation = typing.get_args(annotation)[0]
    return annotation

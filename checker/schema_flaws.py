"""Tells pydantic's errors in users' words."""

import types
import typing
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import Any

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from checker.errors import Flaw, Where, suggestion
from checker.models import SMALLEST
from checker.wording import Text

_MOST_FLAWS = 10_000
_SAMPLE = 10
_MOST_LOOKED_INTO = 200
_BATCH = 1000
_DEEPEST_LIST = 5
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


def flood_of_flaws(data: Any, flaws_of: Callable[[Any], Iterable[Flaw]]) -> list[Flaw]:
    """The first flaws of a long list that is full of them, which would take minutes and gigabytes to find in full.

    `flaws_of` is given the data with only some entries of the list. A sound list is only sampled, at next to no cost.
    """
    for at, entries in _long_lists(data, ()):
        if _flaws_among(data, at, entries[:: len(entries) // _SAMPLE], 0, flaws_of):
            flaws: list[Flaw] = []
            for start in range(0, len(entries), _BATCH):
                flaws += _flaws_among(data, at, entries[start : start + _BATCH], start, flaws_of)
                if len(flaws) > _MOST_FLAWS and start + _BATCH < len(entries):
                    stopped = Text("input.flooded", count=f"{len(entries):,}", last=f"{start + _BATCH:,}")
                    return [*flaws, Flaw(at, stopped)]
    return []


def _long_lists(data: Any, at: Where) -> Iterator[tuple[Where, list[Any]]]:
    if isinstance(data, dict) and len(at) < _DEEPEST_LIST:
        for key, value in data.items():
            yield from _long_lists(value, (*at, key))
    elif isinstance(data, list) and len(at) < _DEEPEST_LIST:
        if len(data) > _MOST_FLAWS:
            yield at, data
        for index in range(0, len(data), 1 + len(data) // _MOST_LOOKED_INTO):
            yield from _long_lists(data[index], (*at, index))


def _flaws_among(
    data: Any, at: Where, entries: list[Any], start: int, flaws_of: Callable[[Any], Iterable[Flaw]]
) -> list[Flaw]:
    own, depth = tuple(0 if isinstance(step, int) else step for step in at), len(at)
    return [
        Flaw((*at, start + index, *flaw.where[depth + 1 :]), flaw.cause)
        for flaw in flaws_of(_only(data, at, entries))
        if flaw.where[:depth] == own and flaw.where[depth:] and isinstance(index := flaw.where[depth], int)
    ]


def _only(data: Any, at: Where | None, entries: list[Any]) -> Any:
    """The data with these entries at that place, and with every other list cut short."""
    if at == ():
        return entries
    if isinstance(data, dict):
        return {key: _only(value, at[1:] if at and key == at[0] else None, entries) for key, value in data.items()}
    if isinstance(data, list):
        return [_only(data[int(at[0])], at[1:], entries)] if at else data[:_SAMPLE]
    return data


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

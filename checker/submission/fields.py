"""How a field of `haikan/1` is declared. The workbook, the messages and the schema all read this one declaration."""

import datetime
import types
import typing
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any, Literal, NamedTuple

from pydantic import BaseModel, Field

from checker.errors import Where
from checker.law.systems import Feature, types_with
from checker.models import Frozen
from checker.unsure import Figure, unknown
from checker.wording import Label, Text

Kind = Literal["object", "list", "number", "whole", "flag", "date", "choice", "size", "name", "text"]
OnRoute = Literal["only", "optional"]
# A place that holds a name: where it is, the object or list that holds it, and its key there.
Slot = tuple[Where, Any, str | int]

_PLAIN_KINDS: dict[Any, Kind] = {float: "number", int: "whole", bool: "flag", datetime.date: "date"}
_FREE_TEXT = ("name", "address", "engineer", "model", "note", "ja", "en", "subject", "$schema")
_UNITS = ("m", "mm", "m2", "m3", "l", "mpa", "lpm", "c", "deg", "storeys")


class Declared(NamedTuple):
    label: Label
    called: Label
    hint: Label | None
    only: Feature | None
    usual: tuple[float, float] | None
    refers_to: str
    words: str
    on_route: OnRoute | None

    def __call__(self, schema: dict[str, Any]) -> None:
        """pydantic calls this to finish the field's JSON Schema."""
        label, hint = self.label, self.hint
        schema["description"] = f"{label.ja}。{hint.ja} / {label.en}. {hint.en}" if hint else f"{label.ja} / {label.en}"
        if self.only:
            schema["x-systems"] = types_with(self.only)


def field(
    label: str,
    default: Any = ...,
    hint: str = "",
    *,
    called: str = "",
    only: Feature | None = None,
    usual: tuple[float, float] | None = None,
    refers_to: str = "",
    words: str = "",
    on_route: OnRoute | None = None,
    **options: Any,
) -> Any:
    """Each text is `日本語 / English`. The `label` heads the field in a workbook, and the `hint` explains it.

    `called` names it in a sentence where the label will not do, in English alone or in both. It is `only` for the
    systems whose profile has that feature. A figure outside the `usual` range is doubted as a slip of unit. An id
    `refers_to` a list of the submission, and a choice is spelt with that section of `words` in rules/spellings.yaml.
    `on_route` says that `only` a route has it, or that it is `optional` on a route and required otherwise.
    """
    own = Label(*label.split(" / "))
    *in_japanese, in_english = (called or f"The {own.en[:1].lower()}{own.en[1:]}").split(" / ")
    sentence = Label(in_japanese[0] if in_japanese else own.ja, in_english)
    declared = Declared(
        own, sentence, Label(*hint.split(" / ")) if hint else None, only, usual, refers_to, words, on_route
    )
    options["json_schema_extra"] = declared
    return Field(default, **options)


class Part(Frozen):
    note: str | None = field("備考 / Note", None, "計算には使いません / Free text; never calculated with")
    ifc_guid: str | None = field("IFCのGlobalId / GlobalId in an IFC model", None)


class FieldSpec(NamedTuple):
    """`parts` holds an object's fields, or under "" a list's item. `unit` is a key of `units` in the spellings."""

    kind: Kind
    required: bool = False
    declared: Declared = field(" / ").json_schema_extra
    unit: str = ""
    choices: tuple[str, ...] = ()
    parts: Mapping[str, "FieldSpec"] = {}

    @property
    def item(self) -> "FieldSpec":
        """Itself, or what its list holds."""
        return self.parts[""].item if self.kind == "list" else self


@cache
def submission_field() -> FieldSpec:
    from checker.submission.models import Submission

    return _spec("", Submission, True, FieldSpec("object").declared)


@cache
def field_at(path: str) -> FieldSpec:
    """The field at a path such as `pipes.claimed.bore_mm`, which steps through lists unseen. `pipe.size` will do."""
    first, *rest = path.split(".")
    found = submission_field().parts.get(first) or submission_field().parts[f"{first}s"]
    for name in rest:
        found = found.item.parts[name]
    return found


def every_field(spec: FieldSpec | None = None, prefix: str = "") -> Iterator[tuple[str, FieldSpec]]:
    for name, part in (spec or submission_field()).item.parts.items():
        yield prefix + name, part
        yield from every_field(part, f"{prefix}{name}.")


@cache
def fields_by_scope() -> list[tuple[str, FieldSpec]]:
    return [(path, spec) for path, spec in every_field() if spec.declared.on_route]


@cache
def references() -> Mapping[str, tuple[str, ...]]:
    """For each list whose objects have ids, the paths of the fields that name them."""
    lists = [name for name, part in submission_field().parts.items() if "id" in part.item.parts]
    return {name: tuple(path for path, spec in every_field() if spec.declared.refers_to == name) for name in lists}


def slots(holder: Any, path: str, at: Where = ()) -> Iterator[Slot]:
    """Every name at a path of plain data, which may be of any shape."""
    step, _, rest = path.partition(".")
    value = holder.get(step) if isinstance(holder, dict) else None
    found: list[Slot] = [((*at, step), holder, step)] if value is not None else []
    if isinstance(value, list | tuple):
        found = [((*at, step, index), value, index) for index in range(len(value))]
    for where, owner, key in found:
        if rest:
            yield from slots(owner[key], rest, where)
        elif isinstance(owner[key], str):
            yield where, owner, key


def values_at(data: Any, path: str) -> list[Any]:
    """The same without the places, and several times quicker."""
    found = [data]
    for step in path.split("."):
        found = [holder[step] for holder in found if isinstance(holder, dict) and step in holder]
        if {list, tuple} & set(map(type, found)):
            found = [item for value in found if isinstance(value, list | tuple) for item in value]
    return found


def not_stated(path: str, owner: str | None = None) -> Text:
    """The lack of a field, such as `room.finish`, of the object with this id."""
    label = field_at(path).declared.called
    if owner is None:
        return Text("lack.field", field=path, label=label)
    return Text("lack.field_of", field=path.partition(".")[2], label=label, owner=owner)


def given(value: float | None, path: str, owner: str | None = None) -> Figure:
    return unknown(not_stated(path, owner)) if value is None else value


def _spec(name: str, annotation: Any, required: bool, declared: Any) -> FieldSpec:
    declared = declared or FieldSpec("object").declared
    required = required or declared.on_route == "optional"
    while typing.get_origin(annotation) in (typing.Union, types.UnionType, typing.Annotated):
        annotation = typing.get_args(annotation)[0]
    origin, arguments = typing.get_origin(annotation), typing.get_args(annotation)
    if origin is tuple:
        return FieldSpec("list", required, declared, parts={"": _spec(name, arguments[0], True, declared)})
    if origin is Literal:
        return FieldSpec("choice", required, declared, choices=arguments)
    if issubclass(annotation, BaseModel):
        parts = {
            info.alias or key: _spec(info.alias or key, info.annotation, info.is_required(), info.json_schema_extra)
            for key, info in annotation.model_fields.items()
        }
        return FieldSpec("object", required, declared, parts=parts)
    if annotation is str:
        return FieldSpec("text" if name in _FREE_TEXT else "size" if name == "size" else "name", required, declared)
    suffix = name.rpartition("_")[2]
    unit = suffix if suffix in _UNITS else "count" if annotation is int else ""
    return FieldSpec(_PLAIN_KINDS[annotation], required, declared, unit)

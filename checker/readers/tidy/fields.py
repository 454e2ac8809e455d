"""What kind of value each field of `haikan/1` holds, taken from the models so that the two cannot drift apart."""

import datetime
import types
import typing
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Literal

from pydantic import BaseModel

from checker.submission import models, piping

Kind = Literal["object", "list", "number", "whole", "flag", "date", "choice", "size", "name", "text"]

_VOCABULARIES: dict[Any, str] = {
    piping.Material: "material",
    piping.FittingType: "fitting",
    piping.Joint: "joint",
    piping.Radius: "radius",
    models.SystemType: "system",
    models.Occupancy: "occupancy",
    models.Head: "head",
    models.FlowDetector: "flow_detector",
    models.Formula: "formula",
    models.Method: "method",
    models.Relaxation: "exception",
    models.SupplyType: "supply",
    models.RoomUse: "room_use",
    models.Finish: "finish",
    models.ImportNoteKind: "note_kind",
}
_PLAIN_KINDS: dict[Any, Kind] = {float: "number", int: "whole", bool: "flag", datetime.date: "date"}
_FREE_TEXT = ("name", "note", "ja", "en", "subject", "$schema")
_UNITS = ("m", "mm", "m2", "m3", "l", "mpa", "lpm", "c", "deg", "storeys")


@dataclass(frozen=True, slots=True)
class Field:
    """`parts` holds an object's fields, or under "" a list's item. `unit` is a key of `units` in the spellings."""

    kind: Kind
    required: bool = False
    about: str = ""
    unit: str = ""
    vocabulary: str = ""
    choices: tuple[str, ...] = ()
    parts: Mapping[str, "Field"] = field(default_factory=dict)


@cache
def submission_field() -> Field:
    return _field("", models.Submission)


def field_at(path: str) -> Field:
    """The field at a path such as `pipes.claimed.bore_mm`, which steps through lists unseen."""
    found = submission_field()
    for name in path.split("."):
        found = found.parts.get("", found).parts[name]
    return found


def _field(name: str, annotation: Any, required: bool = True, about: str = "") -> Field:
    while typing.get_origin(annotation) in (typing.Union, types.UnionType, typing.Annotated):
        annotation = typing.get_args(annotation)[0]
    origin, arguments = typing.get_origin(annotation), typing.get_args(annotation)
    if origin is tuple:
        return Field("list", required, about, parts={"": _field(name, arguments[0])})
    if origin is Literal:
        return Field("choice", required, about, vocabulary=_VOCABULARIES.get(annotation, ""), choices=arguments)
    if issubclass(annotation, BaseModel):
        parts = {
            info.alias or key: _field(info.alias or key, info.annotation, info.is_required(), info.description or "")
            for key, info in annotation.model_fields.items()
        }
        return Field("object", required, about, parts=parts)
    if annotation is str:
        return Field("text" if name in _FREE_TEXT else "size" if name == "size" else "name", required, about)
    suffix = name.rpartition("_")[2]
    unit = suffix if suffix in _UNITS else "count" if annotation is int else ""
    return Field(_PLAIN_KINDS[annotation], required, about, unit)

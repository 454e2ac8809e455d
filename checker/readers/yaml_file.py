"""Reads a rule file or a layout. Every scalar is text, so YAML's guesses (no, 010, 1:30) and tags play no part."""

from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from checker.errors import InputError, Problem, Where, dotted, refusal
from checker.files import Source
from checker.readers.decoding import decode
from checker.readers.tidy.scalars import plain
from checker.resources import FastYamlLoader
from checker.schema_flaws import schema_flaws
from checker.wording import Text, Translatable

Model = TypeVar("Model", bound=BaseModel)

_MOST_NESTING = 16
_MOST_BYTES = 5 * 2**20


@dataclass(frozen=True)
class ReadFile(Generic[Model]):
    name: str
    content: Model
    lines: Mapping[Where, int]

    def problem(self, where: Where, cause: Translatable) -> Problem:
        return _problem(self.name, self.lines, where, cause)


def read_yaml(
    source: Source, model: type[Model], keeps_case: Container[str], under: Callable[[Any], Where] = lambda _: ()
) -> ReadFile[Model]:
    """Keys are in lower case, but for those under `keeps_case`. `under` is where a file that is a part belongs."""
    if len(source.content) > _MOST_BYTES:
        raise refusal(source.name, Text("pack.too_large", most=_MOST_BYTES // 2**20))
    data, lines = _plain_data(source, keeps_case)
    for step in reversed(under(data)):
        data = [data] if step == 0 else {step: data}
        lines = {(step, *where): line for where, line in lines.items()}
    try:
        return ReadFile(source.name, model.model_validate(data or {}), lines)
    except ValidationError as error:
        flaws = schema_flaws(error, model)
        raise InputError(_problem(source.name, lines, flaw.where, flaw.cause) for flaw in flaws) from error


def _problem(name: str, lines: Mapping[Where, int], where: Where, cause: Translatable) -> Problem:
    # One item may stand for a list of it, and is then not numbered in the file.
    for end in reversed(range(len(where))):
        if where[end] == 0 and where[:end] in lines and where[: end + 1] not in lines:
            where = (*where[:end], *where[end + 1 :])
    line = next((lines[where[:end]] for end in range(len(where), -1, -1) if where[:end] in lines), 1)
    place = Text("input.line_path", line=line, path=dotted(where)) if where else Text("input.line", line=line)
    return Problem(name, place, cause)


def _plain_data(source: Source, keeps_case: Container[str]) -> tuple[Any, dict[Where, int]]:
    # A Japanese keyboard slips in wide spaces, which YAML does not take for indentation.
    text = decode(source).replace("\u3000", "  ").replace("\u00a0", " ")
    builder = _Builder(source.name, keeps_case)
    try:
        for event in yaml.parse(text, Loader=FastYamlLoader):
            builder.take(event)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = Text("pack.not_yaml", detail=getattr(error, "problem", None) or getattr(error, "reason", ""))
        raise refusal(source.name, cause, Text("input.line", line=mark.line + 1) if mark else "") from error
    return builder.documents[0] if builder.documents else None, builder.lines


class _Builder:
    def __init__(self, name: str, keeps_case: Container[str]) -> None:
        self._name, self._keeps_case = name, keeps_case
        self.documents: list[Any] = []
        self.lines: dict[Where, int] = {}
        self._open: list[tuple[Any, Where]] = []
        self._key: str | None = None

    def take(self, event: Any) -> None:
        if isinstance(event, yaml.CollectionEndEvent):
            self._open.pop()
        if not isinstance(event, yaml.NodeEvent):
            return
        line, scalar = getattr(event.start_mark, "line", 0) + 1, isinstance(event, yaml.ScalarEvent)
        parent: Any
        parent, above = self._open[-1] if self._open else (self.documents, ())
        is_key = isinstance(parent, dict) and self._key is None
        too_much = len(self._open) > _MOST_NESTING or (parent is self.documents and parent) or (is_key and not scalar)
        if isinstance(event, yaml.AliasEvent) or getattr(event, "tag", None) or too_much:
            raise refusal(self._name, Text("pack.plain_yaml_only"), Text("input.line", line=line))
        value: Any = getattr(event, "value", {} if isinstance(event, yaml.MappingStartEvent) else [])
        if is_key:
            key = value if value.isascii() else plain(value)
            self._key = key = key if len(above) == 1 and above[0] in self._keeps_case else key.lower()
            if key in parent:
                raise refusal(self._name, Text("pack.duplicate_key", key=key), Text("input.line", line=line))
            self.lines[(*above, key)] = line
            return
        if self._key is None:
            where: Where = (*above, len(parent)) if self._open else ()
            parent.append(value)
        else:
            where, parent[self._key], self._key = (*above, self._key), value, None
        self.lines.setdefault(where, line)
        if not scalar:
            self._open.append((value, where))

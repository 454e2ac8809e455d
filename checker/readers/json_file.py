"""Reads JSON, and finds the line of any value in it."""

import json
import re
from functools import cached_property
from typing import Any

from checker.errors import Flaw, Where, refusal
from checker.files import Source
from checker.submission.validation import Document, named_path
from checker.wording import Text

_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*+"|[{}\[\],\n]|[^\s{}\[\],:"]+')


def read_json(source: Source) -> Document:
    try:
        text = source.content.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        line = source.content.count(b"\n", 0, error.start) + 1
        raise refusal(source.name, Text("input.not_utf8"), Text("input.line", line=line)) from error

    repeats_a_key = False

    def as_object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        nonlocal repeats_a_key
        made = dict(pairs)
        repeats_a_key |= len(made) < len(pairs)
        return made

    try:
        data = json.loads(text, object_pairs_hook=as_object)
    except json.JSONDecodeError as error:
        place = Text("input.line_column", line=error.lineno, column=error.colno)
        raise refusal(source.name, Text("input.not_json", detail=error.msg), place) from error
    except (RecursionError, ValueError) as error:
        raise refusal(source.name, Text("input.json_beyond_reason")) from error

    lines = _Lines(text)

    def locate(where: Where) -> tuple[str, Text | str]:
        if not where:
            return source.name, ""
        return source.name, Text("input.line_path", line=lines.of(where), path=named_path(data, where))

    repeated = lines.scan[1] if repeats_a_key else []
    return Document(data, locate, tuple(Flaw(where, Text("input.duplicate_key")) for where in repeated))


class _Lines:
    """The json module keeps no positions, so well-formed text is scanned again when a message needs one."""

    def __init__(self, text: str) -> None:
        self._text = text

    def of(self, where: Where) -> int:
        """The line of a value, or of the nearest object that should hold it."""
        lines = self.scan[0]
        while where and where not in lines:
            where = where[:-1]
        return lines.get(where, 1)

    @cached_property
    def scan(self) -> tuple[dict[Where, int], list[Where]]:
        """The line of every value, and the keys that an object repeats."""
        lines: dict[Where, int] = {}
        repeated: list[Where] = []
        path: list[str | int] = []
        keys: list[set[str]] = []
        line, expects_key = 1, False
        for match in _TOKEN.finditer(self._text):
            token = match[0]
            if token == "\n":
                line += 1
            elif token in "}]":
                path.pop()
                keys.pop()
                expects_key = False
            elif token == ",":
                if isinstance(path[-1], int):
                    path[-1] += 1
                else:
                    expects_key = True
            elif expects_key:
                path[-1] = key = json.loads(token)
                if key in keys[-1]:
                    repeated.append(tuple(path))
                keys[-1].add(key)
                expects_key = False
            else:
                lines[tuple(path)] = line
                if token in "{[":
                    expects_key = token == "{"
                    path.append("" if expects_key else 0)
                    keys.append(set())
        return lines, repeated

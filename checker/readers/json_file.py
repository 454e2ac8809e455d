"""Reads JSON, and finds the line of any value in it."""

import json
import re
from functools import cached_property, lru_cache
from typing import Any

from checker.errors import Flaw, Where, refusal
from checker.files import Source
from checker.readers import limits
from checker.readers.decoding import decode, marked_encoding
from checker.readers.tidy import tidy, tidy_key
from checker.readers.tidy.scalars import narrow
from checker.submission.fields import submission_field
from checker.submission.validation import Document, named_path
from checker.wording import Text

_STRING = r'"(?:[^"\\]++|\\.)*+"'
_TOKEN = re.compile(_STRING + r'|[{}\[\],\n]|[^\s{}\[\],:"]+')
_STRING_OR_WIDE = re.compile(r'"(?:[^"\\]++|\\.)*+"?|([^\x00-\x7f]++)')
# A key that each has once, by which they are counted before parsing; and how often the supply has it too.
_MARKERS = {"pipes": ('"from"', 0), "outlets": ('"node"', 1), "nodes": ('"z_m"', 0)}


def read_json(source: Source) -> Document:
    limits.check_size(source.name, len(source.content), limits.MOST_JSON_BYTES)
    _check_counts(source)
    text = decode(source)
    try:
        try:
            raw, repeats_a_key = _parse(text)
        except json.JSONDecodeError:
            # An input method left on types full-width spaces, digits and commas between the strings.
            text = _STRING_OR_WIDE.sub(lambda match: narrow(match[1] or "").replace("−", "-") or match[0], text)
            raw, repeats_a_key = _parse(text)
    except json.JSONDecodeError as error:
        place = Text("input.line_column", line=error.lineno, column=error.colno)
        cause = Text("input.damaged") if _is_cut_short(text, error) else Text("input.not_json", detail="")
        raise refusal(source.name, cause, place) from error
    except RecursionError as error:
        raise refusal(source.name, Text("input.too_deep", most=limits.MOST_NESTING)) from error
    except ValueError as error:
        raise refusal(source.name, Text("input.long_number")) from error

    _check_lists(source.name, raw)
    data, unclear = tidy(raw)
    lines = _Lines(text)

    def locate(where: Where) -> tuple[str, Text | str]:
        if not where:
            return source.name, ""
        return source.name, Text("input.line_path", line=lines.of(where), path=named_path(data, where))

    repeated = lines.scan[1] if repeats_a_key else []
    return Document(data, locate, (*(Flaw(where, Text("input.duplicate_key")) for where in repeated), *unclear))


def _parse(text: str) -> tuple[Any, bool]:
    """The data, and whether any object in it repeats a key."""
    repeats_a_key = False

    def as_object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        nonlocal repeats_a_key
        made = dict(pairs)
        repeats_a_key |= len(made) < len(pairs)
        return made

    # Not strict, so that a tab or line end pasted into a string is only a stray space.
    return json.loads(text, object_pairs_hook=as_object, strict=False), repeats_a_key


def _is_cut_short(text: str, error: json.JSONDecodeError) -> bool:
    """All is well up to the last word or string, and the closing bracket never comes."""
    rest = text[error.pos :].rstrip().rstrip("\0")
    if error.msg.startswith("Unterminated string"):
        return "\n" not in rest
    return error.msg != "Extra data" and re.fullmatch(r"[\w\\.+-]*", rest) is not None


def _check_counts(source: Source) -> None:
    """Refuses what would take long, and much memory, merely to parse."""
    content = source.content
    if len(content) < limits.MOST_ITEMS:
        return
    encoding = "utf-16-le" if (marked_encoding(content) or "").startswith("utf-16") else "ascii"
    for kind, (marker, others) in _MARKERS.items():
        # Without its last zero, the marker is the same in both byte orders.
        count = content.count(marker.encode(encoding).rstrip(b"\0"))
        limits.check_count(source.name, Text(f"input.{kind}"), count - others)
    limits.check_count(source.name, Text("input.values"), sum(map(content.count, b",[{")), limits.MOST_VALUES)


def _check_lists(name: str, data: Any) -> None:
    for key, value in data.items() if isinstance(data, dict) else ():
        part = submission_field().parts.get(tidy_key(key))
        if part and part.kind == "list" and isinstance(value, list):
            limits.check_count(name, Text(f"input.{tidy_key(key)}"), len(value))


@lru_cache(maxsize=256)
def _key(token: str) -> str:
    key: str = json.loads(token, strict=False)
    return tidy_key(key)


class _Lines:
    """The json module keeps no positions, so well-formed text is scanned again when a message needs one."""

    def __init__(self, text: str) -> None:
        self._text = text

    def of(self, where: Where) -> int:
        """The line of a value, or of the nearest object that should hold it."""
        lines = self.scan[0]
        where = tuple(tidy_key(step) if isinstance(step, str) else step for step in where)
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
                path[-1] = key = _key(token)
                if key in keys[-1]:
                    repeated.append(tuple(path))
                keys[-1].add(key)
                expects_key = False
            else:
                lines[tuple(path)] = line
                line += token.count("\n")
                if token in "{[":
                    expects_key = token == "{"
                    path.append("" if expects_key else 0)
                    keys.append(set())
        return lines, repeated

"""Ids that were typed in more than one way."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any

from checker.errors import Flaw, Where
from checker.readers.tidy.scalars import plain
from checker.submission.fields import references, slots, values_at
from checker.wording import Text

# These are declared nowhere, and group what bears the same one.
_LABELS = ("outlets.room", "valve_units.panel")
_FLOORS = ("outlets.floor", "rooms.floor")
_STOREY = re.compile(r"(?:地上|第|(?P<below>地下?|b|-))?0*(?P<number>[0-9]+)(?:階|fl?)?$")
_GLOBAL_ID = re.compile(r"[0-3][0-9A-Za-z_$]{21}")
_NUMERAL = re.compile(r"[0-9]{1,15}(\.[0-9]{1,15})?")


def loose_name(name: str) -> str:
    """A name without its letter case, spaces and kind of dash. In a GlobalId, letter case is a real difference."""
    if _GLOBAL_ID.fullmatch(name):
        return name
    return name.casefold().replace(" ", "") if name.isascii() else "".join(map(_loose_character, name))


@lru_cache(maxsize=4096)
def _loose_character(character: str) -> str:
    # Letter by letter, so that ① stays apart from 1.
    return character if character.isdigit() else plain(character).casefold()


def _loose_floor(label: str) -> str:
    """2F, 2階 and 2 are one floor, and so are B1F and 地下1階."""
    return _STOREY.sub(lambda found: "b" * bool(found["below"]) + found["number"], loose_name(label))


def reconcile_names(data: dict[str, Any], as_typed: Mapping[Where, object]) -> Iterator[Flaw]:
    """Respells each reference as the one id that it can mean. `as_typed` holds the names that tidying changed."""
    for kind, paths in references().items():
        if as_typed:
            yield from _width_clashes(data, kind, as_typed)
        declared = _names(data, f"{kind}.id") if paths else set()
        unmatched = [path for path in paths if declared and not declared.issuperset(_names(data, path))]
        if unmatched:
            numbered = [holder[key] for at, holder, key in slots(data, f"{kind}.id") if _was_number(as_typed, at)]
            lookup = _Lookup(declared, set(numbered))
            for path in unmatched:
                for at, holder, key in slots(data, path):
                    if holder[key] not in declared:
                        holder[key] = lookup.meant_by(holder[key], _was_number(as_typed, at))
    for path in _LABELS:
        if not (path == "outlets.room" and data.get("rooms")):
            _spell_alike(data, [path], loose_name)
    _spell_alike(data, _FLOORS, _loose_floor)


def _spell_alike(data: dict[str, Any], paths: Sequence[str], loosely: Callable[[str], str]) -> None:
    """A spelling of the first path is kept before one of a later path."""
    labels = [name for path in paths for name in sorted(_names(data, path))]
    spelling = {loosely(name): name for name in reversed(labels)}
    for path in paths if len(spelling) < len(set(labels)) else ():
        for _, holder, key in slots(data, path):
            holder[key] = spelling[loosely(holder[key])]


class _Lookup:
    def __init__(self, declared: set[str], numbered: set[str]) -> None:
        self._numbered = numbered
        self._alike: dict[str | float, list[str]] = {}
        for name in declared:
            self._alike.setdefault(loose_name(name), []).append(name)
            if _NUMERAL.fullmatch(name):
                self._alike.setdefault(float(name), []).append(name)

    def meant_by(self, name: str, was_number: bool) -> str:
        found = self._alike.get(loose_name(name), [])
        if not found and _NUMERAL.fullmatch(name):
            # Excel drops the zeros of 01 and 1.10, but between two texts they are a real difference.
            found = self._alike.get(float(name), [])
            found = found if was_number or self._numbered.issuperset(found) else []
        return found[0] if len(found) == 1 else name


def _was_number(as_typed: Mapping[Where, object], at: Where) -> bool:
    return isinstance(as_typed.get(at), int | float)


def _width_clashes(data: dict[str, Any], kind: str, as_typed: Mapping[Where, object]) -> Iterator[Flaw]:
    first: dict[str, str] = {}
    for at, holder, key in slots(data, f"{kind}.id"):
        typed = as_typed.get(at)
        spelling = typed.strip() if isinstance(typed, str) else holder[key]
        if first.setdefault(holder[key], spelling) != spelling:
            yield Flaw(at, Text("input.differ_in_width", name=spelling, other=first[holder[key]]))


def _names(data: dict[str, Any], path: str) -> set[str]:
    return {name for name in values_at(data, path) if type(name) is str}

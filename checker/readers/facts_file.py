"""A facts file: a partial submission that is merged over a model, by id and field by field."""

import json
from collections.abc import Collection, Mapping
from typing import Any

from checker.errors import InputError, Problem, Where, dotted, refusal
from checker.files import Source
from checker.readers.ifc.notes import Notes, remark
from checker.readers.ifc.words import own_words
from checker.readers.plain import read_plain
from checker.readers.tidy.names import loose_name
from checker.submission.fields import references, slots
from checker.submission.validation import Document
from checker.wording import Text, Translatable

Data = dict[str, Any]

# The lists that are merged, and the field by which their objects are known.
_KEYS = dict.fromkeys(references(), "id") | {"shared_flows": "node"}
_NAMES = {kind: (f"{kind}.id", *paths) for kind, paths in references().items()}
_UNREMARKABLE = ("id", "note", "ifc_guid", "format", "$schema")


class Facts:
    """Anything in it may be of the wrong shape. That is passed on for validation to refuse."""

    def __init__(self, source: Source | None) -> None:
        self.given = source is not None
        self._document = Document({}, lambda _: ("", "")) if source is None else read_plain(source)
        if source and not isinstance(self._document.data, dict):
            raise refusal(source.name, Text("ifc.facts_not_an_object"))
        self.data: Data = _without_blanks(self._document.data)
        self.words, flaws = own_words(self.data.pop("words", None))
        if flaws := [*self._document.flaws, *flaws]:
            raise InputError(Problem(*self._document.locate(flaw.where), flaw.cause) for flaw in flaws)
        self._dropped: set[tuple[str, int]] = set()

    def stated(self, section: str, name: str) -> str | None:
        holder = self.data.get(section)
        return name_in(holder, name) if isinstance(holder, dict) else None

    def by_id(self, kind: str) -> dict[str, Data]:
        return {name: item for item in _objects(self.data.get(kind)) if (name := name_in(item, "id"))}

    def names(self, kind: str) -> set[str]:
        """Every id of this kind that the facts mention."""
        return {holder[key] for path in _NAMES[kind] for _, holder, key in slots(self.data, path)}

    def respell(self, kind: str, known: Collection[tuple[str, str | None]]) -> None:
        """Puts the model's id for each GlobalId, and for an id that differs only in letter case or spaces."""
        unknown = self.names(kind).difference(name for name, _ in known)
        if not unknown:
            return
        by_guid = {guid: name for name, guid in reversed(list(known))}
        alike: dict[str, list[str]] = {}
        for name, _ in known if unknown.difference(by_guid) else ():
            alike.setdefault(loose_name(name), []).append(name)
        for path in _NAMES[kind]:
            for _, holder, key in slots(self.data, path):
                if holder[key] in unknown:
                    near = alike.get(loose_name(holder[key]), [])
                    holder[key] = by_guid.get(holder[key]) or (near[0] if len(near) == 1 else holder[key])

    def drop_about(self, left_out: Mapping[str, set[str]], notes: Notes) -> None:
        """Sets aside the facts about piping that is not part of the design, which could only be refused."""
        for kind in _KEYS:
            listed = self.data.get(kind)
            for index, item in enumerate(listed if isinstance(listed, list) else ()):
                if kind == "outlets" and isinstance(item, dict) and isinstance(item.get("shielded_from"), list):
                    item["shielded_from"] = [
                        name
                        for name in item["shielded_from"]
                        if not isinstance(name, str) or name not in left_out[kind]
                    ]
                named = (
                    holder[key] in names
                    for about, names in left_out.items()
                    for path in (_NAMES[about] if names else ())
                    if path.startswith(f"{kind}.")
                    for _, holder, key in slots({kind: item}, path)
                )
                if any(named):
                    self._dropped.add((kind, index))
                    said = remark("left_out" if kind in ("nodes", "pipes") else "doubt", "facts_unused", list=kind)
                    notes.add(said, name_in(item, _KEYS[kind]) or "")

    def merged_over(self, base: Document, notes: Notes, *, asks_for_blanks: bool = True) -> Document:
        """What neither states, such as the date, is asked for at its place in the facts file, if `asks_for_blanks`."""
        data = dict(base.data)
        origins: dict[Where, Where] = {}
        for key, value in self.data.items():
            if key in _KEYS and isinstance(value, list) and isinstance(data.get(key, []), list):
                data[key] = self._merged_list(key, list(data.get(key, ())), origins, notes)
            elif key == "import_notes" and isinstance(value, list) and isinstance(data.get(key), list):
                data[key] = [*data[key], *value]
            else:
                data[key] = _merged(data.get(key), value, (key,), notes, ("", None))
                origins[key,] = (key,)
        earlier = data.get("import_notes", [])
        if isinstance(earlier, list) and (told := [note for note in notes.as_data() if note not in earlier]):
            data["import_notes"] = [*earlier, *told]

        def locate(where: Where) -> tuple[str, str | Translatable]:
            depth = 2 if where[:2] in origins else 1
            own = (*origins[where[:depth]], *where[depth:]) if where[:depth] in origins else None
            if own and (_holds(self.data, own[: depth + 1]) or not _holds(base.data, where[:depth])):
                return self._document.locate(own)
            if asks_for_blanks and self.given and len(where) == 2 and not _holds(data, where):
                return self._document.locate(where)
            return base.locate(where)

        return Document(data, locate, base.flaws)

    def _merged_list(self, kind: str, items: list[Any], origins: dict[Where, Where], notes: Notes) -> list[Any]:
        key, had_any = _KEYS[kind], bool(items)
        places = {name_in(item, key): place for place, item in enumerate(items) if isinstance(item, dict)}
        for index, item in enumerate(self.data[kind]):
            if (kind, index) in self._dropped:
                continue
            name = name_in(item, key) if isinstance(item, dict) else None
            # A second object with the same id finds no place, and is refused as a duplicate.
            place = places.pop(name, None) if name else None
            if place is None:
                place = len(items)
                items.append(item)
                if name and had_any:
                    notes.add(remark("overridden", "added", list=kind), name)
            else:
                items[place] = _merged(items[place], item, (), notes, (name or "", name_in(items[place], "ifc_guid")))
            origins[kind, place] = (kind, index)
        return items


def with_facts(document: Document, source: Source) -> Document:
    """A submission, such as a converted model, with a facts file over it."""
    facts, notes = Facts(source), Notes()
    if not isinstance(document.data, dict):
        return document
    for kind in _NAMES:
        items = _objects(document.data.get(kind))
        facts.respell(kind, [(name, name_in(item, "ifc_guid")) for item in items if (name := name_in(item, "id"))])
    supply = document.data.get("supply")
    was, now = name_in(supply, "node") if isinstance(supply, dict) else None, facts.stated("supply", "node")
    if was and now not in (None, was) and any("ifc_guid" in pipe for pipe in _objects(document.data.get("pipes"))):
        notes.add(remark("doubt", "inlet_assumed"), was)
    if facts.words:
        notes.add(remark("left_out", "words_unused"))
    return facts.merged_over(document, notes, asks_for_blanks=False)


def name_in(item: Data, field: str) -> str | None:
    value = item.get(field)
    return value if isinstance(value, str) and value else None


def _objects(listed: object) -> list[Data]:
    return [item for item in listed if isinstance(item, dict)] if isinstance(listed, list) else []


def _without_blanks(value: Any) -> Any:
    """A field left null in a starter file states nothing, and nor does an object of such fields."""
    if isinstance(value, list):
        return [_without_blanks(item) for item in value]
    if not isinstance(value, dict):
        return value
    kept = {key: _without_blanks(item) for key, item in value.items()}
    return {key: item for key, item in kept.items() if item is not None and item != {}}


def _holds(data: Any, where: Where) -> bool:
    try:
        for step in where:
            data = data[step]
    except (LookupError, TypeError):
        return False
    return True


def _merged(under: Any, over: Any, at: Where, notes: Notes, owner: tuple[str, str | None]) -> Any:
    if isinstance(under, dict) and isinstance(over, dict):
        return under | {key: _merged(under.get(key), value, (*at, key), notes, owner) for key, value in over.items()}
    if under is not None and at[-1] not in _UNREMARKABLE and _shown(under) != _shown(over):
        notes.add(remark("overridden", "overridden", field=dotted(at), model=_shown(under), facts=_shown(over)), *owner)
    return over


def _shown(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_shown, value))}]"
    if isinstance(value, dict):
        return " ".join(
            _shown(item) if key == "type" else f"{key}={_shown(item)}"
            for key, item in value.items()
            if key not in _UNREMARKABLE
        )
    return value if isinstance(value, str) else json.dumps(value, default=str).removesuffix(".0")

"""A .ifc file, through ifcopenshell, which is guarded against the damage and the text that it passes over."""

import re
import threading
from collections import defaultdict
from typing import Any

from checker.errors import InputError, refusal
from checker.files import Source
from checker.readers.decoding import decode
from checker.readers.ifc.entities import KIND, Entity, Model
from checker.wording import Text

_STRING = r"'(?:[^'\\]++|''|\\\\|\\S\\.|\\)*+'"
_COMMENT = r"/\*.*?\*/"
_STRING_OR_COMMENT = re.compile(f"({_STRING})|{_COMMENT}", re.DOTALL)
_ARGUMENTS = rf"\((?:[-+A-Za-z0-9_#$*.,()\s\"]++|{_STRING})*+(?<=\))\s*+;"
_SOUND = re.compile(
    rf"\s*+ISO-10303-21\s*+;(?:\s*+(?:(?:#[0-9]{{1,9}}\s*+=\s*+)?[A-Za-z_][A-Za-z0-9_]*+\s*+{_ARGUMENTS}"
    r"|(?:HEADER|DATA|ENDSEC)\s*+;))*+\s*+"
)
_END = "END-ISO-10303-21;"
_RAW = re.compile(r"[^\x00-\x7f]+")
_SCHEMA = re.compile(r"(FILE_SCHEMA\s*\(\s*\(\s*')([^']*)", re.IGNORECASE)
# Drafts and minor releases go by names that ifcopenshell does not know, and differ in nothing that is read here.
_SCHEMAS = {"IFC2X3": "IFC2X3", "IFC4X3": "IFC4X3_ADD2", "IFC4X2": "IFC4X2", "IFC4X1": "IFC4X1", "IFC4": "IFC4"}
_FAULT = re.compile(r"^\[(?:error|warning)\](?: ?\[[^\]]*\])* ?(.*)$", re.MULTILINE | re.IGNORECASE)
_LOSES_AN_ENTITY = re.compile("not found|Overwriting instance|attribute values")
_WITHIN_AN_INSTANCE = re.compile(r"(?:used by|for) instance #([0-9]+)")
_INDEXED = ("IfcObjectDefinition", "IfcRelationship", "IfcUnitAssignment")
# ifcopenshell keeps one log for the whole process.
_ONE_AT_A_TIME = threading.Lock()


def read_step(source: Source) -> Model:
    text = _checked(source)
    try:
        import ifcopenshell
    except ImportError as error:
        raise refusal(source.name, Text("ifc.needs_extra")) from error
    with _ONE_AT_A_TIME:
        ifcopenshell.get_log()
        try:
            file = ifcopenshell.file.from_string(text)
            is_good = bool(file.good())
        except (RuntimeError, ValueError, ifcopenshell.Error) as error:
            raise _damaged(source, str(error)) from error
        faults = _FAULT.findall(ifcopenshell.get_log())
    if not is_good:
        raise _damaged(source, faults[-1] if faults else "")
    entities = _Entities(source, file, ifcopenshell.entity_instance, faults)
    objects: defaultdict[str, list[Entity]] = defaultdict(list)
    for instance in sorted((each for kind in _INDEXED for each in file.by_type(kind)), key=lambda each: each.id()):
        entity = entities.entity(instance)
        objects[entity[KIND]].append(entity)
    return Model(objects, entities.find, entities.damage)


def _damaged(source: Source, detail: str) -> InputError:
    return refusal(source.name, Text("ifc.bad_step", detail=detail[:120]))


def _checked(source: Source) -> str:
    """The text in ASCII and without comments, once it is known to be whole."""
    text = _decoded(source).rstrip("\0 \t\n")
    if not text.isascii() or "/*" in text:
        text = _STRING_OR_COMMENT.sub(lambda match: match[1] or "\n" * match[0].count("\n"), text).rstrip()
    if not text.endswith(_END):
        raise refusal(source.name, Text("ifc.cut_short"))
    sound = _SOUND.match(text)
    stop = sound.end() if sound else 0
    if stop != len(text) - len(_END) or "\0" in text:
        line = text.count("\n", 0, stop) + 1
        raise refusal(source.name, Text("ifc.bad_step", detail=text[stop : stop + 40]), Text("input.line", line=line))
    stated = _SCHEMA.search(text)
    name = stated[2].upper() if stated else ""
    schema = next((known for start, known in _SCHEMAS.items() if name.startswith(start)), None)
    if schema is None:
        raise refusal(source.name, Text("ifc.unknown_schema", schema=name[:40]))
    return _RAW.sub(_escaped, _SCHEMA.sub(rf"\g<1>{schema}", text, count=1)).lstrip()


def _decoded(source: Source) -> str:
    try:
        return decode(source)
    except InputError:
        # European exporters write their own letters raw, one at a time among ASCII.
        if re.search(rb"[\x80-\xff]{3}", source.content):
            raise
        return source.content.decode("latin-1").replace("\r\n", "\n")


def _escaped(match: re.Match[str]) -> str:
    if max(match[0]) > "\uffff":
        return f"\\X4\\{match[0].encode('utf-32-be', 'replace').hex().upper()}\\X0\\"
    return f"\\X2\\{match[0].encode('utf-16-be', 'replace').hex().upper()}\\X0\\"


class _Entities:
    """Each instance is turned into an entity when it is first asked for. Only then is a fault within it damage."""

    def __init__(self, source: Source, file: Any, instance_class: type, faults: list[str]) -> None:
        self.damage: set[str] = set()
        self._faults: dict[int, str] = {}
        for fault in filter(_LOSES_AN_ENTITY.search, faults):
            if within := _WITHIN_AN_INSTANCE.search(fault):
                self._faults[int(within[1])] = fault[:120]
            else:
                self.damage.add(fault[:120])
        self._source, self._file, self._instance_class = source, file, instance_class
        self._made: dict[str, Entity] = {}
        self._names: dict[str, list[tuple[int, str]]] = {}

    def find(self, reference: str) -> Entity:
        return self._made.get(reference) or self.entity(self._file.by_id(int(reference)))

    def entity(self, instance: Any) -> Entity:
        kind = instance.is_a()
        made: Entity = {KIND: kind}
        if kind not in self._names:
            names = getattr(instance, "wrapped_data", instance).get_attribute_names()
            self._names[kind] = [(index, name) for index, name in enumerate(names) if name != "OwnerHistory"]
        try:
            for index, name in self._names[kind]:
                value = instance[index]
                if type(value) is str:
                    made[name] = _valid(value)
                elif value is not None:
                    made[name] = [self._item(item) for item in (value if type(value) is tuple else (value,))]
        except (RuntimeError, LookupError, ValueError, TypeError) as error:
            raise _damaged(self._source, f"#{instance.id()}={kind}") from error
        self._made[str(instance.id())] = made
        if self._faults and instance.id() in self._faults:
            self.damage.add(self._faults[instance.id()])
        return made

    def _item(self, value: Any) -> str | tuple[str, str]:
        if not isinstance(value, self._instance_class):
            return "", _written(value)
        instance: Any = value
        return str(instance.id()) if instance.id() else (instance.is_a().lower(), _written(instance[0]))


def _written(value: object) -> str:
    return " ".join(map(_written, value)) if isinstance(value, tuple) else "" if value is None else _valid(str(value))


def _valid(text: str) -> str:
    return text if text.isascii() else text.encode(errors="replace").decode()

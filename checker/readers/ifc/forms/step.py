"""A .ifc file, through ifcopenshell, whose log is searched for the damage that it passes over."""

import re
import threading
from bisect import bisect
from collections import defaultdict
from typing import Any

from checker.errors import InputError, refusal
from checker.files import Source
from checker.readers.ifc.entities import DAMAGED, KIND, RELATIONS, Entity, Model, is_bystander
from checker.readers.ifc.forms.step_text import sound_step
from checker.wording import Text

_FAULT = re.compile(r"^\[(?:error|warning)\](?: ?\[[^\]]*\])* ?(.*)$", re.MULTILINE | re.IGNORECASE)
_LOSES_SOMETHING = re.compile("not found|Overwriting instance|attribute values|Inconsistent|not expected|IfcSIPrefix")
_WITHIN_AN_INSTANCE = re.compile(r"(?:used by|for) instance #([1-9][0-9]*)|Overwriting instance[^#]*#([0-9]+)")
_OFFSET = re.compile(r"at offset ([0-9]+)")
_TO_NOTHING = re.compile(r"Instance reference #([0-9]+)")
_INSTANCE = re.compile(r"(?<=;)\s*#([0-9]+)\s*=\s*(\w+)")
_UNKNOWN_CLASS = re.compile(r"Entity with name '(\w+)'")
_OF_PIPING = re.compile("PIPE|VALVE|FIRE|SPRINKLER|FLOW|PUMP|TANK|PORT")
_INDEXED = ("IfcObjectDefinition", "IfcRelationship", "IfcUnitAssignment")
# ifcopenshell keeps one log for the whole process.
_ONE_AT_A_TIME = threading.Lock()


def read_step(source: Source) -> Model:
    text = sound_step(source)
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
    entities = _Entities(file, ifcopenshell.entity_instance, text, faults)
    objects: defaultdict[str, list[Entity]] = defaultdict(list)
    for instance in sorted((each for kind in _INDEXED for each in file.by_type(kind)), key=lambda each: each.id()):
        kind = instance.is_a()
        if kind in RELATIONS or not kind.startswith("IfcRel"):
            objects[kind].append(entities.entity(instance))
    return Model(objects, entities.find, entities.damage)


def _damaged(source: Source, detail: str) -> InputError:
    return refusal(source.name, Text("ifc.bad_step", detail=detail[:120]))


class _Entities:
    """Each instance is turned into an entity when it is first asked for. Only then is a fault within it damage."""

    def __init__(self, file: Any, instance_class: type, text: str, faults: list[str]) -> None:
        self.damage: set[str] = set()
        self._file, self._instance_class = file, instance_class
        self._made: dict[str, Entity] = {}
        self._names: dict[str, list[tuple[int, str]]] = {}
        self._faults: defaultdict[int, list[str]] = defaultdict(list)
        if faults := list(filter(_LOSES_SOMETHING.search, faults)):
            self._place(faults, text)
        self._apart = () if ".DELETED." in text else ("OwnerHistory",)

    def _place(self, faults: list[str], text: str) -> None:
        """Finds the instance of each fault. One that cannot be placed is damage, whatever is read."""
        instances = [(match.start(), int(match[1]), match[2].upper()) for match in _INSTANCE.finditer(text)]
        classes: defaultdict[int, set[str]] = defaultdict(set)
        for _, instance, kind in instances:
            classes[instance].add(kind)
        for fault in faults:
            within, offset, lost = (each.search(fault) for each in (_WITHIN_AN_INSTANCE, _OFFSET, _TO_NOTHING))
            number = int(within[1] or within[2]) if within else None
            if number is None and offset:
                number = instances[bisect(instances, (int(offset[1]),)) - 1][1]
            kinds = classes.get(int(lost[1]) if lost else number or 0)
            if kinds and all(map(is_bystander, kinds)):
                continue
            unknown = _UNKNOWN_CLASS.search(fault)
            if number is None or "Overwriting" in fault or (unknown and _OF_PIPING.search(unknown[1].upper())):
                self.damage.add(fault[:120])
            else:
                self._faults[number].append(fault[:120])

    def find(self, reference: str) -> Entity | None:
        try:
            return self._made.get(reference) or self.entity(self._file.by_id(int(reference)))
        except RuntimeError:
            return None

    def entity(self, instance: Any) -> Entity:
        kind, number = instance.is_a(), instance.id()
        if str(number) in self._made:
            return self._made[str(number)]
        made = self._made[str(number)] = {KIND: kind}
        if kind not in self._names:
            names = getattr(instance, "wrapped_data", instance).get_attribute_names()
            self._names[kind] = [(index, name) for index, name in enumerate(names) if name not in self._apart]
        try:
            for index, name in self._names[kind]:
                value = instance[index]
                if type(value) is str:
                    made[name] = value
                elif value is not None:
                    made[name] = self._items(value)
        except (RuntimeError, LookupError, ValueError, TypeError):
            self._faults[number].append(f"#{number}={kind}")
        if self._faults and number in self._faults:
            self._note(made, self._faults[number])
        return made

    def _note(self, entity: Entity, faults: list[str]) -> None:
        kind = entity[KIND]
        if kind.startswith(("IfcProperty", "IfcQuantity")) and "GlobalId" not in entity and "Name" in entity:
            entity[DAMAGED] = faults[0]
            return
        if kind.startswith(("IfcRelDefines", "IfcRelAssociates")) and all("index 5" in fault for fault in faults):
            members = [self.find(each) for each in entity.get("RelatedObjects", ()) if each and type(each) is str]
            if members and all(member and is_bystander(member[KIND]) for member in members):
                return
        if not is_bystander(kind):
            self.damage.add(faults[0])

    def _items(self, value: Any) -> list[str | tuple[str, str]]:
        items: list[str | tuple[str, str]] = []
        for item in value if type(value) is tuple else (value,):
            if not isinstance(item, self._instance_class):
                items.append(("", _written(item)))
                continue
            instance: Any = item
            if number := instance.id():
                items.append(str(number))
            elif instance.is_a() == "IfcPropertySetDefinitionSet":
                items += self._items(instance[0])
            else:
                items.append((instance.is_a().lower(), _written(instance[0])))
        return items


def _written(value: object) -> str:
    return " ".join(map(_written, value)) if isinstance(value, tuple) else "" if value is None else str(value)

"""ifcXML in both dialects. The tree is turned into entities and dropped while it is still being parsed."""

from collections import defaultdict
from typing import Any

from checker.errors import refusal
from checker.files import Source
from checker.readers.ifc.entities import KIND, Entity, Model, is_bystander
from checker.readers.ifc.forms.xml_stream import Answers, local_name, pulled
from checker.wording import Text

ROOTS = ("ifcXML", "iso_10303_28", "uos")
_XSI_TYPE = "{http://www.w3.org/2001/XMLSchema-instance}type"
# A relation nested under an inverse attribute may omit its class, and the side that points back.
_INVERSES = {
    "IsDecomposedBy": ("IfcRelAggregates", "RelatingObject"),
    "Decomposes": ("IfcRelAggregates", "RelatedObjects"),
    "IsNestedBy": ("IfcRelNests", "RelatingObject"),
    "Nests": ("IfcRelNests", "RelatedObjects"),
    "ContainsElements": ("IfcRelContainedInSpatialStructure", "RelatingStructure"),
    "ContainedInStructure": ("IfcRelContainedInSpatialStructure", "RelatedElements"),
    "IsDefinedBy": ("IfcRelDefinesByProperties", "RelatedObjects"),
    "DefinesOccurrence": ("IfcRelDefinesByProperties", "RelatingPropertyDefinition"),
    "IsTypedBy": ("IfcRelDefinesByType", "RelatedObjects"),
    "Types": ("IfcRelDefinesByType", "RelatingType"),
    "ObjectTypeOf": ("IfcRelDefinesByType", "RelatingType"),
    "HasAssociations": ("IfcRelAssociatesMaterial", "RelatedObjects"),
    "AssociatedTo": ("IfcRelAssociatesMaterial", "RelatingMaterial"),
    "HasAssignments": ("IfcRelAssignsToGroup", "RelatedObjects"),
    "IsGroupedBy": ("IfcRelAssignsToGroup", "RelatingGroup"),
    "HasPorts": ("IfcRelConnectsPortToElement", "RelatedElement"),
    "ContainedIn": ("IfcRelConnectsPortToElement", "RelatingPort"),
    "ConnectedTo": ("IfcRelConnectsPorts", "RelatingPort"),
    "ConnectedFrom": ("IfcRelConnectsPorts", "RelatedPort"),
}
_IMPLIED = {name: relation for name, (relation, _) in _INVERSES.items()} | {"UnitsInContext": "IfcUnitAssignment"}
# The only attributes of an element that holds a list.
_LIST_MARKS = frozenset(("cType", "itemType", "arraySize", "nil", "pos"))
_APART = frozenset(("OwnerHistory", *_INVERSES))
_LISTS_OF_VALUES = ("Index", "IfcComplexNumber", "AngleMeasure")
_FIGURES = ("Coordinates", "DirectionRatios")
_COUNTING = [str(position) for position in range(100)]
# The attributes of two or three figures that stand in their own order.
_IN_ORDER = [[[position] for position in _COUNTING[:count]] for count in (3, 2)] + [[[], [], []], [[], []]]
# Blank text that marks how far a growing list has been read, so that each piece of the file does not rescan it.
_READ_SO_FAR = "\t\r\t"


def _item_kind(tag: str) -> str:
    """For a tag inside an attribute: its class or type, or "" if it is itself an attribute."""
    name = local_name(tag)
    is_item = name[:3].lower() == "ifc" or name.endswith("-wrapper") or name.startswith("Seq-")
    return name.removesuffix("-wrapper") if is_item else ""


def _by_position(elements: list[Any]) -> list[Any]:
    key = next((key for key in elements[0].attrib if local_name(key) == "pos"), None)
    places = [element.get(key, "") for element in elements] if key else []
    if places == _COUNTING[: len(places)]:
        return elements
    order = [[(len(index), index) for index in place.split()] for place in places]
    return [elements[at] for at in sorted(range(len(elements)), key=order.__getitem__)]


class _IfcXmlReader:
    def __init__(self, source: Source, is_older: bool) -> None:
        self.source, self.is_older = source, is_older
        self.has_href, self.has_positions = b"href" in source.content, b"pos=" in source.content
        self.has_deleted = b"deleted" in source.content or b"DELETED" in source.content
        self.by_id: dict[str, Entity] = {}
        self.objects: defaultdict[str, list[Entity]] = defaultdict(list)
        self.ids_twice: dict[str, int] = {}
        self.inverses: list[tuple[Entity, str]] = []
        self.names, self.items, self.types = Answers(local_name), Answers(_item_kind), Answers(str.lower)
        self.is_indexed = Answers(lambda kind: kind.startswith(("IfcRel", "IfcUnitAssignment")))

    def entity(self, element: Any, kind: str, attributes: list[tuple[str, str]]) -> Entity:
        """Runs for nearly every element of the file, so it makes as few calls as it can."""
        names, items, has_href = self.names, self.items, self.has_href
        made: Entity = {KIND: kind}
        for key, value in attributes:
            made[names[key]] = value
        for child in element[:] if len(element) else ():
            name = names[child.tag]
            if name in _APART:
                if name != "OwnerHistory":
                    self.inverses.append((made, name))
                elif not self.has_deleted:
                    continue
            if not len(child):
                if reference := child.get(b"ref") or (has_href and child.get(b"href")):
                    made[name] = [reference]
                else:
                    made[name] = child.text or self.nested(child, name, True)
                continue
            inner = child[:]
            if name in _FIGURES and self.is_older and [each.values() for each in inner] in _IN_ORDER:
                made[name] = " ".join([each.text or "?" for each in inner])
            elif self.is_older or items[inner[0].tag]:
                is_one_reference = len(inner) == 1 and (reference := inner[0].get(b"ref"))
                made[name] = [reference] if is_one_reference else self.listed(inner)
            else:
                made[name] = self.nested(child, name, False)
        identifier = made.pop("id", None)
        first = made if identifier is None else self.by_id.setdefault(identifier, made)
        if first is not made and not (is_bystander(kind) and is_bystander(first[KIND])):
            if first == made:
                return first
            self.ids_twice[identifier] = element.sourceline
        if "GlobalId" in made or self.is_indexed[kind]:
            self.objects[kind].append(made)
        return made

    def nested(self, element: Any, name: str, is_childless: bool) -> list[Entity]:
        """The entity that an attribute's own element defines, in the newer dialect."""
        attributes, kind = element.items(), _IMPLIED.get(name, name)
        is_empty = is_childless
        for key, value in attributes:
            if key == _XSI_TYPE or key == "xsi:type":
                kind = self.names[value]
            elif is_empty:
                is_empty = self.names[key] in _LIST_MARKS
        return [] if is_empty else [self.entity(element, kind, attributes)]

    def listed(self, elements: list[Any]) -> list[Any]:
        if self.has_positions and len(elements) > 1:
            elements = _by_position(elements)
        held: list[Any] = []
        items, has_href = self.items, self.has_href
        for element in elements:
            if reference := element.get(b"ref") or (has_href and element.get(b"href")):
                held.append(reference)
            elif len(element):
                kind = items[element.tag]
                if kind.endswith(_LISTS_OF_VALUES) or not kind.startswith("Ifc"):
                    held.append((self.types[kind], " ".join(element.itertext())))
                elif kind == "IfcPropertySetDefinitionSet":
                    held += self.listed(element[:])
                else:
                    held.append(self.entity(element, kind, element.items()))
            elif (content := element.text) and not content.isspace():
                held.append((self.types[items[element.tag]], content))
            elif attributes := element.items():
                held.append(self.entity(element, items[element.tag], attributes))
        return held

    def take(self, container: Any, finished: bool) -> None:
        """Reads and drops the entities at the top level. The last may still be growing."""
        children = container[:]
        growing = children.pop() if children and not finished else None
        count = len(children)
        for child in children:
            kind = self.items[child.tag]
            if kind:
                self.entity(child, kind, child.items())
            elif self.names[child.tag] == "uos":
                self.take(child, True)
        # lxml frees an element at once only if nothing in Python still holds it.
        children = child = None
        del container[:count]
        if growing is not None and self.names[growing.tag] == "uos":
            self.take(growing, False)
        elif growing is not None and not count:
            self.shrink(growing)

    def shrink(self, element: Any) -> None:
        """One entity may nest the whole model. Each finished one in it is read, and a reference left in its place."""
        while (last := next(element.iterchildren(reversed=True), None)) is not None:
            fresh = []
            for sibling in last.itersiblings(preceding=True):
                if not self.items[sibling.tag] or sibling.tail == _READ_SO_FAR:
                    break
                fresh.append(sibling)
            for sibling in reversed(fresh):
                for item in self.listed([sibling]):
                    if type(item) is dict:
                        reference = f" {len(self.by_id)}"
                        self.by_id[reference] = item
                        places = {key: value for key, value in sibling.items() if self.names[key] == "pos"}
                        sibling.clear()
                        sibling.attrib.update(places | {"ref": reference})
            if fresh:
                fresh[0].tail = _READ_SO_FAR
            element = last

    def find_unless_twice(self, identifier: str) -> Entity | None:
        if identifier in self.ids_twice:
            cause = Text("ifc.id_twice", id=identifier[:60])
            raise refusal(self.source.name, cause, Text("input.line", line=self.ids_twice[identifier]))
        return self.by_id.get(identifier)

    def model(self) -> Model:
        model = Model(self.objects, self.find_unless_twice if self.ids_twice else self.by_id.get)
        for entity, name in self.inverses:
            side = _INVERSES[name][1]
            for relation in model.many(entity, name):
                if type(relation.get(side)) is not list:
                    relation[side] = []
                if side.endswith("s") or not relation[side]:
                    relation[side].append(entity)
        return model


def read_ifcxml(source: Source, root_name: str) -> Model:
    reader = _IfcXmlReader(source, is_older=root_name == "iso_10303_28")
    root = None
    for events in pulled(source, ("start",), f"{{*}}{root_name}"):
        if root is None and events:
            root = events[0][1]
        if root is not None:
            reader.take(root, False)
    if root is None:
        raise refusal(source.name, Text("ifc.not_ifc", root=root_name))
    reader.take(root, True)
    return reader.model()

"""ifcXML in both dialects. The tree is turned into entities and dropped while it is still being parsed."""

from collections import defaultdict
from typing import Any

from checker.errors import refusal
from checker.files import Source
from checker.readers.ifc.entities import KIND, Entity, Model
from checker.readers.ifc.forms.xml_stream import LocalNames, pulled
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


class _Items(dict[str, str]):
    """For a tag inside an attribute: its class or type, or "" if it is itself an attribute."""

    def __missing__(self, tag: str) -> str:
        name = LocalNames()[tag]
        is_item = name[:3].lower() == "ifc" or name.endswith("-wrapper") or name.startswith("Seq-")
        found = self[tag] = name.removesuffix("-wrapper") if is_item else ""
        return found


class _Types(dict[str, str]):
    def __missing__(self, name: str) -> str:
        found = self[name] = name.lower()
        return found


class _Reader:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.by_id: dict[str, Entity] = {}
        self.objects: defaultdict[str, list[Entity]] = defaultdict(list)
        self.inverses: list[tuple[Entity, str]] = []
        self.names, self.items, self.types = LocalNames(), _Items(), _Types()

    def entity(self, element: Any, kind: str, attributes: list[tuple[str, str]]) -> Entity:
        """Runs for nearly every element of the file, so it makes as few calls as it can."""
        names, items = self.names, self.items
        made: Entity = {KIND: kind}
        for key, value in attributes:
            made[names[key]] = value
        if len(element):
            for child in element[:]:
                name = names[child.tag]
                if name == "OwnerHistory":
                    continue
                if name in _INVERSES:
                    self.inverses.append((made, name))
                if not len(child):
                    reference = child.get("ref") or child.get("href")
                    if reference:
                        made[name] = [reference]
                        continue
                    if child.text:
                        made[name] = child.text
                        continue
                    held = []
                else:
                    inner = child[:]
                    held = self.listed(inner) if items[inner[0].tag] else []
                made[name] = held or self.nested(child, name)
        identifier = made.pop("id", None)
        if identifier is not None and self.by_id.setdefault(identifier, made) is not made:
            cause = Text("ifc.id_twice", id=identifier[:60])
            raise refusal(self.source.name, cause, Text("input.line", line=element.sourceline))
        if "GlobalId" in made or kind.startswith(("IfcRel", "IfcUnitAssignment")):
            self.objects[kind].append(made)
        return made

    def nested(self, element: Any, name: str) -> list[Entity]:
        """The entity that an attribute's own element defines, in the newer dialect."""
        attributes = element.items()
        if not len(element) and all(self.names[key] in _LIST_MARKS for key, _ in attributes):
            return []
        stated = element.get(_XSI_TYPE) or element.get("xsi:type")
        return [self.entity(element, self.names[stated] if stated else _IMPLIED.get(name, name), attributes)]

    def listed(self, elements: list[Any]) -> list[Any]:
        held: list[Any] = []
        places = []
        for element in elements:
            attributes = element.items()
            reference = None
            for key, value in attributes:
                if key == "ref" or key == "href":
                    reference = value
                elif key == "pos" or key.endswith("}pos"):
                    places.append(value)
            if reference:
                held.append(reference)
                continue
            kind, content = self.items[element.tag], element.text
            if len(element):
                if self.items[element[0].tag]:
                    figures = " ".join(element.itertext())
                    held.append((self.types[kind], figures))
                else:
                    held.append(self.entity(element, kind, attributes))
            elif content and not content.isspace():
                held.append((self.types[kind], content))
            elif attributes:
                held.append(self.entity(element, kind, attributes))
        if len(places) == len(held) > 1 and places != sorted(places):
            order = [[(len(index), index) for index in place.split()] for place in places]
            return [held[index] for index in sorted(range(len(held)), key=order.__getitem__)]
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
        if growing is not None:
            self.take(growing, False) if self.names[growing.tag] == "uos" else self.shrink(growing)

    def shrink(self, element: Any) -> None:
        """One entity may nest the whole model. Each finished one in it is read, and a reference left in its place."""
        while (last := next(element.iterchildren(reversed=True), None)) is not None:
            fresh = []
            for sibling in last.itersiblings(preceding=True):
                if not self.items[sibling.tag] or sibling.get("ref", "").startswith(" "):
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
            element = last

    def model(self) -> Model:
        by_id = self.by_id
        model = Model(self.objects, lambda reference: by_id.get(reference) or by_id.get(reference.strip("# ")))
        for entity, name in self.inverses:
            side = _INVERSES[name][1]
            for relation in model.many(entity, name):
                if type(relation.get(side)) is not list:
                    relation[side] = []
                if side.endswith("s") or not relation[side]:
                    relation[side].append(entity)
        return model


def read_ifcxml(source: Source, root_name: str) -> Model:
    reader = _Reader(source)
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

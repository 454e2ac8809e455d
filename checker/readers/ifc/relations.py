"""What a model's relations say of each element: its type, properties, materials, systems, place and ports."""

import unicodedata
from collections import defaultdict
from functools import cache
from typing import NamedTuple

from checker.readers.ifc.entities import DAMAGED, KIND, Entity, Model, parsed, text, values
from checker.readers.ifc.units import size_of_unit
from checker.readers.ifc.words import Words
from checker.readers.spellings import word_key

_PORTS = ("IfcDistributionPort", "IfcPort")
_VALUE_FIELDS = (
    "NominalValue",
    "ListValues",
    "EnumerationValues",
    "LengthValue",
    "AreaValue",
    "SetPointValue",
    "LowerBoundValue",
    "UpperBoundValue",
)
_MEMBERS = ("HasProperties", "Quantities", "HasQuantities")
_MATERIAL_HOLDERS = (
    "Materials", "Material", "ForLayerSet", "MaterialLayers", "ForProfileSet", "MaterialProfiles",
    "MaterialConstituents",
)  # fmt: skip
_DEEPEST = 64
_TRUTHS = dict.fromkeys(("true", "t", ".t.", "1", "yes", "はい"), True) | dict.fromkeys(
    ("false", "f", ".f.", "0", "no", "いいえ"), False
)


class Stated(NamedTuple):
    """One value of a property. `metres` is the size of its unit, if it is or may be a length.

    `own_unit` is the size in SI of a unit that the property names. `is_standard` is for one in a set that IFC defines.
    """

    text: str
    metres: float | None
    surely_length: bool
    own_unit: float | None = None
    is_standard: bool = False

    @property
    def figure(self) -> float | None:
        figures = parsed(unicodedata.normalize("NFKC", self.text))
        return figures[0] if figures and len(figures) == 1 else None

    @property
    def length_m(self) -> float | None:
        figure = self.figure
        return figure * self.metres if figure and self.metres else None

    @property
    def truth(self) -> bool | None:
        return _TRUTHS.get(self.text.lower())


# For each meaning in rules/ifc/words.yaml, the values of each property that bears it, the best first.
Properties = dict[str, list[list[Stated]]]


class Relations:
    def __init__(self, model: Model, words: Words) -> None:
        self.model, self._words = model, words
        self._meaning = cache(lambda name: words.properties.get(word_key(name[:200])))
        self._types = self._by_member("IfcRelDefinesByType", "RelatedObjects")
        self._sets = self._by_member("IfcRelDefinesByProperties", "RelatedObjects")
        self._materials = self._by_member("IfcRelAssociatesMaterial", "RelatedObjects")
        self._groups = self._by_member("IfcRelAssignsToGroup", "RelatedObjects", "IfcRelAssignsToGroupByFactor")
        self._wholes = self._by_member("IfcRelAggregates", "RelatedObjects")
        self._places = self._by_member("IfcRelContainedInSpatialStructure", "RelatedElements")
        self._read_sets: dict[int, list[tuple[str, int, list[Stated]]]] = {}
        self.ports: defaultdict[int, dict[int, Entity]] = defaultdict(dict)
        self.port_owners: dict[int, Entity] = {}
        for kind, owner_side, port_side in (
            ("IfcRelNests", "RelatingObject", "RelatedObjects"),
            ("IfcRelConnectsPortToElement", "RelatedElement", "RelatingPort"),
        ):
            for relation in model.every(kind):
                owner = model.one(relation, owner_side)
                for port in model.many(relation, port_side) if owner else ():
                    is_port = port[KIND] in _PORTS or port_side == "RelatingPort"
                    if owner and is_port and self.port_owners.setdefault(id(port), owner) is owner:
                        self.ports[id(owner)][id(port)] = port

    def _by_member(self, kind: str, side: str, *subclasses: str) -> dict[int, list[Entity]]:
        relations: dict[int, list[Entity]] = {}
        for relation in self.model.every(kind, *subclasses):
            for member in self.model.many(relation, side):
                relations.setdefault(id(member), []).append(relation)
        return relations

    def _others(self, relations: dict[int, list[Entity]], element: Entity, side: str) -> list[Entity]:
        found = relations.get(id(element))
        return [other for relation in found for other in self.model.many(relation, side)] if found else []

    def type_of(self, element: Entity) -> Entity | None:
        relations = self._types.get(id(element))
        return self.model.one(relations[0], "RelatingType") if relations else None

    def systems_of(self, element: Entity) -> list[Entity]:
        if not self._groups:
            return []
        groups = self._others(self._groups, element, "RelatingGroup") or [
            group
            for port in self.ports.get(id(element), {}).values()
            for group in self._others(self._groups, port, "RelatingGroup")
        ]
        return [group for group in groups if group[KIND] != "IfcZone"]

    def place_of(self, element: Entity, kind: str) -> Entity | None:
        """The storey or space that holds the element, however deep in it."""
        for _ in range(_DEEPEST):
            places, wholes = self._places.get(id(element)), self._wholes.get(id(element))
            above = self.model.one(places[0], "RelatingStructure") if places else None
            above = above or (self.model.one(wholes[0], "RelatingObject") if wholes else None)
            if above is None or above[KIND] == kind:
                return above
            element = above
        return None

    def wholes_of(self, element: Entity) -> list[Entity]:
        return self._others(self._wholes, element, "RelatingObject")

    def project_of(self, element: Entity) -> Entity | None:
        """The project in whose context the element is drawn, else the one that holds it."""
        model = self.model
        shape = model.one(element, "Representation")
        for representation in model.many(shape, "Representations") if shape else ():
            context = model.one(representation, "ContextOfItems")
            context = context and (model.one(context, "ParentContext") or context)
            owners = [
                project
                for project in model.every("IfcProject")
                if any(each is context for each in model.many(project, "RepresentationContexts"))
            ]
            if len(owners) == 1:
                return owners[0]
        return self.place_of(element, "IfcProject")

    def material_names(self, element: Entity) -> list[str]:
        pending = self._others(self._materials, element, "RelatingMaterial")
        for holder in pending:
            if len(pending) < _DEEPEST:
                pending += [inner for name in _MATERIAL_HOLDERS for inner in self.model.many(holder, name)]
        return [name for material in pending if (name := text(material, "Name"))]

    def properties_of(self, element: Entity, metres: float) -> Properties:
        sets = self._others(self._sets, element, "RelatingPropertyDefinition")
        if "HasPropertySets" in element:
            sets += self.model.many(element, "HasPropertySets")
        found: Properties = {}
        if sets:
            every = [each for one in sets for each in self._read_set(one, metres)]
            for meaning, _, stated in sorted(every, key=lambda each: each[1]):
                found.setdefault(meaning, []).append(stated)
        return found

    def _read_set(self, property_set: Entity, metres: float) -> list[tuple[str, int, list[Stated]]]:
        if id(property_set) in self._read_sets:
            return self._read_sets[id(property_set)]
        found = self._read_sets[id(property_set)] = []
        is_standard = text(property_set, "Name").startswith(("Pset_", "Qto_"))
        for member in self._members(property_set):
            meaning = self._meaning(text(member, "Name"))
            if meaning is None:
                continue
            if DAMAGED in member:
                self.model.damage.add(member[DAMAGED])
            if stated := self._values(member, metres, is_standard):
                found.append((*meaning, stated))
        return found

    def _members(self, property_set: Entity) -> list[Entity]:
        """With those of complex properties. What is said of the lagging is not said of the pipe."""
        holders, members = [property_set], []
        for holder in holders:
            if "lagging" not in self._words.marks(text(holder, "Name")):
                members += (
                    inner := [each for name in _MEMBERS if name in holder for each in self.model.many(holder, name)]
                )
                if len(holders) < _DEEPEST:
                    holders += [each for each in inner if "HasProperties" in each or "HasQuantities" in each]
        return members

    def _values(self, member: Entity, metres: float, is_standard: bool) -> list[Stated]:
        if "PropertyReference" in member:
            names = (text(each, "Name") for each in self.model.many(member, "PropertyReference"))
            return [Stated(name, None, False) for name in names if name]
        named = self.model.one(member, "Unit")
        own_unit = size_of_unit(self.model, named) if named else None
        return [
            Stated(
                value.strip(), own_unit or metres if is_length or not kind else None, is_length, own_unit, is_standard
            )
            for field in _VALUE_FIELDS
            if field in member
            for kind, value in values(member, field)
            if value.strip()
            for is_length in ["length" in kind or field == "LengthValue" or named is not None]
        ]

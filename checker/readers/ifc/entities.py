"""The small view of entities and attributes that every form of a model is read through."""

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

# An entity's attributes by name, with its class under KIND. A model may hold millions, so each is a bare dict.
# An attribute is text, or a list of entities, references (text) and typed values.
Entity = dict[str, Any]
Value = tuple[str, str]
KIND = ""
# Under this a property holds what is wrong with it, which is damage only if its name is one that is read.
DAMAGED = "!"
RELATIONS = (
    "IfcRelAggregates", "IfcRelAssignsToGroup", "IfcRelAssignsToGroupByFactor", "IfcRelAssociatesMaterial",
    "IfcRelConnectsPortToElement", "IfcRelConnectsPorts", "IfcRelContainedInSpatialStructure",
    "IfcRelDefinesByProperties", "IfcRelDefinesByType", "IfcRelNests",
)  # fmt: skip
_BYSTANDER = re.compile(
    "IFC(?:WALL|SLAB|BEAM|COLUMN|DOOR|WINDOW|ROOF|STAIR|RAMP|RAIL|COVERING|CURTAINWALL|PLATE|MEMBER|FOOTING|PILE|FURNI"
    "|SYSTEMFURNI|OPENING|ANNOTATION|GRID$|REINFORC|TENDON|ALIGNMENT|REFERENT|BRIDGE|FACILITY|ROAD|STRUCTURAL|CHIMNEY"
    "|SHADING|GEOGRAPHIC|VIRTUAL|TRANSPORT|LIGHT|LAMP|CABLE|DUCT|AIR|DAMPER|FAN|OUTLET|SWITCHING|ZONE|TASK|COST|WORK"
    "|OWNERHISTORY|PERSON|ORGANIZATION|APPLICATION|POSTALADDRESS|SURFACESTYLE|STYLED|COLOUR|PRESENTATION)",
    re.IGNORECASE,
)


def is_bystander(kind: str) -> bool:
    """Whether the class is so far from piping and rooms that a fault in it cannot touch the design."""
    return bool(_BYSTANDER.match(kind))


class UnreadableEntity(Exception):
    """An entity lacks something that it must have, or holds nonsense."""


@dataclass
class Model:
    """`objects` holds, by class, the entities that have a GlobalId, the relations and the unit assignments."""

    objects: Mapping[str, Sequence[Entity]]
    find: Callable[[str], Entity | None]
    # What the file refers to and does not hold, as far as it has been read, and whatever else is broken in it.
    damage: set[str] = field(default_factory=set)
    states_connections: bool = True

    def every(self, *kinds: str) -> Iterator[Entity]:
        for kind in kinds:
            yield from self.objects.get(kind, ())

    def one(self, entity: Entity, name: str) -> Entity | None:
        items = entity.get(name)
        if not items:
            return None
        item = items[0]
        if type(item) is str and type(items) is list:
            return self.find(item) or self._follow(item)
        return item if type(item) is dict else None

    def need(self, entity: Entity, name: str) -> Entity:
        found = self.one(entity, name)
        if found is None:
            raise UnreadableEntity(f"{entity[KIND]}.{name}")
        return found

    def many(self, entity: Entity, name: str) -> list[Entity]:
        items = entity.get(name)
        if type(items) is not list:
            return []
        find = self.find
        found = [find(item) or self._follow(item) if type(item) is str else item for item in items]
        return [item for item in found if type(item) is dict]

    def _follow(self, reference: str) -> Entity | None:
        """A reference that is not exactly an id: one written as an address, or one to nothing."""
        found = self.find(reference.strip("# "))
        if found is None:
            self.damage.add(reference)
        return found


def values(entity: Entity, name: str) -> list[Value]:
    """An attribute's values, each with its type in lower case, or with "" where the file does not give it."""
    items = entity.get(name)
    if type(items) is str:
        return [("", items)]
    return [item for item in items or () if type(item) is tuple]


def text(entity: Entity, name: str) -> str:
    found = entity.get(name)
    if type(found) is str:
        return found.strip()
    return " ".join([item[1] for item in found if type(item) is tuple]).strip() if found else ""


def word(entity: Entity, name: str) -> str:
    """An enumeration or truth value, which XML writes in lower case and STEP in upper."""
    return text(entity, name).upper()


def is_false(entity: Entity, name: str) -> bool:
    return word(entity, name) in ("FALSE", "F", "0")


def numbers(entity: Entity, name: str) -> list[float]:
    found = parsed(text(entity, name))
    if found is None:
        raise UnreadableEntity(f"{entity[KIND]}.{name}")
    return found


def number(entity: Entity, name: str, default: float | None = None) -> float:
    """Some exporters write NAN for an optional number that they leave out."""
    found = parsed(text(entity, name))
    if found:
        return found[0]
    if default is None:
        raise UnreadableEntity(f"{entity[KIND]}.{name}")
    return default


def parsed(figures: str) -> list[float] | None:
    """Finite numbers parted by spaces, with a decimal point or comma."""
    try:
        found = list(map(float, figures.replace(",", ".").split()))
    except ValueError:
        return None
    return found if math.isfinite(sum(found)) else None

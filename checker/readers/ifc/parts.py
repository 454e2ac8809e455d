"""The piping's elements as the model has them, before they are joined."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from checker.readers.ifc.entities import KIND, Entity, text
from checker.readers.ifc.notes import Remark
from checker.readers.ifc.relations import Properties, Stated
from checker.readers.ifc.shapes.tubes import TOUCHING_M
from checker.readers.ifc.shapes.vectors import ORIGIN, Frame, Vector
from checker.readers.tidy.scalars import tidy_name

_MOST_PORTS_COMPARED = 60
_DIGITS = re.compile(r"([0-9]{1,18})")


@dataclass(eq=False, slots=True)
class Port:
    """Where a part may join another. A pipe's ends are ports even if the model gives it none."""

    owner: "Component"
    at: Vector | None
    axis: Vector | None = None
    stated: bool = True
    mates: list["Port"] = field(default_factory=list)
    # It is connected to something that is not piping, such as a duct.
    taken: bool = False
    # On a pipe: how far along it the port lies, and at an end the way out of it.
    station: float = 0.0
    way: Vector | None = None
    is_tap: bool = False
    # The model says that it is for a cable or a duct.
    is_spare: bool = False

    @property
    def free(self) -> bool:
        return not self.mates and not self.taken


@dataclass(eq=False, slots=True)
class Component:
    """`role` is pipe, fitting, valve, pump, tank, head, hydrant, terminal, fixture, equipment or unknown.

    `labels` are its type's names and then its own. `path` is a pipe's axis, and `within_m` has the diameters
    drawn inside its outermost. `axis_length_m` is that of an axis drawn beside its body. `node_at` places a node that
    is not at the part's centre.
    """

    entity: Entity
    type: Entity | None
    guid: str
    role: str
    labels: tuple[str, ...]
    predefined: str
    id: str = ""
    frame: Frame | None = None
    ports: list[Port] = field(default_factory=list)
    path: list[Vector] = field(default_factory=list)
    length_m: float = 0.0
    outside_m: float | None = None
    within_m: tuple[float, ...] = ()
    axis_length_m: float | None = None
    node_at: Vector | None = None
    properties: Properties = field(default_factory=dict)
    type_properties: Properties = field(default_factory=dict)
    port_properties: Properties = field(default_factory=dict)
    systems: frozenset[str] = frozenset()
    remarks: list[Remark] = field(default_factory=list)

    def stated(self, meaning: str) -> list[list[Stated]]:
        """The values of each property of this meaning. Its own override its type's."""
        return self.properties.get(meaning) or self.type_properties.get(meaning, [])

    def with_its_types(self, meaning: str) -> list[list[Stated]]:
        return [*self.properties.get(meaning, ()), *self.type_properties.get(meaning, ())]

    def says(self, meaning: str) -> list[Stated]:
        return [value for values in self.stated(meaning) for value in values]

    def choices(self, meaning: str) -> set[str]:
        """The values of an enumeration, as IFC spells them."""
        return {value.text.upper().replace(" ", "_") for value in self.says(meaning)}

    @property
    def is_flow_element(self) -> bool:
        return self.entity[KIND] in ("IfcFlowTerminal", "IfcDistributionFlowElement")


def join(one: Port, other: Port) -> None:
    one.mates.append(other)
    other.mates.append(one)


def drop_spare_ports(part: Component) -> None:
    """An unconnected port that repeats another is no opening. Exporters also give a part its neighbour's."""
    if not 1 < len(part.ports) <= _MOST_PORTS_COMPARED or all(port.mates for port in part.ports):
        return
    spots = [port.at for port in part.ports if port.at]
    # Some exporters put every port at the element's origin, where they repeat nothing.
    origin = part.frame[0] if part.frame and part.role != "pipe" else next(iter(spots), ORIGIN)
    is_spread = any(math.dist(origin, spot) > TOUCHING_M for spot in spots)
    kept = [port for port in part.ports if not port.free]
    for port in (port for port in part.ports if port.free and not port.is_spare):
        twins = (other for other in kept if port.at and other.at and math.dist(port.at, other.at) <= TOUCHING_M)
        if not is_spread or not any(twins):
            kept.append(port)
    part.ports = [port for port in part.ports if port in kept]


def ids_of(entities: Sequence[Entity]) -> list[str]:
    """Each one's Name where no other has it, else its GlobalId. Names are tidied as a facts file's are."""
    names = [text(entity, "Name") for entity in entities]
    names = [name if name.isascii() else str(tidy_name(name)) for name in names]
    guids = [text(entity, "GlobalId") or "?" for entity in entities]
    counts = Counter(names) + Counter(guids)
    taken = Taken()
    return [taken.new(name if name and counts[name] == 1 else guid) for name, guid in zip(names, guids, strict=True)]


class Taken(dict[str, int]):
    """The ids in use."""

    def new(self, wanted: str) -> str:
        name = wanted
        while name in self:
            self[wanted] += 1
            name = f"{wanted}({self[wanted]})"
        self[name] = 1
        return name


def natural_order(name: str) -> list[str | int]:
    """P2 before P10."""
    pieces: list[str | int] = list(_DIGITS.split(name))
    pieces[1::2] = map(int, pieces[1::2])
    return [*pieces, -1, name]

"""Finds a model's piping: its parts, with their ports and shapes, and the connections that it states."""

import math
from dataclasses import dataclass, field

from checker.readers.ifc.entities import KIND, Entity, Model, UnreadableEntity, text, word
from checker.readers.ifc.notes import Notes, remark
from checker.readers.ifc.parts import Component, Port, drop_spare_ports, ids_of, join, natural_order
from checker.readers.ifc.pipe_ends import fit_ports, stated_length
from checker.readers.ifc.relations import Relations
from checker.readers.ifc.roles import CANDIDATES, role_of, role_on_a_pipe
from checker.readers.ifc.shapes.placements import Placements
from checker.readers.ifc.shapes.tubes import Tube, reach_from, tube_of
from checker.readers.ifc.shapes.vectors import WORLD, length_of
from checker.readers.ifc.status import status_of
from checker.readers.ifc.words import Words, without_serial

_UNTOLD = ("", "NOTDEFINED", "USERDEFINED")
_PROPERTY_CLASSES = ("IfcPropertySet", "IfcElementQuantity")
_PORT_SIDES = ("RelatingPort", "RelatedPort")
_ASIDE = ("ignore", "equipment")
_NOT_FOR_WATER = ("CABLE", "CABLECARRIER", "DUCT", "WIRELESS")
# No straight pipe reaches so far from its axis, lagging and flanges included.
_WIDEST_RADIUS_M = 0.3


@dataclass
class Inventory:
    """`systems` holds every name by which each piping system is known, under its first."""

    relations: Relations
    space: Placements
    words: Words
    notes: Notes
    parts: list[Component]
    systems: dict[str, set[str]] = field(default_factory=dict)
    unplaced: list[Component] = field(default_factory=list)
    demolished: list[Component] = field(default_factory=list)

    def measure(self) -> None:
        ports: dict[int, Port] = {}
        for part in self.parts:
            self._describe(part)
        gone = set(self.demolished)
        self.parts = [part for part in self.parts if part not in gone]
        cut_short = set()
        for part in self.parts:
            try:
                tube = self._place(part, ports)
            except UnreadableEntity:
                part.frame, part.ports, part.path, tube = None, [], [], None
            if tube and tube.may_be_shorter:
                cut_short.add(part)
        self._connect(ports)
        for part in self.parts:
            drop_spare_ports(part)
        for part in self.parts:
            if part.role == "pipe":
                self._fit(part, part in cut_short)
        unplaced = [part for part in self.parts if not _has_position(part)]
        for part in unplaced:
            for port in part.ports:
                for mate in port.mates:
                    mate.mates = [each for each in mate.mates if each is not port]
        self.parts = [part for part in self.parts if _has_position(part)]
        # An assembly is where its parts are.
        wholes = {
            id(whole) for part in (self.parts if unplaced else ()) for whole in self.relations.wholes_of(part.entity)
        }
        self.unplaced = [part for part in unplaced if id(part.entity) not in wholes]

    def _describe(self, part: Component) -> None:
        relations, metres = self.relations, self.space.metres
        part.properties = relations.properties_of(part.entity, metres)
        if part.type is not None:
            part.type_properties = relations.properties_of(part.type, metres)
        for port in relations.ports.get(id(part.entity), {}).values():
            for meaning, stated in relations.properties_of(port, metres).items():
                part.port_properties.setdefault(meaning, []).extend(stated)
        self._find_systems(part)
        names = (*part.labels, *sorted(part.systems))
        status = status_of(relations.model, part.entity, part.properties, part.type_properties, names, self.words)
        if status.is_demolished:
            self.demolished.append(part)
        elif status.unsure:
            part.remarks.append(remark("doubt", "may_not_stay", stated=status.unsure))

    def _find_systems(self, part: Component) -> None:
        relations = self.relations
        known = [
            [*(text(system, name) for name in ("Name", "LongName", "ObjectType", "GlobalId")), _predefined(system)]
            for system in relations.systems_of(part.entity)
        ]
        if properties := part.with_its_types("system"):
            # Revit lists the systems of a part that is in several with commas between.
            stated_names = [each.text.split(",") for stated in properties for each in stated]
            known += [
                [name.strip(), *(names[0] for names in stated_names if len(names) == 1)] for name in stated_names[0]
            ]
        if known:
            named = [names for each in known if (names := [name for name in each if name])]
            for names in named:
                self.systems.setdefault(names[0], set()).update(names)
            part.systems = frozenset(names[0] for names in named)

    def _place(self, part: Component, ports: dict[int, Port]) -> Tube | None:
        space = self.space
        part.frame = space.of(part.entity)
        stated = self.relations.ports.get(id(part.entity), {})
        own = {key: Port(part, *(space.of_port(port) or (None, None))) for key, port in stated.items()}
        for key, port in stated.items() if len(stated) > 2 else ():
            own[key].is_spare = word(port, "PredefinedType") in _NOT_FOR_WATER
        part.ports = sorted(own.values(), key=lambda port: [round(figure, 4) for figure in port.at or ()])
        frame, tube = part.frame or WORLD, None
        if part.role == "pipe" or self._may_be_a_pipe(part):
            tube = tube_of(space, part.entity, frame) or tube_of(space, part.entity, frame, ("axis",))
            if tube and part.role != "pipe" and tube.outside_m and length_of(tube.axis) > 4 * tube.outside_m:
                part.role = "pipe"
                part.remarks = [
                    *(said for said in part.remarks if said.kind == "doubt"),
                    remark("inferred", "pipe_by_shape"),
                ]
            if tube and part.role == "pipe":
                part.path, part.outside_m, part.within_m = tube.axis, tube.outside_m, tube.within_m
        ports.update(own)
        return tube

    def _fit(self, pipe: Component, may_be_shorter: bool) -> None:
        frame, is_drawn = pipe.frame or WORLD, bool(pipe.path)
        fit_ports(pipe, may_be_shorter)
        shape = self.space.model.one(pipe.entity, "Representation")
        if is_drawn and shape and len(shape.get("Representations", ())) > 1:
            axis = tube_of(self.space, pipe.entity, frame, ("axis",))
            pipe.axis_length_m = axis and length_of(axis.axis)
        is_unread = shape and pipe.path and not is_drawn and not stated_length(pipe)
        if is_unread and reach_from(self.space, pipe.entity, frame, pipe.path) > _WIDEST_RADIUS_M:
            pipe.remarks.append(remark("doubt", "bent_unread"))

    def _may_be_a_pipe(self, part: Component) -> bool:
        if part.role == "unknown":
            return len(part.ports) == 2 or any(map(self.words.material, part.labels))
        is_by_name = any(said.key.startswith("named_") for said in part.remarks)
        return is_by_name and part.role in ("pump", "hydrant", "tank") and self.words.names_a_pipe(part.labels[-1])

    def _connect(self, ports: dict[int, Port]) -> None:
        model = self.relations.model
        gone = {id(part.entity) for part in self.demolished}
        for relation in model.every("IfcRelConnectsPorts"):
            one = ports.get(id(model.one(relation, "RelatingPort")))
            other = ports.get(id(model.one(relation, "RelatedPort")))
            if one and other:
                if one.owner is not other.owner and other not in one.mates:
                    join(one, other)
                continue
            owners = [self.relations.port_owners.get(id(model.one(relation, side))) for side in _PORT_SIDES]
            for port in filter(None, (one, other)):
                port.taken = all(owners) and (
                    port.owner.role not in ("pipe", "fitting") or not gone.isdisjoint(map(id, owners))
                )


def _has_position(part: Component) -> bool:
    if part.role == "pipe":
        return bool(part.path) and math.isfinite(part.length_m)
    return part.frame is not None or any(port.at for port in part.ports)


def find_parts(model: Model, relations: Relations, words: Words) -> list[Component]:
    """In the order of their ids, so that nothing depends on the order of the file."""
    elements = {id(element): element for element in (*model.every(*CANDIDATES), *relations.port_owners.values())}
    type_labels: dict[int, list[str]] = {}
    parts = []
    for element in elements.values():
        if element[KIND].endswith("Type") or element[KIND] in ("IfcSpace", *_PROPERTY_CLASSES):
            continue
        its_type = relations.type_of(element)
        if id(its_type) not in type_labels:
            type_labels[id(its_type)] = _labels(its_type or {}, "ElementType", "Name")
        labels = tuple(dict.fromkeys(type_labels[id(its_type)] + _labels(element, "ObjectType", "Name")))
        predefined = _predefined(element) or _predefined(its_type or {})
        role, by_name = role_of(element, its_type, predefined, labels, words)
        if role in _ASIDE and id(element) not in relations.ports:
            continue
        parts.append(Component(element, its_type, text(element, "GlobalId"), role, labels, predefined))
        if by_name and role != "ignore":
            parts[-1].remarks.append(remark("inferred", f"named_{role}"))
    for part in _aside_but_piped(parts, relations):
        part.role = role_on_a_pipe(part.entity, part.type, part.labels, words, part.role)
    parts = [part for part in parts if part.role != "ignore"]
    parts.sort(key=lambda part: part.guid)
    for part, name in zip(parts, ids_of([part.entity for part in parts]), strict=True):
        part.id = name
    return sorted(parts, key=lambda part: natural_order(part.id))


def _aside_but_piped(parts: list[Component], relations: Relations) -> set[Component]:
    aside = {id(part.entity): part for part in parts if part.role in _ASIDE}
    piping = {id(part.entity) for part in parts if part.role in ("pipe", "fitting")} if aside else set()
    found: set[Component] = set()
    for relation in relations.model.every("IfcRelConnectsPorts") if aside else ():
        one, other = (id(relations.port_owners.get(id(relations.model.one(relation, side)))) for side in _PORT_SIDES)
        found.update(aside[end] for end, mate in ((one, other), (other, one)) if end in aside and mate in piping)
    return found


def _labels(entity: Entity, *names: str) -> list[str]:
    return [without_serial(label) for name in names if name in entity and (label := text(entity, name))]


def _predefined(entity: Entity) -> str:
    stated = word(entity, "PredefinedType") if "PredefinedType" in entity else ""
    return "" if stated in _UNTOLD else stated

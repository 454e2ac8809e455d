"""Reads a model, step by step, and merges the facts over it."""

import contextlib
import gc
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from checker.errors import Where, refusal
from checker.files import Source
from checker.law.systems import types_with
from checker.readers import limits
from checker.readers.facts_file import Facts, name_in
from checker.readers.ifc.design import DesignPiping, design_of
from checker.readers.ifc.entities import Entity, Model, text
from checker.readers.ifc.forms.opening import open_model
from checker.readers.ifc.inventory import Inventory, find_parts
from checker.readers.ifc.joining import join_by_position
from checker.readers.ifc.missing import missing_facts
from checker.readers.ifc.network import Junction, PipeGraph
from checker.readers.ifc.notes import Notes
from checker.readers.ifc.omissions import note_doubts, note_left_out
from checker.readers.ifc.parts import Component
from checker.readers.ifc.piping import Pipes, node_data
from checker.readers.ifc.ratings import Ratings
from checker.readers.ifc.relations import Relations
from checker.readers.ifc.rooms import rooms_and_outlets
from checker.readers.ifc.shapes.placements import Placements
from checker.readers.ifc.shapes.solids import Boxes
from checker.readers.ifc.tanks import place_supplying_tank
from checker.readers.ifc.units import project_unit
from checker.readers.ifc.words import Words
from checker.submission.models import FORMAT
from checker.submission.validation import Document, named_path
from checker.wording import Text, first_few


@dataclass(frozen=True)
class Census:
    """What the whole model holds, of every system. The length is that of the pipes as drawn, without fittings."""

    pipes: int
    fittings: int
    ports: int
    connections: int
    length_m: float
    systems: tuple[str, ...]


@dataclass(frozen=True)
class ModelReading:
    document: Document
    census: Census


def read_model(source: Source, facts: Source | None = None, piping_system: str | None = None) -> ModelReading:
    with _without_collection():
        return _read(source, Facts(facts), piping_system)


def _read(source: Source, stated: Facts, piping_system: str | None) -> ModelReading:
    inventory = _inventory(open_model(source), Words(stated.words), source.name)
    census = _census(inventory)
    join_by_position(inventory.parts, Boxes(inventory.space))
    place_supplying_tank(inventory, stated)
    network = PipeGraph(inventory.parts)
    design = design_of(network, inventory, stated, piping_system, source.name)
    data = _data(design, network, inventory, stated)

    def locate(where: Where) -> tuple[str, str]:
        place = named_path(data, where)
        with contextlib.suppress(LookupError, TypeError):
            guid = data[where[0]][where[1]]["ifc_guid"]  # type: ignore[index]
            place += "" if guid in place else f" GlobalId {guid}"
        return source.name, place

    document = stated.merged_over(Document(data, locate), inventory.notes)
    flaws = tuple(missing_facts(document.data, design, source.name))
    return ModelReading(replace(document, flaws=flaws), census)


@contextlib.contextmanager
def _without_collection() -> Iterator[None]:
    """Every entity lives until the reading ends, so looking for garbage among them would only double the time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _inventory(model: Model, words: Words, file: str) -> Inventory:
    relations = Relations(model, words)
    parts = find_parts(model, relations, words)
    limits.check_count(file, Text("input.pipes"), sum(part.role == "pipe" for part in parts))
    project = _project(relations, parts, file)
    inventory = Inventory(relations, Placements(model, project), words, Notes(), parts)
    inventory.measure()
    if not any(part.role == "pipe" for part in parts):
        raise refusal(file, Text("ifc.no_piping"))
    if not any(part.role == "pipe" for part in (*inventory.parts, *inventory.unplaced)):
        raise refusal(file, Text("ifc.all_demolished"))
    if project_unit(model, project, "LENGTHUNIT") is None:
        raise refusal(file, Text("ifc.no_unit"))
    if not any(part.path for part in inventory.parts):
        raise refusal(file, Text("ifc.no_positions" if model.states_connections else "ifc.no_ports"))
    return inventory


def _project(relations: Relations, parts: list[Component], file: str) -> Entity | None:
    """The piping's own project. A file that was merged from several holds them all, each with its units."""
    model = relations.model
    projects = [each for each in model.every("IfcProject", "IfcProjectLibrary") if "UnitsInContext" in each]
    if len(model.objects.get("IfcProject", ())) > 1:
        own = {
            id(found): found for part in parts if part.role == "pipe" and (found := relations.project_of(part.entity))
        }
        projects = list(own.values()) or projects
        if len({project_unit(model, project, "LENGTHUNIT") for project in projects}) > 1:
            raise refusal(file, Text("ifc.several_units", names=first_few(text(each, "Name") for each in projects)))
    return projects[0] if projects else next(model.every("IfcProject"), None)


def _census(inventory: Inventory) -> Census:
    model, roles = inventory.relations.model, [part.role for part in (*inventory.parts, *inventory.unplaced)]
    return Census(
        pipes=roles.count("pipe"),
        fittings=roles.count("fitting"),
        ports=len(model.objects.get("IfcDistributionPort", ())),
        connections=len(model.objects.get("IfcRelConnectsPorts", ())),
        length_m=sum(part.length_m for part in inventory.parts),
        systems=tuple(sorted(inventory.systems)),
    )


def _data(design: DesignPiping, network: PipeGraph, inventory: Inventory, facts: Facts) -> dict[str, Any]:
    note_left_out(design, network, inventory)
    note_doubts(design, network, inventory, facts)
    rooms, outlets = rooms_and_outlets(inventory, design.outlets, facts)
    units = _valve_units(design, inventory, facts)
    pumps = {node for node in design.nodes if node.part and node.part.role == "pump"}
    is_pumped = facts.stated("supply", "type") in (None, "pump")
    exempt = {*design.roots, *design.valve_units, *units, *(pumps if is_pumped else ())}
    piping = Pipes(design, inventory, facts, exempt)
    Ratings(design, inventory, facts, piping.width).note()
    pipes = piping.as_data()
    _pass_on_remarks(design, inventory.notes)
    _drop_facts_left_out(design, network, facts, inventory.notes)
    project = inventory.space.project or {}
    name = text(project, "Name") or text(project, "LongName")
    supply = {"node": design.supply.id} if design.supply else {}
    if design.supply in pumps and not facts.stated("supply", "type"):
        supply["type"] = "pump"
    data = {
        "format": FORMAT,
        "project": {"name": name} if name else {},
        "system": {},
        "supply": supply,
        "nodes": [node_data(node) for node in design.nodes if node.at],
        "pipes": pipes,
        "outlets": outlets,
        "rooms": rooms,
        "valve_units": [{"id": node.id, "node": node.id, "ifc_guid": node.guid} for node in units],
    }
    guids = {node.id: node.guid for node in design.valve_units if node.guid}
    for unit_id, unit in facts.by_id("valve_units").items():
        if (at := name_in(unit, "node") or unit_id) in guids:
            unit.update({"node": at, "ifc_guid": guids[at]} | unit)
    return {key: value for key, value in data.items() if value or key not in ("rooms", "valve_units")}


def _valve_units(design: DesignPiping, inventory: Inventory, facts: Facts) -> list[Junction]:
    """The parts named as valve units, where the facts list none and the system may have them."""
    if "valve_units" in facts.data or facts.stated("system", "type") not in (None, *types_with("valve_units")):
        return []
    return [
        node
        for node in design.nodes
        if node.part and node.part.role != "fitting" and len(node.legs) > 1
        if any("valve_unit" in inventory.words.marks(label) for label in node.part.labels)
    ]


def _pass_on_remarks(design: DesignPiping, notes: Notes) -> None:
    for run in design.runs:
        if run.pipe:
            notes.extend(run.pipe.remarks, run.pipe.id, run.pipe.guid)
        notes.extend(run.remarks, run.id, run.pipe.guid if run.pipe else None)
    for node in design.nodes:
        if node.part:
            notes.extend(node.part.remarks, node.id, node.guid)


def _drop_facts_left_out(design: DesignPiping, network: PipeGraph, facts: Facts, notes: Notes) -> None:
    nodes = {node.id for node in network.nodes if node.at}.difference(node.id for node in design.nodes)
    pipes = {run.id for run in network.runs}.difference(run.id for run in design.runs)
    outlets = {node.id for node in design.every_outlet}.difference(node.id for node in design.outlets)
    placed_anew = {name for name, outlet in facts.by_id("outlets").items() if "node" in outlet}
    facts.drop_about({"nodes": nodes, "pipes": pipes, "outlets": outlets - placed_anew}, notes)

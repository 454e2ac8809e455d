"""The part of the network that is the design, once the facts have had their say."""

from dataclasses import dataclass

from checker.law.systems import types_with
from checker.readers.facts_file import Facts, name_in
from checker.readers.ifc.inventory import Inventory
from checker.readers.ifc.network import Junction, PipeGraph, PipeRun, attach
from checker.readers.ifc.notes import Notes, remark
from checker.readers.ifc.parts import Component
from checker.readers.ifc.selection import Systems, likely_inlet, needed_runs, pieces_of, systems_of
from checker.readers.ifc.valves import normally_shut, on_the_way, shut_bypasses


@dataclass(frozen=True)
class DesignPiping:
    """`roots` has the supply, or with none a likely inlet of each piece. `every_outlet` has those left out too."""

    nodes: list[Junction]
    runs: list[PipeRun]
    roots: list[Junction]
    supply: Junction | None
    outlets: list[Junction]
    every_outlet: list[Junction]
    valve_units: set[Junction]
    systems: Systems


def design_of(
    network: PipeGraph, inventory: Inventory, facts: Facts, piping_system: str | None, file: str
) -> DesignPiping:
    nodes = _with_added_piping(network, facts)
    role = _outlet_role(inventory.parts, facts.stated("system", "type"))
    every_outlet = [node for node in network.nodes if node.part and node.part.role == role]
    systems = systems_of(inventory, (node.part for node in every_outlet if node.part), piping_system, file)
    outlets = {node for node in every_outlet if not systems.is_foreign(node.part)}
    for name, outlet in facts.by_id("outlets").items():
        node = nodes.get(name_in(outlet, "node") or name)
        if node and ("node" in outlet or node.part is None or node.part.role != role):
            outlet.setdefault("node", node.id)
            outlets.add(node)
    unit_nodes = (nodes.get(name_in(unit, "node") or name) for name, unit in facts.by_id("valve_units").items())
    units = set(filter(None, unit_nodes))

    stated = facts.stated("supply", "node")
    closed = normally_shut(network, inventory.words, {stated, *(unit.id for unit in units)})
    listed = facts.by_id("nodes")
    for node in (node for node in closed if node.id in listed):
        inventory.notes.add(remark("overridden", "opened"), node.id, node.guid)
    closed = [node for node in closed if node.id not in listed]
    shut = shut_bypasses(network, closed)

    pieces = pieces_of(network.nodes)
    wet = [piece for piece in pieces if not outlets.isdisjoint(piece)]
    supply = nodes.get(stated) if stated else _inferred_supply(network, wet, systems, facts, inventory.notes)
    needed = outlets | {nodes[name] for name in facts.names("nodes") if name in nodes}
    if supply and (stated or any(supply in piece for piece in wet) or (wet and facts.given)):
        roots = [supply]
    else:
        roots = _inlets(pieces, systems, outlets, supply, inventory.notes)
    kept = {run for root in roots for run in needed_runs(root, systems, needed, units)}
    held = {*roots, *(leg.node for run in kept for leg in run.legs)}
    feeding = on_the_way(roots, kept, outlets) if closed else set()
    for node in closed:
        if node in feeding or (node in shut and node in held):
            said = remark("doubt", "shut_on_the_way") if node in feeding else remark("inferred", "shut")
            inventory.notes.add(said, node.id, node.guid)
    cut_off = outlets.difference(held, every_outlet)
    return DesignPiping(
        nodes=[node for node in network.nodes if node in held],
        runs=[run for run in network.runs if run in kept],
        roots=roots,
        supply=supply if supply in held else None,
        outlets=[node for node in every_outlet if node in held and node in outlets],
        every_outlet=[*every_outlet, *(node for node in network.nodes if node in cut_off)],
        valve_units=units,
        systems=systems,
    )


def _with_added_piping(network: PipeGraph, facts: Facts) -> dict[str, Junction]:
    """The facts may add nodes and pipes, or move a pipe's end, and so bridge a gap. Returns the nodes by id."""
    of_parts_first = sorted(network.nodes, key=lambda node: node.part is None)
    for kind in ("nodes", "outlets", "valve_units"):
        # A bare end bears its pipe's GlobalId, which does not say which end is meant.
        facts.respell(kind, [(node.id, node.guid if node.part else None) for node in of_parts_first])
    facts.respell("pipes", [(run.id, run.pipe.guid if run.pipe else None) for run in network.runs])
    nodes = {node.id: node for node in network.nodes}
    for name in facts.by_id("nodes"):
        if name not in nodes:
            network.nodes.append(nodes.setdefault(name, Junction(name, None)))
    runs = {run.id: run for run in network.runs}
    for name, pipe in facts.by_id("pipes").items():
        one, other = (nodes.get(name_in(pipe, end) or "") for end in ("from", "to"))
        if name in runs:
            _move_ends(runs[name], one, other)
        elif one and other and one is not other:
            network.runs.append(attach(PipeRun(name, None, None), one, None, other, None))
    return nodes


def _move_ends(run: PipeRun, one: Junction | None, other: Junction | None) -> None:
    if one is run.legs[1].node or other is run.legs[0].node:
        run.legs = run.legs[::-1]
    for leg, node in zip(run.legs, (one, other), strict=True):
        if node and node is not leg.node and node is not leg.far.node:
            leg.node.legs.remove(leg)
            node.legs.append(leg)
            leg.node = node


def _outlet_role(parts: list[Component], system_type: str | None) -> str:
    roles = {part.role for part in parts}
    if "hydrant" not in roles or system_type in types_with("heads"):
        return "head"
    return "hydrant" if "head" not in roles or system_type in types_with("hydrants") else "head"


def _inferred_supply(
    network: PipeGraph, wet: list[list[Junction]], systems: Systems, facts: Facts, notes: Notes
) -> Junction | None:
    if facts.stated("supply", "type") not in (None, "pump"):
        return None
    reached = [node for piece in wet for node in piece]
    pumps = [node for node in network.nodes if node.part and node.part.role == "pump"]
    feeding = set(reached).intersection(pumps)
    own = [pump for pump in pumps if not systems.is_foreign(pump.part)]
    choices = [list(feeding), [pump for pump in own if pump in feeding]] if feeding else [own]
    if not facts.given:
        choices.insert(
            len(choices) if feeding else 0, [node for node in reached if node.part and node.part.predefined == "ENTRY"]
        )
    supply = next((found[0] for found in choices if len(found) == 1), None)
    if supply and supply.part:
        notes.add(remark("inferred", "supply_pump" if supply in pumps else "supply_entry"), supply.id, supply.guid)
    return supply


def _inlets(
    pieces: list[list[Junction]], systems: Systems, outlets: set[Junction], supply: Junction | None, notes: Notes
) -> list[Junction]:
    """With no supply: the pieces with outlets or of a wanted system, or else every piece."""
    chosen = [
        piece
        for piece in pieces
        if not outlets.isdisjoint(piece)
        or any(leg.run.pipe and leg.run.pipe.systems & systems.wanted for node in piece for leg in node.legs)
    ]
    roots = []
    for piece in chosen or pieces:
        own = [node for node in piece if any(systems.owns(leg.run) for leg in node.legs)]
        root, is_stated = likely_inlet(own or piece, outlets)
        if root is not supply:
            notes.add(remark("inferred" if is_stated else "doubt", "inlet_assumed"), root.id, root.guid)
        roots.append(root)
    return roots

"""Says what the design leaves out of the model, and doubts whatever in it could hide a failure."""

import math
from collections import Counter
from itertools import pairwise

from checker.readers.facts_file import Facts, name_in
from checker.readers.ifc.design import DesignPiping
from checker.readers.ifc.inventory import Inventory
from checker.readers.ifc.network import Junction, PipeGraph, PipeRun
from checker.readers.ifc.notes import Notes, remark
from checker.readers.ifc.parts import Component, Port
from checker.readers.ifc.shapes.nearby import overlapping
from checker.readers.ifc.shapes.solids import box_round
from checker.readers.ifc.shapes.vectors import ORIGIN, Vector, along, degrees_between, dot, minus, unit
from checker.readers.ifc.uncounted import note_strays

_CARRY_WATER = ("pipe", "fitting", "valve", "head", "hydrant")
# Two open ends were meant to meet if they are this near, or face each other across a stock length of pipe.
_NEAR_M = 0.15
_FACING_M = 6.0
_IN_LINE_M = 0.03
_SHARP_DEGREES = 20


def note_left_out(design: DesignPiping, network: PipeGraph, inventory: Inventory) -> None:
    notes, systems = inventory.notes, design.systems
    kept = {*(node.part for node in design.nodes), *(run.pipe for run in design.runs)}
    reached = _beside(design)
    outlets = {node.part for node in design.every_outlet}
    foreign: Counter[str] = Counter()
    for part in inventory.parts:
        if part in kept:
            continue
        if part in outlets and (part in reached or not systems.is_foreign(part)):
            notes.add(
                remark("doubt", "outlet_of_other_system" if part in reached else "outlet_cut_off"), part.id, part.guid
            )
        elif systems.is_foreign(part):
            foreign[min(part.systems)] += 1
        elif part.role not in ("unknown", "equipment") or any(port.mates for port in part.ports):
            notes.add(remark("left_out", "cut_off"), part.id, part.guid)
    for system, count in sorted(foreign.items()):
        notes.add(remark("left_out", "other_system", system=system, count=count))
    for part in inventory.demolished:
        if not systems.is_foreign(part) and (part.role != "unknown" or part.is_flow_element):
            notes.add(remark("left_out", "demolished"), part.id, part.guid)
    for part in inventory.unplaced:
        if part.role != "unknown" or part.ports:
            matters = part.role in _CARRY_WATER and not systems.is_foreign(part)
            notes.add(remark("doubt" if matters else "left_out", "unplaced"), part.id, part.guid)
    _note_bypasses(design, notes)
    _note_gaps(design, network, inventory)


def _beside(design: DesignPiping) -> set[Component | None]:
    """Every part that pipes join to the design, whatever its system."""
    nodes, seen = list(design.nodes), set(design.nodes)
    for node in nodes if design.systems.wanted else ():
        for leg in node.legs:
            if leg.far.node not in seen:
                seen.add(leg.far.node)
                nodes.append(leg.far.node)
    return {node.part for node in nodes}


def _note_bypasses(design: DesignPiping, notes: Notes) -> None:
    """Piping of another system that leaves the design and comes back to it makes a loop."""
    kept, held = set(design.runs), set(design.nodes)
    hangs_from: dict[Junction, Junction] = {}
    for start in design.nodes if design.systems.wanted else ():
        pending = [start]
        for node in pending:
            for leg in node.legs:
                beyond = leg.far.node
                if leg.run in kept or beyond is start or beyond in hangs_from:
                    continue
                if beyond in held:
                    notes.add(remark("doubt", "bypass"), start.id, start.guid)
                else:
                    hangs_from[beyond] = start
                    pending.append(beyond)


def _note_gaps(design: DesignPiping, network: PipeGraph, inventory: Inventory) -> None:
    bridged = {leg.node for run in design.runs if run.length_m is None for leg in run.legs}
    held = set(design.nodes)
    ends = [
        (port, node)
        for part in inventory.parts
        if part.role in _CARRY_WATER and not design.systems.is_foreign(part)
        for port in part.ports
        if port.at and port.free and not port.is_tap
        for node in [network.node_of(port)]
        if node not in bridged and node is not design.supply and (node.part or len(node.legs) < 2)
    ]
    ours = [(port, node, _outward(port, node)) for port, node in ends if node in held and node.legs]
    ours = [each for each in ours if not (each[1].part and len(each[1].legs) >= len(each[1].part.ports))]
    reaches = [box_round([_at(port), along(_at(port), way, _FACING_M)], _NEAR_M) for port, _, way in ours]
    for one, other in overlapping(reaches, [(_at(port),) * 2 for port, _ in ends]):
        (port, node, way), (mate, far_node) = ours[one], ends[other]
        offset = minus(_at(mate), _at(port))
        ahead, apart = dot(offset, way), math.hypot(*offset)
        faces = ahead > 0 and math.hypot(*along(offset, way, -ahead)) <= _IN_LINE_M
        faces = faces and dot(way, _outward(mate, far_node)) < -0.9
        is_neighbour = far_node is node or any(leg.far.node is far_node for leg in node.legs)
        if (faces or apart <= _NEAR_M) and not is_neighbour and (far_node not in held or node.id < far_node.id):
            said = remark("doubt", "gap", part=mate.owner.id, mm=round(apart * 1000))
            inventory.notes.add(said, port.owner.id, port.owner.guid)
    for port, node, _ in ours:
        if node.part is None:
            inventory.notes.add(remark("inferred", "open_end"), node.id, port.owner.guid)


def _at(port: Port) -> Vector:
    return port.at or ORIGIN


def _outward(port: Port, node: Junction) -> Vector:
    return port.way or unit(minus(_at(port), node.at or ORIGIN)) or port.axis or ORIGIN


def note_doubts(design: DesignPiping, network: PipeGraph, inventory: Inventory, facts: Facts) -> None:
    notes, stated_pipes, stated_outlets = inventory.notes, facts.by_id("pipes"), facts.by_id("outlets")
    drawing = {*(name_in(outlet, "node") for outlet in stated_outlets.values()), *(node.id for node in design.outlets)}
    note_strays(design, network, inventory, facts.names("nodes") | drawing)
    supply = None if facts.stated("supply", "node") else design.supply
    if supply and supply.part and supply.part.role == "pump" and len(supply.legs) > 1:
        notes.add(remark("doubt", "suction_side"), supply.id, supply.guid)
    straight: dict[frozenset[Junction], PipeRun] = {}
    for run in design.runs:
        if run.pipe is None:
            # Two parts cannot both touch and have a pipe between them: one of them holds that pipe's port.
            beside = (leg.run for leg in run.legs[0].node.legs if leg.far.node is run.legs[1].node and leg.run.pipe)
            if run.length_m is not None and (twin := next(beside, None)):
                notes.add(remark("doubt", "drawn_twice", pipe=twin.id), run.id, run.legs[0].node.guid)
            continue
        if len(run.pipe.path) == 2:
            twin = straight.setdefault(frozenset((run.legs[0].node, run.legs[1].node)), run)
            if twin is not run and _coincide(twin, run):
                notes.add(remark("doubt", "drawn_twice", pipe=twin.id), run.id, run.pipe.guid)
        doubt = _unknown_loss(run.pipe, inventory)
        if doubt and not {"fittings", "device_loss_m"} & stated_pipes.get(run.id, {}).keys():
            hoses = (
                stated_outlets.get(leg.node.id, {}).keys() & {"flexible_hose_mm", "hose_loss_m"} for leg in run.legs
            )
            if not any(hoses):
                notes.add(remark("doubt", doubt), run.id, run.pipe.guid)
    if inventory.relations.model.damage:
        damage = sorted(inventory.relations.model.damage)
        notes.add(remark("doubt", "damage", count=len(damage), first=damage[0][:120]))


def _coincide(one: PipeRun, other: PipeRun) -> bool:
    ends = other.pipe.path if other.pipe else []
    return all(any(math.dist(a, b) <= _NEAR_M for b in ends) for a in (one.pipe.path if one.pipe else ()))


def _unknown_loss(pipe: Component, inventory: Inventory) -> str | None:
    if pipe.predefined == "FLEXIBLESEGMENT" or any(
        "flexible" in inventory.words.marks(name) for name in pipe.labels[:2]
    ):
        return "flexible"
    if len(pipe.path) == 2:
        return None
    ways = [way for a, b in pairwise(pipe.path) if (way := unit(minus(b, a)))]
    return "corners" if any(degrees_between(a, b) > _SHARP_DEGREES for a, b in pairwise(ways)) else None

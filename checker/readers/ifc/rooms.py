"""The model's spaces as rooms, and the floor and room of each outlet."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from checker.readers.facts_file import Facts
from checker.readers.ifc.entities import Entity, UnreadableEntity, text, word
from checker.readers.ifc.inventory import Inventory
from checker.readers.ifc.network import Junction
from checker.readers.ifc.notes import Notes, Remark, remark
from checker.readers.ifc.parts import ids_of, natural_order
from checker.readers.ifc.relations import Properties
from checker.readers.ifc.shapes.outlines import outline_of
from checker.readers.ifc.shapes.placements import Placements
from checker.readers.ifc.shapes.plans import Plan, plan_of
from checker.readers.ifc.shapes.vectors import ORIGIN, WORLD
from checker.readers.ifc.status import status_of
from checker.readers.ifc.units import project_unit
from checker.readers.tidy.scalars import tidy_name

# How far above a room of another storey, or of none, a head may be and still be in it: the depth of a ceiling void.
_ABOVE_THE_CEILING_M = 1.5
_USUAL_HEIGHT_M = 3.0
_LEVEL_M = 0.01
_HALF_A_WALL_M = 0.25
_NO_ROOM, _OUTSIDE = remark("left_out", "no_room"), remark("doubt", "outside")
# The spaces within a space stand for it if they take up this share of its floor.
_MOSTLY = 0.7

Data = dict[str, Any]


@dataclass(frozen=True, eq=False)
class Space:
    id: str
    entity: Entity
    storey: Entity | None
    plan: Plan | None
    properties: Properties

    @property
    def guid(self) -> str:
        return text(self.entity, "GlobalId")

    @property
    def drawn_height_m(self) -> float | None:
        return (
            (self.plan and self.plan.height_m) or self.stated_height("ceiling_height") or self.stated_height("height")
        )

    def stated_height(self, meaning: str) -> float | None:
        heights = (values[0].length_m for values in self.properties.get(meaning, ()))
        return next((round(height, 6) for height in heights if height and 1 < height < 100), None)


def rooms_and_outlets(inventory: Inventory, nodes: Sequence[Junction], facts: Facts) -> tuple[list[Data], list[Data]]:
    spaces = _spaces(inventory)
    facts.respell("rooms", [(space.id, space.guid) for space in spaces])
    listed, notes = facts.names("rooms"), inventory.notes
    aside = {space: said for space, said in _no_rooms(spaces, inventory) if space.id not in listed}
    # The open air is a room after all if a head is in it.
    rooms = [space for space in spaces if space not in aside or aside[space] is _OUTSIDE]
    homes = _homes(nodes, rooms, inventory)
    with_heads = set(homes)
    for space, said in aside.items():
        if space not in with_heads:
            notes.add(said, space.id, space.guid)
    rooms = [room for room in rooms if room not in aside or room in with_heads]
    typed = facts.by_id("rooms")
    for room in rooms:
        if "outline_m" not in typed.get(room.id, ()) and (area := _other_area(room, inventory.space)):
            notes.add(
                remark("doubt", "area_differs", stated=round(area, 1), drawn=round(_area(room), 1)), room.id, room.guid
            )
    outlets = [_outlet(node, home, inventory) for node, home in zip(nodes, homes, strict=True)]
    # Exporters often put a head on the storey whose slab it hangs from, and a room's floor must be its heads'.
    floors = {home: outlet.get("floor") for home, outlet in zip(homes, outlets, strict=True)}
    return [_room(room, floors.get(room), notes) for room in rooms], outlets


def _spaces(inventory: Inventory) -> list[Space]:
    relations, model = inventory.relations, inventory.relations.model
    entities = sorted(model.every("IfcSpace"), key=lambda entity: text(entity, "GlobalId"))
    is_merged = len(model.objects.get("IfcProject", ())) > 1
    in_units = {id(inventory.space.project): inventory.space}
    spaces = []
    for entity, name in zip(entities, ids_of(entities), strict=True):
        project = (relations.project_of(entity) if is_merged else None) or inventory.space.project
        placements = in_units.get(id(project)) or in_units.setdefault(id(project), Placements(model, project))
        try:
            plan = plan_of(placements, entity, placements.of(entity) or WORLD)
        except UnreadableEntity:
            plan = None
        of_type, own = (
            relations.properties_of(each, placements.metres) for each in (relations.type_of(entity) or {}, entity)
        )
        spaces.append(Space(name, entity, relations.place_of(entity, "IfcBuildingStorey"), plan, of_type | own))
    return sorted(spaces, key=lambda space: natural_order(space.id))


def _no_rooms(spaces: list[Space], inventory: Inventory) -> Iterator[tuple[Space, Remark]]:
    """The spaces that stand for a floor area, a void, a group of rooms, a part of one, or the open air."""
    relations, words = inventory.relations, inventory.words
    members: dict[int, list[Space]] = {}
    for space in spaces:
        for whole in relations.wholes_of(space.entity):
            members.setdefault(id(whole), []).append(space)
    for space in spaces:
        entity, its_type = space.entity, relations.type_of(space.entity) or {}
        kinds = {
            word(entity, "PredefinedType"),
            word(entity, "InteriorOrExteriorSpace"),
            word(its_type, "PredefinedType"),
        }
        within = members.get(id(entity), [])
        is_external = any(value.truth for values in space.properties.get("is_external", ()) for value in values)
        if status_of(relations.model, entity, space.properties, {}, (), words).is_demolished:
            yield space, remark("left_out", "demolished")
        elif "GFA" in kinds or any(
            words.names_no_room(text(entity, name)) for name in ("Name", "LongName", "ObjectType")
        ):
            yield space, _NO_ROOM
        elif within and space.plan and all(word(each.entity, "CompositionType") == "PARTIAL" for each in within):
            yield from ((each, _NO_ROOM) for each in within)
        elif within and _area(space) * _MOSTLY <= sum(map(_area, within)):
            yield space, _NO_ROOM
        elif "EXTERNAL" in kinds or is_external:
            yield space, _OUTSIDE


def _area(space: Space) -> float:
    return float(space.plan.floor.area) if space.plan else 0.0


def _other_area(room: Space, placements: Placements) -> float | None:
    """A stated floor area that the drawn one is far short of. It may be measured to the centres of the walls."""
    import shapely

    for stated, *_ in room.properties.get("floor_area", [])[:1] if room.plan else ():
        unit = stated.own_unit or project_unit(placements.model, placements.project, "AREAUNIT") or 1.0
        area = (stated.figure or 0) * unit
        # Some exporters declare square metres and write square millimetres, or square feet.
        is_slip = any(math.isclose(area * slip, _area(room), rel_tol=0.1) for slip in (1e-6, 0.3048**2))
        if room.plan and not is_slip and area > shapely.Polygon(room.plan.floor.exterior).buffer(_HALF_A_WALL_M).area:
            return area
    return None


def _room(room: Space, floor: object, notes: Notes) -> Data:
    outline = room.plan and outline_of(room.plan.floor)
    if outline is None:
        notes.add(remark("left_out", "no_outline"), room.id, room.guid)
    height, stated = room.drawn_height_m, room.stated_height("ceiling_height")
    if height and stated and abs(stated - height) > _LEVEL_M:
        notes.add(remark("inferred", "ceiling_differs", stated=stated, drawn=height), room.id, room.guid)
        height = max(height, stated)
    fields = {
        "id": room.id,
        "floor": floor or _floor_name(room.storey),
        "outline_m": outline,
        "ceiling_height_m": height,
        "note": text(room.entity, "LongName"),
        "ifc_guid": room.guid,
    }
    return {name: value for name, value in fields.items() if value}


def _outlet(node: Junction, room: Space | None, inventory: Inventory) -> Data:
    storey = inventory.relations.place_of(node.part.entity if node.part else {}, "IfcBuildingStorey")
    floor = _floor_name(storey)
    fields = {"id": node.id, "node": node.id, "floor": floor, "room": room and room.id, "ifc_guid": node.guid}
    return {name: value for name, value in fields.items() if value}


def _floor_name(storey: Entity | None) -> object:
    return storey and (tidy_name(text(storey, "Name")) or text(storey, "GlobalId"))


def _homes(nodes: Sequence[Junction], rooms: Sequence[Space], inventory: Inventory) -> list[Space | None]:
    """The room of each outlet."""
    relations = inventory.relations
    by_entity = {id(room.entity): room for room in rooms}
    homes = []
    for node, around in zip(nodes, _rooms_in_plan(nodes, rooms), strict=True):
        entity = node.part.entity if node.part else {}
        room = _room_among(around, relations.place_of(entity, "IfcBuildingStorey"), (node.at or ORIGIN)[2])
        if room is None and rooms:
            room = by_entity.get(id(relations.place_of(entity, "IfcSpace")))
            if room is None:
                inventory.notes.add(remark("inferred", "in_no_room"), node.id, node.guid)
        homes.append(room)
    return homes


def _rooms_in_plan(nodes: Sequence[Junction], rooms: Sequence[Space]) -> list[list[tuple[Space, Plan, float]]]:
    """For each node, the rooms that hold it in plan, with their areas."""
    found: list[list[tuple[Space, Plan, float]]] = [[] for _ in nodes]
    drawn = [(room, room.plan) for room in rooms if room.plan]
    if drawn and nodes:
        import shapely

        polygons = [shapely.Polygon(plan.floor.exterior) for _, plan in drawn]
        areas = shapely.area(polygons).tolist()
        points = shapely.points([[round(figure, 6) for figure in (node.at or ORIGIN)[:2]] for node in nodes])
        for node, room in zip(*shapely.STRtree(polygons).query(points, "intersects").tolist(), strict=True):
            found[node].append((*drawn[room], areas[room]))
    return found


def _room_among(around: list[tuple[Space, Plan, float]], storey: Entity | None, z: float) -> Space | None:
    """Exporters often put a head on the storey whose slab it hangs from, so its height counts before its storey."""
    ranked = []
    for room, plan, area in around:
        above = z - plan.floor_m - (room.drawn_height_m or _USUAL_HEIGHT_M)
        on_its_storey = storey is not None and room.storey is storey
        if z > plan.floor_m + _LEVEL_M and (on_its_storey or above <= _ABOVE_THE_CEILING_M):
            ranked.append(((above > _LEVEL_M, not on_its_storey, -round(plan.floor_m, 2), area, room.id), room))
    return min(ranked, key=lambda each: each[0])[1] if ranked else None

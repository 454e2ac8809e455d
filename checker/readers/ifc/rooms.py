"""The model's spaces as rooms, and the floor and room of each outlet."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from checker.readers.ifc.entities import Entity, UnreadableEntity, parsed, text
from checker.readers.ifc.inventory import Inventory
from checker.readers.ifc.network import Junction
from checker.readers.ifc.notes import remark
from checker.readers.ifc.parts import ids_of, natural_order
from checker.readers.ifc.shapes.plans import Plan, plan_of
from checker.readers.ifc.shapes.vectors import ORIGIN, WORLD
from checker.readers.tidy.scalars import tidy_name

# How far above a room of another storey, or of none, a head may be and still be in it: the depth of a ceiling void.
_ABOVE_THE_CEILING_M = 1.5
_USUAL_HEIGHT_M = 3.0
_LEVEL_M = 0.01


@dataclass(frozen=True, eq=False)
class Space:
    id: str
    entity: Entity
    storey: Entity | None
    plan: Plan | None
    height_m: float | None

    def as_data(self) -> dict[str, Any]:
        fields = {
            "id": self.id,
            "outline_m": self.plan and self.plan.outline,
            "ceiling_height_m": self.height_m,
            "note": text(self.entity, "LongName"),
            "ifc_guid": text(self.entity, "GlobalId"),
        }
        return {name: value for name, value in fields.items() if value}


def rooms_of(inventory: Inventory) -> list[Space]:
    spaces = sorted(inventory.relations.model.every("IfcSpace"), key=lambda space: text(space, "GlobalId"))
    rooms = []
    for space, name in zip(spaces, ids_of(spaces), strict=True):
        try:
            plan = plan_of(inventory.space, space, inventory.space.of(space) or WORLD)
        except UnreadableEntity:
            plan = None
        height = (plan and plan.height_m) or _stated_height(inventory, space)
        rooms.append(Space(name, space, inventory.relations.place_of(space, "IfcBuildingStorey"), plan, height))
    rooms.sort(key=lambda room: natural_order(room.id))
    for room in rooms:
        if room.plan is None:
            inventory.notes.add(remark("left_out", "no_outline"), room.id, text(room.entity, "GlobalId"))
    return rooms


def _stated_height(inventory: Inventory, space: Entity) -> float | None:
    for stated, *_ in inventory.relations.properties_of(space, inventory.space.metres).get("ceiling_height", ()):
        height = (parsed(stated.text) or [0])[0] * (stated.metres or 0)
        if 1 < height < 100:
            return round(height, 6)
    return None


def outlets_of(nodes: Sequence[Junction], rooms: Sequence[Space], inventory: Inventory) -> list[dict[str, Any]]:
    relations = inventory.relations
    by_entity = {id(room.entity): room for room in rooms}
    outlets = []
    for node, around in zip(nodes, _rooms_in_plan(nodes, rooms), strict=True):
        entity = node.part.entity if node.part else {}
        storey = relations.place_of(entity, "IfcBuildingStorey")
        room = _room_among(around, storey, (node.at or ORIGIN)[2])
        if room is None and rooms:
            room = by_entity.get(id(relations.place_of(entity, "IfcSpace")))
            if room is None:
                inventory.notes.add(remark("inferred", "in_no_room"), node.id, node.guid)
        floor = storey and (tidy_name(text(storey, "Name")) or text(storey, "GlobalId"))
        fields = {"id": node.id, "node": node.id, "floor": floor, "room": room and room.id, "ifc_guid": node.guid}
        outlets.append({name: value for name, value in fields.items() if value})
    return outlets


def _rooms_in_plan(nodes: Sequence[Junction], rooms: Sequence[Space]) -> list[list[tuple[Space, Plan, float]]]:
    """For each node, the rooms that hold it in plan, with their areas."""
    found: list[list[tuple[Space, Plan, float]]] = [[] for _ in nodes]
    drawn = [(room, room.plan) for room in rooms if room.plan]
    if drawn and nodes:
        import shapely

        polygons = [shapely.Polygon(plan.outline) for _, plan in drawn]
        areas = shapely.area(polygons).tolist()
        points = shapely.points([[round(figure, 6) for figure in (node.at or ORIGIN)[:2]] for node in nodes])
        for node, room in zip(*shapely.STRtree(polygons).query(points, "intersects").tolist(), strict=True):
            found[node].append((*drawn[room], areas[room]))
    return found


def _room_among(around: list[tuple[Space, Plan, float]], storey: Entity | None, z: float) -> Space | None:
    """Exporters often put a head on the storey whose slab it hangs from, so its height counts before its storey."""
    ranked = []
    for room, plan, area in around:
        above = z - plan.floor_m - (room.height_m or _USUAL_HEIGHT_M)
        on_its_storey = storey is not None and room.storey is storey
        if z > plan.floor_m + _LEVEL_M and (on_its_storey or above <= _ABOVE_THE_CEILING_M):
            ranked.append(((above > _LEVEL_M, not on_its_storey, -round(plan.floor_m, 2), area, room.id), room))
    return min(ranked, key=lambda each: each[0])[1] if ranked else None

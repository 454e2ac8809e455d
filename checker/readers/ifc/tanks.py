"""A tank that is the supply stands at its underside, from which the law measures its head."""

import math

from checker.readers.facts_file import Facts
from checker.readers.ifc.inventory import Inventory
from checker.readers.ifc.shapes.solids import Boxes
from checker.readers.ifc.shapes.vectors import WORLD
from checker.readers.tidy.names import loose_name

# An origin farther than this from a tank's outlet is not the tank's own.
_LARGEST_TANK_M = 3.0


def place_supplying_tank(inventory: Inventory, facts: Facts) -> None:
    supply = facts.stated("supply", "node")
    is_by_tank = facts.stated("supply", "type") in ("gravity_tank", "pressure_tank")
    roles = ("tank", "unknown", "equipment") if is_by_tank else ("tank",)
    for tank in (part for part in inventory.parts if part.role in roles) if supply else ():
        spots = [port.at for port in tank.ports if port.at]
        if not spots or (supply != tank.guid and loose_name(supply or "") != loose_name(tank.id)):
            continue
        frame = inventory.space.of(tank.entity)
        box = Boxes(inventory.space).of(tank.entity, frame or WORLD)
        outlet = min([port.at for port in tank.ports if port.at and port.mates] or spots, key=lambda at: at[2])
        if box:
            spots.append(box[0])
        elif frame and math.dist(frame[0], outlet) <= _LARGEST_TANK_M:
            spots.append(frame[0])
            outlet = frame[0] if len(tank.ports) == 1 else outlet
        tank.node_at = outlet[0], outlet[1], min(at[2] for at in spots)

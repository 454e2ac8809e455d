"""A pipe's material: the associated one, else a property, else its type's or its own name."""

from collections.abc import Iterator

from checker.readers.ifc.inventory import Inventory
from checker.readers.ifc.notes import remark
from checker.readers.ifc.parts import Component


def material_of(pipe: Component, inventory: Inventory, default: str | None) -> str | None:
    """None where the model does not tell, and `default` applies if there is one."""
    words = inventory.words
    names = list(_names(pipe, inventory))
    at = next((at for at, name in enumerate(names) if words.material(name)), len(names))
    material = words.material(names[at]) if names[at:] else None
    taken = material or default
    if taken is None:
        return None
    against = next((name for name in names[:at] if taken not in (words.family(name) or (taken,))), None)
    # The pipe's own name, which comes last, is seldom about its material and is slow to search.
    other = next((name for name in names[at + 1 : -1] if words.material(name) not in (None, taken)), None)
    if against:
        pipe.remarks.append(remark("doubt", "material_against", name=against, material=taken))
    elif other:
        pipe.remarks.append(remark("doubt", "material_differs", name=other, material=taken))
    elif material is None:
        pipe.remarks.append(remark("inferred", "material_by_default", material=taken))
    return material


def _names(pipe: Component, inventory: Inventory) -> Iterator[str]:
    for holder in filter(None, (pipe.entity, pipe.type)):
        yield from inventory.relations.material_names(holder)
    for stated in pipe.with_its_types("material"):
        yield from (each.text for each in stated)
    yield from pipe.labels

"""Whether an element will be there when the work is done."""

from collections.abc import Iterable
from typing import NamedTuple

from checker.readers.ifc.entities import Entity, Model, word
from checker.readers.ifc.relations import Properties
from checker.readers.ifc.words import Words


class Status(NamedTuple):
    """`unsure` has the model's own words, where they suggest that it may not be there."""

    is_demolished: bool = False
    unsure: str = ""


def status_of(
    model: Model, element: Entity, own: Properties, of_type: Properties, names: Iterable[str], words: Words
) -> Status:
    stated = [value for values in own.get("status") or of_type.get("status", []) for value in values]
    meanings = {words.status(value.text) for value in stated}
    phases = [value.text for values in own.get("phase_demolished", ()) for value in values]
    # Revit writes -1 for no phase.
    phases = [phase for phase in phases if phase != "-1" and words.status(phase) != "unset"]
    if "demolished" in meanings and "in_service" not in meanings:
        return Status(is_demolished=True)
    # A set of the exporter's own may mean anything by a status, such as the state of an approval.
    unsure = [
        value.text
        for value in stated
        if words.status(value.text) not in ("in_service", "unset")
        if value.is_standard or "not_permanent" in words.marks(value.text)
    ]
    unsure += [*phases, *(name for name in names if "not_permanent" in words.marks(name))]
    history = model.one(element, "OwnerHistory")
    if history and word(history, "ChangeAction") == "DELETED":
        unsure.append("DELETED")
    return Status(unsure=unsure[0][:80] if unsure else "")

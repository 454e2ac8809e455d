"""The XML that IfcOpenShell's IfcConvert writes. Its nesting and links are turned back into IFC's relations."""

from collections import defaultdict

from checker.files import Source
from checker.readers.ifc.entities import KIND, Entity, Model
from checker.readers.ifc.forms.xml_stream import Answers, local_name, pulled

ROOT = "ifc"
_GROUPS = ("IfcGroup", "IfcSystem", "IfcDistributionSystem", "IfcDistributionCircuit", "IfcZone")
_PLACES = ("IfcSite", "IfcBuilding", "IfcBuildingStorey", "IfcSpace")


class _OpenShellReader:
    def __init__(self) -> None:
        self.objects: defaultdict[str, list[Entity]] = defaultdict(list)
        self.by_id: dict[str, Entity] = {}
        self.units: Entity = {KIND: "IfcUnitAssignment", "Units": []}
        self.objects["IfcUnitAssignment"].append(self.units)
        self._related: set[tuple[str, int, object]] = set()

    def entity(self, kind: str, attributes: dict[str, str], parent: Entity | None) -> Entity | None:
        link = attributes.get("href")
        if link is not None:
            if parent is not None:
                self._link(parent, kind, link.removeprefix("#"))
            return None
        # A member of a group is written out again under the group.
        made = self.by_id.get(attributes.get("id", ""))
        if made is None:
            made = {KIND: kind, **attributes}
            if "ObjectPlacement" in made:
                made["ObjectPlacement"] = [{KIND: "ObjectPlacement", "Matrix": made["ObjectPlacement"]}]
            if "id" in made:
                made["GlobalId"] = made["id"]
                self.by_id[made["id"]] = made
                self.objects[kind].append(made)
        if "UnitType" in made and parent is None:
            self.units["Units"].append(made)
        elif parent is not None:
            self._nest(parent, made)
        return made

    def _link(self, owner: Entity, kind: str, target: str) -> None:
        if kind.endswith("Type"):
            self._relate("IfcRelDefinesByType", "RelatingType", target, owner)
        elif kind in ("IfcPropertySet", "IfcElementQuantity"):
            self._relate("IfcRelDefinesByProperties", "RelatingPropertyDefinition", target, owner)
        elif kind.startswith("IfcMaterial"):
            self._relate("IfcRelAssociatesMaterial", "RelatingMaterial", target, owner)
        elif owner[KIND] in _GROUPS and not kind.startswith("IfcPresentation"):
            self.objects["IfcRelAssignsToGroup"].append({"RelatingGroup": [owner], "RelatedObjects": [target]})

    def _nest(self, parent: Entity, child: Entity) -> None:
        if "GlobalId" not in child or parent[KIND].startswith("IfcMaterial"):
            parent.setdefault("Materials" if parent[KIND].startswith("IfcMaterial") else "HasProperties", [])
            holder = parent.get("Materials", parent.get("HasProperties"))
            if type(holder) is list:
                holder.append(child)
        elif parent[KIND] in _GROUPS:
            self._relate("IfcRelAssignsToGroup", "RelatingGroup", parent, child)
        elif child[KIND] == "IfcDistributionPort":
            self._relate("IfcRelNests", "RelatingObject", parent, child)
        elif parent[KIND] in _PLACES and child[KIND] not in _PLACES:
            self._relate("IfcRelContainedInSpatialStructure", "RelatingStructure", parent, child, "RelatedElements")
        else:
            self._relate("IfcRelAggregates", "RelatingObject", parent, child)

    def _relate(self, kind: str, side: str, to: Entity | str, member: Entity, members: str = "RelatedObjects") -> None:
        key = (kind, id(member), to if isinstance(to, str) else id(to))
        if key not in self._related:
            self._related.add(key)
            self.objects[kind].append({KIND: kind, side: [to], members: [member]})


def read_openshell_xml(source: Source) -> Model | None:
    """None if the file only shares the name of its root."""
    reader, names = _OpenShellReader(), Answers(local_name)
    open_entities: list[Entity | None] = [None]
    decomposed = False
    for events in pulled(source, ("start", "end")):
        for event, element in events:
            if event == "end":
                open_entities.pop()
                element.clear(keep_tail=True)
                continue
            kind = names[element.tag]
            decomposed |= kind == "decomposition"
            attributes = {names[key]: value for key, value in element.items()}
            open_entities.append(reader.entity(kind, attributes, open_entities[-1]) if kind[:3] == "Ifc" else None)
    return Model(reader.objects, reader.by_id.get, states_connections=False) if decomposed else None

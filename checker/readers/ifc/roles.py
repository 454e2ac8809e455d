"""What an element is: by its class, else by its type's class, else by its name."""

from checker.readers.ifc.entities import KIND, Entity
from checker.readers.ifc.words import Words

_BY_CLASS = {
    "IfcPipeSegment": "pipe",
    "IfcPipeFitting": "fitting",
    "IfcValve": "valve",
    "IfcFlowMeter": "valve",
    "IfcFilter": "valve",
    "IfcPump": "pump",
    "IfcTank": "tank",
    "IfcFireSuppressionTerminal": "head",
    "IfcSanitaryTerminal": "terminal",
    "IfcWasteTerminal": "terminal",
    "IfcStackTerminal": "terminal",
    "IfcSpaceHeater": "terminal",
    "IfcFlowInstrument": "terminal",
    "IfcSensor": "terminal",
}
# These draw no water in a fire. Their classes are too many and too broad to be read unless a pipe is joined to them.
_APPLIANCES = (
    "IfcBoiler", "IfcElectricAppliance", "IfcHumidifier", "IfcMedicalDevice", "IfcHeatExchanger", "IfcCoil",
    "IfcChiller", "IfcCoolingTower", "IfcCompressor", "IfcEnergyConversionDevice",
)  # fmt: skip
_CONDUITS = ("IfcDuct", "IfcCable")
_NOT_PIPING = (
    *_CONDUITS, "IfcAir", "IfcDamper", "IfcFan", "IfcElectric", "IfcLight", "IfcLamp", "IfcOutlet",
    "IfcJunctionBox", "IfcSwitchingDevice", "IfcProtectiveDevice", "IfcTransformer", "IfcCommunications", "IfcAudio",
    "IfcConveyor", "IfcDistributionBoard",
)  # fmt: skip
# For a class too broad to tell: what it is if its name says nothing, and what its name may make it.
_BROAD = {
    "IfcFlowSegment": ("pipe", ("ignore",)),
    "IfcFlowFitting": ("fitting", ("ignore", "valve")),
    "IfcFlowController": ("valve", ("ignore", "hydrant")),
    "IfcFlowTreatmentDevice": ("valve", ()),
    "IfcFlowMovingDevice": ("equipment", ("pump",)),
    "IfcFlowStorageDevice": ("tank", ()),
}
_NAMELESS = ("IfcBuildingElementProxy", "IfcProxy", "IfcDistributionElement", "IfcDistributionFlowElement")
_ANYTHING = (*_NAMELESS, "IfcFlowTerminal", "IfcBuiltElement", "IfcDiscreteAccessory")
CANDIDATES = (*_BY_CLASS, *_BROAD, *_ANYTHING)
_BY_PREDEFINED_TYPE = {
    "FIREHYDRANT": "hydrant",
    "HOSEREEL": "hydrant",
    "FIREMONITOR": "hydrant",
    "BREECHINGINLET": "terminal",
    "SPRINKLERDEFLECTOR": "ignore",
}


def role_of(
    element: Entity, its_type: Entity | None, predefined: str, labels: tuple[str, ...], words: Words
) -> tuple[str, bool]:
    """The role, which may be `ignore`, and whether only a name gave it."""
    kind, type_kind = _kinds(element, its_type)
    by_class = _BY_CLASS.get(kind) or _BY_CLASS.get(type_kind)
    if words.has_own_parts:
        own = next(filter(None, map(words.own_part, labels)), None)
        if own and (by_class not in ("pipe", "fitting") or own in (by_class, "ignore")):
            return own, own != by_class
    if by_class in ("pipe", "fitting", "valve", "pump", "tank"):
        return by_class, False
    if by_class == "head" and predefined == "SPRINKLER":
        return "head", False
    if by_class == "head" and predefined in _BY_PREDEFINED_TYPE:
        return _BY_PREDEFINED_TYPE[predefined], False
    found = list(filter(None, map(words.part, labels)))
    named, sure = next((each for each in found if each[1]), found[0] if found else ("", False))
    if by_class == "head" and any("portable" in words.marks(label) for label in labels):
        return ("head" if any(map(words.mentions_a_head, labels)) else "unknown"), False
    if by_class == "head":
        return (named, True) if named in ("hydrant", "terminal") else ("head", False)
    if by_class or kind.startswith(_NOT_PIPING) or type_kind.startswith(_NOT_PIPING):
        # Exporters with no class for a head use any terminal's. A shower head is none.
        is_head = named == "head" and any("fire_system" in words.marks(label) for label in labels)
        return ("head", True) if is_head and sure else (by_class or "ignore", False)
    if kind in _BROAD:
        role, may_be = _BROAD[kind]
        return (named, True) if named in may_be else (role, False)
    if kind == "IfcFlowTerminal" and named == "pipe":
        return "unknown", False
    if kind == "IfcDiscreteAccessory" and not sure:
        return "equipment", False
    if kind not in _ANYTHING:
        # A heat pump is no pump, but a head may be in any class.
        return (named, True) if sure and named in ("head", "hydrant") else ("equipment", False)
    if named == "ignore" and any(map(words.mentions_a_head, labels)):
        return "unknown", False
    return (named, True) if named else ("unknown", False)


def role_on_a_pipe(element: Entity, its_type: Entity | None, labels: tuple[str, ...], words: Words, role: str) -> str:
    """For equipment, or what would be ignored, when the model connects a pipe to it: it is piping after all."""
    kinds = _kinds(element, its_type)
    if any(kind.startswith(_CONDUITS) for kind in kinds) or "ignore" in map(words.own_part, labels):
        return role
    named = {found[0] for found in map(words.part, labels) if found}
    if any(kind in _APPLIANCES for kind in kinds) or named & {"terminal", "fixture"}:
        return "terminal"
    return "unknown" if role == "ignore" else role


def _kinds(element: Entity, its_type: Entity | None) -> tuple[str, str]:
    return element[KIND], its_type[KIND].removesuffix("Type") if its_type else ""

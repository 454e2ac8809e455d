"""What a valve is by its type and properties, and what becomes of one that is normally shut."""

from collections.abc import Collection, Sequence

from checker.readers.ifc.network import Junction, PipeGraph, PipeRun
from checker.readers.ifc.notes import remark
from checker.readers.ifc.parts import Component
from checker.readers.ifc.words import BY_SHAPE, Words

# The tables have no length for the last of these, whatever the valve is called.
_SURE_TYPES = {"CHECK": "check_valve"} | dict.fromkeys(
    ("PRESSUREREDUCING", "DOUBLECHECK", "CHANGEOVER", "DIVERTING", "MIXING", "WATERFILTER"), "other"
)
_LIKELY_TYPES = {"STRAINER": "strainer", "ISOLATING": "gate_valve", "STOPCOCK": "stop_valve"}
_THROTTLING_TYPES = ("REGULATING", "DOUBLEREGULATING", "COMMISSIONING")
_MECHANISMS = dict.fromkeys(("CONFIGUREDGATE", "PARALLELSLIDE", "WEDGEGATE"), "gate_valve") | {"GLOBE": "globe_valve"}
_UNTOLD = {"NOTKNOWN", "UNSET", "NOTDEFINED"}
# The names that fit each mechanism or pattern.
_ALIKE = {
    "gate_valve": ("gate_valve", "sluice_valve", "utility_gate_valve"),
    "globe_valve": ("globe_valve", "angle_valve", "hydrant_valve", "stop_valve", "angle_stop_valve"),
    "angle_valve": ("angle_valve", "globe_valve", "hydrant_valve", "angle_stop_valve"),
    "other": ("other", "ball_tap", "foot_valve"),
}
_ONE_WAY = ("check_valve", "single_check_valve", "foot_valve", "alarm_valve")


def named_kind(part: Component, words: Words) -> str | None:
    return next((kind for label in part.labels if (kind := words.fitting(label)) and kind not in BY_SHAPE), None)


def built_as(part: Component, words: Words) -> str | None:
    """The kind that ValveMechanism and ValvePattern give."""
    mechanisms, patterns = part.choices("valve_mechanism") - _UNTOLD, part.choices("valve_pattern")
    kinds = {_MECHANISMS.get(each) or words.fitting(each) or "other" for each in mechanisms}
    if len(kinds) > 1 or not kinds <= _ALIKE.keys() or patterns & {"STRAIGHT_3_PORT", "CROSSOVER_4_PORT"}:
        return "other"
    if "ANGLED_2_PORT" in patterns and "other" not in kinds:
        return "angle_valve"
    return next(iter(kinds), None)


def valve_kind(part: Component, words: Words) -> str | None:
    """Where its name and its properties disagree, that is remarked on."""
    named, built = named_kind(part, words), built_as(part, words)
    kind = _SURE_TYPES.get(part.predefined) or named
    if kind == "check_valve" and named in ("single_check_valve", "other"):
        kind = named
    if part.predefined in _THROTTLING_TYPES and (built or kind) in _ALIKE["gate_valve"]:
        return "other"
    if kind and built and kind not in (*_ALIKE[built], "other"):
        taken = built if kind in _ALIKE["gate_valve"] else kind
        part.remarks.append(remark("doubt", "valve_differs", named=kind, built=built, fitting=taken))
        return taken
    if kind is None and part.predefined in _LIKELY_TYPES and built in (None, _LIKELY_TYPES[part.predefined]):
        kind = _LIKELY_TYPES[part.predefined]
        part.remarks.append(remark("inferred", "valve_by_type", type=part.predefined, fitting=kind))
    return kind or built


def is_hydrant_valve(part: Component, words: Words) -> bool:
    is_landing = any(purpose.startswith("LANDING") for purpose in part.choices("valve_purpose"))
    return is_landing or named_kind(part, words) == "hydrant_valve"


def normally_shut(network: PipeGraph, words: Words, known_open: Collection[str | None]) -> list[Junction]:
    """Without the valves that a fire or the flow itself opens."""
    found = []
    for node in network.nodes:
        part = node.part
        if part is None or len(node.legs) < 2 or node.id in known_open:
            continue
        marks = {mark for label in part.labels for mark in words.marks(label)}
        is_shut = any(value.truth is False for value in part.says("normally_open"))
        is_shut |= any(value.truth for value in part.says("normally_closed"))
        is_shut |= any(value.figure == 0 for value in part.says("opening"))
        if not is_shut and not ("normally_closed" in marks and part.role in ("valve", "unknown", "fitting")):
            continue
        is_one_way = part.predefined in ("CHECK", "DOUBLECHECK") or named_kind(part, words) in _ONE_WAY
        if not (
            is_one_way or marks & {"valve_unit", "flow_detector", "opens_in_a_fire"} or is_hydrant_valve(part, words)
        ):
            found.append(node)
    return found


def shut_bypasses(network: PipeGraph, valves: Sequence[Junction]) -> list[Junction]:
    """Shuts each valve that water can go round, and returns those."""
    leader: dict[Junction, Junction] = {}

    def piece_of(node: Junction) -> Junction:
        while (above := leader.get(node, node)) is not node:
            leader[node] = node = leader.get(above, above)
        return node

    waiting, shut = set(valves), []
    for run in network.runs if valves else ():
        one, other = (leg.node for leg in run.legs)
        if one not in waiting and other not in waiting:
            leader[piece_of(one)] = piece_of(other)
    for valve in valves:
        waiting.remove(valve)
        sides = [piece_of(leg.far.node) for leg in valve.legs if leg.far.node not in waiting]
        if len(set(sides)) < len(sides):
            network.shut(valve)
            shut.append(valve)
        for leg in valve.legs:
            if leg.far.node not in waiting:
                leader[piece_of(leg.far.node)] = piece_of(valve)
    return shut


def on_the_way(roots: Sequence[Junction], runs: Collection[PipeRun], outlets: Collection[Junction]) -> set[Junction]:
    """The nodes of one path from the supply to each outlet."""
    before: dict[Junction, Junction | None] = dict.fromkeys(roots)
    reached = list(roots)
    for node in reached:
        for leg in node.legs:
            if leg.run in runs and leg.far.node not in before:
                before[leg.far.node] = node
                reached.append(leg.far.node)
    passed: set[Junction] = set()
    for outlet in outlets:
        step = before.get(outlet)
        while step and step not in passed:
            passed.add(step)
            step = before[step]
    return passed

"""Counts each part as a fitting on the pipes that leave it, going away from the supply."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass

from checker.graph import NONE, shape_of
from checker.readers.ifc.network import Junction, Leg, PipeRun
from checker.readers.ifc.notes import remark
from checker.readers.ifc.parts import Component
from checker.readers.ifc.shapes.vectors import degrees_between
from checker.readers.ifc.valves import built_as, named_kind, valve_kind
from checker.readers.ifc.words import Words

# Less of a turn than this is the fall of a sloping pipe.
STRAIGHT_DEGREES = 5
_THROUGH_A_TEE_DEGREES = 15
_ELBOWS = ((STRAIGHT_DEGREES, "socket"), (67.5, "elbow_45"), (135, "elbow_90"), (181, "return_bend"))
_TWO_WAY_TYPES = ("BEND", "CONNECTOR", "TRANSITION")


@dataclass(frozen=True)
class Counting:
    """`exempt` nodes add no fitting. `width` orders runs by their size. The user has listed the nodes `seen_to`."""

    words: Words
    exempt: Collection[Junction]
    has_flow_detector: bool
    width: Callable[[PipeRun], float]
    seen_to: Collection[str]

    def count(self, nodes: Sequence[Junction], runs: Sequence[PipeRun], roots: Sequence[Junction]) -> None:
        leaving, distance = _directions(nodes, runs, roots)
        either_way: dict[PipeRun, dict[str, str]] = {}
        for node in nodes:
            if node in self.exempt or len(node.legs) < 2:
                continue
            inlets = [leg for leg in node.legs if leg not in leaving]
            outlets = [leg for leg in node.legs if leg.far not in leaving]
            if len(outlets) == len(node.legs) == 2:
                # Water passes it once, whichever way it flows: on the smaller pipe the loss is greater.
                outlets = [min(outlets, key=lambda leg: (self.width(leg.run), -distance[leg.far.node], leg.run.id))]
            device = self._device(node, node.part) if node.part else None
            for leg in outlets if device != "" else ():
                kind = device or _by_shape(node, leg, [inlet for inlet in inlets if inlet is not leg])
                if kind is None:
                    continue
                fitting = {"type": kind, **({"ifc_guid": node.part.guid} if node.part and node.part.guid else {})}
                if kind == "other" and node.part:
                    fitting["note"] = " / ".join(node.part.labels) or node.id
                if leg not in leaving and kind.startswith("tee") and len(node.legs) > 2:
                    # Water leaves only one of the tees at a pipe's two ends.
                    first = either_way.setdefault(leg.run, fitting)
                    if first is not fitting:
                        first.update(fitting if kind == "tee_branch" != first["type"] else {})
                        continue
                leg.run.fittings.append(fitting)

    def _device(self, node: Junction, part: Component) -> str | None:
        """The kind of a valve or other device; "" for what adds nothing; None where geometry is to tell."""
        if part.role in ("head", "hydrant"):
            return None
        words = self.words
        is_detector = part.role != "fitting" and any("flow_detector" in words.marks(label) for label in part.labels)
        if is_detector and self.has_flow_detector:
            part.remarks.append(remark("inferred", "flow_detector"))
            return ""
        if part.role == "fitting" and not self._is_a_valve(part, node):
            return None
        kind = "other" if is_detector else valve_kind(part, words)
        if kind is None and part.role == "unknown" and any(map(words.fitting, part.labels)):
            return None
        if kind in (None, "other"):
            part.remarks.append(remark("inferred", "unknown_fitting"))
        return kind or "other"

    def _is_a_valve(self, fitting: Component, node: Junction) -> bool:
        """Exporters with no class for a valve use a fitting's."""
        words = self.words
        if fitting.predefined == "OBSTRUCTION" or any(map(words.mentions_a_valve, fitting.labels)):
            return True
        if named_kind(fitting, words) or built_as(fitting, words) or fitting.stated("normally_open"):
            return True
        if len(node.legs) != 2 or is_tee(node) or turn(*node.legs) >= STRAIGHT_DEGREES:
            return False
        if any(words.fitting(label) or (words.part(label) or ("",))[0] == "fitting" for label in fitting.labels):
            return False
        if any("valve_tag" in words.marks(label) for label in fitting.labels):
            return True
        one, other = (self.width(leg.run) for leg in node.legs)
        if not fitting.predefined and one == other < math.inf and node.id not in self.seen_to:
            fitting.remarks.append(remark("doubt", "may_be_a_valve"))
        return False


def turn(inlet: Leg, outlet: Leg) -> float:
    """In degrees. Where it cannot be told, it is a right angle."""
    return 180 - degrees_between(inlet.way, outlet.way) if inlet.way and outlet.way else 90


def is_tee(node: Junction) -> bool:
    part = node.part
    if len(node.legs) > 2 or node.has_branch_left_out:
        return True
    if part is None or (part.role == "fitting" and part.predefined in _TWO_WAY_TYPES):
        return False
    return len(part.ports) > 2 or part.role in ("head", "hydrant") or part.predefined == "JUNCTION"


def _by_shape(node: Junction, outlet: Leg, inlets: Sequence[Leg]) -> str | None:
    sharpest = max((turn(inlet, outlet) for inlet in inlets), default=None)
    if sharpest is None:
        return None
    if node.part is None and not all(leg.way for leg in node.legs) and len(node.legs) == 2:
        return None
    if is_tee(node):
        return "tee_run" if sharpest < _THROUGH_A_TEE_DEGREES else "tee_branch"
    kind = next(kind for limit, kind in _ELBOWS if sharpest < limit)
    if node.part is None and kind != "socket":
        outlet.run.remarks.append(remark("inferred", "elbow_at_corner"))
    return kind if node.part or kind != "socket" else None


def _directions(
    nodes: Sequence[Junction], runs: Sequence[PipeRun], roots: Sequence[Junction]
) -> tuple[set[Leg], Mapping[Junction, int]]:
    """The legs by which water can only leave their node, and how many runs from the supply each node is."""
    number = {node: at for at, node in enumerate(nodes)}
    ends = [(number[run.legs[0].node], number[run.legs[1].node]) for run in runs]
    shape = shape_of(len(nodes) + 1, ends + [(len(nodes), number[root]) for root in roots], len(nodes))
    leaving = set()
    for at, (run, mesh) in enumerate(zip(runs, shape.mesh_of_pipe, strict=False)):
        if mesh == NONE:
            leaving.add(run.legs[shape.parent_pipe[ends[at][0]] == at])
            continue
        entry = nodes[shape.mesh_entries[mesh]]
        leg = next((leg for leg in run.legs if leg.node is entry), None)
        # Water runs out from a loop's entry at least as far as the first branch.
        while leg and leg.far not in leaving:
            leaving.add(leg)
            beyond = [other for other in leg.far.node.legs if other is not leg.far]
            leg = beyond[0] if len(beyond) == 1 and leg.far.node is not entry else None
    distance = dict.fromkeys(roots, 0)
    reached = list(roots)
    for node in reached:
        for leg in node.legs:
            if leg.far.node not in distance:
                distance[leg.far.node] = distance[node] + 1
                reached.append(leg.far.node)
    return leaving, distance

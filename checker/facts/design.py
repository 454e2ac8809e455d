"""All the subjects of one design, by kind."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import count
from typing import Literal

from checker.facts.cases import CaseFacts, LoopFacts, RowFacts
from checker.facts.nodes import NodeFacts
from checker.facts.outlets import OutletFacts
from checker.facts.pipes import FittingFacts, PipeFacts, fittings_on
from checker.facts.reading import ReadingFacts
from checker.facts.rooms import RoomFacts
from checker.facts.subject import Subject
from checker.facts.system import SystemFacts
from checker.facts.valve_units import ConditionFacts, ValveUnitFacts
from checker.facts.zones import ZoneFacts
from checker.hydraulics.analysis import Analysis
from checker.hydraulics.discharge_zones import heads_of_zones
from checker.hydraulics.duty import room_lacks
from checker.hydraulics.solution import Solution
from checker.layout.places import Places
from checker.submission.models import Case, DischargeZone
from checker.unsure import Lacks
from checker.wording import Text

SubjectKind = Literal[
    "system", "pipe", "fitting", "node", "outlet", "room", "zone",
    "case", "pipe_in_case", "loop_in_case", "valve_unit", "zone_condition", "reading",
]  # fmt: skip
SUBJECTS: Mapping[SubjectKind, type[Subject]] = {
    "system": SystemFacts,
    "pipe": PipeFacts,
    "fitting": FittingFacts,
    "node": NodeFacts,
    "outlet": OutletFacts,
    "room": RoomFacts,
    "zone": ZoneFacts,
    "case": CaseFacts,
    "pipe_in_case": RowFacts,
    "loop_in_case": LoopFacts,
    "valve_unit": ValveUnitFacts,
    "zone_condition": ConditionFacts,
    "reading": ReadingFacts,
}


class DesignFacts:
    """Has an attribute for each kind of subject. Subjects come in the order of their ids, not of the file."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.model = analysis, analysis.model
        self.submission = analysis.model.submission
        self.places = Places(analysis)
        self.system = SystemFacts(self.places)

    def subjects(self, kind: SubjectKind, value: str = "") -> Sequence[Subject]:
        """`value` is the formula that a check compares. One that is only a claim needs no pipe that has none."""
        if kind == "pipe_in_case" and value.startswith("claimed_") and value.isidentifier():
            return self._claimed_rows
        found: Sequence[Subject] = [self.system] if kind == "system" else getattr(self, kind)
        return found

    def unlisted(self, kind: SubjectKind) -> Lacks:
        """Why there may be subjects of this kind that the file does not show."""
        if kind == "zone":
            return () if self.zone else (Text("lack.zone_area" if self.model.is_route else "lack.zones"),)
        if kind != "room":
            return ()
        if self.model.is_route:
            return (Text("lack.route_only"),)
        return room_lacks(self.submission) if self.model.profile.outlets == "heads" or not self.room else ()

    @cached_property
    def pipe(self) -> list[PipeFacts]:
        return [PipeFacts(self.model, self.places, index) for index in range(len(self.model.frictions))]

    @cached_property
    def fitting(self) -> list[FittingFacts]:
        return [fitting for friction in self.model.frictions for fitting in fittings_on(friction)]

    @cached_property
    def node(self) -> list[NodeFacts]:
        return [NodeFacts(self.places, index) for _, index in sorted(self.model.network.node_number.items())]

    @cached_property
    def outlet(self) -> list[OutletFacts]:
        rooms = {room.id: room for room in self.submission.rooms}
        return [OutletFacts(self.analysis, self.places, rooms, index) for index in self.model.counted]

    @cached_property
    def room(self) -> list[RoomFacts]:
        return [RoomFacts(self.places, room) for room in sorted(self.submission.rooms, key=lambda room: room.id)]

    @cached_property
    def zone(self) -> list[ZoneFacts]:
        """With no list of zones, an outlet's zone is only a label. A route that names none opens just one."""
        heads = heads_of_zones([self.model.outlets[at] for at in self.model.counted])
        is_one_zone = self.model.is_route and self.model.duty.zones == 1
        names = list(heads) or (["1"] if is_one_zone else [])
        zones = self.submission.zones or [DischargeZone.model_construct(id=name) for name in names]
        ordered = sorted(zones, key=lambda zone: zone.id)
        return [ZoneFacts(self.model, zone, len(heads.get(zone.id, ())), len(zones)) for zone in ordered]

    @cached_property
    def submitted_cases(self) -> list[CaseFacts]:
        cases = sorted(self.submission.cases, key=lambda case: case.id)
        return [CaseFacts(self.analysis, case, self.analysis.submitted.get(case.id)) for case in cases]

    @cached_property
    def searched(self) -> dict[str, Solution]:
        """By name: the case that needs most, and the one that leaves the supply least if that is another."""
        analysis, tight = self.analysis, self.system.tightest_case
        names = (name for n in count(1) if (name := f"search-{n}" if n > 1 else "search") not in analysis.submitted)
        return {next(names): one for place, one in enumerate(analysis.searched or ()) if place == 0 or one is tight}

    @cached_property
    def case(self) -> list[CaseFacts]:
        submitted = [solution.draws for solution in self.analysis.submitted.values()]
        return self.submitted_cases + [
            CaseFacts(
                self.analysis, Case.model_construct(id=name, outlets=tuple(map(self.model.name_of, one.points))), one
            )
            for name, one in self.searched.items()
            if one.draws not in submitted
        ]

    @cached_property
    def _claimed_rows(self) -> list[RowFacts]:
        return [RowFacts(case, pipe) for case in self.case for pipe in sorted(case.rows)]

    @cached_property
    def pipe_in_case(self) -> list[RowFacts]:
        return [
            RowFacts(case, pipe)
            for case in self.case
            for pipe in sorted({*case.rows, *(case.solution.flows if case.solution else ())})
        ]

    @cached_property
    def loop_in_case(self) -> list[LoopFacts]:
        cases = self.submitted_cases
        solved = [LoopFacts(case, loop) for case in cases for loops in case.loops.values() for loop in loops]
        return solved + [LoopFacts(case, None) for case in cases if case.solution is None]

    @cached_property
    def valve_unit(self) -> list[ValveUnitFacts]:
        return [ValveUnitFacts(self.places, zone) for zone in self.analysis.zones]

    @cached_property
    def zone_condition(self) -> list[ConditionFacts]:
        return [ConditionFacts(unit, name) for unit in self.valve_unit for name in unit.zone.conditions]

    @cached_property
    def reading(self) -> list[ReadingFacts]:
        notes = {
            (note.kind, note.subject, note.text.en): (note, at) for at, note in enumerate(self.submission.import_notes)
        }
        return [ReadingFacts(*each) for each in notes.values() if each[0].kind in ("unclear", "discrepancy")]

"""Doubts each figure of the model's properties that the calculation does not use, where it would be less safe."""

import math
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from checker.law.constants import METRES_PER_MPA
from checker.law.systems import profiles
from checker.law.tables import size_number
from checker.readers.facts_file import Facts
from checker.readers.ifc.design import DesignPiping
from checker.readers.ifc.inventory import Inventory
from checker.readers.ifc.network import Junction, PipeRun
from checker.readers.ifc.notes import Remark, remark
from checker.readers.ifc.parts import Component
from checker.readers.ifc.pipe_ends import stated_length
from checker.readers.ifc.sizes import named_sizes
from checker.readers.ifc.units import project_unit


class _Measure(NamedTuple):
    """`per_si` turns SI into the unit used here. A figure with no unit of its own may be in any of `others`."""

    unit_type: str
    per_si: float
    plausible: tuple[float, float]
    others: tuple[float, ...]


_HEAD_LPM = _Measure("VOLUMETRICFLOWRATEUNIT", 60_000, (10, 1000), (60_000, 60, 1))
_PUMP_LPM = _Measure("MASSFLOWRATEUNIT", 60, (15, 50_000), (60, 1))
_MPA = _Measure("PRESSUREUNIT", 1e-6, (0.01, 5), (1e-6, 1e-3, 1))
_DROP_M = _Measure("PRESSUREUNIT", 1e-6 * METRES_PER_MPA, (0, 500), (1e-6 * METRES_PER_MPA,))
_M3 = _Measure("VOLUMEUNIT", 1, (0.05, 1500), (1, 1e-3, 1e-9))
_ROUNDING = 1.05
# Loss coefficients well above those for which the tables' equivalent lengths stand.
_GREATEST_K: dict[str, float] = {
    "socket": 1,
    "tee_run": 1,
    "gate_valve": 1,
    "check_valve": 5,
    "angle_valve": 8,
    "globe_valve": 15,
}
_GREATEST_K |= dict.fromkeys(("elbow_45", "elbow_90", "return_bend", "tee_branch"), 2.5)
_GREATEST_DROP_M = 1.0
# Exporters leave other figures in this property, such as 273.15.
_NO_K = 200
# Kv = 0.04 d² / √K, with d in mm. Read as Kv, a Cv errs towards no doubt.
_KV_A_SQUARE_MM = 0.04
# C = 120 stands for a roughness of about 0.2 mm. A figure above the range is something else, such as C itself.
_ROUGH_M = (0.0005, 0.02)
_LENGTH_TOLERANCE_M, _LENGTH_TOLERANCE = 0.1, 0.02
# The same length with millimetres and metres mixed up.
_UNIT_SLIPS = (1e-3, 1e3)
_US_K_FACTOR, _GREATEST_US_K = 14.4, 28.5


class Ratings:
    """Listing a part in the facts' nodes, or stating the field in question for a pipe, settles its doubt."""

    def __init__(
        self, design: DesignPiping, inventory: Inventory, facts: Facts, width: Callable[[PipeRun], float]
    ) -> None:
        self._design, self._inventory, self._facts, self._width = design, inventory, facts, width
        self._pipes, self._outlets = facts.by_id("pipes"), facts.by_id("outlets")
        self._units: dict[str, float | None] = {}

    def note(self) -> None:
        design, notes, listed = self._design, self._inventory.notes, self._facts.by_id("nodes")
        runs_of: dict[Component, list[PipeRun]] = {}
        for run in design.runs:
            if run.pipe:
                runs_of.setdefault(run.pipe, []).append(run)
        for pipe, runs in runs_of.items():
            notes.extend(self._of_pipe(pipe, runs), pipe.id, pipe.guid)
        outlets = set(design.outlets)
        for node in design.nodes:
            if node.part and node.id not in listed:
                check = self._of_outlet if node in outlets else self._of_device
                notes.extend(check(node, node.part), node.id, node.guid)
        for node, said in self._of_supply():
            if node.id not in listed:
                notes.add(said, node.id, node.guid)

    def _of_pipe(self, pipe: Component, runs: list[PipeRun]) -> Iterator[Remark]:
        stated = set.intersection(*(set(self._pipes.get(run.id, ())) for run in runs))
        taken = sum(run.length_m or 0 for run in runs)
        margin = max(_LENGTH_TOLERANCE_M, _LENGTH_TOLERANCE * taken)
        shortest, longest = min(pipe.length_m, taken) - margin, taken + margin
        for length in filter(None, (stated_length(pipe), pipe.axis_length_m)) if "length_m" not in stated else ():
            if not (
                shortest <= length <= longest
                or any(math.isclose(length * slip, taken, rel_tol=0.1) for slip in _UNIT_SLIPS)
            ):
                yield remark("doubt", "length_differs", stated=round(length, 2), taken=round(taken, 2))
        roughness = max((value.length_m or 0 for value in pipe.says("roughness")), default=0)
        has_c = {"c_factor", "c_test"} & {*stated, *self._section("pipe_defaults")}
        if _ROUGH_M[0] < roughness < _ROUGH_M[1] and not has_c:
            yield remark("doubt", "rough", mm=round(roughness * 1000, 2))
        if "joint" not in stated and self._facts.stated("pipe_defaults", "joint") == "welded":
            joints = [*pipe.stated("joint"), *pipe.port_properties.get("joint", ())]
            if any("threaded" in self._inventory.words.marks(each.text) for values in joints for each in values):
                yield remark("doubt", "threaded")
        if pipe.predefined in ("GUTTER", "CULVERT"):
            yield remark("doubt", "open_channel", type=pipe.predefined)

    def _of_device(self, node: Junction, part: Component) -> Iterator[Remark]:
        if len(node.legs) < 2 or part.role in ("pump", "tank"):
            return
        words = self._inventory.words
        stated = {field for leg in node.legs for field in self._pipes.get(leg.run.id, ())}
        if part.role != "fitting" and "reduced_to_mpa" not in stated:
            is_reducing = part.predefined == "PRESSUREREDUCING" or any(
                each.figure for each in part.says("downstream_pressure")
            )
            if is_reducing or any("pressure_reducing" in words.marks(label) for label in part.labels):
                yield remark("doubt", "reducing_valve")
        if stated & {"fittings", "device_loss_m"} or not (
            part.properties or part.type_properties or part.port_properties
        ):
            return
        kinds = [each["type"] for leg in node.legs for each in leg.run.fittings if each.get("ifc_guid") == part.guid]
        narrowest = min(self._width(leg.run) for leg in node.legs)
        if not kinds or "other" in kinds or math.isinf(narrowest):
            return
        size = max(named_sizes(part, words), key=size_number, default=None)
        # 13A resin pipe meets 15A valves, and 75A pipe 80A ones.
        if size and size_number(size) < 0.85 * narrowest:
            yield remark("doubt", "narrower_than_its_pipes", size=size)
        drop = max(self._readings(part, "pressure_drop", _DROP_M), default=0)
        if drop > _GREATEST_DROP_M:
            yield remark("doubt", "stated_loss", loss=round(drop, 1), fitting=kinds[0])
        # It is a share of one or of a hundred.
        opening = min((value.figure for value in part.says("opening") if value.figure), default=1)
        if opening != 1 and opening < 100:
            yield remark("doubt", "partly_open", stated=opening)
        factors = [value.figure or 0 for value in part.says("loss_factor") if (value.figure or 0) < _NO_K]
        coefficients = (value.figure for value in part.says("flow_coefficient"))
        factors += [(_KV_A_SQUARE_MM * narrowest**2 / kv) ** 2 for kv in coefficients if kv and kv > 0.01]
        if max(factors, default=0) > max(_GREATEST_K.get(kind, math.inf) for kind in kinds):
            yield remark("doubt", "greater_loss", k=round(max(factors), 1), fitting=kinds[0])

    def _of_outlet(self, node: Junction, part: Component) -> Iterator[Remark]:
        if not (part.properties or part.type_properties):
            return
        system = self._section("system")
        head = self._facts.stated("system", "head") or "standard"
        is_slow = head.startswith("quick") and "STANDARD" in part.choices("response")
        types = part.choices("sprinkler_type") - {"OTHER", "NOTKNOWN", "UNSET"}
        if is_slow or (head == "sidewall" and types and "SIDEWALL" not in types):
            yield remark("doubt", "other_head", stated="STANDARD" if is_slow else min(types), head=head)
        flow, mpa = self._duty(system, head)
        draws = self._draw(part, mpa) if part.role == "head" and flow and mpa else None
        if draws and draws > flow * _ROUNDING:
            yield remark("doubt", "draws_more", stated=round(draws), flow=flow)
        hose = self._outlets.get(node.id, {}).get("hose")
        typed = _number(hose, "length_m")
        drawn = max((value.length_m or 0 for value in part.says("hose_length")), default=0)
        if typed and drawn > typed * _ROUNDING:
            yield remark("doubt", "facts_more_favourable", field="hose.length_m", model=round(drawn, 1), facts=typed)

    def _duty(self, system: dict[str, Any], head: str) -> tuple[float, float]:
        """The greatest flow and pressure that the design may be calculated at."""
        profile = profiles().get(self._facts.stated("system", "type") or "")
        occupancy = self._facts.stated("project", "occupancy") or "general"
        flow, mpa = _number(system, "flow_per_outlet_lpm"), _number(system, "outlet_pressure_mpa")
        for row in profile.duties if profile else ():
            when = row.when
            if when is None or (head in (when.head or (head,)) and occupancy in (when.occupancy or (occupancy,))):
                return max(flow, row.flow_lpm or 0), max(mpa, row.least_mpa)
        return flow, mpa

    def _draw(self, head: Component, mpa: float) -> float | None:
        """What the head gives at that pressure."""
        flows, pressures = (
            self._readings(head, "discharge", _HEAD_LPM),
            self._readings(head, "discharge_pressure", _MPA),
        )
        if flows:
            return min(flows) * math.sqrt(mpa / max(pressures, default=mpa))
        factor = max((value.figure or 0 for value in head.says("k_factor")), default=0)
        return factor * (_US_K_FACTOR if factor < _GREATEST_US_K else 1) * math.sqrt(10 * mpa)

    def _of_supply(self) -> Iterator[tuple[Junction, Remark]]:
        supply, nodes = self._section("supply"), self._design.nodes
        pumps = [node for node in nodes if node.part and node.part.role == "pump"]
        tanks = [node for node in nodes if node.part and node.part.role == "tank"]
        for field, among, meaning, measure, scale, together in (
            ("rated_flow_lpm", pumps, "pump_flow", _PUMP_LPM, 1.0, sum),
            ("rated_head_m", pumps, "pump_pressure", _MPA, METRES_PER_MPA, max),
            ("water_m3", tanks if self._design.supply in tanks else [], "capacity", _M3, 1.0, sum),
        ):
            each = [self._readings(node.part, meaning, measure) for node in among if node.part]
            most = together([max(readings) * scale for readings in each]) if each and all(each) else math.inf
            if (typed := _number(supply, field)) > most * _ROUNDING:
                yield (
                    among[0],
                    remark(
                        "doubt", "facts_more_favourable", field=f"supply.{field}", model=round(most, 1), facts=typed
                    ),
                )

    def _readings(self, part: Component, meaning: str, measure: _Measure) -> list[float]:
        """The best property's greatest figure. Where the model's unit makes nonsense of it, each sense it may have."""
        space, (least, most) = self._inventory.space, measure.plausible
        value = max(next(iter(part.stated(meaning)), ()), key=lambda each: each.figure or 0, default=None)
        if value is None:
            return []
        if measure.unit_type not in self._units:
            self._units[measure.unit_type] = project_unit(space.model, space.project, measure.unit_type)
        figure, unit = value.figure or 0, value.own_unit or self._units[measure.unit_type]
        if unit and least <= figure * unit * measure.per_si <= most:
            return [figure * unit * measure.per_si]
        return [figure * other for other in measure.others if least <= figure * other <= most]

    def _section(self, name: str) -> dict[str, Any]:
        section = self._facts.data.get(name)
        return section if isinstance(section, dict) else {}


def _number(holder: object, field: str) -> float:
    """The facts are not yet validated. What is no positive number is 0."""
    value = holder.get(field) if isinstance(holder, dict) else None
    return value if isinstance(value, int | float) and 0 < value < 1e9 else 0

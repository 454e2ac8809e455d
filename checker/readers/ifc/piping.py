"""The design's nodes and pipes as a submission has them."""

from typing import Any, NamedTuple, get_args

from checker.law.tables import materials
from checker.readers.facts_file import Facts, name_in
from checker.readers.ifc.design import DesignPiping
from checker.readers.ifc.fittings import STRAIGHT_DEGREES, Counting, is_tee, turn
from checker.readers.ifc.inventory import Inventory
from checker.readers.ifc.materials import material_of
from checker.readers.ifc.network import Junction, Leg, PipeRun
from checker.readers.ifc.notes import remark
from checker.readers.ifc.parts import Component
from checker.readers.ifc.sizes import drawing_habit, size_of
from checker.submission.piping import Material

_PLACES = 6
_LONGEST_CHAIN_OF_FITTINGS = 30
_OF_LENGTH = ("length_differs", "cut_unread", "bent_unread", "port_astray")
_MATERIALS = get_args(Material)


class _Stock(NamedTuple):
    material: str | None
    size: str | None


def node_data(node: Junction) -> dict[str, Any]:
    x, y, z = (round(figure, _PLACES) + 0.0 for figure in node.at or ())
    return {"id": node.id, "x_m": x, "y_m": y, "z_m": z, **({"ifc_guid": node.guid} if node.guid else {})}


class Pipes:
    def __init__(self, design: DesignPiping, inventory: Inventory, facts: Facts, exempt: set[Junction]) -> None:
        self._design, self._inventory, self._facts = design, inventory, facts
        self._stated = facts.by_id("pipes")
        default = facts.stated("pipe_defaults", "material")
        self._default = _Stock(default if default in _MATERIALS else None, facts.stated("pipe_defaults", "size"))
        self._of_part: dict[Component, _Stock] = {}
        self._run_ids: dict[Component | None, list[str]] = {}
        for run in design.runs:
            self._run_ids.setdefault(run.pipe, []).append(run.id)
        self._habit = drawing_habit(run.pipe for run in design.runs if run.pipe)
        self._stock = {run: self._read(run, run.pipe) for run in design.runs if run.pipe}
        self._stock |= {run: self._borrowed(run) for run in design.runs if run.pipe is None}
        kept = set(design.runs)
        for node in design.nodes:
            legs = [leg for leg in node.legs if leg.run in kept]
            node.legs, node.has_branch_left_out = legs, len(legs) < len(node.legs)
        has_detector = facts.stated("system", "flow_detector") not in (None, "none")
        counting = Counting(inventory.words, exempt, has_detector, self.width, facts.by_id("nodes"))
        counting.count(design.nodes, design.runs, design.roots)

    def as_data(self) -> list[dict[str, Any]]:
        pipes = []
        for run in self._design.runs:
            if run.length_m is None:
                # The user typed this pipe, but the model knows the valve or fitting that it leaves.
                if run.fittings:
                    self._stated[run.id].setdefault("fittings", run.fittings)
                continue
            one, other = run.legs
            material, size = self._stock[run]
            guid = run.pipe.guid if run.pipe else one.node.guid
            fields = {"material": material, "size": size, "fittings": run.fittings, "ifc_guid": guid}
            ends = {"id": run.id, "from": one.node.id, "to": other.node.id, "length_m": round(run.length_m, _PLACES)}
            pipes.append(ends | {name: value for name, value in fields.items() if value})
        return pipes

    def _read(self, run: PipeRun, pipe: Component) -> _Stock:
        """What the model says. A doubt about a field that the facts state is no longer one."""
        if pipe not in self._of_part:
            stated, said = self._stated.get(run.id, {}), len(pipe.remarks)
            material = material_of(pipe, self._inventory, self._default.material)
            settled = self._settled(pipe)
            if "material" in settled:
                del pipe.remarks[said:]
            actual = stated["material"] if stated.get("material") in _MATERIALS else material or self._default.material
            said = len(pipe.remarks)
            size = size_of(pipe, actual, self._inventory.words, self._habit)
            if "bore_mm" in settled:
                pipe.remarks[said:] = [each for each in pipe.remarks[said:] if each.key != "bore_differs"]
            if "size" in settled:
                del pipe.remarks[said:]
            elif size is None and self._default.size:
                pipe.remarks.append(remark("doubt", "size_by_default", size=self._default.size))
            if "length_m" in settled:
                pipe.remarks = [each for each in pipe.remarks if each.key not in _OF_LENGTH]
            self._of_part[pipe] = _Stock(material, size)
        return self._of_part[pipe]

    def _settled(self, pipe: Component) -> set[str]:
        """The fields that the facts state for every run into which the pipe was split."""
        return set.intersection(*(set(self._stated.get(name, ())) for name in self._run_ids[pipe]))

    def _final(self, run: PipeRun) -> _Stock:
        stated, read = self._stated.get(run.id, {}), self._stock.get(run, _Stock(None, None))
        return _Stock(name_in(stated, "material") or read.material, name_in(stated, "size") or read.size)

    def width(self, run: PipeRun) -> float:
        material, size = self._final(run)
        table = materials().get(material or self._default.material or "") or materials()["other"]
        spelt = table.size_named(size or self._default.size or "")
        return table.nominal(spelt) if spelt else float("inf")

    def _borrowed(self, run: PipeRun) -> _Stock:
        """Between two parts that touch there is no pipe to read, so it is taken to be as the pipe that it continues."""
        if run.length_m is None:
            return _Stock(None, None)
        found = [each for leg in run.legs if (each := self._continuation(leg))]
        beside = (leg.run for end in run.legs for leg in end.node.legs if leg.run in self._stock and leg.run.pipe)
        found = found or [(True, other) for other in beside]
        if not found:
            return _Stock(None, None)
        model = min(found, key=lambda each: (each[0], self.width(each[1]), each[1].id))[1]
        run.remarks.append(remark("inferred", "touching"))
        return self._final(model)

    def _continuation(self, leg: Leg) -> tuple[bool, PipeRun] | None:
        """The first pipe on through the leg's node, and whether a reducer comes before it."""
        reduced = False
        for _ in range(_LONGEST_CHAIN_OF_FITTINGS):
            node, words = leg.node, self._inventory.words
            onward = [other for other in node.legs if other is not leg]
            if is_tee(node):
                onward = [other for other in onward if turn(leg, other) < STRAIGHT_DEGREES]
            if not onward or not node.part:
                break
            reduced |= node.part.predefined == "TRANSITION" or "socket" in map(words.fitting, node.part.labels)
            if onward[0].run.pipe:
                return (reduced, onward[0].run) if onward[0].run in self._stock else None
            leg = onward[0].far
        return None

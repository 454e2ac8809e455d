"""A sheet to hand in as a route, with a case for each of its tables."""

import math
from collections.abc import Iterator, Sequence
from itertools import count, pairwise
from typing import Any

from checker.errors import Where
from checker.law.splash import flexible_hose_volume_l
from checker.law.tables import materials
from checker.readers.sheets.figures import SheetFigure
from checker.readers.sheets.grid import SheetCell
from checker.readers.sheets.hand_in.arithmetic import SheetSums
from checker.readers.sheets.hand_in.form import choice_read, curve_read, fitting_read, named
from checker.readers.sheets.hand_in.lines import CaseBlock, SectionBlock, SortedSheet, Values
from checker.readers.sheets.remarks import origin_of
from checker.readers.spellings import meaning
from checker.submission.fields import field_at
from checker.submission.models import FORMAT
from checker.wording import Text

Data = dict[str, Any]

_OF_THE_PIPE = {
    "material": "material", "size": "size", "joint": "joint", "length": "length_m", "bore": "claimed.bore_mm",
    "coefficient": "claimed.coefficient", "fitted": "claimed.equivalent_length_m", "total": "claimed.total_length_m",
}  # fmt: skip
_OF_THE_ROW = {"flow": "flow_lpm", "unit_loss": "unit_loss_m_per_100m", "loss": "loss_m"}
# These are computed for every zone, and compared with its valve unit's claims.
_NOT_CASES = ("pa", "pb", "pc")


class HandInRoute:
    def __init__(self, sheet: SortedSheet) -> None:
        self._sheet, self._trail, self._sums = sheet, sheet.trail, SheetSums(sheet)
        self.data: Data = {
            "format": FORMAT,
            "project": {},
            "system": {"scope": "route"},
            "supply": {},
        }
        self.data |= {"route": {"starts_at": "outlet"}, "pipes": [], "outlets": [], "cases": []}
        # The length of pipe to each outlet.
        self._runs_m: dict[str, float] = {}
        self._first: list[SectionBlock] = []
        self._rises: list[tuple[str, str, SheetCell | None]] = []

    def read(self) -> Data:
        sheet, data = self._sheet, self.data
        unit: Data = {}
        for path, cell in sheet.values.items():
            section, _, rest = path.partition(".")
            if section == "valve_units":
                self._put(unit, ("valve_units", 0), rest, cell)
            elif section != "need":
                self._put(data, (), path, cell)
        data["valve_units"] = [unit] if unit else []
        for section, records in sheet.records.items():
            data[section] = [{} for _ in records]
            for place, record in enumerate(records):
                for path, cell in record.items():
                    self._put(data[section][place], (section, place), path.partition(".")[2], cell)
        for case in sheet.cases:
            self._sums.check_case(case)
            if any(section.is_on_route for section in case.sections):
                self._case(case, unit)
            else:
                self._trail.unaccounted(case.cell)
        drained = {node.get("id") for node in data.pop("nodes", ())}
        self._set_heights()
        if drained:
            self._add_drains(drained)
        self._zone_lengths()
        for pipe in data["pipes"]:
            # The rules take an alarm valve's stated loss to include the detector's.
            if "device_loss_m" in pipe and any(_is_alarm_valve(one) for one in pipe.get("fittings", ())):
                pipe["device_loss_m"] += data["system"].get("detector_loss_m", 0)
        # Each head has a room to itself, unless the way to the farthest room takes in the whole zone.
        if data["outlets"][1:] and not self._is_one_room and (finish := data["route"].pop("finish", None)):
            data["rooms"] = [{"id": each.setdefault("room", each["id"]), "finish": finish} for each in data["outlets"]]
        return {name: value for name, value in data.items() if value != []}

    def _put(self, owner: Data, at: Where, path: str, cell: SheetCell) -> None:
        """As the kind of value that the field takes."""
        whole = ".".join([*(step for step in at if isinstance(step, str)), path])
        kind, figure = field_at(whole).kind, None
        value: object = None
        if kind in ("number", "whole"):
            figure = self._sheet.figure(cell)
            value = figure and (int(figure.value) if kind == "whole" and figure.value % 1 == 0 else figure.value)
        elif kind == "flag":
            value = {"true": True, "false": False}.get(named("word", cell.text))
        elif not cell.unreadable:
            text = cell.shown if kind == "text" else _name(cell)
            value = curve_read(cell.text) if kind == "list" else choice_read(whole, text) if kind == "choice" else text
        if value is None:
            self._trail.unaccounted(cell)
        else:
            self._trail.put(owner, at, path, value, *([] if kind == "text" else [figure or cell]))

    def _case(self, case: CaseBlock, unit: Data) -> None:
        data, values = self.data, case.values
        kind = named("case", values["case.kind"].text) if "case.kind" in values else "worst"
        if not kind or (kind in (*_NOT_CASES, "pd") and not data["valve_units"]):
            self._trail.unaccounted(case.cell)
        route = [section for section in case.sections if section.is_on_route]
        for one, other in pairwise(route):
            if _ends(one)[1] != _ends(other)[0]:
                names = {"one": "←".join(_ends(one)), "other": "←".join(_ends(other))}
                self._trail.remark("unclear", "not_joined", other.first, **names)
        data["supply"].setdefault("node", _ends(route[-1])[1])
        places = list(self._pipes_of(case))
        if detector := self._sheet.figure(values.get("term.detector_m")):
            most = max(detector.value, data["system"].get("detector_loss_m", 0))
            self._trail.put(data, (), "system.detector_loss_m", most, detector)
        outlet = "" if kind == "pa" else self._outlet(_ends(route[0])[0], kind, values)
        self._runs_m[outlet] = sum(self._sums.value(section.cells.get("length")) for section in route)
        head = self._head(case)
        if head and kind in (*_NOT_CASES, "pd") and head.value > unit.get("claimed", {}).get(f"{kind}_m", -math.inf):
            self._trail.put(unit, ("valve_units", 0), f"claimed.{kind}_m", head.value, head)
        if kind in _NOT_CASES:
            return
        own: Data = {"id": kind.capitalize() if kind == "pd" else str(len(data["cases"]) + 1), "outlets": [outlet]}
        own["claimed"] = {"pipes": [self._row(*each) for each in zip(case.sections, places, strict=True)]}
        for name in ("flow_per_outlet_lpm", "outlet_pressure_mpa"):
            if cell := values.get(f"case.{name}"):
                self._put(own, ("cases", len(data["cases"])), name, cell)
        self._totals(own, case)
        data["cases"].append(own)

    def _head(self, case: CaseBlock) -> SheetFigure | None:
        """Under a gravity tank, it is what the fall lacks."""
        if needed := self._sheet.figure(case.values.get("term.needed_fall_m")):
            return needed.plus(-self._sums.value(case.values.get("term.fall_m")))
        return self._sheet.figure(case.values.get("term.required_m"))

    def _totals(self, own: Data, case: CaseBlock) -> None:
        values, figure = case.values, self._sheet.figure
        found = {"friction_head_m": figure(values.get("term.friction_m")), "required_head_m": self._head(case)}
        found |= {"margin": figure(values.get("term.margin"))}
        needs = {name: figure(self._sheet.values.get(f"need.{name}")) for name in ("pump_flow_lpm", "water_m3")}
        for name, stated in (found | needs).items():
            if stated:
                own["claimed"][name] = stated.value
                # A finding leads to a field, and not to one case's cell for it.
                if name in needs or not self._sheet.cases[1:]:
                    self._trail.origins["route", "claimed", name] = [origin_of(stated)]

    def _pipes_of(self, case: CaseBlock) -> Iterator[int]:
        """The place of each section's pipe."""
        taken: set[int] = set()
        for section in case.sections:
            down, up = _ends(section)
            self._rises.append((up, down, section.cells.get("rise")))
            alike = (at for at, first in enumerate(self._first) if {*_ends(first)} == {down, up} and at not in taken)
            place = next(alike, None) if section.is_repeated else None
            if place is None:
                place = self._add_pipe(section)
            else:
                self._sums.check_repeat(section, self._first[place])
            taken.add(place)
            yield place

    def _add_pipe(self, section: SectionBlock) -> int:
        pipes, (down, up) = self.data["pipes"], _ends(section)
        at, names = ("pipes", len(pipes)), (f"{down}←{up}{'+' * marks}" for marks in count())
        taken = {pipe["id"] for pipe in pipes}
        pipe: Data = {"id": next(name for name in names if name not in taken), "from": up, "to": down}
        self._trail.origins[at] = [origin_of(section.first)]
        for column, path in _OF_THE_PIPE.items():
            if cell := section.cells.get(column):
                self._put(pipe, at, path, cell)
        for path, cell in section.fields.items():
            self._put(pipe, at, path.removeprefix("pipes."), cell)
        for place, cells in enumerate(section.fittings):
            fitting, within = fitting_read(cells["item"].text), (*at, "fittings", place)
            self._trail.origins[within] = [origin_of(cells["item"])]
            for column, path in (("count", "count"), ("each", "equivalent_length_m")):
                if column in cells:
                    self._put(fitting, within, path, cells[column])
            pipe.setdefault("fittings", []).append(fitting)
        material = materials().get(meaning("material", pipe.get("material", "")) or "")
        size, bore = material and material.size_named(pipe.get("size", "")), pipe.get("claimed", {}).get("bore_mm")
        if material and bore and size not in material.bores and bore != material.usual_bores.get(size or ""):
            pipe["bore_mm"] = bore
        pipes.append(pipe)
        self._first.append(section)
        return len(pipes) - 1

    def _row(self, section: SectionBlock, place: int) -> Data:
        row: Data = {"pipe": self.data["pipes"][place]["id"]}
        device_m = self._sums.value(section.fields.get("pipes.device_loss_m"))
        for column, name in _OF_THE_ROW.items():
            if figure := self._sheet.figure(section.cells.get(column)):
                figure = figure.plus(device_m) if column == "loss" else figure
                row[name] = figure.value
                is_first = self._first[place] is section and ("pipes", place, name) not in self._trail.origins
                self._trail.origins["pipes", place, name] = [origin_of(figure)] if is_first else []
        return row

    def _outlet(self, node: str, kind: str, values: Values) -> str:
        outlets = self.data["outlets"]
        own = {"node": node, "kind": "auxiliary_hydrant" if kind == "auxiliary" else None}
        outlet = next((each for each in outlets if own.items() <= each.items()), None)
        if outlet is None:
            outlets.append(outlet := {"id": f"H{len(outlets) + 1}", **own})
        given = {path.removeprefix("outlet."): cell for path, cell in values.items() if path.startswith("outlet.")}
        # A stated loss is taken at the flow of the outlet's first case, or for a valve unit at that of Pc.
        if "term.stated_hose_m" in values and kind != "pb" and "hose_loss_m" not in outlet:
            given["hose_loss_m"] = values["term.stated_hose_m"]
        for path, cell in given.items():
            self._put(outlet, ("outlets", outlets.index(outlet)), path, cell)
        return str(outlet["id"])

    def _set_heights(self) -> None:
        """From the rise of each section, or else that of each route."""
        data = self.data
        heights = {data["supply"].get("node"): 0.0}
        if any(cell for _, _, cell in self._rises):
            steps = [(up, down, self._sums.value(cell), cell) for up, down, cell in reversed(self._rises)]
            while known := [step for step in steps if step[0] in heights or step[1] in heights]:
                steps = [step for step in steps if step not in known]
                for up, down, rise, cell in known:
                    if up not in heights:
                        heights[up] = round(heights[down] - rise, 6)
                    heights.setdefault(down, round(heights[up] + rise, 6))
                    if cell:
                        self._sums.expect(cell, heights[down] - heights[up], "twice")
            # A rise counts toward the outlet, which in a loop need not be the way that the water runs.
            if len(data["pipes"]) < len(heights):
                for pipe in (pipe for pipe in data["pipes"] if {pipe["from"], pipe["to"]} <= heights.keys()):
                    pipe["rise_m"] = round(heights[pipe["to"]] - heights[pipe["from"]], 6)
            else:
                data["nodes"] = [{"id": name, "z_m": height} for name, height in heights.items()]
            return
        rises = list(filter(None, map(self._total_rise, self._sheet.cases)))
        for other in rises[1:]:
            if abs(other.value - rises[0].value) > rises[0].step:
                self._trail.discrepancy("twice", other, rises[0].value)
        if highest := max(rises, key=lambda rise: rise.value, default=None):
            self._trail.put(data, (), "route.rise_m", highest.value, highest)

    def _add_drains(self, names: set[str]) -> None:
        ends = dict.fromkeys(pipe[end] for pipe in self.data["pipes"] for end in ("from", "to"))
        for node in self.data.setdefault("nodes", [{"id": name} for name in ends]):
            node["drain_valve"] = node["id"] in names

    def _total_rise(self, case: CaseBlock) -> SheetFigure | None:
        fall = self._sheet.figure(case.values.get("term.fall_m"))
        return fall.times(-1) if fall else self._sheet.figure(case.values.get("term.rise_m"))

    @property
    def _is_one_room(self) -> bool:
        value, rows = self._sums.value, self._sheet.volumes
        return bool(rows) and all(value(row.get("route")) == value(row.get("total")) for row in rows)

    def _zone_lengths(self) -> None:
        self._sums.check_volumes()
        hoses = [row for row in self._sheet.volumes if "material" in row and named("word", row["material"].text)]
        pipes = [row for row in self._sheet.volumes if row not in hoses]
        lengths: list[Data] = [{} for _ in pipes]
        for place, row in enumerate(pipes):
            for column, name in (("material",) * 2, ("size",) * 2, ("total", "total_m"), ("route", "route_m")):
                if column in row:
                    self._put(lengths[place], ("zone_lengths", place), name, row[column])
        self.data["zone_lengths"] = lengths
        if hoses and pipes:
            spare = [each.get("total_m", 0) - each.get("route_m", 0) for each in lengths]
            self._count_hoses(hoses, pipes[spare.index(max(spare))], lengths[spare.index(max(spare))])

    def _count_hoses(self, hoses: Sequence[Values], row: Values, length: Data) -> None:
        """A route has no place for the hoses of heads that it does not list, so their water is put in a pipe."""
        value = self._sums.value
        material = materials().get(meaning("material", length.get("material", "")) or "")
        bore = material and material.bores.get(material.size_named(length.get("size", "")) or "")
        in_a_metre = (bore and bore.volume_l_per_m) or value(row.get("each"))
        heads = [(self._runs_m[each["id"]], each.get("flexible_hose_mm", 0.0)) for each in self.data["outlets"]]
        _, farthest_mm = max(heads, key=lambda head: (round(head[0] + head[1] / 1000, 6), head[1]), default=(0, 0))
        listed = sum(flexible_hose_volume_l(mm) for _, mm in heads)
        in_room = listed if self._is_one_room else flexible_hose_volume_l(farthest_mm)
        for column, listed_l in (("route", in_room), ("total", listed)):
            litres = sum(flexible_hose_volume_l(value(each.get("size"))) * value(each.get(column)) for each in hoses)
            others_l = max(litres - listed_l, 0.0)
            length[f"{column}_m"] = round(length.get(f"{column}_m", 0.0) + others_l / (in_a_metre or 1.0), 6)
        length["total_m"] = max(length["total_m"], length["route_m"])
        if others_l:
            self._trail.say("inferred", Text("hand_in.read.hoses", litres=round(others_l, 2), size=length.get("size")))


def _name(cell: SheetCell) -> str:
    return cell.shown.replace("\n", "").strip()


def _ends(section: SectionBlock) -> tuple[str, str]:
    """Downstream, then upstream."""
    down, up = (_name(section.cells[column]) if column in section.cells else "?" for column in ("to", "from"))
    return down, up


def _is_alarm_valve(fitting: Data) -> bool:
    return meaning("fitting", fitting["type"]) == "alarm_valve" and bool(fitting.get("count", 1))

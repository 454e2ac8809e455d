"""One system of a sheet as a route. Each figure becomes a fact or a claim, and the trail says where it came from."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

from checker.law.constants import METRES_PER_MPA
from checker.law.systems import Profile, profiles, types_with
from checker.readers.sheets.duties import chosen_pressure, is_to_auxiliary_hydrants, put_stated_duty
from checker.readers.sheets.figures import METRE, SheetFigure
from checker.readers.sheets.particulars import Particulars, put_particulars
from checker.readers.sheets.pipes import pipes_of
from checker.readers.sheets.remarks import Trail
from checker.readers.sheets.rows import Section
from checker.readers.sheets.sections import read_sections
from checker.readers.sheets.statements import Statement
from checker.readers.sheets.summary import HeadSummary, SummaryReader, head_in, metres_per_mpa
from checker.readers.sheets.sums import check_rows, closing_sums
from checker.readers.sheets.supplies import StatedSupply, read_supply
from checker.readers.sheets.systems import SheetPart
from checker.readers.sheets.vocabulary import mentions
from checker.submission.fields import field_at, values_at
from checker.submission.models import FORMAT

Data = dict[str, Any]

_HOSE = re.compile(
    r"(?<![\d.])(\d{2}) ?(?:mm|A|φ)?[ ×x*,、の]*(\d{2})(?:\.0)? ?m(?![a-z])(?:[ ×x*]*(\d) ?本?(?![\d.]))?",
    re.IGNORECASE,
)
# The rules allow for losses rounded to less than this.
_COARSE_STEP_M = 0.04


class RouteReader:
    """`given` is what the user states over the sheet. `known` also has a layout's facts."""

    def __init__(
        self,
        part: SheetPart,
        cover: SheetPart,
        titles: Sequence[str],
        given: Mapping[str, Any],
        known: Mapping[str, Any],
    ) -> None:
        self.trail, self._part, self._titles, self._given, self._known = Trail(), part, titles, given, known
        self._said = Particulars(part.statements, part.cells, Particulars(cover.statements, cover.cells, None))
        self._per_mpa = metres_per_mpa(part.statements, [*part.cells, *cover.cells])
        self.data: Data = {"format": FORMAT, "project": {}, "system": {"scope": "route"}, "supply": {}, "route": {}}
        self.sections: list[Section] = []

    def _put(self, path: str, *figures: SheetFigure) -> None:
        self.trail.put(self.data, (), path, round(figures[0].value, 6), *figures)

    def read(self) -> Data:
        data, trail, part = self.data, self.trail, self._part
        put_particulars(data, self._said, self._titles, trail)
        profile = profiles().get(str(self._stated("system", "type")))
        self._drop_what_is_not_for(profile)
        closing: list[SheetFigure] = []
        loss_unit = METRE
        for table in part.tables:
            listed = read_sections(table, self._per_mpa, trail)
            closing = closing_sums(listed, self.sections, self._per_mpa, trail)
            own = list(filter(None, listed.sections))
            if self.sections and own and not _runs_on([*self.sections, *own]):
                trail.remark("unclear", "second_table", table.seed)
            self.sections += own
            loss_unit = listed.units.get("loss", METRE)
        if not self.sections:
            return data
        rows_m = sum(section.value("loss") for section in self.sections)
        if part.tables[1:]:
            closing = [
                figure
                for figure in closing
                if figure.value > 0.9 * rows_m or (figure is closing[-1] and not _is_of_last(figure, own))
            ]
        if profile:
            put_stated_duty(data, profile, self._said, self.sections, trail)
        check_rows(self.sections, data["system"].get("simultaneous_outlets"), trail)
        defaults = self._given.get("pipe_defaults")
        data["pipes"] = pipes_of(
            self.sections,
            bool(profile and profile.mains_connected),
            self._said,
            defaults if isinstance(defaults, dict) else {},
            trail,
        )

        supply = read_supply(part.statements, self._per_mpa, trail)
        kind = self._supply_type(supply.provided, profile)
        fall = self._fall() if kind == "gravity_tank" else None
        in_table = {
            cell.own for table in part.tables for _, row in table.extras for cells in row.values() for cell in cells
        }
        statements = [_for_a_tank(each) for each in part.statements] if kind == "gravity_tank" else part.statements
        reader = SummaryReader(statements, self._per_mpa, loss_unit, in_table, trail)
        chosen = chosen_pressure(statements, self._per_mpa) if kind == "inlet" else None
        ratings = {figure.cell for figure in (supply.provided.get("rated_head_m"), fall, chosen) if figure}
        if kind == "inlet":
            supply = StatedSupply({"pressure_mpa": chosen.times(1 / self._per_mpa)} if chosen else {})
        known = {"rise": sum(section.value("rise") for section in self.sections)}
        if profile and profile.duties:
            known["outlet"] = profile.duties[-1].least_mpa * self._per_mpa
        summary = reader.read(rows_m, closing, ratings, known)
        if profile and is_to_auxiliary_hydrants(profile, self._said, summary.terms):
            data["route"]["kind"], profile = "auxiliary_hydrant", profile.auxiliary
        self._put_terms(summary, profile, fall)
        self._put_claims(summary, fall)
        for name, figure in supply.provided.items():
            self._put(f"supply.{name}", figure)
        for name, figure in supply.needed.items():
            self._put(f"route.claimed.{name}", figure)
        self._mind_the_heads(profile, "detector" in summary.terms)
        return data

    def _stated(self, section: str, name: str) -> object:
        found = (
            value for data in (self._given, self.data, self._known) for value in values_at(data, f"{section}.{name}")
        )
        return next(found, None)

    def _drop_what_is_not_for(self, profile: Profile | None) -> None:
        """A hydrant's sheet may call its pipes 湿式, and name the building's finish."""
        for section in ("project", "system", "route") if profile else ():
            for name in list(self.data[section]):
                only = field_at(f"{section}.{name}").declared.only
                is_idle = name == "flow_detector" and profile and not profile.needs_flow_detector
                if is_idle or (only and profile and only not in profile.features):
                    del self.data[section][name]

    def _supply_type(self, provided: Mapping[str, SheetFigure], profile: Profile | None) -> str | None:
        tanks = self._said.choice("supply.type")
        if "rated_head_m" in provided and "rated_flow_lpm" in provided:
            kind: str | None = "pump"
        elif profile and profile.fed_by_inlet and not any(each.role == "pump" for each in self._part.statements):
            kind = "inlet"
        elif len(tanks) == 1:
            kind = next(iter(tanks))
        elif profile and profile.mains_connected and not provided.keys() & {"rated_head_m", "rated_flow_lpm"}:
            kind = "mains"
        else:
            kind = (
                "pump"
                if any(
                    each.role in ("pump", "pump_flow") or "揚程" in each.label.text for each in self._part.statements
                )
                else None
            )
        if kind:
            self.data["supply"]["type"] = kind
        return kind

    def _fall(self) -> SheetFigure | None:
        """From the tank down to the outlet."""
        for each in self._part.statements:
            sides = ("have", "") if each.role == "rise" or (each.role == "head" and each.side == "have") else ("have",)
            if each.role in ("rise", "head") and (figure := head_in(each, self._per_mpa, METRE, *sides)):
                return figure.times(-1 if figure.value > 0 else 1)
        return None

    def _put_terms(self, summary: HeadSummary, profile: Profile | None, fall: SheetFigure | None) -> None:
        terms, pipes = summary.terms, self.data["pipes"]
        rise, rows_m = fall or terms.get("rise"), sum(pipe.get("rise_m", 0) for pipe in pipes)
        if rise and "rise_m" in pipes[0] and abs(rise.value - rows_m) > 0.05:
            self.trail.discrepancy("rise", rise, rows_m)
            for pipe in pipes if rise.value > rows_m else ():
                del pipe["rise_m"]
        if rise and "rise_m" not in pipes[0]:
            self._put("route.rise_m", rise)
        if hose := terms.get("hose"):
            self._put("route.hose_loss_m", hose)
        texts = " ".join(f"{each.label.text} {each.text}" for each in self._part.statements if each.role == "hose")
        if profile and profile.hoses and (match := _HOSE.search(texts)) and int(match[1]) in profile.hoses.per_100m:
            self.data["route"]["hose"] = {"size_mm": int(match[1]), "length_m": int(match[2]) * int(match[3] or 1)}
        if (detector := terms.get("detector")) and detector.value:
            self._put("system.detector_loss_m", detector)
        if (outlet := terms.get("outlet")) and outlet.value:
            self._put(
                "system.outlet_pressure_mpa",
                outlet.times(1 / (self._per_mpa if outlet.is_in("pressure") else METRES_PER_MPA)),
            )
        if (device := terms.get("device")) and device.value:
            place = max(range(len(pipes)), key=lambda place: pipes[place].get("flow_lpm", 0))
            self.trail.put(pipes[place], ("pipes", place), "device_loss_m", device.value, device)
            if loss := self.sections[place].figures.get("loss"):
                self.trail.put(
                    pipes[place], ("pipes", place), "loss_m", loss.plus(device.value).value, loss.plus(device.value)
                )

    def _put_claims(self, summary: HeadSummary, fall: SheetFigure | None) -> None:
        device_m = summary.terms["device"].value if "device" in summary.terms else 0.0
        for name, figures, more in (
            ("friction_head_m", summary.friction, device_m),
            ("required_head_m", summary.heads, fall.value if fall else 0.0),
        ):
            if least := min(figures, key=lambda figure: figure.value, default=None):
                same = [figure.plus(more) for figure in figures if figure.value - least.value <= least.step]
                self._put(f"route.claimed.{name}", min(same, key=lambda figure: figure.value), *same)
        if not summary.heads:
            self.trail.remark("unclear", "no_head")
        if summary.margin and not fall:
            self._put("route.claimed.margin", summary.margin)
        step = min(
            (section.figures["loss"].step for section in self.sections if "loss" in section.figures), default=0.0
        )
        if _COARSE_STEP_M < step < 0.11:
            self.data["route"].setdefault("claimed", {})["rounded_to_m"] = round(step, 6)

    def _mind_the_heads(self, profile: Profile | None, has_detector: bool) -> None:
        """The kinds of head and of detector decide how many heads must open."""
        system = self.data["system"]
        is_named = "flow_detector" not in system and self._said.find(
            lambda text: ["wet"] * mentions("has_detector", text)
        )
        is_counted = has_detector and system.get("flow_detector") in (None, "none") and "detector_loss_m" in system
        if is_counted or (is_named and self._stated("system", "type") in types_with("head_classes")):
            system["flow_detector"] = "wet"
            if profile and profile.needs_flow_detector and system.get("head") != "open":
                self.trail.remark("doubt", "taken_as_wet", about="system.flow_detector")
        if profile and profile.head_classes and "head" not in system:
            usual = next(
                row
                for row in profile.counts
                if row.when and "standard" in row.when.head and "general" in row.when.occupancy
            )
            each_lpm = profile.duties[-1].flow_lpm or 0
            if max(section.value("flow") for section in self.sections) < usual.count * each_lpm:
                self.trail.remark("unclear", "no_head_type", about="system.head")


def _for_a_tank(statement: Statement) -> Statement:
    """The fall is what the tank provides, and no term of what is needed."""
    return Statement(statement.label, "other") if statement.role == "rise" else statement


def _is_of_last(figure: SheetFigure, sections: Sequence[Section]) -> bool:
    return abs(figure.value - sum(section.value("loss") for section in sections)) < 0.06 + figure.step


def _runs_on(sections: Sequence[Section]) -> bool:
    steps = [other.value("flow") - one.value("flow") for one, other in pairwise(sections)]
    return min(steps) >= 0 or max(steps) <= 0

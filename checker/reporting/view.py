"""The submission and its result, looked up by name."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from checker.reporting.decided import DecisionsView
from checker.reporting.figures import Heads, heads_of
from checker.reporting.particulars import particulars_of
from checker.reporting.problems import Correction, counts_line, problems_of
from checker.reporting.templates import fixed
from checker.result.calculation import CaseFigures
from checker.result.checked import Checked
from checker.result.models import Finding
from checker.submission.piping import Outlet
from checker.wording import Language, Text, number, say

PlaceKind = Literal["pipe", "node", "outlet", "room", "valve_unit", "supply"]
Place = tuple[PlaceKind, str]
SUPPLY: Place = ("supply", "")

_DRAWN_AS: dict[str, PlaceKind] = {
    "pipe": "pipe",
    "fitting": "pipe",
    "pipe_in_case": "pipe",
    "node": "node",
    "outlet": "outlet",
    "room": "room",
    "valve_unit": "valve_unit",
    "zone_condition": "valve_unit",
}


def place_in_drawing(finding: Finding) -> Place | None:
    if kind := _DRAWN_AS.get(finding.subject_kind):
        return kind, finding.subject
    return SUPPLY if finding.shows in ("supply", "available_head") else None


@dataclass(frozen=True)
class CaseView:
    """A submitted case, a searched one, or one of a valve unit's Pa to Pd."""

    number: int
    figures: CaseFigures
    valve_unit: str | None
    heads: Heads | None

    @property
    def name(self) -> str:
        return f"{self.valve_unit} {self.figures.id}" if self.valve_unit else self.figures.id

    def title(self, lang: Language) -> str:
        if self.is_submitted or self.valve_unit:
            return self.name
        return say("html.case.searched", lang, suffix=self.name.removeprefix("search"))

    @property
    def is_submitted(self) -> bool:
        return self.figures.origin == "submitted"

    @property
    def open_count(self) -> int:
        """With those that a route does not list."""
        unlisted, flows = self.figures.unlisted_flow_lpm, self.figures.outlet_flows_lpm
        return len(self.figures.outlets) + (round(unlisted / max(flows)) if unlisted else 0)

    @property
    def places(self) -> int:
        return self.heads.places if self.heads else 2


class Flag(NamedTuple):
    """A problem at a place. `rank` is 0 for its worst place."""

    problem: Correction
    rank: int


class ReportView:
    def __init__(self, checked: Checked) -> None:
        submission, result, self.sheet, _ = checked
        self.submission, self.result, self.lang = submission, result, result.language
        self.nodes = {node.id: node for node in submission.nodes}
        self.pipes = {pipe.id: pipe for pipe in result.calculation.pipes}
        self.outlets = {outlet.id: outlet for outlet in submission.outlets}
        self.units = {unit.id: unit for unit in submission.valve_units}
        self.claims = {case.id: case.claimed for case in submission.cases}
        self.problems = problems_of(result)
        self.decisions = DecisionsView(result)
        self.particulars = particulars_of(submission, self.lang)
        self.counts_line = counts_line(result, self.problems)
        self.cases = [
            CaseView(number, figures, unit, heads_of(figures, submission.supply))
            for number, (figures, unit) in enumerate(self._every_case(), 1)
        ]

    def _every_case(self) -> Iterator[tuple[CaseFigures, str | None]]:
        calculation = self.result.calculation
        yield from ((case, None) for case in calculation.cases)
        yield from ((case, zone.valve_unit) for zone in calculation.zones for case in zone.cases)

    @cached_property
    def case_named(self) -> dict[tuple[str | None, str], CaseView]:
        """By valve unit, if any, and id."""
        return {(case.valve_unit, case.figures.id): case for case in self.cases}

    @cached_property
    def governing(self) -> CaseView | None:
        """The case that leaves the supply least to spare."""
        margin = self.result.calculation.margin
        return self.case_named.get((margin.valve_unit, margin.case)) if margin else None

    @property
    def heads(self) -> Heads | None:
        return self.governing.heads if self.governing else None

    @cached_property
    def rules_of_the_sheet(self) -> set[str]:
        return {rule.id for rule in self.result.rules if rule.seriousness == "calculation"}

    @property
    def available_called(self) -> str:
        """The key of the words for the available head of any case."""
        kind = self.submission.supply.type
        return "html.key.available" if kind == "pump" else f"report.available.{kind}"

    def is_hydrant(self, outlet: Outlet | None) -> bool:
        return self.submission.system.has_hydrants or (outlet is not None and outlet.kind == "auxiliary_hydrant")

    def hose_of(self, case: CaseFigures) -> str:
        """Which kind of hose the governing outlet has."""
        return "hose" if self.is_hydrant(self.outlets.get(case.governing_outlet or "")) else "flexible_hose"

    @property
    def supply_called(self) -> Text:
        """An inlet or a water main is no 加圧送水装置."""
        kind = self.submission.supply.type
        return Text(f"terms.supply.{kind}" if kind in ("inlet", "mains") else "report.supply")

    @property
    def water_line(self) -> str:
        needed = self.result.calculation.water_needed_m3
        return "" if needed is None else say("report.water_needed", self.lang, volume=number(needed, 2))

    @property
    def outlets_called(self) -> str:
        if not self.submission.system.has_hydrants:
            return "heads"
        return "landing_valves" if self.submission.supply.type == "inlet" else "hydrants"

    @property
    def inlet_line(self) -> str:
        """The pressure that the fire engine must give, in the unit that is written on the inlet."""
        calculation, stated = self.result.calculation, self.submission.supply.pressure_mpa
        if calculation.design_pressure_mpa is None:
            return ""
        needed = fixed(calculation.design_pressure_mpa, (self.heads.places if self.heads else 2) + 2)
        key = "report.inlet" if stated is None else "report.inlet_stated"
        bound = "" if calculation.margin and calculation.margin.complete else Text("report.lower_bound")
        return say(key, self.lang, needed=needed, bound=bound, stated=number(stated or 0.0, 4))

    @property
    def settings(self) -> list[str]:
        """How the local pack has this design calculated, each with its clause."""
        pack = self.result.local_rules
        return (
            [
                say("report.setting", self.lang, detail=change.detail)
                for change in pack.changes
                if change.change == "set"
            ]
            if pack
            else []
        )

    def sum_label(self, name: str, case: CaseView) -> str:
        """The words for a line of the sums under a case's pipes."""
        figures = case.figures
        point = (self.units if case.valve_unit and figures.id == "Pa" else self.outlets)[figures.governing_outlet or ""]
        top, datum = (self.nodes[node].z_m for node in (point.node, self.submission.supply.node))
        return say(
            f"report.sum.{name}",
            self.lang,
            name=figures.governing_outlet,
            top=top,
            datum=datum,
            supply=Text(f"terms.supply.{self.submission.supply.type}"),
            node=figures.high_point,
        )

    def case_of(self, finding: Finding) -> CaseView | None:
        """The case whose sheet shows the figure of a finding."""
        if finding.case is None:
            return self.governing if finding.shows == "available_head" else None
        unit = finding.subject if finding.subject_kind == "zone_condition" else None
        return self.case_named.get((unit, finding.case))

    @cached_property
    def flags(self) -> dict[Place, list[Flag]]:
        """The problems at each place, the worst first."""
        found: dict[Place, list[Flag]] = {}
        for problem in self.problems:
            for rank, place in enumerate(dict.fromkeys(filter(None, map(place_in_drawing, problem.findings)))):
                found.setdefault(place, []).append(Flag(problem, rank))
        return found

    @cached_property
    def troubled_nodes(self) -> set[str]:
        """A node of each pipe and outlet that has a problem."""
        pipes = (pipe.to for pipe in self.pipes.values() if ("pipe", pipe.id) in self.flags)
        return {*pipes, *(outlet.node for outlet in self.outlets.values() if ("outlet", outlet.id) in self.flags)}

    @cached_property
    def _shown(self) -> dict[tuple[str | None, str, str | None], Correction]:
        return {
            (one.shows, one.subject, one.case): problem for problem in self.problems[::-1] for one in problem.findings
        }

    def problem_at(self, shows: str | None, subject: str | None, case: str | None = None) -> Correction | None:
        """The worst problem that shows at a place on the calculation sheet."""
        return self._shown.get((shows, subject, case)) if shows and subject else None

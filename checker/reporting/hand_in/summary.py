"""A case from its title to its required head."""

from collections.abc import Mapping

import numpy as np

from checker.facts.cases import wet_loops
from checker.facts.design import DesignFacts
from checker.hydraulics.formulas import loss_m
from checker.hydraulics.supply import pump_heads
from checker.law.constants import METRES_PER_MPA
from checker.reporting.figures import places_for
from checker.reporting.hand_in.paper import LABEL, Content, Paper, figure, formula
from checker.reporting.hand_in.routes import SheetCase
from checker.reporting.hand_in.sections import SectionWriter
from checker.reporting.xlsx.page import Formula
from checker.wording import first_few, number, show

# A grid's loops say nothing that its table does not.
_MOST_LOOPS = 3
# In sections, each of which its formula names.
_LONGEST_LOOP = 150
# These are shown in full, since the head is recomputed from them.
_GIVEN = ("stated_hose_m", "rise_m")


class CaseWriter:
    """`cells` are the addresses of the title block's values, and `source` the clause that asks for the head."""

    def __init__(
        self, paper: Paper, facts: DesignFacts, sections: SectionWriter, cells: Mapping[str, str], source: str
    ) -> None:
        self._paper, self._facts, self._model, self._sections = paper, facts, facts.model, sections
        self._cells, self._source = cells, source

    def write(self, case: SheetCase) -> None:
        paper = self._paper
        paper.block()
        cells = paper.pairs(self._conditions(case))
        flow = {"pa": "a", "pb": "b"}.get(case.kind)
        top = len(paper.rows) + 1
        losses = self._sections.table(case.route, self._cells.get(f"valve_units.claimed.flow_{flow}_lpm", ""))
        rows = {name: f"{paper.at(name, top - len(paper.rows))}:{paper.at(name, -1)}" for name in ("rise", "loss")}
        friction = self._friction(case, rows["loss"])
        if case.others:
            paper.block("others")
            losses |= self._sections.table(case.others)
            self._loops(case, losses)
        paper.gap()
        self._head(case, friction, rows["rise"], cells)

    def _conditions(self, case: SheetCase) -> list[tuple[str, Content]]:
        paper, model, solution = self._paper, self._model, case.solution
        names = show(first_few(map(model.name_of, solution.points), 30), paper.lang)
        has_others = solution.draws.shared != model.shared
        pairs: list[tuple[str, Content]] = [("case.kind", paper.words(f"case.{case.kind}"))]
        pairs.append(("case.open", paper.words("unlisted", outlets=names) if has_others else names))
        if case.kind == "own":
            pairs.append(("case.flow_per_outlet_lpm", round(case.draw.flow_lpm, 2)))
            pairs.append(("case.outlet_pressure_mpa", round(case.draw.head_m / METRES_PER_MPA, 5)))
        outlet = None if case.kind == "pa" else model.outlets[case.draw.point]
        if outlet and outlet.hose:
            pairs += [("outlet.hose.size_mm", outlet.hose.size_mm), ("outlet.hose.length_m", outlet.hose.length_m)]
        if outlet and outlet.flexible_hose_mm:
            pairs.append(("outlet.flexible_hose_mm", outlet.flexible_hose_mm))
        return pairs

    def _friction(self, case: SheetCase, losses: str) -> Formula:
        """The lines under the table. Returns their sum."""
        paper, cells = self._paper, []
        lines: dict[str, float | Formula] = {"pipes_m": formula(f"SUM({losses})")}
        lines |= {"detector_m": round(self._model.detector_m, 3), "valve_unit_m": round(case.solution.unit_loss_m, 4)}
        for name, value in ((name, value) for name, value in lines.items() if value):
            cells.append(paper.at("loss"))
            label = paper.words(f"label.term.{name}")
            paper.add(("to", "loss", label, LABEL), ("loss", None, value, figure(2)))
        return formula("+".join(cells))

    def _loops(self, case: SheetCase, losses: Mapping[int, str]) -> None:
        nodes, flows = self._model.network.nodes, case.solution.flows
        names = {each.pipe: f"{nodes[each.down].id}←{nodes[each.up].id}" for each in (*case.route, *case.others)}
        every = (loop for loops in wet_loops(self._facts.analysis, case.solution).values() for loop in loops)
        loops = [loop for loop in every if len(loop) <= _LONGEST_LOOP and all(pipe in losses for pipe, _ in loop)]
        for loop in loops if len(loops) <= _MOST_LOOPS else ():
            self._paper.gap()
            for way, name in ((1, "forward_m"), (-1, "backward_m")):
                pipes = [pipe for pipe, sign in loop if way * sign * flows[pipe] > 0]
                total = formula(f"SUM({','.join(map(losses.__getitem__, pipes)) or 0})")
                self._paper.term("", f"ring.{name}", total, figure(2), " + ".join(map(names.__getitem__, pipes)))

    def _head(self, case: SheetCase, friction: Formula, rises: str, cells: Mapping[str, str]) -> None:
        paper, model = self._paper, self._model
        supply = model.submission.supply.type
        rise_m = round(float(model.network.rise[case.draw.node]), 3)
        rise: float | Formula = formula(f"SUM({rises})") if model.known_heights else rise_m
        terms = self._terms(case, friction, None if supply == "gravity_tank" else rise)
        added = [
            paper.term(f"h{place}", f"term.{name}", value, figure(_places(value) if name in _GIVEN else 2), basis)
            for place, (name, value, basis) in enumerate(terms, 1)
        ]
        pressure = cells.get("case.outlet_pressure_mpa") or self._cells.get("system.outlet_pressure_mpa")
        is_stated = pressure and (case.kind != "auxiliary" or model.is_auxiliary_route)
        outlet = formula(f"{pressure}*{METRES_PER_MPA:g}") if is_stated else case.draw.head_m
        symbols = [f"h{place}" for place in range(1, len(added) + 1)]
        if case.draw.head_m:
            added.append(paper.term("", "term.outlet_m", outlet, figure(2)))
            symbols.append(number(case.draw.head_m))

        symbol = case.kind.capitalize() if self._facts.analysis.zones else "H"
        name = {"pump": "required_m", "gravity_tank": "needed_fall_m"}.get(supply, "required_m.pressure")
        basis = paper.words("basis.and", workings=f"{symbol} = {' + '.join(symbols)}", source=self._source)
        head = paper.term(symbol, f"term.{name}", formula("+".join(added)), figure(2, bold=True), basis)
        if supply == "gravity_tank":
            fall = formula(f"-SUM({rises})") if model.known_heights else -rise_m
            paper.term("", "term.fall_m", fall, figure(places_for([rise_m], 2, 3)))
        elif supply != "pump" and symbol == "H":
            path = "term.needed_mpa" + ".inlet" * (supply == "inlet")
            needed = formula(f"ROUNDUP({head}/{METRES_PER_MPA:g},3)")
            paper.term("P", path, needed, figure(3, bold=True), f"P = H ÷ {METRES_PER_MPA:g}")
        if (margin := self._margin()) and supply != "gravity_tank":
            factor = paper.term("", "term.margin", margin, figure(places_for([margin], 2, 4)))
            paper.term("", "term.with_margin_m", formula(f"{head}*{factor}"), figure(2))

    def _margin(self) -> float | None:
        claimed = (case.claimed.margin for case in self._model.submission.cases if case.claimed)
        return max(filter(None, (self._model.practice.margin, *claimed)), default=None)

    def _terms(
        self, case: SheetCase, friction: Formula, rise: float | Formula | None
    ) -> list[tuple[str, float | Formula, str]]:
        """Those before the outlet's head, in the order of the ordinance, each with its basis."""
        model, solution = self._model, case.solution
        hose_m = round(loss_m(case.draw.hose.terms, solution.point_flows[case.place]), 3)
        terms: list[tuple[str, float | Formula, str]] = []
        is_stated = case.kind != "pa" and model.outlets[case.draw.point].hose_loss_m is not None
        if is_stated or (hose_m and (model.practice.hoses or model.practice.hose_loss_m)):
            terms.append(("stated_hose_m", hose_m, ""))
        elif hose_m:
            terms.append(("hose_m", hose_m, ""))
        terms.append(("friction_m", friction, ""))
        terms += [] if rise is None else [("rise_m", rise, "")]
        if boost_m := round(self._boost_m(case), 3):
            terms.append(("boost_m", -boost_m, ""))
        if solution.high_point is not None and (more_m := solution.required_m - solution.point_needs[case.place]) > 0:
            node = model.network.nodes[solution.high_point].id
            terms.append(("high_point_m", round(more_m, 3), self._paper.words("basis.high_point", node=node)))
        return terms

    def _boost_m(self, case: SheetCase) -> float:
        boosted = ((self._model.network.pipes[each.pipe].booster, each) for each in case.route if not each.outlet)
        return sum(float(pump_heads(pump, np.array([each.flow_lpm]))[0]) for pump, each in boosted if pump)


def _places(value: float | Formula) -> int:
    return 2 if isinstance(value, Formula) else places_for([value], 2, 3)

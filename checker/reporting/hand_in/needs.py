"""The flow and the water that the supply needs, and a SPlash zone's test pressure, each with its clause."""

from collections.abc import Callable

from checker.facts.design import DesignFacts
from checker.hydraulics.water import WaterNeed, water_need
from checker.reporting.figures import places_for
from checker.reporting.hand_in.paper import Paper, figure, formula
from checker.reporting.hand_in.routes import SheetRoutes, opened_at_once
from checker.unsure import Unsure, bounds, known_part
from checker.wording import number


def write_needs(
    paper: Paper, facts: DesignFacts, routes: SheetRoutes, count_at: str | None, source: Callable[[str], str]
) -> None:
    """`count_at` is the cell of the outlets open at once. `source` gives the clause on a fact."""
    model, system, top = facts.model, facts.system, len(paper.rows)
    count, each = bounds(system.outlets_at_once)[0], known_part(system.pump_flow_each_lpm)
    counted = count_at if count_at and count == opened_at_once(facts.analysis) else number(count)

    def need(symbol: str, name: str, terms: str, workings: str, shared: float, clause: str, places: int) -> None:
        if shared:
            terms, workings = f"{terms}+{number(shared, 6)}", paper.words("basis.shared", workings=workings)
        basis = paper.words("basis.and", workings=workings, source=clause) if clause else workings
        style = figure(max(places, places_for([shared], 0, 3)), bold=True)
        paper.term(symbol, f"need.{name}", formula(terms), style, basis)

    others = model.submission.shared_flows
    if model.submission.supply.type == "pump" and count and each:
        workings, shared = paper.words("basis.by_count", count=count, each=each), sum(one.flow_lpm for one in others)
        terms = f"{counted}*{number(each, 6)}"
        need("Q", "pump_flow_lpm", terms, workings, shared, source("rated_flow_lpm"), places_for([each], 0, 2))
    water = water_need(model, system.outlets_at_once)
    if water and not isinstance(volume := water.volume_m3, Unsure):
        workings, shared = water.workings.render(paper.lang), sum(one.water_m3 or 0.0 for one in others)
        terms = _water_terms(water, count, counted)
        need("V", "water_m3", terms, workings, shared, source("water_m3"), places_for([volume], 1, 3))
    if routes.zone and (test := known_part(routes.zone.test_pressure)) is not None:
        unit, clause = routes.zone.secondary.unit, source("claimed_test_pressure_m")
        if model.network.node_number[unit.test_node or unit.node] in routes.nodes:
            paper.term("", "valve_units.claimed.test_pressure_m", round(test, 2), figure(2), clause)
    if len(paper.rows) > top:
        paper.gap()


def _water_terms(water: WaterNeed, count: float, counted: str) -> str:
    """The workings, as a formula."""
    given = water.workings.values
    if "area" in given:
        in_pipes = f"+{given['pipes']}" if water.workings.key == "reason.water_with_pipes" else ""
        return "{area}*{density}*{minutes}/1000".format_map(given) + in_pipes
    if "each" in given:
        return f"{counted if given['count'] == number(count) else given['count']}*{given['each']}"
    return str(given["volume"])

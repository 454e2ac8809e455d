"""Which cases a sheet shows, and the sections of each."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from operator import attrgetter
from typing import NamedTuple

from checker.errors import refusal
from checker.facts.design import DesignFacts
from checker.graph import NONE, nearest_first
from checker.hydraulics.analysis import Analysis
from checker.hydraulics.arrays import ints
from checker.hydraulics.draws import Draw
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.route import outlets_served
from checker.hydraulics.search import worst_cases
from checker.hydraulics.solution import Solution, route_to, solve_case
from checker.hydraulics.zones import Zone
from checker.law.constants import SPLASH
from checker.unsure import Lacks, merged
from checker.wording import Paragraph, Text

_SAME_M, _SAME_LPM = 0.005, 0.1


class RouteSection(NamedTuple):
    """A pipe and its nodes, by their numbers in the network.

    One with an `outlet` has no length, and only shows what that outlet draws where more water passes its node.
    """

    pipe: int
    down: int
    up: int
    flow_lpm: float
    outlet: str = ""


class SheetCase(NamedTuple):
    """`route` runs from the `draw` back to the supply, and `others` close the loops on the way.

    `kind` is that of its words. `place` is that of the draw among the solution's.
    """

    kind: str
    solution: Solution
    place: int
    route: Sequence[RouteSection]
    others: Sequence[RouteSection]

    @property
    def draw(self) -> Draw:
        return self.solution.draws.each[self.place]


class SheetRoutes(NamedTuple):
    """What one worksheet shows."""

    cases: Sequence[SheetCase]
    zone: Zone | None = None

    @property
    def pipes(self) -> list[int]:
        return list(dict.fromkeys(each.pipe for case in self.cases for each in (*case.route, *case.others)))

    @property
    def nodes(self) -> set[int]:
        return {node for case in self.cases for each in (*case.route, *case.others) for node in (each.down, each.up)}


def routes_of(facts: DesignFacts, file: str) -> list[SheetRoutes]:
    """The one that needs most comes first."""
    analysis, model = facts.analysis, facts.model
    chosen: list[tuple[Zone | None, list[tuple[str, Solution]]]] = [
        (zone, list(_conditions(analysis, zone))) for zone in analysis.zones
    ] or [(None, [] if model.profile.analysis == "zones" else _worst(analysis))]
    sheets = [SheetRoutes(_cases(model, cases), zone) for zone, cases in chosen]
    lacks = merged(_lacks(facts, sheet) for sheet in sheets)
    if lacks:
        raise refusal(file, Text("hand_in.incomplete", lacks=Paragraph(lacks)))
    return sorted(sheets, key=lambda sheet: -max(case.solution.required_m for case in sheet.cases))


def _lacks(facts: DesignFacts, sheet: SheetRoutes) -> Lacks:
    if not (sheet.cases and all(case.route for case in sheet.cases)):
        return facts.system.lacks or (Text("hand_in.no_route"),)
    hoses = (case.draw.hose.lacks for case in sheet.cases)
    volumes = [sheet.zone.secondary.total_lacks, sheet.zone.conditions["pa"].lacks] if sheet.zone else []
    return merged([*(facts.model.frictions[pipe].lacks for pipe in sheet.pipes), *hoses, *volumes])


def _conditions(analysis: Analysis, zone: Zone) -> Iterator[tuple[str, Solution]]:
    """Pa to Pd. The farthest head decides the volumes, so its route is shown even where another needs more."""
    side = zone.secondary
    # A route has Pd only as a case of its own.
    stated = [
        solution
        for solution in analysis.submitted.values()
        if analysis.model.is_route and solution.governing in side.heads
        if solution.outlet_head_m == SPLASH.several_heads_m
    ]
    worst = {}
    for name, condition in zone.conditions.items():
        solved = (each for each in (*condition.solutions, *stated * (name == "pd")) if each.solved)
        worst[name] = max(solved, key=lambda each: each.required_m, default=None)
    is_shown = any(solution and solution.governing == side.farthest for solution in worst.values())
    for name, solution in worst.items():
        farthest = zone.conditions[name].farthest if name == "pc" and not is_shown else None
        yield from ((name, each) for each in (solution, farthest) if each)


def _worst(analysis: Analysis) -> list[tuple[str, Solution]]:
    """The worst case that opens the legal count. Beside it stand that of the auxiliary hydrants, and any case that
    needs more, or that the supply or a reducing valve meets less well.
    """
    model = analysis.model
    own = [analysis.submitted.get(case.id) for case in model.submission.cases if case.flow_per_outlet_lpm]
    own += [analysis.submitted.get(case.id) for case in model.submission.cases if case.outlet_pressure_mpa]

    def kind_of(solution: Solution) -> str:
        if solution.governing in model.auxiliary or model.is_auxiliary_route:
            return "auxiliary"
        drawn_lpm = solution.total_flow_lpm - sum(flow for _, flow in model.shared)
        opened = outlets_served(drawn_lpm, model.duty.flow_lpm or 1) if model.is_route else len(solution.points)
        is_full = opened >= opened_at_once(analysis) and solution.governing in model.counted
        return "worst" if is_full and not any(solution is each for each in own) else "own"

    cases = [(kind_of(solution), solution) for solution in analysis.solutions() if solution.solved]
    cases.sort(key=lambda case: -round(case[1].required_m, 6))
    of_heads = [kind for kind, _ in cases if kind != "auxiliary"]
    if of_heads and of_heads[0] != "worst":
        cases += [("worst", solution) for solution in _of_full_count(analysis)]
        cases.sort(key=lambda case: -round(case[1].required_m, 6))
    firsts = (next((case for case in cases if case[0] == kind), None) for kind in ("worst", "auxiliary"))
    shown = list(filter(None, firsts))
    for measure in map(attrgetter, ("required_m", "shortfall_m")):
        most = max(cases, key=lambda case: measure(case[1]), default=None)
        if most and all(measure(most[1]) > measure(solution) + _SAME_M for _, solution in shown):
            shown.append(most)
    return shown


def opened_at_once(analysis: Analysis) -> int:
    duty = analysis.model.duty
    return min(duty.count, analysis.most_together) if analysis.model.profile.floor_caps_count else duty.count


def _of_full_count(analysis: Analysis) -> list[Solution]:
    """Where a floor or zone with fewer outlets needs most, the search has not kept the worst of the others."""
    model, count = analysis.model, opened_at_once(analysis)
    if model.is_route or analysis.duty_draws is None or len(model.counted) < count:
        return []
    groups = [group for group in analysis.groups if len(group) >= count] or [ints(model.counted)]
    found = worst_cases(model, analysis.duty_draws, groups, count)
    return [solution for draws in found.cases[:1] if (solution := solve_case(model, draws)).solved]


def _cases(model: HydraulicModel, chosen: Sequence[tuple[str, Solution]]) -> list[SheetCase]:
    alone = [_case(model, kind, solution, ()) for kind, solution in chosen]
    listed = set(SheetRoutes(alone).pipes)
    cases = [_case(model, kind, solution, listed) for kind, solution in chosen] if model.shared else alone
    at_node = Counter(node for node, _ in {(case.draw.node, case.draw.point) for case in cases if case.kind != "pa"})
    passed = {case.draw.point for case in cases if _is_passed(case) or at_node[case.draw.node] > 1}
    return [_to_its_outlet(model, case) if case.draw.point in passed and case.kind != "pa" else case for case in cases]


def _is_passed(case: SheetCase) -> bool:
    """Whether the last section carries anything but the outlet's own water."""
    return not case.route or abs(case.route[0].flow_lpm - case.solution.point_flows[case.place]) > _SAME_LPM


def _to_its_outlet(model: HydraulicModel, case: SheetCase) -> SheetCase:
    network, node, name = model.network, case.draw.node, model.name_of(case.draw.point)
    while name in network.node_number:
        name += "'"
    pipe = min(network.feeders(node) or [network.links[node][0][1]], key=lambda at: model.frictions[at].bore_mm or 0)
    last = RouteSection(pipe, node, node, round(case.solution.point_flows[case.place], 2), name)
    return case._replace(route=[last, *case.route])


def _case(model: HydraulicModel, kind: str, solution: Solution, listed: Collection[int]) -> SheetCase:
    """Of the pipes that are `listed` on the sheet, it has those too that carry another system's water."""
    network, place = model.network, solution.points.index(solution.governing)
    nodes = solution.draws.nodes.tolist()
    if solution.high_point is not None:
        # The route must pass the point that decides the head.
        first = int(network.feeds_from[solution.high_point])
        beyond = (at for at, node in enumerate(nodes) if first <= node < network.subtree_end[first])
        place = max(beyond, key=solution.point_needs.__getitem__, default=place)
    route = route_to(model, nodes[place], solution.flows)[::-1]
    shared = {pipe for node, _ in model.shared for pipe in route_to(model, node, solution.flows) if pipe in listed}
    meshes = {network.mesh_of_pipe[pipe] for pipe in (*route, *shared)} - {NONE}
    wet = (pipe for pipe in solution.flows if pipe in shared or network.mesh_of_pipe[pipe] in meshes)
    others = sorted(set(wet).difference(route), key=lambda pipe: (*network.ends[pipe][::-1], pipe))
    flows = _rounded(model, {pipe: solution.flows.get(pipe, 0.0) for pipe in (*route, *others)})

    def section(pipe: int) -> RouteSection:
        up, down = network.ends[pipe][:: 1 if solution.flows.get(pipe, 0.0) >= 0 else -1]
        return RouteSection(pipe, down, up, abs(flows[pipe]))

    return SheetCase(kind, solution, place, list(map(section, route)), list(map(section, others)))


def _rounded(model: HydraulicModel, flows: Mapping[int, float]) -> dict[int, float]:
    """So that they still add up at every node. Each is positive from its pipe's lower-numbered end."""
    ends = model.network.ends
    drawn: dict[int, float] = defaultdict(float)
    links: dict[int, list[tuple[int, int]]] = defaultdict(list)
    for pipe, flow in flows.items():
        low, high = ends[pipe]
        drawn[low], drawn[high] = drawn[low] - flow, drawn[high] + flow
        links[low].append((high, pipe))
        links[high].append((low, pipe))
    drawn = {node: round(flow, 2) for node, flow in drawn.items()}
    tree = [(node, pipe) for _, node, pipe in nearest_first(links, model.network.lengths, 0) if pipe != NONE]
    rounded = {pipe: round(flows[pipe], 1) for pipe in flows.keys() - {pipe for _, pipe in tree}}
    for pipe, flow in rounded.items():
        drawn[ends[pipe][0]] += flow
        drawn[ends[pipe][1]] -= flow
    for node, pipe in reversed(tree):
        rounded[pipe] = round(drawn[node] if node == ends[pipe][1] else -drawn[node], 2)
        drawn[sum(ends[pipe]) - node] += drawn[node]
    return rounded

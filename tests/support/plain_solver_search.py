"""Every candidate case, and the figures of a SPlash zone, by exhaustion."""

import math
from itertools import combinations

from tests.support import plain_solver_tables as tables


def floor_of(plain, name):
    own = plain.outlets[name]
    return [
        other["id"]
        for other in plain.outlets.values()
        if ("floor" in own and other.get("floor") == own["floor"])
        or abs(plain.rise(other["node"]) - plain.rise(own["node"])) <= 1.5 + 1e-9
    ]


def distances(plain, start):
    """From a node to each other: in plan, or along the pipes where there are no coordinates."""
    if "x_m" in plain.nodes[start]:
        plan = {name: (node["x_m"], node["y_m"]) for name, node in plain.nodes.items()}
        return {name: math.dist(plan[start], place) for name, place in plan.items()}
    found = dict.fromkeys(plain.nodes, math.inf) | {start: 0}
    before = None
    while found != before:
        before = dict(found)
        for pipe in plain.pipes:
            for near, far in ((pipe["from"], pipe["to"]), (pipe["to"], pipe["from"])):
                found[far] = min(found[far], found[near] + pipe["length_m"])
    return found


def neighbourhoods(plain):
    """For each head, its case; several where heads are equally near and need equally much."""
    alone = {name: plain.solve([name]).required_m for name in plain.outlets}
    for name, outlet in plain.outlets.items():
        far = distances(plain, outlet["node"])
        rank = {
            other: (round(far[plain.outlets[other]["node"]], 7), -round(alone[other], 6))
            for other in floor_of(plain, name)
            if other != name
        }
        wanted = min(plain.count - 1, len(rank))
        last = sorted(rank.values())[wanted - 1] if wanted else (-1, 0)
        sure = [other for other in rank if rank[other] < last]
        tied = [other for other in rank if rank[other] == last]
        yield [(name, *sure, *rest) for rest in combinations(tied, wanted - len(sure))]


def rooms_of(plain, names):
    rooms = {}
    for name in names:
        rooms.setdefault(plain.outlets[name]["room"], []).append(name)
    return list(rooms.values())


def subsets(names, count):
    return list(combinations(names, min(count, len(names))))


def candidate_cases(plain):
    kind = plain.system["type"]
    if kind in ("sprinkler", "other"):
        cases = [case for choices in neighbourhoods(plain) for case in choices]
    elif kind == "mains_sprinkler":
        cases = [case for room in rooms_of(plain, plain.outlets) for case in subsets(room, plain.count)]
    elif kind == "hydrant_outdoor":
        cases = subsets(list(plain.outlets), plain.count)
    else:
        cases = [case for name in plain.outlets for case in subsets(floor_of(plain, name), plain.count) if name in case]
    return sorted({tuple(sorted(case)) for case in cases})


def zone_figures(plain, unit):
    """Under the names that the result gives them."""

    def beyond(node):
        """The pipes from the valve to a node, or None if it is not in the zone."""
        nodes = [far for _, far in plain.via[node]]
        if unit["node"] not in nodes:
            return None
        return [pipe for pipe, _ in plain.via[node][nodes.index(unit["node"]) + 1 :]]

    def volume(nodes, heads):
        pipes = {pipe["id"]: pipe for node in nodes for pipe in beyond(node)}
        hoses = filter(None, (tables.flexible_hose(plain.outlets[name]) for name in heads))
        return sum(map(tables.volume_l, pipes.values())) + sum(float(hose["volume_l"]) for hose in hoses)

    def route_volume(head):
        room = next(room for room in rooms if head in room)
        return volume([plain.outlets[name]["node"] for name in room], room)

    def run(head):
        outlet = plain.outlets[head]
        pipes = sum(pipe["length_m"] for pipe in beyond(outlet["node"]))
        return round(pipes + outlet.get("flexible_hose_mm", 0) / 1000, 9)

    def worst(cases, flow, head, actual=False):
        found = [plain.solve(case, flow, head, actual) for case in cases]
        solutions.extend(found)
        return max((solution.required_m for solution in found), default=None)

    solutions = []
    nodes = [node for node in plain.nodes if beyond(node) is not None]
    heads = [name for name, outlet in plain.outlets.items() if outlet["node"] in nodes]
    rooms = rooms_of(plain, heads)
    alone = {head: plain.solve([head], 30, 10, actual=False) for head in heads}
    farthest = max(heads, key=lambda head: (run(head), round(route_volume(head), 9), alone[head].required_m))
    total, route = volume(nodes, heads), route_volume(farthest)
    flows = tables.splash_flows({pipe["material"] for node in nodes for pipe in beyond(node)}, max(total, 2 * route))
    singly = [[head] for head in heads]
    several = [case for room in rooms if len(room) >= 3 for case in subsets(room, 4)]
    test, tee = alone[farthest], unit.get("test_node", unit["node"])
    # A tee at the valve's own node is ahead of the valve.
    at_tee = test.drops[tee] - (tables.valve_unit_loss(30) if tee == unit["node"] else 0)
    figures = {
        "total_volume_l": total,
        "route_volume_l": route,
        "design_volume_l": max(total, 2 * route),
        "flow_a_lpm": flows and flows[0],
        "flow_b_lpm": flows and flows[1],
        "pa_m": flows and worst([[{"id": unit["id"], "node": unit["node"]}]], flows[0], 0),
        "pb_m": flows and worst(singly, flows[1], 0),
        "pc_m": worst(singly, 30, 10),
        "pd_m": worst(several, 15 if plain.actual else 20, 2.5, plain.actual),
        "test_pressure_m": test.required_m - plain.detector_m - at_tee - plain.rise(tee),
    }
    return figures, solutions

"""Every choice of outlets, and the figures of a SPlash zone, by exhaustion."""

from itertools import combinations

from tests.support import plain_solver_tables as tables


def floors_of(plain):
    """Each label's outlets, with any others within 1.5 m of the height of one of them."""
    rises = {name: plain.rise(outlet["node"]) for name, outlet in plain.outlets.items()}
    for label in {outlet["floor"] for outlet in plain.outlets.values()}:
        own = [rises[name] for name, outlet in plain.outlets.items() if outlet["floor"] == label]
        yield [name for name, rise in rises.items() if any(abs(rise - other) <= 1.5 + 1e-9 for other in own)]


def rooms_of(plain, names):
    rooms = {}
    for name in names:
        rooms.setdefault(plain.outlets[name]["room"], []).append(name)
    return list(rooms.values())


def subsets(names, count):
    return list(combinations(names, min(count, len(names))))


def every_choice(plain):
    kind = plain.system["type"]
    groups = {"mains_sprinkler": lambda: rooms_of(plain, plain.outlets), "hydrant_outdoor": lambda: [plain.outlets]}
    together = groups.get(kind, lambda: floors_of(plain))()
    return sorted({tuple(sorted(case)) for group in together for case in subsets(list(group), plain.count)})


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

"""Lays a route out as a network: the names, ends, heights, outlet and case that its sheet leaves unsaid.

It works on plain data that has passed the schema. Pipes keep their places in the list, so a flaw still finds its row.
"""

from collections import Counter
from collections.abc import Container, Iterator
from itertools import count, pairwise, product
from string import ascii_uppercase

from checker.errors import Flaw, Where
from checker.graph import NONE, nearest_first
from checker.law.tables import size_number
from checker.submission.models import Submission
from checker.submission.references import Data, items
from checker.submission.resolved import stated
from checker.submission.writing import plain_data
from checker.wording import Text

_NEAR_SUPPLY = {"foot_valve", "check_valve", "saddle", "meter_tangential", "meter_axial", "single_check_valve"}
_NEAR_OUTLET = {"hydrant_valve", "angle_valve", "flexible_pipe"}
_NEED_A_DIRECTION = ("rise_m", "booster", "reduced_to_mpa")
_OF_THE_OUTLET = ("kind", "hose", "hose_loss_m", "flexible_hose_mm")
_OF_THE_ROW = ("flow_lpm", "loss_m", "unit_loss_m_per_100m")
_HEIGHTS_AGREE_M = 0.05


class UnclearRouteError(Exception):
    def __init__(self, where: Where, cause: str, **values: object) -> None:
        self.flaw = Flaw(where, Text(f"input.{cause}", **values))


def laid_out(submission: Submission) -> Submission:
    """The submission is valid. Afterwards its `route` has a rise only if the heights in between are not known."""
    return Submission.model_validate(network_of(plain_data(submission))) if submission.system.is_route else submission


def network_of(data: Data) -> Data:
    data = {name: _tidied(value) for name, value in stated(data).items()}
    route, pipes, supply = data.setdefault("route", {}), data["pipes"], data["supply"]
    for pipe, name in zip(pipes, section_names(pipes), strict=True):
        pipe["id"] = name
    if data.get("nodes") or any("from" in pipe or "to" in pipe for pipe in pipes):
        for at, pipe in items(data, "pipes"):
            for end in {"from", "to"} - pipe.keys():
                raise UnclearRouteError((*at, end), "ends_on_all_or_none")
        supply["node"] = supply.get("node") or _supply_end(data)
    else:
        _chain(data)
    ends = list(dict.fromkeys(pipe[end] for pipe in pipes for end in ("from", "to")))
    data["nodes"] = data.get("nodes") or [{"id": name} for name in ends]
    if supply["node"] not in ends:
        return data
    _add_outlets(data)
    steps = list(_steps(data, ends))
    _add_valve_unit(data, steps)
    _set_heights(data, steps)
    _add_case(data, route.pop("claimed", {}))
    return data


def with_pipe_names(submission: Submission) -> Submission:
    """Each pipe bears the id that it is given when the route is laid out."""
    if all(pipe.id for pipe in submission.pipes):
        return submission
    names = section_names([{"id": pipe.id} for pipe in submission.pipes])
    pipes = tuple(pipe.model_copy(update={"id": name}) for pipe, name in zip(submission.pipes, names, strict=True))
    return submission.model_copy(update={"pipes": pipes})


def section_names(pipes: list[Data]) -> Iterator[object]:
    """One with no id is known by its number."""
    taken = {str(pipe.get("id")) for pipe in pipes}
    for place, pipe in enumerate(pipes, 1):
        numbers = (f"No.{place}{'+' * marks}" for marks in count())
        yield pipe.get("id") or next(name for name in numbers if name not in taken)


def _tidied(value: object) -> object:
    """A copy that may be changed, with no nulls."""
    if isinstance(value, list | tuple):
        return [_tidied(item) for item in value]
    return {name: _tidied(item) for name, item in stated(value).items()} if isinstance(value, dict) else value


def _letters(taken: Container[str | None]) -> Iterator[str]:
    words = ("".join(word) for length in count(1) for word in product(ascii_uppercase, repeat=length))
    return (word for word in words if word not in taken)


def _chain(data: Data) -> None:
    """Joins the pipes end to end, in the order of the list."""
    pipes, supply = data["pipes"], data["supply"]
    starts_at_supply = _nearest_supply(data, [pipes[0], pipes[-1]]) == 0
    letters = _letters([supply.get("node")])
    names = [next(letters) for _ in range(len(pipes) + 1)]
    at_supply = 0 if starts_at_supply else -1
    names[at_supply] = supply.setdefault("node", names[at_supply])
    for pipe, ends in zip(pipes, pairwise(names), strict=True):
        pipe["from"], pipe["to"] = ends if starts_at_supply else ends[::-1]


def _loose_ends(data: Data) -> list[tuple[str, Data]]:
    ends = [(pipe[end], pipe) for pipe in data["pipes"] for end in ("from", "to")]
    pipes_at = Counter(name for name, _ in ends)
    return [(name, pipe) for name, pipe in ends if pipes_at[name] == 1]


def _supply_end(data: Data) -> str:
    drawn_at = {each.get("node") for name in ("outlets", "shared_flows") for _, each in items(data, name)}
    ends = [(name, pipe) for name, pipe in _loose_ends(data) if name not in drawn_at]
    if not ends:
        raise UnclearRouteError(("supply", "node"), "missing")
    return ends[_nearest_supply(data, [pipe for _, pipe in ends]) if ends[1:] else 0][0]


def _nearest_supply(data: Data, ends: list[Data]) -> int:
    """Of the pipes at the ends, in the list's order: by what is stated, else by their flows, fittings and sizes."""
    if starts_at := data["route"].get("starts_at"):
        return 0 if starts_at == "supply" else len(ends) - 1
    by_flow = all("flow_lpm" in pipe for pipe in ends)

    def signs(own: Data) -> tuple[float, ...]:
        pipe = {**data.get("pipe_defaults", {}), **own}
        kinds = {fitting["type"] for fitting in pipe.get("fittings", ()) if fitting.get("count", 1)}
        near = bool(kinds & _NEAR_SUPPLY) - bool(kinds & _NEAR_OUTLET)
        return -pipe.get("secondary", False), pipe["flow_lpm"] if by_flow else 0, near, size_number(pipe["size"])

    ranks = [signs(pipe) for pipe in ends]
    best = [place for place, rank in enumerate(ranks) if rank == max(ranks)]
    matters = len(ends) > 2 or any(pipe.get(field) for pipe in data["pipes"] for field in _NEED_A_DIRECTION)
    if (
        best[1:]
        and data["pipes"][1:]
        and (matters or len({pipe.get("flow_lpm") for pipe in data["pipes"]} - {None}) > 1)
    ):
        raise UnclearRouteError(("route", "starts_at"), "which_end")
    return best[-1]


def _add_outlets(data: Data) -> None:
    route = data["route"]
    if not data.get("outlets"):
        drawn_at = {data["supply"]["node"], *(flow["node"] for _, flow in items(data, "shared_flows"))}
        ends = [name for name, _ in _loose_ends(data) if name not in drawn_at]
        if not ends:
            raise UnclearRouteError(("outlets",), "missing")
        data["outlets"] = [{"id": f"H{place}", "node": name} for place, name in enumerate(ends, 1)]
    common = {field: route[field] for field in _OF_THE_OUTLET if field in route}
    if "finish" in route:
        if data.get("rooms"):
            raise UnclearRouteError(("route", "finish"), "finish_beside_rooms")
        names = dict.fromkeys(outlet.setdefault("room", "R1") for outlet in data["outlets"])
        data["rooms"] = [{"id": name, "finish": route["finish"]} for name in names]
    data["outlets"] = [common | outlet for outlet in data["outlets"]]


def _steps(data: Data, names: list[str]) -> Iterator[tuple[str, Data, str]]:
    """Each node's way from the supply: the node before it, the pipe, and itself."""
    number, pipes = {name: place for place, name in enumerate(names)}, data["pipes"]
    links: list[list[tuple[int, int]]] = [[] for _ in names]
    for place, pipe in enumerate(pipes):
        links[number[pipe["from"]]].append((number[pipe["to"]], place))
        links[number[pipe["to"]]].append((number[pipe["from"]], place))
    for _, node, place in nearest_first(links, [1.0] * len(pipes), number[data["supply"]["node"]]):
        if place != NONE:
            pipe = pipes[place]
            yield pipe["to" if pipe["from"] == names[node] else "from"], pipe, names[node]


def _add_valve_unit(data: Data, steps: list[tuple[str, Data, str]]) -> None:
    """It stands where the pipes marked as secondary begin."""
    valve = next((before for before, pipe, _ in steps if pipe.get("secondary")), None)
    units = data.get("valve_units") or ([{"id": "U1"}] if valve else [])
    for place, unit in enumerate(units):
        if "node" not in unit and (valve is None or units[1:]):
            raise UnclearRouteError(("valve_units", place, "node"), "valve_place")
        unit.setdefault("node", valve)
    data["valve_units"] = units
    for at, length in items(data, "zone_lengths"):
        if "valve_unit" not in length and units[1:]:
            raise UnclearRouteError((*at, "valve_unit"), "missing")


def _set_heights(data: Data, steps: list[tuple[str, Data, str]]) -> None:
    route, pipes, supply, far = data["route"], data["pipes"], data["supply"]["node"], data["outlets"][0]["node"]
    given = {node["id"]: node["z_m"] for node in data["nodes"] if "z_m" in node}
    heights, total = {supply: given.get(supply, 0.0)}, route.pop("rise_m", None)
    has_devices = data["valve_units"] or any(pipe.get("booster") or pipe.get("reduced_to_mpa") for pipe in pipes)
    if any("rise_m" in pipe for pipe in pipes):
        for before, pipe, node in steps:
            heights[node] = round(heights[before] + pipe.get("rise_m", 0.0), 9)
    elif len(set(given.values())) > 2 or (has_devices and len(given) == len(data["nodes"])):
        for at, node in items(data, "nodes"):
            if "z_m" not in node:
                raise UnclearRouteError((*at, "z_m"), "missing")
        heights = given
    elif far in given and supply in given:
        route["rise_m"] = given[far] - given[supply]
        heights = {node["id"]: given[far] for node in data["nodes"]} | given
    elif total is not None:
        route["rise_m"] = total
        heights = {node["id"]: heights[supply] + total for node in data["nodes"]} | given | heights
    else:
        raise UnclearRouteError(("route", "rise_m"), "rise_required")
    rise = heights.get(far, 0.0) - heights.get(supply, 0.0)
    if total is not None and far in heights and abs(rise - total) > _HEIGHTS_AGREE_M:
        raise UnclearRouteError(("route", "rise_m"), "rises_differ", stated=total, found=round(rise, 3))
    for at, node in items(data, "nodes"):
        height = heights.get(node["id"], 0.0)
        if abs(node.setdefault("z_m", height) - height) > _HEIGHTS_AGREE_M:
            raise UnclearRouteError((*at, "z_m"), "rises_differ", stated=node["z_m"], found=height)


def _add_case(data: Data, totals: Data) -> None:
    """The figures on the pipes and on the route become the claims of one case, with every listed head open."""
    figures = [{field: pipe.pop(field) for field in _OF_THE_ROW if field in pipe} for pipe in data["pipes"]]
    rows = [{"pipe": pipe["id"], **own} for pipe, own in zip(data["pipes"], figures, strict=True) if own]
    if data.get("cases"):
        for place, own in enumerate(figures):
            if own:
                raise UnclearRouteError(("pipes", place, next(iter(own))), "claims_beside_cases")
        if totals:
            raise UnclearRouteError(("route", "claimed", next(iter(totals))), "claims_beside_cases")
    elif rows or totals or (len(data["outlets"]) == 1 and not data["valve_units"]):
        heads = [outlet for outlet in data["outlets"] if outlet.get("kind") != "auxiliary_hydrant"]
        outlets = [outlet["id"] for outlet in heads or data["outlets"]]
        data["cases"] = [{"id": "1", "outlets": outlets, "claimed": {**totals, "pipes": rows}}]

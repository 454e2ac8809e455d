"""The pump, tank or pressure that the piping needs, and the water."""

import math
from collections.abc import Iterator, Sequence

from checker.advice.checks import fact_of
from checker.advice.remedies.change import Change, Path, advice, down, joined, up
from checker.advice.remedies.needs import Demand, demand_of
from checker.advice.remedies.trial import Trial
from checker.hydraulics.formulas import loss_m
from checker.hydraulics.supply import Pump, curve_head
from checker.law.constants import METRES_PER_MPA
from checker.rulebook.judging import Judgement
from checker.submission.curves import CurvePoint
from checker.submission.models import Supply
from checker.unsure import bounds, known_part
from checker.wording import Text

Curve = list[tuple[float, float]]

# Not law. A fire pump of more head is hardly sold, and a building that needs one is given pumps in series.
_MOST_PUMP_M = 200
# A usual curve, as shares of the rated flow and head.
_USUAL_CURVE = ((0.0, 1.15), (1.0, 1.0), (1.5, 0.75))
# A test of the highest pressure draws up to this many times the rated flow of a booster on a main.
_BOOSTER_CURVE = ((0.0, 1.15), (1.0, 1.0), (2.0, 0.5))


def needed_flow_lpm(design: Trial) -> float:
    """The greatest that any rule on the pump's flow, or any case, asks of it."""
    system = design.facts.system
    by_law = (known_part(system.outlets_at_once) or 0) * (known_part(system.pump_flow_each_lpm) or 0)
    limits = (each.limit for each in design.open if fact_of(each.check) == "rated_flow_lpm")
    flows = (solution.total_flow_lpm for solution in design.solved)
    return up(max(by_law + system.shared_flow_lpm, *flows, *filter(None, map(known_part, limits))), 0)


def is_wrong_kind(design: Trial) -> bool:
    """Whether a rule bars the main or inlet that feeds it, whatever its pressure."""
    failures = (each for each in design.open if each.status == "fail")
    return design.submission.supply.type != "pump" and any("supply_type" in fact_of(one.check) for one in failures)


def _need_m(design: Trial) -> float:
    return max(map(demand_of(design).of, design.solved), default=math.inf)


def stronger(design: Trial, _: Sequence[Judgement]) -> Iterator[Change]:
    supply, need_m = design.submission.supply, _need_m(design)
    if need_m == math.inf:
        return
    if is_wrong_kind(design):
        yield from _own_pump(design)
    elif supply.type == "pump":
        yield from _pumps(design, need_m - (supply.pressure_mpa or 0.0) * METRES_PER_MPA, supply.rated_head_m or 0.0)
    elif supply.type == "gravity_tank":
        yield from _higher_tank(design, demand_of(design))
    elif supply.type == "mains":
        yield from _booster(design, need_m)
    elif need_m <= _MOST_PUMP_M:
        pressure = up(need_m / METRES_PER_MPA, 2 if supply.type == "inlet" else 3)
        edits: dict[Path, object] = {("supply", "pressure_mpa"): pressure}
        if supply.highest_pressure_mpa is not None and supply.highest_pressure_mpa < pressure:
            edits["supply", "highest_pressure_mpa"] = pressure
        yield Change(edits, advice(f"pressure.{supply.type}", value=pressure))


def weaker(design: Trial, _: Sequence[Judgement]) -> Iterator[Change]:
    """A pump or pressure tank that gives just what is needed. Nobody can turn down a main."""
    supply, need_m = design.submission.supply, _need_m(design)
    if supply.type == "pump" and need_m < (supply.rated_head_m or 0):
        yield from _pumps(design, need_m - (supply.pressure_mpa or 0.0) * METRES_PER_MPA, 0.0)
    elif supply.type == "pressure_tank" and need_m < math.inf:
        pressure = up(need_m / METRES_PER_MPA, 3)
        edits: dict[Path, object] = {("supply", name): pressure for name in ("pressure_mpa", "highest_pressure_mpa")}
        yield Change(edits, advice("lower_tank_pressure", value=pressure))


def _pumps(design: Trial, need_m: float, least_m: float) -> Iterator[Change]:
    """With no curve, a certified pump."""
    supply = design.submission.supply
    flow, head = max(needed_flow_lpm(design), supply.rated_flow_lpm or 0.0), max(up(need_m, 1), least_m, 1.0)
    if head > max(_MOST_PUMP_M, least_m):
        return
    for curve in _curves(supply, flow, head):
        yield _pump(supply, flow, head, curve)


def _curves(old: Pump, flow_lpm: float, head_m: float) -> Iterator[Curve]:
    """The old pump's in proportion, and then a usual one. A pump that had none gets none."""
    if not old.curve:
        yield []
        return
    at_rating = bounds(curve_head(old, old.rated_flow_lpm))[0] if old.rated_flow_lpm else -math.inf
    if old.rated_flow_lpm and old.rated_head_m and at_rating > 0:
        rated_lpm, rated_m = old.rated_flow_lpm, min(old.rated_head_m, at_rating)
        yield _scaled([(one.flow_lpm / rated_lpm, one.head_m / rated_m) for one in old.curve], flow_lpm, head_m)
    yield _scaled(_USUAL_CURVE, flow_lpm, head_m)


def _scaled(shape: Sequence[tuple[float, float]], flow_lpm: float, head_m: float) -> Curve:
    return sorted((up(at * flow_lpm, 1), (up if at else down)(share * head_m, 1)) for at, share in shape)


def _pump(supply: Supply, flow_lpm: float, head_m: float, curve: Curve) -> Change:
    edits: dict[Path, object] = {("supply", "rated_flow_lpm"): flow_lpm, ("supply", "rated_head_m"): head_m}
    words = advice("pump" if curve else "certified_pump", flow=flow_lpm, head=head_m)
    if supply.model:
        edits["supply", "model"] = None
    if not curve:
        return Change({**edits, ("supply", "certified"): True}, words)
    return joined([Change(edits, words), _with_curve(("supply",), curve)])


def _with_curve(pump: Path, curve: Curve) -> Change:
    stated = tuple(CurvePoint.model_construct(flow_lpm=flow, head_m=head) for flow, head in curve)
    points = [advice("point", flow=flow, head=head)[0] for flow, head in curve]
    return Change({(*pump, "curve"): stated}, advice("curve", points=points))


def in_series(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    """Another booster on a pipe, of the same head."""
    network, name = design.model.network, failures[0].subject.name
    old, path = network.pipes[network.pipe_number[name]].booster, ("pipes", name, "booster")
    if old is None or old.rated_flow_lpm is None:
        return
    limits = (known_part(each.limit) for each in failures if fact_of(each.check) == "booster_flow_lpm")
    flow = up(max([old.rated_flow_lpm, *filter(None, limits)]), 0)
    rating = Change({(*path, "rated_flow_lpm"): flow}, advice("in_series", name=name, value=flow), stale=True)
    head = old.rated_head_m or bounds(curve_head(old, old.rated_flow_lpm))[0]
    for curve in _curves(old, flow, head) if head > 0 else [[]]:
        yield joined([rating, _with_curve(path, curve)]) if curve else rating


def _own_pump(design: Trial) -> Iterator[Change]:
    """In place of a main or inlet. The water is a later topic's."""
    edits: dict[Path, object] = {("supply", name): None for name in ("pressure_mpa", "highest_pressure_mpa")}
    old = Text(f"terms.supply.{design.submission.supply.type}")
    first = Change(edits | {("supply", "type"): "pump"}, advice("own_pump", old=old), stale=True)
    pumped = design.after(first)
    return (joined([first, pump]) for pump in _pumps(pumped, _need_m(pumped), 0.0))


def _booster(design: Trial, need_m: float) -> Iterator[Change]:
    """The main's pressure is the utility's fact, and no plan may write another."""
    supply, highest = design.submission.supply, design.analysis.highest
    if supply.pressure_mpa is None or need_m > _MOST_PUMP_M:
        return
    first = Change({("supply", "type"): "pump"}, advice("booster", value=up(need_m / METRES_PER_MPA, 3)))
    # Some rules ask more of a pump than of a main.
    pumped = design.after(first)
    head, flow = max(up(_need_m(pumped) - supply.pressure_mpa * METRES_PER_MPA, 1), 3.0), needed_flow_lpm(pumped)
    curve = _scaled(_BOOSTER_CURVE, flow, head)
    if highest and highest.flow_lpm > curve[-1][0]:
        curve[-1] = up(highest.flow_lpm, 0), curve[-1][1]
    yield joined([first, _pump(supply, flow, head, curve)])


def _higher_tank(design: Trial, demand: Demand) -> Iterator[Change]:
    """Each metre of height adds a metre to the pipes from the tank, and so some friction."""
    network, frictions, route = design.model.network, design.model.frictions, design.stated.route
    pipes = sorted(pipe for _, pipe in network.links[0])
    rise = 0.0
    for solution in design.solved:
        lost = max(loss_m(frictions[pipe].per_metre, solution.flows.get(pipe, 0.0)) for pipe in pipes)
        if lost * demand.margin >= 1:
            return
        rise = max(rise, up(demand.of(solution) / (1 - lost * demand.margin), 1))
    tank, names = network.nodes[0], [network.pipes[pipe].id for pipe in pipes]
    edits: dict[Path, object] = {("nodes", tank.id, "z_m"): round(tank.z_m + rise, 6)}
    if route and route.rise_m is not None and not design.stated.nodes:
        edits = {("route", "rise_m"): round(route.rise_m - rise, 6)}
    for name, pipe in zip(names, pipes, strict=True):
        edits["pipes", name, "length_m"] = round(network.lengths[pipe] + rise, 6)
    yield Change(edits, advice("tank", rise=rise, pipes=names), stale=True)


def more_water(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    needs = [known_part(failure.limit) for failure in failures] or [known_part(design.facts.system.water_needed_m3)]
    if volume := max(filter(None, needs), default=None):
        water = Change({("supply", "water_m3"): up(volume, 2)}, advice("set.water_m3", value=up(volume, 2)))
        yield joined([water, *_larger_tank(design, water)])


def _larger_tank(design: Trial, water: Change) -> Iterator[Change]:
    """A rule lets water fill only some share of a pressure tank."""
    if tank_m3 := design.submission.supply.tank_m3:
        for each in design.after(water).open:
            is_of_tank = any("tank_m3" in limit.names for limit in each.check.limits)
            if is_of_tank and (held := known_part(each.value)) and (most := known_part(each.limit)) and held > most:
                volume = up(tank_m3 * held / most, 2)
                yield Change({("supply", "tank_m3"): volume}, advice("set.tank_m3", value=volume))

"""Another pump, tank or mains pressure."""

import math
from collections.abc import Iterator, Sequence

from checker.advice.remedies.change import Change, Path, advice, down, up
from checker.advice.remedies.limits import within_limit
from checker.advice.remedies.trial import Trial
from checker.hydraulics.formulas import loss_m
from checker.hydraulics.solution import Solution
from checker.hydraulics.supply import available_head, curve_head
from checker.law.constants import METRES_PER_MPA
from checker.rulebook.expressions import Scope
from checker.rulebook.judging import Judgement
from checker.submission.curves import CurvePoint
from checker.submission.models import Supply
from checker.unsure import bounds
from checker.wording import Text

Curve = list[tuple[float, float]]


def solved_cases(design: Trial) -> list[Solution]:
    return [solution for solution in design.analysis.solutions() if solution.solved]


def stronger(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    supply, solutions = design.submission.supply, solved_cases(design)
    # A local rule may ask for a margin above the need.
    margin = max(_margin_asked(design, failure) for failure in failures)
    if again := design.analysis.as_claimed:
        solutions += [solution for solution in again.solutions() if solution.solved]
    # The sheet's own head, and its margin, must be met too.
    system, most = design.facts.system, max((solution.required_m for solution in solutions), default=0.0)
    margin = max(
        margin, max(system.claimed_need_m or 0.0, system.claimed_with_margin_m or 0.0) - most if most > 0 else 0.0
    )
    need = most + margin
    if supply.type == "pump":
        yield from _stronger_pump(supply, solutions, need - (supply.pressure_mpa or 0.0) * METRES_PER_MPA, margin)
    elif supply.type == "gravity_tank":
        yield from _higher_tank(design, solutions, margin)
    else:
        pressure = up(need / METRES_PER_MPA, 3)
        edits: dict[Path, object] = {("supply", "pressure_mpa"): pressure}
        if supply.highest_pressure_mpa is not None and supply.highest_pressure_mpa < pressure:
            edits["supply", "highest_pressure_mpa"] = pressure
        yield Change(edits, advice(f"pressure.{supply.type}", value=pressure))


def _margin_asked(design: Trial, failure: Judgement) -> float:
    need = getattr(failure.subject, "needed_head_m", design.facts.system.required_head_m)
    return max(failure.limit - need, 0.0) if isinstance(failure.limit, float) and isinstance(need, float) else 0.0


def _curve_of(supply: Supply) -> Curve:
    return sorted((point.flow_lpm, point.head_m) for point in supply.curve)


def _pump(supply: Supply, flow_lpm: float | None, head_m: float | None, curve: Curve) -> Change:
    """Sets only what differs, so that another change may follow."""
    points = tuple(CurvePoint.model_construct(flow_lpm=flow, head_m=head) for flow, head in curve)
    fields = {"rated_flow_lpm": flow_lpm, "rated_head_m": head_m}
    edits: dict[Path, object] = {("supply", name): new for name, new in fields.items() if new != getattr(supply, name)}
    rating = "pump" if flow_lpm and head_m else "pump_head" if head_m else "pump_flow"
    words: tuple[Text, ...] = advice(rating, flow=flow_lpm, head=head_m)
    if curve != _curve_of(supply):
        edits["supply", "curve"] = points
        words += advice("curve", points=[advice("point", flow=flow, head=head)[0] for flow, head in curve])
    return Change(edits, words)


def _widened(supply: Supply, ratio: float) -> Supply:
    """A pump of the same heads at so many times the flows."""
    curve = tuple(point.model_copy(update={"flow_lpm": up(point.flow_lpm * ratio, 1)}) for point in supply.curve)
    rated = supply.rated_flow_lpm and up(supply.rated_flow_lpm * ratio, 1)
    return supply.model_copy(update={"rated_flow_lpm": rated, "curve": curve})


def _stronger_pump(supply: Supply, solutions: Sequence[Solution], need: float, margin: float) -> Iterator[Change]:
    most = max((solution.total_flow_lpm for solution in solutions), default=0.0)
    known_to = max([supply.rated_flow_lpm or 0.0, *(point.flow_lpm for point in supply.curve)])
    pump = _widened(supply, up(most, 0) / known_to) if 0 < known_to < most else supply
    head = max(up(need, 1), supply.rated_head_m or 0.0)
    rated = pump.model_copy(update={"rated_head_m": head})
    shortfalls = [
        each.required_m + margin - bounds(available_head(rated, each.total_flow_lpm))[1] for each in solutions
    ]
    # The curve must reach the rated head too. Lifting it as far as that head rose keeps its shape, at more pressure.
    rise = head - (supply.rated_head_m or head)
    below = head - bounds(curve_head(pump, pump.rated_flow_lpm or 0.0))[1]
    for lift in dict.fromkeys(up(max(0.0, least, *shortfalls), 1) for least in (min(rise, below), rise)):
        curve = [(flow, round(old + lift, 3)) for flow, old in _curve_of(pump)]
        yield _pump(supply, pump.rated_flow_lpm if known_to else up(most, 0), head, curve)


def _higher_tank(design: Trial, solutions: Sequence[Solution], margin: float) -> Iterator[Change]:
    """Each metre of height adds a metre to the pipes from the tank, and so some friction."""
    network, frictions = design.model.network, design.model.frictions
    pipes = sorted(pipe for _, pipe in network.links[0])
    rise = 0.0
    for solution in solutions:
        gain = 1 - max(loss_m(frictions[pipe].per_metre, solution.flows.get(pipe, 0.0)) for pipe in pipes)
        if gain <= 0:
            return
        rise = max(rise, up((solution.required_m + margin) / gain, 1))
    tank, names = network.nodes[0], [network.pipes[pipe].id for pipe in pipes]
    edits: dict[Path, object] = {("nodes", tank.id, "z_m"): tank.z_m + rise}
    edits |= {
        ("pipes", name, "length_m"): network.lengths[pipe] + rise for name, pipe in zip(names, pipes, strict=True)
    }
    yield Change(edits, advice("tank", node=tank.id, rise=rise, height=tank.z_m + rise, pipes=names), stale=True)


def weaker(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    """A pump or pressure tank that gives less, if the worst case can spare it. Nobody can turn down a main."""
    supply, highest = design.submission.supply, design.analysis.highest
    limit = within_limit(failures[0], 3)
    if highest is None or limit is None or supply.type not in ("pump", "pressure_tank"):
        return
    allowed = limit * METRES_PER_MPA + highest.needs - design.model.detector_m
    uncapped = allowed[highest.ceilings - highest.needs > limit * METRES_PER_MPA]
    drop = up(bounds(highest.supply_head)[1] - float(uncapped.min(initial=math.inf)), 1) if len(uncapped) else math.inf
    solutions = solved_cases(design)
    need = max((solution.required_m for solution in solutions), default=0.0)
    if supply.type == "pressure_tank":
        pressure = down((bounds(highest.supply_head)[1] - drop) / METRES_PER_MPA, 3) if drop < math.inf else 0.0
        if pressure * METRES_PER_MPA >= need > 0:
            least = min(pressure, supply.pressure_mpa or pressure)
            edits: dict[Path, object] = {
                ("supply", "highest_pressure_mpa"): pressure,
                ("supply", "pressure_mpa"): least,
            }
            yield Change(edits, advice("lower_tank_pressure", value=pressure))
    elif supply.rated_head_m and supply.rated_head_m - drop >= max(need, 1.0):
        # In proportion, so that the curve keeps the shape that the rules ask for.
        share = 1 - drop / bounds(highest.supply_head)[1]
        curve = [(flow, down(head * share, 1)) for flow, head in _curve_of(supply)]
        yield _pump(supply, supply.rated_flow_lpm, down(supply.rated_head_m * share, 1), curve)


def more_flow(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    supply, flow = design.submission.supply, within_limit(failures[0], 0)
    if flow and supply.rated_flow_lpm:
        yield _pump(supply, flow, supply.rated_head_m, _curve_of(_widened(supply, flow / supply.rated_flow_lpm)))


def flatter_curve(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    failure, supply = failures[0], design.submission.supply
    head = within_limit(failure, 1)
    reading = failure.check.value.argument if failure.check.value else None
    if head is None or reading is None:
        return
    flow = up(Scope(design.facts.system).evaluate(reading), 1)
    before = [(at, max(old, head)) for at, old in _curve_of(supply) if at < flow]
    beyond = [(at, min(old, head)) for at, old in _curve_of(supply) if at > flow]
    yield _pump(supply, supply.rated_flow_lpm, supply.rated_head_m, [*before, (flow, head), *beyond])

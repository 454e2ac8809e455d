"""The smallest sizes that pass with a given supply, never growing toward the outlet.

Each round finds the least steel for the flows and heads of the last recomputation, and recomputes that choice. In a
tree with fixed flows the first round is exact. Loops, actual flows and SPlash's volumes take a few more.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence

from checker.advice.remedies.change import Change, advice, joined
from checker.advice.remedies.needs import Demand, demand_of
from checker.advice.remedies.pipes import replacing
from checker.advice.remedies.supply import is_wrong_kind, needed_flow_lpm
from checker.advice.remedies.trial import Trial
from checker.advice.sizing.least_steel import least_steel
from checker.advice.sizing.loads import Loads, loads_of
from checker.advice.sizing.options import Link, links_of, speed, steel
from checker.hydraulics.friction import Friction
from checker.hydraulics.supply import available_head
from checker.law.constants import METRES_PER_MPA
from checker.rulebook.judging import Judgement
from checker.unsure import bounds

# Not law. Water that runs faster than the first, in m/s, is in a hopeless pipe, which is then sized for the second.
HOPELESS, USUAL = 7.0, 3.0
# Sound pipe grows to suit a weak supply only while that takes no more than so many times the steel, in so many pipes.
_MOST_GROWTH, _MOST_PIPES = 1.3, 30
_MOST_ROUNDS = 5

# For each link, the place of its size among its options.
Choice = Sequence[int]


def resized(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    """For the supply as it is, if that can be done. Otherwise for the rules on sizes alone, with no hopeless pipe."""
    sound = _roughly_sized(design, failures) if design.submission.system.method == "actual" else design
    supply_head = _supply_head(sound)
    loads = loads_of(sound, demand_of(design), supply_head or (lambda _: math.inf))
    if not loads.flows:
        return
    links = links_of(design, loads.flows, failures)
    plain = _within_speed(design, links, loads)
    if plain is None:
        return
    fitted = _for_the_supply(design, links, plain, loads, supply_head) if supply_head else None
    is_free = design.submission.supply.type == "mains" or design.brief.unsized
    if fitted and (is_free or _is_modest(links, plain, fitted)):
        plain = fitted
    if (change := _change(design, links, plain)).edits:
        yield change


def _roughly_sized(design: Trial, failures: Sequence[Judgement]) -> Trial:
    """Actual flows in blank or hopeless pipes are far above those that the sizes and the supply will have to meet."""
    frictions = design.model.frictions
    speeds = (speed(frictions[pipe], abs(flow)) for each in design.solved for pipe, flow in each.flows.items())
    if not design.brief.unsized and max(speeds, default=0.0) <= HOPELESS:
        return design
    plain = design.after(Change({("system", "method"): "fixed"}, ()))
    loads = loads_of(plain, Demand(), lambda _: math.inf)
    links = links_of(design, loads.flows, failures)
    choice = _within_speed(design, links, loads) if loads.flows else None
    return design.after(change) if choice and (change := _change(design, links, choice)).edits else design


def _supply_head(design: Trial) -> Callable[[float], float] | None:
    """The head at each flow. None for a supply that is not given, or must be replaced whatever the sizes."""
    supply, cap_mpa = design.submission.supply, design.model.practice.most_inlet_mpa
    if is_wrong_kind(design):
        return None
    if supply.type == "inlet" and (known := [*filter(None, (supply.pressure_mpa, cap_mpa))]):
        return lambda _: min(known) * METRES_PER_MPA
    if supply.type == "pump" and (supply.rated_flow_lpm or 0) < needed_flow_lpm(design):
        is_too_small = any(each.check.test.remedy == "pump_flow" for each in design.open)
        if is_too_small:
            return None

    def head_m(flow_lpm: float) -> float:
        return bounds(available_head(supply, flow_lpm))[0]

    return head_m if all(head_m(solution.total_flow_lpm) > -math.inf for solution in design.solved) else None


def _within_speed(design: Trial, links: Sequence[Link], loads: Loads) -> Choice | None:
    def is_barred(link: Link, option: Sequence[Friction]) -> bool:
        was = (speed(design.model.frictions[pipe], loads.flows.get(pipe, 0.0)) for pipe in link.pipes)
        now = (speed(one, loads.flows.get(pipe, 0.0)) for pipe, one in zip(link.pipes, option, strict=True))
        return (link.is_unsized or max(was) > HOPELESS) and max(now) > USUAL and option is not link.options[-1]

    losses = [[math.inf if is_barred(link, option) else 0.0 for option in link.options] for link in links]
    return least_steel(links, losses, [1.0] * len(links))


def _for_the_supply(
    design: Trial, links: Sequence[Link], choice: Choice, loads: Loads, supply_head: Callable[[float], float]
) -> Choice | None:
    demand, best, tried = demand_of(design), None, set()
    # What a recomputation has shown a place to need stays known in later rounds.
    allowed: dict[int, float] = {}
    # What was lost on the way to each place, with the last choice that passed.
    sure: dict[int, float] = {}
    for _ in range(_MOST_ROUNDS):
        tried.add(tuple(choice))
        if (change := _change(design, links, choice)).edits or len(tried) > 1:
            loads = loads_of(design.after(change), demand, supply_head)
        is_enough = min(loads.spare_m.values(), default=0.0) >= 0
        if is_enough and (best is None or _steel(links, choice) < _steel(links, best)):
            best = choice
        if is_enough or not sure or design.submission.system.method != "actual":
            losses = [[link.loss_m(option, loads.flows) for option in link.options] for link in links]
            own = [each[at] for each, at in zip(losses, choice, strict=True)]
            fresh = _allowances(links, own, loads.spare_m)
            allowed = {at: min(most, allowed.get(at, most)) if not is_enough else most for at, most in fresh.items()}
            sure = _allowances(links, own, dict.fromkeys(loads.spare_m, 0.0)) if is_enough else {}
        else:
            # Thinner pipe made the nearer outlets draw more, so it goes half way back to the last choice that passed.
            allowed = {at: (most + sure[at]) / 2 for at, most in allowed.items()}
        found = least_steel(links, losses, [allowed.get(at, math.inf) for at in range(len(links))])
        if found is None or tuple(found) in tried:
            break
        choice = found
    return best


def _allowances(links: Sequence[Link], losses: Sequence[float], spare_m: Mapping[int, float]) -> dict[int, float]:
    """For each link that ends where head is needed: the most that may be lost on the way there."""
    lost: list[float] = []
    for link, loss in zip(links, losses, strict=True):
        lost.append(loss + (0.0 if link.parent is None else lost[link.parent]))
    spares = (min(spare_m.get(node, math.inf) for node in link.nodes) for link in links)
    return {at: lost[at] + spare for at, spare in enumerate(spares) if spare < math.inf}


def _is_modest(links: Sequence[Link], before: Choice, after: Choice) -> bool:
    pairs = ((link.options[one], link.options[other]) for link, one, other in zip(links, before, after, strict=True))
    changed = sum(was is not now for old, new in pairs for was, now in zip(old, new, strict=True))
    return changed <= _MOST_PIPES and _steel(links, after) <= _MOST_GROWTH * _steel(links, before)


def _steel(links: Sequence[Link], choice: Choice) -> float:
    return sum(steel(link.options[at]) for link, at in zip(links, choice, strict=True))


def _change(design: Trial, links: Sequence[Link], choice: Choice) -> Change:
    model, unsized = design.model, design.brief.unsized
    chosen = {
        pipe: one
        for link, at in zip(links, choice, strict=True)
        for pipe, one in zip(link.pipes, link.options[at], strict=True)
    }
    others = [one for pipe, one in chosen.items() if one.pipe.size != model.network.pipes[pipe].size]
    blank = [one.pipe for one in chosen.values() if one.pipe.id in unsized]
    changed = [one for one in others if one.pipe.id not in unsized]
    sizes = [advice("size", pipe=pipe.id, size=pipe.size)[0] for pipe in blank]
    filled = Change({("pipes", pipe.id, "size"): pipe.size for pipe in blank}, advice("sizes", pipes=sizes), stale=True)
    return joined([*([filled] if blank else []), *([replacing(model, changed, "resize")] if changed else [])])

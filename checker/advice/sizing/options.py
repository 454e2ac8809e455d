"""The piping as a tree of links, each with the sizes that the rules allow it. A mesh is one link."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from checker.advice.checks import is_of_the_sheet
from checker.advice.remedies.limits import within_limit
from checker.advice.remedies.pipes import in_place_of
from checker.advice.remedies.trial import Trial
from checker.advice.sizes import larger_sizes, smaller_sizes
from checker.facts.cases import RowFacts
from checker.facts.pipes import PipeFacts
from checker.graph import NONE
from checker.hydraulics.friction import Friction, friction_of
from checker.law.tables import materials
from checker.rulebook.judging import Judgement

# Not law. In m/s: no pipe is chosen for faster water, nor enlarged for slower. A stated size may always grow two steps.
_FASTEST, _SLOWEST, _SLOWEST_IF_UNSIZED, _STEPS = 15.0, 1.0, 0.3, 2
# The notice's tables begin at this size. Service pipe is smaller.
_LEAST_SIZE = {"notice": 25, "weston": 13}
# The facts by which a rule can bar a size.
_OF_SIZE = {
    "size", "nominal_size", "bore_mm", "legal_most_outlets", "set_most_outlets",
    "speed_m_per_s", "loss_m", "unit_loss_m_per_100m",
}  # fmt: skip


@dataclass
class Link:
    """An option has a `Friction` for each of the `pipes`, and the options run from the smallest to the largest.

    Its `nodes` are those that it is the last to feed. It may stay at `kept_size` although what feeds it is smaller.
    """

    pipes: Sequence[int]
    parent: int | None
    is_unsized: bool
    kept_size: int = 0
    nodes: list[int] = field(default_factory=list)
    options: list[Sequence[Friction]] = field(default_factory=list)

    def loss_m(self, option: Sequence[Friction], flows: Mapping[int, float]) -> float:
        """Through a mesh, the mean over all its water."""
        own = [flows.get(pipe, 0.0) for pipe in self.pipes]
        work = sum(one.loss_m(flow) * flow for one, flow in zip(option, own, strict=True))
        return work and work / max(own) / (2 if own[1:] else 1)


def speed(friction: Friction, flow_lpm: float) -> float:
    return flow_lpm / 60_000 / (math.pi / 4 * ((friction.bore_mm or math.inf) / 1000) ** 2)


def steel(option: Iterable[Friction]) -> float:
    """The volume of the pipes' walls, in mm² · m."""

    def wall_mm2(friction: Friction) -> float:
        listed, bore = materials()[friction.pipe.material].bores.get(friction.pipe.size), friction.bore_mm or 1.0
        return math.pi / 4 * (((listed and listed.outside_mm) or 1.2 * bore) ** 2 - bore**2)

    return sum(wall_mm2(one) * max(one.pipe.length_m, 0.01) for one in option)


def links_of(design: Trial, flows: Mapping[int, float], failures: Sequence[Judgement]) -> list[Link]:
    """In order from the supply."""
    model, network = design.model, design.model.network
    links: list[Link] = []
    link_at: dict[int, int] = {}
    for node in range(1, len(network.nodes)):
        mesh = network.mesh_of_node(node)
        if mesh == NONE or network.feeds_from[node] == node:
            pipes = [network.parent_pipe[node]] if mesh == NONE else network.mesh_pipes[mesh]
            is_unsized = any(network.pipes[pipe].id in design.brief.unsized for pipe in pipes)
            parent = link_at.get(network.parent[node])
            is_stated = not (is_unsized or (parent is not None and links[parent].is_unsized))
            links.append(
                Link(pipes, parent, is_unsized, max(model.frictions[pipe].nominal for pipe in pipes) * is_stated)
            )
            link_at[node] = len(links) - 1
        else:
            link_at[node] = link_at[int(network.feeds_from[node])]
        links[link_at[node]].nodes.append(node)

    sizes = _allowed(design, links, flows, _least_sizes(design, failures))
    for link in links:
        floors = sorted({one.nominal for pipe in link.pipes for one in sizes[pipe]})
        options = (tuple(_from(sizes[pipe], floor) for pipe in link.pipes) for floor in floors)
        link.options = list({tuple(map(id, option)): option for option in options}.values())
    return links


def _from(sizes: Sequence[Friction], floor: int) -> Friction:
    return next((one for one in sizes if one.nominal >= floor), sizes[-1])


def _least_sizes(design: Trial, failures: Sequence[Judgement]) -> dict[int, float]:
    """What a rule on a valve unit asks of the pipes that lead to it."""
    network, least = design.model.network, dict[int, float]()
    for unit in design.model.units:
        for failure in failures:
            if failure.check.test.remedy == "main_size" and failure.subject.name == unit.id:
                feeders = network.feeders(network.node_number[unit.branch_node or unit.node])
                least |= dict.fromkeys(
                    [*feeders, *design.facts.places.branch_routes[unit.id]], within_limit(failure, 0) or 0.0
                )
    return least


def _allowed(
    design: Trial, links: Sequence[Link], flows: Mapping[int, float], least: Mapping[int, float]
) -> dict[int, list[Friction]]:
    """For each pipe, in rising order. One that no size suits keeps its own."""
    model, found, largest = design.model, dict[int, list[Friction]](), [0] * len(links)
    faulted = {each.subject.name for each in design.open if each.status == "fail" and not is_of_the_sheet(each.check)}
    hydrants, floors = set(model.outlet_nodes[model.counted].tolist()), [0] * len(links)
    for place in reversed(range(len(links))):
        link = links[place]
        if not hydrants.isdisjoint(link.nodes):
            floors[place] = model.profile.valve_size or 0
        for pipe in link.pipes:
            is_faulted = model.network.pipes[pipe].id in faulted
            reach = max(largest[place], least.get(pipe, 0), floors[place])
            found[pipe] = _candidates(design, pipe, flows.get(pipe, 0.0), floors[place], reach, is_faulted)
        if link.parent is not None:
            floors[link.parent] = max(floors[link.parent], floors[place])
            largest[link.parent] = max(largest[link.parent], *(found[pipe][-1].nominal for pipe in link.pipes))

    others = [(pipe, one) for pipe, own in found.items() for one in own]
    as_pipes = [PipeFacts(model, design.facts.places, pipe, one) for pipe, one in others]
    case = next((case for case in design.facts.case if case.solution), None)
    as_rows = [RowFacts.of_size(case, pipe, one, flows.get(pipe, 0.0)) for pipe, one in others] if case else []
    objections = design.objections(
        {"pipe": as_pipes, "pipe_in_case": as_rows},
        lambda check: not is_of_the_sheet(check) and any(_OF_SIZE & each.names for each in check.expressions),
    )
    failing = {each.rule.entry.id for each in design.open if each.status == "fail"}
    allowed: dict[int, list[Friction]] = {pipe: [] for pipe in found}
    for place, (pipe, one) in enumerate(others):
        own = [
            each
            for subject in (as_pipes[place], *as_rows[place : place + 1])
            for each in objections.get(id(subject), ())
        ]
        is_kept = one is model.frictions[pipe] and one.pipe.id not in design.brief.unsized
        # A doubt about a stated size is settled too, if its rule has pipes resized anyway.
        barring = [each for each in own if each.status != "unchecked"]
        barring = [each for each in barring if not is_kept or each.status == "fail" or each.rule.entry.id in failing]
        if one.nominal >= least.get(pipe, 0) and not barring:
            allowed[pipe].append(one)
    return {pipe: _no_smaller(design, pipe, own) or [model.frictions[pipe]] for pipe, own in allowed.items()}


def _no_smaller(design: Trial, pipe: int, sizes: list[Friction]) -> list[Friction]:
    """A stated size shrinks only where a rule allows nothing else."""
    own = design.model.frictions[pipe]
    if own.pipe.id in design.brief.unsized:
        return sizes
    return [one for one in sizes if one.nominal >= own.nominal] or sizes[-1:]


def _candidates(
    design: Trial, number: int, flow_lpm: float, floor: int, reach: float, is_faulted: bool
) -> list[Friction]:
    """From `floor` up to the size at which the water is slow, or to `reach`, which is that of a pipe that it feeds.

    A stated size may stay below the floor.
    """
    model, own = design.model, design.model.frictions[number]
    is_unsized = own.pipe.id in design.brief.unsized

    def in_size(size: str) -> Friction | None:
        other = own.pipe.but(size=size)
        return friction_of(other, model.formula, model.choice.edition) if is_unsized else in_place_of(model, other)

    smaller = map(in_size, reversed(smaller_sizes(own.pipe)) if is_unsized or is_faulted else ())
    found = [one for one in smaller if one and one.nominal >= _LEAST_SIZE[model.formula]] + [own]
    # A rule on sizes may ask for more than the flow does.
    steps = _STEPS + 4 * (is_unsized or is_faulted)
    for step, size in enumerate(larger_sizes(own.pipe)):
        is_slow = speed(found[-1], flow_lpm) < (_SLOWEST_IF_UNSIZED if is_unsized else _SLOWEST)
        if step >= steps and is_slow and found[-1].nominal >= reach:
            break
        found += filter(None, [in_size(size)])
    # Some size may be the only one for which the tables list its meter or valve.
    fewest = min(len(one.lacks) for one in found)
    found = [one for one in found if len(one.lacks) == fewest or (one is own and not is_unsized)]
    found = [one for one in found if one.nominal >= floor or (one is own and not is_unsized)] or found[-1:]
    return [one for one in found if speed(one, flow_lpm) <= _FASTEST] or found[-1:]

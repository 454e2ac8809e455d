"""A SPlash valve unit moved, or given another panel."""

from collections.abc import Iterator, Sequence
from itertools import count

from checker.advice.remedies.change import Change, Path, advice, down, joined, up
from checker.advice.remedies.limits import within_limit
from checker.advice.remedies.moving import Shift, moved, offset, place_of
from checker.advice.remedies.trial import Trial
from checker.facts.valve_units import ValveUnitFacts
from checker.rulebook.judging import Judgement
from checker.submission.piping import Node
from checker.wording import Text


def _unit_of(design: Trial, failure: Judgement) -> ValveUnitFacts:
    return next(unit for unit in design.facts.valve_unit if unit.name == failure.subject.name)


def nearer_branch(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    """The pipe taken from before the valve is added behind it. The longest pipes give up most."""
    unit, network, allowed = _unit_of(design, failures[0]), design.model.network, within_limit(failures[0], 2)
    route = design.facts.places.branch_routes[unit.name]
    if allowed is None or not route:
        return
    lengths = {pipe: network.lengths[pipe] for pipe in route}
    left = allowed
    for shorter, pipe in enumerate(sorted(route, key=lengths.__getitem__)):
        lengths[pipe] = min(lengths[pipe], down(left / (len(route) - shorter), 2))
        left -= lengths[pipe]
    taken = up(sum(network.lengths[pipe] - lengths[pipe] for pipe in route), 2)

    node, shift = network.node_number[unit.unit.branch_node], (0.0, 0.0, 0.0)
    shifts: dict[int, Shift] = {}
    for pipe in route:
        onward = sum(network.ends[pipe]) - node
        cut = 1 - lengths[pipe] / network.lengths[pipe] if network.lengths[pipe] else 0.0
        x, y, z = (
            round(by - cut * apart, 3)
            for by, apart in zip(shift, offset(network.nodes[node], network.nodes[onward]), strict=True)
        )
        node, shift = onward, (x, y, z)
        if any(shift):
            shifts[node] = shift
    changed = {pipe: length for pipe, length in lengths.items() if length != network.lengths[pipe]}
    changed |= {
        pipe: up(network.lengths[pipe] + taken, 2) for _, pipe in network.links[node] if pipe in unit.side.pipes
    }
    places = [_new_place(network.nodes[each], by) for each, by in shifts.items()]
    words: tuple[Text, ...] = advice("valve_nearer", unit=unit.name, distance=taken, node=unit.unit.branch_node)
    yield joined(
        [Change({}, words + (advice("places", nodes=places) if places else ())), moved(network, shifts, changed)]
    )


def _new_place(node: Node, shift: Shift) -> Text:
    x, y, z = place_of(node, shift)
    return advice("height" if x is None else "place", node=node.id, x=x, y=y, z=z)[0]


def lowered(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    unit = _unit_of(design, failures[0])
    if unit.lowest_secondary_z_m is not None:
        drop = unit.valve_z_m - unit.lowest_secondary_z_m
        words = advice("valve_lower", unit=unit.name, distance=drop, height=unit.lowest_secondary_z_m)
        yield joined([Change({}, words), moved(design.model.network, {unit.side.node: (0.0, 0.0, -drop)})])


def panel_of(failure: Judgement) -> object:
    return getattr(failure.subject, "panel", None)


def another_panel(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    most, panel = int(within_limit(failures[0], 0) or 0), panel_of(failures[0])
    units = [unit.id for unit in design.model.units if unit.panel == panel]
    taken = {unit.panel for unit in design.model.units}
    names = (name for number in count(2) if (name := f"{panel}-{number}") not in taken)
    changes = []
    for start, name in zip(range(most, len(units), most) if most else (), names, strict=False):
        edits: dict[Path, object] = {("valve_units", unit, "panel"): name for unit in units[start : start + most]}
        changes.append(Change(edits, advice("panel", panel=name, units=units[start : start + most])))
    if changes:
        yield joined(changes)

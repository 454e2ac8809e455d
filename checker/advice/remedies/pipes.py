"""One pipe in place of another."""

from collections.abc import Iterable, Iterator, Sequence

from checker.advice.checks import fact_of
from checker.advice.remedies.change import Change, Path, advice
from checker.advice.remedies.limits import within_limit
from checker.advice.remedies.trial import Trial, key_of
from checker.advice.sizes import larger_sizes, smaller_sizes
from checker.hydraulics.friction import Friction, friction_of
from checker.hydraulics.model import HydraulicModel
from checker.law.tables import materials
from checker.rulebook.judging import Judgement
from checker.submission.resolved import Pipe
from checker.wording import Text


def in_place_of(model: HydraulicModel, other: Pipe) -> Friction | None:
    """None where its loss would rest on a figure that was stated for the old pipe, or on none."""
    if other.bore_mm or other.c_test or any(fitting.certified for fitting in other.fittings):
        return None
    fittings = tuple(
        fitting.model_copy(update={"equivalent_length_m": None}) if fitting.equivalent_length_m is not None else fitting
        for fitting in other.fittings
    )
    friction = friction_of(other.but(fittings=fittings), model.formula, model.choice.edition)
    return None if friction.lacks else friction


def in_sizes(model: HydraulicModel, pipe: int, sizes: Iterable[str]) -> list[Friction]:
    others = (in_place_of(model, model.network.pipes[pipe].but(size=size)) for size in sizes)
    return [friction for friction in others if friction]


def replacing(model: HydraulicModel, others: Iterable[Friction], key: str) -> Change:
    edits: dict[Path, object] = {}
    swaps: list[Text] = []
    for new in (friction.pipe for friction in others):
        old = model.network.pipes[model.network.pipe_number[new.id]]
        for name in ("material", "size", "fittings"):
            if getattr(new, name) != getattr(old, name):
                edits["pipes", new.id, name] = getattr(new, name)
        was, now = (
            pipe.size if new.material == old.material else f"{pipe.material} {pipe.size}" for pipe in (old, new)
        )
        swaps += advice("swap", pipe=new.id, old=was, new=now)
    return Change(edits, advice(key, swaps=swaps), stale=True)


def _first_allowed(design: Trial, failures: Sequence[Judgement], others: Sequence[Friction]) -> Iterator[Change]:
    pipe, targets = design.model.network.pipe_number[failures[0].subject.name], set(map(key_of, failures))
    for friction, objections in zip(others, design.objections([(pipe, other) for other in others]), strict=True):
        if not any(key_of(each) in targets or design.is_worse(each) for each in objections):
            yield replacing(design.model, [friction], "replace")


def allowed_size(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    model = design.model
    number = model.network.pipe_number[failures[0].subject.name]
    pipe = model.network.pipes[number]
    return _first_allowed(design, failures, in_sizes(model, number, [*larger_sizes(pipe), *smaller_sizes(pipe)]))


def allowed_material(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    """Of those that the rules list, in their order and in the same size."""
    model = design.model
    pipe = model.network.pipes[model.network.pipe_number[failures[0].subject.name]]
    listed = [
        limit.text.strip("'") for check in design.checks() if fact_of(check) == "material" for limit in check.limits
    ]
    others = (
        in_place_of(model, pipe.but(material=name, size=pipe.size))
        for name in dict.fromkeys(listed)
        if name in materials() and pipe.size in materials()[name].bores
    )
    return _first_allowed(design, failures, [friction for friction in others if friction])


def wider_main(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    model, network, least = design.model, design.model.network, within_limit(failures[0], 0)
    unit = next(unit for unit in model.units if unit.id == failures[0].subject.name)
    pipes = {*network.feeders(network.node_number[unit.branch_node]), *design.facts.places.branch_routes[unit.id]}
    wider = []
    for pipe in sorted(pipes):
        if least and model.frictions[pipe].nominal < least:
            others = in_sizes(model, pipe, larger_sizes(network.pipes[pipe]))
            wider.append(next((friction for friction in others if friction.nominal >= least), None))
    if wider and all(wider):
        yield replacing(model, filter(None, wider), "enlarge")


def wrapped(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    name, thickness = failures[0].subject.name, within_limit(failures[0], 0)
    if thickness:
        yield Change({("pipes", name, "rockwool_mm"): thickness}, advice("wrap", pipe=name, value=thickness))


def concealed(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    name = failures[0].subject.name
    yield Change({("pipes", name, "concealed"): True}, advice("conceal", pipe=name))

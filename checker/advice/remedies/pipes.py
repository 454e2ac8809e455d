"""One pipe in place of another."""

from collections.abc import Iterable, Iterator, Sequence

from checker.advice.checks import fact_of, is_of_the_sheet
from checker.advice.remedies.change import Change, Path, advice
from checker.advice.remedies.limits import within_limit
from checker.advice.remedies.trial import Trial, key_of
from checker.facts.pipes import PipeFacts
from checker.hydraulics.friction import Friction, friction_of
from checker.hydraulics.model import HydraulicModel
from checker.law.tables import materials
from checker.rulebook.judging import Judgement
from checker.submission.piping import Fitting
from checker.submission.resolved import Pipe
from checker.wording import Text


def by_the_table(fitting: Fitting) -> Fitting:
    if fitting.equivalent_length_m is None:
        return fitting
    kept = fitting.model_fields_set - {"equivalent_length_m"}
    return Fitting.model_construct(**{name: getattr(fitting, name) for name in kept})


def in_place_of(model: HydraulicModel, other: Pipe) -> Friction | None:
    """None where its loss would rest on a figure that was stated for the old pipe, or on none."""
    if other.bore_mm or other.c_test or any(fitting.certified for fitting in other.fittings):
        return None
    if model.is_route and not other.fittings and other.claimed and other.claimed.equivalent_length_m:
        return None
    # An inlet is the same whatever pipe follows it, and counts as so many metres of that.
    fittings = tuple(one if one.type == "inlet" else by_the_table(one) for one in other.fittings)
    friction = friction_of(other.but(fittings=fittings), model.formula, model.choice.edition)
    return None if friction.lacks else friction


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


def allowed_material(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    """In the same size. Those that the rules list come first, in their order."""
    model = design.model
    number = model.network.pipe_number[failures[0].subject.name]
    pipe, nominal = model.network.pipes[number], model.frictions[number].nominal
    listed = [
        limit.text.strip("'") for check in design.checks() if fact_of(check) == "material" for limit in check.limits
    ]
    others = (
        in_place_of(model, pipe.but(material=name, size=size))
        for name in dict.fromkeys([*listed, *materials()])
        for size in (materials()[name].bores if name in materials() else ())
        if materials()[name].nominal(size) == nominal
    )
    stand_ins = [PipeFacts(model, design.facts.places, number, friction) for friction in others if friction]
    objections = design.objections({"pipe": stand_ins}, lambda check: not is_of_the_sheet(check))
    targets = set(map(key_of, failures))
    for stand_in in stand_ins:
        if not any(key_of(each) in targets or design.is_worse(each) for each in objections.get(id(stand_in), ())):
            yield replacing(model, [stand_in.friction], "replace")


def wrapped(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    name, thickness = failures[0].subject.name, within_limit(failures[0], 0)
    if thickness:
        yield Change({("pipes", name, "rockwool_mm"): thickness}, advice("wrap", pipe=name, value=thickness))


def concealed(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    name = failures[0].subject.name
    yield Change({("pipes", name, "concealed"): True}, advice("conceal", pipe=name))

"""From a reader's document to a submission, or to all that is wrong with it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from checker.errors import Flaw, InputError, Where, dotted, located
from checker.schema_flaws import flood_of_flaws, schema_flaws
from checker.submission.consistency import consistency_flaws, is_route, scope_flaws
from checker.submission.models import Submission
from checker.submission.plausibility import impossible_flaws
from checker.submission.references import reference_flaws
from checker.submission.route import UnclearRouteError, network_of
from checker.submission.writing import plain_data
from checker.wording import Translatable


@dataclass(frozen=True)
class Document:
    """What a reader made of a file: plain data in the shape of `haikan/1`, perhaps partial or wrong.

    `locate` gives the file and the place in it that a value came from, or where a missing one belongs.
    `flaws` are what the reader itself found wrong.
    """

    data: Any
    locate: Callable[[Where], tuple[str, str | Translatable]]
    flaws: tuple[Flaw, ...] = ()


def in_memory(data: Any, name: str) -> Document:
    return Document(data, lambda where: (name, named_path(data, where)))


def named_path(data: Any, where: Where) -> str:
    """`pipes[3].length_m (P4)`: the path, with the id of the object that it leads into."""
    try:
        name = data[where[0]][where[1]]["id"] if isinstance(where[1], int) else None
    except (LookupError, TypeError):
        name = None
    return f"{dotted(where)} ({name[:60]})" if name and isinstance(name, str) else dotted(where)


def validate(document: Document) -> Submission:
    submission, flaws = examine(document)
    if submission is None:
        raise InputError(located(flaws, document.locate))
    return submission


def examine(document: Document) -> tuple[Submission | None, list[Flaw]]:
    """The submission, or else its flaws: one for each place, the reader's first."""
    submission, sound = None, document.data
    flaws = list(document.flaws)
    if flood := flood_of_flaws(document.data, _flaws_of_entries):
        return None, [*flaws, *flood]
    try:
        submission = Submission.model_validate(document.data)
    except ValidationError as error:
        found = schema_flaws(error, Submission)
        flaws += found
        sound = _sifted(document.data, {flaw.where for flaw in found}, ())
    if sound is not None:
        contradictions = [*scope_flaws(sound), *consistency_flaws(sound), *impossible_flaws(sound)]
        if not is_route(sound):
            flaws += reference_flaws(sound)
        elif submission and not contradictions:
            flaws += _route_flaws(submission)
        flaws += contradictions
    first: dict[Where, Flaw] = {}
    for flaw in flaws:
        first.setdefault(flaw.where, flaw)
    # A bad default is not also missing from every pipe.
    bad_defaults = {where[1:] for where in first if where[:1] == ("pipe_defaults",)}
    kept = [
        flaw
        for where, flaw in first.items()
        if not (where[2:] and where[0] == "pipes" and where[2:] in bad_defaults and _is_absent(document.data, where))
    ]
    return (None, kept) if kept else (submission, [])


def _flaws_of_entries(data: Any) -> list[Flaw]:
    """Those that an entry of a list has without regard to the others."""
    flaws = []
    try:
        Submission.model_validate(data)
    except ValidationError as error:
        flaws = schema_flaws(error, Submission)
    sound = _sifted(data, {flaw.where for flaw in flaws}, ())
    return [*flaws, *scope_flaws(sound), *consistency_flaws(sound)] if sound else flaws


def _route_flaws(submission: Submission) -> list[Flaw]:
    try:
        return list(reference_flaws(network_of(plain_data(submission))))
    except UnclearRouteError as error:
        return [error.flaw]


def _is_absent(data: Any, where: Where) -> bool:
    return bool(data[where[0]][where[1]].get(where[2]) is None)


def _sifted(value: Any, bad: set[Where], at: Where) -> Any:
    """The data with None in place of every value that has a flaw."""
    if at in bad:
        return None
    if isinstance(value, dict):
        return {key: _sifted(item, bad, (*at, key)) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_sifted(item, bad, (*at, index)) for index, item in enumerate(value)]
    return value

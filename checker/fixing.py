"""A design with its plan carried out: what `haikan fix` writes."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.advice.planning import plan_for
from checker.advice.remedies.trial import Trial
from checker.advice.telling import plan_in_words
from checker.errors import refusal
from checker.files import Source
from checker.law.tables import materials, size_number
from checker.readers import Reading, only_one
from checker.result.plan import RemedyPlan
from checker.rulebook.book import RuleBook
from checker.submission.references import Data
from checker.submission.route import section_names
from checker.submission.writing import plain_data
from checker.wording import Language, Text

# An unsized pipe is first read in the size nearest to this, which every table of fittings has.
_FIRST_SIZE = 25


class Fixed(NamedTuple):
    data: Data
    plan: RemedyPlan


def fix(source: Source, readings: Sequence[Reading], book: RuleBook, lang: Language) -> Fixed:
    """Unlike a check, it takes pipes with no size, and chooses them."""
    reading = only_one(source, readings)
    data, blank = _with_some_size(reading.document.data)
    submission = reading._replace(document=replace(reading.document, data=data)).validated()
    if unclear := [note.text for note in submission.import_notes if note.kind == "unclear"]:
        raise refusal(source.name, Text("fix.unclear", note=unclear[0]))
    names = list(map(str, section_names([{"id": pipe.id} for pipe in submission.pipes])))
    plan = plan_for(Trial.of(submission, book, (names[place] for place in blank)))
    if plan.fixed.brief.unsized:
        raise refusal(source.name, Text("fix.cannot_size", reason=next(iter(plan.design.analysis.lacks), "")))
    fixed = plain_data(plan.fixed.stated)
    for own, pipe in zip(submission.pipes, fixed["pipes"], strict=False):
        if not own.id:
            pipe.pop("id", None)
    return Fixed(_without_nulls(fixed), plan_in_words(plan, lang))


def _with_some_size(data: object) -> tuple[object, list[int]]:
    """The data may be of any shape. Also gives the places of the pipes that had no size."""
    if not isinstance(data, dict) or not isinstance(data.get("pipes"), list):
        return data, []
    defaults = data["pipe_defaults"] if isinstance(data.get("pipe_defaults"), dict) else {}
    pipes, blank = list(data["pipes"]), []
    for place, pipe in enumerate(pipes):
        if isinstance(pipe, dict) and pipe.get("size") is None and defaults.get("size") is None:
            table = materials().get(str(pipe.get("material") or defaults.get("material")))
            if table and table.bores:
                size = min(table.bores, key=lambda size: (abs(table.nominal(size) - _FIRST_SIZE), size_number(size)))
                pipes[place] = {**pipe, "size": size}
                blank.append(place)
    return {**data, "pipes": pipes}, blank


def _without_nulls(data: Data) -> Data:
    return {**data, "supply": {name: value for name, value in data["supply"].items() if value is not None}}

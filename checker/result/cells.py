"""Where each finding stands on a contractor's own sheet, and the figure that belongs there."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from checker.errors import Where
from checker.facts.design import DesignFacts
from checker.facts.pipes import FittingFacts
from checker.facts.reading import ReadingFacts
from checker.law.constants import METRES_PER_MPA
from checker.rulebook.judging import Judgement
from checker.rulebook.rule import facts_for

if TYPE_CHECKING:
    from checker.readers.sheets.grid import SheetCell
    from checker.readers.sheets.reading import HandedIn

_SIGNS = {"agrees_with": "", "at_least": "≥ ", "at_most": "≤ ", "under": "< ", "over": "> "}
_OF_A_PIPE = ("pipe", "fitting", "pipe_in_case")


class CellMark(NamedTuple):
    """`right` is in the cell's own unit, or empty."""

    cell: "SheetCell"
    right: str = ""


def cell_marks(judgements: Sequence[Judgement], facts: DesignFacts, sheet: "HandedIn") -> list[list[CellMark]]:
    """A list for each judgement."""
    pipes = {pipe.id: (place, pipe) for place, pipe in enumerate(facts.submission.pipes)}

    def marks(judgement: Judgement) -> Iterator[CellMark]:
        _, check, subject, status, _, limit = judgement.oriented[:6]
        if isinstance(subject, ReadingFacts):
            said = sheet.remarks[subject.index : subject.index + 1]
            yield from (CellMark(each.cell, each.right and f"{each.right} ?") for each in said if each.cell)
            return
        at: Where = ()
        if check.subject in _OF_A_PIPE and subject.name in pipes:
            place, pipe = pipes[subject.name]
            at = ("pipes", place)
            if isinstance(subject, FittingFacts) and subject.entry.fitting in (pipe.fittings or ()):
                at = (*at, "fittings", (pipe.fittings or ()).index(subject.entry.fitting))
        known = facts_for(check.subject)
        for expression in check.expressions if not judgement.excuse else ():
            names = [name for name in sorted(expression.names & known.keys()) if known[name].stated_at]
            for path in (path for name in names for path in known[name].stated_at):
                steps = path.split(".")
                origins = sheet.origins.get((*at, *steps[len(at) // 2 :]) if steps[0] == "pipes" else tuple(steps), ())
                is_figure = expression is check.value and len(expression.names) == 1 and isinstance(limit, int | float)
                has_right = (
                    is_figure and status == "fail" and check.comparison in _SIGNS and _in_its_unit(path, check.unit)
                )
                right = limit * _in_its_unit(path, check.unit) if has_right else 0
                for origin in dict.fromkeys(origins):
                    yield CellMark(origin.cell, _SIGNS[check.comparison] + origin.written(right) if has_right else "")
                if origins:
                    return
            if expression is check.value and at:
                break
        yield from (CellMark(origin.cell) for origin in sheet.origins.get(at[:2], ()))

    return [list(dict.fromkeys(marks(judgement))) for judgement in judgements]


def _in_its_unit(path: str, unit: str) -> float:
    """What turns a limit into a value of the field, or 0 if it is of another kind."""
    if path.endswith("_mpa"):
        return 1 / METRES_PER_MPA if unit == "m" else float("highest" not in path)
    return float(unit != "MPa" and not path.endswith("rise_m"))

"""The one error that bad input raises."""

import difflib
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

from checker.wording import Language, Text, Translatable, printable, say, show

# Keys and list positions from the top of a document down to a value.
Where = tuple[str | int, ...]

# Up to so many flaws are each told. Of more, only the first few of each kind are.
_MOST_TOLD_SINGLY = 50
_TOLD_OF_A_KIND = 3
_MOST_LINES = 100
_FOLLOW_FROM_EMPTINESS = ("input.no_such_id", "input.cut_off", "workbook.height_of_nothing")


@dataclass(frozen=True)
class Problem:
    """One thing wrong with an input: the file, the place in it (empty for the whole file) and the cause."""

    file: str
    place: str | Translatable
    cause: Translatable

    def describe(self, lang: Language = "en") -> str:
        parts = (self.file, show(self.place, lang), self.cause.render(lang))
        return printable(": ".join(part for part in parts if part))


@dataclass(frozen=True)
class Flaw:
    """A problem in a document's data, before a reader has told where in the file that is."""

    where: Where
    cause: Translatable


class EmptyPlace(Text):
    """The place of a column that is empty all the way down. The names that it held are then missed everywhere."""

    __slots__ = ()


class InputError(Exception):
    """The input cannot be used. `problems` holds what is wrong with it, where one may stand for many of its kind."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def describe(self, lang: Language = "en") -> str:
        heading = say("input.heading", lang, count=count_of(self.problems))
        lines = [problem.describe(lang) for problem in self.problems[:_MOST_LINES]]
        if rest := self.problems[_MOST_LINES:]:
            lines.append(say("input.more_problems", lang, count=count_of(rest)))
        return "\n  ".join([heading, *lines])

    def __str__(self) -> str:
        return self.describe()


@dataclass(frozen=True)
class _Repeated:
    """A cause, and how many more places have the like."""

    cause: Translatable
    more: int

    @property
    def key(self) -> str:
        return getattr(self.cause, "key", "")

    def render(self, lang: Language) -> str:
        return say("input.repeated", lang, cause=self.cause, count=f"{self.more:,}")


def count_of(problems: Sequence[Problem]) -> int:
    return len(problems) + sum(problem.cause.more for problem in problems if isinstance(problem.cause, _Repeated))


def located(flaws: Sequence[Flaw], locate: Callable[[Where], tuple[str, str | Translatable]]) -> list[Problem]:
    """The problems to tell a user of, few enough to read."""
    kinds: dict[object, list[Flaw]] = {}
    for flaw in flaws:
        # A field that does not exist is one kind of flaw, whatever its name.
        key = getattr(flaw.cause, "key", "")
        path = () if key == "input.unknown_field" else tuple(step for step in flaw.where if isinstance(step, str))
        kinds.setdefault((key, path) if len(flaws) > _MOST_TOLD_SINGLY else len(kinds), []).append(flaw)
    problems = []
    for alike in kinds.values():
        told = list(dict.fromkeys(Problem(*locate(flaw.where), flaw.cause) for flaw in alike[:_TOLD_OF_A_KIND]))
        if len(alike) > _TOLD_OF_A_KIND and not isinstance(told[-1].place, EmptyPlace):
            told[-1] = replace(told[-1], cause=_Repeated(told[-1].cause, len(alike) - _TOLD_OF_A_KIND))
        problems += told
    if any(isinstance(problem.place, EmptyPlace) for problem in problems):
        problems = [each for each in problems if getattr(each.cause, "key", "") not in _FOLLOW_FROM_EMPTINESS]
    return list(dict.fromkeys(problems))


def cause_keys(error: InputError) -> list[str]:
    """Of each problem's message, for telling one cause from another."""
    return [getattr(problem.cause, "key", "") for problem in error.problems]


def refusal(file: str, cause: Translatable, place: str | Translatable = "") -> InputError:
    return InputError([Problem(file, place, cause)])


def dotted(where: Where) -> str:
    """`pipes[3].length_m`"""
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in where).lstrip(".")


def suggestion(word: object, known: Iterable[str], cutoff: float = 0.5) -> Text | str:
    """A sentence that names the nearest known word, if one is near."""
    by_folded = {name.casefold(): name for name in known}
    nearest = difflib.get_close_matches(str(word)[:80].casefold(), by_folded, n=1, cutoff=cutoff)
    return Text("input.suggestion", name=by_folded[nearest[0]]) if nearest else ""

"""The one error that bad input raises."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass

from checker.wording import Language, Text, Translatable, printable, say, show

# Keys and list positions from the top of a document down to a value.
Where = tuple[str | int, ...]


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


class InputError(Exception):
    """The input cannot be used. `problems` holds everything that is wrong with it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def describe(self, lang: Language = "en") -> str:
        heading = say("input.heading", lang, count=len(self.problems))
        return "\n".join([heading, *(f"  {problem.describe(lang)}" for problem in self.problems)])

    def __str__(self) -> str:
        return self.describe()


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

"""How a fact is declared."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, Literal, TypeVar, get_args

from checker.unsure import Lacks, Unsure, unknown
from checker.wording import Label

T = TypeVar("T")
Kind = Literal["number", "flag", "word"]
Flag = bool | Unsure

# The fields on which a loss, a duty and a whole head rest.
LOSS = ("system.formula", "pipe.joint", "pipe.c_factor")
DUTY = ("system.head", "project.occupancy")
HEAD = (*LOSS, *DUTY, "system.method", "system.flow_detector")


@dataclass(frozen=True)
class FactInfo:
    """A word with `choices` is translated under `terms`. A number that `takes` a unit is a function of one number.

    `rests_on` names the optional fields whose defaults it takes, so that a result can say which were relied on.
    `stated_at` names the fields that may state it, so that a finding can name their cell on a contractor's sheet.
    """

    kind: Kind
    label: Label
    unit: str = ""
    terms: str = ""
    choices: Sequence[str] = ()
    takes: str = ""
    rests_on: Sequence[str] = ()
    stated_at: Sequence[str] = ()


class Fact(Generic[T]):
    """Measured on first use."""

    def __init__(self, info: FactInfo, measure: Callable[[Any], T]) -> None:
        self.info, self._measure = info, measure

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, subject: object, owner: type) -> T:
        value = subject.__dict__[self._name] = self._measure(subject)
        return value


class _Declaration:
    def __init__(self, info: FactInfo) -> None:
        self._info = info

    def __call__(self, measure: Callable[[Any], T]) -> Fact[T]:
        return Fact(self._info, measure)


def number(unit: str, ja: str, en: str, takes: str = "", *, on: Sequence[str] = (), at: str = "") -> _Declaration:
    return _Declaration(FactInfo("number", Label(ja, en), unit, takes=takes, rests_on=on, stated_at=at.split()))


def flag(ja: str, en: str, *, on: Sequence[str] = ()) -> _Declaration:
    return _Declaration(FactInfo("flag", Label(ja, en), rests_on=on))


def word(ja: str, en: str) -> _Declaration:
    return _Declaration(FactInfo("word", Label(ja, en)))


def choice(terms: str, literal: object, ja: str, en: str, *more: str, on: Sequence[str] = ()) -> _Declaration:
    return _Declaration(FactInfo("word", Label(ja, en), terms=terms, choices=(*get_args(literal), *more), rests_on=on))


def true_unless(lacks: Lacks) -> Flag:
    return unknown(*lacks) if lacks else True


class Subject:
    """One thing that a rule looks at. `name` is its id in findings, and `part` tells apart those that share one."""

    name: str
    case: str | None = None
    part: str = ""
    ifc_guid: str | None = None

    @classmethod
    def facts(cls) -> dict[str, FactInfo]:
        members: Iterable[tuple[str, object]] = (item for base in cls.__mro__[::-1] for item in vars(base).items())
        return {name: member.info for name, member in members if isinstance(member, Fact)}

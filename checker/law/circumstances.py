"""What the law's rows can ask of a design, and how the row that fits it is found."""

import datetime
import math
import re
from collections.abc import Iterable
from typing import Literal, NamedTuple, TypeVar

from pydantic import Field

from checker.models import Frozen

Occupancy = Literal[
    "general", "department_store", "underground", "rack_1_3", "rack_4", "combustibles", "parking", "road"
]
Head = Literal["standard", "quick_2_3", "quick_2_6", "quick_2_8", "small_room", "sidewall", "open"]
Relaxation = Literal["small_care_facility", "rack_baffles", "fog_gun"]
Finish = Literal["noncombustible", "quasi_noncombustible", "flame_retardant", "other"]
Construction = Literal["fireproof", "other"]
FoamAgent = Literal["protein", "synthetic", "aqueous_film"]
# The 項 of 令別表第一, with or without their subdivisions.
UseClass = Literal[
    "1", "1イ", "1ロ", "2", "2イ", "2ロ", "2ハ", "2ニ", "3", "3イ", "3ロ", "4", "5", "5イ", "5ロ", "6", "6イ", "6イ(1)",
    "6イ(2)", "6イ(3)", "6イ(4)", "6ロ", "6ハ", "6ニ", "7", "8", "9", "9イ", "9ロ", "10", "11", "12", "12イ", "12ロ",
    "13", "13イ", "13ロ", "14", "15", "16", "16イ", "16ロ", "16の2", "16の3", "17", "18", "19", "20",
]  # fmt: skip


def item_of(use_class: str) -> str:
    """The 項 alone: 6 of 6イ(1), and 16の2 of itself."""
    return re.split("[イロハニ]", use_class)[0]


class Circumstances(NamedTuple):
    """`care` is a building under 令第12条第1項第1号 or 第9号. A floor area that is not stated is 0."""

    head: Head = "standard"
    occupancy: Occupancy = "general"
    exception: Relaxation | None = None
    use_class: UseClass | None = None
    construction: Construction | None = None
    foam_agent: FoamAgent | None = None
    care: bool = False
    finishes: frozenset[Finish | None] = frozenset()
    day: datetime.date = datetime.date.max
    floor_area_m2: float = 0.0


class When(Frozen):
    head: tuple[Head, ...] = ()
    occupancy: tuple[Occupancy, ...] = ()
    exception: tuple[Relaxation, ...] = ()
    use_class: tuple[UseClass, ...] = ()
    construction: tuple[Construction, ...] = ()
    foam_agent: tuple[FoamAgent, ...] = ()
    care: bool = False
    any_finish: tuple[Finish, ...] = ()
    first_day: datetime.date = Field(datetime.date.min, alias="from")
    under_m2: float = math.inf

    def fits(self, design: Circumstances) -> bool:
        chosen = ("head", "occupancy", "exception", "use_class", "construction", "foam_agent")
        return (
            all(getattr(design, name) in getattr(self, name) for name in chosen if getattr(self, name))
            and (design.care or not self.care)
            and (not self.any_finish or not design.finishes.isdisjoint(self.any_finish))
            and self.first_day <= design.day
            and design.floor_area_m2 < self.under_m2
        )


class LegalRow(Frozen):
    """One that is `relaxed` rests on an exception that a person must confirm."""

    when: When | None = None
    relaxed: Relaxation | None = None


AnyRow = TypeVar("AnyRow", bound=LegalRow)


def row_for(rows: Iterable[AnyRow], design: Circumstances) -> AnyRow | None:
    return next((row for row in rows if row.when is None or row.when.fits(design)), None)

"""The editions of the notice, and which one a design is calculated under."""

import datetime
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Literal, NamedTuple

from pydantic import Field

from checker.law.tables import load_table
from checker.models import Frozen

EditionId = Literal["1976", "2008", "2016"]
Grounds = Literal["date", "transition", "transition_unproven"]


class Edition(Frozen):
    id: EditionId
    source: str
    coefficients: Mapping[str, float]
    lengths: str
    first_day: datetime.date = Field(datetime.date.min, alias="from")
    usual_c_factors: Mapping[str, float] = {}
    others_as: EditionId | None = None
    older_buildings_may: EditionId | None = None
    choice_shown_within: float = 0.0

    def covers(self, material: str) -> bool:
        return material in self.coefficients or self.others_as is None

    def coefficient(self, material: str) -> float | None:
        """The coefficient that the notice fixes, or None where it comes from C."""
        if self.others_as and material not in self.coefficients:
            return editions()[self.others_as].coefficient(material)
        return self.coefficients.get(material)

    def usual_c_factor(self, material: str) -> float | None:
        return (editions()[self.others_as] if self.others_as else self).usual_c_factors.get(material)


class EditionChoice(NamedTuple):
    edition: Edition
    grounds: Grounds
    by_date: Edition


@cache
def editions() -> Mapping[EditionId, Edition]:
    return {edition.id: edition for edition in load_table("editions", tuple[Edition, ...])}


def choose_edition(
    day: datetime.date, building_started_on: datetime.date | None, claims: Iterable[tuple[str, float | None]]
) -> EditionChoice:
    """`claims` holds each pipe's material and claimed coefficient."""
    current = [edition for edition in editions().values() if edition.first_day <= day][-1]
    if current.older_buildings_may and (building_started_on is None or building_started_on < current.first_day):
        older = editions()[current.older_buildings_may]
        changed = {name: old for name, old in older.coefficients.items() if old != current.coefficient(name)}
        if any(
            claim is not None and material in changed
            and round(abs(claim - changed[material]), 9) <= current.choice_shown_within
            for material, claim in claims
        ):  # fmt: skip
            return EditionChoice(older, "transition" if building_started_on else "transition_unproven", current)
    return EditionChoice(current, "date", current)

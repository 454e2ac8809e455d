"""The profile of each type of system. Code asks the profile, and never compares a type's name."""

import datetime
from collections.abc import Mapping
from functools import cache, cached_property
from typing import Literal, NamedTuple, Self

from pydantic import Field, model_validator

from checker.law.tables import load_table
from checker.models import Frozen, Positive, PositiveCount, refuse
from checker.wording import Text

Occupancy = Literal["general", "department_store", "underground", "rack_1_3", "rack_4", "combustibles"]
Head = Literal["standard", "quick_2_6", "quick_2_8", "small_room", "sidewall"]
Relaxation = Literal["small_care_facility", "rack_baffles"]
Finish = Literal["noncombustible", "quasi_noncombustible", "flame_retardant", "other"]
# What a field of the submission may be for.
Feature = Literal["heads", "hydrants", "nozzles", "hoses", "head_classes", "mains", "stored_water", "valve_units"]


class Circumstances(NamedTuple):
    """What the law's rows can ask of a design."""

    head: Head
    occupancy: Occupancy
    exception: Relaxation | None
    finishes: set[Finish | None]
    day: datetime.date
    floor_area_m2: float


class When(Frozen):
    head: tuple[Head, ...] = ()
    occupancy: tuple[Occupancy, ...] = ()
    exception: tuple[Relaxation, ...] = ()
    any_finish: tuple[Finish, ...] = ()
    first_day: datetime.date = Field(datetime.date.min, alias="from")
    under_m2: float = float("inf")

    def fits(self, design: Circumstances) -> bool:
        chosen = ((self.head, design.head), (self.occupancy, design.occupancy), (self.exception, design.exception))
        return (
            all(not allowed or value in allowed for allowed, value in chosen)
            and (not self.any_finish or not design.finishes.isdisjoint(self.any_finish))
            and self.first_day <= design.day
            and design.floor_area_m2 < self.under_m2
        )


class DutyRow(Frozen):
    when: When | None = None
    relaxed: Relaxation | None = None
    least_mpa: Positive
    most_mpa: Positive
    flow_lpm: Positive
    pump_lpm: Positive
    water_m3: Positive | None = None
    k_factor: Positive | None = None


class CountRow(Frozen):
    when: When | None = None
    relaxed: Relaxation | None = None
    count: PositiveCount
    tall: PositiveCount | None = None
    more_if_dry: bool = False


class HoseTable(Frozen):
    flow_lpm: Positive
    per_100m: Mapping[float, Positive]
    usual_size_mm: Positive
    usual_length_m: Positive

    def loss_m(self, size_mm: float, length_m: float, flow_lpm: float) -> float | None:
        listed = self.per_100m.get(size_mm)
        return listed and listed * length_m / 100 * (flow_lpm / self.flow_lpm) ** 2


class Profile(Frozen):
    """rules/tables/systems.yaml explains the keys."""

    source: str
    outlets: Literal["heads", "hydrants", "nozzles"]
    among: Literal["floor", "room", "all"]
    analysis: Literal["search", "zones"]
    floor_caps_count: bool
    stated: bool = False
    mains_connected: bool = False
    head_classes: bool = False
    needs_flow_detector: bool = False
    one_floor: tuple[Occupancy, ...] = ()
    tall_from_storeys: PositiveCount | None = None
    dry_factor: Positive | None = None
    duties: tuple[DutyRow, ...] = ()
    counts: tuple[CountRow, ...] = ()
    hoses: HoseTable | None = None

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        lacking = {
            "duties": not self.stated and (not self.duties or self.duties[-1].when),
            "counts": not self.stated and (not self.counts or self.counts[-1].when),
            "water_m3": not self.mains_connected and not all(row.water_m3 for row in self.duties),
            "tall_from_storeys": not self.tall_from_storeys and any(row.tall for row in self.counts),
            "dry_factor": not self.dry_factor and any(row.more_if_dry for row in self.counts),
        }
        if keys := [key for key, is_lacking in lacking.items() if is_lacking]:
            raise refuse(Text("pack.incomplete_profile", keys=keys))
        return self

    @cached_property
    def features(self) -> frozenset[str]:
        has: dict[Feature, bool] = {
            self.outlets: True,
            "hoses": self.outlets != "heads",
            "head_classes": self.head_classes,
            "mains": self.mains_connected,
            "stored_water": not self.mains_connected,
            "valve_units": self.analysis == "zones",
        }
        return frozenset(feature for feature, present in has.items() if present)


@cache
def profiles() -> Mapping[str, Profile]:
    return load_table("systems", dict[str, Profile])


def types_with(feature: str) -> list[str]:
    return [name for name, profile in profiles().items() if feature in profile.features]

"""The profile of each type of system. Code asks the profile, and never compares a type's name."""

from collections.abc import Mapping
from functools import cache, cached_property
from typing import Literal, Self

from pydantic import model_validator

from checker.law.circumstances import Head, LegalRow, Occupancy
from checker.law.tables import load_table
from checker.models import Frozen, Positive, PositiveCount, refuse
from checker.wording import Text

# What a field of the submission may be for.
Feature = Literal[
    "heads", "hydrants", "nozzles", "hoses", "head_classes", "head_kinds", "mains", "stored_water", "water",
    "valve_units", "discharge_zones", "densities", "foam_agents", "relaxations", "inlet", "stated",
]  # fmt: skip


class DutyRow(LegalRow):
    least_mpa: Positive
    most_mpa: Positive | None = None
    flow_lpm: Positive | None = None
    pump_lpm: Positive | None = None
    k_factor: Positive | None = None
    water_m3: Positive | None = None
    water_outlets: PositiveCount | None = None
    water_in_all_m3: Positive | None = None
    tall_water_m3: Positive | None = None


class CountRow(LegalRow):
    count: PositiveCount = 1
    tall: PositiveCount | None = None
    more_if_dry: bool = False
    zones: PositiveCount | None = None


class RadiusRow(LegalRow):
    radius_m: Positive


class DensityRow(LegalRow):
    lpm_per_m2: Positive
    minutes: Positive
    area: Literal["largest_zone", "all_zones"] | Positive = "largest_zone"
    up_to_m2: Positive | None = None
    fills_pipes: bool = False


class HoseTable(Frozen):
    flow_lpm: Positive
    per_100m: Mapping[float, Positive]

    def loss_m(self, size_mm: float, length_m: float, flow_lpm: float) -> float | None:
        listed = self.per_100m.get(size_mm)
        return listed and listed * length_m / 100 * (flow_lpm / self.flow_lpm) ** 2


class UsualHoses(HoseTable):
    usual_size_mm: Positive
    usual_length_m: Positive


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
    fed_by_inlet: bool = False
    usual_head: Head = "standard"
    pairs_within_m: Positive | None = None
    riser_size: PositiveCount | None = None
    valve_size: PositiveCount | None = None
    booster_outlets: PositiveCount | None = None
    one_floor: tuple[Occupancy, ...] = ()
    tall_from_storeys: PositiveCount | None = None
    dry_factor: Positive | None = None
    duties: tuple[DutyRow, ...] = ()
    counts: tuple[CountRow, ...] = ()
    radii: tuple[RadiusRow, ...] = ()
    densities: tuple[DensityRow, ...] = ()
    heads_by_size: Mapping[int, PositiveCount] = {}
    hoses: UsualHoses | None = None
    auxiliary: "Profile | None" = None

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        lacking = {
            "duties": not self.stated and (not self.duties or self.duties[-1].when),
            "counts": not self.stated and (not self.counts or self.counts[-1].when),
            "flow_lpm": not self.stated and not all(row.flow_lpm for row in self.duties),
            "water_m3": any(row.most_mpa and not (row.water_m3 or row.water_in_all_m3) for row in self.duties),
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
            "head_kinds": self.head_classes or bool(self.heads_by_size),
            "mains": self.mains_connected,
            "stored_water": not (self.mains_connected or self.fed_by_inlet),
            "water": not self.fed_by_inlet,
            "inlet": self.fed_by_inlet,
            "stated": self.stated,
            "discharge_zones": any(row.zones for row in self.counts),
            "densities": bool(self.densities),
            "foam_agents": any(row.when and row.when.foam_agent for row in self.densities),
            "relaxations": any(row.relaxed for row in (*self.duties, *self.counts)) or bool(self.booster_outlets),
            "valve_units": self.analysis == "zones",
        }
        return frozenset(feature for feature, present in has.items() if present)


@cache
def profiles() -> Mapping[str, Profile]:
    return load_table("systems", dict[str, Profile])


def types_with(feature: str) -> list[str]:
    return [name for name, profile in profiles().items() if feature in profile.features]

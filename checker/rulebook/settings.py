"""A pack's settings: which hold for a design, and the refusal of any that asks less than the law."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from checker.errors import Flaw
from checker.law.circumstances import Circumstances, Head, row_for
from checker.law.practice import Practice
from checker.law.systems import HoseTable, Profile, profiles
from checker.rulebook.format import SettingEntry
from checker.rulebook.rule import in_force
from checker.submission.models import Submission
from checker.wording import Text

KEYS = [key for key in Practice._fields if key in SettingEntry.model_fields]


def setting_flaws(entry: SettingEntry) -> Iterator[Flaw]:
    keys = [key for key in KEYS if getattr(entry, key) is not None]
    if not keys:
        yield Flaw((), Text("pack.sets_nothing", keys=KEYS))
    if entry.from_ and entry.until and entry.until < entry.from_:
        yield Flaw(("until",), Text("pack.ends_before_start"))
    for name in entry.systems:
        profile, system = profiles()[name], Text(f"terms.system.{name}")
        for head in entry.head or [profile.usual_head]:
            least = _least_allowed(profile, head)
            for key in keys:
                if key not in least:
                    yield Flaw((key,), Text("pack.setting_unfit", system=system))
                elif least[key] and getattr(entry, key) < least[key]:
                    yield Flaw((key,), Text("pack.below_the_law", system=system, least=least[key]))
        for size, most in (entry.outlets_by_size or {}).items():
            if most > profile.heads_by_size.get(size, most):
                legal = profile.heads_by_size[size]
                yield Flaw(("outlets_by_size",), Text("pack.above_the_law", system=system, size=size, most=legal))


def _least_allowed(profile: Profile, head: Head) -> dict[str, float | None]:
    """The keys that the system can take, each with the law's own figure for an ordinary building."""
    design, features = Circumstances(head), profile.features
    duty, count = row_for(profile.duties, design), row_for(profile.counts, design)
    least: dict[str, float | None] = {"margin": 1, "outlets_by_size": None}
    if profile.analysis == "search":
        least["flow_per_outlet_lpm"] = duty.flow_lpm if duty else None
        least["outlet_pressure_mpa"] = duty.least_mpa if duty else None
        least |= {} if count and count.zones else {"outlets_at_once": count.count if count else None}
    if profile.auxiliary:
        least["auxiliary_flow_lpm"] = profile.auxiliary.duties[-1].flow_lpm
    if "discharge_zones" in features:
        least["zones_at_once"] = max(row.zones or 0 for row in profile.counts)
        least |= {"zones_for_water": None} if "water" in features else {}
    if "hydrants" in features:
        least |= dict.fromkeys(("hoses", "hose_loss_m", *(["floors_at_once"] if profile.among == "floor" else [])))
    else:
        least["heads_on_branch"] = None
    return least | (dict.fromkeys(("inlet_length_m", "most_inlet_mpa")) if "inlet" in features else {})


def _fitting(entries: Sequence[SettingEntry], submission: Submission) -> Iterator[SettingEntry]:
    system, day = submission.system, submission.project.date
    for entry in entries:
        if (
            system.type in entry.systems
            and in_force(entry, day)
            and system.head_class in (entry.head or [system.head_class])
        ):
            yield entry


def settings_for(entries: Sequence[SettingEntry], submission: Submission) -> Mapping[str, SettingEntry]:
    """For each key that is set, the entry that sets it."""
    storeys = submission.project.storeys or 0
    holding = [entry for entry in _fitting(entries, submission) if storeys >= (entry.from_storeys or 0)]
    return {key: entry for key in KEYS for entry in holding if getattr(entry, key) is not None}


def practice_for(entries: Sequence[SettingEntry], submission: Submission) -> Practice:
    values: dict[str, Any] = {key: getattr(entry, key) for key, entry in settings_for(entries, submission).items()}
    if "hoses" in values:
        values["hoses"] = HoseTable.model_construct(**vars(values["hoses"]))
    by_storeys = [entry for entry in _fitting(entries, submission) if entry.from_storeys]
    unsure = {key for key in KEYS for entry in by_storeys if getattr(entry, key) is not None}
    return Practice(**values, unsure=frozenset(unsure if submission.project.storeys is None else ()))

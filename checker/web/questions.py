"""The page's small form for what a contractor's sheet does not say."""

from typing import NamedTuple

from checker.readers.spellings import label, section
from checker.submission.fields import field_at
from checker.wording import Language

_FIELDS = (
    "project.date", "system.type", "pipe_defaults.material", "pipe_defaults.joint",
    "project.storeys", "project.occupancy", "project.floor_area_m2", "project.building_started_on",
    "system.head", "system.flow_detector", "system.simultaneous_outlets", "system.installed_outlets",
    "route.rise_m", "route.hose_loss_m", "route.finish", "supply.type",
    "supply.rated_flow_lpm", "supply.rated_head_m", "supply.water_m3", "supply.pressure_mpa",
)  # fmt: skip


class Question(NamedTuple):
    """`choices` pairs each code with its words."""

    path: str
    label: str
    is_date: bool
    choices: list[tuple[str, str]]


def questions(lang: Language) -> list[Question]:
    found = []
    for path in _FIELDS:
        spec = field_at(path)
        unit = f" ({next(iter(section('units')[spec.unit]))})" if spec.kind == "number" else ""
        choices = [(code, label(spec.declared.words, code, lang)) for code in spec.choices]
        found.append(Question(path, spec.declared.label.render(lang) + unit, spec.kind == "date", choices))
    return found

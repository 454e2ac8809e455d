"""The workbook form: its sheets, the columns that each can have, and the words that head them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from checker.readers.spellings import LONGEST_SPELLING, label, meaning, section, word_key
from checker.readers.tidy.scalars import unit_symbol
from checker.submission.fields import FieldSpec, field_at, submission_field
from checker.wording import LANGUAGES, Language

FORM = "haikan-workbook/1"
# The overview's rows are columns of this, turned on their side.
ITEMS = "items"
# A column of the pipes sheet that counts one kind of fitting has this before the fitting's code.
FITTING = "fittings."
# For each sheet, the list that its rows fill.
LISTS = {
    "pipes": "pipes",
    "outlets": "outlets",
    "curve": "supply.curve",
    "nodes": "nodes",
    "rooms": "rooms",
    "zones": "zones",
    "valve_units": "valve_units",
    "zone_lengths": "zone_lengths",
    "cases": "cases",
    "claims": "cases.claimed.pipes",
    "fittings": "pipes.fittings",
    "shared_flows": "shared_flows",
    "import_notes": "import_notes",
}
_EVERYWHERE = ("note", "ifc_guid", "$schema")
_TEXT = FieldSpec("text")


@dataclass(frozen=True)
class Column:
    sheet: str
    path: str
    field: FieldSpec

    def name(self, lang: Language) -> str:
        if self.path.startswith(FITTING):
            return label("fitting", self.path.removeprefix(FITTING), lang)
        return str(self.listed.get(lang) or (self.field.declared.label.render(lang) if self.is_headed else self.path))

    @property
    def listed(self) -> Mapping[str, Any]:
        """Its entry among the `headings` of the spellings."""
        return section("headings")[self.sheet].get(self.path) or {}

    @property
    def is_headed(self) -> bool:
        """Not so the fields that every object has, nor the defaults for pipes, whose labels would repeat."""
        repeats = self.path.startswith("pipe_defaults.") or self.path.rpartition(".")[2] in _EVERYWHERE
        return self.path in section("headings")[self.sheet] or not repeats

    @property
    def unit(self) -> str:
        """The key of its unit in the spellings."""
        return self.field.item.unit

    @property
    def symbol(self) -> str:
        return unit_symbol(self.unit) if self.unit and self.field.kind != "whole" else ""

    def heading(self, lang: Language) -> str:
        return f"{self.name(lang)} ({self.symbol})" if self.symbol else self.name(lang)

    def render(self, lang: Language) -> str:
        return self.name(lang)


@cache
def columns(sheet: str) -> Mapping[str, Column]:
    """Every column that a sheet can have, by path, in order."""
    own = dict(_leaves(field_at(LISTS[sheet]).parts[""])) if sheet in LISTS else {}
    fields = own | _other_fields(sheet)
    listed = [*section("headings")[sheet]]
    # What is not listed comes before the notes.
    last = listed.index("note") if "note" in listed else len(listed)
    order = [
        *listed[:last],
        *(path for path in fields if path not in listed and not path.startswith(FITTING)),
        *listed[last:],
    ]
    if sheet == "pipes":
        after = order.index("length_m") + 1
        order[after:after] = [FITTING + code for code in fitting_codes()]
    return {path: Column(sheet, path, fields[path]) for path in order}


def fitting_codes() -> list[str]:
    return list(section("fitting"))


def required_paths(sheet: str) -> set[str]:
    return {path for path, column in columns(sheet).items() if column.field.required}


def _other_fields(sheet: str) -> dict[str, FieldSpec]:
    """The columns that are not simply fields of the sheet's own list."""
    height = field_at("nodes.z_m")._replace(required=False)
    if sheet == "overview":
        return {
            "item": FieldSpec("text", required=True),
            "value": FieldSpec("text", required=True),
            "unit": _TEXT,
            "help": _TEXT,
        }
    if sheet == ITEMS:
        return {**dict(_leaves(submission_field())), "supply.z_m": height, "form": _TEXT}
    if sheet == "pipes":
        counts = {FITTING + code: field_at("pipes.fittings.count") for code in fitting_codes()}
        # A whole design's claims may stand here too.
        claims = {name: field_at(f"cases.claimed.pipes.{name}") for name in ("flow_lpm", "loss_m")}
        return {**counts, **claims, "from_z_m": height, "to_z_m": height, "fitting_order": _TEXT}
    owners = {"claims": {"case": field_at("cases.id")}, "fittings": {"pipe": field_at("pipes.id")}}
    return {**owners, "curve": {"pipe": field_at("pipes.id")._replace(required=False)}}.get(sheet, {})


def _leaves(field: FieldSpec, prefix: str = "", required: bool = True) -> Iterator[tuple[str, FieldSpec]]:
    """The fields that fit in one cell. A list of objects has a sheet of its own."""
    for name, part in field.parts.items():
        if part.kind == "object":
            yield from _leaves(part, f"{prefix}{name}.", required and part.required)
        elif not (part.kind == "list" and part.parts[""].kind == "object"):
            yield prefix + name, part._replace(required=required and part.required)


def column_named(sheet: str, words: str) -> Column | None:
    if len(words) > LONGEST_SPELLING:
        return None
    found = _by_word(sheet).get(word_key(words))
    if found is None and sheet == "pipes" and (code := meaning("fitting", words)):
        return columns(sheet)[FITTING + code]
    return found


@cache
def _by_word(sheet: str) -> Mapping[str, Column]:
    known = columns(sheet)
    by_word = {word_key(path): column for path, column in known.items()}
    for column in known.values():
        if not column.path.startswith(FITTING):
            by_word |= {
                word_key(word): column for word in (*map(column.name, LANGUAGES), *column.listed.get("also", ()))
            }
    return by_word


def is_mark(kind: str, value: object) -> bool:
    """Whether a cell says ditto, total or the like."""
    return isinstance(value, str) and len(value) < 20 and _short_key(value) in _marks(kind)


_short_key = lru_cache(maxsize=4096)(word_key)


@cache
def _marks(kind: str) -> frozenset[str]:
    return frozenset(map(word_key, section("marks")[kind]))


def is_set_aside(title: object) -> bool:
    """A sheet or column of no known name that begins with # or ※ is the user's own. "# of elbows" is not."""
    return isinstance(title, str) and title.lstrip()[:1] in ("#", "＃", "※") and not title.lower().startswith("# of ")

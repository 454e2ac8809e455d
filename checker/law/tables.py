"""The tables in rules/tables/: materials, bores and equivalent lengths."""

import csv
import re
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple, TypeVar

from pydantic import TypeAdapter, ValidationError

from checker.errors import InputError, Problem, dotted
from checker.models import Frozen
from checker.resources import data_folder, read_shipped_yaml
from checker.schema_flaws import schema_flaws

T = TypeVar("T")
_SIZE = re.compile(r"([1-9][0-9]{0,3})(A|Su|)")


@cache
def rows(table: str) -> tuple[dict[str, str], ...]:
    with (data_folder("rules") / "tables" / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        return tuple(csv.DictReader(file))


def load_table(name: str, shape: type[T]) -> T:
    """rules/tables/NAME.yaml. An unknown key or a missing figure is an `InputError`, and never a silent default."""
    path = data_folder("rules") / "tables" / f"{name}.yaml"
    try:
        return TypeAdapter(shape).validate_python(read_shipped_yaml(path))
    except ValidationError as error:
        flaws = schema_flaws(error, shape)
        raise InputError(Problem(str(path), dotted(flaw.where), flaw.cause) for flaw in flaws) from error


def size_number(size: str) -> int:
    return int(size.removesuffix("A").removesuffix("Su"))


class Bore(NamedTuple):
    bore_mm: float
    outside_mm: float | None
    volume_l_per_m: float | None
    basis: str


class _MaterialEntry(Frozen):
    tables: str | None = None
    more_sizes: tuple[str, ...] = ()
    a_sizes: Mapping[str, str] = {}
    counts_as: Mapping[str, str] = {}
    usual_bores: Mapping[str, float] = {}
    lined: bool = False


class MaterialTable(NamedTuple):
    name: str
    tables: str
    sizes: tuple[str, ...]
    bores: Mapping[str, Bore]
    a_sizes: Mapping[str, str]
    counts_as: Mapping[str, str]
    usual_bores: Mapping[str, float]
    lined: bool

    def size_named(self, size: str) -> str | None:
        """The size as the tables spell it, or None if the material has no such size or it could mean two."""
        if size in self.bores:
            return size
        match = _SIZE.fullmatch(size)
        if match is None:
            return None
        as_a = f"{match[1]}A"
        if self.a_sizes:
            same = [su for su, a in self.a_sizes.items() if a == as_a and (match[2] == "A" or su == f"{size}Su")]
            return same[0] if same else None
        spelt = size if match[2] else as_a
        return spelt if not self.sizes or spelt in self.sizes else None

    def is_ambiguous(self, size: str) -> bool:
        return bool(self.a_sizes) and (f"{size}Su" in self.sizes or f"{size}A" in self.a_sizes.values())

    def nominal(self, size: str) -> int:
        """The number of the A size that the pipe counts as."""
        su = materials()["SUS-TPD"]
        return size_number(su.a_sizes.get(size) or su.counts_as.get(size) or size)


@cache
def materials() -> Mapping[str, MaterialTable]:
    bores: dict[str, dict[str, Bore]] = {}
    for row in rows("bores"):
        outside, volume = (float(row[name]) if row[name] else None for name in ("outside_mm", "volume_l_per_m"))
        bores.setdefault(row["material"], {})[row["size"]] = Bore(float(row["bore_mm"]), outside, volume, row["basis"])
    known = {}
    for name, entry in load_table("materials", dict[str, _MaterialEntry]).items():
        tables = entry.tables or name
        own = bores.get(tables, {})
        sizes = (*own, *entry.more_sizes)
        known[name] = MaterialTable(
            name, tables, sizes, own, entry.a_sizes, entry.counts_as, entry.usual_bores, entry.lined
        )
    return known


class Misprint(Frozen):
    """A wrong bore, or a wrong loss in 100 m at a flow."""

    table: str
    material: str
    size: str
    printed_mm: float = 0
    flow_lpm: float = 0
    printed_m: float = 0


@cache
def misprints() -> tuple[Misprint, ...]:
    return load_table("misprints", tuple[Misprint, ...])

"""The tables in rules/tables/: materials, bores and equivalent lengths."""

import csv
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from checker.resources import data_folder, read_shipped_yaml

_SIZE = re.compile(r"([1-9][0-9]{0,3})(A|Su|)")


@cache
def rows(table: str) -> tuple[dict[str, str], ...]:
    with (data_folder("rules") / "tables" / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        return tuple(csv.DictReader(file))


@cache
def settings(table: str) -> Any:
    return read_shipped_yaml(data_folder("rules") / "tables" / f"{table}.yaml")


def size_number(size: str) -> int:
    return int(size.removesuffix("A").removesuffix("Su"))


@dataclass(frozen=True)
class Bore:
    bore_mm: float
    outside_mm: float | None
    volume_l_per_m: float | None
    basis: str


@dataclass(frozen=True)
class MaterialTable:
    name: str
    tables: str
    sizes: tuple[str, ...]
    bores: Mapping[str, Bore]
    a_sizes: Mapping[str, str]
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
        su = settings("materials")["SUS-TPD"]
        return size_number(su["a_sizes"].get(size) or su["counts_as"].get(size) or size)


@cache
def materials() -> Mapping[str, MaterialTable]:
    bores: dict[str, dict[str, Bore]] = {}
    for row in rows("bores"):
        outside, volume = (float(row[name]) if row[name] else None for name in ("outside_mm", "volume_l_per_m"))
        bores.setdefault(row["material"], {})[row["size"]] = Bore(float(row["bore_mm"]), outside, volume, row["basis"])
    known = {}
    for name, entry in settings("materials").items():
        tables = entry.get("tables", name)
        own = bores.get(tables, {})
        sizes = (*own, *entry.get("more_sizes", ()))
        known[name] = MaterialTable(name, tables, sizes, own, entry.get("a_sizes", {}), entry.get("lined", False))
    return known

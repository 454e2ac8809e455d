"""Lays plain `haikan/1` data out as the rows of each sheet. reading.py and pipe_rows.py undo it."""

from collections.abc import Iterator, Mapping
from typing import Any

from checker.readers.spellings import section
from checker.readers.tidy.names import loose_name
from checker.readers.workbook.form import FITTING, FORM, ITEMS, LISTS, fitting_codes
from checker.readers.workbook.pipe_rows import DETAILED, UNCOUNTED
from checker.submission.route import section_names
from checker.wording import LANGUAGES, Language

# One row's values, by path.
Record = dict[str, Any]


def records_of(data: Mapping[str, Any], lang: Language) -> dict[str, list[Record]]:
    """The rows of every sheet. The overview is the one record under ITEMS."""
    items = {**_flat(data), "form": FORM}
    sheets = {sheet: [_flat(item) for item in items.pop(path, ())] for sheet, path in LISTS.items()}
    every_pipe = section("marks")["every_pipe"][LANGUAGES.index(lang)]
    sheets["fittings"] = [{"pipe": every_pipe, **_flat(each)} for each in items.pop("pipe_defaults.fittings", ())]
    rank = {code: number for number, code in enumerate(fitting_codes())}
    for pipe, name in zip(sheets["pipes"], list(section_names(sheets["pipes"])), strict=True):
        sheets["fittings"] += _spread_fittings(pipe, name, rank)
        sheets["curve"] += ({**_flat(point), "pipe": name} for point in pipe.pop("booster.curve", ()))
    sheets["claims"] = list(_spread_claims(sheets["cases"], sheets["pipes"]))
    if _spread_heights(sheets["nodes"], sheets["pipes"], items):
        sheets["nodes"] = []
    return {ITEMS: [items], **sheets}


def _flat(data: Mapping[str, Any], prefix: str = "") -> Record:
    record: Record = {}
    for key, value in data.items():
        if isinstance(value, dict):
            record |= _flat(value, f"{prefix}{key}.")
        elif value is not None:
            record[prefix + key] = value
    return record


def _spread_fittings(pipe: Record, name: object, rank: Mapping[str, int]) -> list[Record]:
    """Counts the plain fittings in the pipe's own row, and returns rows for the rest."""
    fittings = pipe.pop("fittings", None)
    if not fittings:
        if fittings is not None:
            # A count of 0 says that there are none, where a blank would take the default fittings.
            pipe[FITTING + next(iter(rank))] = 0
        return []
    order, details = [], []
    for fitting in map(_flat, fittings):
        code = fitting.get("type", "")
        if (
            code in rank
            and fitting.keys() <= {"type", "count"}
            and fitting.get("count", 1)
            and FITTING + code not in pipe
        ):
            pipe[FITTING + code] = fitting.get("count", 1)
            order.append(code if "count" in fitting else code + UNCOUNTED)
        else:
            details.append({"pipe": name, **fitting})
            order.append(DETAILED)
    if order != sorted((word.removesuffix(UNCOUNTED) for word in order), key=lambda word: rank.get(word, len(rank))):
        pipe["fitting_order"] = " ".join(order)
    return details


def _spread_claims(cases: list[Record], pipes: list[Record]) -> Iterator[Record]:
    """A lone case's flows and losses go beside their pipes, as on a calculation sheet, if nothing is lost by that."""
    position = {pipe.get("id"): index for index, pipe in enumerate(pipes)}
    for case in cases:
        claims = [_flat(claim) for claim in case.pop("claimed.pipes", ())]
        rows = [position.get(claim.get("pipe"), -1) for claim in claims]
        are_plain = all({"pipe"} < claim.keys() <= {"pipe", "flow_lpm", "loss_m"} for claim in claims)
        if len(cases) == 1 and are_plain and -1 not in rows and rows == sorted(set(rows)):
            for row, claim in zip(rows, claims, strict=True):
                pipes[row] |= {name: value for name, value in claim.items() if name != "pipe"}
        else:
            yield from ({"case": case.get("id"), **claim} for claim in claims)


def _spread_heights(nodes: list[Record], pipes: list[Record], items: Record) -> bool:
    """Puts each node's height beside the first pipe that ends there, if the list of nodes says no more than that."""
    first_pipes: dict[object, Record | None] = {items.get("supply.node"): None}
    for pipe in pipes:
        first_pipes.setdefault(pipe.get("to"), pipe)
    if any(node.keys() != {"id", "z_m"} for node in nodes) or [node["id"] for node in nodes] != list(first_pipes):
        return False
    if len({loose_name(node["id"]) for node in nodes}) < len(nodes):
        return False
    for node, first in zip(nodes, first_pipes.values(), strict=True):
        if first is None:
            items["supply.z_m"] = node["z_m"]
        else:
            first["to_z_m"] = node["z_m"]
    return True

"""Refusals about ids, references and how the pipes join up.

These read plain data from which every ill-typed value has been removed, so that a file's problems are all found at
once. Any field may therefore be absent.
"""

from collections.abc import Iterator
from typing import Any

from checker.errors import Flaw, Where, suggestion
from checker.graph import NONE, Shape, nearest_first, shape_of
from checker.submission.fields import references, slots, values_at
from checker.wording import Text

Data = dict[str, Any]
# A suggestion compares against every id, which would be slow for a large file full of bad references.
_MOST_SUGGESTIONS = 20
_MOST_IDS_TO_SUGGEST_FROM = 2000


def items(data: Data, name: str, at: Where = ()) -> Iterator[tuple[Where, Any]]:
    for index, item in enumerate(data.get(name) or ()):
        if item is not None:
            yield (*at, name, index), item


def reference_flaws(data: Data) -> Iterator[Flaw]:
    kinds = references()
    for kind in kinds:
        yield from _repeats([((*at, "id"), item.get("id")) for at, item in items(data, kind)], "input.duplicate_id")
    for at, case in items(data, "cases"):
        yield from _repeats(list(items(case, "outlets", at)), "input.listed_twice")
        rows = items(case.get("claimed") or {}, "pipes", (*at, "claimed"))
        yield from _repeats([((*row_at, "pipe"), row.get("pipe")) for row_at, row in rows], "input.listed_twice")
    valve_nodes = [((*at, "node"), unit.get("node")) for at, unit in items(data, "valve_units")]
    yield from _repeats(valve_nodes, "input.listed_twice")

    known = {kind: {item["id"] for _, item in items(data, kind) if item.get("id")} for kind in kinds}
    dangling = [
        (where, holder[key], kind)
        for kind, paths in kinds.items()
        for path in paths
        # With no list of rooms, an outlet's room is only a label. Without nodes, one error says enough.
        if known[kind] and not known[kind].issuperset(values_at(data, path))
        for where, holder, key in slots(data, path)
        if holder[key] not in known[kind]
    ]
    for count, (where, name, kind) in enumerate(dangling):
        worthwhile = count < _MOST_SUGGESTIONS and len(known[kind]) <= _MOST_IDS_TO_SUGGEST_FROM
        hint = suggestion(name, sorted(known[kind]), 0.7) if worthwhile else ""
        yield Flaw(where, Text("input.no_such_id", name=name, kind=Text(f"input.{kind}"), hint=hint))
    yield from _connection_flaws(data)


def _repeats(names: list[tuple[Where, str | None]], message: str) -> Iterator[Flaw]:
    seen = set()
    for where, name in names:
        if name is not None and name in seen:
            yield Flaw(where, Text(message, name=name))
        seen.add(name)


def _connection_flaws(data: Data) -> Iterator[Flaw]:
    names = dict.fromkeys(node["id"] for _, node in items(data, "nodes") if node.get("id"))
    numbers = {name: number for number, name in enumerate(names)}
    pipes, ends = [], []
    loose_ends = set()
    for at, pipe in items(data, "pipes"):
        one, other = pipe.get("from"), pipe.get("to")
        if one is not None and one == other:
            yield Flaw(at, Text("input.pipe_to_itself", name=one))
        elif one in numbers and other in numbers:
            pipes.append((at, pipe))
            ends.append((numbers[one], numbers[other]))
        else:
            loose_ends |= {numbers[end] for end in (one, other) if end in numbers}

    supply = (data.get("supply") or {}).get("node")
    if supply not in numbers or not data.get("pipes"):
        return
    shape = shape_of(len(numbers), ends, numbers[supply])
    # What hangs on a pipe whose other end is misspelt is cut off only by that mistake, which is already reported.
    explained = set(shape.order)
    pending = list(loose_ends - explained)
    explained |= loose_ends
    while pending:
        beyond = {neighbour for neighbour, _ in shape.links[pending.pop()]} - explained
        explained |= beyond
        pending += beyond
    for owner, field in (("nodes", "id"), ("outlets", "node")):
        for at, item in items(data, owner):
            if item.get(field) in numbers and numbers[item[field]] not in explained:
                yield Flaw(at, Text("input.cut_off", name=item[field], supply=supply))

    defaults = data.get("pipe_defaults") or {}
    for (at, pipe), mesh in zip(pipes, shape.mesh_of_pipe, strict=True):
        if mesh != NONE:
            for field in ("device_loss_m", "reduced_to_mpa", "booster"):
                if defaults.get(field) if pipe.get(field) is None else pipe[field]:
                    yield Flaw((*at, field), Text("input.inside_loop"))
    one_way = [defaults.get("one_way") if pipe.get("one_way") is None else pipe["one_way"] for _, pipe in pipes]
    for place in _facing_the_supply(shape, ends, one_way) if any(one_way) else ():
        yield Flaw((*pipes[place][0], "one_way"), Text("input.wrong_way", name=pipes[place][1]["from"]))


def _facing_the_supply(shape: Shape, ends: list[tuple[int, int]], one_way: list[bool | None]) -> list[int]:
    """The one-way pipes that keep water from some node."""
    onward = [
        [(other, pipe) for other, pipe in links if not one_way[pipe] or ends[pipe][0] == node]
        for node, links in enumerate(shape.links)
    ]
    reached = {node for _, node, _ in nearest_first(onward, [1.0] * len(ends), shape.order[0])}
    return [pipe for pipe, (start, end) in enumerate(ends) if end in reached and start not in reached]

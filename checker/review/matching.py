"""Tells which row of a resubmission is which row of the first, although they be renamed or reordered.

Rows are joined by the references that the format declares. Pairs that are sure are matched first, and each match
proposes the pairs of its neighbours.
"""

import copy
import hashlib
import heapq
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping
from itertools import product

from checker.graph import nearest_first
from checker.review.tree import canonical, edits_between, tree_of
from checker.submission.fields import field_at, references, slots, values_at
from checker.submission.references import Data

# The list that a row is in, and its id.
RowName = tuple[str, str]
_SUPPLY: RowName = ("supply", "")
_MOST_PAIRS = 2500
_COST_OF_A_RENAMING, _COST_OF_A_ROW = 0.2, 1.5


class Pairing:
    """The two designs as trees under one set of names, which are the old design's where a row is in both."""

    def __init__(self, old: Data, new: Data, pairs: Mapping[RowName, RowName]) -> None:
        self.renamed = {before: after[1] for before, after in pairs.items() if before != after}
        self._shared = {after: before[1] for before, after in pairs.items()}
        taken = {(kind, row["id"]) for data in (old, new) for kind in references() for row in data.get(kind, ())}
        self.new_names = dict(self.renamed)
        old_rows = set(_rows(old))
        for kind, name in (row for row in _rows(new) if row not in self._shared and row in old_rows):
            spare = name
            while (kind, spare) in taken:
                spare += "+"
            taken.add((kind, spare))
            self._shared[kind, name], self.new_names[kind, spare] = spare, name
        self.old, self.new = tree_of(old), tree_of(self._under_shared_names(new))
        for name, pipe in self.new["pipes"].items():
            twin = self.old["pipes"].get(name)
            # Which end is written first means nothing, unless water can run only one way.
            if twin and not pipe.get("one_way") and (pipe["from"] == twin["to"] or pipe["to"] == twin["from"]):
                pipe["from"], pipe["to"] = pipe["to"], pipe["from"]
        self.edits = list(edits_between(self.old, self.new))

    def shared_name(self, kind: str, new_name: str) -> str:
        return self._shared.get((kind, new_name), new_name)

    def _under_shared_names(self, new: Data) -> Data:
        data = copy.deepcopy(new)
        for kind, paths in references().items():
            for path in (f"{kind}.id", *paths):
                for _, holder, key in slots(data, path):
                    holder[key] = self.shared_name(kind, holder[key])
        return data

    @property
    def cost(self) -> float:
        rows = sum(edit.is_row and len(edit.steps) == 2 for edit in self.edits)
        return len(self.edits) + (_COST_OF_A_ROW - 1) * rows + _COST_OF_A_RENAMING * len(self.renamed)


def pairing(old: Data, new: Data) -> Pairing:
    """Names are trusted, unless ignoring them explains the difference much better, as when numbers shift by a row."""
    rows = _Rows(old), _Rows(new)
    by_name, by_content = (Pairing(old, new, _Matcher(*rows).pairs(trusted)) for trusted in (True, False))
    # A route's nodes, and often its sections, are named only by their order.
    share = 1.0 if "route" in (old["system"]["scope"], new["system"]["scope"]) else 0.7
    return by_content if by_content.cost < share * by_name.cost else by_name


def _rows(data: Data) -> Iterator[RowName]:
    return ((kind, row["id"]) for kind in references() for row in data.get(kind, ()))


class _Rows:
    """A design's rows: what each says of itself, its neighbours by their role, and what lies downstream of it."""

    def __init__(self, data: Data) -> None:
        self.facts: dict[RowName, dict[str, str]] = {_SUPPLY: {}}
        self.neighbours: dict[RowName, dict[str, list[RowName]]] = defaultdict(lambda: defaultdict(list))
        self.beyond: dict[RowName, tuple[str, float]] = {}
        rows = {(kind, row["id"]): row for kind in references() for row in data.get(kind, ())}
        depth = _depths(data)
        for name, row in rows.items():
            parts = field_at(name[0]).item.parts
            own = (field for field in row if field not in ("id", "claimed") and not parts[field].declared.refers_to)
            self.facts[name] = {field: canonical(tree_of(row[field], parts[field])) for field in own if row[field]}
        paths = [(kind, path) for kind, paths in references().items() for path in paths if "claimed" not in path]
        for name, row in {**rows, _SUPPLY: data["supply"]}.items():
            turned = name[0] == "pipes" and depth[row["from"]] > depth[row["to"]]
            upright = row | {"from": row["to"], "to": row["from"]} if turned else row
            for kind, path in (each for each in paths if each[1].startswith(f"{name[0]}.")):
                for target in ((kind, each) for each in values_at({name[0]: upright}, path) if (kind, each) in rows):
                    self.neighbours[name][path].append(target)
                    self.neighbours[target][f"of {path}"].append(name)
        self.claims: dict[RowName, list[str]] = defaultdict(list)
        for claimed in (each for rows in values_at(data, "cases.claimed") for each in rows.get("pipes", ())):
            self.claims["pipes", claimed["pipe"]].append(canonical(claimed | {"pipe": ""}))
        for node in sorted(depth, key=depth.__getitem__, reverse=True):
            self._sum_up(("nodes", node), depth)

    def _sum_up(self, node: RowName, depth: Mapping[str, float]) -> None:
        below = [*self.neighbours[node]["of pipes.from"], *self.neighbours[node]["of outlets.node"]]
        for row in below:
            ends = [end for end in self.neighbours[row]["pipes.to"] if depth[end[1]] > depth[node[1]]]
            self.beyond[row] = self._with(row, ends)
        self.beyond[node] = self._with(node, below)

    def _with(self, row: RowName, below: list[RowName]) -> tuple[str, float]:
        shape = canonical([self.facts[row], sorted(self.beyond[each][0] for each in below)])
        return hashlib.sha256(shape.encode()).hexdigest(), min(1e100, 1 + sum(self.beyond[each][1] for each in below))

    def landmarks(self) -> dict[tuple[str, str], RowName]:
        """The rows that no other of their list is like. One fact is too little to know a row by."""
        found = defaultdict(list)
        for row, facts in self.facts.items():
            if len(facts) > 1:
                found[row[0], canonical(facts)].append(row)
        return {mark: rows[0] for mark, rows in found.items() if len(rows) == 1}

    def loners(self, matched: Container[RowName]) -> dict[tuple[str, str], list[RowName]]:
        """The unmatched rows that nothing names, such as rooms with no head, by what they say."""
        found = defaultdict(list)
        for row, facts in self.facts.items():
            if row not in matched and not any(self.neighbours[row].values()):
                found[row[0], canonical(facts)].append(row)
        return found


def _depths(data: Data) -> dict[str, float]:
    """How many pipes lie between the supply and each node."""
    names = [node["id"] for node in data["nodes"]]
    number = {name: place for place, name in enumerate(names)}
    links: list[list[tuple[int, int]]] = [[] for _ in names]
    for place, pipe in enumerate(data["pipes"]):
        links[number[pipe["from"]]].append((number[pipe["to"]], place))
        links[number[pipe["to"]]].append((number[pipe["from"]], place))
    reached = nearest_first(links, [1.0] * len(data["pipes"]), number[data["supply"]["node"]])
    return {names[node]: distance for distance, node, _ in reached}


class _Matcher:
    def __init__(self, old: _Rows, new: _Rows) -> None:
        self._old, self._new = old, new
        self._pairs: dict[RowName, RowName] = {}
        self._taken: set[RowName] = set()
        self._proposed: list[tuple[float, RowName, RowName]] = []

    def pairs(self, by_name: bool) -> dict[RowName, RowName]:
        namesakes = [(row, row) for row in self._old.facts if row in self._new.facts]
        self._match(namesakes if by_name else [(_SUPPLY, _SUPPLY)])
        landmarks = self._new.landmarks()
        self._propose(((row, landmarks[mark]) for mark, row in self._old.landmarks().items() if mark in landmarks), 1.5)
        self._grow()
        self._match(namesakes)
        self._grow()
        olds, news = self._old.loners(self._pairs), self._new.loners(self._taken)
        self._match(pair for facts, rows in olds.items() for pair in zip(rows, news.get(facts, ()), strict=False))
        return {old: new for old, new in self._pairs.items() if old != _SUPPLY}

    def _grow(self) -> None:
        while self._proposed:
            self._match([heapq.heappop(self._proposed)[1:]])

    def _match(self, pairs: Iterable[tuple[RowName, RowName]]) -> None:
        made = [(old, new) for old, new in pairs if old not in self._pairs and new not in self._taken]
        self._pairs.update(made)
        self._taken.update(new for _, new in made)
        for old, new in made:
            for role, rows in list(self._old.neighbours[old].items()):
                olds = [row for row in rows if row not in self._pairs]
                news = [row for row in self._new.neighbours[new].get(role, ()) if row not in self._taken]
                # Sharing a room or a case is too little to tell one head from another.
                if len(olds) * len(news) <= _MOST_PAIRS:
                    self._propose(product(olds, news), 0 if len(rows) == 1 or role.startswith("of pipes") else -2)

    def _propose(self, pairs: Iterable[tuple[RowName, RowName]], bonus: float) -> None:
        for old, new in pairs:
            heapq.heappush(self._proposed, (-self._likeness(old, new) - bonus, old, new))

    def _likeness(self, old: RowName, new: RowName) -> float:
        before, after = self._old.facts[old], self._new.facts[new]
        fields = before.keys() | after.keys()
        score = 2 * sum(before.get(field) == after.get(field) for field in fields) / len(fields) if fields else 2.0
        theirs = self._new.neighbours[new]
        for role, rows in self._old.neighbours[old].items():
            score += any(self._pairs.get(row) in theirs.get(role, ()) for row in rows[:8])
        if old in self._old.beyond and new in self._new.beyond:
            (shape, size), (other_shape, other_size) = self._old.beyond[old], self._new.beyond[new]
            score += (shape == other_shape) + min(size, other_size) / max(size, other_size)
        return score + 0.3 * (old == new) + 0.2 * (sorted(self._old.claims[old]) == sorted(self._new.claims[new]))

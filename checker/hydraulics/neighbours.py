"""For each head, the case of that head and its nearest neighbours on its floor."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from checker.graph import nearest_first
from checker.hydraulics.arrays import Floats, Ints, ints
from checker.hydraulics.batch import CaseBatch
from checker.hydraulics.critical import needs_alone
from checker.hydraulics.draws import Draws
from checker.hydraulics.floors import Floor
from checker.hydraulics.model import HydraulicModel

_TILE = 96
# Distances are compared in whole micrometres, so that binary rounding breaks no tie.
_STEPS_PER_M = 1e6
_FARTHEST_M = 1e6


class Neighbours:
    def __init__(self, model: HydraulicModel, draws: Draws) -> None:
        self._model, self._draws = model, draws
        self._plan = model.network.plan[model.outlet_nodes]

    @cached_property
    def _rank(self) -> Ints:
        """Who goes first among equally near heads: the one that needs more alone, then by facts free of names."""
        model, fixed = self._model, replace(self._draws, actual=False)
        everyone = np.arange(len(model.outlets))
        in_order = np.argsort(model.outlet_nodes, kind="stable")
        needs = np.empty(len(everyone))
        needs[in_order] = needs_alone(model, fixed, in_order).round(6)
        alone = np.sort(needs)
        together = np.zeros(len(needs))
        if (alone[1:] == alone[:-1]).any():
            with np.errstate(all="ignore"):
                together = CaseBatch(model, fixed, everyone[None]).needs[0].astype(np.float32)
        order = np.lexsort((model.outlet_nodes, *np.nan_to_num(self._plan).T, -together, -needs))
        return np.argsort(order)

    def cases(self, floor: Floor, count: int) -> Ints:
        if len(floor.members) <= count:
            return floor.members[None]
        if count == 1:
            return floor.owners[:, None]
        members = floor.members[np.argsort(self._rank[floor.members])]
        if np.isnan(self._plan[members]).any():
            return self._by_pipe(floor.owners, members, count)
        return np.concatenate([self._in_plan(tile, members, count) for tile in self._tiles(floor.owners, count)])

    def _tiles(self, owners: Ints, count: int) -> Iterator[Ints]:
        if len(owners) <= max(_TILE, 2 * count):
            yield owners
            return
        points = self._plan[owners]
        across = owners[np.argsort(points[:, np.argmax(np.ptp(points, axis=0))], kind="stable")]
        yield from self._tiles(across[: len(across) // 2], count)
        yield from self._tiles(across[len(across) // 2 :], count)

    def _distances(self, owners: Ints, members: Ints) -> Floats:
        (x, y), (other_x, other_y) = self._plan[owners].T, self._plan[members].T
        distances: Floats = np.sqrt((x[:, None] - other_x) ** 2 + (y[:, None] - other_y) ** 2)
        return distances

    def _in_plan(self, tile: Ints, members: Ints, count: int) -> Ints:
        if count <= len(tile) < len(members):
            # Each owner has enough neighbours this near within the tile, so none further out can be chosen.
            reach = np.partition(self._distances(tile, tile), count - 1, axis=1)[:, count - 1, None] + 1e-5
            low, high = (self._plan[tile] - reach).min(axis=0), (self._plan[tile] + reach).max(axis=0)
            members = members[((low <= self._plan[members]) & (self._plan[members] <= high)).all(axis=1)]
        steps = np.rint(np.minimum(self._distances(tile, members), _FARTHEST_M) * _STEPS_PER_M).astype(np.int64)
        keys = steps * len(members) + np.arange(len(members))
        keys[tile[:, None] == members] = -1
        return members[np.argpartition(keys, count - 1, axis=1)[:, :count]]

    def _by_pipe(self, owners: Ints, members: Ints, count: int) -> Ints:
        network, nodes = self._model.network, self._model.outlet_nodes
        at_node: dict[int, list[tuple[int, int]]] = {}
        for rank, (member, node) in enumerate(zip(members.tolist(), nodes[members].tolist(), strict=True)):
            at_node.setdefault(node, []).append((rank, member))
        cases = []
        for owner in owners.tolist():
            found: list[tuple[int, int, int]] = []
            for distance, node, _ in nearest_first(network.links, network.lengths, int(nodes[owner])):
                steps = round(distance * _STEPS_PER_M)
                if len(found) >= count and steps > found[-1][0]:
                    break
                found += [(steps, -1 if member == owner else rank, member) for rank, member in at_node.get(node, ())]
            cases.append([member for _, _, member in sorted(found)[:count]])
        return ints(cases)

"""A case is a list of draws, each with its own node, flow, pressure and hose."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats, Ints, ints
from checker.hydraulics.hoses import NO_HOSE, HoseLoss, Hoses
from checker.law.constants import METRES_PER_MPA


class Draw(NamedTuple):
    """Water taken at a node, and the head that must be left past its hose. `point` says who takes it."""

    point: int
    node: int
    flow_lpm: float
    head_m: float
    hose: HoseLoss = NO_HOSE


@dataclass(frozen=True)
class Draws:
    """The draws of one case, or all those from which a search chooses its cases.

    `shared` holds a node and a flow for water that others take whatever the pressure. With `actual`, a draw that has
    more than its head takes more than its flow. With `rated`, a booster counts for no more than its rated head.
    """

    each: tuple[Draw, ...]
    shared: tuple[tuple[int, float], ...] = ()
    actual: bool = False
    rated: bool = True

    def only(self, places: Iterable[int]) -> "Draws":
        return replace(self, each=tuple(self.each[place] for place in sorted(places)))

    def at_least(self, flow_lpm: float | None, pressure_mpa: float | None) -> "Draws":
        flow, head = flow_lpm or 0.0, (pressure_mpa or 0.0) * METRES_PER_MPA
        each = (one._replace(flow_lpm=max(one.flow_lpm, flow), head_m=max(one.head_m, head)) for one in self.each)
        return replace(self, each=tuple(each))

    def at_flow(self, flow_lpm: float) -> "Draws":
        return replace(self, each=tuple(draw._replace(flow_lpm=flow_lpm) for draw in self.each))

    @cached_property
    def nodes(self) -> Ints:
        return ints([draw.node for draw in self.each])

    @cached_property
    def flows(self) -> Floats:
        return np.array([draw.flow_lpm for draw in self.each], dtype=np.float64)

    @cached_property
    def heads(self) -> Floats:
        return np.array([draw.head_m for draw in self.each], dtype=np.float64)

    @cached_property
    def hoses(self) -> Hoses:
        return Hoses([draw.hose for draw in self.each])

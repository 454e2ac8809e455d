"""The loss between an outlet's node and its nozzle: a hydrant's hose or a head's flexible hose."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.hydraulics.arrays import Floats, Ints
from checker.hydraulics.formulas import EXPONENTS, NO_LOSS, Terms, c_from_test, loss_m, scaled
from checker.hydraulics.friction import Friction, formula_of, friction_of
from checker.law.constants import SPLASH
from checker.law.editions import Edition
from checker.law.splash import flexible_hose_length_m
from checker.law.tables import materials
from checker.submission.models import System
from checker.submission.piping import Outlet
from checker.unsure import Lacks
from checker.wording import Text


@dataclass(frozen=True, slots=True)
class HoseLoss:
    """`least_m` is a table's loss, which holds for every flow up to the table's own."""

    terms: Terms = NO_LOSS
    least_m: float = 0.0
    lacks: Lacks = ()


NO_HOSE = HoseLoss()


def hose_loss(outlet: Outlet, feeder: Friction | None, system: System, edition: Edition, design_lpm: float) -> HoseLoss:
    listed = _listed_flexible_hose(outlet, feeder, system, edition)
    if outlet.hose_loss_m is not None:
        stated = HoseLoss((0.0, outlet.hose_loss_m / design_lpm**2, 0.0))
        return listed if listed and loss_m(listed.terms, design_lpm) > outlet.hose_loss_m else stated
    if outlet.hose:
        table = system.profile.hoses
        if table and outlet.hose.size_mm in table.per_100m:
            loss = table.per_100m[outlet.hose.size_mm] * outlet.hose.length_m / 100
            return HoseLoss((0.0, loss / table.flow_lpm**2, 0.0), loss)
    elif listed:
        return listed
    if outlet.hose or outlet.flexible_hose_mm or system.has_hydrants:
        return HoseLoss(lacks=(Text("lack.hose", outlet=outlet.id),))
    return NO_HOSE


def _listed_flexible_hose(outlet: Outlet, feeder: Friction | None, system: System, edition: Edition) -> HoseLoss | None:
    if not (outlet.flexible_hose_mm and system.mains_connected and feeder):
        return None
    length = flexible_hose_length_m(outlet.flexible_hose_mm)
    size = SPLASH.flexible_hose_size
    pipe, material = feeder.pipe, materials()[feeder.pipe.material]
    if pipe.c_test and feeder.bore_mm:
        # The test was made in the feeder's bore, not in the hose's.
        c_factor = c_from_test(pipe.c_test.flow_lpm, pipe.c_test.loss_m_per_100m, feeder.bore_mm)
        pipe = pipe.but(c_test=None, c_factor=c_factor)
    own_size = next((name for name in material.bores if material.nominal(name) == material.nominal(size)), size)
    as_pipe = pipe.but(size=own_size, fittings=(), bore_mm=pipe.bore_mm if pipe.size == size else None)
    friction = friction_of(as_pipe, formula_of(system), edition)
    return None if length is None or friction.lacks else HoseLoss(scaled(friction.per_metre, length))


class Hoses:
    """The hoses of all outlets, for many cases at once."""

    def __init__(self, hoses: Sequence[HoseLoss]) -> None:
        self._least = np.array([hose.least_m for hose in hoses])
        columns = np.array([hose.terms for hose in hoses]).T
        self._terms = [(power, column) for power, column in zip(EXPONENTS, columns, strict=True) if column.any()]

    def losses(self, outlets: Ints, flows: Floats) -> Floats:
        total = np.zeros(flows.shape)
        for power, column in self._terms:
            total += column[outlets] * flows**power
        return np.maximum(total, self._least[outlets]) if self._terms else total

    def slopes(self, outlets: Ints, flows: Floats) -> Floats:
        total = np.zeros(flows.shape)
        for power, column in self._terms:
            total += power * column[outlets] * flows ** (power - 1)
        return np.where(self.losses(outlets, flows) > self._least[outlets], total, 0.0)

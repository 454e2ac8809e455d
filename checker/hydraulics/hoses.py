"""The loss between an outlet's node and its nozzle: a hydrant's hose or a head's flexible hose."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats, Ints
from checker.hydraulics.formulas import EXPONENTS, NO_LOSS, Terms, c_from_test, loss_m, scaled
from checker.hydraulics.friction import Friction, formula_of, friction_of
from checker.law.constants import SPLASH
from checker.law.editions import Edition
from checker.law.practice import Practice
from checker.law.splash import flexible_hose_length_m
from checker.law.tables import materials
from checker.submission.models import System
from checker.submission.piping import Outlet
from checker.unsure import Lacks
from checker.wording import Text


class HoseLoss(NamedTuple):
    terms: Terms = NO_LOSS
    lacks: Lacks = ()


NO_HOSE = HoseLoss()


def hose_loss(
    outlet: Outlet, feeder: Friction | None, system: System, practice: Practice, edition: Edition, design_lpm: float
) -> HoseLoss:
    """A stated loss is that at `design_lpm`. It is used unless a table's, or the department's, is greater."""
    known = [] if outlet.hose_loss_m is None else [HoseLoss((0.0, outlet.hose_loss_m / design_lpm**2, 0.0))]
    has_hose = outlet.kind == "auxiliary_hydrant" or (system.has_hydrants and not outlet.kind)
    if has_hose and practice.hose_loss_m:
        known.append(HoseLoss((0.0, practice.hose_loss_m / design_lpm**2, 0.0)))
    if outlet.hose:
        tables = filter(None, (practice.hoses, system.profile.hoses))
        at_unit_flow = (table.loss_m(outlet.hose.size_mm, outlet.hose.length_m, 1.0) for table in tables)
        known += [HoseLoss((0.0, loss, 0.0)) for loss in at_unit_flow if loss][:1]
    elif listed := _listed_flexible_hose(outlet, feeder, system, edition):
        known.append(listed)
    if known:
        return max(known, key=lambda hose: loss_m(hose.terms, design_lpm))
    is_a_fitting = feeder and any(entry.fitting.type == "flexible_pipe" for entry in feeder.fittings)
    if outlet.hose or (outlet.flexible_hose_mm and not is_a_fitting) or has_hose:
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
        columns = np.array([hose.terms for hose in hoses]).reshape(-1, len(EXPONENTS)).T
        self._terms = [(power, column) for power, column in zip(EXPONENTS, columns, strict=True) if column.any()]

    def losses(self, outlets: Ints, flows: Floats) -> Floats:
        total = np.zeros(flows.shape)
        for power, column in self._terms:
            total += column[outlets] * flows**power
        return total

    def slopes(self, outlets: Ints, flows: Floats) -> Floats:
        total = np.zeros(flows.shape)
        for power, column in self._terms:
            total += power * column[outlets] * flows ** (power - 1)
        return total

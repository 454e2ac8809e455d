"""All that one pipe's loss depends on: its formula, bore, coefficient and equivalent length."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

from checker.hydraulics.formulas import (
    NO_LOSS,
    Terms,
    c_from_test,
    coefficient_from_c,
    loss_m,
    notice_terms,
    weston_terms,
)
from checker.law.constants import FORMULAS, NOTICE, WESTON, rounding_of
from checker.law.editions import Edition
from checker.law.fittings import manual_cell, notice_cell
from checker.law.tables import materials
from checker.submission.models import Formula, System
from checker.submission.piping import Fitting
from checker.submission.resolved import Pipe
from checker.unsure import Lacks
from checker.wording import Text

Basis = Literal["table", "reconstructed", "stated", "shape_factor", "unknown"]
MANUAL = "manual"


class FittingLength(NamedTuple):
    """`claimed_m` is a stated length that was not used, and is checked instead."""

    fitting: Fitting
    each_m: float | None
    basis: Basis
    claimed_m: float | None = None
    form_assumed: bool = False


def fitting_length(fitting: Fitting, pipe: Pipe, bore_mm: float | None, tables: str) -> FittingLength:
    """`tables` is MANUAL, or the edition whose tables the notice's formula goes with."""
    stated = fitting.equivalent_length_m
    if fitting.certified:
        return FittingLength(fitting, stated, "unknown" if stated is None else "stated")
    kind = FORMULAS.stand_ins.get(fitting.type, fitting.type)
    if stated is not None and kind != fitting.type:
        return FittingLength(fitting, stated, "stated")
    if tables == MANUAL:
        cell = manual_cell(pipe.material, pipe.size, kind)
    else:
        cell = notice_cell(tables, pipe.material, pipe.size, kind, pipe.joint, fitting.radius, fitting.g3459)
    if stated is not None and (cell is None or cell.least_m <= stated < cell.most_m):
        return FittingLength(fitting, stated, "stated")
    if cell is not None:
        basis: Basis = "reconstructed" if cell.reconstructed else "table"
        return FittingLength(fitting, cell.most_m, basis, stated, cell.assumed)
    if fitting.shape_factor and fitting.friction_factor and bore_mm:
        divisor = NOTICE.shape_divisor * fitting.friction_factor
        return FittingLength(fitting, fitting.shape_factor * bore_mm / 1000 / divisor, "shape_factor")
    return FittingLength(fitting, None, "unknown")


@dataclass(frozen=True, slots=True)
class Friction:
    """What is unknown counts as no loss, so with any `lacks` the loss is a lower bound."""

    pipe: Pipe
    formula: Formula
    nominal: int
    bore_mm: float | None
    coefficient: float | None
    fittings: tuple[FittingLength, ...]
    equivalent_length_m: float
    per_metre: Terms
    litres_per_m: float | None
    bore_lacks: Lacks
    coefficient_lacks: Lacks
    length_lacks: Lacks

    @property
    def lacks(self) -> Lacks:
        return self.bore_lacks + self.coefficient_lacks + self.length_lacks

    @property
    def total_length_m(self) -> float:
        return self.pipe.length_m + self.equivalent_length_m

    @property
    def claimed_length_m(self) -> float:
        """The equivalent length by the sheet's word, where that is more than the tables give."""
        by_fitting = sum(one.fitting.count * max(one.each_m or 0.0, one.claimed_m or 0.0) for one in self.fittings)
        claimed = max(by_fitting, (self.pipe.claimed and self.pipe.claimed.equivalent_length_m) or 0.0)
        own = self.equivalent_length_m
        return claimed if claimed > own + rounding_of(own, FORMULAS.lengths_agree_m) else own

    def loss_m(self, flow_lpm: float) -> float:
        """Friction, and the loss of any device."""
        return loss_m(self.per_metre, flow_lpm) * self.total_length_m + (self.pipe.device_loss_m if flow_lpm else 0.0)


def formula_of(system: System) -> Formula:
    """A system that may not use Weston's formula is calculated with the notice's, whatever it states."""
    return (system.formula or "weston") if system.profile.mains_connected else "notice"


def friction_of(pipe: Pipe, formula: Formula, edition: Edition) -> Friction:
    material = materials()[pipe.material]
    nominal = material.nominal(pipe.size)
    if nominal > WESTON.largest_size:
        formula = "notice"
    listed = material.bores.get(pipe.size)
    bore = listed.bore_mm if listed else pipe.bore_mm or material.usual_bores.get(pipe.size)
    coefficient = _coefficient(pipe, bore, edition) if formula == "notice" else None
    tables = MANUAL if formula == "weston" else edition.lengths
    fittings = tuple(fitting_length(fitting, pipe, bore, tables) for fitting in pipe.fittings if fitting.count)

    per_metre, litres = NO_LOSS, None
    if bore is not None:
        litres = (listed and listed.volume_l_per_m) or math.pi / 4 * bore**2 / 1000
        if formula == "weston":
            per_metre = weston_terms(bore)
        elif coefficient is not None:
            per_metre = notice_terms(coefficient, bore)

    names = {"pipe": pipe.id, "material": pipe.material, "size": pipe.size}
    no_coefficient = formula == "notice" and coefficient is None and pipe.c_test is None
    return Friction(
        pipe=pipe,
        formula=formula,
        nominal=nominal,
        bore_mm=bore,
        coefficient=coefficient,
        fittings=fittings,
        equivalent_length_m=sum(entry.fitting.count * (entry.each_m or 0.0) for entry in fittings),
        per_metre=per_metre,
        litres_per_m=litres,
        bore_lacks=(Text("lack.bore", **names),) if bore is None else (),
        coefficient_lacks=(Text("lack.coefficient", **names),) if no_coefficient else (),
        length_lacks=tuple(
            Text(
                "lack.certified_length" if entry.fitting.certified else "lack.fitting_length",
                fitting=Text(f"terms.fitting.{entry.fitting.type}"),
                **names,
            )
            for entry in fittings
            if entry.each_m is None
        ),
    )


def _coefficient(pipe: Pipe, bore_mm: float | None, edition: Edition) -> float | None:
    fixed = edition.coefficient(pipe.material)
    if fixed is not None:
        return fixed
    if pipe.c_test:
        test = pipe.c_test
        return coefficient_from_c(c_from_test(test.flow_lpm, test.loss_m_per_100m, bore_mm)) if bore_mm else None
    c_factor = pipe.c_factor or edition.usual_c_factor(pipe.material)
    return coefficient_from_c(c_factor) if c_factor else None

"""The usual mistakes in the figures of one pipe, the most usual first."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.advice.causes.matching import Cause, because
from checker.advice.sizes import larger_sizes, smaller_sizes
from checker.hydraulics.formulas import NO_LOSS, Terms, loss_m, notice_terms, weston_terms
from checker.hydraulics.friction import Friction, friction_of
from checker.law.editions import Edition, editions
from checker.law.tables import Misprint, materials, misprints, size_number
from checker.submission.models import Formula
from checker.submission.piping import Material
from checker.submission.resolved import Pipe
from checker.wording import Text

# Materials whose tables stand side by side, and whose sizes have the same names.
_FAMILIES: tuple[tuple[Material, ...], ...] = (
    ("SGP", "STPG-20", "STPG-40", "STPG-60", "STPG-80"),
    ("SUS-TP-5S", "SUS-TP-10S", "SUS-TP-20S", "SUS-TP-40"),
    ("SGP", "SGP-V", "SGP-P", "VP"),
)


class PipeTerms(NamedTuple):
    """What a sheet puts into the formula for a pipe."""

    formula: Formula
    bore_mm: float | None
    coefficient: float | None
    fittings_m: float

    @property
    def per_metre(self) -> Terms:
        if self.bore_mm and self.formula == "weston":
            return weston_terms(self.bore_mm)
        return notice_terms(self.coefficient, self.bore_mm) if self.bore_mm and self.coefficient else NO_LOSS

    def loss_m(self, pipe: Pipe, flow_lpm: float) -> float:
        device = pipe.device_loss_m if flow_lpm else 0.0
        return loss_m(self.per_metre, flow_lpm) * (pipe.length_m + self.fittings_m) + device


class Mistake(NamedTuple):
    """`reach` tells apart the ways of making one mistake, such as in the bore alone or in the fittings too.

    One that is `rare` is not guessed from a total alone, which too many mistakes would match by chance.
    """

    cause: Cause
    reach: str = ""
    rare: bool = False


def figures_of(friction: Friction) -> PipeTerms:
    return PipeTerms(friction.formula, friction.bore_mm, friction.coefficient, friction.equivalent_length_m)


def mistakes_in(friction: Friction, edition: Edition) -> dict[Mistake, PipeTerms]:
    """Those that change the pipe's figures, and what each makes of them."""
    right = figures_of(friction)
    found = [
        *_misprints(friction, right),
        *_fittings_left_out(friction, right),
        *_editions(friction, right, edition),
        *_other_pipes(friction, right, edition),
        *_diameters(friction, right),
        *_fittings_misread(friction, right, edition),
        *_formulas(friction, right, edition),
    ]
    return {mistake: figures for mistake, figures in found if figures != right}


_Found = Iterator[tuple[Mistake, PipeTerms]]


def misprints_of(pipe: Pipe) -> list[Misprint]:
    return [
        each for each in misprints() if (each.material, each.size) == (materials()[pipe.material].tables, pipe.size)
    ]


def _misprints(friction: Friction, right: PipeTerms) -> _Found:
    for entry in filter(lambda entry: entry.printed_mm, misprints_of(friction.pipe)):
        cause = because("misprinted_bore", right=right.bore_mm, **vars(entry))
        yield Mistake(cause), right._replace(bore_mm=entry.printed_mm)


def _fittings_left_out(friction: Friction, right: PipeTerms) -> _Found:
    yield Mistake(because("no_fittings")), right._replace(fittings_m=0.0)


def _editions(friction: Friction, right: PipeTerms, edition: Edition) -> _Found:
    for other in reversed(list(editions().values())):
        theirs = friction_of(friction.pipe, right.formula, other)
        if other is edition or not other.covers(friction.pipe.material) or not theirs.coefficient:
            continue
        # The old tables lack some fittings, which a sheet must then have taken from the new.
        pairs = zip(theirs.fittings, friction.fittings, strict=True)
        lengths = sum(old.fitting.count * (old.each_m or new.each_m or 0.0) for old, new in pairs)
        name = Text(f"terms.edition.{other.id}")
        yield Mistake(because("coefficient_of", edition=name)), right._replace(coefficient=theirs.coefficient)
        yield Mistake(because("tables_of", edition=name)), right._replace(fittings_m=lengths)
        if theirs.coefficient != right.coefficient:
            both = right._replace(coefficient=theirs.coefficient, fittings_m=lengths)
            yield Mistake(because("all_of", edition=name)), both
    fixed = {value for each in editions().values() for value in each.coefficients.values()}
    for value in sorted(fixed) if right.coefficient else ():
        yield Mistake(because("other_coefficient", value=value)), right._replace(coefficient=value)


def _other_pipes(friction: Friction, right: PipeTerms, edition: Edition) -> _Found:
    for cause, pipe, rare in _lookalikes(friction.pipe):
        theirs = friction_of(pipe, right.formula, edition)
        if theirs.bore_mm is not None:
            if not theirs.length_lacks:
                both = right._replace(bore_mm=theirs.bore_mm, fittings_m=theirs.equivalent_length_m)
                yield Mistake(cause, "both", rare), both
                yield Mistake(cause, "fittings", rare=True), right._replace(fittings_m=theirs.equivalent_length_m)
            yield Mistake(cause, "bore", rare or not theirs.length_lacks), right._replace(bore_mm=theirs.bore_mm)


def _lookalikes(pipe: Pipe) -> Iterator[tuple[Cause, Pipe, bool]]:
    """The pipes whose row or column of a table is easily read in its place, and whether that is rare."""
    table = materials()[pipe.material]
    if pipe.size not in table.bores:
        return
    if table.a_sizes:
        as_a, as_su = f"{size_number(pipe.size)}A", f"{table.nominal(pipe.size)}Su"
        if (same := table.size_named(as_a)) and same != pipe.size:
            yield because("su_as_a"), pipe.but(size=same), False
        if as_su in table.bores and as_su != pipe.size:
            yield because("a_as_su"), pipe.but(size=as_su), True
        if as_a in materials()["SGP"].bores:
            yield because("su_as_steel"), pipe.but(material="SGP", size=as_a), True
    for name, beside in (("larger_size", larger_sizes(pipe)[:1]), ("smaller_size", smaller_sizes(pipe)[:1])):
        yield from ((because(name), pipe.but(size=size), name == "smaller_size") for size in beside)
    for family in _FAMILIES:
        for other in family if table.tables in family else ():
            if other != table.tables and pipe.size in materials()[other].bores:
                is_schedule = other.rpartition("-")[0] == table.tables.rpartition("-")[0] in ("STPG", "SUS-TP")
                yield because("other_schedule", material=other), pipe.but(material=other), not is_schedule


def _diameters(friction: Friction, right: PipeTerms) -> _Found:
    pipe = friction.pipe
    yield Mistake(because("nominal_bore")), right._replace(bore_mm=size_number(pipe.size))
    listed = materials()[pipe.material].bores.get(pipe.size)
    if listed and listed.outside_mm:
        yield Mistake(because("outside_bore"), rare=True), right._replace(bore_mm=listed.outside_mm)


def _fittings_misread(friction: Friction, right: PipeTerms, edition: Edition) -> _Found:
    pipe, entries = friction.pipe, friction.fittings
    for kind in sorted({entry.fitting.type for entry in entries}):
        rest = sum(entry.fitting.count * (entry.each_m or 0) for entry in entries if entry.fitting.type != kind)
        yield (
            Mistake(because("no_fitting", fitting=Text(f"terms.fitting.{kind}")), rare=True),
            right._replace(fittings_m=rest),
        )
    yield (
        Mistake(because("counted_once"), rare=True),
        right._replace(fittings_m=sum(entry.each_m or 0 for entry in entries)),
    )
    stated = sum(entry.fitting.count * (entry.claimed_m or entry.each_m or 0) for entry in entries)
    yield Mistake(because("own_lengths")), right._replace(fittings_m=stated)
    long_elbows = tuple(fitting.model_copy(update={"radius": "long"}) for fitting in pipe.fittings)
    plain = tuple(fitting.model_copy(update={"g3459": False}) for fitting in pipe.fittings)
    for name, misread in (
        ("welded", pipe.but(joint="welded")),
        ("long_elbows", pipe.but(joint="welded", fittings=long_elbows)),
        ("no_g3459", pipe.but(fittings=plain)),
    ):
        theirs = friction_of(misread, right.formula, edition)
        if not theirs.length_lacks:
            yield Mistake(because(name), rare=True), right._replace(fittings_m=theirs.equivalent_length_m)


def _formulas(friction: Friction, right: PipeTerms, edition: Edition) -> _Found:
    theirs = friction_of(friction.pipe, "weston" if right.formula == "notice" else "notice", edition)
    if theirs.formula != right.formula and any(theirs.per_metre):
        cause = because("formula", formula=Text(f"terms.formula.{theirs.formula}"))
        yield Mistake(cause), figures_of(theirs)._replace(fittings_m=right.fittings_m)

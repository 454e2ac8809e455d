"""Why a pipe's claimed coefficient, bore or equivalent length differs."""

from collections import Counter
from collections.abc import Mapping
from functools import cached_property

from checker.advice.causes.matching import BORE_MM, COEFFICIENT, LENGTH_M, Cause, because, reproduces, together
from checker.advice.causes.mistakes import Mistake, PipeTerms, figures_of, mistakes_in
from checker.facts.pipes import FittingFacts
from checker.hydraulics.friction import Friction, friction_of
from checker.hydraulics.model import HydraulicModel

_ROUNDINGS = {"coefficient": COEFFICIENT, "bore_mm": BORE_MM, "fittings_m": LENGTH_M}


class PipeCauses:
    """Pipes go by their numbers, and figures by their names in `PipeTerms`."""

    def __init__(self, model: HydraulicModel) -> None:
        self.model = model
        self._mistakes: dict[object, Mapping[Mistake, PipeTerms]] = {}

    def mistakes(self, friction: Friction) -> Mapping[Mistake, PipeTerms]:
        pipe = friction.pipe
        # Pipes of one make share their mistakes, and a design has few makes.
        fittings = tuple(
            (entry.fitting.type, entry.fitting.count, entry.each_m, entry.claimed_m) for entry in friction.fittings
        )
        make = pipe.material, pipe.size, pipe.joint, friction.bore_mm, friction.coefficient, fittings
        if make not in self._mistakes:
            self._mistakes[make] = mistakes_in(friction, self.model.choice.edition)
        return self._mistakes[make]

    def claims(self, pipe: int) -> dict[str, float]:
        claim = self.model.frictions[pipe].pipe.claimed
        stated = (claim.coefficient, claim.bore_mm, claim.equivalent_length_m) if claim else (None, None, None)
        return {name: value for name, value in zip(_ROUNDINGS, stated, strict=True) if value is not None}

    def differing(self, pipe: int, figures: PipeTerms | None = None) -> dict[str, float]:
        """The pipe's claims that these figures, or the right ones, do not reproduce."""
        figures = figures or figures_of(self.model.frictions[pipe])
        return {
            name: claimed
            for name, claimed in self.claims(pipe).items()
            if getattr(figures, name) is not None and not reproduces(getattr(figures, name), claimed, _ROUNDINGS[name])
        }

    def as_claimed(self, pipe: int, figures: PipeTerms | None = None) -> PipeTerms:
        """These figures, or the right ones, with the sheet's own where it states others."""
        figures = figures or figures_of(self.model.frictions[pipe])
        return figures._replace(**self.differing(pipe, figures))  # type: ignore[arg-type]

    def _explaining(self, pipe: int, name: str) -> list[Mistake]:
        """The mistakes that give a claimed figure: those that fit all of the pipe's claims, if there are any."""
        friction, claimed = self.model.frictions[pipe], self.claims(pipe)[name]
        mistakes = self.mistakes(friction)
        found = [
            each for each, figures in mistakes.items() if reproduces(getattr(figures, name), claimed, _ROUNDINGS[name])
        ]
        return [each for each in found if not self.differing(pipe, mistakes[each])] or found

    @cached_property
    def _explanations(self) -> dict[tuple[int, str], list[Mistake]]:
        pipes = range(len(self.model.frictions))
        return {(pipe, name): self._explaining(pipe, name) for pipe in pipes for name in self.differing(pipe)}

    @cached_property
    def _support(self) -> Counter[Cause]:
        return Counter(cause for found in self._explanations.values() for cause in {each.cause for each in found})

    def of_figure(self, pipe: int, name: str) -> Cause:
        """Where several mistakes fit, the one that fits most of the design's claims."""
        causes = (mistake.cause for mistake in self._explanations.get((pipe, name), ()))
        return max(causes, key=self._support.__getitem__, default=())

    def carried_from(self, pipe: int, figures: PipeTerms | None = None) -> Cause:
        """What is wrong with the claims from which the sheet works out the pipe's loss."""
        return together(
            self.of_figure(pipe, name) or because(f"carried_{name}") for name in self.differing(pipe, figures)
        )

    def of_fitting(self, subject: FittingFacts) -> Cause:
        friction, claimed = self.model.frictions[self.model.network.pipe_number[subject.name]], subject.entry.claimed_m
        one = subject.entry.fitting.model_copy(update={"count": 1, "equivalent_length_m": None})
        alone = friction_of(friction.pipe.but(fittings=(one,)), friction.formula, self.model.choice.edition)
        found = (
            mistake.cause
            for mistake, figures in self.mistakes(alone).items()
            if claimed is not None and reproduces(figures.fittings_m, claimed, LENGTH_M)
        )
        return next(found, ())

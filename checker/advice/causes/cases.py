"""Why the figures claimed for a case differ: each pipe's flow and loss, the balance of a loop, and the totals."""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cached_property, partial

from checker.advice.causes.matching import FLOW_LPM, HEAD_M, LOSS_M, Cause, Rounding, because, reproduces, together
from checker.advice.causes.mistakes import misprints_of
from checker.advice.causes.reworking import Reworker, Reworking
from checker.advice.causes.totals import Parts, cause_of_total, friction_parts, head_parts, other_parts
from checker.facts.cases import CaseFacts
from checker.hydraulics.loops import Loop
from checker.hydraulics.solution import Solution, route_to
from checker.law.constants import NOTICE

# A mistake in the whole case is believed if it gives this share of the sheet's figures.
_MOST_OF_THEM = 0.75
_MOST_ROUTES = 50


class CaseCauses:
    def __init__(self, case: CaseFacts, solution: Solution, reworker: Reworker) -> None:
        self.case, self.solution, self.model = case, solution, case.model
        self._reworker, self._pipes = reworker, reworker.pipes
        self._flows = {pipe: row.flow_lpm for pipe, row in case.rows.items() if row.flow_lpm is not None}
        self._losses = {pipe: row.loss_m for pipe, row in case.rows.items() if row.loss_m is not None}
        self._right = reworker.as_it_is(solution)

    @cached_property
    def _reworkings(self) -> list[Reworking]:
        """Those that the sheet's flows, or else its losses, bear out."""
        return [each for each in self._reworker.each(self.solution, bool(self._losses)) if self._borne_out(each)]

    def _borne_out(self, reworking: Reworking) -> bool:
        if self._flows:
            return _mostly(reworking.flows, self._flows, FLOW_LPM)
        return _mostly(reworking.losses, self._losses, LOSS_M)

    def _right_flow(self, pipe: int) -> float:
        return abs(self.case.accepted_flows.get(pipe, self.solution.flows.get(pipe, 0.0)))

    @cached_property
    def _by_losses(self) -> list[Reworking]:
        """The reworkings, those that give more of the claimed losses first."""
        return sorted(self._reworkings, key=lambda each: -_matches(each.losses, self._losses, LOSS_M))

    def of_flow(self, pipe: int) -> Cause:
        found = (each for each in self._by_losses if reproduces(each.flows.get(pipe, 0.0), self._flows[pipe], FLOW_LPM))
        return next((each.cause for each in found), ())

    def _loss_causes(self, pipe: int) -> Iterator[Cause]:
        """All that give the claimed loss, given the flow and the figures that the sheet states."""
        friction, claimed = self.model.frictions[pipe], self._losses[pipe]
        flow = self._flows.get(pipe, self._right_flow(pipe))
        of_flow: Cause = ()
        if not reproduces(self._right_flow(pipe), flow, FLOW_LPM):
            of_flow = self.of_flow(pipe) or because("carried_flow")
        stated = self._pipes.as_claimed(pipe)
        carried = together([of_flow, self._pipes.carried_from(pipe)])
        if carried and reproduces(stated.loss_m(friction.pipe, flow), claimed, LOSS_M):
            yield carried
            return
        for entry in misprints_of(friction.pipe):
            printed = entry.printed_m * friction.total_length_m / NOTICE.per_length_m
            if 0 < flow == entry.flow_lpm and reproduces(printed, claimed, LOSS_M):
                yield together([of_flow, because("misprinted_loss", **vars(entry))])
        differing = self._pipes.differing(pipe).keys()
        for mistake, figures in self._pipes.mistakes(friction).items():
            if reproduces(figures.loss_m(friction.pipe, flow), claimed, LOSS_M):
                # A sheet may list its fittings and still forget to add them; its other figures it surely used.
                forgot = mistake.cause == because("no_fittings") and not differing
                if forgot or not self._pipes.differing(pipe, figures):
                    yield together([of_flow, mistake.cause])
        device = friction.pipe.device_loss_m
        if device and reproduces(stated.loss_m(friction.pipe, flow) - device, claimed, LOSS_M):
            yield together([carried, because("no_device", head=device)])
        for each in self._by_losses if pipe not in self._flows else ():
            if reproduces(each.losses.get(pipe, 0.0), claimed, LOSS_M):
                yield each.cause

    @cached_property
    def _wrong_losses(self) -> Mapping[int, Cause]:
        """For each loss that differs, the cause that fits most of the case's rows."""
        found = {
            pipe: list(dict.fromkeys(self._loss_causes(pipe)))
            for pipe, claimed in sorted(self._losses.items())
            if not reproduces(self.model.frictions[pipe].loss_m(self._right_flow(pipe)), claimed, LOSS_M)
        }
        support = Counter(cause for causes in found.values() for cause in causes)
        return {pipe: max(causes, key=support.__getitem__, default=()) for pipe, causes in found.items()}

    def of_loss(self, pipe: int) -> Cause:
        return self._wrong_losses.get(pipe, ())

    def of_balance(self, loop: Loop) -> Cause:
        causes = [self._wrong_losses[pipe] for pipe, _ in loop if pipe in self._wrong_losses]
        return together(causes) if all(causes) else ()

    def _summed_rows(self) -> Iterator[tuple[Cause, Parts]]:
        """The friction to the governing outlet, and to the one that the claimed losses make the worst."""
        if not self._losses:
            return
        losses = {**self._right.losses, **self._losses}
        nodes = self.model.point_nodes[list(self.solution.points)].tolist()
        routes = [route_to(self.model, node, self.solution.flows) for node in nodes[:_MOST_ROUTES]]
        worst = max(routes, key=lambda route: sum(losses.get(pipe, 0.0) for pipe in route))
        for route in (self.solution.route, worst):
            causes = [self._wrong_losses[pipe] for pipe in route if pipe in self._wrong_losses]
            # The devices are in the rows.
            parts = {**friction_parts(self.model, self._right), "device": 0.0}
            parts["pipes"] = sum(losses.get(pipe, 0.0) for pipe in route)
            yield together(cause or because("carried_losses") for cause in causes), parts

    def _unrefuted(self) -> Iterator[Reworking]:
        if self._wrong_losses or not self._losses.keys() >= set(self.solution.route):
            yield from (each for each in self._reworkings if _mostly(each.losses, self._losses, LOSS_M))

    def _frictions_shown(self) -> list[tuple[Cause, Parts]]:
        return [*self._summed_rows(), ((), friction_parts(self.model, self._right))]

    def of_friction_head(self, claimed: float) -> Cause:
        return cause_of_total(claimed, self._frictions_shown(), self._unrefuted(), partial(friction_parts, self.model))

    def of_required_head(self, claimed: float) -> Cause:
        friction, others = self.case.claim.friction_head_m, other_parts(self._right)
        if friction is None:
            shown = [(cause, {**parts, **others}) for cause, parts in self._frictions_shown()]
            return cause_of_total(claimed, shown, self._unrefuted(), partial(head_parts, self.model))
        carried: Cause = ()
        if not reproduces(self.solution.friction_m, friction, HEAD_M):
            carried = self.of_friction_head(friction) or because("carried_friction")
        return cause_of_total(claimed, [(carried, {"pipes": friction, **others})], (), other_parts)


def _matches(figures: Mapping[int, float], claims: Mapping[int, float], rounding: Rounding) -> int:
    return sum(reproduces(figures.get(pipe, 0.0), claimed, rounding) for pipe, claimed in claims.items())


def _mostly(figures: Mapping[int, float], claims: Mapping[int, float], rounding: Rounding) -> bool:
    return _matches(figures, claims, rounding) >= _MOST_OF_THEM * len(claims)

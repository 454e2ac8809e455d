"""Facts of a submitted or searched case, of each pipe in it and of each loop in it."""

import hashlib
import math
from collections.abc import Iterator, Mapping
from functools import cached_property

import numpy as np

from checker.facts.subject import DUTY, HEAD, LOSS, Subject, flag, number, word
from checker.graph import NONE
from checker.hydraulics.analysis import Analysis
from checker.hydraulics.arrays import ints
from checker.hydraulics.batch import SEARCH_TOLERANCE_M
from checker.hydraulics.formulas import loss_m
from checker.hydraulics.friction import Friction
from checker.hydraulics.loops import Loop, imbalance, loops_of
from checker.hydraulics.solution import UNSOLVED, Solution
from checker.hydraulics.solver import LossBatch
from checker.law.constants import FORMULAS, rounding_of
from checker.law.systems import DutyRow
from checker.submission.models import Case, CaseClaim, ClaimedRow
from checker.unsure import Figure, Lacks, Unsure, at_least, bounds, unknown
from checker.wording import Text, first_few


def wet_loops(analysis: Analysis, solution: Solution) -> dict[int, list[Loop]]:
    """For each mesh that carries water, its loops that do."""
    network, meshes = analysis.model.network, analysis.model.solver.meshes
    return {
        mesh: [
            loop
            for loop in loops_of(meshes[mesh].runs, solution.flows)
            if any(pipe in solution.flows for pipe, _ in loop)
        ]
        for mesh in sorted({network.mesh_of_pipe[pipe] for pipe in solution.flows} - {NONE})
    }


class CaseFacts(Subject):
    def __init__(self, analysis: Analysis, case: Case, solution: Solution | None) -> None:
        self.analysis, self.model = analysis, analysis.model
        self.name, self.case, self.ifc_guid = case.id, case.id, case.ifc_guid
        self.outlets = case.outlets
        self.claim = case.claimed or CaseClaim.model_construct()
        self.rows = {self.model.network.pipe_number[row.pipe]: row for row in self.claim.pipes}
        self.stated = case
        self.solution = solution if solution and solution.solved else None
        self.unsolved = unknown(UNSOLVED) if solution else unknown(*analysis.lacks)

    @cached_property
    def loops(self) -> Mapping[int, list[Loop]]:
        return wet_loops(self.analysis, self.solution) if self.solution else {}

    @cached_property
    def accepted_flows(self) -> Mapping[int, float]:
        """The flows claimed in each mesh where they add up and balance as closely as the loop circular asks."""
        accepted: dict[int, float] = {}
        for mesh in self.loops if self.rows else ():
            accepted |= next(filter(None, (self._claimed_if_sound(mesh, flows) for flows in self._splits(mesh))), {})
        return accepted

    @cached_property
    def flows(self) -> Mapping[int, float]:
        """Of the pipes that carry water, as the sheet may have it."""
        solved = self.solution.flows if self.solution else {}
        return {pipe: flow for pipe, flow in {**solved, **self.accepted_flows}.items() if flow}

    def _splits(self, mesh: int) -> Iterator[Mapping[int, float]]:
        """The exact flows, and then those with all the water sent to the junction of an open outlet (circular, 1)."""
        if self.solution is None:
            return
        yield self.solution.flows
        network, of_mesh = self.model.network, self.model.solver.meshes[mesh]
        entering = (pipe for _, pipe in network.links[network.mesh_entries[mesh]] if network.mesh_of_pipe[pipe] == mesh)
        whole = sum(abs(self.solution.flows.get(pipe, 0.0)) for pipe in entering)
        draws = zip(self.solution.point_needs, self.solution.draws.nodes.tolist(), strict=True)
        beyond = [node for _, node in sorted(draws, reverse=True) if of_mesh.span[0] <= node < of_mesh.span[1]]
        for node in {int(of_mesh.slots_of(ints([node]))[0]): node for node in beyond}.values():
            batch = LossBatch(self.model.solver, ints([[node]]), SEARCH_TOLERANCE_M)
            batch.losses(np.array([[whole]]))
            yield batch.wet_pipes()

    def _claimed_if_sound(self, mesh: int, solved: Mapping[int, float]) -> Mapping[int, float]:
        network = self.model.network
        claimed: dict[int, float] = {}
        excess: dict[int, float] = {}
        largest: dict[int, float] = {}
        for pipe in network.mesh_pipes[mesh]:
            row, flow = self.rows.get(pipe), solved.get(pipe, 0.0)
            if flow and (row is None or row.flow_lpm is None):
                return {}
            claimed[pipe] = math.copysign((row and row.flow_lpm) or 0.0, flow) if flow else 0.0
            for node, sign in zip(network.ends[pipe], (-1, 1), strict=True):
                excess[node] = excess.get(node, 0.0) + sign * (claimed[pipe] - flow)
                largest[node] = max(largest.get(node, 0.0), abs(flow))
        losses = {pipe: self.model.frictions[pipe].loss_m(flow) for pipe, flow in claimed.items()}
        adds_up = all(abs(excess[node]) <= rounding_of(largest[node], FORMULAS.flows_agree_lpm) for node in excess)
        loops = [loop for loop in self.loops[mesh] if not self.is_shut(loop)]
        worst = max((abs(imbalance(loop, solved, losses)) for loop in loops), default=0.0)
        return claimed if adds_up and round(worst, 9) < FORMULAS.loop_balance_under_m else {}

    def is_shut(self, loop: Loop) -> bool:
        """The losses need not balance round a loop that a check valve has closed."""
        flows = self.solution.flows if self.solution else {}
        return any(self.model.network.pipes[pipe].one_way and pipe not in flows for pipe, _ in loop)

    @number("", "同時に開放する個数", "Outlets open")
    def outlets_open(self) -> Figure:
        return self.analysis.opened.get(self.name, len(self.outlets))

    @number("L/min", "このケースに記載された1個当たりの放水量", "Flow of each outlet stated for the case")
    def case_flow_lpm(self) -> float | None:
        return self.stated.flow_per_outlet_lpm

    @number("MPa", "このケースに記載された放水圧力", "Outlet pressure stated for the case")
    def case_pressure_mpa(self) -> float | None:
        return self.stated.outlet_pressure_mpa

    @cached_property
    def _legal(self) -> tuple[DutyRow | None, Lacks]:
        """A case of auxiliary hydrants has their duty."""
        model = self.model
        is_auxiliary = all(model.outlet_number[name] in model.auxiliary for name in self.outlets)
        duty = model.auxiliary_duty if is_auxiliary else model.duty
        return duty.legal, duty.flow_lacks if duty.legal and duty.legal.flow_lpm else ()

    @number("L/min", "このケースの法令上の1個当たりの放水量", "Legal flow of each of its outlets", on=DUTY)
    def legal_flow_lpm(self) -> Figure | None:
        legal, lacks = self._legal
        return at_least(legal.flow_lpm, lacks) if legal and legal.flow_lpm else None

    @number("MPa", "このケースの法令上の放水圧力", "Legal pressure at each of its outlets", on=DUTY)
    def legal_pressure_mpa(self) -> Figure | None:
        legal, lacks = self._legal
        return at_least(legal.least_mpa, lacks) if legal else None

    @number(
        "m",
        "計算書が摩擦損失水頭とは別に加えた流水検知装置の損失",
        "The detector's loss, if the sheet adds it on a line of its own",
    )
    def detector_apart_m(self) -> float:
        solution, friction, required = self.solution, self.claim.friction_head_m, self.claim.required_head_m
        if solution is None or friction is None or required is None:
            return 0.0
        detector, slack = self.model.detector_m, rounding_of(solution.friction_m, FORMULAS.heads_agree_m)
        lacks_only_it = slack < solution.friction_m - friction <= detector + slack
        has_room = (
            required - friction + rounding_of(required, slack) >= solution.required_m - solution.friction_m + detector
        )
        return detector if lacks_only_it and has_room else 0.0

    @word("最も不利なヘッド・消火栓", "The governing outlet")
    def governing_outlet(self) -> str | None:
        return self.model.name_of(self.solution.governing) if self.solution else None

    @number("m", "摩擦損失水頭の合計", "Friction head", on=HEAD)
    def friction_head_m(self) -> Figure:
        return self.solution.figure(self.solution.friction_m) if self.solution else self.unsolved

    @number("m", "計算書の摩擦損失水頭の合計", "Claimed friction head", at="route.claimed.friction_head_m")
    def claimed_friction_head_m(self) -> float | None:
        return self.claim.friction_head_m

    @cached_property
    def _rounding_m(self) -> float:
        """What a sheet that keeps few decimals has lost by rounding its rows, and then their sum."""
        rows = [RowFacts(self, pipe) for pipe in self.rows] if self.claim.rounded_to_m else []
        return sum(row.rounded_off_m for row in rows) + (self.claim.rounded_to_m or 0.0) / 2

    @flag(
        "計算書の摩擦損失水頭の不足は、丸めの範囲内である",
        "The claimed friction head is short only by the sheet's rounding",
    )
    def friction_is_rounded(self) -> bool:
        if self.solution is None or self.claim.friction_head_m is None:
            return False
        short = self.solution.friction_m - self.claim.friction_head_m
        return any(0 < short - apart <= self._rounding_m for apart in (0.0, self.model.detector_m))

    @flag(
        "計算書の必要全揚程の不足は、丸めの範囲内である",
        "The claimed required head is short only by the sheet's rounding",
    )
    def head_is_rounded(self) -> bool:
        claimed = self.claim.required_head_m
        return bool(
            self.solution and claimed is not None and 0 < self.solution.required_m - claimed <= self._rounding_m
        )

    @number("m", "このケースの必要全揚程", "Head that the case needs", on=HEAD)
    def case_head_m(self) -> Figure:
        return self.solution.required if self.solution else self.unsolved

    @number("m", "計算書の必要全揚程", "Claimed required head", at="route.claimed.required_head_m")
    def claimed_required_head_m(self) -> float | None:
        return self.claim.required_head_m


class RowFacts(Subject):
    """A pipe that carries water in a case, or that the sheet has a row for."""

    def __init__(self, case: CaseFacts, index: int) -> None:
        self.of_case, self.index = case, index
        self.friction = case.model.frictions[index]
        self.row: ClaimedRow | None = case.rows.get(index)
        self.name, self.case, self.ifc_guid = self.friction.pipe.id, case.name, self.friction.pipe.ifc_guid

    @property
    def is_in_loop(self) -> bool:
        return self.of_case.model.network.mesh_of_pipe[self.index] != NONE

    @classmethod
    def of_size(cls, case: CaseFacts, index: int, friction: Friction, flow_lpm: float) -> "RowFacts":
        """The row as it would be with another pipe, at this flow."""
        row = cls(case, index)
        vars(row).update(friction=friction, row=None, flow_lpm=flow_lpm)
        return row

    @number("L/min", "流量", "Flow", on=["system.method"])
    def flow_lpm(self) -> Figure:
        case, model = self.of_case, self.of_case.model
        if case.solution is None:
            return case.unsolved
        flow, mesh = case.solution.flows.get(self.index, 0.0), model.network.mesh_of_pipe[self.index]
        # An unknown loss changes how the water divides.
        dividing: Lacks = model.mesh_lacks[mesh] if mesh in case.loops else ()
        if case.solution.draws.actual and len(case.solution.points) > 1 and flow:
            dividing = model.lacks_at(case.solution.points)
        if dividing:
            return unknown(*dividing)
        return at_least(abs(case.accepted_flows.get(self.index, flow)), model.duty.flow_lacks if flow else ())

    @number("m", "摩擦損失水頭", "Loss", on=LOSS)
    def loss_m(self) -> Figure:
        flow = self.flow_lpm
        if not isinstance(flow, Unsure):
            return at_least(self.friction.loss_m(flow), self.friction.lacks if flow else ())
        return at_least(self.friction.loss_m(flow.low) if flow.low > 0 else None, flow.lacks + self.friction.lacks)

    @number("m/s", "流速", "Speed of the water", on=["system.method"])
    def speed_m_per_s(self) -> Figure:
        flow, bore = self.flow_lpm, self.friction.bore_mm
        if isinstance(flow, Unsure) or bore is None:
            return unknown(*(flow.lacks if isinstance(flow, Unsure) else self.friction.bore_lacks))
        return flow / 60_000 / (math.pi / 4 * (bore / 1000) ** 2)

    @number("L/min", "計算書の流量", "Claimed flow", at="pipes.flow_lpm")
    def claimed_flow_lpm(self) -> float | None:
        return self.row.flow_lpm if self.row else None

    @number("m", "計算書の摩擦損失水頭", "Claimed loss", at="pipes.loss_m")
    def claimed_loss_m(self) -> float | None:
        return self.row.loss_m if self.row else None

    @cached_property
    def rounded_off_m(self) -> float:
        step, claimed = self.of_case.claim.rounded_to_m, self.claimed_loss_m
        short = bounds(self.loss_m)[0] - claimed if step and claimed is not None else 0.0
        return short if 0 < short <= (step or 0.0) / 2 + 0.01 else 0.0

    @flag("計算書の損失の不足は、丸めの範囲内である", "The claimed loss is short only by the sheet's rounding")
    def loss_is_rounded(self) -> bool:
        return self.rounded_off_m > 0

    @number("m", "計算書の流量での100 m当たりの損失", "Loss per 100 m, at the sheet's flow", on=LOSS)
    def unit_loss_m_per_100m(self) -> Figure:
        flow, friction = self.claimed_flow_lpm or self.flow_lpm, self.friction
        if isinstance(flow, Unsure):
            return unknown(*flow.lacks)
        return at_least(100 * loss_m(friction.per_metre, flow), friction.bore_lacks + friction.coefficient_lacks)

    @number("m", "計算書の100 m当たりの損失", "Claimed loss per 100 m", at="pipes.unit_loss_m_per_100m")
    def claimed_unit_loss_m_per_100m(self) -> float | None:
        return self.row.unit_loss_m_per_100m if self.row else None


class LoopFacts(Subject):
    """Findings name the case. `loop` is None where the case could not be solved."""

    def __init__(self, case: CaseFacts, loop: Loop | None) -> None:
        self.of_case, self.loop = case, loop
        self.name, self.case, self.ifc_guid = case.name, case.name, case.ifc_guid
        names = sorted(case.model.network.pipes[pipe].id for pipe, _ in loop or ())
        self.part = hashlib.sha256(ascii(names).encode()).hexdigest()[:12] if names else ""

    @word("ループの配管", "The pipes of the loop")
    def pipes(self) -> object:
        return first_few(self.of_case.model.network.pipes[pipe].id for pipe, _ in self.loop or ())

    @number("m", "計算書の損失をループ一周で合計した値", "Sum of the claimed losses round the loop")
    def claimed_imbalance_m(self) -> Figure | None:
        case, network = self.of_case, self.of_case.model.network
        losses = {pipe: row.loss_m for pipe, row in case.rows.items() if row.loss_m is not None}
        if case.solution is None or self.loop is None:
            return case.unsolved if any(network.mesh_of_pipe[pipe] != NONE for pipe in losses) else None
        wet = [] if case.is_shut(self.loop) else [pipe for pipe, _ in self.loop if pipe in case.flows]
        unclaimed = [network.pipes[pipe].id for pipe in wet if pipe not in losses]
        if len(unclaimed) == len(wet):
            return None
        if unclaimed:
            return unknown(Text("lack.loop_claims", pipes=first_few(unclaimed)))
        lacks = case.model.mesh_lacks[network.mesh_of_pipe[wet[0]]]
        return unknown(*lacks) if lacks else abs(imbalance(self.loop, case.flows, losses))

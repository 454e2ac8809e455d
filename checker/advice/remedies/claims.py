"""Corrections to the calculation sheet, where the design itself may stay as it is."""

from collections.abc import Hashable, Iterator, Sequence
from itertools import count

from checker.advice.checks import fact_of
from checker.advice.remedies.change import Change, Path, advice, joined
from checker.advice.remedies.limits import within_limit
from checker.advice.remedies.trial import Trial, key_of
from checker.facts.cases import CaseFacts, LoopFacts, RowFacts
from checker.facts.pipes import FittingFacts
from checker.graph import NONE
from checker.rulebook.judging import Judgement
from checker.submission.models import Case
from checker.wording import Text, first_few

# The decimal places of each claim.
FACTS = {
    "claimed_coefficient": 3,
    "claimed_bore_mm": 2,
    "claimed_equivalent_length_m": 2,
    "claimed_total_length_m": 2,
    "claimed_flow_lpm": 1,
    "claimed_unit_loss_m_per_100m": 2,
    "claimed_loss_m": 2,
    "claimed_imbalance_m": 3,
    "claimed_friction_head_m": 2,
    "claimed_required_head_m": 2,
    "claimed_total_volume_l": 1,
    "claimed_route_volume_l": 1,
    "claimed_design_volume_l": 1,
    "claimed_flow_a_lpm": 1,
    "claimed_flow_b_lpm": 1,
    "claimed_head_m": 2,
    "claimed_test_pressure_m": 2,
}
_LISTS = {"pipe": "pipes", "case": "cases", "valve_unit": "valve_units", "zone_condition": "valve_units"}
_MOST_ROWS = 30


def _mesh_of(failure: Judgement) -> int:
    subject = failure.subject
    if isinstance(subject, RowFacts):
        return subject.of_case.model.network.mesh_of_pipe[subject.index]
    if isinstance(subject, LoopFacts) and subject.loop:
        return subject.of_case.model.network.mesh_of_pipe[subject.loop[0][0]]
    return NONE


def group_by(failure: Judgement) -> Hashable:
    """The rows of a loop stand or fall together: one corrected alone would unbalance it."""
    mesh = _mesh_of(failure)
    return key_of(failure) if mesh == NONE else (failure.subject.case, mesh)


def corrected(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    failure, mesh = failures[0], _mesh_of(failures[0])
    subject, fact = failure.subject, fact_of(failure.check)
    figure = within_limit(failure, FACTS[fact]) if fact in FACTS else None
    if isinstance(subject, RowFacts | LoopFacts) and mesh != NONE:
        yield from _balanced(subject.of_case, mesh)
    elif isinstance(subject, FittingFacts):
        yield from _table_lengths(design, failures)
    elif figure is not None:
        field = fact.removeprefix("claimed_")
        words = advice(f"claim.{field}", name=subject.name, case=subject.case, value=figure)
        if isinstance(subject, RowFacts):
            path: Path = ("cases", subject.of_case.name, "claimed", "pipes", subject.name, field)
        else:
            field = f"{subject.case}_m".lower() if field == "head_m" else field
            path = (_LISTS[failure.check.subject], subject.name, "claimed", field)
        yield Change({path: figure}, advice("correct", what=words[0]))


def _balanced(case: CaseFacts, mesh: int) -> Iterator[Change]:
    if case.solution is None:
        return
    edits: dict[Path, object] = {}
    rows: list[Text] = []
    for pipe in case.model.network.mesh_pipes[mesh]:
        if row := case.rows.get(pipe):
            flow = abs(case.solution.flows.get(pipe, 0.0))
            # Rounding up would unbalance the loop.
            figures = {"flow_lpm": round(flow, 2), "loss_m": round(case.model.frictions[pipe].loss_m(flow), 3)}
            stated = {field: figure for field, figure in figures.items() if getattr(row, field) is not None}
            edits |= {("cases", case.name, "claimed", "pipes", row.pipe, field): stated[field] for field in stated}
            rows += advice("row", name=row.pipe, **figures)
    rest = advice("other_rows") if len(rows) > _MOST_ROWS else ()
    yield Change(edits, advice("balance", case=case.name, rows=first_few(rows, _MOST_ROWS)) + rest)


def _table_lengths(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    """The failures are those of one pipe's fittings."""
    name = failures[0].subject.name
    fittings = design.model.network.pipes[design.model.network.pipe_number[name]].fittings
    changes = []
    for failure in failures:
        figure = within_limit(failure, FACTS["claimed_equivalent_length_m"])
        if figure is None or not isinstance(failure.subject, FittingFacts):
            return
        wrong = failure.subject.entry.fitting
        right = wrong.model_copy(update={"equivalent_length_m": figure})
        fittings = tuple(right if each is wrong else each for each in fittings)
        what = advice("claim.fitting", name=name, fitting=Text(f"terms.fitting.{wrong.type}"), value=figure)
        changes.append(Change({("pipes", name, "fittings"): fittings}, advice("correct", what=what[0])))
    yield joined(changes)


def worst_case(design: Trial, failures: Sequence[Judgement]) -> Iterator[Change]:
    """The case to add: the worst of those with the most outlets that the search kept."""
    taken = {case.id for case in design.submission.cases}
    name = next(str(number) for number in count(1) if str(number) not in taken)
    for solution in sorted(design.analysis.searched or (), key=lambda solution: -len(solution.points))[:1]:
        outlets = tuple(map(design.model.name_of, solution.points))
        words = advice("add_case", count=len(outlets), outlets=first_few(outlets, 45))
        yield Change({("cases", name): Case(id=name, outlets=outlets)}, words)

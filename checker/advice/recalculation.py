"""A design with its calculation sheet redone: every claim is the recomputed figure."""

from itertools import count
from typing import Any

from checker.advice.remedies.change import up
from checker.advice.remedies.trial import Trial
from checker.facts.pipes import PipeFacts
from checker.graph import NONE
from checker.hydraulics.arrays import ints
from checker.hydraulics.formulas import loss_m
from checker.hydraulics.solution import Solution, solve_case
from checker.law.constants import FORMULAS, rounding_of
from checker.submission.models import Submission
from checker.submission.references import Data
from checker.submission.resolved import stated
from checker.submission.route import with_pipe_names
from checker.submission.writing import plain_data
from checker.unsure import Figure, Unsure
from checker.wording import LANGUAGES, Text

# A sheet that asks for more than this share above the recomputed head has a slip, and no plan provides for it.
_MOST_UNEXPLAINED = 0.25
_OF_A_PIPE = {"coefficient": 4, "bore_mm": 2, "equivalent_length_m": 2, "total_length_m": 2}
_OF_A_UNIT = {
    "total_volume_l": 1,
    "route_volume_l": 1,
    "design_volume_l": 1,
    "flow_a_lpm": 1,
    "flow_b_lpm": 1,
    "test_pressure_m": 2,
}


def _above_need_m(design: Trial) -> tuple[float, float]:
    """How far the sheet's own head stands above the recomputed one, beyond rounding; and that one's losses."""
    claimed = design.facts.system.claimed_need_m
    worst = max(design.solved, key=lambda solution: solution.required_m, default=None)
    if claimed is None or worst is None:
        return 0.0, 0.0
    above = claimed - worst.required_m
    return above * (above > rounding_of(claimed, FORMULAS.heads_agree_m)), worst.required_m - min(worst.rise_m, 0.0)


def unexplained_m(design: Trial) -> float:
    above, whole = _above_need_m(design)
    return above if above <= _MOST_UNEXPLAINED * whole else 0.0


def recalculated(trial: Trial, original: Trial) -> Trial:
    """The sheet keeps the kinds of figure that it had. Every case gains its flows, losses and heads."""
    data = plain_data(with_pipe_names(trial.stated))
    _redo_pipes(data, trial)
    if trial.model.is_route and not data.get("cases"):
        _redo_route(data, trial)
    elif not trial.analysis.zones or data.get("cases"):
        _redo_cases(data, trial)
    if trial.facts.valve_unit and not data.get("valve_units"):
        data["valve_units"] = [{"id": unit.name} for unit in trial.facts.valve_unit]
    for unit, own in zip(
        trial.facts.valve_unit, sorted(data.get("valve_units", ()), key=lambda unit: unit["id"]), strict=False
    ):
        heads = {f"{name}_m": each.need(each.farthest) for name, each in unit.zone.conditions.items()}
        figures = {name: _rounded(getattr(unit, name), places) for name, places in _OF_A_UNIT.items()}
        own["claimed"] = stated(figures | {name: _rounded(head, 2) for name, head in heads.items()})
    # Slips in the old sheet's sums went with it.
    notes = [note for note in data.pop("import_notes", ()) if note["kind"] != "discrepancy"]
    above = _above_need_m(original)[0]
    if above and any(above + each.shortfall_m > 0 for each in trial.solved):
        words = Text("advice.remedy.sheet_was_higher", value=above)
        notes.append({"kind": "doubt", "text": {lang: words.render(lang) for lang in LANGUAGES}})
    redone = Trial(Submission.model_validate(data | ({"import_notes": notes} if notes else {})), trial.brief)
    # The piping is the same, and in a large grid this is a third of the work.
    vars(redone.analysis)["highest"] = trial.analysis.highest
    return redone


def _rounded(figure: Figure | None, places: int) -> float | None:
    """A figure that is not known is not claimed."""
    return None if figure is None or isinstance(figure, Unsure) else round(figure, places) + 0.0


def _redo_pipes(data: Data, trial: Trial) -> None:
    defaults = data.get("pipe_defaults") or {}
    defaults.pop("claimed", None)
    for pipe in data["pipes"]:
        facts: PipeFacts = trial.facts.pipe[trial.model.network.pipe_number[pipe["id"]]]
        claims = stated(vars(facts.pipe.claimed)) if facts.pipe.claimed else {}
        redone = {name: _rounded(getattr(facts, name), _OF_A_PIPE[name]) for name in claims.keys() & _OF_A_PIPE}
        if facts.friction.equivalent_length_m and not facts.friction.fittings:
            # A route's total of equivalent length is a fact, where it lists no fittings.
            redone["equivalent_length_m"] = claims.get("equivalent_length_m")
        pipe.pop("claimed", None)
        pipe |= {"claimed": stated(dict(sorted(redone.items())))} if stated(redone) else {}
        wrong = [one.fitting for one in facts.friction.fittings if one.claimed_m is not None]
        for own, fitting in zip(
            pipe.get("fittings") or defaults.get("fittings") or (), facts.pipe.fittings, strict=False
        ):
            if fitting in wrong:
                own.pop("equivalent_length_m", None)


def _row(trial: Trial, solution: Solution, pipe: int, old: Data) -> Data:
    friction, flow = trial.model.frictions[pipe], abs(solution.flows.get(pipe, 0.0))
    # A loop must still balance once its losses are rounded.
    places = 2 if trial.model.network.mesh_of_pipe[pipe] == NONE else 3
    row: Data = {"flow_lpm": round(flow, places - 1)}
    if not friction.lacks:
        row["loss_m"] = round(friction.loss_m(flow), places)
        if old.get("unit_loss_m_per_100m") is not None:
            row["unit_loss_m_per_100m"] = round(100 * loss_m(friction.per_metre, flow), 2)
    return row


def _totals(trial: Trial, solution: Solution, old: Data) -> Data:
    system = trial.facts.system
    count, each = _rounded(system.outlets_at_once, 0), _rounded(system.pump_flow_each_lpm, 1)
    water = _rounded(system.water_needed_m3, 6)
    totals = {
        "friction_head_m": _rounded(solution.figure(solution.friction_m), 2),
        "required_head_m": _rounded(solution.required, 2),
        "margin": old.get("margin"),
        "pump_flow_lpm": count * each if count and each and old.get("pump_flow_lpm") else None,
        "water_m3": up(water, 2) if water and old.get("water_m3") else None,
    }
    return stated(totals)


def _redo_route(data: Data, trial: Trial) -> None:
    solution = next((each for each in trial.analysis.submitted.values() if each.solved), None)
    if solution is None:
        return
    for pipe in data["pipes"]:
        old = {name: pipe.pop(name, None) for name in ("flow_lpm", "loss_m", "unit_loss_m_per_100m")}
        pipe |= _row(trial, solution, trial.model.network.pipe_number[pipe["id"]], old)
    route = data.setdefault("route", {})
    route["claimed"] = _totals(trial, solution, route.get("claimed") or {})


def _opened(trial: Trial, solution: Solution) -> int:
    return len(set(solution.points).intersection(trial.model.counted))


def _fuller_case(trial: Trial, opened: int) -> Solution | None:
    """The worst outlet may be alone in its room or floor, and the law also asks for a case of the fullest."""
    counted = set(trial.model.counted)
    fuller = (each for each in trial.analysis.screens if each.count > opened and each.members[0] in counted)
    screen = max(fuller, key=lambda each: (each.count, each.needs.max()), default=None)
    if screen is None:
        return None
    [case] = screen.cases_for(ints([int(screen.needs.argmax())]))
    return solve_case(trial.model, screen.draws.only(screen.members[case].tolist()))


def _redo_cases(data: Data, trial: Trial) -> None:
    """The worst case found is added unless a submitted one is as bad, and the fullest unless one opens as many."""
    analysis, model = trial.analysis, trial.model
    cases: list[dict[str, Any]] = data.setdefault("cases", [])
    solutions = dict(analysis.submitted)

    def add(found: Solution | None) -> None:
        if found and found.solved:
            name = next(str(number) for number in count(1) if str(number) not in solutions)
            cases.append({"id": name, "outlets": list(map(model.name_of, found.points))})
            solutions[name] = found

    if analysis.searched and not model.is_route:
        worst = analysis.searched[0]
        as_full = (each for each in solutions.values() if len(each.points) >= len(worst.points))
        if all(each.required_m < worst.required_m - FORMULAS.heads_agree_m for each in as_full):
            add(worst)
        add(_fuller_case(trial, max((_opened(trial, each) for each in solutions.values()), default=0)))
    for case in cases:
        old, solution = case.pop("claimed", None) or {}, solutions.get(case["id"])
        if solution and solution.solved:
            for name, used in (
                ("flow_per_outlet_lpm", min(solution.draws.flows)),
                ("outlet_pressure_mpa", min(solution.draws.heads) / 100),
            ):
                case |= {name: float(used)} if case.get(name) and case[name] < used else {}
            rows = {row["pipe"]: row for row in old.get("pipes", ())}
            names = {
                pipe: model.network.pipes[pipe].id
                for pipe in sorted(solution.flows, key=model.network.ends.__getitem__)
            }
            pipes = [{"pipe": name, **_row(trial, solution, pipe, rows.get(name, {}))} for pipe, name in names.items()]
            case["claimed"] = _totals(trial, solution, old) | {"pipes": pipes}

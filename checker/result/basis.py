"""What a result rests on: why the edition applies, and the decided points that mattered."""

from collections.abc import Iterator

from checker.facts.design import DesignFacts
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.zones import Zone
from checker.law.constants import FORMULAS
from checker.law.splash import valve_unit_table
from checker.law.tables import materials
from checker.wording import Text, first_few


def edition_reason(model: HydraulicModel) -> Text:
    project, edition = model.submission.project, Text(f"terms.edition.{model.choice.edition.id}")
    grounds = f"basis.edition.{model.choice.grounds}"
    return Text(grounds, edition=edition, date=project.date, started=project.building_started_on)


def decided_points(facts: DesignFacts) -> Iterator[Text]:
    model = facts.model
    if any(solution.draws.shared != model.shared for solution in facts.analysis.submitted.values()):
        yield Text("basis.route_flows")
    if stood_in := [
        one.name for one in facts.fitting if one.fitting_type in FORMULAS.stand_ins and one.entry.basis != "stated"
    ]:
        yield Text("basis.stand_ins", pipes=first_few(dict.fromkeys(stood_in)))
    if valves := list(map(model.name_of, model.test_valves)):
        yield Text("basis.test_valve", names=first_few(valves))
    if model.auxiliary:
        yield Text("basis.auxiliary_hydrants")
    if (model.duty.zones or 0) > 1 and not model.is_route:
        yield Text("basis.adjacent_zones", count=model.duty.zones)
    if any(friction.formula != model.formula for friction in model.frictions):
        yield Text("basis.large_pipe")
    if rebuilt := [one.name for one in facts.fitting if one.entry.basis == "reconstructed"]:
        yield Text("basis.reconstructed", pipes=first_few(dict.fromkeys(rebuilt)))
    sizes = sorted({(pipe.material, pipe.size) for pipe in model.network.pipes})
    bores = ((f"{material} {size}", materials()[material].bores.get(size)) for material, size in sizes)
    unstated = sorted({(pipe.material, pipe.size) for pipe in model.network.pipes if not pipe.bore_mm})
    unconfirmed = [name for name, bore in bores if bore and bore.basis == "catalogue"]
    unconfirmed += [f"{material} {size}" for material, size in unstated if size in materials()[material].usual_bores]
    if unconfirmed:
        yield Text("basis.catalogue_bore", sizes=first_few(unconfirmed))
    if model.duty.rounded_up:
        yield Text("basis.rounded_up", count=model.duty.legal_count)
    if model.detector_m and facts.analysis.highest and not model.is_route:
        yield Text("basis.detector_in_highest")
    if apart := [case.name for case in facts.submitted_cases if case.detector_apart_m]:
        yield Text("basis.detector_apart", cases=first_few(apart))
    if accepted := [case.name for case in facts.case if case.accepted_flows]:
        yield Text("basis.accepted_loop_flows", cases=first_few(accepted))
    if model.submission.system.mains_connected and any(outlet.flexible_hose_mm for outlet in model.outlets):
        yield Text("basis.flexible_hose")
    if facts.analysis.zones:
        yield Text("basis.filling_head")
    for zone in facts.analysis.zones:
        yield from _zone_points(zone)


def _zone_points(zone: Zone) -> Iterator[Text]:
    side, unit = zone.secondary, zone.secondary.unit.id
    if side.design_l < side.flows.first_row_l:
        yield Text("basis.first_row", unit=unit, first=side.flows.first_row_l)
    if len(side.pipe_groups) > 1:
        yield Text("basis.mixed_groups", unit=unit)
    if (side.flows.a_lpm or 0) > valve_unit_table()[0, -1]:
        yield Text("basis.unit_loss_extended", unit=unit)
    elsewhere = [
        name.capitalize()
        for name, condition in zone.conditions.items()
        if condition.solutions and condition.farthest
        and round(condition.solutions[0].required_m - condition.farthest.required_m, 3) > 0
    ]  # fmt: skip
    if elsewhere:
        yield Text("basis.worst_not_farthest", unit=unit, conditions=elsewhere)

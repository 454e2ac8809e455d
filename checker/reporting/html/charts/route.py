"""The head that is left at each point of the governing route."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.law.constants import METRES_PER_MPA
from checker.layout.plane import Point, middle
from checker.reporting.html.charts.axes import Chart
from checker.reporting.html.drawing.frames import Picture
from checker.reporting.html.drawing.lettering import shortened
from checker.reporting.templates import fixed
from checker.reporting.view import ReportView
from checker.result.calculation import CaseFigures
from checker.wording import Paragraph, Text, say

_NAMED_LOSSES = 3


class Step(NamedTuple):
    """A pipe or a device, and the distance and head past it. `still_m` is what the rise alone would leave."""

    name: str
    loss_m: float
    distance_m: float
    head_m: float
    still_m: float


def route_chart(design: ReportView) -> Picture | None:
    case, lang = design.governing, design.lang
    if case is None or case.figures.required_head_m is None:
        return None
    figures = case.figures
    start = case.figures.required_head_m if figures.available_head_m is None else figures.available_head_m
    steps = list(steps_of(design, figures, start))
    line: list[Point] = [(0.0, start), *((step.distance_m, step.head_m) for step in steps)]
    still: list[Point] = [(0.0, start), *((step.distance_m, step.still_m) for step in steps)]
    needed = figures.outlet_head_m or 0.0
    chart = Chart(
        [*line, *still, (0, needed)],
        say("html.chart.distance", lang, supply=design.supply_called),
        say("html.chart.pressure", lang),
    )
    chart.line(still, "still")
    chart.line([(chart.left, needed), (chart.right, needed)], "needed")
    chart.line(line, "left")
    chart.dot(line[-1], "short" if line[-1][1] < needed - 1e-4 else "end")
    sign = "" if figures.complete or figures.available_head_m is None else "≤ "
    outlet = shortened(figures.governing_outlet or "", 90)
    chart.label(f"{outlet}: {sign}{fixed(line[-1][1], case.places)} m", line[-1], "strong")
    for index, step in sorted(enumerate(steps), key=lambda entry: -entry[1].loss_m)[:_NAMED_LOSSES]:
        if round(step.loss_m, 2) > 0:
            text = f"{shortened(step.name, 100)} {fixed(-step.loss_m)} m"
            chart.label(text, middle(line[index : index + 2]), gap=20)
    notes = [Text("html.chart.from_required" if figures.available_head_m is None else "html.chart.from_available")]
    if design.submission.route and design.submission.route.rise_m:
        notes.append(Text("html.chart.rise_first"))
    if figures.detector_loss_m:
        notes.append(Text("html.chart.detector_last"))
    return Picture(say("html.chart.route", lang), chart.canvas, {}, note=Paragraph(notes).render(lang))


def steps_of(design: ReportView, case: CaseFigures, start_m: float) -> Iterator[Step]:
    """A design does not say where its flow detector is, so that loss comes last, before the hose's."""
    flows = {flow.id: flow for flow in case.pipes}
    on_route = (pipe for pipe in design.submission.pipes if pipe.id in case.route)
    boosters = {pipe.id: pipe.booster.rated_head_m or 1.0 for pipe in on_route if pipe.booster}
    unit_nodes, unit_loss = {unit.node for unit in design.units.values()}, case.valve_unit_loss_m
    node, distance, head, still = design.submission.supply.node, 0.0, start_m, start_m
    for pipe in map(design.pipes.__getitem__, case.route):
        before, node = node, pipe.to if pipe.from_ == node else pipe.from_
        rise = design.nodes[node].z_m - design.nodes[before].z_m
        flow = flows.get(pipe.id)
        loss = 0.0 if flow is None else pipe.device_loss_m if flow.loss_m is None else flow.loss_m
        distance, head, still = distance + pipe.length_m, head - rise - loss, still - rise
        yield Step(pipe.id, loss, distance, head, still)
        if boosters.get(pipe.id):
            head += (case.boost_m or 0.0) * boosters[pipe.id] / sum(boosters.values())
            yield Step(say("report.sum.boost", design.lang), 0.0, distance, head, still)
        if pipe.reduced_to_mpa and head > (cap := pipe.reduced_to_mpa * METRES_PER_MPA):
            yield Step(say("html.chart.reducing_valve", design.lang), head - cap, distance, cap, still)
            head = cap
        if unit_loss and node in unit_nodes:
            head -= unit_loss
            yield Step(say("report.sum.valve_unit", design.lang), unit_loss, distance, head, still)
            unit_loss = None
    last = {"valve_unit": unit_loss, "detector": case.detector_loss_m, "hose": case.hose_loss_m}
    for key, device_loss in last.items():
        if device_loss:
            head -= device_loss
            yield Step(say(f"report.sum.{key}", design.lang), device_loss, distance, head, still)

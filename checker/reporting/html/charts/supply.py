"""What the supply gives at each flow, and what each case needs."""

from checker.hydraulics.supply import available_head
from checker.law.constants import METRES_PER_MPA
from checker.layout.plane import Point
from checker.reporting.html.charts.axes import Chart
from checker.reporting.html.drawing.frames import Picture
from checker.reporting.templates import fixed
from checker.reporting.view import CaseView, ReportView
from checker.submission.models import Supply
from checker.unsure import Unsure
from checker.wording import number, say

_SAMPLES = 60


def supply_chart(design: ReportView) -> Picture | None:
    supply, lang = design.submission.supply, design.lang
    demands = [
        (case, (case.figures.total_flow_lpm, case.figures.required_head_m))
        for case in sorted(design.cases, key=lambda case: case is not design.governing)
        if case.figures.total_flow_lpm is not None and case.figures.required_head_m is not None
    ]
    if not demands:
        return None
    is_pump = supply.type == "pump"
    main_m = (supply.pressure_mpa or 0.0) * METRES_PER_MPA
    curve = sorted((point.flow_lpm, point.head_m + main_m) for point in supply.curve) if is_pump else []
    rated = (
        [(supply.rated_flow_lpm, supply.rated_head_m + main_m)] if supply.rated_flow_lpm and supply.rated_head_m else []
    )
    given = [*curve, *rated] if is_pump else []
    points = [*given, *((1.15 * flow, head) for _, (flow, head) in demands)]
    chart = Chart([*points, *_sure_heads(supply, 0, given)], say("html.chart.flow", lang), say("html.chart.head", lang))
    if curve:
        chart.line(curve, "curve")
    if sure := _sure_heads(supply, chart.right, given):
        chart.line(sure, "available")
    for point in rated if is_pump else ():
        chart.dot(point, "rated", f"{number(point[0])} L/min × {number(point[1] - main_m)} m")
    for case, point in reversed(demands):
        short = case.heads is not None and case.heads.is_short
        chart.dot(point, "short" if short else "demand", f"{case.title(lang)}: {_figures(case)}")
    case, point = demands[0]
    chart.label(_figures(case), point, "strong")
    for case, point in demands if design.units else ():
        chart.label(case.name if len(design.units) > 1 else case.figures.id, point, needed=False)
    note = "html.chart.supply_unknown" if not sure else "html.chart.rated_note" if curve else None
    return Picture(say("html.chart.supply", lang), chart.canvas, {}, note=say(note, lang) if note else "")


def _figures(case: CaseView) -> str:
    figures = case.figures
    head = ("" if figures.complete else "≥ ") + fixed(figures.required_head_m, case.places)
    return f"{number(figures.total_flow_lpm or 0, 1)} L/min, {head} m"


def _sure_heads(supply: Supply, most_flow: float, corners: list[Point]) -> list[Point]:
    """The head that the rules count on, wherever it is known."""
    flows = sorted({*(most_flow * step / _SAMPLES for step in range(_SAMPLES + 1)), *(flow for flow, _ in corners)})
    return [(flow, head) for flow in flows if not isinstance(head := available_head(supply, flow), Unsure)]

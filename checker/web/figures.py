"""The recomputed figures that stand beside and under the rows of a draft."""

from checker.reporting.sheet import sheet_of
from checker.reporting.templates import fixed
from checker.reporting.view import CaseView, ReportView
from checker.web.draft import DraftReading
from checker.web.draft_form import Json
from checker.wording import number, say


def recomputed(design: ReportView, reading: DraftReading) -> Json:
    """By sheet and row: the equivalent length, flow and loss. The pipes have those of the `case` that is summed."""
    submitted = [case for case in design.cases if case.is_submitted]
    shown = submitted[0] if len(submitted) == 1 else design.governing
    flows = {(case.number, flow.id): flow for case in design.cases for flow in case.figures.pipes}
    rows: dict[str, dict[int | None, list[str]]] = {"pipes": {}, "claims": {}}

    def figures(name: str, case: CaseView | None) -> list[str]:
        pipe, flow = design.pipes[name], flows.get((case.number if case else 0, name))
        at_least = "" if pipe.complete else "≥"
        length = at_least + number(pipe.equivalent_length_m)
        if flow is None:
            return [length, "", ""]
        return [length, number(flow.flow_lpm, 1), at_least + fixed(flow.loss_m)]

    for place, pipe in enumerate(design.submission.pipes):
        rows["pipes"][reading.cell_of(("pipes", place)).row] = figures(pipe.id, shown)
    for place, stated in enumerate(design.submission.cases):
        for index, claim in enumerate(stated.claimed.pipes if stated.claimed else ()):
            cell = reading.cell_of(("cases", place, "claimed", "pipes", index))
            if cell.sheet == "claims":
                rows["claims"][cell.row] = figures(claim.pipe, design.case_named.get((None, stated.id)))
    if shown is None or shown.figures.required_head_m is None:
        return {"rows": rows, "case": "", "sums": []}
    sums = [
        {
            "name": design.sum_label(line.name, shown),
            "head": ("" if line.exact else "≥ ") + fixed(line.head_m, shown.places),
            "total": line.total,
        }
        for line in sheet_of(design, shown).printed_sums
    ]
    return {"rows": rows, "case": say("web.sums", design.lang, case=shown.title(design.lang)), "sums": sums}


def heads(design: ReportView) -> list[Json]:
    """The required and available head and the margin, as the report's first page has them."""
    found, lang = design.heads, design.lang
    if found is None:
        return []
    return [
        {"name": say("html.required", lang), "figure": found.required},
        {"name": say(found.called, lang), "figure": found.available},
        {"name": say("web.margin", lang), "figure": found.margin, "short": found.is_short},
    ]

"""The volumes of a SPlash zone, and the flows that follow from them."""

from collections import Counter
from typing import Any

from checker.hydraulics.secondary import Secondary
from checker.law.constants import SPLASH
from checker.law.splash import flexible_hose_volume_l
from checker.reporting.figures import places_for
from checker.reporting.hand_in.paper import CENTRED, HEADER, Paper, figure, formula

_COLUMNS = {
    "material": ("to", "size"), "size": ("size", "flow"), "each": ("flow", "item"),
    "total": ("item", "each"), "route": ("each", None),
}  # fmt: skip
_CLAIM = "valve_units.claimed"


def write_volumes(paper: Paper, side: Secondary, source: str) -> dict[str, str]:
    """Returns the addresses of the two flows."""
    paper.block("volumes")
    paper.add(*((*span, paper.words(f"volume.{name}"), HEADER) for name, span in _COLUMNS.items()))
    rows: list[tuple[Any, ...]] = [*_pipes(side), *_hoses(paper, side)]
    lengths = figure(places_for((length for row in rows for length in row[3:]), 1, 3))
    styles = (CENTRED, CENTRED, figure(places_for((row[2] for row in rows), 2, 4)), lengths, lengths)
    for row in rows:
        paper.add(*((*span, value, style) for span, value, style in zip(_COLUMNS.values(), row, styles, strict=True)))
    each, *amounts = (f"{paper.at(name, -len(rows))}:{paper.at(name, -1)}" for name in ("flow", "item", "each"))
    paper.gap()
    total, route = (
        paper.term("", f"{_CLAIM}.{name}_volume_l", formula(f"SUMPRODUCT({each},{amount})") if rows else 0, figure(2))
        for name, amount in zip(("total", "route"), amounts, strict=True)
    )
    factor = SPLASH.route_volume_factor
    design, basis = formula(f"MAX({total},{factor:g}*{route})"), paper.words("basis.design_volume", factor=factor)
    paper.term("", f"{_CLAIM}.design_volume_l", design, figure(2, bold=True), basis)
    flows = {f"{_CLAIM}.flow_a_lpm": side.flows.a_lpm, f"{_CLAIM}.flow_b_lpm": side.flows.b_lpm}
    rounded = {path: round(flow or 0, 2) for path, flow in flows.items()}
    style = figure(places_for(rounded.values(), 0, 2), bold=True)
    return {path: paper.term("", path, flow, style, source) for path, flow in rounded.items()}


def _pipes(side: Secondary) -> list[tuple[str, str, float, float, float]]:
    """A route's lengths by size include the pipes that it lists."""
    frictions = side.model.frictions
    every = (*(frictions[pipe] for pipe in side.pipes), *(friction for _, friction in side.by_size))
    litres = {(each.pipe.material, each.pipe.size): each.litres_per_m or 0.0 for each in every}

    def metres(kind: tuple[str, str], pipes: list[int], field: str) -> float:
        listed = (frictions[pipe].pipe for pipe in pipes)
        stated = (
            getattr(length, field) or 0 for length, own in side.by_size if (own.pipe.material, own.pipe.size) == kind
        )
        return round(max(sum(pipe.length_m for pipe in listed if (pipe.material, pipe.size) == kind), sum(stated)), 3)

    return [
        (*kind, round(each, 4), metres(kind, side.pipes, "total_m"), metres(kind, side.route_pipes, "route_m"))
        for kind, each in sorted(litres.items(), key=lambda entry: entry[1])
    ]


def _hoses(paper: Paper, side: Secondary) -> list[tuple[str, float, float, float, float]]:
    room = [] if side.farthest is None else side.room_mates(side.farthest)
    total, route = (
        Counter(side.model.outlets[head].flexible_hose_mm for head in heads) for heads in (side.heads, room)
    )
    return [
        (paper.words("word.flexible_hose"), mm, round(flexible_hose_volume_l(mm), 4), total[mm], route[mm])
        for mm in sorted(filter(None, total))
    ]

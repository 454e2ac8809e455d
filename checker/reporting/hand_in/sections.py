"""The table of sections: a line for each kind of fitting, and for whatever else a pipe's loss or duty rests on."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import reduce
from itertools import pairwise

from checker.hydraulics.friction import Friction
from checker.hydraulics.model import HydraulicModel
from checker.law.constants import NOTICE, WESTON
from checker.readers.sheets.hand_in.form import curve_shown, fitting_shown, paths_in
from checker.readers.spellings import label
from checker.reporting.figures import places_for
from checker.reporting.hand_in.paper import CENTRED, HEADER, WORDS, Content, Paper, Ruled, Span, figure, formula
from checker.reporting.hand_in.routes import RouteSection, SheetRoutes
from checker.submission.resolved import Pipe
from checker.wording import decimals, number

_DEVICE = "pipes.device_loss_m"
_SAME_IN_EVERY_TABLE = ("bore", "coefficient", "length", "fitted")
_OF_THE_MATERIAL = ("material", "size", "joint", "c_factor", "c_test", "certified", "proof_mpa")
_NOTICE = "{coefficient}*{flow}^{flow_exponent}/({bore}/10)^{bore_exponent}"
_SPEED = "({flow}/60000/(PI()/4*({bore}/1000)^2))"
_WESTON = (
    "IF({flow}>0,({constant}+MAX({velocity_term}-{bore_term}*{bore}/1000,0)/SQRT({speed}))"
    "*100/({bore}/1000)*{speed}^2/(2*{gravity}),0)"
)


def field_of(owner: object, path: str) -> object:
    """At a path such as `pipes.booster.curve`, whose first step is the owner."""
    return reduce(lambda held, name: getattr(held, name, None), path.split(".")[1:], owner)


class SectionWriter:
    """`common` are the pipes' fields that the title block gives."""

    def __init__(self, paper: Paper, model: HydraulicModel, routes: SheetRoutes, common: Collection[str]) -> None:
        self._paper, self._model, self._common = paper, model, common
        self._first: dict[int | str, dict[str, str]] = {}
        frictions = [model.frictions[pipe] for pipe in routes.pipes]
        sections = [each for case in routes.cases for each in (*case.route, *case.others)]
        each_m = [round(one.each_m or 0.0, 3) for friction in frictions for one in friction.fittings]
        lengths = [*each_m, *(_fitted_m(friction) for friction in frictions)]
        straight = [round(friction.pipe.length_m, 3) for friction in frictions]
        nodes = model.network.nodes
        paper.widen("to", (each.outlet or nodes[each.down].id for each in sections))
        paper.widen("from", (nodes[each.up].id for each in sections))
        paper.widen("material", (friction.pipe.material for friction in frictions))
        paper.widen("item", (fitting_shown(one.fitting, paper.lang) for each in frictions for one in each.fittings))
        places = {
            "bore": places_for((_bore(one) for one in frictions), 1, 2),
            "coefficient": places_for((_coefficient(one) for one in frictions), 1, 4),
            "flow": places_for((each.flow_lpm for each in sections), 0, 2),
            "rise": places_for(map(self._rise, sections), 1, 3),
            "length": places_for(straight, 1, 3),
            "total": places_for([*lengths, *straight], 1, 3),
            **dict.fromkeys(("each", "fitted"), places_for(lengths, 1, 3)),
            **{"count": 0, "unit_loss": 2, "loss": 2},
        }
        longest_m = max(friction.total_length_m for friction in frictions)
        greatest = {"flow": max(each.flow_lpm for each in sections), "rise": -max(map(abs, map(self._rise, sections)))}
        greatest |= {"coefficient": 1, "bore": 100, "total": longest_m, "length": max(straight)}
        for name, value in (greatest | dict.fromkeys(("each", "fitted"), max(lengths))).items():
            paper.widen(name, [decimals(value, places[name])])
        self._styles = {name: figure(count) for name, count in places.items()}
        self._styles |= dict.fromkeys(("to", "from", "material", "size", "joint"), CENTRED)

    def table(self, sections: Sequence[RouteSection], flow_at: str = "") -> dict[int, str]:
        """Returns the range of each pipe's losses. `flow_at` is the cell of the first section's flow, if it has one."""
        paper = self._paper
        headings = {name: paper.words(f"column.{name}").split("\n") for name in paper.columns}
        paper.add(*((name, end, headings[name], HEADER) for name, end in pairwise([*paper.columns, None]) if name))
        losses: dict[int, str] = {}
        for section in sections:
            top = paper.at("loss")
            self._section(section, flow_at if section.flow_lpm == sections[0].flow_lpm else "")
            losses |= {} if section.outlet else {section.pipe: f"{top}:{paper.at('loss', -1)}"}
        return losses

    def _rise(self, section: RouteSection) -> float:
        rise = self._model.network.rise
        return round(round(float(rise[section.down]), 3) - round(float(rise[section.up]), 3), 3) + 0.0

    def _section(self, section: RouteSection, flow_at: str) -> None:
        paper, friction = self._paper, self._model.frictions[section.pipe]
        if section.outlet:
            kept = {name: getattr(friction.pipe, name) for name in _OF_THE_MATERIAL}
            bare = Pipe.model_construct(length_m=0.0, **kept)
            friction = replace(friction, pipe=bare, fittings=(), equivalent_length_m=0.0)
        own, first = self._figures(section, friction), self._first.get(section.outlet or section.pipe)
        own |= {"flow": formula(flow_at)} if flow_at else {}
        lines: list[dict[str, Content]] = [
            {
                "item": fitting_shown(one.fitting, paper.lang),
                "count": one.fitting.count,
                "each": round(one.each_m or 0.0, 3),
            }
            for one in friction.fittings
        ]
        if first:
            own |= {name: formula(first[name]) for name in _SAME_IN_EVERY_TABLE if own[name] != ""}
            lines = [{"item": paper.words("word.as_above")}]
        else:
            self._first[section.outlet or section.pipe] = {name: paper.at(name) for name in _SAME_IN_EVERY_TABLE}
            ranges = (f"{paper.at(name)}:{paper.at(name, len(lines) - 1)}" for name in ("count", "each"))
            own |= {"fitted": formula(f"SUMPRODUCT({','.join(ranges)})")} if lines else {}
        fields = list(self._fields(friction, bool(first)))
        # A device's loss needs a line of its own, and other fields may share the first.
        lines = [*(lines or [{}] * (not fields or "loss" in fields[0])), *fields]
        for place, line in enumerate(lines):
            open_at = "top " * (place > 0) + "bottom" * (place < len(lines) - 1)
            paper.add(*self._spans(line | (own if place == 0 else {}), open_at))

    def _spans(self, line: dict[str, Content], open_at: str) -> Iterator[Span]:
        columns = self._paper.columns
        if "value" in line:
            # Beside its label, and as far as the line is free.
            end = "fitted" if "fitted" in line else "loss"
            columns = [*columns[: columns.index("count") + 1], *columns[columns.index(end) :]]
        for name, after in pairwise([*columns, None]):
            is_value = name == "count" and "value" in line
            style: Ruled = WORDS if is_value else self._styles.get(name or "", WORDS)
            yield name or "", after, line.get("value" if is_value else name or "", ""), replace(style, open_at=open_at)

    def _figures(self, section: RouteSection, friction: Friction) -> dict[str, Content]:
        paper, pipe, nodes = self._paper, friction.pipe, self._model.network.nodes
        at: dict[str, object] = {name: paper.at(name) for name in paper.columns}
        at |= vars(NOTICE) | vars(WESTON) | {"speed": _SPEED.format_map(at)}
        return {
            "to": section.outlet or nodes[section.down].id,
            "from": nodes[section.up].id,
            "material": pipe.material,
            "size": pipe.size,
            "joint": label("joint", pipe.joint, paper.lang) if pipe.joint else "",
            "bore": _bore(friction),
            "coefficient": _coefficient(friction) or "",
            "flow": section.flow_lpm,
            "rise": self._rise(section),
            "length": round(pipe.length_m, 3),
            "fitted": _fitted_m(friction),
            "total": formula("{length}+{fitted}".format_map(at)),
            "unit_loss": formula((_NOTICE if friction.formula == "notice" else _WESTON).format_map(at)),
            "loss": formula("{total}*{unit_loss}/100".format_map(at)),
        }

    def _fields(self, friction: Friction, is_repeated: bool) -> Iterator[dict[str, Content]]:
        paper = self._paper
        for path in [_DEVICE] if is_repeated else paths_in("pipes"):
            value, name = field_of(friction.pipe, path), paper.words(f"label.{path}")
            if not value or path.removeprefix("pipes.") in self._common:
                continue
            if isinstance(value, tuple):
                yield {"item": name, "value": curve_shown(value, paper.lang)}
            elif isinstance(value, bool):
                yield {"item": name, "value": paper.words("word.true")}
            elif isinstance(value, int | float):
                yield {"item": name, "loss" if path == _DEVICE else "value": float(number(value, 4))}


def _bore(friction: Friction) -> float:
    return round(friction.bore_mm or 0.0, 2)


def _coefficient(friction: Friction) -> float:
    return round(friction.coefficient or 0.0, 4)


def _fitted_m(friction: Friction) -> float:
    return round(friction.equivalent_length_m, 3)

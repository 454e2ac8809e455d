"""A sheet from top to bottom: the title block, each case, the supply and the notes."""

import datetime
from collections import Counter
from collections.abc import Iterator, Mapping
from functools import partial
from typing import get_args

from checker.facts.design import DesignFacts
from checker.hydraulics.discharge_zones import heads_of_zones
from checker.hydraulics.duty import room_lacks
from checker.law.circumstances import Finish
from checker.law.constants import NOTICE, WESTON
from checker.readers.sheets.hand_in.form import choice_shown, curve_shown, paths_in
from checker.reporting.hand_in.needs import write_needs
from checker.reporting.hand_in.paper import NOTE, TITLE, Content, Paper
from checker.reporting.hand_in.routes import SheetRoutes, opened_at_once
from checker.reporting.hand_in.sections import SectionWriter, field_of
from checker.reporting.hand_in.summary import CaseWriter
from checker.reporting.hand_in.volumes import write_volumes
from checker.rulebook.book import RuleBook
from checker.submission.fields import field_at
from checker.wording import Language, Text, day

Pairs = list[tuple[str, Content]]

_OWN_ROWS = ("project.name", "project.address")


def written(facts: DesignFacts, routes: SheetRoutes, book: RuleBook, lang: Language, author: str | None) -> Paper:
    model = facts.model
    frictions = [model.frictions[pipe] for pipe in routes.pipes]
    names = (path.partition(".")[2] for path in paths_in("pipe_defaults"))
    values = {name: {getattr(friction.pipe, name) for friction in frictions} for name in names}
    common = {name: next(iter(own)) for name, own in values.items() if len(own) == 1}
    shown = {
        "joint": "joint" not in common,
        "coefficient": any(friction.coefficient for friction in frictions),
        "rise": model.known_heights,
    }
    paper = Paper(lang, [column for column, is_shown in shown.items() if not is_shown])
    paper.name, paper.author = model.submission.project.name, author or model.submission.project.engineer or ""
    source = partial(_source, book, model.submission.system.type, lang)
    paper.line(paper.words("title"), TITLE)
    paper.gap()
    cells = _title_block(paper, facts, routes, common)
    if routes.zone:
        cells |= write_volumes(paper, routes.zone.secondary, source("claimed_flow_a_lpm"))
    cases = CaseWriter(
        paper,
        facts,
        SectionWriter(paper, model, routes, common),
        cells,
        source("claimed_head_m" if routes.zone else "available_head_m"),
    )
    for case in routes.cases:
        cases.write(case)
    paper.block("supply")
    write_needs(paper, facts, routes, cells.get("system.simultaneous_outlets"), source)
    _supply(paper, facts)
    paper.gap()
    edition = Text(f"terms.edition.{model.choice.edition.id}")
    for name, constants in (("notice", NOTICE), ("weston", WESTON)):
        if any(friction.formula == name for friction in frictions):
            figures = {key: str(value) for key, value in vars(constants).items()}
            paper.line(paper.words(f"note.{name}", edition=edition, **figures), NOTE)
    paper.line(paper.words("note.rounding"), NOTE)
    return paper


def _shown(paper: Paper, values: Mapping[str, object]) -> Pairs:
    """Those that are stated, in words."""
    pairs: Pairs = []
    for path, value in values.items():
        if isinstance(value, str):
            is_choice = field_at(path.removesuffix(".room")).choices
            pairs.append((path, choice_shown(path, value, paper.lang) if is_choice else value))
        elif value is True:
            pairs.append((path, paper.words("word.true")))
        elif isinstance(value, datetime.date):
            pairs.append((path, day(value, paper.lang)))
        elif isinstance(value, tuple) and value:
            pairs.append((path, curve_shown(value, paper.lang)))
        elif isinstance(value, int | float) and value is not False:
            pairs.append((path, round(value, 6)))
    return pairs


def _title_block(paper: Paper, facts: DesignFacts, routes: SheetRoutes, common: Mapping[str, object]) -> dict[str, str]:
    model, duty = facts.model, facts.model.duty
    project, system = model.submission.project, model.submission.system
    values: dict[str, object] = dict.fromkeys(("project.engineer", "project.date", "system.type"))
    values |= {path: field_of(project, path) for path in paths_in("project")}
    values |= {path: field_of(system, path) for path in paths_in("system")}
    finishes = [finish for finish in get_args(Finish) if finish in duty.design.finishes]
    values |= {
        "project.engineer": paper.author,
        "project.occupancy": None if project.occupancy == "general" else project.occupancy,
        "system.head": system.head_class if system.profile.head_classes or "head" in system.model_fields_set else None,
        "system.method": None if system.method == "fixed" else system.method,
        "system.formula": model.formula if system.mains_connected else None,
        # The worst of the rooms, unless that of some room is not known and may be worse.
        "route.finish": finishes[-1] if finishes and system.mains_connected and not duty.flow_lacks else None,
        **{f"pipe_defaults.{name}": value for name, value in common.items()},
    }
    if not routes.zone:
        values |= {"system.flow_per_outlet_lpm": duty.flow_lpm, "system.outlet_pressure_mpa": duty.least_mpa}
    if _is_counted(facts, routes):
        values["system.simultaneous_outlets"] = None if model.is_auxiliary_route else opened_at_once(facts.analysis)
    if not model.is_route:
        values["system.installed_outlets"] = None if model.is_auxiliary_route else duty.installed
    for pair in _shown(paper, {path: values.pop(path) for path in _OWN_ROWS}):
        paper.pairs([pair])
    cells = paper.pairs(_shown(paper, values))
    for record in _records(facts, routes):
        paper.pairs(_shown(paper, record))
    return cells


def _is_counted(facts: DesignFacts, routes: SheetRoutes) -> bool:
    """Pa to Pd need no count of heads, but a pump and its water do."""
    return not routes.zone or facts.submission.supply.type != "mains"


def _records(facts: DesignFacts, routes: SheetRoutes) -> Iterator[dict[str, object]]:
    """The open zones, the valve unit, its drain valves and other systems' flows."""
    model, network, listed = facts.model, facts.model.network, routes.nodes

    def branching(node: int) -> int:
        """Where the way to a node leaves the sheet's routes."""
        while node not in listed:
            node = network.parent[node]
        return node

    yield from _zones(facts, routes)
    if routes.zone:
        unit = routes.zone.secondary.unit
        yield {"valve_units.id": unit.id, "valve_units.node": unit.node}
        if unit.test_node and network.node_number[unit.test_node] in listed:
            yield {"valve_units.test_node": unit.test_node}
        for node in (node for node in routes.zone.secondary.nodes if network.nodes[node].drain_valve):
            if network.rise[node] <= network.rise[branching(node)]:
                yield {"nodes.id": network.nodes[branching(node)].id}
    for flow in model.submission.shared_flows:
        node = branching(network.node_number[flow.node])
        stated = {"node": network.nodes[node].id, "flow_lpm": flow.flow_lpm, "water_m3": flow.water_m3}
        yield {f"shared_flows.{name}": value for name, value in stated.items()}


def _zones(facts: DesignFacts, routes: SheetRoutes) -> Iterator[dict[str, object]]:
    """Those that are open; or the fullest room, where that decides how many heads open."""
    model, zones = facts.model, {zone.id: zone for zone in facts.submission.zones}
    if model.is_route:
        heads = {name: zone.heads for name, zone in zones.items()}
    elif model.duty.zones:
        opened = {model.outlets[at].zone for at in routes.cases[0].solution.points}
        counted = heads_of_zones([model.outlets[at] for at in model.counted])
        heads = {name: len(own) for name, own in counted.items() if name in opened}
    elif model.profile.among == "room" and _is_counted(facts, routes) and not room_lacks(facts.submission):
        heads = dict(Counter(model.outlets[at].room or "" for at in model.counted).most_common(1))
    else:
        return
    for name, count in heads.items():
        area_m2 = zones[name].area_m2 if name in zones else None
        yield {
            "zones.id" + ".room" * (model.profile.among == "room"): name,
            "zones.heads": count,
            "zones.area_m2": area_m2,
        }


def _supply(paper: Paper, facts: DesignFacts) -> None:
    supply = facts.submission.supply
    pairs = _shown(paper, {path: field_of(supply, path) for path in paths_in("supply")})
    if supply.type == "inlet":
        pairs = [(path + ".inlet" * (path == "supply.pressure_mpa"), value) for path, value in pairs]
    paper.pairs([pair for pair in pairs if pair[0] != "supply.curve"])
    paper.pairs([pair for pair in pairs if pair[0] == "supply.curve"])


def _source(book: RuleBook, system_type: str, lang: Language, fact: str) -> str:
    """The clause of the national rule that asks for enough of this."""
    checks = (check for rule in book.national.values() for check in rule.checks)
    found = (each for each in checks if each.test.value == fact and each.comparison in ("at_least", "agrees_with"))
    return next((book.cite(check.test.source or (), system_type, lang) for check in found), "")

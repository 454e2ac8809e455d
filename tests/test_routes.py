"""A route is checked as its whole design would be, however its sheet is set out."""

import copy
import json
import random

import openpyxl
import pytest

import checker
from checker.cli import main
from checker.readers.workbook.headers import heading_of
from checker.reporting import render
from checker.starters import SYSTEM_TYPES, starter_data
from tests.hydraulics.checking import check, statuses
from tests.rules.designs import (
    MANUAL_ROUTE,
    RISER,
    hydrant_route,
    notice_loss,
    pipe,
    section,
    sprinkler_route,
    sprinkler_route_need,
)
from tests.rules.table import changed
from tests.support.designs import ROOT
from tests.support.plain_solver import Plain
from tests.support.random_designs import random_design
from tests.support.reported import checked

KINDS = ("sprinkler", "hydrant_1", "hydrant_2", "hydrant_outdoor", "mains_sprinkler", "other")


def whole_design(seed, shape="tree"):
    design = random_design(seed, KINDS[seed % len(KINDS)], shape, size=16) | {"cases": [], "shared_flows": []}
    design["outlets"] = [outlet for outlet in design["outlets"] if outlet["node"] != design["supply"]["node"]]
    return design


def worst_route(design, pick):
    """As a contractor would write it, with no names and in either order. The flows are the plain solver's."""
    worst = check(design).calculation.cases[0]
    plain = Plain(design)
    flows, outlet = plain.solve(worst.outlets).flows, plain.outlets[worst.governing_outlet]
    sections, height = [], 0.0
    for own, node in plain.via[outlet["node"]]:
        kept = {name: value for name, value in own.items() if name not in ("id", "from", "to")}
        sections.append(kept | {"flow_lpm": flows[own["id"]], "rise_m": plain.rise(node) - height})
        height = plain.rise(node)
    stated = {name: outlet[name] for name in ("hose", "hose_loss_m") if name in outlet}
    if design["rooms"]:
        stated["finish"] = min(room["finish"] for room in design["rooms"])
    starts_at = pick.choice(["supply", "outlet"])
    return {
        "format": "haikan/1",
        "project": design["project"],
        "system": design["system"] | {"scope": "route", "installed_outlets": len(worst.outlets)},
        "supply": {name: value for name, value in design["supply"].items() if name != "node"},
        "route": stated | {"starts_at": starts_at},
        "pipes": sections[:: 1 if starts_at == "supply" else -1],
    }


def with_tank(design, head_m):
    return changed(design, {"supply": {"type": "pressure_tank", "pressure_mpa": head_m / 100}} | (
        {"supply.node": design["supply"]["node"]} if "node" in design["supply"] else {}
    ))  # fmt: skip


@pytest.mark.parametrize("seed", range(30))
def test_the_worst_route_needs_what_the_whole_design_does(seed):
    whole = whole_design(seed)
    need_m = check(whole).calculation.required_head_m
    route = worst_route(whole, random.Random(seed))
    assert check(route).calculation.required_head_m == pytest.approx(need_m, abs=1e-5)
    assert statuses(check(with_tank(whole, need_m - 0.01)))["supply.head"] == "fail"
    del route["system"]["installed_outlets"]
    assert statuses(check(with_tank(route, need_m - 0.01)))["supply.head"] == "fail"


def change_a_claim(design, pick):
    def other(figure):
        return pick.choice([None, 0, figure / 2, figure * 0.98, figure * 1.5, 9999])

    case = design["cases"][0]["claimed"] if design.get("cases") else design["route"].setdefault("claimed", {})
    rows = case["pipes"] if design.get("cases") else design["pipes"]
    holder, field = pick.choice([
        (case, "friction_head_m"),
        (case, "required_head_m"),
        (pick.choice(rows), "loss_m"),
        (pick.choice(rows), "flow_lpm"),
        (pick.choice(design["pipes"]).setdefault("claimed", {}), pick.choice(["equivalent_length_m", "bore_mm"])),
    ])  # fmt: skip
    holder[field] = other(holder.get(field) or 30) or (None if field == "bore_mm" else 0)


@pytest.mark.parametrize("seed", range(12))
def test_no_change_to_a_claim_mends_the_supply_of_a_whole_design(seed):
    pick, design = random.Random(seed), whole_design(seed, ["tree", "loop"][seed % 2])
    worst = check(design).calculation.cases[0]
    rows = [{"pipe": row.id, "flow_lpm": row.flow_lpm, "loss_m": row.loss_m} for row in worst.pipes]
    design = with_tank(design, worst.required_head_m - 0.01)
    design["cases"] = [{"id": "own", "outlets": list(worst.outlets), "claimed": {"pipes": rows}}]
    for _ in range(6):
        change_a_claim(design, pick)
        assert statuses(check(design))["supply.head"] == "fail"


@pytest.mark.parametrize("kind", [kind for kind in SYSTEM_TYPES if kind != "splash"])
def test_no_change_to_one_claim_passes_a_route_whose_supply_fails(kind):
    """A section's flow is also a fact. One made smaller leaves its loss, or the total, to show the shortfall."""
    pick, sound = random.Random(kind), starter_data(kind, "en", "route")
    short = with_tank(sound, check(sound).calculation.required_head_m - 0.05)
    for _ in range(25):
        design = copy.deepcopy(short)
        change_a_claim(design, pick)
        try:
            assert statuses(check(design))["supply.head"] != "pass"
        except checker.InputError as error:
            [problem] = error.problems
            assert "starts_at" in problem.describe("en")


@pytest.mark.parametrize("kind", SYSTEM_TYPES)
def test_a_starter_passes_in_either_order(kind):
    design = starter_data(kind, "ja", "route")
    one, other = check(design), check(design | {"pipes": design["pipes"][::-1]})
    assert (one.verdict, other.verdict) == ("pass", "pass")
    assert one.calculation.required_head_m == other.calculation.required_head_m


def test_sections_may_name_their_ends_either_way_round():
    ends = {
        "pipes.P1": {"from": "①", "to": "②"},
        "pipes.P2": {"from": "③", "to": "②"},
        "pipes.P3": {"from": "③", "to": "④"},
    }
    result = check(sprinkler_route(changes=ends))
    assert result.calculation.required_head_m == pytest.approx(sprinkler_route_need())
    assert result.calculation.cases[0].pipes[0].upstream == "④"


def ring_route(short_lpm, long_lpm, across_lpm):
    """800 L/min to A. The head's branch leaves the ring at B, and C lies on the long way there."""
    pipes = {
        "main": pipe("S", "A", "100A", 20, flow_lpm=800),
        "short": pipe("A", "B", "65A", 40, flow_lpm=short_lpm),
        "long": pipe("A", "C", "65A", 77, flow_lpm=long_lpm),
        "across": pipe("C", "B", "65A", 3, flow_lpm=across_lpm),
        "branch": pipe("B", "H", "25A", 3, flow_lpm=80),
    }
    return sprinkler_route(changes={"pipes": [{"id": name, **fields} for name, fields in pipes.items()]})


def test_a_ring_divides_the_flow_as_the_circular_says():
    long_lpm = 800 / (1 + 2 ** (1 / 1.85))
    need_m = notice_loss(800, 10.53, 20) + notice_loss(long_lpm, 6.79, 80) + notice_loss(80, 2.76, 3) + 25
    right = check(ring_route(800 - long_lpm, long_lpm, long_lpm))
    assert (right.verdict, right.calculation.required_head_m) == ("pass", pytest.approx(need_m))
    halves = check(ring_route(400, 400, 400))
    assert (halves.verdict, halves.calculation.required_head_m) == ("fail", pytest.approx(need_m))


def test_water_may_leave_a_ring_at_two_junctions():
    # Of 800 L/min, half leaves at C. The flow across, from B to C, is found by halving.
    low, high = 0.0, 400.0
    for _ in range(50):
        across = (low + high) / 2
        by_b = notice_loss(400 + across, 6.79, 40) + notice_loss(across, 6.79, 3)
        low, high = (across, high) if by_b < notice_loss(400 - across, 6.79, 77) else (low, across)
    result = check(ring_route(400 + across, 400 - across, across))
    need_m = notice_loss(800, 10.53, 20) + notice_loss(400 + across, 6.79, 40) + notice_loss(80, 2.76, 3) + 25
    assert (result.verdict, result.calculation.required_head_m) == ("pass", pytest.approx(need_m))


def test_the_splash_manuals_example():
    claimed = {
        "total_volume_l": 33.8,
        "route_volume_l": 16.1,
        "design_volume_l": 33.8,
        "flow_a_lpm": 113,
        "flow_b_lpm": 73,
    }
    result = check(MANUAL_ROUTE | {"valve_units": [{"id": "V", "claimed": claimed}]})
    [zone] = result.calculation.zones
    # The manual rounds each volume up, and reads A from a graph.
    assert {name: getattr(zone, name) for name in claimed} == pytest.approx(claimed, rel=0.011)
    assert result.verdict == "pass"


@pytest.mark.parametrize("flows", [(73, 73, 73, 73), (30, 30, 30, 30), (20, 80, 80, 80)], ids=["Pb", "Pc", "Pd"])
def test_a_splash_route_may_have_the_flows_of_any_condition(flows):
    design = changed(MANUAL_ROUTE, {f"pipes.P{number}.flow_lpm": flow for number, flow in enumerate(flows, 1)})
    result = check(design)
    assert (result.verdict, result.calculation.cases[0].outlet_head_m) == ("pass", {73: 0, 30: 10, 20: 2.5}[flows[0]])


def test_what_a_route_cannot_show_is_to_be_confirmed():
    def items(design):
        return {item.id: item.text for item in check(design).to_confirm}

    found = items(hydrant_route((150, 150)))
    assert found.keys() >= {"worst-route", "one-hydrant-a-floor", "supply.curve", "pressure.maximum"}
    assert "1350 L/min" in found["supply.curve"] and "39 m" in found["supply.curve"]
    # 140 % of 110 % of 60 m, less the 70 m allowed.
    assert "less than 22.4 m above" in found["pressure.maximum"]
    weak = {"supply.curve": [{"flow_lpm": 0, "head_m": 69}, {"flow_lpm": 1400, "head_m": 60}]}
    assert (
        items(hydrant_route(changes=weak))
        .keys()
        .isdisjoint({"one-hydrant-a-floor", "supply.curve", "pressure.maximum"})
    )


@pytest.mark.parametrize(
    ("design", "place", "words"),
    [
        (sprinkler_route(changes={"route.rise_m": None}), "route.rise_m", "Give the rise"),
        (sprinkler_route(changes={"pipes.P3.rise_m": 12}), "route.rise_m", "make it 12 m"),
        (sprinkler_route(changes={"pipes.P1": {"from": "a", "to": "b"}}), "pipes[1].", "or of none"),
        (sprinkler_route(changes={"cases": [{"id": "C", "outlets": ["H1"]}]}), "pipes[0].flow_lpm", "under each case"),
        (
            sprinkler_route(changes={"pipes": [section("50A", 800, 9, rise_m=r) for r in (9, 1)]}),
            "starts_at",
            "which end",
        ),
        (sprinkler_route(changes={"pipes.P1.size": "26A"}), "pipes[0].size", "does not come in"),
        (changed(MANUAL_ROUTE, {"pipes.P1.secondary": None, "pipes.P2.secondary": None}), "valve_units", "secondary"),
        (changed(RISER, {"pipes.P1.rise_m": 3}), "pipes[0].rise_m", "Only a route"),
        (changed(RISER, {"nodes.N.z_m": None}), "nodes[1].z_m", "required"),
        (changed(RISER, {"outlets.H1.kind": "test_valve"}), "outlets[0].kind", "test valve"),
        (
            changed(RISER, {"pipes.P1": {"from": "N", "to": "S", "one_way": True}}),
            "pipes[0].one_way",
            "wrong way round",
        ),
    ],
)
def test_what_is_unclear_is_refused_at_its_place(design, place, words):
    with pytest.raises(checker.InputError) as caught:
        checker.check(design)
    told = caught.value.problems[0].describe("en")
    assert place in told and words in told


@pytest.mark.parametrize(
    ("design", "scope", "calculation"),
    [
        (RISER, "whole", False),
        (changed(RISER, {"cases.C1.claimed.required_head_m": 30}), "whole", True),
        (sprinkler_route(), "route", False),
        (sprinkler_route(changes={"pipes.P1.loss_m": 0.86}), "route", True),
    ],
)
def test_every_report_says_what_was_checked(design, scope, calculation):
    submission, result, *_ = checked(design)
    assert (result.checked.scope, result.checked.calculation) == (scope, calculation)
    assert ("no calculation" in result.checked.text, "route" in result.checked.text) == (
        not calculation,
        scope == "route",
    )
    assert all(
        result.checked.text in render(form, submission, result).decode() for form in ("text", "html", "md", "json")
    )


def test_a_route_is_loaded_as_it_was_written(tmp_path):
    path = tmp_path / "route.json"
    path.write_text(json.dumps(sprinkler_route()))
    submission = checker.load(path)
    assert (submission.nodes, submission.route.rise_m, submission.pipes[0].flow_lpm) == ((), 10, 80)
    assert checker.check(submission).findings == checker.check(path).findings


def test_the_example_of_the_page_on_routes_passes():
    page = (ROOT / "docs" / "routes.md").read_text(encoding="utf-8")
    assert check(json.loads(page.split("```json")[1].split("```")[0])).verdict == "pass"


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_a_ten_section_sheet_is_typed_into_the_starter_in_under_100_cells(lang, tmp_path):
    path = tmp_path / "sheet.xlsx"
    assert main(["new", str(path), "--scope", "route", "--type", "hydrant_1", "--lang", lang]) == 0
    book = openpyxl.load_workbook(path)
    sections, overview = book.worksheets[:2]
    place = {heading_of("pipes", cell.value)[0].path: cell.column for cell in sections[4]}
    item = {
        found.path: value for name, value, *_ in overview.iter_rows(5) if (found := heading_of("items", name.value)[0])
    }
    for row in sections.iter_rows(5):
        for cell in row:
            cell.value = None
    # 4 m of 65A with an elbow of 2 m and a gate valve of 0.4 m.
    loss_m = notice_loss(300, 6.79, 6.4)
    each = {"size": "65A", "flow_lpm": 300, "length_m": 4, "fittings.elbow_90": 1, "fittings.gate_valve": 1}
    each |= {"claimed.equivalent_length_m": 2.4, "loss_m": round(loss_m, 2)}
    typed = [(sections.cell(row, place[name]), value) for row in range(5, 15) for name, value in each.items()]
    need_m = 10 * loss_m + 18 + 3.6 + 17
    totals = {"route.rise_m": 18, "route.claimed.friction_head_m": 2.6, "route.claimed.required_head_m": 41.2}
    typed += [
        (item[name], value) for name, value in (totals | {"project.name": "A", "supply.rated_head_m": 42}).items()
    ]
    for cell, value in typed:
        cell.value = value
    book.save(path)
    result = checker.check(path)
    assert len(typed) < 100
    assert (result.verdict, result.calculation.required_head_m) == ("pass", pytest.approx(need_m))

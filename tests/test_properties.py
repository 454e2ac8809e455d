"""What must hold of every design: how it is written and what it claims change nothing, and a gap never passes."""

import copy
import json
import random
from functools import cache

import pytest

from tests.hydraulics.checking import check, statuses
from tests.hydraulics.rewritings import objects_in, rename, reorder, reverse_pipes, split_pipes
from tests.support.designs import ROOT, case
from tests.support.random_designs import SHAPES, TYPES, random_design, random_splash

CASES = [
    "office_tree",
    "office_loop",
    "office_grid",
    "hydrants",
    "group_home",
    "splash_over_half",
    "stainless_existing",
]
EXAMPLES = ["office_faulty", "group_home_faulty"]
NAMES = [*CASES, *EXAMPLES, *range(16)]
ZONE_FIGURES = ("total_volume_l", "route_volume_l", "flow_a_lpm", "pa_m", "pb_m", "pc_m", "pd_m", "test_pressure_m")


def design_named(name):
    """A number is a seed."""
    if name in CASES:
        return case(name)
    if name in EXAMPLES:
        return json.loads((ROOT / "examples" / f"{name}.json").read_bytes())
    kind, shape, method = (
        (*TYPES, "splash")[name % 8],
        SHAPES[(name + name // 8) % 4],
        ("fixed", "actual")[name // 8 % 2],
    )
    if kind == "splash":
        return random_splash(name, method, shape)
    return random_design(name, kind, shape, method, size=18 if kind == "sprinkler" else 8, reducers=name % 3 == 0)


@cache
def result_of(name):
    return check(design_named(name))


def figures(result):
    """Free of names. Of equally bad cases, the search may show either."""
    calculation = result.calculation
    cases = (one for one in calculation.cases if one.origin == "submitted")
    rows = [(one.required_head_m, one.friction_head_m, one.total_flow_lpm) for one in cases]
    rows += [tuple(getattr(zone, field) or 0 for field in ZONE_FIGURES) for zone in calculation.zones]
    pressures = sorted(one.value or 0 for one in result.findings if one.rule == "pressure.maximum")
    return [calculation.required_head_m, calculation.margin.margin_m, *sum(sorted(rows), ()), *pressures]


def assert_alike(found, expected):
    assert (found.verdict, statuses(found)) == (expected.verdict, statuses(expected))
    assert figures(found) == pytest.approx(figures(expected), abs=1e-5)


@pytest.mark.parametrize("name", NAMES)
def test_order_and_direction_change_nothing(name):
    design = design_named(name)
    reorder(design, random.Random(name))
    reverse_pipes(design, random.Random(name))
    found, expected = check(design), result_of(name)
    assert_alike(found, expected)
    assert (found.calculation.cases, found.calculation.zones) == (
        expected.calculation.cases,
        expected.calculation.zones,
    )


@pytest.mark.parametrize("name", NAMES)
def test_names_change_nothing(name):
    design = design_named(name)
    rename(design, random.Random(name))
    assert_alike(check(design), result_of(name))


@pytest.mark.parametrize("name", NAMES)
def test_splitting_pipes_changes_nothing(name):
    whole = design_named(name)
    # These are the claims and the measure of one pipe, which its halves do not share.
    for own in whole.get("cases", []):
        own.get("claimed", {}).pop("pipes", None)
    for node in whole["nodes"] if isinstance(name, int) else ():
        node.pop("x_m", None), node.pop("y_m", None)
    design = copy.deepcopy(whole)
    split_pipes(design, random.Random(name))
    assert_alike(check(design), check(whole))


def claim_anything(design, pick):
    """A coefficient of 1.0 chooses the older edition, so it is neither added nor taken away."""

    def claims(*fields):
        return {field: pick.choice([0.5, 0.9, 1.2, 40, 900]) for field in fields}

    for pipe in design["pipes"]:
        older = (design.get("pipe_defaults", {}) | pipe).get("claimed", {}).get("coefficient") == 1.0
        pipe["claimed"] = claims("bore_mm", "equivalent_length_m") | (
            {"coefficient": 1.0} if older else claims("coefficient")
        )
    for own in design.get("cases", []):
        rows = [{"pipe": pipe["id"], **claims("flow_lpm", "loss_m")} for pipe in design["pipes"]]
        own["claimed"] = claims("friction_head_m", "required_head_m") | {"pipes": rows}
    for unit in design.get("valve_units", []):
        unit["claimed"] = claims(*ZONE_FIGURES, "design_volume_l", "flow_b_lpm")


def recomputed(result):
    calculation = result.calculation.model_dump(mode="json")
    for entry in objects_in(calculation):
        for field in [field for field in entry if field.startswith("claimed")]:
            del entry[field]
    supply = [
        (one.rule, one.status == "fail", one.value, one.limit)
        for one in result.findings
        if one.rule.startswith("supply.")
    ]
    return calculation, supply


@pytest.mark.parametrize("name", NAMES)
def test_a_claim_changes_no_recomputed_figure(name):
    design = design_named(name)
    claim_anything(design, random.Random(name))
    result = check(design)
    assert recomputed(result) == recomputed(result_of(name))
    assert result.verdict == "fail"


def leave_out(design, part, fields):
    """From the part, or from every entry of it."""
    entries = design.get(part, []) if part else design
    for entry in entries if isinstance(entries, list) else [entries]:
        for field in fields.split():
            entry.pop(field, None)


SUPPLY_OF_ZONES = "supply.head splash.discharge-20s splash.discharge-pressure"
ROOM_RULES = "splash.coverage splash.ceiling-height splash.finish splash.ambient splash.one-valve-per-room"
# A design that passes, what to leave out of it, and the rules that need it.
GAPS = [
    ("office_tree", "project", "storeys", "supply.head supply.flow supply.water calc.outlet-count calc.worst-case"),
    ("office_tree", "supply", "rated_flow_lpm", "supply.flow supply.curve"),
    ("office_tree", "supply", "rated_head_m", "supply.head supply.curve"),
    ("office_tree", "supply", "curve", "supply.curve pressure.maximum"),
    ("office_tree", "supply", "water_m3", "supply.water"),
    ("hydrants", "outlets", "hose hose_loss_m", "calc.complete supply.head pressure.maximum"),
    ("loop_circular", "system", "flow_per_outlet_lpm", "supply.head calc.pipe-loss calc.friction-head loop.balance"),
    ("loop_circular", "system", "outlet_pressure_mpa", "supply.head pressure.maximum"),
    ("loop_circular", "supply", "pressure_mpa", "supply.head pressure.maximum"),
    ("group_home", "supply", "pressure_mpa", SUPPLY_OF_ZONES),
    ("group_home", "project", "floor_area_m2", "mains.floor-area"),
    ("group_home", "outlets", "room", f"{SUPPLY_OF_ZONES} splash.volume-range splash.head-spacing splash.coverage"),
    ("group_home", "nodes", "x_m y_m", "splash.coverage splash.head-spacing"),
    ("group_home", "rooms", "outline_m", "splash.coverage"),
    ("group_home", "rooms", "ceiling_height_m", "splash.ceiling-height"),
    ("group_home", "rooms", "finish", "splash.finish"),
    ("group_home", "rooms", "highest_ambient_c", "splash.ambient"),
    ("group_home", "valve_units", "drain", "splash.drain splash.valve-level"),
    ("group_home", "valve_units", "panel", "splash.panel-zones"),
    ("group_home", "valve_units", "cable", "splash.cable"),
]


@pytest.mark.parametrize(("name", "part", "fields", "rules"), GAPS)
def test_a_rule_that_lacks_a_fact_is_unchecked_and_names_it(name, part, fields, rules):
    design = case(name)
    before = statuses(check(design))
    leave_out(design, part, fields)
    result = check(design)
    assert {(before[rule], statuses(result)[rule]) for rule in rules.split()} == {("pass", "unchecked")}
    assert any(fields.split()[-1] in one.reason for one in result.findings if one.status == "unchecked")
    assert result.verdict == "review"


def test_with_no_rooms_the_room_rules_are_unchecked():
    design = case("group_home")
    leave_out(design, "outlets", "room")
    leave_out(design, None, "rooms")
    found = statuses(check(design))
    assert {found[rule] for rule in ROOM_RULES.split()} == {"unchecked"}


def hide_a_fact(design, pick):
    """Takes away one fact that has no default, from one place."""
    fields = ["storeys", "floor_area_m2", "pressure_mpa", "rated_flow_lpm", "rated_head_m", "water_m3", "room"]
    fields += ["outline_m", "ceiling_height_m", "finish", "highest_ambient_c", "drain", "panel", "cable", "hose"]
    places = {field: [entry for entry in objects_in(design) if field in entry] for field in fields}
    field = pick.choice([field for field in fields if places[field]] + ["fitting", "bore"])
    pipe = pick.choice(design["pipes"])
    if field == "fitting":
        pipe["fittings"] = [{"type": one["type"], "certified": True} for one in pipe.get("fittings", [])]
    elif field == "bore":
        pipe["material"] = "other"
    else:
        del pick.choice(places[field])[field]


@pytest.mark.parametrize("name", NAMES)
def test_hiding_facts_never_turns_a_failure_into_a_pass(name):
    design, pick = design_named(name), random.Random(name)
    failed = {rule for rule, status in statuses(result_of(name)).items() if status == "fail"}
    for _ in range(2):
        hide_a_fact(design, pick)
        result = check(design)
        assert {rule for rule in failed if statuses(result)[rule] == "pass"} == set()
        assert result.verdict != "pass" or not failed

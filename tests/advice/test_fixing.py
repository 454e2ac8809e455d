"""Seeded faults in sound designs of every system: the fixed design passes, or the plan said what it leaves."""

import copy
import json
import random

import pytest

import checker
from checker.cli import main
from checker.law.systems import profiles
from checker.law.tables import materials
from tests.advice.sheets import example, failing, fixed
from tests.support.designs import ROOT, item

SOUND = ["office", "group_home", *(f"starters/{form}{name}" for name in profiles() for form in ("", "routes/"))]


def resolved(design, pipe):
    return design.get("pipe_defaults", {}) | pipe


def thinner(design, pick):
    pipe = pick.choice(design["pipes"])
    sizes = list(materials()[resolved(design, pipe)["material"]].bores)
    least = sizes.index("20A" if profiles()[design["system"]["type"]].mains_connected else "25A")
    pipe["size"] = sizes[max(least, sizes.index(resolved(design, pipe)["size"]) - pick.randint(1, 4))]


def longer(design, pick):
    pick.choice(design["pipes"])["length_m"] *= pick.choice([3, 10])


def weaker(design, pick):
    supply, share = design["supply"], pick.uniform(0.5, 0.9)
    for field in {"rated_head_m", "pressure_mpa"} & supply.keys():
        supply[field] = round(supply[field] * share, 3)
    for point in supply.get("curve", ()):
        point["head_m"] = round(point["head_m"] * share, 3)


def stronger(design, _):
    supply = design["supply"]
    for part in (supply, *supply.get("curve", ())):
        part |= {field: 2.2 * part[field] for field in {"rated_head_m", "head_m"} & part.keys()}


def smaller_pump(design, _):
    for part in (design["supply"], *design["supply"].get("curve", ())):
        part |= {field: 0.6 * part[field] for field in {"rated_flow_lpm", "flow_lpm"} & part.keys()}


def less_water(design, _):
    design["supply"] |= {"water_m3": design["supply"]["water_m3"] / 3} if "water_m3" in design["supply"] else {}


def wrong_claim(design, pick):
    pick.choice(design["pipes"])["claimed"] = {"bore_mm": 400}


def lower_flow(design, _):
    if not profiles()[design["system"]["type"]].stated:
        design["system"]["flow_per_outlet_lpm"] = 10


FAULTS = [thinner, thinner, longer, weaker, stronger, smaller_pump, less_water, wrong_claim, lower_flow]


def grows_toward_the_outlet(design):
    """The pipes that are larger than one that feeds them."""
    pipes = {each.id: each for each in checker.check(design).calculation.pipes}
    size = {name: materials()[each.material].nominal(each.size) for name, each in pipes.items()}
    feeder = {each.to: name for name, each in pipes.items()}
    return {name for name, each in pipes.items() if each.from_ in feeder and size[name] > size[feeder[each.from_]]}


@pytest.mark.parametrize("name", SOUND)
@pytest.mark.parametrize("seed", range(2))
def test_the_fixed_design_passes_or_the_plan_says_what_it_leaves(name, seed):
    pick, design = random.Random(f"{name}{seed}"), example(name)
    for fault in pick.sample(FAULTS, pick.randint(1, 3)):
        fault(design, pick)
    before = copy.deepcopy(design)
    data, plan = fixed(design)
    result = checker.check(data)
    assert design == before
    assert result.verdict == plan.verdict
    assert {rule.id: rule.status for rule in result.rules if rule.status in ("fail", "review", "unchecked")} == {
        each.rule: each.status for each in plan.left
    }
    # Each of these faults has a remedy, but for too much pipe past a SPlash valve.
    assert failing(data) <= {"splash.volume-range"} & failing(design)
    assert grows_toward_the_outlet(data) <= grows_toward_the_outlet(design)
    assert (
        data["supply"].get("pressure_mpa") == design["supply"].get("pressure_mpa")
        or design["supply"]["type"] != "mains"
    )


@pytest.mark.parametrize("name", ["office", "starters/routes/sprinkler"])
def test_a_sound_design_is_written_as_it_is(name):
    data, plan = fixed(example(name))
    assert (data, plan.steps, plan.verdict) == (example(name), (), "pass")


def test_a_route_at_too_low_a_flow_has_every_flow_raised():
    design = example("starters/routes/sprinkler")
    sound = [pipe["flow_lpm"] for pipe in design["pipes"]]
    for pipe in design["pipes"]:
        pipe["flow_lpm"] *= 0.75
    assert [pipe["flow_lpm"] for pipe in fixed(design).data["pipes"]] == pytest.approx(sound, abs=0.11)


def test_with_no_pump_it_says_what_is_needed():
    design = example("starters/hydrant_1")
    needed = checker.check(design).calculation.required_head_m
    design["supply"] = {"node": "foot valve", "type": "pump"}
    data, plan = fixed(design)
    assert (data["supply"]["rated_flow_lpm"], data["supply"]["water_m3"], plan.verdict) == (300, 5.2, "pass")
    assert 0 < data["supply"]["rated_head_m"] - needed < 0.12


def test_a_sheet_that_asked_for_far_more_is_not_made_to_pass():
    design = example("office")
    design["cases"][0]["claimed"]["required_head_m"] = 90
    design["pipes"][0]["claimed"] = {"bore_mm": 400}
    assert fixed(design).plan.verdict == "review"


@pytest.mark.parametrize("suffix", [".json", ".xlsx"])
@pytest.mark.parametrize("name", ["group_home_faulty.json", "sheets/hydrants_faulty.xlsx"])
def test_the_command_writes_a_design_that_passes_and_lists_the_changes(tmp_path, capsys, name, suffix):
    given, out = ROOT / "examples" / name, tmp_path / f"是正後{suffix}"
    content = given.read_bytes()
    assert main(["fix", str(given), "-o", str(out), "--lang", "ja"]) == 0
    assert "1. [" in capsys.readouterr().out
    assert (checker.check(out).verdict, given.read_bytes()) == ("pass", content)


def test_the_command_never_alters_its_input_and_exits_as_the_fixed_design_does(tmp_path, capsys):
    design, path = example("office_faulty"), tmp_path / "design.json"
    design["system"] |= {"head": "small_room", "flow_detector": "dry"}
    path.write_text(json.dumps(design))
    assert main(["fix", str(path), "-o", str(path)]) == 2
    assert json.loads(path.read_bytes()) == design
    assert main(["fix", str(path), "-o", str(tmp_path / "out.json"), "--lang", "en"]) == 1
    assert "[use.detector]" in capsys.readouterr().out.partition("What is left")[2]


def test_the_fullest_room_gets_a_case_when_the_worst_head_is_alone_in_its_own():
    design = example("starters/mains_sprinkler")
    design["pipes"][0]["claimed"] = {"bore_mm": 400}
    next(pipe for pipe in design["pipes"] if pipe["to"] == item(design, "outlets", "H4")["node"])["length_m"] = 60
    data, plan = fixed(design)
    assert ([each["outlets"] for each in data["cases"]], plan.verdict) == ([["H4"], ["H1", "H2"]], "pass")


@pytest.mark.parametrize(("flow", "last_m"), [(200, 11), (300, 5), (200, 5)])
def test_a_booster_that_is_too_small_or_too_steep_is_replaced_with_its_curve(flow, last_m):
    design, points = example("starters/hydrant_1"), [(0, 17), (flow, 15), (1.5 * flow, last_m)]
    curve = [{"flow_lpm": at, "head_m": head} for at, head in points]
    item(design, "pipes", "P2")["booster"] = {"rated_flow_lpm": flow, "rated_head_m": 15, "curve": curve}
    assert "supply.booster" in failing(design)
    data, plan = fixed(design)
    booster = item(data, "pipes", "P2")["booster"]
    assert (booster["rated_flow_lpm"], booster["rated_head_m"], booster["curve"][-1]["flow_lpm"]) == (300, 15, 450)
    assert (plan.verdict, data["supply"]) == ("pass", design["supply"])


@pytest.mark.parametrize(("tank_m3", "needed_m3"), [(3, 7.8), (6, 7.8), (9, 9)])
def test_a_pressure_tank_grows_to_be_two_thirds_full(tank_m3, needed_m3):
    supply = {"node": "foot valve", "type": "pressure_tank", "pressure_mpa": 0.5, "water_m3": 2, "tank_m3": tank_m3}
    data, plan = fixed(example("starters/hydrant_1") | {"supply": supply})
    assert (data["supply"]["water_m3"], data["supply"]["tank_m3"], plan.verdict) == (5.2, needed_m3, "pass")


@pytest.mark.parametrize("name", ["starters/hydrant_1", "starters/routes/hydrant_1"])
@pytest.mark.parametrize(("kind", "pressure"), [("mains", 0.2), ("mains", 0.6), ("inlet", 0.6)])
def test_hydrants_on_a_main_or_inlet_get_a_pump_and_water_of_their_own(name, kind, pressure):
    design = example(name)
    needed = checker.check(design).calculation.required_head_m
    design["supply"] = {key: design["supply"][key] for key in {"node"} & design["supply"].keys()}
    design["supply"] |= {"type": kind, "pressure_mpa": pressure}
    data, plan = fixed(design)
    supply = data["supply"]
    assert (supply["type"], supply["water_m3"], "pressure_mpa" in supply, plan.verdict) == ("pump", 5.2, False, "pass")
    assert 0 < supply["rated_head_m"] - needed < 0.12


@pytest.mark.parametrize("name", ["starters/mains_sprinkler", "starters/splash"])
def test_the_booster_on_a_main_has_the_margin_that_a_pack_asks_only_of_pumps(name):
    design, pack = example(name), ROOT / "examples" / "local-rules"
    design["supply"]["pressure_mpa"] = 0.03
    data, plan = fixed(design, pack)
    assert plan.verdict == "pass"
    assert data["supply"]["rated_head_m"] + 3 >= 1.1 * checker.check(data, rules=pack).calculation.required_head_m

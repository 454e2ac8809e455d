"""A plan, carried out from its words alone, cures what it says and fails nothing else."""

import copy
import json
import re

import pytest

import checker
from benchmarks.designs import building
from checker.rulebook.book import rule_book
from tests.advice.applying import applied
from tests.advice.sheets import example, failing, figures_of, seeded, with_sheet
from tests.support.designs import case, findings, item
from tests.support.plain_solver import Plain
from tests.support.random_designs import SHAPES, random_design, random_splash


def carry_out(design, pack=None):
    """Makes every step by hand, and gives the remedy of each rule that failed."""
    result = checker.check(design, rules=pack)
    changed = design
    for step in result.plan.steps:
        changed = applied(changed, step.text)
    left = {each.rule for each in result.plan.left if each.status == "fail"}
    assert failing(changed, pack) == left <= failing(design, pack)
    return {each.rule: each.remedy for each in reversed(result.findings) if each.remedy}


def edited(design, **edits):
    """`pipes__P1__size="20A"`, with an index in place of an id where that is easier."""
    for path, value in edits.items():
        *steps, field = path.split("__")
        part = design
        for step in steps:
            is_list = isinstance(part, list)
            part = (part[int(step)] if step.isdigit() else item({"": part}, "", step)) if is_list else part[step]
        part[field] = value
    return design


def home(**edits):
    design = example("group_home")
    del design["valve_units"][0]["claimed"]
    return edited(design, supply__pressure_mpa=0.4, **edits)


def office(**edits):
    return edited(example("office"), **edits)


def curve(*points):
    return [{"flow_lpm": flow, "head_m": head} for flow, head in points]


def from_a_tank(height):
    design = seeded(1) | {"supply": {"node": "pump", "type": "gravity_tank", "water_m3": 20}}
    design["nodes"][0]["z_m"] = design["nodes"][1]["z_m"] + height
    return edited(design, pipes__P1__length_m=height + 5)


def three_valves_on_a_panel():
    design = next(each for each in map(random_splash, range(20)) if len(each["valve_units"]) == 3)
    for unit in design["valve_units"]:
        unit["panel"] = "panel"
    return design


def without_head(name):
    design = home()
    design["outlets"].remove(item(design, "outlets", name))
    return design


def tall():
    """Heads 60 m apart in height: a pump that serves the top is too strong for the bottom."""
    design = seeded(2)
    design["nodes"] += [{"id": "top", "z_m": design["nodes"][1]["z_m"] + 100}]
    design["pipes"] += [{"id": "up", "from": "N1", "to": "top", "material": "SGP", "size": "50A", "length_m": 100}]
    design["outlets"] += [{"id": "roof", "node": "top"}]
    return design


DRAIN = {"size": "20A", "length_m": 12, "outlet_z_m": -0.3}
# The rule that fails, the design, and words of the remedy.
FAULTS = [
    ("supply.head", lambda: case("office_weak_pump"), "Change the size of"),
    ("supply.head", lambda: office(supply__rated_head_m=20), "Use a pump rated"),
    ("supply.head", lambda: example("office_faulty"), "3F主管A from 65A to"),
    ("supply.head", lambda: case("loop_far_branch"), "Raise the tank's pressure to 0.17 MPa"),
    ("supply.head", lambda: from_a_tank(8), "Raise the tank's bottom"),
    ("supply.head", tall, "Fit a reducing valve"),
    ("supply.head", lambda: office(pipes__1__reduced_to_mpa=0.2), "Raise the reducing valve"),
    ("splash.discharge-20s", lambda: case("group_home_weak_main"), "confirms 0.39"),
    ("splash.discharge-pressure", lambda: edited(home(), supply__pressure_mpa=0.1), "fit a booster"),
    ("pressure.maximum", lambda: case("office_strong_pump"), "Fit a reducing valve on P2"),
    ("pressure.maximum", lambda: edited(case("office_strong_pump"), pipes__P2__reduced_to_mpa=1.1), "Lower the red"),
    ("pressure.maximum", lambda: edited(seeded(0), supply__pressure_mpa=1.5), "Fit a reducing valve"),
    ("supply.flow", lambda: office(supply__rated_flow_lpm=850), "at 900 L/min."),
    ("supply.curve", lambda: office(supply__curve=curve((0, 66), (900, 55), (1500, 20))), "41.3 m at 1350 L/min"),
    ("supply.water", lambda: office(supply__water_m3=15), "Store 16 m³"),
    ("calc.formula", lambda: office(system__formula="weston"), "notice's formula"),
    ("calc.outlet-flow", lambda: office(system__flow_per_outlet_lpm=60), "80 L/min"),
    ("calc.outlet-flow", lambda: office(system__outlet_pressure_mpa=0.08), "0.1 MPa"),
    ("calc.outlet-count", lambda: office(cases=[{"id": "few", "outlets": ["SP3-C5"]}]), "these 10 outlets"),
    ("calc.coefficient", lambda: case("stainless_new_building"), "to 0.9"),
    ("calc.bore", lambda: office(pipes__1__claimed__bore_mm=114.3), "to 105.3 mm"),
    ("calc.equivalent-length", lambda: office(pipes__1__fittings__2__equivalent_length_m=1), "to 3.2 m"),
    ("calc.pipe-flow", lambda: office(cases__0__claimed__pipes__0__flow_lpm=640), "to 800 L/min"),
    (
        "loop.balance",
        lambda: with_sheet(seeded(0, loop=True), ("flows", "losses"), flows={"P3": 160, "P7": 160}),
        "Redo the calculation",
    ),
    ("geometry.pipe-length", lambda: home(pipes__枝管1__length_m=2), "length of 2.6 m"),
    ("splash.half-volume", lambda: case("splash_over_half_ignored"), "to 40 L"),
    ("splash.valve-distance", lambda: example("group_home_faulty"), "0.6 m nearer"),
    ("splash.valve-level", lambda: home(nodes__取出し1__z_m=0.1, pipes__枝管1__length_m=4), "by 0.1 m"),
    ("splash.valve-level", lambda: home(valve_units__0__drain__outlet_z_m=0.5), "height of 0.19 m"),
    ("splash.drain", lambda: home(valve_units__0__drain=DRAIN), "25A"),
    ("splash.drain", lambda: home(valve_units__0__drain__size="15A"), "20A"),
    ("splash.cable", lambda: home(valve_units__0__cable__length_m=60), "1.2 mm"),
    ("splash.cable", lambda: home(valve_units__0__cable={"diameter_mm": 1.2, "length_m": 120}), "to 100 m"),
    ("splash.panel-zones", three_valves_on_a_panel, "connect V2"),
    ("splash.bore", lambda: home(pipes__枝管1__size="16A"), "from 16A to 20A"),
    ("splash.bore", lambda: home(pipes__横引管__size="30A"), "from 30A to 25A"),
    ("splash.heads-per-bore", lambda: home(pipes__東主管4__size="20A"), "from 20A to 25A"),
    ("splash.main-size", lambda: home(pipes__一次側管1__size="20A"), "from 20A to 25A"),
    ("splash.material", lambda: home(pipes__枝管1__concealed=False), "50 mm of rock wool"),
    ("splash.material", lambda: home(pipes__枝管1__material="SGP"), "to SGP-V 20A"),
    ("splash.finish", lambda: home(rooms__0__finish="other"), "quasi-noncombustible"),
    ("splash.ambient", lambda: home(rooms__0__highest_ambient_c=45), "38 °C"),
    ("splash.cover", lambda: home(outlets__H8__cover=False), "cover to H8"),
    ("splash.cover", lambda: home(outlets__H8__tilt_deg=60), "44°"),
    ("splash.low-point", lambda: home(nodes__西1__z_m=2.9, project__freezing=True), "drain valve at 西1"),
    ("splash.zone", lambda: home(nodes__取出し5__y_m=3.8), "Move H5"),
    # The far corners are 1.35 m to either side, so the head may be √(2.6² − 1.35²) = 2.222 m from that wall.
    ("splash.coverage", lambda: home(nodes__取出し5__y_m=3), "Move H5 by 0.78 m, to (1.35, 2.22)"),
    ("splash.coverage", lambda: without_head("H13"), "Add a head"),
    ("splash.coverage", lambda: without_head("H5"), "Add a head"),
    ("zone.density", lambda: example("water_spray_faulty"), "100 L/min"),
    ("zone.basement", lambda: example("basement_spray_faulty"), "from 32A to 40A"),
    ("standpipe.schedule", lambda: example("standpipe_faulty"), "to STPG-40"),
    ("standpipe.main", lambda: example("standpipe_faulty"), "from 80A to 100A"),
    ("supply.head", lambda: edited(example("starters/standpipe"), supply__pressure_mpa=0.6), "at the inlet"),
    ("supply.shut-off", lambda: office(supply__curve=curve((0, 80), (900, 56), (1350, 40))), "63.2 m at 0 L/min"),
    ("splash.head-spacing", lambda: example("group_home_faulty"), "Move H13"),
]


@pytest.mark.parametrize(("rule", "make", "words"), FAULTS, ids=[fault[0] for fault in FAULTS])
def test_a_fault_has_a_remedy_that_passes(rule, make, words):
    assert words in carry_out(make())[rule]


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize(("kind", "method"), [("sprinkler", "fixed"), ("hydrant_1", "actual")])
def test_the_remedies_of_seeded_designs_pass(kind, method, shape):
    design = random_design(0, kind, shape, method)
    need = checker.check(design).calculation.required_head_m
    design["supply"] = {"node": design["supply"]["node"], "type": "pressure_tank", "pressure_mpa": (need - 0.5) / 100}
    assert "supply.head" in carry_out(design)


@pytest.mark.parametrize("seed", range(3))
def test_the_pressure_asked_for_is_the_least_that_passes(seed):
    design = edited(seeded(seed), supply__pressure_mpa=0.1)
    asked = float(re.search(r"to (\S+) MPa", findings(design, "supply.head")[0].remedy)[1])
    assert 0 <= asked - Plain(design).solve(design["cases"][0]["outlets"]).required_m / 100 < 0.0012


@pytest.mark.parametrize("loop", [False, True])
@pytest.mark.parametrize("seed", range(3))
def test_no_enlarged_pipe_can_be_spared(seed, loop):
    design = seeded(seed, sizes=("65A", "65A", "50A", "40A", "32A", "25A"), loop=loop)
    solved = Plain(design).solve(design["cases"][0]["outlets"])
    design["supply"]["pressure_mpa"] = (solved.required_m - 0.3 * solved.drops["N6"]) / 100
    swaps = re.findall(r"\S+ from \w+ to \w+", findings(design, "supply.head")[0].remedy)

    def suffices(chosen):
        changed = applied(design, ", ".join(chosen)) if chosen else design
        return Plain(changed).solve(design["cases"][0]["outlets"]).required_m <= 100 * design["supply"]["pressure_mpa"]

    assert suffices(swaps)
    assert not any(suffices([swap for swap in swaps if swap != spared]) for spared in swaps)


def test_no_remedy_is_offered_that_would_fail_another_rule():
    """The head that cannot be helped lies on the loop itself, where no reducing valve can go."""
    design = case("loop_circular")
    design["nodes"] += [{"id": "top", "z_m": 150}]
    design["pipes"] += [{"id": "up", "from": "A", "to": "top", "size": "200A", "length_m": 150}]
    design["outlets"] += [{"id": "roof", "node": "top"}, {"id": "low", "node": "A"}]
    assert [(each.status, each.remedy) for each in findings(design, "supply.head")] == [("fail", None)]


def test_a_local_pack_sets_the_figure(tmp_path):
    rules = [{"id": "splash.valve-distance", "at_most": 0.3}, {"id": "supply.water", "at_least": 25}]
    (tmp_path / "city.json").write_text(json.dumps({"format": "haikan-rules/1", "rules": rules}))
    assert "Store 25 m³" in carry_out(example("office"), tmp_path)["supply.water"]
    assert "nearer" in carry_out(home(), tmp_path)["splash.valve-distance"]


def test_every_check_that_can_fail_names_a_remedy_or_is_known_to_have_none():
    without = {
        (rule.entry.id, check.name)
        for rule in rule_book().national.values()
        for check in rule.checks
        if (check.test.outcome or check.test.otherwise or "fail") == "fail" and check.test.remedy is None
    }
    assert {rule for rule, _ in without} == {
        *("calc.complete", "calc.solved"),  # They are unchecked, and never fail.
        *("mains.floor-area", "splash.zone", "splash.volume-range", "splash.one-valve-per-room"),
        *(
            "supply.booster",
            "splash.zone-sizes",
            "supply.kind",
            "layout.coverage",
            "layout.reach",
            "zone.foam",
            "zone.basement",
        ),
        *("use.hydrant", "use.mains", "use.head", "use.head-room", "use.ceiling", "use.detector"),
    }


def test_the_work_is_bounded_and_one_mistake_on_many_pipes_costs_one_recomputation(monkeypatch):
    from checker.advice.remedies import trial

    analysed, analyse = [], trial.analyse
    monkeypatch.setattr(trial, "analyse", lambda *given: analysed.append(1) or analyse(*given))
    design = edited(building(1000), pipe_defaults__claimed={"coefficient": 0.9})
    assert all(each.remedy and each.cause for each in findings(design, "calc.coefficient"))
    assert len(analysed) == 1
    analysed.clear()
    edited(design, supply__rated_head_m=26, supply__rated_flow_lpm=850, supply__water_m3=1, pipes__5__length_m=1)
    checker.check(design)
    assert len(analysed) <= 8


def test_advice_does_not_depend_on_the_order_of_the_file():
    design = example("group_home_faulty")
    turned = copy.deepcopy(design)
    for kind in ("nodes", "pipes", "outlets", "rooms"):
        turned[kind].reverse()
    assert checker.check(turned).findings == checker.check(design).findings


def test_correcting_every_claim_of_a_sheet_passes():
    design = with_sheet(seeded(0), ("pipes", "flows", "losses", "friction"), lambda p: figures_of(p) | {"bore_mm": 120})
    remedies = " ".join(each.remedy for each in checker.check(design).findings if each.status == "fail")
    assert failing(applied(design, remedies)) == set()


def test_a_stated_proof_pressure_is_raised_with_the_pump():
    design = office(
        supply__rated_head_m=20, supply__curve=curve((0, 23), (900, 20), (1350, 15)), pipes__1__proof_mpa=0.4
    )
    assert any("stands" in step.text for step in checker.check(design).plan.steps)


def test_a_plan_says_what_it_leaves():
    plan = checker.check(office(system__head="small_room", system__flow_detector="dry", supply__water_m3=1)).plan
    assert [step.rules for step in plan.steps] == [("supply.water",)]
    assert (plan.verdict, plan.left[0].rule, plan.left[0].status) == ("fail", "use.detector", "fail")


def test_no_plan_has_a_pump_that_nobody_sells():
    design = office(nodes__0__z_m=-300, pipes__0__length_m=310)
    plan = checker.check(design).plan
    assert "supply.head" in {each.rule for each in plan.left}
    assert not any("pump" in step.text for step in plan.steps)


def test_a_sheet_that_asks_for_more_than_the_file_shows_is_still_provided_for():
    needed = checker.check(office()).calculation.required_head_m
    design = office(supply__rated_head_m=20, cases__0__claimed__required_head_m=needed + 4)
    assert float(re.search(r"rated (\S+) m", carry_out(design)["supply.head"])[1]) >= needed + 4

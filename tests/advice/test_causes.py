"""Each usual mistake, planted in a sheet that another solver worked out, comes back as the cause."""

import copy
import random

import pytest

import checker
from tests.advice.sheets import STAINLESS, STEEL, example, figures_of, seeded, with_sheet
from tests.support import plain_solver_tables as tables
from tests.support.designs import case, findings
from tests.support.plain_solver import Plain
from tests.support.plain_solver_search import zone_figures

SEEDS = range(2)
WHOLE = ("pipes", "flows", "losses", "friction")
DETAILS = [WHOLE, ("flows", "losses"), ("losses", "friction"), ("friction",), ()]
NEXT_SIZE = dict(zip(STEEL, ("125A", *STEEL), strict=False))


def failed_claims(design):
    found = checker.check(design).findings
    return [each for each in found if each.status == "fail" and each.rule.startswith(("calc.", "loop."))]


def assert_all_blame(design, words):
    failed = failed_claims(design)
    assert failed
    assert {(each.rule, each.subject): each.cause for each in failed if words not in (each.cause or "")} == {}
    # One mistake, and no second one made up to close the gap. A bare total may fit others, which are named beside it.
    assert len({each.cause for each in failed}) == 1 or {each.subject_kind for each in failed} == {"case"}


def old_lengths(pipe):
    """The old 別表第4 has only valves."""

    def length(fitting):
        old = tables.row("notice_equivalent_lengths", edition="2008", material="SUS-TPD", fitting=fitting["type"])
        return float(old[f"{tables.a_size(pipe)}A"]) if old else tables.notice_length(pipe, fitting)

    return {"equivalent_length_m": sum(one["count"] * length(one) for one in pipe["fittings"])}


def as_a_size(pipe):
    return figures_of(pipe | {"size": {"40Su": "50Su", "50Su": "60Su"}.get(pipe["size"], pipe["size"])})


# The piping, what the sheet makes of each pipe, and words of the cause.
MISREADINGS = {
    "fittings": ({}, lambda pipe: {"equivalent_length_m": 0}, "fittings and valves was left out"),
    "elbows": (
        {},
        lambda pipe: figures_of(pipe | {"fittings": pipe["fittings"][1:]}),
        "fitting was left out: 90° elbow",
    ),
    "coefficient": ({}, lambda pipe: {"coefficient": 0.9}, "coefficient 0.9, which is for another kind"),
    "old tables": (
        {"material": "SUS-TPD", "sizes": STAINLESS, "others": ("globe_valve", "check_valve")},
        old_lengths,
        "tables of the 2008 edition",
    ),
    "size": ({}, lambda pipe: figures_of(pipe | {"size": NEXT_SIZE[pipe["size"]]}), "next larger size"),
    "schedule": (
        {"material": "STPG-80"},
        lambda pipe: figures_of(pipe | {"material": "STPG-40"}),
        "schedule or kind of pipe, STPG-40",
    ),
    "Su for A": ({"material": "SUS-TPD", "sizes": STAINLESS}, as_a_size, "25Su for 25A"),
    "nominal": (
        {"material": "STPG-80", "sizes": ("100A", "80A", "65A", "50A", "50A", "40A")},
        lambda pipe: {"bore_mm": int(pipe["size"][:-1])},
        "nominal size was used as the bore",
    ),
    "misprint": (
        {"material": "STPG-80", "sizes": ("65A",) * 6},
        lambda pipe: {"bore_mm": 64.3},
        "別表9-1 prints 64.3 mm",
    ),
}


@pytest.mark.parametrize("detail", DETAILS, ids="+".join)
@pytest.mark.parametrize("name", MISREADINGS)
def test_a_mistake_in_every_pipe_is_named(name, detail):
    piping, misread, words = MISREADINGS[name]
    if name == "elbows" and "losses" not in detail:
        # Too rare a mistake to be guessed from totals alone.
        detail = ("losses", *detail)
    for seed in SEEDS:
        assert_all_blame(with_sheet(seeded(seed, **piping), detail, lambda p: figures_of(p) | misread(p)), words)


@pytest.mark.parametrize("detail", DETAILS, ids="+".join)
def test_the_new_coefficient_before_its_day_is_named(detail):
    for seed in SEEDS:
        design = seeded(seed, "SUS-TPD", STAINLESS)
        for pipe in design["pipes"]:
            pipe["fittings"] = [one for one in pipe["fittings"] if one["type"].endswith("valve")]
        design = with_sheet(design, detail, lambda pipe: figures_of(pipe) | old_lengths(pipe))
        design["project"] = {"name": "early", "date": "2015-06-01", "storeys": 3}
        assert_all_blame(design, "coefficient of the 2016 edition")


@pytest.mark.parametrize("detail", DETAILS, ids="+".join)
@pytest.mark.parametrize(
    ("part", "words"),
    [
        ("detector", "flow detector's 5 m"),
        ("rise", "The rise of"),
        ("outlet", "10 m needed at the outlet"),
        ("hose", "2.7 m lost in the hose"),
        ("shared", "shared flow"),
    ],
)
def test_a_part_left_out_is_named(part, words, detail):
    for seed in SEEDS:
        design = seeded(seed) | {"shared_flows": [{"node": "N2", "flow_lpm": 300}]}
        design["outlets"][-1]["hose_loss_m"] = 2.7
        assert_all_blame(with_sheet(design, detail, left_out=[part]), words)


@pytest.mark.parametrize("detail", DETAILS, ids="+".join)
def test_a_loop_split_in_half_is_named(detail):
    for seed in SEEDS:
        design = seeded(seed, sizes=("100A", "80A", "50A", "50A", "40A", "32A"), loop=True)
        assert_all_blame(with_sheet(design, detail, flows={"P3": 160, "P7": 160}), "split in half")


@pytest.mark.parametrize("detail", DETAILS, ids="+".join)
def test_a_mistake_that_shifts_the_flows_of_a_loop_is_named(detail):
    def bare(pipe):
        return figures_of(pipe) | {"equivalent_length_m": 0}

    for seed in SEEDS:
        assert_all_blame(with_sheet(seeded(seed, loop=True), detail, bare), "fittings and valves was left out")


@pytest.mark.parametrize("rows_shown", [True, False])
def test_the_detector_is_named_on_a_sheet_that_rounds_every_row_up(rows_shown):
    design = example("office")
    claimed = design["cases"][0]["claimed"]
    for row in claimed["pipes"]:
        row["loss_m"] = round(row["loss_m"] + 0.01, 2)
    on_the_way = [row for row in claimed["pipes"] if row["pipe"] != "3F主管C" and "枝管C" not in row["pipe"]]
    claimed["friction_head_m"] = round(sum(row["loss_m"] for row in on_the_way), 2)
    del claimed["required_head_m"]
    if not rows_shown:
        del claimed["pipes"]
    assert_all_blame(design, "flow detector's 5 m")


def test_two_mistakes_on_different_pipes_are_each_named_and_both_in_the_total():
    def misread(pipe):
        wrong = {"P4": {"equivalent_length_m": 0}, "P5": {"bore_mm": 52.9}}
        return figures_of(pipe) | wrong.get(pipe["id"], {})

    design = with_sheet(seeded(0), ("flows", "losses", "friction"), misread, left_out=["detector"])
    causes = {each.subject: each.cause for each in failed_claims(design)}
    assert causes["P4"] == "The equivalent length of the fittings and valves was left out."
    assert causes["P5"] == "The figures of the next larger size were used."
    assert causes["far"] == f"{causes['P4']} {causes['P5']} The flow detector's 5 m was left out."


def test_a_fitting_with_the_length_of_another_form_is_named():
    design = seeded(0)
    # 別表第1, 50A: a threaded 90° elbow is 1.6 m, and a short welded one 0.9 m.
    design["pipes"][3]["fittings"] = [{"type": "elbow_90", "equivalent_length_m": 0.9}]
    assert_all_blame(design, "welded fittings")


def test_a_misprinted_loss_that_unbalances_a_loop_is_named():
    design = case("loop_circular")
    design["system"]["flow_per_outlet_lpm"] = 280
    design["pipes"][0]["length_m"] = design["pipes"][1]["length_m"] = 100
    rows = [{"pipe": name, "flow_lpm": 140, "loss_m": loss} for name, loss in (("P1", 3.71), ("P2", 3.36))]
    design["cases"][0]["claimed"] = {"pipes": rows}
    assert_all_blame(design, "prints 3.71 m")


def test_a_figure_that_no_mistake_gives_has_no_cause():
    design = with_sheet(seeded(0), WHOLE)
    design["cases"][0]["claimed"]["pipes"][2]["loss_m"] *= 0.77
    design["cases"][0]["claimed"]["required_head_m"] -= 1.9
    design["pipes"][0]["claimed"]["bore_mm"] = 108.8
    assert [(each.rule, each.cause) for each in failed_claims(design)] == [
        ("calc.bore", None),
        ("calc.pipe-loss", None),
        ("calc.required-head", None),
    ]


def test_a_slip_of_the_pen_is_seldom_given_a_cause():
    named = []
    for seed in range(40):
        design, pick = with_sheet(seeded(seed), WHOLE), random.Random(seed)
        row = pick.choice(design["cases"][0]["claimed"]["pipes"][2:])
        row["loss_m"] = round(row["loss_m"] * pick.uniform(0.3, 0.9), 2)
        named += [each.cause is not None for each in failed_claims(design)]
    assert len(named) == 40
    assert sum(named) <= 4


def splash_failures(design):
    return [each for each in checker.check(design).findings if each.status == "fail" and each.rule != "supply.head"]


@pytest.mark.parametrize("shown", [None, ("flow_a_lpm", "flow_b_lpm"), ("pa_m", "pb_m")])
def test_the_total_volume_in_place_of_twice_the_route_is_named(shown):
    design = case("splash_over_half")
    for room in design["rooms"]:
        room["finish"] = "noncombustible"
    design["supply"]["pressure_mpa"] = design["supply"]["highest_pressure_mpa"] = 0.7
    unit, plain = design["valve_units"][0], Plain(design)
    right = zone_figures(plain, unit)[0]
    a, b = tables.splash_flows({pipe["material"] for pipe in plain.pipes[-1:]}, right["total_volume_l"])
    farthest = checker.check(design).calculation.zones[0].farthest_outlet
    sheet = {"design_volume_l": right["total_volume_l"], "flow_a_lpm": a, "flow_b_lpm": b}
    sheet["pa_m"] = plain.solve([{"id": "valve", "node": unit["node"]}], a, 0).required_m
    sheet["pb_m"] = plain.solve([farthest], b, 0).required_m
    unit["claimed"] = {name: round(float(sheet[name]), 2) for name in shown or sheet}
    failed = splash_failures(design)
    assert len(failed) >= len(unit["claimed"])
    assert {each.cause for each in failed} == {
        "The flows were read at the total volume, in place of 2 × the route volume."
    }


def test_flexible_hoses_left_out_of_a_zone_are_named():
    design = example("group_home")
    bare = copy.deepcopy(design)
    for outlet in bare["outlets"]:
        outlet.pop("flexible_hose_mm", None)
    wrong = zone_figures(Plain(bare), bare["valve_units"][0])[0]
    names = ("total_volume_l", "test_pressure_m")
    design["valve_units"][0]["claimed"] = {name: round(float(wrong[name]), 2) for name in names}
    assert "flexible hoses was left out" in findings(design, "splash.volumes")[0].cause
    assert "lost in the hose was left out" in findings(design, "splash.test-pressure")[0].cause

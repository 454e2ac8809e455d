"""A pack's settings change the calculation, are named in the result, and can never ask less than the law."""

import pytest

import checker
from tests.rules.designs import RISER, RISER_NEED, STANDPIPE, hydrants, notice_loss, pipe, riser, zoned
from tests.rules.statute_layout import AUXILIARY, FILM, IN_PIPES_M3, PARKING
from tests.rules.table import changed
from tests.support.designs import ROOT

HOSED = riser(2, changes={"system": {"type": "hydrant_outdoor"}}, hose={"size_mm": 50, "length_m": 40})
TOWER = changed(
    hydrants("hydrant_1"),
    {
        "project.storeys": 5,
        "nodes.U": {"z_m": 14},
        "pipes.P2": pipe("N", "U", "50A", 4),
        "outlets.H2.node": "U",
        "cases": [],
    },
)
TANK = changed(RISER, {"supply": {"node": "S", "type": "gravity_tank", "water_m3": 2}, "nodes.N.z_m": -17})


@pytest.fixture
def check(tmp_path):
    def with_settings(design, keys, systems=None, lang="en"):
        systems = systems or design["system"]["type"]
        entry = f"{{systems: [{systems}], source: {{document: 市の基準, clause: 第3}}, {keys}}}"
        (tmp_path / "rules.yaml").write_text(f"name: 見本市\nsettings:\n  - {entry}\n", encoding="utf-8")
        return checker.check(design, rules=tmp_path, lang=lang)

    return with_settings


def finding(result, rule):
    order = ["fail", "review", "unchecked", "pass", "not_applicable"]
    return min((each for each in result.findings if each.rule == rule), key=lambda each: order.index(each.status))


@pytest.mark.parametrize(
    ("design", "keys", "head_m"),
    [
        (RISER, "flow_per_outlet_lpm: 90", notice_loss(90, 5.29, 23.2) + 25),
        (RISER, "flow_per_outlet_lpm: 90, head: [sidewall]", RISER_NEED),
        (RISER, "flow_per_outlet_lpm: 90, from: 2026-06-02", RISER_NEED),
        (RISER, "flow_per_outlet_lpm: 90, from_storeys: 4", RISER_NEED),
        (changed(RISER, {"project.occupancy": "rack_4"}), "flow_per_outlet_lpm: 90", notice_loss(114, 5.29, 23.2) + 25),
        (RISER, "outlet_pressure_mpa: 0.15", RISER_NEED + 5),
        (changed(RISER, AUXILIARY), "auxiliary_flow_lpm: 70", notice_loss(70, 5.29, 23.2) + 40 + 10 * (70 / 60) ** 2),
        (hydrants("hydrant_1"), "flow_per_outlet_lpm: 150", notice_loss(300, 5.29, 23.2) + 27 + 3 * (150 / 130) ** 2),
        (HOSED, "hoses: {flow_lpm: 350, per_100m: {50: 15}}", notice_loss(700, 5.29, 23.2) + 35 + 6),
        (HOSED, "hoses: {flow_lpm: 350, per_100m: {65: 5}}", notice_loss(700, 5.29, 23.2) + 35 + 8 * (350 / 400) ** 2),
        (TOWER, "floors_at_once: 2, from_storeys: 5", notice_loss(260, 5.29, 23.2) + notice_loss(130, 5.29, 4) + 34),
        (TOWER, "floors_at_once: 2, from_storeys: 6", notice_loss(130, 5.29, 27.2) + 34),
        (zoned("foam", 5, 4, 3), "zones_at_once: 2", notice_loss(360, 5.29, 23.2) + 40),
        (
            changed(STANDPIPE, {"system": {"type": "standpipe"}, "outlets.H1.hose_loss_m": None}),
            "flow_per_outlet_lpm: 800, outlets_at_once: 1, hose_loss_m: 8, inlet_length_m: 38.3",
            # The inlet alone loses 1.13 m in SGP 100A at 800 L/min.
            notice_loss(800, 10.53, 58.3) + 78,
        ),
        (
            changed(STANDPIPE, {"pipes.P1.fittings": [{"type": "inlet", "equivalent_length_m": 20}]}),
            "inlet_length_m: 38.3",
            notice_loss(800, 10.53, 58.3) + 78,
        ),
        (
            changed(STANDPIPE, {"pipes.P1.fittings": [{"type": "inlet", "equivalent_length_m": 50}]}),
            "inlet_length_m: 38.3",
            notice_loss(800, 10.53, 70) + 78,
        ),
    ],
)
def test_a_setting_changes_the_head(check, design, keys, head_m):
    assert check(design, keys).calculation.required_head_m == pytest.approx(head_m)


def test_two_floors_at_once_need_a_pump_and_water_for_two(check):
    result = check(TOWER, "floors_at_once: 2, from_storeys: 5")
    assert (finding(result, "supply.flow").limit, finding(result, "supply.water").limit) == (300, 5.2)


def test_a_setting_for_tall_buildings_is_not_skipped_for_want_of_storeys(check):
    result = check(changed(TOWER, {"project.storeys": None}), "floors_at_once: 2, from_storeys: 5")
    assert (finding(result, "supply.head").status, result.verdict) == ("unchecked", "review")


def test_the_water_may_be_for_two_zones(check):
    design = zoned("foam", 7, 7, 7, area=60, changes={**PARKING, **FILM})
    assert finding(check(design, "zones_for_water: 2"), "supply.water").limit == pytest.approx(4.44 + IN_PIPES_M3)


def test_a_greater_flow_does_not_lower_the_highest_pressure(check):
    highest = check(RISER, "flow_per_outlet_lpm: 120").calculation.highest_pressure
    assert highest == checker.check(RISER).calculation.highest_pressure


@pytest.mark.parametrize(
    ("rule", "keys", "design", "path", "on_limit", "beyond", "outcome"),
    [
        ("setting.duty", "flow_per_outlet_lpm: 90", RISER, "system.flow_per_outlet_lpm", 90, 89, "fail"),
        ("setting.duty", "outlet_pressure_mpa: 0.2", RISER, "system.outlet_pressure_mpa", 0.2, 0.19, "fail"),
        (
            "setting.margin",
            "margin: 1.1",
            RISER,
            "supply.rated_head_m",
            1.1 * RISER_NEED,
            1.1 * RISER_NEED - 0.01,
            "fail",
        ),
        (
            "setting.margin",
            "margin: 1.1",
            TANK,
            "nodes.N.z_m",
            -1.1 * (RISER_NEED - 10),
            -1.1 * (RISER_NEED - 10) + 0.01,
            "fail",
        ),
        ("setting.inlet-pressure", "most_inlet_mpa: 1.5", STANDPIPE, "supply.pressure_mpa", 1.5, 1.51, "fail"),
        (
            "setting.pipe-size",
            "outlets_by_size: {25A: 2, 32A: 3, 40A: 5}",
            riser(5),
            "pipes.P1.size",
            "40A",
            "32A",
            "fail",
        ),
        (
            "setting.pipe-size",
            "heads_on_branch: 5",
            changed(RISER, {"nodes.N.z_m": 0}),
            "outlets",
            *(riser(n)["outlets"] for n in (5, 6)),
            "review",
        ),
    ],
)
def test_a_limit_that_is_set_is_judged(check, rule, keys, design, path, on_limit, beyond, outcome):
    found = [finding(check(changed(design, {path: figure}), keys), rule) for figure in (on_limit, beyond)]
    assert [each.status for each in found] == ["pass", outcome]
    assert found[1].source == "見本市"
    assert finding(checker.check(changed(design, {path: beyond})), rule).status == "not_applicable"


def test_a_margin_on_an_unknown_head_is_unchecked(check):
    assert (
        finding(check(changed(RISER, {"supply.rated_head_m": None}), "margin: 1.1"), "setting.margin").status
        == "unchecked"
    )


def test_the_result_says_which_setting_it_used_and_whose_it_is(check):
    [change] = check(RISER, "flow_per_outlet_lpm: 90", lang="ja").local_rules.changes
    assert (change.rule, change.change) == ("flow_per_outlet_lpm", "set")
    assert "90" in change.detail and "市の基準 第3" in change.detail
    assert check(RISER, "flow_per_outlet_lpm: 150", "hydrant_1").local_rules.changes == ()


@pytest.mark.parametrize(
    ("systems", "keys", "words"),
    [
        ("sprinkler", "flow_per_outlet_lpm: 79", "national law.*80"),
        ("sprinkler", "flow_per_outlet_lpm: 49, head: [small_room]", "national law.*50"),
        ("hydrant_2, hydrant_1", "flow_per_outlet_lpm: 70", "type 1.*130"),
        ("sprinkler", "auxiliary_flow_lpm: 59", "national law"),
        ("standpipe", "outlet_pressure_mpa: 0.35", "national law.*0.6"),
        ("hydrant_1", "outlets_at_once: 1", "national law"),
        ("water_spray", "zones_at_once: 1", "national law"),
        ("sprinkler", "margin: 0.9", "national law"),
        ("basement_spray", "outlets_by_size: {50: 4}", "at most 3"),
        ("sprinkler", "inlet_length_m: 38.3", "not for"),
        ("splash", "flow_per_outlet_lpm: 20", "not for"),
        ("sprinkler", "from: 2026-01-01", "sets nothing"),
        ("sprinkler", "flow_per_outlet: 90", "flow_per_outlet_lpm"),
        ("sprinkler", "outlets_by_size: {big: 2}", "outlets_by_size"),
    ],
)
def test_a_bad_setting_is_refused_with_its_line(check, systems, keys, words):
    with pytest.raises(checker.InputError, match=f"(?s)rules.yaml: line 3.*{words}"):
        check(RISER, keys, systems)


def test_a_stored_rule_whose_id_the_statute_now_has_applies_beside_it(tmp_path):
    own = "{id: pipe.riser, title: 立管, source: 市の基準, subject: pipe, value: nominal_size, at_least: 65}"
    (tmp_path / "rules.yaml").write_text(f"- {own}\n", encoding="utf-8")
    result = checker.check(hydrants("hydrant_1"), rules=tmp_path)
    assert (finding(result, "local.pipe.riser").status, finding(result, "pipe.riser").status) == ("fail", "pass")


def test_a_formula_that_overflows_is_unchecked(tmp_path):
    huge = " * ".join(["1000000000"] * 36)
    (tmp_path / "rules.yaml").write_text(
        f"- {{id: big, title: big, source: x, subject: system, value: {huge}, at_least: 1}}"
    )
    assert "overflow" in finding(checker.check(RISER, rules=tmp_path), "big").reason


def test_the_example_pack_shows_every_setting():
    from checker.rulebook.book import rule_book
    from checker.rulebook.settings import KEYS

    entries = rule_book(ROOT / "examples" / "local-rules").settings
    assert {key for key in KEYS for entry in entries if getattr(entry, key)} == set(KEYS)

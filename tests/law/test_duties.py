"""What each system must deliver, and how many outlets open at once."""

import pytest

from tests.hydraulics.checking import check, findings, status
from tests.hydraulics.small_designs import MAINS_SPRINKLER, SPRINKLER, network, worst_case

PUMP = {"type": "pump", "rated_flow_lpm": 5000, "rated_head_m": 100, "water_m3": 500}
PUMP["curve"] = [{"flow_lpm": 0, "head_m": 100}, {"flow_lpm": 9000, "head_m": 100}]


def cluster(system, outlets=50, finish="noncombustible", **project):
    """Outlets in one room, all at the end of one pipe."""
    heads = [{"node": "A", "room": "R", "hose_loss_m": 1}] * outlets
    rooms = [{"id": "R", "finish": finish}]
    return network([("S", "A", {"size": "200A"})], heads, system, PUMP, project=project, rooms=rooms)


def count(head, detector="wet", outlets=50, system=None, **project):
    system = SPRINKLER | {"head": head, "flow_detector": detector} | (system or {})
    return len(worst_case(cluster(system, outlets, **{"storeys": 3, **project})).outlets)


@pytest.mark.parametrize(
    ("system", "facts", "least", "most", "flow", "pump", "water", "at_once"),
    [
        (SPRINKLER, {}, 0.1, 1.0, 80, 90, 1.6, 10),
        (SPRINKLER | {"head": "sidewall"}, {}, 0.1, 1.0, 80, 90, 1.6, 8),
        (SPRINKLER | {"head": "small_room"}, {}, 0.1, 1.0, 50, 60, 1.0, 8),
        (SPRINKLER, {"occupancy": "rack_4"}, 0.1, 1.0, 114, 130, 3.42, 20),
        (SPRINKLER | {"exception": "rack_baffles"}, {"occupancy": "rack_1_3"}, 0.1, 1.0, 114, 130, 2.28, 30),
        (SPRINKLER | {"exception": "rack_baffles"}, {}, 0.1, 1.0, 80, 90, 1.6, 10),
        (MAINS_SPRINKLER, {"finish": "quasi_noncombustible"}, 0.02, 1.0, 15, 20, 0.3, 4),
        (MAINS_SPRINKLER, {"finish": "flame_retardant"}, 0.05, 1.0, 30, 35, 0.6, 4),
        ({"type": "hydrant_1"}, {}, 0.17, 0.7, 130, 150, 2.6, 2),
        ({"type": "hydrant_2"}, {}, 0.25, 0.7, 60, 70, 1.2, 2),
        ({"type": "hydrant_2_wide"}, {}, 0.17, 0.7, 80, 90, 1.6, 2),
        ({"type": "hydrant_outdoor"}, {}, 0.25, 0.6, 350, 400, 7, 2),
    ],
)
def test_the_legal_figures(system, facts, least, most, flow, pump, water, at_once):
    design = cluster(system, storeys=3, **facts)
    limits = {finding.rule: finding.limit for finding in check(design).findings}
    case = worst_case(design)
    assert (case.outlet_flows_lpm, case.outlet_head_m) == ((flow,) * at_once, 100 * least)
    assert (limits["pressure.maximum"], limits["supply.flow"]) == (most, pump * at_once)
    assert limits["supply.water"] == pytest.approx(water * at_once)


@pytest.mark.parametrize(
    ("project", "expected"),
    [
        ({"storeys": 10}, [10, 8, 7]),
        ({"storeys": 11}, [15, 12, 11]),
        ({"occupancy": "department_store"}, [15, 12, 11]),
        ({"occupancy": "underground"}, [15, 12, 11]),
        ({"occupancy": "rack_1_3"}, [30, 24, 24]),
        ({"occupancy": "rack_4"}, [20, 16, 16]),
        ({"occupancy": "combustibles"}, [20, 16, 16]),
        ({"date": "2025-07-30"}, [10, 8, 7]),
        ({"date": "2025-07-29"}, [10, 8, 8]),
        ({"date": "2025-07-29", "storeys": 11}, [15, 12, 12]),
        ({"date": "2025-07-29", "occupancy": "underground"}, [15, 12, 12]),
    ],
)
def test_heads_at_once(project, expected):
    assert [count(head, **project) for head in ("standard", "quick_2_6", "quick_2_8")] == expected


@pytest.mark.parametrize(
    ("head", "detector", "storeys", "expected"),
    [
        ("standard", "dry", 3, 15),
        ("standard", "preaction", 11, 23),
        ("quick_2_8", "dry", 3, 11),
        ("sidewall", "wet", 11, 12),
        ("sidewall", "dry", 10, 12),
        ("small_room", "dry", 10, 8),
        ("small_room", "preaction", 11, 12),
    ],
)
def test_dry_systems_open_half_as_many_again_except_small_room_heads(head, detector, storeys, expected):
    assert count(head, detector, storeys=storeys) == expected


def test_fewer_installed_heads_all_open_and_need_no_storeys():
    design = cluster(SPRINKLER, outlets=6)
    assert (findings(design, "supply.flow")[0].limit, status(design, "supply.head")) == (6 * 90, "pass")


def test_heads_left_out_of_the_file_still_size_the_pump():
    design = cluster(SPRINKLER | {"installed_outlets": 200}, outlets=6, storeys=3)
    design["supply"]["rated_flow_lpm"] = 899
    assert (status(design, "supply.flow"), status(design, "calc.extent")) == ("fail", "review")


@pytest.mark.parametrize("rule", ["supply.head", "supply.flow", "supply.water"])
def test_without_storeys_the_count_can_fail_but_cannot_pass(rule):
    design = cluster(SPRINKLER)
    assert status(design, rule) == "unchecked"
    design["supply"] |= {"rated_flow_lpm": 899, "rated_head_m": 11, "water_m3": 15.9}
    assert status(design, rule) == "fail"


@pytest.mark.parametrize(("area", "expected"), [(999, 4), (1000, 8)])
def test_a_small_care_facility_opens_four(area, expected):
    assert count("small_room", system={"exception": "small_care_facility"}, floor_area_m2=area) == expected


@pytest.mark.parametrize(
    ("system", "project", "rule"),
    [
        ({"head": "small_room", "exception": "small_care_facility"}, {"floor_area_m2": 500}, "calc.outlet-count"),
        ({"exception": "rack_baffles"}, {"occupancy": "rack_4"}, "supply.water"),
    ],
)
def test_the_rule_that_an_exception_relaxes_goes_to_review(system, project, rule):
    assert status(cluster(SPRINKLER | system, **project), rule) == "review"


@pytest.mark.parametrize(("stated", "used"), [((100, 0.2, 12), (100, 20, 12)), ((60, 0.05, 5), (80, 10, 10))])
def test_stated_figures_are_used_only_where_stricter(stated, used):
    fields = dict(zip(("flow_per_outlet_lpm", "outlet_pressure_mpa", "simultaneous_outlets"), stated, strict=True))
    case = worst_case(cluster(SPRINKLER | fields, storeys=3))
    assert (case.outlet_flows_lpm[0], case.outlet_head_m, len(case.outlets)) == used


@pytest.mark.parametrize(("stated", "used"), [(0.8, 0.8), (1.4, 1.0)])
def test_a_stated_maximum_is_used_only_where_stricter(stated, used):
    design = cluster(SPRINKLER | {"maximum_pressure_mpa": stated}, outlets=1)
    assert findings(design, "pressure.maximum")[0].limit == used

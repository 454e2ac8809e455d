"""Hoses, devices, reducing valves, supplies and the highest pressure, against hand calculations."""

import pytest

from tests.hydraulics.checking import check, status
from tests.hydraulics.small_designs import (
    MAINS_SPRINKLER,
    NOZZLE,
    SPRINKLER,
    line,
    network,
    steel_50a_loss,
    worst_case,
)

NO_LOSS = {"length_m": 0}
WET = SPRINKLER | {"flow_detector": "wet"}


def pump(curve=(), **rated):
    points = [{"flow_lpm": flow, "head_m": head} for flow, head in curve]
    return {"type": "pump", "rated_flow_lpm": 150, "rated_head_m": 50, "curve": points, **rated}


def tank(pressure_mpa):
    return {"type": "pressure_tank", "pressure_mpa": pressure_mpa}


def highest(design):
    return check(design).calculation.highest_pressure


def test_the_parts_of_the_required_head():
    pipe = {"fittings": [{"type": "elbow_90", "count": 2}], "device_loss_m": 1.5}
    shared = [{"node": "A", "flow_lpm": 150}]
    case = worst_case(line(pipe, {"hose_loss_m": 2}, system=WET, heights={"S": -1, "A": 6}, shared_flows=shared))
    friction = steel_50a_loss(80 + 150, 10 + 2 * 1.6) + 1.5 + 5
    assert (case.friction_head_m, case.required_head_m) == pytest.approx((friction, friction + 2 + 7 + 10))


def test_a_device_on_a_dry_pipe_loses_nothing():
    case = worst_case(network([("S", "A", NO_LOSS), ("A", "B", {"device_loss_m": 9})], [{"node": "A"}]))
    assert (case.required_head_m, [pipe.id for pipe in case.pipes]) == (10, ["P0"])


def test_by_actual_flows_a_head_30_m_lower_draws_twice_as_much():
    pipes = [("S", "A", NO_LOSS), ("S", "B", NO_LOSS)]
    outlets = [{"node": node, "floor": "1F"} for node in "AB"]
    case = worst_case(network(pipes, outlets, SPRINKLER | {"method": "actual"}, heights={"A": 30}))
    assert (case.required_head_m, *case.outlet_flows_lpm) == pytest.approx((40, 80, 160))


@pytest.mark.parametrize(
    ("kind", "flow", "size", "expected"),
    [
        ("hydrant_1", None, 40, 3.6 * (130 / 150) ** 2),
        ("hydrant_1", 150, 50, 0.9),
        ("hydrant_1", 300, 40, 4 * 3.6),
        ("hydrant_outdoor", None, 50, 6 * (350 / 400) ** 2),
        ("hydrant_outdoor", 600, 65, 2.25 * 1.8),
    ],
)
def test_listed_hoses(kind, flow, size, expected):
    design = line(
        outlet={"hose": {"size_mm": size, "length_m": 30}}, system={"type": kind, "flow_per_outlet_lpm": flow}
    )
    assert worst_case(design).hose_loss_m == pytest.approx(expected)


@pytest.mark.parametrize(
    ("system", "outlet"),
    [
        ({"type": "hydrant_1"}, {}),
        ({"type": "hydrant_1"}, {"hose": {"size_mm": 30, "length_m": 30}}),
        ({"type": "hydrant_2"}, {"hose": {"size_mm": 40, "length_m": 20}}),
        (SPRINKLER, {"flexible_hose_mm": 2000}),
        (MAINS_SPRINKLER, {"flexible_hose_mm": 1800}),
    ],
)
def test_other_hoses_need_a_stated_loss(system, outlet):
    design = line(outlet=outlet | {"room": "R"}, system=system, rooms=[{"id": "R", "finish": "noncombustible"}])
    rules = ("calc.complete", "supply.head", "pressure.maximum")
    assert [status(design, rule) for rule in rules] == ["unchecked"] * 3


@pytest.mark.parametrize(
    ("formula", "feeder", "per_metre"),
    [
        # 表7-13
        ("weston", {}, 0.1594),
        ("notice", {"c_factor": 150}, 0.794 * 30**1.85 / 2.0**4.87 / 100),
        # The test was made on the 25A pipe, and gives its material a C of 150.
        ("notice", {"c_test": {"flow_lpm": 100, "loss_m_per_100m": 45.9}}, 0.794 * 30**1.85 / 2.0**4.87 / 100),
    ],
)
def test_a_flexible_hose_is_13_m_of_20a_in_its_feeders_material(formula, feeder, per_metre):
    system = MAINS_SPRINKLER | {"formula": formula, "flow_per_outlet_lpm": 30}
    design = line({"material": "VP", "size": "25A", **feeder}, {"flexible_hose_mm": 2000}, system=system)
    assert worst_case(design).hose_loss_m == pytest.approx(13 * per_metre, rel=0.002)


@pytest.mark.parametrize(
    ("supply", "rise", "expected"),
    [
        (pump(), 40, "pass"),
        (pump(), 40.001, "fail"),
        (pump(rated_flow_lpm=99), 0, "unchecked"),
        (pump(rated_flow_lpm=None), 0, "unchecked"),
        (pump([(0, 70), (200, 60)]), 40.001, "fail"),
        (pump([(0, 50), (200, 30)]), 30, "pass"),
        (pump([(0, 50), (200, 30)]), 30.001, "fail"),
        (pump([(0, 70), (200, 60)], rated_head_m=None), 0, "unchecked"),
        (pump([(0, 70), (90, 45)], rated_flow_lpm=60), 0, "unchecked"),
        (pump([(0, 70), (90, 45)], rated_flow_lpm=60), 36, "fail"),
        (tank(0.3), 20, "pass"),
        (tank(0.3), 20.001, "fail"),
        (tank(None), 0, "unchecked"),
        ({"type": "mains", "pressure_mpa": 0.3, "highest_pressure_mpa": 0.6}, 20.001, "fail"),
        ({"type": "gravity_tank"}, -10, "pass"),
        ({"type": "gravity_tank", "pressure_mpa": 0.5}, -9.999, "fail"),
    ],
)
def test_the_supply_against_10_m_at_100_lpm(supply, rise, expected):
    assert status(line(NO_LOSS, supply=supply, heights={"A": rise}), "supply.head") == expected


def test_the_case_that_draws_most_can_be_the_one_that_fails():
    # The lone hydrant above needs 47 m of 50. The pair below need 42 m, and at their flow the pump gives 41.
    outlets = [{"node": node, "hose_loss_m": 0} for node in "AAB"]
    supply = pump([(130, 50), (260, 41)], rated_flow_lpm=130)
    pipes = [("S", "A", NO_LOSS), ("A", "B", NO_LOSS)]
    result = check(network(pipes, outlets, {"type": "hydrant_1"}, supply, {"A": 25, "B": 30}))
    assert (result.calculation.required_head_m, result.calculation.margin.margin_m) == (47, -1)
    assert [finding.status for finding in result.findings if finding.rule == "supply.head"] == ["fail"]


@pytest.mark.parametrize(
    ("system", "setting", "expected"),
    [(NOZZLE, 0.15, "pass"), (NOZZLE, 0.149, "fail"), (WET, 0.149, "fail"), (WET, 0.19, "review"), (WET, 0.2, "pass")],
)
def test_a_reducing_valve_must_leave_the_outlets_behind_it_enough(system, setting, expected):
    pipes = [("A", "S", {"reduced_to_mpa": setting}), ("A", "B", NO_LOSS)]
    assert status(network(pipes, [{"node": "B"}], system, heights={"A": 8, "B": 13}), "supply.head") == expected


def test_a_reducing_valve_can_starve_a_case_that_asks_little_of_the_supply():
    pipes = [("S", "A", {"reduced_to_mpa": 0.09}), ("S", "B", {})]
    design = network(pipes, [{"node": "A"}, {"node": "B"}], heights={"B": 20})
    assert (worst_case(design).outlets, status(design, "supply.head")) == (("H1",), "fail")


def test_a_reducing_valve_caps_the_highest_pressure_behind_it_alone():
    pipes = [("S", "A", {"reduced_to_mpa": 0.9}), ("A", "B", NO_LOSS), ("S", "C", NO_LOSS)]
    design = network(pipes, [{"node": "B"}, {"node": "C"}], SPRINKLER, tank(1.5), {"B": -4})
    found = {one.subject: one.value for one in check(design).findings if one.rule == "pressure.maximum"}
    assert found == pytest.approx({"H0": 0.94, "H1": 1.5})


@pytest.mark.parametrize(
    ("system", "flow"),
    [
        (SPRINKLER, 253),
        (SPRINKLER | {"flow_per_outlet_lpm": 120, "outlet_pressure_mpa": 0.15}, 253),
        (SPRINKLER | {"head": "small_room"}, 158.1),
        (MAINS_SPRINKLER | {"formula": "notice"}, 94.9),
    ],
)
def test_the_highest_pressure_is_found_at_the_flow_of_the_limit_with_shared_flows_off(system, flow):
    found = highest(line(system=system, heights={"A": 3}, shared_flows=[{"node": "A", "flow_lpm": 500}]))
    assert found.flow_lpm == pytest.approx(flow, abs=0.05)
    assert found.pressure_mpa == pytest.approx((60 - steel_50a_loss(flow, 10) - 3) / 100, abs=1e-5)


@pytest.mark.parametrize(
    ("system", "supply", "expected"),
    [
        (SPRINKLER, tank(1.0), "pass"),
        (SPRINKLER, tank(1.001), "fail"),
        (SPRINKLER, tank(0.5) | {"highest_pressure_mpa": 1.001}, "fail"),
        (WET, tank(1.0), "pass"),
        (WET, tank(1.05), "review"),
        (WET, tank(1.051), "fail"),
        (SPRINKLER, pump(), "unchecked"),
        (SPRINKLER, pump([(0, 120), (506, 81)]), "fail"),
        (SPRINKLER, pump([(0, 120), (506, 79)]), "pass"),
        (SPRINKLER, pump([(0, 120), (200, 100)]), "pass"),
        (SPRINKLER, pump([(0, 120), (200, 101)]), "unchecked"),
        (SPRINKLER, pump([(300, 90), (600, 80)]), "unchecked"),
        (SPRINKLER, pump([(300, 101), (600, 80)]), "fail"),
    ],
)
def test_the_highest_pressure_against_its_limit(system, supply, expected):
    assert status(line(NO_LOSS, system=system, supply=supply), "pressure.maximum") == expected


def test_an_outlet_above_the_supplys_reach_has_no_pressure():
    assert highest(line(NO_LOSS, system=SPRINKLER, heights={"A": 70})).pressure_mpa == 0


@pytest.mark.parametrize("supply_m", [30, 60, 140])
def test_an_outlet_open_alone_settles_where_its_flow_fits_its_pressure(supply_m):
    """A standard head gives 80 L/min at 10 m. The sum is solved by halving."""
    low, high = 0.0, float(supply_m)
    for _ in range(50):
        head = (low + high) / 2
        low, high = (head, high) if head + steel_50a_loss(80 * (head / 10) ** 0.5, 300) + 5 < supply_m else (low, head)
    supply = {"type": "pressure_tank", "pressure_mpa": supply_m / 100}
    design = line({"length_m": 300}, system=SPRINKLER, supply=supply, heights={"A": 5})
    assert check(design).calculation.highest_pressure.settled_pressure_mpa == pytest.approx(head / 100, abs=6e-4)

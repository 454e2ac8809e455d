"""The decided points of a SPlash zone, against hand calculations."""

import pytest

from tests.hydraulics.checking import check, status
from tests.hydraulics.small_designs import network

LITRES_PER_M = {"VP": 0.491, "SGP-V": 0.476}


def pipe(length_m, material="VP"):
    return {"material": material, "size": "25A", "length_m": length_m}


def zone_design(secondary, outlets):
    """The valve is at V, with no loss ahead of it."""
    rooms = [{"id": room} for room in dict.fromkeys(outlet["room"] for outlet in outlets)]
    units = [{"id": "U", "node": "V", "branch_node": "S"}]
    return network([("S", "V", pipe(0)), *secondary], outlets, {"type": "splash"}, rooms=rooms, valve_units=units)


def zone(secondary, outlets):
    return check(zone_design(secondary, outlets)).calculation.zones[0]


def holding(litres, materials):
    """Four equal branches to four rooms, so that the total is the design volume."""
    names = dict(zip("ABCD", materials * 4, strict=False))
    pipes = [("V", node, pipe(litres / 4 / LITRES_PER_M[material], material)) for node, material in names.items()]
    return pipes, [{"node": node, "room": node} for node in names]


@pytest.mark.parametrize(
    ("litres", "materials", "flow_a", "flow_b", "pa"),
    [
        (10, ["VP"], 82, 60, 0.53),
        (32.5, ["VP"], 107, 70.5, 0.93 + 0.34 * 2 / 15),
        (50, ["VP"], 178, 108, 1.82 * (178 / 140) ** 2.33),
        (30, ["SGP-V"], 99.5, 63, 0.821),
        (30, ["SGP-V", "VP"], 99.5, 65, 0.821),
        (48.1, ["SGP-V", "VP"], None, None, None),
        (50.1, ["VP"], None, None, None),
    ],
)
def test_flows_a_and_b_and_the_valve_units_loss(litres, materials, flow_a, flow_b, pa):
    found = zone(*holding(litres, materials))
    assert (found.flow_a_lpm, found.flow_b_lpm, found.pa_m) == pytest.approx((flow_a, flow_b, pa), abs=1e-6)
    assert status(zone_design(*holding(litres, materials)), "splash.volume-range") == ("pass" if pa else "fail")


def test_the_route_holds_each_pipe_and_hose_to_the_farthest_room_once():
    pipes = [("V", "T", pipe(10)), ("T", "A", pipe(2)), ("T", "B", pipe(1)), ("T", "C", pipe(3))]
    heads = [{"node": "A", "room": "R", "flexible_hose_mm": 1100}, {"node": "B", "room": "R"}]
    found = zone(pipes, [*heads, {"node": "C", "room": "other"}])
    route = 13 * 0.491 + 0.472
    assert (found.farthest_outlet, found.pd_m) == ("H0", None)
    assert (found.total_volume_l, found.route_volume_l) == pytest.approx((route + 3 * 0.491, route))
    assert found.design_volume_l == pytest.approx(2 * route)


@pytest.mark.parametrize("order", [1, -1])
def test_of_equally_far_heads_the_farthest_has_the_greater_route_volume(order):
    pipes = [("V", "A", pipe(5)), ("V", "B", pipe(5, "SGP-V"))]
    heads = [{"node": node, "room": node} for node in "AB"[::order]]
    assert zone(pipes, heads).route_volume_l == pytest.approx(5 * 0.491)


def test_of_equally_far_heads_in_one_room_the_farthest_loses_more_its_hose_included():
    pipes = [("V", "A", pipe(5)), ("V", "B", pipe(3))]
    found = zone(pipes, [{"node": "A", "room": "R"}, {"node": "B", "room": "R", "flexible_hose_mm": 2000}])
    assert (found.farthest_outlet, found.test_pressure_m) == ("H1", found.pc_m)

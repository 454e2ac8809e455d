"""Which outlets open together, and the search beside trying every choice."""

from itertools import combinations

import numpy as np
import pytest

from checker.hydraulics import critical, search, swapping
from checker.hydraulics.floors import opening_together
from checker.hydraulics.model import HydraulicModel
from checker.submission.models import Submission
from tests.hydraulics.checking import check
from tests.hydraulics.small_designs import SPRINKLER, network, worst_case
from tests.support.floors import FLOOR_SHAPES, uneven_floor
from tests.support.plain_solver import Plain
from tests.support.random_designs import SHAPES, random_design


def model_of(design):
    return HydraulicModel(Submission.model_validate(design))


def outlets_at(system, floors, heights, project=None):
    nodes = [f"N{number}" for number in range(len(floors))]
    outlets = [{"node": node, "floor": floor} for node, floor in zip(nodes, floors, strict=True)]
    heights = dict(zip(nodes, heights, strict=True))
    return network([("S", node, {}) for node in nodes], outlets, system, heights=heights, project=project)


@pytest.mark.parametrize(
    ("system", "project", "floors", "heights", "expected"),
    [
        ("hydrant_1", {}, ["1F", "1F", "RF"], [0, 0, 9], ["01", "2"]),
        ("hydrant_1", {}, ["1F", "typo", None], [0, 1.5, 3.1], ["01", "2"]),
        ("hydrant_1", {}, ["1F", "1F", "2F"], [0, 5, 5], ["012", "12"]),
        ("hydrant_1", {}, [None, None, None], [0, 2.39, 4.78], ["012"]),
        ("hydrant_1", {}, [None, None, None], [0, 2.39, 4.79], ["01", "2"]),
        ("hydrant_1", {"storeys": 1}, ["1F", "2F", None], [0, 5, 9], ["012"]),
        ("sprinkler", {"occupancy": "rack_4", "storeys": 2}, ["a", "b", None], [0, 5, 9], ["012"]),
        ("hydrant_outdoor", {}, ["1F", "2F", "3F"], [0, 5, 9], ["012"]),
    ],
)
def test_the_outlets_of_a_floor(system, project, floors, heights, expected):
    design = outlets_at(SPRINKLER if system == "sprinkler" else {"type": system}, floors, heights, project)
    assert sorted("".join(map(str, group)) for group in opening_together(model_of(design))) == expected


@pytest.fixture
def short_cuts(monkeypatch):
    """As on a floor with too many choices to try them all."""
    for name in ("_WORK", "_WORK_FOR_PAIRS", "_FEW_CHOICES"):
        monkeypatch.setattr(search, name, 0)


def worst_of_every_choice(design):
    """By the batched solver, which test_against_epanet.py vouches for, and with no search."""
    model = model_of(design)
    draws = model.draws(model.counted, 80, 10, design["system"]["method"] == "actual")
    cases = np.array(list(combinations(model.counted, model.duty.count)))
    return max(batch.needs.max() for batch in critical.batches(model, draws, cases))


def assert_close_to_worst(result, worst_m, is_exact):
    assert result.calculation.search_exact == is_exact
    assert worst_m * (1 - (1e-7 if is_exact else 0.01)) <= result.calculation.required_head_m <= worst_m + 1e-5


@pytest.mark.parametrize("method", ["fixed", "actual"])
@pytest.mark.parametrize("shape", FLOOR_SHAPES)
@pytest.mark.parametrize(("seed", "heads", "at_once"), [(0, 14, 5), (1, 13, 10), (2, 18, 3), (3, 12, 6), (4, 30, 2)])
def test_the_search_finds_the_worst_of_every_choice(seed, heads, at_once, shape, method, short_cuts, monkeypatch):
    design = uneven_floor(seed, shape, method, heads, at_once)
    worst_m = worst_of_every_choice(design)
    assert_close_to_worst(check(design), worst_m, (shape, method) == ("tree", "fixed"))
    # As few cases as on the largest floors.
    monkeypatch.setattr(swapping, "_WORK", 0)
    assert_close_to_worst(check(design), worst_m, (shape, method) == ("tree", "fixed"))


@pytest.mark.parametrize("method", ["fixed", "actual"])
@pytest.mark.parametrize("shape", FLOOR_SHAPES)
def test_the_search_finds_what_the_plain_solver_does(shape, method, short_cuts):
    design = uneven_floor(5, shape, method, heads=6, at_once=3)
    plain = Plain(design | {"system": design["system"] | {"maximum_pressure_mpa": 1}})
    worst_m = max(plain.solve(case).required_m for case in combinations(plain.outlets, 3))
    assert_close_to_worst(check(design), worst_m, (shape, method) == ("tree", "fixed"))


def test_a_small_floor_with_loops_is_searched_in_full():
    assert check(uneven_floor(0, "grid", heads=8, at_once=3)).calculation.search_exact


def figures(design):
    result = check(design)
    return result.calculation.required_head_m, result.calculation.margin.margin_m, result.rules


@pytest.mark.parametrize("seed", range(10))
def test_screening_a_tree_misses_no_reducing_valve_or_high_point(seed, monkeypatch):
    design = random_design(seed, "mains_sprinkler", "tree", size=18, reducers=seed % 2) | {"cases": []}
    design["nodes"][2 + seed]["z_m"] += 30 * (seed % 3)
    screened = figures(design)
    monkeypatch.setattr(search, "_FEW_CHOICES", 10**6)
    assert figures(design) == screened


@pytest.mark.parametrize("method", ["fixed", "actual"])
@pytest.mark.parametrize("shape", SHAPES)
def test_the_size_of_a_batch_changes_nothing(shape, method, monkeypatch):
    design = random_design(3, "other", shape, method, size=7, reducers=True)
    whole = figures(design)
    monkeypatch.setattr(critical, "_MOST_CASES", 3)
    assert figures(design) == whole


def test_a_test_valve_opens_alone_and_counts_toward_no_floor():
    outlets = [{"node": "A", "hose_loss_m": 3}, {"node": "B", "kind": "test_valve", "hose_loss_m": 3}]
    design = network([("S", "A", {}), ("A", "B", {})], outlets, {"type": "hydrant_1"}, heights={"B": 1})
    assert (worst_case(design).outlets, worst_case(design).total_flow_lpm) == (("H1",), 130)
    assert next(one.limit for one in check(design).findings if one.rule == "supply.water") == 2.6


def test_the_highest_pressures_of_a_large_mesh_are_bounded_where_that_settles_the_limit(monkeypatch):
    from checker.hydraulics import highest

    def pressures(result):
        return {one.subject: (one.status, one.value) for one in result.findings if one.rule == "pressure.maximum"}

    design = uneven_floor(1, "lattice", heads=30, at_once=1)
    design["system"]["maximum_pressure_mpa"] = 0.795
    exact = check(design)
    monkeypatch.setattr(highest, "_WORK", 0)
    monkeypatch.setattr(highest, "_LEADERS", 3)
    bounded = check(design)
    assert bounded.calculation.highest_pressure == exact.calculation.highest_pressure
    pairs = [(one, pressures(bounded)[name]) for name, one in pressures(exact).items()]
    assert all(one[0] == other[0] and one[1] <= other[1] for one, other in pairs)
    assert any(one[1] < other[1] for one, other in pairs)

"""Which outlets the search opens together, and its short cuts on designs too large for the other tests."""

import random
from itertools import combinations

import pytest

from checker.hydraulics import critical, search
from checker.hydraulics.model import HydraulicModel
from checker.submission.models import Submission
from tests.hydraulics.checking import check, status
from tests.hydraulics.small_designs import MAINS_SPRINKLER, NOZZLE, network, worst_case
from tests.support.plain_solver import Plain
from tests.support.plain_solver_search import neighbourhoods
from tests.support.random_designs import SHAPES, random_design

PAIRS = NOZZLE | {"simultaneous_outlets": 2}


def cases_searched(design, flow_lpm=100, head_m=10):
    model = HydraulicModel(Submission.model_validate(design))
    groups = search.candidates(model, model.draws(range(len(model.outlets)), flow_lpm, head_m)).groups
    return {frozenset(map(model.name_of, case)) for group in groups for case in group.tolist()}


def hydrants(kind, floors, heights):
    nodes = [f"N{number}" for number in range(len(floors))]
    outlets = [{"node": node, "floor": floor} for node, floor in zip(nodes, floors, strict=True)]
    heights = dict(zip(nodes, heights, strict=True))
    return network([("S", node, {}) for node in nodes], outlets, {"type": kind}, heights=heights)


@pytest.mark.parametrize(
    ("kind", "floors", "heights", "expected"),
    [
        ("hydrant_1", ["1F", "1F", "RF"], [0, 0, 9], ["01", "2"]),
        ("hydrant_1", ["1F", "typo", None], [0, 1.5, 3.1], ["01", "2"]),
        ("hydrant_1", ["1F", "1F", "2F"], [0, 5, 5], ["01", "12"]),
        ("hydrant_1", [None, None, None], [0, 1.4, 2.8], ["01", "12"]),
        ("hydrant_outdoor", ["1F", "2F", "3F"], [0, 5, 9], ["01", "02", "12"]),
    ],
)
def test_a_floor_holds_the_same_label_and_the_same_height(kind, floors, heights, expected):
    assert cases_searched(hydrants(kind, floors, heights)) == {frozenset(f"H{n}" for n in case) for case in expected}


@pytest.mark.parametrize("size", ["25A", "100A"])
def test_of_equally_near_heads_the_one_that_needs_more_goes_first(size):
    pipes = [("S", "A", {}), ("A", "B", {"size": size}), ("A", "C", {})]
    design = network(pipes, [{"node": node} for node in "ABC"], PAIRS)
    for node, x in zip(design["nodes"], (0, 0, -10, 10), strict=True):
        node |= {"x_m": x, "y_m": 0}
    # The outer heads have nearer neighbours, so only the middle one's case can cross to them.
    design["outlets"] += [{"id": f"twin{node}", "node": node} for node in "BC"]
    (middle,) = (case for case in cases_searched(design) if "H0" in case)
    assert middle & ({"H1", "twinB"} if size == "25A" else {"H2", "twinC"})


@pytest.mark.parametrize("seed", range(3))
def test_tiles_of_a_large_floor_lose_no_neighbour(seed):
    pick = random.Random(seed)
    pipes = [("S", f"N{number}", {"length_m": pick.uniform(1, 99)}) for number in range(220)]
    outlets = [{"node": node} for _, node, _ in pipes]
    design = network(pipes, outlets, NOZZLE | {"simultaneous_outlets": 9, "maximum_pressure_mpa": 1})
    # A lattice, a scatter, and a dense clump with stragglers.
    place = [lambda: 3 * pick.randrange(18), lambda: pick.uniform(0, 50), lambda: pick.paretovariate(1)][seed]
    for node in design["nodes"]:
        node |= {"x_m": place(), "y_m": place()}
    assert cases_searched(design) == {frozenset(case) for (case,) in neighbourhoods(Plain(design))}


def figures(design):
    result = check(design)
    return result.calculation.required_head_m, result.calculation.margin.margin_m, result.rules


@pytest.mark.parametrize("seed", range(12))
def test_stretches_of_a_tree_hold_the_worst_of_every_choice(seed, monkeypatch):
    design = random_design(seed, "mains_sprinkler", "tree", size=30, reducers=seed % 2)
    design["cases"] = []
    monkeypatch.setattr(search, "_FEW_COMBINATIONS", 0)
    few, pruned = len(cases_searched(design)), figures(design)
    monkeypatch.setattr(search, "_FEW_COMBINATIONS", search.MOST_COMBINATIONS)
    assert len(cases_searched(design)) > 5 * few
    assert figures(design) == pruned


@pytest.mark.parametrize("method", ["fixed", "actual"])
@pytest.mark.parametrize("shape", SHAPES)
def test_the_size_of_a_batch_changes_nothing(shape, method, monkeypatch):
    design = random_design(3, "other", shape, method, size=12, reducers=True)
    whole = figures(design)
    monkeypatch.setattr(critical, "_MOST_CASES", 3)
    assert figures(design) == whole


def test_a_room_with_too_many_choices_is_never_passed_on_some_of_them(monkeypatch):
    pipes = [("S", "A", {}), *((one, other, {}) for one, other in combinations("ABCDEF", 2))]
    outlets = [{"node": node, "room": "R"} for node in "ABCDEF"]
    design = network(pipes, outlets, MAINS_SPRINKLER, rooms=[{"id": "R", "finish": "noncombustible"}])
    assert status(design, "supply.head") == "pass"
    monkeypatch.setattr(search, "MOST_COMBINATIONS", 14)
    assert (status(design, "supply.head"), worst_case(design).complete) == ("unchecked", False)

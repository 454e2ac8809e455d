"""Given the required head, EPANET leaves the least favoured outlet at the design pressure, with the same flows."""

import random

import pytest

from checker.hydraulics.draws import Draw, Draws
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.solution import solve_case
from checker.submission.models import Submission
from tests.hydraulics.checking import check
from tests.support.epanet_oracle import epanet_case
from tests.support.floors import FLOOR_SHAPES, uneven_floor
from tests.support.plain_solver import Plain
from tests.support.random_designs import SHAPES, TYPES, random_design

# Most cases agree to 1e-6 m, but EPANET's own answer moves by up to 1e-3 m with the order of its nodes.
EPANET_NOISE_M = 2e-3


def assert_epanet_agrees(design, folder):
    plain, cases = Plain(design), check(design).calculation.cases
    assert {case.origin for case in cases} == {"submitted", "search"}
    for case in cases:
        left, flows = epanet_case(plain, case.outlets, case.required_head_m, folder)
        assert min(left.values()) == pytest.approx(plain.head_m, abs=EPANET_NOISE_M)
        assert left[case.governing_outlet] == pytest.approx(plain.head_m, abs=EPANET_NOISE_M)
        found = dict.fromkeys(flows, 0) | {pipe.id: pipe.flow_lpm for pipe in case.pipes}
        assert found == pytest.approx(flows, abs=0.1)


# EPANET warns of any node that lies above the head, open or not. The oracle checks convergence itself.
@pytest.mark.filterwarnings("ignore:WARNING")
@pytest.mark.parametrize("method", ["fixed", "actual"])
@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("kind", TYPES)
def test_heads_and_flows_are_those_of_epanet(kind, shape, method, tmp_path):
    assert_epanet_agrees(random_design(0, kind, shape, method, size=16), tmp_path)


def floor_with(seed, shape, method, booster=False, one_way=False):
    pick, design = random.Random(seed), uneven_floor(seed, shape, method, heads=12, at_once=4)
    design["system"]["maximum_pressure_mpa"] = 1
    design["cases"] = [{"id": "own", "outlets": [outlet["id"] for outlet in pick.sample(design["outlets"], 3)]}]
    if booster:
        curve = [{"flow_lpm": flow, "head_m": head} for flow, head in ((0, 9), (200, 8), (400, 6), (1500, 0.1))]
        design["pipes"][0]["booster"] = {"rated_flow_lpm": 100, "rated_head_m": 9, "curve": curve}
    # The pipes past the branch lines close the loops, and may face either way.
    for pipe in design["pipes"][len(design["nodes"]) - 1 :] if one_way else ():
        pipe["from"], pipe["to"] = pick.sample([pipe["from"], pipe["to"]], 2)
        pipe["one_way"] = True
    return design


@pytest.mark.filterwarnings("ignore:WARNING")
@pytest.mark.parametrize("method", ["fixed", "actual"])
@pytest.mark.parametrize("shape", FLOOR_SHAPES)
@pytest.mark.parametrize(("seed", "booster", "one_way"), [(0, True, False), (1, False, True), (2, True, True)])
def test_boosters_and_one_way_pipes(seed, booster, one_way, shape, method, tmp_path):
    assert_epanet_agrees(floor_with(seed, shape, method, booster, one_way), tmp_path)


@pytest.mark.filterwarnings("ignore:WARNING")
@pytest.mark.parametrize("method", ["fixed", "actual"])
@pytest.mark.parametrize("shape", FLOOR_SHAPES)
def test_draws_with_flows_and_heads_of_their_own(shape, method, tmp_path):
    pick, design = random.Random(shape), floor_with(3, shape, method, booster=True)
    model = HydraulicModel(Submission.model_validate(design))
    duties = {point: (pick.uniform(30, 150), pick.uniform(10, 25)) for point in pick.sample(model.counted, 4)}
    each = tuple(Draw(point, int(model.outlet_nodes[point]), *duty) for point, duty in sorted(duties.items()))
    solution = solve_case(model, Draws(each, actual=method == "actual"))
    named = {model.name_of(point): duty for point, duty in duties.items()}
    left, flows = epanet_case(Plain(design), list(named), solution.required_m, tmp_path, named)
    assert min(left[name] - head for name, (_, head) in named.items()) == pytest.approx(0, abs=EPANET_NOISE_M)
    found = {model.network.pipes[pipe].id: abs(flow) for pipe, flow in solution.flows.items()}
    assert dict.fromkeys(flows, 0) | found == pytest.approx(flows, abs=0.1)

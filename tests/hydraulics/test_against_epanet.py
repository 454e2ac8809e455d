"""Given the required head, EPANET leaves the least favoured outlet at the design pressure, with the same flows."""

import pytest

from tests.hydraulics.checking import check
from tests.support.epanet_oracle import epanet_case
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

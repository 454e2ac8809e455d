"""Awkward networks are solved, and one that is not solved is never passed."""

import random
from collections import Counter

import pytest

from checker.hydraulics import actual, mesh
from tests.hydraulics.checking import check, statuses
from tests.support.designs import case
from tests.support.random_designs import random_design


def lopsided(seed, method):
    """Pipes whose resistances differ by up to twelve orders of magnitude."""
    design, pick = random_design(seed, "other", ("grid", "tangle")[seed % 2], method, size=20), random.Random(seed)
    for pipe in design["pipes"]:
        size = pick.choice(["20A", "25A", "50A", "100A", "350A"])
        pipe |= {"material": "SGP", "size": size, "length_m": pick.choice([0, 0.001, 0.1, 5, 300]), "fittings": []}
    return design


def assert_flows_add_up_and_losses_close(design, found):
    surplus = Counter({design["supply"]["node"]: found.total_flow_lpm})
    places = {outlet["id"]: outlet["node"] for outlet in design["outlets"]}
    for outlet, flow in zip(found.outlets, found.outlet_flows_lpm, strict=True):
        surplus[places[outlet]] -= flow
    for shared in design["shared_flows"]:
        surplus[shared["node"]] -= shared["flow_lpm"]
    for pipe in found.pipes:
        surplus[pipe.upstream] -= pipe.flow_lpm
        surplus[pipe.downstream] += pipe.flow_lpm
    # A pipe with under 0.001 L/min is listed as dry.
    assert max(map(abs, surplus.values())) < 0.005
    for loop in found.loops:
        assert loop.forward_loss_m == pytest.approx(loop.backward_loss_m, abs=1e-5)


@pytest.mark.parametrize("method", ["fixed", "actual"])
@pytest.mark.parametrize("seed", range(8))
def test_lopsided_meshes_converge(seed, method):
    design = lopsided(seed, method)
    result = check(design)
    assert statuses(result)["calc.solved"] == "pass"
    for found in result.calculation.cases:
        assert_flows_add_up_and_losses_close(design, found)


@pytest.mark.parametrize(("module", "method"), [(mesh, "fixed"), (actual, "actual")])
def test_a_solve_that_does_not_converge_is_unchecked(module, method, monkeypatch):
    design = case("office_grid")
    design["system"]["method"] = method
    monkeypatch.setattr(module, "MOST_ITERATIONS", 0)
    result = check(design)
    outcomes = statuses(result)
    assert (outcomes["calc.solved"], outcomes["supply.head"]) == ("unchecked", "unchecked")
    assert result.calculation.required_head_m is None

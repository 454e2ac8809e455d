"""A figure that is known only between bounds."""

import pytest

from tests.support.designs import case, findings


@pytest.fixture
def one_of_many():
    """One hydrant is listed of five installed, so a floor has one or two: 150 or 300 L/min, and 2.6 or 5.2 m³."""
    design = case("hydrants")
    design["outlets"] = design["outlets"][:1]
    design.pop("cases", None)
    design["system"]["installed_outlets"] = 5
    return design


@pytest.mark.parametrize(("water", "status", "limit"), [(5.2, "pass", 5.2), (3, "unchecked", None), (2.5, "fail", 2.6)])
def test_a_finding_shows_the_bound_that_decided(one_of_many, water, status, limit):
    one_of_many["supply"]["water_m3"] = water
    [finding] = findings(one_of_many, "supply.water")
    assert (finding.status, finding.value, finding.limit) == (status, water, limit)

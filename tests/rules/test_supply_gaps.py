"""Ways in which a supply could seem to suffice when it does not."""

from tests.hydraulics.small_designs import NOZZLE, network
from tests.support.designs import case, status


def test_a_stated_count_that_spans_floors_needs_a_case():
    standpipe = network(
        [("S", "A", {}), ("A", "B", {})],
        [{"node": "A"}, {"node": "B"}],
        system=NOZZLE | {"simultaneous_outlets": 2},
        heights={"A": 4, "B": 8},
    )
    assert status(standpipe, "supply.head") == "unchecked"
    standpipe["cases"] = [{"id": "both", "outlets": ["H0", "H1"]}]
    assert status(standpipe, "supply.head") == "pass"


def test_a_reducing_valve_can_starve_a_zone():
    """Pc leaves 10 m at the head, so 0.05 MPa cannot serve it; 0.9 MPa holds nothing back."""
    design = case("group_home")
    service_pipe = next(pipe for pipe in design["pipes"] if design["supply"]["node"] in (pipe["from"], pipe["to"]))
    for setting, expected in ((0.05, "fail"), (0.9, "pass")):
        service_pipe["reduced_to_mpa"] = setting
        assert status(design, "splash.discharge-pressure") == expected
        assert status(design, "splash.discharge-20s") == expected

import json

import pytest

from checker.submission.plausibility import doubts
from checker.submission.validation import in_memory, validate
from tests.support.typed_input import changed, refusals, sample_paths

MAINS = {"node": "ポンプ", "type": "mains"}


def doubts_of(data, lang="en"):
    return [doubt.render(lang) for doubt in doubts(validate(in_memory(data, "design")))]


@pytest.mark.parametrize(
    ("changes", "problem"),
    [
        ({"rooms": [{"id": "R", "ceiling_height_m": 2400}]}, "line 22, rooms[0].ceiling_height_m (R): 2400 m is not"),
        ({"supply": {**MAINS, "pressure_mpa": 35}}, "line 5, supply.pressure_mpa: 35 MPa is not possible here."),
        ({"system.maximum_pressure_mpa": 700}, "line 4, system.maximum_pressure_mpa: 700 MPa is not possible"),
    ],
)
def test_the_impossible_is_refused(changes, problem):
    [found] = refusals(changed(changes))
    assert found.startswith(problem)


@pytest.mark.parametrize(
    ("changes", "figure"),
    [
        ({"supply": {**MAINS, "pressure_mpa": 3.5}}, "3.5 MPa"),
        ({"supply.rated_head_m": 700}, "700 m"),
        ({"supply.rated_flow_lpm": 0.9}, "0.9 L/min"),
        ({"supply.water_m3": 1200}, "1200 m³"),
        ({"supply.curve": [{"flow_lpm": 0, "head_m": 800}, {"flow_lpm": 900, "head_m": 700}]}, "800 m"),
        ({"nodes.3.z_m": -2502.5}, "N3: -2500 m"),
        ({"pipes.1.length_m": 2400}, "P2: 2400 m"),
        ({"pipe_defaults": {"rockwool_mm": 0.05}}, "pipe_defaults: 0.05 mm"),
        ({"pipes.0.device_loss_m": 0.05}, "P1: 0.05 m"),
        ({"pipes.0.reduced_to_mpa": 7}, "P1: 7 MPa"),
        ({"pipes.1.material": "PEX", "pipes.1.bore_mm": 2.7}, "P2: 2.7 mm"),
        ({"pipes.1.material": "PEX", "pipes.1.c_factor": 1400}, "P2: 1400"),
        ({"system": {"type": "hydrant_1"}, "outlets.0.hose_loss_m": 0.036}, "H1: 0.036 m"),
        ({"outlets.0.flexible_hose_mm": 1.5}, "H1: 1.5 mm"),
        ({"shared_flows": [{"node": "N1", "flow_lpm": 0.3}]}, "N1: 0.3 L/min"),
        ({"rooms": [{"id": "R", "ceiling_height_m": 240}]}, "R: 240 m"),
        ({"rooms": [{"id": "R", "outline_m": [[0, 0], [3600, 0], [0, 2700]]}]}, "R: 3600 m"),
        ({"project.date": "1926-06-01"}, "1926-06-01"),
    ],
)
def test_a_likely_slip_is_doubted_and_not_refused(changes, figure):
    [doubt] = doubts_of(changed(changes))
    assert doubt.endswith(f": {figure}")
    assert figure in doubts_of(changed(changes), "ja")[0]


def test_a_real_but_unusual_design_is_not_doubted():
    tower_on_a_mountain = {
        **{f"nodes.{index}.z_m": 1800 + height for index, height in enumerate([0, 300, 300, 301])},
        "pipes.0.length_m": 650,
        "pipes.2.length_m": 0,
        "supply.rated_head_m": 340,
        "supply.water_m3": 800,
        "rooms": [{"id": "atrium", "ceiling_height_m": 45}],
    }
    assert doubts_of(changed(tower_on_a_mountain)) == []


def test_a_slip_in_every_row_is_one_doubt():
    [doubt] = doubts_of(changed({f"pipes.{index}.length_m": 3000 for index in range(3)}))
    assert doubt == "A pipe's length is unusual, so confirm that it is in m: P1: 3000 m, P2: 3000 m, P3: 3000 m"


@pytest.mark.parametrize(
    "path", [path for path in sample_paths() if path.parent.name in ("cases", "starters")], ids=lambda path: path.stem
)
def test_no_sample_is_doubted(path):
    assert doubts_of(json.loads(path.read_bytes())) == []


def test_totals_of_equivalent_length_with_no_fittings_are_doubted():
    design = changed({f"pipes.{index}.fittings": [] for index in range(3)})
    assert doubts_of(design) == []
    design["pipes"][1]["claimed"] = {"equivalent_length_m": 20}
    [doubt] = doubts_of(design)
    assert doubt.startswith("P2 claim an equivalent length but list no fittings")
    design["pipes"][1]["fittings"] = [{"type": "elbow_90"}]
    assert doubts_of(design) == []

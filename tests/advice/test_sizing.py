"""Blank sizes, against trying every choice with the notice's formula."""

import json
import math
import random
from itertools import product

import numpy as np
import pytest

import checker
from tests.advice.sheets import example, fixed
from tests.rules.designs import notice_loss
from tests.support.random_designs import SHAPES, random_design

# SGP: the bore and outside diameter in mm, and a threaded elbow in m.
SGP = {"25A": (27.6, 34.0, 0.8), "32A": (35.7, 42.7, 1.1), "40A": (41.6, 48.6, 1.3), "50A": (52.9, 60.5, 1.6)}
SGP |= {"65A": (67.9, 76.3, 2.0), "80A": (80.7, 89.1, 2.4)}
SIZES = list(SGP)


def kg_per_m(size):
    bore, outside, _ = SGP[size]
    return 7.85e-3 * math.pi / 4 * (outside**2 - bore**2)


def small_tree(seed):
    """Six level pipes with an elbow each, and a head at the end of each. Four open at once."""
    pick = random.Random(seed)
    parents = [0, *(pick.randint(1, node - 1) for node in range(2, 7))]
    pipes = [
        {"id": f"P{node}", "from": f"N{parent}", "to": f"N{node}", "length_m": round(pick.uniform(2, 30), 1)}
        for node, parent in enumerate(parents, 1)
    ]
    return parents, {
        "format": "haikan/1",
        "project": {"name": "tree", "date": "2026-06-01"},
        "system": {"type": "other", "flow_per_outlet_lpm": 80, "outlet_pressure_mpa": 0.1, "simultaneous_outlets": 4},
        "supply": {"node": "N0", "type": "pressure_tank", "pressure_mpa": round(pick.uniform(0.16, 0.5), 3)},
        "pipe_defaults": {"material": "SGP", "fittings": [{"type": "elbow_90"}]},
        "nodes": [{"id": f"N{node}", "z_m": 0} for node in range(7)],
        "pipes": pipes,
        "outlets": [{"id": f"H{node}", "node": f"N{node}"} for node in range(1, 7)],
    }


def least_by_trying_all(parents, design):
    beyond = [1] * 7
    for node in range(6, 0, -1):
        beyond[parents[node - 1]] += beyond[node]
    choices = np.array(list(product(range(len(SIZES)), repeat=6)))
    lost, sound, steel = {0: 0.0}, True, 0.0
    for node, (parent, pipe) in enumerate(zip(parents, design["pipes"], strict=True), 1):
        flow, own = 80 * min(beyond[node], 4), choices[:, node - 1]
        losses = [notice_loss(flow, bore / 10, pipe["length_m"] + elbow) for bore, _, elbow in SGP.values()]
        lost[node] = lost[parent] + np.array(losses)[own]
        sound &= lost[node] + 10 <= 100 * design["supply"]["pressure_mpa"]
        sound &= own <= choices[:, parent - 1] if parent else True
        steel = steel + np.array(list(map(kg_per_m, SIZES)))[own] * pipe["length_m"]
    return steel[sound].min()


@pytest.mark.parametrize("seed", range(25))
def test_the_sizes_take_within_5_percent_of_the_least_steel(seed):
    parents, design = small_tree(seed)
    data, plan = fixed(design)
    assert [step.stage for step in plan.steps] == ["sizes", "sheet"]
    assert plan.verdict == "pass"
    steel = sum(kg_per_m(pipe["size"]) * pipe["length_m"] for pipe in data["pipes"])
    assert 1 - 1e-9 <= steel / least_by_trying_all(parents, design) <= 1.05


def unsized(design):
    for pipe in (*design["pipes"], design.get("pipe_defaults", {})):
        pipe.pop("size", None)
    return design


def test_a_check_still_refuses_a_blank_size():
    with pytest.raises(checker.InputError, match="size"):
        checker.check(small_tree(0)[1])


@pytest.mark.parametrize(
    "name",
    [
        "office",
        "group_home",
        "starters/hydrant_1",
        "starters/standpipe",
        "starters/basement_spray",
        "starters/mains_sprinkler",
        "starters/routes/sprinkler",
    ],
)
def test_a_sound_design_is_sized_again_for_its_own_supply(name):
    data, plan = fixed(unsized(example(name)))
    assert (plan.verdict, data["supply"]) == ("pass", example(name)["supply"])


@pytest.mark.parametrize("shape", SHAPES)
def test_loops_and_grids_are_sized(shape):
    design = random_design(1, "sprinkler", shape, "fixed")
    for pipe in design["pipes"]:
        pipe.update(material="SGP", fittings=[])
        for field in ("c_factor", "c_test", "bore_mm"):
            pipe.pop(field, None)
    design["supply"] = {"node": design["supply"]["node"], "type": "pressure_tank", "pressure_mpa": 0.8}
    data, plan = fixed(unsized(design))
    assert "fail" not in {each.status for each in plan.left}
    assert "sizes" in {step.stage for step in plan.steps}
    assert all("size" in pipe for pipe in data["pipes"])


def test_a_pack_s_limits_hold(tmp_path):
    speed = {
        "id": "speed",
        "title": "x",
        "source": "x",
        "subject": "pipe_in_case",
        "value": "speed_m_per_s",
        "at_most": 2,
    }
    setting = {
        "systems": ["other"],
        "source": "x",
        "outlets_by_size": {"25": 1, "32": 1, "40": 1, "50": 3},
        "margin": 1.2,
    }
    (tmp_path / "pack.json").write_text(json.dumps({"rules": [speed], "settings": [setting]}))
    design = small_tree(3)[1]
    data, plan = fixed(design, tmp_path)
    assert (plan.verdict, data["supply"]) == ("pass", design["supply"])
    # 320 L/min runs at 2.4 m/s in 50A.
    assert data["pipes"][0]["size"] == "65A"


def test_with_no_pump_blank_pipes_are_sized_for_a_usual_speed():
    design = small_tree(0)[1] | {"supply": {"node": "N0", "type": "pump"}}
    data, _ = fixed(design)
    # 320 L/min runs at 3.9 m/s in 40A, and 2.4 m/s in 50A.
    assert (data["pipes"][0]["size"], data["supply"]["rated_flow_lpm"]) == ("50A", 320)


@pytest.mark.parametrize(
    ("name", "least"), [("hydrant_1", "40A"), ("hydrant_2", "25A"), ("hydrant_outdoor", "65A"), ("standpipe", "65A")]
)
def test_no_pipe_is_chosen_smaller_than_the_valve_of_the_hydrant_that_it_feeds(name, least):
    design = unsized(example(f"starters/{name}"))
    design["supply"] = {"node": design["supply"]["node"], "type": "pressure_tank", "pressure_mpa": 1.5}
    assert min((pipe["size"] for pipe in fixed(design).data["pipes"]), key=lambda size: int(size[:-1])) == least


def test_with_actual_flows_a_stronger_pump_saves_steel():
    """In 25A throughout the heads would draw more than the curve shows, which must not rule the pump out."""

    def kg(head_m):
        design = unsized(example("starters/sprinkler"))
        design["system"]["method"] = "actual"
        curve = [{"flow_lpm": flow, "head_m": share * head_m} for flow, share in ((0, 1.15), (900, 1), (1350, 0.75))]
        design["supply"] |= {"rated_head_m": head_m, "curve": curve}
        data, plan = fixed(design)
        assert (plan.verdict, data["supply"]) == ("pass", design["supply"])
        weights = {size: kg_per_m(size) for size in SGP} | {"100A": 12.2, "125A": 15.0, "150A": 19.8}
        return sum(weights[pipe["size"]] * pipe["length_m"] for pipe in data["pipes"])

    assert kg(60) < 0.95 * kg(30)

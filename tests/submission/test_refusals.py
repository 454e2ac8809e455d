import json

import pytest

from tests.support.typed_input import changed, content_of, design, read, refusals

LOOP = {"id": "P4", "from": "N2", "to": "N3", "material": "SGP", "size": "25A", "length_m": 4}
RISING = [{"flow_lpm": 0, "head_m": 50}, {"flow_lpm": 900, "head_m": 55}]
BOW_TIE = [[0, 0], [2, 2], [2, 0], [0, 2]]
UNIT = {"id": "V1", "node": "N1", "branch_node": "ポンプ"}
CASE = {"id": "C", "outlets": ["H1"]}

REFUSALS = [
    ({"pipes.2.id": "P2"}, "line 15, pipes[2].id (P2): The id P2 is already used"),
    ({"nodes.4": {"id": "N1", "z_m": 0}}, "line 11, nodes[4].id (N1): The id N1 is already used"),
    ({"outlets.1.id": "H1"}, "line 19, outlets[1].id (H1): The id H1 is already used"),
    ({"cases": [CASE, CASE]}, "line 23, cases[1].id (C): The id C is already used"),
    ({"cases": [{**CASE, "outlets": ["H1", "H1"]}]}, "line 22, cases[0].outlets[1] (C): H1 is listed twice."),
    ({"pipes.2.to": "N33", "outlets.1.node": "N2", "pipes.3": LOOP}, "line 15, pipes[2].to (P3): There is no N33"),
    ({"supply.node": "tank"}, "line 5, supply.node: There is no tank among the nodes."),
    ({"outlets.0.node": "X"}, "line 18, outlets[0].node (H1): There is no X"),
    ({"outlets.0.room": "X", "rooms": [{"id": "R"}]}, "line 18, outlets[0].room (H1): There is no X among the rooms."),
    ({"outlets.0.shielded_from": ["X"]}, "line 18, outlets[0].shielded_from[0] (H1): There is no X"),
    ({"cases": [{**CASE, "outlets": ["X"]}]}, "line 22, cases[0].outlets[0] (C): There is no X among the outlets."),
    (
        {"cases": [{**CASE, "claimed": {"pipes": [{"pipe": "X"}]}}]},
        "line 22, cases[0].claimed.pipes[0].pipe (C): There",
    ),
    ({"shared_flows": [{"node": "X", "flow_lpm": 300}]}, "line 22, shared_flows[0].node: There is no X"),
    (
        {"nodes.4": {"id": "far", "z_m": 0}},
        "line 11, nodes[4] (far): No pipe leads from the supply (ポンプ) to node far.",
    ),
    ({"pipes.3": {**LOOP, "to": "N2"}}, "line 16, pipes[3] (P4): Both ends of the pipe are on node N2."),
    ({"pipes.0.length_m": -0.1}, "line 13, pipes[0].length_m (P1): -0.1 is negative."),
    ({"pipes.0.length_m": True}, "line 13, pipes[0].length_m (P1): true is not a number."),
    ({"outlets": []}, "line 17, outlets: This must not be empty."),
    ({"pipes.0.size": "30A"}, "line 13, pipes[0].size (P1): SGP does not come in 30A. Its sizes are 15A, 20A,"),
    ({"pipes.0.size": "30Su"}, "line 13, pipes[0].size (P1): SGP does not come in 30Su."),
    ({"pipes.1.material": "SUS-TPD", "pipes.1.size": "25"}, "line 14, pipes[1].size (P2): A bare 25 is ambiguous"),
    ({"supply.curve": RISING}, "line 5, supply.curve: The pump curve rises, from 50 m at 0 L/min to 55 m at 900"),
    ({"rooms": [{"id": "R", "outline_m": BOW_TIE}]}, "line 22, rooms[0].outline_m (R): The outline crosses"),
    ({"pipes.0.bore_mm": 53}, "line 13, pipes[0].bore_mm (P1): The table fixes the bore of SGP 50A at 52.9 mm."),
    ({"pipes.0.c_factor": 140}, "line 13, pipes[0].c_factor (P1): The notice fixes the coefficient of SGP."),
    (
        {"pipes.3": {**LOOP, "device_loss_m": 2}},
        "line 16, pipes[3].device_loss_m (P4): This cannot be on a pipe inside",
    ),
    ({"pipes.3": {**LOOP, "reduced_to_mpa": 0.5}}, "line 16, pipes[3].reduced_to_mpa (P4): This cannot be on a pipe"),
    ({"system": {"type": "sprinkler"}}, "line 4, system.flow_detector: A sprinkler system must state this"),
    ({"system.type": "splash"}, "line 1, valve_units: A SPlash system needs at least one valve unit."),
    ({"valve_units": [UNIT]}, "line 21, valve_units: Only a SPlash system has valve units."),
    ({"nodes.1.x_m": 2}, "line 8, nodes[1].y_m (N1): This is needed together with X (x_m)."),
    ({"format": "haikan/2"}, 'line 2, format: "haikan/2" is not one of: haikan/1.'),
    ({"project.date": "2026-02-30"}, 'line 3, project.date: "2026-02-30" is not a date'),
    ({"system.maximum_presure_mpa": 1}, "line 4, system.maximum_presure_mpa: There is no such field. Did you mean max"),
]


def test_the_design_itself_is_accepted():
    assert read(changed({"pipes.3": LOOP, "pipes.4": {**LOOP, "id": "twin"}}))["pipes"][4]["id"] == "twin"


@pytest.mark.parametrize(("changes", "problem"), REFUSALS, ids=[problem for _, problem in REFUSALS])
def test_each_refusal_names_its_place_and_cause_and_nothing_else(changes, problem):
    [found] = refusals(changed(changes))
    assert found.startswith(problem)
    [japanese] = refusals(changed(changes), lang="ja")
    assert japanese.startswith(problem.split()[1].rstrip(",") + "行目")


@pytest.mark.parametrize("number", ["NaN", "Infinity", "-Infinity", "1e999"])
def test_a_number_that_is_not_finite(number):
    [problem] = refusals(content_of(design()).replace(b"3.5", number.encode()))
    assert problem.startswith("line 10, nodes[3].z_m (N3):")
    assert problem.endswith("is not a finite number.")


def test_a_repeated_key():
    content = content_of(design()).replace(b'"length_m": 12', b'"length_m": 120, "length_m": 12')
    assert refusals(content) == ["line 13, pipes[0].length_m (P1): This key is given twice. Keep one."]


def test_a_part_that_is_cut_off_names_its_nodes_and_outlets():
    places = [problem.partition(": ")[0] for problem in refusals(changed({"pipes": design()["pipes"][:2]}))]
    assert places == ["line 10, nodes[3] (N3)", "line 18, outlets[1] (H2)"]


def test_swapped_letters_suggest_the_material_that_was_meant():
    assert refusals(changed({"pipes.0.material": "SPG"}))[0].endswith("Did you mean SGP?")


def test_every_problem_is_reported_at_once():
    changes = {
        "project.date": "1/6/2026",
        "supply.curve": RISING,
        "supply.water": 3,
        "pipes.0.length_m": -1,
        "pipes.1.size": "26A",
        "pipes.2.id": "P1",
        "outlets.0.node": "X",
        "rooms": [{"id": "R", "outline_m": BOW_TIE, "ceiling_height_m": 2400}],
    }
    assert sorted(problem.partition(": ")[0] for problem in refusals(changed(changes))) == [
        "line 13, pipes[0].length_m (P1)",
        "line 14, pipes[1].size (P2)",
        "line 15, pipes[2].id (P1)",
        "line 18, outlets[0].node (H1)",
        "line 22, rooms[0].ceiling_height_m (R)",
        "line 22, rooms[0].outline_m (R)",
        "line 3, project.date",
        "line 5, supply.curve",
        "line 5, supply.water",
    ]


def test_a_bad_default_is_reported_once():
    data = changed({"pipe_defaults": {"material": "brass"}})
    for pipe in data["pipes"]:
        del pipe["material"]
    [problem] = refusals(data)
    assert problem.startswith("line 21, pipe_defaults.material:")


@pytest.mark.parametrize("data", [[], [1], {}])
def test_json_that_is_no_submission(data):
    assert refusals(json.dumps(data).encode())


def test_a_name_cannot_repaint_the_terminal():
    assert "\\x1b[2J" in refusals(changed({"outlets.0.node": "\x1b[2J"}))[0]

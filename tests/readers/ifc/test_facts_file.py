import json

import pytest

from checker.errors import InputError
from checker.files import Source
from checker.readers import read_document
from checker.readers.ifc.starter import starter_facts
from checker.submission.validation import validate
from checker.submission.writing import json_bytes
from tests.support.ifc_examples import by_id, line, notes, ring
from tests.support.ifc_sketch import FACTS, facts_source


def refusal_of(model, **facts):
    with pytest.raises(InputError) as raised:
        validate(model.document(**facts))
    return [problem.describe() for problem in raised.value.problems]


def test_objects_are_merged_by_id_or_global_id_and_both_values_are_listed():
    model = ring()
    document = model.document(
        pipes=[{"id": model.guid("P10"), "size": "32A", "concealed": True}, {"id": "ｐ11", "length_m": 0.4}],
        rooms=[{"id": model.guid("事務室"), "finish": "準不燃"}, {"id": "倉庫", "use": "storage"}],
        cases=[{"id": "c", "outlets": [model.guid("H1")], "claimed": {"pipes": [{"pipe": model.guid("P1")}]}}],
    )
    submission, pipe = validate(document), by_id(document.data)["P10"]
    assert (pipe["size"], pipe["concealed"], pipe["length_m"], len(submission.pipes)) == ("32A", True, 0.4, 11)
    assert [(room.id, room.ceiling_height_m) for room in submission.rooms] == [
        ("事務室", 2.6),
        ("会議室", 2.6),
        ("倉庫", None),
    ]
    assert (submission.cases[0].outlets, submission.cases[0].claimed.pipes[0].pipe) == (("H1",), "P1")
    assert notes(document.data, "overridden") == [
        "倉庫: Added to rooms by the facts file.",
        "P10: size is 32A in the facts file, in place of 25A.",
    ]


def test_what_is_missing_is_named_with_the_way_to_a_starter():
    with pytest.raises(InputError) as raised:
        validate(read_document(Source("m.ifcxml", line().bytes())))
    assert [problem.place for problem in raised.value.problems] == ["project.date", "system.type"]
    assert 'haikan convert "m.ifcxml" facts.json --starter' in str(raised.value)


def test_a_mistake_is_told_by_its_line_in_the_facts_file():
    (problem,) = refusal_of(line(), pipes=[{"id": "P2", "length_m": -1}])
    text = facts_source(FACTS | {"pipes": [{"id": "P2", "length_m": -1}]}).content.decode()
    assert problem.startswith(
        f"facts.json: line {text[: text.index('length_m')].count(chr(10)) + 1}, pipes[0].length_m"
    )


def test_one_object_twice_is_refused():
    model = line()
    assert any("already used" in each for each in refusal_of(model, pipes=[{"id": "P1"}, {"id": model.guid("P1")}]))


def test_a_supply_that_is_not_in_the_model_is_refused_with_the_nearest():
    assert any("Did you mean pump" in each for each in refusal_of(line(), supply={"node": "pumps", "type": "pump"}))


def test_the_pump_is_not_taken_for_a_main():
    assert "supply.node" in refusal_of(line(), supply={"type": "mains", "pressure_mpa": 0.3})[0]


def test_a_starter_has_the_models_ids_and_reads_once_filled_in():
    model = ring()
    model.named["エルボ"].fields["Name"] = "オリフィス"
    starter = starter_facts(Source("model", model.bytes()))
    assert ([each["id"] for each in starter["outlets"]], starter["rooms"][0]["id"]) == (["H1", "H2"], "事務室")
    assert by_id(starter)["P2"]["fittings"][0]["equivalent_length_m"] is None
    for section in FACTS:
        starter[section] |= FACTS[section]
    filled = read_document(Source("model", model.bytes()), Source("facts", json_bytes(starter)))
    assert validate(filled).pipes == validate(model.document()).pipes
    assert not notes(filled.data, "overridden")


def test_facts_are_merged_over_json_too():
    model = ring()
    converted = Source("out.json", json_bytes(read_document(Source("model", model.bytes())).data))
    facts = FACTS | {"pipes": [{"id": model.guid("P1"), "length_m": 9}]}
    merged = validate(read_document(converted, facts_source(facts)))
    assert merged.pipes == validate(model.document(**facts)).pipes
    moved = read_document(converted, facts_source({"supply": {"node": "E3"}})).data
    assert "as if water entered here" in notes(moved, "doubt")[0]


def test_a_piping_system_beside_json_is_refused():
    with pytest.raises(InputError, match="--piping-system"):
        read_document(Source("a.json", b"{}"), None, "SP")


def test_facts_that_are_no_object_are_refused():
    with pytest.raises(InputError, match="partial submission"):
        read_document(Source("model", line().bytes()), Source("facts", json.dumps([1]).encode()))

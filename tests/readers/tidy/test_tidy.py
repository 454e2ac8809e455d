import json
import random

import pytest

from checker.readers.spellings import label
from checker.readers.tidy import tidy
from checker.submission.fields import submission_field
from tests.support.typed_input import changed, design, read, refusals, sample_paths

WIDE = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


def test_an_untidy_design_is_the_clean_one():
    untidy = changed(
        {
            "format": "HAIKAN/1 ",
            "project.date": "令和8年6月1日",
            "project.storeys": " ",
            "system": {"Type": "ｽﾌﾟﾘﾝｸﾗｰ", " FLOW_DETECTOR": "湿式"},
            "supply.node": "ﾎﾟﾝﾌﾟ",
            "supply.rated_flow_lpm": "1,000",
            "nodes.0.z_m": "▲2.5",
            "pipes.0.material": "SGP(白)",
            "pipes.0.fittings": [{"type": "90°エルボ", "count": 2.0}, {"type": "仕切弁", "count": "１"}],
            "pipes.1.size": "1B",
            "pipes.1.from": "n1",
            "pipes.2.size": "２５Ａ",
            "pipes.2.to": " Ｎ 3",
            "outlets.1.floor": "1f",
        }
    )
    assert read(untidy) == design()


def retyped(value, field, chance):
    if field.kind == "object":
        return {chance.choice([key, key.upper()]): retyped(v, field.parts[key], chance) for key, v in value.items()}
    if field.kind == "list":
        return [retyped(item, field.parts[""], chance) for item in value]
    if field.kind == "text" or value is None:
        return value
    text = label(field.declared.words, value, "ja") if field.declared.words else str(value)
    return chance.choice([text, text.translate(WIDE), f" {text}　"])


@pytest.mark.parametrize("path", sample_paths(), ids=lambda path: path.stem)
def test_clean_samples_are_untouched_and_retyped_ones_come_back(path):
    data = json.loads(path.read_bytes())
    assert tidy(data) == (data, ())
    assert tidy(retyped(data, submission_field(), random.Random(path.name))) == (data, ())


def test_ids_that_excel_made_numbers_of():
    numbered = {"nodes.1.id": "01", "pipes.0.to": 1, "pipes.1.from": 1.0, "pipes.2.from": "01", "outlets.0.id": 101}
    data = read(changed(numbered))
    assert [data["pipes"][0]["to"], data["pipes"][1]["from"], data["outlets"][0]["id"]] == ["01", "01", "101"]


def test_two_texts_that_are_the_same_number_are_different_ids():
    [problem] = refusals(changed({"nodes.2.id": "1.10", "pipes.1.to": "1.10", "outlets.0.node": "1.1"}))
    assert problem.startswith("line 18, outlets[0].node (H1): There is no 1.1 among the nodes.")


def test_ids_that_differ_in_case_stay_apart_and_a_third_spelling_is_not_guessed():
    apart = {"nodes.2.id": "ab", "nodes.3.id": "AB", "pipes.1.to": "ab", "pipes.2.to": "AB", "outlets.1.node": "AB"}
    assert read(changed({**apart, "outlets.0.node": "ab"}))["outlets"][0]["node"] == "ab"
    [problem] = refusals(changed({**apart, "outlets.0.node": "Ab"}))
    assert "There is no Ab" in problem


def test_global_ids_that_differ_in_case_are_different_things():
    facts = {"rooms": [{"id": "1xS3BCk291UvhgP2dvNMQa"}], "outlets": [{"id": "H1", "room": "1xS3BCk291UvhgP2dvNMQA"}]}
    assert tidy(facts) == (facts, ())


@pytest.mark.parametrize(
    ("changes", "problem"),
    [
        ({"project.date": "1/6/2026"}, 'line 3, project.date: "1/6/2026" can be read as more than one date.'),
        ({"outlets.1.id": "Ｈ１"}, "line 19, outlets[1].id (H1): Ｈ１ and H1 differ only in full-width and half-width"),
        ({"pipes.1.material": "SUS304TPD", "pipes.1.size": 25}, "line 14, pipes[1].size (P2): A bare 25 is ambiguous"),
        ({"pipes.1.material": "STPG370"}, 'line 14, pipes[1].material (P2): "STPG370" could mean any of: STPG-20,'),
        ({"pipes.1.fittings.0.type": "チーズ"}, 'line 14, pipes[1].fittings[0].type (P2): "チーズ" could mean any of'),
        ({"pipes.1.length_m": "2,4"}, 'line 14, pipes[1].length_m (P2): The comma in "2,4"'),
        ({"pipes.1.Length_m": 9}, "line 14, pipes[1].length_m (P2): This key is given twice."),
        ({"outlets.0.cover": "-1"}, 'line 18, outlets[0].cover (H1): "-1" is not true or false.'),
    ],
)
def test_what_is_ambiguous_is_refused_once_with_its_cause(changes, problem):
    [found] = refusals(changed(changes))
    assert found.startswith(problem)


def test_choices_are_told_in_japanese():
    [problem] = refusals(changed({"system.flow_detector": "湿式型"}), lang="ja")
    assert "湿式 (wet)" in problem
    assert problem.endswith("湿式 の誤りではありませんか。")

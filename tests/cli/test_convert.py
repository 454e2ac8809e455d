import json
import shutil

import pytest

import checker
from checker.cli import main
from checker.files import read_source
from checker.readers import read_document
from checker.submission.validation import validate
from tests.support.contractor_sheets import SAMPLES, as_csv, sheet
from tests.support.ifc_examples import FOLDER, line

MODEL, FACTS = FOLDER / "office_loop.ifcxml", FOLDER / "office_loop.with.json"


def convert(*arguments, lang="en"):
    return main(["convert", *map(str, arguments), "--lang", lang])


def loaded(path, facts=None):
    return validate(read_document(read_source(path), facts and read_source(facts)))


def test_a_model_goes_to_json_a_workbook_and_back_unchanged(tmp_path, capsys):
    steps = [tmp_path / name for name in ("a.json", "b.xlsx", "c.JSON")]
    assert convert(MODEL, steps[0], "--with", FACTS) == 0
    shown = capsys.readouterr().out
    assert "pipes 11 (26.8 m), nodes 11, outlets 2" in shown
    assert "雑排水 was left out" in shown
    assert "Still needed" not in shown
    assert convert(steps[0], steps[1], lang="ja") == convert(steps[1], steps[2]) == 0
    assert all(loaded(step) == loaded(MODEL, FACTS) for step in steps)


@pytest.mark.parametrize("suffix", [".json", ".xlsx"])
def test_without_facts_it_writes_the_model_and_names_what_is_needed(tmp_path, capsys, suffix):
    out = tmp_path / f"out{suffix}"
    assert convert(MODEL, out) == 0
    needed = capsys.readouterr().out.partition("Still needed")[2]
    assert all(word in needed for word in ("project.date", "system.type", "--starter"))
    assert loaded(out, FACTS).pipes == loaded(MODEL, FACTS).pipes


@pytest.mark.parametrize("suffix", [".json", ".xlsx"])
def test_a_starter_is_a_facts_file_and_is_never_written_over(tmp_path, capsys, suffix):
    out = tmp_path / f"facts{suffix}"
    assert convert(MODEL, out, "--starter") == 0
    written = out.read_bytes()
    assert [outlet["id"] for outlet in read_document(read_source(out)).data["outlets"]] == ["H1", "H2"]
    assert convert(MODEL, tmp_path / "out.json", "--with", out) == 0
    assert "day of submission" in capsys.readouterr().out
    assert convert(MODEL, out, "--starter") == 2
    assert out.read_bytes() == written


def test_facts_may_be_a_workbook(tmp_path):
    assert convert(FACTS, tmp_path / "facts.xlsx") == 0
    assert loaded(MODEL, tmp_path / "facts.xlsx") == loaded(MODEL, FACTS)


def test_a_refusal_writes_nothing(tmp_path, capsys):
    cut, wrong, out = tmp_path / "cut.ifcxml", tmp_path / "wrong.json", tmp_path / "out.json"
    cut.write_bytes(MODEL.read_bytes()[:5000])
    wrong.write_text(json.dumps({"pipes": [{"id": "P1", "lenght_m": 2}]}))
    for arguments, cause in (
        ((cut, out), "cut short"),
        ((MODEL, out, "--with", wrong), "length_m"),
        ((wrong, out), "length_m"),
        ((MODEL, tmp_path / "out.csv"), ".json or .xlsx"),
        ((FACTS, out, "--starter"), "IFC model"),
    ):
        assert convert(*arguments) == 2
        assert cause in capsys.readouterr().err
    assert sorted(tmp_path.iterdir()) == [cut, wrong]


def test_an_input_is_never_the_output(tmp_path):
    facts = shutil.copy(FACTS, tmp_path / "facts.json")
    assert convert(MODEL, facts, "--with", facts) == 2
    assert facts.read_bytes() == FACTS.read_bytes()


def test_a_name_cannot_repaint_the_terminal(tmp_path, capsys):
    model = line()
    model.named["P1"].fields["Name"] = "P\u202e\x9b1"
    (tmp_path / "m.xml").write_bytes(model.bytes())
    assert convert(tmp_path / "m.xml", tmp_path / "out.json") == 0
    shown = capsys.readouterr().out
    assert "\\x9b" in shown
    assert not {"\x9b", "\u202e"} & set(shown)


@pytest.mark.parametrize("suffix", [".json", ".xlsx"])
@pytest.mark.parametrize("name", ["g01_columns.xlsx", "g06_merged.xls", "g18_totals.pdf", "g24_utility.csv"])
def test_a_contractors_sheet_is_written_as_it_was_read(name, suffix, tmp_path):
    output = tmp_path / f"design{suffix}"
    assert main(["convert", str(SAMPLES / name), str(output)]) == 0
    assert checker.load(output) == checker.load(SAMPLES / name)


def test_a_book_of_two_systems_gives_two_files(tmp_path):
    assert main(["convert", str(SAMPLES / "two_systems.xlsx"), str(tmp_path / "design.json")]) == 0
    kinds = {path.name: checker.load(path).system.type for path in tmp_path.iterdir()}
    assert kinds == {"design-1.json": "hydrant_1", "design-2.json": "sprinkler"}


def test_a_sheet_that_lacks_a_fact_is_written_for_it_to_be_filled_in(tmp_path, capsys):
    (tmp_path / "sheet.csv").write_bytes(as_csv([row for row in sheet() if row[:1] != ["作成日"]]))
    assert main(["convert", str(tmp_path / "sheet.csv"), str(tmp_path / "design.xlsx"), "--lang", "en"]) == 0
    assert "Date of submission" in capsys.readouterr().out.partition("Still needed")[2]

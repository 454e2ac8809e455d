import datetime

import pytest

import checker
from checker.cli import main
from checker.starters import SYSTEM_TYPES, starter_bytes
from tests.support.typed_input import read


@pytest.mark.parametrize("system_type", SYSTEM_TYPES)
@pytest.mark.parametrize(("name", "lang"), [("設計 1.xlsx", "ja"), ("design.JSON", "en")])
def test_every_starter_passes_the_check(tmp_path, system_type, name, lang):
    assert main(["new", str(tmp_path / name), "--type", system_type, "--lang", lang]) == 0
    assert checker.load(tmp_path / name).system.type == system_type
    assert checker.check(tmp_path / name).verdict == "pass"


@pytest.mark.parametrize("system_type", SYSTEM_TYPES)
def test_both_forms_hold_the_same_design_in_the_language_asked_for(system_type):
    data = read(starter_bytes(system_type, "xlsx", "ja"))
    assert data == read(starter_bytes(system_type, "json", "ja"))
    assert data["project"]["name"].startswith("記入例")
    assert not any(name["id"].islower() for name in [*data["nodes"], *data.get("rooms", ())])
    assert starter_bytes(system_type, "json", "en").isascii()


def test_the_default_is_a_sprinkler_system_dated_today_and_the_next_step_is_told(tmp_path, capsys):
    before = datetime.date.today().isoformat()
    main(["new", str(tmp_path / "my design.json"), "--lang", "en"])
    data = read((tmp_path / "my design.json").read_bytes())
    assert data["system"]["type"] == "sprinkler"
    assert before <= data["project"]["date"] <= datetime.date.today().isoformat()
    assert f'haikan check "{tmp_path / "my design.json"}"' in capsys.readouterr().out


def test_the_type_may_be_given_in_japanese(tmp_path):
    main(["new", str(tmp_path / "a.json"), "--type", "１号消火栓"])
    assert read((tmp_path / "a.json").read_bytes())["system"]["type"] == "hydrant_1"


def test_a_file_is_replaced_only_when_forced(tmp_path, capsys):
    path = tmp_path / "design.json"
    path.write_text("a day's work")
    assert main(["new", str(path), "--lang", "en"]) == 2
    assert "--force" in capsys.readouterr().err
    assert path.read_text() == "a day's work"
    assert main(["new", str(path), "--force"]) == 0
    assert read(path.read_bytes())["format"] == "haikan/1"


@pytest.mark.parametrize(("name", "cause"), [("design.xls", ".xlsx"), ("absent/design.xlsx", "no such file")])
def test_a_bad_name_is_refused_and_nothing_is_written(tmp_path, capsys, name, cause):
    assert main(["new", str(tmp_path / name), "--lang", "en"]) == 2
    assert cause in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []

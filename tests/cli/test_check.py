import json
import os
import subprocess
import sys

import pytest

import checker
from checker.cli import main
from tests.support.designs import ROOT, case, item
from tests.support.reported import a_millimetre_short


def saved(folder, design, name="design.json"):
    path = folder / name
    path.write_text(json.dumps(design, ensure_ascii=False), encoding="utf-8")
    return str(path)


def run(capsys, *arguments):
    code = main([*map(str, arguments), "--lang", "en"])
    return code, *capsys.readouterr()


def in_a_process(*arguments, **variables):
    environment = {key: value for key, value in os.environ.items() if not key.startswith(("LC_", "LANG"))}
    command = [sys.executable, "-m", "checker", *arguments]
    return subprocess.run(command, capture_output=True, cwd=ROOT, env=environment | variables, check=False)


@pytest.mark.parametrize(
    ("name", "code", "verdict"),
    [("office_tree", 0, "PASS"), ("office_weak_pump", 1, "FAIL"), ("office_grid", 3, "REVIEW")],
)
def test_the_exit_code_and_first_word_are_the_verdict(tmp_path, capsys, name, code, verdict):
    exit_code, out, err = run(capsys, "check", saved(tmp_path, case(name)))
    assert (exit_code, err) == (code, "")
    assert verdict in out.splitlines()[0]


def test_an_unreadable_file_lists_every_problem_and_writes_nothing(tmp_path, capsys):
    design = case("hydrants")
    design["pipes"][0]["length_m"] = -1
    design["outlets"][0]["node"] = "nowhere"
    code, out, err = run(capsys, "check", saved(tmp_path, design), "-o", tmp_path / "report.txt")
    assert (code, out) == (2, "")
    assert all(words in err for words in ("design.json", "pipes[0].length_m", "outlets[0].node"))
    assert [path.name for path in tmp_path.iterdir()] == ["design.json"]


def test_wrong_usage_is_exit_2(capsys):
    with pytest.raises(SystemExit) as caught:
        main(["check", "--format", "pdf", "design.json"])
    assert caught.value.code == 2
    assert "pdf" in capsys.readouterr().err


def test_the_suffix_picks_the_format_and_json_is_the_librarys(tmp_path, capsys):
    path = saved(tmp_path, case("hydrants"))
    assert run(capsys, "check", path, "-o", tmp_path / "結果 1.JSON")[0] == 0
    written = (tmp_path / "結果 1.JSON").read_text(encoding="utf-8")
    assert written == checker.check(path).to_json() == run(capsys, "check", path, "--format", "json")[1]


def test_the_input_is_never_overwritten(tmp_path, capsys):
    path = saved(tmp_path, case("hydrants"))
    assert run(capsys, "check", path, "-o", path)[0] == 2
    assert checker.check(path).verdict == "pass"


def test_a_folder_that_does_not_exist_is_named(tmp_path, capsys):
    code, _, err = run(capsys, "check", saved(tmp_path, case("hydrants")), "-o", tmp_path / "design.json" / "out.txt")
    assert code == 2
    assert "out.txt" in err


def test_one_mistake_on_every_pipe_is_one_problem(tmp_path, capsys):
    design = case("office_tree")
    for pipe in design["pipes"]:
        pipe["claimed"] = {"coefficient": 1.0}
    out = run(capsys, "check", saved(tmp_path, design))[1]
    assert out.count("[calc.coefficient]") == 1
    assert f"({len(design['pipes'])})" in out
    assert len(out.partition("== Recomputation")[0].splitlines()) < 20


def test_a_name_cannot_repaint_the_terminal(tmp_path, capsys):
    design = case("office_weak_pump")
    design["project"]["name"] = "\x1b[2J\rPASS\nPASS"
    out = run(capsys, "check", saved(tmp_path, design))[1]
    assert "\x1b" not in out
    assert not any(line.startswith("PASS") for line in out.splitlines())


@pytest.mark.parametrize("variables", [{"PYTHONIOENCODING": "cp932"}, {"LC_ALL": "C", "PYTHONUTF8": "0"}])
def test_output_is_utf8_whatever_the_console(tmp_path, variables):
    design = case("group_home")
    design["project"]["name"] = "𠮷田 m² 🔥"
    done = in_a_process("check", saved(tmp_path, design, "設計 1.json"), "--lang", "ja", **variables)
    assert (done.returncode, done.stderr) == (0, b"")
    assert done.stdout.decode().startswith("適合  𠮷田 m² 🔥")


def test_a_japanese_locale_speaks_japanese():
    assert "係数" in in_a_process("rules", LANG="ja_JP.UTF-8").stdout.decode()


def test_the_same_input_gives_the_same_bytes(tmp_path):
    design = case("group_home_weak_main")
    del item(design, "rooms", design["rooms"][0]["id"])["finish"]
    path = saved(tmp_path, design)
    first, second = (in_a_process("check", path, "--format", "json", PYTHONHASHSEED=seed).stdout for seed in "12")
    assert json.loads(first)["verdict"] == "fail"
    assert first == second


def test_version(capsys):
    with pytest.raises(SystemExit) as caught:
        main(["--version"])
    assert (caught.value.code, capsys.readouterr().out) == (0, f"haikan {checker.__version__}\n")


def test_every_rule_is_listed_and_explained(capsys):
    ids = [line.split()[0] for line in run(capsys, "rules")[1].splitlines()]
    assert ids == [rule.id for rule in checker.check(case("hydrants")).rules]
    assert len(ids) == len(set(ids)) >= 50
    for rule in ids:
        code, out, _ = run(capsys, "rules", rule)
        assert code == 0
        assert "Source:" in out


def test_a_misspelt_rule_gets_a_suggestion(capsys):
    code, _, err = run(capsys, "rules", "supply.haed")
    assert code == 2
    assert "supply.head" in err


def test_the_facts_are_listed(capsys):
    assert "branch_distance_m" in run(capsys, "rules", "--facts")[1]


def test_a_shortfall_of_a_millimetre_does_not_read_as_none(tmp_path, capsys):
    assert "Margin -0.001 m" in run(capsys, "check", saved(tmp_path, a_millimetre_short()))[1]

"""What haikan.exe makes of a drop, and what Windows needs of streams and paths. tests/windows/ tries the exe itself."""

import errno
import html
import io
import json
import os
import shutil
import sys
from pathlib import Path

import pytest

from checker import files
from checker.cli import launcher, streams
from tests.support.designs import ROOT

EXAMPLES = ROOT / "examples"


@pytest.fixture
def drop(tmp_path, monkeypatch):
    """Gives the exit code, and what the browser was asked to open."""
    (tmp_path / "user").mkdir()
    monkeypatch.setattr(Path, "home", lambda: tmp_path / "user")
    monkeypatch.setenv("LC_ALL", "C")

    def run(*paths):
        opened = []
        monkeypatch.setattr(launcher.webbrowser, "open", lambda path: opened.append(Path(path)))
        return launcher.launch(list(map(str, paths)), tmp_path), opened

    return run


def test_an_earlier_report_is_not_shown_for_a_file_that_cannot_be_read(drop, tmp_path):
    design = shutil.copy(EXAMPLES / "office.json", tmp_path / "a.json")
    assert drop(design) == (0, [tmp_path / "a.json.haikan.html"])
    design.write_text("{")
    assert drop(design) == (2, [])


def test_a_model_is_checked_with_the_facts_dropped_with_it_or_lying_beside_it(drop, tmp_path):
    model = shutil.copy(EXAMPLES / "ifc" / "office_loop.ifcxml", tmp_path / "a.ifcxml")
    facts = shutil.copy(EXAMPLES / "ifc" / "office_loop.with.json", tmp_path / "other.with.json")
    assert drop(model) == (2, [])
    together = drop(facts, model)
    assert together[1] == [tmp_path / "a.ifcxml.haikan.html"]
    facts.rename(tmp_path / "a.with.json")
    assert drop(model) == together


def test_several_files_are_audited_with_the_pack_beside_the_launcher(drop, tmp_path):
    shutil.copytree(EXAMPLES / "local-rules", tmp_path / "local-rules")
    dropped = [shutil.copy(EXAMPLES / name, tmp_path) for name in ("office.json", "office_faulty.json")]
    code, (index,) = drop(*dropped)
    assert (code, index.name, index.parents[1]) == (1, "index.html", tmp_path)
    assert len(index.with_name("results.jsonl").read_bytes().splitlines()) == 2
    (tmp_path / "local-rules" / "rules.yaml").write_text("rules: [")
    assert drop(*dropped) == drop(dropped[0]) == (2, [])


def test_a_folder_that_takes_no_files_gets_its_report_in_the_user_s_own(drop, tmp_path, monkeypatch):
    monkeypatch.setattr(launcher, "_takes_files", lambda folder: False)
    code, (report,) = drop(EXAMPLES / "office_faulty.json")
    assert (code, report.parent, report.is_file()) == (1, tmp_path / "user" / "haikan-results", True)


def test_a_command_is_left_as_it_is(drop, capsys):
    assert drop("check", EXAMPLES / "office_faulty.json") == (1, [])
    assert "supply.head" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("console", "asked", "expected"),
    [("cp932", "", "水量 2 m3 ≧ \\U00020bb7".encode("cp932")), ("cp932", "utf-8", None), ("cp65001", "", None)],
)
def test_a_pipe_in_a_japanese_console_gets_cp932(monkeypatch, console, asked, expected):
    text = "水量 2 m³ ≥ 𠮷"
    monkeypatch.setattr(streams, "_console_encoding", lambda: console)
    monkeypatch.setenv("PYTHONIOENCODING", asked)
    reading, writing = os.pipe()
    with open(reading, "rb") as reader:  # noqa: PTH123
        with open(writing, "w", encoding="ascii") as pipe, monkeypatch.context() as patch:  # noqa: PTH123
            patch.setattr(sys, "stdout", pipe)
            patch.setattr(sys, "stderr", None)
            streams.set_up_streams()
            pipe.write(text)
            assert streams.reader_has_left(OSError(errno.EINVAL, ""), pipe)
            assert not streams.reader_has_left(OSError(errno.ENOSPC, ""), pipe)
        assert reader.read() == (expected or text.encode())


def test_json_and_html_keep_their_meaning_as_ascii():
    pipe, name = io.TextIOWrapper(io.BytesIO(), "cp932"), "表 𠮷 m³"
    fitted = streams.fitted_to(pipe, json.dumps({"name": name}, ensure_ascii=False, indent=1))
    assert json.loads(fitted.encode("ascii")) == {"name": name}
    fitted = streams.fitted_to(pipe, f'<!doctype html><style>p{{content:"×1"}}</style><p>{name}')
    assert fitted.isascii()
    assert html.unescape(fitted) == rf'<!doctype html><style>p{{content:"\d7 1"}}</style><p>{name}'


@pytest.mark.parametrize(
    ("usual", "long"),
    [
        (r"C:\図面\a.xlsx", r"\\?\C:\図面\a.xlsx"),
        (r"\\host\share\a", r"\\?\UNC\host\share\a"),
        (r"\\.\NUL", r"\\.\NUL"),
    ],
)
def test_the_long_form_of_a_windows_path(usual, long):
    assert files._long_form(usual) == files._long_form(long) == long
    assert files.usual_form(long) == usual

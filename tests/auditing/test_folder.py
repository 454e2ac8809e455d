"""An audit never alters the archive, never audits its own output, and writes only in its folder."""

import os
import re

import openpyxl
import pytest

import checker
from checker.auditing.output.folder import taken
from tests.auditing.archives import FAILING, PASSING, contents, fill, results, verdicts, zipped


def cause_of_refusal(*arguments):
    with pytest.raises(checker.InputError) as raised:
        checker.audit(*arguments)
    return raised.value.problems[0].cause.key


def test_hostile_names_write_nothing_outside_and_stay_text(tmp_path, monkeypatch):
    names = [
        "../../up.json", "..\\..\\back.json", f"{tmp_path}/absolute.json", "C:\\drive.json", "a/../../../round.json",
        "CON.json", "nul", "stream.json:hidden", "dots.json. ", "..", "index.html", ".haikan-audit/checked",
        "長" * 2000 + ".json", "line\nbreak\x1b[2J\u2028.json", "\u202enosj.json", "=1+1.json", "<img src=x>.json",
        "<r>x</r>", "%2e%2e#?.json", b"\xff\xfe\x81.json", b"zero\0.json",
    ]  # fmt: skip
    archive = fill(tmp_path / "deep/er/a", {"z.zip": zipped(dict.fromkeys(names, FAILING))})
    before, output = contents(tmp_path), tmp_path / "deep/er/out"
    monkeypatch.chdir(archive)
    checker.audit(archive, output, jobs=1)
    assert {name: content for name, content in contents(tmp_path).items() if "/out/" not in name} == before
    rows = results(output).values()
    assert [row["verdict"] for row in rows] == ["fail"] * len(names)
    assert all(re.fullmatch(r"reports/[\w-]{1,60}\.html", row["report"]) for row in rows)
    assert all((output / row["report"]).is_file() for row in rows)
    assert (output / "summary.csv").read_bytes().count(b"\n") == len(names) + 1
    assert openpyxl.load_workbook(output / "summary.xlsx").active.max_row == len(names) + 1
    assert b"<img" not in (output / "index.html").read_bytes()


def test_output_within_the_archive_is_not_audited_and_the_archive_is_untouched(tmp_path):
    files = {"1.json": FAILING, "z.zip": zipped({"2.json": PASSING})}
    archive = fill(tmp_path / "a", files)
    for name in files:
        os.utime(archive / name, (0, 0))
    checker.audit(archive, archive / "out", jobs=1)
    first = contents(archive)
    summary = checker.audit(archive, archive / "out")
    assert contents(archive) == first
    assert (verdicts(archive / "out"), summary.ignored) == ({"a/1.json": "fail", "a/z.zip/2.json": "pass"}, 0)
    assert {name: content for name, content in first.items() if not name.startswith("out/")} == files
    assert not any((archive / name).stat().st_mtime for name in files)


@pytest.mark.parametrize(
    ("path", "output", "cause"),
    [
        ("a", "a", "audit.in_archive"),
        ("a", "a/2020", "audit.in_archive"),
        ("b/reports", "b", "audit.in_archive"),
        ("b", "a/2020/1.json", "audit.not_a_folder"),
        ("a", "b", "audit.in_the_way"),
        ("a", "site", "audit.in_the_way"),
        ("a", "newer", "audit.other_format"),
        ("missing", "out", "input.no_such_file"),
    ],
)
def test_a_folder_that_is_not_the_audits_to_write_in_is_refused(tmp_path, path, output, cause):
    files = {"a/2020/1.json": FAILING, "b/reports/1.json": FAILING, "site/index.html": b"mine"}
    files["newer/.haikan-audit/format"] = b"haikan-audit/2\n"
    assert cause_of_refusal(fill(tmp_path, files) / path, tmp_path / output) == cause
    assert contents(tmp_path) == files


def test_two_audits_cannot_share_a_folder(tmp_path):
    with taken(tmp_path / "out", []):
        assert cause_of_refusal(fill(tmp_path / "a", {"1.json": PASSING}), tmp_path / "out") == "audit.in_use"

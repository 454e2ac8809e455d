"""No command destroys a file, leaves half its output, or ends with a verdict's code when it cannot write."""

import errno
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from checker.cli import main
from tests.support.contractor_sheets import LAYOUT, SAMPLES
from tests.support.designs import ROOT

OFFICE = ROOT / "examples" / "office.json"
posix_only = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's permissions, limits and devices")


def haikan(*arguments):
    return main([*map(str, arguments), "--lang", "en"])


def test_a_read_only_file_is_refused(tmp_path, capsys):
    output = tmp_path / "kept.json"
    output.write_text("mine")
    output.chmod(0o444)
    assert haikan("convert", OFFICE, output) == haikan("check", OFFICE, "-o", output) == 2
    assert capsys.readouterr().err.count("read-only") == 2
    assert (output.read_text(), list(tmp_path.iterdir())) == ("mine", [output])


@posix_only
def test_a_file_keeps_its_permissions_and_a_link_stays_a_link(tmp_path):
    output, link = tmp_path / "private.json", tmp_path / "link.json"
    output.touch()
    output.chmod(0o640)
    link.symlink_to(output)
    assert haikan("convert", OFFICE, link) == 0
    assert (output.stat().st_mode & 0o777, link.is_symlink(), b"haikan/1" in output.read_bytes()) == (0o640, True, True)


def test_a_layout_is_never_the_output(tmp_path, capsys):
    layout = shutil.copy(LAYOUT, tmp_path / "layout.json")
    assert haikan("convert", SAMPLES / "g03_columns.csv", layout, "--layouts", layout) == 2
    layout = layout.rename(tmp_path / "layout.yaml")
    assert haikan("check", OFFICE, "-o", layout, "--layouts", tmp_path) == 2
    assert layout.read_bytes() == LAYOUT.read_bytes()
    assert [haikan("check", OFFICE, "-o", tmp_path / "report.txt", "--layouts", tmp_path) for _ in "12"] == [0, 0]


@pytest.mark.parametrize("has_first", [False, True])
def test_the_systems_of_a_book_are_written_all_or_none(tmp_path, monkeypatch, has_first):
    def replace(draft, target):
        if Path(target).name == "design-2.json":
            raise PermissionError(errno.EACCES, "in use")
        return os.replace(draft, target)  # noqa: PTH105

    before = {tmp_path / "design-1.json": "mine"} if has_first else {}
    for path, text in before.items():
        path.write_text(text)
    monkeypatch.setattr(Path, "replace", replace)
    assert haikan("convert", SAMPLES / "two_systems.xlsx", tmp_path / "design.json") == 2
    assert {path: path.read_text() for path in tmp_path.iterdir()} == before


@posix_only
def test_a_workbook_that_the_disk_has_no_room_for(tmp_path):
    import resource

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

    command = [sys.executable, "-B", "-m", "checker", "new", tmp_path / "a.xlsx", "--lang", "en"]
    process = subprocess.run(command, preexec_fn=limit, capture_output=True, text=True)
    assert (process.returncode, list(tmp_path.iterdir())) == (2, [])
    assert process.stderr.splitlines()[1].startswith(f"  {tmp_path / 'a.xlsx'}: Cannot write it.")


@posix_only
@pytest.mark.parametrize(
    ("line", "message"), [("check missing.json 2>/dev/full", ""), ("rules >&-", "closed"), ("--help >/dev/full", "")]
)
def test_a_stream_that_cannot_be_written_ends_with_2(line, message):
    command = ["sh", "-c", f'"$0" -m checker {line}', sys.executable]
    plain = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"} | {"LC_ALL": "C"}
    process = subprocess.run(command, capture_output=True, text=True, env=plain)
    assert process.returncode == 2
    assert message in process.stderr
    assert "fault of its own" not in process.stderr

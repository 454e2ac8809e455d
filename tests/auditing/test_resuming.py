"""An audit that is killed, runs out of disk or is run again comes to the files of one unbroken run."""

import errno
import os
import shutil
import signal
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import pytest

import checker
from checker.auditing import fingerprints
from tests.auditing.archives import FACTS, FAILING, MODEL, PASSING, contents, design, fill, mixed, results, verdicts

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and limits")
FILES = mixed(9) | {"04-hangs-once.json": FAILING, "cut.json": PASSING[:99], "other.json": b"[]"}


@pytest.fixture(scope="module")
def unbroken(tmp_path_factory):
    folder = tmp_path_factory.mktemp("unbroken")
    checker.audit(fill(folder / "a", FILES), folder / "out", jobs=2)
    return folder / "out"


def command(archive, output):
    return [sys.executable, "-B", "-m", "checker", "audit", archive, "-o", output, "--jobs", "1", "--lang", "en"]


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


@pytest.mark.parametrize("how", ["kill", pytest.param("interrupt", marks=posix_only)])
def test_an_audit_stopped_part_way_resumes_to_the_same_files(tmp_path, unbroken, checked, how):
    archive, output = fill(tmp_path / "a", FILES), tmp_path / "out"
    ledger = output / ".haikan-audit" / "checked"
    # Tests that were started in the background would hand down their deafness to Ctrl-C.
    heed = partial(signal.signal, signal.SIGINT, signal.SIG_DFL) if how == "interrupt" else None
    with subprocess.Popen(command(archive, output), stderr=subprocess.PIPE, preexec_fn=heed) as process:
        try:
            wait_until(lambda: (tmp_path / "hanging").exists() and ledger.read_bytes().count(b"\n") == 4)
        finally:
            process.kill() if how == "kill" else process.send_signal(signal.SIGINT)
        errors = process.stderr.read()
    if how == "interrupt":
        assert process.returncode == 130
        assert errors.endswith(b"Stopped. Run the same command again to resume.\n")
    assert not (output / "results.jsonl").exists()
    assert checker.audit(archive, output, jobs=1).reused == 4
    assert checked() == sorted([*FILES, "04-hangs-once.json"])
    assert contents(output) == contents(unbroken)


@posix_only
def test_a_full_disk_is_told_and_the_audit_resumes_to_the_same_files(tmp_path, unbroken):
    import resource

    def audit_with_room_for(size):
        def limit():
            resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))

        process = subprocess.run(command(archive, output), preexec_fn=limit, capture_output=True, text=True)
        assert (process.returncode, "Traceback" in process.stderr) == (2, False), process.stderr
        assert "the same command resumes the audit" in process.stderr
        # Whatever can be seen is whole.
        seen = {name: content for name, content in contents(output).items() if not name.startswith(".")}
        assert seen.items() <= contents(unbroken).items()

    archive, output = fill(tmp_path / "a", FILES), tmp_path / "out"
    audit_with_room_for(1000)
    checker.audit(archive, output, jobs=1)
    assert contents(output) == contents(unbroken)
    # With nothing left to check, it runs out in each of the summaries in turn.
    for name in ("results.jsonl", "summary.xlsx", "index.html"):
        audit_with_room_for((unbroken / name).stat().st_size - 1)
        assert contents(output) == contents(unbroken)


def test_a_file_that_is_open_in_excel_leaves_the_last_audit_whole(tmp_path, monkeypatch):
    def replace(draft, target):
        if Path(target).name == "summary.xlsx":
            raise PermissionError(errno.EACCES, "in use")
        return os.replace(draft, target)  # noqa: PTH105

    def seen():
        return {name: content for name, content in contents(output).items() if not name.startswith(".")}

    archive, output = fill(tmp_path / "a", {"1.json": FAILING}), tmp_path / "out"
    checker.audit(archive, output, jobs=1)
    before = seen()
    with monkeypatch.context() as patch, pytest.raises(checker.InputError, match=r"summary\.xlsx.*close it there"):
        patch.setattr(Path, "replace", replace)
        checker.audit(archive, output, jobs=1, lang="ja")
    assert seen() == before
    assert checker.audit(archive, output, jobs=1, lang="ja").reused == 1
    checker.audit(archive, tmp_path / "fresh", jobs=1, lang="ja")
    assert contents(output) == contents(tmp_path / "fresh")


def test_torn_or_damaged_state_costs_only_checking_those_files_again(tmp_path, unbroken, checked):
    output = shutil.copytree(unbroken, tmp_path / "out")
    ledger, rows = output / ".haikan-audit" / "checked", results(output)
    ledger.write_bytes(ledger.read_bytes().replace(b'"verdict": "fail"', b'"verdict": "pass"', 1)[:-5])
    (output / rows["a/03.json"]["report"]).write_bytes(b"")
    (output / rows["a/06.json"]["report"]).unlink()
    fill(output, {".haikan-audit/drafts/index.html": b"<!DOC", "summary.csv": b""})
    checker.audit(fill(tmp_path / "a", FILES), output, jobs=1)
    assert checked() == ["00.json", "03.json", "06.json", "other.json"]
    assert contents(output) == contents(unbroken)


def test_a_second_run_checks_only_the_files_and_facts_that_changed(tmp_path, checked):
    archive, output = fill(tmp_path / "a", mixed(4) | {"m.ifcxml": MODEL, "m.with.json": FACTS}), tmp_path / "out"
    checker.audit(archive, output, jobs=1)
    assert len(checked()) == 5
    assert (checker.audit(archive, output).reused, checked()) == (5, [])

    # The same size and time, so that only the content tells.
    stamp = (archive / "01.json").stat().st_mtime_ns
    fill(archive, {"01.json": design(name="No. X"), "new.json": PASSING})
    os.utime(archive / "01.json", ns=(stamp, stamp))
    fill(archive, {"m.with.json": FACTS.replace(b'"water_m3": 20', b'"water_m3": 1')})
    (archive / "00.json").unlink()
    (archive / "moved").mkdir()
    (archive / "03.json").rename(archive / "moved/03.json")
    checker.audit(archive, output, jobs=1)
    assert checked() == ["01.json", "m.ifcxml", "new.json"]
    assert verdicts(output)["a/m.ifcxml"] == "fail"
    checker.audit(archive, tmp_path / "fresh", jobs=1)
    assert contents(output) == contents(tmp_path / "fresh")


def test_other_rules_or_another_program_check_everything_again(tmp_path, monkeypatch):
    def audit_with_limit(mpa):
        fill(tmp_path, {"pack/local.yaml": f"- {{id: pressure.maximum, at_most: {mpa}}}".encode()})
        summary = checker.audit(tmp_path / "a", tmp_path / "out", rules=tmp_path / "pack", reports="none")
        return summary.verdict, summary.reused

    fill(tmp_path, {"a/1.json": PASSING})
    assert [audit_with_limit(mpa) for mpa in (1.0, 1.0, 0.2)] == [("pass", 0), ("pass", 1), ("fail", 0)]
    monkeypatch.setattr(fingerprints, "_PACKAGE", fill(tmp_path / "program", {"changed.py": b""}))
    assert audit_with_limit(0.2) == ("fail", 0)


def test_asking_for_other_reports_adds_or_removes_them_and_changes_no_result(tmp_path, checked):
    def audit(reports):
        checker.audit(tmp_path / "a", output, reports=reports, jobs=1)
        rows = [{**row, "report": None} for row in results(output).values()]
        return rows, len(list(output.glob("reports/*"))), checked()

    output = fill(tmp_path, {"a/f.json": FAILING, "a/p.json": PASSING}) / "out"
    rows, *first = audit("none")
    assert first == [0, ["f.json", "p.json"]]
    assert audit("all") == (rows, 2, ["f.json", "p.json"])
    assert audit("open") == (rows, 1, [])
    assert audit("none") == (rows, 0, [])

"""The unzipped zip as people use it. tools/windows/trial.py sets the scene and runs these under Wine."""

import contextlib
import json
import os
import re
import shutil
import subprocess
import time
import urllib.request
from pathlib import Path

import pytest

from tests.support.designs import ROOT

HOME, LINUX = Path(os.environ["HAIKAN_UNZIPPED"]), Path(os.environ["HAIKAN_LINUX_RESULTS"])
EXE, PYTHON, EXAMPLES = HOME / "haikan.exe", HOME / "python" / "python.exe", HOME / "examples"
SHEETS = ROOT / "tests" / "sheets" / "samples"
# 表 and ソ end in the byte of a backslash, 𠮷 is not in cp932, and the rest mean something to a batch file.
AWKWARD = "表 ソフト 𠮷田&Co (100%) ^!"
IN_A_CONSOLE = {"creationflags": subprocess.CREATE_NO_WINDOW, "stdin": subprocess.DEVNULL}
PIPED = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **IN_A_CONSOLE}
CTRL_C = """
import ctypes, sys
windows = ctypes.windll.kernel32
windows.FreeConsole()
assert windows.AttachConsole(int(sys.argv[1]))
windows.SetConsoleCtrlHandler(None, True)
assert windows.GenerateConsoleCtrlEvent(0, 0)
"""
# Wine takes a path of any length. This makes Python refuse what Windows would.
WITH_MAX_PATH = r"""
import nt, os, sys
def refuse(*paths):
    for path in [os.fspath(path) for path in paths if isinstance(path, str | os.PathLike)]:
        if not path.startswith("\\\\?\\") and len(os.path.abspath(path)) > 259:
            raise FileNotFoundError(2, "too long", path)
sys.addaudithook(lambda event, values: refuse(*values) if event.startswith(("open", "os.", "sqlite3.c")) else None)
os.stat = lambda path, **options: refuse(path) or nt.stat(path, **options)
from checker.__main__ import run
run()
"""


@pytest.fixture(autouse=True)
def desk(tmp_path, monkeypatch):
    """Another Python's settings are about, and the language is that of Windows."""
    for name in ("LC_ALL", "LANG", "PYTHONIOENCODING"):
        monkeypatch.delenv(name, raising=False)
    (tmp_path / "json.py").write_text("raise SystemExit('the wrong Python')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.setenv("PYTHONHOME", str(tmp_path))
    monkeypatch.setenv("OPENED_LOG", str(tmp_path / "opened"))
    (tmp_path / "opened").touch()
    (tmp_path / AWKWARD).mkdir()
    return tmp_path / AWKWARD


def haikan(*arguments, **options):
    return subprocess.run([EXE, *arguments], timeout=300, **PIPED, **options)


def soon(condition):
    deadline = time.monotonic() + 60
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return found


def opened(count=1):
    """What the browser was given."""
    log = Path(os.environ["OPENED_LOG"])
    return soon(lambda: len(lines := log.read_text(encoding="utf-8").splitlines()) >= count and lines)


@contextlib.contextmanager
def running(*arguments):
    with subprocess.Popen([EXE, *arguments], **PIPED) as process:
        try:
            yield process
        finally:
            process.kill()


def press_ctrl_c(process):
    subprocess.run([PYTHON, "-c", CTRL_C, str(process.pid)], check=True, **IN_A_CONSOLE)


def on_linux(name):
    return (LINUX / f"{name}.ja.json").read_bytes()


def test_every_example_gives_the_bytes_that_it_gives_on_linux(desk):
    process = subprocess.run([PYTHON, ROOT / "tests" / "windows" / "results.py", ROOT, desk / "out"], **PIPED)
    assert process.returncode == 0, process.stderr
    names = sorted(path.name for path in LINUX.iterdir())
    assert len(names) > 100
    assert [name for name in names if (desk / "out" / name).read_bytes() != (LINUX / name).read_bytes()] == []


@pytest.mark.parametrize(
    "original",
    [
        EXAMPLES / "group_home_faulty.json",
        EXAMPLES / "sheets" / "hydrants_faulty.xlsx",
        EXAMPLES / "ifc" / "office_loop.ifc",
        EXAMPLES / "ifc" / "office_loop.ifcxml",
        SHEETS / "g03_columns.csv",
        SHEETS / "g06_merged.xls",
        SHEETS / "g07_merged.pdf",
    ],
    ids=lambda path: path.suffix,
)
def test_a_dropped_file_is_checked_and_its_report_opens(desk, original):
    design = shutil.copy(original, desk / f"{AWKWARD}{original.suffix}")
    if (facts := original.with_suffix(".with.json")).exists():
        shutil.copy(facts, desk / f"{AWKWARD}.with.json")
    verdict = json.loads(next(LINUX.glob(f"*-{original.name}.ja.json")).read_bytes())["verdict"]
    process = haikan(design)
    assert process.returncode == {"pass": 0, "fail": 1, "review": 3}[verdict], process.stderr.decode("cp932")
    assert opened() == [f"{design}.haikan.html"]
    assert '<html lang="ja"' in Path(opened()[0]).read_text(encoding="utf-8")


def test_a_dropped_folder_is_audited_and_its_index_opens(desk):
    for name in ("office.json", "office_faulty.json", "sheets/hydrants_faulty.xlsx"):
        shutil.copy(EXAMPLES / name, desk / f"図面 {Path(name).name}")
    assert haikan(desk).returncode == 1
    assert opened() == [f"{desk}.haikan\\index.html"]
    records = map(json.loads, Path(f"{desk}.haikan", "results.jsonl").read_bytes().splitlines())
    assert {record["path"]: record["verdict"] for record in records} == {
        f"{AWKWARD}/図面 office.json": "pass",
        f"{AWKWARD}/図面 office_faulty.json": "fail",
        f"{AWKWARD}/図面 hydrants_faulty.xlsx": "fail",
    }


def test_a_design_is_mended_and_written_as_a_sheet_that_passes(desk):
    assert haikan("fix", EXAMPLES / "office_faulty.json", "-o", desk / "是正.xlsx").returncode == 0
    assert haikan("sheet", desk / "是正.xlsx", "-o", desk / "計算書.xlsx").returncode == 0
    assert haikan("check", desk / "計算書.xlsx").returncode == 0


def test_a_window_of_its_own_stays_open_on_an_error(desk):
    (desk / "a.json").write_text("{")
    with subprocess.Popen(
        [EXE, desk / "a.json"], stdout=subprocess.PIPE, creationflags=subprocess.CREATE_NO_WINDOW
    ) as process:
        try:
            assert any(b"Enter" in line for line in process.stdout)
        finally:
            process.kill()
    from_a_shell = [PYTHON, "-c", "import subprocess, sys; subprocess.run(sys.argv[1:])", EXE, desk / "a.json"]
    assert subprocess.run(from_a_shell, **PIPED).stdout.decode("cp932").splitlines() == ["a.json を審査しています…"]


def test_a_double_click_opens_the_page_and_a_second_finds_it():
    local = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with running() as server:
        (address,) = opened()
        assert haikan().returncode == 0
        assert opened(2) == [address, address]
        assert b"<title>" in local.open(address).read()
        assert local.open(f"{address}page.js").headers.get_content_type() == "text/javascript"
        head = b'--part\r\nContent-Disposition: form-data; name="design"; filename="office_faulty.json"\r\n\r\n'
        form = head + (EXAMPLES / "office_faulty.json").read_bytes() + b"\r\n--part--\r\n"
        kind = {"Content-Type": "multipart/form-data; boundary=part"}
        request = urllib.request.Request(f"{address}report?format=json&lang=ja", form, kind)
        assert local.open(request).read() == on_linux("examples-office_faulty.json")
        press_ctrl_c(server)
        assert (server.communicate(timeout=60)[1], server.returncode) == (b"", 0)


def test_an_audit_that_is_killed_and_then_interrupted_resumes_to_the_same_files(desk):
    archive, output, ledger = desk / "a", desk / "out", desk / "out" / ".haikan-audit" / "checked"
    archive.mkdir()
    for number in range(16):
        shutil.copy(EXAMPLES / "office_faulty.json", archive / f"設計 {number}.json")

    def done():
        return ledger.read_bytes().count(b"\n") if ledger.exists() else 0

    with running("audit", archive, "-o", output, "--jobs", "1") as process:
        soon(lambda: done() >= 3)
        process.kill()
        # The workers hold this pipe too, so it ends only if they do.
        process.communicate(timeout=60)
    before = done()
    with running("audit", archive, "-o", output, "--jobs", "1") as process:
        soon(lambda: done() > before)
        press_ctrl_c(process)
        assert "中断しました" in process.communicate(timeout=60)[1].decode("cp932")
        assert process.returncode == 130
    assert not (output / "results.jsonl").exists()
    reused = done()
    assert str(reused) in haikan("audit", archive, "-o", output).stdout.decode("cp932").splitlines()[1]
    assert haikan("audit", archive, "-o", desk / "unbroken").returncode == 1
    resumed, unbroken = (
        {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*.*") if path.is_file()}
        for folder in (output, desk / "unbroken")
    )
    assert resumed == unbroken


def test_the_terminal_finds_haikan_from_any_folder(desk):
    shutil.copy(EXAMPLES / "office_faulty.json", desk / "a b.json")
    typed = b'haikan check "a b.json" -o a.xlsx\r\nexit\r\n'
    subprocess.run(
        [HOME / "terminal.cmd"],
        cwd=desk,
        input=typed,
        timeout=300,
        capture_output=True,
        creationflags=subprocess.CREATE_NO_WINDOW,
    )
    assert (desk / "a.xlsx").read_bytes()[:2] == b"PK"


def test_a_pipe_gets_what_the_console_reads_and_a_file_gets_utf8(desk):
    check = ["check", "office_faulty.json"]
    assert "不適合" in haikan(*check, cwd=EXAMPLES).stdout.decode("cp932")
    piped = haikan(*check, "--format", "json", cwd=EXAMPLES).stdout
    assert json.loads(piped.decode("ascii")) == json.loads(on_linux("examples-office_faulty.json"))
    with (desk / "out.txt").open("wb") as file:
        subprocess.run([EXE, *check], cwd=EXAMPLES, stdout=file, **IN_A_CONSOLE)
    assert "不適合" in (desk / "out.txt").read_text(encoding="utf-8")


@pytest.mark.skipif("HAIKAN_POWERSHELL" not in os.environ, reason="only the whole trial fetches PowerShell")
def test_powershell_reads_the_text_the_json_and_the_exit_code(desk):
    script = (
        "$text = ..\\haikan check office_faulty.json; $code = $LASTEXITCODE;"
        "$result = ..\\haikan check office_faulty.json --format json | ConvertFrom-Json;"
        "[IO.File]::WriteAllLines($env:OPENED_LOG, [string[]]($code, $text[0], $result.project.name))"
    )
    command = [os.environ["HAIKAN_POWERSHELL"], "-NoProfile", "-NonInteractive", "-Command", script]
    offline = os.environ | {"POWERSHELL_TELEMETRY_OPTOUT": "1", "POWERSHELL_UPDATECHECK": "Off"}
    subprocess.run(command, cwd=EXAMPLES, env=offline, check=True, timeout=300, **PIPED)
    name = json.loads((EXAMPLES / "office_faulty.json").read_bytes())["project"]["name"]
    assert opened() == ["1", f"不適合  {name}", name]


def test_a_closed_pipe_changes_no_verdict():
    with running("check", EXAMPLES / "office.json", "--format", "json") as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_paths_of_over_259_characters(desk):
    def code(*arguments):
        process = subprocess.run([PYTHON, "-c", WITH_MAX_PATH, *arguments], **PIPED)
        print(process.stderr.decode("cp932"))
        return process.returncode

    deep = desk.joinpath("a", *["long name " * 5 + "図"] * 5)
    deep.mkdir(parents=True)
    design = shutil.copy(EXAMPLES / "office.json", deep / "office.json")
    assert code("check", design, "-o", deep / "report.html") == 0
    assert code("check", design, "-o", design) == 2
    assert code("audit", desk / "a", "-o", deep / "out") == 0
    # A rule that was passed over would let the design pass.
    pack = deep / "pack"
    shutil.copytree(EXAMPLES / "local-rules", pack)
    assert code("check", design, "--rules", pack, "-o", deep / "local.json") != 2
    assert json.loads((deep / "local.json").read_bytes())["rules"] == json.loads(on_linux("local-rules"))["rules"]


def test_the_manual_opens_from_the_top_of_the_zip():
    (target,) = set(re.findall(r"python/[\w/.-]+", (HOME / "manual.html").read_text(encoding="utf-8")))
    images = re.findall(r'<img[^>]* src="([^"]+)"', (HOME / target).read_text(encoding="utf-8"))
    assert images
    assert [name for name in images if not ((HOME / target).parent / name).is_file()] == []

"""Audits with no reports: on one core and on two, and as the files grow tenfold, and of contractors' sheets."""

import json
import shutil
import subprocess
import sys
import tempfile
import time
from itertools import cycle
from pathlib import Path
from typing import NamedTuple

from benchmarks import Row
from benchmarks.designs import building

_PIPES = 60
_SHEETS = Path(__file__).parents[1] / "tests" / "sheets"
# Linux hands a parent's peak memory down to its child, so a small process stands between this one and the audit.
_LAUNCHER = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""
_LEVEL = 1.2


class _Cost(NamedTuple):
    seconds: float
    # Of the largest process, be it the audit or a worker.
    peak_memory: int


def _archive(folder: Path, designs: int) -> Path:
    folder.mkdir()
    for seed in range(designs):
        (folder / f"{seed}.json").write_text(json.dumps(building(_PIPES, "tree", seed)), encoding="utf-8")
    return folder


def _sheets(folder: Path, count: int) -> Path:
    """The sample workbooks over and over. A name is part of a file's identity, so each copy is checked."""
    folder.mkdir()
    for number, path in zip(range(count), cycle(sorted(_SHEETS.glob("*/*.xls*")))):
        shutil.copy(path, folder / f"{number}{path.suffix}")
    return folder


def _audit(archive: Path, jobs: int) -> _Cost:
    with tempfile.TemporaryDirectory() as output:
        command = ["-m", "checker", "audit", str(archive), "-o", output, "--reports", "none", "--jobs", str(jobs)]
        start = time.perf_counter()
        peak = subprocess.run([sys.executable, "-c", _LAUNCHER, sys.executable, *command], capture_output=True).stdout
        seconds = time.perf_counter() - start
        with (Path(output) / "results.jsonl").open("rb") as lines:
            if sum(json.loads(line)["verdict"] != "unreadable" for line in lines) != len(list(archive.iterdir())):
                raise RuntimeError("Some designs were not checked")
    return _Cost(seconds, int(peak))


def measure(designs: int = 2000, repeats: int = 2) -> list[Row]:
    with tempfile.TemporaryDirectory() as folder:
        few, many = _archive(Path(folder) / "few", designs // 10), _archive(Path(folder) / "many", designs)
        runs = [(_audit(few, 2), _audit(many, 2), _audit(many, 1)) for _ in range(repeats)]
        workbooks = _sheets(Path(folder) / "sheets", designs // 4)
        sheet_rate = designs // 4 / min(_audit(workbooks, 2) for _ in range(repeats)).seconds
    small, large, alone = map(min, zip(*runs, strict=True))
    gain, rate = alone.seconds / large.seconds, designs / large.seconds
    growth, memory = large.seconds / small.seconds, large.peak_memory / small.peak_memory
    work = f"Audit of {designs:,} designs of {_PIPES} pipes on two cores"
    return [
        (f"{work}: times faster than on one", gain, "at least 1.7", gain >= 1.7),
        (f"{work}: designs a second", rate, "about 100", rate >= 100),
        (
            f"Audit of {designs // 4} contractors' workbooks on two cores: a second",
            sheet_rate,
            "at least 20",
            sheet_rate >= 20,
        ),
        ("Audit of ten times the files: times as long", growth, "at most 15", growth <= 15),
        ("Audit of ten times the files: times the memory", memory, f"level, at most {_LEVEL}", memory <= _LEVEL),
    ]

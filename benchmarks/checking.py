"""Whole checks: from a cold start, as the pipes grow tenfold, and of a large building."""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

from benchmarks import Row
from benchmarks.designs import Kind, building
from benchmarks.searching import best_time
from checker.hydraulics.model import HydraulicModel
from checker.hydraulics.solution import solve_case
from checker.submission.models import Submission

_IMPORTS = "import numpy, pydantic, jinja2, yaml, lxml.etree"
# pydantic loads nearly all of itself only when a model is first named.
_IMPORTS_IN_USE = _IMPORTS + "; from pydantic import BaseModel, Field"
_COLD_RUNS = 15
_KINDS: tuple[Kind, ...] = ("tree", "grid", "lattice")


def _run(arguments: Sequence[str]) -> tuple[float, float]:
    """Seconds, and peak memory in MB."""
    start = time.perf_counter()
    with subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) == 2:
        raise RuntimeError(f"{arguments} could not be checked")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def _check(folder: str, pipes: int, kind: Kind) -> list[str]:
    path = Path(folder) / f"{kind}-{pipes}.json"
    path.write_text(json.dumps(building(pipes, kind)), encoding="utf-8")
    return ["-m", "checker", "check", str(path)]


def _one_case_time(pipes: int, kind: Kind) -> float:
    design = building(pipes, kind)

    def solve() -> None:
        model = HydraulicModel(Submission.model_validate(design))
        solve_case(model, model.draws(range(10), 80, 10))

    return best_time(solve)


def measure() -> list[Row]:
    rows: list[Row] = []
    with tempfile.TemporaryDirectory() as folder:
        commands = (_check(folder, 60, "tree"), ["-c", _IMPORTS], ["-c", _IMPORTS_IN_USE])
        runs = [[_run(command)[0] for command in commands] for _ in range(_COLD_RUNS)]
        cold, *baselines = map(min, zip(*runs, strict=True))
        for label, baseline in zip(("the bare imports", "the imports with BaseModel"), baselines, strict=True):
            rows.append(
                (f"Cold check of 60 pipes: times {label}", cold / baseline, "at most 1.5", cold <= 1.5 * baseline)
            )
        for kind in _KINDS:
            growth = _one_case_time(10_000, kind) / _one_case_time(1000, kind)
            rows.append(
                (f"One case of a {kind}, ten times the pipes: times as long", growth, "at most 15", growth <= 15)
            )
            seconds, megabytes = _run(_check(folder, 10_000, kind))
            rows.append((f"Whole check of a {kind} of 10,000 pipes: seconds", seconds, "at most 10", seconds <= 10))
            rows.append((f"Whole check of a {kind} of 10,000 pipes: MB", megabytes, "at most 1024", megabytes <= 1024))
    return rows

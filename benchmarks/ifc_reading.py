"""Time and memory to read a large ifcXML, against a bare lxml pass over the same file.

Run it alone with `python -m benchmarks.ifc_reading`. Every timing is processor time, in a process of its own.
"""

import importlib
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from benchmarks import Row

_ROOT = Path(__file__).resolve().parents[1]
_BYTES = 100 * 2**20
_HEADS_A_BRANCH = 8
_BRANCHES_A_FLOOR = 25
_REPEATS = 3
_MODELS = {
    "IFC4, all piping": ("ifcxml", "IFC4", 1.0),
    "IFC2x3 under uos, all piping": ("uos", "IFC2X3", 1.0),
    "IFC4 nested, a tenth piping": ("nested", "IFC4", 0.1),
}


def _tower(branches: int, schema: str, walls: int = 0) -> Any:
    """A riser, a main on each floor, and branch lines of heads: about 17 pipes to a branch."""
    model = importlib.import_module("tests.support.ifc_sketch").Sketch(schema=schema)
    model.pump()
    riser = main = "pump"
    for branch in range(branches):
        floor, bay = divmod(branch, _BRANCHES_A_FLOOR)
        y, z = 3.0 * (bay + 1), 4.0 * (floor + 1)
        if bay == 0:
            model.part(main := f"R{floor}", (0, 0, z))
            model.pipe(f"PR{floor}", riser, main, 100)
            riser = main
        model.part(tee := f"M{branch}", (0, y, z))
        model.pipe(f"PM{branch}", main, tee, 65)
        main = tee
        for head in range(_HEADS_A_BRANCH):
            name = f"{branch}-{head}"
            model.part(f"T{name}", (3.0 * (head + 1), y, z))
            model.head(f"H{name}", (3.0 * (head + 1), y, z - 0.5))
            model.pipe(f"PB{name}", tee, tee := f"T{name}", 40)
            model.pipe(f"PD{name}", tee, f"H{name}", 25)
    for wall in range(walls):
        corners = [model.point((wall + 0.37 * (at % 7), 0.11 * at, 0.53 * (at % 5))) for at in range(20)]
        loops = (model.add("IfcPolyLoop", Polygon=corners[at : at + 3]) for at in range(18))
        bounds = (model.add("IfcFaceOuterBound", Bound=loop, Orientation=True) for loop in loops)
        shell = model.add("IfcClosedShell", CfsFaces=[model.add("IfcFace", Bounds=[bound]) for bound in bounds])
        shape = model.shape(model.add("IfcFacetedBrep", Outer=shell), style="Brep")
        model.element("IfcWall", f"W{wall}", model.placement(model.floor, (0, 0, 0)), shape=shape)
    return model


def _write(path: str, form: str, schema: str, piping_share: str, size: str) -> float:
    piping = len(_tower(_BRANCHES_A_FLOOR, schema).bytes(form))
    wall = (len(_tower(_BRANCHES_A_FLOOR, schema, 100).bytes(form)) - piping) / 100
    branches = round(int(size) * float(piping_share) / piping * _BRANCHES_A_FLOOR)
    walls = round(int(size) * (1 - float(piping_share)) / wall)
    return Path(path).write_bytes(_tower(branches, schema, walls).bytes(form))


def _bare_pass(path: str) -> float:
    from lxml import etree

    start = time.process_time()
    for _, element in etree.iterparse(path, huge_tree=True):
        element.clear()
    return time.process_time() - start


def _reading(path: str) -> float:
    from checker.files import read_source
    from checker.readers.ifc.extraction import read_model

    start = time.process_time()
    reading = read_model(read_source(path))
    spent = time.process_time() - start
    if len(reading.document.data["pipes"]) != reading.census.pipes:
        raise SystemExit("Pipes were lost in the reading.")
    return spent


def _peak_megabytes() -> float | None:
    """Only Linux tells it without counting the parent process."""
    status = Path("/proc/self/status")
    lines = status.read_text().splitlines() if status.exists() else []
    return next((int(line.split()[1]) / 1024 for line in lines if line.startswith("VmHWM")), None)


def _apart(*arguments: object) -> tuple[float, float | None]:
    command = [sys.executable, "-m", "benchmarks.ifc_reading", *map(str, arguments)]
    seconds, megabytes = json.loads(subprocess.run(command, cwd=_ROOT, check=True, stdout=subprocess.PIPE).stdout)
    return seconds, megabytes


def measure() -> list[Row]:
    rows: list[Row] = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "model.ifcxml"
        for label, model in _MODELS.items():
            _apart("write", path, *model, _BYTES)
            runs = [(_apart("bare", path)[0], *_apart("read", path)) for _ in range(_REPEATS)]
            bare, read, peak = min(run[0] for run in runs), min(run[1] for run in runs), runs[0][2]
            rows.append(
                (f"100 MB ifcXML ({label}): times a bare lxml pass", read / bare, "at most 3", read <= 3 * bare)
            )
            if peak:
                rows.append((f"100 MB ifcXML ({label}): peak memory, MB", peak, "at most 1024", peak <= 1024))
            if model == ("ifcxml", "IFC4", 1.0):
                _apart("write", path, *model, _BYTES // 10)
                growth = read / min(_apart("read", path)[0] for _ in range(_REPEATS))
                rows.append(("ifcXML with ten times the pipes: times as long", growth, "at most 15", growth <= 15))
    return rows


if __name__ == "__main__":
    if sys.argv[1:]:
        steps: dict[str, Any] = {"write": _write, "bare": _bare_pass, "read": _reading}
        print(json.dumps([steps[sys.argv[1]](*sys.argv[2:]), _peak_megabytes()]))
    else:
        for name, value, target, met in measure():
            print(f"{name}: {value:.2f} ({target}){'' if met else '  MISSED'}")

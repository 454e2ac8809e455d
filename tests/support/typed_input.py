"""A small design, and ways to save and read it as users would."""

import io
import json
import zipfile
from pathlib import Path

import openpyxl
import pytest

from checker.errors import InputError
from checker.files import Source
from checker.readers.plain import read_plain
from checker.readers.workbook import workbook_bytes
from checker.submission.validation import validate
from checker.submission.writing import json_bytes

ROOT = Path(__file__).resolve().parents[2]


def design():
    """As JSON, the nodes are on lines 7 to 10, the pipes on 13 to 15 and the outlets on 18 and 19."""
    return {
        "format": "haikan/1",
        "project": {"name": "髙橋ビル①", "date": "2026-06-01"},
        "system": {"type": "sprinkler", "flow_detector": "wet"},
        "supply": {"node": "ポンプ", "type": "pump", "rated_flow_lpm": 1000},
        "nodes": [
            {"id": "ポンプ", "z_m": -2.5},
            {"id": "N1", "z_m": 3},
            {"id": "N2", "z_m": 3},
            {"id": "N3", "z_m": 3.5},
        ],
        "pipes": [
            _pipe("P1", "ポンプ", "N1", "50A", 12, elbow_90=2, gate_valve=1),
            _pipe("P2", "N1", "N2", "25A", 2.4, tee_branch=1),
            _pipe("P3", "N1", "N3", "25A", 3.2),
        ],
        "outlets": [{"id": "H1", "node": "N2", "floor": "1F"}, {"id": "H2", "node": "N3", "floor": "1F"}],
    }


def _pipe(name, one, other, size, length, **counts):
    fittings = {"fittings": [{"type": kind, "count": count} for kind, count in counts.items()]} if counts else {}
    return {"id": name, "from": one, "to": other, "material": "SGP", "size": size, "length_m": length, **fittings}


def changed(changes, data=None):
    """The design with values set at paths such as `pipes.0.size`. An index one past the end appends."""
    data = design() if data is None else data
    for path, value in changes.items():
        *steps, last = [int(step) if step.isdigit() else step for step in path.split(".")]
        owner = data
        for step in steps:
            owner = owner[step]
        if isinstance(owner, list) and last == len(owner):
            owner.append(value)
        else:
            owner[last] = value
    return data


def sample_paths():
    paths = [*ROOT.glob("examples/**/*.json"), *ROOT.glob("tests/cases/*.json")]
    return sorted(path for path in paths if "expected" not in path.name and b'"pipes"' in path.read_bytes())


def sample(name):
    return json.loads((ROOT / name).read_bytes())


def content_of(saved):
    """Bytes from data, an openpyxl workbook, or bytes."""
    if isinstance(saved, openpyxl.Workbook):
        content = io.BytesIO()
        saved.save(content)
        return content.getvalue()
    return json_bytes(saved) if isinstance(saved, dict) else saved


def read(saved, name="design"):
    """The tidied data of a file that must be valid."""
    document = read_plain(Source(name, content_of(saved)))
    validate(document)
    return document.data


def refusals(saved, name="design", lang="en"):
    """Each problem of a file that must be refused, as `place: cause`."""
    with pytest.raises(InputError) as caught:
        read(saved, name)
    assert {problem.file for problem in caught.value.problems} == {name}
    return [problem.describe(lang).removeprefix(f"{name}: ") for problem in caught.value.problems]


def opened(data=None, lang="en"):
    return openpyxl.load_workbook(io.BytesIO(workbook_bytes(data or design(), lang)))


def parts_of(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(parts, method=zipfile.ZIP_DEFLATED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method, compresslevel=1) as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return content.getvalue()

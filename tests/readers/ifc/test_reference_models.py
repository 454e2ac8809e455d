"""The reference models and real exporters' files, which are kept beside the repository."""

import gzip
import json
from pathlib import Path

import pytest

from checker.errors import InputError
from checker.files import Source, read_source
from checker.readers import read_document
from checker.readers.ifc.extraction import read_model
from checker.submission.resolved import resolved_pipes
from checker.submission.validation import in_memory, validate

FOLDER = Path(__file__).parents[4] / "shared" / "ifc"
pytestmark = pytest.mark.skipif(not FOLDER.is_dir(), reason="the reference models are not beside the repository")


def source(name):
    if ".ifc" in Path(name).suffixes:
        pytest.importorskip("ifcopenshell", reason=".ifc needs the extra [ifc]")
    content = (FOLDER / name).read_bytes()
    return Source(name, gzip.decompress(content) if name.endswith(".gz") else content)


def network(submission):
    return {
        pipe.id: ({pipe.from_, pipe.to}, pipe.material, pipe.size, pipe.length_m, [each.type for each in pipe.fittings])
        for pipe in resolved_pipes(submission)
    }


@pytest.mark.parametrize(
    "name", ["office.ifc", "office.ifcxml", "group_home.ifc", "group_home.ifcxml", "group_home.ifcconvert.xml"]
)
def test_a_model_is_its_twin(name):
    stem = name.partition(".")[0]
    read = validate(read_document(source(f"{name}.gz"), read_source(FOLDER / f"{stem}.with.json")))
    twin = validate(in_memory(json.loads((FOLDER / f"{stem}.twin.json").read_bytes()), "twin"))
    assert network(read) == network(twin)
    assert {node.id: (node.x_m, node.y_m, node.z_m) for node in read.nodes} == {
        node.id: pytest.approx((node.x_m + 12, node.y_m + 7, node.z_m)) for node in twin.nodes
    }
    assert not [note for note in read.import_notes if note.kind == "doubt"]
    if "ifcconvert" not in name:
        assert [(each.id, each.room) for each in read.outlets] == [(each.id, each.room) for each in twin.outlets]


@pytest.mark.parametrize(
    ("name", "figures"),
    [
        ("boiler-ifc4.ifc", (15, 9, 62, 31, 6.002)),
        ("boiler-ifc4.ifcxml", (15, 9, 62, 31, 6.002)),
        ("boiler-ifc4-decimal-comma.ifcxml", (15, 9, 62, 31, 6.002)),
        ("boiler-ifc2x3.ifc", (15, 11, 66, 33, 5.928)),
        ("heatpump-ifc4.ifc", (18, 12, 90, 45, 5.838)),
        ("heatpump-ifc4.ifcxml", (18, 12, 90, 45, 5.838)),
        ("water-supply-ifc4.ifc", (45, 42, 228, 102, 47.810)),
    ],
)
def test_a_real_export_gives_its_counts_and_length(name, figures):
    reading = read_model(source(f"third_party/{name}.gz"))
    census = reading.census
    assert (census.pipes, census.fittings, census.ports, census.connections, round(census.length_m, 3)) == figures
    assert sum("~" not in pipe["id"] for pipe in reading.document.data["pipes"]) == census.pipes


@pytest.mark.parametrize("name", ["boiler-ifc4", "heatpump-ifc4"])
def test_both_halves_of_a_pair_convert_alike(name):
    step, xml = (read_document(source(f"third_party/{name}.{suffix}.gz")).data for suffix in ("ifc", "ifcxml"))
    assert step == xml


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("third_party/walls-ifc2x3.ifc", "no piping"),
        ("third_party/walls-ifc2x3.ifcxml", "no piping"),
        ("third_party/walls-revit2023-ifc2x3.ifcxml", "no piping"),
        ("third_party/wall-revit2019-ifc4.ifcxml", "no piping"),
        ("third_party/footing-geometrygym-ifc4.ifcxml", "no piping"),
        ("office.ifcconvert.xml.gz", "no ports"),
    ],
)
def test_a_file_is_refused_for_what_it_lacks(name, cause):
    with pytest.raises(InputError, match=cause):
        read_document(source(name))

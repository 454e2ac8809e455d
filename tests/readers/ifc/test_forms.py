"""Every form, dialect and encoding of a model gives the same design; what is no whole model is refused."""

import io
import re
import subprocess
import sys
import zipfile

import pytest

from checker.errors import InputError
from checker.files import Source, read_source
from checker.readers import is_model, limits, read_document
from checker.readers.ifc.forms import ifcxml, xml_stream
from checker.submission.validation import validate
from tests.support.ifc_examples import EXAMPLES, FOLDER, by_id, fittings, notes, ring, shop
from tests.support.ifc_sketch import FACTS, Sketch, facts_source
from tests.support.ifc_writing import FORMS

SHOP_PIPES = {
    "P1": ("50A", 1), "P2": ("50A", 1), "P3": ("50A", 1), "P4": ("50A", 3), "P5": ("50A", 2),
    "P6": ("32A", 3), "P7": ("25A", 0.5), "P8": ("25A", 3), "P9": ("25A", 0.5),
}  # fmt: skip
SHOP_FITTINGS = {
    "P2": ["check_valve"], "P3": ["gate_valve"], "P4": ["elbow_90"], "P5": ["elbow_90"],
    "P6": ["socket"], "P7": ["tee_branch"], "P8": ["tee_run"], "P9": ["elbow_90"],
}  # fmt: skip


def read(content):
    return read_document(Source("model", content), facts_source(FACTS)).data


def refusal_of(content):
    with pytest.raises(InputError) as raised:
        read(content)
    assert raised.value.describe("ja") != raised.value.describe("en")
    return raised.value.describe()


def zipped(**members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name.replace("_", "."), content)
    return packed.getvalue()


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    "options",
    [
        {},
        {"unit": "m", "turn_deg": 30},
        {"unit": "inch", "schema": "IFC2X3", "turn_deg": 135},
        {"schema": "IFC4X3", "connect": False},
        {"ports": False, "turn_deg": 30},
    ],
)
def test_the_shop_reads_as_it_was_drawn(form, options):
    document = shop(**options).document(form)
    validate(document)
    data = document.data
    assert {pipe["id"]: (pipe["size"], pipe["length_m"]) for pipe in data["pipes"]} == SHOP_PIPES
    assert fittings(data) == SHOP_FITTINGS
    assert [(outlet["id"], outlet["floor"]) for outlet in data["outlets"]] == [("H1", "1F"), ("H2", "1F")]
    assert not notes(data, "doubt")


def test_nested_placements_turn_and_shift_the_plan():
    head = by_id(shop(turn_deg=90).read(), "nodes")["H2"]
    assert (head["x_m"], head["y_m"], head["z_m"]) == (10 - 8, 20 + 3, 3)


@pytest.mark.parametrize("form", ["ifcxml", "uos", "nested"])
@pytest.mark.parametrize("piece", [97, 1000])
def test_the_size_of_the_pieces_that_are_parsed_changes_nothing(form, piece, monkeypatch):
    whole = ring().read(form)
    monkeypatch.setattr(xml_stream, "_PIECE", piece)
    assert ring().read(form) == whole


@pytest.mark.parametrize(
    "item", ['<IfcWall ref="{}"/>', '<IfcWall id="{}"/>', "<IfcLabel-wrapper>{}</IfcLabel-wrapper>"]
)
def test_a_list_that_spans_many_pieces_is_whole_and_is_not_reread_for_each(item, monkeypatch):
    count, visits, listed = 2000, [], ifcxml._IfcXmlReader.listed

    def counted(reader, elements):
        visits.append(len(elements))
        return listed(reader, elements)

    monkeypatch.setattr(xml_stream, "_PIECE", 500)
    monkeypatch.setattr(ifcxml._IfcXmlReader, "listed", counted)
    items = "".join(item.format(f"i{number}") for number in range(count))
    content = f"<ifcXML><IfcRelAggregates><RelatedObjects>{items}</RelatedObjects></IfcRelAggregates></ifcXML>"
    (relation,) = ifcxml.read_ifcxml(Source("long.ifcxml", content.encode()), "ifcXML").every("IfcRelAggregates")
    assert len(relation["RelatedObjects"]) == count
    assert sum(visits) <= 2 * count


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_examples_are_those_that_are_drawn_here(name):
    drawn = read(EXAMPLES[name]())
    path = FOLDER / name
    assert read_document(read_source(path), read_source(path.with_suffix(".with.json"))).data == drawn


def test_openshell_xml_gives_the_pipes_of_its_model():
    data, whole = read((FOLDER / "office_loop.openshell.xml").read_bytes()), ring(turn_deg=30).read()
    assert (data["nodes"], data["pipes"]) == (whole["nodes"], whole["pipes"])
    assert "outline_m" not in data["rooms"][0]


def test_openshell_xml_without_ports_is_refused():
    text = (FOLDER / "office_loop.openshell.xml").read_bytes()
    assert "ifcXML or .ifc" in refusal_of(re.sub(rb"<IfcDistributionPort [^>]*/>", b"", text))


UNTIDY_XML = {
    "mark": lambda text: text.encode("utf-8-sig"),
    "utf-16 declared as utf-8": lambda text: text.encode("utf-16"),
    "cp932": lambda text: text.replace("UTF-8", "Shift_JIS").encode("cp932"),
    "cp932 declared as utf-8": lambda text: text.encode("cp932"),
    "utf-8 declared as cp932": lambda text: text.replace("UTF-8", "Shift_JIS").encode(),
    "euc-jp": lambda text: text.replace("UTF-8", "EUC-JP").encode("euc_jp"),
    "blank first line": lambda text: f"\r\n{text}".replace("\n", "\r\n").encode(),
    "comments": lambda text: text.replace("?>", "?><!-- <!DOCTYPE -->").replace("</Ifc", "<!-- - --></Ifc").encode(),
    "invalid namespace": lambda text: text.replace(" xmlns:xsi", ' xmlns:a="x y.xsd" xmlns:xsi').encode(),
    "undeclared prefix": lambda text: text.replace(" xmlns:xsi", " xlmns").encode(),
    "decimal commas": lambda text: re.sub(r"(?<=\d)\.(?=\d+[ \"<])", ",", text).encode(),
    "addresses": lambda text: text.replace(' ref="', ' href="#').encode(),
    "full-width names": lambda text: text.replace("SGP", "ＳＧＰ").replace('"H1"', '"Ｈ１"').encode(),
    "zip": lambda text: zipped(readme_txt="", model_ifcXML=text),
}


@pytest.mark.parametrize("form", ["ifcxml", "uos"])
@pytest.mark.parametrize("change", UNTIDY_XML)
def test_untidy_xml_reads_as_clean(form, change):
    clean = ring().bytes(form)
    assert read(UNTIDY_XML[change](clean.decode())) == read(clean)


def test_list_items_follow_their_positions():
    clean = ring().bytes("uos")
    shuffled = re.sub(rb'(<IfcReal pos="0">[^/]*/IfcReal>)(<IfcReal pos="1">[^/]*/IfcReal>)', rb"\2\1", clean)
    assert shuffled != clean
    assert read(shuffled) == read(clean)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16"])
def test_step_with_raw_japanese_keeps_it(encoding):
    # In Shift_JIS the second bytes of ソ and 表 are a backslash.
    clean = shop("ソ表's 棟").bytes("step")
    raw = re.sub(r"\\X2\\(\w+)\\X0\\", lambda match: bytes.fromhex(match[1]).decode("utf-16-be"), clean.decode())
    data = read(raw.replace("DATA;", "DATA; /* it's 注 */").encode(encoding))
    assert data["project"]["name"] == "ソ表's 棟"
    assert data == read(clean) == read(zipped(a_ifc=clean))


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("share", [0.3, 0.999])
def test_a_truncated_model_is_refused(form, share):
    content = shop().bytes(form)
    assert "cut short" in refusal_of(content[: int(len(content) * share)])


def test_a_truncated_model_is_refused_after_many_faults_of_namespace():
    content = shop().bytes().replace(b" xmlns:xsi", b" xlmns")
    assert "cut short" in refusal_of(content[: content.rindex(b"<IfcRelNests")])


@pytest.mark.parametrize("form", ["ifcxml", "step"])
def test_a_model_without_piping_is_refused(form):
    model = Sketch()
    model.room("居室", [(0, 0), (3, 0), (3, 3)])
    assert "no piping" in refusal_of(model.bytes(form))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"<svg><g/></svg>", "not an IFC model"),
        (b"<ifc><other/></ifc>", "not an IFC model"),
        (b"<ifcXML>" + b"<IfcA><B>" * 900 + b"</B></IfcA>" * 900 + b"</ifcXML>", "no piping|nested"),
        (b"<ifcXML>" + b"<IfcA><B>" * 9000 + b"</B></IfcA>" * 9000 + b"</ifcXML>", "damaged|nested"),
        (shop().bytes().replace(b"</ifcXML>", b'<IfcWall id="i5"/></ifcXML>'), "two entities"),
        (b"<ifcXML>&undefined;</ifcXML>", "damaged"),
        (b"<ifcXML/><ifcXML/>", "damaged"),
        (b"ISO-10303-21;HEADER;FILE_SCHEMA(('AP214'));ENDSEC;DATA;ENDSEC;END-ISO-10303-21;", "AP214"),
        (b"ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4);\nENDSEC;END-ISO-10303-21;", "line 3"),
        (zipped(a_ifc="x", b_ifc="y"), "several models"),
        (zipped(a_ifc="x"), "no IFC model"),
    ],
    ids=range(11),
)
def test_what_is_no_model_is_refused(content, cause):
    assert re.search(cause, refusal_of(content))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_entities_are_refused_and_the_file_that_they_name_is_not_read(tmp_path, encoding):
    other = tmp_path / "other.txt"
    other.write_text("from another file")
    doctype = f'?><!-- x --><!DOCTYPE ifcXML [<!ENTITY a SYSTEM "{other.as_uri()}">]>'
    message = refusal_of(shop("&a;").bytes().decode().replace("&amp;", "&").replace("?>", doctype).encode(encoding))
    assert "entities" in message
    assert "from another file" not in message


def test_a_zip_that_expands_past_the_limit_is_refused():
    packed = bytearray(zipped(a_ifcxml=shop().bytes()))
    size = packed.rindex(b"PK\x01\x02") + 24
    packed[size : size + 4] = (limits.MOST_UNPACKED_BYTES + 1).to_bytes(4, "little")
    assert f"{limits.MOST_UNPACKED_BYTES // 2**20} MB" in refusal_of(bytes(packed))


def test_a_model_without_a_unit_of_length_is_refused():
    assert "unit of length" in refusal_of(shop().bytes().replace(b"lengthunit", b"areaunit"))


def test_without_the_extra_the_refusal_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "ifcopenshell", None)
    assert 'pip install -e ".[ifc]"' in refusal_of((FOLDER / "office_loop.ifc").read_bytes())


def test_a_model_is_known_by_its_content():
    assert is_model(Source("a.json", (FOLDER / "office_loop.ifc").read_bytes()))
    assert is_model(Source("a.bin", zipped(a_ifcxml="")))
    assert not is_model(Source("a.ifc", b'{"format": "haikan/1"}'))
    assert not is_model(Source("a.ifczip", zipped(**{"xl/workbook_xml": "<a/>"})))


def test_json_loads_none_of_the_model_reader():
    script = (
        "import sys; from checker.files import Source; from checker.readers import read_document;"
        "read_document(Source('a', b'{}')); print([m for m in sys.modules if 'lxml' in m or 'readers.ifc' in m])"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "[]\n"

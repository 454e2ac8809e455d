import pytest

from checker.errors import InputError
from checker.submission.validation import validate
from tests.support.ifc_examples import by_id, line, notes
from tests.support.ifc_sketch import Sketch


def size_and_doubt(model, **facts):
    data = model.read(**facts)
    return by_id(data)["P2"].get("size"), any(note.startswith("P2") for note in notes(data, "doubt"))


@pytest.mark.parametrize(
    ("unit", "name", "value"),
    [
        ("mm", "NominalDiameter", 0.032),
        ("m", "NominalDiameter", 0.032),
        ("m", "呼び径", "32"),
        ("inch", "NominalDiameter", 1.25 * 0.0254),
        ("inch", "Size", '1 1/4"ø'),
        ("mm", "サイズ", "３２Ａ"),
        ("mm", "Size", "DN32 mm"),
        ("mm", "Size", "32 mmø"),
        ("mm", "NominalDiameter", [0.032, 0.032]),
    ],
)
def test_a_size_property_in_any_spelling(unit, name, value):
    model = line(Sketch(unit=unit), shape=None)
    model.state("P2", name, value, "A vendor's own set")
    assert size_and_doubt(model) == ("32A", False)


def test_the_pipes_own_property_counts_before_its_types():
    model = line(shape=None, type_name="白ガス管")
    model.state("白ガス管", "NominalDiameter", 0.040)
    assert size_and_doubt(model) == ("40A", False)
    model.state("P2", "Size", "50A")
    assert size_and_doubt(model) == ("50A", False)


@pytest.mark.parametrize(
    ("type_name", "stated", "outside_mm", "expected"),
    [
        ("SGP", None, 33.4, ("25A", False)),
        ("SGP", None, 27.6, ("20A", False)),
        ("SGP", None, 39, ("25A", True)),
        ("VP", None, 32, ("25A", False)),
        ("SUS-TPD", None, 34, ("30Su", False)),
        ("SUS-TPD", "25", 34, ("30Su", False)),
        ("SUS-TPD", "25", 28.58, ("25Su", False)),
        ("SUS-TPD", "25", 25, ("25Su", True)),
        ("SGP", "50A", 34, ("25A", True)),
        ("SGP", "25A", 60.5, ("25A", True)),
        ("SGP", "50A", 38, ("25A", True)),
        ("SGP", "100A", 100, ("100A", False)),
        ("SGP", "27A", 34, ("25A", True)),
        ("SGP", ["25A", "32A", "40A"], 42.7, ("32A", False)),
        ("SGP", ["32A", "40A"], 45, ("32A", True)),
        ("SGP白40A", None, 48.6, ("40A", False)),
        ("SGP 1-1/2B", None, 34, ("25A", True)),
    ],
)
def test_property_name_and_diameter_together(type_name, stated, outside_mm, expected):
    model = line(type_name=type_name, outside_mm=outside_mm)
    if stated:
        model.state("P2", "呼び径", stated)
    assert size_and_doubt(model) == expected


def test_an_unknown_size_is_refused_by_its_global_id_and_a_default_is_doubted():
    model = line(shape=None)
    with pytest.raises(InputError, match="does not tell its size") as raised:
        validate(model.document())
    assert model.guid("P2") in str(raised.value)
    assert size_and_doubt(model, pipe_defaults={"size": "25A"}) == (None, True)
    assert size_and_doubt(model, pipes=[{"id": "P2", "size": "25A"}]) == ("25A", False)


def test_the_facts_settle_a_size_in_doubt():
    assert size_and_doubt(line(outside_mm=39), pipes=[{"id": "P2", "size": "32A"}]) == ("32A", False)


@pytest.mark.parametrize(
    ("name", "material"),
    [
        ("配管タイプ:消火配管ＳＧＰ白", "SGP"),
        ("圧力配管用炭素鋼鋼管 STPG370 Sch40", "STPG-40"),
        ("水道用硬質塩化ビニルライニング鋼管(SGP-VB)25A", "SGP-V"),
        ("SGP-PB", "SGP-P"),
        ("HIVP25", "VP"),
        ("一般配管用ステンレス鋼鋼管", "SUS-TPD"),
        ("Copper type L", "other"),
        ("STPG", None),
        ("SGP 内面ライニング", None),
        ("Steel, Carbon", None),
    ],
)
def test_a_material_by_name(name, material):
    assert by_id(line(type_name=name).read())["P2"].get("material") == material


def test_the_associated_material_counts_before_a_property_and_that_before_a_name():
    model = line(type_name="SGP")
    model.state("P2", "管種", "SGPW")
    assert by_id(model.read())["P2"]["material"] == "SGPW"
    model.material("SGP", "STPG Sch80")
    data = model.read()
    assert by_id(data)["P2"]["material"] == "STPG-80"
    assert any('also calls it "SGPW"' in note for note in notes(data, "doubt"))


def test_the_default_material_decides_the_size_and_is_doubted_against_the_model():
    assert size_and_doubt(line(type_name="標準"), pipe_defaults={"material": "SUS-TPD"}) == ("30Su", False)
    assert size_and_doubt(line(type_name="ステンレス"), pipe_defaults={"material": "SGP"}) == ("25A", True)


def test_the_users_words_come_first():
    model = line(type_name="SGP相当 赤管 枝用", shape=None)
    model.state("P1", "社内呼称", "32A")
    model.named["継手"].fields["Name"] = "KX-9"
    words = {
        "materials": {"STPG Sch40": ["赤管"]},
        "sizes": {"２５Ａ": "枝用"},
        "fittings": {"アングル弁": ["KX9", "KX 9"]},
        "properties": {"size": ["社内呼称"]},
    }
    data = model.read(words=words)
    pipe = by_id(data)["P2"]
    assert (pipe["material"], pipe["size"], pipe["fittings"][0]["type"]) == ("STPG-40", "25A", "angle_valve")
    assert not any("P1" in note and "diameter" in note for note in notes(data, "inferred"))
    assert "words" not in data


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ([], "An object belongs here"),
        ({"material": {}, "part": {"head": ["x"]}}, "Did you mean parts"),
        ({"materials": {"gold": ["x"]}}, "gold is not one of"),
        ({"parts": {"head": [" "]}}, "list of words"),
        ({"sizes": {"big": ["x"]}}, "not a nominal size"),
    ],
)
def test_bad_words_are_refused(words, cause):
    with pytest.raises(InputError, match=f"facts.json.*words.*{cause}"):
        line().read(words=words)


@pytest.mark.parametrize(
    "type_name",
    [
        "SGP screwed up to 65mm", "SGP 50A以下", "SGP 65A以上", "SGP 15A～50A", "SGP 15A-50A", "SGP ≦DN50",
        "SGP 50mm and below", "SGP 15 to 50mm", 'SGP over 2"', "SGP 保温20mm", "SGP 25A 保温厚20mm",
    ],
)  # fmt: skip
def test_a_limit_or_a_thickness_in_a_name_is_no_size(type_name):
    assert size_and_doubt(line(type_name=type_name)) == ("25A", False)


@pytest.mark.parametrize(
    ("type_name", "second", "is_doubted"), [("SGP 20A", None, True), ("SGP", "20A", True), ("SGP 1B", "34", False)]
)
def test_names_and_properties_must_agree(type_name, second, is_doubted):
    model = line(type_name=type_name)
    model.state("P2", "NominalDiameter", 0.025)
    if second:
        model.state("P2", "Diameter", second)
    assert size_and_doubt(model) == ("25A", is_doubted)


@pytest.mark.parametrize(
    ("widths_mm", "stated", "expected"),
    [
        ((101.6, 76.2), None, ("80A", True)),
        ((101.6, 76.2), "80A", ("80A", False)),
        ((114.3, 76.2), None, ("65A", False)),
        ((65, 50), None, ("50A", True)),
        ((101.6, 101.6), None, ("90A", False)),
    ],
)
def test_a_model_drawn_at_its_nominal_sizes(widths_mm, stated, expected):
    model = line(outside_mm=widths_mm[1])
    first = next(each for each in model.entities if each.kind == "IfcCircleProfileDef")
    first.fields["Radius"] = widths_mm[0] / 2
    if stated:
        model.state("P2", "Size", stated)
    assert size_and_doubt(model) == expected


def test_a_shape_that_may_include_the_stated_lagging_is_doubted():
    # 50A is 60.5 mm, and with 20 mm all round it looks like 90A.
    model = line(outside_mm=100.5)
    model.state("P2", "Insulation Thickness", 0.02)
    assert size_and_doubt(model) == ("90A", True)

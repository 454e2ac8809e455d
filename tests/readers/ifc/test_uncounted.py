"""A head or valve that the reading does not count must never go unseen."""

import pytest

from checker.files import Source
from checker.readers import read_document
from checker.submission.validation import validate
from tests.support.ifc_examples import line, notes, shop
from tests.support.ifc_sketch import Sketch


def ending_in(kind, name, ports=True):
    model = line(Sketch(ports=ports))
    model.part("X", (4, 2, 0), kind, name)
    model.pipe("P3", "E1", "X")
    return model


def is_seen(model):
    data = model.read()
    return "X" in [outlet["id"] for outlet in data["outlets"]] or any(
        note.startswith("X:") for note in notes(data, "doubt")
    )


@pytest.mark.parametrize("ports", [True, False])
@pytest.mark.parametrize(
    ("kind", "name"),
    [
        ("IfcBuildingElementProxy", "スプリンクラーヘッド ブラック"),
        ("IfcBuildingElementProxy", "ヘッド 下向 ねじ込み継手付"),
        ("IfcFlowTerminal", "Sprinkler panel mount"),
        ("IfcFlowTerminal", "ヘッド 吊り型"),
        ("IfcFlowTerminal", "Toilet sprinkler"),
        ("IfcFlowFitting", "SPヘッド"),
        ("IfcValve", "スプリンクラーヘッド"),
        ("IfcSanitaryTerminal", "閉鎖型ヘッド"),
        ("IfcFireSuppressionTerminal", "シャワー室用"),
    ],
)
def test_a_head_under_another_name_or_class(ports, kind, name):
    assert is_seen(ending_in(kind, name, ports))


@pytest.mark.parametrize("kind", ["IfcAirTerminal", "IfcAlarm", "IfcDiscreteAccessory"])
def test_what_is_connected_to_a_pipe_is_not_ignored_for_its_class(kind):
    model = ending_in(kind, "SPH-1")
    assert is_seen(model)
    assert not notes(model.read(nodes=[{"id": "X"}]), "doubt")


@pytest.mark.parametrize(
    ("kind", "name"),
    [
        ("IfcBoiler", "GH-1"),
        ("IfcElectricAppliance", "WM-1"),
        ("IfcAlarm", "圧力スイッチ"),
        ("IfcPipeFitting", "スプリンクラー用キャップ"),
        ("IfcValve", "Sprinkler test valve"),
        ("IfcBuildingElementProxy", "給湯器"),
    ],
)
def test_what_is_plainly_no_head_is_not_doubted(kind, name):
    assert not is_seen(ending_in(kind, name))


@pytest.mark.parametrize("ports", [True, False])
def test_a_drop_without_its_head_is_doubted_until_the_facts_say_what_is_there(ports):
    model = Sketch(ports=ports)
    model.pump(at=(0, 0, 3))
    model.part("T", (3, 0, 3))
    model.part("E", (6, 0, 3))
    model.head("H1", (3, 0, 2.5))
    for name, one, other in (("P1", "pump", "T"), ("P2", "T", "E"), ("D1", "T", "H1"), ("D2", "E", (6, 0, 2.54))):
        model.pipe(name, one, other)
    (doubt,) = notes(model.read(), "doubt")
    end, _, words = doubt.partition(": ")
    assert (end[:3], words[:25]) == ("D2#", "An upright pipe ends open")
    document = model.document(outlets=[{"id": "H2", "node": end}])
    assert (len(validate(document).outlets), notes(document.data, "doubt")) == (2, [])


@pytest.mark.parametrize(
    ("kind", "name", "off_m", "is_doubted"),
    [
        ("IfcValve", "玉形弁", 0.05, True),
        ("IfcFlowTerminal", "SPH-1", 0.05, True),
        ("IfcValve", "玉形弁", 0.5, False),
        ("IfcBuildingElementProxy", "HG-1", 0.05, False),
    ],
)
def test_what_lies_on_a_pipe_unjoined(kind, name, off_m, is_doubted):
    model = line()
    model.part("X", (2, 0, off_m), kind, name, box_m=0.2)
    assert is_seen(model) == is_doubted
    document = model.document(nodes=[{"id": "X"}])
    assert (len(validate(document).pipes), notes(document.data, "doubt")) == (2, [])


def test_something_unknown_on_cut_off_fire_piping_is_doubted():
    model = line()
    model.part("X", (20, 5, 0), "IfcFlowTerminal", "SPH-1")
    model.pipe("S1", (20, 9, 0), "X")
    assert not is_seen(model)
    model.system("消火", ["P1", "P2", "S1"])
    assert is_seen(model)


def test_a_fault_in_an_entity_that_is_never_read_is_no_doubt():
    content = shop().bytes("step").replace(b"DATA;", b"DATA;\n#99999=IFCSURFACESTYLESHADING(#99998);", 1)
    assert not notes(read_document(Source("model", content)).data, "doubt")

"""What belongs to the design, what is left out, and rooms."""

import pytest

from checker.errors import InputError
from checker.files import Source
from checker.readers import read_document
from checker.submission.validation import validate
from tests.support.ifc_examples import by_id, fittings, line, notes, ring, shop
from tests.support.ifc_sketch import FACTS, Sketch


def outlets(data):
    return [outlet["id"] for outlet in data["outlets"]]


def without_facts(model, piping_system=None):
    return read_document(Source("model", model.bytes()), None, piping_system).data


def test_stray_piping_is_listed_and_a_head_on_it_is_doubted():
    model = line()
    model.pipe("S1", (20, 0, 0), (23, 0, 0))
    model.pipe("duct", (4, 0, 3), (9, 0, 3), kind="IfcDuctSegment")
    data = model.read()
    assert set(by_id(data)) == {"P1", "P2"}
    assert (notes(data, "left_out"), notes(data, "doubt")) == (["S1: Not joined to the supply, and left out."], [])
    model.head("H9", (30, 0, 0))
    model.pipe("S2", (23, 0, 0), "H9")
    document = model.document(outlets=[{"id": "H9", "cover": True}], cases=[{"id": "c", "outlets": ["H1", "H9"]}])
    doubts = [note for note in validate(document).import_notes if note.kind == "doubt"]
    assert ("H9", model.guid("H9")) in [(note.subject, note.ifc_guid) for note in doubts]


def test_a_gap_before_every_head_is_refused_as_that():
    with pytest.raises(InputError, match=r"from the supply \(pump\) to any outlet \(H1\)"):
        validate(line(short_m=0.5, connect=False).document())


def test_the_facts_may_bridge_a_gap_and_add_a_foot_valve():
    model = line(short_m=0.5, connect=False)
    more = {"material": "SGP", "size": "25A", "length_m": 0.5}
    document = model.document(
        supply=FACTS["supply"] | {"node": "foot"},
        nodes=[{"id": "foot", "z_m": -2}],
        pipes=[
            {"id": "link", "from": "P2#2", "to": "H1", **more},
            {"id": "suction", "from": "foot", "to": "pump", **more},
        ],
    )
    assert len(validate(document).pipes) == 4
    assert not notes(document.data, "doubt")
    moved = model.document(pipes=[{"id": "P2", "to": "H1", "length_m": 3}])
    assert {node.id for node in validate(moved).nodes} == {"pump", "E1", "H1"}


def mains_fed():
    model = Sketch()
    model.part("entry", (0, 0, 0), type_name="引込", predefined="ENTRY")
    model.part("T", (5, 0, 0))
    model.part("sink", (9, 0, 0), "IfcSanitaryTerminal", "流し", "SINK")
    model.head("H1", (5, 3, 0))
    for name, one, other in (("W1", "entry", "T"), ("W2", "T", "sink"), ("F1", "T", "H1")):
        model.pipe(name, one, other)
    model.system("給水", ["W1", "W2", "T", "sink", "entry"])
    model.system("SP-1", ["F1", "H1"])
    return model


def test_of_another_system_only_the_way_from_the_supply_is_kept():
    data = mains_fed().read(supply={"node": "entry", "type": "mains", "pressure_mpa": 0.3})
    assert set(by_id(data)) == {"W1", "F1"}
    assert fittings(data) == {"F1": ["tee_branch"]}
    assert not notes(data, "doubt")
    assert set(by_id(without_facts(mains_fed()))) == {"W1", "F1"}


def test_a_branch_that_the_facts_draw_from_is_kept():
    supply = {"node": "entry", "type": "mains", "pressure_mpa": 0.3}
    assert "W2" in by_id(mains_fed().read(supply=supply, shared_flows=[{"node": "sink", "flow_lpm": 12}]))


def two_systems():
    model = line()
    model.pump("pump2", (0, 9, 0))
    model.head("H2", (4, 9, 0))
    model.pipe("Q1", "pump2", "H2")
    for name in ("pump", "P1", "E1", "P2", "H1"):
        model.state(name, "System Name", "FP Wet 1")
    model.system("泡消火", ["pump2", "Q1", "H2"])
    return model


def test_the_user_names_the_system():
    for name, head, pump in (("ｆｐ wet 1", "H1", "pump"), ("泡消火", "H2", "pump2")):
        data = two_systems().read(piping_system=name)
        assert (outlets(data), data["supply"]["node"], notes(data, "doubt")) == ([head], pump, [])
    with pytest.raises(InputError, match="It has: FP Wet 1, 泡消火"):
        two_systems().read(piping_system="drain")
    with pytest.raises(InputError, match=r"supply\.node"):
        validate(two_systems().document())


def test_a_loop_through_another_system_is_doubted():
    model = ring()
    (group,) = (
        each
        for each in model.entities
        if model.named["P5"] in each.fields.get("RelatedObjects", ()) and "RelatingGroup" in each.fields
    )
    group.fields["RelatedObjects"].remove(model.named["P5"])
    model.system("給水", ["P5"])
    assert "joins the design again" in notes(model.read(), "doubt")[0]


def test_without_facts_or_a_fire_system_all_the_piping_is_kept():
    model = Sketch()
    model.pipe("A", (0, 0, 0), (3, 0, 0))
    model.pipe("B", (0, 9, 0), (3, 9, 0))
    data = without_facts(model)
    assert (set(by_id(data)), data["outlets"]) == ({"A", "B"}, [])


def test_a_pump_with_a_suction_pipe_is_not_taken_for_the_supply_in_silence():
    model = line()
    model.part("foot", (0, 0, -3), "IfcValve", "フート弁")
    model.pipe("S", "foot", "pump", 50)
    assert "suction side" in notes(model.read(), "doubt")[0]
    data = model.read(supply=FACTS["supply"] | {"node": "foot"})
    assert (notes(data, "doubt"), fittings(data)) == ([], {"P2": ["elbow_90"]})


@pytest.mark.parametrize("ports", [True, False])
@pytest.mark.parametrize(
    ("kind", "name", "is_head", "is_doubted"),
    [
        ("IfcFlowTerminal", "M_Sprinkler - Pendent:15 mm:123456", True, False),
        ("IfcBuildingElementProxy", "閉鎖型ｽﾌﾟﾘﾝｸﾗｰﾍｯﾄﾞ(支持金具付)", True, False),
        ("IfcSanitaryTerminal", "シャワーヘッド", False, False),
        ("IfcFireSuppressionTerminal", "双口送水口", False, False),
        ("IfcFireSuppressionTerminal", "補助散水栓", False, True),
        ("IfcBuildingElementProxy", "MHS-72", False, True),
    ],
)
def test_what_ends_a_branch(ports, kind, name, is_head, is_doubted):
    model = line(Sketch(ports=ports))
    model.part("X", (4, 2, 0), kind, name)
    model.pipe("P3", "E1", "X")
    data = model.read()
    assert ("X" in outlets(data), bool(notes(data, "doubt"))) == (is_head, is_doubted)
    if name == "MHS-72":
        for facts in ({"outlets": [{"id": "X"}]}, {"words": {"parts": {"head": ["MHS"]}}}):
            document = model.document(**facts)
            assert [outlet.node for outlet in validate(document).outlets] == ["H1", "X"]
            assert not notes(document.data, "doubt")


def test_a_model_of_proxies_alone():
    model = shop(ports=False)
    for relation in (each for each in model.entities if each.kind == "IfcRelDefinesByType"):
        for element in relation.fields.pop("RelatedObjects"):
            element.kind, element.fields["ObjectType"] = (
                "IfcBuildingElementProxy",
                relation.fields["RelatingType"].fields["Name"],
            )
    model.part("hanger", (3, 1, 3.5), "IfcBuildingElementProxy", "配管支持金物")
    assert model.read()["pipes"] == shop(ports=False).read()["pipes"]


def test_a_hydrant_system_takes_the_hydrants():
    model = line()
    model.part("B1", (4, 2, 0), "IfcFireSuppressionTerminal", "屋内", "FIREHYDRANT")
    model.pipe("P3", "E1", "B1")
    assert outlets(model.read(system={"type": "hydrant_1"})) == ["B1"]


def test_a_pipe_that_cannot_be_placed_is_doubted():
    model = line()
    placement = model.pipe("P3", (9, 0, 0), (12, 0, 0)).fields["ObjectPlacement"]
    placement.fields["PlacementRelTo"] = placement
    assert "P3: Left out, for the model does not show where" in notes(model.read(), "doubt")[0]


@pytest.mark.parametrize("form", ["ifcxml", "step"])
def test_an_entity_that_is_missing_from_the_file_is_doubted(form):
    model = shop()
    marker = f"#{model.named['H2'].number}=".encode() if form == "step" else None
    if marker:
        content = b"\n".join(each for each in model.bytes(form).split(b"\n") if model.guid("H2").encode() not in each)
    else:
        model.entities.remove(model.named["H2"])
        content = model.bytes(form)
    assert "Piping may be missing" in " ".join(notes(read_document(Source("model", content)).data, "doubt"))


SQUARE = [(3, -1), (5, -1), (5, 1), (3, 1)]


def test_a_head_is_in_the_room_that_holds_it_in_plan_and_height():
    model = line(Sketch(turn_deg=90))
    model.room("below", SQUARE, floor=-3)
    model.room("here", SQUARE, 2.7)
    model.room("above", SQUARE, floor=3.5)
    model.room("beside", [(5, -1), (8, -1), (8, 1), (5, 1)], 3)
    data = model.read()
    room = by_id(data, "rooms")["here"]
    assert data["outlets"][0]["room"] == "here"
    assert (room["outline_m"], room["ceiling_height_m"]) == ([[11, 23], [11, 25], [9, 25], [9, 23]], 2.7)


def test_a_room_from_a_footprint_a_rectangle_or_a_mesh():
    model = line(Sketch(unit="m"))
    curves = model.add("IfcGeometricCurveSet", Elements=[model.polyline([*SQUARE, SQUARE[0]])])
    model.room("footprint", None, shape=model.shape(curves, name="FootPrint"))
    model.state("footprint", "Height", 2.5)
    rectangle = model.profile("IfcRectangleProfileDef", XDim=2, YDim=2)
    model.room("rectangle", None, shape=model.shape(model.extruded(rectangle, 2.5, (4, 0, 0))))
    points = model.add("IfcCartesianPointList3D", CoordList=tuple((*corner, z) for z in (0, 2.5) for corner in SQUARE))
    mesh = model.add("IfcTriangulatedFaceSet", Coordinates=points, CoordIndex=(1, 2, 3, 1, 3, 4, 5, 6, 7, 1, 2, 6))
    model.room("mesh", None, shape=model.shape(mesh))
    rooms = model.read()["rooms"]
    assert [(sorted(map(tuple, room["outline_m"])), room["ceiling_height_m"]) for room in rooms] == [
        (sorted(SQUARE), 2.5)
    ] * 3


def test_an_outline_that_crosses_itself_is_left_out():
    model = line()
    model.room("bow", [(0, 0), (2, 2), (2, 0), (0, 2)])
    assert validate(model.document()).rooms[0].outline_m is None

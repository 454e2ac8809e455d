"""Nodes, lengths, joints and fittings."""

import math

import pytest

from checker.submission.validation import validate
from tests.support.ifc_examples import by_id, fittings, line, notes, ring, shop
from tests.support.ifc_sketch import Sketch
from tests.support.ifc_writing import FORMS, Choice, Typed


def lengths(data):
    return {pipe["id"]: pipe["length_m"] for pipe in data["pipes"]}


def through(kind, type_name, predefined="NOTDEFINED", model=None):
    """pump –P1– X –P2– H1, in a straight line."""
    model = model or Sketch()
    model.pump()
    model.part("X", (2, 0, 0), kind, type_name, predefined)
    model.head("H1", (4, 0, 0))
    model.pipe("P1", "pump", "X")
    model.pipe("P2", "X", "H1")
    return model


@pytest.mark.parametrize(
    ("degrees", "kind"), [(1, "socket"), (30, "elbow_45"), (60, "elbow_45"), (75, "elbow_90"), (170, "return_bend")]
)
def test_a_turn_is_an_elbow_of_the_nearer_angle(degrees, kind):
    model = Sketch()
    model.pump()
    model.part("E", (2, 0, 0))
    model.head("H", (2 + 3 * math.cos(math.radians(degrees)), 3 * math.sin(math.radians(degrees)), 0))
    model.pipe("P1", "pump", "E")
    model.pipe("P2", "H", "E")
    data = model.read()
    assert fittings(data) == {"P2": [kind]}
    assert lengths(data) == pytest.approx({"P1": 2, "P2": 3}, abs=1e-4)


def test_an_elbow_is_placed_where_its_pipes_meet_though_its_ports_stand_upright():
    model = line()
    for port in (each for each in model.entities if each.kind == "IfcDistributionPort"):
        axes = port.fields["ObjectPlacement"].fields["RelativePlacement"].fields
        del axes["Axis"], axes["RefDirection"]
    assert lengths(model.read()) == {"P1": 4, "P2": 3}


def test_fittings_follow_the_supply_and_not_the_drawing():
    data = shop().read(supply={"node": "H2", "type": "mains", "pressure_mpa": 0.3})
    assert fittings(data) == {
        "P1": ["check_valve"], "P2": ["gate_valve"], "P3": ["elbow_90"], "P4": ["elbow_90"], "P5": ["socket"],
        "P6": ["tee_run"], "P7": ["tee_branch"], "P8": ["elbow_90"],
    }  # fmt: skip


def test_in_a_loop_each_fitting_counts_once_and_where_its_loss_is_greater():
    assert fittings(ring().read()) == {
        "P2": ["elbow_90"],
        # From the loop's entry to the first branch on either side, the direction is fixed.
        "P3": ["tee_branch"], "P4": ["elbow_90"], "P9": ["tee_branch"], "P8": ["elbow_90"], "P7": ["elbow_90"],
        # Between the two branches it is not, and E2 counts on the smaller of its pipes.
        "P5": ["tee_run"], "P6": ["elbow_90", "tee_run"],
        "P10": ["tee_branch"], "P11": ["tee_branch"],
    }  # fmt: skip


@pytest.mark.parametrize(
    ("kind", "type_name", "predefined", "expected"),
    [
        ("IfcValve", "JIS10Kｹﾞｰﾄﾊﾞﾙﾌﾞ", "NOTDEFINED", "gate_valve"),
        ("IfcValve", "玉形弁", "ISOLATING", "globe_valve"),
        ("IfcValve", "Standard", "ISOLATING", "gate_valve"),
        ("IfcValve", "Standard", "CHECK", "check_valve"),
        ("IfcValve", "バタフライ弁", "ISOLATING", "other"),
        ("IfcValve", "特殊弁", "NOTDEFINED", "other"),
        ("IfcValve", "流水検知装置", "CHECK", "other"),
        ("IfcPipeFitting", "Y形ストレーナー", "NOTDEFINED", "strainer"),
        ("IfcPipeFitting", "オリフィス", "NOTDEFINED", "other"),
        ("IfcBuildingElementProxy", "M_SwingCheckValve:50mm:123456", "", "check_valve"),
        ("IfcBuildingElementProxy", "一般モデル", "", "other"),
        ("IfcValve", "仕切弁付逆止弁", "NOTDEFINED", "other"),
        ("IfcPipeFitting", "緊急遮断弁 フランジ", "NOTDEFINED", "other"),
        ("IfcPipeFitting", "バルブソケット", "NOTDEFINED", "socket"),
        ("IfcBuildingElementProxy", "Valve flange", "", "other"),
        ("IfcHeatExchanger", "熱交換器", "", "other"),
    ],
)
def test_a_device_is_known_by_its_type_or_name_or_is_other(kind, type_name, predefined, expected):
    model = through(kind, type_name, predefined)
    (fitting,) = by_id(model.read())["P2"]["fittings"]
    assert (fitting["type"], fitting["ifc_guid"]) == (expected, model.guid("X"))
    assert "equivalent_length_m" not in fitting


def test_the_flow_detector_and_a_valve_unit_add_no_fitting():
    model = through("IfcValve", "湿式流水検知装置")
    assert not fittings(model.read(system={"type": "sprinkler", "flow_detector": "wet"}))
    unit = {"id": "V", "node": model.guid("X"), "branch_node": "pump"}
    data = model.read(system={"type": "splash"}, valve_units=[unit])
    assert not fittings(data)
    assert data["valve_units"][0]["ifc_guid"] == model.guid("X")


def test_parts_that_touch_are_joined_by_a_pipe_like_the_one_that_it_continues():
    model = Sketch()
    model.pump()
    model.part("T", (2, 0, 0))
    model.part("R", (2.1, 0, 0), type_name="レジューサー")
    model.head("H1", (2, 0, -1))
    model.head("H2", (4, 0, 0))
    model.pipe("P1", "pump", "T", 50)
    model.pipe("P2", "T", "H1", 25)
    model.touch("T", "R")
    model.pipe("P3", "R", "H2", 32)
    document = model.document()
    validate(document)
    between = by_id(document.data)["R~T"]
    assert (between["size"], between["material"], between["length_m"]) == ("50A", "SGP", pytest.approx(0.1, abs=0.006))
    assert fittings(document.data) == {"P2": ["tee_branch"], "P3": ["socket"], "R~T": ["tee_run"]}


@pytest.mark.parametrize("ports", [True, False])
def test_pipes_that_meet_directly_get_a_node_and_a_branch_splits_its_main(ports):
    model = Sketch(ports=ports)
    model.pump()
    model.head("H1", (2, 0, -1))
    model.head("H2", (6, 0, -1))
    model.pipe("P1", "pump", (5, 0, 0), 50)
    model.pipe("P2", (5, 0, 0), (6, 0, 0), 50)
    model.pipe("P3", (6, 0, 0), "H2")
    model.pipe("P4", (2, 0, -0.03), "H1")
    data = model.read()
    assert lengths(data) == {"P1": 2, "P1(2)": 3, "P2": 1, "P3": 1, "P4": 1}
    assert fittings(data) == {"P1(2)": ["tee_run"], "P3": ["elbow_90"], "P4": ["tee_branch"]}


def test_a_valve_drawn_on_an_unbroken_pipe_counts():
    model = line(Sketch(ports=False))
    model.part("V", (1, 0, 0), "IfcValve", "仕切弁")
    assert fittings(model.read()) == {"P1(2)": ["gate_valve"], "P2": ["elbow_90"]}


def test_parts_without_ports_are_joined_within_their_shapes():
    model = Sketch(ports=False, turn_deg=90)
    model.part("pump", (0, 0, 0), "IfcPump", "ポンプ", box_m=1)
    model.part("E", (3, 0, 0), box_m=0.08)
    model.part("H", (3, 0, -0.08), "IfcBuildingElementProxy", "スプリンクラーヘッド", box_m=0.08)
    model.pipe("P1", (0.5, 0, 0), "E")
    data = model.read()
    assert lengths(data) == {"P1": 3, "E~H": 0.08}
    assert fittings(data) == {"E~H": ["elbow_90"]}


def test_a_revolved_elbow_without_ports_joins_the_pipes_at_its_faces():
    model = Sketch(ports=False)
    model.pump()
    model.head("H", (2, 0, 3))
    hinge = model.add("IfcAxis1Placement", Location=model.point((0.1, 0, 0)), Axis=model.direction((0, 1, 0)))
    circle = model.profile("IfcCircleProfileDef", Radius=0.017)
    bend = model.add("IfcRevolvedAreaSolid", SweptArea=circle, Axis=hinge, Angle=math.pi / 2)
    model.element("IfcPipeFitting", "E", model.placement(model.floor, (0, 0, 2.9)), shape=model.shape(bend))
    model.pipe("P1", "pump", (0, 0, 2.9))
    model.pipe("P2", (0.1, 0, 3), "H")
    data = model.read()
    assert (lengths(data), fittings(data)) == ({"P1": 3, "P2": 2}, {"P2": ["elbow_90"]})


@pytest.mark.parametrize(("short_m", "joined"), [(0.0029, True), (0.0035, False)])
def test_free_ports_are_joined_within_3_mm(short_m, joined):
    data = line(short_m=short_m, connect=False).read()
    assert bool(data["outlets"]) is joined
    assert any("P2, H1: Joined by position" in note for note in notes(data, "inferred")) is joined
    assert any("H1: This outlet is not joined" in note for note in notes(data, "doubt")) is not joined


def test_a_stated_connection_across_a_wide_gap_is_counted_and_doubted():
    data = line(short_m=1).read()
    assert lengths(data)["P2"] == 3
    assert "1000 mm apart" in notes(data, "doubt")[0]


def test_a_pipe_that_stops_well_short_of_a_bare_part_is_doubted():
    assert "stops 190 mm short of H1" in notes(line(Sketch(ports=False), short_m=0.15).read(), "doubt")[0]


@pytest.mark.parametrize("short_m", [0.01, 1])
def test_a_gap_that_opens_a_loop_is_doubted_though_every_head_is_reached(short_m):
    model = ring()
    model.part("A", (3, 2, 6))
    model.pipe("X1", "T1", "A")
    model.part("B", (0, 4, 6))
    model.pipe("X2", "T2", "B")
    model.pipe("X3", "A", "B", short_m=short_m, connect=False)
    data = model.read()
    assert len(data["outlets"]) == 2
    assert f"gap of {round(short_m * 1000)} mm" in notes(data, "doubt")[0]


def test_a_pipe_drawn_twice_is_doubted():
    model = line(Sketch(ports=False))
    model.pipe("P3", "pump", "E1", 32)
    assert "on top of P1" in notes(model.read(), "doubt")[0]


def bent(model, item):
    """A pipe from (0, 0, 0) to (1, 0, 2), as seen from its own placement."""
    model.pump()
    model.head("H", (1, 0, 2))
    shape = model.shape(*item) if isinstance(item, list) else model.shape(item)
    model.element("IfcPipeSegment", "P", model.placement(model.floor, (0, 0, 0)), "SGP 25A", shape=shape)
    return model


def swept(model, curve):
    return model.add("IfcSweptDiskSolid", Directrix=curve, Radius=model.size(0.017))


def test_a_pipe_with_corners_follows_its_axis_and_wants_its_fittings():
    model = Sketch(ports=False)
    bent(model, swept(model, model.polyline([(0, 0, 0), (1, 0, 0), (1, 0, 2)])))
    assert lengths(model.read()) == {"P": 3}
    assert "corners" in notes(model.read(), "doubt")[0]
    assert not notes(model.read(pipes=[{"id": "P", "fittings": [{"type": "elbow_90"}]}]), "doubt")


def test_a_pipe_of_several_solids_is_their_sum():
    model = Sketch(ports=False)
    pipe, lagging = (model.profile("IfcCircleProfileDef", Radius=radius) for radius in (0.017, 0.04))
    solids = [
        model.extruded(pipe, 2, (1, 0, 0)),
        model.extruded(lagging, 2, (1, 0, 0)),
        model.extruded(pipe, 1, way=(1, 0, 0)),
    ]
    (read,) = bent(model, solids).read()["pipes"]
    assert (read["length_m"], read["size"]) == (3, "25A")


@pytest.mark.parametrize("form", ["ifcxml", "uos"])
def test_an_indexed_arc_has_the_length_of_its_circle(form):
    model = Sketch(unit="m", ports=False)
    points = model.add("IfcCartesianPointList3D", CoordList=(0, 0, 0, 0.5**0.5, 0, 1 - 0.5**0.5, 1, 0, 1, 1, 0, 2))
    segments = [Typed("IfcArcIndex", (1, 2, 3)), Typed("IfcLineIndex", (3, 4))]
    data = bent(model, swept(model, model.add("IfcIndexedPolyCurve", Points=points, Segments=segments))).read(form)
    assert lengths(data)["P"] == pytest.approx(math.pi / 2 + 1, abs=1e-3)
    assert not notes(data, "doubt")


@pytest.mark.parametrize("form", FORMS)
def test_a_trimmed_circle_has_the_length_of_its_arc(form):
    model = Sketch(ports=False)
    circle = model.add("IfcCircle", Position=model.axes((0, 0, 1), (0, -1, 0), (0, 0, -1)), Radius=1000.0)
    trims = {"Trim1": [Typed("IfcParameterValue", 0.0)], "Trim2": [model.point((1, 0, 1))]}
    arc = model.add("IfcTrimmedCurve", BasisCurve=circle, **trims, SenseAgreement=True)
    segments = [
        model.add("IfcCompositeCurveSegment", Transition=Choice("CONTINUOUS"), SameSense=sense, ParentCurve=curve)
        for curve, sense in ((arc, True), (model.polyline([(1, 0, 2), (1, 0, 1)]), False))
    ]
    data = bent(model, swept(model, model.add("IfcCompositeCurve", Segments=segments))).read(form)
    assert lengths(data)["P"] == pytest.approx(math.pi / 2 + 1, abs=1e-3)


def test_a_revolved_bend_has_the_length_of_its_arc():
    model = Sketch(ports=False)
    hinge = model.add("IfcAxis1Placement", Location=model.point((1, 0, 0)), Axis=model.direction((0, 1, 0)))
    circle = model.profile("IfcCircleProfileDef", Radius=0.017)
    bend = model.add("IfcRevolvedAreaSolid", SweptArea=circle, Axis=hinge, Angle=math.pi / 2)
    model.head("H2", (1, 0, 1))
    assert lengths(bent(model, bend).read())["P"] == pytest.approx(math.pi / 2, abs=1e-3)


@pytest.mark.parametrize("form", FORMS)
def test_a_mapped_mesh_gives_a_length_and_a_size(form):
    model = Sketch(ports=False)
    ring_of = [(0.00850 * math.cos(at * math.tau / 12), 0.00850 * math.sin(at * math.tau / 12)) for at in range(12)]
    ends = ([model.point((*corner, z)) for corner in ring_of] for z in (0, 1.46))
    bounds = (model.add("IfcFaceOuterBound", Bound=model.add("IfcPolyLoop", Polygon=end)) for end in ends)
    shell = model.add("IfcClosedShell", CfsFaces=[model.add("IfcFace", Bounds=[bound]) for bound in bounds])
    body = model.representation([model.add("IfcFacetedBrep", Outer=shell)])
    source = model.add("IfcRepresentationMap", MappingOrigin=model.axes((0, 0, 0)), MappedRepresentation=body)
    double = model.add("IfcCartesianTransformationOperator3D", LocalOrigin=model.point((0, 0, 0)), Scale=2.0)
    mapped = model.add("IfcMappedItem", MappingSource=source, MappingTarget=double)
    pipe = by_id(line(model, shape=model.shape(mapped)).read(form))["P2"]
    assert (pipe["length_m"], pipe["size"]) == (3, "25A")


def test_a_flexible_pipe_is_doubted_until_its_loss_is_given():
    model = line(type_name="巻出フレキ SGP")
    assert "flexible" in notes(model.read(), "doubt")[0]
    assert not notes(model.read(outlets=[{"id": "H1", "hose_loss_m": 3}]), "doubt")


def test_a_pipe_without_a_shape_takes_its_ports_or_its_stated_length():
    model = line(shape=None)
    assert lengths(model.read())["P2"] == 3
    model.state("P2", "Length", 5)
    assert lengths(model.read())["P2"] == pytest.approx(5.08)


def test_a_name_that_repeats_gives_way_to_the_global_id():
    model = line()
    model.named["P2"].fields["Name"] = "P1"
    assert set(by_id(model.read())) == {model.guid("P1"), model.guid("P2")}

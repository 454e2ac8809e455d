"""Solids and ports as exporters write them. In `line`, P2 is 25A and runs 2.92 m along its own z, and 3 m in all."""

import math
from itertools import pairwise

import pytest

from tests.readers.ifc.test_forms import SHOP_FITTINGS, SHOP_PIPES
from tests.support.ifc_examples import by_id, doubts, fittings, line, shop
from tests.support.ifc_sketch import Sketch
from tests.support.ifc_writing import Choice

DRAWN_M = 2.92
UP, DOWN = (0, 0, 1), (0, 0, -1)


def rod(model, length=DRAWN_M, mm=34, at=(0, 0, 0), way=None):
    return model.extruded(model.profile("IfcCircleProfileDef", Radius=mm / 2000), length, at, way)


def swept(model, curve, **trims):
    return model.add("IfcSweptDiskSolid", Directrix=curve, Radius=17.0, **trims)


def mesh(model, *rings):
    """Each ring is a diameter in mm, with where it starts and ends."""
    corners = [
        (mm / 2 * math.cos(step * math.tau / 12), mm / 2 * math.sin(step * math.tau / 12), z * 1000)
        for mm, *ends in rings
        for z in ends
        for step in range(12)
    ]
    points = model.add("IfcCartesianPointList3D", CoordList=tuple(corners))
    return model.add("IfcTriangulatedFaceSet", Coordinates=points, CoordIndex=tuple(range(1, len(corners) + 1)))


def mapped(model, item, **operator):
    source = model.add(
        "IfcRepresentationMap", MappingOrigin=model.axes((0, 0, 0)), MappedRepresentation=model.representation([item])
    )
    target = model.add("IfcCartesianTransformationOperator3DnonUniform", LocalOrigin=model.point((0, 0, 0)), **operator)
    return model.add("IfcMappedItem", MappingSource=source, MappingTarget=target)


def block(model, floor, height):
    return model.prism([(-1, -1), (1, -1), (1, 1), (-1, 1)], height, floor)


def segments(model, *heights):
    pieces = [
        model.add("IfcCompositeCurveSegment", SameSense=True, ParentCurve=model.polyline([(0, 0, a), (0, 0, b)]))
        for a, b in pairwise(heights)
    ]
    return model.add("IfcCompositeCurve", Segments=pieces)


EXACT = {
    "clipped": lambda m: m.boolean(rod(m, 4), m.half_space((0, 0, DRAWN_M), UP)),
    "clipped, with the other flag": lambda m: m.boolean(rod(m, 4), m.half_space((0, 0, DRAWN_M), DOWN, True)),
    "mitred at both ends": lambda m: m.boolean(
        m.boolean(rod(m, 5, at=(0, 0, -1)), m.half_space((0, 0, DRAWN_M), (0, 1, 1))), m.half_space((0, 0, 0), DOWN)
    ),
    "intersected": lambda m: m.boolean(rod(m, 4), m.half_space((0, 0, DRAWN_M), DOWN), "INTERSECTION"),
    "united": lambda m: m.boolean(rod(m, 1), rod(m, DRAWN_M - 1, at=(0, 0, 1)), "UNION"),
    "bored": lambda m: m.boolean(rod(m), rod(m, 4, 27.6, (0, 0, -0.5))),
    "drilled in its side": lambda m: m.boolean(rod(m), rod(m, 0.1, 10, (0, 0, 1), (1, 0, 0))),
    "a trimmed polyline": lambda m: swept(
        m, m.polyline([(0, 0, -2), (0, 0, 2), (0, 0, 3.84), (5, 0, 3.84)]), StartParam=0.5, EndParam=1.5
    ),
    "a trimmed line": lambda m: swept(
        m,
        m.add("IfcLine", Pnt=m.point((0, 0, 0)), Dir=m.add("IfcVector", Orientation=m.direction(UP), Magnitude=1.0)),
        StartParam=0.0,
        EndParam=2920.0,
    ),
    "stretched along z": lambda m: mapped(m, rod(m, 1), Scale=1.0, Scale2=1.0, Scale3=DRAWN_M),
    "stretched along x": lambda m: mapped(
        m,
        rod(m, 1, way=(1, 0, 0)),
        Axis1=m.direction(UP),
        Axis3=m.direction((1, 0, 0)),
        Scale=DRAWN_M,
        Scale2=1.0,
        Scale3=1.0,
    ),
    "a unit rod": lambda m: mapped(m, rod(m, 1, 1000), Scale=0.034, Scale2=0.034, Scale3=DRAWN_M),
    "a primitive": lambda m: m.add(
        "IfcCsgSolid",
        TreeRootExpression=m.add("IfcRightCircularCylinder", Position=m.axes((0, 0, 0)), Height=2920.0, Radius=17.0),
    ),
    "hollow": lambda m: m.extruded(m.profile("IfcCircleHollowProfileDef", Radius=0.017, WallThickness=0.0032), DRAWN_M),
    "a hollow mesh": lambda m: mesh(m, (34, 0, DRAWN_M), (27.6, 0, DRAWN_M)),
    "a flanged mesh": lambda m: mesh(m, (34, 0, DRAWN_M), (125, 0, 0.014)),
}


def drawn_as(draw, ports=True, form="ifcxml", size=None):
    model = Sketch(ports=ports)
    line(model, shape=model.shape(draw(model)))
    if size:
        model.state("P2", "Size", size)
    data = model.read(form)
    return {name: (pipe.get("size"), pipe["length_m"]) for name, pipe in by_id(data).items()}, doubts(data)


@pytest.mark.parametrize("ports", [True, False])
@pytest.mark.parametrize("name", EXACT)
def test_a_pipe_reads_the_same_however_it_is_drawn(name, ports):
    assert drawn_as(EXACT[name], ports) == ({"P1": ("32A", 4), "P2": ("25A", 3)}, "")


@pytest.mark.parametrize("name", ["mitred at both ends", "a trimmed polyline", "stretched along x"])
def test_so_too_in_step(name):
    assert drawn_as(EXACT[name], form="step") == ({"P1": ("32A", 4), "P2": ("25A", 3)}, "")


@pytest.mark.parametrize(
    "draw",
    [
        lambda m: m.boolean(rod(m, 4), block(m, DRAWN_M, 2)),
        lambda m: swept(m, segments(m, 0, DRAWN_M, 5), StartParam=0.0, EndParam=1.0),
    ],
)
def test_a_cut_that_is_not_followed_ends_at_the_ports_or_is_doubted(draw):
    assert drawn_as(draw) == ({"P1": ("32A", 4), "P2": ("25A", 3)}, "")
    assert "cut or trimmed" in drawn_as(draw, ports=False)[1]


def test_a_shape_that_runs_on_past_its_ports_is_doubted_and_adds_no_stub():
    pipes, found = drawn_as(lambda m: rod(m, 6))
    assert pipes["P2"] == ("25A", 3) and len(pipes) == 2 and "6 m long" in found


def test_a_shape_that_does_not_reach_its_ports_is_doubted():
    # By its EndParam only the first leg is pipe, though the exporter meant it all.
    way = [(0, 0, 0), (2, 0, 0), (2, 0, DRAWN_M), (0, 0, DRAWN_M)]
    assert "mm from its shape" in drawn_as(lambda m: swept(m, m.polyline(way), StartParam=0.0, EndParam=1.0))[1]


def test_an_axis_that_is_longer_than_the_body_is_doubted():
    model = line()
    axis = model.representation([model.polyline([(0, 0, 0), (2, 0, 0), (2, 0, DRAWN_M), (0, 0, DRAWN_M)])], "Axis")
    model.named["P2"].fields["Representation"].fields["Representations"].append(axis)
    assert "6.92 m long" in doubts(model.read())


def test_a_mesh_that_strays_from_the_line_of_its_ports_is_doubted():
    def detour(model):
        points = model.add("IfcCartesianPointList3D", CoordList=((0, 0, 0), (1500, 0, 1500), (0, 0, 2920)))
        return model.add("IfcTriangulatedFaceSet", Coordinates=points, CoordIndex=(1, 2, 3))

    assert "strays from the line" in drawn_as(detour, size="25A")[1]


@pytest.mark.parametrize(
    "draw",
    [
        lambda m: mesh(m, (34, 0, DRAWN_M), (74, 0, DRAWN_M)),
        lambda m: mesh(m, (27.6, 0, DRAWN_M), (34, 0, DRAWN_M), (74, 0.1, DRAWN_M - 0.1)),
        lambda m: m.extruded(m.profile("IfcCircleHollowProfileDef", Radius=0.037, WallThickness=0.02), DRAWN_M),
    ],
)
def test_lagging_is_not_the_pipe(draw):
    pipes, found = drawn_as(draw)
    assert pipes["P2"] == ("25A", 3) and "lagging" in found
    assert drawn_as(draw, size="25A") == (pipes, "")


def test_a_wall_far_too_thick_is_doubted():
    def thick(model):
        return model.extruded(model.profile("IfcCircleHollowProfileDef", Radius=0.017, WallThickness=0.008), DRAWN_M)

    assert "bore of 18 mm" in drawn_as(thick, size="25A")[1]


@pytest.mark.parametrize("spare", ["repeated", "for a cable", "on a bend"])
def test_a_spare_port_makes_no_tee(spare):
    model = line()
    port = model.port(model.named["E1"], (0, 0, 0.04) if spare == "repeated" else (0, 0.04, 0), UP)
    if spare == "for a cable":
        port.fields["PredefinedType"] = Choice("CABLE")
    if spare == "on a bend":
        model.named["E1"].fields["PredefinedType"] = Choice("BEND")
    data = model.read()
    assert (fittings(data), doubts(data)) == ({"P2": ["elbow_90"]}, "")


@pytest.mark.parametrize("side", [0, 1])
def test_both_ports_of_each_connection_on_one_part(side):
    model = shop()
    nests = {each.fields["RelatedObjects"][0]: each for each in model.entities if each.kind == "IfcRelNests"}
    for joint in (each.fields for each in model.entities if each.kind == "IfcRelConnectsPorts"):
        keeper, giver = [nests[joint[name]].fields for name in ("RelatingPort", "RelatedPort")][:: 1 - 2 * side]
        giver["RelatingObject"] = keeper["RelatingObject"]
    data = model.read()
    assert {pipe["id"]: (pipe["size"], pipe["length_m"]) for pipe in data["pipes"]} == SHOP_PIPES
    assert (fittings(data), doubts(data)) == (SHOP_FITTINGS, "")


def test_two_parts_that_are_connected_across_a_pipe_make_no_loop_in_silence():
    model = shop()
    model.touch("E1", "E2")
    assert "lies on top of P4" in doubts(model.read())


@pytest.mark.parametrize(("box_m", "bottom_m"), [(2.0, 19.0), (None, 19.2)])
@pytest.mark.parametrize("kind", ["IfcTank", "IfcBuildingElementProxy"])
def test_a_tank_supplies_from_its_bottom(box_m, bottom_m, kind):
    model = Sketch()
    tank = model.part("T", (0, 0, 20), kind, "FRP-20", box_m=box_m)
    model.head("H1", (1, 0, 3))
    model.pipe("P1", (1, 0, 19.2), "H1", 50)
    model.port(tank, (-1, 0, 0.9), (-1, 0, 0))
    model.port(tank, (1, 0, -0.8), DOWN)
    data = model.read(supply={"node": "T", "type": "gravity_tank"})
    assert by_id(data, "nodes")["T"]["z_m"] == bottom_m
    assert by_id(data)["P1"]["length_m"] == pytest.approx(16.16 if box_m else 16.2)

"""Which spaces are rooms, and what their shapes leave of the floor. `line` has its head at (4, 0, 3)."""

import math

import pytest
import shapely

from checker.layout import coverage
from checker.submission.validation import validate
from tests.support.ifc_examples import by_id, doubts, line, notes
from tests.support.ifc_sketch import Sketch
from tests.support.ifc_writing import Choice


def square(west, south, side):
    return [(west, south), (west + side, south), (west + side, south + side), (west, south + side)]


ROOM, COLUMN = square(2, -2, 4), square(4.5, -0.5, 1)


def faceted(model):
    def bound(kind, ring, z):
        loop = model.add("IfcPolyLoop", Polygon=[model.point((*corner, z)) for corner in ring])
        return model.add(kind, Bound=loop, Orientation=True)

    faces = [
        model.add("IfcFace", Bounds=[bound("IfcFaceBound", COLUMN, z), bound("IfcFaceOuterBound", ROOM, z)])
        for z in (0, 3)
    ]
    return model.shape(model.add("IfcFacetedBrep", Outer=model.add("IfcClosedShell", CfsFaces=faces)))


WITH_A_COLUMN = {
    "profile": lambda m: m.shape(m.prism(ROOM, 3, voids=[COLUMN])),
    "cut": lambda m: m.shape(m.boolean(m.prism(ROOM, 3), m.prism(COLUMN, 4, -0.5))),
    "faces": faceted,
    "footprint": lambda m: m.shape(*(m.polyline([*ring, ring[0]]) for ring in (ROOM, COLUMN)), name="FootPrint"),
}


def room_drawn(draw, model=None):
    model = model or line()
    model.room("R", None, shape=draw(model))
    return validate(model.document()).rooms[0]


@pytest.mark.parametrize("name", WITH_A_COLUMN)
def test_a_column_takes_its_area_and_casts_its_shadow(name):
    outline = room_drawn(WITH_A_COLUMN[name]).outline_m
    assert coverage.area_m2(outline) == pytest.approx(15, abs=0.005)
    # The head sees past the column's near corners at 45°, so it misses the triangle of 4 m², less the 0.25 m² in
    # front of the column and the column's own 1 m².
    assert coverage.uncovered(outline, [(4, 0)], 10).area_m2 == pytest.approx(2.75, abs=0.005)


@pytest.mark.parametrize("turn_deg", [0, 3, 30, 90, 211])
def test_the_seam_to_a_column_hides_nothing(turn_deg):
    model = line(Sketch(turn_deg=turn_deg))
    floor = square(0, 0, 12)
    columns = [square(x - 0.2, y - 0.2, 0.4) for x in (3, 6, 9) for y in (3, 6, 9)]
    outline = room_drawn(lambda m: m.shape(m.prism(floor, 3, voids=columns)), model).outline_m
    cos, sin = math.cos(math.radians(turn_deg)), math.sin(math.radians(turn_deg))
    east, north = (10, 20) if turn_deg else (0, 0)
    bays = [(x, y) for x in (1.5, 4.5, 7.5, 10.5) for y in (1.5, 4.5, 7.5, 10.5)]
    heads = [(east + x * cos - y * sin, north + x * sin + y * cos) for x, y in bays]
    assert coverage.farthest_point(outline, heads)[0] == pytest.approx(math.hypot(1.5, 1.5), abs=1e-4)
    # From the room's corner, what cannot be seen is the columns' shadows alone.
    shadows = [shapely.MultiPoint([*each, *((x * 99, y * 99) for x, y in each)]).convex_hull for each in columns]
    hidden = shapely.Polygon(floor, columns).intersection(shapely.union_all(shadows)).area
    corner = (east + (cos - sin) * 1e-4, north + (sin + cos) * 1e-4)
    assert coverage.uncovered(outline, [corner], 99).area_m2 == pytest.approx(hidden, abs=0.01)


def test_every_void_of_many_is_kept():
    voids = [square(2.2 + 0.7 * column, -1.8 + row, 0.2) for column in range(5) for row in range(4)]
    outline = room_drawn(lambda m: m.shape(m.prism(ROOM, 3, voids=voids))).outline_m
    assert shapely.Polygon(outline).area == pytest.approx(16 - 20 * 0.04, abs=0.02)


@pytest.mark.parametrize(
    ("tool", "area_m2", "height_m"),
    [
        (lambda m: m.half_space((5, 0, 0), (1, 0, 0)), 12, 5),
        (lambda m: m.half_space((0, 0, 2.5), (0, 0, 1)), 16, 2.5),
        (lambda m: m.half_space((6, 0, 2), (1, 0, 2)), 16, 4),
        (lambda m: m.prism(square(5, 1, 2), 5), 15, 5),
        (lambda m: m.prism(square(5, 1, 2), 1, 4), 16, 5),
    ],
)
def test_a_cut_room(tool, area_m2, height_m):
    room = room_drawn(lambda m: m.shape(m.boolean(m.prism(ROOM, 5), tool(m))))
    assert (coverage.area_m2(room.outline_m), room.ceiling_height_m) == pytest.approx((area_m2, height_m))


@pytest.mark.parametrize(
    ("name", "stated", "taken"), [("FinishCeilingHeight", 3.5, 3.5), ("天井高", 2.2, 2.4), ("Height", 3.5, 2.4)]
)
def test_of_a_stated_ceiling_and_a_drawn_one_the_higher_counts(name, stated, taken):
    model = line()
    model.room("R", ROOM, 2.4)
    model.state("R", name, stated)
    data = model.read()
    assert data["rooms"][0]["ceiling_height_m"] == taken
    assert any("The greater was taken" in note for note in notes(data, "inferred")) == (name != "Height")


@pytest.mark.parametrize("mark", ["GFA", "name", "group", "demolished"])
def test_a_space_that_is_no_room_is_left_out_unless_the_facts_list_it(mark):
    model = line()
    model.room("R", ROOM, 3)
    model.room("S", square(2, -2, 4.2), 3)
    space = model.named["S"]
    if mark == "group":
        model.rooted("IfcRelAggregates", RelatingObject=space, RelatedObjects=[model.named["R"]])
    elif mark == "demolished":
        model.state("S", "Status", "DEMOLISH")
    else:
        space.fields.update({"PredefinedType": Choice("GFA")} if mark == "GFA" else {"LongName": "天井裏"})
    data = model.read()
    assert (list(by_id(data, "rooms")), doubts(data)) == (["R"], "")
    assert "outline_m" in by_id(model.read(rooms=[{"id": "S"}]), "rooms")["S"]


def test_an_external_space_is_a_room_if_it_has_a_head_and_is_else_doubted():
    model = line()
    for name, corners in (("porch", ROOM), ("yard", square(10, 0, 5))):
        model.room(name, corners, 3)
        model.state(name, "IsExternal", True)
    data = model.read()
    assert list(by_id(data, "rooms")) == ["porch"]
    assert doubts(data).startswith("yard: The model calls it external")


def test_a_room_is_on_the_floor_of_its_heads_or_else_on_its_storey():
    model = line()
    model.room("R", ROOM, 3)
    model.room("S", square(10, 0, 3), 3)
    model.contents.remove(model.named["H1"])
    above = model.rooted("IfcBuildingStorey", Name="2F")
    model.rooted("IfcRelContainedInSpatialStructure", RelatedElements=[model.named["H1"]], RelatingStructure=above)
    assert [room["floor"] for room in model.read()["rooms"]] == ["2F", "1F"]


@pytest.mark.parametrize(("stated", "is_doubted"), [(17.6, False), (16e6, False), (30.0, True)])
def test_a_stated_area_far_above_the_drawn_one_is_doubted(stated, is_doubted):
    model = line()
    model.room("R", ROOM, 3)
    model.attach("R", model.add("IfcQuantityArea", Name="GrossFloorArea", AreaValue=stated))
    assert ("its shape has only 16 m²" in doubts(model.read())) == is_doubted
    assert not doubts(model.read(rooms=[{"id": "R", "outline_m": ROOM}]))

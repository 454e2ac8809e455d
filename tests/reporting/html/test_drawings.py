"""The plans, the isometric, the schematic and the charts."""

import math
import re
from itertools import combinations

import pytest
import shapely

from benchmarks.designs import building
from checker.reporting.html.charts.route import steps_of
from checker.reporting.view import ReportView
from tests.support.designs import case, item
from tests.support.random_designs import random_design, random_splash
from tests.support.reported import checked, example


def pictures(page):
    return {
        figure.findtext("figcaption"): figure.find("div/svg") for figure in page.xpath('//*[@id="drawings"]//figure')
    }


def corners(path):
    return [(float(x), float(y)) for x, y in re.findall(r"(-?[\d.]+) (-?[\d.]+)", path.get("d"))]


def tips(svg, style):
    return {element.findtext("title").partition(":")[0] for element in svg.find_class(style)}


def without_coordinates(design):
    for node in design["nodes"]:
        del node["x_m"], node["y_m"]
    return design


def test_each_floor_has_a_plan_of_its_own_heads(report):
    drawn = pictures(report(example("office")))
    assert list(drawn) == ["Isometric", "Plan of 1F", "Plan of 2F", "Plan of 3F"]
    assert tips(drawn["Plan of 2F"], "outlet") == {f"SP2-{line}{place}" for line in "ABC" for place in range(1, 6)}


def test_the_governing_route_is_drawn_from_the_supply_to_the_outlet(report):
    submission, result, *_ = checked(case("office_tree"))
    governing = next(one for one in result.calculation.cases if one.id == result.calculation.margin.case)
    assert tips(pictures(report(submission, result))["Isometric"], "route") == set(governing.route)


def test_the_hatched_area_is_that_which_no_head_reaches(report):
    design = example("group_home")
    # 居室1 is 2.7 m by 3.6 m. From the middle of a short wall, a head reaches a slice of a circle of 2.6 m.
    head = next(outlet for outlet in design["outlets"] if outlet["room"] == "居室1")
    item(design, "nodes", head["node"]).update(x_m=1.35, y_m=0)
    reached = 1.35 * (2.6**2 - 1.35**2) ** 0.5 + 2.6**2 * math.asin(1.35 / 2.6)
    plan = pictures(report(design))["Plan of 1F"]
    room = next(path for path in plan.find_class("room") if path.findtext("title") == "居室1")
    (gap,) = plan.find_class("uncovered")
    share = shapely.Polygon(corners(gap)).area / shapely.Polygon(corners(room)).area
    assert share == pytest.approx(1 - reached / (2.7 * 3.6), abs=0.005)
    assert not report(example("group_home")).find_class("uncovered")


def test_a_room_with_no_head_is_not_put_on_a_floor_by_guesswork(report):
    design = example("office")
    square = [[0, 0], [3, 0], [3, 3], [0, 3]]
    design["rooms"] = [{"id": name, "outline_m": square} for name in ("first", "second")]
    design["rooms"].append({"id": "apart", "outline_m": [[x + 5, y] for x, y in square]})
    item(design, "outlets", "SP1-A1")["room"], item(design, "outlets", "SP2-A1")["room"] = "first", "second"
    design["rooms"].append({"id": "third", "outline_m": square})
    rooms = {title: tips(svg, "room") for title, svg in pictures(report(design)).items()}
    assert [rooms[f"Plan of {floor}F"] for floor in (1, 2, 3)] == [{"first"}, {"second"}, {"third"}]
    assert rooms["Rooms with no head, whose floor is not known"] == {"apart"}


def test_with_no_coordinates_a_tree_is_a_schematic_in_which_no_pipes_cross(report):
    design = without_coordinates(case("office_tree"))
    drawn = pictures(report(design))
    assert list(drawn) == ["Schematic"]
    paths = [path for style in ("route", "wet", "pipe") for path in drawn["Schematic"].find_class(style)]
    assert len(paths) == len(design["pipes"])
    lines = [shapely.LineString(corners(path)) for path in paths]
    assert not any(one.crosses(other) or one.overlaps(other) for one, other in combinations(lines, 2))


def test_a_long_schematic_is_split_and_loses_no_head(report):
    design = without_coordinates(building(400))
    parts = pictures(report(design)).values()
    assert len(parts) > 1
    heads = {name for svg in parts for style in ("open", "outlet") for name in tips(svg, style)}
    assert heads == {outlet["id"] for outlet in design["outlets"]}


@pytest.mark.parametrize("name", ["office_tree", "office_grid", "hydrants", "splash_manual", "group_home"])
def test_the_required_head_falls_along_the_route_to_the_head_at_the_outlet(name):
    design = ReportView(checked(case(name)))
    for figures in (one.figures for one in design.cases):
        *_, last = steps_of(design, figures, figures.required_head_m)
        assert last.head_m == pytest.approx(figures.outlet_head_m, abs=1e-3)


@pytest.mark.parametrize(("name", "short"), [("office", False), ("office_faulty", True)])
def test_a_demand_above_the_supply_curve_is_marked_short(report, name, short):
    chart = report(example(name)).xpath('//*[@id="charts"]//div/svg')[0]
    level = corners(chart.find_class("available")[0])[0][1]
    demands = chart.xpath('.//use[@href="#symbol-short" or @href="#symbol-demand"]')
    assert {(float(dot.get("y")) < level, dot.get("href") == "#symbol-short") for dot in demands} == {(short, short)}


def awkward_designs():
    yield from (random_design(seed, shape=shape, reducers=True) for seed, shape in enumerate(["tree", "loop", "grid"]))
    yield random_splash(1)
    for change in ({"x_m": 0, "y_m": 0}, {"z_m": 0}, {"y_m": 1e9}):
        design = example("group_home_faulty")
        design["nodes"] = [node | change for node in design["nodes"]]
        yield design
    design = example("office_faulty")
    yield design | {"supply": {"node": design["supply"]["node"], "type": "pump"}}


@pytest.mark.parametrize("design", list(awkward_designs()))
def test_every_link_leads_to_one_place(report, design):
    page = report(design)
    ids = page.xpath("//@id")
    assert len(ids) == len(set(ids))
    assert set(page.xpath("//body//@href")) <= {f"#{name}" for name in ids}
    assert not re.search("nan|inf", " ".join(page.xpath("//@d | //@x | //@y | //@cx | //@cy")))

"""A report says each thing one way, and only what bears on the design."""

import datetime
import json
import re
import shutil
import subprocess

import lxml.html
import pypdfium2
import pytest

from checker.files import Source, read_source
from checker.pipeline import check_source
from checker.reporting import render
from checker.rulebook.book import rule_book
from checker.wording import day, decimals
from tests.support.designs import ROOT, case, item
from tests.support.reported import checked, example
from tests.support.revisions import book_with_flow, short_design


def page_of(design, lang="en"):
    return lxml.html.fromstring(render("html", *checked(design, lang)).decode())


def words_of(design, lang="en"):
    """Of the text report and the page."""
    return render("text", *checked(design, lang)).decode() + " ".join(page_of(design, lang).find("body").itertext())


@pytest.mark.parametrize(
    ("value", "places", "digits"),
    [
        (2.675, 2, "2.68"),
        (0.125, 2, "0.13"),
        (-0.125, 2, "-0.13"),
        (2.5, 0, "3"),
        (47.8649, 2, "47.86"),
        (-0.001, 2, "0.00"),
    ],
)
def test_figures_are_rounded_half_up(value, places, digits):
    assert decimals(value, places) == digits


@pytest.mark.parametrize(
    ("date", "words"),
    [("2026-12-24", "令和8年12月24日"), ("2019-05-01", "令和元年5月1日"), ("2019-04-30", "平成31年4月30日")],
)
def test_a_japanese_date_has_its_era(date, words):
    assert (day(date, "ja"), day(datetime.date.fromisoformat(date), "en")) == (words, date)


def test_the_required_head_is_one_figure_on_every_page():
    # 47.8647 m, which to three places would seem to round up.
    assert set(re.findall(r"47\.8\d*", words_of(example("office_faulty")))) == {"47.86"}


def test_past_the_end_of_its_curve_a_pump_gives_what_the_finding_says():
    design = short_design()
    design["supply"] |= {
        "rated_flow_lpm": 150,
        "curve": [{"flow_lpm": 0, "head_m": 40}, {"flow_lpm": 225, "head_m": 24}],
    }
    assert page_of(design).xpath("//header//dd/text()")[1] == "≤\xa024.00"
    assert "≤ 24.00 m" in render("text", *checked(design)).decode()


def test_a_pressure_that_no_gauge_would_show_is_not_printed():
    words = words_of(case("loop_circular"))
    assert "has the highest pressure: 0.114 MPa" in words
    assert "0.000 MPa" not in words


def test_only_what_bears_on_the_design_is_told_and_the_json_keeps_the_rest():
    design = example("office")
    result, words = checked(design).result, words_of(design)
    apart = {rule.title for rule in result.rules if rule.id.startswith("splash.")}
    apart -= {rule.title for rule in result.rules if rule.status == "pass"}
    assert len(apart) > 20
    assert [title for title in apart if title in page_of(design).get_element_by_id("rules").text_content()] == []
    assert "hose 0" not in words


def test_corrections_are_counted_as_they_are_numbered():
    page = page_of(example("group_home_faulty"))
    count = len(page.xpath('//article[@class="problem fail"]'))
    assert re.findall(r"corrected: (\d+)|(\d+) to correct", page.text_content()) == [(str(count), ""), ("", str(count))]


@pytest.mark.parametrize("name", ["office_faulty", "group_home_faulty"])
def test_each_correction_of_a_figure_leads_to_its_marked_cell(name):
    page, landed = page_of(example(name)), 0
    rules = {rule.id: rule.seriousness for rule in checked(example(name)).result.rules}
    for problem in page.xpath('//article[@class="problem fail"]'):
        rule = problem.xpath('.//div[@class="source"]//code/text()')[0]
        for row in problem.xpath(".//tbody/tr") if rules[rule] == "calculation" or rule.startswith("supply.") else ():
            cell = page.get_element_by_id(row.find_class("to-sheet")[0].get("href")[1:])
            figure = float(re.search(r"[\d.]+", row.find_class("figure")[0].text)[0])
            shown = [float(each) for each in re.findall(r"\d[\d.]*", " ".join(cell.itertext()))]
            assert (cell.tag, "wrong" in cell.classes) == ("td", True)
            assert pytest.approx(figure, abs=0.051) in shown
            landed += 1
    assert landed > 5


def test_a_faulty_pipe_that_carries_no_water_still_has_a_row():
    design = example("office")
    dry = next(pipe["id"] for pipe in design["pipes"] if pipe["id"].startswith("1F"))
    item(design, "pipes", dry)["claimed"] = {"bore_mm": 200}
    page = page_of(design)
    cell = page.get_element_by_id(page.find_class("to-sheet")[0].get("href")[1:])
    assert cell.getparent().findtext("td/b") == dry


def test_each_faulty_pipe_is_named_in_a_drawing():
    labels = page_of(example("office_faulty")).xpath('//*[@id="drawings"]//text/text()')
    assert {"吐出管", "3F主管A", "3F枝管C1"} <= set(labels)


def test_on_a_phone_the_reasons_wrap(page, tmp_path):
    (path := tmp_path / "report.html").write_bytes(render("html", *checked(example("office_faulty"))))
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto(path.as_uri())
    edges = page.locator(":is(.digest, .findings, .rules) td").evaluate_all(
        "all => all.map(td => td.getBoundingClientRect().right)"
    )
    assert max(edges) <= page.evaluate("document.documentElement.scrollWidth") == 360


def test_the_workbook_of_a_sound_design_prints_on_few_pages(tmp_path):
    if not (soffice := shutil.which("soffice")):
        pytest.skip("LibreOffice is not installed")
    (tmp_path / "report.xlsx").write_bytes(render("xlsx", *checked(example("starters/hydrant_1"), "ja")))
    command = [soffice, f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless", "--convert-to", "pdf"]
    subprocess.run([*command, "report.xlsx"], cwd=tmp_path, check=True, capture_output=True, timeout=300)
    assert len(pypdfium2.PdfDocument((tmp_path / "report.pdf").read_bytes())) <= 3


@pytest.mark.parametrize("form", ["text", "md", "html"])
def test_an_inlet_is_given_its_design_pressure_in_mpa(form):
    design = checked(example("starters/standpipe"))
    words = render(form, *design).decode()
    pressure = float(re.search(r"needed at the inlet: ([\d.]+) MPa", words)[1])
    assert pressure == pytest.approx(design.result.calculation.required_head_m / 100, abs=1e-4)


def test_the_plan_shows_a_hydrants_reach_to_scale_and_a_room_on_the_floor_that_it_names():
    design = short_design()
    for node, (x, y) in zip(design["nodes"], [(0, 0), (10, 15), (40, 15), (5, 15)], strict=True):
        node.update(x_m=x, y_m=y)
    outline = [[0, 0], [75, 0], [75, 30], [0, 30]]
    design["rooms"] = [{"id": floor, "floor": floor, "outline_m": outline} for floor in ("1F", "2F")]
    plans = {each.findtext("figcaption"): each.find("div/svg") for each in page_of(design).xpath("//figure")}
    east, west = plans["Plan of 2F"].find_class("reach")
    # The hydrants stand 35 m apart, and each reaches 25 m.
    assert float(east.get("r")) / abs(float(east.get("cx")) - float(west.get("cx"))) == pytest.approx(25 / 35, abs=0.01)
    assert [room.findtext("title") for room in plans["Plan of 1F"].find_class("room")] == ["1F"]


@pytest.mark.parametrize("form", ["text", "html"])
def test_a_setting_is_told_with_whose_it_is(form, tmp_path):
    book = book_with_flow(tmp_path, 150)
    design = check_source(Source("d.json", json.dumps(short_design()).encode()), None, book, "en", advise=False)
    assert re.search("Setting used in the calculation: .*150, by Standard 2", render(form, *design).decode())


def test_the_links_of_a_books_second_system_lead_to_its_own_part():
    book = check_source(
        read_source(ROOT / "tests/sheets/samples/two_systems.xlsx"), None, rule_book(), "en", advise=False
    )
    second = lxml.html.fromstring(render("html", *book).decode()).get_element_by_id("system-2")
    assert {f"#{name}" for name in second.xpath(".//@id")} >= set(second.xpath(".//a/@href")) > {"#system2-sheets"}

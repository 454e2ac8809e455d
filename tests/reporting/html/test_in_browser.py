"""The report in headless Chromium, on screen and laid out for A4."""

from functools import cache

import pytest

from benchmarks.designs import building
from checker.files import read_source
from checker.pipeline import check_source
from checker.reporting import render
from checker.rulebook.book import rule_book
from tests.support.designs import ROOT, case, item
from tests.support.reported import checked, example, named

# A4 less the page's margins, in CSS pixels.
PRINTED_WIDTH = round((210 - 2 * 13) / 25.4 * 96)
OVERLAPPING_LABELS = """() => [...document.querySelectorAll('.picture .scroll > svg')].flatMap(svg => {
    const frame = svg.getBoundingClientRect();
    const labels = [...svg.querySelectorAll('text:not([transform])')].map(text => {
        const {left, right, top, bottom} = text.getBoundingClientRect(), leading = (bottom - top) / 6;
        return {words: text.textContent, left, right, top: top + leading, bottom: bottom - leading};
    });
    const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const cut = a => a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top - 1;
    return labels.filter((a, at) => cut(a) || labels.slice(0, at).some(b => meet(a, b))).map(a => a.words);
})"""
TOO_WIDE = """() => [document.documentElement, ...document.querySelectorAll('.scroll, td, th')]
    .filter(box => box.scrollWidth > box.clientWidth + 1).map(box => box.textContent.slice(0, 60))"""
IN_VIEW = """element => {
    const box = element.getBoundingClientRect();
    return box.top >= document.querySelector('nav').offsetHeight && box.top < innerHeight;
}"""


def with_weak_pump(design):
    design["supply"]["rated_head_m"] = 20
    return design


@cache
def report_of(name, lang):
    if name == "ifc":
        files = (read_source(ROOT / "examples" / "ifc" / file) for file in ("office_loop.ifc", "office_loop.with.json"))
        return render("html", *check_source(*files, rule_book(), lang))
    design = {
        "tree": lambda: example("office_faulty"),
        "grid": lambda: with_weak_pump(case("office_grid")),
        "hydrants": lambda: with_weak_pump(case("hydrants")),
        "splash": lambda: example("group_home_faulty"),
    }[name]()
    return render("html", *checked(design, lang))


@pytest.fixture
def show(page, tmp_path):
    """Opens a report from a file. The test fails on any message in the console, or any other request."""
    path, noise = tmp_path / "report.html", []
    page.on("console", lambda message: noise.append(message.text))
    page.on("pageerror", noise.append)
    page.on("dialog", lambda dialog: (noise.append(dialog.message), dialog.dismiss()))
    page.on("request", lambda request: request.url == path.as_uri() or noise.append(request.url))

    def opened(report):
        path.write_bytes(report)
        page.goto(path.as_uri())
        return page

    yield opened
    assert noise == []


def lay_out_for_print(page):
    page.emulate_media(media="print")
    page.set_viewport_size({"width": PRINTED_WIDTH, "height": 1000})


@pytest.mark.parametrize("lang", ["ja", "en"])
@pytest.mark.parametrize("name", ["tree", "grid", "hydrants", "splash", "ifc"])
def test_nothing_overlaps_or_is_clipped_on_screen_or_on_paper(show, name, lang):
    page = show(report_of(name, lang))
    assert page.locator("svg text").count() > 30
    assert page.evaluate(OVERLAPPING_LABELS) == page.evaluate(TOO_WIDE) == []
    lay_out_for_print(page)
    assert page.evaluate(OVERLAPPING_LABELS) == page.evaluate(TOO_WIDE) == []


@pytest.mark.parametrize(
    ("name", "rule", "place"),
    [
        ("tree", "calc.equivalent-length", "吐出管"),
        ("grid", "supply.head", "pump"),
        ("hydrants", "supply.head", "pump"),
        ("splash", "splash.coverage", "居間・食堂"),
    ],
)
def test_a_finding_leads_to_its_place_and_its_number_leads_back(show, name, rule, place):
    page = show(report_of(name, "en"))
    problem = page.locator(".problem", has_text=rule)
    problem.locator(".to-drawing").first.click()
    beacon = page.locator("svg :target .beacon")
    assert page.locator("svg :target > title").text_content().startswith(place)
    assert beacon.is_visible()
    assert beacon.evaluate(IN_VIEW)
    page.locator(f'svg:has(:target) .number[href="#{problem.get_attribute("id")}"]').first.click()
    assert rule in page.locator(".problem:target").inner_text()
    assert problem.evaluate(IN_VIEW)


def test_a_filter_hides_other_statuses_on_screen_but_never_on_paper(show):
    design = example("group_home_faulty")
    del item(design, "rooms", "居室1")["ceiling_height_m"]
    page = show(render("html", *checked(design)))
    every = page.locator(".problem").count()
    page.check('[name="problems"][value="unchecked"]')
    assert 0 < page.locator(".problem:visible").count() == page.locator(".problem.unchecked").count() < every
    page.check('[name="rules"][value="pass"]')
    assert set(page.locator(".rules .badge:visible").all_inner_texts()) == {"pass"}
    lay_out_for_print(page)
    assert page.locator(".problem:visible").count() == every


@pytest.mark.parametrize(
    "name", ["</style></title></svg><script>alert(1)</script>", "\"><img src=x onerror=alert(1)>'&amp;", "=1+1 a|b"]
)
def test_a_name_stays_text(show, name):
    page = show(render("html", *checked(named(name), file_name=f"{name[-8:]}.json")))
    assert page.locator("script, img").count() == 0
    assert page.inner_text("h1") == name
    assert name in page.title()
    assert any(tip.startswith(f"{name}: SGP") for tip in page.locator("svg title").all_text_contents())


def test_long_names_do_not_push_tables_off_the_page(show):
    page = show(render("html", *checked(named("Wing_" * 40))))
    lay_out_for_print(page)
    assert page.evaluate(OVERLAPPING_LABELS) == page.evaluate(TOO_WIDE) == []


def test_one_mistake_on_a_thousand_pipes_is_one_problem_in_a_small_report(show):
    design = building(1000, "grid")
    design["pipe_defaults"]["claimed"] = {"coefficient": 1.0}
    report = render("html", *checked(design, "ja"))
    assert len(report) < 3_000_000
    page = show(report)
    problem = page.locator(".problem", has_text="calc.coefficient")
    assert problem.count() == 1
    assert problem.bounding_box()["height"] < 500
    assert page.locator(".picture").first.locator(".number").count() <= 12
    assert page.evaluate(OVERLAPPING_LABELS) == []

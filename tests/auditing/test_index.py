"""index.html in a browser."""

import json

import pytest

import checker
from tests.auditing.archives import PASSING, design, fill, zipped

MARKUP = "<script>document.title='ran'</script>"
EIGHT_ERRORS = json.dumps(json.loads(PASSING) | {f"stray_{n}": 1 for n in range(8)}).encode()


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    folder = tmp_path_factory.mktemp("index")
    files = {
        "ｻｸﾗ #1.json": design("office_weak_pump", name=MARKUP, date="2021-04-01"),
        "pressure.json": design("office_strong_pump", name="Ｈｏｔｅｌ", date="2022-04-01"),
        "good.json": design(name="Good", date="2022-05-01"),
        "notes.txt": b"notes",
        "cut.zip": zipped({f"{n:03}.json": PASSING[:9] for n in range(119)} | {"8.json": EIGHT_ERRORS}),
    }
    checker.audit(fill(folder / "a", files), folder / "out", jobs=1)
    return (folder / "out" / "index.html").as_uri()


def ranks(page):
    return [int(rank) for rank in page.locator("#designs tbody tr:visible td:first-child").all_inner_texts()]


def test_it_pages_through_the_ranking_and_loads_nothing_else(page, index):
    requests, errors = [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: errors.append(error))
    page.goto(index)
    assert ranks(page) == list(range(1, 101))
    page.get_by_role("button", name="Next").first.click()
    assert ranks(page) == list(range(101, 124))
    assert page.get_by_role("status").first.inner_text() == "101–123 of 123"
    assert (page.title(), requests, errors) == ("Audit of submissions", [index], [])


def test_charts_and_fields_filter_and_the_filter_outlasts_a_visit_to_a_report(page, index):
    page.goto(index)
    page.locator("#by-year").get_by_role("button", name="2022").click()
    assert ranks(page) == [2, 123]
    page.select_option("[name=verdict]", "pass")
    assert ranks(page) == [123]
    page.click("#clear")
    for words, expected in (("hotel", [2]), ("サクラ a\\", [1]), ("no such", []), ("", list(range(1, 101)))):
        page.fill("[name=words]", words)
        assert ranks(page) == expected
    page.locator("#by-rule").get_by_role("button", name="Head of the supply").click()
    page.get_by_role("link", name="Other files ignored").click()
    page.get_by_role("link", name=MARKUP).click()
    page.wait_for_url("**/reports/*")
    assert MARKUP in page.inner_text("body")
    page.go_back()
    assert ranks(page) == [1]
    assert page.input_value("[name=rule]") == "fail:supply.head"


def test_it_prints_every_design_that_matches_with_every_error(page, index):
    page.goto(index)
    page.select_option("[name=verdict]", "unreadable")
    page.emulate_media(media="print")
    assert ranks(page) == list(range(3, 123))
    assert all(f"stray_{n}" in page.inner_text("#designs") for n in range(8))


def test_with_scripts_off_it_lists_every_design(browser, index):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(index)
        assert ranks(page) == list(range(1, 124))

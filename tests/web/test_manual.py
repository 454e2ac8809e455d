"""The manual names what the page has, and its pack does what it says."""

import pytest
from lxml import html

import checker
from checker.readers.spellings import label
from checker.resources import data_folder
from checker.starters import SYSTEM_TYPES
from checker.web.app import Site
from checker.web.draft import column_at
from checker.wording import catalogue
from tests.support.designs import ROOT
from tests.web.desk import EXAMPLES

FOLDER = data_folder("reports") / "web" / "manual"
MANUAL = html.fromstring((FOLDER / "index.html").read_text(encoding="utf-8"))


def test_every_button_that_it_names_exists():
    areas = ("web", "review")
    words = {text for area in areas for entry in catalogue(area).values() for text in entry.values()}
    words |= {label("sheets", "overview", "ja"), column_at("items", "project.engineer").name("ja")}
    assert {each.text for each in MANUAL.iter("samp")} - words == set()


def test_it_is_served_whole_and_needs_nothing_beyond_its_folder():
    client = Site(None).app().test_client()
    assert 'href="/manual/"' in client.get("/").text
    assert client.get("/manual/").text.startswith("<!doctype html>")
    links = {link for _, _, link, _ in MANUAL.iterlinks()} - {"data:,"} - {f"#{name}" for name in MANUAL.xpath("//@id")}
    assert links == {path.name for path in FOLDER.glob("*.png")}
    assert {client.get(f"/manual/{name}").mimetype for name in links} == {"image/png"}


def test_its_pack_and_its_settings_are_those_of_a_real_pack(tmp_path):
    (tmp_path / "rules.yaml").write_text(MANUAL.get_element_by_id("pack-file").text, encoding="utf-8")
    result = checker.check(EXAMPLES / "sheets" / "hydrants_faulty.xlsx", rules=tmp_path)
    margin = next(each for each in result.findings if each.rule == "setting.margin")
    assert margin.limit == pytest.approx(1.1 * 41.37, abs=0.02)
    schema, table = (ROOT / "schemas" / "rules.schema.json").read_text("utf-8"), MANUAL.get_element_by_id("settings")
    assert [key for key in table.xpath(".//th/code/text()") if f'"{key}": {{' not in schema] == []
    assert set(table.xpath(".//td/code/text()")) < set(SYSTEM_TYPES)

"""The reports show a contractor's sheet as it came, and name its cells."""

import io

import lxml.html
import openpyxl
import pytest

from checker.reporting import render
from tests.support.contractor_sheets import SAMPLES, TITLE_BLOCK, as_workbook, checked_sheet, sheet


def sample(name):
    return checked_sheet((SAMPLES / name).read_bytes(), name)


def page_of(checked):
    return lxml.html.fromstring(render("html", *checked).decode())


def test_the_wrong_cell_is_marked_in_its_place_with_the_right_figure():
    # Two elbows and a tee of 65A come to 2 × 2.0 + 4.1 m, and the sheet has 4 m in J15.
    page = page_of(sample("g02_columns.xlsx"))
    [row] = page.xpath("(//table[@class='worksheet'])[1]//tr[th='15']")
    assert [cell.text for cell in row[1:4]] == ["F－G", "65", "800"]
    assert (row[10].text, row[10].findtext("b")) == ("4", "→\xa08.1")
    assert page.xpath(f"//article//a[@href='#{row[10].get('id')}']")


def test_the_right_figure_is_in_the_cells_own_unit():
    # 150 L/min in 40A loses 12.3 m in 100 m, and the column is in m/m.
    page = page_of(sample("g18_totals.pdf"))
    assert "→0.123" in page.xpath("//svg[@class='printed']/text/text()")
    assert any(
        " ".join(row.text_content().split()).startswith("p.1 line 130.0382 → 0.123")
        for row in page.xpath("//table[@class='marks']/tr")
    )


def test_a_sound_sheet_is_shown_whole_with_no_mark():
    page = page_of(checked_sheet(sheet()))
    shown = set(page.xpath("//table[@class='worksheet']//td/text()"))
    assert shown == {str(value) for row in sheet() for value in row if value is not None}
    assert not page.find_class("wrong")


@pytest.mark.parametrize("form", ["text", "md", "html", "json"])
def test_each_report_names_the_cell(form):
    assert "計算書!J15" in render(form, *sample("g02_columns.xlsx")).decode()


def test_the_workbook_marks_the_cell_too():
    book = openpyxl.load_workbook(io.BytesIO(render("xlsx", *sample("g02_columns.xlsx"))))
    assert any(str(value).startswith("4\n→ 8.1\nNo.") for row in book["As handed in"].values for value in row)


def test_the_sheets_text_stays_text():
    name = '=1+1<script> id="x" href="#y"'
    checked = checked_sheet(as_workbook(*[sheet(title=TITLE_BLOCK | {"備考": f" {name}"})] * 2), "book.xlsx")
    page = page_of(checked)
    assert not page.xpath("//script")
    assert page.xpath("//table[@class='worksheet']//td/text()").count(f" {name}") == 2
    book = openpyxl.load_workbook(io.BytesIO(render("xlsx", *checked)))
    assert {cell.data_type for row in book["As handed in 2"] for cell in row if name in str(cell.value)} == {"s"}


def test_each_system_of_a_book_is_reported():
    checked = checked_sheet(as_workbook(sheet(), sheet(spare_m=-5)), "book.xlsx")
    page = page_of(checked)
    ids = page.xpath("//@id")
    assert len(ids) == len(set(ids))
    assert {link[1:] for link in page.xpath("//@href[starts-with(., '#')]")} <= set(ids)
    assert [each.get("class") for each in page.find_class("verdict")] == ["verdict fail", "verdict pass"]
    for form in ("text", "md"):
        text = render(form, *checked).decode()
        assert "This file holds 2 systems" in text
        assert text.count(" m. Margin ") == 2
    names = openpyxl.load_workbook(io.BytesIO(render("xlsx", *checked))).sheetnames
    assert {"Verdict 1", "Verdict 2"} <= set(names)

"""Each form of file, whole and damaged."""

import random

import pytest

from checker import InputError
from checker.readers.sheets.forms import pdf
from tests.support.contractor_sheets import (
    INVENTED,
    SAMPLES,
    as_csv,
    as_workbook,
    checked_sheet,
    listed,
    scan,
    sheet,
    troubles,
)


def refusal(content, name):
    with pytest.raises(InputError) as raised:
        checked_sheet(content, name)
    assert raised.value.describe("ja")
    return raised.value.describe()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932", "euc_jp"])
@pytest.mark.parametrize("separator", ",\t;")
def test_csv_in_any_usual_encoding_and_separator(encoding, separator):
    result = checked_sheet(as_csv(sheet(), encoding, separator)).result
    assert (result.verdict, result.project.name) == ("pass", "若葉町会館新築工事")


@pytest.mark.parametrize("name", ["sheet.xlsm", "sheet.xls", "sheet.pdf", "sheet"])
def test_the_content_decides_the_form(name):
    assert checked_sheet(as_workbook(sheet()), name).result.verdict == "pass"


def test_a_formula_with_no_saved_value_is_not_taken_for_nothing():
    rows = sheet()
    rows[13][-1] = "=K14*L14/100"
    result = checked_sheet(as_workbook(rows), "sheet.xlsx").result
    assert result.verdict == "review"
    assert ("M14",) in [one.cells for one in troubles(result)]


def test_a_scan_is_told_that_it_is_one():
    assert "scan.pdf: This PDF is a scan" in refusal(scan(), "scan.pdf")


def test_a_scanned_page_among_others_is_named():
    result = checked_sheet(scan(after=(SAMPLES / "g07_merged.pdf").read_bytes()), "sheet.pdf").result
    assert result.verdict == "review"
    assert any("page 2 is a picture" in one.reason for one in troubles(result))


def test_a_pdf_of_too_many_pages_is_refused(monkeypatch):
    monkeypatch.setattr(pdf, "_MOST_PAGES", 1)
    assert "pages" in refusal(scan(after=scan()), "thick.pdf")


def test_an_estimate_is_no_sheet():
    rows = [["見積書"], ["品名", "口径", "数量", "単価", "金額"], *([["配管用炭素鋼鋼管", "50A", 12, 900, 10800]] * 4)]
    assert "No friction-loss calculation" in refusal(rows, "estimate.csv")


def test_a_table_that_cannot_be_read_says_what_was_found():
    rows = sheet()
    rows[11][1] = "太さ"
    message = refusal(rows, "sheet.csv")
    assert "No heading for the size" in message
    assert "C12: Found a heading for the flow" in message


@pytest.mark.parametrize("suffix", [".xlsx", ".xls", ".csv", ".pdf"])
def test_damage_gives_an_error_or_a_result_and_never_turns_a_failure_into_a_pass(suffix):
    chance = random.Random(suffix)
    unsound = [each["file"] for each in listed(INVENTED) if each["verdict"] == "fail" and each["file"].endswith(suffix)]
    for _ in range(60):
        content = bytearray((INVENTED / chance.choice(unsound)).read_bytes())
        at = chance.randrange(len(content))
        content[at : at + chance.choice((1, 8, 200, len(content)))] = chance.randbytes(chance.choice((0, 1, 8)))
        try:
            outcome = checked_sheet(bytes(content), f"sheet{suffix}").result.verdict
        except InputError as error:
            outcome = error.describe("ja")
        assert outcome != "pass"

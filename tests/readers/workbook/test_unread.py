"""Nothing that a reader of the workbook sees as part of the design may be passed over in silence."""

import pytest

from tests.support.typed_input import design, opened, read, refusals


def with_sheet(title, rows):
    book = opened()
    sheet = book.create_sheet(title)
    for row in rows:
        sheet.append(row)
    return book


def doubts(book):
    return [note["text"]["en"] for note in read(book).get("import_notes", ()) if note["kind"] == "doubt"]


@pytest.mark.parametrize(
    "rows",
    [
        [["H20", "N1", "2F"]],
        [["ヘッドNo", "取付位置"], ["H21", "Ｎ１"]],
        [["ケース名", "開放ヘッド", "必要全揚程"], ["c", "H1, H2", 3]],
    ],
)
def test_a_sheet_that_looks_like_design_is_doubted_unless_set_aside(rows):
    (doubt,) = doubts(with_sheet("2階", rows))
    assert "The sheet 2階" in doubt
    assert read(with_sheet("#2階", rows)) == design()


def test_a_cover_is_not_doubted():
    rows = [["消火設備 計算書"], ["工事名", "本館"], ["名前", "備考"], ["山田", 1], ["作成日", "=TODAY()"]]
    assert read(with_sheet("表紙", rows)) == design()


def test_an_outlet_above_the_headings_is_doubted():
    book = opened()
    book["Outlets"]["A2"], book["Outlets"]["B2"] = "H9", "N1"
    (doubt,) = doubts(book)
    assert "Row 2 of the sheet Outlets" in doubt
    book["Outlets"]["B2"] = "=TODAY()"
    assert read(book) == design()


def test_a_known_name_marked_as_required_is_read():
    book = opened()
    book["Pipes"]["H4"] = "※90°エルボ"
    book["Pipes"]["Z4"], book["Pipes"]["Z5"] = "※検算", 3
    book["Outlets"].title = "※ヘッド"
    assert read(book) == design()


def test_a_number_sign_that_means_a_count_sets_nothing_aside():
    book = opened()
    book["Pipes"]["H4"] = "# of elbows"
    assert "Pipes!H4" in str(refusals(book))


@pytest.mark.parametrize(
    ("cell", "value", "form"),
    [
        ("G6", 2400, '#,##0"mm"'),
        ("G6", 240, r"0\ \c\m;[Red]\-0"),
        ("G6", 2.4, '0.0" m"_ '),
        ("G6", 2.4, '0.0"（芯々）"'),
        ("F6", 1, '0"B"'),
        ("F6", 25, r"General\A"),
        ("H5", 2, '0"個"'),
    ],
)
def test_a_unit_in_the_number_format_counts(cell, value, form):
    book = opened()
    book["Pipes"][cell] = value
    book["Pipes"][cell].number_format = form
    assert read(book) == design()

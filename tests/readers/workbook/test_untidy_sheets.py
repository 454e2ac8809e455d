"""In the English workbook of the small design, the headings are on row 4. The pipes' columns are A Pipe, B From, C To,
D Height at To, E Material, F Size, G Length and H 90° elbow. On the overview, B7 is the date."""

import datetime
import re

import openpyxl
import pytest
from openpyxl.utils.datetime import MAC_EPOCH

from checker.submission.fields import field_at
from tests.support.typed_input import changed, content_of, design, opened, parts_of, read, refusals, zipped


def edited(cells, merges=(), data=None):
    book = opened(data)
    for address, value in cells.items():
        sheet, _, cell = address.rpartition("!")
        book[sheet or "Pipes"][cell] = value
    for merge in merges:
        book["Pipes"].merge_cells(merge)
    return book


def item(book, name):
    """The value cell of a row of the overview."""
    return next(row[1] for row in book["Overview"].iter_rows() if str(row[0].value).startswith(name))


def with_pipes(rows, title="Pipes"):
    book = opened()
    del book["Pipes"]
    sheet = book.create_sheet(title)
    for row in rows:
        sheet.append(row)
    return book


def with_cell_xml(address, xml, book=None):
    parts = parts_of(content_of(book or opened()))
    name = "xl/worksheets/sheet2.xml"
    sheet, count = re.subn(f'<c r="{address}".*?</c>'.encode(), f'<c r="{address}" {xml}</c>'.encode(), parts[name])
    assert count == 1
    return {**parts, name: sheet}


@pytest.mark.parametrize(
    ("cells", "merges"),
    [
        ({"E5": "ＳＧＰ（白）", "F6": "1B", "G6": " ２．４ ", "B5": "ﾎﾟﾝﾌﾟ", "B6": "n1", "H5": "2個"}, []),
        ({"H7": "-", "I5": 0, "E6": "〃", "E7": "同上", "F7": "〃"}, []),
        ({}, ["E5:E7", "F6:F7", "B6:B7", "A1:H1"]),
        ({"A9": "合　計", "G9": 17.6, "H9": "=SUM(H5:H7)"}, ["A9:F9"]),
        ({"F8": "Total", "G8": "17.6 m"}, ["E5:E8"]),
        ({"A10": "※ 長さは芯々とする", "A11": "注1) 継手はねじ込み式"}, []),
        ({"A8": "2階部分"}, ["A8:G8"]),
        ({"G4": "長さ［mm］", "G5": 12000, "G6": "2,400", "G7": "3.2 m"}, []),
        ({"Z4": "# my working", "Z5": "=1/0", "AA4": "No.", "AA5": 1, "AB4": "an empty column"}, []),
        ({"Overview!B7": "R8.6.1"}, []),
    ],
    ids=["typing", "dashes", "merges", "total", "total under a merge", "footnotes", "subheading", "unit", "own", "era"],
)
def test_untidy_cells_give_the_clean_design(cells, merges):
    assert read(edited(cells, merges)) == design()


def test_a_sheet_of_the_users_own_making():
    headings = [
        None,
        "仕切弁",
        "ﾁｰｽﾞ(分流)",
        "９０°エルボ",
        "管長",
        "口径",
        "材質",
        "終点の高さ",
        "終点",
        "起点",
        "区間",
    ]
    rows = [
        ["摩擦損失計算書"],
        ["作成日", "2026/6/1", None, "備考"],
        [],
        headings,
        [None, "個", "個", "個", "(cm)", "(A)", "－", "m"],
        [None, 1, None, 2, 1200, "50A", "SGP", 3, "N1", "ポンプ", "P1"],
        [],
        [None, None, 1, None, 240, "25A", "SGP", 3, "N2", "N1", "P2"],
        [None, 1, 1, 2, 1440, None, None, None, None, None, "小計"],
        headings,
        [None, None, None, None, 320, "25A", "SGP", 3.5, "N3", "N1", "P3"],
    ]
    book = with_pipes(rows, "Sheet1")
    cover = book.create_sheet("表紙", 0)
    cover.append(["項目", "値"])
    cover.append(["担当", "設計部"])
    book.create_sheet("担当者").append(["名前", "用途", "部署", "電話", "住所"])
    book["担当者"].append(["設計部", "図面", "本社", "内線12", "東京"])
    assert read(book) == design()


def test_headings_merged_over_two_rows():
    rows = [[cell.value for cell in row][:12] for row in opened()["Pipes"].iter_rows(min_row=4, max_row=7)]
    book = with_pipes([[*rows[0][:7], "Fittings"], [None] * 7 + rows[0][7:], *rows[1:]])
    for merge in (*(f"{letter}1:{letter}2" for letter in "ABCDEFG"), "H1:L1"):
        book["Pipes"].merge_cells(merge)
    assert read(book) == design()


def test_ids_as_numbers():
    data = read(edited({"A5": 1, "C5": 10, "B6": "10", "B7": 10.0}))
    assert [(pipe["id"], pipe["from"]) for pipe in data["pipes"]] == [("1", "ポンプ"), ("P2", "10"), ("P3", "10")]


@pytest.mark.parametrize("form", ["General", '[$-411]ggge"年"m"月"d"日"', "m/d/yy"])
@pytest.mark.parametrize(("is_1904", "serial"), [(False, 46174), (True, 44712)])
def test_date_cells(form, is_1904, serial):
    book = edited({"Overview!B7": serial})
    book["Overview"]["B7"].number_format = form
    if is_1904:
        book.epoch = MAC_EPOCH
    assert read(book)["project"]["date"] == "2026-06-01"


def test_a_unit_changed_on_the_overview_is_converted():
    book = opened()
    item(book, "Rated flow").value, item(book, "Rated flow").offset(column=1).value = 1, "m3/min"
    assert read(book) == design()


def test_a_formula_gives_its_saved_value_and_furigana_is_not_text():
    assert read(zipped(with_cell_xml("G5", "><f>G6*5</f><v>12</v>"))) == design()
    furigana = 't="inlineStr"><is><r><t>ポン</t></r><r><t>プ</t></r><rPh sb="0" eb="1"><t>ヨミ</t></rPh></is>'
    assert read(zipped(with_cell_xml("B5", furigana))) == design()


def test_the_zero_that_a_program_saves_for_a_formula_is_not_a_length():
    parts = with_cell_xml("G5", "><f>G6*5</f><v>0</v>")
    assert refusals(zipped(parts))[0].startswith("Pipes!G5 (Length): This formula has no saved value.")
    calculated = parts["xl/worksheets/sheet2.xml"].replace(b"<v>2.4</v>", b"<f>1.2*2</f><v>2.4</v>")
    [note] = read(zipped({**parts, "xl/worksheets/sheet2.xml": calculated}))["import_notes"]
    assert (note["kind"], note["subject"]) == ("unclear", "Pipes!G5")


@pytest.mark.parametrize(
    ("cells", "merges", "problem"),
    [
        ({"G6": -1}, [], "Pipes!G6 (Length): -1 is negative."),
        ({"G6": None}, [], "Pipes!G6 (Length): This is required."),
        ({"G6": "=1.2*2"}, [], "Pipes!G6 (Length): This formula has no saved value."),
        ({"H7": "#REF!"}, [], "Pipes!H7 (90° elbow): The cell shows the error #REF!."),
        ({"H5": 1.5}, [], "Pipes!H5 (90° elbow): 1.5 is not a whole number."),
        ({"E6": "SUS-TPD", "F6": 25}, [], "Pipes!F6 (Size): A bare 25 is ambiguous"),
        ({"A7": "Ｐ２"}, [], "Pipes!A7 (Pipe): Ｐ２ and P2 differ only in"),
        ({"A7": datetime.date(2026, 1, 2)}, [], "Pipes!A7 (Pipe): Excel holds this as a date"),
        ({"B7": "N11"}, [], "Pipes!B7 (From): There is no N11 among the nodes. Did you mean N1?"),
        ({"D7": None}, [], "Pipes!D7 (Height at To): This is required"),
        ({"Overview!B7": "1/6/2026"}, [], 'Overview!B7 (Date of submission): "1/6/2026" can be read as more'),
        ({"Overview!B7": None}, [], "Overview!B7 (Date of submission): This is required"),
        ({"Overview!A7": "Date of submision", "Overview!A8": "届出日", "Overview!B8": "R8.6.1"}, [], "Overview!A7"),
        ({"Outlets!B6": "N9"}, [], "Outlets!B6 (Node): There is no N9"),
        ({"Nodes!A5": "N1", "Nodes!B5": 4}, [], "Pipes!D5 (Height at To): Node N1 has another height at Nodes!B5"),
        ({"O5": 160}, [], "Pipes!O5 (Claimed flow): Flows and losses here need exactly one case"),
        ({"Fitting details!A5": "P9", "Fitting details!B5": "仕切弁"}, [], "Fitting details!A5 (Pipe): There is no P9"),
        ({"Fitting details!A5": "P3", "Fitting details!B5": "弁"}, [], 'Fitting details!B5 (Fitting): "弁" is not one'),
        ({"H4": "Elbwo"}, [], 'Pipes!H4: "Elbwo" is not a heading of this sheet.'),
        ({"H4": "チーズ"}, [], 'Pipes!H4: "チーズ" could mean any of: チーズ（分流）, チーズ（直流）.'),
        ({"H4": None}, [], "Pipes!H5: This value has no heading."),
        ({"H4": "長さ"}, [], "Pipes!H4: There is already a column for Length."),
        ({"G4": "Length (ft)"}, [], 'Pipes!G4: "ft" is not in a unit that can be used here. Give it in m.'),
        ({}, ["H5:I5"], "Pipes!H5: This cell is merged across 90° elbow, 45° elbow"),
        ({"Outlets!A3": "H0", "Outlets!B3": "N1", "Outlets!C3": "1F"}, [], "Outlets!A3: This row looks like data"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_error_names_the_sheet_and_cell(cells, merges, problem):
    [found] = refusals(edited(cells, merges))
    assert found.startswith(problem)


def test_all_errors_come_at_once_in_japanese():
    book = opened(changed({"pipes.0.size": "55A", "pipes.2.length_m": -3, "supply.node": "ホンプ"}), "ja")
    places = {problem.partition(": ")[0] for problem in refusals(book, lang="ja")}
    [supply] = [cell.coordinate for cell in book["概要"]["B"] if cell.value == "ホンプ"]
    assert places == {
        "配管!E5（呼び）",
        "配管!F7（直管長）",
        f"概要!{supply}（{field_at('supply.node').declared.label.ja}）",
    }


def test_a_missing_column_or_sheet_is_named():
    book = opened()
    book["Outlets"].delete_cols(2)
    assert refusals(book)[0] == "sheet Outlets, row 5 (add the column Node): This is required, and missing."
    del book["Outlets"]
    [found] = refusals(book)
    assert found.startswith("sheet Outlets: This is required, and missing.")
    assert "system.scope" in found


def test_a_renamed_or_copied_sheet_is_never_passed_over():
    data = changed({"shared_flows": [{"node": "N1", "flow_lpm": 300}]})
    book = opened(data)
    book["Shared flows"].title = "Hydrant draw"
    assert read(book) == data
    copy = book.copy_worksheet(book["Pipes"])
    assert refusals(book)[0].startswith("sheet Pipes Copy: It holds the same kind of table as sheet Pipes.")
    copy.title = "# old pipes"
    assert read(book) == data


def test_a_sheet_that_lost_its_headings():
    book = opened()
    book["Outlets"].delete_rows(4)
    assert refusals(book)[0].startswith("sheet Outlets: Its row of headings was not found.")
    book = opened(changed({"shared_flows": [{"node": "N1", "flow_lpm": 300}]}))
    book["Shared flows"].delete_rows(1, 4)
    book["Nodes"].delete_rows(4)
    [problem] = refusals(book)
    assert problem.startswith("sheet Shared flows: Its row of headings was not found.")


def test_a_height_or_figure_in_the_wrong_place_is_not_lost():
    book = opened()
    item(book, "Highest outlet pressure").offset(column=1).value = 0.7
    assert "This is the column of units." in refusals(book)[0]
    assert "Pipes!D7 (Height at To): Name the node that this is the height of." in refusals(edited({"C7": None}))


def test_a_later_form_and_a_foreign_workbook():
    book = opened()
    item(book, "Version of this form").value = "haikan-workbook/2"
    assert "Install a newer haikan" in refusals(book)[0]
    assert "haikan new" in refusals(openpyxl.Workbook())[0]

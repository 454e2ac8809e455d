"""What the form shows that its values do not hold. The cells are as in test_untidy_sheets.py: G is the length."""

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.formatting.rule import CellIsRule, Rule
from openpyxl.styles import Border, Font, PatternFill, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat

import checker
from tests.support.typed_input import changed, content_of, design, opened, parts_of, read, refusals, sample, zipped
from tests.support.workbook_looks import corrected, strike, strike_if, with_formulas, with_shape

LINE, BOX = "<cxnSp/>", "<sp><spPr><solidFill/></spPr></sp>"
ARROW, FRAME = '<cxnSp><tailEnd type="arrow"/></cxnSp>', "<sp><spPr><noFill/></spPr></sp>"


def ring(**changes):
    closing = {"id": "P4", "from": "N2", "to": "N3", "material": "SGP", "size": "25A", "length_m": 5}
    return changed({"pipes.3": closing} | changes)


def doubts(saved):
    return [note["text"]["en"] for note in read(saved).get("import_notes", ())]


def only_doubt(saved):
    [found] = doubts(saved)
    return found


@pytest.mark.parametrize(("head_m", "verdict"), [(60, "pass"), (5, "fail")])
def test_a_struck_row_keeps_the_design_from_passing_and_from_failing(tmp_path, head_m, verdict):
    data = changed({"supply.rated_head_m": head_m}, sample("examples/starters/other.json"))
    book = opened(data)
    book.save(tmp_path / "a.xlsx")
    assert checker.check(tmp_path / "a.xlsx").verdict == verdict
    strike(*book["Pipes"][8])
    book.save(tmp_path / "a.xlsx")
    assert checker.check(tmp_path / "a.xlsx").verdict == "review"
    assert only_doubt(book).startswith("Pipes!A8, Pipes!B8, Pipes!C8, ")


@pytest.mark.parametrize(
    ("cell", "attribute", "value", "words"),
    [
        ("H4", "font", Font(strike=True), "struck out"),
        ("H5", "border", Border(diagonal=Side("thin"), diagonalUp=True), "struck out"),
        ("H5", "font", Font(color="FFFFFF"), "cannot be seen"),
        ("G5", "number_format", '0"."0', "shows another figure"),
        ("A5", "value", corrected("P1", "取止め"), '"P1" is struck out'),
        ("G5", "value", CellRichText("1", TextBlock(InlineFont(vertAlign="superscript"), "2")), "raised"),
    ],
)
def test_a_look_that_belies_a_value_is_doubted(cell, attribute, value, words):
    book = opened()
    setattr(book["Pipes"][cell], attribute, value)
    assert only_doubt(book).startswith(f"Pipes!{cell}: ")
    assert words in only_doubt(book)


def test_looks_that_bear_on_no_value_raise_nothing():
    book = opened()
    pipes = book["Pipes"]
    pipes["Z4"], pipes["Z5"], pipes["A9"], pipes["G9"], pipes["H6"] = "# old", 15, "合計", 17.6, 0
    strike(pipes["A1"], pipes["Z5"], pipes["G9"], pipes["H6"], pipes["I7"], book["Overview"]["B6"])
    pipes["G5"], pipes["F6"] = corrected("15", "→12"), corrected("32A", " 25A")
    pipes["G6"].font, pipes["G6"].fill = Font(color="FFFFFF", strike=False), PatternFill("solid", fgColor="C00000")
    pipes.conditional_formatting.add("G5:G9", CellIsRule("greaterThan", ["1"], font=Font(color="FF0000")))
    pipes.row_dimensions[6].hidden = pipes.column_dimensions["H"].hidden = True
    assert read(book) == design()


def test_an_error_in_a_struck_cell_says_that_it_is_struck():
    book = opened(ring(**{"pipes.3.id": "P3"}))
    strike(*book["Pipes"][8])
    assert refusals(book) == ["Pipes!A8 (Pipe), which is struck out: The id P3 is already used above."]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ('$Z5="削除"', "Pipes!G6: This is struck out"),
        ('$Z5="保留"', None),
        ('NOT(ISERROR(SEARCH("除",$Z5)))', "Pipes!G6: This is struck out"),
        ('COUNTIF($Z5,"削*")', "Pipes!G5, Pipes!G6, Pipes!G7: A conditional format may"),
    ],
)
def test_a_conditional_strike_is_worked_out_or_doubted(formula, expected):
    book = opened()
    book["Pipes"]["Z4"], book["Pipes"]["Z6"] = "# state", "削除"
    strike_if(book["Pipes"], "G5:G50", formula)
    assert only_doubt(book).startswith(expected) if expected else doubts(book) == []


def test_a_conditional_unit():
    book, style = opened(), DifferentialStyle(numFmt=NumberFormat(200, '0"cm"'))
    book["Pipes"].conditional_formatting.add("G5:G7", Rule("cellIs", operator="greaterThan", formula=["10"], dxf=style))
    assert only_doubt(book).startswith('Pipes!G5: The cell holds 12, but its number format 0"cm"')


@pytest.mark.parametrize(
    ("start", "end", "shape", "cells"),
    [
        ((5, 5, 7), (7, 5, 7), LINE, "Pipes!F6, Pipes!G6"),
        ((6, 5, 0), (7, 6, 0), BOX, "Pipes!G6"),
        ((5, 5, 0), (7, 5, 0), LINE, None),
        ((5, 5, 7), (7, 5, 7), ARROW, None),
        ((6, 5, 0), (7, 6, 0), FRAME, None),
        ((0, 7, 0), (9, 15, 0), LINE, None),
        ((6, 5, 0), (7, 6, 0), "<damaged", None),
    ],
    ids=["line", "patch", "border", "arrow", "frame", "across the empty rows", "damaged"],
)
def test_a_shape_over_cells(start, end, shape, cells):
    found = doubts(with_shape(opened(), 2, start, end, shape))
    assert [each.partition(": ")[0] for each in found] == ([cells] if cells else [])


def test_a_hidden_pipe_is_doubted_if_it_closes_a_loop_and_no_filter_hid_it():
    book = opened(ring())
    book["Pipes"].row_dimensions[6].hidden = True
    assert only_doubt(book).startswith("Pipes!A6: This is hidden")
    book["Pipes"].auto_filter.ref = "A4:G8"
    book["Pipes"].auto_filter.add_filter_column(0, ["P1", "P3", "P4"])
    assert doubts(book) == []


def test_a_value_under_a_merged_cell():
    parts, name = parts_of(content_of(opened())), "xl/worksheets/sheet2.xml"
    parts[name] = parts[name].replace(b"</sheetData>", b'</sheetData><mergeCells><mergeCell ref="G6:G7"/></mergeCells>')
    assert only_doubt(zipped(parts)).startswith("Pipes!G7: The cell holds 3.2")


@pytest.mark.parametrize(
    ("formula", "saved", "calculation", "words"),
    [
        ("G6*5", 12, 'fullCalcOnLoad="1"', None),
        ("G6*5", 0, "", 'formula gives "12"'),
        ("G6*5", 9, 'calcMode="manual"', 'formula gives "12"'),
        ("G6*5.01", 12.02, "", None),
        ("G6*5.01", 12, 'fullPrecision="0"', None),
        ("'# working'!A1", 12, "", None),
        ("'# working'!A2", 12, "", "uses # working!A2"),
        ("Takeoff(G6)", 12, "", None),
        ("Takeoff(G6)", 0, 'fullCalcOnLoad="1"', "without being calculated"),
        ("Takeoff(G6)", 12, 'calcMode="manual" calcOnSave="0"', "without being calculated"),
        ("Takeoff(G6)", 12, 'calcCompleted="0"', "without being calculated"),
        ("G5", 12, "", None),
    ],
)
def test_a_saved_value_must_be_the_formulas(formula, saved, calculation, words):
    book = opened()
    book["Pipes"]["G5"], book["Pipes"]["G7"] = f"={formula}", "=1.6*2"
    working = book.create_sheet("# working")
    working["A1"], working["A2"] = 12, "=A1+8"
    content = with_formulas(book, {formula: saved, "1.6*2": 3.2, "A1+8": 12}, calculation)
    assert words in only_doubt(content) if words else doubts(content) == []


def test_a_row_of_formulas_that_were_saved_blank():
    book = opened()
    book["Shared flows"]["B5"] = "=Pipes!G5*25"
    parts = parts_of(with_formulas(book, {"Pipes!G5*25": ""}))
    parts = {name: part.replace(b"><f>Pipes", b' t="str"><f>Pipes') for name, part in parts.items()}
    assert only_doubt(zipped(parts)).startswith('Shared flows!B5: The saved value "" was read')


def test_a_shared_formula_moves_with_its_cell():
    book = opened()
    book["Pipes"]["Z4"], book["Pipes"]["Z6"], book["Pipes"]["Z7"] = "# mm", 2400, 9900
    book["Pipes"]["G6"], book["Pipes"]["G7"] = "=Z6/1000", "=1"
    parts, name = parts_of(with_formulas(book, {"Z6/1000": 2.4, "1": 3.2})), "xl/worksheets/sheet2.xml"
    parts[name] = parts[name].replace(b"<f>Z", b'<f t="shared" si="0">Z').replace(b"<f>1<", b'<f t="shared" si="0"><')
    assert only_doubt(zipped(parts)).startswith('Pipes!G7: The saved value "3.2" was read, but the formula gives "9.9"')


def test_parts_are_found_by_their_relationships():
    parts = parts_of(content_of(opened()))
    decoy = parts["xl/workbook.xml"].replace(b'name="Pipes"', b'name="# Pipes"')
    parts["_rels/.rels"] = parts["_rels/.rels"].replace(b"xl/workbook.xml", b"/Book/My%20Book.xml")
    parts["xl/_rels/workbook.xml.rels"] = parts["xl/_rels/workbook.xml.rels"].replace(b'"/xl/', b'"../book/')
    parts["docProps/core.xml"] = b"<damaged"
    moved = {name.replace("xl/", "book\\").replace("workbook", "my book"): part for name, part in parts.items()}
    assert read(zipped(moved)) == read(zipped(moved | {"xl/workbook.xml": decoy})) == design()


@pytest.mark.parametrize("row", ["0", "9" * 400], ids=["first", "last"])
def test_a_row_that_no_sheet_has_is_damage(row):
    parts, name = parts_of(content_of(opened())), "xl/worksheets/sheet2.xml"
    parts[name] = parts[name].replace(b'<row r="7"', f'<row r="{row}"'.encode())
    assert "damaged" in refusals(zipped(parts))[0]

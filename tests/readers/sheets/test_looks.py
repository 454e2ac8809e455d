"""What a contractor's workbook shows that its values do not hold, as .xlsx and as LibreOffice saves it in .xls.

The sections are in rows 13 to 17, with the length in D and the loss in M. The rise is B21, and the pump B26.
"""

import io
import struct

import openpyxl
import pypdfium2
import pytest
from openpyxl.styles import Font
from pypdfium2 import raw

from checker.readers.workbook.package import Package
from tests.support.contractor_sheets import SAMPLES, as_workbook, checked_sheet, sheet, troubles
from tests.support.typed_input import content_of
from tests.support.workbook_looks import (
    corrected,
    needs_libreoffice,
    saved_by_libreoffice,
    strike,
    strike_if,
    with_formulas,
    with_shape,
)


def book_of(edit=lambda page: None):
    book = openpyxl.load_workbook(io.BytesIO(as_workbook(sheet())))
    edit(book.active)
    return book


def harmless(page):
    page["A30"], page["A31"], page["B27"] = "旧図面による", "=B21*2", 5500
    page["B27"].number_format, page["C27"], page["B21"] = '#,##0_ "L"', None, corrected("10.5", "12.5")
    strike(page["A30"], page["B10"], page["G13"])
    page.column_dimensions["K"].hidden = True


# Each with the cell that the doubt names, and some of its words.
EDITS = {
    "section": (lambda page: strike(*page[15]), "A15", "struck out"),
    "label": (lambda page: strike(page["A26"]), "A26", "struck out"),
    "part": (lambda page: page.__setitem__("A13", corrected("A-B", " 中止")), "A13", '"A-B" is struck out'),
    "condition": (lambda page: strike_if(page, "B26", "$B$21>0"), "B26", "struck out|may strike"),
    "row": (lambda page: setattr(page.row_dimensions[26], "hidden", True), "B26", "hidden"),
    "white": (lambda page: setattr(page["B27"], "font", Font(color="FFFFFF")), "B27", "cannot be seen"),
    "format": (lambda page: setattr(page["B21"], "number_format", '"1"0.0'), "B21", "another figure"),
}


@pytest.fixture(scope="module", params=["xlsx", pytest.param("xls", marks=needs_libreoffice)])
def saved(request, tmp_path_factory):
    edits = {name: edit for name, (edit, *_) in EDITS.items()} | {"harmless": harmless}
    edits["formula"] = lambda page: page.__setitem__("B21", "=B22+8.9")
    contents = {name: content_of(book_of(edit)) for name, edit in edits.items()}
    if request.param == "xls":
        return saved_by_libreoffice(tmp_path_factory.mktemp("old"), contents, "xls")
    return contents | {"formula": with_formulas(book_of(edits["formula"]), {"B22+8.9": 12.5})}


def reasons(content):
    result = checked_sheet(content, "sheet").result
    return result.verdict, [finding.reason for finding in troubles(result) if finding.rule == "sheet.reading"]


@pytest.mark.parametrize("name", EDITS)
def test_a_cell_that_was_read_but_looks_otherwise_sends_the_sheet_to_review(saved, name):
    _, cell, words = EDITS[name]
    verdict, [reason] = reasons(saved[name])
    assert (verdict, reason.startswith(cell)) == ("review", True)
    assert any(each in reason for each in words.split("|"))


@pytest.mark.parametrize("name", ["harmless", "formula"])
def test_looks_that_bear_on_nothing_or_are_understood_raise_nothing(saved, name):
    assert reasons(saved[name]) == ("pass", [])


def test_a_stale_value(saved):
    content = saved["formula"]
    if content.startswith(b"PK"):
        content = with_formulas(book_of(lambda page: page.__setitem__("B21", "=B22+18.9")), {"B22+18.9": 12.5})
    else:
        content = content.replace(struct.pack("<d", 8.9), struct.pack("<d", 18.9))
    verdict, [reason] = reasons(content)
    assert (verdict, 'formula gives "22.5"' in reason) == ("review", True)


def test_a_line_drawn_through_a_section():
    verdict, [reason] = reasons(with_shape(book_of(), 1, (0, 14, 7), (3, 14, 7), "<cxnSp/>"))
    assert (verdict, reason.partition(": ")[0]) == ("review", "A15, B15, C15")


def test_a_calculation_on_a_hidden_sheet():
    book = book_of(lambda page: setattr(page, "sheet_state", "hidden"))
    book.create_sheet("表紙")
    book.active = 1
    verdict, [reason] = reasons(content_of(book))
    assert (verdict, "This is hidden" in reason) == ("review", True)


def test_a_line_through_a_figure_of_a_pdf():
    document, content = pypdfium2.PdfDocument(SAMPLES / "g04_columns.pdf"), io.BytesIO()
    page = document[0]
    text = page.get_textpage()
    left, bottom, _, top = text.get_charbox(text.search("65A").get_next()[0])
    line = raw.FPDFPageObj_CreateNewPath(left, (top + bottom) / 2)
    raw.FPDFPath_LineTo(line, left + 15, (top + bottom) / 2)
    raw.FPDFPath_SetDrawMode(line, raw.FPDF_FILLMODE_NONE, True)
    raw.FPDFPage_InsertObject(page.raw, line)
    page.gen_content()
    document.save(content)
    verdict, found = reasons(content.getvalue())
    assert (verdict, any("struck out" in reason for reason in found)) == ("review", True)


def test_a_workbook_is_parsed_once(monkeypatch):
    parsed, elements = [], Package.elements
    monkeypatch.setattr(
        Package, "elements", lambda self, part, *tags: parsed.append(part) or elements(self, part, *tags)
    )
    assert reasons(content_of(book_of())) == ("pass", [])
    assert parsed.count("xl/worksheets/sheet1.xml") == 1

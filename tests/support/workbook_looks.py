"""Changes how the cells of a saved workbook look, as people do in Excel."""

import re
import shutil
import subprocess
from copy import copy

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font

from tests.support.typed_input import content_of, parts_of, zipped

needs_libreoffice = pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
_RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def strike(*cells):
    for cell in cells:
        font = copy(cell.font)
        font.strike = True
        cell.font = font


def corrected(gone, kept):
    return CellRichText(TextBlock(InlineFont(strike=True), gone), TextBlock(InlineFont(b=True), kept))


def strike_if(sheet, cells, formula):
    sheet.conditional_formatting.add(cells, FormulaRule(formula=[formula], font=Font(strike=True)))


def with_formulas(book, saved, calculation=""):
    """`saved` has the value to save for each formula, by its text. `calculation` are the attributes of `calcPr`."""

    def with_value(match):
        return f"<f>{match[1]}</f><v>{saved[match[1]]}</v>"

    parts = {name: part.decode() for name, part in parts_of(content_of(book)).items()}
    parts = {name: re.sub(r"<f>([^<]*)</f><v ?(?:/>|></v>)", with_value, part) for name, part in parts.items()}
    parts["xl/workbook.xml"] = re.sub("<calcPr[^>]*>", f"<calcPr {calculation}/>", parts["xl/workbook.xml"])
    return zipped(parts)


def with_shape(book, sheet, start, end, shape):
    """On the sheet of that number. Each end is a column and a row from 0, and points down from the top of the row."""
    ends = "".join(
        f"<{tag}><col>{column}</col><colOff>0</colOff><row>{row}</row><rowOff>{down * 12700}</rowOff></{tag}>"
        for tag, (column, row, down) in (("from", start), ("to", end))
    )
    parts, name = parts_of(content_of(book)), f"xl/worksheets/sheet{sheet}.xml"
    parts[name] = parts[name].replace(
        b"</worksheet>", f'<drawing xmlns:r="{_RELATIONSHIPS}" r:id="d"/></worksheet>'.encode()
    )
    parts[f"xl/worksheets/_rels/sheet{sheet}.xml.rels"] = (
        f'<Relationships><Relationship Id="d" Type="{_RELATIONSHIPS}/drawing" Target="../drawings/1.xml"/>'
        "</Relationships>"
    )
    parts["xl/drawings/1.xml"] = f'<wsDr xmlns="drawing"><twoCellAnchor>{ends}{shape}</twoCellAnchor></wsDr>'
    return zipped(parts)


def saved_by_libreoffice(folder, contents, suffix):
    """Each .xlsx file's bytes, by name, as LibreOffice calculates and saves it."""
    paths = [folder / f"{number}.xlsx" for number in range(len(contents))]
    for path, content in zip(paths, contents.values(), strict=True):
        path.write_bytes(content)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", suffix, "--outdir", folder / "saved", *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=240)
    return {name: (folder / "saved" / f"{number}.{suffix}").read_bytes() for number, name in enumerate(contents)}

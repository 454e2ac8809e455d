"""The workbook report: its figures, its live formulas and users' text in it."""

import io
import shutil
import subprocess
import zipfile

import openpyxl
import pytest

from checker.reporting import render
from checker.reporting.xlsx import findings
from checker.reporting.xlsx.pipe_table import LETTERS
from tests.support.designs import case, item
from tests.support.reported import a_millimetre_short, advised, checked, example, named

SOFFICE = shutil.which("soffice")


def lacking_facts():
    design = case("office_loop")
    item(design, "pipes", "P1")["fittings"].append({"type": "other", "count": 1})
    item(design, "pipes", "P2")["device_loss_m"] = 1.5
    item(design, "pipes", "P24").update(material="other", device_loss_m=0.4)
    item(design, "pipes", "P30").update(material="other")
    return design


def actual_flows():
    design = case("office_grid")
    design["system"]["method"] = "actual"
    return design


DESIGNS = {
    "tree": lambda: example("office_faulty"),
    "splash": lambda: example("group_home_faulty"),
    "loop": lambda: case("office_loop"),
    "hydrants": lambda: case("hydrants"),
    "actual_grid": actual_flows,
    "lacking": lacking_facts,
}


def opened(content, values=True):
    return openpyxl.load_workbook(io.BytesIO(content), data_only=values)


def rows_of(sheet):
    return [[value for value in row if value is not None] for row in sheet.iter_rows(values_only=True)]


def column(sheet, name, **labels):
    """The figures in a column of the calculation sheet, of the rows that have these words in other columns."""
    return [
        cell.value
        for cell in sheet[LETTERS[name]]
        if all(str(sheet[f"{LETTERS[key]}{cell.row}"].value).startswith(text) for key, text in labels.items())
    ]


def solved_cases(result):
    """A searched case that opens what a submitted one does is not set out again."""
    distinct = {(one.outlets, one.required_head_m): one for one in result.calculation.cases}
    cases = [*distinct.values(), *(one for zone in result.calculation.zones for one in zone.cases)]
    return [one for one in cases if one.required_head_m is not None]


@pytest.fixture(scope="module")
def reports():
    made = {name: checked(design()) for name, design in DESIGNS.items()}
    return {name: (one.result, render("xlsx", *one)) for name, one in made.items()}


@pytest.fixture(scope="module")
def recalculated(reports, tmp_path_factory):
    """openpyxl drops the saved values, so every figure that LibreOffice then saves is its own."""
    if SOFFICE is None:
        pytest.skip("LibreOffice is not installed")
    folder = tmp_path_factory.mktemp("workbooks")
    books = {name: opened(content, values=False) for name, (_, content) in reports.items()}
    books["edited"] = opened(reports["tree"][1], values=False)
    sheet = books["edited"]["Calculation"]
    for cell in sheet[LETTERS["pipe"]]:
        if cell.value == "吐出管":
            sheet[f"{LETTERS['length']}{cell.row}"] = 105.9
    for name, book in books.items():
        del book["Passed"]
        book.save(folder / f"{name}.xlsx")
    assert column(opened((folder / "tree.xlsx").read_bytes())["Calculation"], "loss", pipe="吐出管") == [None]
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [SOFFICE, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "saved"]
    subprocess.run([*command, *folder.glob("*.xlsx")], check=True, capture_output=True, timeout=300)
    return {name: opened((folder / "saved" / f"{name}.xlsx").read_bytes()) for name in books}


@pytest.mark.parametrize("name", DESIGNS)
def test_formulas_recompute_to_the_result_and_to_their_saved_values(name, reports, recalculated):
    result, content = reports[name]
    book, saved = recalculated[name], opened(content)
    sheet = book["Calculation"]
    cases = solved_cases(result)
    for label, field in (("Friction head", "friction_head_m"), ("Required head", "required_head_m")):
        assert column(sheet, "loss", fittings=label) == pytest.approx([getattr(one, field) for one in cases], abs=1e-4)
    cells = (cell for one in opened(content, values=False) for row in one.iter_rows() for cell in row)
    formulas = [(cell.parent.title, cell.coordinate) for cell in cells if cell.data_type == "f"]
    assert len(formulas) > 3 * sum(len(one.pipes) for one in cases)
    for title, place in formulas:
        assert book[title][place].value == pytest.approx(saved[title][place].value, abs=1e-4), (title, place)


def test_the_volumes_of_a_zone_add_up_to_the_result(reports, recalculated):
    (zone,) = reports["splash"][0].calculation.zones
    figures = {row[0]: row[1] for row in rows_of(recalculated["splash"]["Zones"]) if len(row) > 1}
    labels = ("Total volume (L)", "Volume to the farthest head (L)", "Volume at which the flows are read (L)")
    volumes = (zone.total_volume_l, zone.route_volume_l, 2 * zone.route_volume_l)
    assert [figures[label] for label in labels] == pytest.approx(volumes, abs=1e-4)


def test_a_changed_length_changes_the_required_head(reports, recalculated):
    # 100 m more of SGP 100A at 800 L/min.
    more_m = 1.2 * 800**1.85 / 10.53**4.87
    expected = [one.required_head_m + more_m for one in solved_cases(reports["tree"][0])]
    sheet = recalculated["edited"]["Calculation"]
    assert column(sheet, "loss", fittings="Required head") == pytest.approx(expected, abs=1e-4)


def test_a_pipe_shows_its_loss_beside_the_claim(reports):
    sheet = opened(reports["tree"][1])["Calculation"]
    shown = {name: column(sheet, name, pipe="3F主管A")[0] for name in LETTERS}
    loss_m = 1.2 * 800**1.85 / 6.79**4.87 * (4.6 + 10.5) / 100
    assert [shown[name] for name in ("bore", "flow", "length", "equivalent")] == [67.9, 800, 4.6, 10.5]
    assert (shown["loss"], shown["claimed_loss"], shown["difference"]) == (pytest.approx(loss_m), 1.15, -2.63)
    assert shown["remarks"] == "×No.2 ×No.3"


def test_both_ways_round_a_loop_lose_the_same(reports):
    ways = column(opened(reports["loop"][1])["Calculation"], "loss", pipe="Loop 1")
    assert ways[0] > 0.1
    assert ways[0] == pytest.approx(ways[1], abs=1e-4)


def test_a_head_that_lacks_facts_is_marked_as_a_bound(reports):
    book = opened(reports["lacking"][1])
    assert set(column(book["Calculation"], "fittings", fittings="Required head")) == {
        "Required head (lower bound: facts are missing)"
    }
    assert set(column(book["Calculation"], "loss", pipe="P30")) == {"—"}
    assert any(row and "at least" in str(row[0]) for row in rows_of(book["Verdict"]))


@pytest.mark.parametrize("name", DESIGNS)
def test_every_finding_that_bears_on_the_design_is_on_a_sheet(name, reports):
    result, content = reports[name]
    book = opened(content)
    cells = {sheet.title: {value for row in rows_of(sheet) for value in row} for sheet in book}
    passed = "\n".join(cells["Passed"])
    for finding in result.findings:
        if finding.status in ("pass", "not_applicable"):
            assert (finding.reason in passed) == (finding.status == "pass")
        else:
            assert {finding.reason, finding.source} <= cells["Corrections"]
            assert not isinstance(finding.value, float) or finding.value in cells["Corrections"]


def test_a_shortfall_never_reads_as_zero():
    sheet = opened(render("xlsx", *checked(a_millimetre_short())))["Verdict"]
    (margin,) = (row[3] for row in sheet.iter_rows() if str(row[0].value).startswith("Margin"))
    assert (margin.value, margin.number_format) == (pytest.approx(-0.001), "0.000_ ")


def test_cause_and_remedy_are_with_their_finding():
    submission, result, *_ = checked(example("office_faulty"))
    book = opened(render("xlsx", submission, advised(result, "supply.head", "A slip.", "A larger pump.")))
    (row,) = (
        row for row in rows_of(book["Corrections"]) if "Likely cause: A slip.\nWhat would pass: A larger pump." in row
    )
    assert row[2].endswith("supply.head")


@pytest.mark.parametrize("name", ["<script>", "=1+1", "a|b", "<r><t>a</t></r>", "mailto:a@b"])
def test_names_stay_plain_text(name):
    content = render("xlsx", *checked(named(name)))
    book = opened(content, values=False)
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row if name in str(cell.value)]
    assert any(cell.value == name for cell in cells)
    assert {(cell.data_type, cell.quotePrefix, cell.hyperlink) for cell in cells} == {("s", True, None)}
    assert book["Verdict"]["A2"].value.startswith(name)
    assert b"<script" not in zipfile.ZipFile(io.BytesIO(content)).read("xl/sharedStrings.xml")


def test_control_characters_are_spelt_out_and_a_long_name_is_cut():
    design = example("office")
    design["project"]["name"] = "a\x07\u202eb" + "x" * 40_000
    about = opened(render("xlsx", *checked(design)))["Verdict"]["A2"].value
    assert (about[:13], about[-1], len(about)) == (r"a\x07\u202ebx", "…", 32_767)


def test_rows_left_out_are_counted(monkeypatch):
    monkeypatch.setattr(findings, "MOST_ROWS", 4)
    rows = rows_of(opened(render("xlsx", *checked(example("office_faulty"))))["Corrections"])
    assert rows[-1] == ["5 more are left out. The JSON report holds them all."]


@pytest.mark.parametrize(("lang", "verdict"), [("ja", "× 不適合"), ("en", "× FAIL")])
def test_it_opens_on_the_verdict_and_the_same_input_gives_the_same_bytes(lang, verdict):
    first, second = (render("xlsx", *checked(example("group_home_faulty"), lang)) for _ in range(2))
    assert first == second
    assert [verdict] in rows_of(opened(first).active)[:4]

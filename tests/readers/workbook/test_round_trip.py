import json
import shutil
import subprocess

import pytest

from checker.files import Source
from checker.readers.plain import read_plain
from checker.readers.spellings import section
from checker.readers.workbook import workbook_bytes
from checker.readers.workbook.form import columns
from checker.readers.workbook.headers import heading_of
from checker.starters import SYSTEM_TYPES, starter_data
from checker.submission.fields import submission_field
from checker.wording import LANGUAGES
from tests.support.typed_input import changed, content_of, design, opened, read, sample_paths

SOFFICE = shutil.which("soffice")
AWKWARD_TEXT = ["=1+1", "#N/A", "<script>a|b</script>", " spaced ", "a\nb", "bell\a", "_x000A_", "'quoted", "-", "〃"]


def back(content):
    document = read_plain(Source("design.xlsx", content))
    assert document.flaws == ()
    return document.data


def every_field(field, name=""):
    """Data with a value in every field of the format. It is no valid design, and need not be."""
    if field.kind == "object":
        # A pipe has claims of its own only where there is no case.
        left_out = ("flow_lpm", "loss_m") if "booster" in field.parts else ()
        return {key: every_field(part, key) for key, part in field.parts.items() if key not in left_out}
    if field.kind == "list":
        return [every_field(field.parts[""], name)]
    values = {"number": 0.1 + 0.2, "whole": 3, "flag": False, "date": "1899-12-31", "size": "30Su"}
    return field.choices[-1] if field.choices else values.get(field.kind, f"{name}, 01")


def awkward_designs():
    fittings = [
        {"type": "tee_run"},
        {"type": "elbow_90", "count": 2, "radius": "long"},
        {"type": "elbow_90", "count": 1},
        {"type": "elbow_90", "count": 4},
        {"type": "strainer", "count": 0},
    ]
    claims = [{"pipe": "P2", "loss_m": 0}, {"pipe": "P1", "flow_lpm": 160}]
    case = {"id": "合計", "outlets": ["H2", "H1"], "claimed": {"pipes": claims}}
    names = ["01", "1-2", "1E3", "TRUE", "#1", 'a,"b"', "計"]
    return {
        "every field": every_field(submission_field()),
        **{f"{kind} route": starter_data(kind, "ja", "route") for kind in SYSTEM_TYPES},
        "route with details": changed(
            {"pipes.1.fittings": fittings, "pipes.2.booster": {"curve": [{"flow_lpm": 0, "head_m": 9}]}},
            starter_data("hydrant_1", "en", "route"),
        ),
        "fittings": changed(
            {"pipes.0.fittings": fittings, "pipes.1.fittings": [], "pipe_defaults": {"fittings": fittings}}
        ),
        "claims out of order": changed({"cases": [case]}),
        "two cases": changed({"cases": [case, {**case, "id": "2"}]}),
        "names": changed(
            {"outlets": [{"id": name, "node": "N2"} for name in names], "cases": [{"id": "1", "outlets": names}]}
        ),
        "text": changed({"rooms": [{"id": str(n), "note": text} for n, text in enumerate(AWKWARD_TEXT)]}),
    }


def all_designs():
    samples = {f"{path.parent.name}-{path.stem}": json.loads(path.read_bytes()) for path in sample_paths()}
    return samples | awkward_designs()


@pytest.fixture(scope="module")
def workbooks():
    designs = all_designs()
    return {name: (data, workbook_bytes(data, LANGUAGES[n % 2])) for n, (name, data) in enumerate(designs.items())}


@pytest.mark.parametrize("name", all_designs())
def test_json_to_workbook_to_json_is_unchanged(workbooks, name):
    data, content = workbooks[name]
    assert back(content) == data


@pytest.mark.skipif(SOFFICE is None, reason="LibreOffice is not installed")
def test_unchanged_after_libreoffice_has_saved_it(workbooks, tmp_path):
    formulas = opened()
    formulas["Pipes"]["G5"], formulas["Pipes"]["E6"], formulas["Pipes"]["H7"] = "=G6*5", "=E5", '=IF(G7>9,1,"")'
    formulas["Pipes"]["A8"], formulas["Pipes"]["G8"] = "Total", "=SUM(G5:G7)"
    # The samples are much alike, and LibreOffice is slow.
    chosen = {*list(workbooks)[::8], *(name for name in awkward_designs() if "route" not in name)}
    cases = {name: workbooks[name] for name in chosen} | {"formulas": (design(), content_of(formulas))}
    for name, (_, content) in cases.items():
        (tmp_path / f"{name}.xlsx").write_bytes(content)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [SOFFICE, profile, "--headless", "--convert-to", "xlsx", "--outdir", tmp_path / "saved"]
    subprocess.run([*command, *tmp_path.glob("*.xlsx")], check=True, capture_output=True, timeout=300)
    for name, (data, _) in cases.items():
        assert back((tmp_path / "saved" / f"{name}.xlsx").read_bytes()) == data, name


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_field_in_both_languages(lang):
    assert back(workbook_bytes(every_field(submission_field()), lang)) == every_field(submission_field())


@pytest.mark.parametrize("sheet", section("headings"))
def test_every_heading_names_its_own_column(sheet):
    for path, column in columns(sheet).items():
        others = section("headings")[sheet].get(path, {}).get("also", ())
        for words in (path, *others, *(column.name(lang) for lang in LANGUAGES)):
            assert heading_of(sheet, words) == (column, ""), words


def test_users_text_is_never_a_formula():
    cells = [cell for row in opened(awkward_designs()["text"])["Rooms"].iter_rows() for cell in row]
    assert {cell.data_type for cell in cells if cell.value in ("=1+1", "#N/A")} == {"s"}


def test_a_small_tree_reads_like_a_calculation_sheet():
    case = {"id": "far", "outlets": ["H1"], "claimed": {"pipes": [{"pipe": "P1", "flow_lpm": 80, "loss_m": 0.2}]}}
    book = opened(changed({"cases": [case]}), "ja")
    headings, first = ([cell.value for cell in book["配管"][row]] for row in (4, 5))
    assert {heading.replace("\n", ""): value for heading, value in zip(headings, first, strict=True) if value} == {
        "配管名 *": "P1", "始点 *": "ポンプ", "終点 *": "N1", "終点の高さ(m)": 3, "管種": "SGP", "呼び": "50A",
        "直管長(m)": 12, "90°エルボ": 2, "仕切弁": 1, "計算書の流量(L/min)": 80, "計算書の損失(m)": 0.2,
    }  # fmt: skip
    assert book["節点"]["A5"].value is None
    assert read(book)["cases"] == [case]


def test_drop_downs_offer_the_choices_and_names_are_text_cells():
    book = opened(lang="ja")
    [guide] = [guide for guide in book["配管"].data_validations.dataValidation if "E5" in guide.sqref]
    [choices] = book["選択肢"][guide.formula1.partition("!")[2].replace("$", "")]
    assert {"SGP", "STPG-40", "その他"} <= {cell.value for cell in choices}
    assert book["配管"]["A8"].number_format == book["配管"].column_dimensions["A"].number_format == "@"

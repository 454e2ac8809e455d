"""The sheet on the page says what its file says, and its marks stand on the right cells."""

import io
import json

import pypdfium2
import pytest

from checker.files import Source, read_source
from checker.readers import read_document
from checker.readers.sheets.layouts import read_layouts
from checker.submission.route import laid_out
from checker.submission.validation import validate
from checker.web.desk import desk_json
from checker.web.draft import DraftReading, draft_of
from checker.web.inputs import PageDesign
from checker.web.kinds import kind_of
from checker.web.teaching import meanings
from checker.wording import catalogue
from tests.support.contractor_sheets import SAMPLES
from tests.web.desk import EXAMPLES

DESIGNS = sorted([*EXAMPLES.glob("*.json"), *(EXAMPLES / "starters").rglob("*.json")])
ROUTE = EXAMPLES / "starters" / "routes" / "sprinkler.json"


def desk(source, **more):
    return json.loads(desk_json(PageDesign(source, "ja", **more), is_full=False))


def as_source(data):
    return Source("a.json", json.dumps(data).encode())


def marked(found, draft):
    """The text of each marked cell, and the figure given for it."""
    cells = [(mark["cell"], mark["right"]) for mark in found["marks"]]
    return {(at["sheet"], at["path"], draft[at["sheet"]][at["row"]].get(at["path"])): right for at, right in cells}


@pytest.mark.parametrize("path", DESIGNS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_design_is_the_same_after_a_trip_through_the_sheet(path):
    document = read_document(read_source(path))
    again = DraftReading(draft_of(document.data, "ja"), "").document
    assert laid_out(validate(again)) == laid_out(validate(document))


def test_a_fitting_with_details_stays_on_its_pipe_when_rows_move():
    data = json.loads(ROUTE.read_bytes())
    data["pipes"][1]["fittings"] = [{"type": "other", "equivalent_length_m": 9}]
    draft = draft_of(data, "ja")
    del draft["pipes"][0]
    pipes = validate(DraftReading(draft, "").document).pipes
    assert (pipes[0].flow_lpm, pipes[0].fittings[0].equivalent_length_m) == (160, 9)


@pytest.mark.parametrize("text", ["1,5", "abc"])
def test_an_answer_that_is_no_figure_is_marked_in_its_field(text):
    found = desk(read_source(EXAMPLES / "sheets" / "hydrants_faulty.xlsx"), answers={"route.rise_m": text})
    assert [each["path"] for each in found["questions"] if each["needed"]] == ["route.rise_m"]
    assert found["errors"][0]["text"].startswith("落差: ")


def test_a_mark_finds_its_row_past_empty_rows_and_gives_the_figure():
    draft = desk(read_source(ROUTE))["draft"]
    draft["pipes"][1]["loss_m"] = "２"
    draft["pipes"].insert(0, {})
    draft["items"][0] |= {"supply.water_m3": "15", "route.claimed.required_head_m": "40"}
    found = desk(read_source(ROUTE), draft=draft)
    # 1.2 × 160^1.85 / 2.76^4.87 × 3 m / 100, and ten heads of 1.6 m³.
    assert marked(found, draft)["pipes", "loss_m", "２"] == "3.07"
    assert marked(found, draft)["items", "supply.water_m3", "15"] == "≥ 16"
    assert float(marked(found, draft)["items", "route.claimed.required_head_m", "40"]) == pytest.approx(42.54, abs=0.02)
    assert found["recomputed"]["rows"]["pipes"]["2"] == ["0", "160", "3.07"]


def test_a_claim_is_marked_in_its_own_case():
    data = json.loads((EXAMPLES / "office.json").read_bytes())
    data["cases"].append(json.loads(json.dumps(data["cases"][0])) | {"id": "other"})
    row = max(data["cases"][-1]["claimed"]["pipes"], key=lambda row: row["loss_m"])
    right, row["loss_m"] = row["loss_m"], 0.011
    found = desk(as_source(data))
    assert float(marked(found, found["draft"])["claims", "loss_m", "0.011"]) == pytest.approx(right, abs=0.011)


def test_a_value_that_could_not_be_read_keeps_the_edited_sheet_from_passing():
    data = json.loads(ROUTE.read_bytes())
    data["pipes"][0]["device_loss_m"] = "30,5"
    opened = desk(as_source(data))
    assert "verdict" not in opened
    assert desk(as_source(data), draft=opened["draft"])["verdict"] == "review"


def test_an_edited_system_names_the_rest_of_its_book():
    source = read_source(SAMPLES / "two_systems.xlsx")
    opened = desk(source)
    other = opened["systems"][1]
    assert any(other["part"] in note["text.ja"] for note in opened["draft"]["import_notes"])
    assert desk(source, piping_system=str(other["number"]))["part"] == other["part"]


@pytest.mark.parametrize("data", [[], {"pipes": 3}, {"pipes": [3], "project": "x"}, {"pipes": [{"lenght_m": [{}]}]}])
def test_data_of_any_shape_gets_its_errors(data):
    assert desk(as_source(data))["errors"]


@pytest.mark.parametrize("text", ["abc", "-1", "1e999", "1,5", "〃"])
def test_a_cell_that_is_no_length_is_named(text):
    draft = desk(read_source(ROUTE))["draft"]
    draft["pipes"][0]["length_m"] = text
    (error,) = desk(read_source(ROUTE), draft=draft)["errors"]
    assert error["cell"] == {"sheet": "pipes", "row": 0, "path": "length_m"}
    assert error["text"].startswith("配管 1行目 直管長: ")


@pytest.mark.parametrize("encoding", ["utf-8", "cp932", "utf-16"])
def test_json_that_is_cut_anywhere_is_said_to_be_cut_short(encoding):
    content = '{"project": {"name": "若葉町会館", "freezing": true},\n "pipes": [{"length_m": -1.5}]}'.encode(encoding)
    for length in range(4, len(content) - 1):
        (error,) = desk(Source("a.json", content[:length]))["errors"]
        assert "途中で切れています" in error["text"], length
    assert "途中で切れて" not in desk(Source("a.json", b'{"a": 1 "b": 2}'))["errors"][0]["text"]


@pytest.mark.parametrize(
    ("path", "kind"),
    [
        ("office.json", "design"),
        ("starters/routes/splash.json", "design"),
        ("ifc/office_loop.with.json", "facts"),
        ("ifc/office_loop.ifc", "model"),
        ("sheets/hydrants_faulty.xlsx", "sheet"),
    ],
)
def test_a_file_is_known_by_its_content(path, kind):
    assert kind_of(Source("file", (EXAMPLES / path).read_bytes())) == kind


def test_advice_on_the_page_names_its_buttons_and_no_command():
    document = pypdfium2.PdfDocument.new()
    document.new_page(595, 842)
    document.save(blank := io.BytesIO())
    for source in (Source("scan.pdf", blank.getvalue()), Source("a.png", b"\x89PNG"), Source("a.csv", b"a,b")):
        (error,) = desk(source)["errors"]
        assert "白紙の計算書を開く" in error["text"]
        assert "haikan" not in error["text"]


def test_a_layout_takes_every_meaning_that_the_page_offers():
    usual = [word for group in meanings("en") for word, _ in group["choices"]]
    layout = {"format": "haikan-layout/1", "name": "x", "words": {f"語{at}": word for at, word in enumerate(usual)}}
    assert list(read_layouts([as_source(layout)])[0].words.values()) == usual


def test_the_pages_own_words_stand_for_messages_that_exist():
    keys = [key.split(".", 2)[1:] for key in catalogue("web") if key.startswith("instead.")]
    assert [name for area, name in keys if name not in catalogue(area)] == []

"""The sheet to hand in: what it shows, and that a check of it finds what it shows."""

import io
import json
import re
import shutil
import statistics

import openpyxl
import pypdfium2
import pytest

from checker.cli import main
from checker.files import Source
from checker.pipeline import check_source
from checker.reporting.hand_in import hand_in_sheet
from checker.rulebook.book import rule_book
from tests.support.contractor_sheets import SAMPLES, troubles
from tests.support.designs import ROOT, case, item
from tests.support.random_designs import random_design, random_splash
from tests.support.workbook_looks import saved_by_libreoffice

EXAMPLES = ROOT / "examples"
STARTERS = sorted(path.relative_to(EXAMPLES).as_posix() for path in EXAMPLES.glob("starters/**/*.json"))
needs_libreoffice = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")


def example(name, **changes):
    design = json.loads((EXAMPLES / name).read_bytes())
    for section, fields in changes.items():
        design[section] = design[section] | fields if isinstance(fields, dict) and section in design else fields
    return design


def starter(name, **changes):
    return example(f"starters/{name}.json", **changes)


def with_item(design, kind, name, **fields):
    item(design, kind, name).update(fields)
    return design


def under_a_tank():
    design = with_item(starter("hydrant_1"), "nodes", "foot valve", z_m=40)
    design["supply"] = {"node": "foot valve", "type": "gravity_tank", "water_m3": 6}
    return with_item(design, "pipes", "P1", length_m=42)


def with_auxiliary_hydrants():
    design = starter("sprinkler")
    design["supply"] |= {"rated_head_m": 60, "curve": [], "certified": True}
    for name in "XY":
        design["nodes"].append({"id": name, "z_m": 1.2})
        design["pipes"].append({"id": name, "from": "A", "to": name, "material": "SGP", "size": "32A", "length_m": 9})
        design["outlets"].append({"id": name, "node": name, "kind": "auxiliary_hydrant", "hose_loss_m": 12})
    return design


def with_a_penthouse():
    """Its one head needs more than any ten below."""
    design = starter("sprinkler", project={"storeys": 2})
    design["nodes"].append({"id": "PH", "z_m": 22})
    design["pipes"].append({"id": "PH", "from": "riser", "to": "PH", "material": "SGP", "size": "50A", "length_m": 20})
    design["outlets"].append({"id": "PH", "node": "PH"})
    return design


def one_head_at_thirty():
    design = starter("mains_sprinkler")
    head, room = design["outlets"][-1]["id"], statistics.mode(each["room"] for each in design["outlets"])
    both = {"id": "room", "outlets": [each["id"] for each in design["outlets"] if each["room"] == room]}
    return design | {
        "cases": [both, {"id": "one", "outlets": [head], "flow_per_outlet_lpm": 30, "outlet_pressure_mpa": 0.1}]
    }


def booster(flow_lpm, head_m):
    points = [(0, 1.2), (1, 1), (1.5, 0.7)]
    curve = [{"flow_lpm": flow * flow_lpm, "head_m": head * head_m} for flow, head in points]
    return {"rated_flow_lpm": flow_lpm, "rated_head_m": head_m, "curve": curve}


def over_a_roof():
    design = with_item(starter("hydrant_1"), "nodes", "1F", z_m=38)
    for name in ("P2", "P3", "P4", "P5"):
        with_item(design, "pipes", name, length_m=40, size="65A")
    return design


def with_a_strainer():
    design = with_item(starter("sprinkler"), "pipes", "P2", device_loss_m=7.5)
    item(design, "pipes", "P2")["fittings"].append({"type": "alarm_valve"})
    item(design, "pipes", "P3")["fittings"] += [{"type": "strainer", "certified": True, "equivalent_length_m": 6.25}]
    with_item(design, "pipes", "P3", device_loss_m=1.25, joint="welded")["pipes"][2]["fittings"][0]["radius"] = "long"
    return design


SOUND = {
    **{name: lambda name=name: example(name) for name in (*STARTERS, "office.json", "group_home.json")},
    **{name: lambda name=name: case(name) for name in ("office_loop", "loop_circular", "stainless_existing")},
    "gravity tank": under_a_tank,
    "pressure tank": lambda: starter("hydrant_1")
    | {"supply": {"node": "foot valve", "type": "pressure_tank", "pressure_mpa": 0.5, "water_m3": 6, "tank_m3": 10}},
    "booster": lambda: with_item(starter("hydrant_1"), "pipes", "P8", booster=booster(300, 12)),
    "standpipe's booster": lambda: with_item(starter("standpipe"), "pipes", "P8", booster=booster(2400, 20)),
    "reducing valve": lambda: with_item(starter("hydrant_1"), "pipes", "P2", reduced_to_mpa=0.4),
    "actual flows": lambda: starter("sprinkler", system={"method": "actual"}, supply={"rated_head_m": 48}),
    "actual flows in a loop": lambda: case("office_loop")
    | {"cases": [], "system": {"type": "sprinkler", "flow_detector": "wet", "method": "actual"}},
    "auxiliary hydrants": with_auxiliary_hydrants,
    "shared flow": lambda: starter(
        "hydrant_1",
        supply=booster(450, 50) | {"water_m3": 9},
        shared_flows=[{"node": "1F-A", "flow_lpm": 120, "water_m3": 2.4}],
    ),
    "penthouse": with_a_penthouse,
    "a case's own duty": one_head_at_thirty,
    "high point": over_a_roof,
    "devices": with_a_strainer,
    "two zones": lambda: starter(
        "water_spray",
        project={"occupancy": "parking"},
        supply=booster(960, 70) | {"water_m3": 20},
        zones=[{"id": name, "area_m2": 24} for name in "AB"],
        cases=[],
    ),
}  # fmt: skip


def checked(content, name="design.json", book=None):
    content = content if isinstance(content, bytes) else json.dumps(content).encode()
    return check_source(Source(name, content), None, book or rule_book(), "en", advise=False)


def sheet_of(design, form="xlsx", lang="ja", book=None, **options):
    return hand_in_sheet(form, checked(design, book=book), book or rule_book(), lang, **options)


def head_of(result):
    return max(each.calculation.required_head_m for each in (result, *result.other_systems))


def assert_reads_back(design, content, name="sheet.xlsx"):
    own, again = checked(design).result, checked(content, name).result
    assert own.verdict == "pass", [one.reason for one in troubles(own)]
    assert [one.reason for one in troubles(again)] == []
    assert head_of(again) == pytest.approx(head_of(own), abs=0.01)


def cells_of(content, values=True):
    sheet = openpyxl.load_workbook(io.BytesIO(content), data_only=values).worksheets[0]
    return [cell for row in sheet.iter_rows() for cell in row if cell.value is not None]


def beside(content, label, nth=0, step=1):
    cells = cells_of(content)
    return [cells[at + step] for at, cell in enumerate(cells) if cell.value == label][nth]


@pytest.mark.parametrize("name", SOUND)
def test_a_sound_design_reads_back_with_its_head_and_passes(name):
    assert_reads_back(SOUND[name](), sheet_of(SOUND[name]()))


@pytest.mark.parametrize("name", ["office_loop", "group_home.json", "gravity tank", "booster"])
@pytest.mark.parametrize(("form", "lang"), [("html", "ja"), ("html", "en"), ("xlsx", "en")])
def test_a_page_and_a_sheet_in_english_read_back(name, form, lang):
    assert_reads_back(SOUND[name](), sheet_of(SOUND[name](), form, lang), f"sheet.{form}")


@pytest.mark.parametrize(
    "design",
    [
        case("office_grid"),
        random_design(1, "hydrant_outdoor", "loop", "actual"),
        random_design(1, "sprinkler", "tree", reducers=True),
        random_design(0, "mains_sprinkler", "grid", "actual"),
        random_splash(1, "actual"),
    ],
    ids=["grid", "loop", "reducers", "mains grid", "several zones"],
)
def test_an_awkward_network_reads_back_with_its_head_and_no_fault_of_the_sheet(design):
    own, again = checked(design).result, checked(sheet_of(design), "sheet.xlsx").result
    assert head_of(again) == pytest.approx(head_of(own), abs=0.01)
    rules = {one.rule for one in troubles(again)} - {"calc.extent", "calc.supply-need"}
    assert not [rule for rule in rules if rule.startswith(("calc.", "sheet."))]


def test_the_figures_are_those_of_a_hand_calculation():
    design = starter("routes/hydrant_1")
    design["pipes"] = [
        {"size": "40A", "flow_lpm": 150, "length_m": 6, "fittings": [{"type": "elbow_90", "count": 2}]},
        {"size": "65A", "flow_lpm": 300, "length_m": 28},
    ]
    design["route"] = {"rise_m": 10, "hose": {"size_mm": 40, "length_m": 30}}
    content = sheet_of(design, author="若葉 太郎")
    friction = 1.2 * (150**1.85 / 4.16**4.87 * (6 + 2 * 1.3) + 300**1.85 / 6.79**4.87 * 28) / 100
    expected = {
        "ホース等の摩擦損失水頭": 3.6, "配管の摩擦損失水頭": friction, "落差": 10,
        "必要全揚程": 3.6 + friction + 10 + 17, "必要吐出量": 300, "必要水源水量": 5.2,
    }  # fmt: skip
    assert {label: beside(content, label).value for label in expected} == pytest.approx(expected)
    assert beside(content, "作成者").value == "若葉 太郎"
    basis = beside(content, "必要全揚程", step=3).value
    assert basis == "H = h1 + h2 + h3 + 17　消防法施行規則 第12条第1項第7号"
    assert "消防法施行令 第11条第3項" in beside(content, "必要水源水量", step=3).value
    assert not [cell for cell in cells_of(content) if re.search("適合|審査|判定", str(cell.value))]


def test_splash_shows_the_figures_of_the_manuals_example():
    content, [zone] = sheet_of(case("splash_manual")), case("splash_manual.expected")["calculation"]["zones"]
    shown = {"total_volume_l": beside(content, "二次側総配管容量"), "flow_b_lpm": beside(content, "流量B（放水直前）")}
    shown |= {f"{name.lower()}_m": beside(content, name, step=2) for name in ("Pa", "Pb", "Pc", "Pd")}
    assert {name: cell.value for name, cell in shown.items()} == pytest.approx(
        {name: zone[name] for name in shown}, abs=0.01
    )


def test_a_standpipe_shows_its_design_pressure_and_foam_its_zone():
    standpipe, foam = sheet_of(starter("routes/standpipe")), sheet_of(starter("foam"))
    assert (beside(standpipe, "必要な設計送水圧力").value, beside(standpipe, "設計送水圧力 (MPa)").value) == (0.933, 1)
    assert (beside(foam, "区域の面積 (m²)").value, beside(foam, "区域のヘッド数").value) == (54, 6)


def test_a_packs_flow_and_margin_are_on_the_sheet():
    book = rule_book(EXAMPLES / "local-rules")
    assert beside(sheet_of(starter("hydrant_1"), book=book), "放水量 (L/min・個)").value == 150
    content = sheet_of(starter("hydrant_outdoor"), book=book)
    assert beside(content, "余裕を見込んだ全揚程").value == pytest.approx(1.1 * beside(content, "必要全揚程").value)
    assert head_of(checked(content, "sheet.xlsx", book).result) == pytest.approx(
        beside(content, "必要全揚程").value, abs=0.01
    )


def test_a_hose_that_a_pack_s_flow_has_scaled_is_not_scaled_again():
    book, design = rule_book(EXAMPLES / "local-rules"), with_auxiliary_hydrants()
    content = sheet_of(design, book=book)
    assert beside(content, "ホース等の損失水頭（指定値）").value == pytest.approx(12 * (70 / 60) ** 2, abs=0.001)
    own, again = checked(design, book=book).result, checked(content, "sheet.xlsx", book).result
    assert head_of(again) == pytest.approx(head_of(own), abs=0.01)
    assert {one.rule for one in troubles(again)} <= {one.rule for one in troubles(own)}


def test_the_fullest_room_is_to_confirm_and_more_heads_in_it_fail():
    page = sheet_of(starter("mains_sprinkler"), "html")
    assert "fullest-room" in {one.id for one in checked(page, "sheet.html").result.to_confirm}
    fuller = retyped(page, "区域のヘッド数", "2", "3")
    assert "calc.outlet-count" in {one.rule for one in troubles(checked(fuller, "sheet.html").result, "fail")}


def retyped(page, after, old, new):
    """The first cell past some words that holds `old`."""
    before, found, rest = page.decode().partition(after)
    assert f">{old}<" in rest
    return (before + found + rest.replace(f">{old}<", f">{new}<", 1)).encode()


@pytest.mark.parametrize(
    ("after", "old", "new", "rule", "status"),
    [
        ("定格全揚程", "50", "30", "supply.head", "fail"),
        ("水源有効水量", "6", "5", "supply.water", "fail"),
        ("3F-B", "24.0", "48.0", "calc.pipe-loss", "fail"),
        ("3F-B", "40A", "32A", "calc.pipe-loss", "fail"),
        ("3F-B", "130", "100", "calc.pipe-flow", "fail"),
        ("3F-B", "7.0", "3.0", "calc.equivalent-length", "fail"),
        ("必要全揚程", "34.65", "30.00", "calc.required-head", "fail"),
        ("落差", "10.20", "5.00", "sheet.arithmetic", "review"),
        ("落差", "m", "MPa", "sheet.reading", "review"),
        ("落差", "放水圧力換算水頭", "その他の損失", "sheet.reading", "review"),
    ],
)
def test_a_sheet_is_judged_as_it_was_edited(after, old, new, rule, status):
    design = starter("hydrant_1", supply={"curve": [], "certified": True})
    edited = retyped(sheet_of(design, "html"), after, old, new)
    assert rule in {one.rule for one in troubles(checked(edited, "sheet.html").result, status)}


@pytest.mark.parametrize(
    "change",
    [(b"<tr>", b"<tr hidden>"), (b"</style>", b".bold { visibility: hidden; }</style>"), (b">50<", b"><s>50</s><")],
)
def test_a_page_that_may_show_other_figures_goes_to_review(change):
    page = sheet_of(starter("hydrant_1"), "html").replace(*change, 1)
    assert {one.rule for one in troubles(checked(page, "sheet.html").result)} == {"sheet.reading"}


def edited_workbook(content, change):
    book = openpyxl.load_workbook(io.BytesIO(content))
    change(book.active)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


@needs_libreoffice
def test_libreoffice_works_out_the_same_and_follows_an_edit(tmp_path):
    names = (
        "group_home.json",
        "office_loop",
        "gravity tank",
        "devices",
        "starters/foam.json",
        "starters/standpipe.json",
    )
    written = {name: sheet_of(SOUND[name]()) for name in names}
    hydrants = sheet_of(starter("hydrant_1"))
    length, pump = beside(hydrants, "3F-B", step=8), beside(hydrants, "定格全揚程 (m)")
    # openpyxl drops the saved values, so every one is LibreOffice's own.
    contents = {name: edited_workbook(content, lambda _: None) for name, content in written.items()}
    contents["longer"] = edited_workbook(hydrants, lambda sheet: sheet.__setitem__(length.coordinate, 324))
    contents["hidden"] = edited_workbook(
        hydrants, lambda sheet: setattr(sheet.row_dimensions[pump.row], "hidden", True)
    )
    saved = saved_by_libreoffice(tmp_path, contents, "xlsx")
    for name in names:
        assert_reads_back(SOUND[name](), saved[name])
        theirs = {cell.coordinate: cell.value for cell in cells_of(saved[name])}
        assert {cell.coordinate: cell.value for cell in cells_of(written[name])} == pytest.approx(theirs)
    longer = checked(saved["longer"], "sheet.xlsx").result
    assert length.value == 24
    assert head_of(longer) == pytest.approx(
        beside(hydrants, "必要全揚程").value + 3 * 1.2 * 130**1.85 / 4.16**4.87, abs=0.01
    )
    assert beside(saved["longer"], "必要全揚程").value == pytest.approx(head_of(longer), abs=0.01)
    assert [(one.rule, one.cells) for one in troubles(longer)] == [("supply.head", (pump.coordinate,))]
    assert {one.rule for one in troubles(checked(saved["hidden"], "sheet.xlsx").result)} == {"sheet.reading"}


@needs_libreoffice
def test_it_prints_on_one_or_two_pages_that_read_back(tmp_path):
    pages = {"office.json": 1, "office_loop": 1, "group_home.json": 2}
    printed = saved_by_libreoffice(tmp_path, {name: sheet_of(SOUND[name]()) for name in pages}, "pdf")
    assert {name: len(pypdfium2.PdfDocument(content)) for name, content in printed.items()} == pages
    assert pypdfium2.PdfDocument(printed["office.json"])[0].get_size() == pytest.approx((595, 842), abs=1)
    for name, content in printed.items():
        assert_reads_back(SOUND[name](), content, "sheet.pdf")


def test_users_text_stays_text():
    design = starter("hydrant_1", project={"name": '=1+1<script>alert("x")</script>', "engineer": "所在地"})
    design = json.loads(json.dumps(design).replace('"3F-B"', '"=A1&<b>"').replace('"2F"', '"落差"'))
    workbook, page = sheet_of(design), sheet_of(design, "html")
    typed = [cell for cell in cells_of(workbook, values=False) if "<" in str(cell.value)]
    assert [cell.data_type for cell in typed] == ["s", "s"]
    assert b"<script" not in page
    assert b"<b>" not in page
    for content, name in ((workbook, "sheet.xlsx"), (page, "sheet.html")):
        assert_reads_back(design, content, name)
        assert checked(content, name).submission.project.engineer == "所在地"


def run(tmp_path, design, output="計算書.xlsx", *more):
    (tmp_path / "design.json").write_text(json.dumps(design))
    return main(["sheet", str(tmp_path / "design.json"), "-o", str(tmp_path / output), *more])


def test_the_command_tells_a_failing_design_so(tmp_path, capsys):
    assert run(tmp_path, example("office_faulty.json"), "計算書.xlsx", "--author", "若葉") == 1
    assert "FAILS" in capsys.readouterr().out
    content = (tmp_path / "計算書.xlsx").read_bytes()
    assert beside(content, "作成者").value == "若葉"
    assert checked(content, "sheet.xlsx").result.verdict == "fail"


def test_the_command_writes_a_worksheet_for_each_system_and_spares_its_input(tmp_path, capsys):
    output = tmp_path / "計算書.xlsx"
    assert main(["sheet", str(SAMPLES / "two_systems.xlsx"), "-o", str(output)]) == 0
    content = output.read_bytes()
    result = checked(content, "sheet.xlsx").result
    heads = {each.project.system: each.calculation.required_head_m for each in (result, *result.other_systems)}
    assert heads == pytest.approx({"hydrant_1": 49.07, "sprinkler": 56.15}, abs=0.01)
    assert main(["sheet", str(output), "-o", str(output)]) == 2
    assert output.read_bytes() == content


def test_no_sheet_is_written_with_a_loss_unknown_or_under_another_suffix(tmp_path, capsys):
    design = starter("hydrant_1")
    assert run(tmp_path, design, "sheet.pdf") == 2
    item(design, "pipes", "P1")["fittings"].append({"type": "other"})
    assert run(tmp_path, design) == 2
    assert "P1" in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["design.json"]

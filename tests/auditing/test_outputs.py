"""What one audit of a varied archive writes."""

import csv
import datetime
import hashlib
import zipfile

import openpyxl
import pytest

import checker
from checker.reporting import render
from checker.starters import starter_bytes
from tests.auditing.archives import FACTS, MODEL, PASSING, contents, design, fill, results, verdicts, zipped
from tests.support.designs import ROOT

FORMULA = '=HYPERLINK("x")'
# The most serious first, by the verdicts and figures in tests/cases/*.expected.json.
RANKED = {
    "a/2025/main.json": "fail",
    "a/2021.zip/表/pump.json": "fail",
    "a/pressure.json": "fail",
    "a/detector.json": "fail",
    "a/cut.json": "unreadable",
    "a/grid.json": "review",
    "a/book.xlsx": "pass",
    "a/model.ifcxml": "pass",
    "a/new.json": "pass",
    "a/old.json": "pass",
}


@pytest.fixture(scope="module")
def audited(tmp_path_factory):
    folder, book = tmp_path_factory.mktemp("audit"), openpyxl.Workbook()
    office = ROOT / "examples" / "office.json"
    files = {
        "2025/main.json": design("group_home_weak_main", date="2025-05-01"),
        "2021.zip": zipped(
            {"表/pump.json".encode("cp932"): design("office_weak_pump", name=FORMULA, date="2021-04-01")}
        ),
        "pressure.json": design("office_strong_pump", date="2021-12-31"),
        "detector.json": design("office_forgot_detector", date="2021-01-01"),
        "cut.json": PASSING[:300],
        "grid.json": design("office_grid", date="2021-06-01"),
        "book.xlsx": starter_bytes("hydrant_1", "xlsx", "ja"),
        "model.ifcxml": MODEL,
        "model.with.json": FACTS,
        "old.json": design("stainless_last_old_day"),
        "new.json": design("stainless_first_new_day"),
        "settings.json": b'{"theme": "dark"}',
        "report.xlsx": render("xlsx", checker.load(office), checker.check(office)),
    }
    book.save(fill(folder / "a", files) / "budget.xlsx")
    summary = checker.audit(folder / "a", folder / "out", lang="ja", jobs=1)
    return summary, folder / "out"


def test_each_submission_has_a_verdict_and_a_rank(audited):
    summary, output = audited
    assert verdicts(output) == RANKED
    assert [results(output)[path]["rank"] for path in RANKED] == list(range(1, 11))
    assert (summary.verdict, summary.counts) == ("fail", {"fail": 4, "unreadable": 1, "review": 1, "pass": 4})


def test_a_line_tells_the_rules_that_did_not_pass_or_why_the_file_is_unreadable(audited):
    rows = results(audited[1])
    pump = rows["a/2021.zip/表/pump.json"]
    assert [(rule["id"], rule["status"]) for rule in pump["rules"]] == [("supply.head", "fail")]
    # The pump gives 30 m of the 36.1418 m that are needed.
    assert pump["shortfall"] == pytest.approx(1 - 30 / 36.1418, abs=1e-4)
    assert rows["a/cut.json"]["problems"][0].startswith("cut.json: ")
    assert rows["a/cut.json"]["sha256"] == hashlib.sha256(PASSING[:300]).hexdigest()
    assert rows["a/model.ifcxml"]["facts"] == "a/model.with.json"


def test_each_is_checked_under_the_law_of_its_own_date(audited):
    rows = results(audited[1])
    assert (rows["a/old.json"]["edition"], rows["a/new.json"]["edition"]) == ("2008", "2016")


def test_designs_that_did_not_pass_have_the_report_that_check_gives(audited):
    output = audited[1]
    linked = {path: row["report"] for path, row in results(output).items() if row["report"]}
    assert linked.keys() == {path for path, verdict in RANKED.items() if verdict in ("fail", "review")}
    assert set(linked.values()) == {name for name in contents(output) if name.startswith("reports/")}
    path = output.parent / "a/pressure.json"
    report = render("html", checker.load(path), checker.check(path, lang="ja"))
    assert (output / linked["a/pressure.json"]).read_bytes() == report


def test_files_that_prove_to_be_something_else_are_ignored(audited):
    summary, output = audited
    lines = (output / "ignored.csv").read_text(encoding="utf-8-sig").splitlines()
    assert [row[0] for row in csv.reader(lines[1:])] == ["a/budget.xlsx", "a/report.xlsx", "a/settings.json"]
    assert summary.ignored == 3


def test_the_csv_is_marked_as_utf8_and_holds_no_formula(audited):
    content = (audited[1] / "summary.csv").read_bytes()
    assert content.startswith(b"\xef\xbb\xbf")
    rows = list(csv.DictReader(content.decode("utf-8-sig").split("\r\n")))
    assert [row["ファイル"] for row in rows] == list(RANKED)
    assert (rows[1]["物件名"], rows[1]["判定"], rows[1]["水頭の余裕 (m)"]) == (f"'{FORMULA}", "不適合", "-6.14")


def test_the_workbook_has_typed_cells_links_and_counts(audited):
    output = audited[1]
    book = openpyxl.load_workbook(output / "summary.xlsx")
    headings, *rows = book["一括審査"].rows
    pump = {heading.value: cell for heading, cell in zip(headings, rows[1], strict=True)}
    assert (pump["物件名"].value, pump["物件名"].data_type) == (FORMULA, "s")
    assert pump["届出日"].value == datetime.datetime(2021, 4, 1)
    assert pump["ファイル"].value == "a/2021.zip/表/pump.json"
    assert (output / pump["ファイル"].hyperlink.target.replace("\\", "/")).is_file()
    assert "(supply.head)" in pump["不適合のルール"].value
    assert (2021, 3, 1, 0) in book["届出年別"].values
    assert [(row[0], row[2]) for row in book["ルール別"].values][1] == ("supply.head", 2)
    with zipfile.ZipFile(output / "summary.xlsx") as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())


def test_a_rule_carries_its_seriousness_and_a_local_one_is_a_fault_of_the_design():
    result = checker.check(ROOT / "examples" / "office.json", rules=ROOT / "examples" / "local-rules")
    found = {rule.id: rule.seriousness for rule in result.rules}
    assert [found[rule] for rule in ("supply.head", "city.head-margin", "calc.bore")] == [
        "water",
        "design",
        "calculation",
    ]

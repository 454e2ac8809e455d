"""An archive of contractors' own sheets, among other papers."""

import json
import shutil

import checker
from checker.cli import main
from checker.starters import starter_bytes
from tests.auditing.archives import FACTS, MODEL, fill, results, verdicts
from tests.support.contractor_sheets import (
    LAYOUT,
    NO_MATERIAL,
    SAMPLES,
    THEIRS,
    as_csv,
    as_workbook,
    listed,
    scan,
    sheet,
)

ESTIMATE = [["見積書"], ["品名", "口径", "数量", "単価", "金額"], *([["配管用炭素鋼鋼管", "50A", 12, 900, 10800]] * 4)]


def test_the_samples(tmp_path):
    archive = shutil.copytree(SAMPLES, tmp_path / "archive")
    checker.audit(archive, tmp_path / "out", reports="none")
    expected = {
        f"archive/{each['file']}": "fail" if not each["sound"] else "review" if "totals" in each["file"] else "pass"
        for each in listed(SAMPLES)
    }
    assert verdicts(tmp_path / "out") == expected | {"archive/two_systems.xlsx": "pass"}
    systems = results(tmp_path / "out")["archive/two_systems.xlsx"]["systems"]
    assert [each["system"] for each in systems] == ["hydrant_1", "sprinkler"]


def test_it_says_how_many_likely_submissions_it_could_not_read(tmp_path, capsys):
    files = {
        "sound.xlsx": as_workbook(sheet()),
        "unknown words.csv": as_csv(sheet(headings=THEIRS)),
        "摩擦損失計算書.pdf": scan(),
        "cut short.pdf": (SAMPLES / "g07_merged.pdf").read_bytes()[:900],
        "0001.pdf": scan(),
        "平面図.pdf": scan(),
        "estimate.xlsx": as_workbook(ESTIMATE),
        "list.csv": as_csv(ESTIMATE),
    }
    code = main(["audit", str(fill(tmp_path / "a", files)), "-o", str(tmp_path / "out"), "--lang", "en"])
    unread = dict.fromkeys(("a/unknown words.csv", "a/摩擦損失計算書.pdf", "a/cut short.pdf"), "unreadable")
    assert (code, verdicts(tmp_path / "out")) == (2, unread | {"a/sound.xlsx": "pass"})
    for text in (capsys.readouterr().out, (tmp_path / "out" / "index.html").read_text(encoding="utf-8")):
        assert "could not be read, and were not checked: 3." in text
        assert "Scanned PDFs, whose content is not known: 1." in text
        assert "no calculation was found in them or they cannot be opened: 3." in text


def test_a_workbook_in_the_form_takes_its_facts_as_check_does_and_says_so(tmp_path):
    files = {"b.xlsx": starter_bytes("hydrant_1", "xlsx", "en"), "b.with.json": b'{"supply": {"water_m3": 0.5}}'}
    archive, output = fill(tmp_path / "a", files | {"m.json": MODEL, "m.with.json": FACTS}), tmp_path / "out"
    checker.audit(archive, output, jobs=1)
    assert verdicts(output) == {"a/b.xlsx": "fail", "a/m.json": "pass"}
    row, alone = results(output)["a/b.xlsx"], checker.check(archive / "b.xlsx", facts=archive / "b.with.json")
    assert [rule["id"] for rule in row["rules"]] == [rule.id for rule in alone.rules if rule.status == "fail"]
    for name in ("index.html", "summary.csv", "results.jsonl", row["report"]):
        assert "b.with.json" in (output / name).read_text(encoding="utf-8")


def test_a_facts_file_beside_a_sheet_and_a_layout_serve_and_are_noticed(tmp_path):
    files = {
        "theirs.csv": as_csv(sheet(headings=THEIRS, title=NO_MATERIAL)),
        "bare.csv": as_csv(sheet(title=NO_MATERIAL)),
        "bare.with.json": json.dumps({"pipe_defaults": {"material": "SGP"}}).encode(),
    }
    archive, output = fill(tmp_path / "a", files), tmp_path / "out"
    checker.audit(archive, output, jobs=1)
    assert verdicts(output) == {"a/bare.csv": "pass", "a/theirs.csv": "unreadable"}
    checker.audit(archive, output, jobs=1, layouts=LAYOUT)
    assert verdicts(output) == {"a/bare.csv": "pass", "a/theirs.csv": "pass"}

"""What each release offered still works, and what it stored still opens."""

import json
import shutil
from pathlib import Path

import pytest

import checker
from tests.released.interface import public_names

pytestmark = pytest.mark.parametrize(
    "release", sorted(Path(__file__).parent.glob("[0-9]*")), ids=lambda path: path.name
)


def lines(path):
    return path.read_text(encoding="utf-8").splitlines()


def test_no_public_name_is_gone(release):
    assert set(lines(release / "interface.txt")) - set(public_names()) == set()


def test_its_submission_opens_whole_in_both_forms(release):
    stored = json.loads((release / "archive" / "design.json").read_bytes())
    for name in ("design.json", "design.xlsx"):
        assert checker.load(release / "archive" / name).model_dump(mode="json", exclude_unset=True) == stored


def test_its_result_opens_whole(release):
    stored = (release / "result.json").read_bytes()
    assert checker.Result.model_validate_json(stored).model_dump(mode="json", exclude_unset=True) == json.loads(stored)


def test_its_pack_makes_the_same_changes(release):
    stored = json.loads((release / "result.json").read_bytes())["local_rules"]["changes"]
    changes = checker.check(release / "archive" / "design.json", rules=release / "pack").local_rules.changes
    assert [(each.rule, each.change) for each in changes] == [(each["rule"], each["change"]) for each in stored]


def test_its_audit_folder_can_be_updated(release, tmp_path):
    folder = shutil.copytree(release / "audit", tmp_path / "audit")
    checker.audit(release / "archive", folder, reports="none", jobs=1, lang="ja")
    stored, updated = (map(json.loads, lines(each / "results.jsonl")) for each in (release / "audit", folder))
    for before, after in zip(stored, updated, strict=True):
        assert (after["path"], after["sha256"], after["project"]) == (
            before["path"],
            before["sha256"],
            before["project"],
        )
        assert before.keys() <= after.keys()

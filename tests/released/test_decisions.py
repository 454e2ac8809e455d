"""Decisions and comparisons that a release stored still open, and a decision does not lapse for being old."""

import json
from pathlib import Path

import jsonschema
import pytest

from checker.files import read_source
from checker.pipeline import check_source
from checker.review.comparison import ComparisonReport
from checker.review.decisions import read_decisions, reviewed
from checker.rulebook.book import rule_book
from tests.released.interface import public_names
from tests.support.designs import ROOT

pytestmark = pytest.mark.parametrize(
    "folder", sorted(Path(__file__).parent.glob("decisions-*")), ids=lambda path: path.name
)


def test_its_decisions_open_whole_and_hold(folder):
    source = read_source(folder / "decisions.json")
    file = read_decisions(source)
    assert file.model_dump(mode="json", exclude_unset=True) == json.loads(source.content)
    jsonschema.validate(
        json.loads(source.content), json.loads((ROOT / "schemas" / "decisions.schema.json").read_bytes())
    )
    checked = check_source(read_source(folder / "design.json"), None, rule_book(), "en", advise=False)
    assert [each.state for each in reviewed(checked, file).result.review.decisions] == ["holds"] * len(file.decisions)


def test_its_comparison_opens_whole(folder):
    stored = (folder / "comparison.json").read_bytes()
    assert ComparisonReport.model_validate_json(stored).model_dump(mode="json", exclude_unset=True) == json.loads(
        stored
    )


def test_no_option_of_its_commands_is_gone(folder):
    assert set((folder / "interface.txt").read_text(encoding="utf-8").splitlines()) <= set(public_names())

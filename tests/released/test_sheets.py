"""The layouts that each release read still serve their sheets."""

from pathlib import Path

import pytest

import checker


@pytest.mark.parametrize(
    "layout", sorted(Path(__file__).parent.glob("[0-9]*/layout.yaml")), ids=lambda path: path.parent.name
)
def test_its_layout_reads_its_sheet_as_it_did(layout):
    stored = checker.load(layout.parent / "archive" / "design.json")
    now = checker.load(layout.parent / "sheet.csv", layouts=layout)
    assert (now.pipes, now.supply, now.route) == (stored.pipes, stored.supply, stored.route)

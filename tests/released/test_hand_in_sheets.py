"""The sheets that each release wrote to be handed in are still read whole."""

from pathlib import Path

import pytest

import checker

SHEETS = sorted(path for path in Path(__file__).parent.glob("hand-in-*/*") if path.suffix != ".json")


@pytest.mark.parametrize("path", SHEETS, ids=lambda path: path.name)
def test_it_reads_as_it_did(path):
    assert checker.load(path) == checker.load(path.with_name(f"{path.name}.json"))
    assert checker.check(path).verdict == "pass"

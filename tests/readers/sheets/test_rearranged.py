"""Columns that are moved, reworded or left unnamed are read rightly or not at all."""

import random

import pytest

from checker import InputError
from tests.support.contractor_sheets import WORDS, as_workbook, checked_sheet, required_head_m, sections, sheet


def rearranged(seed, rows, unknown=0):
    chance = random.Random(seed)
    headings = {role: chance.choice(WORDS[role]) for role in chance.sample(list(WORDS), len(WORDS))}
    headings |= dict(zip(chance.sample(list(headings), unknown), ("甲欄", "乙欄", "丙欄"), strict=False))
    cells = sheet(rows[:: chance.choice((1, -1))], headings)
    left, top = chance.randrange(4), chance.randrange(4)
    return [*[[]] * top, *([*[None] * left, *row] for row in cells)]


def understated(rows):
    """The third section's fittings are left out of its length, and so of its loss."""
    row = rows[2]
    wrong = {"fitted": 0.0, "total": row["length"], "loss": round(row["length"] * row["unit_loss"] / 100, 2)}
    return [*rows[:2], row | wrong, *rows[3:]]


@pytest.mark.parametrize("seed", range(30))
def test_any_order_and_any_usual_words(seed):
    rows = sections(seed)
    for own, verdict in ((rows, "pass"), (understated(rows), "fail")):
        result = checked_sheet(rearranged(seed, own)).result
        assert result.verdict == verdict
        assert result.calculation.required_head_m == pytest.approx(required_head_m(rows), abs=0.03)


@pytest.mark.parametrize("seed", range(60))
def test_unknown_headings_never_give_a_wrong_verdict(seed):
    rows = sections(seed)
    for own, wrong in ((rows, "fail"), (understated(rows), "pass")):
        try:
            result = checked_sheet(rearranged(seed, own, unknown=1 + seed % 3)).result
        except InputError:
            continue
        assert result.verdict != wrong
        if result.verdict != "review":
            assert result.calculation.required_head_m == pytest.approx(required_head_m(rows), abs=0.03)


def test_a_table_on_its_side():
    rows = sheet()
    turned = [list(line) for line in zip(*rows[11:17], strict=True)]
    result = checked_sheet(as_workbook([*rows[:11], *turned, *rows[18:]]), "sheet.xlsx").result
    assert result.verdict == "pass"
    assert result.calculation.required_head_m == pytest.approx(required_head_m(sections()), abs=0.03)

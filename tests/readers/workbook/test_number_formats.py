"""What Excel shows for each format is from ECMA-376 part 1, 18.8.31."""

import datetime

import pytest

from checker.readers.workbook.number_formats import number_format
from checker.readers.workbook.worksheet import CellLook, Grid


def read(value, code):
    grid = Grid("")
    shown = grid.as_shown((1, 1), value, CellLook(number_format(code)))
    return shown, [mark.key for mark in grid.marks.values()]


@pytest.mark.parametrize(
    ("value", "code", "expected"),
    [
        (900, '#,##0_ "L"', "900L"),
        (900, '[Blue]* #,##0_)" L"_);[Red](0)', "900L"),
        (900, "0[$L-411]", "900L"),
        (900, '"V="0"(L)"', "900L"),
        (900, '[>=1000]0"m3";0"L"', "900L"),
        (900, '0"L以上"', "900L"),
        (18, '0"m³/h"', "18m3/h"),
        (-250, '0"cm";"▲"0"cm"', "-250cm"),
        ("2400", '@"mm"', "2400mm"),
        (0.1, "0%", "10%"),
        (1.1, "0%", 1.1),
        (-2.5, "0.0_);[Red]\\(0.0\\)", -2.5),
        (-2.5, "0.0;[Red]0.0", -2.5),
        (-2.5, '_ * #,##0.0_ ;_ * \\-#,##0.0_ ;_ * "-"_ ;_ @_ ', -2.5),
        (0, '0.0;-0.0;"-"', 0),
        (2, '"×"0"本"', 2),
        (25, '"φ"0', 25),
        (12, '"L="0.00', 12),
        (1.25, "# ?/?", 1.25),
        (0.002, "0.00E+00", 0.002),
        (2.4, "G/標準", 2.4),
        (46174, '[$-411]ggge"年"m"月"d"日";@', datetime.datetime(2026, 6, 1)),
    ],
)
def test_a_format_that_is_understood_gives_what_it_shows(value, code, expected):
    assert read(value, code) == (expected, [])


@pytest.mark.parametrize(
    ("value", "code"),
    [
        (2400, "0.0,"), (2400, '0.0,"m"'), (24, '0"."0'), (24, "0!.0"), (4, '0"0"'), (4, '"1"0'),
        (4, '"25"'), (0, '"25"'),
        (2.5, '"GL-"0.0'), (2.5, '"▲"0.0'), (-2.5, "0.0;0.0"), (12, '0"ft"'), (12, '0"フィート"'), (12, '0"×10³"'),
        (900, '"L "0'), ("25A", ';;;"32A"'),
    ],
)  # fmt: skip
def test_a_format_that_shows_another_quantity_is_marked(value, code):
    assert read(value, code)[1] == ["looks.format"]


@pytest.mark.parametrize("value", [12, -12, "25A"])
def test_a_format_that_shows_nothing_is_marked(value):
    assert read(value, ";;;") == (value, ["looks.unseen"])

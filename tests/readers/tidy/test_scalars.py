import datetime

import pytest

from checker.readers.tidy.scalars import UnclearError, tidy_date, tidy_name, tidy_number


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        ("2.5", 2.5), (" ２．５　", 2.5), ("1,000", 1000), ("１，２３４．５", 1234.5), ("−2.5", -2.5), ("▲2.5", -2.5),
        ("△ 2.5", -2.5), ("ー2.5", -2.5), ("+3", 3), ("±0", 0), (".5", 0.5), ("1E3", 1000), (7, 7),
    ],
)  # fmt: skip
def test_numbers(typed, number):
    assert tidy_number(typed) == number


@pytest.mark.parametrize(
    "typed", ["", "n/a", "2.5.1", "1-2", "2 3", "(2.5)", "10²", "①", "±2", "nan", "1.000,5", "2m", "1_0"]
)
def test_what_is_not_a_number_is_left_for_validation(typed):
    assert tidy_number(typed) == typed


@pytest.mark.parametrize(
    ("typed", "unit", "number"),
    [
        ("2.4 m", "m", 2.4), ("2,400㎜", "m", 2.4), ("350kPa", "mpa", 0.35), ("0.9㎥/min", "lpm", 900),
        ("80ℓ/分", "lpm", 80), ("2メートル", "m", 2), ("280㎡", "m2", 280), ("32℃", "c", 32), ("3個", "count", 3),
    ],
)  # fmt: skip
def test_a_written_unit_is_converted(typed, unit, number):
    assert tidy_number(typed, unit) == number


@pytest.mark.parametrize(("typed", "cause"), [("2,5", "comma"), ("0,500", "comma"), ("8ft", "Give it in m")])
def test_an_unclear_number_is_never_guessed(typed, cause):
    with pytest.raises(UnclearError, match=cause):
        tidy_number(typed, "m")


@pytest.mark.parametrize(
    "typed",
    [
        "2026-06-01", "2026/6/1", "2026.6.1", "２０２６／６／１", "2026年6月1日",
        "2026年 6月 1日（月）", "令和8年6月1日", "June 1, 2026",
        "令和８年０６月０１日", "R8.6.1", "r08/06/01", "㋿8年6月1日", "20260601", 20260601, "1 Jun 2026",
        "2026-06-01T00:00:00Z", "2026/6/1 9:30", datetime.datetime(2026, 6, 1, 9, 30),
    ],
)  # fmt: skip
def test_dates(typed):
    assert tidy_date(typed) == datetime.date(2026, 6, 1)


def test_eras_and_a_day_that_can_only_be_a_day():
    assert tidy_date("令和元年5月1日") == datetime.date(2019, 5, 1)
    assert tidy_date("H28.3.31") == tidy_date("31/3/2016") == tidy_date("3/31/2016") == datetime.date(2016, 3, 31)
    assert tidy_date("昭和51年4月5日") == datetime.date(1976, 4, 5)


@pytest.mark.parametrize("typed", ["1/6/2026", "26/6/1", "8.6.1", "8年6月1日", "元年6月1日"])
def test_an_ambiguous_date_is_refused(typed):
    with pytest.raises(UnclearError, match="more than one date"):
        tidy_date(typed)


@pytest.mark.parametrize("typed", ["2026/2/30", "令和8年", "X8.6.1", "R0.6.1", "2016-03-31T15:00:00Z", 46174, True])
def test_what_is_not_a_day_is_left_for_validation(typed):
    assert tidy_date(typed) == typed


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        (" Ｐ－１　", "P-1"),
        ("ﾎﾟﾝﾌﾟ", "ポンプ"),
        ("ホ\u309aンフ\u309a", "ポンプ"),
        ("①", "①"),
        (101.0, "101"),
        (1.5, "1.5"),
    ],
)
def test_names(typed, name):
    assert tidy_name(typed) == name

"""What sets a design's rank, and that its row gives that reason."""

import json
from itertools import pairwise

import pytest

import checker
from checker.auditing.ranking import rank_key
from checker.auditing.work.examining import record_of
from tests.support.designs import ROOT, case


def with_bare_rooms(count):
    data = json.loads((ROOT / "examples" / "group_home.json").read_bytes())
    for number in range(1, count + 1):
        x = 100 * number
        data["rooms"].append(data["rooms"][0] | {"id": f"bare {number}", "outline_m": [[x, 0], [x + 3, 0], [x, 4]]})
    return data


def test_rooms_with_no_head_come_before_a_weak_pump_and_more_before_fewer():
    designs = [with_bare_rooms(5), with_bare_rooms(1), case("office_weak_pump"), case("office_strong_pump")]
    records = [record_of(checker.check(each)) for each in designs]
    assert all(rank_key(first) < rank_key(second) for first, second in pairwise(records))
    assert [record["shortfall"] for record in records] == [1, 1, pytest.approx(1 - 30 / 36.1418, abs=1e-4), None]


def test_the_first_reason_is_that_of_the_greatest_shortfall():
    record = record_of(checker.check(ROOT / "examples" / "group_home_faulty.json"))
    # The main is 4 % short, and a corner lies 3.85 m from a head that reaches 2.6 m.
    assert record["shortfall"] == pytest.approx(1 - 2.6 / 3.847, abs=1e-3)
    assert "not within 2.6 m" in record["rules"][0]["reason"]


def test_a_file_of_several_systems_ranks_by_the_most_serious():
    pressure, water = checker.check(case("office_strong_pump")), checker.check(case("office_weak_pump"))
    record = record_of(pressure.model_copy(update={"other_systems": (water,)}))
    assert (record["seriousness"], record["rules"][0]["id"]) == ("water", "supply.head")

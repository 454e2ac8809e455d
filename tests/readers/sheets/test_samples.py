"""Sheets in many layouts, read with no other input."""

import pytest

import checker
from tests.support.contractor_sheets import INVENTED, SAMPLES, checked_sheet, listed, troubles

# Found by reading each sheet: the rule that its mistake breaks, and the cell that holds it.
MISTAKES = {
    "g02_columns.xlsx": ("calc.equivalent-length", "計算書!J15"),
    "g04_columns.pdf": ("supply.head", "p.1 line 22"),
    "g06_merged.xls": ("calc.unit-loss", "U10"),
    "g09_blocks.xlsx": ("calc.friction-head", "I29"),
    "g12_text.xlsx": ("calc.outlet-count", "H5"),
    "g14_text.csv": ("calc.required-head", "D27"),
    "g18_totals.pdf": ("calc.unit-loss", "p.1 line 13"),
    "g20_transposed.pdf": ("calc.required-head", "p.1 line 25"),
    "g21_transposed.xls": ("calc.equivalent-length", "D18"),
    "g23_utility.xlsx": ("supply.head", "D14"),
}


def result_of(path):
    return checked_sheet(path.read_bytes(), path.name).result


@pytest.mark.parametrize("expected", listed(SAMPLES), ids=lambda expected: expected["file"])
def test_sample(expected):
    path = SAMPLES / expected["file"]
    result, pipes = result_of(path), checker.load(path).pipes
    assert result.project.system == expected["system"]
    assert result.calculation.required_head_m == pytest.approx(expected["required_head_m"], rel=0.01)
    assert (len(pipes), sum(pipe.length_m for pipe in pipes)) == (
        expected["sections"],
        pytest.approx(expected["length_m"]),
    )
    if not expected["sound"]:
        assert result.verdict == "fail"
        assert MISTAKES[path.name] in {(one.rule, cell) for one in troubles(result, "fail") for cell in one.cells}
    elif "totals" in path.name:
        assert {(one.rule, one.status) for one in troubles(result)} == {("calc.equivalent-length", "unchecked")}
    else:
        assert result.verdict == "pass"


@pytest.mark.parametrize("expected", listed(INVENTED), ids=lambda expected: expected["file"])
def test_invented_sheet(expected):
    result = result_of(INVENTED / expected["file"])
    assert (result.project.system, result.verdict) == (expected["system"], expected["verdict"])
    if "required_head_m" in expected:
        assert result.calculation.required_head_m == pytest.approx(expected["required_head_m"], rel=0.01)
    if "cell" in expected:
        assert expected["cell"] in {cell.rpartition("!")[2] for one in troubles(result) for cell in one.cells}


def test_a_book_of_two_systems_gives_a_result_for_each():
    result = checker.check(SAMPLES / "two_systems.xlsx")
    heads = {each.project.system: each.calculation.required_head_m for each in (result, *result.other_systems)}
    assert heads == pytest.approx({"hydrant_1": 49.07, "sprinkler": 56.15}, rel=0.01)
    assert {result.verdict, result.other_systems[0].verdict} == {"pass"}


def test_one_system_is_chosen_by_its_worksheet_or_number():
    path = SAMPLES / "two_systems.xlsx"
    second = checker.check(path, piping_system="2")
    assert (second.project.system, second.other_systems) == ("sprinkler", ())
    assert checker.load(path, piping_system=second.part).system.type == "sprinkler"
    with pytest.raises(checker.InputError, match="several systems"):
        checker.load(path)
    with pytest.raises(checker.InputError, match="No system is named 3"):
        checker.check(path, piping_system="3")

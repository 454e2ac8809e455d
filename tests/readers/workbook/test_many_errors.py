"""One mistake that is repeated down a list, or that empties a column, is told once."""

import json

import pytest

import checker
from tests.support.typed_input import changed, design, opened, read, refusals


def test_a_flood_of_empty_pipes_is_refused_from_the_first_of_them():
    data = design()
    data["pipes"] += [{}] * 29_997
    found = refusals(json.dumps(data).encode())
    assert len(found) < 20
    assert "So many of these 30,000 entries are wrong" in found[-1]


def test_ids_dragged_down_a_thousand_rows_are_grouped_and_counted(tmp_path):
    book = opened()
    for row in range(8, 1008):
        book["Pipes"].cell(row, 1, f"P{row}")
    book.save(tmp_path / "a.xlsx")
    with pytest.raises(checker.InputError) as caught:
        checker.load(tmp_path / "a.xlsx")
    # Each row lacks its two ends, its material, its size and its length.
    heading, *lines = caught.value.describe().splitlines()
    assert (heading.endswith("5000"), len(lines)) == (True, 15)
    assert "Pipes!B10 (From): This is required, and missing. The same is wrong in 997 more places." in lines[2]


@pytest.mark.parametrize(
    ("sheet", "column", "name"), [("Overview", "B", "Value"), ("Pipes", "C", "To"), ("Pipes", "G", "Length")]
)
def test_an_emptied_column_is_named(sheet, column, name):
    book = opened()
    for cell in book[sheet][column][4:]:
        cell.value = None
    [found] = refusals(book)
    assert f"(the column {name} is empty)" in found


def test_rows_that_run_from_the_outlet_are_told_what_they_lack():
    book = opened()
    pipes = book["Pipes"]
    pipes["B7"], pipes["C7"], pipes["D7"] = "N3", "N1", 3
    [note] = read(book)["import_notes"]
    assert (note["kind"], "the height of N3 is not given" in note["text"]["en"]) == ("unclear", True)
    pipes["Z4"], pipes["Z7"] = note["text"]["en"].split('"')[1], 3.5
    assert read(book) == changed({"pipes.2.from": "N3", "pipes.2.to": "N1"})

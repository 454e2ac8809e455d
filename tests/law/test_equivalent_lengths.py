"""The notice's seven tables, the manual's, and what stands in where they give nothing."""

import pytest

from tests.hydraulics.checking import status
from tests.hydraulics.small_designs import MAINS_SPRINKLER, line, pipe_figures
from tests.support import plain_solver_tables as tables

OLD = {"date": "2016-03-31"}
FORMS = {
    "": (None, None),
    "threaded": ("threaded", None),
    "welded": ("welded", None),
    "welded_short": ("welded", "short"),
    "welded_long": ("welded", "long"),
}
# The 100A column of each table from top to bottom, as the notice prints it.
PRINTED_100A = {
    "SGP": [1.5, 3.2, 7.7, 6.3, 0.7, 1.7, 1.3, 4.7, 0.7, 35.1, 17.6, 8.7],
    "STPG-40": [1.4, 3.1, 7.5, 6.1, 0.6, 1.6, 1.2, 4.6, 0.7, 34.0, 17.1, 8.5],
    "STPG-80": [0.6, 1.6, 1.2, 4.4, 0.6, 32.3, 16.2, 8.1],
    "SUS-TPD": [1.2, 0.9, 2.4, 1.8, 6.6, 0.9, 49.2, 24.6, 12.3],
    "SUS-TP-10S": [2.0, 4.4, 10.6, 8.7, 1.2, 0.9, 2.3, 1.7, 6.5, 0.9, 48.3, 24.2, 12.1],
    "SUS-TP-20S": [2.0, 4.3, 10.4, 8.5, 1.1, 0.9, 2.3, 1.7, 6.4, 0.9, 47.5, 23.7, 11.9],
    "SUS-TP-40": [1.9, 4.1, 10.0, 8.2, 1.1, 0.8, 2.2, 1.6, 6.2, 0.9, 45.7, 22.8, 11.4],
}


def fitted(material, size, kind, joint=None, **fitting):
    return {"material": material, "size": size, "joint": joint, "fittings": [{"type": kind, **fitting}]}


def from_row(row, size):
    joint, radius = FORMS[row["form"]]
    return fitted(row["material"], size, row["fitting"], joint, radius=radius)


def lengths(pipes, **parts):
    return [pipe.fittings[0].each_m for pipe in pipe_figures(pipes, **parts)]


def notice_rows(edition):
    return [row for row in tables.table("notice_equivalent_lengths") if row["edition"] in ("all", edition)]


@pytest.mark.parametrize("material", PRINTED_100A)
def test_a_printed_column_of_each_table(material):
    pipes = [from_row(row, "100A") for row in notice_rows("2016") if row["material"] == material]
    assert lengths(pipes) == PRINTED_100A[material]


@pytest.mark.parametrize(("edition", "day"), [("2008", "2016-03-31"), ("2016", "2016-04-01")])
def test_every_cell_of_the_notice_is_reached(edition, day):
    cells = [(row, size) for row in notice_rows(edition) for size in row if size.endswith("A") and row[size]]
    assert {row["table"] for row, _ in cells} == set("1234567")
    found = pipe_figures([from_row(row, size) for row, size in cells], project={"date": day})
    assert [pipe.equivalent_length_m for pipe in found] == [float(row[size]) for row, size in cells]
    rebuilt = sum(pipe.fittings[0].basis == "reconstructed" for pipe in found)
    assert rebuilt == {"2008": 62, "2016": 0}[edition]


def test_every_cell_of_the_manual_is_reached():
    cells = [(row, kind) for row in tables.table("splash_fitting_lengths") for kind in list(row)[2:]]
    pipes = [fitted(row["material"], row["size"], kind) for row, kind in cells]
    assert lengths(pipes, system=MAINS_SPRINKLER) == [float(row[kind]) for row, kind in cells]
    devices = tables.table("splash_device_lengths")
    pipes = [fitted("VP", row["size"], row["fitting"]) for row in devices]
    assert lengths(pipes, system=MAINS_SPRINKLER) == [float(row["most_m"]) for row in devices]


@pytest.mark.parametrize(
    ("pipe", "expected"),
    [
        (fitted("SGP", "50A", "tee_run"), 0),
        (fitted("SGP", "20A", "socket"), 0),
        (fitted("SGPW", "50A", "elbow_90"), 1.6),
        (fitted("SGP", "50A", "elbow_90", radius="long"), 1.6),
        (fitted("SGP", "50A", "elbow_90", "welded"), 0.9),
        (fitted("SGP", "50A", "elbow_45", "welded"), 0.3),
        (fitted("STPG-80", "50A", "elbow_90"), 0.8),
        (fitted("SUS-TPD", "50Su", "elbow_90"), 1.0),
        (fitted("SUS-TPD", "50A", "elbow_90"), 1.2),
        (fitted("SUS-TPD", "50Su", "tee_branch", g3459=True), 2.8 * 1.3),
        (fitted("SUS-TPD", "50Su", "check_valve", g3459=True), 5.2),
        (fitted("SUS-TP-10S", "50A", "tee_branch", g3459=True), 4.4),
        (fitted("SGP", "50A", "elbow_90", equivalent_length_m=0.5), 1.6),
        (fitted("SGP", "50A", "elbow_90", equivalent_length_m=2.5), 1.6),
        (fitted("SGP", "50A", "elbow_90", equivalent_length_m=0.5, certified=True), 0.5),
        (fitted("SGP", "20A", "elbow_90", equivalent_length_m=0.7), 0.7),
        (fitted("SGP", "50A", "other", shape_factor=2, friction_factor=0.005), 2 * 0.0529 / 0.02),
        (fitted("SGP", "50A", "elbow_90", shape_factor=2, friction_factor=0.005), 1.6),
    ],
)
def test_lengths_with_the_notices_formula(pipe, expected):
    assert lengths([pipe]) == [pytest.approx(expected)]


@pytest.mark.parametrize(
    ("pipe", "expected"),
    [
        (fitted("SGP", "50A", "tee_run"), 0.6),
        (fitted("SGP", "50A", "socket"), 0),
        (fitted("SGP-V", "20A", "elbow_45"), 3.1),
        (fitted("SGP-V", "15A", "saddle"), 2.1),
        (fitted("SGP", "32A", "saddle"), 3.2),
        (fitted("VP", "25A", "stop_valve", equivalent_length_m=7.4), 7.4),
        (fitted("VP", "25A", "stop_valve", equivalent_length_m=7.3), 10),
        (fitted("VP", "25A", "stop_valve", equivalent_length_m=11), 10),
        # Above size 50 the notice's formula and tables take over.
        (fitted("SGP", "65A", "tee_run"), 0),
        (fitted("SGP", "65A", "elbow_90"), 2.0),
    ],
)
def test_lengths_with_westons_formula(pipe, expected):
    assert lengths([pipe], system=MAINS_SPRINKLER) == [expected]


@pytest.mark.parametrize(
    ("pipe", "project"),
    [
        (fitted("SGP", "20A", "elbow_90"), {}),
        (fitted("SGP", "175A", "elbow_90"), {}),
        (fitted("SGP", "50A", "strainer"), {}),
        (fitted("SGP", "50A", "elbow_90", certified=True), {}),
        (fitted("SGP", "50A", "return_bend", "welded"), {}),
        (fitted("STPG-60", "50A", "gate_valve"), {}),
        (fitted("STPG-80", "50A", "elbow_90", "threaded"), {}),
        (fitted("SUS-TP-5S", "50A", "elbow_90"), {}),
        (fitted("SUS-TPD", "25Su", "elbow_90"), {}),
        (fitted("SUS-TPD", "50Su", "elbow_90"), OLD),
    ],
)
def test_a_length_that_nothing_gives_can_fail_but_cannot_pass(pipe, project):
    design = line(pipe, project=project)
    assert (status(design, "calc.complete"), status(design, "supply.head")) == ("unchecked", "unchecked")
    design["supply"]["pressure_mpa"] = 0.1
    assert status(design, "supply.head") == "fail"


@pytest.mark.parametrize(("stated", "expected"), [(1.54, "fail"), (1.55, "pass"), (2.5, "pass")])
def test_a_stated_length_that_is_not_used_is_checked_as_a_claim(stated, expected):
    design = line(fitted("SGP", "50A", "elbow_90", equivalent_length_m=stated))
    assert status(design, "calc.equivalent-length") == expected

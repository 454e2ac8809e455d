"""A mistake on a sheet is never read away, and nothing is dropped in silence."""

import csv
import io
import random
import re

import openpyxl
import pytest

from checker import InputError
from tests.support.contractor_sheets import (
    NO_MATERIAL,
    SAMPLES,
    TITLE_BLOCK,
    USUAL,
    as_workbook,
    checked_sheet,
    listed,
    sections,
    sheet,
    troubles,
)

SOUND = [each for each in listed(SAMPLES) if each["sound"] and each["file"].endswith((".xlsx", ".csv"))]
NUMBER = re.compile(r"(?<![A-Za-z\d.])\d+(?:\.\d+)?")
TABLE, COLUMNS = range(12, 17), list(USUAL)


def with_cell(row, column, value, rows=None):
    rows = [list(each) for each in rows or sheet()]
    rows[row] += [None] * (column + 1 - len(rows[row]))
    rows[row][column] = value
    return rows


def verdict_of(content, name="sheet.csv"):
    try:
        return checked_sheet(content, name).result.verdict
    except InputError:
        return "refused"


def unsafe_changes():
    """Facts that grow, and claims and supplies that shrink."""
    rows = sheet()
    for row in TABLE:
        for role in ("fitted", "total", "unit_loss", "loss"):
            yield row, COLUMNS.index(role), round(0.7 * rows[row][COLUMNS.index(role)], 2)
        yield row, COLUMNS.index("length"), rows[row][COLUMNS.index("length")] + 4
        yield row, COLUMNS.index("size"), "32A"
        yield row, COLUMNS.index("flow"), rows[row][COLUMNS.index("flow")] + 100
        for role in ("elbow", "tee", "check"):
            yield row, COLUMNS.index(role), (rows[row][COLUMNS.index(role)] or 0) + 1
    yield 17, COLUMNS.index("loss"), rows[17][-1] - 1
    yield from ((row, 1, round(0.8 * rows[row][1], 2)) for row in (19, 22, 23, 24, 26))
    yield from ((row, 1, rows[row][1] + 2) for row in (20, 21))
    yield from ((25, 1, pump) for pump in ("65φ×300L/min×35m×5.5kW", "65φ×250L/min×70m×5.5kW"))


def test_the_sheet_that_is_changed_is_sound():
    assert verdict_of(sheet()) == "pass"


@pytest.mark.parametrize(("row", "column", "value"), list(unsafe_changes()))
def test_each_unsafe_change_of_one_figure_prevents_a_pass(row, column, value):
    assert verdict_of(with_cell(row, column, value)) in ("fail", "review")


def worksheets_of(path):
    if path.suffix == ".csv":
        return [list(csv.reader(io.StringIO(path.read_bytes().decode("cp932"))))]
    return [[list(row) for row in page.values] for page in openpyxl.load_workbook(path, data_only=True)]


def changed_file(path, page, row, column, value):
    if path.suffix == ".csv":
        return with_cell(row, column, value, worksheets_of(path)[0])
    book, content = openpyxl.load_workbook(path, data_only=True), io.BytesIO()
    book.worksheets[page].cell(row + 1, column + 1).value = value
    book.save(content)
    return content.getvalue()


@pytest.mark.parametrize("expected", SOUND, ids=lambda expected: expected["file"])
def test_one_changed_figure_anywhere_on_a_sample_never_gives_a_wrong_pass(expected):
    """The pipes are as they were, so a pass must still hold the supply and the sheet's own head to what they need."""
    path, chance = SAMPLES / expected["file"], random.Random(expected["file"])
    figures = [
        (page, row, column, match)
        for page, rows in enumerate(worksheets_of(path))
        for row, cells in enumerate(rows)
        for column, value in enumerate(cells)
        if isinstance(value, str | int | float)
        for match in NUMBER.finditer(str(value))
    ]
    verdicts = set()
    for page, row, column, match in chance.sample(figures, 16):
        figure = f"{float(match[0]) * chance.choice((0.3, 0.6, 1.7)):.{len(match[0].partition('.')[2])}f}"
        text = match.string[: match.start()] + figure + match.string[match.end() :]
        try:
            submission, result, *_ = checked_sheet(changed_file(path, page, row, column, text), path.name)
        except InputError:
            continue
        verdicts.add(result.verdict)
        if result.verdict == "pass":
            least_m = 0.99 * max(expected["required_head_m"], result.calculation.required_head_m)
            assert submission.cases[0].claimed.required_head_m >= least_m - 0.1, (match.string, text)
            assert result.calculation.margin.available_head_m >= least_m, (match.string, text)
    assert verdicts - {"pass"}


def test_a_column_that_is_not_understood_is_named_and_holds_back_failures():
    rows = [row | {"extra": 1.5 + place} for place, row in enumerate(sections())]
    result = checked_sheet(sheet(rows, USUAL | {"extra": "補正"}, spare_m=-10)).result
    assert result.verdict == "review"
    assert any("補正" in one.reason and one.cells == ("N12",) for one in troubles(result))
    assert any("This is a failure if the sheet was read rightly" in one.reason for one in troubles(result))


@pytest.mark.parametrize("text", ["ストレーナ 2.5m", "約3", "#REF!"])
def test_what_is_no_figure_in_a_column_of_figures_is_named(text):
    rows = with_cell(14, COLUMNS.index("fitted"), text)
    result = checked_sheet(as_workbook(rows), "sheet.xlsx").result
    assert result.verdict == "review"
    assert ("J15",) in [one.cells for one in troubles(result)]


def test_a_loss_in_a_remark_is_not_dropped():
    rows = [row | {"note": "減圧弁 3.0m" if row["name"] == "C-D" else "立管"} for row in sections()]
    assert verdict_of(sheet(rows, USUAL | {"note": "備考"})) == "review"


def test_a_footnote_is_no_loss():
    assert verdict_of([*sheet(), [], ["※摩擦損失は平成20年消防庁告示第32号により算出した。"]]) == "pass"


def test_a_row_that_is_missing_from_the_chain_is_doubted():
    result = checked_sheet(sheet([row for row in sections() if row["name"] != "C-D"])).result
    assert result.verdict == "review"
    assert any("D-E does not join B-C" in one.reason for one in troubles(result))


def test_rows_outside_the_table_are_not_dropped():
    more = [[row[role] for role in ("name", "size", "flow", "total", "unit_loss", "loss")] for row in sections(5)[3:]]
    result = checked_sheet(as_workbook(sheet(), more), "book.xlsx").result
    assert [one.cells for one in troubles(result)] == [("その2!F1",)]


def test_a_rise_beyond_any_building_is_refused():
    assert verdict_of(with_cell(20, 1, 999_999_999)) == "refused"


def test_what_is_needed_is_never_taken_for_the_pump():
    result = checked_sheet([row for row in sheet() if row[:1] != ["選定ポンプ"]]).result
    assert {"supply.head", "supply.flow"} <= {one.rule for one in troubles(result, "unchecked")}


def test_a_missing_date_is_asked_for_and_never_guessed():
    rows = sheet(title={label: value for label, value in TITLE_BLOCK.items() if label != "作成日"})
    rows.append(["平成20年12月26日 消防庁告示第32号による"])
    with pytest.raises(InputError, match=r"project.date\), not found on the sheet(.|\n)*5 sections"):
        checked_sheet(rows)
    assert checked_sheet(rows, facts={"project": {"date": "2026-06-01"}}).result.verdict == "pass"


def test_a_book_has_the_verdict_of_its_worst_system():
    result = checked_sheet(as_workbook(sheet(), sheet(spare_m=-5)), "book.xlsx").result
    assert [(each.part, each.verdict) for each in (result, *result.other_systems)] == [
        ("その2", "fail"),
        ("計算書", "pass"),
    ]


def test_a_system_that_cannot_be_read_keeps_its_book_from_passing():
    lacking = sheet(title=NO_MATERIAL)
    result = checked_sheet(as_workbook(sheet(), lacking), "book.xlsx").result
    assert result.verdict == "review"
    assert any("その2" in one.reason for one in troubles(result))

"""The formulas are worked out here, and by LibreOffice."""

import random

import openpyxl

from checker.files import Source
from checker.readers.plain import open_workbook
from checker.readers.workbook.doubts import SheetDoubts
from tests.support.typed_input import content_of
from tests.support.workbook_looks import needs_libreoffice, saved_by_libreoffice

TABLE = [[25, 2.76, "25A"], [32, 3.57, "32A"], [40, 4.16, "40a"], [50, None, "50A"], [65, -6.5, "text"]]
FIGURES = ["A1", "$B$2", "B3", "B4", "B5", "0.1", "2.675", "3", "10%", "'表 1'!A1", "PI()"]
FORMS = [
    "{}+{}*{}", "({}-{})/7", "-{}^2", "2^ABS({}/9)^0.5", "{}-{}-{}", "ROUND({},2)", "ROUNDUP({}*3,1)",
    "ROUNDDOWN({},-1)",
    "SUM(A1:C5,{})", "MAX(B1:B5,{})", "MIN({},{})", "IF({}>{},{},1)", "IF(AND({}<=3,C1=\"25a\"),1,2)", "INT({})",
    "IF(B4=\"\",{},0)", "SUMPRODUCT(A1:A5,B1:B5)", "VLOOKUP(32,A1:C5,2,FALSE)", "VLOOKUP(45,A1:B5,2)", "LEN(A1&\"A\")",
    "INDEX(B1:B5,MATCH(\"40A\",C1:C5,0))", "CEILING(ABS({}),0.5)", "SQRT(ABS({}))", "IFERROR({},0)", "PRODUCT(A1:B2)",
]  # fmt: skip


def formula(chance, depth):
    return (
        chance.choice(FORMS).format(*(formula(chance, depth - 1) for _ in "abc")) if depth else chance.choice(FIGURES)
    )


@needs_libreoffice
def test_every_value_that_libreoffice_saves_is_confirmed_and_no_other(tmp_path):
    chance, book = random.Random(1), openpyxl.Workbook()
    book.create_sheet("表 1")["A1"] = 1.5
    for row in [*TABLE, *([f"={formula(chance, 1 + number % 3)}"] for number in range(600))]:
        book.worksheets[0].append(row)
    content = saved_by_libreoffice(tmp_path, {"": content_of(book)}, "xlsx")[""]
    grid = open_workbook(Source("a.xlsx", content)).grids(lambda _: True)[0]
    places = [place for place in grid.formulas if isinstance(grid.rows[place[0]][1], int | float)]
    assert len(places) > 590
    # So that a formula which is not known counts too.
    grid.is_uncalculated = True
    assert [(grid.formulas[place].text, said) for place in places if (said := SheetDoubts(grid).about(place))] == []
    grid.held.clear()
    for row, _ in places:
        grid.rows[row][1] += 2 + abs(grid.rows[row][1])
    assert sum(bool(SheetDoubts(grid).about(place)) for place in places) > 0.99 * len(places)

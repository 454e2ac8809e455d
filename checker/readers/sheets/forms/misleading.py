"""The cells of a contractor's sheet that were read, but that show something else: see workbook/doubts.py."""

from collections.abc import Iterator, Sequence

from checker.readers.sheets.forms.worksheets import WorksheetPage
from checker.readers.sheets.grid import PAGE_PITCH, SheetCell, SheetPage
from checker.readers.sheets.remarks import SheetRemark, Trail
from checker.readers.sheets.systems import SheetPart
from checker.readers.workbook.doubts import SheetDoubts
from checker.readers.workbook.tables import address
from checker.wording import Text, first_few

_MOST_REMARKS = 20
# Labels that are not known, and those of the building's name, the contractor and the like.
_NO_BEARING = ("", "name", "other")


def mind_looks(pages: Sequence[SheetPage], parts: Sequence[SheetPart], trail: Trail) -> None:
    """`pages` are all those of the file, and `parts` a system and the cover. An unused cell raises nothing."""
    tabled = {cell for part in parts for table in part.tables for cell in table.cells}
    sources = {origin.cell.own for origins in trail.origins.values() for origin in origins}
    stated = {
        piece.cell.own
        for part in parts
        for each in part.statements
        if each.values and (each.role not in _NO_BEARING or any(value.cell.own in sources for value in each.values))
        for piece in (each.label, *each.values)
    }
    used = sorted(tabled | sources | stated, key=lambda cell: (cell.top, cell.left))
    found: dict[Text, list[tuple[SheetCell, str | Text]]] = {}
    for number, page in enumerate(pages):
        own = [cell for cell in used if cell.page == number]
        doubted = _doubted(page, own, tabled, sources) if isinstance(page, WorksheetPage) else _struck(page, sources)
        for cell, name, said in doubted:
            if said in found or len(found) < _MOST_REMARKS:
                found.setdefault(said, []).append((cell, name))
    for said, cells in found.items():
        words = Text("looks.at", cells=first_few(dict.fromkeys(name for _, name in cells)), words=said)
        trail.remarks.setdefault(SheetRemark("unclear", words, cells[0][0], "", ""))


def _doubted(
    page: WorksheetPage, cells: Sequence[SheetCell], tabled: set[SheetCell], sources: set[SheetCell]
) -> Iterator[tuple[SheetCell, str | Text, Text]]:
    grid, doubts = page.grid, SheetDoubts(page.grid)
    places = {(int(cell.top) % PAGE_PITCH, int(cell.left)): cell for cell in cells}
    for place, cell in places.items():
        # A table's hidden column is working, which the columns that are seen bear out. So is a hidden row of zeros.
        is_hidden = (
            grid.is_hidden or place[0] in grid.hidden_rows or (place[1] in grid.hidden_columns and cell not in tabled)
        )
        if said := doubts.about(place):
            yield cell, cell.address, said
        elif is_hidden and cell in sources:
            yield cell, cell.address, Text("looks.hidden")
    # A formula whose saved value is an empty text has no cell on the page.
    rows = {row: cell for (row, _), cell in places.items()}
    for place in grid.formulas:
        is_blank = place[1] not in grid.rows.get(place[0], ())
        if is_blank and place[0] in rows and (said := doubts.about(place)):
            beside = rows[place[0]]
            yield beside, "".join(str(beside.address).rpartition("!")[:2]) + address(*place), said


def _struck(page: SheetPage, sources: set[SheetCell]) -> Iterator[tuple[SheetCell, str | Text, Text]]:
    """A PDF has its strike-through as a line across the middle of the text."""
    read = {(cell.address, cell.x) for cell in sources}
    for cell, _, (left, top, right, bottom) in page.print.runs if page.print else ():
        margin = (bottom - top) / 4
        if (
            page.print
            and (cell.address, cell.x) in read
            and any(
                top + margin < above
                and below < bottom - margin
                and min(right, end) - max(left, start) > (right - left) / 3
                for start, above, end, below in page.print.rules
            )
        ):
            yield cell, cell.address, Text("looks.struck")

"""Where a worksheet shows something other than the values that were read from it.

The readers of haikan's form and of contractors' sheets ask about each cell that they used, and about no other.
"""

import datetime
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from decimal import Decimal
from functools import cached_property, partial

from openpyxl.utils.cell import get_column_letter

from checker.readers.workbook.formulas import Held, Place, UnknownFormulaError, Worked, worked_out
from checker.readers.workbook.worksheet import CellLook, DrawnShape, Grid
from checker.schema_flaws import quoted
from checker.wording import Text

# Of cells looked up, and rules and shapes tried. Past it no formula is known and every rule is taken to apply.
_MOST_STEPS = 3_000_000
# A formula that rests on a longer chain is checked against the saved values at this depth.
_DEEPEST_CHAIN = 25
# A line nearer than this to the top or bottom of its row is a border.
_EDGE = 0.22
_LEAST_OVERLAP = 0.15


class SheetDoubts:
    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self._stale: dict[tuple[str, Place], Text | None] = {}
        self._steps = 0
        self._depth = 0

    @property
    def may_have_any(self) -> bool:
        grid = self._grid
        return bool(grid.marks or grid.formulas or grid.conditions or grid.shapes or self._under_merges)

    def about(self, place: Place) -> Text | None:
        """Being hidden in a row, column or sheet is for the caller to weigh."""
        grid = self._grid
        if stale := self._staleness(grid, place):
            return stale
        value = grid.held.get(place, grid.rows.get(place[0], {}).get(place[1]))
        if value is None or (isinstance(value, str) and not value.strip()):
            return None
        if value == 0:
            # Sheets hide and cross out their zeros as a matter of course.
            return mark if (mark := grid.marks.get(place)) and mark.key == "looks.format" else None
        if place in self._under_merges:
            return Text("looks.unseen", value=quoted(value))
        return grid.marks.get(place) or next(self._conditional(place, value), None) or self._drawn_over(place)

    @cached_property
    def _under_merges(self) -> set[Place]:
        """LibreOffice keeps the values of the cells that a merged cell covers."""
        rows, covered = self._grid.rows, set[Place]()
        numbers = sorted(rows)
        for left, top, right, bottom in self._grid.merges:
            shown = rows.get(top, {}).get(left)
            for row in numbers[bisect_left(numbers, top) : bisect_right(numbers, bottom)]:
                self._steps += len(rows[row])
                if self._steps > _MOST_STEPS:
                    return covered
                covered.update((row, at) for at, value in rows[row].items() if left <= at <= right and value != shown)
        return covered

    @cached_property
    def _merge_ends(self) -> dict[Place, Place]:
        return {(top, left): (bottom, right) for left, top, right, bottom in self._grid.merges}

    def _conditional(self, place: Place, value: object) -> Iterator[Text]:
        self._steps += len(self._grid.conditions)
        if self._grid.conditions and self._steps > _MOST_STEPS:
            yield Text("looks.conditional")
        for (left, top, right, bottom), test, look in self._grid.conditions:
            if top <= place[0] <= bottom and left <= place[1] <= right and (said := _effect(look, value)):
                try:
                    applies = test and worked_out(test, place, partial(self._held, self._grid, [])).value
                except UnknownFormulaError:
                    test = applies = None
                if applies:
                    yield said
                # White text on a condition nearly always hides an error or a repeat.
                elif test is None and said.key != "looks.unseen":
                    yield Text("looks.conditional")

    def _drawn_over(self, place: Place) -> Text | None:
        if not self._grid.shapes:
            return None
        self._steps += len(self._grid.shapes)
        bottom, right = self._merge_ends.get(place, place)
        value = self._grid.rows.get(place[0], {}).get(place[1])
        # A seal is pressed over names and dates.
        is_figure = not isinstance(value, datetime.date) and str(value)[:1].isdigit()
        box = DrawnShape(place[1], place[0], right + 1, bottom + 1, False)
        shapes = (shape for shape in self._grid.shapes if is_figure or shape.is_line)
        return (
            Text("looks.drawn_over")
            if self._steps > _MOST_STEPS or any(_covers(each, box) for each in shapes)
            else None
        )

    def _staleness(self, grid: Grid, place: Place) -> Text | None:
        if place not in grid.formulas or self._depth > _DEEPEST_CHAIN:
            return None
        key = (grid.title, place)
        if key not in self._stale:
            # A circular reference finds this, and stops.
            self._stale[key] = None
            self._depth += 1
            try:
                self._stale[key] = self._checked(grid, place)
            finally:
                self._depth -= 1
        return self._stale[key]

    def _checked(self, grid: Grid, place: Place) -> Text | None:
        doubted: list[str] = []
        try:
            saved = _saved(grid, place)
        except UnknownFormulaError:
            return None
        try:
            worked = worked_out(grid.formulas[place], place, partial(self._held, grid, doubted))
        except UnknownFormulaError:
            if grid.is_uncalculated:
                return Text("looks.uncalculated", value=quoted(_tidy(saved)))
        else:
            if not _agrees(saved, worked, grid.is_approximate):
                return Text("looks.stale", value=quoted(_tidy(saved)), worked=quoted(_tidy(worked.value)))
        return Text("looks.rests_on_stale", cell=doubted[0]) if doubted else None

    def _held(self, own: Grid, doubted: list[str], title: str | None, place: Place) -> Held:
        self._steps += 1
        grid = own if title is None else own.sibling(title)
        if grid is None or self._steps > _MOST_STEPS:
            raise UnknownFormulaError
        if stale := self._staleness(grid, place):
            doubted.append(str(stale.values.get("cell") or f"{grid.title}!{get_column_letter(place[1])}{place[0]}"))
        return _saved(grid, place)


def _saved(grid: Grid, place: Place) -> Held:
    value = grid.held.get(place, grid.rows.get(place[0], {}).get(place[1]))
    if value is None or isinstance(value, str | bool):
        return value
    if not isinstance(value, int | float):
        raise UnknownFormulaError
    return float(value)


def _agrees(saved: Held, worked: Worked, is_approximate: bool) -> bool:
    """Some programs save a result to no more decimal places than it is shown with."""
    value = worked.value
    if isinstance(saved, str | None) or isinstance(value, str):
        return str(saved or "").strip() == str(value or "").strip() or _tidy(saved) == _tidy(value)
    last_place = Decimal(repr(float(saved))).normalize().as_tuple().exponent
    rounding = 0.5 * 10.0**last_place if isinstance(last_place, int) and last_place < 0 else 0.5 * is_approximate
    return abs(saved - (value or 0)) <= max(rounding + worked.slack, abs(saved) * 0.01 * is_approximate) + 1e-9 * (
        1 + abs(saved)
    )


def _tidy(value: Held) -> str:
    return "" if value is None else value if isinstance(value, str) else f"{value:.9g}"


def _effect(look: CellLook, value: object) -> Text | None:
    """What a conditional look would do to a value. A unit of its own is one that was not read."""
    trial = Grid("")
    if trial.as_shown((0, 0), value, look) is not value and not trial.marks and not look.format.is_date:
        return Text("looks.format", value=quoted(value), code=look.format.code)
    return trial.marks.get((0, 0))


def _covers(shape: DrawnShape, cell: DrawnShape) -> bool:
    if shape.is_line and shape.bottom - shape.top < 0.5:
        is_across = min(shape.right, cell.right) - max(shape.left, cell.left) > _LEAST_OVERLAP
        return is_across and cell.top + _EDGE < (shape.top + shape.bottom) / 2 < cell.bottom - _EDGE
    x, y = (cell.left + cell.right) / 2, (cell.top + cell.bottom) / 2
    return shape.left < x < shape.right and shape.top < y < shape.bottom

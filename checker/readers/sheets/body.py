"""Parts the lines under a table's headings into sections, sums and other losses."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from checker.readers.sheets.figures import lone_figure, unit_named, without_unit
from checker.readers.sheets.grid import SheetCell
from checker.readers.sheets.headings import LENGTHS, LOSSES, TableColumn, size_in
from checker.readers.sheets.table import TERMS, Line, SectionTable, TableRow, is_wordy, level_of
from checker.readers.sheets.vocabulary import fitting_named, is_ditto, lists_fittings, sense

_KEYS = ("size", "flow", *LOSSES)
_SHARED = ("size", "flow", "name", "from", "to", "material", "joint", "outlets")


class TableBody:
    def __init__(self, table: SectionTable, lines: list[Line]) -> None:
        self._table, self._lines = table, lines
        self._column: dict[SheetCell, TableColumn] = {}
        self._is_closed = self._is_past = False

    def read(self) -> None:
        self._place_cells()
        run: list[Line] = []
        for line in (
            line for line in self._lines if not self._column.keys().isdisjoint(line) and not self._is_caption(line)
        ):
            kind = self._kind(line, run)
            # A block may run on to the next page.
            runs_on = not self._has_size(line) and any(map(lone_figure, line))
            if run and (kind != "data" or (line[0].page != run[-1][0].page and not runs_on)):
                self._add_sections(run)
                run = []
            if kind == "data":
                run.append(line)
            elif kind == "sum" and not self._is_past:
                self._table.sums.append((len(self._table.rows), self._row([line])))
                self._is_closed = bool(self._table.rows)
            elif kind == "extra" and not self._is_past:
                self._table.extras.append((len(self._table.rows), self._row([line])))
                is_term = self._label(line) not in ("detector", "hose", "device", "") and self._figures(line, "loss")
                self._is_past = bool(self._table.rows and is_term)
            elif kind == "foreign":
                is_summary = any(self._label([cell]) in (*TERMS, "friction") for cell in line)
                self._is_past |= is_summary and bool(
                    self._is_closed or (self._table.rows and any(map(lone_figure, line)))
                )
        self._add_sections(run)
        # What follows the last section and the last sum belongs to the summary.
        table = self._table
        end = max((level_of(row) for row in (*table.rows, *(row for _, row in table.sums))), default=0.0)
        table.extras = [(count, row) for count, row in table.extras if level_of(row) < end]

    def _place_cells(self) -> None:
        columns = self._table.columns
        cells = [cell for line in self._lines for cell in line]
        if not cells:
            return
        spans = {column: (column.left, column.right) for column in columns}
        if any(column.is_loose for column in columns) and not cells[0].copy_of:
            spans = self._spans_of_figures()
        ordered = sorted(spans, key=spans.__getitem__)
        lefts = [spans[column][0] for column in ordered]
        for cell in cells:
            near = ordered[max(bisect_right(lefts, cell.left) - 1, 0) : bisect_left(lefts, cell.right) + 1]
            best = max(near, key=lambda column: round(cell.overlap(*spans[column]), 2))
            # A sum's cell is often merged over the columns to its left.
            if lone_figure(cell) and not cell.loose and cell.overlap(*spans[best]) > 0:
                covered = [column for column in near if cell.overlap(*spans[column]) > 0.02]
                best = next((column for column in covered if column.role == "loss"), best)
            if cell.loose and is_wordy(cell) and (best.is_numeric or cell.overlap(*spans[best]) <= 0):
                # Text may spread far to either side of its heading.
                for before, column, after in zip(ordered, ordered[1:], ordered[2:], strict=False):
                    is_between = spans[before][1] < cell.x < spans[after][0]
                    if column.role == "item" and is_between:
                        self._column[cell] = column
            if cell not in self._column and cell.overlap(*spans[best]) > (-0.6 if cell.loose else 0.02):
                self._column[cell] = best
        self._place_tags(cells)
        self._place_lists()

    def _place_lists(self) -> None:
        """A section's fittings may be written out on a line of their own, across the columns."""
        column = None
        for line in self._lines:
            listed = [cell for cell in line if self._role(cell) not in ("item", "note") and lists_fittings(cell.text)]
            if listed and all(cell in listed or sense("columns", cell.text) == "item" for cell in line):
                column = column or TableColumn(line[:1], line[0].left, line[-1].right, ("item",))
                self._column |= dict.fromkeys(line, column)
        self._table.columns += [column] if column else []

    def _place_tags(self, cells: Sequence[SheetCell]) -> None:
        """個 and 相当長 may say what each line holds, from a column that has no heading."""
        table = self._table
        tags = [cell for cell in cells if len(cell.text) < 6 and sense("fitting_parts", without_unit(cell.text)[0])]
        first = next((cell for cell in tags if sense("fitting_parts", cell.text) == "count"), None)
        tags = [cell for cell in tags if first and cell.overlap(first.left, first.right) > 0]
        is_astray = first and (first not in self._column or self._role(first) not in ("item", "unit", ""))
        if first and is_astray and tags[3:] and table.with_role("fitting"):
            column = TableColumn([first], first.left, first.right, ("unit",))
            table.columns.append(column)
            self._column |= dict.fromkeys(tags, column)

    def _spans_of_figures(self) -> dict[TableColumn, tuple[float, float]]:
        """With no ruled lines, figures need not stand right under their headings, but they keep their order."""
        columns = self._table.columns
        full = (line for line in self._lines if sum(bool(lone_figure(cell)) for cell in line) >= 3)
        stacks: list[list[float]] = []
        for cell in sorted((cell for line in full for cell in line if lone_figure(cell)), key=lambda cell: cell.left):
            if stacks and cell.left < stacks[-1][1]:
                stacks[-1][1] = max(stacks[-1][1], cell.right)
            else:
                stacks.append([cell.left, cell.right])
        spans = {column: (column.left, column.right) for column in columns}

        def distance(stack: list[float], column: TableColumn) -> float:
            gap = max(stack[0] - column.right, column.left - stack[1], 0.0)
            # Figures are set to the right.
            return gap * (1 if stack[0] > column.left else 3)

        best: list[tuple[float, list[TableColumn | None]]] = [(0.0, [])] * (len(columns) + 1)
        for stack in stacks:
            row = [(best[0][0] + 3, [*best[0][1], None])]
            for place, column in enumerate(columns):
                matched = best[place][0] + distance(stack, column), [*best[place][1], column]
                unmatched = best[place + 1][0] + 3, [*best[place + 1][1], None]
                row.append(min(row[-1], matched, unmatched, key=lambda option: option[0]))
            best = row
        for stack, chosen in zip(stacks, best[-1][1], strict=True):
            if chosen:
                spans[chosen] = min(chosen.left, stack[0]), max(chosen.right, stack[1])
                rivals = (each for each in columns if each not in best[-1][1] and each.role == chosen.role)
                if any(distance(stack, each) < 1.5 * distance(stack, chosen) for each in rivals):
                    self._table.uncertain.append(chosen)
        return spans

    def _role(self, cell: SheetCell) -> str:
        return self._column[cell].role if cell in self._column else ""

    def _label(self, line: Line) -> str:
        labels = (sense("labels", without_unit(cell.text)[0]) for cell in line if is_wordy(cell))
        return next((label for label in labels if label not in ("", "other")), "")

    def _figures(self, line: Line, *roles: str) -> list[SheetCell]:
        return [cell for cell in line if self._role(cell) in roles and (lone_figure(cell) or cell.unreadable)]

    def _has_size(self, line: Line) -> bool:
        return any(self._role(cell) == "size" and (size_in(cell.text) or is_ditto(cell.text)) for cell in line)

    def _is_caption(self, line: Line) -> bool:
        """It heads a group of sections, as 【主管】 does."""
        cell = line[0]
        is_marked = cell.text[0] in "■●◆【〔[<《" and self._role(cell) != "item"
        is_set_off = is_marked or (cell.right - cell.left > 2.5 and not cell.loose and not fitting_named(cell.text))
        return not line[1:] and is_set_off and not re.search(r"\d\.\d|[×x*=] ?\d", cell.text)

    def _kind(self, line: Line, run: Sequence[Line]) -> str:
        wordy = [cell for cell in line if is_wordy(cell) and self._role(cell) != "note"]
        sums = [cell for cell in wordy if self._label([cell]) in ("sum", "friction")]
        items = [cell for cell in wordy if self._role(cell) == "item"]
        if (any(map(self._is_tag, line)) and line[0].copy_of) or (
            run and items == line and lists_fittings(line[-1].text)
        ):
            return "data"
        is_term = any(
            self._label([cell]) in (*TERMS, "friction", "mains") and not fitting_named(cell.text) for cell in wordy
        )
        is_cut_off = self._is_closed or any(unit_named(cell.text) and self._role(cell) != "unit" for cell in line)
        if is_term and is_cut_off and not self._has_size(line) and not self._figures(line, "loss", "head"):
            return "foreign"
        if self._figures(line, "unit_loss") or (self._has_size(line) and self._figures(line, *LENGTHS, "flow")):
            is_sum = sums and not self._figures(line, "unit_loss") and not items
            is_only_loss = not self._figures(line, *LENGTHS, "unit_loss", "count", "fitting")
            if is_only_loss and self._figures(line, "loss") and self._label(line) in TERMS:
                return "extra"
            return "sum" if is_sum else "data"
        if sums and sums[0] not in items and not self._has_size(line):
            if not self._figures(line, "loss") and (self._is_closed or self._label(sums) == "friction"):
                return "foreign"
            is_tag = self._role(sums[0]) in ("unit", "") and run and not self._figures(line, "loss") and sums[0].copy_of
            return (
                "data" if is_tag else "sum" if all(cell in sums or len(cell.text) < 12 for cell in wordy) else "foreign"
            )
        is_of_all = self._figures(line, "loss") and (
            not self._figures(line, *LENGTHS) or (run and self._figures(run[-1], "loss"))
        )
        if sums and sums[0] in items and self._figures(line, *LENGTHS) and self._has_open_block(run):
            # Each line of the block has a loss of its own, and this one adds them up.
            return "data"
        if sums and (not run or is_of_all):
            return "sum"
        among_figures = (cell for cell in wordy if cell in self._column and self._column[cell].is_numeric)
        is_extra = self._figures(line, "loss") and self._label(line) in TERMS
        if not is_extra and any(not cell.text[0].isdigit() for cell in among_figures):
            return "foreign"
        if wordy and not sums and self._figures(line, "loss", "head", "running"):
            is_node = all(self._role(cell) in ("name", "from", "to") for cell in wordy) and not self._label(line)
            if is_node and not self._figures(line, "loss"):
                return "data" if run else "foreign"
            return "data" if self._figures(line, *LENGTHS, "count") else "extra"
        is_statement = any(
            self._label([cell]) in TERMS and not fitting_named(cell.text)
            for cell in wordy
            if cell not in items and self._role(cell) != "fitting"
        )
        if is_statement and not self._has_size(line) and not self._figures(line, "fitting"):
            return "foreign"
        if run and not wordy and all(any(map(_is_filled, self._figures(each, "loss"))) for each in (line, run[-1])):
            return "sum"
        return "data"

    def _has_open_block(self, run: Sequence[Line]) -> bool:
        """Whether the last block begins with a loss, and has no sum yet."""
        for line in reversed(run):
            if self._label(line) == "sum":
                return False
            if any(map(self._opens_block, line)):
                return bool(self._figures(line, "loss"))
        return False

    def _row(self, lines: Sequence[Line]) -> TableRow:
        row: TableRow = defaultdict(list)
        for cell in (cell for line in lines for cell in line if cell in self._column):
            row[self._column[cell]].append(cell)
        return dict(row)

    def _add_sections(self, run: Sequence[Line]) -> None:
        cells = [cell for line in run for cell in line]
        keyed = [
            [cell for cell in cells if self._column.get(cell) is column and self._is_key(cell, column)]
            for column in sorted(self._table.with_role(*_KEYS), key=lambda column: _KEYS.index(column.role))
        ]
        figures = self._figures(cells, *LENGTHS, *LOSSES, "flow", "fitting", "count")
        anchors = max(keyed, key=lambda own: (len(own), _height(own)), default=[])
        losses = next((each for each in keyed[::-1] if each), [])
        blocks = sum(map(self._opens_block, cells))
        if anchors and blocks and blocks in (len(losses), len(keyed[0])):
            # The size may be repeated on every line of a block.
            anchors = next((each for each in keyed if len(each) == blocks), anchors)
        anchors = self._first_sizes(run) or anchors
        if not keyed or not anchors or len(figures) < 2 or not (keyed[0] or (self._table.rows and len(figures) > 3)):
            return
        if self._is_past:
            self._table.strays += keyed[0] if len(figures) > 3 and self._label(cells) not in TERMS else []
            return
        self._is_closed = False
        self._table.strays += [cell for cell in cells if cell not in self._column and lone_figure(cell)]
        shared = [cell for cell in cells if self._role(cell) in _SHARED and cell.bottom - cell.top > 1.5]
        for anchor, lines in zip(anchors, self._grouped(run, anchors), strict=True):
            row = self._row(lines)
            for cell in shared:
                if cell.is_level_with(anchor.y):
                    row.setdefault(self._column[cell], [cell])
            self._table.rows += [row] if row else []

    def _first_sizes(self, run: Sequence[Line]) -> list[SheetCell]:
        """Where each pipe and fitting has a full line of its own, a section is a pipe and the fittings of its size."""
        firsts: list[SheetCell] = []
        for line in run:
            sizes = [cell for cell in line if self._role(cell) == "size"]
            if not sizes or not self._figures(line, "loss"):
                return []
            if any(map(self._opens_block, line)):
                firsts.append(sizes[0])
            elif not firsts or size_in(sizes[0].text) != size_in(firsts[-1].text):
                return []
        return firsts

    def _is_key(self, cell: SheetCell, column: TableColumn) -> bool:
        if column.role == "size":
            is_flow = (
                column.has_flows_too
                and cell.text.isdigit()
                and any(
                    self._column.get(other) is column and size_in(other.text) and not other.text.isdigit()
                    for line in self._lines
                    for other in line
                )
            )
            return (bool(size_in(cell.text)) and not is_flow) or is_ditto(cell.text)
        return _is_filled(cell)

    def _grouped(self, run: Sequence[Line], anchors: Sequence[SheetCell]) -> list[list[Line]]:
        """A section's key may stand at the top of its lines, in their middle, or at their foot."""
        levels = [line[0].y for line in run]
        starts = [line[0].y for line in run if any(self._opens_block(cell) for cell in line)]
        if any(
            all(self._role(cell) == "item" for cell in line)
            and lists_fittings(line[-1].text)
            and line[0].left < anchors[0].left
            for line in run
        ):
            starts = [anchor.top for anchor in anchors]
        tags = [cell for line in run for cell in line if self._is_tag(cell)]
        if tags[len(anchors) :] and len(firsts := [tag for tag in tags if tag.text == tags[0].text]) == len(anchors):
            starts = [tag.top if tag.loose and tag.copy_of else tag.y - 0.3 for tag in firsts]
        if len(starts) != len(anchors) or any(
            start > anchor.y + 0.3 for start, anchor in zip(starts, anchors, strict=True)
        ):
            if any(not anchor.loose and anchor.bottom - anchor.top > 1.5 for anchor in anchors):
                starts = [anchor.top for anchor in anchors]
            elif anchors[0].loose and anchors[0].copy_of:
                starts = [levels[0], *((one.y + other.y) / 2 + 0.25 for one, other in pairwise(anchors))]
            else:
                starts = list(_centred(levels, anchors)) if anchors[0].loose or anchors[0].y % 1 != 0.5 else []
                starts = starts if len(starts) == len(anchors) else [anchor.top for anchor in anchors]
                if levels[0] < starts[0] - 0.3 and levels[-1] < anchors[-1].y + 0.3:
                    starts = [levels[0], *(anchor.bottom + 0.1 for anchor in anchors[:-1])]
        groups: list[list[Line]] = [[] for _ in anchors]
        for level, line in zip(levels, run, strict=True):
            groups[max(bisect_right(starts, level + 0.05) - 1, 0)].append(line)
        return groups

    def _is_tag(self, cell: SheetCell) -> bool:
        """It says which part of the fittings its line holds."""
        is_beside = self._role(cell) in ("item", "unit", "") and self._table.with_role("fitting")
        return bool(is_beside and sense("fitting_parts", cell.text))

    def _opens_block(self, cell: SheetCell) -> bool:
        return self._role(cell) == "item" and sense("items", cell.text) == "length"


def _height(cells: Sequence[SheetCell]) -> int:
    return round(sum(cell.bottom - cell.top for cell in cells) / (len(cells) or 1))


def _is_filled(cell: SheetCell) -> bool:
    return bool((figure := lone_figure(cell)) and figure.value)


def _centred(levels: Sequence[float], anchors: Sequence[SheetCell]) -> Iterator[float]:
    """The first line of each section, for as long as each key stands in the middle of its lines."""
    first = 0
    for anchor in anchors:
        if first == len(levels) or levels[first] > anchor.y + 0.25:
            return
        last = bisect_right(levels, 2 * anchor.y - levels[first] + 0.3) - 1
        if abs(levels[first] + levels[last] - 2 * anchor.y) > 0.6 or (anchor is anchors[-1] and last + 1 < len(levels)):
            return
        yield levels[first]
        first = last + 1

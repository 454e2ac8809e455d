"""Finds the tables of sections on a sheet, upright or on their side."""

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import dropwhile

from checker.law.tables import size_number
from checker.readers.sheets.body import TableBody
from checker.readers.sheets.figures import lone_figure
from checker.readers.sheets.grid import SheetCell, SheetPage, lines_of
from checker.readers.sheets.headings import LENGTHS, LOSSES, TableColumn, columns_under, heads_sizes, size_in
from checker.readers.sheets.pieces import label_in
from checker.readers.sheets.table import TERMS, Line, SectionTable, is_wordy
from checker.readers.sheets.vocabulary import sense
from checker.readers.spellings import meaning

_MOST_SEEDS = 200
_MOST_TURNED_ROWS = 120
_SUMMARY_ROWS = 14


def find_tables(pages: Sequence[SheetPage]) -> list[SectionTable]:
    tables: list[SectionTable] = []
    every = [cell for page in pages for cell in page.cells]
    seeds = (list(filter(heads_sizes, every)) or [cell for cell in every if cell.text == "D"])[:_MOST_SEEDS]
    taken: set[SheetCell] = set()
    for seed in sorted(seeds, key=lambda cell: (cell.y, cell.x)):
        if seed in taken:
            continue
        # Only a PDF's table runs on to the next page with no headings.
        own = pages[seed.page]
        upright = [cell for page in (pages[seed.page :] if own.print else [own]) for cell in page.cells]
        turned = [cell.turned() for cell in own.cells if abs(cell.y - seed.y) < _MOST_TURNED_ROWS and cell not in taken]
        found = (
            _table(seed, [cell for cell in upright if cell not in taken]),
            _table(next(cell for cell in turned if cell.own is seed), turned),
        )
        if table := max(filter(None, found), key=lambda table: len(table.cells), default=None):
            tables.append(table)
            taken |= table.cells
    return _with_fitting_lists(tables)


def _with_fitting_lists(tables: Sequence[SectionTable]) -> list[SectionTable]:
    """A table of fittings alone is joined to the one with the same sections. Any other is for reference."""

    def keys(table: SectionTable) -> list[tuple[object, ...]]:
        naming = table.with_role("name", "from", "to") or table.with_role("number")
        return [
            (
                re.sub(r"[\W_ー]", "", "".join(cell.text for column in naming for cell in row.get(column, ()))),
                size_number(size_in(row[sizes][0].text) or "0"),
            )
            for row in table.rows
            for sizes in table.with_role("size")[:1]
            if sizes in row and naming
        ]

    main = [table for table in tables if not _lists_only_fittings(table.columns)]
    for listing in (table for table in tables if table not in main):
        own = keys(listing)
        table = next(
            (each for each in main if own and {*own} <= {*keys(each)} and len({*keys(each)}) == len(each.rows)), None
        )
        if table and len(own) == len(listing.rows):
            # A list that runs on to another page has the same columns there.
            same = {column.title: column for column in table.listed}
            table.listed += [column for column in listing.columns if column.title not in same]
            table.columns += [column for column in listing.columns if column.title not in same]
            table.more_headings += [cell for column in listing.columns for cell in column.headings]
            rows = dict(zip(keys(table), table.rows, strict=True))
            for key, row in zip(own, listing.rows, strict=True):
                for column, cells in row.items():
                    rows[key].setdefault(same.get(column.title, column), []).extend(cells)
    return main


def _lists_only_fittings(columns: Sequence[TableColumn]) -> bool:
    roles = {column.role for column in columns}
    return roles.isdisjoint(("flow", *LOSSES)) and not roles.isdisjoint(("fitting", "item"))


def _table(seed: SheetCell, cells: Sequence[SheetCell]) -> SectionTable | None:
    columns, foot = columns_under(seed, cells) or ([], 0.0)
    columns = _without_summary(columns, seed, cells)
    roles = {role for column in columns for role in column.roles}
    has_flow = not roles.isdisjoint(("flow", "outlets")) or any(column.has_flows_too for column in columns)
    signs = (has_flow, not roles.isdisjoint(LENGTHS), not roles.isdisjoint(LOSSES))
    unknown = sum(not column.roles for column in columns)
    is_enough = sum(signs) + min(unknown // 2, 1) >= 3 - (signs[0] and signs[1] and len(columns) > 4)
    if "price" in roles or not (is_enough or _lists_only_fittings(columns)):
        return None
    table = SectionTable(seed.own, columns)
    reach = 1.2 if any(column.is_loose for column in columns) and not seed.copy_of else 0.0
    left, right = columns[0].left - reach, columns[-1].right + reach
    below = [cell for cell in cells if cell.y > foot and cell.overlap(left, right) > 0.02]
    end = min((cell.top for cell in below if heads_sizes(cell)), default=math.inf)
    if seed.copy_of:
        # On its side, the table ends where its line of sizes turns to words.
        heads = sorted((cell for cell in below if cell.overlap(seed.left, seed.right) > 0.02), key=lambda cell: cell.y)
        heads = list(dropwhile(lambda cell: not size_in(cell.text), heads))
        others = (cell for cell in heads if is_wordy(cell) and not size_in(cell.text))
        end = min((end, *(cell.top - 0.1 for cell in others if sense("labels", cell.text) != "sum")))
    below = [cell for cell in below if cell.y < end]
    TableBody(table, _aligned(below) if seed.loose and seed.copy_of else lines_of(below)).read()
    for column in table.with_role(""):
        texts = [cell.text for row in table.rows for cell in row.get(column, ())]
        if 2 * sum(bool(meaning("material", text)) for text in texts) > len(texts):
            column.roles = ("material",)
    return table if table.rows else None


def _without_summary(columns: list[TableColumn], seed: SheetCell, cells: Sequence[SheetCell]) -> list[TableColumn]:
    """The head summary may stand hard by the table, where its first lines look like headings."""
    near = [cell for cell in cells if -3 < cell.y - seed.y < _SUMMARY_ROWS and not seed.copy_of]
    last = max(
        (cell.y for cell in near if cell.overlap(seed.left, seed.right) > -0.3 and size_in(cell.text)), default=0
    )
    losses = next((column.right for column in columns if column.role == "loss"), math.inf)
    edge = summary_edge([cell for cell in near if cell.y < last + 0.3 and cell.left > max(losses - 0.1, seed.right)])
    return [column for column in columns if column.right < edge + 0.1]


def summary_edge(cells: Sequence[SheetCell]) -> float:
    """The left edge of a column that names several terms of the head, each with its figure."""
    terms: defaultdict[float, set[str]] = defaultdict(set)
    for line in lines_of(cells):
        for place, cell in enumerate(line):
            role, _, rest = label_in(cell.text) if is_wordy(cell) else ("", "", "")
            has_figure = any(map(str.isdigit, rest)) or any(map(lone_figure, line[place + 1 : place + 4]))
            if role in (*TERMS, "friction") and has_figure:
                terms[round(cell.left, 1)].add(role)
    return min((left for left, roles in terms.items() if len(roles) > 2), default=math.inf)


def _aligned(cells: Sequence[SheetCell]) -> list[Line]:
    """A column with no ruled lines, on its side. Its figures may be set to the left, the middle or the right."""
    ways = ([replace(cell, y=cell.top + share * (cell.bottom - cell.top)) for cell in cells] for share in (0.5, 0, 1))
    best = min(ways, key=lambda way: len(lines_of(filter(lone_figure, way))))
    return lines_of(new if lone_figure(old) else old for old, new in zip(cells, best, strict=True))

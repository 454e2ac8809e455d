"""Parts a file into the systems that it holds: each has a table of sections and a head summary."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from checker.readers.sheets.figures import Unit
from checker.readers.sheets.grid import SheetCell, SheetPage
from checker.readers.sheets.statements import Statement, statements_in
from checker.readers.sheets.table import SectionTable
from checker.readers.sheets.vocabulary import mentions


@dataclass
class SheetPart:
    """Some pages, or part of one. `cells` are those outside its tables."""

    pages: list[int] = field(default_factory=list)
    tables: list[SectionTable] = field(default_factory=list)
    cells: list[SheetCell] = field(default_factory=list)
    statements: list[Statement] = field(default_factory=list)

    @property
    def has_head(self) -> bool:
        roles = {each.role for each in self.statements if each.figures}
        return {"sum", "rise"} <= roles or (
            "head" in roles and not roles.isdisjoint(("rise", "rise_part", "outlet", "friction"))
        )

    def absorb(self, other: "SheetPart") -> None:
        self.pages += [page for page in other.pages if page not in self.pages]
        self.tables += other.tables
        self.cells += other.cells
        self.statements += other.statements


def systems_in(pages: Sequence[SheetPage], tables: Sequence[SectionTable]) -> tuple[list[SheetPart], SheetPart]:
    """The systems, and what belongs to all of them, such as a cover."""
    leaves = list(_leaves(pages, tables))
    systems, shared = [SheetPart()], SheetPart()
    for place, leaf in enumerate(leaves):
        current, rest = systems[-1], leaves[place:]
        is_complete = current.tables and current.has_head
        if (
            is_complete
            and (leaf.tables or leaf.has_head)
            and any(each.tables for each in rest)
            and any(each.has_head for each in rest)
        ):
            systems.append(SheetPart())
        is_cover = not (leaf.tables or leaf.has_head) and not current.pages
        (shared if is_cover else systems[-1]).absorb(leaf)
    if len(systems) == 1:
        shared.absorb(systems[0])
        return [shared], SheetPart()
    return systems, shared


def _leaves(pages: Sequence[SheetPage], tables: Sequence[SectionTable]) -> Iterator[SheetPart]:
    """A page is cut between two of its tables: at a title, or else at the widest gap."""
    taken = {cell for table in tables for cell in table.cells}
    units: dict[SheetCell, Unit] = {
        cell.own: column.unit
        for table in tables
        for _, row in table.extras
        for column, cells in row.items()
        for cell in cells
        if column.unit
    }
    for number, page in enumerate(pages):
        own = [table for table in tables if table.seed.page == number]
        cells = [cell for cell in page.cells if cell not in taken]
        spans = [(min(cell.y for cell in table.cells), max(cell.y for cell in table.cells)) for table in own]
        cuts = [_cut(cells, above[1], below[0], spans[0][0]) for above, below in pairwise(spans) if above[1] < below[0]]
        for top, bottom in zip([-1.0, *cuts], [*cuts, float("inf")], strict=True):
            within = [cell for cell in cells if top <= cell.y < bottom]
            yield SheetPart(
                [number], [table for table in own if top <= table.seed.y < bottom], within, statements_in(within, units)
            )


def _cut(cells: Sequence[SheetCell], top: float, bottom: float, first: float) -> float:
    between = [cell for cell in cells if top < cell.y < bottom]
    titles = [cell.y for cell in between if mentions("title", cell.text) or mentions("numbered_system", cell.text)]
    if titles:
        return min(titles) - 0.1
    # As many lines stand above this table as above the first.
    lead = first - min((cell.y for cell in cells), default=first)
    levels = sorted({top, bottom, *(cell.y for cell in between if bottom - cell.y <= lead + 2)})
    return max(zip(levels[1:], levels, strict=False), key=lambda pair: (min(pair[0] - pair[1], 2), pair[0]))[0] - 0.1

"""What a file holds that was not read: other pages, other tables, or all of it."""

import math
from collections.abc import Sequence
from itertools import islice

from checker.errors import InputError, Problem, refusal
from checker.readers.sheets.figures import lone_figure, without_unit
from checker.readers.sheets.grid import SheetCell, SheetPage, lines_of
from checker.readers.sheets.headings import heads_sizes, size_in
from checker.readers.sheets.remarks import Trail
from checker.readers.sheets.vocabulary import mentions, sense
from checker.wording import Text

_LONGEST_TITLE = 40
_MOST_TABLES = 50
_FEWEST_FIGURES = 9


def mind_scans(pages: Sequence[SheetPage], trail: Trail) -> None:
    for page in (page for page in pages if page.print and page.print.is_scan):
        if page.cells:
            trail.remark("unclear", "read_by_machine", page=page.title)
        else:
            trail.remark("doubt", "page_is_scan", page=page.title)


def mind_other_tables(cells: Sequence[SheetCell], trail: Trail) -> None:
    """Outside the tables that were read, these may be more of the route, or another."""
    for seed in islice(filter(heads_sizes, cells), _MOST_TABLES):
        near = [cell for cell in cells if cell.page == seed.page and len(cell.text) < 20]
        level = [cell for cell in near if abs(cell.y - seed.y) < 2]
        in_line = [cell for cell in near if abs(cell.left - seed.left) < 1]
        for headings, sizes, fewest in ((level, in_line, 2), (in_line, level, 3)):
            roles = set(map(_role_of, headings))
            count = sum(cell.y > seed.y - 0.3 and bool(size_in(cell.text)) for cell in sizes)
            if count >= fewest and {"flow", "loss"} <= roles and roles & {"length", "total"}:
                trail.remark("doubt", "unread_table", seed)
    # One such line could be chance, but not two with their losses one above the other.
    losses = [cell for line in lines_of(cells) for cell in _products_in(line)]
    for place, cell in enumerate(losses):
        if any(0 < other.y - cell.y < 6 and other.overlap(cell.left, cell.right) > 0 for other in losses[place:][:8]):
            trail.remark("unclear", "unread_rows", cell)
            return


def _products_in(line: Sequence[SheetCell]) -> list[SheetCell]:
    """In a line that has a size, each figure that is the product of the two before it, as a section's loss is."""
    figures = [figure for cell in line if (figure := lone_figure(cell)) and figure.value > 0]
    if len(figures) < 4 or not any(size_in(cell.text) for cell in line):
        return []
    found = []
    for length, unit_loss, loss in zip(figures, figures[1:], figures[2:], strict=False):
        power = math.log10(length.value * unit_loss.value / loss.value)
        if abs(power - round(power)) < 0.002 + 0.3 * loss.step / loss.value < 0.02:
            found.append(loss.cell)
    return found


def no_table(name: str, pages: Sequence[SheetPage]) -> InputError:
    """Says what was found. A file that shows no sign of a calculation is told apart, for the audit to pass over."""
    cells = [cell for page in pages for cell in page.cells]
    if not cells and any(page.print for page in pages):
        return refusal(name, Text("sheets.is_scan"))
    texts = (cell.text for cell in cells if len(cell.text) < _LONGEST_TITLE)
    has_title = any(mentions("subject", text) and mentions("title", text) for text in texts)
    roles = {_role_of(cell): cell for cell in reversed(cells)}
    wanted = {role: roles.get(role) for role in ("size", "flow", "length", "loss")}
    has_headings = wanted["loss"] and sum(map(bool, wanted.values())) > 2 and "price" not in roles
    if sum(cell.text[0].isdigit() for cell in cells) < _FEWEST_FIGURES or not (has_title or has_headings):
        return refusal(name, Text("sheets.not_a_sheet", advice=Text("input.use_a_starter")))
    problems = [Problem(name, "", Text("sheets.no_table"))]
    for role, cell in sorted(wanted.items(), key=lambda item: bool(item[1])):
        words = Text(f"sheets.heading.{role}", text=cell.shown[:40]) if cell else Text(f"sheets.no_heading.{role}")
        problems.append(Problem(name, cell.address if cell else "", words))
    return InputError(problems)


def _role_of(heading: SheetCell) -> str:
    return sense("columns", without_unit(heading.text)[0]).partition(" ")[0]

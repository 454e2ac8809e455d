"""A calculation with no table: each section is written out in a few lines, under its size and flow."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from checker.readers.sheets.figures import figures_in, lone_figure, without_unit
from checker.readers.sheets.finding import summary_edge
from checker.readers.sheets.grid import SheetCell, SheetPage, lines_of
from checker.readers.sheets.headings import TableColumn
from checker.readers.sheets.particulars import material_in
from checker.readers.sheets.pieces import SYMBOL
from checker.readers.sheets.table import SectionTable, TableRow
from checker.readers.sheets.vocabulary import fitting_named, lists_fittings, sense

_ROLES = ("name", "material", "size", "flow", "outlets", "length", "item", "fitted", "total", "unit_loss", "loss")
_SIZE = re.compile(r"(?<![\d.A-Za-z])(?:φ ?\d{2,3}|\d{2,3} ?(?:A|Su|mm|φ))(?![A-Za-z])")
_NAME = re.compile(r"[^\s:()【】\[\]]{1,4} ?[-~→] ?[^\s:()【】\[\]]{1,4}")
_AMOUNT_START = re.compile(r"(?<=[ :=×])\d[\d.]*(?![\d.°度])|(?<=[^\x00-\x7f])\d[\d.]*(?= ?m|$)")
_NEXT_CLAUSE = re.compile(r"(?<=[\dm)個]) ?[、,;+] ?(?=[^\d ]|\d\d[°度LE])|(?<=[\dm]) (?=[ぁ-鿿])")
_OF_THE_PUMP = re.compile("ポンプ[^側吐吸室廻回ま周出~→-]|選定|ホース|kW|同時|(?:min|分) ?[×x]")
_LEAST_SECTIONS = 2


def longhand_tables(pages: Sequence[SheetPage]) -> list[SectionTable]:
    """As tables with made-up headings. A worksheet has one, and so has a PDF."""
    groups = [pages] if pages and pages[0].print else [[page] for page in pages]
    tables = (_table([_as_prose(line) for page in group for line in lines_of(page.cells)]) for group in groups)
    return [table for table in tables if table and len(table.rows) >= _LEAST_SECTIONS]


def _as_prose(line: Sequence[SheetCell]) -> list[SheetCell]:
    """A form has a label's unit with the label, where prose has it after the figure."""
    cells = list(line)
    for place, (label, value) in enumerate(pairwise(line)):
        bare, unit = without_unit(label.text)
        if unit and bare and label.text.startswith(bare) and (figure := lone_figure(value)) and not figure.unit:
            unit_text = label.text.removeprefix(bare).strip(" ()[]〔〕\n")
            cells[place] = replace(label, text=bare, copy_of=label)
            cells[place + 1] = replace(value, text=value.text + unit_text, copy_of=value)
    if (
        cells[1:]
        and sense("columns", cells[0].text) == "item"
        and lists_fittings(cells[1].text)
        and ":" not in cells[0].text
    ):
        cells[0] = replace(cells[0], text=cells[0].text + ":", copy_of=cells[0])
    return cells


def _table(lines: Sequence[Sequence[SheetCell]]) -> SectionTable | None:
    sized = [place for place, line in enumerate(lines) if _has_size_and_flow(line)]
    if not sized:
        return None
    right = lines[sized[0]][0].right
    edge = summary_edge(
        [cell for line in lines[max(sized[0] - 1, 0) : sized[-1]] for cell in line if cell.left > right]
    )
    lines = [own for line in lines if (own := [cell for cell in line if cell.left < edge - 0.1])]
    starts = [
        place for place, line in enumerate(lines) if _has_size_and_flow(line) and not _OF_THE_PUMP.search(_joined(line))
    ]
    if not starts:
        return None
    seed = lines[starts[0]][0]
    columns = {
        role: TableColumn([replace(seed, text=role, copy_of=seed.own)], place, place + 1, (role,))
        for place, role in enumerate(_ROLES)
    }
    table = SectionTable(seed.own, list(columns.values()))
    for start, end in zip(starts, [*starts[1:], len(lines)], strict=True):
        row: TableRow = {}
        for line in lines[start:end]:
            found = list(_heading(line) if line is lines[start] else _entries(line))
            if not found and not any(character.isdigit() for cell in line for character in without_unit(cell.text)[0]):
                if columns["loss"] not in row:
                    row.setdefault(columns["name"], []).extend(
                        replace(cell, text="-", copy_of=cell.own) for cell in line
                    )
                continue
            if line is not lines[start] and (not found or columns["loss"] in row):
                if end == len(lines):
                    break
                table.strays += [
                    cell for cell in line if any(one.unit or "." in cell.text for one, _ in figures_in(cell.text, cell))
                ]
                continue
            for role, text, cell in found:
                row.setdefault(columns[role], []).append(replace(cell, text=text, copy_of=cell.own))
            row.setdefault(columns["name"], []).extend(replace(cell, text="-", copy_of=cell.own) for cell in line)
        table.rows.append(row)
    return table if any(columns["loss"] in row for row in table.rows) else None


def _joined(line: Sequence[SheetCell]) -> str:
    return " ".join(cell.text.replace("\n", " ") for cell in line)


def _cell_at(line: Sequence[SheetCell], offset: int) -> SheetCell:
    for cell in line:
        offset -= len(cell.text) + 1
        if offset < 0:
            return cell
    return line[-1]


def _has_size_and_flow(line: Sequence[SheetCell]) -> bool:
    text = _joined(line)
    return bool(_SIZE.search(text)) and any(one.is_in("flow") for one, _ in figures_in(text, line[0]))


def _heading(line: Sequence[SheetCell]) -> Iterator[tuple[str, str, SheetCell]]:
    text, end = _joined(line), 0
    for role, match in (("name", _NAME.search(text)), ("size", _SIZE.search(text))):
        if match:
            yield role, match[0].removeprefix("区間"), _cell_at(line, match.start())
            end = max(end, match.end())
    if material_in(before := _SIZE.split(text)[0]):
        yield "material", before, line[0]
    seen = set()
    for figure, match in figures_in(text, line[0]):
        role = (
            "flow" if figure.is_in("flow") else "outlets" if figure.is_in("count") and match.start() < end + 12 else ""
        )
        if role and role not in seen:
            seen.add(role)
            end = max(end, match.end())
            yield role, match[0], _cell_at(line, match.start())
    yield from _entries(line, end + len(text[end:]) - len(text[end:].lstrip(" )】]:、,")))


def _entries(line: Sequence[SheetCell], start: int = 0) -> Iterator[tuple[str, str, SheetCell]]:
    text = _joined(line)
    if listed := re.match(r"[^:\d]{2,10}: ?", text[start:]):
        start += listed.end() * (sense("columns", listed[0]) == "item" or lists_fittings(text[start:]))
    if symbol := re.match(rf"{SYMBOL} ?= ?(?=[^\d(])", text[start:]):
        start += symbol.end()
    terms, _, total = text[start:].partition("=")
    if total and "=" not in total and ("+" in terms or listed) and any(map(lists_fittings, terms.split("+"))):
        # The one sum after a list is that of all that is in it.
        text = text[:start] + terms
        yield "total" if "直管" in terms else "fitted", total.strip(), line[-1]
    cuts = list(_NEXT_CLAUSE.finditer(text, start))
    for begin, end in zip(
        [start, *(cut.end() for cut in cuts)], [*(cut.start() for cut in cuts), len(text)], strict=True
    ):
        clause = text[begin:end].rstrip()
        amounts = [match.start() for match in _AMOUNT_START.finditer(clause)]
        named = next((at for at in amounts[::-1] if fitting_named(clause[:at].strip(" :=×"))), None)
        if named is not None or lists_fittings(clause):
            yield "item", clause.strip("・ "), _cell_at(line, begin + (named or 0))
            continue
        label = without_unit(clause[: amounts[0]].strip(" :="))[0] if amounts else ""
        role = sense("items", label) or sense("columns", label).partition(" ")[0]
        figures = [
            (one, match) for one, match in figures_in(clause, line[0]) if amounts and match.start() >= amounts[0]
        ]
        gradient = next((at for at, (one, _) in enumerate(figures) if one.is_in("gradient", "pressure_gradient")), None)
        if gradient is None and role == "loss" and figures[2:]:
            gradient = next(
                (at for at, (_, match) in enumerate(figures) if clause[: match.start()].rstrip()[-1:] in "×x*"), None
            )
        roles: dict[int, str] = {}
        if gradient is not None:
            others = [at for at in range(len(figures) - 1) if at != gradient and figures[at][0].value != 100]
            others = others if "+" not in clause else []
            roles = dict.fromkeys(others[-1:], "total") | {len(figures) - 1: "loss", gradient: "unit_loss"}
        elif len(figures) == 3 and role == "total" and not re.search("[+=]", clause):
            roles = dict(enumerate(("total", "unit_loss", "loss")))
        elif figures and role in ("length", "fitted", "total", "unit_loss", "loss"):
            roles = {len(figures) - 1: role}
        elif figures:
            yield "item", clause, _cell_at(line, begin)
        for at, own in roles.items():
            yield own, figures[at][1][0], _cell_at(line, begin + figures[at][1].start())

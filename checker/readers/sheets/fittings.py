"""The fittings of each section: in columns of their own, a row each, or as text in one cell."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from checker.readers.sheets.figures import SheetFigure, figures_in, lone_figure
from checker.readers.sheets.grid import SheetCell
from checker.readers.sheets.headings import LENGTHS, TableColumn
from checker.readers.sheets.remarks import Trail
from checker.readers.sheets.table import SectionTable, TableRow, is_wordy
from checker.readers.sheets.vocabulary import fitting_named, is_ditto, sense

_NUMBER = r"(?<![\d.])\d+(?:\.\d+)?"
_AMOUNT = rf"{_NUMBER} ?(?:m(?![a-z])|個|ヶ所|箇所|ヶ|ケ|コ|台|本)?"
_AMOUNTS = re.compile(rf"[ :=×x*@(\[-]*{_AMOUNT}(?:[ )\]]*[ ×x*=(\[@→/][ (]*{_AMOUNT}){{0,2}}[)\]]*(?![°度\d.])")
_BETWEEN = " \n、,;/+・。"
_NAME_END = re.compile(rf"(?=[{_BETWEEN.strip(' ')}]|$)|(?={_AMOUNTS.pattern})")
_LABEL = re.compile(r"([^:\d\s]{2,10})[:\s]")
_LONGEST_NAME = 24


@dataclass
class ListedFitting:
    """`figures` each have their part, if the sheet says it: `count`, `each`, `sum`, or `length` for either."""

    name: str
    cell: SheetCell
    figures: list[tuple[SheetFigure, str]] = field(default_factory=list)
    count: SheetFigure | None = None
    each: SheetFigure | None = None
    sum: SheetFigure | None = None

    @property
    def length_m(self) -> float | None:
        if self.sum:
            return self.sum.value
        return self.each.value * self.number if self.each else None

    @property
    def number(self) -> float:
        return self.count.value if self.count else 1


@dataclass
class RowParts:
    """What a section's fittings, or its block of rows, say. `lengths` are by role."""

    fittings: list[ListedFitting] = field(default_factory=list)
    lengths: dict[str, list[SheetFigure]] = field(default_factory=dict)


def block_columns(table: SectionTable) -> dict[TableColumn, list[TableColumn]]:
    """Each column of names that has its figures in other columns, and those columns."""
    found: dict[TableColumn, list[TableColumn]] = {}
    for column in table.with_role("item", "name", ""):
        names = [
            line
            for row in table.rows
            for cell in row.get(column, ())
            if is_wordy(cell)
            for line in cell.text.split("\n")
        ]
        straight = sum(sense("items", name) == "length" for name in names)
        if 2 * sum(bool(fitting_named(name) or sense("items", name)) for name in names) <= len(
            names
        ) and 2 * straight <= len(table.rows):
            continue
        if all(sense("fitting_parts", name) for name in names) and table.with_role("fitting"):
            continue
        after = table.columns[table.columns.index(column) + 1 :]
        if group := next((cell for cell in column.headings if after and cell in after[0].headings), None):
            after = [each for each in after if group in each.headings]
        own: list[TableColumn] = []
        for each in (each for each in after if each.role not in ("unit", "size", "flow", "material")):
            if each.role == "unit_loss" and not own:
                continue
            is_count = not each.role and any(other.role == "each" for other in own[-1:])
            if each.role not in ("count", "each", "fitted", "total", "length") and not is_count:
                break
            own.append(each)
        # The last of several slots for fittings is no wider than the first.
        own = own[: len(next(iter(found.values()), own))]
        if own and (any(each.role == "count" for each in own) or any(sense("items", name) for name in names)):
            found[column] = own
    return found


def parts_of(table: SectionTable, blocks: dict[TableColumn, list[TableColumn]], trail: Trail) -> list[RowParts]:
    """It takes the cells that it reads out of the rows."""
    parts = [RowParts() for _ in table.rows]
    # A column of lengths with one figure for a block of several lines is the section's.
    lone = {
        companion
        for column, companions in blocks.items()
        for companion in companions
        if companion.role in LENGTHS
        and all(len(row.get(companion, ())) == 1 and "\n" not in row[companion][0].text for row in table.rows)
        and any(len(row.get(column, ())) > 1 for row in table.rows)
    }
    blocks = {column: [each for each in companions if each not in lone] for column, companions in blocks.items()}
    for row, own in zip(table.rows, parts, strict=True):
        own.fittings += _in_columns(table, row, trail)
        for column, companions in blocks.items():
            _read_block(row, column, companions, own, trail)
    has_others = any(own.fittings for own in parts)
    for column in (each for each in table.with_role("item", "note", "joint", "", "fitted") if each not in blocks):
        cells = [[cell for cell in row.get(column, ()) if is_wordy(cell)] for row in table.rows]
        listed = [list(_in_text(each)) for each in cells]
        counted = [
            bool(found) and all(one.figures for one in found) and any(fitting_named(one.name) for one in found)
            for found in listed
        ]
        if any(counted) and (column.role == "item" or not has_others or column.role == ""):
            for row, own, found, read in zip(table.rows, parts, listed, cells, strict=True):
                if column.role != "note" or any(fitting_named(one.name) and one.figures for one in found):
                    own.fittings += [one for one in found if one.figures or column.role != "note"]
                    row[column] = [cell for cell in row.get(column, ()) if cell not in read]
    return parts


def _part_of(column: TableColumn) -> str:
    if column.role == "fitting":
        return column.part
    return column.role if column.role in ("count", "each", "") else "sum" if column.part == "sum" else "length"


def _in_columns(table: SectionTable, row: TableRow, trail: Trail) -> Iterator[ListedFitting]:
    tags = [
        (cell, part)
        for column in table.with_role("item", "unit", "")
        for cell in row.get(column, ())
        if (part := sense("fitting_parts", cell.text))
    ]
    found: dict[SheetCell, ListedFitting] = {}
    for column in table.with_role("fitting"):
        name = column.fitting or column.headings[0]
        entry = found.setdefault(name.own, ListedFitting(name.text, name.own))
        for cell in row.pop(column, ()):
            figures = [figure for figure, _ in figures_in(cell.text, cell)]
            if (is_wordy(cell) or cell.unreadable or is_ditto(cell.text)) and not _AMOUNTS.fullmatch(
                cell.text.replace("\n", " ")
            ):
                trail.unaccounted(cell)
                continue
            tag = next((part for tag, part in tags if tags[1:] and abs(tag.y - cell.y) < 0.3), "")
            entry.figures += [(one, (column.part or tag) if len(figures) == 1 else "") for one in figures]
    return (entry for entry in found.values() if entry.figures)


def _lines(cell: SheetCell, count: int) -> list[SheetCell]:
    """Names stacked in one cell go with the figures stacked beside them."""
    texts = cell.text.split("\n")
    if len(texts) != count or count == 1:
        return [cell]
    return [
        replace(cell, text=text, y=cell.top + (place + 1) * 1000, copy_of=cell.own) for place, text in enumerate(texts)
    ]


def _read_block(
    row: TableRow, column: TableColumn, companions: Sequence[TableColumn], own: RowParts, trail: Trail
) -> None:
    has_straight = any(
        sense("items", line) == "length" for cell in row.get(column, ()) for line in cell.text.split("\n")
    )
    for whole in row.pop(column, ()):
        is_list = not fitting_named(whole.text) and any(
            one.figures and fitting_named(one.name) for one in _in_text([whole])
        )
        is_stack = all(fitting_named(line) for line in whole.text.split("\n"))
        stacked = 1 if (fitting_named(whole.text) and not is_stack) or is_list else whole.text.count("\n") + 1
        for name in (name for name in _lines(whole, stacked) if is_wordy(name)):
            figures = []
            for companion in companions:
                row[companion] = [line for cell in row.get(companion, ()) for line in _lines(cell, stacked)]
                for cell in [cell for cell in row[companion] if abs(cell.y - name.y) < 0.3 and lone_figure(cell)]:
                    # A cell that spans the block is the section's, and so is a length beside the first fitting.
                    is_section = cell.bottom - cell.top > 1.5 * (name.bottom - name.top) or _is_of_section(
                        companion, companions, name, has_straight
                    )
                    if not is_section and (figure := lone_figure(cell)):
                        figures.append((figure._replace(unit=figure.unit or companion.unit), _part_of(companion)))
                        row[companion].remove(cell)
            role = "" if fitting_named(name.text) else sense("items", name.text)
            if is_list:
                own.fittings += _in_text([name])
                own.lengths.setdefault("fitted", []).extend(figure for figure, _ in figures[-1:])
            elif role and figures:
                own.lengths.setdefault(role, []).append(figures[-1][0])
                for figure, part in figures[:-1]:
                    if figure.value not in (figures[-1][0].value, 0, 1) and not (role != "length" and part == "count"):
                        trail.unaccounted(figure.cell)
            elif not role and (figures or fitting_named(name.text)):
                own.fittings.append(ListedFitting(name.text, name.own, figures))


def _is_of_section(column: TableColumn, companions: Sequence[TableColumn], name: SheetCell, has_straight: bool) -> bool:
    """Past a count, a length of each and their product, the columns are the section's again."""
    if column.role in ("count", "each", "") or sense("items", name.text) not in ("", "length"):
        return False
    lengths = [each for each in companions if each.role not in ("count", "")]
    if column.roles == ("length",) and not has_straight:
        return True
    earlier = lengths[: lengths.index(column)]
    is_whole = (
        column.role == "total"
        and (len(column.roles) < 3 or column.part != "sum")
        and any(each.role != "each" for each in earlier)
    )
    return is_whole or len(earlier) > 1


def _in_text(cells: Sequence[SheetCell]) -> Iterator[ListedFitting]:
    """`E90°×2、T 1`, `90°エルボ 0.50m×2` and `エルボ(1.3×3)`. A name may hold digits, so the longest known is taken."""
    text = "\n".join(cell.text for cell in cells)
    starts = [sum(len(cell.text) + 1 for cell in cells[:place]) for place in range(len(cells))]
    at = 0
    while at < len(text):
        if text[at] in _BETWEEN:
            at += 1
            continue
        if (label := _LABEL.match(text, at)) and sense("columns", label[1]) == "item" and not fitting_named(label[1]):
            at = label.end()
            continue
        cell = cells[max(place for place, start in enumerate(starts) if start <= at)]
        ends = range(min(at + _LONGEST_NAME, len(text)), at, -1)
        known = [
            end
            for end in ends
            if text[end - 1] not in f"{_BETWEEN}-:(["
            and not re.search("[、,;]", text[at:end])
            and fitting_named(text[at:end])
        ]
        whole = [end for end in known if _AMOUNTS.match(text, end)] or [
            end for end in known if text[end : end + 1] in _BETWEEN
        ]
        other = _NAME_END.search(text, at + 1 + 2 * text[at : at + 2].isdigit())
        end = whole[0] if whole else other.start() if other else len(text)
        amounts = _AMOUNTS.match(text, end)
        found = [figure for figure, _ in figures_in(amounts[0].replace("-", " "), cell)] if amounts else []
        parts = [
            "count" if figure.is_in("count") else "length" if figure.unit or figure.step < 1 else "" for figure in found
        ]
        if amounts and len(found) > 1 and re.search("[×x*@]", amounts[0].strip("×x* ")):
            parts = ["each" if part == "length" else part for part in parts[:2]] + ["sum"] * len(found[2:])
        yield ListedFitting(text[at:end].strip(), cell.own, list(zip(found, parts, strict=True)))
        at = amounts.end() if amounts else end


def settle(parts: Sequence[RowParts], totals: Sequence[float | None], trail: Trail) -> None:
    """Tells counts from lengths, and the length of each from their sum. `totals` are what each section's come to."""
    every = [fitting for own in parts for fitting in own.fittings]
    for fitting in every:
        alike = [other for other in every if len(other.figures) == len(fitting.figures)]
        fitting.count = next((figure for figure, part in fitting.figures if part == "count"), None)
        for place, (figure, part) in enumerate(fitting.figures):
            is_whole = all(other.figures[place][0].value % 1 == 0 or other.figures[place][1] for other in alike)
            if fitting.count is None and not part and is_whole and not figure.is_in("length"):
                fitting.count = figure
    misses = {way: _as_lengths(way, every, parts, totals) for way in ("sum", "each")}
    _as_lengths(min(misses, key=misses.__getitem__), every, parts, totals)
    for fitting in every:
        for figure in [figure for figure, _ in fitting.figures if figure is not fitting.count][2:]:
            trail.unaccounted(figure.cell)


def _as_lengths(
    way: str, every: Sequence[ListedFitting], parts: Sequence[RowParts], totals: Sequence[float | None]
) -> int:
    """Takes a length that could be either as a `sum` or as `each`, and counts the sections that then do not add up."""
    for fitting in every:
        lengths = [(figure.converted(1), part) for figure, part in fitting.figures if figure is not fitting.count][:2]
        lengths.sort(key=lambda entry: (entry[1] == "sum") - (entry[1] == "each"))
        names = ["each", "sum"] if lengths[1:] else [part if part in ("each", "sum") else way for _, part in lengths]
        found = dict(zip(names, (figure for figure, _ in lengths), strict=True))
        fitting.each, fitting.sum = found.get("each"), found.get("sum")
    sums = (sum(fitting.length_m or 0 for fitting in own.fittings if is_fitted(fitting)) for own in parts)
    return sum(total is not None and abs(found - total) > 0.06 for found, total in zip(sums, totals, strict=True))


def is_fitted(fitting: ListedFitting) -> bool:
    """A form may print the length of each for fittings that are not there."""
    if fitting.count:
        return bool(fitting.count.value or (fitting.sum and fitting.sum.value))
    return bool(fitting.sum.value if fitting.sum else not fitting.each and fitting.cell.text != fitting.name)

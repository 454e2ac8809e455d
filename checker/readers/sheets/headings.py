"""Finds the headings of a table of sections, and what each column may be."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, takewhile
from statistics import median

from checker.readers.sheets.figures import Unit, lone_figure, unit_named, without_unit
from checker.readers.sheets.grid import SheetCell, lines_of
from checker.readers.sheets.pieces import role_of_label
from checker.readers.sheets.vocabulary import fitting_named, is_blank, mentions, sense
from checker.readers.spellings import meaning, size_of

LENGTHS = ("length", "fitted", "total")
LOSSES = ("unit_loss", "loss")
NUMERIC = frozenset((*LENGTHS, *LOSSES, "flow", "outlets", "count", "each", "rise", "head", "running", "speed", "bore"))

_MOST_HEADING_ROWS = 8
_TOUCH = 0.02
_STATEMENT = re.compile(r"[=:] ?\d.*")
_SYMBOL = re.compile(r"[(\[]?(?:[①-⓿a-zA-Zα-ωΔΣ\d'′=+×*/÷^. ()]{1,14}|m ?[×x*/] ?個数?|個数? ?[×x*/] ?m)[)\]]?")
# The letter by which a form refers to a column, after its unit.
_LETTERED = re.compile(r"(?<=[m‰)an])[ \n](?:[A-K①-⓿]|[A-Za-z①-⓿] ?=.*)$")
_EACH_TIMES_COUNT = re.compile(r"[\d.]+ ?m? ?[×x*] ?[\d.]+ ?[m個]?")
_BARE_SIZES = range(10, 401)
_SIZE_THEN_MORE = re.compile(r"(\d+ ?(?:A|Su|mm)?)(?:\s?\([\d.]+ ?(?:mm)?\)|[\s/・]+[\d,.]+ ?[Ll]/\w+)")
_AFTER_A_TABLE = ("sum", "friction", "hose", "detector", "outlet", "head", "pump")
_BEFORE_SIZES = (*NUMERIC.difference(LOSSES), "name", "from", "to", "number", "material", "fitting", "item", "note")
_ROLES_OF_UNIT = {"gradient": "unit_loss", "pressure_gradient": "unit_loss", "speed": "speed"}


@dataclass(eq=False)
class TableColumn:
    """`roles` are what it may be. Under the name of a fitting it has the role `fitting`, and perhaps a `part`."""

    headings: list[SheetCell]
    left: float
    right: float
    roles: tuple[str, ...] = ()
    unit: Unit | None = None
    fitting: SheetCell | None = None
    part: str = ""

    @property
    def role(self) -> str:
        return self.roles[0] if self.roles else ""

    @property
    def title(self) -> str:
        return " ".join(cell.text.replace("\n", " ") for cell in self.headings)

    @property
    def is_loose(self) -> bool:
        return any(cell.loose for cell in self.headings)

    @property
    def has_flows_too(self) -> bool:
        """Under each size."""
        return self.role == "size" and bool(re.search("流量|水量", self.title))

    @property
    def is_numeric(self) -> bool:
        return self.role in NUMERIC


def heads_sizes(cell: SheetCell) -> bool:
    """A bare D may as well name a node."""
    if mentions("other_sizes", cell.text):
        return False
    return (
        sense("columns", without_unit(cell.text)[0]) == "size"
        and not _STATEMENT.search(cell.text)
        and cell.text not in ("D", "d")
    )


def size_in(text: str) -> str | None:
    """A material, a bore or a flow may stand beside it."""
    if found := size_of(text):
        return found if not found.isdigit() or int(found) in _BARE_SIZES else None
    if match := _SIZE_THEN_MORE.fullmatch(text):
        return size_in(match[1])
    match = re.fullmatch(r"(.*?)[ \n]?(\d+ ?(?:A|Su))[ \n]?(.*)", text, re.IGNORECASE)
    return size_of(match[2]) if match and meaning("material", match[1] + match[3]) else None


def columns_under(seed: SheetCell, cells: Sequence[SheetCell]) -> tuple[list[TableColumn], float] | None:
    """The columns of the table that has this heading for its sizes, and the foot of its headings."""
    near = [cell for cell in cells if -4 < cell.y - seed.y < _MOST_HEADING_ROWS + seed.bottom - seed.top]
    reach = -0.6 if seed.loose else _TOUCH
    sizes = [
        cell for cell in near if cell.y > seed.y and cell.overlap(seed.left, seed.right) > reach and size_in(cell.text)
    ]
    if not sizes:
        return None
    # On its side, a section may begin with the count of a fitting, before the line of its size.
    amounts = (cell for cell in near if seed.copy_of and cell.y > seed.y and _EACH_TIMES_COUNT.fullmatch(cell.text))
    first = min((*sizes, *amounts), key=lambda cell: cell.top)
    block = _heading_block(seed, [cell for cell in near if cell.y < first.top])
    columns = _columns([cell for cell in block if not lone_figure(cell) or cell.text in ("90", "45")])
    _share_fittings(columns)
    middle = next((place for place, column in enumerate(columns) if seed in column.headings), None)
    if middle is None:
        return None
    before, after = columns[middle::-1], columns[middle:]
    wide = 2.5 * median([0.4, *(other.left - one.right for one, other in pairwise(columns))]) + 0.5
    kept = _outward(after, _outward(before, [], block, wide), block, wide)
    columns = [*_outward(before, kept, block, wide)[:0:-1], *kept]
    foot = max(cell.y if cell.loose else cell.bottom for column in columns for cell in column.headings)
    return columns, min(foot + _TOUCH, first.y - _TOUCH)


def _role_of(cell: SheetCell) -> str:
    text, unit = without_unit(cell.text)
    is_symbol = bool(unit or unit_named(text) or _SYMBOL.fullmatch(text))
    return sense("columns", text) or sense("fitting_parts", text) or fitting_named(text) or ("symbol" * is_symbol)


def _heading_block(seed: SheetCell, cells: Sequence[SheetCell]) -> list[SheetCell]:
    """The seed's own lines, and those next to them that hold mostly headings."""

    def holds_headings(line: Sequence[SheetCell]) -> bool:
        own = [cell for cell in line if not lone_figure(cell)]
        known = [cell for cell in own if _role_of(cell)]
        is_summary = len(own) < len(line) and len(known) < 3
        opens_section = len(own) == 1 and (
            sense("items", own[0].text)
            or own[0].text[0] in "■●◆【"
            or (own[0].loose and own[0].text in ("個", "個数", "数量"))
        )
        return 2 * len(known) > len(own) and not is_summary and not opens_section

    lines = lines_of(cells)
    level = [place for place, line in enumerate(lines) if seed in line or seed.is_level_with(line[0].y)]
    if not level:
        return []
    first, last = level[0], level[-1]
    while first and holds_headings(lines[first - 1]) and not any(_STATEMENT.search(c.text) for c in lines[first - 1]):
        # A lone cell above is the table's caption, unless it gathers the fittings.
        if not lines[first - 1][1:] and not _gathers(lines[first - 1][0]):
            break
        if min(cell.top for cell in lines[first]) - max(cell.bottom for cell in lines[first - 1]) > 0.5:
            break
        first -= 1
    last += len(list(takewhile(holds_headings, lines[last + 1 :])))
    return [cell for line in lines[first : last + 1] for cell in line]


def _gathers(cell: SheetCell) -> bool:
    is_plain = cell.text[0] not in "■●◆【〔[<" and not cell.text[0].isdigit() and not mentions("caption", cell.text)
    return is_plain and (
        cell.loose
        or bool(cell.copy_of)
        or _role_of(cell) == "item"
        or bool(fitting_named(cell.text))
        or 1.5 < cell.right - cell.left < 9
    )


def _columns(block: Sequence[SheetCell]) -> list[TableColumn]:
    """A heading that stands over two others is a group's, and belongs to each."""

    def is_group(cell: SheetCell) -> bool:
        under = [other for other in block if other is not cell and other.overlap(cell.left, cell.right) > _TOUCH]
        return bool(under) and max(other.left for other in under) > min(other.right for other in under) - _TOUCH

    groups = [cell for cell in block if is_group(cell)]
    columns: list[TableColumn] = []
    for cell in sorted((cell for cell in block if cell not in groups), key=lambda cell: cell.left):
        if columns and cell.left < columns[-1].right - _TOUCH:
            columns[-1].headings.append(cell)
            columns[-1].right = max(columns[-1].right, cell.right)
        else:
            columns.append(TableColumn([cell], cell.left, cell.right))
    for column in columns:
        own = sorted(column.headings, key=lambda cell: cell.y)
        above = [cell for cell in groups if cell.overlap(column.left, column.right) > _TOUCH]
        column.headings = sorted([*above, *own], key=lambda cell: cell.y)
        _classify(column, own)
    return columns


def _classify(column: TableColumn, own: Sequence[SheetCell]) -> None:
    parts = [(cell, *without_unit(_LETTERED.sub("", cell.text))) for cell in column.headings]
    units = [unit for _, text, found in parts[::-1] if (unit := found or _bare_unit(text))]
    column.unit = min(units, key=lambda unit: unit.kind == "size", default=None)
    worded = [(cell, text) for cell, text, _ in parts if text and not _bare_unit(text)]
    if any(not _SYMBOL.fullmatch(text) for _, text in worded):
        worded = [(cell, text) for cell, text in worded if not _SYMBOL.fullmatch(text) or len(fitting_named(text)) > 0]
    if not _name_fitting(column, worded):
        texts = [text for _, text in worded]
        own_text = "".join(text for cell, text in worded if cell in own)
        roles, in_full = sense("columns", own_text), sense("columns", "".join(texts))
        # 計 under 摩擦損失 is a loss, and 直管 under 損失 is no length.
        if in_full and (not roles or roles.startswith("total fitted loss") or "loss" in in_full.split()[0]):
            roles = roles if roles in ("unit_loss", "running") else in_full
        column.roles = tuple((roles or next(filter(None, (sense("columns", text) for text in texts)), "")).split())
        column.part = sense("fitting_parts", own_text) if len(own_text) < 8 else ""
        column.unit = column.unit or without_unit("".join(texts))[1]
        _mind_the_unit(column)


def _bare_unit(text: str) -> Unit | None:
    return None if text in ("L", "l", "t", "T", "B") or sense("fitting_parts", text) == "count" else unit_named(text)


def _name_fitting(column: TableColumn, worded: Sequence[tuple[SheetCell, str]]) -> bool:
    """Its name may run over several headings, as エルボ over 90° does, or share one with its part."""
    pieces = [(cell, line) for cell, text in worded for line in text.split("\n")]
    spans = [(start, end) for start in range(len(pieces)) for end in range(len(pieces), start, -1)]
    for start, end in sorted(spans, key=lambda span: span[0] - span[1]):
        name = " ".join(line for _, line in pieces[start:end])
        rest = "".join(line for _, line in pieces[end:])
        # A letter under another heading is that column's symbol.
        is_symbol = len(name) == 1 and (name in "Ll" or (start > 0 and not re.search("継手|弁|器具", pieces[0][1])))
        # The heading of a group of fittings is no part of the name.
        is_padded = (
            fitting_named(" ".join(line for _, line in pieces[start + 1 : end])) == fitting_named(name)
            and pieces[start][0] is not pieces[end - 1][0]
        )
        if fitting_named(name) and not is_symbol and not is_padded:
            column.roles, column.part = (
                ("fitting",),
                "" if re.search("[×x*]|上段|数.*長|長.*数", rest) else sense("fitting_parts", rest),
            )
            column.fitting = replace(pieces[start][0], text=name, copy_of=pieces[start][0].own)
            return True
    return False


def _mind_the_unit(column: TableColumn) -> None:
    kind = column.unit.kind if column.unit else ""
    if kind in _ROLES_OF_UNIT:
        column.roles = (_ROLES_OF_UNIT[kind],)
    elif kind == "flow" and column.role not in ("each_flow", "size"):
        column.roles = ("flow",)
    elif kind == "pressure":
        column.roles = tuple(role for role in column.roles if role not in LENGTHS)


def _share_fittings(columns: Sequence[TableColumn]) -> None:
    """Where cells are not merged, the name of a fitting stands over only one of its columns."""
    groups: list[list[TableColumn]] = []
    for column in columns:
        group = groups[-1] if groups else []
        names = {each.fitting.text for each in (*group, column) if each.fitting}
        lowest = column.headings[-1]
        repeats = sum(each.headings[-1].text == lowest.text for each in columns) > 1
        is_bare = column.fitting or (repeats and (len(column.headings) == 1 or column.is_loose))
        is_level = group and abs(group[-1].headings[-1].y - lowest.y) < 0.3
        if (
            repeats
            and column.part == "count"
            and not column.fitting
            and len(group) == 1
            and group[0].fitting
            and not group[0].part
        ):
            group[0].part = "length"
            group.append(column)
        elif (
            column.part
            and is_bare
            and is_level
            and len(names) < 2
            and all(len(each.part) > 0 and each.part != column.part for each in group)
        ):
            group.append(column)
        else:
            groups.append([column])
    for group in groups:
        name = next((column.fitting for column in group if column.fitting), None)
        above = {cell for column in group for cell in column.headings[-2:-1] if not _role_of(cell)}
        counted = any(column.part == "count" for column in group)
        for column in group if name else ():
            column.roles, column.fitting = ("fitting",), name
        for column in group if not name and len(above) == 1 and counted else ():
            column.roles, column.fitting = ("fitting",), next(iter(above))


def _outward(
    columns: Sequence[TableColumn], others: Sequence[TableColumn], block: Sequence[SheetCell], wide: float
) -> list[TableColumn]:
    """From the sizes to the table's edge. A summary or another table may stand beside it."""
    kept = [columns[0]]
    figures = [cell for cell in block if lone_figure(cell) and cell.text not in ("90", "45")]
    for column in columns[1:]:
        last, seen = kept[-1], {each.role for each in (*kept, *others)}
        gap = max(column.left - last.right, last.left - column.right)
        is_apart = gap > (wide if column.is_loose or last.is_loose else 0.3)
        span = min(column.left, last.right), max(column.right, last.left)
        has_figure = any(cell.overlap(*span) > _TOUCH for cell in figures) and column.role != "fitting"
        label = without_unit(column.headings[-1].text)[0]
        is_whole = {"loss", "flow"} <= seen
        is_new = column.role in ("fitting", "") or column.role not in seen
        is_turned, is_before = column.headings[-1].copy_of, column.left < last.left
        is_summary = role_of_label(label) in _AFTER_A_TABLE and column.role != "fitting"
        if (
            column.role in ("summary", "size")
            or (has_figure and (is_whole or is_before))
            or any(
                _STATEMENT.search(cell.text) and not _SYMBOL.fullmatch(cell.text) and not _role_of(cell)
                for cell in column.headings
            )
            or (is_turned and is_before and (label.endswith(":") or (gap > 0.9 and sense("labels", label))))
            or (is_turned and is_whole and (is_summary or is_apart))
            or (is_turned and is_before and (is_apart or column.role not in _BEFORE_SIZES))
            or (is_apart and (not column.role or is_blank(label)) and (is_whole or is_before))
            or (is_whole and any(re.search("表(?!示)|参考", cell.text) for cell in column.headings))
            or (is_apart and is_whole and not is_new)
        ):
            break
        kept.append(column)
    return kept

"""What a sheet says outside its table, as labels with their values: beside them, under them, or in the same cell."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from checker.readers.sheets.figures import SheetFigure, Unit, figures_in, lone_figure, unit_named, without_unit
from checker.readers.sheets.grid import SheetCell
from checker.readers.sheets.pieces import BRACKETED, HEADS, SYMBOL, WORDED, Piece, masked, pieces_in
from checker.readers.sheets.vocabulary import is_blank, mentions, sense

_OPERATOR = re.compile(r"[×x*+÷]|~")
_CONVERSION = re.compile(
    r"[※*・(注) ]*(?:(?:10?|10\.2|102|100) ?m ?[=≒] ?(?:0\.1|1|0\.0?098|9\.8|98|10|100) ?[kM]Pa)\)?(?:と|で|換|$)"
)
# Before and after a number that names something, as in 告示第32号 and 呼称40 30m.
_NAMING = re.compile(r"(?:第|平成|令和|呼称|呼び径?)(?: ?\d+ ?(?:mm|A)?[ 、,の]+(?:長さ)?)? ?$")
_NAMED = re.compile("[号年月日条項種階]")
_MOST_ROWS_BETWEEN = 3.6
_MOST_ROWS_TO_HEADING = 16


@dataclass(eq=False)
class Statement:
    """`role` is empty where the label is not known. `side` says whether it is needed or provided, if the label does."""

    label: Piece
    role: str
    values: list[Piece] = field(default_factory=list)
    figures: list[tuple[SheetFigure, str]] = field(default_factory=list)

    @property
    def cell(self) -> SheetCell:
        return self.label.cell

    @property
    def text(self) -> str:
        return " ".join(piece.text for piece in self.values)

    @property
    def side(self) -> str:
        return sense("sides", BRACKETED.sub("", self.label.text)) or sense("sides", self.label.text)

    def first(self, *kinds: str | None) -> SheetFigure | None:
        return next((figure for figure, _ in self.figures if figure.is_in(*kinds)), None)


def statements_in(cells: Sequence[SheetCell], units: Mapping[SheetCell, Unit]) -> list[Statement]:
    """`units` are those of cells that stand in a column of the table."""
    lines, symbols = pieces_in(cells)
    found = [statement for line in lines for statement in _along(line)]
    place = {piece: number for number, line in enumerate(lines) for piece in line}
    for statement in found:
        if statement.role and not _has_value(statement):
            _from_below(statement, lines[place[statement.label] + 1 :][:6])
    found = [each for each in found if each.role or not each.label.is_taken]
    _follow_symbols(found, lines, symbols)
    for statement in found:
        above = lines[: place[statement.label]][::-1][:_MOST_ROWS_TO_HEADING]
        statement.figures = list(_figures(statement, above, units))
    return found


def _has_value(statement: Statement) -> bool:
    if statement.role in (*WORDED, "other"):
        return any(not piece.is_filler for piece in statement.values)
    return any(piece.is_figure for piece in statement.values)


def _along(line: Sequence[Piece]) -> Iterator[Statement]:
    current: Statement | None = None
    for piece in line:
        wants_words = current and current.role in WORDED and not _has_value(current)
        is_label = piece.role and not (
            wants_words and piece.role in (*HEADS, "pump", "water", "mains") and not _leads(piece, line)
        )
        is_words = not piece.is_figure and not piece.is_filler
        begins_another = is_words and _leads(piece, line) and (not current or not current.role or _has_value(current))
        if (
            piece.role == "outlet"
            and current
            and current.role == "hose"
            and not _has_value(current)
            and "圧" not in piece.text
        ):
            # ホース損失 | 弁・ノズル共 | 24
            is_label = begins_another = False
        if is_label or begins_another or (current is None and is_words):
            current = Statement(piece, piece.role)
            yield current
        elif current:
            piece.is_taken = bool(current.role)
            current.values.append(piece)


def _leads(piece: Piece, line: Sequence[Piece]) -> bool:
    """Whether a figure follows it."""
    following = next((each for each in line[line.index(piece) + 1 :] if not each.is_filler), None)
    return bool(following and following.is_figure and not following.role)


def _from_below(statement: Statement, lines: Sequence[Sequence[Piece]]) -> None:
    cell = statement.cell
    for line in lines:
        if line[0].cell.top - cell.bottom > _MOST_ROWS_BETWEEN:
            return
        reach = -0.5 if cell.loose else 0.02
        near = [piece for piece in line if piece.cell.overlap(cell.left, cell.right) > reach]
        under = [piece for piece in near if piece.cell.overlap(cell.left, cell.right) > 0] or near
        if under and (
            under[0].is_taken or (under[0].role and (statement.role not in WORDED or under[0].role in WORDED))
        ):
            return
        if (
            under
            and not under[0].is_filler
            and statement.role not in (*WORDED, "other", "pump")
            and not under[0].is_figure
        ):
            return
        for piece in (piece for piece in under if not piece.is_taken and (piece is under[0] or not piece.role)):
            piece.is_taken = True
            statement.values = [*(each for each in statement.values if not is_blank(each.text)), piece]
        if _has_value(statement):
            rest = line[line.index(under[-1]) + 1 :][:1] if under else ()
            statement.values += [piece for piece in rest if unit_named(piece.text)]
            return


def _follow_symbols(found: Sequence[Statement], lines: Sequence[Sequence[Piece]], values: Mapping[str, Piece]) -> None:
    """A legend may name h1, h2 and H, while a formula elsewhere gives their figures."""
    for statement in (each for each in found if each.role in HEADS and not _has_value(each)):
        line = next(line for line in lines if statement.label in line)
        before = line[: line.index(statement.label)][-1:]
        near = " ".join((statement.cell.text, *(piece.text for piece in (*before, *statement.values[:1]))))
        near = next((part for part in near.split("\n") if statement.label.text in part), near)
        start = near.find(statement.label.text)
        symbols = list(re.finditer(rf"(?<![A-Za-z]){SYMBOL}(?![A-Za-z\d])", near))
        for symbol in sorted(symbols, key=lambda match: abs(match.end() - start)):
            if symbol[0] in values:
                statement.values.append(values[symbol[0]])
                break


def _figures(
    statement: Statement, above: Sequence[Sequence[Piece]], units: Mapping[SheetCell, Unit]
) -> Iterator[tuple[SheetFigure, str]]:
    """Each with its side. Results come first; then the workings, and what is in brackets."""
    found = [entry for place in range(len(statement.values)) for entry in _figures_of(statement, place, above)]
    for figure, side in sorted(found, key=lambda entry: entry[1] == "working"):
        yield figure._replace(unit=figure.unit or units.get(figure.cell)), side


def _figures_of(
    statement: Statement, place: int, above: Sequence[Sequence[Piece]]
) -> Iterator[tuple[SheetFigure, str]]:
    pieces, label = statement.values, statement.cell
    piece, earlier, later = pieces[place], pieces[:place][-1:], pieces[place + 1 :][:1]
    outside = piece.text if not place and BRACKETED.fullmatch(piece.text) else masked(piece.text)
    sign_before = "".join(each.text[-1] for each in earlier).strip("+")
    sign_after = "".join(each.text[0] for each in later).strip("+")
    over = _headings_over(piece.cell, above) if piece.cell is not label and piece.cell.y < label.bottom else []
    is_last = not any(each.is_figure and each.cell is not piece.cell for each in pieces)
    is_only = sum(bool(lone_figure(each.cell)) for each in pieces) == 1
    is_aside = _CONVERSION.match(piece.text) or (not is_last and over and mentions("workings", over[0]))
    for figure, match in figures_in(piece.text, piece.cell):
        lead, rest = piece.text[: match.start()], piece.text[match.end() :]
        is_alone = not lead.strip("=≒ ([") and not rest.strip(" )]")
        headings = over if is_alone else []
        units = (
            figure.unit,
            *(unit_named(each.text) for each in (*later, *earlier) if not rest.strip()),
            *(without_unit(each.text)[1] for each in earlier if each.is_filler and is_alone),
            without_unit(statement.label.text)[1],
            *(without_unit(text)[1] or unit_named(text) for text in headings),
        )
        before, after = (lead or sign_before).rstrip(" (")[-1:], (rest or sign_after).lstrip(" )")
        lead = lead or "".join(each.text for each in earlier if not each.is_figure)
        is_name = _NAMING.search(piece.text[: match.start()]) or (not figure.unit and _NAMED.match(rest))
        is_operand = _OPERATOR.match(before) or ((after[1:] or sign_after) and _OPERATOR.match(after))
        sides = (
            "working" * bool(is_name or is_operand or is_aside or outside[match.start()] == "\0"),
            "need" * after.startswith("以上"),
            *(sense("sides", text) for text in headings[:1] if not (statement.side and is_only)),
            _side_by_sign(before, after[:1]),
            _side_by_sign(lead.lstrip("( ")[:1], ""),
            sense("sides", lead) * (statement.role not in HEADS),
        )
        yield figure._replace(unit=next(filter(None, units), None)), next(filter(None, sides), "")


def _side_by_sign(before: str, after: str) -> str:
    if (before and before in "≦≤<") or (after and after in "≧≥>"):
        return "have"
    return "need" if (before and before in "≧≥>") or (after and after in "≦≤<") else ""


def _headings_over(cell: SheetCell, above: Sequence[Sequence[Piece]]) -> list[str]:
    """The words at the top of a column of figures, in a line that has none."""
    for line in above:
        over = [piece for piece in line if piece.cell.overlap(cell.left, cell.right) > (-0.3 if cell.loose else 0.02)]
        if line[0].cell.page != cell.page or cell.y - line[0].cell.y > _MOST_ROWS_TO_HEADING:
            break
        if over and not any(piece.is_figure for piece in over):
            is_heading = (
                len(line) > 1
                and len(over[0].text) < 14
                and not any(piece.is_figure for piece in line)
                and over[0].cell.right - over[0].cell.left < 3 * (cell.right - cell.left) + 2
            )
            return [piece.text for piece in over] if is_heading else []
    return []

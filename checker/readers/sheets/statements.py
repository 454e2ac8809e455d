"""What a sheet says outside its table, as labels with their values: beside them, under them, or in the same cell."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from checker.readers.sheets.figures import SheetFigure, Unit, figures_in, unit_named, without_unit
from checker.readers.sheets.grid import SheetCell, lines_of
from checker.readers.sheets.vocabulary import LONGEST_LABEL, is_blank, mentions, sense

WORDED = frozenset(
    ("name", "started", "submitted", "date", "system", "material", "joint", "head_type", "storeys", "use", "finish", "formula")
)
HEADS = frozenset(("friction", "sum", "hose", "detector", "device", "outlet", "rise", "rise_part", "head", "margin"))

_BULLET = re.compile(r"^(?:[①-⓿・●○◎■◆◇▼※*#]|\(?[\dア-ンa-z]\)|\d\.(?!\d)|[ア-ン][. ]|[\[【〔<《])\s*")
_SYMBOL = r"(?:[ΣΔ]?[A-Za-z](?:[a-zA-Z]?\d|[a-z]|max|min)?['′\"]*)"
_ONLY_SYMBOLS = re.compile(rf"[(\[]?(?:(?:{_SYMBOL}|[①-⓿])[ +×=,~)\]]*)+")
_LEADING_SYMBOL = re.compile(rf"^\(?{_SYMBOL}\)?(?: ?[:=.…] ?| |(?<=[\d)])(?=[^\x00-\x7f]))(?=[^\x00-\x7f]|[A-Za-z]{{3}})")
_TRAILING_SYMBOL = re.compile(rf"(?<=[^\x00-\x7f)]) ?\(?{_SYMBOL}\)?$|(?<=[^\x00-\x7f]) {_SYMBOL}(?= ?\()| {_SYMBOL}$")
_BRACKETED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_LABEL_END = re.compile(r"[:=…→]|(?<![A-Za-z\d.第×])[-▲φ]?\d(?![\d.]* ?(?:個|栓|台|基|m|本)?(?:当|あたり|号|次))|(?<=[^\x00-\x7f]) (?=[^ ]{2})")
_CLAUSE_START = re.compile(r"(?:[ 、,;/+=≧≦≥≤<>→。×]+)(?=[^\x00-\x7f]|[A-Za-z]\d? ?[:=])")
_UNCHOSEN = re.compile(r"[□☐] ?[^□☐■☑☒✓]*")
_OPERATOR = re.compile(r"[×x*+÷]|~")
_MOST_ROWS_BETWEEN = 3.6
_MOST_ROWS_TO_HEADING = 16


@dataclass(eq=False)
class Piece:
    """A label or a value. `role` is that of a label."""

    text: str
    cell: SheetCell
    role: str = ""
    is_taken: bool = False

    @property
    def is_figure(self) -> bool:
        first = next(figures_in(self.text, self.cell), None)
        return bool(first and not re.search("[ぁ-鿿]", _BRACKETED.sub("", self.text[: first[1].start()]).strip("約各=・")))

    @property
    def is_filler(self) -> bool:
        text = self.text.strip(":=…→()[] ")
        return not text or is_blank(text) or bool(unit_named(text) or _ONLY_SYMBOLS.fullmatch(text))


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
        return sense("sides", _BRACKETED.sub("", self.label.text)) or sense("sides", self.label.text)

    def first(self, *kinds: str | None) -> SheetFigure | None:
        return next((figure for figure, _ in self.figures if figure.is_in(*kinds)), None)


def chosen(text: str) -> str:
    """Of a row of tick boxes, what is ticked."""
    return _UNCHOSEN.sub(" ", text).strip() if re.search("[■☑☒✓]", text) or text[:1] in "□☐" else text


def role_of_label(text: str) -> str:
    if mentions("title", text):
        return ""
    words = _TRAILING_SYMBOL.sub("", without_unit(text)[0].strip("]】〕>》 "))
    outside, whole = sense("labels", _BRACKETED.sub("", words)), sense("labels", words)
    # 損失水頭(ホース) is the hose's, but 配管損失(アラーム弁を含む) is the pipes'.
    is_vague = outside in ("", "sum", "device") or (outside == "friction" and not re.search("管|含|除", words))
    return whole if is_vague and whole in HEADS and outside != "" else outside


def _masked(text: str) -> str:
    """With what is in brackets hidden, and of the same length."""
    while (hidden := _BRACKETED.sub(lambda match: "\0" * len(match[0]), text)) != text:
        text = hidden
    return text


def _label_in(text: str) -> tuple[str, str, str]:
    """The role, the label and the rest, if the text begins with a label."""
    bare = _LEADING_SYMBOL.sub("", _BULLET.sub("", text))
    ends = [match.start() for match in _LABEL_END.finditer(_masked(bare[: 3 * LONGEST_LABEL]))]
    hard = next((end for end in ends if bare[end] != " "), len(bare))
    for end in (hard, *(end for end in ends if end < hard)):
        label = bare[:end].strip().removesuffix("は").removesuffix("約")
        role, rest = role_of_label(label), bare[end:].lstrip(" :…")
        if role and not (end == hard and rest and role == "other" and ends[0] < hard) and (end == hard or role in (*WORDED, "pump", "other")):
            return role, label, rest
    return "", bare[:hard].strip(), bare[hard:].lstrip(" :…")


def _pieces(cell: SheetCell) -> Iterator[Piece]:
    """One cell may say several things, as in 配管損失 7.68 + 落差 17.2."""
    whole = cell.text.replace("\n", "")
    is_wrapped = not re.search(r"\d.*\n|[:=]", cell.text) and role_of_label(whole)
    for line in [whole] if is_wrapped else cell.text.split("\n"):
        line, start = chosen(line), 0
        for match in _CLAUSE_START.finditer(_masked(line)):
            role, _, rest = _label_in(line[match.end() :])
            has_value = re.search(r"\d|[:=] ?\S| =", _LEADING_SYMBOL.sub("", _BULLET.sub("", line[start : match.end()])))
            says_more = re.match(r"[^:= ]{2,12} ?:", line[match.end() :]) or (role and role not in WORDED and re.search(r"\d", rest))
            if has_value and says_more and not unit_named(line[match.end() :].partition(" ")[0]):
                yield from _clause(line[start : match.start()] + match[0].strip(" 、,;/。"), cell)
                start = match.end()
        yield from _clause(line[start:], cell)


def _clause(text: str, cell: SheetCell) -> Iterator[Piece]:
    role, label, rest = _label_in(text)
    is_unknown_label = rest and re.search("[ぁ-鿿]{2}", label) and Piece(rest, cell).is_figure and text[-len(rest) - 1] in " :"
    if role or is_unknown_label:
        yield Piece(label, cell, role)
        yield from [Piece(rest, cell)] if rest else ()
    elif text:
        yield Piece(text, cell)


def statements_in(cells: Sequence[SheetCell], units: Mapping[SheetCell, Unit]) -> list[Statement]:
    """`units` are those of cells that stand in a column of the table."""
    lines = [[piece for cell in line for piece in _pieces(cell)] for line in lines_of(cells)]
    lines = [line for line in lines if line]
    found = [statement for line in lines for statement in _along(line)]
    place = {piece: number for number, line in enumerate(lines) for piece in line}
    for statement in found:
        if statement.role and not _has_value(statement):
            _from_below(statement, lines[place[statement.label] + 1 :][:6])
    found = [each for each in found if each.role or not each.label.is_taken]
    _follow_symbols(found, lines)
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
        is_label = piece.role and not (wants_words and piece.role not in (*WORDED, "other", "count", "installed", "area") and not _leads(piece, line))
        is_words = not piece.is_figure and not piece.is_filler
        begins_another = is_words and _leads(piece, line) and (not current or not current.role or _has_value(current))
        if is_label and current and current.role in HEADS and not _has_value(current) and current.cell is not piece.cell:
            # 損失水頭 | ホース, or ホース損失 | 弁・ノズル共 | 24: one label in two cells.
            is_remark = current.role not in ("sum", "friction", "head", "device") and piece.role in ("outlet", "other") and _leads(piece, line)
            is_label = not (is_remark and not sense("labels", piece.text + "損失") == "other")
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
        under = [piece for piece in line if piece.cell.overlap(cell.left, cell.right) > reach]
        continues = line[0].text[0] == "=" or (_ONLY_SYMBOLS.fullmatch(line[0].text.partition("=")[0]) and "=" in line[0].text)
        if continues and statement.role in HEADS and not line[0].is_taken:
            under = list(line[:1])
        if under and (under[0].is_taken or (under[0].role and (statement.role not in WORDED or under[0].role in WORDED))):
            return
        if under and not under[0].is_filler and statement.role not in (*WORDED, "other", "pump") and not under[0].is_figure:
            return
        for piece in (piece for piece in under if not piece.is_taken and (piece is under[0] or not piece.role)):
            piece.is_taken = True
            statement.values.append(piece)
        if _has_value(statement) and not (under and under[-1].text.rstrip(" m")[-1:].isdigit() and "+" in under[-1].text.rpartition("=")[2]):
            rest = line[line.index(under[-1]) + 1 :][:1] if under else ()
            statement.values += [piece for piece in rest if unit_named(piece.text)]
            return


def _follow_symbols(found: Sequence[Statement], lines: Sequence[Sequence[Piece]]) -> None:
    """A legend may name h1, h2 and H, while a formula elsewhere gives their figures."""
    values: dict[str, Piece] = {}
    pieces = [piece for line in lines for piece in line]
    for place, piece in enumerate(pieces):
        text = piece.text
        for more in pieces[place + 1 :][:6] if "=" in text or _ONLY_SYMBOLS.fullmatch(text) else ():
            if more.role or not (more.text[0] in "=+" or text[-1] in "=+"):
                break
            text += " " + more.text
        sides = [[term.strip() for term in side.split("+")] for side in _BRACKETED.sub("", text).split("=")]
        for names, figures in ((one, other) for one in sides for other in sides[::-1] if len(one) == len(other)):
            for name, figure in zip(names, figures, strict=True):
                if re.fullmatch(_SYMBOL, name) and Piece(figure, piece.cell).is_figure:
                    values.setdefault(name, Piece(figure, piece.cell))
    for statement in (each for each in found if each.role in HEADS and not _has_value(each)):
        line = next(line for line in lines if statement.label in line)
        before = line[: line.index(statement.label)][-1:]
        near = " ".join((statement.cell.text, *(piece.text for piece in (*before, *statement.values[:1]))))
        near = next((part for part in near.split("\n") if statement.label.text in part), near)
        start = near.find(statement.label.text)
        symbols = list(re.finditer(rf"(?<![A-Za-z]){_SYMBOL}(?![A-Za-z\d])", near))
        for symbol in sorted(symbols, key=lambda match: abs(match.end() - start)):
            if symbol[0] in values:
                statement.values.append(values[symbol[0]])
                break


def _figures(
    statement: Statement, above: Sequence[Sequence[Piece]], units: Mapping[SheetCell, Unit]
) -> Iterator[tuple[SheetFigure, str]]:
    """Each with its side. Results come first; then the workings, and what is in brackets."""
    label_unit, pieces = without_unit(statement.label.text)[1], statement.values
    results, workings = [], []
    for place, piece in enumerate(pieces):
        masked = _masked(piece.text) if piece.text.strip("()[] ") and not re.fullmatch(r"\([^()]*\)", piece.text) or place else piece.text
        beside = [unit_named(each.text) for each in (*pieces[place + 1 :][:1], *pieces[:place][-1:])]
        around = "".join(each.text[-1] for each in pieces[:place][-1:]), "".join(each.text[0] for each in pieces[place + 1 :][:1])
        for figure, match in figures_in(piece.text, piece.cell):
            is_alone = not piece.text[: match.start()].strip("=≒ ([") and not piece.text[match.end() :].strip(" )]")
            headings = _headings_over(piece.cell, above) if is_alone and piece.cell is not statement.cell else []
            unit = figure.unit or (next(filter(None, beside), None) if not piece.text[match.end() :].strip() else None)
            unit = unit or label_unit or next(filter(None, (without_unit(text)[1] or unit_named(text) for text in headings)), None)
            before = (around[0] * (not match.start()) + piece.text[: match.start()]).rstrip(" (")[-1:]
            after = (piece.text[match.end() :] or around[1]).lstrip(" )")
            side = "need" if after.startswith("以上") else next(filter(None, (sense("sides", text) for text in headings[:1])), "")
            side = side or _side_by_sign(before, after[:1])
            is_working = masked[match.start()] == "\0" or _OPERATOR.match(before) or _OPERATOR.match(after[:1] if after[1:] or around[1] else "")
            entry = figure._replace(unit=unit or units.get(piece.cell)), side
            (workings if is_working else results).append(entry)
    yield from results
    yield from ((figure, "working") for figure, _ in workings)


def _side_by_sign(before: str, after: str) -> str:
    if before and before in "≦≤<" or after and after in "≧≥>":
        return "have"
    return "need" if before and before in "≧≥>" or after and after in "≦≤<" else ""


def _headings_over(cell: SheetCell, above: Sequence[Sequence[Piece]]) -> list[str]:
    """The words at the top of a column of figures, in a line that has none."""
    for line in above:
        over = [piece for piece in line if piece.cell.overlap(cell.left, cell.right) > (-0.3 if cell.loose else 0.02)]
        if line[0].cell.page != cell.page or cell.y - line[0].cell.y > _MOST_ROWS_TO_HEADING:
            break
        if over and not any(piece.is_figure for piece in over):
            is_heading = len(line) > 1 and not any(piece.is_figure for piece in line) and over[0].cell.right - over[0].cell.left < 3 * (cell.right - cell.left) + 2
            return [piece.text for piece in over] if is_heading else []
    return []

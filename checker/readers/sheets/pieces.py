"""Cuts the text outside a table into labels and values."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.readers.sheets.figures import figures_in, unit_named, without_unit
from checker.readers.sheets.grid import SheetCell, lines_of
from checker.readers.sheets.vocabulary import LONGEST_LABEL, is_blank, mentions, sense

WORDED = frozenset(
    (
        "name",
        "started",
        "submitted",
        "date",
        "system",
        "material",
        "joint",
        "head_type",
        "storeys",
        "use",
        "finish",
        "formula",
    )
)
HEADS = frozenset(("friction", "sum", "hose", "detector", "device", "outlet", "rise", "rise_part", "head", "margin"))
SYMBOL = r"(?:[ΣΔ]?[A-Za-z](?:[a-zA-Z]?\d|[a-z]|max|min)?['′\"]*)"
BRACKETED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")

_BULLET = re.compile(r"^(?:[①-⓿・●○◎■◆◇▼※*#]|\(?[\dア-ンa-z]\)|\d\d?\.(?!\d)|[ア-ン][. ]|注\d?[).:])[\s:…]*")
_FRAMED = re.compile(r"^[\[【〔<《]([^\]】〕>》]{1,20})[\]】〕>》] ?:?")
_ONLY_SYMBOLS = re.compile(rf"[(\[]?(?>(?:{SYMBOL}(?![A-Za-z])|[①-⓿])[ +×=,~)\]]*)+")
_LEADING_SYMBOL = re.compile(
    rf"^\(?{SYMBOL}\)?(?: ?[:=.…] ?| |(?<=[\d)])(?=[^\x00-\x7f]))(?=[^\x00-\x7f]|[A-Za-z]{{3}})"
)
_TRAILING_SYMBOL = re.compile(
    r"(?<=.) ?\(?[①-⓿]\)?$|" rf"(?<=[^\x00-\x7f)]) ?\(?{SYMBOL}\)?$|(?<=[^\x00-\x7f]) {SYMBOL}(?= ?\()| {SYMBOL}$"
)
_LABEL_END = re.compile(
    r"[:=…→]|(?<![A-Za-z\d.第×])[-▲φ]?\d(?![\d.]* ?(?:個|栓|台|基|m|本)?(?:当|あたり|号|次|区[域画]の))"
    r"|(?<=[^\x00-\x7f]) (?=[^ ]{2})"
)
_CLAUSE_START = re.compile(r"[ 、,;/+=≧≦≥≤<>→⇒。×・]+(?=[^\x00-\x7f]|[A-Za-z]\d? ?[:=])")
_UNCHOSEN = re.compile(r"[□☐] ?[^□☐■☑☒✓]*")
_LONGEST_EQUATION = 40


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
        before = BRACKETED.sub("", self.text[: first[1].start()]) if first else ""
        return bool(first and not re.search("[ぁ-鿿]", re.sub("約|各階?|最大|最多|有効|・", "", before)))

    @property
    def is_filler(self) -> bool:
        text = self.text.strip(":=…→()[] ")
        return (
            not text
            or is_blank(text)
            or bool(
                unit_named(text)
                or _ONLY_SYMBOLS.fullmatch(without_unit(self.text)[0].strip(":=…→ "))
                or _ONLY_SYMBOLS.fullmatch(text)
            )
        )


def chosen(text: str) -> str:
    """Of a row of tick boxes, what is ticked."""
    return _UNCHOSEN.sub(" ", text).strip() if re.search("[■☑☒✓]", text) or text[:1] in "□☐" else text


def role_of_label(text: str) -> str:
    if mentions("title", text) or mentions("sentence", text):
        return ""
    words = _TRAILING_SYMBOL.sub("", without_unit(text)[0].strip())
    outside, whole = sense("labels", BRACKETED.sub("", words)), sense("labels", "".join(BRACKETED.findall(words)))
    # 損失水頭(ホース) is the hose's, but 配管損失(アラーム弁を含む) is the pipes'.
    is_vague = outside in ("sum", "device", "highest") or (
        outside == "friction" and not re.search("管|含|除", BRACKETED.sub("", words) + words[-4:])
    )
    return whole if is_vague and whole in HEADS else outside


def masked(text: str) -> str:
    """With what is in brackets hidden, and of the same length."""
    while (hidden := BRACKETED.sub(lambda match: "\0" * len(match[0]), text)) != text:
        text = hidden
    return text


def label_in(text: str) -> tuple[str, str, str]:
    """The role, the label and the rest, if the text begins with a label."""
    bare = _LEADING_SYMBOL.sub("", _BULLET.sub("", _FRAMED.sub(r"\1:", text)))
    ends = [match.start() for match in _LABEL_END.finditer(masked(bare[: 3 * LONGEST_LABEL]))]
    hard = next((end for end in ends if bare[end] != " "), len(bare))
    for end in (*(end for end in ends if end < hard), hard):
        label = re.sub("[はを約]$", "", bare[:end].strip())
        role = role_of_label(label)
        # Words may follow a label of the title block, but a term's label may itself hold spaces.
        if role and (
            end == hard
            or (
                role in (*WORDED, "other")
                and len(label) > 1
                and role_of_label(bare[:hard].strip())
                not in (HEADS if hard < len(bare) else (*HEADS, "each_flow", "count"))
            )
        ):
            return role, label, bare[end:].lstrip(" :…")
    return "", bare[:hard].strip(), bare[hard:].lstrip(" :…")


def pieces_in(cells: Sequence[SheetCell]) -> tuple[list[list[Piece]], dict[str, Piece]]:
    """By line; and the figures that formulas give to symbols such as h1."""
    lines, symbols = lines_of(cells), dict[str, Piece]()
    ordered = [cell for line in lines for cell in line]
    found: dict[SheetCell, list[Piece]] = {}
    for place, cell in enumerate(ordered):
        if cell not in found:
            chain = _chain(ordered[place : place + _LONGEST_EQUATION])
            if terms := _equation(chain, symbols):
                found |= {each: [] for each in chain} | {cell: terms}
            else:
                found[cell] = list(_pieces(cell))
    return [pieces for line in lines if (pieces := [piece for cell in line for piece in found[cell]])], symbols


def _chain(cells: Sequence[SheetCell]) -> list[SheetCell]:
    """A formula may run over several cells and lines."""
    chain = [cells[0]]
    for cell in cells[1:]:
        is_level = cell.y - chain[-1].y < 0.3
        restates = not is_level and "=" in chain[-1].text and re.match(rf"{SYMBOL} ?= ?\d.*\+", cell.text)
        is_part = is_level and (unit_named(cell.text) or (len(chain) == 1 and re.match(rf"{SYMBOL} ?(=|$)", cell.text)))
        if cell.y - chain[-1].y > 2.5 or not (
            cell.text[0] in "=+" or chain[-1].text[-1] in "=+" or restates or is_part
        ):
            break
        chain.append(cell)
    return chain


def _equation(chain: Sequence[SheetCell], symbols: dict[str, Piece]) -> list[Piece]:
    """全揚程 = 配管損失 7.68 + 落差 17.2 + … = 45.48, or its words on one side and its figures on another."""
    sides: list[list[Piece]] = [[Piece("", chain[0])]]
    for cell in chain:
        text = cell.text.replace("\n", " ")
        if cell is not chain[0] and re.match(rf"{SYMBOL} ?= ?\d", text) and sides[1:]:
            text = text[text.index("=") :]
        edges = [-1, *(match.start() for match in re.finditer("[=+≒]", masked(text)))]
        for start, end in zip(edges, [*edges[1:], len(text)], strict=True):
            if start >= 0:
                if text[start] != "+":
                    sides.append([])
                sides[-1].append(Piece("", cell))
            term, more = sides[-1][-1], text[start + 1 : end].strip()
            term.text, term.cell = f"{term.text} {more}".strip(), term.cell if term.text else cell
    for names, figures in ((one, other) for one in sides for other in sides[::-1] if len(one) == len(other)):
        for name, figure in zip(names, figures, strict=True):
            if re.fullmatch(SYMBOL, name.text) and figure.is_figure and not figure.is_filler:
                symbols.setdefault(name.text, Piece(figure.text, figure.cell))
    sums = [side for side in sides if side[1:]]
    worked = next((side for side in sums[::-1] if all(_is_plain(term) for term in side)), None)
    pieces: list[Piece] = []
    for side in sums if sides[1:] else ():
        for place, term in enumerate(side):
            role, label, rest = label_in(term.text)
            if not role and (inner := BRACKETED.search(term.text)):
                role, label, rest = role_of_label(inner[0][1:-1]), inner[0][1:-1], BRACKETED.sub("", term.text)
            value = worked[place] if worked and len(worked) == len(side) else Piece(rest, term.cell)
            if re.search("[ぁ-鿿]", label) and value.is_figure and not value.is_filler and (role in HEADS or not role):
                pieces += [Piece(label, term.cell, role), Piece(value.text, value.cell)]
    role, label, _ = label_in(sides[0][0].text) if not sides[0][1:] else label_in(sides[-1][0].text)
    results = [side[0] for side in sides[1:] if not side[1:] and side[0].is_figure and not side[0].is_filler]
    if not role and ({"rise", "outlet"} & {piece.role for piece in pieces} or sides[0][0].text == "H"):
        role, label = "head", "H"
    if role not in HEADS or not results or not sums or not (pieces or chain[1:] or label == "H"):
        return pieces if len(pieces) > 2 else []
    return [*pieces, Piece(label, chain[0], role), *(Piece(each.text, each.cell) for each in results)]


def _is_plain(term: Piece) -> bool:
    return term.text[:1].isdigit() or (term.text[:1] in "-▲(" and term.is_figure)


def _pieces(cell: SheetCell) -> Iterator[Piece]:
    """One cell may say several things."""
    whole = cell.text.replace("\n", "")
    is_wrapped = not re.search(r"\d.*\n|[:=]", cell.text) and role_of_label(whole)
    for line in [whole] if is_wrapped else cell.text.split("\n"):
        line, start = chosen(line), 0
        for match in _CLAUSE_START.finditer(masked(line)):
            role, _, rest = label_in(line[match.end() :])
            said = _LEADING_SYMBOL.sub("", _BULLET.sub("", line[start : match.end()]))
            has_value = re.search(r"\d|[:=】] ?\S", said)
            says_more = re.match(r"[^:= ]{2,12} ?:|【", line[match.end() :]) or (
                role and role not in WORDED and re.search(r"\d", rest)
            )
            if has_value and says_more and not unit_named(line[match.end() :].partition(" ")[0]):
                yield from _clause(line[start : match.start()] + match[0].strip(" 、,;/。・"), cell)
                start = match.end()
        yield from _clause(line[start:], cell)


def _clause(text: str, cell: SheetCell) -> Iterator[Piece]:
    role, label, rest = label_in(text)
    if mentions("sentence", text) and role not in WORDED and not any(one.unit for one, _ in figures_in(rest, cell)):
        role = rest = ""
    is_unknown_label = (
        rest and re.search("[ぁ-鿿]{2}", label) and Piece(rest, cell).is_figure and text[-len(rest) - 1] in " :"
    )
    if role or (is_unknown_label and not Piece(text, cell).is_figure):
        yield Piece(label, cell, role)
        yield from [Piece(rest, cell)] if rest else ()
    elif text:
        yield Piece(text, cell)

"""Gathers a PDF's letters into cells: by its ruled lines where it has them, and by the gaps where it has not."""

import re
import statistics
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from checker.readers.sheets.forms.pdf import Box, Letter, PrintedPage
from checker.readers.sheets.grid import PAGE_PITCH, Print, SheetCell, SheetPage, lines_of, ordinary
from checker.wording import Text

# In letter sizes.
_ROW, _COLUMN = 1.5, 4.0
_SPACE, _GAP_BETWEEN_RUNS, _GAP_IN_A_RUN, _SPREAD_WORD = 0.18, 0.45, 0.9, 3.2
_MARGIN_PT = 20
_FIGURE = re.compile(r"[-\d.,]+")
_PAGE_NUMBER = re.compile(
    r"[-―ー]\d+[-―ー]|\(?\d+/\d+\)?(?:ページ|頁)?|\d+(?:ページ|頁)|(?:P\.?|Page|No\.)\d+(?:/\d+)?", re.IGNORECASE
)
_LONE_KANJI = re.compile("[【〔(（]?[\u3040-\u9fff](?:[】〕:：].*)?")


@dataclass
class _Phrase:
    text: str
    left: float
    right: float
    baseline: float
    size: float
    line: int

    @property
    def middle(self) -> float:
        return self.baseline - 0.35 * self.size

    @property
    def box(self) -> Box:
        return self.left, self.middle - self.size / 2, self.right, self.middle + self.size / 2


class _Rules:
    def __init__(self, rules: Sequence[Box]) -> None:
        self._upright = [rule for rule in rules if rule[2] - rule[0] < rule[3] - rule[1]]
        self._level = [rule for rule in rules if rule[2] - rule[0] >= rule[3] - rule[1]]
        self._at: dict[int, list[float]] = {}

    def crossing(self, y: float) -> list[float]:
        if round(y) not in self._at:
            self._at[round(y)] = [x for x, top, _, bottom in self._upright if top <= y <= bottom]
        return self._at[round(y)]

    def around(self, phrase: _Phrase) -> Box | None:
        x, y = (phrase.left + phrase.right) / 2, phrase.middle
        sides, levels = self.crossing(y), [at for left, at, right, _ in self._level if left <= x <= right]
        left, right = (
            max((at for at in sides if at < x), default=None),
            min((at for at in sides if at > x), default=None),
        )
        top, bottom = max((at for at in levels if at < y), default=y), min((at for at in levels if at > y), default=y)
        return None if left is None or right is None else (round(left), round(top), round(right), round(bottom))


def typeset(printed: PrintedPage, page: int) -> SheetPage:
    title = Text("sheets.page", page=page + 1)
    if not printed.letters:
        return SheetPage(title, [], Print(0, 0, [], [], printed.is_scan))
    rules, size = _Rules(printed.rules), statistics.median(letter.size for letter in printed.letters)
    phrases = _phrases(printed.letters, rules)
    boxes = [*(phrase.box for phrase in phrases), *printed.rules]
    x0, y0 = (min(box[axis] for box in boxes) - _MARGIN_PT for axis in (0, 1))

    def moved(box: Box) -> Box:
        return box[0] - x0, box[1] - y0, box[2] - x0, box[3] - y0

    cells, runs = [], []
    for group, box, loose in _cells(phrases, rules):
        left, top, right, bottom = moved(box)
        shown = group[0].text + "".join(
            (" " if one.line == other.line else "\n") + other.text for one, other in pairwise(group)
        )
        across, down = (left / size / _COLUMN, right / size / _COLUMN), (top / size / _ROW, bottom / size / _ROW)
        y = (statistics.fmean(phrase.middle for phrase in group) - y0) / size / _ROW
        address, offset = Text("sheets.page_line", page=page + 1, line=group[0].line), page * PAGE_PITCH
        place = (*across, offset + down[0], offset + down[1], sum(across) / 2, offset + y)
        cells.append(SheetCell(shown, ordinary(shown), address, page, *place, loose))
        runs += [(cells[-1], phrase.text, moved(phrase.box)) for phrase in group]
    width, height = (max(moved(box)[axis] for box in boxes) + _MARGIN_PT for axis in (2, 3))
    looks = Print(width, height, runs, [moved(rule) for rule in printed.rules], printed.is_scan)
    lines = lines_of(cell for cell in cells if cell.text)
    margins = [line for line in (*lines[:1], *lines[-1:]) if _is_page_number(line, page + 1)]
    return SheetPage(title, [cell for line in lines if line not in margins for cell in line], looks)


def _is_page_number(line: Sequence[SheetCell], number: int) -> bool:
    text = "".join(cell.text for cell in line).replace(" ", "")
    return all(cell.loose for cell in line) and bool(_PAGE_NUMBER.fullmatch(text) or text == str(number))


def _phrases(letters: Sequence[Letter], rules: _Rules) -> list[_Phrase]:
    lines: list[list[Letter]] = []
    for letter in sorted(letters, key=lambda letter: letter.baseline):
        if lines and letter.baseline - lines[-1][0].baseline < 0.3 * max(letter.size, lines[-1][0].size):
            lines[-1].append(letter)
        else:
            lines.append([letter])
    phrases: list[_Phrase] = []
    for number, line in enumerate(lines, 1):
        words = _words(line, number)
        phrases.append(words[0][0])
        for (last, last_run), (word, run) in pairwise(words):
            gap = (word.left - last.right) / word.size
            is_ruled_off = any(last.right - 1 <= x <= word.left + 1 for x in rules.crossing(word.middle))
            are_figures = gap > _SPACE and _FIGURE.fullmatch(last.text) and _FIGURE.fullmatch(word.text)
            is_spread = all(_LONE_KANJI.fullmatch(one.text) for one in (last, word)) and gap < _SPREAD_WORD
            is_near = -0.5 < gap < (_GAP_IN_A_RUN if run == last_run else _GAP_BETWEEN_RUNS)
            if is_ruled_off or are_figures or not (is_near or is_spread):
                phrases.append(word)
            else:
                text = phrases[-1].text + (" " if gap > _SPACE else "") + word.text
                phrases[-1] = _Phrase(text, phrases[-1].left, word.right, word.baseline, word.size, number)
    return phrases


def _words(line: Sequence[Letter], number: int) -> list[tuple[_Phrase, int]]:
    """Letters of one run with no space between them. Bold type is sometimes printed twice over."""
    words: list[tuple[_Phrase, int]] = []
    last_of_run: dict[int, _Phrase] = {}
    seen: set[tuple[str, int]] = set()
    for letter in sorted(line, key=lambda letter: letter.left):
        marks = [(letter.text, round(letter.left / letter.size * 8) + step) for step in (0, -1)]
        if seen.isdisjoint(marks):
            seen.add(marks[0])
            word = last_of_run.get(letter.run)
            if word and letter.left - word.right < _SPACE * letter.size:
                word.text, word.right = word.text + letter.text, letter.right
            else:
                word = last_of_run[letter.run] = _Phrase(*letter[:5], number)
                words.append((word, letter.run))
    return words


def _cells(phrases: Sequence[_Phrase], rules: _Rules) -> list[tuple[list[_Phrase], Box, bool]]:
    """The phrases in a ruled box are one cell, unless the box is a frame, or its row holds several rows of figures."""
    boxed: defaultdict[Box | None, list[_Phrase]] = defaultdict(list)
    for phrase in phrases:
        boxed[rules.around(phrase)].append(phrase)
    unruled_rows = {
        (box[1], box[3])
        for box, group in boxed.items()
        if box and len({phrase.line for phrase in group if _FIGURE.fullmatch(phrase.text)}) > 1
    }
    cells: list[tuple[list[_Phrase], Box, bool]] = []
    for box, group in boxed.items():
        is_stack = len({phrase.line for phrase in group}) == len(group)
        if box is None or not (is_stack or (len(group) <= 2 and not any(_FIGURE.match(one.text) for one in group))):
            cells += [([phrase], phrase.box, True) for phrase in group]
        elif (box[1], box[3]) in unruled_rows or not box[1] < group[0].middle - 1 < group[-1].middle + 1 < box[3]:
            cells += [([phrase], (box[0], phrase.box[1], box[2], phrase.box[3]), False) for phrase in group]
        else:
            cells.append((group, box, False))
    return cells

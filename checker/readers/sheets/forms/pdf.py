"""The letters and ruled lines of a PDF, turned upright."""

import ctypes
import math
import threading
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import pypdfium2
from pypdfium2 import raw

from checker.errors import refusal
from checker.files import Source
from checker.readers import limits
from checker.wording import Text

Box = tuple[float, float, float, float]

_MOST_PAGES = 300
_MOST_LETTERS = 500_000
# A page with more is a drawing, and its lines rule no table.
_MOST_OBJECTS = 20_000
_STRAIGHT_PT = 0.6
_SHORTEST_RULE_PT = 4
# PDFium may be used by only one thread at a time.
_LOCK = threading.Lock()


class Letter(NamedTuple):
    """In points from the top left. Letters that were set together share a `run`."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    run: int


class PrintedPage(NamedTuple):
    """A scan is a picture with no text but what a machine has read from it."""

    letters: list[Letter]
    rules: list[Box]
    is_scan: bool


def printed_pages(source: Source) -> list[PrintedPage]:
    with _LOCK:
        try:
            document = pypdfium2.PdfDocument(source.content)
        except pypdfium2.PdfiumError as error:
            is_locked = error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
            raise refusal(source.name, Text("input.encrypted" if is_locked else "input.damaged")) from error
        try:
            limits.check_count(source.name, Text("sheets.pages"), len(document), _MOST_PAGES)
            pages, letters = [], 0
            for page in document:
                text = page.get_textpage()
                letters += text.count_chars()
                limits.check_count(source.name, Text("sheets.letters"), letters, _MOST_LETTERS)
                pages.append(_printed(page, text))
                page.close()
            return pages
        except pypdfium2.PdfiumError as error:
            raise limits.damaged(source.name) from error
        finally:
            document.close()


def _printed(page: Any, text: Any) -> PrintedPage:
    found = list(_letters(text))
    turns = Counter(turn for turn, *_ in found).most_common(1)[0][0] if found else 0

    def upright(x: float, y: float) -> tuple[float, float]:
        return ((x, -y), (y, x), (-x, y), (-y, -x))[turns]

    letters = []
    for _, letter, origin, box, size, run in found:
        ends = upright(box[0], box[1])[0], upright(box[2], box[3])[0]
        letters.append(Letter(letter, min(ends), max(ends), upright(*origin)[1], size, run))
    rules, has_picture, is_hidden = list[Box](), False, False
    for count, part in enumerate(page.get_objects(max_depth=6)):
        if count > _MOST_OBJECTS:
            rules = []
            break
        has_picture |= part.type == raw.FPDF_PAGEOBJ_IMAGE
        if part.type == raw.FPDF_PAGEOBJ_TEXT:
            is_hidden |= raw.FPDFTextObj_GetTextRenderMode(part.raw) == raw.FPDF_TEXTRENDERMODE_INVISIBLE
        for start, end in _strokes(part) if part.type == raw.FPDF_PAGEOBJ_PATH else ():
            (left, right), (top, bottom) = map(sorted, zip(upright(*start), upright(*end), strict=True))
            thickness, length = sorted((right - left, bottom - top))
            if thickness < _STRAIGHT_PT and length > _SHORTEST_RULE_PT:
                rules.append((left, top, right, bottom))
    return PrintedPage(letters, rules, has_picture and (is_hidden or not letters))


def _letters(text: Any) -> Iterator[tuple[int, str, tuple[float, float], Box, float, int]]:
    """Each with the quarter turns of its direction, its origin, box, size and run."""
    x, y, matrix, box = ctypes.c_double(), ctypes.c_double(), raw.FS_MATRIX(), raw.FS_RECTF()
    for index in range(text.count_chars()):
        code = raw.FPDFText_GetUnicode(text.raw, index)
        letter = chr(code) if 0 < code < 0xD800 or 0xE000 <= code <= 0x10FFFF else "\ufffd"
        # PDFium marks a hyphen at the end of a line with a control character.
        letter = "-" if letter in "\x02\ufffe" else letter
        if letter.isspace() or not raw.FPDFText_GetLooseCharBox(text.raw, index, box):
            continue
        raw.FPDFText_GetCharOrigin(text.raw, index, x, y)
        raw.FPDFText_GetMatrix(text.raw, index, matrix)
        size = abs(raw.FPDFText_GetFontSize(text.raw, index)) * math.hypot(matrix.c, matrix.d)
        edges = (box.left, box.bottom, box.right, box.top)
        if size > 0 and math.isfinite(size + x.value + y.value + matrix.a + matrix.b + sum(edges)):
            run = ctypes.cast(raw.FPDFText_GetTextObject(text.raw, index), ctypes.c_void_p).value or 0
            turn = round(math.atan2(matrix.b, matrix.a) / (math.pi / 2)) % 4
            yield turn, letter, (x.value, y.value), edges, size, run


def _strokes(path: Any) -> Iterator[tuple[tuple[float, float], tuple[float, float]]]:
    """The straight pieces of a path. A filled area counts only if it is as thin as a line."""
    matrix, outer = path.get_matrix(), path.container
    while outer is not None:
        matrix, outer = matrix.multiply(outer.get_matrix()), outer.container
    fill, stroked, x, y = ctypes.c_int(), ctypes.c_int(), ctypes.c_float(), ctypes.c_float()
    raw.FPDFPath_GetDrawMode(path.raw, fill, stroked)
    figures: list[list[tuple[float, float]]] = []
    for index in range(min(raw.FPDFPath_CountSegments(path.raw), _MOST_OBJECTS)):
        segment = raw.FPDFPath_GetPathSegment(path.raw, index)
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        if not figures or raw.FPDFPathSegment_GetType(segment) != raw.FPDF_SEGMENT_LINETO:
            figures.append([])
        figures[-1].append(matrix.on_point(x.value, y.value))
    for points in figures:
        if stroked.value or min(max(axis) - min(axis) for axis in zip(*points, strict=True)) < _SHORTEST_RULE_PT:
            yield from pairwise(points)

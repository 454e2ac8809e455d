"""The looks of an .xlsx file's cells: its styles, conditional formats and runs of text."""

import re
from collections.abc import Iterator

from lxml import etree
from openpyxl.styles.colors import COLOR_INDEX
from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils.cell import get_column_letter, range_boundaries

from checker.readers.workbook.formulas import CellFormula
from checker.readers.workbook.number_formats import number_format
from checker.readers.workbook.package import is_on
from checker.readers.workbook.worksheet import CellLook, ConditionalLook, TextRun

LAST_ROW, LAST_COLUMN = 2**20, 2**14
# Japanese Excel's own date and time formats, which it names by number alone.
_BUILT_IN = {**BUILTIN_FORMATS, **dict.fromkeys([*range(27, 37), *range(50, 59)], "yyyy/m/d")}
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_WHITE, _BLACK = "FFFFFF", "000000"
_CELL_TESTS = {
    "equal": "{cell}=({0})", "notEqual": "{cell}<>({0})",
    "lessThan": "{cell}<({0})", "lessThanOrEqual": "{cell}<=({0})",
    "greaterThan": "{cell}>({0})", "greaterThanOrEqual": "{cell}>=({0})",
    "between": "AND({cell}>=({0}),{cell}<=({1}))", "notBetween": "OR({cell}<({0}),{cell}>({1}))",
}  # fmt: skip


class BookLooks:
    """`of_cells` has the styles that are not plain, by the number that a cell names."""

    def __init__(self, styles: etree._Element | None = None) -> None:
        def listed(path: str) -> list[etree._Element]:
            return [] if styles is None else styles.findall(path)

        def part(parts: list[etree._Element], style: etree._Element, attribute: str) -> etree._Element | None:
            index = int(style.get(attribute, "0"))
            return parts[index] if 0 <= index < len(parts) else None

        own = {int(code.get("numFmtId", "")): code.get("formatCode", "") for code in listed("{*}numFmts/*")}
        codes = _BUILT_IN | own
        fonts, fills, borders = listed("{*}fonts/*"), listed("{*}fills/*"), listed("{*}borders/*")
        looks = (
            _look(
                codes.get(int(style.get("numFmtId", "0")), ""),
                part(fonts, style, "fontId"),
                part(fills, style, "fillId"),
                part(borders, style, "borderId"),
            )
            for style in listed("{*}cellXfs/{*}xf")
        )
        self.of_cells = {str(index): look for index, look in enumerate(looks) if not look.is_plain}
        self._of_conditions = {str(index): _conditional_look(each) for index, each in enumerate(listed("{*}dxfs/*"))}

    def conditions(self, formatting: etree._Element) -> Iterator[ConditionalLook]:
        """Those of a `conditionalFormatting` element that do more than colour, in its older or its newer form."""
        for rule in formatting.iterfind("{*}cfRule"):
            own = rule.find("{*}dxf")
            look = self._of_conditions.get(rule.get("dxfId", "")) if own is None else _conditional_look(own)
            if look is None or look.is_plain:
                continue
            bounds = map(range_boundaries, (formatting.get("sqref") or formatting.findtext("{*}sqref") or "").split())
            areas = [(left or 1, top or 1, right or LAST_COLUMN, end or LAST_ROW) for left, top, right, end in bounds]
            origin = min((top for _, top, *_ in areas), default=1), min((left for left, *_ in areas), default=1)
            texts = [each.text or "" for each in (*rule.iterfind("{*}formula"), *rule.iterfind("{*}f"))]
            text = texts[0] if len(texts) == 1 and rule.get("type") not in ("top10", "aboveAverage") else ""
            if rule.get("type") == "cellIs":
                cell = f"{get_column_letter(origin[1])}{origin[0]}"
                text = _CELL_TESTS.get(rule.get("operator", ""), "").format(*texts, "", "", cell=cell)
            yield from (ConditionalLook(area, CellFormula(text, origin) if text else None, look) for area in areas)


def text_of(item: etree._Element) -> str | tuple[TextRun, ...]:
    """A string, or its runs if they have fonts of their own. Japanese Excel keeps furigana beside them."""
    if len(item) == 1 and item[0].tag.endswith("}t"):
        return unescaped(item[0].text or "")
    runs = [TextRun(unescaped(each.text or "")) for each in item.iterfind("{*}t")]
    for run in item.iterfind("{*}r"):
        font, text = run.find("{*}rPr"), unescaped(run.findtext("{*}t") or "")
        is_raised = any(each.get("val") != "baseline" for each in run.iterfind("{*}rPr/{*}vertAlign"))
        runs.append(TextRun(text, None if font is None else _is_struck(font), is_raised))
    return tuple(runs) if any(run.is_struck is not None for run in runs) else "".join(run.text for run in runs)


def unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    units = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _look(
    code: str, font: etree._Element | None, fill: etree._Element | None, border: etree._Element | None
) -> CellLook:
    is_crossed = (is_on(border, "diagonalUp") or is_on(border, "diagonalDown")) and any(
        line.get("style", "none") != "none" for line in (() if border is None else border.iterfind("{*}diagonal"))
    )
    pattern = None if fill is None else fill.find("*")
    if pattern is None or (pattern.get("patternType", "none") == "none" and pattern.tag.endswith("patternFill")):
        ground = _WHITE
    else:
        ground = _colour(pattern.find("{*}fgColor"), "") if pattern.get("patternType") == "solid" else ""
    ink = _colour(None if font is None else font.find("{*}color"), _BLACK)
    return CellLook(number_format(code), _is_struck(font), is_crossed, ink == ground)


def _conditional_look(changes: etree._Element) -> CellLook:
    code, ink = changes.find("{*}numFmt"), _colour(changes.find("{*}font/{*}color"), "")
    return CellLook(
        number_format("" if code is None else code.get("formatCode", "")),
        _is_struck(changes.find("{*}font")),
        is_unseen=ink == _colour(changes.find("{*}fill/{*}patternFill/{*}bgColor"), _WHITE),
    )


def _is_struck(font: etree._Element | None) -> bool:
    return font is not None and is_on(font.find("{*}strike"), "val", default=True)


def _colour(colour: etree._Element | None, default: str) -> str:
    """In a form that is the same for the same colour. Nearly every theme begins with white and black."""
    if colour is None:
        return default
    index, theme = int(colour.get("indexed", "-1")), colour.get("theme")
    name = COLOR_INDEX[index][2:] if 0 <= index < len(COLOR_INDEX) else colour.get("rgb", default)[-6:].upper()
    name = name if theme is None else {"0": _WHITE, "1": _BLACK}.get(theme, f"theme {theme}")
    return f"{name} {tint:.2f}" if (tint := float(colour.get("tint", "0"))) else name

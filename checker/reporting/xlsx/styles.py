"""How cells look. The colours are those of the HTML report."""

from dataclasses import dataclass, replace
from typing import Any

_INK, _MUTED, _RULE, _WASH, _ACCENT = "#1B2430", "#55616F", "#8793A1", "#F3F5F8", "#17508F"
# A sign goes with each colour, for those who print in black.
_TONES = {
    "fail": ("×", "#B3261E", "#FDF0EE"),
    "review": ("△", "#855400", "#FFF7E3"),
    "unchecked": ("?", "#54489A", "#F3F1FB"),
    "pass": ("○", "#1C6B3C", "#EDF7F0"),
    "not_applicable": ("–", _MUTED, _WASH),
}


@dataclass(frozen=True)
class Style:
    size: int = 9
    bold: bool = False
    colour: str = _INK
    fill: str | None = None
    boxed: bool = True
    align: str = "left"
    digits: str = ""

    def properties(self) -> dict[str, Any]:
        return {
            "font_size": self.size,
            "bold": self.bold,
            "font_color": self.colour,
            "align": self.align,
            "valign": "vcenter",
            "text_wrap": True,
            # `_ ` leaves the width of a space between a figure and the border.
            "num_format": ";".join(f"{part}_ " for part in self.digits.split(";")) if self.digits else "General",
            **({"bg_color": self.fill} if self.fill else {}),
            **({"border": 1, "border_color": _RULE} if self.boxed else {}),
        }


TEXT = Style()
CENTRED = Style(align="center")
LABEL = Style(fill=_WASH)
HEADER = Style(bold=True, fill=_WASH, align="center")
TITLE = Style(size=15, bold=True, boxed=False)
HEADING = Style(size=11, bold=True, boxed=False)
PROSE = Style(boxed=False)
NOTE = Style(colour=_MUTED, boxed=False)

VALUE = Style(align="right")
FIGURE = replace(VALUE, digits="0.00")
FINE = replace(VALUE, digits="0.000")
FLOW = replace(VALUE, digits="0.0")
SIGNED = replace(VALUE, digits="+0.00;-0.00;0.00")
TOTAL = replace(FIGURE, bold=True, fill=_WASH)
TOTAL_LABEL = Style(bold=True, fill=_WASH)
# What the formulas read is blue, as is usual in a workbook.
GIVEN = replace(VALUE, colour=_ACCENT, digits="0.00#")
GIVEN_FLOW = replace(GIVEN, digits="0.0")
GIVEN_HEAD = replace(GIVEN, digits="0.00")


def showing(places: int) -> Style:
    return replace(VALUE, digits=f"{0:.{places}f}")


def toned(status: str, size: int = 9) -> Style:
    _, colour, fill = _TONES[status]
    return Style(size=size, bold=True, colour=colour, fill=fill, align="center")


def sign(status: str) -> str:
    return _TONES[status][0]

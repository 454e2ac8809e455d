"""What the reading has to say of itself, and the cell that each value came from."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from checker.errors import Where
from checker.readers.sheets.figures import SheetFigure
from checker.readers.sheets.grid import SheetCell
from checker.submission.models import ImportNoteKind
from checker.wording import LANGUAGES, Text, number

_LONGEST_QUOTE = 40


class CellOrigin(NamedTuple):
    """A cell, and how a value in the submission's units would be written in it: (value - offset) / scale."""

    cell: SheetCell
    scale: float = 1.0
    offset: float = 0.0
    step: float = 0.01

    def written(self, value: float) -> str:
        places = next(places for places in range(7) if self.step * 10**places > 0.99)
        own = (value - self.offset) / self.scale
        return number(own, min(max(places, 2 if abs(own) > 0.5 else 4), 4 if abs(own) > 0.01 else 6))


def origin_of(found: SheetFigure | SheetCell) -> CellOrigin:
    if isinstance(found, SheetCell):
        return CellOrigin(found.own)
    return CellOrigin(found.cell, found.scale, found.offset, abs(found.step / found.scale))


class SheetRemark(NamedTuple):
    """It is dropped if the user supplies the field that it is `about`. `right` is what the cell should hold."""

    kind: ImportNoteKind
    words: Text
    cell: SheetCell | None
    about: str
    right: str

    def as_data(self) -> dict[str, Any]:
        text = {lang: self.words.render(lang) for lang in LANGUAGES}
        address = self.cell and self.cell.address
        subject = {"subject": address if isinstance(address, str) else address.render("en")} if address else {}
        return {"kind": self.kind, **subject, "text": text}


@dataclass
class Trail:
    # Each once, in the order of saying.
    remarks: dict[SheetRemark, None] = field(default_factory=dict)
    origins: dict[Where, list[CellOrigin]] = field(default_factory=dict)

    def remark(
        self, kind: ImportNoteKind, key: str, cell: SheetCell | None = None, /, about: str = "", **values: object
    ) -> None:
        if cell:
            cell = cell.own
            shown = " ".join(cell.shown.split())
            values = {"text": shown if len(shown) <= _LONGEST_QUOTE else f"{shown[:_LONGEST_QUOTE]}…", **values}
        self.say(kind, Text(f"sheets.{key}", **values), cell, about)

    def say(self, kind: ImportNoteKind, words: Text, cell: SheetCell | None = None, about: str = "") -> None:
        placed = Text("sheets.at", cell=cell.address, words=words) if cell else words
        self.remarks.setdefault(SheetRemark(kind, placed, cell, about, str(words.values.get("right", ""))))

    def unaccounted(self, cell: SheetCell) -> None:
        if cell.unreadable:
            self.remark("unclear", "unreadable", cell, cause=cell.unreadable)
        else:
            self.remark("unclear", "unaccounted", cell)

    def discrepancy(self, key: str, stated: SheetFigure, worked: float) -> None:
        origin = origin_of(stated)
        self.remark(
            "discrepancy",
            f"differs.{key}",
            stated.cell,
            stated=origin.written(stated.value),
            right=origin.written(worked),
        )

    def put(self, data: dict[str, Any], at: Where, path: str, value: object, *found: SheetFigure | SheetCell) -> None:
        """Sets a field of `data`, which lies `at` that place in the submission."""
        *owners, name = path.split(".")
        for owner in owners:
            data = data.setdefault(owner, {})
        data[name] = value
        if found:
            self.origins[*at, *owners, name] = [origin_of(each) for each in found]

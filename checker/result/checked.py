"""What a report is made from."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from checker.result.cells import CellMark
from checker.result.models import Result
from checker.submission.models import Submission

if TYPE_CHECKING:
    from checker.readers.sheets.reading import HandedIn


class MarkedSheet(NamedTuple):
    """A contractor's own sheet, and the marks on it by the key of each finding."""

    handed_in: "HandedIn"
    marks: Mapping[str | None, Sequence[CellMark]]


class Checked(NamedTuple):
    """Of a file with several systems this is the worst, and `others` are the rest."""

    submission: Submission
    result: Result
    sheet: MarkedSheet | None = None
    others: Sequence["Checked"] = ()

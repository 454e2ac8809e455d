"""A result as a report, in each format."""

import importlib
from collections.abc import Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from checker.result.checked import Checked, MarkedSheet
    from checker.result.models import Result
    from checker.submission.models import Submission

# The suffix of each format's files. A format's module, named after it, has `report(systems) -> bytes`.
SUFFIXES = {"text": ".txt", "json": ".json", "html": ".html", "xlsx": ".xlsx", "md": ".md"}


def render(
    form: str,
    submission: "Submission",
    result: "Result",
    sheet: "MarkedSheet | None" = None,
    others: Sequence["Checked"] = (),
) -> bytes:
    """The report of a `Checked`, in the language of its result."""
    from checker.result.checked import Checked

    if form == "json":
        return result.to_json().encode()
    content: bytes = importlib.import_module(f"{__name__}.{form}").report([Checked(submission, result, sheet), *others])
    return content

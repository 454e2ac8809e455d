"""A result as a report, in each format."""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from checker.result.models import Result
    from checker.submission.models import Submission

# The suffix of each format's files. A format's module, named after it, has `report(submission, result) -> bytes`.
SUFFIXES = {"text": ".txt", "json": ".json", "html": ".html", "xlsx": ".xlsx", "md": ".md"}


def render(form: str, submission: "Submission", result: "Result") -> bytes:
    """The report, in the language of the result."""
    if form == "json":
        return result.to_json().encode()
    content: bytes = importlib.import_module(f"{__name__}.{form}").report(submission, result)
    return content

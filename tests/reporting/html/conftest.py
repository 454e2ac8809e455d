import lxml.html
import pytest

from checker.reporting import render
from tests.support.reported import checked


@pytest.fixture
def report():
    """Parses the report of a design, or of a submission and its result."""

    def parsed(design, result=None):
        return lxml.html.fromstring(render("html", *((design, result) if result else checked(design))).decode())

    return parsed

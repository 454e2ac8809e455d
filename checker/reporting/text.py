"""The report for a terminal."""

from collections import Counter
from collections.abc import Sequence

from checker.reporting.figures import highest_line
from checker.reporting.problems import advice_of, place_of, systems_line
from checker.reporting.templates import environment
from checker.reporting.view import ReportView
from checker.result.checked import Checked


def report(systems: Sequence[Checked]) -> bytes:
    return "\n\n".join(_system(ReportView(each)) for each in systems).encode()


def _system(design: ReportView) -> str:
    result = design.result
    template = environment(result.language).get_template("text/check.txt.j2")
    return template.render(
        design=design,
        result=result,
        advice_of=advice_of,
        highest_line=highest_line,
        systems_line=systems_line(result),
        passes=Counter(finding.rule for finding in result.findings if finding.status == "pass"),
        place=lambda finding: place_of(finding, result.language),
    )

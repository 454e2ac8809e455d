"""The report for a terminal."""

from collections import Counter
from collections.abc import Sequence

from checker.reporting.decided import DecisionsView
from checker.reporting.figures import heads_line, highest_line
from checker.reporting.particulars import particulars_of
from checker.reporting.problems import advice_of, place_of, problems_of, rule_counts, systems_line
from checker.reporting.templates import environment
from checker.result.checked import Checked


def report(systems: Sequence[Checked]) -> bytes:
    return "\n\n".join(_system(each) for each in systems).encode()


def _system(checked: Checked) -> str:
    result = checked.result
    template = environment(result.language).get_template("text/check.txt.j2")
    return template.render(
        result=result,
        decisions=DecisionsView(result),
        particulars=particulars_of(checked.submission, result.language),
        problems=problems_of(result),
        advice_of=advice_of,
        heads_line=heads_line,
        highest_line=highest_line,
        systems_line=systems_line(result),
        counts=rule_counts(result),
        passes=Counter(finding.rule for finding in result.findings if finding.status == "pass"),
        place=lambda finding: place_of(finding, result.language),
    )

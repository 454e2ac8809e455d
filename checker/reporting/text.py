"""The report for a terminal."""

from collections import Counter

from checker.reporting.figures import heads_line, highest_line
from checker.reporting.problems import advice_of, place_of, problems_of, rule_counts
from checker.reporting.templates import environment
from checker.result.models import Result
from checker.submission.models import Submission


def report(submission: Submission, result: Result) -> bytes:
    template = environment(result.language).get_template("text/check.txt.j2")
    return template.render(
        result=result,
        problems=problems_of(result),
        advice_of=advice_of,
        heads_line=heads_line,
        highest_line=highest_line,
        counts=rule_counts(result),
        passes=Counter(finding.rule for finding in result.findings if finding.status == "pass"),
        place=lambda finding: place_of(finding, result.language),
    ).encode()

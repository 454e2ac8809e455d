"""The list of corrections (指摘事項) in Markdown, to paste into a letter."""

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

from checker.reporting.problems import Correction, place_of, systems_line
from checker.reporting.templates import environment
from checker.reporting.view import ReportView
from checker.result.checked import Checked
from checker.result.models import Finding
from checker.wording import printable

_MOST_IN_FULL = 20
_ENTITIES = {"<": "&lt;", ">": "&gt;", "&": "&amp;"}
# Only what could become markup or a link, since the text is often pasted as it is: x_m stays x_m.
_MARKUP = re.compile(r"[\\`*\[\]<>|~#$@]|&(?=#?\w+;)|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.", re.IGNORECASE)

Advice = tuple[Literal["cause", "remedy"], str]


class ToldCorrection(NamedTuple):
    """A problem as it is told: some findings in full, the rest by place, and once the advice that all share."""

    problem: Correction
    in_full: list[tuple[Finding, list[Advice]]]
    rest: list[Finding]
    shared: list[Advice]


def report(systems: Sequence[Checked]) -> bytes:
    return "\n".join(_system(ReportView(each)) for each in systems).encode()


def _system(design: ReportView) -> str:
    result = design.result
    template = environment(result.language, plain).get_template("md/corrections.md.j2")
    return template.render(
        result=result,
        design=design,
        systems_line=systems_line(result),
        items=[_item(problem) for problem in design.problems],
        place=lambda finding: place_of(finding, result.language),
    )


def plain(value: object) -> object:
    if not isinstance(value, str):
        return value
    return _MARKUP.sub(lambda match: _ENTITIES.get(match[0], "\\" + match[0]), printable(value))


def _item(problem: Correction) -> ToldCorrection:
    findings = problem.findings
    shared = [advice for advice in _advice(findings[0]) if all(advice in _advice(other) for other in findings)]
    item = ToldCorrection(problem, [], [], shared)
    for index, finding in enumerate(findings):
        own = [advice for advice in _advice(finding) if advice not in shared]
        if index < _MOST_IN_FULL or own:
            item.in_full.append((finding, own))
        else:
            item.rest.append(finding)
    return item


def _advice(finding: Finding) -> list[Advice]:
    both: list[Advice] = [("cause", finding.cause or ""), ("remedy", finding.remedy or "")]
    return [advice for advice in both if advice[1]]

"""The report as one HTML file, which has no script and needs no network."""

from functools import cache, partial

import jinja2
from markupsafe import Markup

from checker.law.constants import FORMULAS, METRES_PER_MPA, SPLASH
from checker.reporting.figures import highest_line, printed, signed
from checker.reporting.html import findings
from checker.reporting.html.charts.route import route_chart
from checker.reporting.html.charts.supply import supply_chart
from checker.reporting.html.drawing import drawings_of
from checker.reporting.problems import advice_of, place_of, rule_counts
from checker.reporting.sheet import sheets_of
from checker.reporting.templates import environment
from checker.reporting.view import ReportView, place_in_drawing
from checker.reporting.zones import zones_of
from checker.result.models import Result
from checker.submission.models import Submission
from checker.wording import Language, printable


def report(submission: Submission, result: Result) -> bytes:
    design = ReportView(submission, result)
    page = _environment(result.language).get_template("html/report.html.j2")
    return page.render(
        design=design,
        submission=submission,
        result=result,
        calculation=result.calculation,
        counts=rule_counts(result),
        rules=findings.rule_rows(design),
        sheets=sheets_of(design),
        zones=zones_of(design),
        drawings=drawings_of(design),
        charts=list(filter(None, (supply_chart(design), route_chart(design)))),
    ).encode()


@cache
def _environment(lang: Language) -> jinja2.Environment:
    made = environment(lang, None).overlay(finalize=_visible, bytecode_cache=None)
    made.filters = made.filters | {"signed": signed, "printed": printed, "css_string": _css_string}
    made.globals = made.globals | {
        "place_of": partial(place_of, lang=lang),
        "place_in_drawing": place_in_drawing,
        "advice_of": advice_of,
        "highest_line": highest_line,
        "has_figures": findings.has_figures,
        "value_and_limit": partial(findings.value_and_limit, lang=lang),
        "most_places": findings.MOST_PLACES,
        "most_passes": findings.MOST_PASSES,
        "formulas": FORMULAS,
        "manual": SPLASH,
        "metres_per_mpa": METRES_PER_MPA,
    }
    return made


def _visible(value: object) -> object:
    """Spells out control characters and direction overrides, with which a name could pose as other text."""
    return printable(value) if type(value) is str and not value.isprintable() else value


def _css_string(text: str) -> Markup:
    return Markup('"{}"').format("".join(f"\\{ord(letter):06x}" for letter in printable(text)))

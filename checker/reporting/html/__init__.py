"""The report as one HTML file, which has no script and needs no network."""

import re
from collections.abc import Sequence
from functools import cache, partial

import jinja2
from markupsafe import Markup

from checker.law.constants import FORMULAS, METRES_PER_MPA, SPLASH
from checker.reporting.applied import rule_rows
from checker.reporting.figures import highest_line, printed, signed
from checker.reporting.handed_in import HandedInView
from checker.reporting.html import findings
from checker.reporting.html.cells import SheetCells
from checker.reporting.html.charts.route import route_chart
from checker.reporting.html.charts.supply import supply_chart
from checker.reporting.html.drawing import drawings_of
from checker.reporting.problems import advice_of, place_of
from checker.reporting.sheet import sheets_of
from checker.reporting.templates import environment
from checker.reporting.view import ReportView, place_in_drawing
from checker.reporting.zones import zones_of
from checker.result.checked import Checked
from checker.wording import Language, printable

# In a tag, a name that belongs to one system's part of the page. The symbols are shared.
_OWN_NAME = re.compile(r'(\sid="|\shref="#(?!symbol-)|\stype="radio" name=")(?=[^<>]*>)')


def report(systems: Sequence[Checked]) -> bytes:
    result, prefixes = systems[0].result, ["", *(f"system{number}-" for number in range(2, len(systems) + 1))]
    contents = [(f"system-{number}", each.result) for number, each in enumerate(systems, 1)] if systems[1:] else []
    papers = [_paper(each) for each in systems]
    # On Markup, a substitution would escape the quotes that it copies.
    papers[1:] = [
        Markup(_OWN_NAME.sub(rf"\1{prefix}", str(paper)))
        for prefix, paper in zip(prefixes[1:], papers[1:], strict=True)
    ]
    page = html_environment(result.language).get_template("html/report.html.j2")
    return page.render(result=result, papers=papers, contents=contents).encode()


def _paper(checked: Checked) -> Markup:
    design, result = ReportView(checked), checked.result
    sheets = sheets_of(design)
    paper = html_environment(result.language).get_template("html/system.html.j2")
    return Markup(
        paper.render(
            design=design,
            submission=checked.submission,
            result=result,
            calculation=result.calculation,
            rules=rule_rows(design),
            handed_in=HandedInView(design),
            sheets=sheets,
            cells=SheetCells(design, sheets),
            zones=zones_of(design),
            drawings=drawings_of(design),
            charts=list(filter(None, (supply_chart(design), route_chart(design)))),
        )
    )


@cache
def html_environment(lang: Language) -> jinja2.Environment:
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

"""The calculation sheet (配管摩擦損失計算書) that a contractor hands in. readers/sheets/hand_in/ reads it back."""

from checker.facts.design import DesignFacts
from checker.hydraulics.analysis import analyse
from checker.reporting.hand_in.contents import written
from checker.reporting.hand_in.outputs import as_html, as_workbook
from checker.reporting.hand_in.routes import routes_of
from checker.result.checked import Checked
from checker.rulebook.book import RuleBook
from checker.wording import Language


def hand_in_sheet(form: str, checked: Checked, book: RuleBook, lang: Language, author: str | None = None) -> bytes:
    """As `xlsx` or `html`, with a worksheet for each system and valve unit. `book` is what it was checked by.

    Raises `InputError` where a loss on the route is not known.
    """
    papers = []
    for each in (checked, *checked.others):
        facts = DesignFacts(analyse(each.submission, book.practice_for(each.submission)))
        papers += [written(facts, routes, book, lang, author) for routes in routes_of(facts, each.result.input.name)]
    return (as_html if form == "html" else as_workbook)(papers, checked.result)

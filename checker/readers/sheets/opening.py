"""Opens a file in whichever form it has, unless it is in haikan's own."""

from collections.abc import Sequence

from checker.errors import InputError, cause_keys
from checker.files import Source
from checker.readers import limits
from checker.readers.facts_file import Facts
from checker.readers.plain import SheetForm, open_workbook
from checker.readers.sheets.forms.old_workbook import old_workbook_grids
from checker.readers.sheets.forms.worksheets import delimited_grid, pages_of_grids
from checker.readers.sheets.grid import SheetPage
from checker.readers.sheets.layouts import read_layouts
from checker.readers.sheets.reading import HandedIn, read_sheets
from checker.readers.workbook.cells import Book
from checker.submission.validation import Document

_OWN_MARK = "haikan-workbook/"


def read_own_sheets(
    source: Source,
    form: SheetForm,
    own: Document | InputError | None,
    facts: Source | None,
    layouts: Sequence[Source],
    book: Book | None = None,
) -> list[tuple[Document, HandedIn]]:
    """`own` is what came of reading a workbook as haikan's form. It is left to stand unless a whole sheet is found."""
    is_foreign = own is None or (isinstance(own, InputError) and cause_keys(own) == ["workbook.not_the_form"])
    given, taught = Facts(facts).data, read_layouts(layouts)
    try:
        pages = sheet_pages(source, form, book)
        found = read_sheets(source.name, pages, given, taught) if pages is not None else []
    except InputError:
        if is_foreign:
            raise
        return []
    has_claims = any("claimed" in document.data["route"] or "cases" in document.data for document, _ in found)
    return found if is_foreign or has_claims else []


def sheet_pages(source: Source, form: SheetForm, book: Book | None = None) -> list[SheetPage] | None:
    limits.check_size(source.name, len(source.content), limits.MOST_WORKBOOK_BYTES)
    if form == "pdf":
        from checker.readers.sheets.forms.pdf import printed_pages
        from checker.readers.sheets.forms.typeset import typeset

        return [typeset(page, number) for number, page in enumerate(printed_pages(source))]
    if form == "html":
        from checker.readers.sheets.hand_in.html import html_pages

        return html_pages(source)
    if form != "workbook":
        return pages_of_grids(
            source.name, [delimited_grid(source)] if form == "delimited" else old_workbook_grids(source)
        )
    book = book or open_workbook(source)
    # haikan's report holds a calculation sheet too.
    grids = [] if book.author == "haikan" else book.grids(lambda _: True)
    values = (value for grid in grids for row in grid.rows.values() for value in row.values())
    if not grids or any(isinstance(value, str) and value.startswith(_OWN_MARK) for value in values):
        return None
    return pages_of_grids(source.name, grids)

"""Help with a contractor's sheet: the file as it came, what its words may mean, and the layout that comes of it."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence

import yaml

from checker.errors import InputError, refusal
from checker.files import Source
from checker.readers.plain import sheet_form
from checker.readers.sheets.figures import lone_figure, without_unit
from checker.readers.sheets.grid import PAGE_PITCH, SheetCell, SheetPage
from checker.readers.sheets.layouts import read_layouts, taught
from checker.readers.sheets.opening import sheet_pages
from checker.readers.sheets.reading import HandedIn
from checker.readers.spellings import label, section
from checker.readers.tidy import tidy
from checker.readers.workbook.pipe_rows import nested
from checker.readers.workbook.tables import address
from checker.result.checked import Checked
from checker.submission.fields import field_at
from checker.web.draft_form import Json
from checker.wording import Language, Text, catalogue, say, show

_MOST_CELLS = 20_000
_DOUBTS = ("unclear", "discrepancy", "doubt")

Corner = tuple[float, float]


def pages_of(source: Source) -> Sequence[SheetPage]:
    form = sheet_form(source)
    try:
        return [page for page in (sheet_pages(source, form) or () if form else ()) if page.cells]
    except InputError:
        return []


def handed_in_json(
    pages: Sequence[SheetPage], sheets: Sequence[HandedIn], checked: Checked | None, lang: Language
) -> list[Json]:
    """Each cell has what it was `read` as, and any doubt or finding about it."""
    notes: dict[Corner, Json] = {}
    for sheet in sheets:
        for where, origins in sheet.origins.items():
            for origin in origins if where[0] != "import_notes" else ():
                notes.setdefault(_corner(origin.cell), {})["read"] = _field_name(where, lang)
        for said in sheet.remarks:
            if said.cell and said.kind in _DOUBTS:
                notes.setdefault(_corner(said.cell), {}).update(status="review", text=said.words.render(lang))
    for system in (checked, *checked.others) if checked else ():
        for finding in system.result.findings if system.sheet else ():
            for cell, right in (
                system.sheet.marks.get(finding.key, ()) if system.sheet and finding.status == "fail" else ()
            ):
                notes.setdefault(_corner(cell), {}).update(status="fail", text=finding.reason, right=right)
    found, room = [], _MOST_CELLS
    for page in pages:
        if room > 0:
            found.append(_page_json(page, page.cells[:room], notes, lang))
        room -= len(page.cells)
    return found


def _corner(cell: SheetCell) -> Corner:
    return cell.own.left, cell.own.top


def _field_name(where: Sequence[str | int], lang: Language) -> str:
    try:
        return field_at(".".join(step for step in where if isinstance(step, str))).declared.label.render(lang)
    except KeyError:
        return ""


def _page_json(page: SheetPage, cells: Sequence[SheetCell], notes: Mapping[Corner, Json], lang: Language) -> Json:
    def about(cell: SheetCell) -> Json:
        word = "" if lone_figure(cell) else without_unit(cell.text)[0]
        return {"shown": cell.shown, "address": show(cell.address, lang), "word": word, **notes.get(_corner(cell), {})}

    title = show(page.title, lang)
    if looks := page.print:
        runs = [about(cell) | {"run": text, "box": box} for cell, text, box in looks.runs[:_MOST_CELLS]]
        return {"title": title, "size": (looks.width, looks.height), "rules": looks.rules, "cells": runs}
    # Empty rows and columns are left out.
    tops, lefts = sorted({cell.top for cell in cells}), sorted({cell.left for cell in cells})

    def area(cell: SheetCell) -> list[int]:
        edges = (tops, cell.top), (lefts, cell.left), (tops, cell.bottom), (lefts, cell.right)
        return [bisect_left(*edge) for edge in edges]

    return {
        "title": title,
        "numbers": [int(top % PAGE_PITCH) for top in tops],
        "letters": [address(1, int(left))[:-1] for left in lefts],
        "cells": [about(cell) | {"area": area(cell)} for cell in cells],
    }


def meanings(lang: Language) -> list[Json]:
    """In groups, each as the usual word that a layout takes and its name for the user."""

    def listed(group: str) -> list[tuple[str, str]]:
        return [(words["ja"], words[lang]) for key, words in catalogue("web").items() if key.startswith(f"{group}.")]

    def spelt(vocabulary: str) -> list[tuple[str, str]]:
        codes = [code for code in section(vocabulary) if code != "other"]
        return [(label(vocabulary, code, "ja"), label(vocabulary, code, lang)) for code in codes]

    groups = {
        "columns": listed("column_means"),
        "labels": listed("label_means"),
        "fittings": spelt("fitting"),
        "materials": spelt("material"),
    }
    return [{"title": say(f"web.meanings.{name}", lang), "choices": choices} for name, choices in groups.items()]


def layout_file(sheet: Source, name: str, when: str, words: Mapping[str, str], facts: Mapping[str, str]) -> bytes:
    """What was taught on the page, as a file. It is refused unless it would serve the sheet that it was made from."""
    clean, unclear = tidy(nested(facts))
    layout = {"format": "haikan-layout/1", "name": name, "when": when, "words": dict(words)}
    layout |= {"facts": nested(facts) if unclear else clean} if facts else {}
    content = yaml.safe_dump(layout, allow_unicode=True, sort_keys=False).encode()
    if not when or not taught(pages_of(sheet), read_layouts([Source(name, content)]))[1]:
        raise refusal(sheet.name, Text("web.layout.when_absent", words=when))
    return content

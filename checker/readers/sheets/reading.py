"""From a contractor's file to a document for each system in it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import PureWindowsPath
from typing import Any

from checker.errors import InputError, Problem, Where, refusal
from checker.readers.sheets.figures import without_unit
from checker.readers.sheets.grid import SheetCell, SheetPage
from checker.readers.sheets.headings import heads_sizes, size_in
from checker.readers.sheets.layouts import SheetLayout, taught
from checker.readers.sheets.longhand import longhand_tables
from checker.readers.sheets.remarks import CellOrigin, SheetRemark, Trail, origin_of
from checker.readers.sheets.route import RouteReader
from checker.readers.sheets.systems import SheetPart, systems_in
from checker.readers.sheets.table import find_tables
from checker.readers.sheets.vocabulary import mentions, sense
from checker.readers.tidy import tidy
from checker.submission.fields import field_at, values_at
from checker.submission.validation import Document
from checker.wording import Text, Translatable, first_few

_KINDS = ("unclear", "discrepancy", "doubt", "left_out", "inferred")
_MOST_REMARKS = 200


@dataclass(frozen=True)
class HandedIn:
    """One system's part of the file as it came, and the cells that each value was read from."""

    name: str | Text
    pages: Sequence[SheetPage]
    origins: Mapping[Where, Sequence[CellOrigin]]
    remarks: Sequence[SheetRemark]
    found: Text


def read_sheets(
    name: str, pages: Sequence[SheetPage], given: Mapping[str, Any], layouts: Sequence[SheetLayout]
) -> list[tuple[Document, HandedIn]]:
    pages, used = taught(pages, layouts)
    tables = find_tables(pages) or longhand_tables(pages)
    if not tables:
        raise _no_table(name, pages)
    systems, cover = systems_in(pages, tables)
    read = [_system(name, pages, part, cover, given, used) for part in systems]
    if not all(read):
        raise _no_table(name, pages)
    return list(filter(None, read))


def _system(
    name: str,
    pages: Sequence[SheetPage],
    part: SheetPart,
    cover: SheetPart,
    given: Mapping[str, Any],
    layouts: Sequence[SheetLayout],
) -> tuple[Document, HandedIn] | None:
    known = {**given}
    for layout in layouts:
        for section, fields in layout.facts.items():
            own = known.get(section)
            known[section] = fields | (own if isinstance(own, dict) else {})
    titles = [title for number in part.pages if isinstance(title := pages[number].title, str)]
    reader = RouteReader(part, cover, titles, given, known)
    data, trail = reader.read(), reader.trail
    if not reader.sections:
        return None
    _fill_in(data, layouts, trail)
    data["project"].setdefault("name", PureWindowsPath(name).stem)
    _mind_other_pages(pages, [*cover.pages, *part.pages], part, trail)
    remarks = [said for said in trail.remarks if not (said.about and values_at(known, said.about))]
    remarks = sorted(remarks, key=lambda said: _KINDS.index(said.kind))[:_MOST_REMARKS]
    clean, flaws = tidy(data)
    if remarks:
        clean["import_notes"] = [said.as_data() for said in remarks]
    for place, said in enumerate(remarks):
        trail.origins["import_notes", place] = [origin_of(said.cell)] if said.cell else []
    stated = {where: origins for where, origins in trail.origins.items() if not _is_overridden(where, given)}

    def locate(where: Where) -> tuple[str, str | Translatable]:
        path = ".".join(step for step in where if isinstance(step, str))
        label = _label_of(path)
        if path == "pipes.material" and not values_at(clean, path):
            return name, Text("sheets.not_found", label=label, path="pipe_defaults.material")
        for length in range(len(where), 1, -1):
            if origins := stated.get(where[:length]):
                return name, Text("sheets.place", cell=origins[0].cell.address, label=label)
        return name, Text("sheets.not_found", label=label, path=path)

    table = part.tables[0]
    found = Text(
        "sheets.found",
        cell=table.seed.address,
        count=len(reader.sections),
        headings=first_few((column.title for column in table.columns), 20),
    )
    shown = [pages[number] for number in sorted({*cover.pages, *part.pages})]
    return Document(clean, locate, flaws), HandedIn(pages[table.seed.page].title, shown, stated, remarks, found)


def _label_of(path: str) -> str | Translatable:
    try:
        return field_at(path).declared.label
    except KeyError:
        return path


def _is_overridden(where: Where, given: Mapping[str, Any]) -> bool:
    return all(isinstance(step, str) for step in where) and bool(values_at(given, ".".join(map(str, where))))


def _fill_in(data: dict[str, Any], layouts: Sequence[SheetLayout], trail: Trail) -> None:
    for layout in layouts:
        lacking = [
            (section, name, value)
            for section, fields in layout.facts.items()
            for name, value in fields.items()
            if name not in data.get(section, {})
        ]
        for section, name, value in lacking:
            data.setdefault(section, {})[name] = value
        fields = [f"{section}.{name} = {value}" for section, name, value in lacking]
        trail.remark("inferred", "layout.used_with" if fields else "layout.used", name=layout.name, fields=fields)


def _mind_other_pages(pages: Sequence[SheetPage], numbers: Sequence[int], part: SheetPart, trail: Trail) -> None:
    """A scan, or a table that could not be read, may be another route or another system."""
    for number in numbers:
        if (looks := pages[number].print) and looks.is_scan:
            trail.remark(
                "unclear" if looks.runs else "doubt",
                "read_by_machine" if looks.runs else "page_is_scan",
                page=pages[number].title,
            )
    for seed in filter(heads_sizes, part.cells):
        near = [cell for cell in part.cells if cell.page == seed.page and len(cell.text) < 20]
        level = [cell for cell in near if abs(cell.y - seed.y) < 2]
        in_line = [cell for cell in near if abs(cell.left - seed.left) < 1]
        for headings, sizes in ((level, in_line), (in_line, level)):
            roles = set(map(_role_of, headings))
            has_sizes = sum(cell.y > seed.y - 0.3 and bool(size_in(cell.text)) for cell in sizes) > 1 + (sizes is level)
            if has_sizes and {"flow", "loss"} <= roles and roles & {"length", "total"}:
                trail.remark("doubt", "unread_table", seed)


def _role_of(heading: SheetCell) -> str:
    return sense("columns", without_unit(heading.text)[0]).partition(" ")[0]


def _no_table(name: str, pages: Sequence[SheetPage]) -> InputError:
    """Says what was found. A file that shows no sign of a calculation is told apart, for the audit to pass over."""
    cells = [cell for page in pages for cell in page.cells]
    if not cells and any(page.print for page in pages):
        return refusal(name, Text("sheets.is_scan"))
    titles = [cell for cell in cells if mentions("subject", cell.text) and len(cell.text) < 40]
    roles = {_role_of(cell): cell for cell in reversed(cells)}
    wanted = {role: roles.get(role) for role in ("size", "flow", "length", "loss")}
    has_figures = sum(cell.text[0].isdigit() for cell in cells) > 8
    is_likely = (
        has_figures
        and "price" not in roles
        and (
            any(mentions("title", cell.text) for cell in titles)
            or (wanted["loss"] and sum(map(bool, wanted.values())) > 2)
        )
    )
    if not is_likely:
        return refusal(name, Text("sheets.not_a_sheet", advice=Text("input.use_a_starter")))
    found = [
        Problem(name, cell.address, Text(f"sheets.heading.{role}", text=cell.shown[:40]))
        for role, cell in wanted.items()
        if cell
    ]
    lacking = [Problem(name, "", Text(f"sheets.no_heading.{role}")) for role, cell in wanted.items() if not cell]
    return InputError([Problem(name, "", Text("sheets.no_table")), *lacking, *found])

"""A layout, `haikan-layout/1`: what one contractor's words mean, and what their sheets leave unsaid."""

import os
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal

from checker.errors import Flaw, InputError, refusal
from checker.files import Source, long_path, paths_under, read_source
from checker.models import Frozen, about
from checker.readers.sheets.figures import without_unit
from checker.readers.sheets.grid import SheetCell, SheetPage, ordinary
from checker.readers.sheets.pieces import role_of_label
from checker.readers.sheets.vocabulary import choices_in, fitting_named, key, sense, words
from checker.readers.spellings import meaning
from checker.readers.tidy import tidy
from checker.readers.yaml_file import read_yaml
from checker.submission.fields import submission_field
from checker.wording import Text

_SUFFIXES = (".yaml", ".yml")
_LISTS = ("columns", "items", "fitting_parts", "systems")
_SECTIONS = ("project", "system", "supply", "route", "pipe_defaults")


class SheetLayout(Frozen):
    """How one contractor's sheets are to be read."""

    format: Literal["haikan-layout/1"] = about("形式と版", "The format and its version")
    name: str = about("この様式の名前", "Name of the layout", min_length=1)
    when: str | None = about("この文字がある計算書にだけ使います", "It serves only sheets that hold these words", None)
    words: dict[str, str] = about(
        "計算書の言葉と、同じ意味の一般的な言葉", "Each of their words, and a usual one for it", {}
    )
    facts: dict[str, Any] = about(
        "計算書に記載がないときの値", "Part of a submission, for what a sheet does not say", {}
    )


def layout_sources(path: str | os.PathLike[str]) -> tuple[Source, ...]:
    """A file, or every YAML file in a folder."""
    found = (
        sorted(each for each in paths_under(Path(path)) if each.suffix.lower() in _SUFFIXES)
        if long_path(path).is_dir()
        else [Path(path)]
    )
    if not found:
        raise refusal(os.fspath(path), Text("sheets.layout.none"))
    sources = tuple(map(read_source, found))
    read_layouts(sources)
    return sources


def read_layouts(sources: Iterable[Source]) -> list[SheetLayout]:
    layouts = []
    for source in sources:
        read = read_yaml(source, SheetLayout, keeps_case=("words",))
        facts, unclear = tidy(read.content.facts)
        flaws = [Flaw(("facts", *flaw.where), flaw.cause) for flaw in unclear]
        for section, fields in facts.items():
            known = submission_field().parts[section].parts if section in _SECTIONS and isinstance(fields, dict) else {}
            strange = [(section, name) for name in fields if name not in known] if known else [(section,)]
            flaws += [
                Flaw(("facts", *where), Text("sheets.layout.unknown_fact", sections=_SECTIONS)) for where in strange
            ]
        for theirs, usual in read.content.words.items():
            if not key(theirs) or not _is_known(ordinary(usual)):
                flaws.append(Flaw(("words", theirs), Text("sheets.layout.unknown_word", word=usual)))
        if facts and not read.content.when:
            flaws.append(Flaw(("facts",), Text("sheets.layout.facts_need_when")))
        if flaws:
            raise InputError(read.problem(flaw.where, flaw.cause) for flaw in flaws)
        layouts.append(read.content.model_copy(update={"facts": facts}))
    return layouts


def _is_known(text: str) -> bool:
    bare = without_unit(text)[0]
    is_value = (
        meaning("material", text)
        or meaning("joint", text)
        or any(choices_in(field, text) for field in words("choices"))
    )
    return bool(is_value or fitting_named(text) or role_of_label(text) or any(sense(name, bare) for name in _LISTS))


def taught(pages: Sequence[SheetPage], layouts: Sequence[SheetLayout]) -> tuple[list[SheetPage], list[SheetLayout]]:
    """The pages in usual words, and the layouts that had a part in that."""
    used = []
    for layout in layouts:
        if layout.when and not any(key(layout.when) in key(cell.text) for page in pages for cell in page.cells):
            continue
        usual = {ordinary(theirs): ordinary(ours) for theirs, ours in layout.words.items()}
        reworded = [replace(page, cells=[_reworded(cell, usual) for cell in page.cells]) for page in pages]
        if layout.when or any(new.cells != old.cells for new, old in zip(reworded, pages, strict=True)):
            pages = reworded
            used.append(layout)
    return list(pages), used


def _reworded(cell: SheetCell, usual: dict[str, str]) -> SheetCell:
    """A word is the whole of a cell but for its unit, or stands in it before a figure."""
    bare, text = without_unit(cell.text)[0], cell.text
    for theirs in sorted(usual, key=len, reverse=True):
        if key(theirs) == key(cell.text):
            return replace(cell, text=usual[theirs])
        if key(theirs) == key(bare) and bare in text:
            return replace(cell, text=text.replace(bare, usual[theirs]))
        text = re.sub(rf"(?<![^\s、,+]){re.escape(theirs)}(?= ?[:=×x* ] ?\d)", usual[theirs].replace("\\", r"\\"), text)
    return cell if text == cell.text else replace(cell, text=text)

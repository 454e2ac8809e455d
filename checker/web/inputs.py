"""One design as the page holds it, and how it is read and checked."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path, PureWindowsPath
from typing import TYPE_CHECKING, Any

from checker.errors import InputError, Problem, dotted
from checker.files import Source
from checker.wording import Language, say

if TYPE_CHECKING:
    from checker.readers import Reading
    from checker.result.checked import Checked
    from checker.web.draft import Draft, DraftReading


@dataclass(frozen=True)
class PageDesign:
    """Once the sheet on the page has been edited, the `draft` is the design, and only the file's name is used.

    `answers` are facts typed on the page, by their paths. `taught` are words of a sheet, as a layout has them.
    """

    source: Source
    lang: Language
    rules: Path | None = None
    facts: Source | None = None
    piping_system: str | None = None
    layouts: tuple[Source, ...] = ()
    answers: Mapping[str, str] = field(default_factory=dict)
    taught: Mapping[str, str] = field(default_factory=dict)
    draft: "Draft | None" = None
    decisions: Source | None = None

    @cached_property
    def edited(self) -> "DraftReading | None":
        from checker.web.draft import DraftReading

        return None if self.draft is None else DraftReading(self.draft, "")

    @cached_property
    def every_fact(self) -> Source | None:
        """The facts file with the answers over it, so that the report lists what either of them changed."""
        from checker.readers.facts_file import Facts
        from checker.readers.plain import read_plain
        from checker.readers.tidy import tidy
        from checker.readers.workbook.form import ITEMS
        from checker.readers.workbook.pipe_rows import nested
        from checker.submission.writing import json_bytes
        from checker.web.draft import DraftCell

        if not self.answers:
            return self.facts
        name, data = say("web.answers.name", self.lang), nested(self.answers)
        if unclear := tidy(data)[1]:
            raise InputError(Problem("", DraftCell(ITEMS, 0, dotted(flaw.where)), flaw.cause) for flaw in unclear)
        if self.facts:
            # This refuses a faulty file under its own name.
            Facts(self.facts)
            name, data = f"{self.facts.name} + {name}", _merged(read_plain(self.facts).data, data)
        return Source(name, json_bytes(data))

    @cached_property
    def readings(self) -> "list[Reading]":
        from checker.readers import Reading, read_designs

        if self.edited:
            return [Reading(self.edited.document)]
        layouts = self.layouts
        if self.taught:
            name = say("web.taught.name", self.lang)
            content = json.dumps({"format": "haikan-layout/1", "name": name, "words": self.taught}, ensure_ascii=False)
            layouts = (Source(name, content.encode()), *layouts)
        return read_designs(self.source, self.every_fact, self.piping_system, layouts)

    def checked(self, *, advise: bool = True) -> "Checked":
        """An edited design is checked as the JSON that saving it gives."""
        from checker.pipeline import check_readings
        from checker.review.decisions import read_decisions, reviewed
        from checker.rulebook.book import rule_book
        from checker.submission.writing import json_bytes

        sources = [self.source, *filter(None, [self.every_fact])]
        if self.edited:
            self.readings[0].validated()
            name = f"{PureWindowsPath(self.source.name).stem}_{say('web.name.edited', self.lang)}.json"
            sources = [Source(name, json_bytes(self.edited.document.data))]
        checked = check_readings(self.readings, sources, rule_book(self.rules), self.lang, advise=advise)
        return reviewed(checked, read_decisions(self.decisions)) if self.decisions else checked

    def data(self) -> dict[str, Any]:
        """For saving. It may be unfinished, but a cell that cannot be read would be lost, and is refused."""
        document = self.readings[0].document
        if document.flaws:
            raise InputError(Problem(*document.locate(flaw.where), flaw.cause) for flaw in document.flaws)
        return dict(document.data)


def _merged(under: Any, over: Any) -> Any:
    if isinstance(under, dict) and isinstance(over, dict):
        return under | {key: _merged(under.get(key), value) for key, value in over.items()}
    return over

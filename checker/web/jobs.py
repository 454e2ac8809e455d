"""What the page asks a worker to do. Each job gives the bytes of one file."""

from dataclasses import dataclass
from pathlib import Path

from checker.errors import refusal
from checker.files import Source
from checker.wording import Language, Text


@dataclass(frozen=True)
class Report:
    design: Source
    facts: Source | None
    piping_system: str | None
    rules: Path | None
    form: str
    lang: Language
    layouts: tuple[Source, ...] = ()

    def __call__(self) -> bytes:
        from checker.pipeline import check_source
        from checker.reporting import render
        from checker.rulebook.book import rule_book

        book = rule_book(self.rules)
        checked = check_source(self.design, self.facts, book, self.lang, self.piping_system, layouts=self.layouts)
        return render(self.form, *checked)


@dataclass(frozen=True)
class FactsStarter:
    """A workbook for what a model lacks, with the model's ids in it."""

    model: Source
    piping_system: str | None
    lang: Language

    def __call__(self) -> bytes:
        from checker.readers import is_model
        from checker.readers.ifc.starter import starter_facts
        from checker.readers.workbook import workbook_bytes

        if not is_model(self.model):
            raise refusal(self.model.name, Text("ifc.not_a_model"))
        return workbook_bytes(starter_facts(self.model, self.piping_system), self.lang)

"""The national rules, with a fire department's pack laid over them."""

import datetime
import hashlib
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from checker.errors import InputError, Problem, Where, refusal, suggestion
from checker.files import Source, long_path, os_cause, paths_under, read_source
from checker.law.practice import Practice
from checker.models import Bilingual
from checker.readers.yaml_file import ReadFile, read_yaml
from checker.resources import data_folder
from checker.rulebook.amending import amended, differences, with_kinship
from checker.rulebook.format import Citation, RuleEntry, RuleFile, SettingEntry
from checker.rulebook.rule import Compiler, ReadyReminder, Rule, in_force
from checker.rulebook.settings import practice_for, setting_flaws
from checker.submission.models import Submission
from checker.wording import Language, Text

_SUFFIXES = {".yaml", ".yml", ".json"}


@dataclass(frozen=True)
class LocalRule:
    """A pack's entry, the rule that results from it, and the national rule that it amends, if any."""

    entry: RuleEntry
    rule: Rule
    amends: Rule | None


@dataclass(frozen=True)
class RuleBook:
    sha256: str
    national: Mapping[str, Rule] = field(default_factory=dict)
    local: Sequence[LocalRule] = ()
    reminders: Mapping[str, ReadyReminder] = field(default_factory=dict)
    documents: Mapping[str, Bilingual] = field(default_factory=dict)
    pack_name: Bilingual | None = None
    settings: Sequence[SettingEntry] = ()

    def practice_for(self, submission: Submission) -> Practice:
        return practice_for(self.settings, submission)

    def local_on(self, day: datetime.date) -> list[LocalRule]:
        return [local for local in self.local if in_force(local.entry, day)]

    def rules_on(self, day: datetime.date) -> list[Rule]:
        """Every rule, as it stands on a day. One that is not yet or no longer in force is still listed."""
        added = {local.entry.id: local.rule for local in self.local if local.amends is None}
        return list({**self.national, **added, **{local.entry.id: local.rule for local in self.local_on(day)}}.values())

    def cite(self, sources: Iterable[Citation], system_type: str | None, lang: Language) -> str:
        """With no system type, every source is cited."""
        listed = list(sources)
        fitting = [source for source in listed if not source.systems or system_type in source.systems]
        return ("、" if lang == "ja" else "; ").join(
            f"{self._title(source.document, lang)} {source.clause}".strip()
            for source in ((fitting or listed) if system_type else listed)
        )

    def _title(self, document: str, lang: Language) -> str:
        if document == "local-settings" and self.pack_name:
            return self.pack_name.render(lang)
        return self.documents[document].render(lang) if document in self.documents else document


def rule_book(pack: str | os.PathLike[str] | None = None) -> RuleBook:
    return _national() if pack is None else _with_pack(_national(), Path(pack))


@cache
def _national() -> RuleBook:
    folder, digest = data_folder("rules"), hashlib.sha256()
    for path in sorted(folder.rglob("*.*"), key=Path.as_posix):
        if path.suffix in (".yaml", ".csv"):
            digest.update(path.relative_to(folder).as_posix().encode() + path.read_bytes().replace(b"\r\n", b"\n"))
    files = [_read_rule_file(read_source(path)) for path in sorted((folder / "national").glob("*.yaml"))]
    book = _extended(RuleBook(digest.hexdigest()), files)
    return replace(book, national={local.entry.id: local.rule for local in book.local}, local=())


def _with_pack(national: RuleBook, folder: Path) -> RuleBook:
    files, problems = [], list[Problem]()
    for path in _pack_files(folder):
        try:
            files.append(_read_rule_file(read_source(path)))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    if not any(file.content.rules or file.content.confirm or file.content.settings for file in files):
        raise refusal(str(folder), Text("pack.no_rules"))
    # The content is hashed, not the bytes, so that saving the pack in another encoding changes no result.
    content = "".join(file.content.model_dump_json() for file in files)
    name = next((file.content.name for file in files if file.content.name), None)
    return replace(
        _extended(national, files),
        sha256=hashlib.sha256((national.sha256 + content).encode()).hexdigest(),
        pack_name=name or Bilingual(ja=folder.resolve().name, en=folder.resolve().name),
    )


def _pack_files(folder: Path) -> list[Path]:
    try:
        long_path(folder).stat()
        found = paths_under(folder) if long_path(folder).is_dir() else [folder]
    except OSError as error:
        raise refusal(str(folder), os_cause(error)) from error
    visible = [path for path in found if not any(part[0] in ".~" for part in path.relative_to(folder).parts)]
    # Notepad may have added .txt to the name.
    return [path for path in visible if long_path(path).is_file()
            and _SUFFIXES & {suffix.lower() for suffix in path.suffixes[-2:]}
            and path.suffix.lower() in {*_SUFFIXES, ".txt"}]  # fmt: skip


def _read_rule_file(source: Source) -> ReadFile[RuleFile]:
    def under(data: object) -> Where:
        return ("rules",) if isinstance(data, list) else ("rules", 0) if isinstance(data, dict) and "id" in data else ()

    return read_yaml(source, RuleFile, ("documents",), under)


def _extended(book: RuleBook, files: Sequence[ReadFile[RuleFile]]) -> RuleBook:
    problems: list[Problem] = []
    added: list[LocalRule] = []
    reminders, documents = dict(book.reminders), dict(book.documents)
    for file in files:
        documents |= file.content.documents
        for index, entry in enumerate(file.content.rules):
            local, flaws = _local_rule(book, _apart_from_statute(book, entry), added)
            problems += (file.problem(("rules", index, *where), cause) for where, cause in flaws)
            if local and (local.amends is None or differences(local.amends.entry, local.rule.entry)):
                added.append(local)
        for index, setting in enumerate(file.content.settings):
            problems += (file.problem(("settings", index, *flaw.where), flaw.cause) for flaw in setting_flaws(setting))
        for index, item in enumerate(file.content.confirm):
            compiler = Compiler()
            reminders[item.id] = compiler.reminder(item)
            problems += (file.problem(("confirm", index, *flaw.where), flaw.cause) for flaw in compiler.flaws)
    if problems:
        raise InputError(dict.fromkeys(problems))
    settings = [setting for file in files for setting in file.content.settings]
    return replace(book, local=added, reminders=reminders, documents=documents, settings=settings)


def _apart_from_statute(book: RuleBook, entry: RuleEntry) -> RuleEntry:
    """A pack's whole rule may bear an id that a rule of the statute has since been given. Both then apply."""
    national = book.national.get(entry.id)
    is_whole = entry.title and (entry.subject or any(check.subject for check in entry.checks or ()))
    is_clash = national and national.entry.confirmed_from and is_whole
    return entry.model_copy(update={"id": f"local.{entry.id}"}) if is_clash else entry


def _local_rule(
    book: RuleBook, entry: RuleEntry, earlier: Iterable[LocalRule]
) -> tuple[LocalRule | None, list[tuple[Where, Text]]]:
    national = book.national.get(entry.id)
    if any(other.entry.id == entry.id and _overlap(other.entry, entry) for other in earlier):
        return None, [(("id",), Text("pack.twice", id=entry.id))]
    if entry.from_ and entry.until and entry.until < entry.from_:
        return None, [(("until",), Text("pack.ends_before_start"))]
    if national is None and entry.title is None:
        return None, [(("id",), Text("pack.no_such_rule", id=entry.id, hint=suggestion(entry.id, book.national)))]
    if national and entry.checks and national.entry.checks is None:
        return None, [(("checks",), Text("pack.has_no_checks"))]
    compiler = Compiler()
    rule = compiler.rule(amended(national.entry, entry) if national else entry)
    if rule and book.national:
        checks = [check for each in book.national.values() for check in each.checks]
        rule = replace(rule, checks=[with_kinship(check, checks) for check in rule.checks])
        cured = {(check.test.remedy, check.subject) for check in checks}
        if any(
            check.test.remedy and (check.test.remedy, check.subject) not in cured
            for check in rule.checks
            if national is None
        ):
            return None, [(("remedy",), Text("pack.unfit_remedy"))]
    return LocalRule(entry, rule, national) if rule else None, list(_placed(compiler, entry))


def _placed(compiler: Compiler, entry: RuleEntry) -> Iterator[tuple[Where, Text]]:
    """The compiler names a check, where the file numbers it."""
    numbers = {test.name: number for number, test in enumerate(entry.checks or ())}
    for flaw in compiler.flaws:
        where = flaw.where
        if where[:1] == ("checks",) and where[1:]:
            where = ("checks", numbers[str(where[1])], *where[2:]) if where[1] in numbers else where[2:]
        yield where, Text("pack.in_rule", id=entry.id, cause=flaw.cause)


def _overlap(one: RuleEntry, other: RuleEntry) -> bool:
    first = max(one.from_ or datetime.date.min, other.from_ or datetime.date.min)
    return in_force(one, first) and in_force(other, first)

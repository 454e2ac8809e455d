"""Puts a result together."""

from collections.abc import Iterable, Iterator, Sequence

from checker.facts.design import DesignFacts
from checker.facts.rooms import RoomFacts
from checker.result.basis import decided_points
from checker.result.defaults import defaults_of
from checker.result.figures import calculation_of
from checker.result.findings import local_rules_of
from checker.result.models import (
    Coverage,
    Decision,
    Finding,
    ImportRecord,
    InputFile,
    ProjectSummary,
    Result,
    RuleSummary,
    ToConfirm,
    Verdict,
)
from checker.rulebook.book import RuleBook
from checker.rulebook.judging import WORST_FIRST, Judgement, Status, reminders
from checker.rulebook.reasons import Reasons
from checker.version import __version__
from checker.wording import Language, first_few, say


def verdict_of(statuses: Iterable[Status]) -> Verdict:
    found = set(statuses)
    return "fail" if "fail" in found else "review" if found & {"review", "unchecked"} else "pass"


def result_of(
    findings: Sequence[Finding],
    judgements: Sequence[Judgement],
    facts: DesignFacts,
    book: RuleBook,
    inputs: Sequence[InputFile],
    lang: Language,
) -> Result:
    """`inputs` are the design's file, and the file of facts if there is one."""
    submission = facts.submission
    project, system_type = submission.project, submission.system.type
    statuses: dict[str, set[Status]] = {}
    for finding in findings:
        statuses.setdefault(finding.rule, set()).add(finding.status)
    worst = {rule: min(found, key=WORST_FIRST.index) for rule, found in statuses.items()}
    rules = book.rules_on(project.date)
    applied = [rule for rule in rules if worst[rule.entry.id] != "not_applicable"]
    return Result(
        verdict=verdict_of(worst.values()),
        checked=_coverage(facts, lang),
        input=inputs[0],
        input_facts=inputs[1] if len(inputs) > 1 else None,
        checker_version=__version__,
        rules_sha256=book.sha256,
        language=lang,
        project=ProjectSummary(name=project.name, date=project.date.isoformat(), system=system_type),
        local_rules=local_rules_of(facts, book, lang),
        rules=tuple(
            RuleSummary(
                id=rule.entry.id,
                title=rule.title.render(lang),
                status=worst[rule.entry.id],
                seriousness=rule.entry.seriousness,
            )
            for rule in rules
        ),
        findings=tuple(findings),
        calculation=calculation_of(facts, judgements, lang),
        to_confirm=tuple(_to_confirm(judgements, facts, book, lang)),
        decisions=tuple(
            Decision(id=point.key.removeprefix("basis."), text=point.render(lang)) for point in decided_points(facts)
        ),
        defaults=tuple(defaults_of(facts, applied, lang)),
        import_notes=tuple(
            ImportRecord(kind=note.kind, subject=note.subject, text=note.text.render(lang), ifc_guid=note.ifc_guid)
            for note in submission.import_notes
        ),
    )


def _coverage(facts: DesignFacts, lang: Language) -> Coverage:
    scope, calculation = facts.submission.system.scope, facts.system.has_calculation
    text = say(f"basis.checked.{scope}_{'with' if calculation else 'without'}", lang)
    return Coverage(scope=scope, calculation=calculation, text=text)


def _to_confirm(
    judgements: Sequence[Judgement], facts: DesignFacts, book: RuleBook, lang: Language
) -> Iterator[ToConfirm]:
    system_type, reasons = facts.submission.system.type, Reasons(facts, lang)
    deferred: dict[str, list[Judgement]] = {}
    for judgement in (each for each in judgements if each.status == "not_applicable" and each.lacks):
        deferred.setdefault(judgement.rule.entry.id, []).append(judgement)
    for reminder, subject in reminders(facts, book, set(deferred)):
        lacking = deferred.pop(reminder.item.id, ())
        source = book.cite(reminder.item.source, system_type, lang)
        yield ToConfirm(
            id=reminder.item.id, text=reasons.reminder(reminder, subject) + _where(lacking, lang), source=source
        )
    for name, (each, *_) in deferred.items():
        source = book.cite(each.check.test.source or (), system_type, lang)
        yield ToConfirm(id=name, text=say("reason.confirm_rule", lang, title=each.rule.title), source=source)


def _where(lacking: Iterable[Judgement], lang: Language) -> str:
    """The rooms that could not be judged."""
    rooms = dict.fromkeys(each.subject.name for each in lacking if isinstance(each.subject, RoomFacts))
    return say("reason.confirm_rooms", lang, rooms=first_few(rooms, 5)) if rooms else ""

"""Checks one file, and boils its result down to a record."""

from typing import NamedTuple

from checker.auditing.ranking import MOST_SERIOUS_FIRST, rank_key, shortfall_of
from checker.auditing.records import WORST_FIRST, OpenRule, Record, SystemVerdict, unreadable, wants_report
from checker.auditing.work.job import Job, Outcome, Settings, mishap
from checker.auditing.work.unrelated import why_unrelated
from checker.errors import InputError
from checker.pipeline import check_source
from checker.reporting import render
from checker.reporting.problems import Correction, place_of, problems_of
from checker.result.models import Result
from checker.rulebook.book import RuleBook
from checker.wording import Text


def examine(job: Job, book: RuleBook, settings: Settings) -> Outcome:
    unreported = [verdict for verdict in WORST_FIRST if not wants_report(settings.reports, verdict)]
    try:
        checked = check_source(job.source, job.facts, book, settings.lang, layouts=settings.layouts, brief=unreported)
        report = None if checked.result.verdict in unreported else render("html", *checked)
        return Outcome(record_of(checked.result), report)
    except InputError as error:
        return Outcome(why_unrelated(job.source, error) or unreadable(error.problems, settings.lang, job.source.sha256))
    except MemoryError:
        return mishap(job, Text("audit.no_memory"), settings.lang)
    except Exception as error:
        return mishap(job, Text("audit.internal_error", detail=type(error).__name__), settings.lang)


def record_of(result: Result) -> Record:
    """A file of several systems is ranked by the most serious."""
    systems = sorted(
        ((_system_record(each), each) for each in (result, *result.other_systems)), key=lambda pair: rank_key(pair[0])
    )
    record = systems[0][0]
    if result.other_systems:
        record["systems"] = [
            SystemVerdict(
                part=each.part,
                system=each.project.system,
                verdict=each.verdict,
                required_head_m=each.calculation.required_head_m,
            )
            for _, each in systems
        ]
    return record


def _system_record(result: Result) -> Record:
    ranked, calculation = _open_rules(result), result.calculation
    return Record(
        verdict=result.verdict,
        seriousness=ranked[0].seriousness if result.verdict == "fail" else result.verdict,
        shortfall=ranked[0].shortfall if ranked else None,
        project=result.project.name,
        date=result.project.date,
        system=result.project.system,
        edition=calculation.edition,
        required_head_m=calculation.required_head_m,
        margin_m=calculation.margin.margin_m if calculation.margin else None,
        rules=[each.rule for each in ranked],
        problems=[],
        sha256=result.input.sha256,
        report=None,
        scope=result.checked.scope if result.checked else None,
        calculation=result.checked.calculation if result.checked else None,
    )


class _RankedRule(NamedTuple):
    seriousness: str
    shortfall: float | None
    rule: OpenRule


def _open_rules(result: Result) -> list[_RankedRule]:
    """Each with its worst status, the most serious first. So the first reason is the one that sets the rank."""
    of_rule = {rule.id: rule.seriousness for rule in result.rules}
    by_rule: dict[str, list[Correction]] = {}
    for problem in problems_of(result):
        by_rule.setdefault(problem.rule, []).append(problem)
    ranked = []
    for first, *others in by_rule.values():
        findings = [one for each in (first, *others) if each.status == first.status for one in each.findings]
        seriousness = of_rule[first.rule] if first.status == "fail" else "review"
        worst = max(findings, key=shortfall_of) if seriousness == "water" else findings[0]
        is_placed = worst.subject_kind == "reading" or (worst.subject_kind == "system" and not worst.cells)
        reason = worst.reason if is_placed else f"{place_of(worst, result.language)}: {worst.reason}"
        rule = OpenRule(id=first.rule, status=first.status, title=first.title, findings=len(findings), reason=reason)
        ranked.append(_RankedRule(seriousness, shortfall_of(worst) if seriousness == "water" else None, rule))
    return sorted(ranked, key=lambda each: (MOST_SERIOUS_FIRST.index(each.seriousness), -(each.shortfall or 0)))

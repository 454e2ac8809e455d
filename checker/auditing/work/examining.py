"""Checks one file, and boils its result down to a record."""

from collections.abc import Mapping

from checker.auditing.ranking import MOST_SERIOUS_FIRST, shortfall_of
from checker.auditing.records import WORST_FIRST, OpenRule, Record, SystemVerdict, unreadable, wants_report
from checker.auditing.work.job import Job, Outcome, Settings, mishap
from checker.auditing.work.unrelated import why_unrelated
from checker.errors import InputError
from checker.pipeline import check_source
from checker.reporting import render
from checker.reporting.problems import place_of, problems_of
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
    seriousness = {rule.id: rule.seriousness for rule in result.rules}
    rules, calculation = _open_rules(result, seriousness), result.calculation
    record = Record(
        verdict=result.verdict,
        seriousness=seriousness[rules[0]["id"]] if result.verdict == "fail" else result.verdict,
        shortfall=shortfall_of(result),
        project=result.project.name,
        date=result.project.date,
        system=result.project.system,
        edition=calculation.edition,
        required_head_m=calculation.required_head_m,
        margin_m=calculation.margin.margin_m if calculation.margin else None,
        rules=rules,
        problems=[],
        sha256=result.input.sha256,
        report=None,
        scope=result.checked.scope if result.checked else None,
        calculation=result.checked.calculation if result.checked else None,
    )
    if result.other_systems:
        record["systems"] = [
            SystemVerdict(
                part=each.part,
                system=each.project.system,
                verdict=each.verdict,
                required_head_m=each.calculation.required_head_m,
            )
            for each in (result, *result.other_systems)
        ]
    return record


def _open_rules(result: Result, seriousness: Mapping[str, str]) -> list[OpenRule]:
    """Each with its worst status, the most serious first."""
    rules: dict[str, OpenRule] = {}
    for problem in problems_of(result):
        worst = problem.findings[0]
        is_placed = worst.subject_kind == "reading" or (worst.subject_kind == "system" and not worst.cells)
        place = "" if is_placed else f"{place_of(worst, result.language)}: "
        first = OpenRule(
            id=problem.rule, status=problem.status, title=problem.title, findings=0, reason=place + worst.reason
        )
        if (rule := rules.setdefault(problem.rule, first))["status"] == problem.status:
            rule["findings"] += len(problem.findings)

    def order(rule: OpenRule) -> int:
        return MOST_SERIOUS_FIRST.index(seriousness[rule["id"]] if rule["status"] == "fail" else "review")

    return sorted(rules.values(), key=order)

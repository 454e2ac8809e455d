"""Judgements as the result's findings."""

import math
from collections.abc import Sequence
from typing import Any

from checker.facts.design import DesignFacts
from checker.result.models import Finding, LocalChange, LocalRules
from checker.rulebook.amending import differences
from checker.rulebook.book import LocalRule, RuleBook
from checker.rulebook.format import HoseSetting, SettingEntry
from checker.rulebook.judging import Judgement
from checker.rulebook.reasons import Reasons, places_for
from checker.rulebook.rule import Check, Rule
from checker.rulebook.settings import settings_for
from checker.unsure import Unsure, known_part
from checker.wording import Label, Language, Text, say, show

_LEAST_PLACES = 6


def findings_of(judgements: Sequence[Judgement], facts: DesignFacts, book: RuleBook, lang: Language) -> list[Finding]:
    reasons, sources = Reasons(facts, lang), dict[int, str]()
    findings = []
    for judgement in judgements:
        rule, check, subject, status = judgement[:4]
        if id(check) not in sources:
            sources[id(check)] = _source(rule, check, facts, book, lang)
        places = _LEAST_PLACES if status == "pass" else max(places_for(judgement), _LEAST_PLACES)
        compared = check.comparison != "outcome" and not judgement.excuse
        findings.append(
            Finding(
                rule=rule.entry.id,
                status=status,
                subject=subject.name,
                value=_plain(judgement.value, places, lang) if compared else None,
                limit=_plain(judgement.limit, places, lang),
                unit=(check.unit or None) if compared else None,
                comparison=check.comparison if compared else None,
                reason=reasons.reason(judgement),
                source=sources[id(check)],
                check=None if judgement.excuse else check.name,
                subject_kind="system" if subject is facts.system else check.subject,
                case=subject.case,
                ifc_guid=subject.ifc_guid,
                key=judgement.key,
                shows=check.test.shows,
            )
        )
    return findings


def held_back(finding: Finding, lang: Language) -> Finding:
    """A failure that may come of misreading a sheet is for a person to decide."""
    if finding.status != "fail":
        return finding
    return finding.model_copy(
        update={"status": "review", "reason": say("sheets.held_back", lang, reason=finding.reason)}
    )


def _plain(value: Any, places: int, lang: Language) -> bool | float | str | None:
    if isinstance(value, Unsure):
        value = known_part(value)
    if value is None or isinstance(value, bool | str):
        return value
    if isinstance(value, int | float):
        return round(value, places) + 0.0 if math.isfinite(value) else None
    return ", ".join(show(item, lang) for item in value) if isinstance(value, list) else show(value, lang)


def _source(rule: Rule, check: Check, facts: DesignFacts, book: RuleBook, lang: Language) -> str:
    cited = book.cite(check.test.source or (), facts.submission.system.type, lang)
    national = book.national.get(rule.entry.id)
    if national and national is not rule and national.entry.source == rule.entry.source:
        return say("reason.local_source", lang, source=cited, pack=book.pack_name)
    return cited


def local_rules_of(facts: DesignFacts, book: RuleBook, lang: Language) -> LocalRules | None:
    if book.pack_name is None:
        return None
    changes = tuple(local_change(local, lang) for local in book.local_on(facts.submission.project.date))
    used = settings_for(book.settings, facts.submission)
    settings = (_setting(key, entry, book, facts.submission.system.type, lang) for key, entry in used.items())
    return LocalRules(name=book.pack_name.render(lang), changes=(*settings, *changes))


def _setting(key: str, entry: SettingEntry, book: RuleBook, system_type: str, lang: Language) -> LocalChange:
    value = getattr(entry, key)
    if isinstance(value, HoseSetting):
        value = [f"{size:g} mm: {loss:g} m/100 m ({value.flow_lpm:g} L/min)" for size, loss in value.per_100m.items()]
    elif isinstance(value, dict):
        value = [f"{size}A: {most}" for size, most in value.items()]
    label = Label(*(SettingEntry.model_fields[key].description or "").split(" / "))
    detail = say("basis.setting", lang, label=label, value=value, source=book.cite(entry.source, system_type, lang))
    return LocalChange(rule=key, change="set", detail=detail)


def local_change(local: LocalRule, lang: Language) -> LocalChange:
    rule, title = local.entry.id, local.rule.title.render(lang)
    if not local.rule.entry.enabled:
        return LocalChange(rule=rule, change="disabled", detail=title)
    if local.amends is None:
        return LocalChange(rule=rule, change="added", detail=title)
    details = [
        Text("basis.change", key=key, before=before or "—", after=after or "—") if _is_brief(before, after) else key
        for key, before, after in differences(local.amends.entry, local.rule.entry)
    ]
    return LocalChange(rule=rule, change="changed", detail=f"{title} ({show(details, lang)})")


def _is_brief(*values: object) -> bool:
    parts = [part for value in values for part in (value if isinstance(value, tuple) else [value])]
    return all(part is None or isinstance(part, str) for part in parts)

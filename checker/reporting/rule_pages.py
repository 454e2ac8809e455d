"""The rules and the facts, described for `haikan rules`."""

import datetime
from collections.abc import Iterator

from checker.errors import refusal, suggestion
from checker.facts.design import SUBJECTS
from checker.reporting.templates import environment
from checker.result.findings import local_change
from checker.rulebook.book import RuleBook
from checker.rulebook.rule import Check, facts_for
from checker.wording import Language, Text


def rule_list(book: RuleBook, lang: Language) -> str:
    changes = {local.entry.id: local_change(local, lang).change for local in book.local}
    template = environment(lang).get_template("text/rules.txt.j2")
    return template.render(rules=book.rules_on(datetime.date.today()), changes=changes)


def rule_page(book: RuleBook, rule_id: str, lang: Language) -> str:
    """The rule as it stands today, with each change that a pack makes to it on any day."""
    rules = {rule.entry.id: rule for rule in book.rules_on(datetime.date.today())}
    if rule_id not in rules:
        raise refusal(rule_id, Text("cli.no_such_rule", hint=suggestion(rule_id, rules)))
    return (
        environment(lang)
        .get_template("text/rule.txt.j2")
        .render(
            rule=rules[rule_id],
            changes=[(local.entry, local_change(local, lang)) for local in book.local if local.entry.id == rule_id],
            cite=lambda check: book.cite(check.test.source, None, lang),
            facts_of=lambda check: dict(_facts_used(check, lang)),
        )
    )


def _facts_used(check: Check, lang: Language) -> Iterator[tuple[str, str]]:
    facts = facts_for(check.subject)
    for expression in check.expressions:
        for name in sorted(expression.names & facts.keys()):
            yield name, facts[name].label.render(lang) + (f" ({facts[name].unit})" if facts[name].unit else "")


def fact_list(lang: Language, template: str = "text/facts.txt.j2") -> str:
    subjects = {kind: subject.facts() for kind, subject in SUBJECTS.items()}
    return environment(lang).get_template(template).render(subjects=subjects)

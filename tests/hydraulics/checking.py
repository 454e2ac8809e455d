"""Checks without the search for remedies, which would take most of these tests' time."""

from tests.support.reported import checked


def check(design):
    return checked(design).result


def statuses(result):
    return {rule.id: rule.status for rule in result.rules}


def status(design, rule):
    return statuses(check(design))[rule]


def findings(design, rule):
    return [finding for finding in check(design).findings if finding.rule == rule]

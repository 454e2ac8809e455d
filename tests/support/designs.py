"""Designs as plain data, for tests to change and check."""

import json
from pathlib import Path

import checker

ROOT = Path(__file__).parents[2]


def case(name):
    """A fresh copy of one of tests/cases/."""
    return json.loads((ROOT / "tests" / "cases" / f"{name}.json").read_bytes())


def item(design, kind, name):
    return next(entry for entry in design[kind] if entry["id"] == name)


def findings(design, rule, **options):
    return [finding for finding in checker.check(design, **options).findings if finding.rule == rule]


def status(design, rule, **options):
    """The rule's worst status over all subjects."""
    return next(summary.status for summary in checker.check(design, **options).rules if summary.id == rule)

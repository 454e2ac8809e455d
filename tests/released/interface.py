"""Every name that programs and rule packs may rely on."""

import argparse
import importlib
import inspect
import pkgutil

import checker
from checker.cli import commands
from checker.facts.design import SUBJECTS
from checker.rulebook.book import rule_book


def public_names():
    for name in checker.__all__:
        yield f"python {name}"
        if inspect.isfunction(function := getattr(checker, name)):
            yield from (f"python {name} {parameter}" for parameter in inspect.signature(function).parameters)
    for module in pkgutil.iter_modules(commands.__path__):
        parser = argparse.ArgumentParser(add_help=False)
        importlib.import_module(f"{commands.__name__}.{module.name}").add_arguments(parser, "en")
        yield from (f"haikan {module.name} {flag}" for action in parser._actions for flag in action.option_strings)
    for rule in rule_book().national.values():
        yield from (f"rule {rule.entry.id} {check.name or ''}".strip() for check in rule.checks)
    for kind, subject in SUBJECTS.items():
        yield from (f"fact {kind} {fact}" for fact in subject.facts())

"""Lays a pack's entry over the national rule with the same id."""

from typing import Any, TypeVar

from checker.rulebook.format import NamedTest, RuleEntry, Test
from checker.rulebook.rule import COMPARISONS

AnyTest = TypeVar("AnyTest", bound=Test)
# The dates say when the amendment holds, not when the rule does.
_NOT_LAID_OVER = ("id", "from_", "until", "checks")


def amended(national: RuleEntry, local: RuleEntry) -> RuleEntry:
    changes = {key: value for key, value in _stated(local).items() if key not in _NOT_LAID_OVER}
    checks = {test.name: test for test in national.checks or ()}
    for key in COMPARISONS:
        # A limit given for the whole rule belongs to its one check of that kind.
        owners = [test for test in checks.values() if getattr(test, key) is not None]
        if key in changes and len(owners) == 1:
            moved: dict[str, Any] = {
                name: changes.pop(name) for name in (key, "value", "reason", "passed") if name in changes
            }
            checks[owners[0].name] = _laid_over(owners[0], moved)
    for test in local.checks or ():
        checks[test.name] = _laid_over(checks[test.name], _stated(test)) if test.name in checks else test
    return _laid_over(national, {**changes, "checks": tuple(checks.values()) or None})


def differences(national: RuleEntry, local: RuleEntry) -> list[tuple[str, object, object]]:
    """(key, national, local) for each key that differs."""
    before, after = _flat(national), _flat(local)
    return [(key, before.get(key), after.get(key)) for key in {**before, **after} if before.get(key) != after.get(key)]


def _flat(entry: RuleEntry) -> dict[str, object]:
    checks: tuple[NamedTest, ...] = entry.checks or ()
    own = {key: value for key, value in vars(entry).items() if key != "checks"}
    return own | {f"{test.name}.{key}": value for test in checks for key, value in vars(test).items() if key != "name"}


def _stated(test: Test) -> dict[str, Any]:
    return {key: getattr(test, key) for key in type(test).model_fields if key in test.model_fields_set}


def _laid_over(test: AnyTest, changes: dict[str, Any]) -> AnyTest:
    if any(getattr(test, key) is None for key in COMPARISONS if key in changes):
        # Another kind of comparison replaces the old one, and the words that explained it.
        changes = {**dict.fromkeys((*COMPARISONS, "reason", "passed")), **changes}
    return test.model_copy(update=changes)

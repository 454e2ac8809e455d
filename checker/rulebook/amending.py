"""Lays a pack's entry over the national rule with the same id, and finds the national kin of its own rules."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, TypeVar

from checker.rulebook.format import Comparison, NamedTest, RuleEntry, Test
from checker.rulebook.rule import COMPARISONS, Check, compares

AnyTest = TypeVar("AnyTest", bound=Test)
# The dates say when the amendment holds, not when the rule does.
_NOT_LAID_OVER = ("id", "from_", "until", "checks")
_REVERSED: Mapping[Comparison, Comparison] = {
    "at_most": "at_least",
    "at_least": "at_most",
    "under": "over",
    "over": "under",
}


def amended(national: RuleEntry, local: RuleEntry) -> RuleEntry:
    changes = {key: value for key, value in _stated(local).items() if key not in _NOT_LAID_OVER}
    checks = {test.name: test for test in national.checks or ()}
    for key in COMPARISONS:
        # A limit given for the whole rule belongs to its one check of that kind.
        owners = [test for test in checks.values() if getattr(test, key) is not None]
        if key in changes and len(owners) == 1 and not compares(national):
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


def with_kinship(check: Check, national: Iterable[Check]) -> Check:
    """A pack's check that compares a national check's facts, either way round, takes its remedy and its place."""
    ours = _sides(check)
    alike = [(other, _sides(other)) for other in national if other.subject == check.subject and other.value]
    reversible = check.comparison in _REVERSED and check.value
    kin = next((other for other, theirs in alike if theirs[0] == ours[0]), None)
    reverse = next((other for other, theirs in alike if theirs[0] == ours[1]), None) if reversible and not kin else None
    kin = kin or reverse or next((other for other, (one, two) in alike if one | two == ours[0] | ours[1]), None)
    if kin is None:
        return check
    taken = {key: getattr(check.test, key) or getattr(kin.test, key) for key in ("remedy", "shows")}
    check = replace(check, test=check.test.model_copy(update=taken))
    if reverse is None or check.value is None:
        return check
    turned = replace(check, comparison=_REVERSED[check.comparison], value=check.limits[0], limits=[check.value])
    return replace(check, mirror=turned)


def _sides(check: Check) -> tuple[frozenset[str], frozenset[str]]:
    return check.value.names if check.value else frozenset(), frozenset().union(*(each.names for each in check.limits))

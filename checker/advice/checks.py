"""What a check looks at. A proposer goes by these facts, so that it serves a local pack's rules too."""

from dataclasses import replace

from checker.rulebook.expressions import Expression
from checker.rulebook.rule import Check


def fact_of(check: Check) -> str:
    """The fact that the check compares, or the names of all that it uses, sorted."""
    return " ".join(sorted(check.value.names)) if check.value else ""


def _has_claims(expression: Expression) -> bool:
    return any(name.startswith("claimed_") for name in expression.names)


def without_claims(check: Check) -> Check | None:
    """What is left of it when the figures of the calculation sheet are void."""
    referrals = {met: [one for one in found if not _has_claims(one[0])] for met, found in check.referrals.items()}
    left = replace(check, referrals=referrals)
    return None if any(map(_has_claims, left.expressions)) else left

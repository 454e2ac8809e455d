"""What a check looks at. Advice goes by the facts and not by a rule's id, so that a local pack's rules get it too."""

from checker.rulebook.rule import Check


def fact_of(check: Check) -> str:
    """The fact that the check compares, or the names of all that it uses, sorted."""
    return " ".join(sorted(check.value.names)) if check.value else ""


def is_of_claims(check: Check) -> bool:
    """Whether it looks at a figure of the calculation sheet."""
    expressions = [*check.conditions, *check.limits, *([check.value] if check.value else [])]
    return any(name.startswith("claimed_") for expression in expressions for name in expression.names)

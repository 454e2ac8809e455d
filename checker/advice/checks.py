"""What a check looks at. A proposer goes by these facts, so that it serves a local pack's rules too."""

from checker.rulebook.rule import Check


def fact_of(check: Check) -> str:
    """The fact that the check compares, or the names of all that it uses, sorted."""
    return " ".join(sorted(check.value.names)) if check.value else ""


def is_of_claims(check: Check) -> bool:
    """Whether it looks at a figure of the calculation sheet."""
    return any(name.startswith("claimed_") for expression in check.expressions for name in expression.names)

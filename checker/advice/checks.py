"""What a check looks at. A proposer goes by these facts, so that it serves a local pack's rules too."""

from checker.rulebook.rule import Check


def fact_of(check: Check) -> str:
    """The fact that the check compares, or the names of all that it uses, sorted."""
    return " ".join(sorted(check.value.names)) if check.value else ""


def is_of_the_sheet(check: Check) -> bool:
    """Redoing the calculation settles it, whatever else changes."""
    claims = check.value and any(name.startswith("claimed_") for name in check.value.names)
    return bool(claims) or check.test.remedy in ("correct_claim", "add_case")

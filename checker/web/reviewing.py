"""What a reviewer can decide of a design, and what has been decided."""

from checker.reporting.decided import DecisionsView
from checker.result.checked import Checked
from checker.review.decisions import open_items
from checker.web.draft_form import Json

_WORST_FIRST = ("rejected", "pending", "accepted")


def review_json(checked: Checked) -> Json:
    """Of a file with several systems, the conclusion is the worst. `gone` are decisions on what is no longer open."""
    results = [each.result for each in (checked, *checked.others)]
    standings = [standing for result in results if result.review for standing in result.review.decisions]
    ranked = [(_WORST_FIRST.index(result.review.conclusion), result) for result in results if result.review]
    worst = min(ranked, key=lambda pair: pair[0])[1] if ranked else None
    return {
        "items": [item.model_dump(mode="json") for item in open_items(checked)],
        "conclusion": worst and DecisionsView(worst).conclusion,
        "lapsed": sum(standing.state == "lapsed" for standing in standings),
        "gone": [standing.decision.model_dump(mode="json") for standing in standings if standing.state == "gone"],
    }

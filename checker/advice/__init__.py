"""Why a claim differs, and what would pass. Both are sought only for failures, within counts of work."""

import warnings
from collections.abc import Sequence

from checker.advice.causes import causes_of
from checker.advice.remedies import remedies_of
from checker.facts.design import DesignFacts
from checker.result.models import Finding
from checker.rulebook.book import RuleBook
from checker.rulebook.judging import Judgement
from checker.wording import Language, Translatable


def advised(
    findings: Sequence[Finding], judgements: Sequence[Judgement], facts: DesignFacts, book: RuleBook, lang: Language
) -> list[Finding]:
    """The findings, one for each judgement, with a cause and a remedy where one is found."""
    places = [place for place, judgement in enumerate(judgements) if judgement.status == "fail"]
    judgements = [judgement.oriented for judgement in judgements]
    failures = [judgements[place] for place in places]
    try:
        causes, remedies = causes_of(failures, facts), remedies_of(failures, judgements, facts, book)
    except Exception as error:
        # The verdict is already sound, and a fault in trying other designs must not lose it.
        warnings.warn(f"haikan gives no causes or remedies for this design: {error!r}", RuntimeWarning, stacklevel=1)
        return list(findings)
    # One piece of advice may serve thousands of findings.
    rendered: dict[int, str] = {}

    def words(advice: Translatable | None) -> str | None:
        if advice and id(advice) not in rendered:
            rendered[id(advice)] = advice.render(lang)
        return rendered.get(id(advice))

    result = list(findings)
    for place, cause, remedy in zip(places, causes, remedies, strict=True):
        result[place] = findings[place].model_copy(update={"cause": words(cause), "remedy": words(remedy)})
    return result

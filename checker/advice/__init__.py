"""Why a claim differs, and one plan that would pass. Both are sought only for failures, within counts of work."""

import warnings
from collections.abc import Sequence

from checker.advice.causes import causes_of
from checker.advice.planning import plan_for
from checker.advice.remedies.trial import Trial
from checker.advice.telling import plan_in_words, remedies_in_words
from checker.result.models import Finding
from checker.result.plan import RemedyPlan
from checker.rulebook.judging import Judgement
from checker.wording import Language, Translatable


def advised(
    findings: Sequence[Finding], judgements: Sequence[Judgement], design: Trial, lang: Language
) -> tuple[list[Finding], RemedyPlan | None]:
    """The findings, one for each judgement, with a cause and a remedy where one is found; and the plan."""
    places = [place for place, judgement in enumerate(judgements) if judgement.status == "fail"]
    failures = [judgements[place].oriented for place in places]
    try:
        causes, plan = causes_of(failures, design.facts), plan_for(design)
        remedies, told = remedies_in_words(plan, failures), plan_in_words(plan, lang)
    except Exception as error:
        # The verdict is already sound, and a fault in trying other designs must not lose it.
        warnings.warn(f"haikan gives no causes or remedies for this design: {error!r}", RuntimeWarning, stacklevel=1)
        return list(findings), None
    # One piece of advice may serve thousands of findings.
    rendered: dict[int, str] = {}

    def words(advice: Translatable | None) -> str | None:
        if advice and id(advice) not in rendered:
            rendered[id(advice)] = advice.render(lang)
        return rendered.get(id(advice))

    result = list(findings)
    for place, cause, remedy in zip(places, causes, remedies, strict=True):
        result[place] = findings[place].model_copy(update={"cause": words(cause), "remedy": words(remedy)})
    return result, told

"""A comparison as text, HTML or JSON."""

from collections import Counter
from functools import partial

from checker.reporting.templates import environment
from checker.review.comparison import ComparedSystem, ComparisonReport, CorrectionCourse
from checker.review.telling import row_word
from checker.wording import Language, Text, first_few, say


def render_comparison(form: str, comparison: ComparisonReport) -> bytes:
    lang = comparison.language
    if form == "json":
        return comparison.to_json().encode()
    if form == "html":
        from checker.reporting.html import html_environment

        template = html_environment(lang).get_template("review/comparison.html.j2")
    else:
        template = environment(lang).get_template("review/comparison.txt.j2")
    return template.render(
        comparison=comparison,
        tally=partial(_tally, lang=lang),
        by_unasked=partial(_by_unasked, lang=lang),
        places_of=partial(_places, lang=lang),
        row_word=partial(row_word, lang=lang),
        renamings=lambda rows: [f"{row.old} → {row.new}" for row in rows],
    ).encode()


def _places(course: CorrectionCourse, lang: Language) -> list[tuple[str, tuple[str, ...]]]:
    lists = [(name, getattr(course, name)) for name in ("resolved_at", "remains_at", "new_at")]
    return [(name, places) for name, places in lists if set(places) - {say("terms.subject.system", lang)}]


def _by_unasked(course: CorrectionCourse, lang: Language) -> str:
    numbers = [Text("compare.change_number", number=number) for number in course.unasked_changes]
    return say("compare.by_unasked", lang, numbers=first_few(numbers))


def _tally(system: ComparedSystem, lang: Language) -> str:
    counts = Counter(each.state for each in system.corrections)
    told = [Text(f"compare.count.{state}", count=counts[state]) for state in ("resolved", "remains", "new")]
    dropped = [Text("compare.count.dropped", count=counts["dropped"])] if counts["dropped"] else []
    return say("compare.tally", lang, counts=[*told, *dropped])

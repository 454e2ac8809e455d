"""Who and what a submission is about, under the form's own headings."""

from checker.readers.spellings import label
from checker.submission.fields import field_at
from checker.submission.models import Submission
from checker.wording import Language, number

_FIELDS = ("project.address", "project.use_class", "project.total_floor_area_m2", "project.engineer", "supply.model")


def particulars_of(submission: Submission, lang: Language) -> list[tuple[str, str]]:
    """The heading and value of each that is stated."""
    found = []
    for path in _FIELDS:
        section, name = path.split(".")
        value, spec = getattr(getattr(submission, section), name), field_at(path)
        if value is not None:
            words = f"{number(value, 2)} m²" if spec.kind == "number" else " ".join(value.split())
            words = label(spec.declared.words, value, lang) if spec.kind == "choice" else words
            found.append((spec.declared.label.render(lang), words))
    return found

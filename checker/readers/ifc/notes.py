"""The import notes: what the reading inferred, left out or overrode, and what it doubts."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from checker.submission.models import ImportNoteKind
from checker.wording import LANGUAGES, Text, first_few

_ORDER = ("doubt", "left_out", "overridden", "inferred")
# So many of one doubt are told one by one, each with its GlobalId. The rest share a note.
_MOST_APART = 50
_MOST_NAMES = 500


class Remark(NamedTuple):
    """What is to be said of an element, if it turns out to belong to the design."""

    kind: ImportNoteKind
    key: str
    values: tuple[tuple[str, object], ...]


def remark(kind: ImportNoteKind, key: str, /, **values: object) -> Remark:
    return Remark(kind, key, tuple(values.items()))


class Notes:
    def __init__(self) -> None:
        self._subjects: dict[Remark, dict[str, str | None]] = {}

    def add(self, said: Remark, subject: str = "", guid: str | None = None) -> None:
        self._subjects.setdefault(said, {})[subject] = guid

    def extend(self, remarks: Iterable[Remark], subject: str, guid: str | None) -> None:
        for said in remarks:
            self.add(said, subject, guid)

    def as_data(self) -> list[dict[str, Any]]:
        notes = []
        for said in sorted(self._subjects, key=lambda said: (_ORDER.index(said.kind), said.key)):
            subjects = list(self._subjects[said].items())
            apart = _MOST_APART if said.kind == "doubt" else 0
            for group in [*([subject] for subject in subjects[:apart]), subjects[apart:]]:
                if group:
                    notes.append(_note(said, group))
        return notes


def _note(said: Remark, subjects: list[tuple[str, str | None]]) -> dict[str, Any]:
    words = Text(f"ifc_notes.{said.key}", **dict(said.values))
    name, guid = subjects[0]
    if name:
        words = Text("ifc_notes.about", names=first_few((name for name, _ in subjects), _MOST_NAMES), words=words)
    about = {"subject": name, "ifc_guid": guid} if len(subjects) == 1 else {}
    text = {lang: words.render(lang) for lang in LANGUAGES}
    return {"kind": said.kind, **{key: value for key, value in about.items() if value}, "text": text}

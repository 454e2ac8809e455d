"""Facts of what the reading of a contractor's sheet noted."""

import hashlib

from checker.facts.subject import Subject, choice, word
from checker.models import Bilingual
from checker.submission.models import ImportNote, ImportNoteKind


class ReadingFacts(Subject):
    def __init__(self, note: ImportNote, index: int) -> None:
        self.note, self.index, self.name = note, index, note.subject or "sheet"
        self.part = hashlib.sha256(ascii((note.kind, note.text.en)).encode()).hexdigest()[:12]

    @choice("import", ImportNoteKind, "記録の種別", "Kind of note")
    def note_kind(self) -> str:
        return self.note.kind

    @word("記録の内容", "What it says")
    def note_text(self) -> Bilingual:
        return self.note.text

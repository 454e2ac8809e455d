"""From a file's bytes to a document in the shape of `haikan/1`."""

from checker.files import Source
from checker.readers.json_file import read_json
from checker.submission.validation import Document


def read_document(source: Source, facts: Source | None = None, piping_system: str | None = None) -> Document:
    return read_json(source)

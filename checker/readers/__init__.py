"""From a file's bytes to a document in the shape of `haikan/1`."""

from checker.errors import refusal
from checker.files import Source
from checker.readers.model_forms import is_model
from checker.readers.plain import read_plain
from checker.submission.validation import Document
from checker.wording import Text

__all__ = ["is_model", "read_document"]


def read_document(source: Source, facts: Source | None = None, piping_system: str | None = None) -> Document:
    """`facts` is merged over the file. `piping_system` names the system to take from a model."""
    if is_model(source):
        from checker.readers.ifc.extraction import read_model

        return read_model(source, facts, piping_system).document
    document = read_plain(source)
    if piping_system:
        raise refusal(source.name, Text("ifc.system_needs_model"))
    if facts is None:
        return document
    from checker.readers.facts_file import with_facts

    return with_facts(document, facts)

"""Tells whether a file that could not be read was ever meant as a submission. In doubt, it was."""

import json
from pathlib import PureWindowsPath
from typing import Any

from checker.auditing.records import Reason
from checker.errors import InputError, cause_keys
from checker.files import MEGABYTE, Source
from checker.readers.decoding import decode
from checker.readers.sheets.vocabulary import mentions
from checker.readers.tidy import tidy_key

_TELLING_KEYS = frozenset(("pipes", "outlets", "pipe_defaults", "valve_units"))
# Many other files have one or two of these.
_COMMON_KEYS = frozenset(("project", "system", "supply", "nodes", "cases", "rooms"))
_MOST_PARSED_BYTES = 50 * MEGABYTE


def why_unrelated(source: Source, error: InputError) -> Reason | None:
    if source.name.lower().endswith(".json"):
        return _why_not_a_design(source)
    causes, is_workbook = cause_keys(error), PureWindowsPath(source.name).suffix.lower().startswith(".xl")
    # A sheet whose content cannot be made out is still known by its name.
    if mentions("subject", source.name):
        return None
    if causes in (["workbook.not_the_form"], ["sheets.not_a_sheet"]):
        return "other_workbook" if is_workbook else "other_document"
    if mentions("title", source.name) or not source.name.lower().endswith((".pdf", ".csv", ".tsv")):
        return None
    if len(causes) == 1 and mentions("other_papers", source.name):
        return "other_document"
    return "scan" if causes == ["sheets.is_scan"] else None


def _why_not_a_design(source: Source) -> Reason | None:
    if len(source.content) > _MOST_PARSED_BYTES:
        return None
    try:
        data = json.loads(decode(source), strict=False)
    except (InputError, ValueError, RecursionError):
        return None
    if isinstance(data, dict):
        if str(data.get("format")).startswith(("haikan-result/", "haikan-rules/", "haikan-audit/")):
            return "haikan_file"
        if "json-schema.org" in str(data.get("$schema")):
            return "other_json"
    # A design wrapped in a list or under a key is a damaged design.
    inner = data.values() if isinstance(data, dict) else data if isinstance(data, list) else ()
    return None if _is_design(data) or any(map(_is_wrapped_design, inner)) else "other_json"


def _is_design(data: Any) -> bool:
    if not isinstance(data, dict):
        return False
    fields = {tidy_key(key): value for key, value in data.items()}
    is_marked = "haikan" in f"{fields.get('format')} {fields.get('$schema')}".lower()
    return is_marked or bool(_TELLING_KEYS & fields.keys()) or len(_COMMON_KEYS & fields.keys()) > 1


def _is_wrapped_design(data: Any) -> bool:
    return isinstance(data, dict) and (
        str(data.get("format")).startswith("haikan/") or {"pipes", "supply"} <= data.keys()
    )

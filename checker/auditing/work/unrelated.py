"""Tells whether a file that could not be read was ever meant as a submission. In doubt, it was."""

import json
from typing import Any

from checker.auditing.records import Reason
from checker.errors import InputError
from checker.files import MEGABYTE, Source
from checker.readers.decoding import decode
from checker.readers.tidy import tidy_key

_TELLING_KEYS = frozenset(("pipes", "outlets", "pipe_defaults", "valve_units"))
# Many other files have one or two of these.
_COMMON_KEYS = frozenset(("project", "system", "supply", "nodes", "cases", "rooms"))
_MOST_PARSED_BYTES = 50 * MEGABYTE


def why_unrelated(source: Source, error: InputError) -> Reason | None:
    if [getattr(problem.cause, "key", "") for problem in error.problems] == ["workbook.not_the_form"]:
        return "other_workbook"
    if not source.name.lower().endswith(".json") or len(source.content) > _MOST_PARSED_BYTES:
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

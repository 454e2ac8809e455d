"""A submission as plain data, and plain data as JSON that people can read and edit."""

import json
from typing import Any

from checker.submission.models import Submission


def plain_data(submission: Submission) -> dict[str, Any]:
    """Only what was stated, so that a default stays a default."""
    return submission.model_dump(mode="json", exclude_unset=True, warnings=False)


def json_bytes(data: dict[str, Any]) -> bytes:
    """UTF-8, with one line for each node, pipe and other listed object."""
    lines = []
    for key, value in data.items():
        if isinstance(value, list) and value:
            rows = ",\n".join(f"    {_compact(item)}" for item in value)
            lines.append(f"  {_compact(key)}: [\n{rows}\n  ]")
        else:
            lines.append(f"  {_compact(key)}: {_compact(value)}")
    return ("{\n" + ",\n".join(lines) + "\n}\n").encode()


def _compact(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, allow_nan=False, default=str)

"""Writes the files that follow from the code: `python -m tools.generate`. A test fails when they are out of date."""

import json
from pathlib import Path
from typing import Any

import jinja2
from pydantic.json_schema import GenerateJsonSchema

from checker.facts.design import SUBJECTS
from checker.result.models import Result
from checker.rulebook.format import RuleFile
from checker.submission.models import Submission

ROOT = Path(__file__).parents[1]


class _ForEditors(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def _schema_text(schema: dict[str, Any]) -> str:
    return json.dumps({"$schema": _ForEditors.schema_dialect, **schema}, ensure_ascii=False, indent=1) + "\n"


def _rule_file_schema() -> dict[str, Any]:
    whole = RuleFile.model_json_schema(schema_generator=_ForEditors)
    head = {key: whole.pop(key) for key in ("title", "description", "$defs")}
    rule = {"$ref": "#/$defs/RuleEntry"}
    return {**head, "anyOf": [whole, {"type": "array", "items": rule}, rule]}


def generated() -> dict[Path, str]:
    facts_page = jinja2.Template(
        (ROOT / "tools" / "facts.md.j2").read_text(encoding="utf-8"), trim_blocks=True, keep_trailing_newline=True
    )
    schemas = {
        "submission": Submission.model_json_schema(schema_generator=_ForEditors),
        "result": Result.model_json_schema(schema_generator=_ForEditors, mode="serialization"),
        "rules": _rule_file_schema(),
    }
    return {
        **{ROOT / "schemas" / f"{name}.schema.json": _schema_text(schema) for name, schema in schemas.items()},
        ROOT / "docs" / "facts.md": facts_page.render(subjects=SUBJECTS),
    }


if __name__ == "__main__":
    for path, text in generated().items():
        path.write_bytes(text.encode())

"""Writes the files that follow from the code: `python -m tools.generate`. A test fails when they are out of date."""

import json
from pathlib import Path
from typing import Any

import jinja2
from pydantic.json_schema import GenerateJsonSchema

from checker.facts.design import SUBJECTS
from checker.readers.sheets.layouts import SheetLayout
from checker.result.models import Result
from checker.review.comparison import ComparisonReport
from checker.review.decisions import DecisionFile
from checker.rulebook.format import RuleFile
from checker.submission.fields import field_at, fields_by_scope
from checker.submission.models import Submission

ROOT = Path(__file__).parents[1]


class _ForEditors(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def _schema_text(schema: dict[str, Any]) -> str:
    return json.dumps({"$schema": _ForEditors.schema_dialect, **schema}, ensure_ascii=False, indent=1) + "\n"


def _submission_schema() -> dict[str, Any]:
    """What a route may leave out is required of any other file."""
    whole: dict[str, Any] = {}
    for path, spec in fields_by_scope():
        owner, _, name = path.rpartition(".")
        part = whole.setdefault("properties", {}).setdefault(owner, {}) if owner else whole
        part = part.setdefault("items", {}) if owner and field_at(owner).kind == "list" else part
        if spec.declared.on_route == "optional":
            part.setdefault("required", []).append(name)
    is_route = {"properties": {"system": {"properties": {"scope": {"const": "route"}}, "required": ["scope"]}}}
    return {**Submission.model_json_schema(schema_generator=_ForEditors), "if": is_route, "else": whole}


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
        "submission": _submission_schema(),
        "result": Result.model_json_schema(schema_generator=_ForEditors, mode="serialization"),
        "decisions": DecisionFile.model_json_schema(schema_generator=_ForEditors),
        "comparison": ComparisonReport.model_json_schema(schema_generator=_ForEditors, mode="serialization"),
        "rules": _rule_file_schema(),
        "layout": SheetLayout.model_json_schema(schema_generator=_ForEditors),
    }
    return {
        **{ROOT / "schemas" / f"{name}.schema.json": _schema_text(schema) for name, schema in schemas.items()},
        ROOT / "docs" / "facts.md": facts_page.render(subjects=SUBJECTS),
    }


if __name__ == "__main__":
    for path, text in generated().items():
        path.write_bytes(text.encode())

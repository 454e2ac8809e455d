import json

import jsonschema
import pytest
import yaml

import checker
from tests.support.designs import ROOT, case
from tools.generate import generated

DESIGNS = [
    *sorted((ROOT / "examples").glob("*.json")),
    *sorted((ROOT / "examples" / "starters").glob("*.json")),
    *(path for path in sorted((ROOT / "tests" / "cases").glob("*.json")) if ".expected" not in path.name),
]
RULE_FILES = [*sorted((ROOT / "rules" / "national").glob("*.yaml")), ROOT / "examples" / "local-rules" / "rules.yaml"]


def schema(name):
    return json.loads((ROOT / "schemas" / f"{name}.schema.json").read_bytes())


def errors(name, data):
    return [error.message for error in jsonschema.Draft202012Validator(schema(name)).iter_errors(data)]


def test_generated_files_are_current():
    stale = [path.name for path, text in generated().items() if path.read_text(encoding="utf-8") != text]
    assert stale == [], "run python -m tools.generate"


@pytest.mark.parametrize("name", ["submission", "result", "rules"])
def test_a_schema_is_valid_and_describes_every_field(name):
    whole = schema(name)
    jsonschema.Draft202012Validator.check_schema(whole)
    objects = [whole, *whole["$defs"].values(), *whole.get("anyOf", ())]
    fields = {key: field for part in objects for key, field in part.get("properties", {}).items()}
    assert len(fields) > 20
    assert [key for key, field in fields.items() if not field.get("description")] == []


@pytest.mark.parametrize("path", DESIGNS, ids=lambda path: path.stem)
def test_a_design_fits_its_schema(path):
    assert errors("submission", json.loads(path.read_bytes())) == []


@pytest.mark.parametrize("name", ["office_faulty", "group_home_faulty", "starters/hydrant_1"])
def test_a_result_fits_its_schema_and_reads_back(name):
    result = checker.check(ROOT / "examples" / f"{name}.json", rules=ROOT / "examples" / "local-rules")
    assert errors("result", json.loads(result.to_json())) == []
    assert checker.Result.model_validate_json(result.to_json()) == result


@pytest.mark.parametrize("path", RULE_FILES, ids=lambda path: path.stem)
def test_a_rule_file_fits_its_schema(path):
    as_json = json.dumps(yaml.safe_load(path.read_bytes()), default=str)
    assert errors("rules", json.loads(as_json)) == []


def test_the_schemas_refuse_a_misspelt_key():
    design = case("hydrants")
    design["pipes"][0]["lenght_m"] = 1
    assert "lenght_m" in errors("submission", design)[0]
    assert errors("rules", [{"id": "supply.head", "at_lest": 3}])
    assert not errors("rules", [{"id": "supply.head", "at_least": 3}])

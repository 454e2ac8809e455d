"""Each stage imports only earlier ones, and what the rules know stays in rules/."""

import ast
import re
from collections import Counter

import pytest

from checker.law.systems import profiles
from checker.rulebook.book import rule_book
from tests.support.designs import ROOT

# A module may import those on its own line only if they come before it.
STAGES = """
    version resources wording errors files graph unsure models schema_flaws worker_pool
    law submission readers hydraulics layout facts rulebook result advice pipeline fixing reporting
    review starters auditing web cli __main__ __init__
""".split()  # noqa: SIM905
SOURCES = {path: ast.parse(path.read_bytes()) for path in sorted((ROOT / "checker").rglob("*.py"))}


def stage_of(path):
    return path.relative_to(ROOT / "checker").parts[0].removesuffix(".py")


def imported_by(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


@pytest.mark.parametrize("stage", sorted({stage_of(path) for path in SOURCES}))
def test_a_stage_imports_nothing_from_a_later_one(stage):
    names = {name for path, tree in SOURCES.items() if stage_of(path) == stage for name in imported_by(tree)}
    used = {name.split(".")[1] for name in names if name.startswith("checker.")}
    assert used <= set(STAGES[: STAGES.index(stage) + 1])


def test_no_rule_id_stands_in_code_or_a_template():
    # The pump's curve is a field of the same name as the rule on it.
    ids = set(rule_book().national) - {"supply.curve"}
    prefixes = {rule.partition(".")[0] + "." for rule in ids} - {"supply."}
    pattern = re.compile("[\"'](" + "|".join(map(re.escape, ids | prefixes)) + ")[\"']")
    paths = [*SOURCES, *(ROOT / "reports").rglob("*.j2"), *(ROOT / "reports").rglob("*.js")]
    assert [(path.name, found) for path in paths for found in pattern.findall(path.read_text(encoding="utf-8"))] == []


def test_no_type_of_system_is_named_in_code():
    # "other" is also a material, a fitting and a finish, and "splash" names the manual's table.
    named = {
        (stage_of(path), node.value)
        for path, tree in SOURCES.items()
        for node in ast.walk(tree)
        if isinstance(node, ast.Constant) and node.value in set(profiles()) - {"other"}
    }
    assert named <= {("law", "splash")}


def test_no_two_public_classes_share_a_name():
    classes = (node.name for tree in SOURCES.values() for node in tree.body if isinstance(node, ast.ClassDef))
    assert [name for name, count in Counter(classes).items() if count > 1] == []

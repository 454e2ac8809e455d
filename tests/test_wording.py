"""No message is missing in either language."""

import re
import string

import pytest
import yaml

from checker.wording import LANGUAGES, catalogue, number, places_to_tell_apart
from tests.support.designs import ROOT

AREAS = sorted(path.stem for path in (ROOT / "reports" / "wording").glob("*.yaml"))
JAPANESE = re.compile("[ぁ-んァ-ヶ一-龥]")


def placeholders(message):
    return {name for _, name, _, _ in string.Formatter().parse(message) if name}


def bilingual_entries(data):
    if isinstance(data, dict) and {"ja", "en"} & set(data):
        yield data
    elif isinstance(data, dict | list):
        for part in data.values() if isinstance(data, dict) else data:
            yield from bilingual_entries(part)


@pytest.mark.parametrize("area", AREAS)
def test_each_message_has_both_languages_with_the_same_placeholders(area):
    for key, message in catalogue(area).items():
        assert set(message) == set(LANGUAGES), key
        assert all(isinstance(text, str) and text for text in message.values()), key
        # Japanese names a field by the form's heading alone.
        assert placeholders(message["ja"]) - {"field"} == placeholders(message["en"]) - {"field"}, key
        if len(re.findall(r"\b[a-z]+ ", message["en"])) > 4:
            assert JAPANESE.search(message["ja"]), key


@pytest.mark.parametrize("area", AREAS)
def test_no_key_is_written_twice(area):
    keys = [key.value for key, _ in yaml.compose((ROOT / "reports" / "wording" / f"{area}.yaml").read_bytes()).value]
    assert [key for key in keys if keys.count(key) > 1] == []


def test_each_message_that_is_named_exists():
    sources = [*(ROOT / "checker").rglob("*.py"), *(ROOT / "reports").rglob("*.j2")]
    pattern = re.compile(r"""\b(?:say|Text)\(\s*["'](\w+)\.([\w.-]+)["']\s*[,)]""")
    named = {found for path in sources for found in pattern.findall(path.read_text(encoding="utf-8"))}
    assert len(named) > 200
    assert [(area, key) for area, key in named if key not in catalogue(area)] == []


@pytest.mark.parametrize("path", sorted((ROOT / "rules" / "national").glob("*.yaml")), ids=lambda path: path.stem)
def test_each_rule_speaks_both_languages(path):
    entries = list(bilingual_entries(yaml.safe_load(path.read_bytes())))
    assert entries
    for entry in entries:
        assert set(entry) == set(LANGUAGES), entry
        assert JAPANESE.search(entry["ja"]), entry


@pytest.mark.parametrize(("value", "limit"), [(0.6001, 0.6), (1.799999, 1.8), (100.004, 100)])
def test_a_figure_never_reads_as_the_limit_that_it_breaks(value, limit):
    places = places_to_tell_apart(value, limit, 2)
    assert number(value, places) != number(limit, places)

import re

import checker
from checker.submission.fields import submission_field
from tests.support.typed_input import ROOT

PAGE = (ROOT / "docs" / "format.md").read_text(encoding="utf-8")


def words_of(field):
    yield from () if field.declared.words == "use_class" else field.choices
    for name, part in field.parts.items():
        yield name
        yield from words_of(part)


def test_the_page_names_every_field_and_choice():
    assert set(words_of(submission_field())) - set(re.findall(r"[\w/-]+", PAGE)) == {"", "$schema"}


def test_its_example_passes(tmp_path):
    (tmp_path / "example.json").write_text(re.search(r"```json\n(.*?)```", PAGE, re.S)[1], encoding="utf-8")
    assert checker.check(tmp_path / "example.json").verdict == "pass"

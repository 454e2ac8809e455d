"""A layout file teaches one contractor's words."""

import pytest

import checker
from tests.support.contractor_sheets import (
    LAYOUT,
    NO_MATERIAL,
    SAMPLES,
    THEIRS,
    as_csv,
    checked_sheet,
    sections,
    sheet,
)


def layout(more):
    return f"format: haikan-layout/1\nname: Theirs\n{more}\n"


def test_the_example_makes_their_sheets_readable(tmp_path):
    path = tmp_path / "sheet.csv"
    for seed, spare_m, verdict in ((1, 4, "pass"), (2, -4, "fail")):
        path.write_bytes(as_csv(sheet(sections(seed), THEIRS, NO_MATERIAL, spare_m)))
        with pytest.raises(checker.InputError):
            checker.check(path)
        for layouts in (LAYOUT, LAYOUT.parent):
            result = checker.check(path, layouts=layouts)
            assert result.verdict == verdict
            assert any("pipe_defaults.material = SGP" in note.text for note in result.import_notes)


def test_it_leaves_other_contractors_alone():
    path = SAMPLES / "g01_columns.xlsx"
    assert checker.check(path, layouts=LAYOUT) == checker.check(path)


def test_its_facts_yield_to_the_sheet():
    taught = layout("when: 若葉防災設備\nfacts: {pipe_defaults: {material: STPG-80}, project: {storeys: 9}}")
    submission = checked_sheet(sheet(), layout=taught).submission
    assert ({pipe.material for pipe in submission.pipes}, submission.project.storeys) == ({"SGP"}, 4)


def test_a_wrong_lesson_does_not_pass_a_wrong_sheet():
    rows = [row | {"loss": round(row["loss"] / 2, 2)} for row in sections()]
    taught = layout("words: {損失水頭: 備考}")
    assert checked_sheet(sheet(rows), layout=taught).result.verdict != "pass"


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ("words:\n  太さ: ふとさ", "line 4.*does not know “ふとさ”"),
        ("facts: {project: {storeys: 3}}", "Add `when`"),
        ("when: x\nfacts: {pipes: {size: 50A}}", "only fields of"),
        ("word: {}", "word"),
        ("words: [", "line"),
    ],
)
def test_a_faulty_layout_is_refused_with_its_place(more, message):
    with pytest.raises(checker.InputError, match=f"layout.yaml: .*{message}"):
        checked_sheet(sheet(), layout=layout(more))

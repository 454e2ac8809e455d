"""A reviewer's decisions: what they conclude, when they lapse, and where they show."""

import io
import json
import random

import openpyxl
import pytest

from checker.cli import main
from checker.errors import InputError
from checker.files import Source, read_source
from checker.pipeline import check_source
from checker.reporting import SUFFIXES, render
from checker.review.decisions import decide, open_items, read_decisions, reviewed, withdraw
from checker.rulebook.book import rule_book
from tests.support.designs import ROOT, item
from tests.support.reported import checked
from tests.support.revisions import short_design

SIGNED = {"reason": "<b>既存</b>の水槽", "by": "山田", "on": "2026-06-10"}


def ids(design, rule):
    return [one.id for one in open_items(design) if one.places[0].key.startswith(f"{rule}|")]


def all_in_favour(design):
    file = None
    for one in open_items(design):
        file = decide(file, design, [one.id], one.outcomes[0], **SIGNED)
    return file


def states(design, file, rule, lang="en"):
    review = reviewed(checked(design, lang), file).result.review
    return {one.state for one in review.decisions if one.decision.key.startswith(f"{rule}|")}


def test_the_conclusion_follows_the_decisions_and_the_verdict_does_not():
    design = checked(short_design())
    file = all_in_favour(design)
    waived, ticked = ids(design, "supply.water"), ids(design, "confirm")[:1]
    for decisions, conclusion in (
        (file, "accepted"),
        (withdraw(file, design, ticked), "pending"),
        (withdraw(file, design, waived), "rejected"),
        (decide(file, design, ticked, "rejected", **SIGNED), "rejected"),
    ):
        result = reviewed(design, decisions).result
        assert (result.verdict, result.review.conclusion) == ("fail", conclusion)
        assert result.model_copy(update={"review": None}) == design.result


@pytest.mark.parametrize(
    ("part", "change", "water", "head", "drawings"),
    [
        (lambda design: design["project"], {"date": "2026-07-01", "note": "again"}, "holds", "holds", "holds"),
        (lambda design: design["supply"], {"water_m3": 3}, "lapsed", "holds", "lapsed"),
        (lambda design: design["supply"], {"water_m3": 6}, "gone", "holds", "lapsed"),
        (lambda design: item(design, "pipes", "riser"), {"length_m": 51}, "holds", "lapsed", "lapsed"),
        (lambda design: design["project"], {"name": "another building"}, "lapsed", "lapsed", "lapsed"),
    ],
)
def test_a_decision_lapses_when_its_own_figures_change(part, change, water, head, drawings):
    file, new = all_in_favour(checked(short_design())), short_design()
    part(new).update(change)
    random.Random(0).shuffle(new["pipes"])
    found = [states(new, file, rule, "ja") for rule in ("supply.water", "supply.head", "confirm")]
    assert found == [{water}, {head}, {drawings}]


def test_an_acceptance_lapses_with_the_figure_that_sent_it_to_review():
    design = short_design()
    design["supply"]["water_m3"] = 6
    design["shared_flows"] = [{"node": "P", "flow_lpm": 50}]
    file = all_in_favour(checked(design))
    assert {one.outcome for one in file.decisions if one.key.startswith("supply.water|")} == {"accepted"}
    assert states(design, file, "supply.water", "ja") == {"holds"}
    design["shared_flows"][0]["flow_lpm"] = 140
    assert states(design, file, "supply.water") == {"lapsed"}


def test_a_failure_cannot_be_accepted_even_by_editing_the_file():
    design = checked(short_design())
    with pytest.raises(InputError, match="waived under Article 32, rejected"):
        decide(None, design, ["1"], "accepted", **SIGNED)
    edited = all_in_favour(design).to_json().replace('"waived"', '"accepted"')
    assert reviewed(design, read_decisions(Source("d.json", edited.encode()))).result.review.conclusion == "rejected"


@pytest.mark.parametrize(("field", "words"), [("reason", "reason"), ("by", "name"), ("on", "day")])
def test_a_decision_needs_a_reason_a_name_and_a_day(field, words):
    with pytest.raises(InputError, match=words):
        decide(None, checked(short_design()), ["1"], "waived", **SIGNED | {field: " "})


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ('{"format": "haikan-decisions/1", "decisions": [', "line 1, column"),
        ('{"format": "haikan/1"}', "not a file of decisions"),
        ('{"format": "haikan-decisions/2"}', "later release"),
        ('{"format": "haikan-decisions/1", "decisions": [{"key": "a"}]}', r"decisions\[0\].reason"),
    ],
)
def test_a_bad_file_is_refused_with_its_place(content, words):
    with pytest.raises(InputError, match=words):
        read_decisions(Source("d.json", content.encode()))


@pytest.mark.parametrize("form", SUFFIXES)
def test_every_report_shows_the_decisions_and_which_have_lapsed(form):
    new = short_design()
    new["supply"]["water_m3"] = 3
    content = render(form, *reviewed(checked(new), all_in_favour(checked(short_design()))))
    if form == "xlsx":
        content = str(list(openpyxl.load_workbook(io.BytesIO(content)).active.values)).encode()
    words = content.decode()
    assert all(each in words for each in ("waived", "lapsed", "山田", "既存", "2026-06-10"))
    assert form == "json" or ("FAIL" in words and "To be corrected" in words)
    assert form not in ("html", "md") or "<b>既存" not in words


def test_a_decision_on_one_system_of_a_book_leaves_the_other_alone():
    book = read_source(ROOT / "tests" / "sheets" / "samples" / "two_systems.xlsx")
    design = check_source(book, None, rule_book(), "en", advise=False)
    own = next(one for one in open_items(design) if one.status == "confirm")
    result = reviewed(design, decide(None, design, [own.id], "confirmed", **SIGNED)).result
    assert [len(each.review.decisions) for each in (result, *result.other_systems)] == [1, 0]


def test_the_commands_record_and_read_them_and_the_exit_code_is_the_verdicts(tmp_path, capsys):
    design, file = tmp_path / "design.json", tmp_path / "decisions.json"
    design.write_text(json.dumps(short_design()))
    deciding, signed = ["decide", str(design), str(file), "--lang", "en"], ["--reason", "why", "--by", "who"]
    assert main(deciding) == 0
    assert main([*deciding, "--waive", "1", "99", *signed]) == 2
    assert not file.exists()
    assert main([*deciding, "--waive", "1", "--confirm", "C1", *signed]) == 0
    capsys.readouterr()
    assert main(["check", str(design), "--decisions", str(file), "--lang", "en"]) == 1
    assert "Decision [waived under Article 32]: why (who, " in capsys.readouterr().out
    assert main(["check", str(design), "--decisions", str(file), "-o", str(file)]) == 2
    assert main([*deciding, "--withdraw", "1"]) == 0
    assert [one.outcome for one in read_decisions(read_source(file)).decisions] == ["confirmed"]

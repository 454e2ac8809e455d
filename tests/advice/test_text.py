"""Causes and remedies as the terminal shows them."""

import json
import subprocess
import sys

import pytest

import checker
from benchmarks.designs import building
from checker.files import Source
from checker.pipeline import check_source
from checker.reporting import render
from checker.rulebook.book import rule_book
from tests.advice.sheets import example
from tests.support.designs import ROOT


def checked(design, lang="en", **options):
    return check_source(Source("design.json", json.dumps(design).encode()), None, rule_book(), lang, **options)


def test_one_mistake_on_200_pipes_reads_as_one():
    design = building(200)
    design["pipe_defaults"]["claimed"] = {"coefficient": 0.9}
    text = render("text", *checked(design)).decode()
    assert text.count("Likely cause: The coefficient 0.9, which is for another kind of pipe, was used.") == 1
    assert text.count("What would pass:") == 3
    assert f"other remedies: {len(design['pipes']) - 3} more" in text


def test_different_causes_name_their_pipes():
    design = building(60)
    for pipe, bore in zip(design["pipes"][:2], (165.2, 130.8), strict=True):
        pipe["claimed"] = {"bore_mm": bore}
    text = render("text", *checked(design)).decode()
    assert "Likely cause (P1): The outside diameter was used as the bore." in text
    assert "Likely cause (P2): The figures of the next larger size were used." in text


@pytest.mark.parametrize(
    ("lang", "remedy", "again"), [("en", "fit a booster", "See 1."), ("ja", "増圧ポンプを設けて", "1. の是正案")]
)
def test_a_remedy_for_two_rules_is_spelt_out_once(lang, remedy, again):
    text = render("text", *checked(example("group_home_faulty"), lang)).decode()
    corrections = text.split("\n== ")[1]
    assert corrections.count(remedy) == text.count(again) == 1


def test_only_failures_have_advice_and_only_if_it_is_wanted():
    assert {each.status for each in checker.check(example("office_faulty")).findings if each.cause or each.remedy} == {
        "fail"
    }
    spared = checked(example("office_faulty"), advise=False).result
    assert not any(each.cause or each.remedy for each in spared.findings)


def test_a_design_that_passes_does_not_load_the_search():
    code = "import checker, sys; checker.check(sys.argv[1]); sys.exit('checker.advice' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code, ROOT / "examples/office.json"], check=False).returncode == 0

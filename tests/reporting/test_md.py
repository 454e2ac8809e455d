"""The list of corrections in Markdown."""

import re

import pytest

from checker.reporting import render
from checker.reporting.md import plain
from tests.support.designs import case, item
from tests.support.reported import a_millimetre_short, advised, checked, example, named


def lines_of(submission, result, *_):
    return render("md", submission, result).decode().splitlines()


@pytest.mark.parametrize(("lang", "title"), [("ja", "# 指摘事項"), ("en", "# Corrections")])
@pytest.mark.parametrize("name", ["office_faulty", "group_home_faulty"])
def test_every_failure_is_listed_with_its_source_and_no_pass_is(name, lang, title):
    submission, result, *_ = checked(example(name), lang)
    lines = lines_of(submission, result)
    text = "\n".join(lines)
    assert lines[0] == title
    failures = [finding for finding in result.findings if finding.status == "fail"]
    for finding in failures:
        assert finding.reason in text
        assert f"{finding.source} ({finding.rule})" in text
    assert {rule.id for rule in result.rules if f"({rule.id})" in text} == {finding.rule for finding in failures}
    numbers = [int(found) for found in re.findall(r"^### (\d+)\.", text, re.MULTILINE)]
    assert numbers == list(range(1, len(numbers) + 1))


def test_a_sound_design_has_nothing_to_correct():
    lines = lines_of(*checked(example("office")))
    assert {"- Verdict: **PASS**", "The check found nothing to correct."} <= set(lines)


def test_a_missing_fact_is_asked_for_and_the_head_is_only_a_bound():
    design = case("office_loop")
    item(design, "pipes", "P1")["fittings"].append({"type": "other", "count": 1})
    lines = lines_of(*checked(design))
    assert "## Could not be checked" in lines
    assert any(line.startswith("- Required head ≥ ") for line in lines)
    assert "The check found nothing to correct." not in lines


def test_a_shortfall_never_reads_as_zero():
    assert any(line.endswith("Margin -0.001 m") for line in lines_of(*checked(a_millimetre_short())))


def test_advice_goes_with_its_place_unless_all_share_it():
    submission, result, *_ = checked(example("office_faulty"))
    lines = lines_of(submission, advised(result, "calc.pipe-loss", "Fittings left out.", "Enlarge {}."))
    assert lines.count("- Likely cause: Fittings left out.") == 1
    assert lines[lines.index("    - What would pass: Enlarge 吐出管.") - 1].startswith("- pipe 吐出管 ")


def test_one_mistake_on_many_pipes_names_them_all_in_few_lines():
    design = example("office")
    for pipe in design["pipes"]:
        pipe["claimed"] = {"equivalent_length_m": 0}
        pipe["fittings"] = [{"type": "elbow_90", "count": 1}]
    lines = lines_of(*checked(design))
    start = lines.index(next(line for line in lines if line.endswith(f"({len(design['pipes'])})")))
    listed = lines[start + 2 : lines.index("", start + 2)]
    assert len(listed) < 25 < len(design["pipes"])
    assert all(re.search(rf" {re.escape(pipe['id'])}(:|,|$)", "\n".join(listed), re.M) for pipe in design["pipes"])


@pytest.mark.parametrize(
    ("name", "written"),
    [
        ("<script>", "&lt;script&gt;"),
        ("a|b", r"a\|b"),
        ("![x](y)", r"!\[x\](y)"),
        ("a\n# b", r"a\\n\# b"),
    ],
)
def test_names_stay_plain_text_wherever_they_stand(name, written):
    text = "\n".join(lines_of(*checked(named(name), file_name=f"{name}.json")))
    assert name not in text
    for line in (f"- Project: {written}\n", f"- pipe {written} ({written}): ", f"- Files: {written}.json\n"):
        assert line in text


@pytest.mark.parametrize(
    ("name", "written"),
    [
        ("=1+1", "=1+1"),
        ("length_m & A-1", "length_m & A-1"),
        ("_a_ *b* `c` ~d~ $e$", r"\_a\_ \*b\* \`c\` \~d\~ \$e\$"),
        ("&lt;", "&amp;lt;"),
        ("http://a.example www.a.example a@a.example", r"http\://a.example www\.a.example a\@a.example"),
    ],
)
def test_only_what_could_become_markup_is_escaped(name, written):
    assert plain(name) == written

"""A local pack, laid over the national rules."""

import re

import pytest

import checker
from tests.support.designs import ROOT, case, findings, item, status

NEW_RULE = """
- id: city.longest
  title: {en: Longest pipe, ja: 配管の長さ}
  source: {document: 市の基準, clause: 第3}
  subject: pipe
  value: length_m
  at_most: 25
"""


@pytest.fixture
def pack(tmp_path):
    def write(text, name="local.yaml", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path

    return write


def home(date="2026-06-01"):
    design = case("group_home")
    design["project"]["date"] = date
    return design


def branch_distance():
    return findings(home(), "splash.valve-distance")[0].value


def refusal(folder):
    with pytest.raises(checker.InputError) as caught:
        checker.check(home(), rules=folder)
    return str(caught.value)


def test_a_changed_limit_decides_and_the_result_says_so(pack):
    limit = round(branch_distance() - 0.01, 3)
    result = checker.check(home(), rules=pack(f"- id: splash.valve-distance\n  at_most: {limit}\n"))
    finding = next(finding for finding in result.findings if finding.rule == "splash.valve-distance")
    assert (result.verdict, finding.status, finding.limit) == ("fail", "fail", limit)
    assert str(limit) in finding.reason
    assert result.local_rules.name in finding.source
    [change] = result.local_rules.changes
    assert (change.rule, change.change) == ("splash.valve-distance", "changed")
    assert f"0.6 → {limit}" in change.detail


def test_a_pack_leaves_later_checks_alone(pack):
    before = checker.check(home())
    assert checker.check(home(), rules=pack("- {id: splash.bore, enabled: false}")).rules_sha256 != before.rules_sha256
    assert checker.check(home()) == before


def test_a_rule_that_is_switched_off_is_still_listed(pack):
    result = checker.check(case("office_weak_pump"), rules=pack("- {id: supply.head, enabled: false}"))
    assert [finding.status for finding in result.findings if finding.rule == "supply.head"] == ["not_applicable"]
    assert [(change.rule, change.change) for change in result.local_rules.changes] == [("supply.head", "disabled")]
    assert result.verdict == "pass"


@pytest.mark.parametrize(("length", "expected"), [(24.999, "pass"), (25, "pass"), (25.001, "fail")])
def test_an_added_rule_is_judged_on_its_limit(pack, length, expected):
    design = home()
    name = design["pipes"][0]["id"]
    item(design, "pipes", name)["length_m"] = length
    found = {finding.subject: finding for finding in findings(design, "city.longest", rules=pack(NEW_RULE))}
    assert len(found) == len(design["pipes"])
    assert (found[name].status, found[name].unit, found[name].source) == (expected, "m", "市の基準 第3")


@pytest.mark.parametrize("test", ["value: storeys\n  at_most: 5", "holds: not storeys > 5", "holds: storeys * 2 < 9"])
def test_an_added_rule_that_lacks_its_fact_is_unchecked(pack, test):
    design = home()
    design["project"].pop("storeys", None)
    folder = pack(f"- id: city.low\n  title: Low\n  source: City\n  subject: system\n  {test}\n")
    [finding] = findings(design, "city.low", rules=folder)
    assert finding.status == "unchecked"
    assert "storeys" in finding.reason
    design["project"]["storeys"] = 2
    assert status(design, "city.low", rules=folder) == "pass"


def test_dividing_by_zero_never_passes(pack):
    folder = pack("- {id: city.x, title: X, source: City, subject: system, value: 1 / loops, at_least: 0}")
    assert status(home(), "city.x", rules=folder) == "unchecked"


@pytest.mark.parametrize(
    ("date", "limit"),
    [("2026-03-31", 0.6), ("2026-04-01", 0.5), ("2026-09-30", 0.5), ("2026-10-01", 0.4), ("2040-01-01", 0.4)],
)
def test_a_change_holds_on_its_own_days(pack, date, limit):
    folder = pack("""
- {id: splash.valve-distance, from: 令和8年4月1日, until: 2026/9/30, at_most: 0.5}
- {id: splash.valve-distance, from: 2026-10-01, at_most: 0.4}
""")
    assert findings(home(date), "splash.valve-distance", rules=folder)[0].limit == limit


def test_one_check_of_a_rule_is_changed_by_its_name(pack):
    folder = pack("- id: splash.cable\n  checks:\n    - {name: diameter, at_least: 2}\n")
    outcomes = {finding.check: finding.status for finding in findings(home(), "splash.cable", rules=folder)}
    assert outcomes.pop("diameter") == "fail"
    assert set(outcomes.values()) == {"pass"}


def test_a_national_rule_may_be_copied_whole_and_edited(pack):
    national = (ROOT / "rules" / "national" / "3-splash.yaml").read_text(encoding="utf-8")
    result = checker.check(home(), rules=pack(national.replace("at_most: 0.6\n", "at_most: 0.01\n")))
    assert [change.rule for change in result.local_rules.changes] == ["splash.valve-distance"]
    assert result.verdict == "fail"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_pack_reads_the_same_however_it_was_saved(pack, encoding, line_end):
    clean = checker.check(home(), rules=pack(NEW_RULE))
    assert checker.check(home(), rules=pack(NEW_RULE.replace("\n", line_end), encoding=encoding)) == clean


def test_full_width_typing_is_read(pack):
    typed = NEW_RULE.replace("25", "２５").replace("  subject: pipe", "\u3000Subject: Ｐｉｐｅ")
    assert findings(home(), "city.longest", rules=pack(typed)) == findings(home(), "city.longest", rules=pack(NEW_RULE))


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("length_m", "lenght_m", 6, "length_m"),
        ("at_most", "at_mots", 7, "at_most"),
        ("subject: pipe", "subject: pipes", 5, "pipe"),
        ("subject: pipe", "subject: room", 6, "no fact length_m"),
        ("at_most: 25", "at_most: 25\n  at_most: 30", 8, "twice"),
        ("at_most: 25", "at_most: 25\n  at_least: 1", 8, "exactly one"),
        ("at_most: 25", "at_most: material", 7, "not a number"),
        ("at_most: 25", "at_most:", 7, "not a number"),
        ("at_most: 25", "at_most: 25\n  when: material == 'SPG'", 8, "SGP"),
        ("at_most: 25", "at_most: 25\n  when: length_m", 8, "true or false"),
        ("at_most: 25", "at_most: 25\n  reason: It is {lenght_m} m", 8, "length_m"),
        ("at_most: 25", "at_most: 25\n  systems: [sprinklr]", 8, "sprinkler"),
        ("at_most: 25", "at_most: [25", 8, "not valid YAML"),
    ],
)
def test_a_slip_is_an_error_with_its_file_and_line(pack, old, new, line, words):
    message = refusal(pack(NEW_RULE.replace(old, new)))
    assert "local.yaml" in message
    assert re.search(rf"line {line}\b", message)
    assert words in message


def test_a_misspelt_id_is_not_a_new_rule(pack):
    assert "splash.valve-distance" in refusal(pack("- {id: splash.valve-distanse, at_most: 0.5}"))


def test_two_changes_for_one_day_are_refused(pack):
    pack("- {id: splash.valve-distance, at_most: 0.5}", "a.yaml")
    assert "twice" in refusal(pack("- {id: splash.valve-distance, from: 2026-01-01, at_most: 0.4}", "b.yaml"))


def test_an_empty_or_absent_pack_is_refused(tmp_path):
    assert "no rules" in refusal(tmp_path)
    assert "nowhere" in refusal(tmp_path / "nowhere")


@pytest.mark.parametrize(
    "formula",
    [
        "open('{path}', 'w')",
        "__import__('pathlib').Path('{path}').touch()",
        "length_m.real",
        "(1, 2)[0]",
        "(lambda: 1)()",
        "9 ** 9 ** 9",
        "[n for n in [1]]",
        "(n := 1)",
    ],
)
def test_a_formula_cannot_run_code(pack, tmp_path, formula):
    marker = tmp_path / "ran"
    text = NEW_RULE.replace("at_most: 25", f'at_most: "{formula.format(path=marker.as_posix())}"')
    assert "line 7" in refusal(pack(text))
    assert not marker.exists()


@pytest.mark.parametrize("text", ["- !!python/name:os.getcwd", "- &a {id: splash.bore}\n- *a"])
def test_tags_and_aliases_are_refused(pack, text):
    assert "no tags, aliases" in refusal(pack(text))


def test_the_packs_on_the_rules_page_load(pack):
    blocks = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs" / "rules.md").read_text(encoding="utf-8"), re.S)
    assert blocks
    for block in blocks:
        assert checker.check(home(), rules=pack(block)).local_rules is not None


def test_the_example_pack_asks_for_a_tenth_more_head():
    design, folder = case("office_tree"), ROOT / "examples" / "local-rules"
    needed = checker.check(design).calculation.required_head_m
    for share, expected in ((1.09, "fail"), (1.11, "pass")):
        design["supply"] |= {"rated_head_m": needed * share, "curve": []}
        assert status(design, "city.head-margin", rules=folder) == expected

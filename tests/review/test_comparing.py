"""What a comparison says of a resubmission."""

import json
import random

import jsonschema
import lxml.html
import pytest

from checker.cli import main
from checker.files import Source, read_source
from checker.pipeline import check_source
from checker.review import changes
from checker.review.comparing import compare
from checker.review.comparison_pages import render_comparison
from checker.rulebook.book import rule_book
from tests.support.designs import ROOT, case, item
from tests.support.reported import checked, example
from tests.support.revisions import book_with_flow, loss_per_m, scrambled, short_design

# SGP 50A has a bore of 5.29 cm, and its threaded elbow counts as 1.6 m.
RISER_PER_M = loss_per_m(260, 5.29)


def compared(old, new):
    (system,) = compare(checked(old), checked(new), rule_book()).systems
    return system


def fields(system, group=None):
    return [[fact.field for fact in one.facts] for one in system.changes if group in (None, one.group)]


def course(system, rule):
    return next(one for one in system.corrections if one.rule == rule)


def fudged():
    design = short_design()
    design["supply"]["water_m3"] = 5.2
    item(design, "pipes", "riser").update(length_m=21, fittings=[])
    del design["cases"]
    return design


def route():
    sections = [("40A", 130, 4), ("50A", 260, 12), ("50A", 260, 9), ("65A", 260, 20), ("80A", 260, 5)]
    pipes = [{"size": size, "flow_lpm": flow, "length_m": length} for size, flow, length in sections]
    design = {key: value for key, value in short_design().items() if key not in ("nodes", "outlets", "cases")}
    del design["supply"]["node"]
    return design | {
        "system": {"type": "hydrant_1", "scope": "route"},
        "route": {"rise_m": 12, "hose_loss_m": 3.6},
        "pipes": pipes,
    }


def test_what_nobody_asked_for_comes_first_with_its_effect_on_the_head():
    system = compared(short_design(), fudged())
    assert fields(system, "unasked") == [["pipes.length_m"], ["pipes.fittings"], ["cases"]]
    assert fields(system)[3:] == fields(system, "asked") == [["supply.water_m3"]]
    effects = [one.required_head_change_m for one in system.changes]
    assert effects == pytest.approx([-29 * RISER_PER_M, -3 * 1.6 * RISER_PER_M, 0, 0], abs=1e-3)
    head, water = course(system, "supply.head"), course(system, "supply.water")
    assert (head.state, head.unasked_changes[:2]) == ("resolved", (1, 2))
    assert (water.state, water.unasked_changes) == ("resolved", ())


@pytest.mark.parametrize(
    ("part", "change", "group"),
    [
        (lambda design: item(design, "pipes", "riser"), {"size": "80A"}, "asked"),
        (lambda design: design["supply"], {"rated_head_m": 36}, "asked"),
        (lambda design: item(design, "pipes", "riser"), {"length_m": 60}, "other"),
        (lambda design: design["project"], {"address": "1-2-3"}, "other"),
        (lambda design: item(design, "nodes", "P"), {"z_m": 2}, "unasked"),
        (lambda design: item(design, "outlets", "HB"), {"hose_loss_m": 2.5}, "unasked"),
        (lambda design: design["system"], {"type": "hydrant_2"}, "unasked"),
        (lambda design: design["supply"], {"water_m3": None}, "unasked"),
    ],
)
def test_only_a_designers_own_means_answer_a_correction(part, change, group):
    new = short_design()
    part(new).update(change)
    assert [one.group for one in compared(short_design(), new).changes] == [group]


def test_a_length_that_happens_to_equal_the_pumps_head_is_not_what_was_faulted():
    old, new = short_design(), short_design()
    old["supply"]["rated_head_m"] = new["supply"]["rated_head_m"] = 30
    item(new, "pipes", "east")["length_m"] = 20
    assert fields(compared(old, new), "unasked") == [["pipes.length_m"]]


def test_a_building_that_shrinks_or_a_pipe_that_appears_answers_nothing():
    old, new = example("group_home"), example("group_home")
    old["project"]["floor_area_m2"] = 1200
    assert fields(compared(old, new), "unasked") == [["project.floor_area_m2"]]
    new = short_design()
    new["pipes"].append({"id": "bypass", "from": "P", "to": "A", "size": "50A", "length_m": 50})
    assert fields(compared(short_design(), new), "unasked") == [["pipes"]]


@pytest.mark.parametrize(("name", "group"), [("standpipe", "asked"), ("mains_sprinkler", "unasked")])
def test_an_inlets_pressure_is_the_designers_to_raise_and_a_mains_is_not(name, group):
    old = example(f"starters/{name}")
    old["supply"]["pressure_mpa"] = 0.05
    assert fields(compared(old, example(f"starters/{name}")), group) == [["supply.pressure_mpa"]]


def test_an_effect_is_worked_at_the_flow_that_a_pack_sets(tmp_path):
    book = book_with_flow(tmp_path, 150)
    old, new = (
        check_source(Source("d.json", json.dumps(each).encode()), None, book, "en", advise=False)
        for each in (short_design(), fudged())
    )
    shorter = compare(old, new, book).systems[0].changes[0]
    assert shorter.required_head_change_m == pytest.approx(-29 * loss_per_m(300, 5.29), abs=1e-3)


def test_a_correction_is_not_resolved_by_deleting_what_it_compared():
    old, new = short_design(), short_design()
    old["cases"][0]["claimed"]["pipes"][0]["loss_m"] = 1
    del new["cases"], new["supply"]["water_m3"]
    item(new, "pipes", "east")["size"] = "15A"
    states = {one.rule: (one.state, one.new_status) for one in compared(old, new).corrections}
    assert states["calc.pipe-loss"] == ("dropped", None)
    assert states["supply.water"] == ("remains", "unchecked")
    assert states["supply.head"] == ("remains", "fail")
    assert course(compared(new, old), "calc.pipe-loss").state == "new"


@pytest.mark.parametrize("reuse_names", [False, True])
@pytest.mark.parametrize("name", ["office_tree", "office_grid", "splash_manual"])
def test_renamed_and_reordered_rows_are_matched(name, reuse_names):
    rng, new = random.Random(name), case(name)
    shortened = rng.choice([pipe for pipe in new["pipes"] if pipe.get("length_m")])
    was = shortened["length_m"]
    shortened["length_m"] = was * 0.875
    system = compared(case(name), scrambled(new, rng, reuse_names=reuse_names))
    assert [(fact.before, fact.after) for one in system.changes for fact in one.facts] == [(was, was * 0.875)]
    assert len(system.renamed) > len(new["pipes"])


def test_a_correction_follows_its_pipes_under_their_new_names():
    design = example("office_faulty")
    system = compared(design, scrambled(design, random.Random(1)))
    assert not system.changes
    assert {(one.state, one.resolved_at, one.new_at) for one in system.corrections} == {("remains", (), ())}
    assert len(course(system, "calc.equivalent-length").remains_at) == 3


def test_another_way_of_writing_the_same_is_no_change():
    new = short_design()
    new["pipes"] = [new["pipe_defaults"] | pipe for pipe in new["pipes"]]
    del new["pipe_defaults"]
    item(new, "pipes", "riser")["fittings"] = [{"type": "elbow_90"}, {"type": "elbow_90", "count": 2}]
    new["system"]["method"] = "fixed"
    new["supply"]["curve"].reverse()
    assert compared(short_design(), new).changes == ()


def test_a_section_dropped_from_a_route_is_one_change_although_the_numbers_shift():
    new = route()
    del new["pipes"][1]
    new["pipes"].reverse()
    new["route"]["rise_m"] = 10
    system = compared(route(), new)
    assert [(one.group, one.facts[0].field, one.facts[0].subject) for one in system.changes] == [
        ("unasked", "route.rise_m", None),
        ("unasked", "pipes", "No.2"),
    ]
    assert [one.required_head_change_m for one in system.changes] == pytest.approx([-2, -12 * RISER_PER_M], abs=1e-3)
    assert system.renamed == ()


def test_many_changes_are_tried_together_but_a_fall_never_hides_among_rises(monkeypatch):
    monkeypatch.setattr(changes, "_MOST_CHANGES", 2)
    new = short_design()
    for name, length in (("riser", 49), ("east", 60), ("west", 11)):
        item(new, "pipes", name)["length_m"] = length
    system = compared(short_design(), new)
    assert [(one.group, [fact.subject for fact in one.facts]) for one in system.changes] == [
        ("unasked", ["riser"]),
        ("other", ["east", "west"]),
    ]


def test_a_system_that_left_a_book_is_not_resolved():
    book = check_source(read_source(ROOT / "tests/sheets/samples/two_systems.xlsx"), None, rule_book(), "en")
    sprinklers = next(each for each in (book, *book.others) if each.result.project.system == "sprinkler")
    old = checked(short_design())._replace(others=[sprinklers._replace(others=())])
    gone, kept = compare(old, sprinklers._replace(others=()), rule_book()).systems
    assert (gone.new, {one.state for one in gone.corrections}) == (None, {"dropped"})
    assert (kept.old.part, kept.changes) == (sprinklers.result.part, ())


def test_names_stay_text():
    name = "</title><script>alert(1)</script>\x1b[2J"
    old, new = (
        json.loads(json.dumps(each).replace('"riser"', json.dumps(name))) for each in (short_design(), fudged())
    )
    comparison = compare(checked(old), checked(new), rule_book())
    page = lxml.html.fromstring(render_comparison("html", comparison).decode())
    assert not page.xpath("//script")
    assert "<script>alert(1)</script>" in page.text_content()
    assert b"\x1b" not in render_comparison("text", comparison)


def test_the_command_writes_each_form_and_exits_as_a_check_of_the_new_file(tmp_path, capsys):
    old, new, out = (tmp_path / name for name in ("old.json", "new.json", "out.json"))
    old.write_text(json.dumps(short_design()))
    new.write_text(json.dumps(fudged()))
    assert main(["compare", str(new), str(old), "--lang", "ja"]) == 1
    assert "21 m → 50 m" in capsys.readouterr().out
    assert main(["compare", str(old), str(new), "-o", str(out)]) == main(["check", str(new)]) != 1
    schema = json.loads((ROOT / "schemas" / "comparison.schema.json").read_bytes())
    jsonschema.validate(json.loads(out.read_bytes()), schema)
    assert main(["compare", str(old), str(new), "-o", str(old)]) == 2
    assert json.loads(old.read_bytes()) == short_design()

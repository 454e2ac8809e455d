"""The letter of corrections."""

import json

import lxml.html
import pypdfium2
import pytest

from checker.cli import main
from checker.errors import InputError
from checker.review.decisions import decide, open_items, reviewed
from checker.review.letter import Letterhead, letter
from tests.support.reported import checked
from tests.support.revisions import short_design

HEAD = {"to": "<i>若葉</i>設備", "number": '消予第1号"</style>', "date": "2026/6/10", "deadline": "2026-06-24"}
SIGNED = {"by": "山田", "on": "2026-06-10"}


def words_of(design, head=HEAD):
    page = lxml.html.fromstring(letter(design, Letterhead.of(head)).decode())
    assert not page.xpath("//i")
    return page.find("body").text_content()


def test_it_holds_what_a_real_one_does():
    design = short_design()
    design["project"] |= {
        "address": "若葉町1-2",
        "engineer": "防災 太郎",
        "use_class": "14",
        "total_floor_area_m2": 1500,
    }
    design["supply"]["model"] = "FP-50"
    words = words_of(checked(design, "ja"))
    expected = [
        "<i>若葉</i>設備\u3000様",
        HEAD["number"],
        "令和8年6月10日",
        "令和8年6月24日までに",
        "若葉町1-2",
        "防災 太郎",
    ]
    assert [each for each in (*expected, "(14)項", "1500 m²", "FP-50", "水源水量は 4 m³") if each not in words] == []


def test_what_is_waived_is_left_out_until_the_waiver_lapses():
    design = checked(short_design())
    water = next(one for one in open_items(design) if one.title == "Stored water")
    file = decide(None, design, [water.id], "waived", reason="an old tank", **SIGNED)
    file = decide(file, design, ["C1"], "rejected", reason="The east wing is missing", **SIGNED)
    words = words_of(reviewed(design, file), {})
    assert ("Stored water" in words, "The east wing is missing" in words) == (False, True)
    smaller = short_design()
    smaller["supply"]["water_m3"] = 1
    assert "Stored water" in words_of(reviewed(checked(smaller), file), {})


@pytest.mark.parametrize("deadline", ["soon", "2026-06-09"])
def test_a_wrong_deadline_is_refused(deadline):
    with pytest.raises(InputError, match="Deadline"):
        Letterhead.of(HEAD | {"deadline": deadline})


def test_it_prints_on_a4(page, tmp_path):
    design, out = tmp_path / "design.json", tmp_path / "letter.html"
    design.write_text(json.dumps(short_design()))
    assert main(["letter", str(design), "-o", str(out), "--to", "Wakaba", "--lang", "en"]) == 0
    page.goto(out.as_uri())
    first = pypdfium2.PdfDocument(page.pdf(prefer_css_page_size=True))[0]
    assert [points / 72 * 25.4 for points in first.get_size()] == pytest.approx([210, 297], abs=0.5)
    assert "Head of the supply" in first.get_textpage().get_text_bounded()

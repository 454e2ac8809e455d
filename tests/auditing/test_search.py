"""Which files of an archive are taken for submissions, and under what paths."""

import os
import random
import sys
import unicodedata
import zipfile

import pytest

from checker.auditing.archive.entries import Ignored, UnreadableFile
from checker.auditing.archive.folders import listings, roots_of
from checker.auditing.archive.search import Candidate, Search
from tests.auditing.archives import FACTS, FAILING, MODEL, PASSING, fill, zipped
from tests.support.contractor_sheets import as_workbook

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX links and pipes")


def search(*paths):
    found = list(Search(listings(roots_of(paths))))
    by_path = {each.path.removeprefix("a/"): each for each in found}
    assert len(by_path) == len(found)
    return by_path


def outline(*paths):
    def kind(found):
        if isinstance(found, Candidate):
            return "check"
        return found.reason if isinstance(found, Ignored) else found.problems[0].cause.key

    return {path: kind(found) for path, found in search(*paths).items()}


@pytest.fixture
def archive(tmp_path):
    return tmp_path / "a"


def test_lock_files_are_skipped_and_other_files_are_ignored_with_a_reason(archive):
    expected = {
        "2019/one.JSON": (PASSING, "check"),
        "no suffix": (PASSING, "check"),
        "in utf-16.txt": (PASSING.decode().encode("utf-16"), "check"),
        "empty.json": (b"", "check"),
        "sheet.pdf": (b"%PDF-1.7", "check"),
        "plan.dwg": (b"AC1032", "other"),
        "letter.docx": (zipped({"[Content_Types].xml": "<Types/>"}), "other"),
        "settings.xml": (b"<?xml version='1.0'?><settings/>", "other_xml"),
        "old.xls": (b"\xd0\xcf\x11\xe0", "check"),
        "binary.xlsb": (b"\xd0\xcf\x11\xe0", "old_workbook"),
        "2009.lzh": (b"..-lh5-", "packed"),
        "result.json": (b'{"format": "haikan-result/1", "pipes": []}', "haikan_file"),
        "orphan.with.json": (FACTS, "facts"),
        "._one.json": (b"\x00\x05\x16\x07", "other"),
    }
    fill(archive, {name: content for name, (content, _) in expected.items()})
    fill(archive, {"~$book.xlsx": b"\x05owner", ".~lock.book.xlsx#": b",owner,"})
    assert outline(archive) == {name: kind for name, (_, kind) in expected.items()}


def test_a_model_takes_the_facts_beside_it(archive):
    together = {"m.ifcxml": MODEL, "M.With.json": FACTS, "sub/m.ifcxml": MODEL}
    fill(
        archive, {**together, "z.zip": zipped(together), "one.zip": zipped({"x.ifcxml": MODEL}), "one.with.json": FACTS}
    )
    assert {path: found.facts_path for path, found in search(archive).items()} == {
        "m.ifcxml": "a/M.With.json",
        "sub/m.ifcxml": None,
        "z.zip/m.ifcxml": "a/z.zip/M.With.json",
        "z.zip/sub/m.ifcxml": None,
        "one.zip/x.ifcxml": "a/one.with.json",
    }
    assert search(archive / "m.ifcxml")["m.ifcxml"].facts.content == FACTS


def test_the_content_and_not_the_name_decides_what_takes_facts(archive):
    book = as_workbook([["配管"]])
    designs = {"model.json": MODEL, "design.json": PASSING, "text.txt": PASSING, "book.xlsx": book}
    designs["one.zip"] = zipped({"x.ifcxml": MODEL, "y.xlsx": book})
    fill(archive, designs | {f"{name.partition('.')[0]}.with.json": FACTS for name in designs})
    found = search(archive)
    assert {path: each.facts_path for path, each in found.items() if isinstance(each, Candidate)} == {
        "model.json": "a/model.with.json",
        "design.json": None,
        "text.txt": None,
        "book.xlsx": "a/book.with.json",
        "one.zip/x.ifcxml": "a/one.with.json",
        "one.zip/y.xlsx": None,
    }
    assert found["design.with.json"].reason == "facts"


def test_a_zip_in_deflate64_is_told_to_be_unpacked(archive):
    content = bytearray(zipped({"1.json": PASSING}))
    content[8] = content[content.index(b"PK\x01\x02") + 10] = 9
    [problem] = search(fill(archive, {"z.zip": content}))["z.zip/1.json"].problems
    assert "Unpack the zip" in problem.describe()


def test_paths_that_overlap_are_searched_once(archive):
    fill(archive, {"x/1.json": PASSING, "y/1.json": PASSING})
    assert outline(archive, archive / "x", archive / "y/1.json", archive) == {"x/1.json": "check", "y/1.json": "check"}
    assert outline(archive / "x/1.json", archive / "y") == {"x/1.json": "check", "y/1.json": "check"}


@pytest.mark.parametrize(
    "stored",
    [
        # In cp932 the second byte of 表, ソ and 能 is a backslash.
        "平成30年/ソフト能力表①.json".encode("cp932"),
        "平成30年\\ソフト能力表①.json".encode("cp932"),
        "平成30年/ソフト能力表①.json".encode(),
        "平成30年/ソフト能力表①.json",
    ],
)
def test_japanese_names_in_a_zip_are_read_however_they_were_stored(archive, stored):
    assert outline(fill(archive, {"z.zip": zipped({stored: PASSING})})) == {
        "z.zip/平成30年/ソフト能力表①.json": "check"
    }


def test_a_name_from_macos_is_composed(archive):
    fill(archive, {"z.zip": zipped({unicodedata.normalize("NFD", "ビル.json").encode(): PASSING})})
    assert list(search(archive)) == ["z.zip/ビル.json"]


def test_both_members_of_one_name_are_checked(archive):
    fill(archive, {"z.zip": zipped([("d.json", PASSING), ("d.json", FAILING)])})
    read = {path: found.source.content for path, found in search(archive).items()}
    assert read == {"z.zip/d.json": PASSING, "z.zip/(2) d.json": FAILING}


def test_zips_within_zips_are_opened_to_a_limit(archive):
    content = zipped({"d.json": PASSING})
    for _ in range(8):
        content = zipped({"d.json": PASSING, "z.zip": content})
    found = outline(fill(archive, {"z.zip": content}))
    assert found == {"z.zip/" * n + "d.json": "check" for n in range(1, 9)} | {"z.zip/" * 8 + "z.zip": "input.too_deep"}


def test_zips_that_multiply_are_given_up_and_cost_no_other_file(archive):
    many = zipped({f"{n}.zip": zipped({f"{m}": b"" for m in range(100)}) for n in range(100)}, zipfile.ZIP_STORED)
    found = outline(fill(archive, {"many.zip": zipped({"in.zip": many}), "z.zip": zipped({"d.json": PASSING})}))
    assert "audit.grows_too_much" in found.values()
    assert found["z.zip/d.json"] == "check"


def test_a_corrupt_zip_is_unreadable_and_a_corrupt_member_costs_itself_alone(archive):
    whole = zipped({"1.json": PASSING, "2.json": FAILING}, zipfile.ZIP_STORED)
    around_a_zip = zipped({"1.json": FAILING, "in.zip": whole, "3.json": FAILING}, zipfile.ZIP_STORED)
    locked = bytearray(zipped({"1.json": PASSING}))
    locked[locked.rindex(b"PK\x01\x02") + 8] |= 1
    files = {
        "cut.zip": whole[:-30],
        "cut after an inner zip.zip": around_a_zip[: around_a_zip.index(whole) + len(whole) + 100],
        "empty.zip": b"",
        "flipped.zip": whole.replace(b"SGP", b"SUS", 1),
        "locked.zip": bytes(locked),
    }
    assert outline(fill(archive, files)) == {
        "cut.zip": "input.damaged",
        "cut after an inner zip.zip": "input.damaged",
        "empty.zip": "input.damaged",
        "flipped.zip/1.json": "input.damaged",
        "flipped.zip/2.json": "check",
        "locked.zip/1.json": "input.encrypted",
    }


def test_no_damage_to_a_zip_stops_the_search_or_hides_a_member_in_silence(archive):
    members = {"1.json": b'{"pipes": [1]}', "設計.json": b'{"pipes": [2]}', "3.json": b'{"pipes": [3]}'}
    whole, chance = zipped(members), random.Random(7)
    for place in range(len(whole)):
        damaged = bytearray(whole)
        damaged[place] ^= chance.randrange(1, 256)
        found = search(fill(archive, {"z.zip": damaged})).values()
        read = sorted(each.source.content for each in found if isinstance(each, Candidate))
        assert set(read) <= set(members.values()), place
        assert len(read) == 3 or any(isinstance(each, UnreadableFile) for each in found), place


@posix_only
def test_links_are_followed_once_and_pipes_never_opened(archive, tmp_path):
    fill(archive, {"x/1.json": PASSING})
    (archive / "x/back").symlink_to(archive)
    (archive / "away").symlink_to(fill(tmp_path / "elsewhere", {"2.json": PASSING}))
    (archive / "broken.json").symlink_to(tmp_path / "nowhere")
    (archive / "loop.json").symlink_to(archive / "loop.json")
    os.mkfifo(archive / "pipe.json")
    assert outline(archive) == {
        "x/1.json": "check",
        "x/back": "seen",
        "away/2.json": "check",
        "broken.json": "input.no_such_file",
        "loop.json": "input.os_error",
        "pipe.json": "special",
    }


@pytest.mark.skipif(sys.platform != "linux", reason="needs file names that are not Unicode")
def test_cp932_names_that_were_unpacked_as_they_were_are_read(archive):
    fill(archive, {os.fsdecode("平成/表.json".encode("cp932")): PASSING})
    assert outline(archive) == {"平成/表.json": "check"}

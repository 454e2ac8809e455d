import codecs

import pytest

from checker.files import read_source
from checker.readers.plain import read_plain
from tests.support.typed_input import content_of, design, read, refusals

TEXT = content_of(design()).decode()


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp932"])
def test_every_encoding_and_line_end_gives_the_same_design_and_lines(encoding, line_end):
    text = TEXT.replace("\n", line_end)
    assert read(text.encode(encoding)) == design()
    [problem] = refusals(text.replace("3.2", "-3.2").encode(encoding))
    assert problem.startswith("line 15, pipes[2].length_m (P3):")


def test_big_endian_mark_and_an_old_editors_end_mark():
    assert read(codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be")) == design()
    assert read(TEXT.encode("cp932") + b"\x1a") == design()


def test_shift_jis_whose_second_byte_is_a_backslash():
    assert read(TEXT.replace("髙橋ビル①", "能美ソフト表").encode("cp932"))["project"]["name"] == "能美ソフト表"


@pytest.mark.parametrize(
    "content",
    [
        TEXT.replace("髙橋ビル①", "さくら").encode("euc_jp"),
        TEXT.encode().replace("ビ".encode(), "ビ".encode()[:2]),
        codecs.BOM_UTF8 + TEXT.encode("cp932"),
    ],
    ids=["EUC-JP", "a byte lost from UTF-8", "a false mark"],
)
def test_text_that_would_be_garbled_is_refused_at_its_line(content):
    assert refusals(content) == [
        "line 3: The text is damaged here, or is not in UTF-8, UTF-16 or Shift_JIS. Save it as UTF-8."
    ]


def test_japanese_and_spaces_in_a_path(tmp_path):
    path = tmp_path / "消防 設備（控）" / "設計 書.JSON"
    path.parent.mkdir()
    path.write_bytes(TEXT.encode("cp932"))
    assert read_plain(read_source(path)).data == design()

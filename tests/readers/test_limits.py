import json
import tracemalloc
import zipfile

import pytest

from checker.errors import InputError
from checker.files import read_source
from checker.readers import limits
from checker.readers.workbook import workbook_bytes
from tests.support.typed_input import changed, design, parts_of, read, refusals, zipped

PIPES_SHEET = "xl/worksheets/sheet2.xml"


def with_rows(rows):
    parts = parts_of(workbook_bytes(design(), "en"))
    return zipped({**parts, PIPES_SHEET: parts[PIPES_SHEET].replace(b"</sheetData>", rows + b"</sheetData>")})


def peak_bytes(action):
    tracemalloc.start()
    try:
        return action(), tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize(("name", "most"), [("a.json", 200), ("a.XLSX", 100), ("a.ifc", 1024)])
def test_a_file_past_its_limit_is_refused_unread(tmp_path, name, most):
    with (tmp_path / name).open("wb") as file:
        file.truncate(most * 2**20 + 1)

    def refuse():
        with pytest.raises(InputError, match=f"larger than the limit of {most} MB"):
            read_source(tmp_path / name)

    assert peak_bytes(refuse)[1] < 2**20


def test_a_long_table_is_written_and_read_whole():
    """Long enough to take the unstyled path, and to be streamed in several pieces."""
    data = design()
    data["nodes"] += [{"id": f"={number}", "z_m": 3} for number in range(4000)]
    data["pipes"] += [{**data["pipes"][2], "id": f"Q{number}", "to": f"={number}"} for number in range(4000)]
    assert read(workbook_bytes(data, "ja")) == data


def test_the_limits_leave_room_for_100_000_pipes():
    pipe = json.dumps({"pipes": design()["pipes"][:1], "nodes": design()["nodes"][:1]}, indent=4).encode("utf-16")
    assert 100_000 * len(pipe) < limits.MOST_JSON_BYTES
    assert limits.MOST_ITEMS > 100_000


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize(("kind", "key"), [("pipes", "from"), ("outlets", "node"), ("nodes", "z_m")])
def test_too_many_are_refused_before_parsing(kind, key, encoding):
    content = (f'{{"{kind}": [' + f'{{"{key}": 1}},' * (limits.MOST_ITEMS + 2)).encode(encoding)
    problems, peak = peak_bytes(lambda: refusals(content))
    assert problems == [f"It has more {kind} than the limit of 250,000."]
    assert peak < len(content)


def test_too_many_of_anything_else():
    assert refusals(b'{"rooms": [' + b"0," * limits.MOST_ITEMS + b"0]}") == [
        "It has more rooms than the limit of 250,000."
    ]
    assert refusals(b"[" + b"0," * limits.MOST_VALUES + b"0]") == ["It has more values than the limit of 10,000,000."]


@pytest.mark.parametrize("depth", [40, 100_000])
def test_deep_nesting(depth):
    content = json.dumps(changed({"note": "@"})).replace('"@"', "[" * depth + "]" * depth).encode()
    [problem] = refusals(content)
    assert problem.endswith("nested deeper than the limit of 32 levels.")


def test_a_number_of_thousands_of_digits():
    assert "thousands of digits" in refusals(b'{"note": ' + b"9" * 9000 + b"}")[0]


def test_too_many_rows_are_refused_in_little_memory():
    content = with_rows(b"<row><c><v>1</v></c></row>" * limits.MOST_ITEMS)
    problems, peak = peak_bytes(lambda: refusals(content))
    assert problems == ["It has more filled rows on a sheet than the limit of 250,000."]
    assert peak < 20 * 2**20


def declaring(size, content):
    """The archive, with its last member's unpacked size overwritten."""
    at = content.rindex(b"PK\x01\x02") + 24
    return content[:at] + size.to_bytes(4, "little") + content[at + 4 :]


def test_a_workbook_that_would_unpack_too_large():
    assert refusals(declaring(401 * 2**20, with_rows(b""))) == ["Unpacked, it is larger than the limit of 400 MB."]


def test_a_member_is_read_only_within_its_limit():
    def member(content, most):
        archive = limits.open_zip("a.zip", content)
        return limits.read_member("a.zip", archive, archive.infolist()[0], most)

    content = zipped({"a": bytes(3 * 2**20)})
    assert member(content, 3 * 2**20) == bytes(3 * 2**20)
    with pytest.raises(InputError, match="limit of 2 MB"):
        member(content, 2 * 2**20)
    with pytest.raises(InputError, match="damaged"):
        member(declaring(10, content), 2**20)
    with pytest.raises(InputError, match="unusual method"):
        member(zipped({"a": b"a"}, zipfile.ZIP_BZIP2), 2**20)


def test_a_workbook_with_entities_is_refused():
    parts = parts_of(workbook_bytes(design(), "en"))
    sheet = parts[PIPES_SHEET].replace(b"<worksheet", b'<!DOCTYPE w [<!ENTITY e "1">]><worksheet')
    assert "damaged" in refusals(zipped({**parts, PIPES_SHEET: sheet.replace(b">2.4<", b">2&e;.4<")}))[0]


def test_text_too_long_for_a_cell_is_not_cut():
    with pytest.raises(InputError, match="32767 characters"):
        workbook_bytes(changed({"note": "あ" * 40_000}), "ja")

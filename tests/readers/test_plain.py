import subprocess
import sys

import pytest

from checker.files import Source
from checker.readers.plain import read_plain
from checker.readers.workbook import workbook_bytes
from tests.support.typed_input import ROOT, content_of, design, read, refusals, zipped

COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)


def test_the_content_decides_the_kind_of_file():
    assert read(workbook_bytes(design(), "ja"), "design.json") == design()
    assert read(design(), "design.xlsx") == design()


@pytest.mark.parametrize(
    ("name", "content", "advice"),
    [
        ("計算書.xls", COMPOUND, "Save As"),
        ("renamed.xlsx", COMPOUND, "Save As"),
        ("a.xlsb", zipped({"xl/workbook.bin": b"", "[Content_Types].xml": b""}), "Save As"),
        ("a.ods", zipped({"content.xml": b""}), "Save As"),
        ("locked.xlsx", COMPOUND + "EncryptedPackage".encode("utf-16-le"), "no password"),
        ("scan.json", b"%PDF-1.7\n", "A picture or a document of this kind cannot be read. Enter the piping"),
        ("a.png", b"\x89PNG\r\n", "haikan new"),
        ("a.docx", zipped({"[Content_Types].xml": b""}), "document of this kind"),
        ("plan", b"AC1032\0\0", "A CAD drawing"),
        ("plan", b"  0\r\nSECTION\r\n", "A CAD drawing"),
        ("plan", b"JwwData.", "A CAD drawing"),
        ("model.rvt", COMPOUND, "IFC model"),
        ("pipes.csv", b"id,from,to\n", "only as a contractor"),
        ("all.zip", zipped({"a.json": b"{}"}), "haikan audit"),
        ("~$design.xlsx", b"\x04user" + bytes(160), "lock file"),
        ("a.json", b" \r\n", "is empty"),
        ("notes.txt", b"hello", "not Excel, CSV, PDF or JSON"),
        ("cut.xlsx", workbook_bytes(design(), "en")[:3000], "cut short"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_other_files_are_told_what_to_do(name, content, advice):
    [problem] = refusals(content, name)
    assert advice in problem


def test_broken_json_names_the_line_and_column():
    [problem] = refusals(b'{\n  "format": "haikan/1"\n  "project": {}\n}')
    assert problem.startswith("line 3, column 3: This is not valid JSON")


def test_full_width_characters_between_strings():
    text = content_of(design()).decode().replace('  "system":', '　"system"：').replace("-2.5", "−２．５")
    assert read(text.encode()) == design()


@pytest.mark.parametrize("save", [content_of, lambda data: workbook_bytes(data, "ja")], ids=["json", "workbook"])
def test_partial_data_is_tidied_and_not_refused(save):
    facts = {"supply": {"pressure_mpa": "０．３５"}, "pipes": [{"id": "3vB$x", "material": "HIVP"}]}
    document = read_plain(Source("facts", save({"format": "haikan/1", **facts})))
    assert document.flaws == ()
    assert document.data["supply"] == {"pressure_mpa": 0.35}
    assert document.data["pipes"] == [{"id": "3vB$x", "material": "VP"}]


def test_clean_json_loads_neither_the_spellings_nor_a_workbook_library():
    script = """
import sys
from checker.files import read_source
from checker.readers import plain, spellings
plain.read_plain(read_source("tests/cases/group_home.json"))
print(spellings.section.cache_info().misses, "openpyxl" in sys.modules, "lxml" in sys.modules)
"""
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True, check=True)
    assert done.stdout.split() == ["0", "False", "False"]

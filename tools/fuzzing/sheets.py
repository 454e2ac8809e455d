"""Coverage-guided fuzzing of the readers of workbooks and contractors' sheets, from the examples. It needs atheris.

    python -m tools.fuzzing.sheets form FOLDER -max_total_time=240     # or sheets

A file must be read or refused. FOLDER keeps the inputs that reached new code, and any that did neither.
"""

import contextlib
import importlib
import io
import random
import re
import sys
import zipfile
from collections.abc import Callable
from pathlib import Path

SAMPLES = Path(__file__).parents[2] / "tests" / "sheets" / "samples"
# The text of an element, the value of an attribute, or a field of a CSV file.
_VALUE = re.compile(rb'(?<=>)[^<>]+(?=</)|(?<==")[^"<]{1,40}(?=")|(?<=,)[^,\n<]*(?=,)')
_ODD_VALUES = (
    "",
    "0",
    "-1",
    "1e308",
    "1e-320",
    "nan",
    "9" * 400,
    "〃",
    "合計",
    "XFD1048576",
    "A1:XFD9",
    "0.0,;;",
    "A1/0",
)
# Each put before the tag that it is listed under, since the examples have none of them.
_LOOKS = {
    b"</font>": b"<strike/>",
    b"<v>": b"<f>IF(G5&gt;0,ROUND(SUM(G5:H9)*VLOOKUP(A5,A5:H9,7,0),2))</f>",
    b"</c>": b"<is><r><rPr><strike/></rPr><t>2</t></r><r><t>5</t></r></is>",
    b"</cellXfs>": b'</cellXfs><numFmts><n numFmtId="0" formatCode="[&lt;9]0_ \\L;(0)"/></numFmts><cellXfs>',
    b"</worksheet>": b'<conditionalFormatting sqref="A5:H20"><cfRule type="cellIs" operator="equal">'
    b"<formula>$G5</formula><dxf><font><strike/></font></dxf></cfRule></conditionalFormatting>",
}


def main(kind: str, folder: str, *options: str) -> None:
    atheris = importlib.import_module("atheris")
    with atheris.instrument_imports(include=["checker.readers"]):
        for name in ("workbook.reading", "sheets.opening", "sheets.forms.typeset"):
            importlib.import_module(f"checker.readers.{name}")
    from checker.starters import starter_bytes

    Path(folder).mkdir(exist_ok=True)
    if kind == "form":
        for system, scope in (("sprinkler", "whole"), ("splash", "whole"), ("hydrant_1", "route")):
            Path(folder, f"{system}.xlsx").write_bytes(starter_bytes(system, "xlsx", "ja", scope))
    else:
        for sample in SAMPLES.glob("g*"):
            Path(folder, sample.name).write_bytes(sample.read_bytes())

    def mutate(content: bytes, most: int, seed: int) -> bytes:
        return _changed(content, random.Random(seed), atheris.Mutate)[:most]

    atheris.Setup(
        [sys.argv[0], folder, f"-artifact_prefix={folder}/", "-timeout=30", *options], _read, custom_mutator=mutate
    )
    atheris.Fuzz()


def _read(content: bytes) -> None:
    from checker.errors import InputError
    from checker.files import Source
    from checker.readers import read_designs

    try:
        for reading in read_designs(Source("sheet.csv", content)):
            reading.validated()
    except InputError as error:
        error.describe("ja")


def _changed(content: bytes, chance: random.Random, mutate: Callable[[bytes, int], bytes]) -> bytes:
    """Changed bytes seldom get past a zip's checksums or XML's syntax, so most changes are to single values."""
    with contextlib.suppress(zipfile.BadZipFile), zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
        [name] = chance.choices(
            list(parts), [(1 + part.count(b"<c ") + part.count(b"<xf ")) for part in parts.values()]
        )
        parts[name], packed = _changed(parts[name], chance, mutate), io.BytesIO()
        with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as changed:
            for name, part in parts.items():
                changed.writestr(name, part)
        return packed.getvalue()
    is_binary = content.startswith((b"%PDF", b"\xd0\xcf"))
    if is_binary or not (values := list(_VALUE.finditer(content))):
        start = chance.randrange(len(content) + 1)
        return content[:start] + mutate(content[start : start + 64], 64)[:64].ljust(64) + content[start + 64 :]
    tag, look = chance.choice(list(_LOOKS.items()))
    if chance.random() < 0.3 and (places := [found.start() for found in re.finditer(tag, content)]):
        start = chance.choice(places)
        return content[:start] + look + content[start:]
    value = chance.choice(values)
    new = chance.choice([chance.choice(values)[0], chance.choice(_ODD_VALUES).encode(), mutate(value[0] or b"0", 99)])
    return content[: value.start()] + new + content[value.end() :]


if __name__ == "__main__":
    main(*sys.argv[1:])

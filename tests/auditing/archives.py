"""Builds archives, and reads what an audit wrote."""

import io
import json
import warnings
import zipfile

from tests.support.designs import ROOT, case

MODELS = ROOT / "examples" / "ifc"
MODEL = (MODELS / "shop_2x3_inches.ifcxml").read_bytes()
FACTS = (MODELS / "shop_2x3_inches.with.json").read_bytes()


def design(which="office_tree", **project):
    data = case(which)
    data["project"] |= project
    return json.dumps(data, ensure_ascii=False).encode()


PASSING, FAILING, TO_REVIEW = design(), design("office_weak_pump"), design("office_grid")
_NAMES_ARE_UTF8 = 0x800


class _RawName(zipfile.ZipInfo):
    """zipfile would write the name in UTF-8, and mark it so."""

    def _encodeFilenameFlags(self):
        return self.filename.encode("latin-1"), self.flag_bits & ~_NAMES_ARE_UTF8


def zipped(members, method=zipfile.ZIP_DEFLATED):
    """`members` is a dict or a list of pairs. A name given as bytes is stored as it is."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive, warnings.catch_warnings(action="ignore"):
        for name, content in members.items() if isinstance(members, dict) else members:
            info = _RawName() if isinstance(name, bytes) else zipfile.ZipInfo()
            info.filename = name.decode("latin-1") if isinstance(name, bytes) else name
            archive.writestr(info, content, method)
    return buffer.getvalue()


def fill(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder


def mixed(count):
    """So many designs, no two alike, of which every third fails."""
    return {
        f"{n:02}.json": design("office_tree" if n % 3 else "office_weak_pump", name=f"No. {n}") for n in range(count)
    }


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def results(output):
    lines = (output / "results.jsonl").read_text(encoding="utf-8").splitlines()
    return {row["path"]: row for row in map(json.loads, lines)}


def verdicts(output):
    return {path: row["verdict"] for path, row in results(output).items()}

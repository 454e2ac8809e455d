"""Builds the portable zip: `python -m tools.windows.build`. It runs on Linux, and needs only micromamba."""

import argparse
import email
import io
import json
import runpy
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parents[2]
PYTHON = "3.12"
MOST_BYTES = 100_000_000
PACKAGES = "python/Lib/site-packages"

_STEM = "python" + PYTHON.replace(".", "")
# The conda packages that Python needs. Windows 10 has its own ucrt.
_RUNTIME = ("python", "vc14_runtime", "bzip2", "libexpat", "libffi", "liblzma", "libsqlite", "libzlib", "openssl")
_UNUSED_MODULES = ("site-packages", "ensurepip", "idlelib", "lib2to3", "test", "tkinter", "turtle*", "venv")
_UNUSED_BINARIES = ("_test*", "_ctypes_test*", "_tkinter*", "xxlimited*", "vcamp*", "pythonw.exe", "openssl.exe")
# haikan works out shapes itself, and so loads none of ifcopenshell's geometry kernels and exporters.
_UNUSED_IN_PACKAGES = (
    "**/tests", "ifcopenshell/TK*.dll", "ifcopenshell/ifcopenshell_geometry_*", "ifcopenshell/*.geometry.writer.dll",
    "ifcopenshell/python3*.dll", ".lock",
)  # fmt: skip
_COMMON_LICENCES = Path("/usr/share/common-licenses")
_LICENCE_NAMES = ("licen", "copying", "notice")
_START = """\
import sys
from pathlib import Path

from checker.__main__ import run

run(Path(sys.executable).parents[1])
"""


class Component(NamedTuple):
    """Software in the zip. `texts` are its licence files, by the names that they get there."""

    name: str
    version: str
    licence: str
    texts: dict[str, Path]


class Builder:
    """Fetches into `scratch` a Python for Windows, and one of the same version for this machine to compile with."""

    def __init__(self, scratch: Path) -> None:
        self.conda, self._tools = scratch / "conda", scratch / "tools"
        fetch(self.conda, "--platform", "win-64", f"python={PYTHON}")
        fetch(self._tools, f"python={PYTHON}", "pip")
        self._python = self._tools / "bin" / "python"
        run(self._python, "-I", "-m", "pip", "install", "-q", "--root-user-action=ignore", "uv", "distlib>=0.3.7")

    def install(self, target: Path, *requirements: str) -> None:
        """uv judges markers as Windows would, which pip does not."""
        for_windows = ["--python-platform", "x86_64-pc-windows-msvc", "--python", str(self._python)]
        options = ["--quiet", "--link-mode", "copy", "--target", str(target), *for_windows]
        run(self._python, "-I", "-m", "uv", "pip", "install", *options, "--only-binary", ":all:", *requirements)
        shutil.rmtree(target / "bin", ignore_errors=True)
        # They would tell where the wheel lay on this machine.
        for path in [*target.glob("*.dist-info/direct_url.json"), *target.glob("*.dist-info/uv_cache.json")]:
            path.unlink()

    def fill(self, top: Path, checkout: Path, with_ifc: bool) -> None:
        packages, wheels = top / PACKAGES, self._tools / "wheels"
        components = [self._add_runtime(name, top / "python") for name in _RUNTIME]
        self._add_standard_library(top / "python")
        run(self._python, "-I", "-m", "pip", "wheel", "--quiet", "--no-deps", "--wheel-dir", wheels, checkout)
        self.install(packages, f"{next(wheels.glob('*.whl'))}{'[ifc]' if with_ifc else ''}")
        for path in [path for pattern in _UNUSED_IN_PACKAGES for path in packages.glob(pattern)]:
            shutil.rmtree(path) if path.is_dir() else path.unlink(missing_ok=True)
        self._compile(packages, top)
        components += [_wheel_component(each) for each in packages.glob("*.dist-info") if "haikan" not in each.name]
        components.append(self._add_launcher(top / "haikan.exe"))
        _add_licences(components, top / "licences")
        shutil.copytree(packages / "checker" / "data" / "examples", top / "examples")
        for path in (checkout / "tools" / "windows" / "files").iterdir():
            _write_for_windows(top / path.name, path.read_text(encoding="utf-8"))

    def _add_runtime(self, name: str, python: Path) -> Component:
        """conda finds the libraries of Library/bin through PATH. Beside python.exe they need none."""
        records = (json.loads(path.read_bytes()) for path in (self.conda / "conda-meta").glob("*.json"))
        record = next(record for record in records if record["name"] == name)
        for path in map(Path, record["files"]):
            is_binary = path.suffix in (".dll", ".pyd", ".exe") and not any(map(path.match, _UNUSED_BINARIES))
            if is_binary and path.parent.as_posix() in (".", "DLLs", "Library/bin"):
                _copy(self.conda / path, python / (path if path.suffix == ".pyd" else path.name))
        licences = Path(record["extracted_package_dir"]) / "info" / "licenses"
        texts = {path.name: path for path in _files_under(licences) if path.suffix not in (".DOCX", ".RTF")}
        return Component(name, record["version"], record["license"], texts)

    def _add_standard_library(self, python: Path) -> None:
        """As one zip, since Explorer takes long to unpack many small files."""
        library = self._tools / "standard"
        shutil.copytree(self.conda / "Lib", library, ignore=shutil.ignore_patterns("__pycache__", *_UNUSED_MODULES))
        self._compile(library, library, "-b")
        with zipfile.ZipFile(python / f"{_STEM}.zip", "w") as archive:
            for path in sorted(library.rglob("*.pyc")):
                archive.write(path, path.relative_to(library))
        # With this file, Python heeds no variable, registry key or user's package that another Python has left.
        _write_for_windows(python / f"{_STEM}._pth", f"{_STEM}.zip\nDLLs\nLib\\site-packages\n")

    def _compile(self, folder: Path, top: Path, *options: str) -> None:
        """A read-only folder would be compiled anew at each start. Unzipping changes dates, so none is checked."""
        unchecked = ["--invalidation-mode", "unchecked-hash", "-s", str(top)]
        run(self._python, "-I", "-W", "ignore", "-m", "compileall", "-q", "-f", "-j0", *unchecked, *options, folder)

    def _add_launcher(self, exe: Path) -> Component:
        """The stub that pip uses: it runs the zip at its own end with the Python that the line before it names."""
        installed = self._tools / "lib" / f"python{PYTHON}" / "site-packages"
        script = io.BytesIO()
        with zipfile.ZipFile(script, "w") as archive:
            archive.writestr(zipfile.ZipInfo("__main__.py"), _START)
        stub = (installed / "distlib" / "t64.exe").read_bytes()
        exe.write_bytes(stub + b"#!<launcher_dir>\\python\\python.exe\r\n" + script.getvalue())
        return _wheel_component(next(installed.glob("distlib-*.dist-info")))


def _wheel_component(info: Path) -> Component:
    about = email.message_from_string((info / "METADATA").read_text(encoding="utf-8"))
    classified = [line.rpartition(":: ")[2] for line in about.get_all("Classifier", []) if line.startswith("License")]
    licence = about["License-Expression"] or ", ".join(classified) or about.get("License", "").partition("\n")[0]
    listed = [line.partition(",")[0] for line in (info / "RECORD").read_text(encoding="utf-8").splitlines()]
    texts = {
        "-".join(part for part in Path(name).parts[1:][-2:] if part != "licenses"): info.parent / name
        for name in listed
        if any(word in name.lower() for word in _LICENCE_NAMES) and (info.parent / name).is_file()
    }
    if not texts and licence.startswith("LGPL-3"):
        # ifcopenshell's wheel lacks the texts that must go with it. Debian has them.
        texts = {f"{name}.txt": _COMMON_LICENCES / name for name in ("LGPL-3", "GPL-3")}
    return Component(about["Name"], about["Version"], licence, texts)


def _add_licences(components: list[Component], folder: Path) -> None:
    lines = []
    for each in sorted(components, key=lambda each: each.name.lower()):
        lines.append(f"{each.name} {each.version}: {each.licence}{'' if each.texts else ' (it comes with no text)'}\n")
        for name, path in each.texts.items():
            _copy(path, folder / each.name / name)
    _write_for_windows(folder / "index.txt", "".join(lines))


def _write_for_windows(path: Path, text: str) -> None:
    """Older versions of Notepad take UTF-8 with no mark for cp932."""
    path.write_text(text, encoding="utf-8-sig" if path.suffix == ".txt" else "utf-8", newline="\r\n")


def _copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(source, target)


def _files_under(folder: Path) -> Iterator[Path]:
    return (path for path in sorted(folder.rglob("*")) if path.is_file())


def run(*command: str | Path) -> None:
    subprocess.run(command, check=True, stdin=subprocess.DEVNULL)


def fetch(prefix: Path, *wanted: str) -> None:
    run(
        "micromamba",
        "create",
        "-q",
        "--yes",
        "--override-channels",
        "--channel",
        "conda-forge",
        "--prefix",
        prefix,
        *wanted,
    )


def build(builder: Builder, checkout: Path, folder: Path, with_ifc: bool) -> Path:
    """Writes the zip in `folder`, whole or not at all."""
    version = runpy.run_path(str(checkout / "checker" / "version.py"))["__version__"]
    target = folder / f"haikan-{version}-windows{'-ifc' if with_ifc else ''}.zip"
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder) as scratch:
        top, draft = Path(scratch).absolute() / "haikan", Path(scratch) / target.name
        builder.fill(top, checkout, with_ifc)
        # Extract All makes a folder of the zip's name, so the zip has none of its own.
        with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
            for path in _files_under(top):
                archive.write(path, path.relative_to(top))
        if draft.stat().st_size >= MOST_BYTES:
            sys.exit(f"The zip has {draft.stat().st_size:,} bytes, and must have under {MOST_BYTES:,}.")
        return draft.replace(target)


def require(*programs: str) -> None:
    if missing := [name for name in programs if not shutil.which(name)]:
        sys.exit(f"Not installed: {', '.join(missing)}. See docs/windows.md.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--ifc", action="store_true", help="add ifcopenshell, which .ifc files need")
    parser.add_argument("-o", "--output", type=Path, default=ROOT / "dist", metavar="DIR", help="default: dist")
    options = parser.parse_args()
    require("micromamba")
    try:
        with tempfile.TemporaryDirectory() as scratch:
            made = build(Builder(Path(scratch)), ROOT, options.output, options.ifc)
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"No zip was made. {error}")
    print(f"{made}: {made.stat().st_size / 1e6:.0f} MB")


if __name__ == "__main__":
    main()

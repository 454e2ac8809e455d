"""Digests of all that a result depends on."""

import contextlib
import hashlib
import sys
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from checker.resources import data_folder

_PACKAGE = Path(__file__).parents[1]
# Those that read, compute or render. ifcopenshell may be absent, and installing it changes what can be read.
_LIBRARIES = (
    "ifcopenshell", "jinja2", "lxml", "numpy", "openpyxl", "pydantic", "pypdfium2", "pyyaml", "shapely", "simpleeval",
    "xlrd",
)  # fmt: skip


def digest(*parts: object) -> str:
    return hashlib.sha256(ascii(parts).encode()).hexdigest()


def program_digest() -> str:
    """Of haikan's code, tables, templates and wording. A checkout and its wheel have the same, on any system."""
    folders = ((_PACKAGE, "*.py"), (data_folder("rules"), "*"), (data_folder("reports"), "*"))
    return digest(*(sorted(_file_digests(folder, pattern)) for folder, pattern in folders))


def library_versions() -> dict[str, str]:
    versions = {"python": "{}.{}".format(*sys.version_info)}
    for name in _LIBRARIES:
        with contextlib.suppress(metadata.PackageNotFoundError):
            versions[name] = metadata.version(name)
    return versions


def _file_digests(folder: Path, pattern: str) -> Iterator[tuple[str, str]]:
    for path in folder.rglob(pattern):
        if path.is_file() and not path.name.startswith("."):
            content = path.read_bytes().replace(b"\r\n", b"\n")
            yield path.relative_to(folder).as_posix(), hashlib.sha256(content).hexdigest()

"""The audit itself. It runs in a worker, so that cancelling stops it at once and the server reads no design."""

import struct
import zipfile
from dataclasses import asdict
from pathlib import Path
from typing import Any

from checker.files import long_path
from checker.wording import Language

# The names in an audit's temporary folder.
ARCHIVE, LAYOUTS, RESULTS, PACKED, _PROGRESS = "archive", "layouts", "results", "results.zip", "progress"
_COUNTS = struct.Struct("<QQ")


def run_audit(folder: Path, rules: Path | None, lang: Language) -> dict[str, Any]:
    from checker.auditing import audit

    with (folder / _PROGRESS).open("wb", buffering=0) as file:

        def progress(done: int, known: int) -> None:
            file.seek(0)
            file.write(_COUNTS.pack(done, known))

        summary = audit(
            sorted(long_path(folder / ARCHIVE).iterdir()),
            folder / RESULTS,
            rules=rules,
            layouts=folder / LAYOUTS if (folder / LAYOUTS).is_dir() else None,
            reports="all",
            lang=lang,
            progress=progress,
        )
    with zipfile.ZipFile(folder / PACKED, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as packed:
        for path in sorted((folder / RESULTS).rglob("*")):
            packed.write(path, path.relative_to(folder / RESULTS))
    return asdict(summary)


def progress_in(folder: Path) -> tuple[int, int]:
    """The files done, and the files known."""
    try:
        done, known = _COUNTS.unpack((folder / _PROGRESS).read_bytes())
    except (OSError, struct.error):
        return 0, 0
    return done, known
